package org.primitiva.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.primitiva.Expr;
import org.primitiva.Format;
import org.primitiva.InputException;
import org.primitiva.Integrator;
import org.primitiva.Options;
import org.primitiva.Result;
import org.primitiva.internal.expr.Analyses;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.integrate.definite.SamplePoints;
import org.primitiva.internal.integrate.real.RealLine;
import org.primitiva.internal.notation.Reader;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Long work looks at its deadline, or is not begun. These count steps; .ci/stops measures time. */
class StoppingTest {
    private static final Options AMPLE = Options.defaults().withTimeout(Duration.ofMinutes(10));

    private static String joined(String separator, String part, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> part.replace("#", "" + i))
                .collect(Collectors.joining(separator));
    }

    private static long stepsOf(Runnable work) {
        Deadline counter = Deadline.afterSteps(Long.MAX_VALUE);
        try (counter) {
            work.run();
            return Long.MAX_VALUE - Deadline.remainingSteps();
        }
    }

    @Test
    void aLongSearchForAContradictionIsLeftToTheIntegral() {
        String chain = joined(" < ", "a#", 300);
        assertTrue(stepsOf(() -> AMPLE.withAssumptions(chain)) < 100_000);
        Options contradictory = AMPLE.withAssumptions("b > 1, b < 0, " + joined(", ", "a# != #", 150));
        assertThrows(InputException.class, () -> Integrator.create().integrate("x", contradictory));
    }

    @Test
    void aWideRowCountsAsManySteps() {
        assertEquals(0, stepsOf(() -> Deadline.checkWeighted(64)));
        assertEquals(50, stepsOf(() -> Deadline.checkWeighted(3200)));
    }

    @Test
    void aSearchThroughSharedPartsCanStop() {
        Term shared = Terms.symbol("a0");
        for (int i = 0; i < 16; i++) {
            shared = Terms.plus(Terms.power(shared, Rat.TWO), shared);
        }
        Term whole = shared;
        assertTrue(stepsOf(() -> IntStream.range(1, 40).forEach(i -> whole.freeOf(Terms.symbol("a" + i)))) > 100);
    }

    @Test
    void anInterruptIsNotTakenForTheLackOfAValue() {
        Expr cancelling = Expr.parse("(10^40 + Pi) - 10^40*Cos[10^-30]");
        Thread.currentThread().interrupt();
        try {
            assertEquals(
                    "interrupted",
                    assertThrows(ArithmeticException.class, () -> cancelling.evaluate(Map.of()))
                            .getMessage());
        } finally {
            Thread.interrupted();
        }
        assertEquals(Math.PI, cancelling.evaluate(Map.of()), 1e-12);
    }

    @Test
    void aSumOfManySumsCanStop() {
        List<Term> sums = IntStream.range(0, 1500)
                .mapToObj(i -> Terms.plus(Terms.symbol("a" + i), Terms.symbol("b" + i)))
                .toList();
        assertTrue(stepsOf(() -> Terms.plus(sums)) > 1000);
    }

    @Test
    void aTestOfAPointWithManyParametersCanStop() {
        Map<Term, Term> point =
                IntStream.range(0, 100).boxed().collect(Collectors.toMap(i -> Terms.symbol("a" + i), i -> Rat.ONE));
        Term condition = Reader.condition("a1 > 0");
        assertTrue(stepsOf(() -> SamplePoints.margin(condition, point)) > 0);
    }

    @Test
    void aSearchForJumpsAmongManyBreaksCanStop() {
        Term sum = Reader.wolfram(joined(" + ", "(x - #)*Sign[x - #]", 70));
        long steps =
                stepsOf(() -> assertTrue(RealLine.isUnbroken(new Analyses(), sum, Terms.list(), Terms.symbol("x"))));
        assertTrue(steps > 70 * 8, "" + steps);
    }

    @Test
    void aFormulaThatRepeatsItsArgumentAtEachLevelIsNotWrittenOut() {
        String text = "x";
        double expected = 0.7;
        for (int i = 1; i <= 50; i++) {
            text = "Mod[" + text + " + 1/7, 1 + 1/" + i + "]";
            expected = (expected + 1.0 / 7) % (1 + 1.0 / i);
        }
        Expr nested = Expr.parse(text);
        assertEquals(expected, nested.toFunction(Expr.symbol("x")).applyAsDouble(0.7), 1e-9);
        Runnable refusal = () -> assertThrows(ArithmeticException.class, () -> nested.toString(Format.JAVA));
        assertTrue(stepsOf(refusal) < 10_000);
    }

    @Test
    void aRealAnswerWithSpecialFunctionsIsVerifiedInDoubles() {
        Options options = AMPLE.withReal(true).withVerification(true);
        for (String integrand : List.of("(a + b*Cos[x])^2*Sin[x]^(5/2)", "(d*x)^m*Sqrt[a + b*(c/x)^(3/2)]")) {
            long steps = stepsOf(() -> assertEquals(
                    Optional.of(Result.Verification.VERIFIED),
                    Integrator.create().integrate(integrand, options).verification()));
            assertTrue(steps < 30_000, integrand + ": " + steps);
        }
    }
}
