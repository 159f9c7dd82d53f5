package org.primitiva.internal.integrate.trigonometric;

import static org.primitiva.link.Terms.plus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.RationalFunction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Reads terms of pure {@link Parity} in a coordinate. A place is a polynomial in t at which they have a pole, a branch
 * point or a repeated zero: first t itself, then the factors of y^2, then those met in reading. A base is a sum or
 * radicand as the integrand wrote it, kept with its value so that answers can be spelled with it.
 */
final class Conic {
    private static final int MAX_POWER = 1_000_000;

    final TrigCoordinate coordinate;
    final Field field;
    final List<UniPoly> places = new ArrayList<>();
    final List<Term> bases = new ArrayList<>();
    final List<ConicElement> values = new ArrayList<>();
    /** The places from 1 to this index are the factors of y^2. */
    final int lastOfSquare;

    private final ConicElement one;
    private final ConicElement square;
    private final Map<Term, ConicElement> read = new HashMap<>();

    Conic(TrigCoordinate coordinate, Term integrand) {
        this.coordinate = coordinate;
        field = new Field(integrand);
        one = new ConicElement(field.one());
        places.add(UniPoly.monomial(field.one(), 1));
        boolean real = coordinate.squareConstant() != coordinate.squareLeading();
        if (real || hasComplexSum(integrand)) {
            Fraction slope = real ? field.one() : field.of(Cx.I);
            places.add(new UniPoly(field, field.one(), slope.negate()));
            places.add(new UniPoly(field, field.one(), slope));
        } else {
            places.add(new UniPoly(field, field.one(), field.zero(), field.one()));
        }
        lastOfSquare = places.size() - 1;
        square = new ConicElement(field.of(Rat.of(coordinate.squareConstant())));
        for (int i = 1; i <= lastOfSquare; i++) {
            square.powers[i] = 1;
        }
    }

    private boolean hasComplexSum(Term term) {
        for (int i = 0;
                i < term.size() && !term.freeOf(coordinate.x) && !term.kind().in(Kind.TRIGONOMETRIC);
                i++) {
            if ((term.isPlus() && Parts.coefficient(term.arg(i)) instanceof Cx) || hasComplexSum(term.arg(i))) {
                return true;
            }
        }
        return false;
    }

    static int wholeExponent(Term power) {
        if (power.exponent() instanceof Rat whole && whole.isInt() && Math.abs(whole.intValue()) <= MAX_POWER) {
            return whole.intValue();
        }
        throw Undefined.pastLimit("the exponent of a trigonometric function is too large");
    }

    ConicElement one() {
        return one;
    }

    /** The product of the places of y^2. */
    UniPoly squarePlaces() {
        return lastOfSquare == 1 ? places.get(1) : places.get(1).multiply(places.get(2));
    }

    boolean isOfSquare(int place) {
        return place >= 1 && place <= lastOfSquare;
    }

    /** The f for which the term times dx is f dt. */
    ConicElement differential(Term term) {
        return normal(of(term).times(slope(), -1));
    }

    /** dt/dx. */
    ConicElement slope() {
        ConicElement slope = new ConicElement(field.of(coordinate.rate()));
        slope.ys = coordinate.isTangent() ? 2 : 1;
        slope.powers[0] = coordinate.isSecant() ? 1 : 0;
        return slope;
    }

    ConicElement of(Term term) {
        ConicElement value = read.get(term);
        if (value == null) {
            Deadline.tick();
            value = convert(term);
            read.put(term, value);
        }
        return value;
    }

    private ConicElement convert(Term term) {
        if (term.freeOf(coordinate.x)) {
            return new ConicElement(field.of(term));
        }
        if (term.kind().in(Kind.TRIGONOMETRIC)) {
            return ofCall(term);
        }
        if (term.isPower()) {
            return ofPower(term);
        }
        if (term.isPlus()) {
            List<ConicElement> terms = new ArrayList<>();
            for (int i = 0; i < term.size(); i++) {
                terms.add(of(term.arg(i)));
            }
            return sum(terms);
        }
        if (!term.isTimes()) {
            throw new Undefined("not algebraic in the coordinate");
        }
        // Radicands go first, so that each is its own place rather than a multiple of one.
        for (int i = 0; i < term.size(); i++) {
            if (term.arg(i).isPower() && !Trees.isIntegerPower(term.arg(i))) {
                of(term.arg(i));
            }
        }
        ConicElement product = one;
        for (int i = 0; i < term.size(); i++) {
            product = product.times(of(term.arg(i)), 1);
        }
        return product;
    }

