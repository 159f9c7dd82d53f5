package org.primitiva.internal.integrate.definite.mellin;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Branches;
import org.primitiva.internal.integrate.definite.ShortValues;
import org.primitiva.internal.simplify.FourierSum;
import org.primitiva.internal.simplify.TrigRewriting;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Writes an integrand on 0..1 or 0..Infinity as a sum of terms {@code c*x^(alpha - 1)*Log[x]^k*Log[binomial]^j} times functions
 * of monomials. A binomial is {@code 1 + b*x^p}.
 */
public final class PowerTerms {
    private static final int MAX_TERMS = 150;
    private static final int MAX_FUNCTIONS = 3;
    private static final int MAX_LOGARITHMS = 6;

    private final Term x;
    private final boolean bounded;
    private final List<Term> conditions = new ArrayList<>();

    /** The power in the binomial that is not integrable at 1, if a term has one. */
    private @Nullable Term singularStep;

    private PowerTerms(Term x, boolean bounded) {
        this.x = x;
        this.bounded = bounded;
    }

    /**
     * {terms, condition}, each term as {c, alpha, {k, j}, functions}. The exponents hold the symbols by which {@link FinitePart}
     * perturbs them. If the range ends at 1, the first function is {e, p}, for {@code (1 - x^p)^e} there and 0 beyond.
     */
    @Builtin("PowerTerms")
    public static Term of(Term u, Term end, Term x) {
        PowerTerms reader = new PowerTerms(x, end == Rat.ONE);
        try {
            return reader.terms(u);
        } catch (Undefined otherForm) {
            return Sym.FALSE;
        }
    }

    private Term terms(Term u) {
        List<Term> single = new ArrayList<>();
        expanded(plain(TrigRewriting.toSinesAndCosines(u, x)))
                .forEach((product, c) -> single.add(times(c, withSingleWaves(product))));
        List<Term> terms = new ArrayList<>();
        expanded(plus(single)).forEach((product, c) -> terms.add(term(c, product)));
        return list(list(terms), Conditions.and(conditions));
    }

    private Map<Term, Term> expanded(Term u) {
        require(Expansion.termBound(u, x) <= MAX_TERMS);
        return Expansion.coefficients(u, x);
    }

    /** Waves in one power of x multiply to a sum of single ones. */
    private Term withSingleWaves(Term product) {
        Map<Term, Term> waves = new LinkedHashMap<>();
        List<Term> factors = new ArrayList<>();
        for (Term factor : Parts.factors(product)) {
            if (factor.base().kind().in(Kind.TRIGONOMETRIC)) {
                require(factor.exponent() instanceof Rat n && n.isInt() && n.signum() > 0 && n.intValue() < MAX_TERMS);
                waves.merge(Parts.variableFactors(factor.base().arg(0), x), factor, Terms::times);
            } else {
                factors.add(factor);
            }
        }
        for (Term wave : waves.values()) {
            factors.add(wave.isTimes() || wave.isPower() ? plain(FourierSum.reduce(wave, x)) : wave);
        }
        return times(factors);
    }

    private Term plain(Term u) {
        Deadline.check();
        if (u.freeOf(x) || u.size() == 0) {
            return u;
        }
        if (u.isPower()) {
            return u.exponent().freeOf(x) ? raised(plain(u.base()), u.exponent()) : exponential(u);
        }
        if (u.isPlus() || u.isTimes()) {
            return Trees.mapArgs(u, this::plain);
        }
        if (u.kind() == Kind.LOG) {
            return logarithm(plain(u.arg(0)));
        }
        Term inside = Trees.mapArgs(u, arg -> arg.freeOf(x) ? arg : Expansion.collect(plain(arg), x));
        if (inside.kind() != u.kind() || inside.size() != 1) {
            return inside;
        }
        if (inside.arg(0).isPlus() && (u.kind() == Kind.SIN || u.kind() == Kind.COS)) {
            Term variable = Parts.terms(Parts.variableTerms(inside.arg(0), x))[0];
            Term phase = plus(Arrays.stream(inside.arg(0).args())
                    .filter(part -> !part.equals(variable))
                    .collect(Portable.toList()));
            Term turned = u.kind() == Kind.SIN ? call(Kind.COS, phase) : negate(call(Kind.SIN, phase));
            return plus(
                    times(plain(call(u.kind(), phase)), call(Kind.COS, variable)),
                    times(plain(turned), call(Kind.SIN, variable)));
        }
        Term monomial = Parts.variableFactors(inside.arg(0), x);
        if (u.kind().in(Kind.STEPS) && monomial.base().equals(x) && !ShortValues.hasI(monomial)) {
            return ofMonomial(inside, monomial);
        }
        return u.kind() == Kind.FURTHER && u.head().toString().equals("Sinc")
                ? divide(plain(call(Kind.SIN, inside.arg(0))), inside.arg(0))
                : inside;
    }

