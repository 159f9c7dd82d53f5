package org.primitiva.internal.engine;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Term;

/**
 * The {@link Shape}s of an integrand's factors, found once for each search. A bit is set only where it is sure, and
 * tests name the bits that rule a match out. So a constant factor, which has none, passes every test.
 */
public final class Outline {
    private static final int WORDS = 3;

    /** Ranks continue the degrees of polynomials upward. */
    private static final int RATIONAL_RANK = 1 << 15;

    private static final int ALGEBRAIC_RANK = RATIONAL_RANK + 1;
    private static final int EXPONENTIAL_RANK = RATIONAL_RANK + 2;
    private static final int TRANSCENDENTAL_RANK = RATIONAL_RANK + 3;
    private static final int HIGHER_DEGREE = 5;

    private final Term x;
    private final long[] words;
    private final long traits;
    private int factorCount;

    /** Whether leading terms may cancel in the term being ranked, which leaves its degree open. */
    private boolean mayCancel;

    public Outline(Term integrand, Term x) {
        this.x = x;
        int size = integrand.isTimes() ? integrand.size() : 1;
        words = new long[WORDS * size];
        Traits.Collector collector = new Traits.Collector(integrand, x);
        for (int i = 0; i < size; i++) {
            Term factor = integrand.isTimes() ? integrand.arg(i) : integrand;
            if (factor.freeOf(x)) {
                collector.addConstant();
            } else {
                factorCount++;
                describe(factor, WORDS * i, collector);
            }
        }
        traits = collector.traits();
    }

    /** The number of factors that hold the variable. */
    public int factorCount() {
        return factorCount;
    }

    /** The number of all factors. */
    public int size() {
        return words.length / WORDS;
    }

    public long traits() {
        return traits;
    }

    /** The number of factors that are built on one of the functions, and have none of the shapes. */
    public int count(long functions, long outer, long inner) {
        int count = 0;
        for (int i = 0; i < words.length; i += WORDS) {
            count += ((words[i] & ~functions) | (words[i + 1] & outer) | (words[i + 2] & inner)) == 0 ? 1 : 0;
        }
        return count;
    }

    private void describe(Term factor, int place, Traits.Collector collector) {
        Term base = factor.base();
        Term exponent = factor.exponent();
        mayCancel = false;
        int baseRank = rank(base);
        int baseShapes = shapes(base, baseRank);
        int whole = factor.isPower() ? rankOfPower(baseRank, exponent) : baseRank;
        int level = level(whole);
        int exponentShapes = shapes(exponent);
        Term core = whole == TRANSCENDENTAL_RANK ? core(factor) : null;
        words[place] = core == null ? Kind.POWER.bit() : core.kind().bit();
        words[place + 1] = Shape.outer(baseShapes, exponentShapes);
        int argument = core == null || core.size() == 0 ? 0 : shapes(core.arg(core.size() - 1));
        words[place + 2] = Shape.inner(argument, innerExponent(base), level);
        collector.add(whole < RATIONAL_RANK ? Shape.POLYNOMIALS : level, baseShapes, exponentShapes);
    }

    /** The call that is left once constant exponents, terms and factors are peeled off; null if it is no call. */
    private @Nullable Term core(Term factor) {
        Term part = factor;
        while (part != null && (part.isPower() || part.isPlus() || part.isTimes())) {
            if (part.isPower()) {
                part = part.exponent().freeOf(x) ? part.base() : null;
            } else {
                part = part.isPlus() ? Parts.onlyOperand(Kind.PLUS, part, x) : Parts.onlyOperand(Kind.TIMES, part, x);
            }
        }
        return part;
    }

    private int innerExponent(Term base) {
        Term term = Parts.onlyOperand(Kind.PLUS, base, x);
        Term factor = term == null ? null : Parts.onlyOperand(Kind.TIMES, term, x);
        return factor == null || !factor.exponent().freeOf(x) ? 0 : Shape.ofConstant(factor.exponent());
    }

    private int shapes(Term term) {
        mayCancel = false;
        // Some predicates look at the items of a list, so its own shapes say nothing about them.
        return term.kind() == Kind.LIST ? 0 : shapes(term, rank(term));
    }

    private int shapes(Term term, int rank) {
        return rank == 0 ? Shape.ofConstant(term) : level(rank) | form(term).bit();
    }

    private int level(int rank) {
        if (rank >= RATIONAL_RANK) {
            return Shape.RATIONAL.bit() << (rank - RATIONAL_RANK);
        }
        return mayCancel ? 0 : Shape.LINEAR.bit() << (Math.min(rank, HIGHER_DEGREE) - 1);
    }

    private Shape form(Term term) {
        if (!term.isPlus()) {
            return term.isTimes()
                    ? Shape.PRODUCT
                    : term.isPower() ? Shape.POWER : term.kind() == Kind.SYMBOL ? Shape.VARIABLE : Shape.CALL;
        }
        int varying = 0;
        for (int i = 0; i < term.size(); i++) {
            varying += term.arg(i).freeOf(x) ? 0 : 1;
        }
        return Shape.ofSum(varying, varying < term.size());
    }

    /** 0 for a constant, the degree as written for a polynomial, and else one of the ranks above. */
    private int rank(Term term) {
        if (term.freeOf(x)) {
            return 0;
        }
        if (term.isPower()) {
            return rankOfPower(rank(term.base()), term.exponent());
        }
        if (!term.isPlus() && !term.isTimes()) {
            return term.kind() == Kind.SYMBOL ? 1 : TRANSCENDENTAL_RANK;
        }
        int highest = 0;
        int degree = 0;
        boolean tied = false;
        for (int i = 0; i < term.size(); i++) {
            int part = rank(term.arg(i));
            tied = part == highest || (tied && part < highest);
            highest = Math.max(highest, part);
            degree = bounded(degree + (long) part);
            mayCancel |= part == 0 && term.isTimes() && mayVanish(term.arg(i));
        }
        mayCancel |= tied && term.isPlus();
        return term.isPlus() || highest >= RATIONAL_RANK ? highest : degree;
    }

    private static boolean mayVanish(Term constant) {
        return constant.base().size() > 0 || constant.base() == Rat.ZERO;
    }

    private int rankOfPower(int base, Term exponent) {
        if (exponent instanceof Rat number && number.isInteger()) {
            return number.signum() < 0 || base >= RATIONAL_RANK
                    ? Math.max(base, RATIONAL_RANK)
                    : bounded((long) base * (number.isInt() ? number.intValue() : RATIONAL_RANK));
        }
        int inExponent = rank(exponent);
        return Math.max(base, inExponent == 0 ? ALGEBRAIC_RANK : Math.max(inExponent, EXPONENTIAL_RANK));
    }

    private static int bounded(long degree) {
        return (int) Math.min(degree, RATIONAL_RANK - 1);
    }
}
