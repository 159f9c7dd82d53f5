package org.primitiva.internal.simplify;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;

/**
 * The last pass over an answer. It tidies arguments, sorts the terms by {@link Kernels kernel}, takes the shortest of a
 * few {@link GroupForms forms} for each, and pulls out common factors. Every step is an identity for all complex
 * values, but for those that change an antiderivative by a piecewise constant.
 */
public final class Shortener implements UnaryOperator<Term> {
    private static final int MAX_RADICAND_PRODUCTS = 30;

    private final Term x;
    private final TrialFactoring factoring = new TrialFactoring();
    private final GroupForms forms;
    private final Map<Term, Term> tidied = new HashMap<>();
    private final Map<Term, Term> arguments = new HashMap<>();

    /** For each primitive expanded sum, that sum as a multiple of the first radicand that was one of it. */
    private final Map<Term, Term> radicands = new HashMap<>();

    private Shortener(Term x) {
        this.x = x;
        forms = new GroupForms(x, factoring);
    }

    /** A short term with the same derivative. */
    public static Term shorten(Term answer, Term x) {
        return withoutConstant(new Shortener(x).run(Parts.variableTerms(answer, x), false), x);
    }

    /** Drops a constant of integration, even from a sum that has a constant factor. */
    public static Term withoutConstant(Term answer, Term x) {
        if (answer.freeOf(x)) {
            return Rat.ZERO;
        }

        Term holder = answer.isTimes() ? Parts.onlyOperand(Kind.TIMES, answer, x) : null;
        Term[] parts = null;
        for (int i = 0; i < answer.size(); i++) {
            Term part = answer.arg(i);
            Term bare = answer.isPlus() || part == holder ? withoutConstant(part, x) : part;
            if (bare != part) {
                parts = parts == null ? answer.args() : parts;
                parts[i] = bare;
            }
        }
        return parts == null ? answer : Functions.withArgs(answer, parts);
    }

    /** A short term with the same value. */
    public static Term exactly(Term term, Term x) {
        return new Shortener(x).run(term, true);
    }

    private Term run(Term term, boolean exact) {
        try {
            Term tidy = apply(TrigFolding.of(term));
            Term best = sum(tidy, exact);
            if (!exact && isPlainSum(tidy) && 3L * best.leafCount() > 2L * tidy.leafCount()) {
                return tidy;
            }
            Term real = Shapes.hasImaginaryUnit(best) ? EulerFormula.realForm(best) : null;
            return TrigFolding.of(real == null ? best : sum(apply(real), exact));
        } catch (Undefined hiddenZero) {
            // A trial form divided by something that only then showed itself to be zero.
            return term;
        }
    }

    /** Whether a sum has only multiples of distinct powers of x, which people expect to see term by term. */
    private boolean isPlainSum(Term sum) {
        Set<Term> powers = new HashSet<>();
        for (Term term : Parts.terms(sum)) {
            Term variable = Parts.variableFactors(term, x);
            if (Shapes.hasSum(term) || !variable.base().equals(x) || !powers.add(variable)) {
                return false;
            }
        }
        return sum.isPlus() && !sum.contains(Kind.TRIGONOMETRIC);
    }

    /** Tidies the arguments of functions, the exponents, the radicands and the denominators of a term. */
    @Override
    public Term apply(Term term) {
        if (term.size() == 0 || term.kind().in(Shapes.OPAQUE)) {
            return term;
        }
        if (term.isTimes() || term.isPlus()) {
            return withUnitsJoined(Pythagoras.paired(Trees.mapArgs(term, this)));
        }
        if (Trees.isIntegerPower(term) && term.base().size() == 0) {
            return term;
        }
        Term known = tidied.get(term);
        if (known == null) {
            known = term.isPower() ? tidyPower(term) : tidyCall(term);
            tidied.put(term, known);
        }
        return known;
    }

    /** In a product, I joins a root of -1: I*(-1)^(3/4) is -(-1)^(1/4). */
    private static Term withUnitsJoined(Term term) {
        if (term.isTimes() && term.arg(0) instanceof Cx number && number.re().isZero()) {
            for (Term factor : term.args()) {
                if (factor.base() == Rat.MINUS_ONE && factor.exponent() instanceof Rat angle) {
                    return times(divide(term, times(Cx.I, factor)), power(Rat.MINUS_ONE, plus(angle, Rat.HALF)));
                }
            }
        }
        return term;
    }

