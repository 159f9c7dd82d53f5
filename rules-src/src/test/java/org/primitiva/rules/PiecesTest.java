package org.primitiva.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.primitiva.Expr;
import org.primitiva.Integrator;
import org.primitiva.Result;
import org.primitiva.Result.Status;

/** Differentiation cannot see a jump or an impulse, so these answers are held to the areas that they must give. */
class PiecesTest {
    private static final Integrator INTEGRATOR = Integrator.create();

    /** The parameters are a = 1/2 and b = 2. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Max[1, x^2]                               | -2 | 2   | 20/3
            Piecewise[{{x^2, x < 1}, {2 - x, x < 2}}] | 0  | 3   | 5/6
            Piecewise[{{1/x, x < -1}}]                | -2 | 1   | -Log[2]
            Boole[Sqrt[x^2] > x]                      | -1 | 3   | 1
            Boole[a < x < b]                          | 0  | 3   | 3/2
            Boole[b < x < a]                          | 0  | 3   | 0
            Min[x, a, b]                              | 0  | 1   | 3/8
            Abs[x - a]*Abs[x - b]                     | 0  | 3   | 15/8
            Cos[x]*If[x < b, 0, Cos[x]]               | 0  | 5   | 3/2 + (Sin[10] - Sin[4])/4
            Max[Sin[x], 0]                            | 0  | 10  | 4
            Round[x] + FractionalPart[x]              | -1 | 2   | 2
            Mod[x, b]                                 | -1 | 5   | 6
            Cos[x]*Floor[x/b]                         | 0  | 5   | 2*Sin[5] - Sin[2] - Sin[4]
            x*Sin[x]*Ceiling[x/b]                     | 0  | 3   | 2*Sin[3] - 6*Cos[3] - Sin[2] + 2*Cos[2]
            CubeRoot[x]                               | -1 | 8   | 45/4
            Re[1/(x + I)]                             | 0  | 1   | Log[2]/2
            x^2*DiracDelta[1 - 2*x]                   | 0  | 1   | 1/8
            E^x*DiracDelta[x^2 - b^2]                 | -3 | 3   | Cosh[2]/2
            x*DiracDelta[Sin[1 - x]]                  | 0  | 5   | 2 + Pi
            x^3*DiracDelta''[2*x - b]                 | 0  | 3   | 3/4
            """)
    void risesByTheArea(String integrand, double from, double to, String area) {
        Result result = INTEGRATOR.integrate("Int[" + integrand + ", x]");
        assertEquals(Status.SOLVED, result.status());
        assertEquals(Expr.parse(area).evaluate(Map.of()), at(result, to) - at(result, from), 1e-10);
    }

    private static double at(Result result, double x) {
        return result.answer()
                .orElseThrow()
                .evaluate(Map.of(Expr.symbol("x"), x, Expr.symbol("a"), 0.5, Expr.symbol("b"), 2.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (x - a)^2*HeavisideTheta[x - a]                           | (x - a)^3*HeavisideTheta[x - a]/3
            CubeRoot[x]                                               | 3*x*CubeRoot[x]/4
            Piecewise[{{Sin[x], x > 0}}, x]                           | Piecewise[{{x^2/2, x < 0}}, 1 - Cos[x]]
            Assuming[a < b, Int[UnitStep[x - a]*UnitStep[x - b], x]]  | (x - b)*UnitStep[x - b]
            Int[x^2*DiracDelta[x - 3] + 1, {x, 4, 0}]                 | -13
            Int[f[x]*DiracDelta'[x - a], {x, -Infinity, Infinity}]    | -f'[a]
            Int[Max[x, x^2, x^3], {x, -2, 2}]                         | 83/12
            """)
    void hasItsNaturalForm(String integral, String answer) {
        assertEquals(Expr.parse(answer), INTEGRATOR.integrate(integral).answer().orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DiracDelta[x]^2", "DiracDelta[x]*DiracDelta[2*x]", "DiracDelta[x]/x", "UnitStep[x]*DiracDelta'[x]",
                "DiracDelta[x^3]", "DiracDelta[1 - Cos[x]]", "Sin[DiracDelta[x]]", "UnitStep[I*x]"
            })
    void declinesWhatHasNoMeaning(String integrand) {
        assertEquals(Status.UNSOLVED, INTEGRATOR.integrate(integrand).status());
    }

    @Test
    void declinesAnImpulseOnABound() {
        Result result = INTEGRATOR.integrate("Int[DiracDelta[x - a], {x, a, Infinity}]");
        assertEquals(Status.UNSOLVED, result.status());
        assertTrue(result.message().contains("sits on the bound x = a"), result.message());
    }
}
