package org.primitiva.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.primitiva.Expr;
import org.primitiva.Integrator;
import org.primitiva.Options;
import org.primitiva.Result;
import org.primitiva.Step;

class RealAnswersTest {
    private static final Integrator INTEGRATOR = Integrator.create();
    private static final Options REAL = Options.defaults().withReal(true);
    private static final Expr X = Expr.parse("x");

    private record Case(String integrand, double from, double to) {}

    @TestFactory
    Stream<DynamicTest> theAnswerRisesByTheIntegral() {
        return Stream.of(
                        new Case("1/Sinh[x]", -3, -1),
                        new Case("1/Sqrt[1 + E^x]", -2, 2),
                        new Case("1/(x^2 - 1)", -4, -2),
                        new Case("1/Sqrt[x^2 - 1]", -4, -2),
                        new Case("1/(1 + Sin[x]^2)", -5, 7),
                        new Case("Sqrt[1 + Sin[x]]", -5, 7),
                        new Case("Sqrt[5 + 4*Cos[x] + 3*Sin[x]]", -5, 7),
                        new Case("Sin[7 - 3*x]^3/(5 + Sec[7 - 3*x]^2)^(5/2)", -1, 2),
                        new Case("Sqrt[x^2 + x^4]", -1, 2),
                        new Case("Sqrt[(1 + 4*x)^2]/(3 + 8*x)", -0.3, 1),
                        new Case("1/(4 + Tan[x]^2)^(3/2)", -2, 5),
                        new Case("(x^4 - 3*x^2 + 6)/(x^6 - 5*x^4 + 5*x^2 + 4)", -2, 3),
                        new Case("Sqrt[ArcTanh[Tanh[4*x - 3]]]/x", 1, 2),
                        new Case("Sin[x]/Sqrt[1 - Sin[x]^6]", -1, 1.2),
                        new Case("E^(-x^4)", -1, 2),
                        new Case("E^(x^4)", -1, 1),
                        new Case("Log[x]/(x - 2)", 3, 5),
                        new Case("Cos[x]/x", -3, -1),
                        new Case("Sqrt[Cos[x]]", 5, 7))
                .map(given -> DynamicTest.dynamicTest(given.integrand, () -> check(given)));
    }

    private static void check(Case given) {
        Result result = INTEGRATOR.integrate(given.integrand, REAL);
        assertEquals(List.of(), result.notes());
        DoubleUnaryOperator answer = result.answer().orElseThrow().toFunction(X);
        DoubleUnaryOperator integrand = Expr.parse(given.integrand).toFunction(X);
        int cells = 2000;
        double width = (given.to - given.from) / cells;
        double sum = 0;
        for (int i = 0; i < cells; i++) {
            sum += width * integrand.applyAsDouble(given.from + (i + 0.5) * width);
        }
        assertEquals(sum, answer.applyAsDouble(given.to) - answer.applyAsDouble(given.from), 1e-4);
    }

    @Test
    void aPoleOnOneSideAndTheEndsOfTheDomainAreNoJumps() {
        for (String integrand :
                List.of("E^(1/x)/x^2", "E^(1/(2 - x))/(2 - x)^2", "x*Cos[x^2]/Sqrt[Sin[x^2]]", "x*Cot[x^2]")) {
            Result result = INTEGRATOR.integrate(integrand, REAL);
            assertEquals(Result.Status.SOLVED, result.status());
            assertEquals(List.of(), result.notes(), integrand);
        }
    }

    @Test
    void absStandsOnlyWhereTheSignChanges() {
        assertEquals("Log[Abs[x]]", real("1/x"));
        assertEquals("Log[2 + Sin[x]]", real("Cos[x]/(2 + Sin[x])"));
        assertEquals(
                "Log[x]",
                INTEGRATOR
                        .integrate("1/x", REAL.withAssumptions("x > 0"))
                        .answer()
                        .orElseThrow()
                        .toString());
    }

    @Test
    void aNarrowDipBelowZeroIsSeen() {
        assertTrue(real("Sinh[x - 3]/(Cosh[x - 3] - 1000001/1000000)").contains("Abs"));
    }

    @Test
    void theSignsThatTheFormNeedsAreListed() {
        assertEquals(
                List.of("a > 0", "b > 0"),
                INTEGRATOR.integrate("1/(a + b*x^2)", REAL).assumptions());
        assertEquals(List.of(), INTEGRATOR.integrate("1/(a^2 + x^2)", REAL).assumptions());
    }

    @Test
    void anAnswerThatIsNotRealSaysSo() {
        assertTrue(INTEGRATOR.integrate("x*Tan[x]", REAL).notes().get(0).startsWith("no real form"));
        assertTrue(INTEGRATOR.integrate("Sqrt[-1 - x^2]", REAL).notes().get(0).startsWith("the integrand is not"));
    }

