package org.primitiva.internal.integrate.piecewise;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Branches;
import org.primitiva.internal.numeric.Decimals;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;

/** What is known of the signs that decide steps: of constants, and of one linear form beside another. */
public final class StepSigns {
    private static final List<String> BY_SIGN = List.of("HeavisideTheta", "UnitStep", "Abs", "Sign");

    private StepSigns() {}

    /** The sign of a real constant, by the assumptions in force, or {@link Probe#NO_SIGN}. */
    static int signOf(Term constant) {
        if (constant instanceof Rat number) {
            return number.signum();
        }
        if (!Trees.symbols(constant).isEmpty()) {
            int sign =
                    Assumptions.current().isEmpty() ? 0 : Assumptions.current().strictSign(constant);
            return sign == 0 ? Probe.NO_SIGN : sign;
        }
        return Probe.isZero(constant) ? 0 : Probe.realSign(constant);
    }

    /** The term with each step replaced by its formula where the signs of constants decide that. */
    @Builtin("DecidedSteps")
    public static Term decided(Term term) {
        if (!term.contains(Kind.STEPS)) {
            return term;
        }
        Term inner = Trees.mapArgs(term, StepSigns::decided);
        try {
            return Branches.switches(inner) && !isRoot(inner) ? Branches.at(inner, new Constants()) : inner;
        } catch (Undefined open) {
            return inner;
        }
    }

    static boolean isRoot(Term term) {
        return Branches.is(term, "CubeRoot") || Branches.is(term, "Surd");
    }

    static boolean isUnitStep(Term term) {
        return Branches.is(term, "HeavisideTheta") || Branches.is(term, "UnitStep");
    }

    /** Whether the call depends on no more than the sign of its argument, and that argument. */
    static boolean goesBySign(Term term) {
        return term.kind().in(Kind.STEPS) && BY_SIGN.contains(Branches.nameOf(term));
    }

    /** What u is where the linear v has the sign s. That also decides the steps whose breaks lie on the other side. */
    @Builtin("WhereLinearHasSign")
    public static Term whereSignIs(Term u, Term v, Term s, Term x) {
        if (!u.contains(Kind.STEPS) || u.freeOf(x)) {
            return u;
        }
        Term inner = Trees.mapArgs(u, arg -> whereSignIs(arg, v, s, x));
        int sign = goesBySign(inner) ? implied(inner.arg(0), times(s, v), x) : 0;
        return sign == 0 ? inner : withSign(inner, Rat.of(sign));
    }

    /** A call that {@link #goesBySign}, for a sign that is 1 or -1, or stands for one of them. */
    static Term withSign(Term call, Term sign) {
        return isUnitStep(call)
                ? times(Rat.HALF, plus(Rat.ONE, sign))
                : call.kind() == Kind.ABS ? times(sign, call.arg(0)) : sign;
    }

    /** The sign of w wherever the linear form is positive; 0 if that does not follow. */
    private static int implied(Term w, Term positive, Term x) {
        if (!Coefficients.hasDegree(w, x, 1)) {
            return 0;
        }
        Term ratio = divide(Coefficients.of(w, x, Rat.ONE), Coefficients.of(positive, x, Rat.ONE));
        int sign = signOf(ratio);
        if (sign == Probe.NO_SIGN) {
            return 0;
        }
        int offset = signOf(Expansion.all(subtract(w, times(ratio, positive))));
        return offset == 0 || offset == sign ? sign : 0;
    }

    /** The unit step times u. A term of u with a step of its own that switches on later does not need it. */
    @Builtin("SwitchedOn")
    public static Term switchedOn(Term u, Term step, Term x) {
        List<Term> later = new ArrayList<>();
        List<Term> others = new ArrayList<>();
        for (Term term : Parts.terms(u)) {
            boolean covered = false;
            for (Term factor : Parts.factors(term)) {
                covered |= isUnitStep(factor)
                        && Coefficients.hasDegree(factor.arg(0), x, 1)
                        && implied(step.arg(0), factor.arg(0), x) > 0;
            }
            (covered ? later : others).add(term);
        }
        return plus(plus(later), times(step, PieceForms.compact(plus(others), x)));
    }

    private static final class Constants implements Branches.Place {
        @Override
        public int sign(Term real) {
            int sign = signOf(real);
            if (sign == Probe.NO_SIGN) {
                throw new Undefined("a sign could not be decided");
            }
            return sign;
        }

        @Override
        public Term floor(Term real) {
            if (!Trees.symbols(real).isEmpty()) {
                throw new Undefined("a floor could not be decided");
            }
            Term nearest =
                    Decimals.exact(Math.rint(new Witness(Map.of()).value(real).re()));
            Term floor = sign(subtract(real, nearest)) < 0 ? subtract(nearest, Rat.ONE) : nearest;
            boolean fits = sign(subtract(real, floor)) >= 0 && sign(subtract(plus(floor, Rat.ONE), real)) > 0;
            return fits ? floor : Branches.floorOf(real);
        }
    }
}
