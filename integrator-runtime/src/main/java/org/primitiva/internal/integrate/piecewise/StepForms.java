package org.primitiva.internal.integrate.piecewise;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.reciprocal;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Branches;
import org.primitiva.internal.function.PiecewiseFunctions;
import org.primitiva.internal.numeric.Decimals;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Writes the functions that are made of pieces in fewer and plainer ones. The value may change at the breaks only. */
public final class StepForms {
    private static final int FLATNESS_SAMPLES = 24;

    private StepForms() {}

    /** Whether x is inside a function that is made of pieces, other than Abs, Sign and Floor. */
    @Builtin(value = "HoldsPiecesQ", calls = "step")
    public static boolean holdsPieces(Term u, Term x) {
        return u.contains(Kind.PIECES.bit()) && (Trees.kindsHolding(u, x) & Kind.PIECES.bit()) != 0;
    }

    /** {condition, where it holds, where it does not} for a comparison in u that is free of x; or else False. */
    @Builtin(value = "CasesOfParameters", calls = "step")
    public static Term casesOfParameters(Term u, Term x) {
        for (Term call : Trees.calls(u, Kind.PIECES.bit())) {
            for (Term relation : call.freeOf(x) ? List.<Term>of() : Branches.relations(call)) {
                if (relation.freeOf(x)) {
                    return list(relation, Trees.replace(u, relation, Sym.TRUE), Trees.replace(u, relation, Sym.FALSE));
                }
            }
        }
        return Terms.FALSE;
    }

    /** {step, v} for a unit step in u whose argument v is linear; or else False. */
    @Builtin(value = "LinearStep", calls = "step")
    public static Term linearStep(Term u, Term x) {
        for (Term call : Trees.calls(u, Kind.PIECES.bit())) {
            if (StepSigns.isUnitStep(call) && Coefficients.hasDegree(call.arg(0), x, 1)) {
                return list(call, call.arg(0));
            }
        }
        return Terms.FALSE;
    }

    /** {root, v, degree} for a real root in u of a linear v; or else False. */
    @Builtin(value = "LinearRealRoot", calls = "step")
    public static Term linearRealRoot(Term u, Term x) {
        for (Term call : Trees.calls(u, Kind.PIECES.bit())) {
            if (StepSigns.isRoot(call) && Coefficients.hasDegree(call.arg(0), x, 1)) {
                return list(call, call.arg(0), Branches.degree(call));
            }
        }
        return Terms.FALSE;
    }

    /** {remainder, v, modulus} for a Mod in u; or else False. */
    @Builtin(value = "FirstRemainder", calls = "step")
    public static Term firstRemainder(Term u, Term x) {
        for (Term call : Trees.calls(u, Kind.PIECES.bit())) {
            if (Branches.is(call, "Mod") && !call.freeOf(x)) {
                return list(call, call.arg(0), call.arg(1));
            }
        }
        return Terms.FALSE;
    }

    /** u with unit steps for its cases and extremes, and with Floor for its roundings. */
    @Builtin("InUnitSteps")
    public static Term inUnitSteps(Term u, Term x) {
        if (!holdsPieces(u, x)) {
            return u;
        }
        if (Branches.is(u, "Boole")) {
            return indicator(u.arg(0), x);
        }
        if (Branches.is(u, "Piecewise")) {
            Term rest = inUnitSteps(u.arg(1), x);
            for (int i = u.arg(0).size() - 1; i >= 0; i--) {
                Term item = u.arg(0).arg(i);
                rest = choice(indicator(item.arg(1), x), inUnitSteps(item.arg(0), x), rest);
            }
            return rest;
        }
        Term call = Trees.mapArgs(u, arg -> inUnitSteps(arg, x));
        if (call.kind() != Kind.PIECES) {
            return call;
        }
        Term v = call.arg(0);
        return switch (Branches.nameOf(call)) {
            case "Max" -> extreme(call, Rat.ONE, x);
            case "Min" -> extreme(call, Rat.MINUS_ONE, x);
            case "Mod" -> subtract(v, times(call.arg(1), Branches.floorOf(divide(v, call.arg(1)))));
            case "Ceiling" ->
                mayBeFlat(v, x) ? negate(Branches.floorOf(negate(v))) : plus(Branches.floorOf(v), Rat.ONE);
            case "Round" -> mayBeFlat(v, x) ? call : Branches.floorOf(plus(v, Rat.HALF));
            case "IntegerPart" -> truncated(v, x);
            case "FractionalPart" -> subtract(v, truncated(v, x));
            default -> call;
        };
    }

    private static Term truncated(Term v, Term x) {
        return mayBeFlat(v, x)
                ? times(Functions.call(Kind.SIGN, v), Branches.floorOf(Functions.call(Kind.ABS, v)))
                : plus(Branches.floorOf(v), step(negate(v)));
    }

