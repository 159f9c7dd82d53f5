package org.primitiva.internal.integrate.trigonometric;

import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Writes an integrand as f(t) dt for any function f, where no sign of the coordinate's companion is left over. */
public final class PlainSubstitution {

    private PlainSubstitution() {}

    /** The function f, in x, such that u dx is f dt, for any kind of u; False if none is in sight. */
    @Builtin("TrigSubstitute")
    public static Term trigSubstitute(Term u, Term t, Term x) {
        try {
            Conic conic = new Conic(new TrigCoordinate(t, x), u);
            return product(conic, u, conic.one().times(conic.slope(), -1));
        } catch (Undefined none) {
            return Terms.FALSE;
        }
    }

    private static Term product(Conic conic, Term term, ConicElement factor) {
        ConicElement rational = factor;
        List<Term> factors = new ArrayList<>();
        for (Term part : Parts.factors(term)) {
            if (part.freeOf(conic.coordinate.x)) {
                factors.add(part);
            } else if (Parity.ofRational(part, conic.coordinate).isPure()) {
                rational = rational.times(conic.of(part), 1);
            } else {
                Term[] args = part.args();
                for (int i = 0; i < args.length; i++) {
                    args[i] = product(conic, args[i], conic.one());
                }
                factors.add(Functions.withArgs(part, args));
            }
        }
        ConicElement value = conic.normal(rational);
        if (value.ys != 0) {
            throw new Undefined("the companion is left over");
        }
        Term x = conic.coordinate.x;
        factors.add(value.polynomial().toFactoredTerm(x));
        for (int i = 0; i < conic.places.size(); i++) {
            factors.add(power(conic.places.get(i).toTerm(x), Rat.of(value.powers[i])));
        }
        return times(factors);
    }
}
