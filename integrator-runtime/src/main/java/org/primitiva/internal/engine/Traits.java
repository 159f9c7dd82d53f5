package org.primitiva.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.expr.Forms;
import org.primitiva.internal.expr.Kind;
import org.primitiva.link.Term;

/** Facts about a whole integrand that many rules ask for. Generated code names them. */
public final class Traits {
    public static final String SUM = "sum";
    public static final String PRODUCT = "product";
    public static final String CONSTANT_FACTOR = "constant factor";
    public static final String RATIONAL = "rational";
    public static final String ALGEBRAIC = "algebraic";
    public static final String TRANSCENDENTAL = "transcendental";
    /** No factor is an algebraic function of the variable. */
    public static final String NO_ALGEBRAIC_FACTOR = "no algebraic factor";
    /** The variable occurs in some exponent. */
    public static final String EXPONENTIAL = "exponential";
    /** It is a rational function times square roots of rational functions, whose degrees may add up to 3 or more. */
    public static final String SQUARE_ROOTS = "square roots";
    /** It holds a function that is not built in, as {@code f'[x]} is not. */
    public static final String OTHER_FUNCTION = "other function";

    private static final List<String> NAMES = new ArrayList<>();

    private static final long SUM_BIT = nextBit(SUM);
    private static final long PRODUCT_BIT = nextBit(PRODUCT);
    private static final long CONSTANT_FACTOR_BIT = nextBit(CONSTANT_FACTOR);
    private static final long RATIONAL_BIT = nextBit(RATIONAL);
    private static final long ALGEBRAIC_BIT = nextBit(ALGEBRAIC);
    private static final long TRANSCENDENTAL_BIT = nextBit(TRANSCENDENTAL);
    private static final long NO_ALGEBRAIC_FACTOR_BIT = nextBit(NO_ALGEBRAIC_FACTOR);
    private static final long EXPONENTIAL_BIT = nextBit(EXPONENTIAL);
    private static final long SQUARE_ROOTS_BIT = nextBit(SQUARE_ROOTS);
    private static final long OTHER_FUNCTION_BIT = nextBit(OTHER_FUNCTION);

    private static final int UP_TO_RATIONAL = Shape.range(Shape.LINEAR, Shape.RATIONAL);
    private static final int UP_TO_ALGEBRAIC = Shape.range(Shape.LINEAR, Shape.ALGEBRAIC);
    private static final int ELLIPTIC_DEGREE = 3;

    private Traits() {}

    private static long nextBit(String name) {
        NAMES.add(name);
        return named(name);
    }

    /** The bit of a trait. An unknown one gets all bits, and so rules nothing out. */
    public static long named(String name) {
        int index = NAMES.indexOf(name);
        return index < 0 ? -1 : 1L << index;
    }

    /** Works the traits out from the shapes of the factors. */
    static final class Collector {
        private final Term integrand;
        private final Term x;
        private int levels;
        private boolean constantFactor;
        private boolean otherRoots;
        private int degreeUnderRoots;

        Collector(Term integrand, Term x) {
            this.integrand = integrand;
            this.x = x;
        }

        void addConstant() {
            constantFactor = true;
        }

        void add(int level, int base, int exponent) {
            levels |= level;
            if ((level & UP_TO_RATIONAL) == 0) {
                otherRoots |= (exponent & Shape.HALVES) == 0 || (base & Shape.LEVELS & ~UP_TO_RATIONAL) != 0;
                degreeUnderRoots += (base & Shape.LINEAR.bit()) != 0
                        ? 1
                        : (base & Shape.QUADRATIC.bit()) != 0 ? 2 : ELLIPTIC_DEGREE;
            }
        }

        /** Never 0. */
        long traits() {
            boolean algebraic = (levels & ~UP_TO_ALGEBRAIC) == 0;
            return ((levels & ~UP_TO_RATIONAL) == 0 ? RATIONAL_BIT : 0)
                    | (algebraic ? ALGEBRAIC_BIT : TRANSCENDENTAL_BIT)
                    | (integrand.isPlus() ? SUM_BIT : integrand.isTimes() ? PRODUCT_BIT : 0)
                    | (constantFactor ? CONSTANT_FACTOR_BIT : 0)
                    | ((levels & UP_TO_ALGEBRAIC) == 0 ? NO_ALGEBRAIC_FACTOR_BIT : 0)
                    | (!algebraic && Forms.inExponent(integrand, x) ? EXPONENTIAL_BIT : 0)
                    | (integrand.contains(Kind.OTHER.bit()) ? OTHER_FUNCTION_BIT : 0)
                    | (!otherRoots && degreeUnderRoots >= ELLIPTIC_DEGREE ? SQUARE_ROOTS_BIT : 0);
        }
    }
}
