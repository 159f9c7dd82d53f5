package org.primitiva.internal.algebra.field;

import org.primitiva.internal.algebra.poly.Modular;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Surds;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Decides whether a term is zero for all values of its symbols. */
public final class ZeroTest {
    private static final int EXACT_BUDGET = 200_000;

    private ZeroTest() {}

    public static boolean isZero(Term term) {
        if (term.size() == 0) {
            return term == Rat.ZERO;
        }
        if (term.isTimes()) {
            for (int i = 0; i < term.size(); i++) {
                if (isZero(term.arg(i))) {
                    return true;
                }
            }
            return false;
        }
        if (term.isPower()) {
            return !Parts.looksNegative(term.exponent()) && isZero(term.base());
        }
        if (term.kindMask() != 0) {
            return term.kind() != Kind.LIST && !isSumOfDistinctMonomials(term) && Probe.isZero(term);
        }
        try {
            if (residue(term) != 0) {
                return false;
            }
        } catch (Undefined pole) {
            // A pole at the sample point shows nothing.
        }
        try {
            return new Field(term).limit(EXACT_BUDGET).of(term).isZero();
        } catch (Undefined tooLarge) {
            return Probe.isZero(term);
        }
    }

    /** Canonical form has collected like terms, so such a sum cannot vanish. */
    private static boolean isSumOfDistinctMonomials(Term term) {
        for (Term summand : Parts.terms(term)) {
            for (Term factor : Parts.factors(summand)) {
                if (!(factor instanceof Rat
                        || Surds.isSurd(factor)
                        || (factor.base() instanceof Sym && factor.exponent() instanceof Rat))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static long residue(Term term) {
        if (term instanceof Num number) {
            return Modular.residue(number);
        }
        if (term.size() == 0) {
            long mixed = term.hashCode() * 0x9E3779B97F4A7C15L;
            return (((mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L) >>> 20) % Modular.PRIME;
        }
        if (term.isPower()) {
            return Modular.power(residue(term.base()), ((Rat) term.exponent()).intValue(), Modular.PRIME);
        }
        if (term.leafCount() > 1000) {
            Deadline.check();
        }
        long value = residue(term.arg(0));
        for (int i = 1; i < term.size(); i++) {
            value = Modular.reduce(
                    term.isPlus() ? value + residue(term.arg(i)) : value * residue(term.arg(i)), Modular.PRIME);
        }
        return value;
    }
}
