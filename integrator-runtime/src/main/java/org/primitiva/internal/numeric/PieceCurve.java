package org.primitiva.internal.numeric;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Branches;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.link.Term;

/** A function made of pieces, as part of a {@link Curve}. It keeps its formula while the signs that chose it last. */
final class PieceCurve implements Branches.Place {
    private record Choice(Curve real, int sign) {}

    private final Term call;
    private final Term x;
    private final Map<Term, Complex> parameters;
    private final Map<Term, Curve> curves = new HashMap<>();
    private final List<Choice> choices = new ArrayList<>();
    private @Nullable Curve formula;
    private double place;

    /** The call is one that {@link Branches#switches}. */
    PieceCurve(Term call, Term x, Map<Term, Complex> parameters) {
        this.call = call;
        this.x = x;
        this.parameters = parameters;
    }

    /** Null where there is no value, or an argument is not real. */
    @Nullable
    Estimate estimate(double at) {
        place = at;
        try {
            Curve chosen = formula;
            if (chosen == null || !choicesLast()) {
                formula = null;
                choices.clear();
                if (PieceValues.roundsEachPart(call)) {
                    sign(call.arg(0));
                }
                chosen = curve(Branches.at(call, this));
                formula = chosen;
            }
            return chosen.estimate(at);
        } catch (Undefined notReal) {
            return null;
        }
    }

    private boolean choicesLast() {
        for (Choice choice : choices) {
            if (signOf(choice.real) != choice.sign) {
                return false;
            }
        }
        return true;
    }

    private Curve curve(Term term) {
        Curve curve = curves.get(term);
        if (curve == null) {
            curve = new Curve(term, x, parameters);
            curves.put(term, curve);
        }
        return curve;
    }

    private int signOf(Curve real) {
        Complex value = real.rough(place);
        if (value.im() != 0) {
            throw new Undefined("the argument of a step is not real");
        }
        return (int) Math.signum(value.re());
    }

    @Override
    public int sign(Term real) {
        Choice choice = new Choice(curve(real), signOf(curve(real)));
        choices.add(choice);
        return choice.sign;
    }

    @Override
    public Term floor(Term real) {
        return Branches.floorOf(real);
    }
}