    private static Term step(Term v) {
        return PiecewiseFunctions.call("HeavisideTheta", v);
    }

    /** Each value is a product with its own indicator, so that it vanishes with that. */
    private static Term choice(Term indicator, Term yes, Term no) {
        return plus(times(indicator, yes), times(subtract(Rat.ONE, indicator), no));
    }

    private static Term extreme(Term call, Term direction, Term x) {
        List<Term> constants = new ArrayList<>();
        List<Term> rivals = new ArrayList<>();
        for (Term arg : call.args()) {
            (arg.freeOf(x) ? constants : rivals).add(arg);
        }
        Term best = constants.isEmpty() ? rivals.remove(0) : Functions.withArgs(call, constants.toArray(new Term[0]));
        for (Term rival : rivals) {
            best = choice(step(Sums.distribute(direction, subtract(rival, best))), rival, best);
        }
        return best;
    }

    private static Term indicator(Term condition, Term x) {
        if (condition.freeOf(x)) {
            return PiecewiseFunctions.call("Boole", condition);
        }
        String name = Branches.nameOf(condition);
        if (name.equals("Not")) {
            return subtract(Rat.ONE, indicator(condition.arg(0), x));
        }
        if (name.equals("And") || name.equals("Or")) {
            Term all = name.equals("And") ? Rat.ONE : Rat.ZERO;
            for (Term operand : condition.args()) {
                Term next = indicator(operand, x);
                all = name.equals("And") ? times(all, next) : choice(next, Rat.ONE, all);
            }
            return all;
        }
        Term gap = inUnitSteps(Branches.gap(condition), x);
        Term below = Branches.accepts(condition, -1) ? Rat.ONE : Rat.ZERO;
        Term above = Branches.accepts(condition, 1) ? Rat.ONE : Rat.ZERO;
        if (!mayBeFlat(gap, x)) {
            return below == above ? below : step(above == Rat.ONE ? gap : negate(gap));
        }
        Term level = Branches.accepts(condition, 0) ? Rat.ONE : Rat.ZERO;
        Term notAbove = PiecewiseFunctions.call("UnitStep", negate(gap));
        return choice(PiecewiseFunctions.call("UnitStep", gap), choice(notAbove, level, above), below);
    }

    /** u with Sign for its unit steps. */
    @Builtin("StepsAsSigns")
    public static Term stepsAsSigns(Term u, Term x) {
        if (!holdsPieces(u, x)) {
            return u;
        }
        Term call = Trees.mapArgs(u, arg -> stepsAsSigns(arg, x));
        if (!StepSigns.isUnitStep(call)) {
            return call;
        }
        Term v = call.arg(0);
        Term sign = Functions.call(Kind.SIGN, v);
        if (Branches.is(call, "HeavisideTheta") || !mayBeFlat(v, x)) {
            return StepSigns.withSign(call, sign);
        }
        if (!StepFunctions.holdsStep(v, x)) {
            throw new Undefined(v + " may be zero on an interval");
        }
        return plus(Rat.ONE, times(Rat.HALF, subtract(sign, times(sign, sign))));
    }

    /** u with Sign and Abs for its real roots. */
    @Builtin("RootsAsSigns")
    public static Term rootsAsSigns(Term u, Term x) {
        if (!holdsPieces(u, x)) {
            return u;
        }
        Term call = Trees.mapArgs(u, arg -> rootsAsSigns(arg, x));
        return !StepSigns.isRoot(call)
                ? call
                : times(
                        Functions.call(Kind.SIGN, call.arg(0)),
                        power(Functions.call(Kind.ABS, call.arg(0)), reciprocal(Branches.degree(call))));
    }

    /** Whether v may be constant on an interval, as {@code Sqrt[x^2] - x} is. Then a step's value at its break counts. */
    private static boolean mayBeFlat(Term v, Term x) {
        if (StepFunctions.holdsStep(v, x)) {
            return true;
        }
        if ((Trees.kindsHolding(v, x) & (Kind.POWER.bit() | Kind.LOG.bit() | Kind.INVERSE_TRIGONOMETRIC)) == 0) {
            return false;
        }
        Term slope = Derivative.of(v, x);
        Witness witness = OneSidedLimits.sampleOf(slope, x);
        for (int i = 0; i < FLATNESS_SAMPLES; i++) {
            double place = 0.37 * Math.sinh(0.41 * (i - FLATNESS_SAMPLES / 2.0 + 0.3));
            if (witness.rough(slope, x, place).abs() < 1e-9
                    && witness.isZero(Trees.replace(slope, x, Decimals.exact(place)))) {
                return true;
            }
        }
        return false;
    }
}
