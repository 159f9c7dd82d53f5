package org.primitiva.internal.chart;

import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;

/** Writes an integrand as f(t) dt for any function f, where no sign of the chart's companion is left over. */
final class PlainSubstitution {
    private final Curve curve;

    private PlainSubstitution(Curve curve) {
        this.curve = curve;
    }

    /** The function f, with x for t. Throws {@link Undefined} if there is none in sight. */
    static Term of(Term integrand, Chart chart) {
        Curve curve = new Curve(chart, integrand);
        return new PlainSubstitution(curve).product(integrand, curve.one().times(curve.slope(), -1));
    }

    private Term product(Term term, Monomial factor) {
        Monomial rational = factor;
        List<Term> factors = new ArrayList<>();
        for (Term part : Parts.factors(term)) {
            if (part.freeOf(curve.chart.x)) {
                factors.add(part);
            } else if (Parity.ofRational(part, curve.chart).isPure()) {
                rational = rational.times(curve.of(part), 1);
            } else {
                Term[] args = part.args();
                for (int i = 0; i < args.length; i++) {
                    args[i] = product(args[i], curve.one());
                }
                factors.add(Functions.withArgs(part, args));
            }
        }
        Monomial value = curve.normal(rational);
        if (value.ys != 0) {
            throw new Undefined("the companion is left over");
        }
        Term x = curve.chart.x;
        factors.add(value.polynomial().toFactoredTerm(x));
        for (int i = 0; i < curve.places.size(); i++) {
            factors.add(power(curve.places.get(i).toTerm(x), Rat.of(value.powers[i])));
        }
        return times(factors);
    }
}
