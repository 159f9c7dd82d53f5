package org.primitiva.link.wolfram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.primitiva.internal.expr.Arguments;
import org.primitiva.internal.expr.Arithmetic;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Order;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Wolfram's functions on the arguments of any head. */
public final class ListFunctions {
    private ListFunctions() {}

    /** The call, with no helper or utility run on it. */
    @Builtin(value = "construct", patient = true)
    public static Term construct(Term head, Term... args) {
        return Terms.call(head, args);
    }

    @Builtin("Take")
    public static Term take(Term u, Term places) {
        List<Term> items = items(u);
        List<Term> taken = new ArrayList<>();
        for (int index : indices(places, u.size())) {
            taken.add(items.get(index));
        }
        return Arguments.replaced(u, taken);
    }

    @Builtin("Drop")
    public static Term drop(Term u, Term places) {
        Term[] rest = Arguments.without(items(u).toArray(new Term[0]), indices(places, u.size()));
        return Terms.call(u.head(), rest);
    }

    @Builtin("Most")
    public static Term most(Term u) {
        return drop(u, Rat.MINUS_ONE);
    }

    @Builtin("Delete")
    public static Term delete(Term u, Term index) {
        return drop(u, Terms.list(index));
    }

    /** The indices from 0 that n, -n, {n}, {m, n} or {m, n, step} stands for. */
    private static int[] indices(Term places, int size) {
        if (places.kind() != Kind.LIST) {
            int count = isAll(places) ? size : integer(places);
            return count < 0 ? run(size + count, size - 1, 1, size) : run(0, count - 1, 1, size);
        }
        if (places.size() < 1 || places.size() > 3) {
            throw new Undefined(places + " names no parts");
        }
        int step = places.size() == 3 ? integer(places.arg(2)) : 1;
        return run(index(places.arg(0), size), index(places.arg(Math.min(1, places.size() - 1)), size), step, size);
    }

    private static int[] run(int first, int last, int step, int size) {
        if (step != 0 && last == first - Integer.signum(step) && Math.min(first, last) >= -1 && first <= size) {
            return new int[0];
        }
        if (Math.min(first, last) < 0
                || Math.max(first, last) >= size
                || step == 0
                || (last < first) != (step < 0 && last != first)) {
            throw new Undefined("there are no such parts");
        }
        int[] indices = new int[(last - first) / step + 1];
        Arrays.setAll(indices, i -> first + i * step);
        return indices;
    }

    private static boolean isAll(Term places) {
        return places.equals(Sym.of("All"));
    }

    private static int index(Term place, int size) {
        int number = isAll(place) ? size : integer(place);
        return number < 0 ? size + number : number - 1;
    }

    private static int integer(Term number) {
        if (number instanceof Rat whole && whole.isInt()) {
            return whole.intValue();
        }
        throw new Undefined(number + " is no count or index");
    }

    private static List<Term> items(Term u) {
        if (!Parts.isCall(u)) {
            throw new Undefined(u + " has no parts");
        }
        return Arrays.asList(u.args());
    }

    /** A place is an index or a list of them. One that u lacks is passed over, and the first rule for a place wins. */
    @Builtin("ReplacePart")
    public static Term replacePart(Term u, Term rules) {
        List<Term[]> paths = new ArrayList<>();
        List<Term> values = new ArrayList<>();
        for (Term rule : Arguments.items(rules)) {
            if (rule.size() != 2 || rule.kind() != Kind.OTHER) {
                throw new Undefined(rule + " is no replacement");
            }
            Term places = rule.arg(0);
            boolean several = places.kind() == Kind.LIST
                    && (places.size() == 0 || places.arg(0).kind() == Kind.LIST);
            for (Term place : several ? places.args() : new Term[] {places}) {
                paths.add(Arguments.items(place));
                values.add(rule.arg(1));
            }
        }
        return replaced(u, paths, values, 0);
    }

    /** The older spelling, with the value before the place. */
    @Builtin("ReplacePart")
    public static Term replacePart(Term u, Term value, Term place) {
        return replacePart(u, Terms.call(Sym.of("Rule"), place, value));
    }

    /** All at once, since a sum or a product is sorted anew after any change. */
    private static Term replaced(Term u, List<Term[]> paths, List<Term> values, int depth) {
        for (int i = 0; i < paths.size(); i++) {
            if (paths.get(i).length == depth) {
                return values.get(i);
            }
        }
        if (paths.isEmpty() || !Parts.isCall(u)) {
            return u;
        }
        Term[] parts = new Term[u.size() + 1];
        for (int at = 0; at < parts.length; at++) {
            List<Term[]> below = new ArrayList<>();
            List<Term> theirs = new ArrayList<>();
            for (int i = 0; i < paths.size(); i++) {
                int place = integer(paths.get(i)[depth]);
                if (place == at || (at > 0 && place == at - parts.length)) {
                    below.add(paths.get(i));
                    theirs.add(values.get(i));
                }
            }
            parts[at] = replaced(at == 0 ? u.head() : u.arg(at - 1), below, theirs, depth + 1);
        }
        return Terms.call(parts[0], Arrays.copyOfRange(parts, 1, parts.length));
    }