    private ConicElement ofPower(Term term) {
        ConicElement base = of(term.base());
        if (!Trees.isIntegerPower(term)) {
            return radical(term.base(), placed(base, true), term.exponent());
        }
        int exponent = wholeExponent(term);
        if (exponent < 0 || (base.rest.degree() <= 1 && term.base().isPlus() && !base.isZero())) {
            base = placed(base, false);
            if (term.base().isPlus()) {
                baseIndex(term.base(), base);
            }
        }
        return one.times(base, exponent);
    }

    ConicElement radical(Term base, ConicElement value, Term exponent) {
        ConicElement radical = one.copy();
        radical.exponents[baseIndex(base, value)] =
                Sums.distribute(Parts.coefficient(exponent), Parts.withoutCoefficient(exponent));
        return radical;
    }

    private int baseIndex(Term base, ConicElement value) {
        if (!bases.contains(base)) {
            if (bases.size() == ConicElement.CAPACITY) {
                throw Undefined.pastLimit("a trigonometric integrand has too many factors");
            }
            bases.add(base);
            values.add(withMostYs(value));
        }
        return bases.indexOf(base);
    }

    private ConicElement withMostYs(ConicElement value) {
        int first = value.powers[1];
        return first != 0 && first == value.powers[lastOfSquare] ? withSquares(value, first) : value;
    }

    /** The same value with this many more factors y^2, and fewer of their places. */
    ConicElement withSquares(ConicElement value, int count) {
        ConicElement result = value.times(square, -count);
        result.ys += 2 * count;
        return result;
    }

    private ConicElement ofCall(Term call) {
        int sines = TrigCoordinate.sines(call.kind());
        int cosines = TrigCoordinate.cosines(call.kind());
        int multiple = coordinate.multiple(call);
        if (multiple == 1) {
            return product(sines, cosines);
        }
        ConicElement sine = sines == 0 ? one : ofMultiple(multiple, 1);
        ConicElement cosine = cosines == 0 ? one : ofMultiple(multiple, 0);
        return one.times(sines < 0 ? placed(sine, false) : sine, sines)
                .times(cosines < 0 ? placed(cosine, false) : cosine, cosines);
    }

    /** De Moivre's formula: the terms with even powers of the sine give the cosine, the odd ones the sine. */
    private ConicElement ofMultiple(int multiple, int parity) {
        int count = Math.abs(multiple);
        List<ConicElement> terms = new ArrayList<>();
        Rat binomial = Rat.of(parity == 1 ? Integer.signum(multiple) : 1);
        for (int k = 0; k <= count; k++) {
            if (k % 2 == parity) {
                boolean minus = !coordinate.isHyperbolic() && k / 2 % 2 == 1;
                terms.add(product(k, count - k).times(field.of(minus ? binomial.negate() : binomial)));
            }
            binomial = binomial.multiply(Rat.of(count - k, k + 1));
        }
        return sum(terms);
    }

    /** A product of powers of the sine and the cosine. */
    ConicElement product(int sines, int cosines) {
        ConicElement product = one.copy();
        product.powers[0] = coordinate.ts(sines, cosines);
        product.ys = coordinate.ys(sines, cosines);
        return product;
    }

    /** The terms must agree in their radicals and in the parity of their powers of y. */
    ConicElement sum(List<ConicElement> terms) {
        List<ConicElement> normals = new ArrayList<>();
        for (ConicElement term : terms) {
            if (!term.isZero()) {
                normals.add(term.ys == 0 ? term : withSquares(term, -Math.floorDiv(term.ys, 2)));
            }
        }
        if (normals.size() < 2) {
            return normals.isEmpty() ? new ConicElement(field.zero()) : normals.get(0);
        }
        ConicElement common = normals.get(0).copy();
        for (ConicElement term : normals) {
            if (term.ys != common.ys || !Arrays.equals(term.exponents, common.exponents)) {
                throw new Undefined("the terms are not alike");
            }
            for (int i = 0; i < places.size(); i++) {
                common.powers[i] = Math.min(common.powers[i], term.powers[i]);
            }
        }
        List<UniPoly> numerators = new ArrayList<>();
        for (ConicElement term : normals) {
            UniPoly numerator = term.polynomial().shift(term.powers[0] - common.powers[0]);
            for (int i = 1; i < places.size(); i++) {
                if (term.powers[i] > common.powers[i]) {
                    numerator = numerator.multiply(places.get(i).pow(term.powers[i] - common.powers[i]));
                }
            }
            numerators.add(numerator);
        }
        return divided(common.with(UniPoly.sum(field, numerators)));
    }

