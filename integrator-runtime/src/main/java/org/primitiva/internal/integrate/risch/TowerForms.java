package org.primitiva.internal.integrate.risch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.RationalFunction;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.algebra.field.Variables;
import org.primitiva.internal.algebra.poly.Poly;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.integrate.risch.DifferentialExtension.Monomial;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Writes the elements of a tower as short terms in x. */
final class TowerForms {
    /** A term of no more leaves is not worth a search for a shorter one, */
    private static final int SHORT = 12;

    /** and one of no more than this is not worth factoring. */
    private static final int LONG = 40;

    private static final int MAX_FACTORED_TERMS = 300;

    private final DifferentialExtension extension;
    private final Field field;
    private final Variables variables;
    private final Map<Term, Term> meanings = new HashMap<>();
    private final Map<Term, Fraction> exponents = new HashMap<>();

    /** Each offset as the difference between a symbol for its primitive and the known part. */
    private final Map<Term, Term> differences = new HashMap<>();

    TowerForms(TowerBuilder tower) {
        extension = tower.extension;
        field = extension.field;
        variables = extension.variables;
        tower.offsets.forEach((symbol, offset) -> {
            Term primitive = Sym.of("primitive " + differences.size());
            differences.put(
                    symbol, Terms.subtract(primitive, opened(offset.known()).toTerm()));
            meanings.put(primitive, offset.written());
        });
        extension.monomials.forEach(t -> meanings.put(t.symbol(), t.written()));
        for (Monomial t : extension.monomials) {
            Term written = t.written();
            Fraction power = t.power();
            if (t.exponential() && !t.isRoot()) {
                written = Simplifier.shorter(written, Terms.power(Sym.E, term(t.logarithm())));
                exponents.put(t.symbol(), t.logarithm());
            } else if (written.kind() == Kind.LOG && power != null) {
                written = Simplifier.shorter(written, Functions.call(Kind.LOG, term(power)));
            }
            meanings.put(t.symbol(), written);
        }
    }

    private Fraction opened(Fraction fraction) {
        return differences.isEmpty() ? fraction : field.of(Trees.replace(fraction.toTerm(), differences));
    }

    Term term(Fraction fraction) {
        return shortest(opened(fraction));
    }

    private Term shortest(Fraction fraction) {
        Term best = inX(fraction.toShortTerm());
        if (best.leafCount() > LONG && fraction.weight() <= MAX_FACTORED_TERMS) {
            best = Simplifier.shorter(best, inX(fraction.factored().toShortTerm()));
        }
        int level = variables.level(fraction);
        if (best.leafCount() > SHORT && level >= 0) {
            List<Fraction> summands = summands(fraction, level);
            if (summands.size() > 1) {
                best = Simplifier.shorter(
                        best, Terms.plus(summands.stream().map(this::shortest).collect(Portable.toList())));
            }
        }
        return best;
    }

    /** The powers of the last monomial, if the denominator is one; otherwise the polynomial and the proper part. */
    private List<Fraction> summands(Fraction fraction, int level) {
        RationalFunction function = variables.split(fraction, level);
        UniPoly bottom = function.denominator();
        UniPoly top = function.numerator();
        List<Fraction> summands = new ArrayList<>();
        if (bottom.order() == bottom.degree()) {
            for (int n = 0; n <= top.degree(); n++) {
                summands.add(
                        top.coefficient(n).multiply(extension.generator(level).pow(n - bottom.degree())));
            }
        } else if (top.degree() >= bottom.degree() && variables.level(bottom.leading()) < 0) {
            Fraction whole = extension.join(top.quotient(bottom), level);
            summands.add(whole);
            summands.add(fraction.subtract(whole));
        }
        summands.removeIf(Fraction::isZero);
        return summands;
    }

    /** Puts in the meanings of the symbols. The exponents of a product of exponentials are added in the field. */
    private Term inX(Term term) {
        if (term.size() == 0) {
            return meanings.getOrDefault(term, term);
        }
        Term plain = Trees.mapArgs(term, this::inX);
        List<Fraction> summands = new ArrayList<>();
        List<Term> others = new ArrayList<>();
        for (Term factor : Parts.factors(term)) {
            Fraction exponent = exponents.get(factor.base());
            if (exponent != null && factor.exponent() instanceof Rat multiple) {
                summands.add(exponent.multiply(multiple));
            } else {
                others.add(factor);
            }
        }
        return summands.size() < 2
                ? plain
                : Simplifier.shorter(
                        plain, Terms.times(inX(Terms.times(others)), Terms.power(Sym.E, term(field.sum(summands)))));
    }

    /** The sum of the parts, up to a constant. */
    Term antiderivative(List<Fraction> parts) {
        Fraction whole = field.sum(parts);
        Term best = term(whole);
        if (best.leafCount() > SHORT && parts.size() > 1) {
            best = Simplifier.shorter(
                    best, Terms.plus(parts.stream().map(this::term).collect(Portable.toList())));
        }
        if (best.leafCount() > LONG) {
            Fraction slope = extension.derivative(whole);
            if (!slope.isZero() && slope.weight() <= MAX_FACTORED_TERMS) {
                // A repeated factor of the answer, given the right constant, is a factor of its derivative.
                for (Poly kernel : variables.poles(slope.reciprocal()).keySet()) {
                    Fraction[] constant = extension.relationModulo(kernel, List.of(field.one(), whole));
                    if (constant != null && !constant[0].isZero()) {
                        best = Simplifier.shorter(best, term(whole.add(constant[0])));
                    }
                }
            }
        }
        return Parts.variableTerms(best, extension.at(0).written());
    }
}
