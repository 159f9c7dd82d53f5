package org.primitiva.internal.integrate.trigonometric;

import static org.primitiva.link.Terms.list;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.primitiva.internal.expr.Analyses;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * How an integrand u looks in a variable t with the companion y: its branch points, and its powers of t and y.
 * Throughout this package, t is one of the twelve functions of an angle of which all angles in u are whole multiples.
 */
public final class CoordinateForms {
    private static final BinaryOperator<Term> TRIG_FUNCTIONS = CoordinateForms::trigFunctions;

    private static final BinaryOperator<Term> ALL_FORMS = (u, x) -> forms(u, trigFunctions(u, x), x);

    private CoordinateForms() {}

    /**
     * {t, w, {finite, all, index}} for each t of a list in which u dx is an algebraic function times dt. The weight w
     * is that function's radicals, in x, with exponents modulo 1. Then come the numbers of its branch points, without
     * and with infinity, and the common denominator of its exponents, or False if they have no small one.
     */
    @Builtin("TrigForms")
    public static Term forms(Term u, Term variables, Term x) {
        boolean rational = true;
        for (Term factor : Parts.factors(u)) {
            rational &= !Weight.isRadical(factor, x);
        }
        List<Term> forms = new ArrayList<>();
        for (Term t : variables.args()) {
            if (t.kind().in(Kind.TRIGONOMETRIC)) {
                TrigCoordinate coordinate = new TrigCoordinate(t, x);
                Parity parity = Parity.of(u, coordinate);
                if (parity.isPure()) {
                    forms.add(rational ? rationalForm(coordinate, parity) : form(u, coordinate, parity));
                }
            }
        }
        return list(forms.toArray(new Term[0]));
    }

    /** The same for all of TrigFunctions[u, x]. */
    @Builtin("TrigForms")
    public static Term forms(Analyses analyses, Term u, Term x) {
        return analyses.of(ALL_FORMS, u, x);
    }

    static Term form(Term u, TrigCoordinate coordinate, Parity parity) {
        Weight weight = Weight.of(u, coordinate, parity);
        Term index = weight.index() == 0 ? Terms.FALSE : Rat.of(weight.index());
        Term branching = list(Rat.of(weight.finitePoints()), Rat.of(weight.points()), index);
        return list(coordinate.variable, weight.toTerm(), branching);
    }

    /** Without radicals the weight is 1 or y, and the parity tells which. */
    private static Term rationalForm(TrigCoordinate coordinate, Parity parity) {
        return (parity == Parity.EVEN) == coordinate.isTangent()
                ? list(coordinate.variable, Rat.ONE, list(Rat.ZERO, Rat.ZERO, Rat.ONE))
                : list(coordinate.variable, coordinate.companionWeight(), list(Rat.TWO, Rat.TWO, Rat.TWO));
    }

    /** The weight of y itself, in x. */
    @Builtin("CompanionWeight")
    public static Term companionWeight(Term t, Term x) {
        return new TrigCoordinate(t, x).companionWeight();
    }

    /** The power of y that dx/dt and the whole powers of the functions among the factors of u come to. */
    @Builtin("CompanionPower")
    public static Term companionPower(Term u, Term t, Term x) {
        TrigCoordinate coordinate = new TrigCoordinate(t, x);
        long ys = coordinate.isTangent() ? -2 : -1;
        for (Term factor : Parts.factors(u)) {
            Kind kind = factor.base().kind();
            if (kind.in(Kind.TRIGONOMETRIC) && (!factor.isPower() || Trees.isIntegerPower(factor))) {
                ys += (long) Conic.wholeExponent(factor)
                        * coordinate.ys(TrigCoordinate.sines(kind), TrigCoordinate.cosines(kind));
            }
        }
        return Rat.of(ys);
    }

    /** Whether u is a sum in which a negative power of t or y shows. */
    @Builtin("ImproperSumQ")
    public static boolean isImproperSum(Term u, Term t, Term x) {
        return u.isPlus() && hasNegativePower(u, 1, new TrigCoordinate(t, x));
    }

    private static boolean hasNegativePower(Term term, int sign, TrigCoordinate coordinate) {
        if (term.kind().in(Kind.TRIGONOMETRIC) && !term.freeOf(coordinate.x)) {
            int sines = sign * TrigCoordinate.sines(term.kind());
            int cosines = sign * TrigCoordinate.cosines(term.kind());
            return coordinate.ts(sines, cosines) < 0 || coordinate.ys(sines, cosines) < 0;
        }
        int inner = term.exponent() instanceof Rat exponent ? sign * exponent.signum() : sign;
        for (int i = 0; i < term.size(); i++) {
            if (hasNegativePower(term.arg(i), inner, coordinate)) {
                return true;
            }
        }
        return false;
    }

    /**
     * If u depends on x only through the circular functions of multiples of one linear angle, the list of its Sin, Cos,
     * Tan, Cot, Sec and Csc; likewise for the hyperbolic ones; otherwise False.
     */
    @Builtin(
            value = "TrigFunctions",
            calls = {"circular", "hyperbolic"},
            traits = "no algebraic factor")
    public static Term trigFunctions(Analyses analyses, Term u, Term x) {
        return analyses.of(TRIG_FUNCTIONS, u, x);
    }

    public static Term trigFunctions(Term u, Term x) {
        Term functions = u.contains(Kind.TRIGONOMETRIC) ? CommonAngle.functions(u, x) : null;
        return functions == null ? Terms.FALSE : functions;
    }
}
