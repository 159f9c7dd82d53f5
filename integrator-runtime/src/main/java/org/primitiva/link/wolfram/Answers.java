package org.primitiva.link.wolfram;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Context;
import org.primitiva.link.Rule;
import org.primitiva.link.Term;

/** Keeps what has a meaning only inside a listing out of answers. */
public final class Answers {
    /** Tried after the rules of a listing that keeps sin apart from Sin, so that no other rule set meets sin. */
    public static final Rule ACTIVATION = new Activation();

    private static final List<Kind> CIRCULAR =
            Arrays.asList(Kind.SIN, Kind.COS, Kind.TAN, Kind.COT, Kind.SEC, Kind.CSC);
    private static final List<String> NO_VALUES =
            Arrays.asList("Indeterminate", "ComplexInfinity", "$Aborted", "$Failed");

    private Answers() {}

    /** The result itself. The rule does not apply if it holds an approximate number, or a symbol for a failure. */
    @Builtin(value = "requireExact", patient = true)
    public static Term requireExact(Term result) {
        for (String name : NO_VALUES) {
            if (!result.freeOf(Sym.of(name))) {
                throw new Undefined("the result holds " + name);
            }
        }
        if (!NumberFunctions.exact(result).equals(result)) {
            throw new Undefined("the result holds an approximate number");
        }
        return result;
    }

    /** With Sin for sin and so on, but for the integrands, which go back to the listing as they are. */
    @Builtin(value = "activatedResult", patient = true)
    public static Term activatedResult(Term result) {
        return activated(result, false);
    }

    /** With Sin for sin and so on, everywhere. */
    @Builtin("activated")
    public static Term activated(Term u) {
        return activated(u, true);
    }

    private static Term activated(Term u, boolean integrands) {
        if (!u.contains(Kind.OTHER.bit()) || (u.kind() == Kind.INT && !integrands)) {
            return u;
        }
        Term inner = Trees.mapArgs(u, arg -> activated(arg, integrands));
        for (int i = 0; inner.kind() == Kind.OTHER && i < CIRCULAR.size(); i++) {
            Sym inert = Sym.of(CIRCULAR.get(i).wolframName().toLowerCase(Locale.ROOT));
            if (inner.head().equals(inert)) {
                return Functions.call(CIRCULAR.get(i), inner.args());
            }
            if (!inner.head().freeOf(inert)) {
                throw new Undefined(inert + " is inert, and has no derivative");
            }
        }
        return inner;
    }

    private static final class Activation extends Rule {
        Activation() {
            super("activation", "Write the inert functions as the circular ones.", "", "");
        }

        @Override
        public @Nullable Term apply(Term integrand, Term variable, Context context) {
            Term active = activated(integrand);
            return active.equals(integrand) ? null : Functions.call(Kind.INT, active, variable);
        }
    }
}
