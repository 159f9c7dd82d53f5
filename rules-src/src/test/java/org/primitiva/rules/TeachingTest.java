package org.primitiva.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primitiva.Expr;
import org.primitiva.Format;
import org.primitiva.Integrator;
import org.primitiva.Options;
import org.primitiva.Result;
import org.primitiva.Step;
import org.primitiva.link.Rule;
import org.primitiva.rules.internal.teaching.TeachingRules;

/** Worked solutions: which methods they take, what they say, and that it is true. */
class TeachingTest {
    private static final Integrator INTEGRATOR = Integrator.create();
    private static final Options TEACH = Options.defaults().withTeaching(true);

    private static Result taught(String integral) {
        return INTEGRATOR.integrate(integral, TEACH);
    }

    private static String methods(Result result) {
        return result.steps().stream().map(step -> step.method().orElseThrow()).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^3 - 2/x            | linearity                                | x^4/4 - 2*Log[Abs[x]]
            1/(2 + 3*x)          | substitution table                       | Log[Abs[2 + 3*x]]/3
            Sin[x]^3             | rewrite substitution linearity           | Cos[x]^3/3 - Cos[x]
            Sin[x]^2             | rewrite linearity                        | x/2 - Sin[2*x]/4
            Sin[2*x]*Sin[4*x]    | rewrite linearity                        | Sin[2*x]/4 - Sin[6*x]/12
            Sec[x]^3             | reduction table                          | Sec[x]*Tan[x]/2 + Log[Abs[Sec[x] + Tan[x]]]/2
            1/(1 - Sin[x])       | rewrite rewrite linearity                | Sec[x] + Tan[x]
            x^3*E^(x^2)          | substitution parts table                 | x^2*E^(x^2)/2 - E^(x^2)/2
            E^x*Sin[x]           | parts                                    | E^x*Sin[x]/2 - E^x*Cos[x]/2
            x*(x + 1)^100        | substitution rewrite linearity           | (1 + x)^102/102 - (1 + x)^101/101
            1/(x^2 - 2*x)        | partial-fractions linearity              | Log[Abs[x - 2]]/2 - Log[Abs[x]]/2
            1/(x^2 + 2*x + 5)    | rewrite substitution table               | ArcTan[(1 + x)/2]/2
            Sqrt[9 - x^2]/x^2    | trig-substitution rewrite linearity      | -Sqrt[9 - x^2]/x - ArcSin[x/3]
            Sqrt[x^2 - 1]/x^4    | trig-substitution substitution table     | (x^2 - 1)^(3/2)/(3*x^3)
            1/(1 + E^x)          | substitution partial-fractions linearity | x - Log[1 + E^x]
            x + E^(x^2)          | linearity general                        | x^2/2 + Sqrt[Pi]*Erfi[x]/2
            Sin[x]/x             | general                                  | SinIntegral[x]
            Int[x*E^-x, {x, 0, Infinity}]   | parts table evaluation        | 1
            Int[Sin[x], {x, Pi, 0}]         | table evaluation              | -2
            Int[E^(-a*x), {x, 0, Infinity}] | substitution table evaluation | 1/a
            Int[Abs[x - 1], {x, 0, 3}]      | evaluation linearity evaluation linearity evaluation | 5/2
            Int[E^(-x^2), {x, 0, Infinity}] | general                       | Sqrt[Pi]/2
            """)
    void takesATeachersWay(String integral, String methods, String answer) {
        Result result = taught(integral);
        assertEquals(methods, methods(result));
        assertEquals(Expr.parseWolfram(answer), result.answer().orElseThrow());
    }

    /** The build verifies a rule's result, but not its prose. A lesson whose answer is wrong falls back on general. */
    @Test
    void theRulesExamplesAreTaughtWithTrueIdentities() {
        int identities = 0;
        for (Rule rule : new TeachingRules().rules()) {
            for (String example : rule.examples()) {
                Result result = taught("Int[" + example + ", x]");
                assertFalse(methods(result).contains("general"), example);
                for (Step step : result.steps()) {
                    identities += step.method().orElseThrow().equals("rewrite") ? checkIdentities(step) : 0;
                }
            }
        }
        assertTrue(identities > 50, "only " + identities + " identities");
    }

    private static int checkIdentities(Step step) {
        List<String> prose = step.lines(Format.WOLFRAM).get(0).prose();
        int checked = 0;
        for (int i = 1; i < prose.size(); i += 2) {
            String[] sides = prose.get(i).split(" = ");
            for (int k = 1; k < sides.length; k++) {
                Expr gap = Expr.parseWolfram(sides[k]).subtract(Expr.parseWolfram(sides[0]));
                Map<Expr, Double> point = new HashMap<>();
                gap.symbols().forEach(symbol -> point.put(symbol, 1.3 + point.size() / 7.0));
                double[] value = gap.evaluateComplex(point);
                assertEquals(0, Math.hypot(value[0], value[1]), 1e-10, prose.get(i));
                checked++;
            }
        }
        return checked;
    }

    @Test
    void namesItsLettersAndTheWayBack() {
        Result result = taught("Cos[Sqrt[x]]");
        assertEquals("""
                1. Let t = Sqrt[x], so that x = t^2 and dx = 2*t dt.
                     Int[Cos[Sqrt[x]], x] = 2*Int[t*Cos[t], t]
                2. Integrate by parts, with u = t and dv = Cos[t] dt, so that du = dt and v = Sin[t].
                     Int[t*Cos[t], t] = t*Sin[t] - Int[Sin[t], t]
                3. This is a standard integral.
                     Int[Sin[t], t] = -Cos[t]
                   Put back t = Sqrt[x]:
                     Int[Cos[Sqrt[x]], x]
                       = 2*t*Sin[t] + 2*Cos[t]
                       = 2*Sqrt[x]*Sin[Sqrt[x]] + 2*Cos[Sqrt[x]] + C""", result.workedSolution(Format.WOLFRAM));
        assertEquals(
                "Subst[2*Int[t*Cos[t], t], t, Sqrt[x]]",
                result.steps().get(0).result().toString());
    }

    @Test
    void keepsClearOfTheLettersOfTheProblem() {
        String solution = taught("Int[u*Cos[u^2 + C], u]").workedSolution(Format.WOLFRAM);
        assertTrue(solution.startsWith("1. Let w = u^2 + C, so that dw = 2*u du."), solution);
        assertTrue(solution.endsWith(" + K"), solution);
    }

    @Test
    void writesAnAlignedBlock() {
        assertEquals("""
                \\begin{aligned}
                & \\text{1. Let } u = x + 1 \\text{, so that } du = dx \\text{.} \\\\
                & \\qquad \\int \\frac{1}{x + 1} \\, dx = \\int \\frac{1}{u} \\, du \\\\
                & \\text{2. This is a standard integral.} \\\\
                & \\qquad \\int \\frac{1}{u} \\, du = \\ln\\left|u\\right| \\\\
                & \\quad \\text{Put back } u = x + 1 \\text{:} \\\\
                & \\qquad \\begin{aligned} \\int \\frac{1}{x + 1} \\, dx &= \\ln\\left|u\\right| \\\\ \
                &= \\ln\\left|x + 1\\right| + C \\end{aligned}
                \\end{aligned}""", taught("1/(x + 1)").workedSolution(Format.LATEX));
    }

    @Test
    void showsTheDecomposition() {
        List<Step.Line> lines = taught("(x + 3)/(x^2 - x)").steps().get(0).lines(Format.WOLFRAM);
        assertEquals("A/x + B/(x - 1)", lines.get(0).sides().get(2));
        assertEquals(List.of("x + 3", "A*(x - 1) + B*x"), lines.get(1).sides());
        assertEquals(
                List.of("Compare coefficients, to find ", "A = -3", " and ", "B = 4", "."),
                lines.get(2).prose());
    }

    @Test
    void mendsTheJumpsOfASubstitution() {
        Expr x = Expr.symbol("x");
        Expr answer = taught("1/(2 + Cos[x])").answer().orElseThrow();
        double period = answer.evaluate(Map.of(x, 2 * Math.PI)) - answer.evaluate(Map.of(x, 0.0));
        assertEquals(2 * Math.PI / Math.sqrt(3), period, 1e-12);
    }

    @Test
    void statesWhatItAssumesAndHeedsWhatIsAssumed() {
        assertEquals(List.of("a > 0"), taught("1/Sqrt[a^2 - x^2]").assumptions());
        Result negative = INTEGRATOR.integrate("1/Sqrt[a^2 - x^2]", TEACH.withAssumptions("a < 0"));
        assertEquals("-ArcSin[x/a]", negative.toString());
        Result special = INTEGRATOR.integrate("x^n", TEACH.withAssumptions("n == -1"));
        assertEquals("Log[Abs[x]]", special.toString());
    }

    @Test
    void isVerifiedOnlyWhereItsAssumptionsHold() {
        for (Options options : List.of(TEACH, Options.defaults().withReal(true))) {
            for (String integrand : List.of("x^2/Sqrt[a^2 - x^2]", "x^10/(a + b*x^4)^(3/4)")) {
                Result result = INTEGRATOR.integrate(integrand, options.withVerification(true));
                assertEquals(Result.Verification.VERIFIED, result.verification().orElseThrow(), integrand);
            }
        }
    }

    @Test
    void showsWhyAnIntegralDiverges() {
        Result result = taught("Int[1/x^2, {x, -1, 1}]");
        assertEquals(Result.Status.DIVERGENT, result.status());
        assertEquals("evaluation table evaluation", methods(result));
        assertTrue(result.workedSolution(Format.WOLFRAM).contains("lim(t -> 0-) (-1/t - 1)"));
    }

    @Test
    void impliesStepsAndRealAnswersOnlyWhileItIsOn() {
        assertTrue(TEACH.steps() && TEACH.real());
        Options off = TEACH.withTeaching(false);
        assertFalse(off.steps() || off.real());
        Result plain = INTEGRATOR.integrate("x", off.withSteps(true));
        assertNotEquals(List.of(), plain.steps());
        assertTrue(plain.steps().get(0).method().isEmpty());
        assertEquals("", plain.workedSolution(Format.WOLFRAM));
    }
}
