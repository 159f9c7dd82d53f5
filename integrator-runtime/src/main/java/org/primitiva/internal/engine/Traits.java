package org.primitiva.internal.engine;

import java.util.List;
import org.primitiva.internal.algebra.UniPoly;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;

/** Facts about a whole integrand that many rules ask for, found once for each search. Generated code names them. */
public final class Traits {
    public static final String SUM = "sum";
    public static final String PRODUCT = "product";
    /** It is a rational function of the variable. */
    public static final String RATIONAL = "rational";

    public static final String IRRATIONAL = "irrational";
    /** The variable occurs in some exponent. */
    public static final String EXPONENTIAL = "exponential";
    /** It holds a trigonometric or hyperbolic function. */
    public static final String TRIGONOMETRIC = "trigonometric";
    /** It holds a logarithm or polylogarithm. */
    public static final String LOGARITHM = "logarithm";
    /** It holds a special function. */
    public static final String SPECIAL = "special";
    /** Some factor is a power whose base is free of the variable. */
    public static final String CONSTANT_BASE = "constant base";
    /** Some factor is a sum or a power of one. */
    public static final String SUM_BASE = "sum base";
    /** Some factor is a power. */
    public static final String POWER_FACTOR = "power factor";
    /** Some factor is a power whose exponent is no integer. */
    public static final String ROOT_FACTOR = "root factor";

    private static final List<String> NAMES = List.of(
            SUM,
            PRODUCT,
            RATIONAL,
            IRRATIONAL,
            EXPONENTIAL,
            TRIGONOMETRIC,
            LOGARITHM,
            SPECIAL,
            CONSTANT_BASE,
            SUM_BASE,
            POWER_FACTOR,
            ROOT_FACTOR);

    private static final long SUM_BIT = named(SUM);
    private static final long PRODUCT_BIT = named(PRODUCT);
    private static final long RATIONAL_BIT = named(RATIONAL);
    private static final long IRRATIONAL_BIT = named(IRRATIONAL);
    private static final long EXPONENTIAL_BIT = named(EXPONENTIAL);
    private static final long TRIGONOMETRIC_BIT = named(TRIGONOMETRIC);
    private static final long LOGARITHM_BIT = named(LOGARITHM);
    private static final long SPECIAL_BIT = named(SPECIAL);
    private static final long CONSTANT_BASE_BIT = named(CONSTANT_BASE);
    private static final long SUM_BASE_BIT = named(SUM_BASE);
    private static final long POWER_FACTOR_BIT = named(POWER_FACTOR);
    private static final long ROOT_FACTOR_BIT = named(ROOT_FACTOR);

    private Traits() {}

    /** The bit of a trait. An unknown one gets all bits, and so rules nothing out. */
    public static long named(String name) {
        int index = NAMES.indexOf(name);
        return index < 0 ? -1 : 1L << index;
    }

    /** The bits of all traits of the integrand; never 0. */
    public static long of(Term integrand, Term x, boolean algebraic) {
        long traits = algebraic && UniPoly.isRational(integrand, x) ? RATIONAL_BIT : IRRATIONAL_BIT;
        traits |= integrand.isPlus() ? SUM_BIT : integrand.isTimes() ? PRODUCT_BIT : 0;
        traits |= !algebraic && inExponent(integrand, x) ? EXPONENTIAL_BIT : 0;
        traits |= integrand.contains(Kind.TRIGONOMETRIC) ? TRIGONOMETRIC_BIT : 0;
        traits |= integrand.contains(Kind.LOG.bit() | Kind.POLY_LOG.bit()) ? LOGARITHM_BIT : 0;
        traits |= integrand.contains(Kind.SPECIAL) ? SPECIAL_BIT : 0;
        for (int i = 0; i < (integrand.isTimes() ? integrand.size() : 1); i++) {
            Term factor = integrand.isTimes() ? integrand.arg(i) : integrand;
            traits |= factor.base().isPlus() ? SUM_BASE_BIT : 0;
            if (factor.isPower()) {
                traits |= POWER_FACTOR_BIT | (Trees.isIntegerPower(factor) ? 0 : ROOT_FACTOR_BIT);
                traits |= factor.base().freeOf(x) ? CONSTANT_BASE_BIT : 0;
            }
        }
        return traits;
    }

    /** Whether x occurs in an exponent. */
    public static boolean inExponent(Term u, Term x) {
        if (!u.contains(Kind.POWER.bit()) || u.freeOf(x)) {
            return false;
        }
        boolean found = u.isPower() && !u.exponent().freeOf(x);
        for (int i = 0; i < u.size() && !found; i++) {
            found = inExponent(u.arg(i), x);
        }
        return found;
    }
}
