package org.primitiva.internal.integrate.piecewise;

import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.numeric.Decimals;
import org.primitiva.link.Term;

/**
 * A place on the extended real line.
 *
 * @param term its closed form if it is exact, and otherwise the rational number nearest to it in doubles
 * @param certain whether it is known, and not only seen in doubles, that something vanishes there
 */
public record Point(Term term, double value, boolean exact, boolean certain) implements Comparable<Point> {
    public static Point of(Term term, Witness witness) {
        if (!term.freeOf(Sym.INFINITY)) {
            return new Point(term, (term == Sym.INFINITY ? 1 : -1) * Double.POSITIVE_INFINITY, true, true);
        }
        if (!witness.isReal(term)) {
            throw new Undefined("the bounds must be real");
        }
        return new Point(term, witness.value(term).re(), true, true);
    }

    static Point near(double value, boolean certain) {
        return new Point(Decimals.exact(value), value, false, certain);
    }

    public boolean isInfinite() {
        return Double.isInfinite(value);
    }

    /** A place inside the interval from here to a later point, at a fraction that no simple break point has. */
    public double before(Point next) {
        double share = 0.4142135;
        if (next.isInfinite()) {
            return isInfinite() ? share : value + share * (1 + Math.abs(value));
        }
        return isInfinite() ? next.value - share * (1 + Math.abs(next.value)) : value + share * (next.value - value);
    }

    @Override
    public int compareTo(Point other) {
        return Double.compare(value, other.value);
    }
}
