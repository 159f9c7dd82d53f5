package org.primitiva.internal.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Drives {@code /.}: it offers each part of a term, outermost first, and does not look inside a part once replaced. */
public final class Replacement {
    private final Deque<Frame> open = new ArrayDeque<>();
    private Term current;
    private boolean started;
    private boolean replaced;

    public Replacement(Term term) {
        current = term;
    }

    /** Moves to the next part, and says whether there is one. */
    public boolean next() {
        Deadline.check();
        if (!started) {
            started = true;
            return true;
        }
        if (!replaced && current.size() > 0) {
            open.push(new Frame(current));
            current = current.arg(0);
            return true;
        }
        replaced = false;
        for (Frame frame = open.peek(); frame != null; frame = open.peek()) {
            frame.changed |= frame.args[frame.index] != current;
            frame.args[frame.index++] = current;
            if (frame.index < frame.args.length) {
                current = frame.args[frame.index];
                return true;
            }
            open.pop();
            current = frame.changed ? Functions.withArgs(frame.call, frame.args) : frame.call;
        }
        return false;
    }

    /** The part on offer; after the last one, the whole result. */
    public Term current() {
        return current;
    }

    public void replace(Term replacement) {
        current = replacement;
        replaced = true;
    }

    private static final class Frame {
        private final Term call;
        private final Term[] args;
        private int index;
        private boolean changed;

        Frame(Term call) {
            this.call = call;
            this.args = call.args();
        }
    }
}
