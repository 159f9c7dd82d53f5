package org.primitiva.internal.integrate.pullback;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.algebra.linear.LinearSystem;
import org.primitiva.internal.algebra.poly.ModularPoly;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * A differential written exactly in a rational function v of x: a constant times powers of irreducible polynomials in v,
 * times dv. The constructor throws {@link Undefined} unless that is an identity.
 */
final class Descent {
    private final Differential form;
    private final Places places;
    private final Field field;
    private final UniPoly top;
    private final UniPoly bottom;
    private final Factored below;
    private final Factored slope;
    private final List<Value> values = new ArrayList<>();

    /** An irreducible polynomial in v, the same as a function of x, and its exponent times the index. */
    private record Value(UniPoly poly, Factored inX, int order) {}

    Descent(Differential form, UniPoly top, UniPoly bottom) {
        this.form = form;
        this.places = form.places;
        this.field = places.field;
        this.top = top;
        this.bottom = bottom;
        below = places.factor(bottom);
        slope = places.factor(wronskian(top, bottom)).divide(below.pow(2));
        Factored rest =
                form.power().withoutConstant().divide(slope.withoutConstant().pow(form.index));
        for (int place = 0; place < places.size(); place++) {
            if (rest.exponent(place) != 0 && below.exponent(place) == 0) {
                UniPoly poly = minimalPolynomial(place);
                rest = withValue(rest, poly, inX(poly), place);
            }
        }
        if (!rest.isConstant() && top.degree() <= bottom.degree()) {
            // Infinity alone may lie over a value.
            UniPoly poly = new UniPoly(field, top.coefficient(bottom.degree()).negate(), bottom.leading()).primitive();
            int place = 0;
            while (below.exponent(place) == 0) {
                place++;
            }
            rest = withValue(rest, poly, inX(poly), place);
        }
        if (!rest.isConstant()) {
            throw new Undefined("not a differential in this function");
        }
    }

    private Factored withValue(Factored rest, UniPoly poly, Factored inX, int place) {
        if (inX.exponent(place) == 0) {
            throw new Undefined("a place outside its own fibre");
        }
        int order = rest.exponent(place) / inX.exponent(place);
        values.add(new Value(poly, inX, order));
        return rest.divide(inX.withoutConstant().pow(order));
    }

    static UniPoly wronskian(UniPoly top, UniPoly bottom) {
        return top.derivative().multiply(bottom).subtract(top.multiply(bottom.derivative()));
    }

    /** The polynomial of least degree that vanishes at the values of v on a place. */
    private UniPoly minimalPolynomial(int place) {
        UniPoly modulus = places.poly(place);
        UniPoly above = top.remainder(modulus);
        UniPoly under = bottom.remainder(modulus);
        int degree = degreeOfValues(Images.of(above), Images.of(under), places.image(place));
        List<UniPoly> products = List.of(UniPoly.constant(field.one()));
        for (int k = 1; k <= degree; k++) {
            List<UniPoly> next = new ArrayList<>();
            for (UniPoly product : products) {
                next.add(product.multiply(under).remainder(modulus));
            }
            next.add(products.get(k - 1).multiply(above).remainder(modulus));
            products = next;
        }
        Fraction[] lower = LinearSystem.combination(products.subList(0, degree), products.get(degree));
        if (lower == null) {
            throw new Undefined("a relation modulo the prime only");
        }
        return UniPoly.monomial(field.one(), degree)
                .subtract(new UniPoly(field, lower))
                .primitive();
    }

    private static int degreeOfValues(ModularPoly above, ModularPoly under, ModularPoly modulus) {
        List<ModularPoly> lower = new ArrayList<>();
        ModularPoly highest = Images.ONE;
        do {
            lower.add(highest);
            lower.replaceAll(product -> product.multiply(under).remainder(modulus));
            highest = highest.multiply(above).remainder(modulus);
        } while (lower.size() < modulus.degree() && !Images.spans(lower, highest));
        return lower.size();
    }

    private Factored inX(UniPoly poly) {
        UniPoly sum = UniPoly.constant(poly.leading());
        UniPoly power = UniPoly.constant(field.one());
        for (int k = poly.degree() - 1; k >= 0; k--) {
            power = power.multiply(bottom);
            sum = sum.multiply(top).add(power.multiply(poly.coefficient(k)));
        }
        return places.factor(sum).divide(below.pow(poly.degree()));
    }

