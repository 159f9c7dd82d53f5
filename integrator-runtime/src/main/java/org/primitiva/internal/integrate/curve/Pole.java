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
import org.primitiva.internal.expr.Undefined;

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
    private static final int MAX_RESIDUE_DEGREE = 12;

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
            if (powers.size() == MAX_RESIDUE_DEGREE) {
                throw new Undefined("a residue has too high a degree");
            }
            powers.add(next);
            next = next.multiply(power).remainder(modulus);
            lower = LinearSystem.combination(powers, next.negate());
        }
        Fraction[] minimal = Arrays.copyOf(lower, lower.length + 1);
        minimal[lower.length] = field.one();
        Pole pole = new Pole(modulus, infinite, value, power, new UniPoly(field, minimal), field.one());
        return pole.rescaled(ConstantRoots.wholePart(lower[0], index * lower.length), index);
    }

    /** Other poles with the same modulus, at which the residues times y have this value. */
    Pole withResidues(UniPoly residues, Curve curve) {
        return of(modulus, infinite, residues, curve.radicand, curve.index);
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
