package org.primitiva.cli;

import java.util.List;
import java.util.function.UnaryOperator;
import org.primitiva.link.Context;
import org.primitiva.link.Rule;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Search;
import org.primitiva.link.Term;

/** A rule set for tests, whose only rule is a function of the integrand that gives null where it does not apply. */
public final class OneRule extends Rule implements RuleSet {
    private final UnaryOperator<Term> body;

    public OneRule(UnaryOperator<Term> body) {
        super("mine", "A rule of the test.", "test:1", "");
        this.body = body;
    }

    @Override
    public Term apply(Term integrand, Term variable, Context context) {
        return body.apply(integrand);
    }

    @Override
    public boolean find(Search search) {
        return search.tries(this);
    }

    @Override
    public List<Rule> rules() {
        return List.of(this);
    }
}
