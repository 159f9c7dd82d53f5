package org.primitiva.internal.series;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;

/**
 * One-sided limits on the real line, by asymptotic series. The point may be Infinity or -Infinity, and the side is 1
 * for values above it and -1 for values below.
 */
public final class Limit {
    static final int[] LENGTHS = {3, 6, 12};

    private Limit() {}

    /** The limit; null if the term is shown to have no finite one. Throws {@link Undefined} if that stays open. */
    public static @Nullable Term of(Term term, Term x, Term point, int side, Witness witness) {
        for (int i = 0; ; i++) {
            try {
                Series series = expand(term, x, point, side, new Series(witness, LENGTHS[i]));
                for (Scale scale : series.scales) {
                    if (!scale.isOne() && scale.growth(witness) >= 0) {
                        return null;
                    }
                }
                return series.limit();
            } catch (Undefined undecided) {
                if (i == LENGTHS.length - 1) {
                    throw undecided;
                }
            }
        }
    }

    static Series expand(Term term, Term x, Term point, int side, Series zero) {
        Series origin = point.freeOf(Sym.INFINITY)
                ? zero.constant(point).add(zero.monomial(Rat.of(side), Scale.W.raised(Rat.MINUS_ONE)))
                : zero.monomial(Rat.of(-side), Scale.W);
        return new SeriesExpansion(x, origin).of(term);
    }
}
