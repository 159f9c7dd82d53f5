package org.primitiva.internal.integrate.real;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.primitiva.internal.calculus.DeclaredDerivatives;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.numeric.AnswerCheck.Verdict;
import org.primitiva.internal.numeric.Estimate;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * The integrands by which rules convert an answer. Each head, as in {@code RealSlope[u, w]}, stands for
 * the real part of the derivative of u in the region w. So a conversion is a rule like any other, and is checked like
 * one, at real points. The heads differ only in which rules take them.
 */
public final class Slopes {
    public static final Term ROOT = Sym.of("RootSlope");
    public static final Term REAL = Sym.of("RealSlope");
    public static final Term ANGLE = Sym.of("AngleSlope");
    public static final Term JOINED = Sym.of("JoinedSlope");
    public static final Term MIRROR = Sym.of("MirrorSlope");

    private static final double[] PLACES = {0.37, -0.43, 0.81, -0.88, 1.29, -1.37, 2.21, -2.53, 3.67, -4.19, 6.9, 0.11};
    private static final double TOLERANCE = 1e-7;
    private static final int ENOUGH = 2;

    private Slopes() {}

    public static boolean isHead(String name) {
        return name.endsWith("Slope")
                && List.of(ROOT, REAL, ANGLE, JOINED, MIRROR).contains(Sym.of(name));
    }

    public static boolean isSlope(Term term) {
        return term.kind() == Kind.OTHER && term.size() == 2 && term.head() instanceof Sym head && isHead(head.name());
    }

    /**
     * Checks one step at real points where the integrand is real, or in the region of a slope. The finished result of
     * a RealSlope must also be real there.
     */
    public static Verdict checkStep(Term integrand, Term result, Term x, DeclaredDerivatives declared) {
        boolean conversion = isSlope(integrand);
        Set<Term> conditions =
                conversion ? Set.copyOf(List.of(integrand.arg(1).args())) : Reality.conditions(integrand);
        Map<Term, Term> inner = new HashMap<>();
        for (Term integral : Trees.calls(result, Kind.INT.bit())) {
            if (isSlope(integral.arg(0))) {
                inner.put(integral, integral.arg(0).arg(0));
            }
        }
        Term expected = conversion ? Derivative.of(integrand.arg(0), x, declared) : integrand;
        Term slope = Derivative.of(Trees.replace(result, inner), x, declared);
        Term value = conversion && integrand.head() == REAL && inner.isEmpty() ? result : Rat.ONE;
        Term all = Terms.list(integrand, result);
        Region region = new Region(conditions == null ? List.of() : new ArrayList<>(conditions), new Curves(x));
        int agreed = 0;
        for (Map<Term, Double> parameters : Parameters.samples(region, all, 3)) {
            Curve[] facts = region.curves.of(region.facts, parameters);
            Map<Term, Complex> point = new HashMap<>();
            parameters.forEach((symbol, number) -> point.put(symbol, Complex.of(number)));
            for (double place : PLACES) {
                point.put(x, Complex.of(place));
                if (!Curve.arePositive(facts, place)) {
                    continue;
                }
                // Rounding does not make values agree. More digits are slow, above all for special functions.
                Verdict verdict = compare(slope, expected, value, conversion, term -> Numeric.rough(term, point));
                boolean dispensable = agreed >= ENOUGH && !conversion && slope.contains(Kind.SPECIAL);
                if (verdict != Verdict.VERIFIED) {
                    verdict = dispensable && drownsInRounding(slope, expected, point)
                            ? Verdict.UNCHECKED
                            : compare(slope, expected, value, conversion, term -> Numeric.value(term, point));
                }
                if (verdict == Verdict.FAILED) {
                    return verdict;
                }
                agreed += verdict == Verdict.VERIFIED ? 1 : 0;
            }
        }
        return agreed >= ENOUGH ? Verdict.VERIFIED : Verdict.UNCHECKED;
    }

    /** Whether doubles cannot tell the terms apart, though they do not show them equal either. */
    private static boolean drownsInRounding(Term slope, Term expected, Map<Term, Complex> point) {
        Estimate gap = Numeric.estimate(Terms.subtract(slope, expected), point);
        return gap == null || gap.size() <= gap.error();
    }

    private static Verdict compare(
            Term slope, Term expected, Term value, boolean realPart, Function<Term, Complex> evaluator) {
        try {
            Complex wanted = evaluator.apply(expected);
            Complex found = evaluator.apply(slope);
            Complex gap = found.subtract(wanted);
            Complex real = evaluator.apply(value);
            boolean right =
                    (realPart ? Math.abs(gap.re()) : gap.abs()) <= TOLERANCE * (wanted.abs() + found.abs() + 1e-5)
                            && Math.abs(real.im()) <= TOLERANCE * real.abs();
            return right ? Verdict.VERIFIED : Verdict.FAILED;
        } catch (Undefined noValue) {
            return Verdict.UNCHECKED;
        }
    }
}
