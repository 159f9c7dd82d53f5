package org.primitiva.internal.integrate.substitution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.primitiva.internal.syntax.Syntax.term;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.ZeroTest;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class InnerFormsTest {
    private static final Term X = term("x");

    private final Random random = new Random(5);

    @Test
    void undoesTheChainRule() {
        for (int trial = 0; trial < 40; trial++) {
            Term outer = pick("Sin[x]", "1/(1 + Log[x])", "ArcTan[a*x]", "Sqrt[1 + Cosh[x]]");
            Term inner = pick("Log[x]", "Sin[x]", "x + E^x", "Erfi[x]", "x^3");
            Term u = Terms.times(Trees.replace(outer, X, inner), Derivative.of(inner, X));
            assertTrue(List.of(InnerForms.innerParts(u, X).args()).contains(inner), u.toString());
            assertTrue(ZeroTest.isZero(Terms.subtract(outer, InnerForms.outerFunction(u, inner, X))), u.toString());
            assertEquals(Sym.FALSE, InnerForms.outerFunction(Terms.times(u, term("Erf[x]")), inner, X));
        }
    }

    @Test
    void theExpansionSizeBoundsTheNumberOfTerms() {
        for (int trial = 0; trial < 40; trial++) {
            Term u = Rat.ONE;
            for (int i = 0; i < 3; i++) {
                Term sum = pick("1 + x", "x + Log[x] + E^x", "x^2 - Sin[x]");
                u = Terms.times(u, Terms.power(sum, Rat.of(random.nextInt(4))));
            }
            int terms = Parts.terms(Expansion.in(u, X)).length;
            assertTrue(terms <= ((Rat) InnerForms.expansionSize(u, X)).intValue(), u.toString());
        }
        assertEquals(Rat.of(15), InnerForms.expansionSize(term("(a + b)^9*(x + Log[x] + E^x)^4"), X));
    }

    @Test
    void findsALinearFormOnlyWhereItIsNested() {
        assertEquals(term("1 + 2*x"), InnerForms.innerLinearForm(term("x*Sin[Sqrt[1 + 2*x]]"), X));
        assertEquals(Sym.FALSE, InnerForms.innerLinearForm(term("x*Sin[1 + 2*x]"), X));
    }

    @Test
    void collectsPolynomialsInsideFunctions() {
        assertEquals(term("Sin[1 + (a + b)*x]"), InnerForms.collectInner(term("Sin[1 + a*x + b*x]"), X));
    }

    private Term pick(String... choices) {
        return term(choices[random.nextInt(choices.length)]);
    }
}
