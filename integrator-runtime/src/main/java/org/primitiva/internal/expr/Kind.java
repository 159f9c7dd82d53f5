package org.primitiva.internal.expr;

import org.jspecify.annotations.Nullable;

/**
 * What a term is: an atom, an arithmetic operation, a known function, or a call of any other head. A function has a kind
 * of its own only so that algorithms can ask for it in a mask or a switch. What is known of it is in its declaration.
 */
public enum Kind {
    NUMBER,
    SYMBOL,
    PLUS,
    TIMES,
    /** Its bit marks the powers whose exponent is no integer: roots, symbolic powers and exponentials. */
    POWER,
    LOG,
    SIN,
    COS,
    TAN,
    COT,
    SEC,
    CSC,
    SINH,
    COSH,
    TANH,
    COTH,
    SECH,
    CSCH,
    ARC_SIN,
    ARC_COS,
    ARC_TAN,
    ARC_COT,
    ARC_SEC,
    ARC_CSC,
    ARC_SINH,
    ARC_COSH,
    ARC_TANH,
    ARC_COTH,
    ARC_SECH,
    ARC_CSCH,
    ABS,
    SIGN,
    FLOOR,
    ERF,
    ERFC,
    ERFI,
    FRESNEL_S,
    FRESNEL_C,
    EXP_INTEGRAL_E,
    EXP_INTEGRAL_EI,
    LOG_INTEGRAL,
    SIN_INTEGRAL,
    COS_INTEGRAL,
    SINH_INTEGRAL,
    COSH_INTEGRAL,
    GAMMA,
    LOG_GAMMA,
    POLY_GAMMA,
    ZETA,
    POLY_LOG,
    PRODUCT_LOG,
    ELLIPTIC_K,
    ELLIPTIC_F,
    ELLIPTIC_E,
    ELLIPTIC_PI,
    HYPERGEOMETRIC_1F1,
    HYPERGEOMETRIC_2F1,
    HYPERGEOMETRIC_PFQ,
    APPELL_F1,
    /** Shared by all further built-in functions, so it says that a call is one of them. Its head says which. */
    FURTHER,
    /** Shared in the same way by the further functions of a real variable, such as UnitStep, Max and Piecewise. */
    PIECES,
    ROOT_SUM,
    INT,
    SUBST,
    LIST,
    FUNCTION,
    SLOT,
    OTHER;

    /** The functions of a real argument only, which switch from one formula to another. */
    public static final long STEPS = ABS.bit() | SIGN.bit() | FLOOR.bit() | PIECES.bit();

    public static final long CIRCULAR = range(SIN, CSC);
    public static final long HYPERBOLIC = range(SINH, CSCH);
    public static final long TRIGONOMETRIC = CIRCULAR | HYPERBOLIC;
    public static final long INVERSE_TRIGONOMETRIC = range(ARC_SIN, ARC_CSCH);
    public static final long SPECIAL = range(ERF, FURTHER);

    private static final Kind[] ALL = values();

    static {
        if (ALL.length - POWER.ordinal() > Long.SIZE) {
            throw new IllegalStateException("a mask has no bit left: declare the function without a kind of its own");
        }
    }

    /** The kind of the known function whose head has this name, or null. */
    public static @Nullable Kind named(String name) {
        Kind kind = Sym.of(name).callKind();
        return kind == OTHER ? null : kind;
    }

    /** The name of the head; empty for atoms, the shared kinds and {@link #OTHER}. */
    public String wolframName() {
        return Sym.of(this).name();
    }

    /** This kind's bit in a term's kind mask. Atoms, sums and products have none. */
    public long bit() {
        return ordinal() < POWER.ordinal() ? 0 : 1L << (ordinal() - POWER.ordinal());
    }

    /** Whether several built-in functions have this kind. Their names stay free for a listing's own use. */
    public boolean isShared() {
        return this == FURTHER || this == PIECES;
    }

    /** Whether this kind is one of a union of bits. */
    public boolean in(long kinds) {
        return (bit() & kinds) != 0;
    }

    /** For one of the twelve trigonometric functions its inverse, and the other way round. */
    public Kind inverse() {
        return ALL[ordinal() + (in(TRIGONOMETRIC) ? 12 : -12)];
    }

    /** For a circular function or its inverse the hyperbolic one, and the other way round. */
    public Kind twin() {
        return ALL[ordinal() + ((ordinal() - SIN.ordinal()) % 12 < 6 ? 6 : -6)];
    }

    private static long range(Kind first, Kind last) {
        return (last.bit() << 1) - first.bit();
    }
}
