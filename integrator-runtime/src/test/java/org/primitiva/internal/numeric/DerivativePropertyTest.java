package org.primitiva.internal.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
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
            "ArcTan[a + x, x^2]",
            "ExpIntegralE[a, b*x]",
            "Gamma[a, b*x]",
            "PolyGamma[1, 4 + x]",
            "Zeta[3, 4 + x]",
            "PolyLog[3, a*x]",
            "PolyLog[2, a*x]",
            "EllipticF[x, a/3]",
            "EllipticE[x, a/3]",
            "EllipticPi[b/3, x, a/3]",
            "Hypergeometric1F1[a, b, x^2]",
            "Hypergeometric2F1[a, b, 1/3, x]",
            "HypergeometricPFQ[{a, b, 1}, {1/3, 5/2}, x]",
            "AppellF1[a, b, 1/2, 1/3, x, -x^2]",
            "RootSum[#^3 + a*# + b &, #*Log[x - #] &]");

    /** Zeta of one argument has no derivative among the known functions. */
    static Stream<String> functions() {
        Stream<String> unary = Arrays.stream(Kind.values())
                .filter(kind -> kind.minArity() == 1 && kind.compareTo(Kind.ROOT_SUM) < 0 && kind != Kind.ZETA)
                .map(kind -> kind.wolframName() + "[a*x]");
        return Stream.concat(unary, SEVERAL_ARGUMENTS.stream());
    }

    @Test
    void coversEveryFunction() {
        long covered =
                functions().mapToLong(text -> Syntax.term(text).kindMask()).reduce(0, (a, b) -> a | b);
        assertEquals(
                List.of(),
                Arrays.stream(Kind.values())
                        .filter(kind -> kind.bit() != 0 && kind.compareTo(Kind.INT) < 0 && !kind.in(covered))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("functions")
    void agreesWithTheDifferenceQuotient(String text) {
        Term term = Syntax.term(text);
        Term derivative = Derivative.of(term, X);
        boolean slow = term.contains(Functions.bits(Kind.ZETA, Kind.POLY_GAMMA, Kind.LOG_GAMMA, Kind.GAMMA));
        for (int region = 0; region < Points.REGIONS; region += slow ? 4 : 1) {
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
