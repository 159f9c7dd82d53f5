package org.primitiva.internal.notation.latex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.notation.latex.Box.Font;
import org.primitiva.internal.notation.latex.Box.Gap;
import org.primitiva.internal.notation.latex.Box.Type;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.syntax.Node;

/**
 * Finds each integral sign's differential, and with it the integrand. The last sign of a row is read first, so that
 * nested integrals and sums of them need no case of their own.
 */
final class Integrals {
    private static final int MAX_SIGNS = 100;

    private final List<Box> row;
    private final Scope scope;

    /** A differential at an index of the row, or inside the box there, which is then left without it. */
    private record Differential(int index, Box variable, boolean inner) {}

    private Integrals(List<Box> row, Scope scope) {
        this.row = row;
        this.scope = scope;
    }

    static boolean isSign(Box box) {
        return box.type == Type.MARK && box.text.endsWith("int") && box.text.matches("\\\\i{1,3}nt");
    }

    /** The row with one box for each integral. */
    static List<Box> read(List<Box> given, Scope scope) {
        int first = Box.find(given, Integrals::isSign);
        if (first < 0) {
            return given;
        }
        List<Box> row = new ArrayList<>();
        List<Integer> signs = new ArrayList<>();
        for (Box box : given) {
            int count = isSign(box) ? box.text.length() - "\\nt".length() : 1;
            if (count > 1 && box.hasScripts()) {
                throw box.fault("integrals over a region are not read; give each \\int its bounds");
            }
            for (int i = 0; i < count; i++) {
                if (isSign(box) && signs.add(row.size()) && signs.size() > MAX_SIGNS) {
                    throw box.fault("the formula is past the limit of " + MAX_SIGNS + " integrals");
                }
                row.add(box);
            }
        }
        for (int i = signs.size() - 1; i >= 0; i--) {
            Deadline.check();
            new Integrals(row, scope).collapse(signs.get(i), i > 0, signs.size() == 1);
        }
        for (int i = first; i < row.size(); i++) {
            if (isClearDifferential(row, i)) {
                throw row.get(i).fault("this differential belongs to no integral sign");
            }
        }
        return row;
    }

    private static boolean isDifferential(List<Box> row, int i) {
        if (i < 0
                || i + 1 >= row.size()
                || !row.get(i).isLetter("d")
                || row.get(i).hasScripts()) {
            return false;
        }
        Box variable = row.get(i + 1);
        return variable.type == Type.LETTER && variable.sup.isEmpty();
    }

    /** Whether its font or its spacing sets it apart from a product with a parameter d, such as that in c + d x. */
    static boolean isClearDifferential(List<Box> row, int i) {
        if (!isDifferential(row, i)) {
            return false;
        }
        Box d = row.get(i);
        boolean added = i > 0 && row.get(i - 1).isSign();
        return d.font == Font.UPRIGHT || (!added && (d.isSpaced() || row.get(i + 1).gap == Gap.NONE));
    }

    private void collapse(int at, boolean nested, boolean only) {
        Box sign = row.get(at);
        Differential differential = differential(at + 1, nested);
        int end = differential == null ? row.size() : extent(at + 1, differential);
        Box whole = new Box(Type.DONE, "", sign.start, row.get(end - 1).end);
        whole.gap = sign.gap;
        List<Box> integrand = new ArrayList<>(row.subList(at + 1, end));
        Box letter = differential == null ? inferred(sign, integrand, only) : differential.variable();
        if (differential != null && !differential.inner()) {
            remove(integrand, differential.index() - at - 1);
        }
        scope.variables.add(letter.text);
        scope.quantities.add(Symbols.name(letter));
        Node variable = letter.font == Font.UPRIGHT && letter.sub.isEmpty() && letter.text.matches("[eiG]")
                ? letter.atom(Sym.of(letter.text))
                : Symbols.of(letter, scope);
        Node range = range(sign, letter, variable);
        whole.done = whole.call("Int", Expression.of(integrand, whole, scope), range);
        whole.body = integrand;
        row.subList(at, end).clear();
        row.add(at, whole);
    }

