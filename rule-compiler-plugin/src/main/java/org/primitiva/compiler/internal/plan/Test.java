package org.primitiva.compiler.internal.plan;

import java.util.List;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.Declarations;

/** A question that the decision tree asks of the integrand. Each is one method of {@code Search}. */
public sealed interface Test {
    record Has(String trait) implements Test {}

    /** One of the functions, which are sorted. Of powers, only one whose exponent is no integer counts. */
    record Contains(List<String> functions) implements Test {
        static Contains of(long kinds) {
            return new Contains(Declarations.all().stream()
                    .filter(function -> function.kind().in(kinds))
                    .map(Declaration::headName)
                    .sorted()
                    .toList());
        }
    }

    record AtLeast(int count, Factor factor) implements Test {}

    record AllBut(int count, Factor factor) implements Test {}
}