    private Term tidyPower(Term term) {
        Term base = apply(term.base());
        if (Shapes.isNestedSum(base) || (base.isTimes() && Shapes.hasSum(base))) {
            base = sum(base, true);
        }
        if (!Trees.isIntegerPower(term) && Shapes.hasSum(base)) {
            base = asMultipleOfEarlier(base);
        }
        Term exponent = argument(term.exponent());
        if (!base.freeOf(x) && !exponent.isPlus() && Shapes.hasSum(exponent)) {
            // Only in a sum does a whole part of the exponent show, by which kernels are told apart.
            exponent = Shapes.shorter(exponent, BoundedExpansion.of(exponent, 4));
        }
        Term plain = base == Sym.E ? InverseExponentials.of(exponent, x) : null;
        if (plain != null) {
            return apply(plain);
        }
        return base == term.base() && exponent == term.exponent() ? term : power(base, exponent);
    }

    /** A radicand as a positive number times an earlier one, if it is one; the number then leaves the radical. */
    private Term asMultipleOfEarlier(Term radicand) {
        Term expanded = BoundedExpansion.of(radicand, MAX_RADICAND_PRODUCTS);
        if (expanded == null || !(CommonFactors.number(Parts.terms(expanded)) instanceof Rat number)) {
            return radicand;
        }
        Rat scale = number.abs().reciprocal();
        Term earlier = radicands.putIfAbsent(Sums.distribute(scale, expanded), times(scale, radicand));
        return earlier == null ? radicand : times(number.abs(), earlier);
    }

    private Term tidyCall(Term term) {
        Term[] args = term.args();
        boolean changed = false;
        for (int i = 0; i < args.length; i++) {
            args[i] = argument(args[i]);
            changed |= args[i] != term.arg(i);
        }
        if (term.kind() == Kind.EXP_INTEGRAL_EI && args[0].kind() == Kind.LOG) {
            return call(Kind.LOG_INTEGRAL, args[0].arg(0));
        }
        return changed ? Functions.withArgs(term, args) : term;
    }

    private Term argument(Term term) {
        if (term.size() == 0) {
            return term;
        }
        Term known = arguments.get(term);
        if (known == null) {
            Term tidy = apply(term);
            known = Shapes.isNestedSum(tidy) || (tidy.isTimes() && Shapes.hasSum(tidy))
                    ? sum(tidy, true)
                    : Gathering.of(tidy);
            arguments.put(term, known);
        }
        return known;
    }

    private Term sum(Term sum, boolean exact) {
        factoring.learn(sum);
        if (sum.freeOf(x)) {
            return exact ? forms.constant(sum) : Rat.ZERO;
        }
        Map<Term, List<Term>> groups = Kernels.of(sum, x);
        MirrorPairs.join(groups, x);
        List<Term> terms = new ArrayList<>();
        List<Term> rational = groups.containsKey(Rat.ONE) ? groups.remove(Rat.ONE) : new ArrayList<>();
        Map<Term, Term> logarithms = new LinkedHashMap<>();
        for (Map.Entry<Term, List<Term>> group : groups.entrySet()) {
            Term kernel = group.getKey();
            Term cofactor = plus(group.getValue());
            Term angle = exact || !cofactor.freeOf(x) ? null : undone(kernel);
            if (angle != null) {
                rational.add(Sums.distribute(cofactor, angle));
            } else if (!exact && kernel.kind() == Kind.LOG && cofactor.freeOf(x)) {
                logarithms.put(kernel.arg(0), cofactor);
            } else {
                terms.add(forms.of(kernel, cofactor));
            }
        }
        if (!logarithms.isEmpty()) {
            terms.add(new Logarithms(x, factoring, forms).of(logarithms));
        }
        terms.add(exact ? forms.of(Rat.ONE, plus(rational)) : forms.upToConstant(plus(rational)));
        Term best = Gathering.of(plus(terms));
        return Shapes.hasImaginaryUnit(sum) && !Shapes.hasImaginaryUnit(best)
                ? best
                : exact ? Shapes.shorter(sum, best) : Shapes.shorter(best, sum);
    }

    /** For an inverse function of its own function, such as ArcTan[Tan[u]], the u with the same derivative. */
    private static @Nullable Term undone(Term kernel) {
        Term inner = kernel.size() == 1 ? kernel.arg(0) : kernel;
        if (kernel.kind() == Kind.LOG && inner.base() == Sym.E) {
            return inner.exponent();
        }
        if (kernel.kind() == Kind.ARC_TANH || kernel.kind() == Kind.ARC_COTH) {
            return inner.kind() == Kind.TANH || inner.kind() == Kind.COTH ? inner.arg(0) : null;
        }
        boolean circular = kernel.kind() == Kind.ARC_TAN || kernel.kind() == Kind.ARC_COT;
        if (circular && (inner.kind() == Kind.TAN || inner.kind() == Kind.COT)) {
            return inner.kind().inverse() == kernel.kind() ? inner.arg(0) : negate(inner.arg(0));
        }
        return null;
    }
}
