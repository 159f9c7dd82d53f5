package org.primitiva.internal.integrate.rational;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.primitiva.internal.algebra.field.Euclid;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.RationalFunction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.algebra.linear.LinearSystem;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** What the rules for rational functions need to know about a denominator. */
public final class Denominators {
    private Denominators() {}

    /** Whether the polynomial is a product of two that hold x. */
    @Builtin("SplitsQ")
    public static boolean splits(Term poly, Term x) {
        RationalFunction function = RationalFunction.of(new Field(poly), Terms.reciprocal(poly), x);
        return function.size() != 1 || function.exponent(0) != -1;
    }

    /** The greatest k for which the polynomial is one in x^k. */
    @Builtin("Stride")
    public static Term stride(Term poly, Term x) {
        long stride = 0;
        for (Term power : Expansion.coefficients(poly, x).keySet()) {
            stride = power == Terms.ONE ? stride : Rat.gcd(stride, ((Rat) power.exponent()).intValue());
        }
        return Rat.of(stride);
    }

    /**
     * If P/Q has just two residues, m + Sqrt[d] and m - Sqrt[d], the list {m, d, A, B} with P/Q = m Q'/Q + 2 d (A B' -
     * A' B)/(A^2 - d B^2); otherwise False.
     */
    @Builtin("TwoResidues")
    public static Term twoResidues(Term top, Term bottom, Term x) {
        Field field = new Field(top, bottom);
        UniPoly q = UniPoly.of(field, bottom, x);
        UniPoly slope = q.derivative();
        UniPoly given = UniPoly.of(field, top, x);
        // The residues sum to the ratio of the leading coefficients, and each is taken equally often.
        Fraction mean = given.coefficient(slope.degree()).divide(slope.leading());
        UniPoly p = given.subtract(slope.multiply(mean));
        Fraction[] square = LinearSystem.combination(
                List.of(slope.pow(2).remainder(q)), p.pow(2).remainder(q));
        if (square == null || square[0].isZero() || q.degree() % 2 != 0) {
            return Terms.FALSE;
        }
        // At each root A + r B vanishes, where r = p/Q' is the residue less the mean, and A is monic.
        int half = q.degree() / 2;
        List<UniPoly> images = new ArrayList<>();
        for (int k = 0; k < 2 * half; k++) {
            images.add((k < half ? slope : p).shift(k % half).remainder(q));
        }
        Fraction[] solution =
                LinearSystem.combination(images, slope.shift(half).remainder(q).negate());
        if (solution == null) {
            return Terms.FALSE;
        }
        UniPoly a = new UniPoly(field, Arrays.copyOf(solution, half)).add(UniPoly.monomial(field.one(), half));
        UniPoly b = new UniPoly(field, Arrays.copyOfRange(solution, half, 2 * half));
        if (!a.pow(2).subtract(b.pow(2).multiply(square[0])).subtract(q.monic()).isZero()) {
            return Terms.FALSE;
        }
        return Terms.list(mean.toShortTerm(), square[0].toShortTerm(), a.toFactoredTerm(x), b.toFactoredTerm(x));
    }

    /** The list {c, A, n, d, i} for which the polynomial is c A^n + d x^(n i), with n above 2; False if there is none. */
    @Builtin("PowerPlusMonomial")
    public static Term powerPlusMonomial(Term poly, Term x) {
        Field field = new Field(poly);
        UniPoly q = UniPoly.of(field, poly, x);
        for (int n = 3; n < q.degree() && q.order() == 0; n++) {
            int length = q.degree() / n + 1;
            // The monomial leaves one end of the polynomial alone, from which the root is read.
            for (int end = 0; end < 2 && q.degree() % n == 0; end++) {
                UniPoly root =
                        (end == 0 ? q.unitSeries(field.of(Rat.of(1, n)), length) : q.rootAtInfinity(n)).primitive();
                Fraction scale = end == 0
                        ? q.coefficient(0).divide(root.coefficient(0).pow(n))
                        : q.leading().divide(root.leading().pow(n));
                UniPoly rest = q.subtract(root.pow(n).multiply(scale));
                if (rest.order() == rest.degree() && rest.degree() % n == 0 && root.order() < root.degree()) {
                    return Terms.list(
                            scale.toShortTerm(),
                            root.toTerm(x),
                            Rat.of(n),
                            rest.leading().toShortTerm(),
                            Rat.of(rest.degree() / n));
                }
            }
        }
        return Terms.FALSE;
    }

    /**
     * For coprime polynomials A and B, polynomials whose arctangents add up to ArcTan[A/B] but for a piecewise constant,
     * and so have no jumps. The method is Rioboo's.
     */
    @Builtin("PolynomialTangents")
    public static Term polynomialTangents(Term top, Term bottom, Term x) {
        Field field = new Field(top, bottom);
        UniPoly a = UniPoly.of(field, top, x);
        UniPoly b = UniPoly.of(field, bottom, x);
        List<Term> tangents = new ArrayList<>();
        while (b.degree() > 0) {
            UniPoly d = a.degree() < b.degree() ? b.negate() : Euclid.inverse(b, a);
            UniPoly c = a.degree() < b.degree() ? a : b.multiply(d).quotient(a);
            if (a.degree() >= b.degree()) {
                tangents.add(a.multiply(d).add(b.multiply(c)).toFactoredTerm(x));
            }
            a = d;
            b = c;
        }
        tangents.add(a.quotient(b).toFactoredTerm(x));
        return Terms.list(tangents);
    }
}
