package org.primitiva.internal.assume;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.reciprocal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;

/** The parameter values at which an answer has no value although its integrand has one. One walk, with no algebra. */
public final class ExcludedValues {
    private final Term x;
    private final Set<Term> divisors = new LinkedHashSet<>();

    private ExcludedValues(Term term, Term x) {
        this.x = x;
        collect(term);
    }

    /** Inequations in Wolfram syntax, such as {@code n != -1}. */
    public static List<String> of(Term answer, Term integrand, Term x) {
        Set<Term> divisors = new ExcludedValues(answer, x).divisors;
        if (divisors.isEmpty()) {
            return List.of();
        }
        divisors.removeAll(new ExcludedValues(integrand, x).divisors);
        Set<String> conditions = new LinkedHashSet<>();
        for (Term divisor : divisors) {
            conditions.add(inequation(divisor));
        }
        return List.copyOf(conditions);
    }

    private void collect(Term term) {
        if (term.size() == 0 || (term.symbolMask() == x.symbolMask() && (x.symbolMask() & Sym.SHARED_BITS) == 0)) {
            return;
        }
        Kind kind = term.kind();
        if (kind == Kind.LOG || (kind == Kind.POWER && term.arg(1) instanceof Rat n && n.signum() < 0)) {
            nonzero(term.arg(0));
        } else if (kind == Kind.HYPERGEOMETRIC_2F1 || kind == Kind.APPELL_F1) {
            Term lower = term.arg(kind == Kind.APPELL_F1 ? 3 : 2);
            if (lower.symbolMask() != 0) {
                divisors.add(reciprocal(call(Kind.GAMMA, lower)));
            }
        } else if (kind == Kind.COT || kind == Kind.CSC || kind == Kind.TAN || kind == Kind.SEC) {
            if (term.freeOf(x)) {
                nonzero(call(kind == Kind.COT || kind == Kind.CSC ? Kind.SIN : Kind.COS, term.arg(0)));
            }
        }
        for (int i = 0; i < term.size(); i++) {
            collect(term.arg(i));
        }
    }

    private void nonzero(Term term) {
        if (term.isTimes()) {
            for (int i = 0; i < term.size(); i++) {
                nonzero(term.arg(i));
            }
        } else if (term.isPower()) {
            nonzero(term.base());
        } else if (term.symbolMask() != 0
                && term.freeOf(x)
                && !term.contains(Kind.SLOT.bit())
                && !divisors.contains(term)
                && !Trees.symbols(term).isEmpty()) {
            divisors.add(term.isPlus() && Parts.looksNegative(term) ? negate(term) : term);
        }
    }

    private static String inequation(Term divisor) {
        if (divisor.kind() == Kind.LOG) {
            return divisor.arg(0) + " != 1";
        }
        if (divisor.isPlus() && divisor.size() == 2 && divisor.arg(0) instanceof Num constant) {
            Term rest = divisor.arg(1);
            return Parts.withoutCoefficient(rest) + " != " + divide(constant.negate(), Parts.coefficient(rest));
        }
        return divisor + " != 0";
    }
}
