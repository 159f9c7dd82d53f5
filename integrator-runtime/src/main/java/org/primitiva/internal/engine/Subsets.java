package org.primitiva.internal.engine;

import java.util.Arrays;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Goes through the ways to give some operands of a sum or product to one pattern variable, and the rest to others. */
public final class Subsets {
    private final Term[] operands;
    private final int[] eligible;
    private final int lastSize;
    private final int step;
    private final boolean thenNone;
    private int size;
    private int[] chosen = {};
    private boolean started;

    private Subsets(Term[] operands, int[] eligible, int firstSize, int lastSize, int step, boolean thenNone) {
        this.operands = operands;
        this.eligible = eligible;
        this.size = firstSize;
        this.lastSize = lastSize;
        this.step = step;
        this.thenNone = thenNone;
    }

    /** Any operands: one at a time first, then more. If the variable has a default, none comes last. */
    public static Subsets any(Term[] operands, boolean optional) {
        int[] all = new int[operands.length];
        for (int i = 0; i < all.length; i++) {
            all[i] = i;
        }
        return new Subsets(operands, all, 1, all.length, 1, optional);
    }

    /** Operands that are free of x: all of them first, then fewer. */
    public static Subsets constants(Term[] operands, boolean optional, Term x) {
        int[] free = new int[operands.length];
        int count = 0;
        for (int i = 0; i < operands.length; i++) {
            if (operands[i].freeOf(x)) {
                free[count++] = i;
            }
        }
        return new Subsets(operands, Arrays.copyOf(free, count), count, 1, -1, optional);
    }

    /** Moves to the next way, and says whether there is one. */
    public boolean next() {
        if (started) {
            Deadline.check();
            if (chosen.length == 0) {
                return false;
            }
            if (nextOfSameSize()) {
                return true;
            }
            size += step;
        }
        started = true;
        chosen = new int[(lastSize - size) * step < 0 ? 0 : size];
        for (int i = 0; i < chosen.length; i++) {
            chosen[i] = i;
        }
        return chosen.length > 0 || thenNone;
    }

    /** The operands that the variable gets. */
    public Term[] part() {
        Term[] part = new Term[chosen.length];
        for (int i = 0; i < part.length; i++) {
            part[i] = operands[eligible[chosen[i]]];
        }
        return part;
    }

    /** The other operands. */
    public Term[] rest() {
        Term[] rest = new Term[operands.length - chosen.length];
        int taken = 0;
        for (int i = 0; i < operands.length; i++) {
            if (taken < chosen.length && eligible[chosen[taken]] == i) {
                taken++;
            } else {
                rest[i - taken] = operands[i];
            }
        }
        return rest;
    }

    private boolean nextOfSameSize() {
        int place = size - 1;
        while (place >= 0 && chosen[place] == eligible.length - size + place) {
            place--;
        }
        if (place < 0) {
            return false;
        }
        chosen[place]++;
        for (int i = place + 1; i < size; i++) {
            chosen[i] = chosen[i - 1] + 1;
        }
        return true;
    }
}