    @Test
    void aPartThatOverflowsHidesNoJump() {
        for (String function : List.of("x*Log[1 + E^(1/x)]", "x*ArcSinh[E^(2/x)]", "x*Log[Cosh[1/x]]")) {
            Result result = INTEGRATOR.integrate("D[" + function + ", x]", REAL);
            DoubleUnaryOperator answer = result.answer().orElseThrow().toFunction(X);
            double rise = answer.applyAsDouble(0.01) - answer.applyAsDouble(-0.01);
            assertEquals(List.of(), result.notes(), function);
            assertEquals(0, rise, 0.05, function);
        }
        Result tower = INTEGRATOR.integrate("D[x*Log[Log[3 + E^E^(1/x)]], x]", REAL);
        assertTrue(tower.notes().get(0).startsWith("the answer is real, but"));
    }

    @Test
    void anOverflowThatRoundingHidesIsAPole() {
        Result result = INTEGRATOR.integrate("D[(E^(1/(3*x - 3*x^2)) + 3*x)^2 + Log[x], x]", REAL);
        assertEquals(Result.Status.SOLVED, result.status());
        assertEquals(List.of(), result.notes());
    }

    @Test
    void anOscillationWithoutALimitLeavesANote() {
        Result result = INTEGRATOR.integrate("D[Tan[(2 - (x + ArcSin[x*(x + E*x)])^5)/x], x]", REAL);
        assertEquals(Result.Status.SOLVED, result.status());
        assertTrue(result.notes().get(0).startsWith("the answer is real, but"));
    }

    @Test
    void theAnglesInAStepAreWorkedOut() {
        String answer = real("Sin[7 - 9*x]^2/Sqrt[1 + Sec[7 - 9*x]^2]");
        assertTrue(answer.contains("Floor") && !answer.matches(".*Sin\\[[^x\\]]*\\].*"), answer);
    }

    @Test
    void theConversionIsTheLastStep() {
        List<Step> steps = INTEGRATOR.integrate("Tan[x]", REAL.withSteps(true)).steps();
        Step last = steps.get(steps.size() - 1);
        assertEquals("real-form: Int[Tan[x], x] = -Log[Abs[Cos[x]]]", last.toString());
        assertEquals(1, INTEGRATOR.integrate("x", REAL.withSteps(true)).steps().size());
    }

    @Test
    void theDefaultTakesTheFormThatIsReal() {
        assertEquals("-ArcCoth[Cosh[x]]", byDefault("1/Sinh[x]"));
        assertEquals("ArcTanh[Sqrt[5]/(1 + 2*x)]/Sqrt[5] + Log[-1 + x + x^2]/2", byDefault("x/(x^2 + x - 1)"));
        Expr withConstants = Expr.parseWolfram(byDefault("Tanh[x]/Sqrt[E^(2*x) + E^x]"));
        assertTrue(Double.isFinite(withConstants.toFunction(X).applyAsDouble(1)));
    }

    @Test
    void theDefaultTakesTheRootThatIsReal() {
        for (String integrand : List.of("Sqrt[Tan[x]*Tan[2*x]]", "x^3*ArcSec[x]/Sqrt[x^4 - 1]")) {
            assertFalse(byDefault(integrand).matches(".*Sqrt\\[1 - (2|x).*"), integrand);
            Result result = INTEGRATOR.integrate(integrand, Options.defaults().withVerification(true));
            assertEquals(Result.Verification.VERIFIED, result.verification().orElseThrow(), integrand);
        }
    }

    @Test
    void aRadicandWhoseSignFollowsFromTheIntegrandsNeedsNoAbs() {
        assertFalse(real("Sec[x]*(a + a*Sec[x])^(3/2)").contains("Abs"));
        assertFalse(real("Sqrt[d + x]/Sqrt[a*d + (a + d)*x + x^2]").contains("Abs"));
    }

    @Test
    void anExponentialIntegralHasNoJumpAtItsPole() {
        assertEquals(List.of(), INTEGRATOR.integrate("E^(a*x)/(b + x)^4", REAL).notes());
    }

    @Test
    void noConstantOfIntegrationIsKept() {
        String answer = byDefault("D[(x^2 + E^E^9)^3/(x - E^E^9), x]");
        assertFalse(answer.contains("E^(4*E^9)") || answer.contains("E^(5*E^9)"), answer);
        String power = byDefault("(a*Cos[c + d*x] + b*Sec[c + d*x]*Tan[c + d*x])*(a*Sin[c + d*x] + b*Sec[c + d*x])^3");
        assertFalse(power.contains("-b^4 +"), power);
    }

    private static String byDefault(String integrand) {
        return INTEGRATOR.integrate(integrand).answer().orElseThrow().toString();
    }

    private static String real(String integrand) {
        return INTEGRATOR.integrate(integrand, REAL).answer().orElseThrow().toString();
    }
}
