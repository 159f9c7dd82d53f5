package org.primitiva.link;

import java.util.List;

/** A compiled listing of rules. The rule compiler writes the implementations, which hold no state. */
public interface RuleSet {
    /** Offers the search the rules that could match, in declared order, and says whether one applied. */
    boolean find(Search search);

    /** Every rule in declared order. This loads all their classes. */
    List<Rule> rules();
}
