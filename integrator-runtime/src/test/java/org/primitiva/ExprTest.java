package org.primitiva;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExprTest {
    private static final Expr X = Expr.symbol("x");
    private static final Expr A = Expr.symbol("a");

    @Test
    void builtAndParsedExpressionsAreEqual() {
        Expr built = Expr.apply("sin", A.multiply(X)).pow(Expr.of(2)).subtract(Expr.PI.divide(X.add(Expr.of(1, 2))));
        assertEquals(Expr.parse("Sin[a*x]^2 - Pi/(x + 1/2)"), built);
        assertEquals(Expr.E.pow(Expr.I.multiply(X).negate()), Expr.parse("e^(-I x)"));
    }

    @Test
    void wolframSyntaxCanBeReadWithoutGuesses() {
        Expr plain = Expr.symbol("e").pow(Expr.symbol("ax"));
        assertEquals(plain, Expr.parseWolfram(plain.toString()));
        assertEquals(Expr.E.pow(A.multiply(X)), Expr.parse("e^(ax)"));
    }

    @Test
    void headAndArgumentsRebuildACall() {
        for (String text : List.of("a + x", "x^(1/3)", "Gamma[a, x]", "F[x, a]", "f''[x]", "Int[x, x]")) {
            Expr call = Expr.parse(text);
            assertEquals(call, Expr.apply(call.head(), call.args()));
        }
        assertEquals(List.of(A, X), Expr.parse("Pi*Sin[a + E^x]").symbols());
        assertEquals(BigInteger.valueOf(-3), Expr.parse("-0.75").numerator());
        assertEquals(BigInteger.valueOf(4), Expr.parse("-0.75").denominator());
    }

    @Test
    void substitutionIsSimultaneousAndSparesBoundVariables() {
        assertEquals(Expr.parse("a^x"), Expr.parse("x^a").substitute(Map.of(X, A, A, X)));
        assertEquals(Expr.parse("1 + a^2"), Expr.parse("1 + sin(x)^2").substitute(Expr.parse("sin(x)"), A));
        assertEquals(
                Expr.parse("2 + Subst[Int[x^x, x], x, 2]"),
                Expr.parse("x + Int[x^x, x]").substitute(X, Expr.of(2)));
    }

    @Test
    void derivativesAndValues() {
        assertEquals(Expr.parse("2x cos(x^2)"), Expr.parse("sin(x^2)").derivative(X));
        assertEquals(0.8427007929497149, Expr.parse("erf(x)").toFunction(X).applyAsDouble(1), 1e-14);
        assertEquals(Math.PI * Math.PI / 6, Expr.parse("polylog(2, a x)").evaluate(Map.of(A, 2.0, X, 0.5)), 1e-13);
        assertArrayEquals(new double[] {0, Math.PI}, Expr.parse("ln x").evaluateComplex(Map.of(X, -1.0)), 1e-15);
        assertEquals(Double.NaN, Expr.parse("sqrt(x)").toFunction(X).applyAsDouble(-1));
        assertEquals(Double.NaN, Expr.parse("1/x").toFunction(X).applyAsDouble(0));
        assertEquals(
                2 * Math.cos(1), Expr.parse("e^(I x) + e^(-I x)").toFunction(X).applyAsDouble(1), 1e-15);
    }

    @Test
    void misuseIsRefusedWithAStandardException() {
        assertThrows(ArithmeticException.class, () -> X.divide(Expr.of(0)));
        assertThrows(ArithmeticException.class, () -> Expr.parse("ln x").substitute(X, Expr.of(0)));
        assertThrows(ArithmeticException.class, X::numerator);
        assertThrows(IllegalArgumentException.class, () -> X.derivative(Expr.PI));
        assertThrows(IllegalArgumentException.class, () -> Expr.apply("Sin", X, X));
        assertThrows(IllegalArgumentException.class, () -> A.add(X).toFunction(X));
        for (String name : List.of("", "2x", "a b", "I", "E", "Sin", "x_")) {
            assertThrows(IllegalArgumentException.class, () -> Expr.symbol(name), name);
        }
    }

    @Test
    void anOperationPastALimitNamesIt() {
        assertPast("1000 levels", X, term -> Expr.apply("Sin", term));
        assertPast("2000000 leaves", X, term -> Expr.apply("F", term, term));
        assertPast("524288 bits", Expr.of(3), term -> term.multiply(term));
        Expr wide = Expr.symbol("a".repeat(100_000));
        Expr repeated = Expr.apply("F", Collections.nCopies(300, wide));
        assertTrue(assertThrows(ArithmeticException.class, repeated::toString)
                .getMessage()
                .contains("characters"));
    }

    private static void assertPast(String limit, Expr start, UnaryOperator<Expr> step) {
        String message = assertThrows(
                        ArithmeticException.class,
                        () -> Stream.iterate(start, step).limit(2000).forEach(term -> {}))
                .getMessage();
        assertTrue(message.contains(limit), message);
    }

    @Test
    void anInterruptedThreadCanStillPrint() {
        Expr sum = Expr.parse("(1 + x)^2");
        Thread.currentThread().interrupt();
        try {
            assertEquals("2*(1 + x)", sum.derivative(X).toString());
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    @Test
    void badTextIsRefusedWithItsPlace() {
        InputException refusal = assertThrows(InputException.class, () -> Expr.parse("1 +\n x²)"));
        assertEquals("line 2, column 4: unbalanced brackets: this ')' closes nothing", refusal.getMessage());
        assertEquals("   x²)\n     ^", refusal.excerpt());
    }

    @Test
    void eachFormatHasItsOwnSpelling() {
        assertFormats("-x^2*Sin[x]^3/(2*a)", "-x**2*sin(x)**3/(2*a)", "-\\frac{x^{2} \\sin^{3}\\left(x\\right)}{2 a}");
        assertFormats("(1 + x)/Sqrt[x]", "(x + 1)/sqrt(x)", "\\frac{x + 1}{\\sqrt{x}}");
        assertFormats("E^(I*Pi*x)", "exp(I*pi*x)", "\\mathrm{e}^{\\mathrm{i} \\pi x}");
        assertFormats("3*2^x", "3*2**x", "3 \\cdot 2^{x}");
        assertFormats("(x^2)^(1/3)", "(x**2)**(1/3)", "\\left(x^{2}\\right)^{1/3}");
        assertFormats("beta*d1", "Symbol('beta')*d1", "\\beta d_{1}");
        assertFormats("Gamma[a, x]", "uppergamma(a, x)", "\\Gamma\\left(a, x\\right)");
        assertFormats(
                "Int[ArcCosh[x], x]", "Integral(acosh(x), x)", "\\int \\operatorname{arccosh}\\left(x\\right) \\, dx");
        assertFormats(
                "Hypergeometric2F1[a, b, c, x]", "hyper((a, b), (c,), x)", "{}_{2}F_{1}\\left(a, b; c; x\\right)");
        assertFormats(
                "RootSum[a + #1^3 &, Log[#1] &]",
                "RootSum(r**3 + a, Lambda(r, log(r)), r)",
                "\\sum_{r \\,:\\, r^{3} + a = 0} \\left(\\ln\\left(r\\right)\\right)");
    }

    private static void assertFormats(String wolfram, String infix, String latex) {
        Expr expr = Expr.parse(wolfram);
        assertEquals(wolfram, expr.toString(Format.WOLFRAM));
        assertEquals(infix, expr.toString(Format.INFIX));
        assertEquals(latex, expr.toString(Format.LATEX));
        assertEquals(expr, Expr.parse(infix));
    }
}
