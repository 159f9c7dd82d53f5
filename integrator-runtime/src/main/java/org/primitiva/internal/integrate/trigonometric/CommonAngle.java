package org.primitiva.internal.integrate.trigonometric;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Finds the one linear angle through whose circular functions, or hyperbolic ones, a term depends on x. */
final class CommonAngle {
    /** Larger multiples give polynomials of a degree that nothing can integrate in time. */
    private static final Rat MAX_MULTIPLE = Rat.of(24);

    private final Term x;
    private final List<Term> angles = new ArrayList<>();
    private long kinds;

    private CommonAngle(Term x) {
        this.x = x;
    }

    /** The six functions of the largest angle of which all are whole multiples, or null. */
    static @Nullable Term functions(Term term, Term x) {
        CommonAngle search = new CommonAngle(x);
        if (!search.gather(term)
                || search.angles.isEmpty()
                || ((search.kinds & Kind.CIRCULAR) != 0 && (search.kinds & Kind.HYPERBOLIC) != 0)) {
            return null;
        }
        Term first = search.angles.get(0);
        Term slope = Derivative.of(first, x);
        if (!slope.freeOf(x) || slope == Rat.ZERO) {
            return null;
        }
        Term angle = search.angles.size() == 1 ? first : search.divisor(first);
        if (angle == null) {
            return null;
        }
        Term[] functions = new Term[6];
        for (int i = 0; i < functions.length; i++) {
            functions[i] =
                    Functions.call(TrigCoordinate.FUNCTIONS[(search.kinds & Kind.CIRCULAR) != 0 ? i : i + 6], angle);
        }
        return Terms.list(functions);
    }

    private @Nullable Term divisor(Term first) {
        Rat common = Rat.ONE;
        List<Rat> ratios = new ArrayList<>();
        for (Term angle : angles) {
            Rat ratio = ratio(angle, first, x);
            if (ratio == null) {
                return null;
            }
            ratios.add(ratio);
            common = common.gcd(ratio);
        }
        for (Rat ratio : ratios) {
            if (ratio.abs().divide(common).compareTo(MAX_MULTIPLE) > 0) {
                return null;
            }
        }
        return ratios.contains(common) ? angles.get(ratios.indexOf(common)) : Sums.distribute(common, first);
    }

    static @Nullable Rat ratio(Term angle, Term unit, Term x) {
        Term quotient = divide(Derivative.of(angle, x), Derivative.of(unit, x));
        return quotient instanceof Rat ratio
                        && !ratio.isZero()
                        && Expansion.all(subtract(angle, times(ratio, unit))) == Rat.ZERO
                ? ratio
                : null;
    }

    /** Whether the argument of a call holds a trigonometric function of x itself. */
    static boolean isNested(Term call, Term x) {
        return call.arg(0).contains(Kind.TRIGONOMETRIC)
                && (Trees.kindsHolding(call.arg(0), x) & Kind.TRIGONOMETRIC) != 0;
    }

    private boolean gather(Term term) {
        if (term.freeOf(x)) {
            return true;
        }
        if (term.kind().in(Kind.TRIGONOMETRIC) && !isNested(term, x)) {
            kinds |= term.kind().bit();
            Deadline.checkAmong(angles.size());
            if (!angles.contains(term.arg(0))) {
                angles.add(term.arg(0));
            }
            return true;
        }
        for (int i = 0; i < term.size(); i++) {
            if (!gather(term.arg(i))) {
                return false;
            }
        }
        return term.size() > 0 && term.head().freeOf(x);
    }
}
