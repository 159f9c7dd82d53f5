package org.primitiva.internal.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.code.Op.Code;

/**
 * Turns operations on one variable into nested objects that compute them in plain doubles. They allocate nothing, and
 * a polynomial is one object, as the calls between them cost more than arithmetic.
 */
final class Closures {
    private static final int SLOTS = 3;
    private static final int HIGHEST_DEGREE = 24;

    /** The value at x, given the values a, b and c of the shared calls. A truth value is 0 or 1. */
    interface Closure {
        double at(double x, double a, double b, double c);
    }

    private record Monomial(double coefficient, int degree) {}

    private final List<Op> shared = new ArrayList<>();

    private Closures() {}

    static Closure of(Op root) {
        Map<Op, Integer> uses = Op.uses(List.of(root));
        List<Op> ordered = new ArrayList<>(uses.keySet());
        List<Op> repeated = new ArrayList<>(ordered);
        repeated.removeIf(op -> uses.getOrDefault(op, 0) < 2 || op.code().compareTo(Code.POW) < 0 || isConstant(op));
        repeated.sort(Comparator.comparing(op -> -uses.getOrDefault(op, 0)));
        ordered.retainAll(repeated.subList(0, Math.min(SLOTS, repeated.size())));
        Closures closures = new Closures();
        List<Closure> slots = new ArrayList<>();
        for (Op op : ordered) {
            slots.add(closures.compile(op));
            closures.shared.add(op);
        }
        Closure body = closures.compile(root);
        for (int i = slots.size() - 1; i >= 0; i--) {
            body = bind(i, slots.get(i), body);
        }
        return body;
    }

    private static Closure bind(int slot, Closure value, Closure body) {
        return switch (slot) {
            case 0 -> (x, a, b, c) -> body.at(x, value.at(x, a, b, c), b, c);
            case 1 -> (x, a, b, c) -> body.at(x, a, value.at(x, a, b, c), c);
            default -> (x, a, b, c) -> body.at(x, a, b, value.at(x, a, b, c));
        };
    }

    private Closure compile(Op op) {
        int slot = shared.indexOf(op);
        if (slot >= 0) {
            return slot == 0 ? (x, a, b, c) -> a : slot == 1 ? (x, a, b, c) -> b : (x, a, b, c) -> c;
        }
        if (op.code() == Code.VARIABLE) {
            return (x, a, b, c) -> x;
        }
        return op.code() == Code.SUM || monomial(op) != null ? sum(op) : operation(op);
    }

    private Closure operation(Op op) {
        Code code = op.code();
        if (code == Code.TIMES || code == Code.DIVIDE || code == Code.NEGATE) {
            return product(op);
        }
        if (op.args().isEmpty()) {
            double constant = code == Code.AND ? 1 : op.number();
            return (x, a, b, c) -> constant;
        }
        Closure u = compile(op.arg(0));
        if (op.args().size() == 1) {
            return function(code, u);
        }
        if (code == Code.WHOLE_POWER) {
            int n = (int) op.arg(1).number();
            return (x, a, b, c) -> Code.wholePower(u.at(x, a, b, c), n);
        }
        if (code == Code.IF) {
            Closure yes = compile(op.arg(1));
            Closure no = compile(op.arg(2));
            return (x, a, b, c) -> (u.at(x, a, b, c) != 0 ? yes : no).at(x, a, b, c);
        }
        Closure all = u;
        for (Op arg : op.args().subList(1, op.args().size())) {
            Closure left = all;
            Closure right = compile(arg);
            all = (x, a, b, c) -> code.apply(left.at(x, a, b, c), right.at(x, a, b, c));
        }
        return all;
    }

    /** The commonest have a class each, so that the JIT can inline what they call. */
    private static Closure function(Code code, Closure u) {
        return switch (code) {
            case SQRT -> (x, a, b, c) -> Math.sqrt(u.at(x, a, b, c));
            case EXP -> (x, a, b, c) -> Math.exp(u.at(x, a, b, c));
            case LOG -> (x, a, b, c) -> Math.log(u.at(x, a, b, c));
            case SIN -> (x, a, b, c) -> Math.sin(u.at(x, a, b, c));
            case COS -> (x, a, b, c) -> Math.cos(u.at(x, a, b, c));
            default -> (x, a, b, c) -> code.apply(u.at(x, a, b, c));
        };
    }

    private Closure sum(Op op) {
        double[] coefficients = new double[HIGHEST_DEGREE + 1];
        int degree = -1;
        List<Closure> terms = new ArrayList<>();
        for (Op term : op.code() == Code.SUM ? op.args() : List.of(op)) {
            Monomial monomial = monomial(term);
            if (monomial == null) {
                terms.add(compile(term));
            } else {
                coefficients[monomial.degree] += monomial.coefficient;
                degree = Math.max(degree, monomial.degree);
            }
        }
        if (degree >= 0) {
            terms.add(polynomial(coefficients, degree));
        }
        while (terms.size() > 1) {
            Closure u = terms.remove(0);
            Closure v = terms.remove(0);
            Closure w = terms.isEmpty() ? null : terms.remove(0);
            terms.add(
                    w == null
                            ? (x, a, b, c) -> u.at(x, a, b, c) + v.at(x, a, b, c)
                            : (x, a, b, c) -> u.at(x, a, b, c) + v.at(x, a, b, c) + w.at(x, a, b, c));
        }
        return terms.get(0);
    }

