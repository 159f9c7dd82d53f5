package org.primitiva.internal.integrate.trigonometric;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * Writes an integrand as a piecewise constant times an algebraic function of t, and turns an antiderivative of that
 * function back. The constant is the integrand's radicals over the function's; in most terms of an answer the latter
 * cancel.
 */
public final class AlgebraicSubstitution {
    private final Conic conic;
    private final Term x;
    private final ConicElement differential;
    /** The integrand's radicals, with the whole powers that give them the orders of {@link #radicals}. */
    private ConicElement own;

    private final List<Term> radicals = new ArrayList<>();
    private final List<Term> rational = new ArrayList<>();

    AlgebraicSubstitution(Term integrand, TrigCoordinate coordinate) {
        conic = new Conic(coordinate, integrand);
        x = coordinate.x;
        differential = conic.differential(integrand);
        own = differential.bare();
        boolean joined = conic.lastOfSquare == 2 && joinsSquare();
        for (int i = 0; i < conic.places.size(); i++) {
            Term order = conic.order(differential, i);
            boolean whole = order instanceof Rat number && number.isInt();
            if (whole) {
                own = own.shifted(i, -((Rat) order).intValue());
            }
            UniPoly place = joined && i == 1 ? conic.squarePlaces() : conic.places.get(i);
            if (order != Rat.ZERO && !(joined && i == 2)) {
                (whole ? rational : radicals).add(power(place.toTerm(x), order));
            }
        }
    }

    /** The places of y^2 stay apart next to the root of another linear, where they are two of several linears. */
    private boolean joinsSquare() {
        Term order = conic.order(differential, 1);
        for (int i = 3; i < conic.places.size() && !(order instanceof Rat number && number.isInteger()); i++) {
            if (conic.places.get(i).degree() == 1
                    && !(conic.order(differential, i) instanceof Rat other && other.isInteger())) {
                return false;
            }
        }
        return order.equals(conic.order(differential, 2));
    }

    /** The radicands that are places in other words, as 1 + Cos^2 is 2 - Sin^2. */
    private Map<Term, Term> ownRadicands(TrigSpelling spelling) {
        Map<Term, Term> radicands = new HashMap<>();
        for (int i = 0; i < conic.bases.size(); i++) {
            ConicElement value = conic.values.get(i);
            if (own.exponents[i] != Rat.ZERO
                    && value.constant.isRational()
                    && value.constant.coefficient().isOne()
                    && !value.hasRadical()) {
                Term written = spelling.variablePart(value);
                if (written.isPlus() && !written.equals(conic.bases.get(i))) {
                    radicands.put(written, conic.bases.get(i));
                }
            }
        }
        return radicands;
    }

    Term turnedBack(Term antiderivative) {
        TrigSpelling spelling = new TrigSpelling(conic);
        ConicElement front = own.times(differential.constant.multiply(differential.rest.content()));
        Term algebraicRadicals = times(radicals);
        Map<Term, Term> back = ownRadicands(spelling);
        List<Term> terms = new ArrayList<>();
        for (Term term : Parts.terms(antiderivative)) {
            Deadline.check();
            ConicElement value = front;
            List<Term> others = new ArrayList<>();
            for (Term factor : Parts.factors(divide(term, algebraicRadicals))) {
                Term written = Derivative.substitute(factor, x, conic.coordinate.variable);
                if (!factor.freeOf(x)
                        && UniPoly.isRational(factor, x)
                        && (factor.isPower() || factor.leafCount() < 8)) {
                    value = value.times(conic.of(written), 1);
                } else {
                    others.add(back.isEmpty() ? written : Trees.replace(written, back));
                }
            }
            terms.add(times(spelling.of(value), times(others)));
        }
        return plus(terms);
    }

    /** An algebraic function f, in x, such that u dx is a piecewise constant times f dt. */
    @Builtin("TrigToAlgebraic")
    public static Term trigToAlgebraic(Term u, Term t, Term x) {
        AlgebraicSubstitution form = new AlgebraicSubstitution(u, new TrigCoordinate(t, x));
        return times(
                times(form.radicals),
                times(form.rational),
                form.differential.rest.primitive().toTerm(x));
    }

    /** The antiderivative of u, given one of TrigToAlgebraic[u, t, x]. */
    @Builtin("TrigFromAlgebraic")
    public static Term trigFromAlgebraic(Term antiderivative, Term u, Term t, Term x) {
        return new AlgebraicSubstitution(u, new TrigCoordinate(t, x)).turnedBack(antiderivative);
    }
}