    /** The number of values of v, infinity included, at which the differential in v branches. */
    int branchPoints() {
        int count = 0;
        int degree = 0;
        for (Value value : values) {
            count += value.order % form.index == 0 ? 0 : value.poly.degree();
            degree += value.order * value.poly.degree();
        }
        return count + (degree % form.index == 0 ? 0 : 1);
    }

    /**
     * With two rational branch points, the list {f, t} such that the integrand is f(t) t' and f is rational. Here t is w
     * to some power times a rational function, and t^n is linear-fractional in v. Null for other branch points.
     */
    @Nullable
    Term inRoot() {
        int n = form.index;
        Factored ratio = Factored.constant(field.one());
        int order = 0;
        for (Value value : values) {
            if (value.order % n != 0) {
                if (value.poly.degree() > 1) {
                    return null;
                }
                ratio = order == 0 ? value.inX : ratio.divide(value.inX);
                order = order == 0 ? Math.floorMod(value.order, n) : order;
            }
        }
        if (branchPoints() != 2 || Rat.gcd(order, n) != 1) {
            return null;
        }
        int k = 1;
        while (k * order % n != 1) {
            k++;
        }
        Factored cofactor = ratio.divide(form.radicand.pow(k)).floorRoot(n);
        Term root = form.toTerm(k, cofactor);
        Term inverse = form.toTerm(-k, cofactor.pow(-1));
        int sign = inverse.leafCount() <= root.leafCount() ? -1 : 1;
        // A constant in front of t would only lengthen the answer.
        Term chosen = sign < 0 ? inverse : root;
        Term constant = Parts.constantFactors(chosen, places.x);
        Factored scaled = cofactor.pow(sign).divide(Factored.constant(field.of(constant)));
        Factored power = scaled.pow(n).multiply(form.radicand.pow(sign * k));
        Descent inPower = new Descent(form, places.side(power, 1).multiply(power.constant()), places.side(power, -1));
        return Terms.list(inPower.atRoot(sign * k, scaled), Terms.divide(chosen, constant));
    }

    /** The integrand in t = w^k times the cofactor, where v is t^n. */
    private Term atRoot(int k, Factored cofactor) {
        int n = form.index;
        Term power = Terms.power(places.x, Rat.of(n));
        Factored rest = form.rational.divide(slope);
        List<Term> factors = new ArrayList<>();
        for (Value value : values) {
            if (value.poly.order() > 0) {
                int j = value.order;
                rest = rest.multiply(form.radicand.pow((1 - k * j) / n)).divide(cofactor.pow(j));
                require((1 - k * j) % n == 0);
                factors.add(Terms.power(places.x, Rat.of(j + n - 1)));
            } else {
                require(value.order % n == 0);
                rest = rest.divide(value.inX.pow(value.order / n));
                factors.add(Terms.power(value.poly.toTerm(power), Rat.of(value.order / n)));
            }
        }
        require(rest.isConstant() && values.stream().anyMatch(value -> value.poly.order() > 0));
        factors.add(rest.constant().multiply(Rat.of(n)).toShortTerm());
        return Terms.times(factors);
    }

    private static void require(boolean identity) {
        if (!identity) {
            throw new Undefined("not a differential in this root");
        }
    }

    /** The list {f, q, n, v, y, b} of {@link Pullbacks#pullback}. */
    Term inFunction() {
        int n = form.index;
        Factored whole = Factored.constant(field.one());
        Factored inside = whole;
        List<Term> factors = new ArrayList<>();
        UniPoly radicand = UniPoly.constant(field.one());
        for (Value value : values) {
            whole = whole.multiply(value.inX.pow(Math.floorDiv(value.order, n)));
            factors.add(Terms.power(value.poly.toTerm(places.x), Rat.of(Math.floorDiv(value.order, n))));
            inside = inside.multiply(value.inX.pow(Math.floorMod(value.order, n)));
            radicand = radicand.multiply(value.poly.pow(Math.floorMod(value.order, n)));
        }
        // The integrand is w times the rational factor, and y is w times this cofactor.
        Factored cofactor = form.rational.divide(slope).divide(whole);
        Factored scale =
                cofactor.withoutConstant().pow(n).multiply(form.radicand).divide(inside);
        require(scale.isConstant());
        factors.add(cofactor.constant().toShortTerm());
        return Terms.list(
                Terms.times(factors),
                radicand.multiply(scale.constant()).toTerm(places.x),
                Rat.of(n),
                Terms.divide(top.toTerm(places.x), places.toTerm(below)),
                form.toTerm(1, cofactor.withoutConstant()),
                Rat.of(branchPoints()));
    }
}
