package org.primitiva.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.primitiva.Expr;
import org.primitiva.compiler.internal.Compilation;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.compiler.internal.read.Source;
import org.primitiva.internal.engine.Engine;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.notation.Reader;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.syntax.InfixPrinter;
import org.primitiva.internal.syntax.LatexPrinter;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Term;

/** Sinc was built in after release 0.1.0, whose users were free to give the name a meaning. */
class SincTest {
    private static final Term X = Sym.of("x");

    @Test
    void isReadPrintedAndEvaluated() {
        assertEquals("Sinc[x]", Expr.parse("sinc(-x)").toString());
        assertEquals("Sinc[x]^2", Expr.parse("sinc^2(x)").toString());
        assertEquals("1", Expr.parse("Sinc[0]").toString());
        Term sinc = Syntax.term("Sinc[x]");
        assertEquals("sinc(x)", InfixPrinter.print(sinc));
        assertEquals("\\operatorname{sinc}\\left(x\\right)", LatexPrinter.print(sinc));
        assertEquals(1, Numeric.value(sinc, Map.of(X, Complex.ZERO)).re());
        assertEquals(
                Math.sin(2) / 2, Numeric.value(sinc, Map.of(X, Complex.of(2))).re(), 1e-15);
    }

    @Test
    void isIntegrated() {
        assertEquals("SinIntegral[a + b*x]/b", Call.of("Sinc[a + b*x]").out().strip());
        assertEquals("-Cos[x]", Call.of("x*Sinc[x]").out().strip());
        assertEquals("Pi/2", Call.of("Int[Sinc[x]^2, {x, 0, Infinity}]").out().strip());
    }

    @Test
    void theNameAloneIsASymbol() {
        assertEquals(
                Syntax.term("Sinc*x + sinc").toString(),
                Expr.parse("Sinc*x + sinc").toString());
    }

    @Test
    void aListingKeepsItsOwnFunction() throws Exception {
        String listing = "Sinc'[z_] := z*Sinc[z]\nInt[x_*Sinc[x_], x_Symbol] := Sinc[x]\n";
        assertEquals("Sinc[x]", answer(listing, "x*Sinc[x]"));
        assertEquals("Int[Sinc[-x], x]", answer(listing, "Sinc[-x]"));
    }

    @Test
    void aListingKeepsItsOwnHelperAndVariable() throws Exception {
        assertEquals("2*x", answer("Sinc[a_, b_] := a*b\nInt[2, x_Symbol] := Sinc[2, x]\n", "2"));
        assertEquals("x^3/3", answer("Int[x_^Sinc_, x_Symbol] := x^(Sinc + 1)/(Sinc + 1)\n", "x^2"));
    }

    @Test
    void soItIsWithBesselFunctionsAndWithUtilitiesThatBecameFunctions() throws Exception {
        String bessel = """
                Derivative[0, 1][BesselJ][n_, z_] := (BesselJ[n - 1, z] - BesselJ[n + 1, z])/2
                Int[BesselJ[0, x_] - BesselJ[2, x_], x_Symbol] := 2*BesselJ[1, x]
                """;
        assertEquals("2*BesselJ[1, x]", answer(bessel, "BesselJ[0, x] - BesselJ[2, x]"));
        assertEquals("Int[BesselJ[1, x], x]", answer(bessel, "BesselJ[1, x]"));
        // Of a symbol the utility Max has no value, so the rule does not apply.
        String utilities = "Int[x_^m_, x_Symbol] := x*(Max[m, 1] + Mod[m, 2] + Binomial[m, 2] + Pochhammer[m, 2])\n";
        assertEquals("19*x", answer(utilities, "x^3"));
        assertEquals("x^(1 + n)/(1 + n)", answer(utilities, "x^n"));
    }

    /** The code names its function as a jar of release 0.1.0 does, without the mark of a built-in one. */
    private static String answer(String listing, String integrand) throws Exception {
        Compilation compiled = Compilation.of(List.of(new Source(Path.of("own.m"), "own.m", listing)), "own.Rules");
        assertEquals(List.of(), compiled.diagnostics());
        assertFalse(String.join("", compiled.javaFiles().values()).contains("Sinc" + Sym.BUILT_IN_MARK));
        RuleSet rules = Javac.load(compiled.javaFiles(), "own.Rules");
        Engine engine = new Engine(List.of(rules, Engine.builtInRules()));
        Term term = Reader.integral(integrand, engine.declaredFunctions()).integrand();
        return engine.integrate(term, X, false).result().toString();
    }
}
