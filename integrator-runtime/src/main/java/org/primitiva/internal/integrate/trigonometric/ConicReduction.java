package org.primitiva.internal.integrate.trigonometric;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Euclid;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * Takes exact derivatives out of f dt until only simple poles are left, every rational exponent is in (-1, 0), and
 * the numerator has the least degree. With P the product of the places in use and e their exponents in m, each step
 * uses d(C P m) = (C' P + C T) m dt, where T is the sum of (e + 1) p' P/p. Exponents move one at a time, and the two
 * places of y^2 move together where they can, so that each term taken out is close to one product of functions.
 */
final class ConicReduction {
    /** A higher power of t stays a factor, rather than make the numerator long and sparse. */
    private static final int MAX_SHIFT = 100;

    /** The terms whose derivatives were taken out. */
    final List<ConicElement> integrated = new ArrayList<>();

    private final Conic conic;
    private final Field field;
    private final ConicElement original;
    private final Term[] orders;
    private ConicElement current;
    private UniPoly numerator;

    ConicReduction(Conic conic, ConicElement differential) {
        this.conic = conic;
        field = conic.field;
        original = differential;
        current = differential.bare();
        numerator = differential.polynomial();
        orders = new Term[conic.places.size()];
        for (int i = 0; i < orders.length; i++) {
            orders[i] = conic.order(differential, i);
        }
        // Beside a pole with parameters, partial fractions have shorter coefficients than products of powers.
        boolean fractions = deepestPole() > conic.lastOfSquare;
        for (int i = 0; i < orders.length; i++) {
            if (orders[i] instanceof Rat whole
                    && whole.isInt()
                    && whole.signum() > 0
                    && ((i == 0 && whole.intValue() <= MAX_SHIFT)
                            || whole.isOne()
                            || (fractions && conic.isOfSquare(i)))) {
                multiplyOut(i, whole.intValue());
            }
        }
        for (int place = deepestPole(); place >= 0; place = deepestPole()) {
            raise(place);
        }
        lowerDegree();
        for (int place = leastZero(); place >= 0; place = leastZero()) {
            boolean pair = isPaired(place);
            int step = numerator.isZero()
                    ? ((Rat) orders[place]).negate().floor().negate().intValue()
                    : 1;
            multiplyOut(place, step);
            if (pair) {
                multiplyOut(3 - place, step);
            }
            lowerDegree();
        }
    }

    private boolean isPaired(int place) {
        return conic.lastOfSquare == 2 && conic.isOfSquare(place) && orders[1].equals(orders[2]);
    }

    private int deepestPole() {
        int deepest = -1;
        Rat least = Rat.ZERO;
        for (int i = orders.length - 1; i >= 0; i--) {
            if (orders[i] instanceof Rat order && order.compareTo(Rat.MINUS_ONE) < 0 && order.compareTo(least) < 0) {
                deepest = i;
                least = order;
            }
        }
        return deepest;
    }

    private int leastZero() {
        int found = -1;
        Rat least = Rat.ZERO;
        for (int i = 0; i < orders.length; i++) {
            if (orders[i] instanceof Rat order && order.signum() > 0 && (found < 0 || order.compareTo(least) < 0)) {
                found = i;
                least = order;
            }
        }
        return found;
    }

    private void shift(int place, int power) {
        current = current.shifted(place, power);
        orders[place] = ((Rat) orders[place]).add(Rat.of(power));
    }

    private void multiplyOut(int place, int power) {
        Deadline.check();
        if (!numerator.isZero()) {
            numerator = place == 0
                    ? numerator.shift(power)
                    : numerator.multiply(conic.places.get(place).pow(power));
        }
        shift(place, -power);
    }

    /** P and T. */
    private UniPoly[] derivation() {
        UniPoly product = UniPoly.constant(field.one());
        UniPoly sum = new UniPoly(field);
        for (int i = 0; i < orders.length; i++) {
            if (orders[i] != Rat.ZERO) {
                UniPoly place = conic.places.get(i);
                UniPoly slope = place.derivative().multiply(field.of(orders[i]).add(field.one()));
                sum = sum.multiply(place).add(slope.multiply(product));
                product = product.multiply(place);
            }
        }
        return new UniPoly[] {product, sum};
    }

    private void record(UniPoly multiplier) {
        if (!multiplier.isZero()) {
            ConicElement term = current.with(multiplier);
            for (int i = 0; i < orders.length; i++) {
                term.powers[i] += orders[i] == Rat.ZERO ? 0 : 1;
            }
            integrated.add(term);
        }
    }

    private void raise(int place) {
        Deadline.check();
        boolean pair = isPaired(place);
        if (!numerator.isZero()) {
            UniPoly pole = pair ? conic.squarePlaces() : conic.places.get(place);
            UniPoly[] derivation = derivation();
            UniPoly multiplier = quotientModulo(numerator, derivation[1], pole);
            record(multiplier);
            UniPoly[] division = numerator
                    .subtract(multiplier.derivative().multiply(derivation[0]))
                    .subtract(multiplier.multiply(derivation[1]))
                    .divide(pole);
            if (!division[1].isZero()) {
                throw new Undefined("two places share a factor");
            }
            numerator = division[0];
        }
        shift(place, 1);
        if (pair) {
            shift(3 - place, 1);
        }
    }

    private static UniPoly quotientModulo(UniPoly top, UniPoly bottom, UniPoly modulus) {
        UniPoly divisor = bottom.remainder(modulus);
        return divisor.degree() <= 0
                ? top.remainder(modulus).multiply(divisor.coefficient(0).reciprocal())
                : top.remainder(modulus)
                        .multiply(Euclid.inverse(divisor, modulus))
                        .remainder(modulus);
    }

    private void lowerDegree() {
        int places = 0;
        for (int i = 0; i < orders.length; i++) {
            places += orders[i] == Rat.ZERO ? 0 : conic.places.get(i).degree();
        }
        if (numerator.isZero() || numerator.degree() < places - 1) {
            return;
        }
        UniPoly[] derivation = derivation();
        Fraction[] multiplier = new Fraction[numerator.degree() - places + 2];
        for (int k = multiplier.length - 1; k >= 0; k--) {
            Deadline.check();
            multiplier[k] = field.zero();
            Fraction top = numerator.coefficient(k + places - 1);
            if (!top.isZero()) {
                UniPoly image =
                        derivation[0].multiply(field.of(Rat.of(k))).shift(k - 1).add(derivation[1].shift(k));
                if (image.degree() == k + places - 1) {
                    multiplier[k] = top.divide(image.leading());
                    numerator = numerator.subtract(image.multiply(multiplier[k]));
                }
            }
        }
        record(new UniPoly(field, multiplier));
    }

    int placeCount() {
        return orders.length;
    }

    boolean isPole(int place) {
        return orders[place] == Rat.MINUS_ONE;
    }

    /** What multiplies the rational function that is left. */
    ConicElement kernel() {
        ConicElement kernel = current.copy();
        for (int i = 0; i < orders.length; i++) {
            kernel.powers[i] += isPole(i) ? 1 : 0;
        }
        return kernel;
    }

    private UniPoly poles(int except) {
        UniPoly product = UniPoly.constant(field.one());
        for (int i = 0; i < orders.length; i++) {
            product = isPole(i) && i != except ? product.multiply(conic.places.get(i)) : product;
        }
        return product;
    }

    UniPoly polynomialPart() {
        return numerator.quotient(poles(-1));
    }

    /** The numerator of the partial fraction at a place. */
    UniPoly residue(int place) {
        if (!isPole(place) || numerator.isZero()) {
            return new UniPoly(field);
        }
        UniPoly pole = conic.places.get(place);
        return pole.degree() == 1
                ? UniPoly.constant(residue(
                        place, pole.coefficient(0).divide(pole.leading()).negate()))
                : quotientModulo(numerator, poles(place), pole);
    }

    /** The numerator of the partial fraction over the product of the places of y^2. */
    UniPoly residueOfSquare() {
        return conic.lastOfSquare == 1
                ? residue(1)
                : residue(1).multiply(conic.places.get(2)).add(residue(2).multiply(conic.places.get(1)));
    }

    /** The value of a residue at a root of its place. A pole that was always simple gives it ready factored. */
    Fraction residue(int place, Fraction root) {
        boolean simple = original.powers[place] == current.powers[place];
        Fraction value = simple ? original.constant.multiply(original.rest.at(root)) : numerator.at(root);
        for (int i = 0; i < orders.length; i++) {
            int power = (simple ? original.powers[i] - current.powers[i] : 0) - (isPole(i) ? 1 : 0);
            if (i != place && power != 0) {
                value = value.multiply(conic.places.get(i).at(root).pow(power));
            }
        }
        return value;
    }
}
