package org.primitiva.internal.integrate.pullback;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.RationalFunction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.algebra.poly.ModularPoly;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** The irreducible polynomials in x that a computation has met, numbered from 0, which is x itself. */
final class Places {
    final Field field;
    final Term x;
    private final List<UniPoly> polys = new ArrayList<>();
    private final List<ModularPoly> images = new ArrayList<>();

    Places(Field field, Term x) {
        this.field = field;
        this.x = x;
        polys.add(UniPoly.monomial(field.one(), 1));
        images.add(Images.X);
    }

    int size() {
        return polys.size();
    }

    UniPoly poly(int place) {
        return polys.get(place);
    }

    /** The image made monic. */
    ModularPoly image(int place) {
        return images.get(place);
    }

    /** A rational function of x, whose factors become places. */
    Factored factor(Term term) {
        RationalFunction inverse = RationalFunction.of(field, Terms.reciprocal(term), x);
        Factored product = Factored.constant(inverse.constant());
        for (int i = 0; i < inverse.size(); i++) {
            // Only the bases of a denominator are known to be irreducible.
            UniPoly base = inverse.base(i);
            product = product.multiply(
                    (inverse.exponent(i) < 0 ? irreducible(base) : factor(base)).pow(inverse.exponent(i)));
        }
        return product.pow(-1);
    }

    /** A polynomial other than zero. The known places are tried as divisors before anything is factored. */
    Factored factor(UniPoly poly) {
        UniPoly rest = poly;
        ModularPoly image = Images.of(poly);
        Factored product = Factored.constant(field.one());
        for (int place = 0; place < size(); place++) {
            ModularPoly quotient = image.exactQuotient(image(place));
            while (quotient != null) {
                rest = exactQuotient(rest, place);
                product = product.multiply(Factored.place(field, place));
                image = quotient;
                quotient = image.exactQuotient(image(place));
            }
        }
        return product.multiply(rest.degree() == 0 ? Factored.constant(rest.leading()) : factor(rest.toTerm(x)));
    }

    private Factored irreducible(UniPoly poly) {
        ModularPoly image = Images.of(poly).monic();
        for (int place = 0; place < size(); place++) {
            if (image.isProportionalTo(image(place))) {
                return Factored.place(field, place)
                        .multiply(Factored.constant(exactQuotient(poly, place).leading()));
            }
        }
        polys.add(poly);
        images.add(image);
        return Factored.place(field, size() - 1);
    }

    private UniPoly exactQuotient(UniPoly poly, int place) {
        UniPoly[] division = poly.divide(poly(place));
        if (!division[1].isZero()) {
            throw new Undefined("a divisor modulo the prime only");
        }
        return division[0];
    }

    /** The product of the places whose exponents have this sign, multiplied out and without the constant. */
    UniPoly side(Factored product, int sign) {
        UniPoly side = UniPoly.constant(field.one());
        for (int place = 0; place < size(); place++) {
            if (sign * product.exponent(place) > 0) {
                side = side.multiply(poly(place).pow(sign * product.exponent(place)));
            }
        }
        return side;
    }

    int degree(Factored product) {
        int degree = 0;
        for (int place = 0; place < size(); place++) {
            degree += product.exponent(place) * poly(place).degree();
        }
        return degree;
    }

    /** The shorter of the factored form and the one with numerator and denominator multiplied out. */
    Term toTerm(Factored product) {
        return Terms.times(product.constant().toShortTerm(), Terms.divide(sideTerm(product, 1), sideTerm(product, -1)));
    }

    private Term sideTerm(Factored product, int sign) {
        List<Term> factors = new ArrayList<>();
        int simple = 0;
        for (int place = 0; place < size(); place++) {
            int exponent = sign * product.exponent(place);
            if (exponent > 0) {
                factors.add(Terms.power(poly(place).toTerm(x), Terms.integer(exponent)));
                simple += exponent == 1 ? 1 : 0;
            }
        }
        Term factored = Terms.times(factors);
        if (simple < 2) {
            return factored;
        }
        Term expanded = side(product, sign).toTerm(x);
        return expanded.leafCount() < factored.leafCount() ? expanded : factored;
    }
}
