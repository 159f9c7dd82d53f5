package org.primitiva.internal.integrate.algebraic;

import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Degrees;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.RationalFunction;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.algebraic.CoprimeBasis.Member;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * A product of powers of rational functions, read as N p1^n1 ... pk^nk W. N is a polynomial, the kernels p are
 * square-free and coprime, the shifts n are integers, and W is the product of the radicals: the non-integer powers, as
 * they were written. W is never taken apart. Only its logarithmic derivative is used, which is that of a product of
 * powers of the kernels, so whatever is derived here holds on every branch.
 */
final class PowerProduct {
    private static final int MAX_EXPONENT = 1 << 16;

    final Field field;
    private final Term x;
    private final long symbolMask;
    private final List<Term> bases = new ArrayList<>();
    private final List<Term> exponents = new ArrayList<>();
    private final List<Term> polynomials = new ArrayList<>();
    private final List<Member> kernels;
    private final List<UniPoly> polys = new ArrayList<>();
    private Coordinate coordinate;
    private boolean disguised;

    /** What each base is, divided by its product of kernels. */
    private final Fraction[] scales;

    private PowerProduct(Term product, Term x) {
        this.x = x;
        coordinate = new Coordinate(x, null);
        symbolMask = product.symbolMask();
        List<Term> shown = new ArrayList<>();
        for (Term factor : Parts.factors(product)) {
            Term exponent = factor.freeOf(x) ? Rat.ONE : Simplifier.shorter(factor.exponent(), expanded(factor));
            Term base = factor.freeOf(x) ? factor : factor.base();
            disguised |= exponent instanceof Rat && !(factor.exponent() instanceof Rat) && !factor.freeOf(x);
            shown.add(base);
            shown.add(exponent);
            int degree = exponent instanceof Rat n && n.isInteger() && n.signum() > 0 ? Degrees.of(base, x) : 1;
            if (degree == 0 || degree > 2) {
                polynomials.add(factor);
            } else {
                bases.add(base);
                exponents.add(exponent);
            }
        }
        field = new Field(shown.toArray(new Term[0]));
        scales = new Fraction[bases.size()];
        CoprimeBasis basis = new CoprimeBasis(x);
        // The first of two proportional polynomials is kept, and radicals cannot be rescaled.
        for (int pass = 0; pass < 2; pass++) {
            for (int j = 0; j < bases.size(); j++) {
                if (isRadical(j) == (pass == 0)) {
                    scales[j] = read(basis, bases.get(j), j, 1);
                }
            }
        }
        kernels = basis.members;
        for (Member kernel : kernels) {
            polys.add(kernel.poly());
            for (int j = 0; j < scales.length; j++) {
                scales[j] = scales[j].multiply(kernel.poly().leading().pow(-kernel.multiplicities()[j]));
            }
        }
    }

    /** Null unless every factor is a rational function of x to a power that is free of x. */
    static @Nullable PowerProduct of(Term product, Term x) {
        for (Term factor : Parts.factors(product)) {
            if (!factor.exponent().freeOf(x) || !UniPoly.isRational(factor.base(), x)) {
                return null;
            }
            if (factor.exponent() instanceof Rat n && n.abs().compareTo(Rat.of(MAX_EXPONENT)) > 0) {
                return null;
            }
        }
        return new PowerProduct(product, x);
    }

    private static Term expanded(Term power) {
        return power.exponent() instanceof Rat ? power.exponent() : Expansion.all(power.exponent());
    }

    /** Adds a part of a base to the basis, and returns its leading coefficient to the given power. */
    private Fraction read(CoprimeBasis basis, Term part, int source, int count) {
        if (part.freeOf(x)) {
            return field.of(part).pow(count);
        }
        if (Trees.isIntegerPower(part)) {
            return read(basis, part.base(), source, ((Rat) times(part.exponent(), Rat.of(count))).intValue());
        }
        int degree = Degrees.of(part, x);
        if (part.isTimes() && degree != 1) {
            Fraction leading = field.one();
            for (Term factor : part.args()) {
                leading = leading.multiply(read(basis, factor, source, count));
            }
            return leading;
        }
        boolean pole = !isRadical(source) && ((Rat) exponents.get(source)).signum() < 0;
        if (degree == Degrees.NONE || (pole && degree > 1 && !isEvenQuadratic(part, degree))) {
            // Denominators are factored, but for a + b x^2, which has one base integral where its factors have two.
            int sign = degree == Degrees.NONE ? 1 : -1;
            RationalFunction function = RationalFunction.of(field, power(part, Rat.of(sign)), x);
            if (sign > 0 || function.size() != 1 || function.exponent(0) != -1) {
                return readFactors(basis, function, source, sign * count);
            }
        }
        UniPoly poly = UniPoly.of(field, part, x);
        if (poly.isZero()) {
            throw new Undefined("a base is zero");
        }
        if (pole && degree > 2) {
            basis.addSquareFree(poly, part, unit(source, count));
        } else {
            basis.add(poly, part, unit(source, count));
        }
        return poly.leading().pow(count);
    }

