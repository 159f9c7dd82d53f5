package org.primitiva.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Surds;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * A product as it is written in any format: a sign, and factors above and below the bar. Its numbers are positive
 * integers, I, or complex numbers with two parts; its numeric exponents are positive.
 */
record Quotient(boolean negative, List<Term> above, List<Term> below) {
    static Quotient of(Term product) {
        Num number = Parts.coefficient(product);
        boolean twoParts = !number.re().isZero() && !number.im().isZero();
        Rat size = twoParts ? Rat.ONE : number.re().add(number.im()).abs();
        List<Term> above = new ArrayList<>();
        List<Term> below = new ArrayList<>();
        if (number instanceof Cx) {
            above.add(twoParts ? number : Cx.I);
        }
        for (Term factor : Parts.factors(product)) {
            if (Surds.isSurd(factor)
                    && size.denominator().divide((Rat) factor.base()).isInteger()) {
                size = size.multiply((Rat) factor.base());
                below.add(Terms.power(factor.base(), Terms.subtract(Rat.ONE, factor.exponent())));
            } else if (factor.exponent() instanceof Rat exponent && exponent.signum() < 0) {
                below.add(Terms.power(factor.base(), exponent.negate()));
            } else if (!(factor instanceof Num)) {
                above.add(factor);
            }
        }
        if (!size.numerator().isOne() || above.isEmpty()) {
            above.add(0, size.numerator());
        }
        if (!size.isInteger()) {
            below.add(0, size.denominator());
        }
        return new Quotient(!twoParts && number.looksNegative(), above, below);
    }
}
