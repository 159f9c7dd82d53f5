package org.primitiva.internal.code;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.primitiva.internal.code.Op.Code;

/**
 * Runs a value and its tests over an interval of the one variable. It encloses what doubles give there, so it needs no
 * outward rounding: their operations are monotonic where the exact ones are. A truth value is 0 or 1.
 */
final class Enclosures {
    private final Op[] ops;
    private final int[][] operands;
    private final int valueIndex;

    Enclosures(Op value, List<Op> tests) {
        ops = Op.uses(List.of(value, Code.AND.of(tests))).keySet().toArray(new Op[0]);
        operands = new int[ops.length][];
        Map<Op, Integer> indices = new HashMap<>();
        for (int i = 0; i < ops.length; i++) {
            indices.put(ops[i], i);
            operands[i] = ops[i].args().stream().mapToInt(indices::get).toArray();
        }
        valueIndex = Objects.requireNonNull(indices.get(value));
    }

    /** The least value on the interval if the tests hold all over it, and otherwise NaN. */
    double leastIfSound(double from, double to) {
        Run run = new Run(from, to);
        for (int i = 0; i < ops.length; i++) {
            run.step(i);
        }
        return run.low[ops.length - 1] == 1 ? run.low[valueIndex] : Double.NaN;
    }

    private final class Run {
        final double[] low = new double[ops.length];
        final double[] high = new double[ops.length];
        final double from;
        final double to;

        Run(double from, double to) {
            this.from = from;
            this.to = to;
        }

        void step(int i) {
            Code code = ops[i].code();
            int[] args = operands[i];
            int a = args.length > 0 ? args[0] : i;
            int b = args.length > 1 ? args[1] : i;
            switch (code) {
                case VARIABLE -> between(i, from, to);
                case INTEGER, DECIMAL, PI, E -> between(i, ops[i].number(), ops[i].number());
                case SUM -> {
                    for (int term : args) {
                        low[i] += low[term];
                        high[i] += high[term];
                    }
                }
                case TIMES, MAX, MIN -> corners(i, a, b, true);
                case DIVIDE -> corners(i, a, b, least(b) > 0);
                case POW -> corners(i, a, b, low[a] > 0 || from == to);
                case ATAN2 -> corners(i, a, b, least(a) > 0);
                case WHOLE_POWER -> {
                    boolean even = low[b] % 2 == 0;
                    between(
                            i,
                            code.apply(even ? least(a) : low[a], low[b]),
                            code.apply(even ? most(a) : high[a], low[b]));
                }
                case ABS, COSH -> between(i, code.apply(least(a)), code.apply(most(a)));
                case SIN, COS -> {
                    double radius = (high[a] - low[a]) / 2;
                    double middle = code.apply(low[a] + radius);
                    between(i, middle - radius, middle + radius);
                }
                case TAN -> {
                    double first = Math.tan(low[a]);
                    double last = Math.tan(high[a]);
                    between(i, first, high[a] - low[a] < 1 && first <= last ? last : Double.NaN);
                }
                case IF -> {
                    int chosen = low[a] == 1 ? b : args[2];
                    between(i, low[chosen], low[a] == high[a] ? high[chosen] : Double.NaN);
                }
                default -> {
                    if (code.isTruthValue()) {
                        decide(i, a, b);
                    } else {
                        double first = code.apply(low[a]);
                        between(i, first, low[a] == high[a] ? first : code.apply(high[a]));
                    }
                }
            }
        }

        private void decide(int i, int a, int b) {
            boolean below = high[a] < low[b];
            boolean above = low[a] > high[b];
            boolean atMost = high[a] <= low[b];
            boolean atLeast = low[a] >= high[b];
            switch (ops[i].code()) {
                case LESS -> truth(i, below, atLeast);
                case LESS_EQUAL -> truth(i, atMost, above);
                case GREATER -> truth(i, above, atMost);
                case GREATER_EQUAL -> truth(i, atLeast, below);
                case EQUAL -> truth(i, atMost && atLeast, below || above);
                case UNEQUAL -> truth(i, below || above, atMost && atLeast);
                case NOT -> truth(i, high[a] == 0, low[a] == 1);
                case IN_RANGE -> truth(i, most(a) < low[b] && (least(a) > 1 / low[b] || most(a) == 0), false);
                default -> {
                    boolean all = ops[i].code() == Code.AND;
                    truth(i, all, !all);
                    for (int operand : operands[i]) {
                        low[i] = all ? Math.min(low[i], low[operand]) : Math.max(low[i], low[operand]);
                        high[i] = all ? Math.min(high[i], high[operand]) : Math.max(high[i], high[operand]);
                    }
                }
            }
        }

        private void truth(int i, boolean surelyTrue, boolean surelyFalse) {
            between(i, surelyTrue ? 1 : 0, surelyFalse ? 0 : 1);
        }

        private void corners(int i, int a, int b, boolean monotonic) {
            Code code = ops[i].code();
            double first = monotonic ? code.apply(low[a], low[b]) : Double.NaN;
            between(i, first, first);
            for (int corner = 1; corner < 4 && from != to; corner++) {
                double value = code.apply(corner % 2 == 0 ? low[a] : high[a], corner < 2 ? low[b] : high[b]);
                low[i] = Math.min(low[i], value);
                high[i] = Math.max(high[i], value);
            }
        }

        /** One NaN makes both ends NaN. */
        private void between(int i, double one, double other) {
            low[i] = Math.min(one, other);
            high[i] = Math.max(one, other);
        }

        private double least(int i) {
            return Math.max(0, Math.max(low[i], -high[i]));
        }

        private double most(int i) {
            return Math.max(-low[i], high[i]);
        }
    }
}
