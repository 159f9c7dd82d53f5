package org.primitiva.internal.integrate.algebraic;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** The terms that a reduction has integrated: each a polynomial times powers of the kernels times the radicals. */
final class AlgebraicPart {
    private final PowerProduct product;
    private final List<UniPoly> coefficients = new ArrayList<>();
    private final List<int[]> shifts = new ArrayList<>();

    AlgebraicPart(PowerProduct product) {
        this.product = product;
    }

    static boolean isNumeric(UniPoly poly) {
        for (int k = 0; k <= poly.degree(); k++) {
            if (!poly.coefficient(k).isRational()) {
                return false;
            }
        }
        return true;
    }

    void add(UniPoly coefficient, int[] powers) {
        if (!coefficient.isZero()) {
            coefficients.add(product.coordinate().overSlope(coefficient));
            shifts.add(powers);
        }
    }

    /** The sum as it stands, or as one quotient if that is cheap to find and shorter. */
    Term toTerm() {
        List<Term> terms = new ArrayList<>();
        for (int k = 0; k < coefficients.size(); k++) {
            Deadline.check();
            terms.add(product.toTerm(coefficients.get(k), shifts.get(k)));
        }
        Term sum = Terms.plus(terms);
        return terms.size() > 1 && isWorthCollecting() ? Simplifier.shorter(sum, collected()) : sum;
    }

    /** With few parameters, multiplying out gives little more than one term for each power of x. */
    private boolean isWorthCollecting() {
        return product.parameterCount() <= 2 && coefficients.size() <= 60;
    }

    private Term collected() {
        int[] lowest = shifts.get(0).clone();
        for (int[] powers : shifts) {
            for (int i = 0; i < lowest.length; i++) {
                lowest[i] = Math.min(lowest[i], powers[i]);
            }
        }
        List<UniPoly> parts = new ArrayList<>();
        for (int k = 0; k < coefficients.size(); k++) {
            UniPoly part = coefficients.get(k);
            for (int i = 0; i < lowest.length; i++) {
                int count = shifts.get(k)[i] - lowest[i];
                part = count == 0 ? part : part.multiply(product.kernel(i).pow(count));
            }
            parts.add(part);
        }
        return product.toCancelledTerm(UniPoly.sum(product.field, parts), lowest);
    }
}
