package org.primitiva.link;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Arguments;
import org.primitiva.internal.expr.Arithmetic;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Deadline;

/** What the loops and jumps of rule text need at run time. */
public final class Control {
    private Control() {}

    /** Ends the integration if its time is up. */
    public static void tick() {
        Deadline.tick();
    }

    /** The values of the iterator {@code {k, last}}: a list's items, or else 1 to last. */
    public static Term[] range(Term last) {
        return last instanceof Rat ? range(Rat.ONE, last, Rat.ONE) : Arguments.items(last);
    }

    /** The values of the iterator {@code {k, first, last, step}}. */
    public static Term[] range(Term first, Term last, Term step) {
        return Arithmetic.range(first, last, step);
    }

    /** The term's head applied to other arguments; an atom stays as it is. */
    public static Term withArgs(Term term, List<Term> args) {
        return Arguments.replaced(term, args);
    }

    /** What to throw where a value does not fit the shape that takes it apart. The rule then does not apply. */
    public static RuntimeException misfit(String expected) {
        return new Undefined(expected);
    }

    /** The value of a helper function, or null if none of its definitions matched and the call stayed as it was. */
    public static @Nullable Term evaluated(Term value, String helper) {
        return value.head().equals(Terms.symbol(helper)) ? null : value;
    }

    /** Carries the value of {@code Throw} to the nearest {@code Catch}. Without one, the rule does not apply. */
    public static final class Thrown extends Undefined {
        private static final long serialVersionUID = 1;

        private final transient Term value;

        Thrown(Term value) {
            super("Throw without Catch");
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
