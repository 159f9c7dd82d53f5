package org.primitiva.link;

import java.util.List;
import org.primitiva.internal.expr.Arguments;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Builtin.Meaning;

/** The rule language's functions on lists. As in Wolfram's, they work on the arguments of any head. */
public final class Lists {
    private Lists() {}

    /** Whether u is a list. */
    @Builtin(value = "ListQ", meaning = Meaning.LIST)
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
        return Arguments.part(u, indices);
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
        return Arguments.rest(u);
    }

    /** u with one more argument at the end. */
    @Builtin("Append")
    public static Term append(Term u, Term item) {
        return join(u, Terms.list(item));
    }

    /** u with one more argument at the start. */
    @Builtin("Prepend")
    public static Term prepend(Term u, Term item) {
        return Arguments.replaced(u, List.of(join(Terms.list(item), u).args()));
    }

    /** u with the arguments of the others after its own. */
    @Builtin("Join")
    public static Term join(Term u, Term... others) {
        return Arguments.join(u, others);
    }

    /** The distinct arguments of u, in canonical order. */
    @Builtin("Union")
    public static Term union(Term u) {
        return Arguments.union(u);
    }

    /** The sum of the arguments of u. */
    @Builtin(value = "Total", patient = true)
    public static Term total(Term u) {
        return Terms.plus(u.args());
    }

    /** Whether the item is one of the arguments of u. */
    @Builtin(value = "MemberQ", cheap = true, meaning = Meaning.MEMBER)
    public static boolean memberQ(Term u, Term item) {
        return List.of(u.args()).contains(item);
    }
}
