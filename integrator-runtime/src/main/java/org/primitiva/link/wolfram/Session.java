package org.primitiva.link.wolfram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import org.primitiva.internal.expr.Arithmetic;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Context;
import org.primitiva.link.Lists;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** What Wolfram's system keeps between evaluations. Here it lasts for one call of the integrator. */
public final class Session {
    // Reap and Quiet bind these. A listing's own globals start with $.
    private static final Term SOWN = Sym.string("sown");
    private static final Term QUIET = Sym.string("quiet");

    private static final String LOGGER = "org.primitiva.listing";
    private static final double NANOS_PER_SECOND = 1e9;

    private final Map<Term, Term> values = new HashMap<>();
    private int uniqueSymbols;

    /** Holds until it is closed. */
    public interface Scope extends AutoCloseable {
        @Override
        void close();
    }

    private Session() {}

    private static Session of(Context context) {
        return context.analyses().state(Session.class, Session::new);
    }

    /** The value of the global that the string names, or the initial one if none has been assigned. */
    @Builtin("globalValue")
    public static Term globalValue(Context context, Term name, Term initial) {
        return of(context).values.getOrDefault(name, initial);
    }

    @Builtin("setGlobal")
    public static Term setGlobal(Context context, Term name, Term value) {
        of(context).values.put(name, value);
        return value;
    }

    /** Gives the globals of a list the values of another, and their former ones back at the end. */
    public static Scope bind(Context context, Term names, Term bound) {
        Map<Term, Term> values = of(context).values;
        Term[] former = new Term[names.size()];
        for (int i = 0; i < former.length; i++) {
            former[i] = values.put(names.arg(i), bound.arg(i));
        }
        return () -> {
            for (int i = former.length - 1; i >= 0; i--) {
                Term value = former[i];
                values.compute(names.arg(i), (name, inner) -> value);
            }
        };
    }

    /** Ends the work after so many seconds, by an exception that is to be given to {@link #requireOwnLimit}. */
    public static Scope limit(Term seconds) {
        double allowed = seconds == Sym.INFINITY
                ? Double.MAX_VALUE
                : Arithmetic.rational(NumberFunctions.exact(seconds)).doubleValue();
        return Deadline.after((long) (Math.max(0, allowed) * NANOS_PER_SECOND))::close;
    }

    /** Throws on, unless the limit that has just been closed was the cause, and time is left outside it. */
    public static void requireOwnLimit(RuntimeException stop) {
        if (!(stop instanceof Deadline.Expired)) {
            throw stop;
        }
        Deadline.check();
    }

    @Builtin("Sow")
    public static Term sow(Context context, Term value) {
        return sow(context, value, Sym.of("None"));
    }

    @Builtin("Sow")
    public static Term sow(Context context, Term value, Term tag) {
        of(context).values.computeIfPresent(SOWN, (name, sown) -> Lists.append(sown, Terms.list(value, tag)));
        return value;
    }

    /** The value, and a list of what was sown under each tag. */
    @Builtin("reaped")
    public static Term reaped(Context context, Term value) {
        Map<Term, List<Term>> byTag = new LinkedHashMap<>();
        for (Term pair : globalValue(context, SOWN, Terms.list()).args()) {
            for (Term tag : Lists.listQ(pair.arg(1)) ? pair.arg(1).args() : new Term[] {pair.arg(1)}) {
                byTag.computeIfAbsent(tag, key -> new ArrayList<>()).add(pair.arg(0));
            }
        }
        List<Term> lists = new ArrayList<>();
        byTag.values().forEach(items -> lists.add(Terms.list(items)));
        return Terms.list(value, Terms.list(lists));
    }

    @Builtin("Unique")
    public static Term unique(Context context) {
        return unique(context, Sym.string(""));
    }

    /** Even a string gets the $, since x1 may well be in the integrand. */
    @Builtin("Unique")
    public static Term unique(Context context, Term stem) {
        return Sym.of(text(stem) + "$" + ++of(context).uniqueSymbols);
    }

    /** The symbol that a string spells. */
    @Builtin("symbol")
    public static Term symbol(Term name) {
        return Sym.of(text(name));
    }

    @Builtin("StringJoin")
    public static Term stringJoin(Term... parts) {
        return Sym.string(text(parts));
    }

    @Builtin("ToString")
    public static Term asString(Term u) {
        return stringJoin(u);
    }

    /** Standard output belongs to the application, so the line goes to its log. */
    @Builtin("Print")
    public static Term print(Term... parts) {
        Logger.getLogger(LOGGER).info(text(parts));
        return Sym.NULL;
    }

    @Builtin("Message")
    public static Term message(Context context, Term name, Term... args) {
        if (!of(context).values.containsKey(QUIET)) {
            Logger.getLogger(LOGGER).warning(text(name) + (args.length == 0 ? "" : ": " + Terms.list(args)));
        }
        return Sym.NULL;
    }

    private static String text(Term... parts) {
        StringBuilder text = new StringBuilder();
        for (Term part : parts) {
            String written = part.toString();
            text.append(
                    part.head() == Sym.STRING
                            ? written.substring(1, written.length() - 1).replaceAll("\\\\([\\\\\"])", "$1")
                            : written);
        }
        return text.toString();
    }
}