    /** Takes a differential out of a product, and leaves a 1 if nothing stands before it. */
    private static void remove(List<Box> product, int index) {
        Box one = new Box(Type.NUMBER, "1", product.get(index).start, product.get(index + 1).end);
        product.subList(index, index + 2).clear();
        Box before = index == 0 ? null : product.get(index - 1);
        Box after = index == product.size() ? null : product.get(index);
        if (after != null && after.type != Type.MARK) {
            product.add(index, new Box(Type.MARK, "*", one.start, one.end));
        }
        if (before == null || (before.type == Type.MARK && !before.isMark("!"))) {
            if (before != null && before.isMark("/")) {
                throw one.fault("a differential cannot be a divisor");
            }
            product.add(index, one);
        }
    }

    private @Nullable Differential differential(int from, boolean nested) {
        int clear = from;
        while (clear < row.size() && !isClearDifferential(row, clear)) {
            clear++;
        }
        // In \int\int \frac{dy}{y} dx the fraction holds the inner one.
        Differential inner = clear == row.size() || nested ? inner(from, clear, true) : null;
        if (inner != null) {
            return inner;
        }
        int found = clear < row.size() ? clear : row.size() - 2;
        while (found >= from && !isDifferential(row, found)) {
            found--;
        }
        if (found < from) {
            return inner(from, row.size(), false);
        }
        while (nested && found - 2 >= from && row.get(found + 1).gap != Gap.NONE && isDifferential(row, found - 2)) {
            found -= 2;
        }
        return new Differential(found, row.get(found + 1), false);
    }

    private @Nullable Differential inner(int from, int to, boolean clear) {
        for (int i = from; i < to; i++) {
            Box variable =
                    row.get(i - 1).isMark("/") ? null : extract(row.get(i), clear, row.get(i - 1).type == Type.WORD);
            if (variable != null) {
                return new Differential(i, variable, true);
            }
        }
        return null;
    }

    /** Takes the differential out of a numerator, braces or brackets, and returns its variable; null if there is none. */
    private static @Nullable Box extract(Box box, boolean clear, boolean argument) {
        boolean open = box.type == Type.GROUP || (!argument && (box.type == Type.FRACTION || box.isBrackets()));
        List<Box> body = box.body;
        boolean derivative = box.second.size() == 2 && box.second.get(0).isLetter("d") && isDifferential(box.second, 0);
        if (!open || box.hasScripts() || derivative || Box.find(body, Integrals::isSign) >= 0) {
            return null;
        }
        boolean sum = Box.isSum(body);
        for (int i = 0; i < body.size(); i++) {
            if (clear || sum ? isClearDifferential(body, i) : isDifferential(body, i)) {
                if (sum && i + 2 < body.size()) {
                    throw body.get(i).fault("a sum takes one differential, after all its terms");
                }
                box.body = new ArrayList<>(body);
                remove(box.body, i);
                return body.get(i + 1);
            }
            boolean free = !sum && (i == 0 || !body.get(i - 1).isMark("/"));
            Box variable = free ? extract(body.get(i), clear, i > 0 && body.get(i - 1).type == Type.WORD) : null;
            if (variable != null) {
                return variable;
            }
        }
        return null;
    }

