package org.primitiva.internal.algebra.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.algebra.poly.Poly;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * A rational function of one variable as a constant times integer powers of polynomials. Those of the denominator are
 * square-free, coprime, and irreducible over the rationals and the parameters.
 */
public record RationalFunction(Fraction constant, List<UniPoly> bases, List<Integer> exponents) {
    /** The term must be {@link UniPoly#isRational} in x, and the field must not have been shown a root of x. */
    public static RationalFunction of(Field field, Term term, Term x) {
        return of(field.of(term).settled(), x);
    }

    /**
     * Like {@link #of}, with the numerator lightly factored, but a short polynomial that the term raises to a power
     * stays whole if nothing cancels against it. So a base of the denominator may be reducible.
     */
    public static RationalFunction asWritten(Field field, Term term, Term x) {
        int variable = field.of(x).factors[0].variable;
        Fraction whole = field.of(term).lightlyFactored();
        for (Term written : Parts.factors(term)) {
            if (written.isPower()
                    && written.base().isPlus()
                    && Parts.variableTerms(written.base(), x).size() <= 3) {
                whole = rejoined(whole, field.of(written.base()).settled(), variable);
            }
        }
        return of(whole, x);
    }

    private static Fraction rejoined(Fraction whole, Fraction base, int variable) {
        Field field = whole.field;
        Fraction parts = field.one();
        int exponent = 0;
        for (int i = 0; i < base.factors.length; i++) {
            Factor factor = base.factors[i];
            if (factor.poly.degree(variable) > 0 && factor.variable < 0) {
                if (base.exponents[i] != 1 || (parts.factors.length > 0 && whole.exponentOf(factor) != exponent)) {
                    return whole;
                }
                exponent = whole.exponentOf(factor);
                parts = parts.join(new Fraction(field, factor, 1), 1);
            }
        }
        if (parts.factors.length < 2) {
            return whole;
        }
        Poly product = field.multipliedOut(parts);
        // The factors of x^7 - 1 hide its roots, which are plain in the binomial.
        int degree = product.degree(variable);
        boolean cyclotomic = product.stride(variable) == degree && degree > 6 && 24 % degree != 0;
        return Math.abs(exponent) > 1 || (exponent < 0 && cyclotomic)
                ? whole.join(parts, -exponent).join(field.of(product), exponent)
                : whole;
    }

    private static RationalFunction of(Fraction whole, Term x) {
        Field field = whole.field;
        int variable = field.of(x).factors[0].variable;
        requireNoPowerAsAtom(field, variable, x);
        Fraction constant = whole;
        List<UniPoly> bases = new ArrayList<>();
        List<Integer> exponents = new ArrayList<>();
        for (int i = whole.factors.length - 1; i >= 0; i--) {
            Factor factor = whole.factors[i];
            if (factor.poly.degree(variable) > 0) {
                UniPoly base = inVariable(field, factor.poly, variable);
                boolean flip = factor.writtenSign == 0
                        ? Parts.looksNegative(base.coefficient(base.order()).toTerm())
                        : factor.writtenSign < 0;
                constant = constant.withExponent(i, 0)
                        .multiply(flip && whole.exponents[i] % 2 != 0 ? Rat.MINUS_ONE : Rat.ONE);
                bases.add(flip ? base.negate() : base);
                exponents.add(whole.exponents[i]);
            }
        }
        return new RationalFunction(constant, bases, exponents).separated();
    }

    /** The field makes an atom of a huge power. One that holds x would pass for a coefficient here. */
    private static void requireNoPowerAsAtom(Field field, int variable, Term x) {
        for (int v = 0; v < field.atoms.size(); v++) {
            Term atom = field.atoms.get(v).term;
            if (v != variable && !atom.freeOf(x) && UniPoly.isRational(atom, x)) {
                throw Poly.tooLarge();
            }
        }
    }

    private static UniPoly inVariable(Field field, Poly poly, int variable) {
        if (poly.degree(variable) > UniPoly.MAX_DEGREE) {
            throw Poly.tooLarge();
        }
        Fraction[] coefficients = new Fraction[poly.degree(variable) + 1];
        Arrays.fill(coefficients, field.zero());
        for (Map.Entry<Integer, Poly> entry : poly.by(variable).entrySet()) {
            coefficients[entry.getKey()] = field.of(entry.getValue()).settled();
        }
        return new UniPoly(field, coefficients);
    }

    /** Factoring takes roots for unknowns, and so misses that x - Sqrt[2] divides x^2 - 2. Euclid's algorithm does not. */
    private RationalFunction separated() {
        for (int i = 0; i < size(); i++) {
            for (int j = 0; j < size() && exponent(i) < 0; j++) {
                if ((j < i && exponent(j) < 0) || !(holdsRelatedAtom(base(i)) || holdsRelatedAtom(base(j)))) {
                    continue;
                }
                UniPoly common = Euclid.gcd(i == j ? base(i).derivative() : base(j), base(i));
                if (common.degree() > 0) {
                    return splitOff(common, i, j).separated();
                }
            }
        }
        return this;
    }

