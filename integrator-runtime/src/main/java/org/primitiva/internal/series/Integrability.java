package org.primitiva.internal.series;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.Truth;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;

/** Whether the improper integral of a term converges at a point, by its asymptotic series there. */
public final class Integrability {
    private static final Scale LOGARITHM = Scale.W.parts().get(0);

    private final Witness witness;

    /** What turns the integrand's scale into that of its product with the distance. */
    private final Scale measure;

    private Integrability(Witness witness, Scale measure) {
        this.witness = witness;
        this.measure = measure;
    }

    /** The point and the side are as for {@link Limit}. */
    public static Truth at(Term term, Term x, Term point, int side, Witness witness) {
        Integrability test =
                new Integrability(witness, Scale.W.raised(point.freeOf(Sym.INFINITY) ? Rat.MINUS_ONE : Rat.ONE));
        for (int length : Limit.LENGTHS) {
            try {
                Truth truth = test.of(Limit.expand(term, x, point, side, new Series(witness, length)));
                if (truth != Truth.UNKNOWN) {
                    return truth;
                }
            } catch (Undefined undecided) {
                continue;
            }
        }
        return Truth.UNKNOWN;
    }

    /** Terms of different scales cannot make up for one another. */
    private Truth of(Series series) {
        for (int i = 0; i < series.scales.size(); i++) {
            Scale scale = series.scales.get(i);
            if (isAbsolutelyIntegrable(scale)) {
                return Truth.YES;
            }
            Scale phase = phase(scale);
            if (phase == null
                    || scale.multiply(measure, witness).over(phase, witness).growth(witness) >= 0) {
                // The parameters at which the coefficient vanishes are a case apart.
                Term coefficient = series.coefficients.get(i);
                if (witness.hasParameters(coefficient) && witness.sign(coefficient) == 0) {
                    witness.imaginarySign(coefficient);
                }
                return Truth.NO;
            }
        }
        return series.error == null || isAbsolutelyIntegrable(series.error) ? Truth.YES : Truth.UNKNOWN;
    }

    /** The border is 1/(w Log[w] Log[Log[w]]). */
    private boolean isAbsolutelyIntegrable(Scale scale) {
        Scale border =
                measure.multiply(LOGARITHM, witness).multiply(LOGARITHM.parts().get(0), witness);
        return scale.multiply(border, witness).growth(witness) < 0;
    }

    /** The size of w times the derivative of the phase, by which a wave's integral is smaller; null if it is no wave. */
    private @Nullable Scale phase(Scale scale) {
        for (int i = 0; i < scale.parts().size(); i++) {
            if (!witness.isReal(scale.weights().get(i))) {
                Scale part = scale.parts().get(i);
                if (part.compare(LOGARITHM, witness) == 0) {
                    return Scale.ONE;
                }
                if (part.isOne() || part.parts().get(0).compare(LOGARITHM, witness) < 0) {
                    throw Series.undecided();
                }
                return part.parts().get(0).compare(LOGARITHM, witness) == 0
                        ? part
                        : part.multiply(part.parts().get(0), witness);
            }
        }
        return null;
    }
}
