package org.primitiva.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.primitiva.internal.engine.Application;
import org.primitiva.internal.engine.Engine;
import org.primitiva.internal.engine.Integration;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Rule;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Search;
import org.primitiva.link.Term;

/** The tree relies on what it knows of the builtins. This holds that knowledge to the builtins themselves. */
class DecisionTreeTest {
    private static final RuleSet TREE = Engine.builtInRules();
    private static final List<Rule> RULES = TREE.rules();
    private static final Term X = Syntax.term("x");

    @Test
    void picksTheRuleThatTryingAllInOrderPicks() {
        Set<Term> integrands = new LinkedHashSet<>();
        for (Rule rule : RULES) {
            for (String example : rule.examples()) {
                for (Application step : new Engine(List.of(TREE))
                        .integrate(Syntax.term(example), X, true)
                        .steps()) {
                    integrands.add(step.integral().arg(0));
                }
            }
        }
        assertTrue(integrands.size() > RULES.size());
        for (Term integrand : integrands) {
            Search byTree = new Search(integrand, X, new Integration(List.of(TREE)));
            TREE.find(byTree);
            Search inOrder = new Search(integrand, X, new Integration(List.of(TREE)));
            assertEquals(
                    RULES.stream().filter(inOrder::tries).findFirst().orElse(null), byTree.rule(), integrand::toString);
        }
    }
}
