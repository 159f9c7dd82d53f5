package org.primitiva.internal.algebra.field;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.poly.Factoring;
import org.primitiva.internal.algebra.poly.Monomials;
import org.primitiva.internal.algebra.poly.Poly;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * The rational functions of some atoms, for the length of one computation on one thread. An atom is any subterm that
 * is not a sum, product or integer power. Powers of one base share an atom where they can: a, Sqrt[a] and a^(1/3) are
 * powers of a^(1/6), and x^(2 n + 1) is (x^n)^2 x. I, surds and roots of compound terms reduce by their relations.
 *
 * <p>Work past the field's budget throws {@link Undefined}, as does division by zero.
 */
public final class Field {
    private static final long DEFAULT_BUDGET = 200_000_000;
    private static final Rat MAX_POWER = Rat.of(1 << 20);
    private static final int MAX_INDEX = 1 << 10;

    /** The words of memory that the field's factors may take. It holds on to every one. */
    private static final long MAX_STORED = 8_000_000;

    private static final int WORDS_PER_TERM = 16;

    final Divisors divisors = new Divisors(this);
    final List<Atom> atoms = new ArrayList<>();

    private final Fraction zero = new Fraction(this, Rat.ZERO);
    private final Fraction one = new Fraction(this, Rat.ONE);
    private final Map<Term, Integer> indexes = new HashMap<>();
    private final Map<Term, Atom> atomsByKey = new HashMap<>();
    private final Map<Poly, Factor> factors = new HashMap<>();
    private final Map<Term, Fraction> converted = new HashMap<>();
    private Factor[] factorScratch = new Factor[8];
    private int[] exponentScratch = new int[8];
    private int factorCount;
    private long stored;
    private boolean algebraic;
    private long budget = DEFAULT_BUDGET;

    /** Terms that are not shown here can be converted too, but their roots may then get atoms of their own. */
    public Field(Term... terms) {
        for (Term term : terms) {
            scan(term);
        }
    }

    /** Allows about this many more products of two monomials. */
    public Field limit(long products) {
        budget = products;
        return this;
    }

    public Fraction zero() {
        return zero;
    }

    public Fraction one() {
        return one;
    }

    /** Whether some atom is a root that reduces, so that distinct irreducible polynomials may share a factor. */
    public boolean isAlgebraic() {
        return algebraic;
    }

    public Fraction of(Term term) {
        if (term instanceof Rat number) {
            return number.isZero() ? zero : new Fraction(this, number);
        }
        Fraction known = converted.get(term);
        if (known == null) {
            known = convert(term);
            converted.put(term, known);
        }
        return known;
    }

    /** A sum of many is quicker than many sums of two. */
    public Fraction sum(List<Fraction> terms) {
        Fraction[] array = new Fraction[terms.size()];
        int count = 0;
        for (Fraction term : terms) {
            array[count++] = term;
        }
        return sum(array, count);
    }

    /** The sum of the first terms of an array, which it may overwrite. */
    Fraction sum(Fraction[] terms, int length) {
        int count = 0;
        boolean like = true;
        for (int i = 0; i < length; i++) {
            Fraction term = terms[i];
            if (!term.isZero()) {
                like = like && (count == 0 || term.isLike(terms[0]));
                terms[count++] = term;
            }
        }
        if (count < 2) {
            return count == 0 ? zero : terms[0];
        }
        Deadline.tick();
        if (like) {
            Rat total = Rat.ZERO;
            for (int i = 0; i < count; i++) {
                total = total.add(terms[i].coefficient);
            }
            return terms[0].withCoefficient(total).settled();
        }
        Fraction common = terms[0];
        for (int i = 1; i < count; i++) {
            common = common.isRational() && terms[i].isPolynomial() ? one : common.common(terms[i]);
        }
        Poly[] rests = new Poly[count];
        for (int i = 0; i < count; i++) {
            rests[i] = multipliedOut(terms[i].join(common, -1));
        }
        return common.join(of(Poly.sum(rests, 0, count)), 1).settled();
    }

    /** Room for the factors of a product while it is formed. */
    Factor[] factorScratch(int length) {
        factorScratch = factorScratch.length < length ? new Factor[2 * length] : factorScratch;
        return factorScratch;
    }

    int[] exponentScratch(int length) {
        exponentScratch = exponentScratch.length < length ? new int[2 * length] : exponentScratch;
        return exponentScratch;
    }

    private void scan(Term term) {
        if (!term.contains(Kind.POWER.bit())) {
            return;
        }
        if (term.isPlus() || term.isTimes()) {
            for (int i = 0; i < term.size(); i++) {
                scan(term.arg(i));
            }
        } else if (term.isPower()) {
            scan(term.base());
            for (Term part : Trees.isIntegerPower(term) ? new Term[0] : exponentParts(term)) {
                Rat index = multiple(part).denominator();
                for (Term base : index.isInt() ? bases(term.base(), part) : List.<Term>of()) {
                    Term key = key(base, Terms.divide(part, multiple(part)));
                    long known = indexes.getOrDefault(key, 1);
                    long common = known / Rat.gcd(known, index.intValue()) * index.intValue();
                    indexes.put(key, (int) (common > MAX_INDEX ? known : common));
                }
            }
        }
    }

