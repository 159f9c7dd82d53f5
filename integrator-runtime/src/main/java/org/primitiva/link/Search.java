package org.primitiva.link;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.Internal;
import org.primitiva.internal.engine.Kernels;
import org.primitiva.internal.engine.Traits;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Undefined;

/**
 * One walk down a decision tree. It sums up the integrand's factors once, so that each test of the tree is a bit
 * operation. A test may pass for a rule that cannot match, but never fails for one that can. Masks are made from names
 * at run time, so generated code does not depend on the bits.
 */
public final class Search {
    private final Term integrand;
    private final Term variable;
    private final Context context;
    private final boolean algebraic;
    private final long traits;
    private int factorCount;
    private long kernels;
    private long exponents;
    private @Nullable Rule rule;
    private @Nullable Term result;

    /** For the engine. */
    @Internal
    public Search(Term integrand, Term variable, Context context) {
        this.integrand = integrand;
        this.variable = variable;
        this.context = context;
        for (int i = 0; i < (integrand.isTimes() ? integrand.size() : 1); i++) {
            Term factor = integrand.isTimes() ? integrand.arg(i) : integrand;
            if (!factor.freeOf(variable)) {
                factorCount++;
                kernels |= Kernels.of(factor, variable);
            }
            exponents |= exponent(factor.exponent());
        }
        algebraic = Structure.algebraicQ(integrand, variable);
        traits = Traits.of(integrand, variable, algebraic);
    }

    /** The mask for {@link #hasFactor} and {@link #onlyFactors}, from names of functions or of algebraic shapes. */
    public static long kernels(String... names) {
        long mask = 0;
        for (String name : names) {
            mask |= Kernels.named(name);
        }
        return mask;
    }

    /** The mask for {@link #contains}. */
    public static long function(String name) {
        Kind kind = Kind.named(name);
        return (kind == null ? Kind.OTHER : kind).bit();
    }

    /** The mask for {@link #has}, from the name of a trait of a whole integrand, such as {@code rational}. */
    public static long trait(String name) {
        return Traits.named(name);
    }

    /** Whether the integrand has the trait. */
    public boolean has(long trait) {
        return (traits & trait) != 0;
    }

    /** The mask for {@link #hasExponent}. */
    public static long exponent(Term exponent) {
        return 1L << (exponent.hashCode() * 0x9E3779B1 >>> 26);
    }

    /** The number of factors that hold the variable. */
    public int factorCount() {
        return factorCount;
    }

    /** Whether the variable occurs under sums, products and powers with constant exponents only. */
    public boolean isAlgebraic() {
        return algebraic;
    }

    /** Whether the function occurs anywhere in the integrand. A power counts only if its exponent is no integer. */
    public boolean contains(long function) {
        return integrand.contains(function);
    }

    /** Whether some factor is built on one of the kernels. */
    public boolean hasFactor(long mask) {
        return (kernels & mask) != 0;
    }

    /** Whether every factor that holds the variable is built on one of the kernels. */
    public boolean onlyFactors(long mask) {
        return (kernels & ~mask) == 0;
    }

    /** Whether some factor has the exponent. */
    public boolean hasExponent(long mask) {
        return (exponents & mask) != 0;
    }

    /** Tries a rule, and keeps its result if it applies. A rule that divides by zero does not apply. */
    public boolean tries(Rule candidate) {
        context.reach(candidate);
        try {
            result = candidate.apply(integrand, variable, context);
        } catch (Undefined | Control.Thrown failure) {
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
