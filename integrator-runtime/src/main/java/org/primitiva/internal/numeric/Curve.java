package org.primitiva.internal.numeric;

import static org.primitiva.internal.numeric.DoubleEvaluator.ROUNDING;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Branches;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * A term as a function of one real variable, prepared for many evaluations: its constant parts are evaluated once, and
 * the others stand in a list. Values and error bounds are those of {@link DoubleEvaluator}, which takes over each
 * operation that is not plainly real. Not for several threads.
 */
public final class Curve {
    private static final Complex NO_VALUE = Complex.of(Double.NaN, Double.NaN);

    /** What slow evaluations count as, in steps of the {@link Deadline}. A plain one counts as one. */
    private static final int SPECIAL_STEPS = 4;

    private static final int PRECISE_STEPS = 100;

    private enum Operation {
        SUM,
        PRODUCT,
        WHOLE_POWER,
        SQRT,
        EXP,
        POWER,
        LOG,
        SIN,
        COS,
        CALL,
        /** A call whose arguments are not all numbers, such as Piecewise. */
        WHOLE_TERM
    }

    /** A part of the term, with its latest value. */
    private static final class Node {
        final Operation operation;
        final Term term;
        final Node[] args;
        int exponent;

        @Nullable
        PieceCurve pieces;

        double re;
        double im;
        double error;

        Node(Operation operation, Term term, Node... args) {
            this.operation = operation;
            this.term = term;
            this.args = args;
        }

        Estimate estimate() {
            Complex value = Complex.of(re, im);
            return new Estimate(value, value.abs(), error);
        }

        void set(Estimate estimate) {
            re = estimate.value().re();
            im = estimate.value().im();
            error = estimate.error();
        }

        boolean setReal(double value, double inheritedError) {
            re = value;
            im = 0;
            error = inheritedError + ROUNDING * Math.abs(value);
            return Double.isFinite(value);
        }
    }

    private final Term term;
    private final Term x;
    private final Map<Term, Complex> parameters;
    private final DoubleEvaluator evaluator;
    private final Node variable;
    private final Node root;

    /** Arguments come before their uses. */
    private final Node[] program;

    private boolean constantsHaveValues = true;

    /** The value at the variable's latest place; null if doubles give none. */
    private @Nullable Estimate latest;

    public Curve(Term term, Term x, Map<Term, Complex> parameters) {
        this.term = term;
        this.x = x;
        this.parameters = parameters;
        evaluator = new DoubleEvaluator(parameters, 0);
        variable = new Node(Operation.WHOLE_TERM, x);
        variable.re = Double.NaN;
        Map<Term, Node> nodes = new HashMap<>();
        nodes.put(x, variable);
        List<Node> order = new ArrayList<>();
        root = node(term, nodes, order);
        program = order.toArray(new Node[0]);
    }

    public Term variable() {
        return x;
    }

    /** The value in plain doubles, however much cancels; NaN if there is none. */
    public Complex rough(double at) {
        Estimate estimate = estimate(at);
        return estimate == null ? NO_VALUE : estimate.denoised();
    }

    /** As {@link Numeric#value(Term, Map)}. */
    public Complex value(double at) {
        return value(at, Numeric.usualFloor(term));
    }

    /** As {@link Numeric#value(Term, Map, double)}. */
    public Complex value(double at, double floor) {
        Estimate estimate = estimate(at);
        if (estimate != null && Numeric.isSharp(estimate, floor)) {
            return estimate.denoised();
        }

        count(PRECISE_STEPS);
        return Numeric.value(term, point(at), floor);
    }

    private Map<Term, Complex> point(double at) {
        Map<Term, Complex> point = new HashMap<>(parameters);
        point.put(x, Complex.of(at));
        return point;
    }

    private static void count(int steps) {
        for (int i = 0; i < steps; i++) {
            Deadline.tick();
        }
    }

    private Node node(Term part, Map<Term, Node> nodes, List<Node> order) {
        Node node = nodes.get(part);
        if (node != null) {
            return node;
        }
        if (part.freeOf(x)) {
            node = new Node(Operation.WHOLE_TERM, part);
            Estimate constant = evaluator.valueIfAny(part);
            if (constant == null) {
                constantsHaveValues = false;
            } else {
                node.set(constant);
            }
        } else {
            node = part.isPower() ? power(part, nodes, order) : call(part, nodes, order);
            order.add(node);
        }
        nodes.put(part, node);
        return node;
    }

    private Node call(Term call, Map<Term, Node> nodes, List<Node> order) {
        if (!call.isPlus() && !call.isTimes() && !Evaluator.takesNumbers(call.kind())) {
            Node whole = new Node(Operation.WHOLE_TERM, call);
            whole.pieces =
                    call.kind() == Kind.PIECES && Branches.switches(call) ? new PieceCurve(call, x, parameters) : null;
            return whole;
        }
        Node[] args = new Node[call.size()];
        for (int i = 0; i < args.length; i++) {
            args[i] = node(call.arg(i), nodes, order);
        }
        Operation operation =
                switch (call.kind()) {
                    case PLUS -> Operation.SUM;
                    case TIMES -> Operation.PRODUCT;
                    case LOG -> args.length == 1 ? Operation.LOG : Operation.CALL;
                    case SIN -> Operation.SIN;
                    case COS -> Operation.COS;
                    default -> Operation.CALL;
                };
        return new Node(operation, call, args);
    }

