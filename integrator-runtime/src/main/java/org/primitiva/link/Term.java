package org.primitiva.link;

import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.Internal;
import org.primitiva.internal.syntax.WolframPrinter;

/**
 * An immutable expression in canonical form: a number, a symbol, or a head applied to arguments. Two terms are equal
 * exactly when they have the same structure. Build them with {@link Terms}.
 */
public abstract class Term {
    private static final Term[] NONE = {};

    /** Terms share parts, so a walk over one can take exponential time. Each step into one this large is clocked. */
    private static final int CLOCKED_TO_WALK = 200_000;

    private final Kind kind;
    private final Term[] args;
    private final int orderKey;
    private final int hash;
    private final int leafCount;
    private final long symbolMask;
    private final long kindMask;

    /** For the runtime's own atoms. */
    @Internal
    protected Term(Kind kind, int orderKey, int hash, int leafCount, long symbolMask) {
        this(kind, NONE, orderKey, hash, leafCount, symbolMask, 0);
    }

    /** For the runtime's own calls. The arguments are held here so that reading them is no virtual call. */
    @Internal
    protected Term(Kind kind, Term[] args, int orderKey, int hash, int leafCount, long symbolMask, long kindMask) {
        this.args = args;
        this.orderKey = orderKey;
        this.kind = kind;
        this.hash = hash;
        this.leafCount = leafCount;
        this.symbolMask = symbolMask;
        this.kindMask = kindMask;
    }

    /** The head: {@code Plus} for a sum, {@code Sin} for a sine, {@code Integer} or {@code Symbol} for such atoms. */
    public abstract Term head();

    /** The number of arguments, which is 0 for an atom. */
    public final int size() {
        return args.length;
    }

    /** The argument at an index that counts from 0. */
    public final Term arg(int index) {
        if (leafCount > CLOCKED_TO_WALK) {
            Deadline.check();
        }
        return args[index];
    }

    /** A new array of the arguments. */
    public final Term[] args() {
        if (leafCount > CLOCKED_TO_WALK) {
            Deadline.check();
        }
        Term[] copy = new Term[args.length];
        System.arraycopy(args, 0, copy, 0, copy.length);
        return copy;
    }

    /** Whether this is a sum of two or more terms. */
    public final boolean isPlus() {
        return kind == Kind.PLUS;
    }

    /** Whether this is a product of two or more factors. */
    public final boolean isTimes() {
        return kind == Kind.TIMES;
    }

    /** Whether this is a power. */
    public final boolean isPower() {
        return kind == Kind.POWER;
    }

    /** The base of a power, or else the term itself. */
    public final Term base() {
        return kind == Kind.POWER ? args[0] : this;
    }

    /** The exponent of a power, or else 1. */
    public final Term exponent() {
        return kind == Kind.POWER ? args[1] : Rat.ONE;
    }

    /** Whether no part of this term equals the given one. For a one-letter symbol this takes constant time. */
    public final boolean freeOf(Term part) {
        return (symbolMask & part.symbolMask) != part.symbolMask || (!part.hasOwnBit() && lacks(part));
    }

    private boolean hasOwnBit() {
        return kind == Kind.SYMBOL && (symbolMask & Sym.SHARED_BITS) == 0;
    }

    private boolean lacks(Term part) {
        // Parts are shared, so a term that was quick to build can take for ever to walk.
        Deadline.checkAmong(leafCount() >> 4);
        if (equals(part)) {
            return false;
        }
        for (int i = 0; i < size(); i++) {
            if (!arg(i).freeOf(part)) {
                return false;
            }
        }
        return kind != Kind.OTHER || head().freeOf(part);
    }

    /** The size as Wolfram's LeafCount gives it. It saturates at a billion. */
    public final int leafCount() {
        return leafCount;
    }

    /** What sort of atom this is, or which known function it applies. */
    @Internal
    public final Kind kind() {
        return kind;
    }

    /** Settles most comparisons of terms at once; see {@code Order}. */
    @Internal
    public final int orderKey() {
        return orderKey;
    }

    /** Whether any function of the mask, a union of {@link Kind#bit}s, occurs in this term. */
    @Internal
    public final boolean contains(long kinds) {
        return (kindMask & kinds) != 0;
    }

    /** The union of the bits of all functions in this term. */
    @Internal
    public final long kindMask() {
        return kindMask;
    }

    /** The union of the bits of all symbols in this term; 0 if it has none. */
    @Internal
    public final long symbolMask() {
        return symbolMask;
    }

    @Override
    public abstract boolean equals(Object other);

    @Override
    public final int hashCode() {
        return hash;
    }

    /** Wolfram syntax that parses back to this term. */
    @Override
    public final String toString() {
        return WolframPrinter.print(this);
    }
}
