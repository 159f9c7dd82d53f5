package org.primitiva.internal.integrate.trigonometric;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;

/** Finds the variable in which an integrand is the simplest algebraic function. */
final class CoordinateChoice {
    private final TrigCoordinate coordinate;
    private final Weight weight;
    private final int cost;

    private CoordinateChoice(Term integrand, TrigCoordinate coordinate, Parity parity) {
        this.coordinate = coordinate;
        weight = Weight.of(integrand, coordinate, parity);
        int rank = weight.rank();
        int detail = rank < 2 ? 10 * improperSums(integrand) + (rank == 0 ? length(integrand) : 0) : 0;
        cost = 100_000 * rank
                + 2000 * weight.finitePoints()
                + Math.min(detail, 999)
                + (rank == 2 && weight.exponent(1) != Rat.ZERO ? 0 : 500 * Math.min(2, improperRadicalSums(integrand)));
    }

    /** The first of the best among the variables, or null if the integrand is neither even nor odd for any. */
    static @Nullable CoordinateChoice best(Term integrand, Term variables, Term x) {
        if (variables.kind() != Kind.LIST) {
            return null;
        }
        boolean rational = true;
        for (Term factor : Parts.factors(integrand)) {
            rational &= !Weight.isRadical(factor, x);
        }
        CoordinateChoice best = null;
        for (Term variable : variables.args()) {
            if (!variable.kind().in(Kind.TRIGONOMETRIC)) {
                continue;
            }
            TrigCoordinate coordinate = new TrigCoordinate(variable, x);
            Parity parity = Parity.of(integrand, coordinate);
            boolean branched = rational && (parity == Parity.EVEN) != coordinate.isTangent();
            if (parity.isPure() && !(branched && best != null && best.rank() == 0)) {
                CoordinateChoice next = new CoordinateChoice(integrand, coordinate, parity);
                best = best == null || next.cost < best.cost ? next : best;
            }
        }
        return best;
    }

    Term variable() {
        return coordinate.variable;
    }

    int rank() {
        return weight.rank();
    }

    Term weight() {
        return weight.toTerm();
    }

    private int improperSums(Term integrand) {
        int count = 0;
        for (Term factor : Parts.factors(integrand)) {
            if (factor.base().isPlus() && isImproper(factor.base(), 1)) {
                count += factor.isPower() ? 2 : 1;
            }
        }
        return count;
    }

    private int improperRadicalSums(Term integrand) {
        int count = 0;
        for (Term factor : Parts.factors(integrand)) {
            count += Weight.isRadical(factor, coordinate.x) && factor.base().isPlus() && isImproper(factor.base(), 1)
                    ? 1
                    : 0;
        }
        return count;
    }

    /** Whether a negative power of t or y shows in the term. */
    private boolean isImproper(Term term, int sign) {
        if (term.kind().in(Kind.TRIGONOMETRIC) && !term.freeOf(coordinate.x)) {
            int sines = sign * TrigCoordinate.sines(term.kind());
            int cosines = sign * TrigCoordinate.cosines(term.kind());
            return coordinate.ts(sines, cosines) < 0 || coordinate.ys(sines, cosines) < 0;
        }
        int inner = term.exponent() instanceof Rat exponent ? sign * exponent.signum() : sign;
        for (int i = 0; i < term.size(); i++) {
            if (isImproper(term.arg(i), inner)) {
                return true;
            }
        }
        return false;
    }

    /** About how many terms the powers of the functions themselves give. */
    private int length(Term integrand) {
        int ys = coordinate.isTangent() ? -2 : -1;
        for (Term factor : Parts.factors(integrand)) {
            Kind kind = factor.base().kind();
            if (kind.in(Kind.TRIGONOMETRIC) && (!factor.isPower() || Trees.isIntegerPower(factor))) {
                ys += Conic.wholeExponent(factor)
                        * coordinate.ys(TrigCoordinate.sines(kind), TrigCoordinate.cosines(kind));
            }
        }
        return Math.min(9, ys >= 0 ? ys / 2 : 2 - ys / 2);
    }
}
