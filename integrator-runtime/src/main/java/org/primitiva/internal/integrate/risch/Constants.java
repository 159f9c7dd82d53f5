package org.primitiva.internal.integrate.risch;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Surds;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** What is known of the relations between the constants of a tower. */
final class Constants {
    private Constants() {}

    /**
     * Whether theorems show that the atoms of a field have no relations but those of I and of the roots of primes.
     * Parameters, their logarithms and the exponentials of distinct monomials in those are independent by Ax's theorem.
     * Of transcendental numbers there may be only one: even E and Pi are not known to be independent.
     */
    static boolean areIndependent(List<Term> atoms) {
        Set<Term> seen = new HashSet<>();
        int numbers = 0;
        for (Term atom : atoms) {
            Term base = atom.base();
            Term key = base;
            if (base == Sym.E) {
                Num coefficient = Parts.coefficient(atom.exponent());
                Term monomial = Terms.divide(atom.exponent(), coefficient);
                if (monomial == Rat.ONE) {
                    numbers++;
                } else if (!isMonomial(monomial) || !(coefficient.re().isZero() || coefficient instanceof Rat)) {
                    return false;
                }
                key = Terms.list(monomial, Terms.truth(coefficient instanceof Rat));
            } else if (atom == Sym.PI || (atom.kind() == Kind.LOG && atom.arg(0) instanceof Rat n && n.signum() > 0)) {
                numbers++;
            } else if (!(atom.equals(Cx.I)
                    || (Surds.isSurd(atom) && base instanceof Rat n && n.isInt() && n.signum() > 0)
                    || (isGeneric(base) && atom.exponent() instanceof Rat))) {
                return false;
            }
            if (!seen.add(key)) {
                return false;
            }
        }
        return numbers <= 1;
    }

    private static boolean isMonomial(Term term) {
        for (Term factor : Parts.factors(term)) {
            if (!isGeneric(factor.base()) || !(factor.exponent() instanceof Rat)) {
                return false;
            }
        }
        return term.kind() != Kind.LOG;
    }

    private static boolean isGeneric(Term term) {
        return isParameter(term.kind() == Kind.LOG ? term.arg(0) : term);
    }

    static boolean isParameter(Term term) {
        return term instanceof Sym symbol && !symbol.isConstant() && symbol != Sym.INFINITY;
    }

    /** Writes the logarithms of small positive rationals by those of primes. */
    static Term withPrimeLogarithms(Term term) {
        if (!term.contains(Kind.LOG.bit())) {
            return term;
        }
        if (term.kind() == Kind.LOG
                && term.arg(0) instanceof Rat n
                && n.signum() > 0
                && n.numerator().isInt()
                && n.denominator().isInt()) {
            return Terms.subtract(
                    logarithm(n.numerator().intValue()),
                    logarithm(n.denominator().intValue()));
        }
        return Trees.mapArgs(term, Constants::withPrimeLogarithms);
    }

    private static Term logarithm(int number) {
        List<Term> terms = new ArrayList<>();
        int rest = number;
        for (int prime = 2; prime <= rest / prime; prime++) {
            for (; rest % prime == 0; rest /= prime) {
                terms.add(Functions.call(Kind.LOG, Rat.of(prime)));
            }
        }
        terms.add(Functions.call(Kind.LOG, Rat.of(rest)));
        return Terms.plus(terms);
    }
}