    private static boolean holdsRelatedAtom(UniPoly poly) {
        Deadline.checkAmong(poly.field().atoms.size());
        for (int i = 0; i <= poly.degree(); i++) {
            for (Factor factor : poly.coefficient(i).factors) {
                for (int v = 0; v < factor.poly.degrees().length; v++) {
                    if (factor.poly.degree(v) > 0 && poly.field().atoms.get(v).isRelated()) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private RationalFunction splitOff(UniPoly common, int first, int second) {
        Fraction scale = constant;
        List<UniPoly> newBases = new ArrayList<>();
        List<Integer> newExponents = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            UniPoly rest = i == first || i == second ? base(i).quotient(common) : base(i);
            if (rest.degree() == 0) {
                scale = scale.multiply(rest.leading().pow(exponent(i)));
            } else {
                newBases.add(rest);
                newExponents.add(exponent(i));
            }
        }
        int exponent = exponent(first) + (first == second ? 0 : exponent(second));
        if (exponent != 0) {
            newBases.add(common);
            newExponents.add(exponent);
        }
        return new RationalFunction(scale, newBases, newExponents);
    }

    /** The number of polynomials. */
    public int size() {
        return bases.size();
    }

    public UniPoly base(int index) {
        return bases.get(index);
    }

    public int exponent(int index) {
        return exponents.get(index);
    }

    /** The degree of the numerator less that of the denominator. */
    public int degree() {
        long degree = 0;
        for (int i = 0; i < size(); i++) {
            degree += (long) base(i).degree() * exponent(i);
        }
        return Rat.of(degree).intValue();
    }

    /** The numerator multiplied out, with the constant. */
    public UniPoly numerator() {
        return side(1).multiply(constant);
    }

    public UniPoly denominator() {
        return side(-1);
    }

    private UniPoly side(int sign) {
        UniPoly product = UniPoly.constant(constant.field.one());
        for (int i = 0; i < size(); i++) {
            product = sign * exponent(i) > 0 ? product.multiply(base(i).pow(sign * exponent(i))) : product;
        }
        return product;
    }

    /** The product, with each base collected in x. */
    public Term toTerm(Term x) {
        List<Term> factors = new ArrayList<>();
        factors.add(constant.toShortTerm());
        for (int i = 0; i < size(); i++) {
            factors.add(Terms.power(base(i).toTerm(x), Rat.of(exponent(i))));
        }
        return Terms.times(factors);
    }

    /** The polynomial part, in powers of a linear polynomial. It is the start of the series at infinity. */
    public UniPoly polynomialPart(UniPoly linear) {
        int length = degree() + 1;
        if (length <= 0) {
            return new UniPoly(constant.field);
        }
        UniPoly series = UniPoly.constant(constant);
        for (int i = 0; i < size(); i++) {
            series = series.multiply(
                    base(i).inPowersOf(linear, Integer.MAX_VALUE).reverse().series(exponent(i), length), length);
        }
        return series.reverse().shift(length - 1 - series.degree());
    }

    /**
     * The numerators of the partial fractions over one base of the denominator, each of lower degree than the base:
     * first that of its highest power, last that of its first.
     */
    public List<UniPoly> principalPart(int index) {
        UniPoly base = base(index);
        int length = -exponent(index);
        List<UniPoly> numerators = new ArrayList<>();
        UniPoly series = UniPoly.constant(constant);
        if (base.degree() == 1) {
            for (int i = 0; i < size(); i++) {
                if (i != index) {
                    series = series.multiply(base(i).inPowersOf(base, length).series(exponent(i), length), length);
                }
            }
            for (int k = 0; k < length; k++) {
                numerators.add(UniPoly.constant(series.coefficient(k)));
            }
            return numerators;
        }
        List<UniPoly> digits = digits(series, base, length);
        for (int i = 0; i < size(); i++) {
            if (i != index) {
                List<UniPoly> factor = digits(base(i), base, length);
                factor = exponent(i) < 0 ? reciprocal(factor, base) : factor;
                for (int rest = Math.abs(exponent(i)); rest > 0; rest >>= 1) {
                    digits = (rest & 1) == 1 ? multiply(digits, factor, base) : digits;
                    factor = rest > 1 ? multiply(factor, factor, base) : factor;
                }
            }
        }
        return digits;
    }

    /** The first digits of a polynomial written in powers of the base, the units first. */
    private static List<UniPoly> digits(UniPoly poly, UniPoly base, int length) {
        List<UniPoly> digits = new ArrayList<>();
        UniPoly rest = poly;
        while (digits.size() < length) {
            UniPoly[] division = rest.divide(base);
            digits.add(division[1]);
            rest = division[0];
        }
        return digits;
    }

    private static List<UniPoly> multiply(List<UniPoly> a, List<UniPoly> b, UniPoly base) {
        List<UniPoly> product = new ArrayList<>();
        UniPoly carry = new UniPoly(base.field());
        for (int k = 0; k < a.size(); k++) {
            UniPoly[] division = column(a, b, k, carry).divide(base);
            product.add(division[1]);
            carry = division[0];
        }
        return product;
    }

    private static UniPoly column(List<UniPoly> a, List<UniPoly> b, int k, UniPoly carry) {
        Deadline.check();
        List<UniPoly> terms = new ArrayList<>();
        terms.add(carry);
        for (int i = 0; i <= k && i < a.size(); i++) {
            terms.add(a.get(i).multiply(b.get(k - i)));
        }
        return UniPoly.sum(carry.field(), terms);
    }

    private static List<UniPoly> reciprocal(List<UniPoly> digits, UniPoly base) {
        UniPoly inverse = Euclid.inverse(digits.get(0), base);
        List<UniPoly> result = new ArrayList<>();
        UniPoly known = UniPoly.constant(base.field().one().negate());
        for (int k = 0; k < digits.size(); k++) {
            if (k > 0) {
                known = column(
                        result,
                        digits,
                        k,
                        known.add(result.get(k - 1).multiply(digits.get(0))).quotient(base));
            }
            result.add(known.remainder(base).multiply(inverse).remainder(base).negate());
        }
        return result;
    }
}
