package org.primitiva.internal.integrate.algebraic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.primitiva.internal.algebra.field.Degrees;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.RationalFunction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Analyses;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Reads a product with square roots as a rational function on a curve y^2 = P(x). */
public final class HyperellipticForm {
    private static final BinaryOperator<Term> ELLIPTIC_CURVE_PARTS = HyperellipticForm::ellipticCurveParts;

    /** Radicands of higher degree are not factored in the hope of a large square factor. */
    private static final int MAX_DEGREE = 12;

    private HyperellipticForm() {}

    /**
     * The list {r, y, {f1, f2, ...}, k} with u = r/y and y^2 = k f1 f2 ..., where r is rational in x and the f are distinct
     * irreducible polynomials by rising degree, of total degree 3 or 4; or False. The y is made of the roots as u has
     * them, so no branch is changed.
     */
    @Builtin(value = "EllipticCurveParts", shapes = "ALGEBRAIC", traits = "square roots")
    public static Term ellipticCurveParts(Analyses analyses, Term u, Term x) {
        return analyses.of(ELLIPTIC_CURVE_PARTS, u, x);
    }

    public static Term ellipticCurveParts(Term u, Term x) {
        Term y = Rat.ONE;
        for (Term factor : Parts.factors(u)) {
            if (UniPoly.isRational(factor, x)) {
                continue;
            }
            if (!(factor.exponent() instanceof Rat exponent && exponent.denominator() == Rat.TWO)
                    || !UniPoly.isRational(factor.base(), x)
                    || Degrees.of(factor.base(), x) > MAX_DEGREE) {
                return Terms.FALSE;
            }
            y = Terms.times(y, Terms.sqrt(factor.base()));
        }
        if (y == Rat.ONE) {
            return Terms.FALSE;
        }
        // Only a denominator is sure to be split into irreducible factors.
        Term inverse = Terms.power(y, Rat.of(-2));
        Field field = new Field(inverse);
        RationalFunction function = RationalFunction.of(field, inverse, x);
        Fraction scale = function.constant().reciprocal();
        Term[] roots = Parts.factors(y);
        List<Term> factors = new ArrayList<>();
        int total = 0;
        for (int degree = 1, left = function.size(); left > 0 && total <= 4; degree++) {
            for (int i = 0; i < function.size(); i++) {
                if (function.base(i).degree() == degree) {
                    left--;
                    Term base = asWritten(function.base(i), roots, x);
                    Fraction ratio = UniPoly.of(field, base, x)
                            .leading()
                            .divide(function.base(i).leading());
                    scale = scale.multiply(ratio.pow(function.exponent(i)));
                    y = Terms.times(y, Terms.power(base, Rat.of(Math.floorDiv(function.exponent(i) + 1, 2))));
                    if (function.exponent(i) % 2 != 0) {
                        factors.add(base);
                        total += degree;
                    }
                }
            }
        }
        if (total < 3 || total > 4) {
            return Terms.FALSE;
        }
        return Terms.list(Terms.times(u, y), y, Terms.list(factors), scale.toShortTerm());
    }

    /** The radicand that is a constant multiple of the polynomial, so that their roots cancel; else the polynomial. */
    private static Term asWritten(UniPoly poly, Term[] roots, Term x) {
        for (Term root : roots) {
            if (root.base().isPlus() && UniPoly.isPolynomial(root.base(), x)) {
                UniPoly radicand = UniPoly.of(poly.field(), root.base(), x);
                if (radicand.degree() == poly.degree()
                        && radicand.remainder(poly).isZero()) {
                    return root.base();
                }
            }
        }
        return poly.toTerm(x);
    }

    /**
     * The list {p, {{n1, d1}, ...}} with r = p + n1/d1 + ..., where p is a polynomial and each d is irreducible; or
     * False if r has a multiple pole.
     */
    @Builtin("SimpleFractions")
    public static Term simpleFractions(Term r, Term x) {
        if (UniPoly.isPolynomial(r, x)) {
            return Terms.list(r, Terms.list());
        }
        Field field = new Field(r, x);
        RationalFunction function = RationalFunction.of(field, r, x);
        List<Term> fractions = new ArrayList<>();
        for (int i = 0; i < function.size(); i++) {
            if (function.exponent(i) < -1) {
                return Terms.FALSE;
            }
            if (function.exponent(i) < 0) {
                fractions.add(Terms.list(
                        function.principalPart(i).get(0).toFactoredTerm(x),
                        function.base(i).toTerm(x)));
            }
        }
        return Terms.list(function.polynomialPart(UniPoly.of(field, x, x)).toTerm(x), Terms.list(fractions));
    }
}
