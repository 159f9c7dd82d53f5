package org.primitiva.internal.algebra.field;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.poly.Factoring;
import org.primitiva.internal.algebra.poly.Poly;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.numeric.Probe;

/** The irreducible polynomials that a field has met, by which it tries to divide every new one. */
final class Divisors {
    private final Field field;
    private final List<Factor> listed = new ArrayList<>();

    Divisors(Field field) {
        this.field = field;
    }

    /** Prepares a factor for a denominator. Throws {@link Undefined} if it is zero in disguise. */
    void admit(Factor factor) {
        if (!factor.listed && factor.split == null) {
            if (field.isEntangled(factor.poly) && Probe.isZero(Rendering.expanded(field, factor.poly))) {
                throw new Undefined("division by zero");
            }
            split(factor, true);
            if (factor.split == null) {
                list(factor);
            }
        }
    }

    void list(Factor factor) {
        factor.irreducible = true;
        if (!factor.listed) {
            factor.listed = true;
            listed.add(factor);
        }
    }

    /** The factor as a product, if it has been split or a listed polynomial divides it. */
    @Nullable
    Fraction knownSplit(Factor factor) {
        while (factor.split == null && factor.tried < listed.size()) {
            Factor divisor = listed.get(factor.tried++);
            Poly quotient = divisor == factor ? null : factor.poly.divide(divisor.poly);
            if (quotient != null) {
                Factor rest = field.factor(quotient);
                rest.tried = Math.max(rest.tried, factor.tried - 1);
                factor.split = new Fraction(field, divisor, 1).join(new Fraction(field, rest, 1), 1);
            }
        }
        return factor.split;
    }

    /** Finds the factors of a factor, all of them or those that quick tests show. */
    void split(Factor factor, boolean fully) {
        if (factor.irreducible || factor.numeric || (factor.resists && !fully) || knownSplit(factor) != null) {
            return;
        }
        Factoring factoring = new Factoring(fully);
        factoring.add(factor.poly);
        Fraction product = field.one();
        for (Poly poly : factoring.irreducible) {
            Factor part = field.factor(poly);
            part.irreducible = true;
            if (part != factor) {
                list(part);
            }
            product = product.join(new Fraction(field, part, 1), 1);
        }
        for (Poly poly : factoring.undecided) {
            Factor part = field.factor(poly);
            part.resists = true;
            product = product.join(new Fraction(field, part, 1), 1);
        }
        if (product.exponentOf(factor) == 0) {
            factor.split = product;
        }
    }
}
