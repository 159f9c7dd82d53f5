package org.primitiva.compiler.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.primitiva.compiler.internal.emit.Emitter;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.compiler.internal.plan.Plan;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.read.ListingReader;
import org.primitiva.compiler.internal.read.Source;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Context;
import org.primitiva.link.Rule;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Search;
import org.primitiva.link.Term;

/** The compiled tree picks the rule that trying all in order picks, with bindings that satisfy it. */
class DecisionTreePropertyTest {
    private static final int RULES = Integer.getInteger("rules", 150);
    private static final int INSTANCES_PER_RULE = 4;

    @Test
    void treeAgreesWithNaiveMatcher() {
        Random random = new Random(Long.getLong("seed", 1));
        List<RandomRule> rules = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < RULES; i++) {
            rules.add(new RandomRule(random));
            text.append(rules.get(i).text(i));
        }
        List<Term> patterns = rules.stream().map(RandomRule::pattern).toList();
        RuleSet compiled = compile(text.toString());
        List<Rule> all = compiled.rules();
        int matches = 0;
        for (Term integrand : integrands(rules)) {
            // Each winner is switched off in turn, so that a general rule hides none after it.
            int first = 0;
            for (int i = 0; i < RULES; i++) {
                Set<Term> results = rules.get(i).results(patterns.get(i), integrand);
                if (!results.isEmpty()) {
                    Search search = new Search(integrand, RandomRule.X, new From(first));
                    compiled.find(search);
                    String story = integrand + " against " + all.get(i).text() + " gave " + search.result()
                            + (search.rule() == null
                                    ? ""
                                    : " by " + search.rule().text());
                    assertSame(all.get(i), search.rule(), story);
                    assertTrue(results.contains(search.result()), story);
                    first = i + 1;
                    matches++;
                }
            }
            Search rest = new Search(integrand, RandomRule.X, new From(first));
            assertFalse(
                    compiled.find(rest),
                    () -> integrand + " matches " + rest.rule().text());
        }
        assertTrue(matches > RULES * INSTANCES_PER_RULE, "only " + matches + " matches");
    }

    private static List<Term> integrands(List<RandomRule> rules) {
        List<Term> integrands = new ArrayList<>();
        int undefined = 0;
        for (int i = 0; i < rules.size() * INSTANCES_PER_RULE; i++) {
            try {
                integrands.add(Syntax.term(rules.get(i % rules.size()).instance()));
            } catch (SyntaxError divisionByZero) {
                undefined++;
            }
        }
        assertTrue(undefined < integrands.size() / 10, undefined + " instances have no value");
        integrands.add(Rat.ZERO);
        return integrands;
    }

    /** It leaves out the checks, since random rules may well make each other unreachable. */
    private static RuleSet compile(String text) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        Source source = new Source(Path.of("random.m"), "random.m", text);
        Plan plan = new Plan(ListingReader.read(List.of(source), diagnostics).definitions(), diagnostics);
        RuleSet rules = Javac.load(Emitter.emit("random.Rules", plan, diagnostics), "random.Rules");
        assertEquals(List.of(), diagnostics.stream().map(Diagnostic::render).toList());
        return rules;
    }

    /** Lets only the rules from a number on apply. */
    private static final class From extends Context {
        private final int first;

        From(int first) {
            this.first = first;
        }

        @Override
        public boolean canIntegrate(Term number, Term variable) {
            return ((Rat) number).intValue() >= first;
        }

        @Override
        public Term integrate(Term expression) {
            return expression;
        }

        @Override
        public Term giveUp(Term integrand, Term variable) {
            return integrand;
        }
    }
}
