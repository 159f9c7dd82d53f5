package org.primitiva.link;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Arguments;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.support.Deadline;

/** How generated matchers take terms apart. Any term counts as a sum of one term, and as a product of one factor. */
public final class Match {
    private static final int CLOCKED_STRIDE = 8;

    private Match() {}

    /** Whether a loop over operands goes on. Such loops nest, so a long one looks at the clock. */
    public static boolean within(int index, Term[] operands) {
        if (index % CLOCKED_STRIDE == CLOCKED_STRIDE - 1) {
            Deadline.check();
        }
        return index < operands.length;
    }

    public static Term[] terms(Term sum) {
        return Parts.terms(sum);
    }

    public static Term[] factors(Term product) {
        return Parts.factors(product);
    }

    /** The one term that holds x; null if there are more or none. */
    public static @Nullable Term variableTerm(Term sum, Term x) {
        return Parts.onlyOperand(Kind.PLUS, sum, x);
    }

    /** The one factor that holds x; null if there are more or none. */
    public static @Nullable Term variableFactor(Term product, Term x) {
        return Parts.onlyOperand(Kind.TIMES, product, x);
    }

    public static Term constantTerms(Term sum, Term x) {
        return Parts.constantTerms(sum, x);
    }

    public static Term constantFactors(Term product, Term x) {
        return Parts.constantFactors(product, x);
    }

    /** The operands but for those at the given distinct indices. */
    public static Term[] without(Term[] operands, int... taken) {
        return Arguments.without(operands, taken);
    }

    /** The sum of some terms of one sum, in their order. */
    public static Term sum(Term[] terms) {
        return Parts.rejoin(Kind.PLUS, terms);
    }

    /** The product of some factors of one product, in their order. */
    public static Term product(Term[] factors) {
        return Parts.rejoin(Kind.TIMES, factors);
    }

    /** What a sequence pattern binds: one argument itself, or any other number of them as a {@code Sequence}. */
    public static Term sequence(Term[] args, int from, int to) {
        return Arguments.sequence(args, from, to);
    }

    /** Whether each argument of a sequence has the head. */
    public static boolean allHave(Term head, Term sequence) {
        return Arguments.allHave(head, sequence);
    }

    public static boolean isCall(Term term) {
        return Parts.isCall(term);
    }

    /** The arguments of a call, the two parts of a fraction or of a complex number, and nothing for other atoms. */
    public static Term[] parts(Term term) {
        return Parts.ofAnyHead(term);
    }
}
