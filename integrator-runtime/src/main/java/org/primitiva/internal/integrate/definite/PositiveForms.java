package org.primitiva.internal.integrate.definite;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.reciprocal;
import static org.primitiva.link.Terms.sqrt;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.assume.ComplexParts;
import org.primitiva.internal.expr.Arithmetic;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.integrate.piecewise.Values;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Takes apart, and puts together again, the logarithms and powers of terms whose signs are known. */
final class PositiveForms {
    private static final int MAX_PRIME = 100;
    private static final int MAX_WEIGHT = 6;
    private static final int MAX_FACTORED_LEAVES = 40;

    private final ComplexParts.Signs signs;

    PositiveForms(ComplexParts.Signs signs) {
        this.signs = signs;
    }

    /** With every such logarithm and power taken of single factors, so that like ones meet. */
    Term split(Term term) {
        if (term.size() == 0 || !term.contains(Kind.LOG.bit() | Kind.POWER.bit() | Kind.ARC_TAN.bit())) {
            return term;
        }
        Term call = Trees.mapArgs(term, this::split);
        if (call.kind() == Kind.ARC_TAN
                && call.size() == 1
                && call.arg(0) instanceof Rat r
                && r.abs().compareTo(Rat.ONE) > 0) {
            return subtract(times(Rat.of(r.signum(), 2), Sym.PI), call(Kind.ARC_TAN, r.reciprocal()));
        }
        Term denested = denested(call);
        if (denested != null) {
            return denested;
        }
        boolean log = call.kind() == Kind.LOG;
        boolean root = call.isPower() && !Trees.isIntegerPower(call) && call.base() != Sym.E;
        Map<Term, Term> factors = new LinkedHashMap<>();
        if ((!log && !root)
                || (root && call.base() instanceof Rat && call.exponent() instanceof Rat)
                || !addFactors(factored(call.arg(0)), Rat.ONE, factors)) {
            return call;
        }
        List<Term> parts = new ArrayList<>();
        factors.forEach((base, exponent) -> parts.add(
                log
                        ? times(exponent, call(Kind.LOG, base))
                        : power(base, Expansion.all(times(exponent, call.exponent())))));
        return log ? plus(parts) : times(parts);
    }

    /** The root of p + q is a sum of two roots of rationals if p and q^2 are rational, and p^2 - q^2 is a square. */
    private static @Nullable Term denested(Term call) {
        Term sum = call.base();
        if (!(call.exponent() instanceof Rat n)
                || n.denominator() != Rat.TWO
                || !sum.isPlus()
                || sum.size() != 2
                || !(sum.arg(0) instanceof Rat p)
                || p.signum() < 0
                || ShortValues.hasI(sum)
                || !(times(sum.arg(1), sum.arg(1)) instanceof Rat square)
                || square.signum() < 0
                || !(sqrt(subtract(times(p, p), square)) instanceof Rat gap)) {
            return null;
        }
        Term larger = sqrt(times(Rat.HALF, plus(p, gap)));
        Term smaller = times(Rat.of(Parts.looksNegative(sum.arg(1)) ? -1 : 1), sqrt(times(Rat.HALF, subtract(p, gap))));
        return n.signum() > 0
                ? power(plus(larger, smaller), n.numerator())
                : power(divide(subtract(larger, smaller), gap), n.numerator().negate());
    }

    private static Term factored(Term u) {
        return u.isPlus() && u.leafCount() < MAX_FACTORED_LEAVES ? Quotients.factor(Quotients.together(u)) : u;
    }

    /** Notes the sizes of the factors of a positive term. Says whether it is positive, and all their signs are known. */
    private boolean addFactors(Term product, Term exponent, Map<Term, Term> factors) {
        int sign = 1;
        for (Term factor : Parts.factors(product)) {
            Term base = factor.base();
            if (ShortValues.hasI(factor)
                    || (factor.size() > 0 && !signs.isReal(factor))
                    || (base.size() > 0 && !signs.isReal(base))) {
                return false;
            }
            int own = signs.sign(base);
            if (own == 0 || (own < 0 && factor.isPower() && !Trees.isIntegerPower(factor))) {
                return false;
            }
            sign *= own > 0 || !Arithmetic.isOdd(factor.exponent()) ? 1 : -1;
            Term weight = times(exponent, factor.exponent());
            if (base instanceof Rat number) {
                addPrimes(number.abs(), weight, factors);
            } else {
                factors.merge(own > 0 ? base : Sums.distribute(Rat.MINUS_ONE, base), weight, Terms::plus);
            }
        }
        return sign > 0;
    }

