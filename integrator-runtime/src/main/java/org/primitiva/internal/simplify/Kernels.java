package org.primitiva.internal.simplify;

import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * Sorts the terms of a sum by kernel: the product of a term's logarithms, inverse and special functions, and radicals
 * without their whole powers. What is left of each term is rational in x, its exponentials and its trigonometric
 * functions, so only terms of one kernel can cancel.
 */
record Kernels(Term x, Map<Term, List<Term>> groups) {
    private static final long RATIONAL_LIKE = Kind.TRIGONOMETRIC | Kind.POWER.bit();

    /** For each kernel the terms that have it, each divided by the kernel. */
    static Map<Term, List<Term>> of(Term sum, Term x) {
        Kernels kernels = new Kernels(x, new LinkedHashMap<>());
        kernels.add(Rat.ONE, sum);
        return kernels.groups;
    }

    private void add(Term multiplier, Term sum) {
        for (Term summand : Parts.terms(sum)) {
            Deadline.tick();
            Term term = times(multiplier, summand);
            Term[] factors = Parts.factors(term);
            int open = sumToOpen(factors);
            if (open >= 0) {
                Term inner = factors[open];
                factors[open] = Rat.ONE;
                add(times(factors), inner);
            } else {
                file(term, factors);
            }
        }
    }

    /** The index of the one sum whose terms may meet others once it is distributed, or -1. */
    private int sumToOpen(Term[] factors) {
        int variable = 0;
        int last = -1;
        int mixed = -1;
        for (int i = 0; i < factors.length; i++) {
            if (!factors[i].freeOf(x)) {
                variable++;
                last = i;
                if (factors[i].isPlus() && (isMixed(factors[i]) || repeatsFunction(factors[i], factors))) {
                    mixed = mixed == -1 ? i : -2;
                }
            }
        }
        return variable == 1 && factors[last].isPlus() ? last : Math.max(mixed, -1);
    }

    /** Whether the sum is a + b*f for a function f that is also among the factors. */
    private boolean repeatsFunction(Term sum, Term[] factors) {
        Term function = Parts.variableFactors(Parts.variableTerms(sum, x), x);
        for (Term factor : factors) {
            if (factor != sum && factor.base().equals(function)) {
                return function.kind().in(~RATIONAL_LIKE);
            }
        }
        return false;
    }

    /** Whether a sum is more than a polynomial, and more than a + b*f for one transcendental function f. */
    private boolean isMixed(Term sum) {
        Term variable = Parts.variableFactors(Parts.variableTerms(sum, x), x);
        if (!variable.isPlus() && !variable.isTimes() && !variable.isPower()) {
            return false;
        }
        for (int i = 0; i < sum.size(); i++) {
            for (Term factor : Parts.factors(sum.arg(i))) {
                if (!factor.freeOf(x)
                        && (kernelPart(factor) != Rat.ONE
                                || (factor.base().isPlus() && Shapes.integerExponent(factor) < 0)
                                || (factor.isPlus() && isMixed(factor)))) {
                    return true;
                }
            }
        }
        return false;
    }

    private void file(Term term, Term[] factors) {
        List<Term> kernel = new ArrayList<>();
        for (int i = 0; i < factors.length; i++) {
            Term part = kernelPart(factors[i]);
            if (part != Rat.ONE) {
                kernel.add(part);
                factors[i] = part == factors[i] ? Rat.ONE : power(part.base(), wholePart(factors[i].exponent()));
            }
        }
        Shapes.file(groups, times(kernel), kernel.isEmpty() ? term : times(factors));
    }

    private Term kernelPart(Term factor) {
        Term base = factor.base();
        if (base.freeOf(x)) {
            return Rat.ONE;
        }
        if (base.contains(~RATIONAL_LIKE)
                && !base.kind().in(Kind.TRIGONOMETRIC)
                && (Trees.kindsHolding(base, x) & ~RATIONAL_LIKE) != 0) {
            return factor;
        }
        Rat whole = wholePart(factor.exponent());
        if (whole.equals(factor.exponent())) {
            return Rat.ONE;
        }
        Term part = whole.isZero() ? factor : power(base, subtract(factor.exponent(), whole));
        return part.base().equals(base) ? part : factor;
    }

    private static Rat wholePart(Term exponent) {
        return (exponent.isPlus() ? exponent.arg(0) : exponent) instanceof Num number
                ? number.re().floor()
                : Rat.ZERO;
    }
}
