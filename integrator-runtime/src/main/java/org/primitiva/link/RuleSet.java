package org.primitiva.link;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compiled listing of rules. The rule compiler writes the implementations, which hold no state. */
public interface RuleSet {
    /** Offers the search the rules that could match, in declared order, and says whether one applied. */
    boolean find(Search search);

    /** Every rule for antiderivatives, in declared order. This loads all their classes. */
    List<Rule> rules();

    /** As {@link #find}, for a definite integral. */
    default boolean findDefinite(Search search) {
        return false;
    }

    /** As {@link #rules}, for definite integrals. Their examples are whole integrals, {@code Int[f, {x, a, b}]}. */
    default List<Rule> definiteRules() {
        return List.of();
    }

    /** The names of the functions that the listing declares by their derivatives. */
    default List<String> functions() {
        return List.of();
    }

    /** The derivative of a call of such a function in the argument of this index; null if none is declared. */
    default @Nullable Term partial(Term call, int index, Context context) {
        return null;
    }
}
