package org.primitiva.internal.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Term;

/** An operation on doubles or truth values, with its operands. Equal ones are one common subexpression. */
public final class Op {
    /** What is computed. From {@link #POW} on, each is the method of {@link Math} of that name. */
    public enum Code {
        VARIABLE,
        /** A whole number, which may have more digits than a double. */
        INTEGER,
        /** A constant that is known only as a double. */
        DECIMAL,
        PI,
        E,
        SUM,
        NEGATE,
        TIMES,
        DIVIDE,
        /** The exponent is an {@link #INTEGER} above 1. */
        WHOLE_POWER,
        IF,
        AND,
        OR,
        NOT,
        LESS,
        LESS_EQUAL,
        GREATER,
        GREATER_EQUAL,
        EQUAL,
        UNEQUAL,
        /** Whether the first operand is zero, or of a size between the second and its reciprocal. */
        IN_RANGE,
        POW,
        SQRT,
        CBRT,
        EXP,
        EXPM1,
        LOG,
        LOG1P,
        SIN,
        COS,
        TAN,
        SINH,
        COSH,
        TANH,
        ASIN,
        ACOS,
        ATAN,
        ATAN2,
        ABS,
        SIGNUM,
        FLOOR,
        RINT,
        MAX,
        MIN;

        public boolean isComparison() {
            return compareTo(LESS) >= 0 && compareTo(UNEQUAL) <= 0;
        }

        public boolean isTruthValue() {
            return compareTo(AND) >= 0 && compareTo(IN_RANGE) <= 0;
        }

        public String methodName() {
            return name().toLowerCase(Locale.ROOT);
        }

        double apply(double u) {
            return switch (this) {
                case NEGATE -> -u;
                case NOT -> 1 - u;
                case SQRT -> Math.sqrt(u);
                case CBRT -> Math.cbrt(u);
                case EXP -> Math.exp(u);
                case EXPM1 -> Math.expm1(u);
                case LOG -> Math.log(u);
                case LOG1P -> Math.log1p(u);
                case SIN -> Math.sin(u);
                case COS -> Math.cos(u);
                case TAN -> Math.tan(u);
                case SINH -> Math.sinh(u);
                case COSH -> Math.cosh(u);
                case TANH -> Math.tanh(u);
                case ASIN -> Math.asin(u);
                case ACOS -> Math.acos(u);
                case ATAN -> Math.atan(u);
                case ABS -> Math.abs(u);
                case SIGNUM -> Math.signum(u);
                case FLOOR -> Math.floor(u);
                case RINT -> Math.rint(u);
                default -> throw new IllegalStateException(name());
            };
        }

        /** A truth value is 0 or 1. */
        double apply(double u, double v) {
            return switch (this) {
                case TIMES -> u * v;
                case DIVIDE -> u / v;
                case WHOLE_POWER -> wholePower(u, (int) v);
                case POW -> Math.pow(u, v);
                case ATAN2 -> Math.atan2(u, v);
                case MAX, OR -> Math.max(u, v);
                case MIN, AND -> Math.min(u, v);
                case LESS -> u < v ? 1 : 0;
                case LESS_EQUAL -> u <= v ? 1 : 0;
                case GREATER -> u > v ? 1 : 0;
                case GREATER_EQUAL -> u >= v ? 1 : 0;
                case EQUAL -> u == v ? 1 : 0;
                case UNEQUAL -> u != v ? 1 : 0;
                default -> throw new IllegalStateException(name());
            };
        }

        static double wholePower(double base, int atLeastTwo) {
            double square = base * base;
            return atLeastTwo < 4
                    ? (atLeastTwo == 2 ? square : square * base)
                    : wholePower(square, atLeastTwo / 2) * (atLeastTwo % 2 == 0 ? 1 : base);
        }

        public Op of(Op... args) {
            return of(List.of(args));
        }

        public Op of(List<Op> args) {
            return new Op(this, List.copyOf(args), Rat.ZERO, this == PI ? Math.PI : this == E ? Math.E : 0);
        }
    }

    static final Op ZERO = integer(Rat.ZERO);
    static final Op ONE = integer(Rat.ONE);
    static final Op TWO = integer(Rat.TWO);