    private boolean isEvenQuadratic(Term part, int degree) {
        return degree == 2 && UniPoly.of(field, part, x).stride() == 2;
    }

    private Fraction readFactors(CoprimeBasis basis, RationalFunction function, int source, int count) {
        Fraction leading = function.constant();
        for (int i = 0; i < function.size(); i++) {
            basis.add(function.base(i), null, unit(source, Math.multiplyExact(count, function.exponent(i))));
            leading = leading.multiply(function.base(i).leading().pow(function.exponent(i)));
        }
        return leading.pow(count);
    }

    private int[] unit(int source, int count) {
        int[] multiplicities = new int[bases.size()];
        multiplicities[source] = count;
        return multiplicities;
    }

    private boolean isRadical(int source) {
        return !(exponents.get(source) instanceof Rat n && n.isInteger());
    }

    /** About how many symbols other than x occur. */
    int parameterCount() {
        return Long.bitCount(symbolMask) - 1;
    }

    /** The number of kernels. */
    int size() {
        return kernels.size();
    }

    List<UniPoly> kernels() {
        return List.copyOf(polys);
    }

    UniPoly kernel(int i) {
        return polys.get(i);
    }

    /** The variable of the polynomials that this takes and gives. */
    Coordinate coordinate() {
        return coordinate;
    }

    /** Makes a linear kernel that variable. */
    void centreOn(int index) {
        coordinate =
                new Coordinate(kernels.get(index).term(), kernels.get(index).poly());
        for (int i = 0; i < size(); i++) {
            polys.set(i, coordinate.convert(kernels.get(i).poly()));
        }
    }

    /** The exponent of a kernel in W, multiplied out. */
    Term exponentInRadicals(int i) {
        Term sum = Rat.ZERO;
        for (int j = 0; j < bases.size(); j++) {
            sum = isRadical(j) ? plus(sum, times(Rat.of(kernels.get(i).multiplicities()[j]), exponents.get(j))) : sum;
        }
        return sum instanceof Rat ? sum : Expansion.all(sum);
    }

    int[] shifts() {
        int[] shifts = new int[size()];
        for (int j = 0; j < bases.size(); j++) {
            for (int i = 0; i < shifts.length && !isRadical(j); i++) {
                Rat share = Rat.of(kernels.get(i).multiplicities()[j]).multiply((Rat) exponents.get(j));
                shifts[i] = share.add(Rat.of(shifts[i])).intValue();
            }
        }
        return shifts;
    }

    UniPoly numerator() {
        return coordinate.convert(UniPoly.of(field, times(polynomials), x)).multiply(constant());
    }

    private Fraction constant() {
        Fraction constant = field.one();
        for (int j = 0; j < bases.size(); j++) {
            constant = isRadical(j) ? constant : constant.multiply(scales[j].pow(((Rat) exponents.get(j)).intValue()));
        }
        return constant;
    }

    /** Whether some base is not a kernel of its own, or some exponent is an integer in disguise. */
    boolean isEntangled() {
        for (int j = 0; j < bases.size(); j++) {
            if (!isOwnKernel(j)) {
                return true;
            }
        }
        return disguised;
    }

    private boolean isOwnKernel(int source) {
        for (Member kernel : kernels) {
            if (kernel.term().equals(bases.get(source))) {
                return Arrays.equals(kernel.multiplicities(), unit(source, 1));
            }
        }
        return false;
    }

    /** The pair K, v whose product this is, where v is N times powers of the kernels and K has derivative zero. */
    Term[] split() {
        Fraction constant = constant();
        List<Term> outside = new ArrayList<>();
        List<Term> shortened = new ArrayList<>();
        List<Term> inside = new ArrayList<>(polynomials);
        int[] shifts = shifts();
        for (int i = 0; i < shifts.length; i++) {
            inside.add(power(kernels.get(i).term(), plus(exponentInRadicals(i), Rat.of(shifts[i]))));
        }
        for (int j = 0; j < bases.size(); j++) {
            if (isRadical(j)) {
                Term exponent = Expansion.all(exponents.get(j));
                Rat whole = Parts.terms(exponent)[0] instanceof Rat number ? number.truncate() : Rat.ZERO;
                Term fraction = Terms.subtract(exponent, whole);
                constant = constant.multiply(scales[j].pow(whole.intValue()));
                Term quotient = power(bases.get(j), fraction);
                for (Member kernel : kernels) {
                    quotient = times(
                            quotient,
                            power(kernel.term(), Expansion.all(times(Rat.of(-kernel.multiplicities()[j]), fraction))));
                }
                Term known = splitsOnEveryBranch(j) ? power(scales[j].coefficient(), fraction) : quotient;
                shortened.add(known);
                outside.add(isOneKernel(j) ? known : quotient);
            }
        }
        // If a quotient stays, the others stay too: their kernels may cancel its own.
        Term steady = times(shortened).freeOf(x) ? times(shortened) : times(outside);
        return new Term[] {times(steady, constant.toShortTerm()), times(inside)};
    }

