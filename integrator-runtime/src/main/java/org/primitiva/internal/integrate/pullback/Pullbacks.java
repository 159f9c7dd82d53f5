package org.primitiva.internal.integrate.pullback;

import java.util.function.BinaryOperator;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Analyses;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Finds the change of variable by which a product of powers of polynomials comes from a simpler one. */
public final class Pullbacks {
    private static final BinaryOperator<Term> SEARCH = Pullbacks::search;

    /** The number of branch points of a square root whose integrals are elliptic. */
    private static final int ELLIPTIC = 4;

    private Pullbacks() {}

    /**
     * The list {f, t} such that u is f(t) t', where f is rational and t is a root of a rational function. Failing that,
     * {f, q, n, v, y, b} such that u is f(v) y v', where v is rational and y^n is the polynomial q(v), whose n-th root
     * has b branch points. False if no substitution is found but a power of a linear polynomial.
     */
    @Builtin(value = "Pullback", shapes = "ALGEBRAIC RATIONAL")
    public static Term pullback(Analyses analyses, Term u, Term x) {
        return analyses.of(SEARCH, u, x);
    }

    private static Term search(Term u, Term x) {
        try {
            Differential form = Differential.of(u, x);
            return form == null ? Terms.FALSE : best(form);
        } catch (Undefined tooLargeOrUnlucky) {
            return Terms.FALSE;
        }
    }

    /**
     * The shortest result that leaves two branch points; or else the first that leaves the fewest, and for a rational
     * function the last. Beyond twice the degree of the first with two, substitutions only multiply the answer's angles.
     */
    private static Term best(Differential form) {
        FibreSearch search = new FibreSearch(form);
        boolean rational = form.index == 1;
        // Without a pole nothing is elementary, and a descent helps only where the curve is not elliptic already.
        int most = rational || search.branchPoints() > (search.hasPole() ? 2 : ELLIPTIC) ? search.prepare() : 0;
        int fewest = search.branchPoints() > ELLIPTIC ? search.branchPoints() : 0;
        Descent simplest = null;
        Term shortest = Terms.FALSE;
        for (int degree = 2; degree <= most; degree++) {
            for (FibreSearch.Quotient quotient : search.ofDegree(degree)) {
                Descent descent = quotient.branchPointsOfPower() >= 0
                        ? null
                        : withPoleAtInfinity(form, quotient.top(), quotient.bottom());
                int left = descent == null ? quotient.branchPointsOfPower() : descent.branchPoints();
                if (rational || left > 2) {
                    if (rational || left < fewest) {
                        simplest = descent;
                        fewest = left;
                    }
                } else if (descent == null) {
                    return shortest;
                } else {
                    Term inRoot = descent.inRoot();
                    Term result = inRoot != null ? inRoot : descent.inFunction();
                    shortest = shortest == Terms.FALSE || cost(result) < cost(shortest) ? result : shortest;
                    most = Math.min(most, 2 * degree);
                }
            }
        }
        return shortest == Terms.FALSE && simplest != null ? simplest.inFunction() : shortest;
    }

    /** A measure of the answer's length, in which the new variable and the root stand several times. */
    private static long cost(Term result) {
        return result.size() == 2
                ? result.arg(0).leafCount() + 2L * result.arg(1).leafCount()
                : result.leafCount() + result.arg(3).leafCount() + result.arg(4).leafCount();
    }

    /** Of the linear-fractional functions of top/bottom, takes one that has a pole at infinity and few terms. */
    private static Descent withPoleAtInfinity(Differential form, UniPoly top, UniPoly bottom) {
        if (top.degree() < bottom.degree()) {
            return withPoleAtInfinity(form, bottom, top);
        }
        UniPoly below = (top.degree() > bottom.degree() ? bottom : bottom.remainder(top)).primitive();
        int lowest = below.order();
        UniPoly above = top.subtract(below.multiply(top.coefficient(lowest).divide(below.coefficient(lowest))));
        return new Descent(form, (terms(above) < terms(top) ? above : top).primitive(), below);
    }

    private static int terms(UniPoly poly) {
        int count = 0;
        for (int i = 0; i <= poly.degree(); i++) {
            count += poly.coefficient(i).isZero() ? 0 : 1;
        }
        return count;
    }
}
