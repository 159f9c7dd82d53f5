package org.primitiva.internal.calculus;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.syntax.Formulas;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Wolfram's {@code Zeta[s, a]}, the sum of {@code ((k + a)^2)^(-s/2)}. Its declared derivative and its rule are those of
 * Hurwitz's function, which it is only where {@code Re[a] > 0}.
 */
public final class GeneralizedZeta {
    /** The terms left of zero count with the other sign. */
    private static final String SLOPE = "#1*(Zeta[#1 + 1, #2] - 2*Zeta[#1 + 1, #2 + Max[0, Ceiling[-Re[#2]]]])";

    private GeneralizedZeta() {}

    /** The second arguments that hold x. Calculus on the term needs their real parts to be positive. */
    public static List<Term> arguments(Term term, Term x) {
        List<Term> arguments = new ArrayList<>();
        for (Term call : Trees.calls(term, Kind.ZETA.bit())) {
            if (call.size() == 2 && !call.arg(1).freeOf(x) && !arguments.contains(call.arg(1))) {
                arguments.add(call.arg(1));
            }
        }
        return arguments;
    }

    /** The derivative that holds in the whole plane. */
    public static Term derivative(Term term, Term x) {
        if (arguments(term, x).isEmpty()) {
            return Derivative.of(term, x);
        }
        Term here = Sym.of("point of contact");
        return Trees.replace(Derivative.of(withTangents(term, x, here), x), here, x);
    }

    private static Term withTangents(Term term, Term x, Term here) {
        Term inner = Trees.mapArgs(term, arg -> arg.contains(Kind.ZETA.bit()) ? withTangents(arg, x, here) : arg);
        if (term.kind() != Kind.ZETA || term.size() != 2 || !term.arg(0).freeOf(x)) {
            return inner;
        }
        Term z = Trees.replace(term.arg(1), x, here);
        Term slope = Trees.replace(Formulas.body(SLOPE), Map.of(Trees.slot(1), term.arg(0), Trees.slot(2), z));
        return Terms.plus(
                Functions.call(Kind.ZETA, term.arg(0), z), Terms.times(slope, Terms.subtract(inner.arg(1), z)));
    }
}
