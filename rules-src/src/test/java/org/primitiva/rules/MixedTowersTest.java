package org.primitiva.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.primitiva.internal.syntax.Syntax.term;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.primitiva.Integrator;
import org.primitiva.Options;
import org.primitiva.Result;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.integrate.definite.ShortValues;
import org.primitiva.internal.integrate.risch.RischNorman;
import org.primitiva.internal.numeric.AnswerCheck;
import org.primitiva.internal.numeric.OnBranch;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class MixedTowersTest {
    private static final Integrator INTEGRATOR = Integrator.create();
    private static final Options CHECKED =
            Options.defaults().withTimeout(Duration.ofSeconds(60)).withVerification(true);
    private static final String[] OUTER = {"Sin[%s]", "Tan[%s]", "Sqrt[%s]", "ArcSinh[%s]", "Log[%s]", "1/(%s)"};
    private static final String[] INNER = {"x + Cos[x]", "x*ArcTan[x]", "2 + Sqrt[x]*E^x", "Tanh[x]/x - 3"};

    @Test
    void aDerivativeComesBackAboutAsShortAsItsFunction() {
        Random random = new Random(19);
        for (int trial = 0; trial < 12; trial++) {
            Term function = term(nested(random) + (trial % 2 == 0 ? "*" : " + x*") + nested(random));
            Result result = integrate(Derivative.of(function, term("x")).toString());
            assertEquals(Optional.of(Result.Verification.VERIFIED), result.verification(), function::toString);
            assertTrue(answer(result).leafCount() <= 2 * function.leafCount(), result::toString);
        }
    }

    @Test
    void needsNoHigherFunctionAndExpandsNoLargePower() {
        assertEquals(term("E^x*x^(1 + E)"), answer(integrate("(x + E + 1)*x^E*E^x")));
        assertEquals(term("Cos[x]^2021*Sin[2021*x]/2021"), answer(integrate("Cos[x]^2020*Cos[2022*x]")));
    }

    @Test
    void findsTheChainRuleInOneTermOfASum() {
        assertEquals(
                Optional.of(Result.Verification.VERIFIED),
                integrate("(1 + Cos[x])*Cos[x + Sin[x]] + E^(x^2)").verification());
    }

    @Test
    void aTermTooSmallForDoublesIsNotDropped() {
        String derivative = "x*Cos[x]*Cos[Sin[x]] + Sin[Sin[x]]";
        assertEquals(Result.Status.SOLVED, integrate(derivative).status());
        assertEquals(
                Result.Status.UNSOLVED, integrate(derivative + " + x^x/10^30").status());
        assertEquals(
                Result.Status.UNSOLVED, integrate(derivative + " + x^x/E^90").status());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    (1 + 1/Sqrt[(9 + x)^2 - 1])/(x + ArcCosh[9 + x])   | Log[x + ArcCosh[9 + x]]   | Re[9 + x] > 0
                    (1 + Sech[x])/(x + ArcSin[Tanh[x]])                | Log[x + ArcTan[Sinh[x]]]  | Re[Cosh[x]] > 0
                    ArcSec[x]/x + Log[x]/(Abs[x]*Sqrt[x^2 - 1])        | ArcSec[x]*Log[x]          | x is real
                    """)
    void aDerivativeOnOneBranchOnlyNamesThatBranch(String integrand, String expected, String assumption) {
        Result result = integrate(integrand);
        assertEquals(term(expected), answer(result));
        assertEquals(List.of(assumption), result.assumptions());
    }

    @Test
    void anAnswerOnOneBranchIsCheckedThereAgainstTheGivenIntegrand() {
        String integrand = "(1 + 1/Sqrt[x^2 - 1])/(x + ArcCosh[x])";
        Result result = integrate(integrand);
        assertEquals(Optional.of(Result.Verification.VERIFIED), result.verification());
        for (String branch : List.of("{x}", "{-x}", "{}")) {
            Term claim = OnBranch.stated(answer(result), term(branch));
            assertEquals(
                    branch.equals("{x}") ? AnswerCheck.Verdict.VERIFIED : AnswerCheck.Verdict.FAILED,
                    AnswerCheck.check(term(integrand), claim, term("x")));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Int[%s, {x, -3, -2}]", "Int[%s, {x, a, b}]", "Assuming[x < 0, Int[%s, x]]"})
    void anAnswerOnOneBranchIsNotUsedElsewhere(String question) {
        Result result = INTEGRATOR.integrate(question.formatted("(1 + 1/Sqrt[x^2 - 1])/(x + ArcCosh[x])"));
        assertEquals(Result.Status.UNSOLVED, result.status());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"E^(x + ArcSec[2*x])*(1 + 1/(x*Sqrt[4*x^2 - 1]))", "E^(x + ArcCsch[x])*(1 - 1/(x*Sqrt[1 + x^2]))"
            })
    void aBranchThatLeavesOutRealValuesIsNotTaken(String integrand) {
        assertEquals(Result.Status.UNSOLVED, integrate(integrand).status());
    }

    @Test
    void anAnswerForAllBranchesIsPreferred() {
        Result result = integrate("x/(Sqrt[x^4 - 1]*(1 + ArcCosh[x^2]^2))");
        assertEquals(Optional.of(Result.Verification.VERIFIED), result.verification());
        assertEquals(List.of(), result.assumptions());
    }

    @ParameterizedTest
    @ValueSource(strings = {"x^2/(x*Sin[x] + Cos[x])^2", "Cos[x + 1/x]*(x^2 - 1)/(x*(1 + x + x^2))"})
    void aRealIntegrandGetsNoI(String integrand) {
        Result result = integrate(integrand);
        assertEquals(Optional.of(Result.Verification.VERIFIED), result.verification());
        assertFalse(ShortValues.hasI(answer(result)), result::toString);
    }

    @Test
    void theParallelHeuristicKnowsTheSquareOfARoot() {
        Term x = term("x");
        Term integrand = term("(a*x^2*Log[x] + a*(c - 1)*x^2 - a*b)/(x*Sqrt[b + x^2]*(c + Log[x])^2)");
        Term found = RischNorman.parallelRisch(integrand, Terms.FALSE, x);
        assertEquals(AnswerCheck.Verdict.VERIFIED, AnswerCheck.equal(found, term("a*Sqrt[b + x^2]/(c + Log[x])")));
    }

    @Test
    void aTangentOfAHighFrequencyIsDeclinedInTime() {
        assertEquals(
                Result.Status.UNSOLVED,
                integrate("x*Tan[1024*Sin[x]] + x^2*Tan[1024*Sin[x]]^2*Cos[x]").status());
    }

    private static String nested(Random random) {
        return OUTER[random.nextInt(OUTER.length)].formatted(INNER[random.nextInt(INNER.length)]);
    }

    private static Result integrate(String integrand) {
        return INTEGRATOR.integrate("Int[" + integrand + ", x]", CHECKED);
    }

    private static Term answer(Result result) {
        return term(result.answer().orElseThrow().toString());
    }
}