    /** The index after the integral. Factors that follow the differential are inside if they hold the variable. */
    private int extent(int from, Differential differential) {
        int after = differential.index() + (differential.inner() ? 1 : 2);
        boolean leads = differential.inner() || differential.index() == from;
        int end = after;
        while (end < row.size() && !endsTerm(end) && (leads || row.get(end).type != Type.DONE)) {
            end++;
        }
        if (leads && end == after && isClearDifferential(row, end) && end + 2 < row.size() && !endsTerm(end + 2)) {
            throw row.get(end).fault("put each differential after its own integral sign, or all after the integrand");
        }
        Predicate<Box> variable = box -> box.isLetter(differential.variable().text);
        List<Box> rest = row.subList(end, row.size());
        boolean alone = Box.find(rest, box -> box.type == Type.DONE || box.isLetter("d")) < 0;
        if (leads && alone && Box.holds(rest, variable) && !differential.inner()) {
            scope.guess(row.get(from), Box.last(row), "with every term under the integral sign");
            return row.size();
        }
        if (leads) {
            if (!rest.isEmpty() && rest.get(0).isSign() && alone) {
                scope.guess(rest.get(0), Box.last(row), "as standing outside the integral");
            }
            return end;
        }
        if (!Box.holds(row.subList(after, end), variable)) {
            return after;
        }
        if (!row.get(after).isMark("/")) {
            scope.guess(
                    row.get(after),
                    row.get(end - 1),
                    "as a factor of the integrand, though it follows the differential");
        }
        return end;
    }

    private boolean endsTerm(int i) {
        Box before = row.get(i - 1);
        return row.get(i).isSign() ? !before.isMark("*") && !before.isMark("/") : isClearDifferential(row, i);
    }

    /** The variable of an integral that has no differential. */
    private Box inferred(Box sign, List<Box> integrand, boolean only) {
        Map<String, Box> letters = new HashMap<>();
        Box.holds(integrand, box -> box.type == Type.LETTER && letters.put(Symbols.name(box), box) == box);
        letters.keySet().removeAll(Set.of("e", "i", "pi"));
        Box d = letters.get("d");
        if (d != null) {
            throw d.fault("the differential must be d and one letter, such as dx, and a factor of the integrand");
        }
        Box found = letters.size() == 1 ? letters.values().iterator().next() : letters.get("x");
        if (found == null || !only) {
            throw sign.fault("this integral needs " + (integrand.isEmpty() ? "an integrand and " : "")
                    + "its differential, such as dx");
        }
        scope.note("the integral has no differential; took " + Symbols.name(found) + " for the variable");
        return found;
    }

    /** The variable, or the list of it and its bounds. */
    private Node range(Box sign, Box letter, Node variable) {
        if (!sign.hasScripts()) {
            return variable;
        }
        if (!sign.sub.isEmpty() && !sign.sup.isEmpty()) {
            return sign.call("List", variable, bound(sign.sub, sign, letter), bound(sign.sup, sign, letter));
        }
        Box set = sign.sub.size() == 1 ? sign.sub.get(0) : sign;
        List<List<Box>> ends = Box.split(set.body, box -> box.isMark(","));
        if (set.type == Type.FENCE && set.text.matches("[(\\[][)\\]]") && ends.size() == 2 && !set.hasScripts()) {
            return sign.call("List", variable, bound(ends.get(0), sign, letter), bound(ends.get(1), sign, letter));
        }
        boolean positive = (Box.spelling(set.sup) + Box.spelling(set.sub)).equals("+");
        if (set.isLetter("R") && set.font != Font.PLAIN && (positive || !set.hasScripts())) {
            Node infinity = set.atom(Sym.INFINITY);
            Node lower = positive ? set.atom(Rat.ZERO) : set.call("Times", set.atom(Rat.of(-1)), infinity);
            return sign.call("List", variable, lower, infinity);
        }
        throw sign.fault("an integral takes two bounds or none; paths and regions are not read");
    }

    private Node bound(List<Box> given, Box sign, Box letter) {
        List<Box> bound = given;
        if (bound.size() > 2 && bound.get(1).isMark("=")) {
            if (!Symbols.name(bound.get(0)).equals(Symbols.name(letter))) {
                throw bound.get(0).fault("this bound is not for the differential's variable, " + scope.quote(letter));
            }
            bound = bound.subList(2, bound.size());
        }
        Box last = bound.isEmpty() ? sign : Box.last(bound);
        if (last != sign && last.sup.size() == 1 && last.sup.get(0).isSign()) {
            scope.guess(bound.get(0), last, "as the point itself");
            last.sup = List.of();
        }
        return Expression.of(bound, sign, scope);
    }
}
