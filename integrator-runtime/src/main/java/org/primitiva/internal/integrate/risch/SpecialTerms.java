package org.primitiva.internal.integrate.risch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.Variables;
import org.primitiva.internal.algebra.poly.Poly;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.integrate.risch.DifferentialExtension.Monomial;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Proposes the exponential integrals, error functions and incomplete Gamma functions that may make up for what the Risch
 * algorithm cannot integrate. It may miss some, so a failure here proves nothing.
 */
final class SpecialTerms {
    private static final int MAX_INDEX = 8;

    private final DifferentialExtension extension;
    private final Field field;
    private final Variables variables;
    private final Term x;

    SpecialTerms(DifferentialExtension extension) {
        this.extension = extension;
        field = extension.field;
        variables = extension.variables;
        x = extension.at(0).written();
    }

    /**
     * The terms c E^(-r p) Ei[r p] and c Log[p] whose residues at a monic linear p add up to this one; null if some
     * summand of the residue is no constant multiple of an E^(r p).
     */
    @Nullable
    List<Composite> withResidue(Fraction residue, Fraction p) {
        Fraction slope = extension.derivative(p);
        Composite whole = withResidue(residue, p, slope);
        if (whole != null) {
            return List.of(whole);
        }
        List<Composite> terms = new ArrayList<>();
        Fraction bottom = residue.denominator();
        for (Term summand : Parts.terms(Expansion.all(residue.numerator().toTerm()))) {
            Composite term = withResidue(field.of(summand).divide(bottom), p, slope);
            if (term == null) {
                return null;
            }
            terms.add(term);
        }
        return terms;
    }

    private @Nullable Composite withResidue(Fraction residue, Fraction p, Fraction slope) {
        Fraction rate = extension.relations.constantRatio(extension.derivative(residue), residue.multiply(slope));
        if (rate == null) {
            return null;
        }
        Fraction derivative = residue.multiply(slope).divide(p);
        return rate.isZero()
                ? new Composite(residue, rate, Terms.reciprocal(x), p, derivative)
                : new Composite(residue, rate.multiply(p).negate(), exponentialOverX(), rate.multiply(p), derivative);
    }

    private Term exponentialOverX() {
        return Terms.divide(Terms.power(Sym.E, x), x);
    }

    /**
     * Candidates for a t^n, where t^n = E^w: Ei[v] for each v = w + ... that vanishes at a pole of a, and the integrals
     * of q^j E^w Dq where w differs by a constant from a multiple of a power of q.
     */
    List<Composite> besidePower(Fraction a, int n, int level) {
        Monomial t = extension.at(level);
        List<Composite> candidates = new ArrayList<>();
        if (t.isRoot()) {
            return candidates;
        }
        Fraction w = t.logarithm().multiply(Rat.of(n));
        Fraction power = extension.generator(level).pow(n);
        List<Fraction> arguments = new ArrayList<>();
        addEi(w, field.zero(), power, arguments, candidates);
        for (Poly pole : variables.poles(a).keySet()) {
            List<Monomial> others = extension.monomials.subList(0, variables.level(pole) + 1).stream()
                    .filter(other -> other.power() != null && variables.level(other.logarithm()) >= 0)
                    .collect(Portable.toList());
            Fraction[] shift = vanishingAt(pole, w, others);
            Fraction v = w;
            Fraction product = power;
            for (int i = 0; shift != null && i < others.size(); i++) {
                Fraction base = others.get(i).power();
                if (base != null
                        && shift[i + 1].isInteger()
                        && shift[i + 1].coefficient().bitLength() < MAX_INDEX) {
                    v = v.add(others.get(i).logarithm().multiply(shift[i + 1]));
                    product =
                            product.multiply(base.pow(shift[i + 1].coefficient().intValue()));
                }
            }
            if (shift != null) {
                addEi(v, shift[0], product, arguments, candidates);
            }
        }
        List<Fraction> shifts = new ArrayList<>(List.of(field.zero()));
        for (Poly critical : variables.poles(t.rate().reciprocal()).keySet()) {
            Fraction[] shift = vanishingAt(critical, w, List.of());
            if (shift != null && isNew(shift[0], shifts)) {
                shifts.add(shift[0]);
            }
        }
        shifts.forEach(shift -> addGammas(w.add(shift), shift, power, candidates));
        return candidates;
    }

    private static boolean isNew(Fraction fraction, List<Fraction> known) {
        return known.stream().noneMatch(other -> other.subtract(fraction).isZero());
    }

    private void addEi(Fraction w, Fraction shift, Fraction power, List<Fraction> known, List<Composite> candidates) {
        Fraction v = w.add(shift);
        if (isNew(v, known)) {
            known.add(v);
            Fraction derivative = power.multiply(extension.derivative(v)).divide(v);
            candidates.add(new Composite(field.one(), shift.negate(), exponentialOverX(), v, derivative));
        }
    }

    private void addGammas(Fraction v, Fraction shift, Fraction power, List<Composite> candidates) {
        Map<Poly, Integer> zeros = variables.poles(v.reciprocal());
        Map<Poly, Integer> poles = variables.poles(v);
        int index = 0;
        for (Map<Poly, Integer> side : List.of(zeros, poles)) {
            for (int order : side.values()) {
                index = (int) Rat.gcd(index, order);
            }
        }
        if (index < 2 || index > MAX_INDEX) {
            return;
        }
        Fraction q = root(zeros, index).divide(root(poles, index));
        Term outer =
                Terms.power(Sym.E, Terms.times(v.divide(q.pow(index)).toShortTerm(), Terms.power(x, Rat.of(index))));
        for (int j = 0; j < index - 1; j++) {
            Fraction derivative = power.multiply(q.pow(j)).multiply(extension.derivative(q));
            candidates.add(new Composite(
                    field.one(), shift.negate(), Terms.times(Terms.power(x, Rat.of(j)), outer), q, derivative));
        }
    }

    private Fraction root(Map<Poly, Integer> factors, int index) {
        Fraction root = field.one();
        for (Map.Entry<Poly, Integer> factor : factors.entrySet()) {
            root = root.multiply(variables.of(factor.getKey()).pow(factor.getValue() / index));
        }
        return root;
    }

    /** Constants k, m1, ... for which w + k + m1 w1 + ... vanishes at the kernel; null if there are none. */
    private Fraction @Nullable [] vanishingAt(Poly kernel, Fraction w, List<Monomial> others) {
        List<Fraction> terms = new ArrayList<>(List.of(field.one()));
        others.forEach(other -> terms.add(other.logarithm()));
        terms.add(w);
        return extension.relationModulo(kernel, terms);
    }
}