    private static Term[] exponentParts(Term power) {
        return Parts.terms(power.exponent().size() == 0 ? power.exponent() : Expansion.all(power.exponent()));
    }

    private static Rat multiple(Term part) {
        Num number = Parts.coefficient(part);
        return number.re().isZero() ? number.im() : number.re();
    }

    private static Term key(Term base, Term unit) {
        return unit == Rat.ONE ? base : Terms.list(Sym.NULL, base, unit);
    }

    /** The primes of a surd, since Sqrt[6] is Sqrt[2] Sqrt[3]; otherwise the base alone. */
    private static List<Term> bases(Term base, Term exponent) {
        if (!(base instanceof Rat number && number.isInt() && number.signum() > 0 && exponent instanceof Rat)) {
            return List.of(base);
        }
        List<Term> primes = new ArrayList<>();
        int rest = number.intValue();
        for (int prime = 2; prime <= rest / prime; prime++) {
            for (; rest % prime == 0; rest /= prime) {
                primes.add(Rat.of(prime));
            }
        }
        if (rest > 1) {
            primes.add(Rat.of(rest));
        }
        return primes;
    }

    private Fraction convert(Term term) {
        if (term instanceof Cx number) {
            Atom unit = atomsByKey.get(Cx.I);
            unit = unit != null ? unit : newAtom(Cx.I, Rat.MINUS_ONE, Cx.I, 2, of(Rat.MINUS_ONE));
            return new Fraction(this, unit.factor, 1).multiply(number.im()).add(of(number.re()));
        }
        if (term.isPlus()) {
            return convertSum(term);
        }
        Fraction product = one;
        if (term.isTimes()) {
            for (int i = 0; i < term.size(); i++) {
                product = product.join(of(term.arg(i)), 1);
            }
        } else if (Trees.isIntegerPower(term)) {
            product = power(term.base(), Rat.ONE, (Rat) term.exponent());
        } else if (term.isPower() && term.base() != Rat.ZERO) {
            for (Term part : exponentParts(term)) {
                for (Term base : part == Rat.ZERO ? List.<Term>of() : bases(term.base(), part)) {
                    product = product.join(power(base, Terms.divide(part, multiple(part)), multiple(part)), 1);
                }
            }
        } else {
            product = atomPower(term, Rat.ONE, Rat.ONE);
        }
        return product.settled();
    }

    private Fraction convertSum(Term term) {
        Fraction[] terms = new Fraction[term.size()];
        for (int i = 0; i < terms.length; i++) {
            terms[i] = of(term.arg(i));
        }
        Fraction sum = sum(terms, terms.length);
        if (sum.factors.length > 0) {
            Factor last = sum.factors[sum.factors.length - 1];
            if (last.variable < 0 && last.writtenSign == 0 && last.poly.size() == term.size()) {
                last.writtenSign = sum.coefficient.signum();
                if (last.irreducible && !isEntangled(last.poly)) {
                    divisors.list(last);
                }
            }
        }
        return sum;
    }

    private Fraction power(Term base, Term unit, Rat multiple) {
        if (multiple.abs().compareTo(MAX_POWER) > 0 || multiple.denominator().compareTo(Rat.of(MAX_INDEX)) > 0) {
            return atomPower(base, Terms.times(multiple, unit), Rat.ONE);
        }
        return unit == Rat.ONE && multiple.isInteger()
                ? of(base).pow(multiple.intValue())
                : atomPower(base, unit, multiple);
    }

    private Fraction atomPower(Term base, Term unit, Rat multiple) {
        Term key = key(base, unit);
        int needed = multiple.denominator().intValue();
        Atom first = atomsByKey.get(key);
        Atom atom = first;
        while (atom != null && atom.index % needed != 0) {
            atom = atom.coarser;
        }
        if (atom == null) {
            int scanned = indexes.getOrDefault(key, 1);
            int index = scanned % needed == 0 ? scanned : needed;
            boolean compound = base instanceof Num
                    || base.isPlus()
                    || base.isTimes()
                    || (base.isPower() && base.base() != Rat.ZERO);
            Fraction radicand =
                    unit == Rat.ONE && compound ? of(base) : first == null ? null : atomPower(base, unit, Rat.ONE);
            if (radicand != null && radicand.isZero()) {
                return zero.pow(multiple.signum());
            }
            atom = newAtom(key, base, Terms.power(base, Terms.times(Rat.of(1, index), unit)), index, radicand);
            atom.coarser = first;
        }
        return new Fraction(
                this, atom.factor, multiple.multiply(Rat.of(atom.index)).intValue());
    }

