package org.primitiva.internal.notation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.syntax.SyntaxError;

/** The variable and the bounds of one integral, as far as the text has named them. What is said twice must agree. */
final class Range {
    @Nullable
    Token variable;

    List<Token> lower = List.of();
    List<Token> upper = List.of();

    boolean isEmpty() {
        return variable == null && lower.isEmpty();
    }

    void name(Token name) {
        if (!name.isSymbol() || (variable != null && !variable.is(name.text))) {
            throw new SyntaxError(
                    variable == null ? "expected the variable here" : "the text names two variables", name.start);
        }
        variable = name;
    }

    /** Either bound may start with the variable, as in {@code x = 0}. */
    void bound(List<Token> from, List<Token> to, Token place) {
        if (!lower.isEmpty()) {
            throw new SyntaxError("the bounds are given twice", place.start);
        }
        lower = withoutVariable(from);
        upper = withoutVariable(to);
        if (lower.isEmpty() || upper.isEmpty()) {
            throw new SyntaxError("expected two bounds and an integrand, as in int_0^1 x dx", place.start);
        }
    }

    private List<Token> withoutVariable(List<Token> bound) {
        if (bound.size() < 2 || !bound.get(1).is("=")) {
            return bound;
        }
        name(bound.get(0));
        return bound.subList(2, bound.size());
    }
}