    private final Code code;
    private final List<Op> args;
    private final Term atom;
    private final double number;
    private final int hash;
    private final boolean hasVariable;

    private Op(Code code, List<Op> args, Term atom, double number) {
        this.code = code;
        this.args = args;
        this.atom = atom;
        this.number = number;
        this.hasVariable = code == Code.VARIABLE || args.stream().anyMatch(Op::hasVariable);
        this.hash = ((code.ordinal() * 31 + args.hashCode()) * 31 + atom.hashCode()) * 31 + Double.hashCode(number);
    }

    static Op variable(Term symbol) {
        return new Op(Code.VARIABLE, List.of(), symbol, 0);
    }

    static Op integer(Rat whole) {
        return new Op(Code.INTEGER, List.of(), whole, whole.doubleValue());
    }

    static Op decimal(double value) {
        return new Op(Code.DECIMAL, List.of(), Rat.ZERO, value);
    }

    public Code code() {
        return code;
    }

    public List<Op> args() {
        return args;
    }

    public Op arg(int index) {
        return args.get(index);
    }

    /** The symbol of a variable, or the exact value of an integer. */
    public Term atom() {
        return atom;
    }

    boolean hasVariable() {
        return hasVariable;
    }

    /** The nearest double to a constant that has no operands. */
    public double number() {
        return number;
    }

    /** Each distinct operation below the roots, operands first, with the number of its uses. */
    public static Map<Op, Integer> uses(List<Op> roots) {
        Map<Op, Integer> uses = new LinkedHashMap<>();
        for (Op root : roots) {
            root.count(uses);
        }
        return uses;
    }

    /** The number of operations when each is written out wherever it is used, which nesting can make vast. */
    double writtenSize() {
        Map<Op, Double> sizes = new HashMap<>();
        for (Op op : uses(List.of(this)).keySet()) {
            sizes.put(
                    op,
                    1
                            + op.args.stream()
                                    .mapToDouble(arg -> sizes.getOrDefault(arg, 0.0))
                                    .sum());
        }
        return sizes.getOrDefault(this, 0.0);
    }

    private void count(Map<Op, Integer> uses) {
        Integer before = uses.get(this);
        if (before == null) {
            for (Op arg : args) {
                arg.count(uses);
            }
        }
        uses.put(this, before == null ? 1 : before + 1);
    }

    Op plus(Op other) {
        if (equals(ZERO) || other.equals(ZERO)) {
            return equals(ZERO) ? other : this;
        }
        List<Op> terms = new ArrayList<>(code == Code.SUM ? args : List.of(this));
        terms.add(other);
        return Code.SUM.of(terms);
    }

    Op minus(Op other) {
        return plus(other.negate());
    }

    Op negate() {
        return code == Code.NEGATE ? arg(0) : Code.NEGATE.of(this);
    }

    Op times(Op other) {
        if (equals(ZERO) || other.equals(ZERO)) {
            return ZERO;
        }
        return equals(ONE) ? other : other.equals(ONE) ? this : Code.TIMES.of(this, other);
    }

    Op over(Op other) {
        return equals(ZERO) || other.equals(ONE) ? this : Code.DIVIDE.of(this, other);
    }

    Op power(int positive) {
        return positive == 1 ? this : Code.WHOLE_POWER.of(this, integer(Rat.of(positive)));
    }

    Op abs() {
        return code == Code.NEGATE ? arg(0).abs() : isNonnegative() ? this : Code.ABS.of(this);
    }

    /** Whether its form shows that the value is never below zero. */
    boolean isNonnegative() {
        return switch (code) {
            case INTEGER, DECIMAL -> number >= 0;
            case PI, E, SQRT, EXP, COSH, ACOS, ABS -> true;
            case WHOLE_POWER -> arg(1).number % 2 == 0 || arg(0).isNonnegative();
            case SUM, TIMES, DIVIDE -> args.stream().allMatch(Op::isNonnegative);
            default -> false;
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Op op
                        && hash == op.hash
                        && code == op.code
                        && Double.compare(number, op.number) == 0
                        && atom.equals(op.atom)
                        && args.equals(op.args));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
