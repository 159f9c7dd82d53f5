package org.primitiva.internal.integrate.trigonometric;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Derivation;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.integrate.rational.Exponents;
import org.primitiva.internal.integrate.rational.HermiteReduction;

/** Hands f dt to the {@link HermiteReduction} with the conic's places as kernels, and gives the outcome on the conic. */
final class ConicReduction {
    /** A higher power of t stays a factor, rather than make the numerator long and sparse. */
    private static final int MAX_SHIFT = 100;

    /** The terms whose derivatives were taken out. */
    final List<ConicElement> integrated = new ArrayList<>();

    private final Conic conic;
    private final ConicElement original;
    private final int size;
    private final Exponents exponents;
    private final HermiteReduction hermite;

    ConicReduction(Conic conic, ConicElement differential) {
        this.conic = conic;
        original = differential;
        size = conic.places.size();
        List<Fraction> orders = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            orders.add(conic.field.of(conic.order(differential, i)));
        }
        exponents = new Exponents(orders, new int[size]);
        hermite = new HermiteReduction(
                Derivation.ordinary(conic.field), differential.polynomial(), List.copyOf(conic.places), exponents);
        // Beside a pole with parameters, partial fractions have shorter coefficients than products of powers.
        boolean fractions = deepestPole() > conic.lastOfSquare;
        for (int i = 0; i < size; i++) {
            int power = exponents.isPolynomialFactor(i) ? exponents.excess(i) : 0;
            if ((i == 0 && power <= MAX_SHIFT) || power == 1 || (fractions && conic.isOfSquare(i))) {
                hermite.lower(i, power);
            }
        }
        // With the places of y^2 together, each term taken out is close to one product of functions.
        if (conic.lastOfSquare == 2) {
            hermite.pair(1, 2);
        }
        hermite.reduce();
        for (HermiteReduction.Part part : hermite.integrated()) {
            integrated.add(shifted(part.shifts()).with(part.coefficient()));
        }
    }

    /** The last of the places that are furthest below their targets; -1 if none is below. */
    private int deepestPole() {
        int deepest = -1;
        for (int i = 0; i < size; i++) {
            deepest = exponents.excess(i) <= (deepest < 0 ? -1 : exponents.excess(deepest)) ? i : deepest;
        }
        return deepest;
    }

    private ConicElement shifted(int[] shifts) {
        ConicElement element = original.bare();
        for (int i = 0; i < size; i++) {
            element.powers[i] += shifts[i];
        }
        return element;
    }

    boolean isPole(int place) {
        return exponents.isPole(place);
    }

    /** What multiplies the rational function that is left. */
    ConicElement kernel() {
        return shifted(hermite.shiftsWithoutPoles());
    }

    UniPoly polynomialPart() {
        return hermite.polynomialPart();
    }

    /** The numerator of the partial fraction at a place. */
    UniPoly residue(int place) {
        if (!isPole(place) || hermite.numerator().isZero()) {
            return new UniPoly(conic.field);
        }
        UniPoly pole = conic.places.get(place);
        return pole.degree() == 1
                ? UniPoly.constant(residue(
                        place, pole.coefficient(0).divide(pole.leading()).negate()))
                : hermite.residue(place);
    }

    /** The numerator of the partial fraction over the product of the places of y^2. */
    UniPoly residueOfSquare() {
        return conic.lastOfSquare == 1
                ? residue(1)
                : residue(1).multiply(conic.places.get(2)).add(residue(2).multiply(conic.places.get(1)));
    }

    /** The value of a residue at a root of its place. A pole that was always simple gives it ready factored. */
    Fraction residue(int place, Fraction root) {
        int[] shifts = exponents.shifts();
        boolean simple = shifts[place] == 0;
        Fraction value = simple
                ? original.constant.multiply(original.rest.at(root))
                : hermite.numerator().at(root);
        for (int i = 0; i < size; i++) {
            int power = (simple ? -shifts[i] : 0) - (isPole(i) ? 1 : 0);
            if (i != place && power != 0) {
                value = value.multiply(conic.places.get(i).at(root).pow(power));
            }
        }
        return value;
    }
}
