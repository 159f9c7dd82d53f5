package org.primitiva.internal.expr;

import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** A head applied to arguments. Only this package makes them, and only in canonical form. */
public final class Call extends Term {
    private static final int MAX_LEAF_COUNT = 1_000_000_000;

    /** Building a term of this size looks at the clock, so that no loop that builds large terms can overrun it. */
    private static final int CLOCKED_TO_BUILD = 2_000;

    /** So does one in 256 of the smaller ones. The hash picks them, since a counter would be shared between threads. */
    private static final int SAMPLE_SHIFT = 24;

    private static final int HASH_MIXER = 0x9E3779B9;

    private final Term head;

    private Call(Kind kind, Term head, Term[] args, int hash, int leafCount, long symbolMask, long kindMask) {
        super(kind, args, Order.callKey(kind, head, args), hash, leafCount, symbolMask, kindMask);
        this.head = head;
    }

    /** Takes over the array. The caller vouches that the result is canonical. */
    static Call raw(Kind kind, Term... args) {
        return raw(kind, Sym.of(kind), args);
    }

    static Call raw(Kind kind, Term head, Term[] args) {
        int hash = head.hashCode();
        long leaves = head.leafCount();
        long symbols = kind == Kind.OTHER ? head.symbolMask() : 0;
        long kinds = kind == Kind.POWER && args[1] instanceof Rat exponent && exponent.isInteger() ? 0 : kind.bit();
        for (Term arg : args) {
            hash = Integer.rotateLeft(hash, 7) * 31 + arg.hashCode();
            leaves += arg.leafCount();
            symbols |= arg.symbolMask();
            kinds |= arg.kindMask();
        }
        if (leaves > CLOCKED_TO_BUILD || (hash * HASH_MIXER) >>> SAMPLE_SHIFT == 0) {
            Deadline.check();
        }
        return new Call(kind, head, args, hash, (int) Math.min(leaves, MAX_LEAF_COUNT), symbols, kinds);
    }

    @Override
    public Term head() {
        return head;
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Call call
                        && hashCode() == call.hashCode()
                        && (head == call.head || head.equals(call.head))
                        && hasArgsOf(call));
    }

    private boolean hasArgsOf(Call other) {
        if (size() != other.size()) {
            return false;
        }
        for (int i = 0; i < size(); i++) {
            if (arg(i) != other.arg(i) && !arg(i).equals(other.arg(i))) {
                return false;
            }
        }
        return true;
    }
}
