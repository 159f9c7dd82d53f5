package org.primitiva.internal.integrate.trigonometric;

import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Copies;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * Turns values back into short trigonometric terms. Whole powers may move between y^2 and its places, and between a
 * base and its value; each move is an identity, and the search takes the moves that leave the fewest leaves.
 */
final class TrigSpelling {
    private static final int MAX_MOVED_BASES = 6;
    private static final int MAX_JOINED_TERMS = 40;

    private final Conic conic;
    private final TrigCoordinate coordinate;
    private final List<Term> placeTerms = new ArrayList<>();

    TrigSpelling(Conic conic) {
        this.conic = conic;
        coordinate = conic.coordinate;
    }

    Term place(int index) {
        while (placeTerms.size() <= index) {
            placeTerms.add(conic.places.get(placeTerms.size()).toTerm(coordinate.variable));
        }
        return placeTerms.get(index);
    }

    /** The sum of the values, term by term or over one denominator. */
    Term sum(List<ConicElement> values, boolean upToConstant) {
        List<Term> terms = new ArrayList<>();
        for (ConicElement value : values) {
            terms.add(of(value, upToConstant));
        }
        return values.size() < 2 || values.size() > MAX_JOINED_TERMS
                ? plus(terms)
                : Simplifier.shorter(plus(terms), of(conic.sum(values), upToConstant));
    }

    Term of(ConicElement value) {
        return of(value, false);
    }

    /** The value as one product, with its polynomial in t. */
    Term product(ConicElement value) {
        ConicElement front = value.bare().times(value.constant.multiply(value.rest.content()));
        return times(of(front), value.rest.primitive().toTerm(coordinate.variable));
    }

    private Term of(ConicElement given, boolean upToConstant) {
        if (given.isZero() || given.rest.degree() == 0) {
            return given.isZero() ? Rat.ZERO : withoutRest(given);
        }
        Term best = termByTerm(given, upToConstant);
        ConicElement value = conic.divided(given);
        if (value.rest.degree() == 0) {
            return Simplifier.shorter(withoutRest(value), best);
        }
        UniPoly primitive = value.rest.primitive();
        ConicElement front = value.bare().times(value.constant.multiply(value.rest.content()));
        Term[] coefficients = new Term[primitive.degree() + 1];
        for (int k = 0; k < coefficients.length; k++) {
            coefficients[k] = primitive.coefficient(k).toShortTerm();
        }
        best = Simplifier.shorter(factored(front, coefficients, 0), best);
        return Simplifier.shorter(best, factored(front, coefficients, primitive.degree()));
    }

    /** The front times a polynomial, with a power of t taken out of the latter. */
    private Term factored(ConicElement front, Term[] coefficients, int taken) {
        ConicElement outside = shortest(front.shifted(0, taken));
        int top = coefficients.length - 1 - taken;
        // Cos^3*(3 + 5*Tan^2) is short, but has no value where Cos is zero: such factors stay inside.
        int sines = cancelled(
                coordinate.sines(outside.powers[0], outside.ys), coordinate.sines(top, 0), coordinate.sines(-taken, 0));
        int cosines = cancelled(
                coordinate.cosines(outside.powers[0], outside.ys),
                coordinate.cosines(top, 0),
                coordinate.cosines(-taken, 0));
        outside = outside.times(conic.product(sines, cosines), -1);
        Term[] terms = new Term[coefficients.length];
        for (int k = 0; k < terms.length; k++) {
            terms[k] = coefficients[k] == Rat.ZERO
                    ? Rat.ZERO
                    : times(
                            coefficients[k],
                            coordinate.folded(
                                    coordinate.sines(k - taken, 0) + sines,
                                    coordinate.cosines(k - taken, 0) + cosines));
        }
        return times(outside.constant.toShortTerm(), variablePart(outside), plus(terms));
    }

    /** How much of a zero outside a sum is cancelled by a pole of its first or last term. */
    private static int cancelled(int outside, int first, int last) {
        return Math.max(0, Math.min(outside, -Math.min(first, last)));
    }

    private Term termByTerm(ConicElement value, boolean upToConstant) {
        List<Term> terms = new ArrayList<>();
        ConicElement bare = value.bare();
        for (int k = 0; k <= value.rest.degree(); k++) {
            Fraction coefficient = value.rest.coefficient(k);
            if (!coefficient.isZero()) {
                Term term = withoutRest(bare.shifted(0, k).times(coefficient.multiply(value.constant)));
                terms.add(upToConstant && term.freeOf(coordinate.x) ? Rat.ZERO : term);
            }
        }
        return plus(terms);
    }

    private Term withoutRest(ConicElement value) {
        ConicElement moved = shortest(value);
        return times(moved.constant.toShortTerm(), variablePart(moved));
    }

