package org.primitiva.internal.code;

import static org.primitiva.internal.code.Op.ONE;
import static org.primitiva.internal.code.Op.ZERO;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primitiva.internal.code.Op.Code;

/**
 * Derives the test, itself made of operations, that says whether doubles computed a value well. It is a running error
 * analysis, of which all that does not depend on the point is done here. The test fails on NaN.
 */
public final class RoundingCheck {
    private static final double ROUNDING = 1.2e-16;

    /** Roundings that any method of Math may be off by. */
    private static final int LIBRARY = 5;

    /** The same for those that are specified to one unit in the last place. */
    private static final int ONE_ULP = 2;

    /** Errors are taken to first order, which holds while they are this small a share of a divisor or an argument. */
    private static final Op SMALL = Op.decimal(1e-3);

    /** The decades that a product may span. The rest of a double's range is left for constants and cancellation. */
    private static final double DECADES = 200;

    private static final double LARGEST_PLAIN_CONSTANT = 1e15;

    private final Map<Op, Bound> bounds = new HashMap<>();
    private final Set<Op> tests = new LinkedHashSet<>();
    private final Set<Op> ranged = new LinkedHashSet<>();
    private double highestDegree = 1;

    /**
     * The error is at most {@code roundings * ROUNDING * |value| + rest}.
     *
     * @param degree in the values whose range is tested, which is what rules out overflow and underflow on the way
     */
    private record Bound(double roundings, Op rest, double degree) {}

    private RoundingCheck() {}

    /** Tests that all hold only if the value is finite, and its relative error is within the tolerance. */
    public static List<Op> of(Op value, double tolerance) {
        RoundingCheck check = new RoundingCheck();
        Bound bound = check.bound(value);
        List<Op> tests = check.rangeTests();
        tests.addAll(check.tests);
        boolean steady = bound.roundings * ROUNDING < tolerance / 10;
        Op error = steady ? bound.rest : check.error(value);
        tests.add(Code.LESS_EQUAL.of(error, Op.decimal(tolerance).times(value.abs())));
        return tests;
    }

    /** Tests of the variables, without which a product in a condition could overflow or underflow and so turn it. */
    public static List<Op> ofCondition(Op condition) {
        RoundingCheck check = new RoundingCheck();
        check.bound(condition);
        check.ranged.removeIf(op -> check.highestDegree == 1 || op.code() != Code.VARIABLE);
        return check.rangeTests();
    }

    private List<Op> rangeTests() {
        Op limit = Op.decimal(Double.parseDouble("1e" + (int) (DECADES / highestDegree)));
        List<Op> all = new ArrayList<>();
        for (Op op : ranged) {
            all.add(Code.IN_RANGE.of(op, limit));
        }
        return all;
    }

    private Bound bound(Op op) {
        Bound bound = bounds.get(op);
        if (bound == null) {
            bound = op.code().isTruthValue() ? truthValue(op) : compute(op);
            highestDegree = Math.max(highestDegree, bound.degree);
            bounds.put(op, bound);
        }
        return bound;
    }

    private Op error(Op op) {
        Bound bound = bound(op);
        return scaled(bound.roundings, op.abs()).plus(bound.rest);
    }

    private static Op scaled(double roundings, Op size) {
        return roundings == 0
                ? ZERO
                : Op.decimal(shortened(roundings * ROUNDING)).times(size);
    }

    /** Rounded up to two digits, for the reader of generated code. */
    private static double shortened(double positive) {
        int exponent = (int) Math.floor(Math.log10(positive)) - 1;
        return Double.parseDouble((long) Math.ceil(positive / Math.pow(10, exponent)) + "e" + exponent);
    }

    private Bound compute(Op op) {
        return switch (op.code()) {
            case VARIABLE -> inRange(op, 0, ZERO);
            case INTEGER -> op.number() < LARGEST_PLAIN_CONSTANT ? new Bound(0, ZERO, 0) : inRange(op, 1, ZERO);
            case DECIMAL ->
                op.number() < LARGEST_PLAIN_CONSTANT && op.number() > 1 / LARGEST_PLAIN_CONSTANT
                        ? new Bound(LIBRARY, ZERO, 0)
                        : inRange(op, LIBRARY, ZERO);
            case PI, E -> new Bound(1, ZERO, 0);
            case NEGATE, ABS -> bound(op.arg(0));
            case SUM -> sum(op);
            case TIMES, DIVIDE -> product(op, op.arg(0), op.arg(1));
            case WHOLE_POWER -> wholePower(op.arg(0), (int) op.arg(1).number());
            case POW -> power(op, op.arg(0), op.arg(1));
            case IF -> {
                bound(op.arg(0));
                Op yes = error(op.arg(1));
                Op no = error(op.arg(2));
                yield new Bound(0, yes.equals(no) ? yes : Code.IF.of(op.arg(0), yes, no), degree(op));
            }
            case MAX, MIN -> new Bound(0, error(op.arg(0)).plus(error(op.arg(1))), degree(op));
            case ATAN2 -> {
                requireNonzero(op.arg(0));
                Op size = op.arg(0).abs().plus(op.arg(1).abs());
                Op errors = error(op.arg(0)).plus(error(op.arg(1)));
                yield new Bound(LIBRARY, Op.TWO.times(errors).over(size), 2 * degree(op));
            }
            default -> function(op, op.arg(0));
        };
    }

