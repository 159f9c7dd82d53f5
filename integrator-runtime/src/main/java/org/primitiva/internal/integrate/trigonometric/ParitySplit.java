package org.primitiva.internal.integrate.trigonometric;

import java.util.List;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Splits a term into the parts that are even and odd in a coordinate's companion. */
public final class ParitySplit {
    private final Conic conic;

    private ParitySplit(Conic conic) {
        this.conic = conic;
    }

    /** The even and the odd part of a u with a mixed numerator or denominator. */
    @Builtin("TrigParts")
    public static Term trigParts(Term u, Term t, Term x) {
        Conic conic = new Conic(new TrigCoordinate(t, x), u);
        ConicElement[] parts = new ParitySplit(conic).parts(u);
        TrigSpelling spelling = new TrigSpelling(conic);
        return Terms.list(spelling.product(parts[0]), spelling.product(parts[1]));
    }

    private ConicElement[] parts(Term term) {
        Deadline.check();
        Parity parity = Parity.of(term, conic.coordinate);
        if (parity.isPure()) {
            ConicElement zero = new ConicElement(conic.field.zero());
            return parity == Parity.EVEN ? pair(conic.of(term), zero) : pair(zero, conic.of(term));
        }
        ConicElement[] result = parts(term.arg(0));
        if (term.isPower()) {
            int exponent = Conic.wholeExponent(term);
            ConicElement[] base = exponent > 0 ? result : reciprocal(result);
            result = base;
            for (int i = 1; i < Math.abs(exponent); i++) {
                result = product(result, base);
            }
            return result;
        }
        for (int i = 1; i < term.size(); i++) {
            ConicElement[] next = parts(term.arg(i));
            result = term.isTimes() ? product(result, next) : pair(sum(result[0], next[0]), sum(result[1], next[1]));
        }
        return result;
    }

    private static ConicElement[] pair(ConicElement even, ConicElement odd) {
        return new ConicElement[] {even, odd};
    }

    private ConicElement sum(ConicElement first, ConicElement second) {
        return conic.sum(List.of(first, second));
    }

    private ConicElement[] product(ConicElement[] a, ConicElement[] b) {
        Deadline.check();
        return pair(sum(a[0].times(b[0], 1), a[1].times(b[1], 1)), sum(a[0].times(b[1], 1), a[1].times(b[0], 1)));
    }

    private ConicElement[] reciprocal(ConicElement[] value) {
        ConicElement minusOdd = value[1].times(conic.field.one().negate());
        ConicElement norm = conic.placed(sum(value[0].times(value[0], 1), value[1].times(minusOdd, 1)), false);
        return pair(value[0].times(norm, -1), minusOdd.times(norm, -1));
    }

    /** Whether u is neither even nor odd in t's companion, though its denominator and radicands are. */
    @Builtin("MixedNumeratorQ")
    public static boolean hasMixedNumerator(Term u, Term t, Term x) {
        return t.kind().in(Kind.TRIGONOMETRIC) && Parity.of(u, new TrigCoordinate(t, x)) == Parity.MIXED;
    }

    /** Whether the denominator of u is neither even nor odd in t's companion, though its radicands are. */
    @Builtin("MixedDenominatorQ")
    public static boolean hasMixedDenominator(Term u, Term t, Term x) {
        return t.kind().in(Kind.TRIGONOMETRIC) && Parity.of(u, new TrigCoordinate(t, x)) == Parity.MIXED_DENOMINATOR;
    }
}