    /** The same value with the places that divide its rest taken out. */
    ConicElement divided(ConicElement value) {
        if (value.rest.degree() == 0) {
            return value;
        }
        ConicElement result = value.copy();
        UniPoly rest = value.rest.shift(-value.rest.order());
        result.powers[0] += value.rest.order();
        for (int i = 1; i < places.size(); i++) {
            while (rest.degree() >= places.get(i).degree()) {
                Deadline.check();
                UniPoly[] division = rest.divide(places.get(i));
                if (!division[1].isZero()) {
                    break;
                }
                rest = division[0];
                result.powers[i]++;
            }
        }
        return result.with(rest).times(value.constant);
    }

    /** The same value with its rest made into places. A radicand keeps its content. */
    ConicElement placed(ConicElement value, boolean radicand) {
        if (value.isZero()) {
            throw new Undefined("division by zero");
        }
        ConicElement divided = divided(value);
        UniPoly rest = divided.rest;
        if (rest.degree() == 0) {
            return divided;
        }
        ConicElement result = divided.bare().times(divided.constant);
        if (rest.degree() > 1) {
            RationalFunction factored =
                    RationalFunction.of(field, Terms.reciprocal(rest.toTerm(coordinate.x)), coordinate.x);
            if (!staysWhole(rest, factored)) {
                for (int i = 0; i < factored.size(); i++) {
                    ConicElement factor = divided(one.with(factored.base(i)));
                    result = result.times(
                            factor.rest.degree() == 0
                                    ? factor
                                    : newPlace(factor.rest)
                                            .times(factor.bare(), 1)
                                            .times(factor.constant),
                            -factored.exponent(i));
                }
                return result.times(factored.constant().reciprocal());
            }
        }
        return radicand
                ? result.times(newPlace(rest), 1)
                : result.times(newPlace(rest.primitive()), 1).times(rest.content());
    }

    /** The factors of a square-free polynomial in t^2 would hide its symmetry. */
    private static boolean staysWhole(UniPoly poly, RationalFunction reciprocal) {
        boolean even = true;
        for (int i = 0; i < reciprocal.size(); i++) {
            if (reciprocal.exponent(i) != -1) {
                return false;
            }
            even &= reciprocal.base(i).stride() % 2 == 0;
        }
        return reciprocal.size() == 1 || (poly.stride() % 2 == 0 && !even);
    }

    private ConicElement newPlace(UniPoly poly) {
        if (places.size() == ConicElement.CAPACITY) {
            throw Undefined.pastLimit("a trigonometric integrand has too many factors");
        }
        places.add(poly);
        return one.shifted(places.size() - 1, 1);
    }

    /** The same value with no place in its rest, no whole power of a base, and y to the power 0 or 1. */
    ConicElement normal(ConicElement value) {
        ConicElement result = value;
        for (int i = bases.size() - 1; i >= 0; i--) {
            if (result.exponents[i] instanceof Rat whole && whole.isInt() && !whole.isZero()) {
                result = result.times(values.get(i), whole.intValue());
                result.exponents[i] = Rat.ZERO;
            }
        }
        return divided(withSquares(result, -Math.floorDiv(result.ys, 2)));
    }

    /** The exponent of a place in a value whose radicals are multiplied out as if no branch mattered. */
    Term order(ConicElement value, int place) {
        Term order = Rat.of(2L * value.powers[place] + (isOfSquare(place) ? value.ys : 0), 2);
        for (int i = 0; i < bases.size(); i++) {
            Term inner = value.exponents[i] == Rat.ZERO ? Rat.ZERO : order(values.get(i), place);
            if (inner != Rat.ZERO) {
                order = plus(order, Sums.distribute(inner, value.exponents[i]));
            }
        }
        return order;
    }
}
