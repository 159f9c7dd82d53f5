package org.primitiva.internal.expr;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.primitiva.link.Term;

/** The results of analyses in one integration, since neighbouring rules ask the same of one integrand. */
public final class Analyses {
    private final Map<BinaryOperator<Term>, Map<Term, Entry>> results = new IdentityHashMap<>();

    private final Map<Class<?>, Object> states = new IdentityHashMap<>(2);

    private @Nullable Reading left;

    private record Entry(Term x, Term result) {}

    private record Reading(Term term, Term x, Object value) {}

    /** What holds the analyses of an integration. */
    public interface Holder {
        Analyses analyses();
    }

    /** For generated code, which may call no internal member of the classes that it links against. */
    public static Analyses in(Holder holder) {
        return holder.analyses();
    }

    /** The value of an analysis, which must be a constant and depend on its arguments alone. */
    public Term of(BinaryOperator<Term> analysis, Term term, Term x) {
        Term result = known(analysis, term, x);
        if (result == null) {
            result = analysis.apply(term, x);
            remember(analysis, term, x, result);
        }
        return result;
    }

    public void remember(BinaryOperator<Term> analysis, Term term, Term x, Term result) {
        if (!results.containsKey(analysis)) {
            results.put(analysis, new HashMap<>());
        }
        results.get(analysis).put(term, new Entry(x, result));
    }

    /** The value if the analysis has been made; otherwise null. */
    public @Nullable Term known(BinaryOperator<Term> analysis, Term term, Term x) {
        Entry entry = results.getOrDefault(analysis, Map.of()).get(term);
        return entry != null && entry.x.equals(x) ? entry.result : null;
    }

    /** Leaves what one analysis has read of a term for the next, which may change it and so takes it only once. */
    public void leave(Term term, Term x, Object reading) {
        left = new Reading(term, x, reading);
    }

    /** The last reading that was left, if it is of this term and class. */
    public <T> @Nullable T take(Class<T> type, Term term, Term x) {
        Reading last = left;
        left = null;
        return last != null && last.term == term && last.x == x && type.isInstance(last.value)
                ? type.cast(last.value)
                : null;
    }

    /** The one object of a class that this integration keeps, for what is no term. */
    public <T> T state(Class<T> type, Supplier<T> fresh) {
        return type.cast(states.computeIfAbsent(type, key -> fresh.get()));
    }

    /** Lets a benchmark repeat a search as if it were the first. */
    public void clear() {
        results.clear();
        left = null;
    }
}
