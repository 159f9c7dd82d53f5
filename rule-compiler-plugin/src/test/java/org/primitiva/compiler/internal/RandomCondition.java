package org.primitiva.compiler.internal;

import static org.primitiva.compiler.internal.RandomRule.X;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Numbers;
import org.primitiva.link.Polynomials;
import org.primitiva.link.Predicates;
import org.primitiva.link.Structure;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** A condition on {@code #}, as rule text and as Java. Most are of the kinds that the decision tree learns from. */
record RandomCondition(String text, Predicate<Term> test) {
    private static final List<RandomCondition> OF_EXPONENTS = List.of(
            new RandomCondition("RationalQ[#]", Numbers::rationalQ),
            new RandomCondition("IntegerQ[#]", Numbers::integerQ),
            new RandomCondition("HalfIntegerQ[#]", Numbers::halfIntegerQ),
            new RandomCondition("FractionQ[#]", Numbers::fractionQ),
            new RandomCondition("OddQ[#]", Numbers::oddQ),
            new RandomCondition("# === 1", Rat.ONE::equals),
            new RandomCondition("# =!= 1/2", term -> !term.equals(Rat.of(1, 2))),
            new RandomCondition("IGtQ[#, 1]", term -> Predicates.iGtQ(term, Rat.ONE)),
            new RandomCondition("ILeQ[#, 6]", term -> Predicates.iLeQ(term, Rat.of(6))),
            new RandomCondition("# < -1", term -> Predicates.ltQ(term, Rat.MINUS_ONE)),
            new RandomCondition("LtQ[0, #, 2]", term -> Predicates.ltQ(Rat.ZERO, term, Rat.TWO)),
            new RandomCondition("FreeQ[#, x]", term -> term.freeOf(X)));
    private static final List<RandomCondition> OF_TERMS = List.of(
            new RandomCondition("# === 1", Rat.ONE::equals),
            new RandomCondition("OddQ[LeafCount[#]]", term -> term.leafCount() % 2 == 1),
            new RandomCondition("FreeQ[#, x]", term -> term.freeOf(X)),
            new RandomCondition("SumQ[#]", Term::isPlus),
            new RandomCondition("PowerQ[#]", Term::isPower),
            new RandomCondition("LinearQ[#, x]", term -> Polynomials.linearQ(term, X)),
            new RandomCondition("QuadraticQ[#, x]", term -> Polynomials.quadraticQ(term, X)),
            new RandomCondition("PolynomialQ[#, x]", term -> Polynomials.polynomialQ(term, X)),
            new RandomCondition("PolyQ[#, x, 3]", term -> Polynomials.polynomialQ(term, X, Rat.of(3))),
            new RandomCondition("Exponent[#, x] < 2", term -> Predicates.ltQ(Polynomials.exponent(term, X), Rat.TWO)),
            new RandomCondition("RationalFunctionQ[#, x]", term -> Polynomials.rationalFunctionQ(term, X)),
            new RandomCondition("AlgebraicQ[#, x]", term -> Structure.algebraicQ(term, X)));
    private static final List<RandomCondition> OF_HEADS = List.of(
            new RandomCondition("# === Log", Terms.symbol("Log")::equals),
            new RandomCondition("MemberQ[{Sin, f}, #]", List.of(Terms.symbol("Sin"), Terms.symbol("f"))::contains));

    static RandomCondition draw(String name, Random random) {
        return from(name.equals("F") ? OF_HEADS : "mn".contains(name) ? OF_EXPONENTS : OF_TERMS, random);
    }

    String on(String name) {
        return text.replace("#", name);
    }

    private static RandomCondition from(List<RandomCondition> plain, Random random) {
        int form = random.nextInt(8);
        if (form > 3) {
            return plain.get(random.nextInt(plain.size()));
        }
        RandomCondition first = from(plain, random);
        if (form > 1) {
            return new RandomCondition("Not[" + first.text + "]", first.test.negate());
        }
        RandomCondition second = from(plain, random);
        return form == 0
                ? new RandomCondition("(" + first.text + " && " + second.text + ")", first.test.and(second.test))
                : new RandomCondition("(" + first.text + " || " + second.text + ")", first.test.or(second.test));
    }
}