    /** The powers of a value as they stand. */
    Term variablePart(ConicElement value) {
        List<Term> factors = new ArrayList<>();
        factors.add(coordinate.product(value.powers[0], value.ys));
        for (int i = 1; i < conic.places.size(); i++) {
            if (value.powers[i] != 0) {
                factors.add(power(place(i), Rat.of(value.powers[i])));
            }
        }
        for (int i = 0; i < conic.bases.size(); i++) {
            if (value.exponents[i] != Rat.ZERO) {
                factors.add(power(conic.bases.get(i), value.exponents[i]));
            }
        }
        return times(factors);
    }

    /** The same value after the best moves. */
    ConicElement shortest(ConicElement value) {
        Deadline.tick();
        Search search = new Search(value);
        search.trySquares(value.powers[1]);
        if (value.powers[conic.lastOfSquare] != value.powers[1]) {
            search.trySquares(value.powers[conic.lastOfSquare]);
        }
        search.trySquares(-Math.floorDiv(value.ys, 2));
        ConicElement result = conic.withSquares(value, search.bestSquares);
        for (int i = 0; i < conic.bases.size(); i++) {
            if (search.bestShifts[i] != 0) {
                result = result.times(conic.values.get(i), -search.bestShifts[i]);
                result.exponents[i] = plus(result.exponents[i], Rat.of(search.bestShifts[i]));
            }
        }
        return result;
    }

    private final class Search {
        private final ConicElement value;
        private final int[] powers;
        private final int[] shifts = new int[conic.bases.size()];
        private final List<Integer> movable = new ArrayList<>();
        private int[] bestShifts = shifts;
        private int bestSquares;
        private int bestCost = Integer.MAX_VALUE;
        private int squares;
        private int ys;

        Search(ConicElement value) {
            this.value = value;
            powers = Copies.of(value.powers);
            ys = value.ys;
            // Sums go first: what they leave of t and y is then taken up by the other bases.
            for (int i = 0; i < shifts.length && movable.size() < MAX_MOVED_BASES; i++) {
                if (!conic.values.get(i).hasRadical()
                        && (value.exponents[i] != Rat.ZERO || conic.bases.get(i).isPlus())) {
                    movable.add(conic.bases.get(i).isPlus() ? 0 : movable.size(), i);
                }
            }
        }

        void trySquares(int count) {
            moveSquares(count);
            tryFrom(0);
            moveSquares(-count);
        }

        private void moveSquares(int count) {
            squares += count;
            ys += 2 * count;
            for (int i = 1; i <= conic.lastOfSquare; i++) {
                powers[i] -= count;
            }
        }

        private void tryFrom(int position) {
            if (position == movable.size()) {
                int cost = cost();
                if (cost < bestCost) {
                    bestCost = cost;
                    bestSquares = squares;
                    bestShifts = Copies.of(shifts);
                }
                return;
            }
            tryFrom(position + 1);
            ConicElement base = conic.values.get(movable.get(position));
            boolean onlyFunctions = true;
            for (int i = 1; i < conic.places.size(); i++) {
                onlyFunctions &= base.powers[i] == 0;
                tryClearing(position, powers[i], base.powers[i]);
            }
            if (onlyFunctions) {
                tryClearing(position, coordinate.sines(powers[0], ys), coordinate.sines(base.powers[0], base.ys));
                tryClearing(position, coordinate.cosines(powers[0], ys), coordinate.cosines(base.powers[0], base.ys));
            }
        }

        private void tryClearing(int position, int present, int perShift) {
            if (perShift != 0 && present / perShift != 0) {
                move(movable.get(position), present / perShift);
                tryFrom(position + 1);
                move(movable.get(position), -(present / perShift));
            }
        }

        private void move(int index, int shift) {
            ConicElement base = conic.values.get(index);
            shifts[index] += shift;
            ys -= shift * base.ys;
            for (int i = 0; i < conic.places.size(); i++) {
                powers[i] -= shift * base.powers[i];
            }
        }

        private int cost() {
            int cost = coordinate.productSize(powers[0], ys);
            for (int i = 1; i < conic.places.size(); i++) {
                cost += powers[i] == 0 ? 0 : place(i).leafCount() + (powers[i] == 1 ? 0 : 2);
            }
            for (int i = 0; i < shifts.length; i++) {
                if (shifts[i] != 0) {
                    cost += value.exponents[i] == Rat.ZERO
                            ? conic.bases.get(i).leafCount() + (shifts[i] == 1 ? 0 : 2)
                            : 0;
                    cost += conic.values.get(i).constant.isRational() ? 0 : 1;
                }
            }
            return cost;
        }
    }
}
