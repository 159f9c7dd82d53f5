package org.primitiva.internal.integrate.algebraic;

import java.util.List;
import org.primitiva.internal.algebra.field.Euclid;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.RationalFunction;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.algebra.linear.LinearSystem;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Finds the logarithms that make integrals over the root of a cubic or quartic elementary. They exist where a multiple
 * of the poles is the divisor of a function, which is sought by approximating the root at the poles.
 */
public final class TorsionLogarithms {
    private static final int BUDGET = 20_000;
    private static final int MAX_DEGREE = 4;
    private static final int MAX_CONVERGENTS = 10;

    private TorsionLogarithms() {}

    /**
     * With y = P^(1/n) and the exponent -j/n, the list {k, d, S, m} for which N/(D y^j) is k t^(j-1) t'/(1 - d t^n) +
     * m/y^j, where t = S/y and S is a polynomial; False if none is found.
     */
    @Builtin("TorsionAtPoles")
    public static Term atPoles(Term top, Term bottom, Term radicand, Term exponent, Term x) {
        Field field = new Field(top, bottom, radicand).limit(BUDGET);
        UniPoly n = UniPoly.of(field, top, x);
        UniPoly poles = UniPoly.of(field, bottom, x);
        UniPoly p = UniPoly.of(field, radicand, x);
        if (poles.degree() == 1 && movesFreely(poles, radicand)) {
            return Terms.FALSE;
        }

        // The residues agree up to roots of unity only if y is a multiple of N/D' at the poles, up to such roots.
        UniPoly start = n.multiply(Euclid.inverse(poles.derivative(), poles))
                .remainder(poles)
                .monic();
        Term found = approximate(start, n, poles, p, (Rat) exponent, x);
        if (found == Terms.FALSE && ((Rat) exponent).denominator() != Rat.TWO && poles.degree() > 1) {
            // Cube roots of unity may lie in the field of the poles and disguise S, so the factors of P are tried too.
            RationalFunction factors = RationalFunction.of(field, Terms.reciprocal(radicand), x);
            for (int i = 0; i < factors.size() && found == Terms.FALSE; i++) {
                found = approximate(factors.base(i), n, poles, p, (Rat) exponent, x);
            }
        }
        return found;
    }

    /** Points of finite order are isolated, so none depends on a parameter that the curve lacks. */
    private static boolean movesFreely(UniPoly pole, Term radicand) {
        for (Term parameter : Trees.symbols(pole.monic().coefficient(0).toTerm())) {
            if (radicand.freeOf(parameter)) {
                return true;
            }
        }
        return false;
    }

    /** Improves S by Newton's method, one power of the denominator at a time, until it serves. */
    private static Term approximate(UniPoly start, UniPoly top, UniPoly poles, UniPoly p, Rat exponent, Term x) {
        Field field = p.field();
        int n = exponent.denominator().intValue();
        int j = -exponent.numerator().intValue();
        UniPoly s = start;
        Fraction[] ratio = LinearSystem.combination(List.of(s.pow(n).remainder(poles)), p.remainder(poles));
        if (ratio == null || ratio[0].isZero()) {
            return Terms.FALSE;
        }
        UniPoly newtonStep = Euclid.inverse(s.pow(n - 1).multiply(ratio[0].multiply(Rat.of(n))), poles);
        for (UniPoly modulus = poles; modulus.degree() <= MAX_DEGREE; ) {
            UniPoly norm = p.subtract(s.pow(n).multiply(ratio[0]));
            UniPoly slope = s.derivative()
                    .multiply(p)
                    .subtract(s.multiply(p.derivative()).multiply(field.of(Rat.of(1, n))));
            List<UniPoly> images = List.of(slope.multiply(s.pow(j - 1)).multiply(poles), norm.multiply(poles));
            Fraction[] parts = norm.isZero() ? null : LinearSystem.combination(images, norm.multiply(top));
            if (parts != null) {
                Fraction content = s.content();
                return Terms.list(
                        parts[0].multiply(content.pow(j)).toShortTerm(),
                        ratio[0].multiply(content.pow(n)).toShortTerm(),
                        Simplifier.simplify(s.primitive().toTerm(x)),
                        parts[1].toShortTerm());
            }
            modulus = modulus.multiply(poles);
            s = s.add(norm.multiply(newtonStep)).remainder(modulus);
        }
        return Terms.FALSE;
    }

    /**
     * For a monic P of even degree with rational coefficients, the list {A, B} with A^2 - P B^2 constant, from Abel's
     * continued fraction of Sqrt[P]; False if its period is not short.
     */
    @Builtin("TorsionAtInfinity")
    public static Term atInfinity(Term radicand, Term x) {
        Field field = new Field(radicand).limit(BUDGET);
        UniPoly p = UniPoly.of(field, radicand, x);
        UniPoly root = p.rootAtInfinity(2);
        UniPoly one = UniPoly.constant(field.one());
        UniPoly offset = new UniPoly(field);
        UniPoly norm = one;
        UniPoly[] a = {offset, one};
        UniPoly[] b = {one, offset};
        for (int i = 0; i < MAX_CONVERGENTS && !norm.isZero(); i++) {
            UniPoly quotient = root.add(offset).quotient(norm);
            a = new UniPoly[] {a[1], a[1].multiply(quotient).add(a[0])};
            b = new UniPoly[] {b[1], b[1].multiply(quotient).add(b[0])};
            offset = quotient.multiply(norm).subtract(offset);
            norm = p.subtract(offset.pow(2)).quotient(norm);
            if (norm.degree() == 0) {
                return Terms.list(a[1].toFactoredTerm(x), b[1].toFactoredTerm(x));
            }
        }
        return Terms.FALSE;
    }
}