    private Term ofMonomial(Term step, Term monomial) {
        Term ofConstant = Functions.withArg(step, 0, divide(step.arg(0), monomial));
        if (step.kind() == Kind.ABS) {
            return times(ofConstant, monomial);
        }
        boolean bySign =
                step.kind() == Kind.SIGN || Branches.is(step, "UnitStep") || Branches.is(step, "HeavisideTheta");
        return bySign ? ofConstant : step;
    }

    private Term exponential(Term u) {
        require(u.base().freeOf(x));
        conditions.add(u.base() == Sym.E ? Sym.TRUE : Exponents.positive(u.base()));
        List<Term> factors = new ArrayList<>();
        expanded(times(call(Kind.LOG, u.base()), plain(u.exponent()))).forEach((product, c) -> {
            if (product.kind() == Kind.LOG) {
                factors.add(raised(product.arg(0), c));
            } else if (!bounded && product != Rat.ONE && ShortValues.hasI(c) && Exponents.real(c) == Rat.ZERO) {
                Term angle = times(Expansion.all(divide(c, Cx.I)), product);
                factors.add(plus(call(Kind.COS, angle), times(Cx.I, call(Kind.SIN, angle))));
            } else {
                factors.add(power(Sym.E, times(c, product)));
            }
        });
        return times(factors);
    }

    private Term raised(Term base, Term exponent) {
        boolean whole = exponent instanceof Rat n && n.isInteger();
        if (whole && (!base.isPlus() || ((Rat) exponent).signum() > 0)) {
            return power(base, exponent);
        }
        Term product = factored(base);
        List<Term> factors = new ArrayList<>(List.of(power(Parts.constantFactors(product, x), exponent)));
        for (Term factor : Parts.factors(Parts.variableFactors(product, x))) {
            if (!whole) {
                requirePositive(factor);
            }
            factors.add(power(factor.base(), Expansion.all(times(factor.exponent(), exponent))));
        }
        return times(factors);
    }

    private Term logarithm(Term argument) {
        Term product = factored(argument);
        List<Term> terms = new ArrayList<>(List.of(call(Kind.LOG, Parts.constantFactors(product, x))));
        for (Term factor : Parts.factors(Parts.variableFactors(product, x))) {
            requirePositive(factor);
            terms.add(times(factor.exponent(), call(Kind.LOG, factor.base())));
        }
        return plus(terms);
    }

    private void requirePositive(Term factor) {
        Term base = factor.base();
        require(!ShortValues.hasI(factor) && (base.isPlus() || base.equals(x) || base == Sym.E || base == Rat.ONE));
        if (base.isPlus()) {
            Term b = Parts.constantFactors(subtract(base, Rat.ONE), x);
            Term positive = bounded ? Relation.GREATER_EQUAL.of(b, Rat.MINUS_ONE) : Exponents.positive(b);
            // A square is positive on both sides of its zero, so the condition would give up good values.
            boolean square =
                    factor.exponent() instanceof Rat n && n.multiply(Rat.HALF).isInteger();
            require(!square || Assumptions.current().proves(positive));
            conditions.add(positive);
        }
    }

    /** The product with each sum in it as a monomial times binomials. */
    private Term factored(Term u) {
        List<Term> factors = new ArrayList<>();
        for (Term factor : Parts.factors(u)) {
            boolean sum =
                    factor.base().isPlus() && !factor.freeOf(x) && factor.exponent() instanceof Rat n && n.isInteger();
            factors.add(sum ? power(binomials(factor.base()), factor.exponent()) : factor);
        }
        return times(factors);
    }

