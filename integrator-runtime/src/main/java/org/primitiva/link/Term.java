package org.primitiva.link;

import org.primitiva.internal.Internal;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.syntax.WolframPrinter;

/**
 * An immutable expression in canonical form: a number, a symbol, or a head applied to arguments. Two terms are equal
 * exactly when they have the same structure. Build them with {@link Terms}.
 */
public abstract class Term {
    private final Kind kind;
    private final int hash;
    private final int leafCount;
    private final long symbolMask;
    private final long kindMask;

    /** For the runtime's own subclasses. */
    @Internal
    protected Term(Kind kind, int hash, int leafCount, long symbolMask, long kindMask) {
        this.kind = kind;
        this.hash = hash;
        this.leafCount = leafCount;
        this.symbolMask = symbolMask;
        this.kindMask = kindMask;
    }

    /** The head: {@code Plus} for a sum, {@code Sin} for a sine, {@code Integer} or {@code Symbol} for such atoms. */
    public abstract Term head();

    /** The number of arguments, which is 0 for an atom. */
    public int size() {
        return 0;
    }

    /** The argument at an index that counts from 0. */
    public Term arg(int index) {
        throw new IndexOutOfBoundsException(index);
    }

    /** A new array of the arguments. */
    public final Term[] args() {
        Term[] copy = new Term[size()];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = arg(i);
        }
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
        return kind == Kind.POWER ? arg(0) : this;
    }

    /** The exponent of a power, or else 1. */
    public final Term exponent() {
        return kind == Kind.POWER ? arg(1) : Rat.ONE;
    }

    /** Whether no part of this term equals the given one. For a one-letter symbol this takes constant time. */
    public final boolean freeOf(Term part) {
        if ((symbolMask & part.symbolMask) != part.symbolMask) {
            return true;
        }
        if ((part.kind == Kind.SYMBOL && (part.symbolMask & Sym.SHARED_BITS) == 0) || equals(part)) {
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
