package org.primitiva.link;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.engine.Outline;
import org.primitiva.internal.engine.Traits;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Internal;

/**
 * One walk down a decision tree. It sums up the integrand's factors once, so that each test of the tree is a few bit
 * operations. A test may pass for a rule that cannot match, but never fails for one that can.
 */
public final class Search {
    /** The mask for {@link #atLeast} and {@link #allBut} of a factor that is built on any function, or on none. */
    public static final long ANY = -1;

    private final Term integrand;
    private final Term variable;
    private final Context context;
    private @Nullable Outline outline;
    private @Nullable Rule rule;
    private @Nullable Term result;

    /** For the engine. The variable of a definite integral is its range. */
    @Internal
    public Search(Term integrand, Term variable, Context context) {
        this.integrand = integrand;
        this.variable = variable;
        this.context = context;
    }

    /** The mask of some functions, by their names. */
    public static long functions(String... names) {
        long mask = 0;
        for (String name : names) {
            Kind kind = Kind.named(name);
            mask |= (kind == null ? Kind.OTHER : kind).bit();
        }
        return mask;
    }

    /** The mask for {@link #has}, from the name of a trait of a whole integrand, such as {@code rational}. */
    public static long trait(String name) {
        return Traits.named(name);
    }

    /** Whether the integrand has the trait. */
    public boolean has(long trait) {
        return (outline().traits() & trait) != 0;
    }

    /** The number of factors that hold the variable. */
    public int factorCount() {
        return outline().factorCount();
    }

    /** Whether one of the functions occurs in the integrand. A power counts only if its exponent is no integer. */
    public boolean contains(long functions) {
        return integrand.contains(functions);
    }

    /**
     * Whether so many factors fit a description that the rule compiler wrote.
     *
     * @param functions those that the factor may be built on, under constant exponents, terms and factors
     * @param outer the shapes that its base and exponent must not have
     * @param inner the shapes that it and its deeper parts must not have
     */
    public boolean atLeast(int count, long functions, long outer, long inner) {
        return outline().count(functions, outer, inner) >= count;
    }

    /** Whether at most so many factors do not fit such a description. */
    public boolean allBut(int count, long functions, long outer, long inner) {
        return atLeast(outline().size() - count, functions, outer, inner);
    }

    private Outline outline() {
        Outline known = outline;
        if (known == null) {
            known = new Outline(integrand, variable.kind() == Kind.LIST ? variable.arg(0) : variable);
            outline = known;
        }
        return known;
    }

    /** Tries a rule, and keeps its result if it applies. A rule that divides by zero does not apply. */
    public boolean tries(Rule candidate) {
        context.reach(candidate);
        boolean definite = variable.kind() == Kind.LIST;
        if (definite) {
            context.reachDefinite();
        }
        try {
            result = candidate.apply(integrand, variable, context);
            if (result != null && definite && !context.accepts(candidate, result)) {
                result = null;
            }
        } catch (Undefined failure) {
            context.reject(String.valueOf(failure.getMessage()));
            result = null;
        }
        rule = result == null ? null : candidate;
        return result != null;
    }

    /** The rule that applied, or null. */
    @Internal
    public @Nullable Rule rule() {
        return rule;
    }

    /** What that rule gave, or null. */
    @Internal
    public @Nullable Term result() {
        return result;
    }
}