    private Term binomials(Term sum) {
        Map<Term, Term> coefficients = expanded(sum);
        List<Term> powers = new ArrayList<>(coefficients.keySet());
        require(!powers.isEmpty());
        if (powers.size() == 1 && !powers.get(0).base().isPlus()) {
            return times(powers.get(0), coefficients.getOrDefault(powers.get(0), Rat.ZERO));
        }
        if (powers.size() != 2
                || !powers.stream().allMatch(p -> p == Rat.ONE || p.base().equals(x))) {
            require(sum.leafCount() < MAX_TERMS && !sum.contains(Kind.TRIGONOMETRIC));
            Term product = Quotients.factor(sum);
            require(!Parts.variableFactors(product, x).isPlus());
            return factored(product);
        }
        if (Parts.looksNegative(
                Expansion.all(divide(powers.get(1), powers.get(0)).exponent()))) {
            Collections.reverse(powers);
        }
        Term low = coefficients.getOrDefault(powers.get(0), Rat.ZERO);
        Term b = Simplifier.simplify(divide(coefficients.getOrDefault(powers.get(1), Rat.ZERO), low));
        Term p = Expansion.all(divide(powers.get(1), powers.get(0)).exponent());
        return times(low, powers.get(0), plus(Rat.ONE, times(b, power(x, p))));
    }

    private Term term(Term c, Term product) {
        Term alpha = Rat.ONE;
        Term logsOfX = Rat.ZERO;
        List<Term> constants = new ArrayList<>(List.of(c));
        List<Term> logs = new ArrayList<>();
        Map<Term, Term> binomials = new LinkedHashMap<>();
        List<Term> functions = new ArrayList<>();
        for (Term factor : product == Rat.ONE ? new Term[0] : Parts.factors(product)) {
            Term base = factor.base();
            if (base.equals(x)) {
                alpha = plus(alpha, factor.exponent());
            } else if (base == Sym.E) {
                for (Map.Entry<Term, Term> part : expanded(factor.exponent()).entrySet()) {
                    (part.getKey() == Rat.ONE ? constants : functions)
                            .add(power(Sym.E, times(part.getValue(), part.getKey())));
                }
            } else if (base.isPlus()) {
                binomials.put(base, factor.exponent());
            } else if (base.kind() == Kind.LOG && base.arg(0).equals(x)) {
                logsOfX = Rat.of(count(factor));
            } else if (base.kind() == Kind.LOG) {
                logs.add(factor);
            } else {
                functions.addAll(Collections.nCopies(count(factor), base));
            }
        }
        // One logarithm may come from the exponent of its binomial. The others are functions of the table.
        Term perturbed = null;
        Term logsOfBinomial = Rat.ZERO;
        for (Term log : logs) {
            Term binomial = log.base().arg(0);
            if (perturbed == null && (binomials.containsKey(binomial) || log.isPower() || isStep(binomial))) {
                perturbed = binomial;
                logsOfBinomial = Rat.of(count(log));
                binomials.merge(binomial, Exponents.AT_BINOMIAL, Terms::plus);
            } else {
                functions.addAll(Collections.nCopies(count(log), log.base()));
            }
        }
        Term step = bounded ? step(binomials, perturbed) : null;
        binomials.forEach((binomial, exponent) -> functions.add(power(binomial, exponent)));
        if (step != null) {
            functions.add(0, step);
        }
        require(functions.size() <= MAX_FUNCTIONS);
        return list(times(constants), plus(alpha, Exponents.AT_ENDS), list(logsOfX, logsOfBinomial), list(functions));
    }

    private boolean isStep(Term binomial) {
        return bounded && Parts.constantFactors(subtract(binomial, Rat.ONE), x) == Rat.MINUS_ONE;
    }

    /** Removes the binomial that vanishes at 1. Terms whose poles there must cancel are perturbed by one function. */
    private Term step(Map<Term, Term> binomials, @Nullable Term perturbed) {
        Term binomial =
                binomials.keySet().stream().filter(this::isStep).findFirst().orElse(null);
        if (binomial == null) {
            return list(Rat.ZERO, Rat.ONE);
        }
        Term exponent = binomials.remove(binomial);
        Term p = Parts.variableFactors(subtract(binomial, Rat.ONE), x).exponent();
        if (Exponents.isPoleOfGamma(plus(Exponents.unperturbed(exponent), Rat.ONE))) {
            require((singularStep == null || singularStep.equals(p))
                    && (perturbed == null || perturbed.equals(binomial)));
            singularStep = p;
            return list(plus(Exponents.unperturbed(exponent), Exponents.AT_BINOMIAL), p);
        }
        return list(exponent, p);
    }

    private static int count(Term factor) {
        Integer count = Exponents.whole(factor.exponent());
        if (count == null || count < 1 || count > MAX_LOGARITHMS) {
            throw new Undefined("no small whole power");
        }
        return count;
    }

    private static void require(boolean fits) {
        if (!fits) {
            throw new Undefined("no sum of functions of monomials");
        }
    }
}
