package org.primitiva.internal.integrate.risch;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.Map;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * The algebraic generators of a {@link Tower}. With r^2 = b every function is p + q r, where p and q are free of r, and
 * two functions in that form can be compared as if r were independent.
 */
record SquareRoots(Map<Term, Term> radicands) {
    static final SquareRoots NONE = new SquareRoots(Map.of());

    /** p + q r. */
    private record Pair(Term p, Term q) {
        Pair multiply(Pair other, Term square) {
            return new Pair(
                    plus(times(p, other.p), times(q, other.q, square)), plus(times(p, other.q), times(q, other.p)));
        }
    }

    boolean has(Term variable) {
        return radicands.containsKey(variable);
    }

    /** The same rational function, of the first degree in each root. */
    Term reduced(Term rational) {
        Term result = rational;
        for (Map.Entry<Term, Term> root : radicands.entrySet()) {
            Pair pair = split(result, root.getKey(), root.getValue());
            result = plus(pair.p, times(pair.q, root.getKey()));
        }
        return result;
    }

    private static Pair split(Term u, Term r, Term square) {
        Deadline.check();
        if (u.freeOf(r) || u.equals(r)) {
            return u.equals(r) ? new Pair(Rat.ZERO, Rat.ONE) : new Pair(u, Rat.ZERO);
        }
        if (u.isPower()) {
            return raised(split(u.base(), r, square), ((Rat) u.exponent()).intValue(), square);
        }
        Pair all = split(u.arg(0), r, square);
        for (int i = 1; i < u.size(); i++) {
            Pair next = split(u.arg(i), r, square);
            all = u.isPlus() ? new Pair(plus(all.p, next.p), plus(all.q, next.q)) : all.multiply(next, square);
        }
        return all;
    }

    private static Pair raised(Pair base, int exponent, Term square) {
        if (exponent < 0) {
            Term norm = Quotients.together(subtract(power(base.p, Rat.TWO), times(power(base.q, Rat.TWO), square)));
            Pair conjugate = raised(new Pair(base.p, negate(base.q)), -exponent, square);
            Term divisor = power(norm, Rat.of(-exponent));
            return new Pair(divide(conjugate.p, divisor), divide(conjugate.q, divisor));
        }
        Pair half = exponent > 1 ? raised(base, exponent / 2, square) : new Pair(Rat.ONE, Rat.ZERO);
        Pair even = half.multiply(half, square);
        return exponent % 2 == 0 ? even : even.multiply(base, square);
    }
}