    private Node power(Term power, Map<Term, Node> nodes, List<Node> order) {
        if (power.base() == Sym.E) {
            return new Node(Operation.EXP, power, node(power.exponent(), nodes, order));
        }
        Node base = node(power.base(), nodes, order);
        if (!(power.exponent() instanceof Rat n
                && n.numerator().isInt()
                && (n.isInteger() || n.denominator() == Rat.TWO))) {
            return new Node(Operation.POWER, power, base, node(power.exponent(), nodes, order));
        }
        if (!n.isInteger()) {
            base = new Node(Operation.SQRT, power, base);
            if (n.equals(Rat.HALF)) {
                return base;
            }
            order.add(base);
        }
        Node whole = new Node(Operation.WHOLE_POWER, power, base);
        whole.exponent = n.numerator().intValue();
        return whole;
    }

    /** Null if doubles give no value. */
    @Nullable
    Estimate estimate(double at) {
        Deadline.tick();
        if (at != variable.re) {
            latest = null;
            variable.re = at + 0.0;
            try {
                latest = constantsHaveValues && Double.isFinite(at) ? run() : null;
            } catch (Undefined noValue) {
                return null;
            } catch (Deadline.Expired expired) {
                variable.re = Double.NaN;
                throw expired;
            }
        }
        return latest;
    }

    private Estimate run() {
        for (Node node : program) {
            if (!computeReal(node)) {
                node.set(general(node));
            }
        }
        return root.estimate();
    }

    /** False unless the arguments are real and away from all singularities, and the value is finite. */
    private static boolean computeReal(Node node) {
        Node[] args = node.args;
        for (Node arg : args) {
            if (arg.im != 0) {
                return false;
            }
        }
        if (node.operation == Operation.SUM) {
            return realSum(node);
        }
        if (node.operation == Operation.PRODUCT) {
            return realProduct(node);
        }
        if (args.length == 0 || !(Math.abs(args[0].re) > Estimate.MARGIN * args[0].error)) {
            return false;
        }
        double u = args[0].re;
        double error = args[0].error;
        double relative = error / Math.abs(u) + ROUNDING;
        return switch (node.operation) {
            case WHOLE_POWER -> {
                int n = node.exponent;
                double value = n == -1 ? 1 / u : n == 2 ? u * u : Math.pow(u, n);
                yield setScaled(node, value, Math.abs((double) n) * relative);
            }
            case SQRT -> u > 0 && setScaled(node, Math.sqrt(u), relative / 2);
            case EXP -> setScaled(node, Math.exp(u), error);
            case POWER -> {
                double size = Math.abs(args[1].re);
                double logarithm = Math.abs(Math.log(Math.abs(u))) + Math.PI;
                double inherited = logarithm * (args[1].error + ROUNDING * size) + size * relative;
                yield u > 0 && setScaled(node, Math.pow(u, args[1].re), inherited);
            }
            case LOG -> {
                double value = Math.log(u);
                yield u > 0 && node.setReal(value, error / u + 2 * ROUNDING * Math.abs(value));
            }
            case SIN, COS -> {
                double value = node.operation == Operation.SIN ? Math.sin(u) : Math.cos(u);
                yield node.setReal(value, error * (1 + Math.abs(value)) + 2 * ROUNDING * Math.abs(value));
            }
            default -> false;
        };
    }

    private static boolean setScaled(Node node, double value, double relativeError) {
        return node.setReal(value, DoubleEvaluator.orUnderflow(Math.abs(value) * relativeError));
    }

    private static boolean realSum(Node node) {
        double sum = 0;
        double error = 0;
        for (Node arg : node.args) {
            sum += arg.re;
            error += arg.error + ROUNDING * Math.abs(arg.re);
        }
        return node.setReal(sum, error);
    }

    private static boolean realProduct(Node node) {
        double product = node.args[0].re;
        double error = node.args[0].error;
        for (int i = 1; i < node.args.length; i++) {
            Node factor = node.args[i];
            double size = Math.abs(factor.re) + factor.error;
            boolean zero = size == 0 || (product == 0 && error == 0);
            error = zero ? 0 : DoubleEvaluator.orUnderflow(error * size + factor.error * Math.abs(product));
            product *= factor.re;
            error += ROUNDING * Math.abs(product);
        }
        node.re = product;
        node.im = 0;
        node.error = error;
        return Double.isFinite(product);
    }

    private Estimate general(Node node) {
        if (node.term.kind().in(Kind.SPECIAL)) {
            count(SPECIAL_STEPS);
        }
        List<Estimate> args = new ArrayList<>(node.args.length);
        for (Node arg : node.args) {
            args.add(arg.estimate());
        }
        return switch (node.operation) {
            case SUM -> evaluator.sum(args);
            case PRODUCT -> evaluator.product(args);
            case WHOLE_POWER -> evaluator.wholePower(args.get(0), node.exponent);
            case SQRT -> evaluator.sqrt(args.get(0));
            case EXP -> evaluator.exp(args.get(0));
            case POWER -> evaluator.power(args.get(0), args.get(1));
            case LOG, SIN, COS, CALL -> evaluator.applied(node.term, args);
            case WHOLE_TERM -> {
                Estimate piece = node.pieces == null ? null : node.pieces.estimate(variable.re);
                yield piece != null ? piece : new DoubleEvaluator(point(variable.re), 0).value(node.term);
            }
        };
    }
}
