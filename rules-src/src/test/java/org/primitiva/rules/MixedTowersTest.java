package org.primitiva.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.primitiva.internal.syntax.Syntax.term;

import java.time.Duration;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.primitiva.Integrator;
import org.primitiva.Options;
import org.primitiva.Result;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.link.Term;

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

    @Test
    void aDerivativeOnOneBranchOnlyIsDeclined() {
        String integrand = "(1 + 1/Sqrt[(9 + x)^2 - 1])/(x + ArcCosh[9 + x])";
        assertEquals(Result.Status.UNSOLVED, integrate(integrand).status());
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