    /** Low degrees need no loop, and an odd or an even polynomial has half the steps. */
    private static Closure polynomial(double[] all, int degree) {
        double p = all[0];
        double q = all[1];
        double r = all[2];
        double s = all[3];
        double t = all[4];
        if (degree <= 1) {
            return (x, a, b, c) -> p + x * q;
        }
        if (degree == 2) {
            return (x, a, b, c) -> p + x * (q + x * r);
        }
        double u = all[5];
        double v = all[6];
        if (degree <= 6 && p == 0 && r == 0 && t == 0 && v == 0) {
            return (x, a, b, c) -> x * (q + x * x * (s + x * x * u));
        }
        if (degree <= 6 && q == 0 && s == 0 && u == 0) {
            return (x, a, b, c) -> p + x * x * (r + x * x * (t + x * x * v));
        }
        if (degree <= 4) {
            return (x, a, b, c) -> p + x * (q + x * (r + x * (s + x * t)));
        }
        if (degree <= 6) {
            return (x, a, b, c) -> p + x * (q + x * (r + x * (s + x * (t + x * (u + x * v)))));
        }
        return (x, a, b, c) -> {
            double sum = all[degree];
            for (int i = degree - 1; i >= 0; i--) {
                sum = sum * x + all[i];
            }
            return sum;
        };
    }

    /** The constants of a product, and its sign, become one factor. */
    private Closure product(Op op) {
        List<Closure> above = new ArrayList<>();
        List<Closure> below = new ArrayList<>();
        double k = factors(op, above, below);
        Closure u = multiplied(above);
        if (below.isEmpty()) {
            Closure v = above.size() > 1 ? multiplied(above.subList(1, above.size())) : null;
            Closure first = v == null ? u : above.get(0);
            return v == null
                    ? (x, a, b, c) -> k * first.at(x, a, b, c)
                    : (x, a, b, c) -> k * first.at(x, a, b, c) * v.at(x, a, b, c);
        }
        Closure v = multiplied(below);
        return above.isEmpty()
                ? (x, a, b, c) -> k / v.at(x, a, b, c)
                : (x, a, b, c) -> k * u.at(x, a, b, c) / v.at(x, a, b, c);
    }

    private double factors(Op op, List<Closure> above, List<Closure> below) {
        if (op.code() == Code.NEGATE) {
            return -factors(op.arg(0), above, below);
        }
        if (op.code() == Code.TIMES) {
            return factors(op.arg(0), above, below) * factors(op.arg(1), above, below);
        }
        if (op.code() == Code.DIVIDE) {
            return factors(op.arg(0), above, below) / factors(op.arg(1), below, above);
        }
        if (isConstant(op)) {
            return constant(op);
        }
        above.add(compile(op));
        return 1;
    }

    private static Closure multiplied(List<Closure> factors) {
        if (factors.size() < 2) {
            return factors.isEmpty() ? (x, a, b, c) -> 1 : factors.get(0);
        }
        Closure u = multiplied(factors.subList(0, factors.size() / 2));
        Closure v = multiplied(factors.subList(factors.size() / 2, factors.size()));
        return (x, a, b, c) -> u.at(x, a, b, c) * v.at(x, a, b, c);
    }

    private static @Nullable Monomial monomial(Op op) {
        if (isConstant(op)) {
            return new Monomial(constant(op), 0);
        }
        Monomial left = op.args().isEmpty() ? new Monomial(1, 1) : null;
        Code code = op.code();
        if (code == Code.NEGATE || code == Code.TIMES || code == Code.DIVIDE || code == Code.WHOLE_POWER) {
            left = monomial(op.arg(0));
            Monomial right = code == Code.NEGATE ? new Monomial(-1, 0) : monomial(op.arg(1));
            if (left == null || right == null || (code == Code.DIVIDE && right.degree > 0)) {
                return null;
            }
            left = new Monomial(
                    (code == Code.NEGATE ? Code.TIMES : code).apply(left.coefficient, right.coefficient),
                    code == Code.WHOLE_POWER ? left.degree * (int) right.coefficient : left.degree + right.degree);
        }
        return left == null || left.degree > HIGHEST_DEGREE ? null : left;
    }

    private static boolean isConstant(Op op) {
        return !op.hasVariable() && !op.code().isTruthValue();
    }

    private static double constant(Op op) {
        return new Enclosures(op, List.of()).leastIfSound(0, 0);
    }
}
