package org.primitiva.internal.notation.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.notation.latex.Box.Type;
import org.primitiva.internal.support.Portable;
import org.primitiva.internal.syntax.Node;

/** Reads conditions, and the cases that they choose between. */
final class Conditions {
    private static final Map<String, String> RELATIONS = Map.of(
            "<",
            "Less",
            "<=",
            "LessEqual",
            ">",
            "Greater",
            ">=",
            "GreaterEqual",
            "=",
            "Equal",
            "!=",
            "Unequal",
            "\\in",
            "Element",
            "\\notin",
            "Element");

    private static final Map<String, String> SETS =
            Map.of("R", "Reals", "Z", "Integers", "N", "Integers", "C", "Complexes");

    private final Scope scope;

    Conditions(Scope scope) {
        this.scope = scope;
    }

    static boolean isRelation(String mark) {
        return RELATIONS.containsKey(mark);
    }

    static boolean isRelation(Box box) {
        return box.type == Type.MARK && isRelation(box.text);
    }

    /** Whether the row has a relation, in round brackets or not. */
    static boolean isCondition(List<Box> row) {
        return Box.find(row, box -> isRelation(box) || (isPlainBrackets(box) && isCondition(box.body))) >= 0;
    }

    static boolean isPlainBrackets(Box box) {
        return (box.is(Type.FENCE, "()") || box.type == Type.GROUP) && !box.hasScripts();
    }

    Node condition(List<Box> row, Box owner) {
        scope.enter(owner.start);
        List<Node> alternatives = new ArrayList<>();
        for (List<Box> alternative : Box.split(row, box -> box.isMark("\\lor") || box.is(Type.WORD, "or"))) {
            List<Node> all = new ArrayList<>();
            for (List<Box> part : Box.split(alternative, Conditions::isAnd)) {
                list(part, owner, all);
            }
            alternatives.add(Expression.joined("And", all));
        }
        return scope.leave(Expression.joined("Or", alternatives));
    }

    private static boolean isAnd(Box box) {
        return box.isMark("\\land") || box.is(Type.WORD, "and") || box.isMark(";");
    }

    /** Conditions between commas. In {@code a, b > 0} the letters share a relation. */
    private void list(List<Box> row, Box owner, List<Node> all) {
        List<List<Box>> waiting = new ArrayList<>();
        for (List<Box> part : Box.split(row, box -> box.isMark(","))) {
            List<Box> item = trimmed(part);
            int relation = Box.find(item, Conditions::isRelation);
            if (Box.isLone(item, Type.LETTER)) {
                waiting.add(item);
            } else if (relation > 0) {
                for (List<Box> letter : waiting) {
                    chain(
                            Stream.concat(letter.stream(), item.stream().skip(relation))
                                    .collect(Portable.toList()),
                            all);
                }
                waiting.clear();
                chain(item, all);
            } else if (item.size() == 1 && isPlainBrackets(item.get(0))) {
                all.add(condition(item.get(0).body, item.get(0)));
            } else if (item.size() > 1 && item.get(0).isMark("\\neg")) {
                all.add(item.get(0).call("Not", condition(item.subList(1, item.size()), item.get(0))));
            } else if (!item.isEmpty()) {
                waiting.add(item);
                break;
            }
        }
        if (!waiting.isEmpty() || all.isEmpty()) {
            Box place =
                    waiting.isEmpty() ? owner : waiting.get(waiting.size() - 1).get(0);
            throw place.fault("expected a condition, such as a > 0, at '" + scope.quote(place) + "'");
        }
    }

    /** The row without the words that lead to it and the punctuation after it. */
    static List<Box> trimmed(List<Box> row) {
        int from = 0;
        int to = row.size();
        while (from < to
                && (Spellings.isAmong(row.get(from), Spellings.CONNECTIVES)
                        || row.get(from).isMark("\\forall")
                        || row.get(from).isMark(":"))) {
            from++;
        }
        while (to > from
                && row.get(to - 1).type == Type.MARK
                && row.get(to - 1).text.matches("[.,;?]")) {
            to--;
        }
        return row.subList(from, to);
    }

