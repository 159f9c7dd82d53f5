package org.primitiva.internal.calculus;

import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.function.Branches;
import org.primitiva.internal.function.PiecewiseFunctions;
import org.primitiva.link.Term;

/** The derivatives along the real line that the chain rule cannot give. They hold between the breaks. */
final class PieceDerivatives {
    private PieceDerivatives() {}

    /** Null if the call has declared partial derivatives. */
    static @Nullable Term of(Term call, UnaryOperator<Term> derive) {
        return switch (Branches.nameOf(call)) {
            case "Re", "Im" -> Trees.mapArgs(call, derive);
            case "Boole" -> Rat.ZERO;
            case "Piecewise" ->
                Functions.withArgs(call, new Term[] {
                    Trees.mapArgs(call.arg(0), item -> list(derive.apply(item.arg(0)), item.arg(1))),
                    derive.apply(call.arg(1))
                });
            case "Max", "Min" -> ofExtreme(call, derive);
            default -> null;
        };
    }

    private static Term ofExtreme(Term call, UnaryOperator<Term> derive) {
        Term first = call.arg(0);
        Term rest = Functions.withArgs(call, Arrays.copyOfRange(call.args(), 1, call.size()));
        Term lead = Branches.is(call, "Max") ? subtract(rest, first) : subtract(first, rest);
        Term slope = derive.apply(first);
        return plus(slope, times(PiecewiseFunctions.call("UnitStep", lead), subtract(derive.apply(rest), slope)));
    }
}
