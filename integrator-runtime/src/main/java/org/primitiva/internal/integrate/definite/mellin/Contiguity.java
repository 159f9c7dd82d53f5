package org.primitiva.internal.integrate.definite.mellin;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.reciprocal;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.algebra.field.Roots;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.algebra.field.ZeroTest;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Arithmetic;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.simplify.Shortener;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;

/** Relates hypergeometric series whose parameters differ by integers. Theta is the operator {@code z*D[#, z]}. */
public final class Contiguity {
    private static final int MAX_STEPS = 16;
    private static final int MAX_DEGREE = 1000;
    private static final Sym Z = Sym.of("z$");

    private final List<Term> upper;
    private final List<Term> lower;

    /** The equation of the series that the walk starts from, as a polynomial in theta. */
    private final List<Term> equation;

    /** The series that has been reached, as an operator on the first one. */
    private List<Term> operator = List.of(Rat.ONE);

    private Contiguity(Term upper, Term lower) {
        this.upper = new ArrayList<>(List.of(upper.args()));
        this.lower = new ArrayList<>(List.of(lower.args()));
        this.equation = equation();
    }

    /**
     * The series as a list of {factor, upper, lower, z}, in which no upper parameter exceeds a lower one by a whole number.
     * A polynomial is summed into its factor, and has 0 for z.
     */
    @Builtin("IrreducibleSeries")
    public static Term cancelled(Term upper, Term lower, Term z) {
        List<Term> parts = new ArrayList<>();
        cancel(Rat.ONE, shifted(List.of(upper.args()), 0), shifted(List.of(lower.args()), 0), z, parts);
        return list(parts);
    }

    private static void cancel(Term factor, List<Term> upper, List<Term> lower, Term z, List<Term> parts) {
        Deadline.check();
        int degree = z == Rat.ZERO ? 0 : Integer.MAX_VALUE;
        for (Term a : upper) {
            Integer n = Exponents.whole(a);
            degree = n != null && n <= 0 ? Math.min(degree, -n) : degree;
        }
        if (degree <= MAX_DEGREE) {
            List<Term> terms = new ArrayList<>(List.of(Rat.ONE));
            for (int n = 1; n <= degree; n++) {
                terms.add(divide(term(upper, lower, z, n), Arithmetic.pochhammer(Rat.ONE, Rat.of(n))));
            }
            parts.add(list(times(factor, plus(terms)), list(), list(), Rat.ZERO));
            return;
        }
        if (lower.stream().anyMatch(Exponents::isPoleOfGamma)) {
            throw new Undefined("a series divides by zero");
        }
        for (int gap = 0; gap <= MAX_STEPS; gap++) {
            for (Term a : upper) {
                for (Term b : lower) {
                    if (Integer.valueOf(gap).equals(Exponents.gap(a, b))) {
                        List<Term> top = without(upper, a);
                        List<Term> bottom = without(lower, b);
                        for (int j = 0; j <= gap; j++) {
                            Term weight = divide(
                                    Arithmetic.binomial(Rat.of(gap), Rat.of(j)), Arithmetic.pochhammer(b, Rat.of(j)));
                            cancel(
                                    times(factor, weight, term(top, bottom, z, j)),
                                    shifted(top, j),
                                    shifted(bottom, j),
                                    z,
                                    parts);
                        }
                        return;
                    }
                }
            }
        }
        parts.add(list(factor, list(upper), list(lower), z));
    }

    private static Term term(List<Term> upper, List<Term> lower, Term z, int n) {
        List<Term> factors = new ArrayList<>(List.of(power(z, Rat.of(n))));
        upper.forEach(a -> factors.add(Arithmetic.pochhammer(a, Rat.of(n))));
        lower.forEach(b -> factors.add(reciprocal(Arithmetic.pochhammer(b, Rat.of(n)))));
        return times(factors);
    }

    private static List<Term> without(List<Term> items, Term item) {
        List<Term> rest = new ArrayList<>(items);
        rest.remove(item);
        return rest;
    }

    private static List<Term> shifted(List<Term> items, int by) {
        return items.stream().map(item -> Expansion.all(plus(item, Rat.of(by)))).collect(Portable.toList());
    }

    /** Whether, in some order, the two lists differ by small integers. */
    @Builtin("ContiguousQ")
    public static boolean areContiguous(Term first, Term second) {
        return aligned(List.of(first.args()), second) != null;
    }

    private static @Nullable List<Term> aligned(List<Term> wanted, Term known) {
        List<Term> left = new ArrayList<>(wanted);
        List<Term> order = new ArrayList<>();
        for (Term parameter : known.args()) {
            Term nearest = null;
            int least = MAX_STEPS;
            for (Term candidate : left) {
                Integer gap = Exponents.gap(candidate, parameter);
                if (gap != null && Math.abs(gap) < least) {
                    least = Math.abs(gap);
                    nearest = candidate;
                }
            }
            if (nearest == null) {
                return null;
            }
            left.remove(nearest);
            order.add(nearest);
        }
        return left.isEmpty() ? order : null;
    }

