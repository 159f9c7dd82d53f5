package org.primitiva.internal.expr;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Treats the arguments of any head as a list. */
public final class Arguments {
    private Arguments() {}

    /** The items of a list, or else the term alone. */
    public static Term[] items(Term term) {
        return term.kind() == Kind.LIST ? term.args() : new Term[] {term};
    }

    /** The argument at each index in turn, as {@code u[[i, j]]}: 1 is the first, -1 the last, and 0 the head. */
    public static Term part(Term u, Term... indices) {
        Term part = u;
        for (Term index : indices) {
            if (!(index instanceof Rat place) || Math.abs(place.intValue()) > part.size()) {
                throw new Undefined("there is no part " + index);
            }
            int at = place.intValue();
            part = at == 0 ? part.head() : part.arg(at > 0 ? at - 1 : part.size() + at);
        }
        return part;
    }

    /** u without its first argument. */
    public static Term rest(Term u) {
        if (u.size() == 0) {
            throw new Undefined("there is no first part to drop");
        }
        return Terms.call(u.head(), Parts.slice(u.args(), 1, u.size()));
    }

    /** u with the arguments of the others after its own. */
    public static Term join(Term u, Term... others) {
        List<Term> all = new ArrayList<>(List.of(u.args()));
        for (Term other : others) {
            all.addAll(List.of(other.args()));
        }
        return replaced(u, all);
    }

    /** The distinct arguments of u, in canonical order. */
    public static Term union(Term u) {
        List<Term> distinct = new ArrayList<>(new LinkedHashSet<>(List.of(u.args())));
        distinct.sort(Order.CANONICAL);
        return replaced(u, distinct);
    }

    /** The term's head applied to other arguments; an atom stays as it is. */
    public static Term replaced(Term term, List<Term> args) {
        return Parts.isCall(term) ? Terms.call(term.head(), Parts.array(args)) : term;
    }

    /** The operands but for those at the given distinct indices. */
    public static Term[] without(Term[] operands, int... taken) {
        Term[] rest = new Term[operands.length - taken.length];
        int count = 0;
        for (int i = 0; i < operands.length; i++) {
            boolean kept = true;
            for (int index : taken) {
                kept &= index != i;
            }
            if (kept) {
                rest[count++] = operands[i];
            }
        }
        return rest;
    }

    /** What a sequence pattern binds: one argument itself, or any other number of them as a {@code Sequence}. */
    public static Term sequence(Term[] args, int from, int to) {
        return to - from == 1 ? args[from] : Functions.call(Sym.SEQUENCE, Parts.slice(args, from, to));
    }

    /** Whether each argument of a sequence has the head. */
    public static boolean allHave(Term head, Term sequence) {
        for (Term item : sequence.head() == Sym.SEQUENCE ? sequence.args() : new Term[] {sequence}) {
            if (!item.head().equals(head)) {
                return false;
            }
        }
        return true;
    }
}
