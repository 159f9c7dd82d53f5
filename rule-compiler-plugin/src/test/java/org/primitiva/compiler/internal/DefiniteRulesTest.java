package org.primitiva.compiler.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.compiler.internal.read.Source;
import org.primitiva.compiler.internal.verify.Finding;
import org.primitiva.compiler.internal.verify.Verifier;
import org.primitiva.internal.engine.DefiniteIntegrals;
import org.primitiva.internal.engine.DefiniteOutcome;
import org.primitiva.internal.engine.Engine;
import org.primitiva.internal.integrate.definite.Verdict;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Term;

class DefiniteRulesTest {
    private static final String EULER = """
            (* %s: Euler's integral.
               Example: Int[x^m*E^(-a*x), {x, 0, Infinity}] *)
            Int[x_^m_.*E^(c_.*x_), {x_, 0, Infinity}] := ConditionalExpression[%s, %s] /; FreeQ[{c, m}, x] && NeQ[m, %d]
            """;
    private static final String VALUE = "Gamma[m + 1]/(-c)^(m + 1)";

    private static Compilation compiled(String text) {
        Compilation compilation = Compilation.of(List.of(new Source(Path.of("a.m"), "a.m", text)), "p.Rules");
        assertEquals(List.of(), compilation.diagnostics());
        return compilation;
    }

    @Test
    void theBuildFailsAWrongValueAndAConditionThatAdmitsDivergence() {
        Compilation compilation = compiled(EULER.formatted("right", VALUE, "m > -1 && c < 0", 101)
                + EULER.formatted("value", "Gamma[m]/(-c)^(m + 1)", "m > -1 && c < 0", 102)
                + EULER.formatted("loose", VALUE, "m > -2 && c < 0", 103)
                + EULER.formatted("unsigned", VALUE, "m > -1", 104)
                + EULER.formatted("narrow", VALUE, "m > 1 && c < 0", 105));
        List<Finding> findings = new Verifier(
                        compilation.plan(), List.of(Javac.load(compilation.javaFiles(), "p.Rules")))
                .verify(rule -> true, 0);
        assertEquals(Finding.Status.VERIFIED, findings.get(0).status());
        assertTrue(
                findings.get(1).reason().endsWith("quadrature gives another value"),
                findings.get(1).reason());
        assertTrue(
                findings.get(2).reason().endsWith("the integral diverges"),
                findings.get(2).reason());
        assertTrue(
                findings.get(3).reason().endsWith("the integral diverges"),
                findings.get(3).reason());
        assertEquals(Finding.Status.UNVERIFIED, findings.get(4).status());
        assertTrue(
                findings.get(4).reason().endsWith("m > 1, but nothing changes at that border"),
                findings.get(4).reason());
    }

    @Test
    void theEngineGathersConditionsAndFallsToTheNextRule() {
        RuleSet rules = Javac.load(compiled("""
                Int[E^(c_*x_), {x_, 0, Infinity}] := ConditionalExpression[-1/c, c < 0] /; FreeQ[c, x]
                Int[E^(c_*x_), {x_, 0, Infinity}] := ConditionalExpression[Divergent[], c >= 0] /; FreeQ[c, x]
                Int[u_ + v_, {x_, a_, b_}] := Int[u, {x, a, b}] + Int[v, {x, a, b}]
                """).javaFiles(), "p.Rules");
        Engine engine = new Engine(List.of(rules));
        Term sum = Syntax.term("Int[E^(-a*x) + E^((1 - a)*x), {x, 0, Infinity}]");
        DefiniteOutcome outcome = DefiniteIntegrals.integrate(engine, sum, false);
        assertEquals("a > 1", outcome.verdict().condition().toString());
        assertEquals(3, outcome.steps().size());
        Term growing = Syntax.term("Int[E^(2*x), {x, 0, Infinity}]");
        assertEquals(
                Verdict.Finding.DIVERGENT,
                DefiniteIntegrals.integrate(engine, growing, false).verdict().finding());
        assertEquals(
                List.of(),
                engine.integrate(Syntax.term("E^(2*x)"), Syntax.term("x"), true).steps());
    }
}
