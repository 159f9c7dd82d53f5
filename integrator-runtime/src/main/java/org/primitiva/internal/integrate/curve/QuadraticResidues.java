package org.primitiva.internal.integrate.curve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.RationalFunction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.algebra.linear.LinearSystem;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Terms;

/**
 * Splits residues c whose n-th power z is quadratic. If c is a + b Sqrt[d] times a root of something plainer, each term
 * gets a pole of its own, which shows its relations to other residues. Elements are polynomials modulo the pole's modulus.
 */
final class QuadraticResidues {
    private final Curve curve;
    private final Field field;
    private final Pole pole;
    private final UniPoly conjugate;
    private final Fraction norm;

    private QuadraticResidues(Pole pole, Curve curve) {
        this.curve = curve;
        this.pole = pole;
        field = curve.field;
        conjugate = pole.power()
                .add(UniPoly.constant(pole.minimal().coefficient(1)))
                .negate();
        norm = pole.minimal().coefficient(0);
    }

    /**
     * The poles with as many split as can be.
     *
     * @param bySheets whether to write a + b w instead, where w is an n-th root of unity, which moves a term to another sheet
     */
    static List<Pole> split(List<Pole> poles, Curve curve, boolean bySheets) {
        List<Pole> parts = new ArrayList<>();
        for (Pole pole : poles) {
            List<UniPoly> terms = pole.minimal().degree() == 2
                    ? new QuadraticResidues(pole, curve).terms(bySheets)
                    : bySheets ? diagonalTerms(pole, curve) : List.of();
            terms.forEach(term -> parts.add(pole.withResidues(term.multiply(pole.scale()), curve)));
            if (terms.isEmpty()) {
                parts.add(pole);
            }
        }
        return parts;
    }

    /** The fourth power of 1 + I is rational. So where the roots of the modulus hold I, c may be c0 + I c0 with z in the field. */
    private static List<UniPoly> diagonalTerms(Pole pole, Curve curve) {
        if (curve.index != 4 || pole.modulus().degree() != 2) {
            return List.of();
        }
        UniPoly monic = pole.modulus().monic();
        Fraction root = squareRoot(monic.coefficient(0)
                .multiply(Rat.of(4))
                .subtract(monic.coefficient(1).pow(2)));
        if (root == null) {
            return List.of();
        }
        UniPoly turned =
                pole.value().multiply(monic.derivative()).remainder(monic).multiply(root.reciprocal());
        UniPoly first = pole.value().add(turned).multiply(curve.field.of(Rat.HALF));
        return List.of(first, pole.value().subtract(first));
    }

    /** The shortest two terms of c y, or none. */
    private List<UniPoly> terms(boolean bySheets) {
        UniPoly turn = bySheets ? rootOfUnity() : null;
        List<UniPoly> best = List.of();
        for (UniPoly quotient : bySheets && turn == null ? List.<UniPoly>of() : conjugateQuotients()) {
            UniPoly value = pole.value();
            UniPoly first = value.add(times(value, quotient)).multiply(field.of(Rat.HALF));
            if (turn != null) {
                UniPoly plain = first.isZero() ? value.add(times(times(value, quotient), turn)) : first;
                Fraction[] parts = LinearSystem.combination(List.of(plain, times(plain, turn)), value);
                first = parts == null ? value : plain.multiply(parts[0]);
            }
            List<UniPoly> terms = List.of(first, value.subtract(first));
            if (!first.isZero() && !terms.get(1).isZero() && (best.isEmpty() || leaves(terms) < leaves(best))) {
                best = terms;
            }
        }
        return best;
    }

    /** A primitive third or fourth root of unity, if n is that index and the field of z holds one. */
    private @Nullable UniPoly rootOfUnity() {
        if (curve.index != 3 && curve.index != 4) {
            return null;
        }
        Fraction discriminant = pole.minimal().coefficient(1).pow(2).subtract(norm.multiply(Rat.of(4)));
        Fraction root = squareRoot(discriminant.multiply(curve.index == 3 ? Rat.of(-4, 3) : Rat.MINUS_ONE));
        UniPoly realPart = UniPoly.constant(field.of(curve.index == 3 ? Rat.MINUS_HALF : Rat.ZERO));
        return root == null
                ? null
                : pole.power().subtract(conjugate).multiply(root.reciprocal()).add(realPart);
    }

    /**
     * The quotients t of a - b Sqrt[d] by a + b Sqrt[d]. Up to its sign t^n is the conjugate of z over z, so Chebyshev's
     * polynomial has a known value at t + 1/t.
     */
    private List<UniPoly> conjugateQuotients() {
        if (curve.index == 2) {
            Fraction root = squareRoot(norm);
            return root == null ? List.of() : List.of(conjugate.multiply(root.reciprocal()));
        }
        // t^k is u[1] t - u[0], where those are polynomials in t + 1/t.
        UniPoly[] u = {new UniPoly(field), UniPoly.constant(field.one())};
        for (int k = 1; k < curve.index; k++) {
            u = new UniPoly[] {u[1], u[1].shift(1).subtract(u[0])};
        }
        UniPoly chebyshev = u[1].shift(1).subtract(u[0].add(u[0]));
        UniPoly nthPower = times(conjugate, conjugate).multiply(norm.reciprocal());
        Fraction trace = pole.minimal().coefficient(1).pow(2).divide(norm).subtract(field.of(Rat.TWO));
        List<UniPoly> quotients = new ArrayList<>();
        for (Fraction sign : curve.index % 2 == 1
                ? List.of(field.one())
                : List.of(field.one(), field.one().negate())) {
            UniPoly equation = chebyshev.subtract(UniPoly.constant(trace.multiply(sign)));
            RationalFunction factors = RationalFunction.of(field, Terms.reciprocal(equation.toTerm(curve.x)), curve.x);
            for (int i = 0; i < factors.size(); i++) {
                Fraction sum = factors.base(i).monic().coefficient(0).negate();
                if (factors.base(i).degree() == 1 && !u[1].at(sum).isZero()) {
                    quotients.add(nthPower.multiply(sign)
                            .add(UniPoly.constant(u[0].at(sum)))
                            .multiply(u[1].at(sum).reciprocal()));
                }
            }
        }
        return quotients;
    }

    private UniPoly times(UniPoly a, UniPoly b) {
        return a.multiply(b).remainder(pole.modulus());
    }

    private static @Nullable Fraction squareRoot(Fraction value) {
        Fraction root = ConstantRoots.wholePart(value, 2);
        return root.pow(2).subtract(value).isZero() ? root : null;
    }

    private static long leaves(List<UniPoly> polys) {
        long leaves = 0;
        for (UniPoly poly : polys) {
            for (int i = 0; i <= poly.degree(); i++) {
                leaves += poly.coefficient(i).isZero()
                        ? 0
                        : 1 + poly.coefficient(i).leafEstimate();
            }
        }
        return leaves;
    }
}
