package org.primitiva.cli.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.engine.Integration;
import org.primitiva.link.Context;
import org.primitiva.link.Rule;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Search;
import org.primitiva.link.Term;

/** One walk down the decision tree, with every rule that it reached and what turned each away. */
final class Explanation extends Context {
    private final Map<Rule, Set<String>> refusals = new LinkedHashMap<>();
    private final Integration inner;
    private final Search search;
    private Set<String> current = new LinkedHashSet<>();
    private boolean declined;

    private Explanation(RuleSet rules, Term integrand, Term x) {
        inner = new Integration(List.of(rules));
        search = new Search(integrand, x, this);
    }

    public static Explanation of(RuleSet rules, Term integrand, Term x) {
        Explanation explanation = new Explanation(rules, integrand, x);
        rules.find(explanation.search);
        return explanation;
    }

    /** The rules in the order reached. The last is the one that applied, if any did. */
    public List<Rule> reached() {
        return new ArrayList<>(refusals.keySet());
    }

    /** The conditions that failed, for one binding or another; none if the pattern did not match. */
    public Set<String> refusals(Rule rule) {
        return refusals.getOrDefault(rule, Set.of());
    }

    public @Nullable Rule applied() {
        return search.rule();
    }

    public @Nullable Term result() {
        return search.result();
    }

    /** Whether the rule that applied gave an integral up. */
    public boolean declined() {
        return declined;
    }

    @Override
    public void reach(Rule rule) {
        current = new LinkedHashSet<>();
        declined = false;
        refusals.put(rule, current);
    }

    @Override
    public void reject(String condition) {
        current.add(condition);
    }

    @Override
    public Term integrate(Term expression) {
        return inner.integrate(expression);
    }

    @Override
    public boolean canIntegrate(Term integrand, Term variable) {
        return inner.canIntegrate(integrand, variable);
    }

    @Override
    public Term giveUp(Term integrand, Term variable) {
        declined = true;
        return inner.giveUp(integrand, variable);
    }
}