    /** As {@code u /. rules} for rules without patterns, where heads are replaced too. */
    @Builtin("replaceWithHeads")
    public static Term replaceWithHeads(Term u, Term rules) {
        Deadline.checkAmong(u.leafCount());
        for (Term rule : Arguments.items(rules)) {
            if (rule.arg(0).equals(u)) {
                return rule.arg(1);
            }
        }
        Term[] args = u.args();
        Arrays.setAll(args, i -> replaceWithHeads(u.arg(i), rules));
        return Parts.isCall(u) ? Terms.call(replaceWithHeads(u.head(), rules), args) : u;
    }

    @Builtin("Reverse")
    public static Term reverse(Term u) {
        List<Term> items = items(u);
        Collections.reverse(items);
        return Arguments.replaced(u, items);
    }

    @Builtin("Flatten")
    public static Term flatten(Term u) {
        return flatten(u, Sym.INFINITY);
    }

    @Builtin("Flatten")
    public static Term flatten(Term u, Term levels) {
        List<Term> flat = new ArrayList<>();
        addFlat(u, levels == Sym.INFINITY ? Integer.MAX_VALUE : integer(levels), flat);
        return Arguments.replaced(u, flat);
    }

    private static void addFlat(Term u, int levels, List<Term> flat) {
        for (Term item : items(u)) {
            Deadline.checkAmong(flat.size());
            if (levels > 0 && Parts.isCall(item) && item.head().equals(u.head())) {
                addFlat(item, levels - 1, flat);
            } else {
                flat.add(item);
            }
        }
    }

    @Builtin("Range")
    public static Term range(Term last) {
        return range(Rat.ONE, last);
    }

    @Builtin("Range")
    public static Term range(Term first, Term last) {
        return range(first, last, Rat.ONE);
    }

    @Builtin("Range")
    public static Term range(Term first, Term last, Term step) {
        return Terms.list(Arithmetic.range(first, last, step));
    }

    /** 1 if u comes before v in canonical order, -1 if after, and 0 if they are the same. */
    @Builtin("Order")
    public static Term order(Term u, Term v) {
        return Rat.of(Integer.signum(compare(v, u)));
    }

    @Builtin("OrderedQ")
    public static boolean orderedQ(Term u) {
        return sort(u).equals(u);
    }

    @Builtin("Sort")
    public static Term sort(Term u) {
        List<Term> items = items(u);
        items.sort(ListFunctions::compare);
        return Arguments.replaced(u, items);
    }

    /** Shorter lists come first. */
    private static int compare(Term u, Term v) {
        if (u.kind() != Kind.LIST || v.kind() != Kind.LIST) {
            int lists = Boolean.compare(u.kind() == Kind.LIST, v.kind() == Kind.LIST);
            return lists != 0 ? lists : Order.CANONICAL.compare(u, v);
        }
        int order = Integer.compare(u.size(), v.size());
        for (int i = 0; order == 0 && i < u.size(); i++) {
            order = compare(u.arg(i), v.arg(i));
        }
        return order;
    }

    /** Row i, column j of the table says whether item i may stand before item j. It need be no true order. */
    @Builtin("sortByTable")
    public static Term sortByTable(Term u, Term table) {
        List<Term> items = items(u);
        List<Integer> order = new ArrayList<>();
        for (int next = 0; next < items.size(); next++) {
            int at = next;
            while (at > 0
                    && table.arg(order.get(at - 1)).arg(next) != Sym.TRUE
                    && table.arg(next).arg(order.get(at - 1)) == Sym.TRUE) {
                at--;
            }
            order.add(at, next);
        }
        List<Term> sorted = new ArrayList<>();
        for (int index : order) {
            sorted.add(items.get(index));
        }
        return Arguments.replaced(u, sorted);
    }

    /** The arguments of each call that a listable function makes for these, of which some are lists. */
    @Builtin("threaded")
    public static Term threaded(Term args) {
        int length = -1;
        for (Term arg : args.args()) {
            if (arg.kind() == Kind.LIST && length >= 0 && arg.size() != length) {
                throw new Undefined("the lists differ in length");
            }
            length = arg.kind() == Kind.LIST ? arg.size() : length;
        }
        List<Term> rows = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            Term[] row = args.args();
            for (int j = 0; j < row.length; j++) {
                row[j] = row[j].kind() == Kind.LIST ? row[j].arg(i) : row[j];
            }
            rows.add(Terms.list(row));
        }
        return Terms.list(rows);
    }

    /** The head of u spread over the sums among its arguments, and no deeper. */
    @Builtin("Distribute")
    public static Term distribute(Term u) {
        return distribute(u, Sym.of(Kind.PLUS));
    }

    @Builtin("Distribute")
    public static Term distribute(Term u, Term over) {
        if (!Parts.isCall(u)) {
            return u;
        }
        List<Term> calls = new ArrayList<>();
        addChoices(u, over, u.args(), 0, calls);
        return Terms.call(over, calls.toArray(new Term[0]));
    }

    /** Only if u has that head. */
    @Builtin("Distribute")
    public static Term distribute(Term u, Term over, Term head) {
        return u.head().equals(head) ? distribute(u, over) : u;
    }

    private static void addChoices(Term u, Term over, Term[] chosen, int at, List<Term> calls) {
        Deadline.check();
        if (at == chosen.length) {
            calls.add(Terms.call(u.head(), chosen));
            return;
        }
        Term arg = u.arg(at);
        for (Term choice : arg.head().equals(over) ? arg.args() : new Term[] {arg}) {
            chosen[at] = choice;
            addChoices(u, over, chosen, at + 1, calls);
        }
    }
}