    private void chain(List<Box> row, List<Node> all) {
        List<List<Box>> sides = Box.split(row, Conditions::isRelation);
        int at = sides.get(0).size();
        Node left = Expression.of(sides.get(0), row.get(at), scope);
        for (List<Box> side : sides.subList(1, sides.size())) {
            Box relation = row.get(at);
            at += side.size() + 1;
            if (relation.isMark("\\in")) {
                member(left, side, relation, all);
            } else if (relation.isMark("\\notin")) {
                List<Node> facts = new ArrayList<>();
                member(left, side, relation, facts);
                all.add(relation.call("Not", Expression.joined("And", facts)));
            } else {
                Node right = Expression.of(side, relation, scope);
                all.add(relation.call(Objects.requireNonNull(RELATIONS.get(relation.text)), left, right));
                left = right;
            }
        }
    }

    private void member(Node value, List<Box> row, Box relation, List<Node> all) {
        Box set = row.size() == 1 ? row.get(0) : relation;
        List<List<Box>> ends = Box.split(set.body, box -> box.isMark(","));
        if (set.type == Type.FENCE && set.text.matches("[(\\[][)\\]]") && ends.size() == 2 && !set.hasScripts()) {
            all.add(set.call(
                    set.text.startsWith("[") ? "LessEqual" : "Less", Expression.of(ends.get(0), set, scope), value));
            all.add(set.call(
                    set.text.endsWith("]") ? "LessEqual" : "Less", value, Expression.of(ends.get(1), set, scope)));
            return;
        }
        String domain = set.type == Type.LETTER ? SETS.get(set.text) : null;
        String part = Box.spelling(set.sub) + Box.spelling(set.sup);
        boolean natural = set.text.equals("N");
        boolean positive = part.matches("\\+|>0") || (natural && part.equals("*"));
        boolean fromZero = part.equals(">=0") || (natural && part.matches("0?"));
        if (domain == null || !(part.isEmpty() || positive || fromZero)) {
            throw relation.fault(
                    "expected an interval, or one of \\mathbb{N}, \\mathbb{Z}, \\mathbb{R} and \\mathbb{C}");
        }
        all.add(set.call("Element", value, set.atom(Sym.of(domain))));
        if (positive || fromZero) {
            all.add(set.call(positive ? "Greater" : "GreaterEqual", value, set.atom(Rat.ZERO)));
        }
        if (natural && part.isEmpty()) {
            scope.guess(set, set, "as the integers from 0 on");
        }
    }

    Node cases(Box table) {
        if (!table.text.matches("d?cases\\*?")) {
            throw table.fault("of the environments, only cases has a value; matrices are not read");
        }
        List<Node> pieces = new ArrayList<>();
        Node otherwise = null;
        for (List<Box> line : Box.split(table.body, box -> box.isMark("\\\\"))) {
            if (line.isEmpty()) {
                continue;
            }
            int cut = Box.find(
                    line, box -> box.isMark("&") || box.isMark(",") || Spellings.isAmong(box, Spellings.CONNECTIVES));
            if (cut < 0 || otherwise != null) {
                throw line.get(0)
                        .fault(
                                cut < 0
                                        ? "a case is a value, then &, then its condition"
                                        : "a case follows 'otherwise'");
            }
            Node value = Expression.of(trimmed(line.subList(0, cut)), table, scope);
            int start = cut;
            while (start < line.size()
                    && (line.get(start).isMark("&") || line.get(start).isMark(","))) {
                start++;
            }
            List<Box> condition = trimmed(
                    line.stream().skip(start).filter(box -> !box.isMark("&")).collect(Portable.toList()));
            if (Box.spelling(condition).matches("(?i)otherwise|else(where)?|true")) {
                otherwise = value;
            } else {
                pieces.add(line.get(0).call("List", value, condition(condition, line.get(cut))));
            }
        }
        if (pieces.isEmpty()) {
            throw table.fault("these cases have no condition");
        }
        Node list = Node.call("List", pieces, table.start, table.end);
        return table.call("Piecewise", list, otherwise == null ? table.atom(Rat.ZERO) : otherwise);
    }
}
