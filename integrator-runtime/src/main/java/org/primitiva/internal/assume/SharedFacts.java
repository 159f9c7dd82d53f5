package org.primitiva.internal.assume;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;

/** Lets one piece of work, which assumes the same conditions again and again, derive their {@link Facts} once. */
public final class SharedFacts {
    private static final ThreadLocal<@Nullable Map<List<Term>, Optional<Facts>>> KNOWN = new ThreadLocal<>();
    private static final int MAX_KEPT = 2000;

    private SharedFacts() {}

    /** Nothing is kept once the work has ended. */
    public static <T> T during(Supplier<T> work) {
        if (KNOWN.get() != null) {
            return work.get();
        }
        KNOWN.set(new HashMap<>());
        try {
            return work.get();
        } finally {
            KNOWN.remove();
        }
    }

    /** Empty if the conditions contradict one another. */
    static Optional<Facts> of(List<Term> conjunction) {
        Map<List<Term>, Optional<Facts>> known = KNOWN.get();
        Optional<Facts> facts = known == null ? null : known.get(conjunction);
        if (facts == null) {
            Facts derived = derived(conjunction);
            facts = derived.isContradictory() ? Optional.empty() : Optional.of(derived);
            if (known != null && known.size() < MAX_KEPT) {
                known.put(conjunction, facts);
            }
        }
        return facts;
    }

    private static Facts derived(List<Term> conjunction) {
        try {
            return new Facts(conjunction);
        } catch (Undefined tooLarge) {
            return new Facts(List.of());
        }
    }
}
