package org.primitiva.compiler.internal.plan;

import java.util.Arrays;
import java.util.List;
import org.primitiva.internal.expr.Kind;

/** A question that the decision tree asks of the integrand. Each is one method of {@code Search}. */
public sealed interface Test {
    record Has(String trait) implements Test {}

    /** One of the functions, which are sorted. Of powers, only one whose exponent is no integer counts. */
    record Contains(List<String> functions) implements Test {
        static Contains of(long kinds) {
            return new Contains(Arrays.stream(Kind.values())
                    .filter(kind -> kind.in(kinds))
                    .map(Kind::wolframName)
                    .sorted()
                    .toList());
        }
    }

    record AtLeast(int count, Factor factor) implements Test {}

    record AllBut(int count, Factor factor) implements Test {}
}
