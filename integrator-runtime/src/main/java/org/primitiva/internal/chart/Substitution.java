package org.primitiva.internal.chart;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.Deadline;
import org.primitiva.internal.algebra.UniPoly;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;

/**
 * Writes an integrand as a piecewise constant times an algebraic function of t, and turns an antiderivative of that
 * function back. The constant is the integrand's radicals over the function's; in most terms of an answer the latter
 * cancel.
 */
final class Substitution {
    private final Curve curve;
    private final Term x;
    private final Monomial differential;
    /** The integrand's radicals, with the whole powers that give them the orders of {@link #radicals}. */
    private Monomial own;

    private final List<Term> radicals = new ArrayList<>();
    private final List<Term> rational = new ArrayList<>();

    Substitution(Term integrand, Chart chart) {
        curve = new Curve(chart, integrand);
        x = chart.x;
        differential = curve.differential(integrand);
        own = differential.bare();
        boolean joined = curve.lastOfSquare == 2 && joinsSquare();
        for (int i = 0; i < curve.places.size(); i++) {
            Term order = curve.order(differential, i);
            boolean whole = order instanceof Rat number && number.isInt();
            if (whole) {
                own = own.shifted(i, -((Rat) order).intValue());
            }
            UniPoly place = joined && i == 1 ? curve.squarePlaces() : curve.places.get(i);
            if (order != Rat.ZERO && !(joined && i == 2)) {
                (whole ? rational : radicals).add(power(place.toTerm(x), order));
            }
        }
    }

    /** The places of y^2 stay apart next to the root of another linear, where they are two of several linears. */
    private boolean joinsSquare() {
        Term order = curve.order(differential, 1);
        for (int i = 3; i < curve.places.size() && !(order instanceof Rat number && number.isInteger()); i++) {
            if (curve.places.get(i).degree() == 1
                    && !(curve.order(differential, i) instanceof Rat other && other.isInteger())) {
                return false;
            }
        }
        return order.equals(curve.order(differential, 2));
    }

    /** The algebraic function, with x for t. */
    Term algebraic() {
        UniPoly primitive = differential.rest.primitive();
        return times(times(radicals), times(rational), primitive.toTerm(x));
    }

    /** The radicands that are places in other words, as 1 + Cos^2 is 2 - Sin^2. */
    private Map<Term, Term> ownRadicands(Spelling spelling) {
        Map<Term, Term> radicands = new HashMap<>();
        for (int i = 0; i < curve.bases.size(); i++) {
            Monomial value = curve.values.get(i);
            if (own.exponents[i] != Rat.ZERO
                    && value.constant.isRational()
                    && value.constant.coefficient().isOne()
                    && !value.hasRadical()) {
                Term written = spelling.variablePart(value);
                if (written.isPlus() && !written.equals(curve.bases.get(i))) {
                    radicands.put(written, curve.bases.get(i));
                }
            }
        }
        return radicands;
    }

    Term turnedBack(Term antiderivative) {
        Spelling spelling = new Spelling(curve);
        Monomial front = own.times(differential.constant.multiply(differential.rest.content()));
        Term algebraicRadicals = times(radicals);
        Map<Term, Term> back = ownRadicands(spelling);
        List<Term> terms = new ArrayList<>();
        for (Term term : Parts.terms(antiderivative)) {
            Deadline.check();
            Monomial value = front;
            List<Term> others = new ArrayList<>();
            for (Term factor : Parts.factors(divide(term, algebraicRadicals))) {
                Term written = Derivative.substitute(factor, x, curve.chart.variable);
                if (!factor.freeOf(x)
                        && UniPoly.isRational(factor, x)
                        && (factor.isPower() || factor.leafCount() < 8)) {
                    value = value.times(curve.of(written), 1);
                } else {
                    others.add(back.isEmpty() ? written : Trees.replace(written, back));
                }
            }
            terms.add(times(spelling.of(value), times(others)));
        }
        return plus(terms);
    }
}
