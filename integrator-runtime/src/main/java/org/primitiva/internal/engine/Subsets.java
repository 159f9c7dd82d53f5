package org.primitiva.internal.engine;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Goes through the ways to give some operands of a sum or product to one pattern variable, and the rest to others. */
public final class Subsets {
    private final Term[] operands;
    private final int[] eligible;
    private final int lastSize;
    private final int step;
    private final boolean thenNone;
    private int eligibleCount;
    private int size;
    private int[] chosen = {};
    private boolean started;

    /** Without x, any operands, in rising numbers. With it, those that are free of x, in falling numbers. */
    public Subsets(Term[] operands, boolean thenNone, @Nullable Term x) {
        this.operands = operands;
        this.thenNone = thenNone;
        eligible = new int[operands.length];
        for (int i = 0; i < operands.length; i++) {
            if (x == null || operands[i].freeOf(x)) {
                eligible[eligibleCount++] = i;
            }
        }
        size = x == null ? 1 : eligibleCount;
        lastSize = x == null ? eligibleCount : 1;
        step = x == null ? 1 : -1;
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
        while (place >= 0 && chosen[place] == eligibleCount - size + place) {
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
