package org.primitiva.internal.integrate.risch;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.Variables;
import org.primitiva.internal.algebra.linear.LinearSystem;
import org.primitiva.internal.expr.Rat;

/** Linear relations between the elements of a differential field, with constant or rational multipliers. */
record Relations(Variables variables) {
    /** A basis of the lists of constants that combine the fractions to zero. */
    List<Fraction[]> among(List<Fraction> fractions) {
        List<Fraction[]> basis = new ArrayList<>();
        boolean several = fractions.stream().filter(f -> !f.isZero()).count() > 1;
        Fraction[][] equations = several ? variables.equations(fractions, false) : new Fraction[0][];
        boolean first = true;
        for (int j = 0; j < fractions.size(); j++) {
            Fraction fraction = fractions.get(j);
            Fraction[] multipliers =
                    fraction.isZero() ? variables.zeros(j) : first ? null : byEarlierColumns(equations, j, fraction);
            first &= fraction.isZero();
            if (multipliers != null) {
                Fraction[] relation = variables.zeros(fractions.size());
                for (int i = 0; i < j; i++) {
                    relation[i] = multipliers[i].negate();
                }
                relation[j] = fraction.field().one();
                basis.add(relation);
            }
        }
        return basis;
    }

    /** Rationals that combine the fractions to the target; null if there are none. */
    Rat @Nullable [] rationalCombination(List<Fraction> fractions, Fraction target) {
        List<Fraction> all = new ArrayList<>(fractions);
        all.add(target);
        Fraction[] found = byEarlierColumns(variables.equations(all, true), fractions.size(), target);
        if (found == null) {
            return null;
        }
        Rat[] multipliers = new Rat[found.length];
        for (int i = 0; i < found.length; i++) {
            multipliers[i] = found[i].coefficient();
        }
        return multipliers;
    }

    /** The quotient if it is rational, found without a division; otherwise null. */
    @Nullable
    Rat rationalRatio(Fraction top, Fraction bottom) {
        Rat[] ratio = rationalCombination(List.of(bottom), top);
        return ratio == null ? null : ratio[0];
    }

    /** The quotient if it is constant; otherwise null. */
    @Nullable
    Fraction constantRatio(Fraction top, Fraction bottom) {
        Fraction[] ratio = byEarlierColumns(variables.equations(List.of(bottom, top), false), 1, top);
        return ratio == null ? null : ratio[0];
    }

    private static Fraction @Nullable [] byEarlierColumns(Fraction[][] equations, int column, Fraction member) {
        Fraction[][] rows = new Fraction[equations.length][column + 1];
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(equations[i], 0, rows[i], 0, column + 1);
        }
        return LinearSystem.solve(member.field(), rows, column);
    }
}
