package org.primitiva.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.primitiva.Expr;
import org.primitiva.Integrator;
import org.primitiva.Options;
import org.primitiva.Result;
import org.primitiva.Result.Status;
import org.primitiva.Result.Verification;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;

/** The API together with the built-in rules, which the runtime's own tests cannot reach. */
class IntegratorTest {
    private static final Integrator INTEGRATOR = Integrator.create();

    private static OneRule rewriting(String integrand, String result) {
        return new OneRule(term -> term.equals(Syntax.term(integrand)) ? Syntax.term(result) : null);
    }

    @Test
    void textAndExpressionsGiveTheSameAnswer() {
        Optional<Expr> expected = Optional.of(Expr.parse("a t^2"));
        assertEquals(expected, INTEGRATOR.integrate("integrate(2a t, t)").answer());
        assertEquals(
                expected,
                INTEGRATOR.integrate(Expr.parse("2a t"), Expr.symbol("t")).answer());
    }

    @Test
    void ownRulesComeFirstAlsoForInnerIntegrals() {
        Integrator mine = INTEGRATOR.withRules(rewriting("1/x", "Log[Abs[x]]"));
        assertEquals("x + Log[Abs[x]]", mine.integrate("1 + 1/x").toString());
        assertEquals("x + Log[x]", INTEGRATOR.integrate("1 + 1/x").toString());
    }

    @Test
    void stepsShowTheWholeIntegralAsItStands() {
        Integrator chain = Integrator.of(rewriting("f[x]", "x + 2*Int[g[x], x]"))
                .withRules(rewriting("g[x]", "Subst[Int[h[x], x], x, x^2]"))
                .withRules(rewriting("h[x]", "Sin[x]"));
        Result result = chain.integrate("f[x]", Options.defaults().withSteps(true));
        assertEquals(
                List.of("x + 2*Int[g[x], x]", "x + 2*Subst[Int[h[x], x], x, x^2]", "x + 2*Sin[x^2]"),
                result.steps().stream()
                        .map(step -> step.soFar().orElseThrow().toString())
                        .toList());
        assertEquals("mine: Int[h[x], x] = Sin[x]", result.steps().get(2).toString());
    }

    @Test
    void verificationCatchesAWrongRule() {
        Options verified = Options.defaults().withVerification(true);
        Integrator wrong = Integrator.of(rewriting("x", "x^2"));
        assertEquals(
                Optional.of(Verification.FAILED), wrong.integrate("x", verified).verification());
        assertEquals(
                Optional.of(Verification.VERIFIED),
                INTEGRATOR.integrate("x", verified).verification());
        assertEquals(Optional.empty(), INTEGRATOR.integrate("x").verification());
    }

    @Test
    void theDeadlineAndAnInterruptEndEndlessWork() {
        Integrator endless = Integrator.of(new OneRule(term -> {
            while (true) {
                Deadline.check();
            }
        }));
        Result late = endless.integrate("x", Options.defaults().withTimeout(Duration.ofMillis(20)));
        assertEquals(Status.TIMEOUT, late.status());
        assertEquals("out of time after 0.02 s", late.toString());
        Thread.currentThread().interrupt();
        Result cancelled = endless.integrate("x");
        assertTrue(Thread.interrupted());
        assertEquals("interrupted", cancelled.message());
    }

    @Test
    void exhaustionAndFaultsBecomeAStatus() {
        Result deep = Integrator.of(new OneRule(IntegratorTest::forever)).integrate("x");
        assertEquals(Status.UNSOLVED, deep.status());
        assertEquals("Int[x, x]", deep.toString());
        RuntimeException bug = new IllegalStateException();
        Result broken = Integrator.of(new OneRule(term -> {
                    throw bug;
                }))
                .integrate("x");
        assertEquals(Status.ERROR, broken.status());
        assertSame(bug, broken.cause().orElseThrow());
    }

    private static Term forever(Term term) {
        return forever(term).base();
    }
}
