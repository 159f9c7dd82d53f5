package org.primitiva.link;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.Builtin;
import org.primitiva.internal.Deadline;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;

/** What the loops and jumps of rule text need at run time. */
public final class Control {
    private static final int MAX_COUNT = 1_000_000;

    private Control() {}

    /** Ends the integration if its time is up. */
    public static void tick() {
        Deadline.check();
    }

    /** The values of the iterator {@code {k, last}}: a list's items, or else 1 to last. */
    public static Term[] range(Term last) {
        return last instanceof Rat ? range(Rat.ONE, last, Rat.ONE) : Lists.items(last);
    }

    /** The values of the iterator {@code {k, first, last, step}}. */
    public static Term[] range(Term first, Term last, Term step) {
        if (!(Terms.divide(Terms.subtract(last, first), step) instanceof Rat steps)
                || steps.compareTo(Rat.of(MAX_COUNT)) > 0) {
            throw new Undefined("a loop has no known end within " + MAX_COUNT + " turns");
        }
        List<Term> values = new ArrayList<>();
        for (int i = 0; i <= steps.floor().intValue(); i++) {
            values.add(Terms.plus(first, Terms.times(Rat.of(i), step)));
        }
        return values.toArray(new Term[0]);
    }

    /** The term's head applied to other arguments; an atom stays as it is. */
    public static Term withArgs(Term term, List<Term> args) {
        return Match.isCall(term) ? Terms.call(term.head(), args.toArray(new Term[0])) : term;
    }

    /** The value of a helper function, or null if none of its definitions matched and the call stayed as it was. */
    public static @Nullable Term evaluated(Term value, String helper) {
        return value.head().equals(Terms.symbol(helper)) ? null : value;
    }

    /** Carries the value of {@code Throw} to the nearest {@code Catch}. */
    public static final class Thrown extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient Term value;

        Thrown(Term value) {
            super("Throw without Catch", null, false, false);
            this.value = value;
        }

        public Term value() {
            return value;
        }
    }

    /** Leaves the nearest enclosing {@code Catch}, which gives the value. */
    @Builtin("Throw")
    public static Term raise(Term value) {
        throw new Thrown(value);
    }
}
