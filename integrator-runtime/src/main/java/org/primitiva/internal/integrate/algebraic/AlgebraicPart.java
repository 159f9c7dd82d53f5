package org.primitiva.internal.integrate.algebraic;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.integrate.rational.HermiteReduction.Part;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** The terms that a reduction has integrated: each a polynomial times powers of the kernels times the radicals. */
final class AlgebraicPart {
    private final PowerProduct product;
    private final List<Part> parts;

    AlgebraicPart(PowerProduct product, List<Part> parts) {
        this.product = product;
        this.parts = parts;
    }

    /** The sum as it stands, or as one quotient if that is cheap to find and shorter. */
    Term toTerm() {
        List<Term> terms = new ArrayList<>();
        for (Part part : parts) {
            Deadline.check();
            terms.add(product.toTerm(product.coordinate().overSlope(part.coefficient()), part.shifts()));
        }
        Term sum = Terms.plus(terms);
        return terms.size() > 1 && isWorthCollecting() ? Simplifier.shorter(sum, collected()) : sum;
    }

    /** With few parameters, multiplying out gives little more than one term for each power of x. */
    private boolean isWorthCollecting() {
        return product.parameterCount() <= 2 && parts.size() <= 60;
    }

    private Term collected() {
        int[] lowest = parts.get(0).shifts().clone();
        for (Part part : parts) {
            for (int i = 0; i < lowest.length; i++) {
                lowest[i] = Math.min(lowest[i], part.shifts()[i]);
            }
        }
        List<UniPoly> numerators = new ArrayList<>();
        for (Part part : parts) {
            UniPoly numerator = product.coordinate().overSlope(part.coefficient());
            for (int i = 0; i < lowest.length; i++) {
                int count = part.shifts()[i] - lowest[i];
                numerator = count == 0
                        ? numerator
                        : numerator.multiply(product.kernel(i).pow(count));
            }
            numerators.add(numerator);
        }
        return product.toCancelledTerm(UniPoly.sum(product.field, numerators), lowest);
    }
}
