package org.primitiva.internal.integrate.curve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.algebra.field.Variables;
import org.primitiva.internal.algebra.linear.LinearSystem;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Portable;

/** Poles with one c, each with a whole multiplicity. It accounts for residues of c times the scale times those. */
record Divisor(List<Pole> poles, List<Integer> multiplicities, Fraction scale) {
    static Divisor of(Pole pole) {
        return new Divisor(List.of(pole), List.of(1), pole.scale());
    }

    /** Sorts poles into lists that have one c. */
    static List<List<Pole>> families(List<Pole> poles, int index) {
        List<List<Pole>> families = new ArrayList<>();
        for (Pole pole : poles) {
            Pole aligned = null;
            for (int i = 0; i < families.size() && aligned == null; i++) {
                aligned = pole.alignedWith(families.get(i).get(0), index);
                if (aligned != null) {
                    families.get(i).add(aligned);
                }
            }
            if (aligned == null) {
                families.add(new ArrayList<>(List.of(pole)));
            }
        }
        return families;
    }

    /** One divisor for each member of a basis of the family's scales over the rationals. */
    static List<Divisor> basisOf(List<Pole> family) {
        List<Fraction> basis = new ArrayList<>();
        for (Pole pole : family) {
            if (coordinates(basis, pole.scale()) == null) {
                basis.add(pole.scale());
            }
        }
        List<Fraction[]> coordinates = new ArrayList<>();
        for (Pole pole : family) {
            coordinates.add(coordinates(basis, pole.scale()));
        }
        List<Divisor> divisors = new ArrayList<>();
        for (int b = 0; b < basis.size(); b++) {
            Rat unit = Rat.ZERO;
            for (Fraction[] row : coordinates) {
                unit = unit.gcd(row[b].coefficient());
            }
            List<Pole> poles = new ArrayList<>();
            List<Integer> multiplicities = new ArrayList<>();
            for (int j = 0; j < family.size(); j++) {
                if (!coordinates.get(j)[b].isZero()) {
                    poles.add(family.get(j));
                    multiplicities.add(
                            coordinates.get(j)[b].coefficient().divide(unit).intValue());
                }
            }
            divisors.add(new Divisor(poles, multiplicities, basis.get(b).multiply(unit)));
        }
        return divisors;
    }

    private static Fraction @Nullable [] coordinates(List<Fraction> basis, Fraction value) {
        Field field = value.field();
        List<Fraction> all = new ArrayList<>(basis);
        all.add(value);
        return LinearSystem.solve(field, new Variables(field).equations(all, true), basis.size());
    }

    /** The polynomial of which the n-th power of c is a root. */
    UniPoly minimal() {
        return poles.get(0).minimal();
    }

    boolean hasBothSigns() {
        return multiplicities.stream().anyMatch(m -> m < 0)
                && multiplicities.stream().anyMatch(m -> m > 0);
    }

    /**
     * For the index 3. Where two sheets over one modulus have poles, the same number is added to the multiplicities on all
     * three, so that the least is 0. The residues stay, since the values of c sum to zero.
     */
    Divisor levelled() {
        List<Pole> all = new ArrayList<>(poles);
        List<Integer> counts = new ArrayList<>(multiplicities);
        for (int i = 0; i + 1 < poles.size(); i++) {
            Pole pole = poles.get(i);
            int least = Math.min(counts.get(i), counts.get(i + 1));
            if (pole.modulus() == poles.get(i + 1).modulus() && least < 0) {
                UniPoly third = pole.value().add(poles.get(i + 1).value()).negate();
                all.add(new Pole(pole.modulus(), false, third, pole.power(), pole.minimal(), pole.scale()));
                counts.add(-least);
                counts.set(i, counts.get(i) - least);
                counts.set(i + 1, counts.get(i + 1) - least);
            }
        }
        return new Divisor(all, counts, scale);
    }

    Divisor negate() {
        return new Divisor(poles, multiplicities.stream().map(m -> -m).collect(Portable.toList()), scale.negate());
    }
}
