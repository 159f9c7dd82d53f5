package org.primitiva.internal.numeric;

import static org.primitiva.link.Terms.ONE;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.HashMap;
import java.util.Map;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.syntax.Formulas;
import org.primitiva.link.Term;

/**
 * Differentiating a hypergeometric function shifts its parameters. Where it obeys a first-order equation, this writes
 * the shifted function by the original one, whose value then cancels and need not be computed.
 */
final class DifferentialRelations {
    private static final long KINDS = Functions.bits(Kind.HYPERGEOMETRIC_2F1, Kind.APPELL_F1, Kind.EXP_INTEGRAL_E);
    private static final String LOWER_ORDER = "(E^-#2 - (#1 - 1)*ExpIntegralE[#1, #2])/#2";
    private static final String APPELL = "(#4*((1 - #5)^-#2*(1 - #6)^-#3 - AppellF1[#1, #2, #3, #4, #5, #6])"
            + " - #3*#6*AppellF1[#1 + 1, #2, #3 + 1, #4 + 1, #5, #6])/(#2*#5)";

    private DifferentialRelations() {}

    /** A term with the same value as the answer's derivative. */
    static Term apply(Term derivative, Term answer) {
        Map<Term, Term> relations = new HashMap<>();
        try {
            for (Term call : Trees.calls(answer, KINDS)) {
                switch (call.kind()) {
                    case HYPERGEOMETRIC_2F1 -> addGauss(call, relations);
                    case APPELL_F1 -> addAppell(call, relations);
                    default ->
                        add(
                                relations,
                                call,
                                Formulas.at("ExpIntegralE[#1 - 1, #2]", call),
                                Formulas.at(LOWER_ORDER, call));
                }
            }
            return relations.isEmpty() ? derivative : Trees.replace(derivative, relations);
        } catch (Undefined degenerate) {
            return derivative;
        }
    }

    private static void addGauss(Term f, Map<Term, Term> relations) {
        Term c = f.arg(2);
        Term z = f.arg(3);
        for (int i = 0; i < 2; i++) {
            Term a = f.arg(i);
            Term b = f.arg(1 - i);
            Term slope;
            if (isOneMore(c, b)) {
                slope = divide(times(b, subtract(power(subtract(ONE, z), negate(a)), f)), z);
            } else if (a == ONE) {
                Term top = plus(times(subtract(c, ONE), subtract(ONE, f)), times(b, z, f));
                slope = divide(top, times(z, subtract(ONE, z)));
            } else {
                continue;
            }
            add(relations, f, raised(f, 0, 1, 2), divide(times(c, slope), times(a, b)));
            return;
        }
    }

    private static void addAppell(Term f, Map<Term, Term> relations) {
        if (isOneMore(f.arg(3), f.arg(0))) {
            add(relations, f, raised(f, 0, 1, 3), Formulas.at(APPELL, f));
        }
    }

    private static void add(Map<Term, Term> relations, Term original, Term shifted, Term value) {
        if (shifted.head() == original.head()) {
            relations.put(shifted, value);
        }
    }

    private static boolean isOneMore(Term larger, Term smaller) {
        return Probe.isZero(subtract(larger, plus(smaller, ONE)));
    }

    private static Term raised(Term call, int... places) {
        Term[] args = call.args();
        for (int place : places) {
            args[place] = plus(args[place], ONE);
        }
        return Functions.withArgs(call, args);
    }
}
