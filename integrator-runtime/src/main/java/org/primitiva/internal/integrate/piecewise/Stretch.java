package org.primitiva.internal.integrate.piecewise;

import java.util.function.Predicate;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Branches;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.numeric.Decimals;
import org.primitiva.link.Term;

/** The stretch between two neighbouring breaks, known by a place inside it. No step switches there. */
public record Stretch(Term x, double place, Witness witness) implements Branches.Place {
    /** The term without steps in x, as it is on this stretch. */
    public Term smooth(Term term) {
        return without(step -> true, term);
    }

    /** The same for some of the steps. */
    Term without(Predicate<Term> steps, Term term) {
        if (!term.contains(Kind.STEPS) || term.freeOf(x)) {
            return term;
        }
        return Branches.switches(term) && steps.test(term)
                ? without(steps, Branches.at(term, this))
                : Trees.mapArgs(term, arg -> without(steps, arg));
    }

    @Override
    public int sign(Term real) {
        Term argument = smooth(real);
        double value = valueOf(argument);
        if (argument.freeOf(x)) {
            return witness.sign(argument);
        }
        if (witness.hasParameters(argument)) {
            witness.sign(Parts.constantFactors(argument, x));
        }
        return Math.abs(value) < 1e-9 && witness.isZero(Trees.replace(argument, x, Decimals.exact(place)))
                ? 0
                : (int) Math.signum(value);
    }

    @Override
    public Term floor(Term real) {
        Term argument = smooth(real);
        if (argument.freeOf(x)) {
            return StepSigns.decided(Branches.floorOf(argument));
        }
        sign(argument);
        return Decimals.exact(Math.floor(valueOf(argument)));
    }

    private double valueOf(Term argument) {
        Complex value = witness.value(argument, x, place);
        if (value.im() != 0) {
            throw new Undefined(argument + " decides a step, but is not real");
        }
        return value.re();
    }
}
