package org.primitiva.internal.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.primitiva.internal.calculus.GeneralizedZeta;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class DerivativePropertyTest {
    private static final Term X = Terms.symbol("x");
    private static final List<Term> SYMBOLS = List.of(X, Terms.symbol("a"), Terms.symbol("b"));
    private static final double STEP = 1e-5;
    private static final List<String> SEVERAL_ARGUMENTS = List.of(
            "x^a*(1 + x)^x*b^Sin[x]/(a + x^2)",
            "Log[x, a + x]",
            "Mod[x^2, a + x] + Surd[a + x, 5] + Max[x, a, x^2] + Min[b, x]",
            "Piecewise[{{x^2, Less[x, a]}}, Sin[x]] + x*Boole[Less[b, x]]",
            "ArcTan[a + x, x^2]",
            "ExpIntegralE[a, b*x]",
            "Gamma[a, b*x]",
            "PolyGamma[1, 4 + x]",
            "Zeta[3, a*x]*Zeta[5/2, x + Zeta[2, 4 + x]]",
            "HurwitzZeta[3/2, a*x]",
            "PolyLog[3, a*x]",
            "PolyLog[2, a*x]",
            "EllipticF[x, a/3]",
            "EllipticE[x, a/3]",
            "EllipticPi[b/3, x, a/3]",
            "BesselJ[1/3, b*x]",
            "BesselY[1/3, b*x]",
            "BesselI[1/3, b*x]",
            "BesselK[1/3, b*x]",
            "SphericalBesselJ[1/3, b*x]",
            "SphericalBesselY[1/3, b*x]",
            "StruveH[1/3, b*x]",
            "StruveL[1/3, b*x]",
            "LegendreP[1/3, b*x]",
            "ChebyshevT[1/3, b*x]",
            "ChebyshevU[1/3, b*x]",
            "HermiteH[1/3, b*x]",
            "LaguerreL[1/3, b*x]",
            "Hypergeometric0F1[1/3, b*x]",
            "LaguerreL[1/3, a, x]",
            "HypergeometricU[1/3, a, x]",
            "Beta[x, a, b]",
            "Beta[4 + x, 5 + 2*x]",
            "Binomial[9 + 2*x, 4 + x]",
            "Pochhammer[4 + x, 1 + 2*x]",
            "Hypergeometric1F1[a, b, x^2]",
            "Hypergeometric2F1[a, b, 1/3, x]",
            "HypergeometricPFQ[{a, b, 1}, {1/3, 5/2}, x]",
            "AppellF1[a, b, 1/2, 1/3, x, -x^2]",
            "RootSum[#^3 + a*# + b &, #*Log[x - #] &]");

    /** Zeta of one argument has no derivative among the known functions. */
    static Stream<String> functions() {
        Stream<String> unary = Declarations.all().stream()
                .filter(function -> function.minArity() == 1
                        && function.kind().compareTo(Kind.ROOT_SUM) < 0
                        && function.kind() != Kind.ZETA
                        && !List.of("Boole", "Piecewise").contains(function.name()))
                .map(function -> function.name() + "[a*x]");
        return Stream.concat(unary, SEVERAL_ARGUMENTS.stream());
    }

    @Test
    void coversEveryFunction() {
        List<Term> covered = functions()
                .map(text -> Syntax.term(text))
                .flatMap(term -> Trees.calls(term, -1).stream())
                .map(Term::head)
                .toList();
        assertEquals(
                List.of(),
                Declarations.all().stream()
                        .filter(function -> function.level() != Declaration.Level.STRUCTURE
                                && !function.name().equals("If")
                                && !covered.contains(Sym.headOf(function)))
                        .map(Declaration::name)
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("functions")
    void agreesWithTheDifferenceQuotient(String text) {
        Term term = Syntax.term(text);
        Term derivative = GeneralizedZeta.derivative(term, X);

        for (int region = 0; region < Points.REGIONS; region++) {
            Map<Term, Complex> point = Points.nearAxis(SYMBOLS, region, 0, term.contains(Kind.STEPS));
            Complex quotient = shifted(term, point, STEP)
                    .subtract(shifted(term, point, -STEP))
                    .multiply(0.5 / STEP);
            Complex slope = Numeric.value(derivative, point);
            assertTrue(
                    quotient.subtract(slope).abs() <= 1e-5 * (1 + slope.abs()),
                    derivative + " is " + slope + ", not " + quotient + ", at " + point);
        }
    }

    private static Complex shifted(Term term, Map<Term, Complex> point, double step) {
        Map<Term, Complex> moved = new HashMap<>(point);
        moved.merge(X, Complex.of(step), Complex::add);
        return Numeric.value(term, moved);
    }
}
