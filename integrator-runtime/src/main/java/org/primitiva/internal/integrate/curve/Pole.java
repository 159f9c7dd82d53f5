package org.primitiva.internal.integrate.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Euclid;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.RationalFunction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.algebra.linear.LinearSystem;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Terms;

/**
 * The simple poles over the roots of one irreducible polynomial. The residue at each is the scale times c, where c y has
 * the given value. The n-th power z of c is the same on all sheets.
 *
 * @param modulus the polynomial; at infinity it is the variable, which then stands for 1/x
 * @param value c y, modulo the modulus
 * @param power z, modulo the modulus
 * @param minimal the monic polynomial of least degree of which z is a root
 */
record Pole(UniPoly modulus, boolean infinite, UniPoly value, UniPoly power, UniPoly minimal, Fraction scale) {
    /** The poles of a rational function over y, infinity last; null unless they are all simple. */
    static @Nullable List<Pole> allOf(RationalFunction function, Curve curve) {
        int excess = curve.index * (function.degree() + 1) - curve.radicand.degree();
        if (excess > 0) {
            return null;
        }
        for (int i = 0; i < function.size(); i++) {
            if (function.exponent(i) < -1
                    || (function.exponent(i) < 0
                            && Euclid.gcd(function.base(i), curve.radicand).degree() > 0)) {
                return null;
            }
        }
        List<Pole> poles = new ArrayList<>();
        for (int i = 0; i < function.size(); i++) {
            if (function.exponent(i) < 0) {
                UniPoly modulus = function.base(i);
                UniPoly top = function.principalPart(i).get(0);
                UniPoly value = top.multiply(Euclid.inverse(modulus.derivative(), modulus))
                        .remainder(modulus);
                poles.add(of(modulus, false, value, curve.radicand, curve.index));
            }
        }
        if (excess == 0) {
            Fraction leading =
                    function.numerator().leading().divide(function.denominator().leading());
            UniPoly variable = UniPoly.monomial(curve.field.one(), 1);
            poles.add(of(variable, true, UniPoly.constant(leading.negate()), curve.radicand.reverse(), curve.index));
        }
        return poles;
    }

    private static Pole of(UniPoly modulus, boolean infinite, UniPoly value, UniPoly radicand, int index) {
        Field field = modulus.field();
        UniPoly power = Euclid.inverse(radicand, modulus);
        for (int i = 0; i < index; i++) {
            power = power.multiply(value).remainder(modulus);
        }
        List<UniPoly> powers = new ArrayList<>();
        UniPoly next = UniPoly.constant(field.one());
        Fraction[] lower = null;
        while (lower == null) {
            powers.add(next);
            next = next.multiply(power).remainder(modulus);
            lower = LinearSystem.combination(powers, next.negate());
        }
        Fraction[] minimal = Arrays.copyOf(lower, lower.length + 1);
        minimal[lower.length] = field.one();
        Pole pole = new Pole(modulus, infinite, value, power, new UniPoly(field, minimal), field.one());
        return pole.rescaled(ConstantRoots.wholePart(lower[0], index * lower.length), index);
    }

    /**
     * These poles as two with the same modulus, whose z are in the field or square roots; or this alone. If z is quadratic
     * and c is a + b Sqrt[d] times a root of such a z, they take one term each.
     */
    List<Pole> inPureParts(Curve curve) {
        List<UniPoly> best = List.of();
        for (UniPoly quotient : minimal.degree() == 2 ? conjugateQuotients(curve) : List.<UniPoly>of()) {
            UniPoly first =
                    value.add(value.multiply(quotient)).remainder(modulus).multiply(curve.field.of(Rat.HALF));
            List<UniPoly> values = List.of(first, value.subtract(first));
            if (!first.isZero() && !values.get(1).isZero() && (best.isEmpty() || leaves(values) < leaves(best))) {
                best = values;
            }
        }
        return best.isEmpty()
                ? List.of(this)
                : best.stream()
                        .map(part -> of(modulus, false, part.multiply(scale), curve.radicand, curve.index))
                        .collect(Portable.toList());
    }

    /**
     * The quotients t of a - b Sqrt[d] by a + b Sqrt[d]. Up to its sign t^n is the conjugate of z over z, so Chebyshev's
     * polynomial has a known value at t + 1/t.
     */
    private List<UniPoly> conjugateQuotients(Curve curve) {
        Field field = curve.field;
        Fraction norm = minimal.coefficient(0);
        UniPoly conjugate = power.add(UniPoly.constant(minimal.coefficient(1))).negate();
        if (curve.index == 2) {
            Fraction root = ConstantRoots.wholePart(norm, 2);
            return root.pow(2).subtract(norm).isZero() ? List.of(conjugate.multiply(root.reciprocal())) : List.of();
        }
        // t^k is u[1] t - u[0], where those are polynomials in t + 1/t.
        UniPoly[] u = {new UniPoly(field), UniPoly.constant(field.one())};
        for (int k = 1; k < curve.index; k++) {
            u = new UniPoly[] {u[1], u[1].shift(1).subtract(u[0])};
        }
        UniPoly chebyshev = u[1].shift(1).subtract(u[0].add(u[0]));
        UniPoly nthPower = conjugate.multiply(conjugate).remainder(modulus).multiply(norm.reciprocal());
        Fraction trace = minimal.coefficient(1).pow(2).divide(norm).subtract(field.of(Rat.TWO));
        List<UniPoly> quotients = new ArrayList<>();
        for (Fraction sign : List.of(field.one(), field.one().negate())) {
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

    /** The same poles, with a factor moved from c to the scale. */
    Pole rescaled(Fraction factor, int index) {
        Fraction inverse = factor.reciprocal();
        Fraction[] coefficients = new Fraction[minimal.degree() + 1];
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] = minimal.coefficient(i).multiply(inverse.pow(index * (minimal.degree() - i)));
        }
        return new Pole(
                modulus,
                infinite,
                value.multiply(inverse),
                power.multiply(inverse.pow(index)),
                new UniPoly(factor.field(), coefficients),
                scale.multiply(factor));
    }

    /** These poles with the c of the others, if the residues differ by a factor in the field; otherwise null. */
    @Nullable
    Pole alignedWith(Pole other, int index) {
        if (minimal.degree() == other.minimal.degree()) {
            Fraction ratio = minimal.coefficient(0).divide(other.minimal.coefficient(0));
            Fraction factor = ConstantRoots.wholePart(ratio, index * minimal.degree());
            for (Fraction signed : List.of(factor, factor.negate())) {
                Pole aligned = rescaled(signed, index);
                if (aligned.minimal.subtract(other.minimal).isZero()) {
                    return aligned;
                }
            }
        }
        return null;
    }
}
