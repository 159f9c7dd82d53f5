package org.primitiva.internal.numeric;

import java.util.List;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Branches;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.function.PiecewiseFunctions;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Evaluates a function that is made of pieces. Only the piece that applies is evaluated. */
final class PieceValues<T> implements Branches.Place {
    private static final List<String> ROUNDINGS = List.of("Round", "IntegerPart", "FractionalPart");
    private static final double NOISE = 1e-13;

    private final Evaluator<T> evaluator;

    PieceValues(Evaluator<T> evaluator) {
        this.evaluator = evaluator;
    }

    /** Whether the function acts on the real and the imaginary part of its argument in turn. */
    static boolean roundsEachPart(Term call) {
        return ROUNDINGS.contains(Branches.nameOf(call));
    }

    T value(Term call) {
        if (!Branches.switches(call)) {
            return evaluator.special(Declarations.of(call), evaluator.values(call));
        }
        Term z = call.arg(0);
        if (roundsEachPart(call) && !isReal(evaluator.rounded(evaluator.value(z)))) {
            Term re = Functions.withArg(call, 0, PiecewiseFunctions.call("Re", z));
            Term im = Functions.withArg(call, 0, PiecewiseFunctions.call("Im", z));
            return evaluator.value(Terms.plus(re, Terms.times(Cx.I, im)));
        }
        return evaluator.value(Branches.at(call, this));
    }

    @Override
    public int sign(Term real) {
        T value = evaluator.value(real);
        if (evaluator.isZero(value)) {
            return 0;
        }
        Complex rounded = evaluator.rounded(value);
        if (!isReal(rounded)) {
            throw new Undefined(real + " is not real");
        }
        // A value too small for doubles keeps its sign bit.
        return (int) Math.copySign(1, rounded.re());
    }

    @Override
    public Term floor(Term real) {
        return Branches.floorOf(real);
    }

    private static boolean isReal(Complex value) {
        return Math.abs(value.im()) <= NOISE * Math.abs(value.re());
    }
}