    /**
     * Whether a power of a base is the product of the powers of its scale and kernels. Two kernels of which a positive
     * combination is a positive number lie on opposite sides of the real axis, so their arguments add up within Pi.
     */
    private boolean splitsOnEveryBranch(int source) {
        List<UniPoly> parts = new ArrayList<>();
        for (int i = 0; i < kernels.size(); i++) {
            int multiplicity = kernels.get(i).multiplicities()[source];
            if (multiplicity != 0 && multiplicity != 1) {
                return false;
            }
            if (multiplicity == 1) {
                parts.add(kernel(i));
            }
        }
        if (parts.size() != 2) {
            return parts.size() == 1 && isPositive(scales[source]);
        }
        Fraction ratio = parts.get(0).leading().divide(parts.get(1).leading()).negate();
        UniPoly sum = parts.get(0).add(parts.get(1).multiply(ratio));
        return isPositive(scales[source]) && isPositive(ratio) && sum.degree() == 0 && isPositive(sum.leading());
    }

    private static boolean isPositive(Fraction value) {
        return value.isRational() && value.coefficient().signum() > 0;
    }

    /** Like {@link #toTerm}, but kernels that divide the polynomial join their powers. */
    Term toCancelledTerm(UniPoly coefficient, int[] shifts) {
        UniPoly rest = coefficient;
        int[] raised = shifts.clone();
        for (int i = 0; i < raised.length; i++) {
            while (rest.degree() > 0 && rest.remainder(kernel(i)).isZero()) {
                rest = rest.quotient(kernel(i));
                raised[i]++;
            }
        }
        return toTerm(rest, raised);
    }

    /** The term for a polynomial times powers of the kernels times W, with what fits moved under the radicals. */
    Term toTerm(UniPoly coefficient, int[] shifts) {
        int[] left = shifts.clone();
        Fraction constant = field.one();
        List<Term> factors = new ArrayList<>();
        for (int pass = 0; pass < 2; pass++) {
            for (int j = 0; j < bases.size(); j++) {
                if (isRadical(j) && isOneKernel(j) == (pass == 1)) {
                    int moved = bestMove(j, left);
                    for (int i = 0; i < left.length; i++) {
                        left[i] -= moved * kernels.get(i).multiplicities()[j];
                    }
                    constant = constant.multiply(scales[j].pow(-moved));
                    factors.add(power(bases.get(j), plus(exponents.get(j), Rat.of(moved))));
                }
            }
        }
        for (int i = 0; i < left.length; i++) {
            factors.add(power(kernels.get(i).term(), Rat.of(left[i])));
        }
        factors.add(coordinate.toTerm(coefficient.multiply(constant)));
        return times(factors);
    }

    private boolean isOneKernel(int source) {
        int count = 0;
        for (Member kernel : kernels) {
            count += Math.abs(kernel.multiplicities()[source]);
        }
        return count == 1;
    }

    /** The whole power of a radical's base that leaves the least beside it. */
    private int bestMove(int source, int[] left) {
        int best = 0;
        int bestCost = cost(source, left, 0);
        for (int i = 0; i < left.length; i++) {
            int multiplicity = kernels.get(i).multiplicities()[source];
            int move = multiplicity == 0 ? 0 : left[i] / multiplicity;
            int cost = move == 0 ? bestCost : cost(source, left, move);
            if (cost < bestCost) {
                best = move;
                bestCost = cost;
            }
        }
        return best;
    }

    private int cost(int source, int[] left, int move) {
        int cost = 0;
        for (int i = 0; i < left.length; i++) {
            Member kernel = kernels.get(i);
            int rest = left[i] - move * kernel.multiplicities()[source];
            if (rest != 0 && !hasLaterRadical(kernel, source)) {
                cost += 4 * kernel.term().leafCount() + (kernel.written() ? 0 : 2) + (Math.abs(rest) > 1 ? 1 : 0);
            }
        }
        return cost;
    }

    /** Whether a radical of this kernel alone will take up what the given radical leaves. */
    private boolean hasLaterRadical(Member kernel, int source) {
        for (int j = 0; j < bases.size() && !isOneKernel(source); j++) {
            if (isRadical(j) && kernel.multiplicities()[j] != 0 && isOneKernel(j)) {
                return true;
            }
        }
        return false;
    }
}
