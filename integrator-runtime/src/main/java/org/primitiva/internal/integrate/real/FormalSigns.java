package org.primitiva.internal.integrate.real;

import static org.primitiva.internal.integrate.real.Region.ANY;
import static org.primitiva.internal.integrate.real.Region.NEGATIVE;
import static org.primitiva.internal.integrate.real.Region.POSITIVE;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** The signs that a real term can have, from its form and from terms that are known not to be negative. */
final class FormalSigns {
    private static final long NEVER_NEGATIVE = Functions.bits(
            Kind.ABS, Kind.COSH, Kind.SECH, Kind.ARC_COS, Kind.ARC_COSH, Kind.ARC_SEC, Kind.ARC_SECH, Kind.ERFC);
    private static final long SIGN_OF_ARGUMENT = Functions.bits(
            Kind.SIGN,
            Kind.SINH,
            Kind.TANH,
            Kind.COTH,
            Kind.CSCH,
            Kind.ARC_SIN,
            Kind.ARC_TAN,
            Kind.ARC_COT,
            Kind.ARC_CSC,
            Kind.ARC_SINH,
            Kind.ARC_TANH,
            Kind.ARC_COTH,
            Kind.ARC_CSCH,
            Kind.ERF,
            Kind.ERFI);
    private static final long WITHIN_ONE = Functions.bits(Kind.SIN, Kind.COS, Kind.TANH, Kind.SECH, Kind.SIGN);
    private static final int MAX_LEAVES = 90;

    private final List<Term> facts;

    FormalSigns(List<Term> facts) {
        this.facts = facts;
    }

    /** With an effort above 0, sums are also compared, squared and factored, to that depth. */
    int of(Term u, int effort) {
        if (u instanceof Rat number) {
            return mask(number.signum());
        }
        if (facts.contains(u)) {
            return POSITIVE;
        }
        int signs = byForm(u, effort);
        if (signs != ANY) {
            return signs;
        }
        if (Trees.symbols(u).isEmpty()) {
            int sign = Probe.realSign(u);
            return sign == Probe.NO_SIGN ? ANY : mask(sign);
        }
        for (int i = 0; i < facts.size() && signs == ANY; i++) {
            signs = byFact(u, facts.get(i), effort);
        }
        return signs == ANY && effort > 0 && u.isPlus() && u.leafCount() < MAX_LEAVES ? byAlgebra(u, effort) : signs;
    }

    static int mask(int sign) {
        return sign > 0 ? POSITIVE : sign < 0 ? NEGATIVE : 0;
    }

    static int product(int one, int other) {
        return one == 0 || other == 0 ? 0 : one == ANY || other == ANY ? ANY : one == other ? POSITIVE : NEGATIVE;
    }

    private int byForm(Term u, int effort) {
        if (u.isPlus() || u.isTimes()) {
            int signs = u.isPlus() ? 0 : POSITIVE;
            for (int i = 0; i < u.size() && signs != ANY; i++) {
                signs = u.isPlus() ? signs | of(u.arg(i), effort) : product(signs, of(u.arg(i), effort));
            }
            return signs;
        }
        if (Trees.isIntegerPower(u)) {
            return ((Rat) u.exponent()).multiply(Rat.HALF).isInteger() ? POSITIVE : of(u.base(), effort);
        }
        if (u.isPower()) {
            return u.exponent().contains(Kind.FLOOR.bit()) ? of(u.base(), effort) | POSITIVE : POSITIVE;
        }
        if (u.size() == 1 && u.kind().in(SIGN_OF_ARGUMENT)) {
            return of(u.arg(0), effort);
        }
        return u.kind().in(NEVER_NEGATIVE) ? POSITIVE : ANY;
    }

    /** Writes u as a multiple of the fact, and a rest with the sign of that multiple. */
    private int byFact(Term u, Term fact, int effort) {
        if (u.isPlus() != fact.isPlus() || (u.symbolMask() & fact.symbolMask()) != fact.symbolMask()) {
            return ANY;
        }
        if (!u.isPlus()) {
            Term ratio = Terms.divide(u, fact);
            return ratio.leafCount() < u.leafCount() || ratio instanceof Rat ? of(ratio, effort) : ANY;
        }
        Term last = fact.arg(fact.size() - 1);
        for (Term term : u.args()) {
            if (Terms.divide(term, last) instanceof Rat ratio) {
                Term rest = Terms.plus(u, Sums.distribute(ratio.negate(), fact));
                return rest.leafCount() < u.leafCount() ? mask(ratio.signum()) | of(rest, 0) : ANY;
            }
        }
        return ANY;
    }

    private int byAlgebra(Term sum, int effort) {
        Term factored = Quotients.factor(sum);
        int signs = factored.isPlus() && factored.equals(sum) ? ANY : of(factored, effort - 1);
        for (int i = 0; i < facts.size() && signs == ANY; i++) {
            Term fact = facts.get(i);
            if (fact.isPlus() && fact.size() == sum.size() && (fact.symbolMask() & ~sum.symbolMask()) == 0) {
                signs = of(Quotients.factor(Terms.divide(sum, fact)), 0);
            }
        }
        if (signs != ANY) {
            return signs;
        }
        return outweighs(sum, effort) ? POSITIVE : outweighs(Terms.negate(sum), effort) ? NEGATIVE : ANY;
    }

    /** Whether the terms that are not negative outweigh the others, by comparing squares. */
    private boolean outweighs(Term sum, int effort) {
        List<Term> positive = new ArrayList<>();
        List<Term> others = new ArrayList<>();
        for (Term term : Parts.terms(sum)) {
            (of(term, 0) == POSITIVE ? positive : others).add(term);
        }
        if (positive.isEmpty()) {
            return false;
        }
        List<Term> factors = new ArrayList<>();
        for (Term factor : Parts.factors(Terms.plus(others))) {
            boolean small = factor.base().kind().in(WITHIN_ONE) && factor.exponent() instanceof Rat n && n.signum() > 0;
            factors.add(small ? Rat.ONE : factor);
        }
        Term gap =
                Terms.subtract(Terms.power(Terms.plus(positive), Rat.TWO), Terms.power(Terms.times(factors), Rat.TWO));
        return (of(withoutEvenAbs(Expansion.all(gap)), effort - 1) & NEGATIVE) == 0;
    }

    private static Term withoutEvenAbs(Term u) {
        boolean even = u.exponent() instanceof Rat n && n.multiply(Rat.HALF).isInteger();
        return even && u.base().kind() == Kind.ABS
                ? Terms.power(u.base().arg(0), u.exponent())
                : Trees.mapArgs(u, FormalSigns::withoutEvenAbs);
    }
}
