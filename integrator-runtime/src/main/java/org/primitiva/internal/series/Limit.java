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
    private static final int[] LENGTHS = {3, 6, 12};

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

    /** Whether the term's leading behaviour shows that its integral diverges at the point. */
    public static boolean isNotIntegrable(Term term, Term x, Term point, int side, Witness witness) {
        for (int length : LENGTHS) {
            Series series;
            try {
                series = expand(term, x, point, side, new Series(witness, length));
            } catch (Undefined undecided) {
                continue;
            }
            if (!series.scales.isEmpty()) {
                return diverges(series, point.freeOf(Sym.INFINITY) ? Rat.MINUS_ONE : Rat.ONE);
            }
        }
        return false;
    }

    /** The border is 1/(w Log[w] Log[Log[w]]). Terms that oscillate cannot make up for one as large that does not. */
    private static boolean diverges(Series series, Term measure) {
        Witness witness = series.witness;
        Scale logarithm = Scale.W.parts().get(0);
        Scale weight = Scale.W
                .raised(measure)
                .multiply(logarithm, witness)
                .multiply(logarithm.parts().get(0), witness);
        for (Scale scale : series.scales) {
            if (!scale.oscillates(witness) && scale.compare(series.scales.get(0), witness) == 0) {
                return scale.multiply(weight, witness).growth(witness) >= 0;
            }
        }
        return false;
    }

    private static Series expand(Term term, Term x, Term point, int side, Series zero) {
        Series origin = point.freeOf(Sym.INFINITY)
                ? zero.constant(point).add(zero.monomial(Rat.of(side), Scale.W.raised(Rat.MINUS_ONE)))
                : zero.monomial(Rat.of(-side), Scale.W);
        return new SeriesExpansion(x, origin).of(term);
    }
}