    /**
     * The series at z, from a known one given as {upper, lower, a + c*t^m, value in t}. False if every way between them divides
     * by zero.
     */
    @Builtin("FromContiguous")
    public static Term from(Term upper, Term lower, Term z, Term known, Term t) {
        List<Term> top = aligned(List.of(upper.args()), known.arg(0));
        List<Term> bottom = aligned(List.of(lower.args()), known.arg(1));
        Contiguity walk = new Contiguity(known.arg(0), known.arg(1));
        if (top == null || bottom == null || !walk.reach(top, bottom)) {
            return Sym.FALSE;
        }
        Term argument = known.arg(2);
        Term rate = divide(argument, Derivative.of(argument, t));
        List<Term> terms = new ArrayList<>();
        Term derivative = known.arg(3);
        for (Term coefficient : walk.operator) {
            terms.add(times(Trees.replace(coefficient, Z, argument), derivative));
            derivative = times(rate, Derivative.of(derivative, t));
        }
        Term value = plus(terms);
        if (terms.size() > 1) {
            value = Simplifier.shorter(Shortener.exactly(value, t), Quotients.together(value));
        }
        return Trees.replace(value, t, place(z, argument, top.size() <= bottom.size() + 1, t));
    }

    /** The t at which the argument is z. A convergent series in t^2 takes either root, and otherwise the principal one is meant. */
    private static Term place(Term z, Term argument, boolean convergent, Term t) {
        Term monomial = Parts.variableTerms(argument, t);
        Rat m = Arithmetic.rational(Parts.variableFactors(monomial, t).exponent());
        Term raised = divide(subtract(z, Parts.constantTerms(argument, t)), Parts.constantFactors(monomial, t));
        if (convergent && m.equals(Rat.TWO) && !argument.isPlus()) {
            return Roots.simplest(raised, 2);
        }
        return power(power(raised, Rat.of(m.signum())), m.abs().reciprocal());
    }

    private boolean reach(List<Term> top, List<Term> bottom) {
        boolean moved = true;
        while (moved) {
            moved = false;
            for (int i = 0; i < bottom.size(); i++) {
                moved |= step(lower, i, bottom.get(i), -1);
            }
            for (int i = 0; i < top.size(); i++) {
                moved |= step(upper, i, top.get(i), 1);
            }
        }
        return shifted(upper, 0).equals(shifted(top, 0)) && shifted(lower, 0).equals(shifted(bottom, 0));
    }

    /**
     * {@code (theta + k)/k} raises an upper parameter k, and lowers a lower parameter k + 1. The other way, the equation of the
     * series to be reached is divided by {@code theta + k}.
     */
    private boolean step(List<Term> parameters, int index, Term goal, int easy) {
        Deadline.check();
        Term from = parameters.get(index);
        Integer gap = Exponents.gap(goal, from);
        if (gap == null || gap == 0) {
            return false;
        }
        int direction = Integer.signum(gap);
        Term k = Expansion.all(direction > 0 ? from : subtract(from, Rat.ONE));
        if (k == Rat.ZERO) {
            return false;
        }
        parameters.set(index, plus(from, Rat.of(direction)));
        if (direction == easy) {
            apply(List.of(Rat.ONE, reciprocal(k)));
            return true;
        }
        List<Term> quotient = new ArrayList<>(equation());
        for (int i = quotient.size() - 2; i >= 0; i--) {
            quotient.set(i, Expansion.all(subtract(quotient.get(i), times(k, quotient.get(i + 1)))));
        }
        Term remainder = quotient.remove(0);
        if (ZeroTest.isZero(remainder)) {
            parameters.set(index, from);
            return false;
        }
        apply(quotient.stream().map(c -> negate(divide(times(k, c), remainder))).collect(Portable.toList()));
        return true;
    }

    private List<Term> equation() {
        List<Term> left = List.of(Rat.ZERO, Rat.ONE);
        for (Term b : lower) {
            left = timesLinear(left, subtract(b, Rat.ONE));
        }
        List<Term> right = List.of(Rat.ONE);
        for (Term a : upper) {
            right = timesLinear(right, a);
        }
        return added(left, negate(Z), right);
    }

    private static List<Term> timesLinear(List<Term> polynomial, Term k) {
        return added(raised(polynomial), k, polynomial);
    }

    private static List<Term> raised(List<Term> polynomial) {
        List<Term> raised = new ArrayList<>(polynomial);
        raised.add(0, Rat.ZERO);
        return raised;
    }

    private static List<Term> added(List<Term> first, Term factor, List<Term> second) {
        List<Term> sum = new ArrayList<>(first);
        for (int i = 0; i < second.size(); i++) {
            if (i == sum.size()) {
                sum.add(Rat.ZERO);
            }
            sum.set(i, plus(sum.get(i), times(factor, second.get(i))));
        }
        return sum;
    }

    private void apply(List<Term> polynomial) {
        List<Term> result = List.of();
        List<Term> applied = operator;
        for (int j = 0; j < polynomial.size(); j++) {
            applied = j == 0 ? applied : theta(applied);
            result = added(result, polynomial.get(j), applied);
        }
        operator = result.stream().map(Quotients::together).collect(Portable.toList());
    }

    private List<Term> theta(List<Term> current) {
        List<Term> next = added(
                raised(current),
                Z,
                current.stream().map(c -> Derivative.of(c, Z)).collect(Portable.toList()));
        int order = equation.size() - 1;
        return next.size() <= order
                ? next
                : added(next, negate(divide(next.get(order), equation.get(order))), equation)
                        .subList(0, order);
    }
}
