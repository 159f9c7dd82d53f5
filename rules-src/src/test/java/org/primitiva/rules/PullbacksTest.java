package org.primitiva.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.primitiva.Integrator;
import org.primitiva.Options;
import org.primitiva.Result;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Analyses;
import org.primitiva.internal.integrate.pullback.Pullbacks;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class PullbacksTest {
    private static final Integrator INTEGRATOR = Integrator.create();
    private static final Options CHECKED =
            Options.defaults().withTimeout(Duration.ofSeconds(60)).withVerification(true);
    private static final Pattern HIGHER = Pattern.compile("Elliptic|Hypergeometric|Appell");
    private static final Term X = Terms.symbol("x");

    @Test
    void rationalFunctionsOfARootTimesItsDerivativeAreElementary() {
        Random random = new Random(20);
        for (int n = 2; n <= 5; n++) {
            for (String below : List.of("x", "(x^2)", "(2 + x)")) {
                String radicand =
                        "(%d + %d*x + x^%d)".formatted(1 + random.nextInt(3), random.nextInt(3), 4 + random.nextInt(2));
                Term power = Syntax.term(radicand + "/" + below + "^" + n);
                Term rational = Quotients.together(Terms.divide(
                        Derivative.of(power, X), Terms.times(power, Terms.plus(power, Terms.symbol("a")))));
                assertElementary("(%s)*%s^(1/%d)/%s".formatted(rational, radicand, n, below));
            }
        }
    }

    @Test
    void eachWayOfFindingTheFunctionWorks() {
        assertElementary("1/((a*x - b)*(b^2*x + a^2*x^3)^(1/4))");
        assertElementary("(2*x^3 - 1)*Sqrt[(1 + x^3)^2 + a*x^2]/(x*(b*x^2 + (1 + x^3)^2))");
        assertElementary("(1 + x^4)^(2/3)*(x^4 + 4*x^3 - 3)/((1 + x^4)^2 + a*(1 + x)^6)");
    }

    @Test
    void anIntegrandThatNearlyFitsGetsNoSubstitution() {
        for (String integrand : List.of(
                "(2 - 4*x^5)/((1 - a*x^2 + x^5)*Sqrt[1 + x^5])",
                "(2 - 3*x^5)/((1 - a*x^3 + x^5)*Sqrt[1 + x^5])",
                "1/((c + d*x)*Sqrt[a + b*x^3])",
                "x^5/(1 + x^3)^(1/4)")) {
            assertEquals(Terms.FALSE, Pullbacks.pullback(new Analyses(), Syntax.term(integrand), X), integrand);
        }
    }

    @Test
    void aCoincidenceModuloThePrimeIsNotBelieved() {
        Term integrand = Syntax.term("(2 - 2006734924*x^5)/((1 - a*x^2 + x^5)*Sqrt[1 + x^5])");
        assertEquals(Terms.FALSE, Pullbacks.pullback(new Analyses(), integrand, X));
    }

    @Test
    void nestedRootsKeepTheirOwnRadicals() {
        String answer = assertElementary("Sqrt[x^2 + Sqrt[1 + x^4]]/(1 + x^2)");
        String others = answer.replace("Sqrt[x^2 + Sqrt[1 + x^4]]", "").replace("Sqrt[1 + x^4]", "");
        assertTrue(others.length() < answer.length(), answer);
        assertFalse(Pattern.compile("Sqrt\\[[^\\]]*x").matcher(others).find(), answer);
    }

    private static String assertElementary(String integrand) {
        Result result = INTEGRATOR.integrate("Int[" + integrand + ", x]", CHECKED);
        assertEquals(Optional.of(Result.Verification.VERIFIED), result.verification(), integrand);
        assertFalse(HIGHER.matcher(result.toString()).find(), integrand);
        return result.toString();
    }
}
