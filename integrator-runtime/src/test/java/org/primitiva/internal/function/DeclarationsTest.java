package org.primitiva.internal.function;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apfloat.Apcomplex;
import org.apfloat.FixedPrecisionApcomplexHelper;
import org.junit.jupiter.api.Test;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Forms;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.syntax.Formulas;
import org.primitiva.internal.syntax.InfixPrinter;
import org.primitiva.internal.syntax.LatexPrinter;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class DeclarationsTest {
    private static final Term X = Sym.of("x");
    private static final Map<Term, Complex> POINT = Map.of(X, Complex.of(0.3, 0.2));

    @Test
    void functionsThatShareABitStayApart() {
        List<Term> calls = new ArrayList<>();
        for (int k = 1; k <= 100; k++) {
            calls.add(new Declaration("Wave" + k, 2)
                    .definition("#1*Sin[" + k + "*#2]")
                    .derivative(k + "*#1*Cos[" + k + "*#2]")
                    .latex("W_{#1}(#2)")
                    .of(Rat.TWO, X));
        }
        Term sum = Terms.plus(calls);
        assertEquals(100, sum.size());
        assertFalse(sum.contains(~Kind.FURTHER.bit()));
        for (int k = 1; k <= 100; k++) {
            Term call = calls.get(k - 1);
            assertFalse(Forms.isFreeOf(sum, call.head()));
            assertTrue(Forms.isFreeOf(Terms.subtract(sum, call), call.head()));
            assertEquals(Terms.list(call), Forms.callsOf(sum, call.head(), X));
            assertEquals(
                    "Wave" + k + "[2, 1]", Functions.withArg(call, 1, Rat.ONE).toString());
            assertEquals("wave" + k + "(2, x)", InfixPrinter.print(call));
            assertEquals("W_{2}\\left(x\\right)", LatexPrinter.print(call));
            assertEquals(
                    2 * Math.sin(k), Numeric.value(call, Map.of(X, Complex.ONE)).re(), 1e-12);
            Complex slope = Numeric.value(Derivative.of(call, X), Map.of(X, Complex.ONE));
            assertEquals(2 * k * Math.cos(k), slope.re(), 1e-10);
        }
    }

    @Test
    void theSharedKindCannotBeCalled() {
        assertThrows(IllegalArgumentException.class, () -> Functions.call(Kind.FURTHER, X));
    }

    @Test
    void everyEquationHolds() {
        int checked = 0;
        for (Declaration function : Declarations.all()) {
            for (int arity = function.minArity(); arity <= Math.min(function.maxArity(), 6); arity++) {
                if (!function.form(arity).equation().isEmpty()) {
                    assertEquals(0, residual(function, arity).abs(), 1e-9, function.name());
                    checked++;
                }
            }
        }
        assertTrue(checked >= 4);
    }

    @Test
    void everyRecurrenceHolds() {
        int checked = 0;
        for (Declaration function : Declarations.all()) {
            for (int arity = function.minArity(); arity <= Math.min(function.maxArity(), 6); arity++) {
                Form form = function.form(arity);
                Term sum = Rat.ZERO;
                for (int k = 0; k < form.recurrence().size(); k++) {
                    Term coefficient = Formulas.at(form.recurrence().get(k), rung(function, arity, 0));
                    sum = Terms.plus(sum, Terms.times(coefficient, k < 3 ? rung(function, arity, k - 1) : Rat.ONE));
                }
                if (form.through() != null) {
                    sum = Terms.subtract(
                            Formulas.at(form.through(), rung(function, arity, 0)), rung(function, arity, 0));
                }
                assertEquals(0, Numeric.rough(sum, POINT).abs(), 1e-9, function.name());
                checked += sum == Rat.ZERO ? 0 : 1;
            }
        }
        assertTrue(checked >= 18);
    }

    private static Term rung(Declaration function, int arity, int steps) {
        List<Integer> step = function.form(arity).step();
        Term[] args = new Term[arity];
        for (int i = 0; i < arity; i++) {
            args[i] = i == arity - 1 ? X : Rat.of(2 + 3L * i + (i < step.size() ? 7L * steps * step.get(i) : 0), 7);
        }
        return function.of(args);
    }

    private static Complex residual(Declaration function, int arity) {
        Term[] args = new Term[arity];
        for (int i = 0; i < arity; i++) {
            args[i] = i == arity - 1 ? X : Rat.of(2 + 3L * i, 7);
        }
        Term call = function.of(args);
        Term derivative = call;
        Complex sum = Complex.ZERO;
        for (String coefficient : function.form(arity).equation()) {
            sum = sum.add(Numeric.value(Terms.times(Formulas.at(coefficient, call), derivative), POINT));
            derivative = Derivative.of(derivative, X);
        }
        return sum;
    }

    @Test
    void apfloatHasEveryMethodThatIsNamed() throws ReflectiveOperationException {
        int checked = 0;
        for (Declaration function : Declarations.all()) {
            for (int arity = function.minArity(); arity <= Math.min(function.maxArity(), 6); arity++) {
                String method = function.form(arity).apfloat;
                if (method != null) {
                    Class<?>[] types = new Class<?>[arity];
                    Arrays.fill(types, Apcomplex.class);
                    FixedPrecisionApcomplexHelper.class.getMethod(method, types);
                    checked++;
                }
            }
        }
        assertTrue(checked >= 10);
    }
}
