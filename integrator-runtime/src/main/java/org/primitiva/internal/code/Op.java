package org.primitiva.internal.code;

import java.util.ArrayList;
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

        public Op of(Op... args) {
            return of(List.of(args));
        }

        public Op of(List<Op> args) {
            return new Op(this, List.copyOf(args), Rat.ZERO, 0);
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

    private Op(Code code, List<Op> args, Term atom, double number) {
        this.code = code;
        this.args = args;
        this.atom = atom;
        this.number = number;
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

    /** The nearest double to an integer or a decimal. */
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
