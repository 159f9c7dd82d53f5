package org.primitiva.compiler.internal.formulas;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.code.Lowering;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.integrate.definite.Results;
import org.primitiva.link.Term;

/** A closed form, and where it holds among the arguments that the definition allows. */
record Case(Term condition, Term value) {
    /** One case for each formula of a Piecewise. The first whose condition holds applies. */
    List<Case> pieces() {
        List<Case> pieces = new ArrayList<>();
        if (Results.isPiecewise(value)) {
            for (Term piece : value.arg(0).args()) {
                if (Lowering.of(piece.arg(1)) == null) {
                    return List.of(this);
                }
                pieces.add(new Case(piece.arg(1), piece.arg(0)));
            }
        }
        pieces.add(new Case(Sym.TRUE, pieces.isEmpty() ? value : Results.lastPiece(value)));
        return pieces;
    }

    /** Whether its value needs more than {@link Math}. */
    boolean needsRuntime() {
        return Lowering.of(value) == null;
    }

    Term region(Formula formula) {
        return Conditions.and(formula.given(), condition);
    }
}
