package org.primitiva.internal.integrate.curve;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.RationalFunction;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * The curve y^n = P of an integrand. y is the product of its radicals, as they were written, times whole powers of the
 * kernels: the irreducible factors of the radicands. These are chosen so that no kernel occurs n times in P. Radicals are
 * never taken apart, so what is derived here holds on every branch.
 */
final class Curve {
    /** A base with an exponent between 0 and 1. The base is the scale times the kernels to these multiplicities. */
    private record Radical(Term base, Rat exponent, Fraction scale, List<Integer> multiplicities) {
        int multiplicity(int kernel) {
            return kernel < multiplicities.size() ? multiplicities.get(kernel) : 0;
        }
    }

    final Field field;
    final Term x;
    final int index;
    final List<UniPoly> kernels = new ArrayList<>();
    final UniPoly radicand;

    private final List<Radical> radicals = new ArrayList<>();

    /** The multiplicity of each kernel in P, and the whole power of it that the radicals hold beside that. */
    private final int[] multiplicities;

    private final int[] wholePowers;

    Curve(Term integrand, Term x, int index, long budget) {
        this.x = x;
        this.index = index;
        List<Term> shown = new ArrayList<>();
        for (Term factor : Parts.factors(integrand)) {
            shown.add(factor.freeOf(x) ? factor : factor.base());
        }
        field = new Field(shown.toArray(new Term[0])).limit(budget);
        for (Term factor : Parts.factors(integrand)) {
            if (!factor.freeOf(x) && factor.exponent() instanceof Rat exponent && !exponent.isInteger()) {
                addRadical(factor.base(), fraction(exponent.negate()));
            }
        }
        multiplicities = new int[kernels.size()];
        wholePowers = new int[kernels.size()];
        Fraction scale = field.one();
        for (Radical radical : radicals) {
            int power = radical.exponent.multiply(Rat.of(index)).intValue();
            scale = scale.multiply(radical.scale.pow(power));
            for (int i = 0; i < kernels.size(); i++) {
                multiplicities[i] += power * radical.multiplicity(i);
            }
        }
        for (int i = 0; i < kernels.size(); i++) {
            wholePowers[i] = Math.floorDiv(multiplicities[i], index);
            multiplicities[i] = Math.floorMod(multiplicities[i], index);
        }
        radicand = product(multiplicities).multiply(scale);
    }

    private static Rat fraction(Rat number) {
        return number.subtract(number.floor());
    }

    private void addRadical(Term base, Rat exponent) {
        RationalFunction factors =
                RationalFunction.of(field, field.of(base).factored().toTerm(), x);
        Fraction scale = factors.constant();
        List<Integer> counts = new ArrayList<>();
        for (int j = 0; j < factors.size(); j++) {
            UniPoly factor = factors.base(j);
            int i = 0;
            while (i < kernels.size()
                    && !kernels.get(i).monic().subtract(factor.monic()).isZero()) {
                i++;
            }
            if (i == kernels.size()) {
                kernels.add(factor);
            }
            while (counts.size() <= i) {
                counts.add(0);
            }
            counts.set(i, counts.get(i) + factors.exponent(j));
            scale = scale.multiply(
                    factor.leading().divide(kernels.get(i).leading()).pow(factors.exponent(j)));
        }
        radicals.add(new Radical(base, exponent, scale, counts));
    }

    int multiplicity(int kernel) {
        return multiplicities[kernel];
    }

    /** How many differentials of the first kind are multiples of 1/y: they are the x^i/y with i below this. */
    int firstKindCount() {
        return (radicand.degree() - 1) / index;
    }

    /** False if some lower power of y is rational, up to a constant. */
    boolean isIrreducible() {
        long common = index;
        for (int multiplicity : multiplicities) {
            common = Rat.gcd(common, multiplicity);
        }
        return common == 1;
    }

    /** The product of the kernels to powers that are not negative. */
    UniPoly product(int[] powers) {
        UniPoly product = UniPoly.constant(field.one());
        for (int i = 0; i < powers.length; i++) {
            product = product.multiply(kernels.get(i).pow(powers[i]));
        }
        return product;
    }

    /** y times a sum of rational multiples of the integrand. */
    RationalFunction timesRoot(Term sum) {
        List<Term> terms = new ArrayList<>();
        for (Term term : Parts.terms(sum)) {
            terms.add(Terms.times(term, radicalsOfPower(1)));
        }
        List<Term> factors = new ArrayList<>(List.of(Terms.plus(terms)));
        for (int i = 0; i < kernels.size(); i++) {
            factors.add(Terms.power(kernels.get(i).toTerm(x), Rat.of(-wholePowers[i])));
        }
        return RationalFunction.of(field, Terms.times(factors), x);
    }

    /** A power of y as a constant times powers of the kernels times radicals with exponents between 0 and 1. */
    record Power(Fraction constant, int[] kernelPowers, Term radicals) {}

    Power power(int exponent) {
        Fraction constant = field.one();
        int[] powers = new int[kernels.size()];
        for (int i = 0; i < powers.length; i++) {
            powers[i] = -exponent * wholePowers[i];
        }
        for (Radical radical : radicals) {
            int whole = radical.exponent.multiply(Rat.of(exponent)).floor().intValue();
            constant = constant.multiply(radical.scale.pow(whole));
            for (int i = 0; i < powers.length; i++) {
                powers[i] += whole * radical.multiplicity(i);
            }
        }
        return new Power(constant, powers, radicalsOfPower(exponent));
    }

    private Term radicalsOfPower(int exponent) {
        List<Term> factors = new ArrayList<>();
        for (Radical radical : radicals) {
            factors.add(Terms.power(radical.base, fraction(radical.exponent.multiply(Rat.of(exponent)))));
        }
        return Terms.times(factors);
    }

    /** A polynomial times powers of the kernels, multiplied out or factored, whichever is shorter. */
    Term toTerm(UniPoly poly, int[] powers) {
        Term expanded = poly.multiply(product(powers)).toFactoredTerm(x);
        List<Term> factors = new ArrayList<>(List.of(field.of(poly.toTerm(x)).toShortTerm()));
        factors.set(0, Simplifier.shorter(poly.toFactoredTerm(x), factors.get(0)));
        for (int i = 0; i < powers.length; i++) {
            factors.add(Terms.power(kernels.get(i).toTerm(x), Rat.of(powers[i])));
        }
        return Simplifier.shorter(Terms.times(factors), expanded);
    }
}
