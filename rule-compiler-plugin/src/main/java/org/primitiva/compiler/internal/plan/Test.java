package org.primitiva.compiler.internal.plan;

import java.util.List;
import org.primitiva.link.Term;

/** A question that the decision tree asks of the integrand. Each is one method of {@code Search}. */
public sealed interface Test {
    record IsAlgebraic() implements Test {}

    record Has(String trait) implements Test {}

    /** Of powers, only one whose exponent is no integer counts. */
    record Contains(String function) implements Test {}

    /** The kernels are sorted, so that equal tests are equal. */
    record HasFactor(List<String> kernels) implements Test {}

    record OnlyFactors(List<String> kernels) implements Test {}

    record HasExponent(Term exponent) implements Test {}
}
