package org.primitiva.internal.engine;

import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sym;
import org.primitiva.link.Match;
import org.primitiva.link.Term;

/**
 * What a factor is built on, once constant exponents, constant terms and constant factors are peeled off. Those are
 * what a pattern's defaults can add or leave out, so a pattern and all that it matches agree on the kernel.
 */
public final class Kernels {
    /** The variable, as in {@code (a + b*x)^n}. */
    public static final String LINEAR = "linear";
    /** An inner power of the variable, as in {@code (a + b*x^2)^n}. */
    public static final String BINOMIAL = "binomial";
    /** A power whose exponent holds the variable. */
    public static final String EXPONENTIAL = "exponential";
    /** Several terms that hold the variable. */
    public static final String SUM = "sum";
    /** Several factors that hold the variable. */
    public static final String PRODUCT = "product";

    private static final int SHAPES = 5;
    private static final int FUNCTION_BITS = Long.SIZE - SHAPES;

    private Kernels() {}

    /** The bit of one of the shapes above, or of a function. Functions may share a bit. */
    public static long named(String name) {
        return switch (name) {
            case LINEAR -> 1;
            case BINOMIAL -> 2;
            case EXPONENTIAL -> 4;
            case SUM -> 8;
            case PRODUCT -> 16;
            default -> {
                Kind kind = Kind.named(name);
                yield functionBit(kind == null ? name.hashCode() : kind.ordinal());
            }
        };
    }

    /** The bit of a factor that holds x. */
    public static long of(Term factor, Term x) {
        boolean innerPower = false;
        Term part = factor;
        while (!part.equals(x)) {
            if (part.isPower()) {
                if (!part.exponent().freeOf(x)) {
                    return named(EXPONENTIAL);
                }
                innerPower |= part != factor;
                part = part.base();
            } else if (part.isPlus() || part.isTimes()) {
                Term only = part.isPlus() ? Match.variableTerm(part, x) : Match.variableFactor(part, x);
                if (only == null) {
                    return named(part.isPlus() ? SUM : PRODUCT);
                }
                part = only;
            } else {
                boolean unknown = part.kind() == Kind.OTHER && part.head() instanceof Sym;
                return unknown
                        ? named(((Sym) part.head()).name())
                        : functionBit(part.kind().ordinal());
            }
        }
        return named(innerPower ? BINOMIAL : LINEAR);
    }

    private static long functionBit(int key) {
        return 1L << (SHAPES + Math.floorMod(key, FUNCTION_BITS));
    }
}