    private static void addPrimes(Rat number, Term weight, Map<Term, Term> factors) {
        for (int side = 1; side >= -1; side -= 2) {
            Term whole = side > 0 ? number.numerator() : number.denominator();
            Term signed = times(Rat.of(side), weight);
            for (int p = 2; p < MAX_PRIME && whole != Rat.ONE; p++) {
                while (divide(whole, Rat.of(p)) instanceof Rat quotient && quotient.isInteger()) {
                    Deadline.check();
                    whole = quotient;
                    factors.merge(Rat.of(p), signed, Terms::plus);
                }
            }
            if (whole != Rat.ONE) {
                factors.merge(whole, signed, Terms::plus);
            }
        }
    }

    /** With the logarithms of like weight made one, and so the powers of like exponent. */
    Term joined(Term value) {
        Term sum = value.contains(Kind.LOG.bit()) ? Expansion.all(value) : value;
        Map<Term, List<Term>> groups = new LinkedHashMap<>();
        List<Term> terms = new ArrayList<>();
        for (Term term : Parts.terms(sum)) {
            Term log = null;
            for (Term factor : Parts.factors(term)) {
                log = factor.kind() == Kind.LOG && isPositive(factor.arg(0)) ? factor : log;
            }
            if (log == null || !(Parts.coefficient(term) instanceof Rat weight)) {
                terms.add(joinedPowers(term));
            } else {
                Term cofactor = divide(term, times(weight, log));
                groups.computeIfAbsent(cofactor, key -> new ArrayList<>()).add(times(weight, log));
            }
        }
        groups.forEach((cofactor, logs) -> terms.add(times(joinedPowers(cofactor), oneLogarithm(logs))));
        return plus(terms);
    }

    private boolean isPositive(Term u) {
        return !ShortValues.hasI(u) && (u.size() == 0 || signs.isReal(u)) && signs.sign(u) > 0;
    }

    private static Term oneLogarithm(List<Term> logs) {
        Term apart = plus(logs);
        Rat common = Rat.ZERO;
        for (Term log : logs) {
            common = common.gcd(Parts.coefficient(log).re());
        }
        List<Term> factors = new ArrayList<>();
        for (Term log : logs) {
            Term weight = divide(Parts.coefficient(log), common.abs());
            if (!(weight instanceof Rat whole) || Math.abs(whole.doubleValue()) > MAX_WEIGHT) {
                return apart;
            }
            factors.add(power(Parts.withoutCoefficient(log).arg(0), weight));
        }
        Term product = Values.shortest(times(factors));
        return Simplifier.shorter(apart, times(common.abs(), call(Kind.LOG, product)));
    }

    private Term joinedPowers(Term product) {
        Map<Term, Term> bases = new LinkedHashMap<>();
        List<Term> factors = new ArrayList<>();
        for (Term factor : Parts.factors(product)) {
            if (factor.isPower()
                    && !Trees.isIntegerPower(factor)
                    && factor.base() != Sym.E
                    && isPositive(factor.base())) {
                boolean below = Parts.looksNegative(factor.exponent());
                bases.merge(
                        below ? negate(factor.exponent()) : factor.exponent(),
                        below ? reciprocal(factor.base()) : factor.base(),
                        Terms::times);
            } else {
                factors.add(factor);
            }
        }
        bases.forEach((exponent, base) -> {
            boolean below = Quotients.numerator(base) == Rat.ONE;
            factors.add(power(Values.shortest(below ? reciprocal(base) : base), below ? negate(exponent) : exponent));
        });
        return Simplifier.shorter(product, times(factors));
    }
}
