package org.primitiva.internal.integrate.algebraic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.expr.Analyses;
import org.primitiva.internal.expr.Forms;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Reads an algebraic function as a power of x times a function of another power of x, with any exponents. */
public final class FunctionsOfAPower {
    private static final BinaryOperator<Term> POWER_FORM = FunctionsOfAPower::powerForm;

    private FunctionsOfAPower() {}

    /**
     * The list {m, n, f} with u = x^m f(x^n), where n is as large as it can be and f is written in x; or False. Only
     * integer powers of x^n are taken, so the equation holds for all complex values.
     */
    @Builtin("PowerForm")
    public static Term powerForm(Analyses analyses, Term u, Term x) {
        return analyses.of(POWER_FORM, u, x);
    }

    public static Term powerForm(Term u, Term x) {
        if (!Forms.isAlgebraic(u, x)) {
            return Terms.FALSE;
        }
        Term order = Rat.ZERO;
        Term[] factors = Parts.factors(u);
        for (int i = 0; i < factors.length; i++) {
            Term exponent = factors[i].exponent();
            if (factors[i].base().equals(x) || (exponent instanceof Rat whole && whole.isInteger())) {
                Term lowest = lowestPower(factors[i].base(), x);
                order = Terms.plus(order, Terms.times(lowest.arg(0), exponent));
                factors[i] = Terms.power(lowest.arg(1), exponent);
            } else if (factors[i].base().base().equals(x)) {
                // In f, Sqrt[x^2] would look like a power of x.
                return Terms.FALSE;
            }
        }
        Term rest = Terms.times(factors);

        Map<Term, Term> deflated = new HashMap<>();
        Term step = commonStep(powersOfX(rest, x, new ArrayList<>()), x, deflated);
        return step == null ? Terms.FALSE : Terms.list(flat(order), step, Trees.replace(rest, deflated));
    }

    /** The list {j, v} with u = x^j v, where v has a term free of x if u is a sum of powers of x. */
    @Builtin("LowestPower")
    public static Term lowestPower(Term u, Term x) {
        if (u.base().equals(x)) {
            return Terms.list(u.exponent(), Rat.ONE);
        }
        if (u.freeOf(x) || !(u.isPlus() || u.isTimes())) {
            return Terms.list(Rat.ZERO, u);
        }
        Term[] parts = u.args();
        Term[] orders = new Term[parts.length];
        Term lowest = null;
        for (int i = 0; i < parts.length; i++) {
            if (u.isPlus() && parts[i].freeOf(x)) {
                return Terms.list(Rat.ZERO, u);
            }
            Term split = lowestPower(parts[i], x);
            orders[i] = split.arg(0);
            parts[i] = split.arg(1);
            lowest = lowest == null || looksBelow(orders[i], lowest) ? orders[i] : lowest;
        }
        if (u.isTimes() || lowest == null) {
            return Terms.list(flat(Terms.plus(orders)), Terms.times(parts));
        }
        for (int i = 0; i < parts.length; i++) {
            parts[i] = Terms.times(parts[i], Terms.power(x, flat(Terms.subtract(orders[i], lowest))));
        }
        return lowest == Rat.ZERO ? Terms.list(lowest, u) : Terms.list(lowest, Terms.plus(parts));
    }

    /** Whether the last term of the difference has a minus sign, so that 2 is below n and j is below n. */
    private static boolean looksBelow(Term a, Term b) {
        Term[] difference = Parts.terms(flat(Terms.subtract(a, b)));
        return Parts.looksNegative(difference[difference.length - 1]);
    }

    private static Term flat(Term exponent) {
        return exponent.size() == 0 ? exponent : Expansion.all(exponent);
    }

    /** Adds the distinct powers of x in u, x itself among them, to the list. */
    private static List<Term> powersOfX(Term u, Term x, List<Term> powers) {
        if (!u.base().equals(x)) {
            for (int i = 0; i < u.size() && !u.freeOf(x); i++) {
                powersOfX(u.arg(i), x, powers);
            }
        } else if (!powers.contains(u)) {
            powers.add(u);
        }
        return powers;
    }

    /** The greatest common measure of the exponents, or null. Fills in the power of x that stands for each power. */
    private static @Nullable Term commonStep(List<Term> powers, Term x, Map<Term, Term> deflated) {
        if (powers.isEmpty()) {
            return null;
        }
        Term first = powers.get(0).exponent();
        List<Rat> ratios = new ArrayList<>();
        Rat divisor = Rat.ZERO;
        boolean mixed = false;
        for (Term power : powers) {
            Term quotient = Terms.divide(power.exponent(), first);
            if (!power.exponent().freeOf(x)
                    || !((quotient instanceof Rat ? quotient : Quotients.together(quotient)) instanceof Rat ratio)) {
                return null;
            }
            ratios.add(ratio);
            divisor = divisor.gcd(ratio);
            mixed |= ratio.signum() < 0;
        }
        divisor = mixed && Parts.looksNegative(first) ? divisor.negate() : divisor;
        for (int i = 0; i < ratios.size(); i++) {
            deflated.put(powers.get(i), Terms.power(x, ratios.get(i).divide(divisor)));
        }
        return Terms.times(divisor, first);
    }

    /**
     * The k, other than 1 and -1 if there is one, for which x u is a function of x^k by its form: x occurs only in powers
     * x^(j k) with integers j, outside a factor x^m. False if there is none.
     */
    @Builtin("InnerPower")
    public static Term innerPower(Term u, Term x) {
        List<Term> powers = powersOfX(Terms.times(x, u), x, new ArrayList<>());
        Term common = commonStep(powers, x, new HashMap<>());
        if (common == null) {
            return Terms.FALSE;
        }
        boolean negative = true;
        for (Term power : powers) {
            negative &= Parts.looksNegative(power.exponent());
        }
        Term step = Sums.distribute(Parts.coefficient(common), Parts.withoutCoefficient(common));
        return Parts.looksNegative(step) == negative ? step : Terms.negate(step);
    }
}
