package org.primitiva.internal.integrate.definite;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.list;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.assume.Truth;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.function.Branches;
import org.primitiva.internal.function.PiecewiseFunctions;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** The terms in which a rule states what it makes of a definite integral. */
public final class Results {
    private static final Sym CONDITIONAL = Sym.of("ConditionalExpression");
    private static final Sym DIVERGENT = Sym.of("Divergent");
    private static final Sym APPROXIMATE = Sym.of("Approximately");

    private Results() {}

    /** Whether the term is {@code Int[f, {x, a, b}]}. */
    public static boolean isIntegral(Term term) {
        return term.kind() == Kind.INT
                && term.arg(1).kind() == Kind.LIST
                && term.arg(1).size() == 3;
    }

    public static boolean holdsIntegral(Term term) {
        if (!term.contains(Kind.INT.bit()) || isIntegral(term)) {
            return isIntegral(term);
        }
        for (Term arg : term.args()) {
            if (holdsIntegral(arg)) {
                return true;
            }
        }
        return false;
    }

    public static Term integral(Term integrand, Term range) {
        return call(Kind.INT, integrand, range);
    }

    /** The symbols of an integral that no range binds. */
    public static Set<Term> parameters(Term term) {
        Set<Term> parameters = new LinkedHashSet<>();
        if (isIntegral(term)) {
            Term range = term.arg(1);
            parameters.addAll(parameters(term.arg(0)));
            parameters.remove(range.arg(0));
            parameters.addAll(parameters(list(range.arg(1), range.arg(2))));
        } else if (term.contains(Kind.INT.bit())) {
            for (Term arg : term.args()) {
                parameters.addAll(parameters(arg));
            }
        } else {
            parameters.addAll(Trees.symbols(term));
            parameters.removeAll(List.of(Sym.INFINITY, Sym.TRUE, Sym.FALSE, Sym.of("Integers"), Sym.of("Reals")));
        }
        return parameters;
    }

    public static Term conditional(Term value, Term condition) {
        return condition == Sym.TRUE ? value : Terms.call(CONDITIONAL, value, condition);
    }

    public static boolean isConditional(Term term) {
        return term.size() == 2 && term.head().equals(CONDITIONAL);
    }

    /** Pairs {value, condition}, of which one holds wherever the result is claimed. The last needs no condition. */
    public static Term piecewise(List<Term> pieces) {
        int last = pieces.size() - 1;
        return PiecewiseFunctions.call(
                "Piecewise",
                list(pieces.subList(0, last).toArray(new Term[0])),
                pieces.get(last).arg(0));
    }

    public static boolean isPiecewise(Term term) {
        return term.kind() == Kind.PIECES && Branches.is(term, "Piecewise");
    }

    /** The value of such a formula where no condition holds. */
    public static Term lastPiece(Term piecewise) {
        return piecewise.size() == 2 ? piecewise.arg(1) : Rat.ZERO;
    }

    /** The piece of such a formula that the assumptions select; the formula itself if they do not. */
    static Term chosenPiece(Term formula, Assumptions known) {
        if (!isPiecewise(formula)) {
            return formula;
        }
        for (Term piece : formula.arg(0).args()) {
            Truth truth = known.decide(piece.arg(1));
            if (truth != Truth.NO) {
                return truth == Truth.YES ? piece.arg(0) : formula;
            }
        }
        return lastPiece(formula);
    }

    /** With a place, if one is known, at which the integrand is not integrable. */
    public static Term divergent(Term... place) {
        return Terms.call(DIVERGENT, place);
    }

    public static boolean isDivergent(Term term) {
        return Parts.isCall(term) && term.head().equals(DIVERGENT);
    }

    /** Marks a value that rests on a point placed numerically. */
    public static Term approximately(Term value) {
        return Terms.call(APPROXIMATE, value);
    }

    public static boolean isApproximate(Term term) {
        return term.size() == 1 && term.head().equals(APPROXIMATE);
    }

    /** The result without its conditions, which are added to the list. Those under a Subst or an Int stay. */
    public static Term bare(Term result, List<Term> conditions) {
        if (isConditional(result)) {
            conditions.add(result.arg(1));
            return bare(result.arg(0), conditions);
        }
        boolean opaque = result.size() == 0 || result.kind() == Kind.SUBST || result.kind() == Kind.INT;
        return opaque ? result : Trees.mapArgs(result, arg -> bare(arg, conditions));
    }
}
