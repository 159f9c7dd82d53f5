package org.primitiva.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.primitiva.internal.engine.DefiniteIntegrals;
import org.primitiva.internal.engine.Engine;
import org.primitiva.internal.engine.Outcome;
import org.primitiva.internal.integrate.definite.Verdict;
import org.primitiva.internal.integrate.real.Slopes;
import org.primitiva.internal.numeric.AnswerCheck;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Rule;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class RuleExamplesTest {
    private static final RuleSet RULES = Engine.builtInRules();
    private static final Engine ENGINE = new Engine(List.of(RULES)).statingBranches();
    private static final Term X = Terms.symbol("x");

    @Test
    void everyRuleHasADescriptionAndAnExample() {
        List<String> lacking = Stream.concat(RULES.rules().stream(), RULES.definiteRules().stream())
                .filter(rule -> rule.description().isEmpty() || rule.examples().isEmpty())
                .map(Rule::place)
                .toList();
        assertEquals(List.of(), lacking);
    }

    @TestFactory
    Stream<DynamicTest> everyExampleReachesItsRuleAndDifferentiatesBack() {
        return RULES.rules().stream()
                .flatMap(rule -> rule.examples().stream()
                        .map(example ->
                                DynamicTest.dynamicTest(rule.name() + ": " + example, () -> check(rule, example))));
    }

    private static void check(Rule rule, String example) {
        Term integrand = Syntax.term(example);
        Outcome outcome;
        try (Deadline deadline = Deadline.after(TimeUnit.SECONDS.toNanos(60))) {
            outcome =
                    (rule.text().contains("OnRealLineQ") ? ENGINE.onRealLine() : ENGINE).integrate(integrand, X, true);
        }
        assertFalse(outcome.steps().isEmpty(), "no rule applies");
        assertEquals(rule.name(), outcome.steps().get(0).rule().name());
        if (outcome.solved() && Slopes.isSlope(integrand)) {
            assertEquals(
                    AnswerCheck.Verdict.VERIFIED,
                    Slopes.checkStep(integrand, outcome.result(), X, (call, index) -> null));
        } else if (outcome.solved()) {
            assertEquals(AnswerCheck.Verdict.VERIFIED, AnswerCheck.check(integrand, outcome.claim(), X));
        } else {
            assertTrue(rule.text().contains("Unintegrable"), () -> "left at " + outcome.result());
        }
    }

    @TestFactory
    Stream<DynamicTest> everyDefiniteExampleIsSettled() {
        return RULES.definiteRules().stream()
                .flatMap(rule -> rule.examples().stream()
                        .map(example -> DynamicTest.dynamicTest(rule.name() + ": " + example, () -> {
                            Verdict verdict = DefiniteIntegrals.integrate(ENGINE, Syntax.term(example), false)
                                    .verdict();
                            assertTrue(verdict.finding() != Verdict.Finding.OPEN, verdict.remark());
                        })));
    }
}
