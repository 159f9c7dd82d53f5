package org.primitiva.internal.integrate.real;

import static org.primitiva.internal.integrate.real.Region.ANY;
import static org.primitiva.internal.integrate.real.Region.NEGATIVE;
import static org.primitiva.internal.integrate.real.Region.POSITIVE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.assume.RealValues;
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
    static final long SIGN_OF_ARGUMENT = Functions.bits(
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
    static final long BEYOND_ONE = Functions.bits(Kind.SEC, Kind.CSC, Kind.COTH, Kind.COSH);
    private static final int MAX_LEAVES = 90;

    private final List<Term> facts;
    private final Specimens specimens;
    private final Map<Term, Integer> plain = new HashMap<>();
    private final Map<Term, Term> factorings = new HashMap<>();
    private @Nullable SignProducts products;

    FormalSigns(List<Term> facts, Specimens specimens) {
        this.facts = facts;
        this.specimens = specimens;
    }

    /** With an effort above 0, sums are also compared, squared and factored, to that depth. */
    int of(Term u, int effort) {
        if (u instanceof Rat number) {
            return mask(number.signum());
        }
        Integer known = plain.get(u);
        if (known == null) {
            known = proved(u, 0);
            plain.put(u, known);
        }
        return known != ANY || effort == 0 || specimens.signs(u, ANY) == ANY ? known : proved(u, effort);
    }

    private int proved(Term u, int effort) {
        if (facts.contains(u)) {
            return POSITIVE;
        }
        int signs = byForm(u, effort);
        if (signs != ANY) {
            return signs;
        }
        if (RealValues.isNumber(u)) {
            int sign = Probe.realSign(u);
            return sign == Probe.NO_SIGN ? ANY : mask(sign);
        }
        signs = !u.isPlus() ? ANY : isBounded(u, POSITIVE) ? POSITIVE : isBounded(u, NEGATIVE) ? NEGATIVE : ANY;
        for (int i = 0; i < facts.size() && signs == ANY; i++) {
            signs = byFact(u, facts.get(i), effort);
        }
        signs = signs == ANY && effort > 0 ? byProducts(u) : signs;
        return signs == ANY && effort > 0 && u.isPlus() && u.leafCount() < MAX_LEAVES ? byAlgebra(u, effort) : signs;
    }

    /** The signs of u, if its factors are those of some facts. */
    int byProducts(Term u) {
        if (facts.isEmpty() || u.leafCount() >= MAX_LEAVES || specimens.signs(u, ANY) == ANY) {
            return ANY;
        }
        products = products == null ? new SignProducts(facts, this) : products;
        return products.of(u);
    }

    /** As far as quick tests go: a full factoring is slow, and seldom shows more signs. */
    Term factored(Term u) {
        Term factored = factorings.get(u);
        if (factored == null) {
            factored = new Field(u).of(u).lightlyFactored().toTerm();
            factorings.put(u, factored);
        }
        return factored;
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

    /** Whether the sum has that sign because its numbers and large waves outweigh its small waves. */
    private boolean isBounded(Term sum, int sign) {
        Rat margin = Rat.ZERO;
        for (int i = 0; i < sum.size(); i++) {
            Term term = sum.arg(i);
            boolean helps = of(term, 0) == sign;
            boolean large = true;
            boolean small = true;
            for (int j = 0; j < (term.isTimes() ? term.size() : 1); j++) {
                Term factor = term.isTimes() ? term.arg(j) : term;
                large &= factor instanceof Rat || isPowerOf(factor, BEYOND_ONE);
                small &= factor instanceof Rat || isWithinOne(factor);
            }
            if (!helps && !small) {
                return false;
            }
            if ((!helps || large) && Parts.coefficient(term) instanceof Rat size) {
                margin = margin.add(helps ? size.abs() : size.abs().negate());
            }
        }
        return margin.signum() >= 0;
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
        Term factored = factored(sum);
        int signs = factored.isPlus() && factored.equals(sum) ? ANY : of(factored, effort - 1);
        for (int i = 0; i < facts.size() && signs == ANY; i++) {
            Term fact = facts.get(i);
            if (fact.isPlus() && fact.size() == sum.size() && (fact.symbolMask() & ~sum.symbolMask()) == 0) {
                signs = of(factored(Terms.divide(sum, fact)), 0);
            }
        }
        if (signs != ANY) {
            return signs;
        }
        int seen = specimens.signs(sum, ANY);
        if (seen != NEGATIVE && outweighs(sum, effort)) {
            return POSITIVE;
        }
        return seen != POSITIVE && outweighs(Terms.negate(sum), effort) ? NEGATIVE : ANY;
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
            factors.add(isWithinOne(factor) ? Rat.ONE : factor);
        }
        Term gap =
                Terms.subtract(Terms.power(Terms.plus(positive), Rat.TWO), Terms.power(Terms.times(factors), Rat.TWO));
        return (of(withoutEvenAbs(Expansion.all(gap)), effort - 1) & NEGATIVE) == 0;
    }

    /** Whether a real term is a positive power of a function whose size is at most 1. */
    static boolean isWithinOne(Term u) {
        return isPowerOf(u, WITHIN_ONE);
    }

    private static boolean isPowerOf(Term u, long kinds) {
        return u.base().kind().in(kinds) && u.exponent() instanceof Rat n && n.signum() > 0;
    }

    private static Term withoutEvenAbs(Term u) {
        boolean even = u.exponent() instanceof Rat n && n.multiply(Rat.HALF).isInteger();
        return even && u.base().kind() == Kind.ABS
                ? Terms.power(u.base().arg(0), u.exponent())
                : Trees.mapArgs(u, FormalSigns::withoutEvenAbs);
    }
}