    private Atom newAtom(Term key, Term base, Term term, int index, @Nullable Fraction radicand) {
        Factor factor = new Factor(Poly.variable(atoms.size()), factorCount++, atoms.size());
        factor.period = radicand == null ? 0 : index;
        algebraic |= radicand != null;
        Atom atom = new Atom(base, term, index, radicand, factor);
        atoms.add(atom);
        atomsByKey.put(key, atom);
        return atom;
    }

    Fraction radicand(int variable) {
        return Objects.requireNonNull(atoms.get(variable).radicand);
    }

    /** The one object for a primitive polynomial of several terms. */
    Factor factor(Poly poly) {
        Factor factor = factors.get(poly);
        if (factor == null) {
            stored += (long) poly.size() * (WORDS_PER_TERM + atoms.size());
            if (stored > MAX_STORED) {
                throw Poly.tooLarge();
            }
            factor = new Factor(poly, factorCount++, -1);
            factor.numeric = algebraic && isNumeric(poly);
            factor.irreducible = Factoring.isPlainlyIrreducible(poly);
            factors.put(poly, factor);
        }
        return factor;
    }

    private boolean isNumeric(Poly poly) {
        int count = 0;
        for (int v = 0; v < poly.degrees().length; v++) {
            Atom atom = atoms.get(v);
            if (poly.degree(v) > 0
                    && (atom.index != 2 || atom.entangled || !(atom.base instanceof Rat) || ++count > 3)) {
                return false;
            }
        }
        return true;
    }

    boolean isEntangled(Poly poly) {
        for (int v = 0; v < poly.degrees().length; v++) {
            if (poly.degree(v) > 0 && atoms.get(v).entangled) {
                return true;
            }
        }
        return false;
    }

    /** Reduces a polynomial by the relations of the atoms, and takes out its content. */
    Fraction of(Poly poly) {
        for (int v = algebraic ? poly.degrees().length - 1 : -1; v >= 0; v--) {
            int period = atoms.get(v).factor.period;
            if (period > 0 && poly.degree(v) >= period) {
                return reduced(poly, v, period);
            }
        }
        if (poly.isZero()) {
            return zero;
        }
        Rat content = poly.content();
        int[] monomial = poly.monomialContent();
        Fraction result = poly.size() == 1 ? one : new Fraction(this, factor(poly.without(content, monomial)), 1);
        for (int v = 0; v < monomial.length; v++) {
            if (monomial[v] > 0) {
                result = result.join(new Fraction(this, atoms.get(v).factor, monomial[v]), 1);
            }
        }
        return result.multiply(content);
    }

    private Fraction reduced(Poly poly, int variable, int period) {
        Fraction top = radicand(variable).numerator();
        Fraction bottom = radicand(variable).denominator();
        int most = poly.degree(variable) / period;
        List<Poly> parts = new ArrayList<>();
        for (Map.Entry<Integer, Poly> entry : poly.by(variable).entrySet()) {
            int whole = entry.getKey() / period;
            Poly multiplier = multipliedOut(one.join(top, whole).join(bottom, most - whole));
            parts.add(product(
                    entry.getValue(), multiplier.multiply(Rat.ONE, Monomials.of(variable, entry.getKey() % period))));
        }
        return of(Poly.sum(parts)).join(bottom, -most).settled();
    }

    /** The reciprocal of a sum of square roots of rationals, by its conjugate in the last of them. */
    Fraction rationalisedReciprocal(Poly poly) {
        Poly even = poly.by(poly.degrees().length - 1).getOrDefault(0, Poly.ZERO);
        Poly conjugate = even.scale(Rat.TWO).subtract(poly);
        return of(conjugate).divide(of(poly.multiply(conjugate)));
    }

    /** The polynomial that a fraction without a denominator stands for, not reduced. */
    Poly multipliedOut(Fraction fraction) {
        Poly result = Poly.ONE;
        int length = 0;
        for (Factor factor : fraction.factors) {
            length = Math.max(length, factor.variable + 1);
        }
        int[] monomial = new int[length];
        for (int i = 0; i < fraction.factors.length; i++) {
            Factor factor = fraction.factors[i];
            if (factor.variable >= 0) {
                monomial[factor.variable] = fraction.exponents[i];
            } else {
                result = product(result, power(factor, fraction.exponents[i]));
            }
        }
        return result.multiply(fraction.coefficient, monomial);
    }

    Poly power(Factor factor, int exponent) {
        List<Poly> powers = factor.powers;
        while (powers.size() < exponent) {
            powers.add(powers.isEmpty() ? factor.poly : product(powers.get(powers.size() - 1), factor.poly));
            // The powers are kept, so their memory is charged too.
            budget -= exponent > 100 ? 200L * powers.get(powers.size() - 1).size() : 0;
        }
        return powers.get(exponent - 1);
    }

    private Poly product(Poly a, Poly b) {
        budget -= (long) a.size() * b.size();
        if (budget < 0) {
            throw Poly.tooLarge();
        }
        return a.multiply(b);
    }
}
