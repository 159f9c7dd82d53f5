package org.primitiva.internal.expr;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a term is: an atom, an arithmetic operation, one of the known functions, or a call of any other head. */
public enum Kind {
    NUMBER("", 0, 0),
    SYMBOL("", 0, 0),
    PLUS("Plus", 0, Integer.MAX_VALUE),
    TIMES("Times", 0, Integer.MAX_VALUE),
    /** Its bit marks the powers whose exponent is no integer: roots, symbolic powers and exponentials. */
    POWER("Power", 2, 2),
    LOG("Log", 1, 2),
    SIN("Sin"),
    COS("Cos"),
    TAN("Tan"),
    COT("Cot"),
    SEC("Sec"),
    CSC("Csc"),
    SINH("Sinh"),
    COSH("Cosh"),
    TANH("Tanh"),
    COTH("Coth"),
    SECH("Sech"),
    CSCH("Csch"),
    ARC_SIN("ArcSin"),
    ARC_COS("ArcCos"),
    ARC_TAN("ArcTan", 1, 2),
    ARC_COT("ArcCot"),
    ARC_SEC("ArcSec"),
    ARC_CSC("ArcCsc"),
    ARC_SINH("ArcSinh"),
    ARC_COSH("ArcCosh"),
    ARC_TANH("ArcTanh"),
    ARC_COTH("ArcCoth"),
    ARC_SECH("ArcSech"),
    ARC_CSCH("ArcCsch"),
    ABS("Abs"),
    SIGN("Sign"),
    FLOOR("Floor"),
    ERF("Erf"),
    ERFC("Erfc"),
    ERFI("Erfi"),
    FRESNEL_S("FresnelS"),
    FRESNEL_C("FresnelC"),
    EXP_INTEGRAL_E("ExpIntegralE", 2, 2),
    EXP_INTEGRAL_EI("ExpIntegralEi"),
    LOG_INTEGRAL("LogIntegral"),
    SIN_INTEGRAL("SinIntegral"),
    COS_INTEGRAL("CosIntegral"),
    SINH_INTEGRAL("SinhIntegral"),
    COSH_INTEGRAL("CoshIntegral"),
    GAMMA("Gamma", 1, 2),
    LOG_GAMMA("LogGamma"),
    POLY_GAMMA("PolyGamma", 1, 2),
    ZETA("Zeta", 1, 2),
    POLY_LOG("PolyLog", 2, 2),
    PRODUCT_LOG("ProductLog"),
    ELLIPTIC_K("EllipticK"),
    ELLIPTIC_F("EllipticF", 2, 2),
    ELLIPTIC_E("EllipticE", 1, 2),
    ELLIPTIC_PI("EllipticPi", 2, 3),
    HYPERGEOMETRIC_1F1("Hypergeometric1F1", 3, 3),
    HYPERGEOMETRIC_2F1("Hypergeometric2F1", 4, 4),
    HYPERGEOMETRIC_PFQ("HypergeometricPFQ", 3, 3),
    APPELL_F1("AppellF1", 6, 6),
    ROOT_SUM("RootSum", 2, 2),
    INT("Int", 2, 2),
    SUBST("Subst", 3, 3),
    LIST("List", 0, Integer.MAX_VALUE),
    FUNCTION("Function", 1, 2),
    SLOT("Slot"),
    OTHER("", 0, Integer.MAX_VALUE);

    /** The functions of a real argument only, which switch from one formula to another. */
    public static final long STEPS = ABS.bit() | SIGN.bit() | FLOOR.bit();

    public static final long CIRCULAR = range(SIN, CSC);
    public static final long HYPERBOLIC = range(SINH, CSCH);
    public static final long TRIGONOMETRIC = CIRCULAR | HYPERBOLIC;
    public static final long INVERSE_TRIGONOMETRIC = range(ARC_SIN, ARC_CSCH);
    public static final long SPECIAL = range(ERF, APPELL_F1);

    private static final Kind[] ALL = values();
    private static final Map<String, Kind> BY_NAME = new HashMap<>();

    static {
        for (Kind kind : ALL) {
            if (!kind.wolframName.isEmpty()) {
                BY_NAME.put(kind.wolframName, kind);
            }
        }
    }

    private final String wolframName;
    private final int minArity;
    private final int maxArity;

    Kind(String wolframName) {
        this(wolframName, 1, 1);
    }

    Kind(String wolframName, int minArity, int maxArity) {
        this.wolframName = wolframName;
        this.minArity = minArity;
        this.maxArity = maxArity;
    }

    /** The known function of this name, or null. */
    public static @Nullable Kind named(String name) {
        return BY_NAME.get(name);
    }

    /** The name of the head; empty for atoms and {@link #OTHER}. */
    public String wolframName() {
        return wolframName;
    }

    public int minArity() {
        return minArity;
    }

    public int maxArity() {
        return maxArity;
    }

    /** This kind's bit in a term's kind mask. Atoms, sums and products have none. */
    public long bit() {
        return ordinal() < POWER.ordinal() ? 0 : 1L << (ordinal() - POWER.ordinal());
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
