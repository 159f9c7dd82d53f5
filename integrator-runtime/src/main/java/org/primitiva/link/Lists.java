package org.primitiva.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import org.primitiva.internal.Builtin;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Order;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;

/** The rule language's functions on lists. As in Wolfram's, they work on the arguments of any head. */
public final class Lists {
    private Lists() {}

    /** The items of a list, or else the term alone. */
    static Term[] items(Term term) {
        return term.kind() == Kind.LIST ? term.args() : new Term[] {term};
    }

    /** Whether u is a list. */
    @Builtin("ListQ")
    public static boolean listQ(Term u) {
        return u.kind() == Kind.LIST;
    }

    /** The number of arguments of u. */
    @Builtin("Length")
    public static Term length(Term u) {
        return Rat.of(u.size());
    }

    /** The argument at each index in turn, as {@code u[[i, j]]}: 1 is the first, -1 the last, and 0 the head. */
    @Builtin("Part")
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

    /** The first argument of u. */
    @Builtin("First")
    public static Term first(Term u) {
        return part(u, Rat.ONE);
    }

    /** The last argument of u. */
    @Builtin("Last")
    public static Term last(Term u) {
        return part(u, Rat.MINUS_ONE);
    }

    /** u without its first argument. */
    @Builtin("Rest")
    public static Term rest(Term u) {
        if (u.size() == 0) {
            throw new Undefined("there is no first part to drop");
        }
        return Terms.call(u.head(), Arrays.copyOfRange(u.args(), 1, u.size()));
    }

    /** u with one more argument at the end. */
    @Builtin("Append")
    public static Term append(Term u, Term item) {
        return join(u, Terms.list(item));
    }

    /** u with one more argument at the start. */
    @Builtin("Prepend")
    public static Term prepend(Term u, Term item) {
        return Control.withArgs(u, List.of(join(Terms.list(item), u).args()));
    }

    /** u with the arguments of the others after its own. */
    @Builtin("Join")
    public static Term join(Term u, Term... others) {
        List<Term> all = new ArrayList<>(List.of(u.args()));
        for (Term other : others) {
            all.addAll(List.of(other.args()));
        }
        return Control.withArgs(u, all);
    }

    /** The distinct arguments of u, in canonical order. */
    @Builtin("Union")
    public static Term union(Term u) {
        List<Term> distinct = new ArrayList<>(new LinkedHashSet<>(List.of(u.args())));
        distinct.sort(Order.CANONICAL);
        return Control.withArgs(u, distinct);
    }

    /** The sum of the arguments of u. */
    @Builtin("Total")
    public static Term total(Term u) {
        return Terms.plus(u.args());
    }

    /** Whether the item is one of the arguments of u. */
    @Builtin("MemberQ")
    public static boolean memberQ(Term u, Term item) {
        return List.of(u.args()).contains(item);
    }
}