    private Bound truthValue(Op op) {
        op.args().forEach(this::bound);
        if (op.code().isComparison()) {
            Op gap = op.arg(0).minus(op.arg(1));
            tests.add(Code.LESS_EQUAL.of(error(op.arg(0)).plus(error(op.arg(1))), gap.abs()));
        }
        return new Bound(0, ZERO, 0);
    }

    private double degree(Op op) {
        return op.args().stream().mapToDouble(arg -> bound(arg).degree).max().orElse(0);
    }

    private Bound inRange(Op op, double roundings, Op rest) {
        ranged.add(op);
        return new Bound(roundings, rest, 1);
    }

    private Bound sum(Op sum) {
        double roundings = 0;
        Op size = ZERO;
        Op rest = ZERO;
        for (Op term : sum.args()) {
            roundings = Math.max(roundings, bound(term).roundings);
            size = size.plus(term.abs());
            rest = rest.plus(bound(term).rest);
        }
        int additions = sum.args().size() - 1;
        return sum.isNonnegative() || (roundings == 0 && additions == 1)
                ? new Bound(roundings + additions, rest, degree(sum))
                : new Bound(0, scaled(roundings + additions, size).plus(rest), degree(sum));
    }

    private Bound product(Op op, Op left, Op right) {
        Bound a = bound(left);
        Bound b = bound(right);
        Op rest;
        if (op.code() == Code.TIMES) {
            rest = a.rest.times(right.abs().plus(b.rest)).plus(b.rest.times(left.abs()));
        } else {
            requireNonzero(right);
            rest = a.rest.plus(b.rest.times(op.abs())).over(right.abs());
        }
        return new Bound(a.roundings + b.roundings + 1, rest, a.degree + b.degree);
    }

    private Bound wholePower(Op base, int n) {
        Bound u = bound(base);
        Op rest = u.rest.times(Op.decimal(n)).times(base.abs().plus(u.rest).power(n - 1));
        // A sum may be far smaller than its terms.
        double degree = n > 2 && base.code() != Code.VARIABLE ? inRange(base, 0, ZERO).degree : u.degree;
        return new Bound(n * (u.roundings + 1), rest, n * degree);
    }

    private Bound power(Op op, Op base, Op exponent) {
        requireNonzero(base);
        Op share = relativeError(base)
                .times(exponent.abs())
                .plus(error(exponent).times(Code.LOG.of(base.abs()).abs()));
        return growing(op, share);
    }

    /** A value that may overflow or underflow by itself, and has this relative error from its arguments. */
    private Bound growing(Op op, Op share) {
        requireSmall(share);
        tests.add(Code.UNEQUAL.of(op, ZERO));
        return inRange(op, op.code() == Code.COSH ? LIBRARY : ONE_ULP, share.times(op.abs()));
    }

    private Op relativeError(Op op) {
        return scaled(bound(op).roundings, ONE).plus(bound(op).rest.over(op.abs()));
    }

    private Bound function(Op op, Op arg) {
        Bound u = bound(arg);
        Op error = error(arg);
        return switch (op.code()) {
            case SQRT -> new Bound(u.roundings / 2 + 1, u.rest.over(op), u.degree / 2);
            case CBRT -> new Bound(u.roundings + LIBRARY, Op.TWO.times(u.rest).over(op.power(2)), u.degree);
            case EXP, COSH -> growing(op, error);
            case EXPM1, SINH, TAN -> {
                requireSmall(error);
                yield inRange(op, LIBRARY, error.times(ONE.plus(op.code() == Code.TAN ? op.power(2) : op.abs())));
            }
            case LOG -> {
                requireNonzero(arg);
                yield new Bound(ONE_ULP, relativeError(arg), 0);
            }
            case LOG1P -> {
                tests.add(Code.LESS.of(error, SMALL.times(ONE.plus(arg))));
                yield new Bound(ONE_ULP, error.over(ONE.plus(arg)), u.degree);
            }
            case SIN -> new Bound(ONE_ULP, error, u.degree);
            case COS -> new Bound(ONE_ULP, error, 0);
            case ATAN, TANH -> new Bound(u.roundings + LIBRARY, u.rest, u.degree);
            case ASIN, ACOS ->
                new Bound(LIBRARY, Op.TWO.times(error).over(Code.SQRT.of(ONE.minus(arg.abs()))), u.degree);
            case SIGNUM -> away(u.rest, arg.abs());
            case FLOOR -> away(error, arg.minus(Code.RINT.of(arg)).abs());
            case RINT -> away(error, Op.decimal(0.5).minus(arg.minus(op).abs()));
            default -> throw new IllegalArgumentException(op.code().name());
        };
    }

    /** A step is exact while its argument is farther from a jump than its error. */
    private Bound away(Op error, Op distance) {
        if (!error.equals(ZERO)) {
            tests.add(Code.LESS_EQUAL.of(error, distance));
        }
        return new Bound(0, ZERO, 1);
    }

    private void requireSmall(Op error) {
        if (!error.equals(ZERO)) {
            tests.add(Code.LESS.of(error, SMALL));
        }
    }

    /** Or a later operation could turn an infinity into a plausible number. */
    private void requireNonzero(Op op) {
        Op rest = bound(op).rest;
        if (!rest.equals(ZERO)) {
            tests.add(Code.LESS.of(rest, SMALL.times(op.abs())));
        } else if (!op.args().isEmpty() || op.code() == Code.VARIABLE || op.equals(ZERO)) {
            tests.add(Code.UNEQUAL.of(op, ZERO));
        }
    }
}
