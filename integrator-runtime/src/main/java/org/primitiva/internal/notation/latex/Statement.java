package org.primitiva.internal.notation.latex;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.notation.latex.Box.Gap;
import org.primitiva.internal.notation.latex.Box.Type;
import org.primitiva.internal.syntax.SyntaxError;

/**
 * A whole text, taken apart: the formula without what stands around it, and the conditions on it.
 *
 * @param conditions each a row of its own
 */
record Statement(List<Box> formula, List<List<Box>> conditions) {
    static Statement of(List<Box> whole, Scope scope) {
        List<List<Box>> clauses = clauses(opened(whole));
        if (clauses.isEmpty()) {
            throw new SyntaxError("expected an expression, but the text ends", scope.source.length());
        }
        int main = 0;
        while (main < clauses.size() && !Box.holds(clauses.get(main), Integrals::isSign)) {
            main++;
        }
        List<Box> formula = opened(clauses.remove(main == clauses.size() ? 0 : main));
        List<Box> last = clauses.isEmpty() ? List.of() : clauses.get(clauses.size() - 1);
        if (Box.isLone(last, Type.FENCE)
                && last.get(0).gap == Gap.WIDE
                && Box.spelling(last.get(0).body).matches("[0-9.*]+")) {
            scope.guess(last.get(0), last.get(0), "as the number of the equation");
            clauses.remove(clauses.size() - 1);
        }
        for (List<Box> clause : clauses) {
            if (Box.holds(clause, Integrals::isSign)) {
                throw clause.get(0).fault("a second formula starts here; give one at a time");
            }
        }
        if (formula.isEmpty()) {
            throw new SyntaxError("expected an expression, but the braces are empty", whole.get(0).start);
        }
        return new Statement(side(formula, scope), clauses);
    }

    /** The row without braces around all of it, and without the marks that align its lines. */
    private static List<Box> opened(List<Box> whole) {
        List<Box> row = whole;
        while (Box.isLone(row, Type.GROUP)) {
            row = row.get(0).body;
        }
        List<Box> kept = new ArrayList<>(row);
        kept.removeIf(box -> box.isMark("&"));
        return kept;
    }

    /** Cuts at the ends of math mode, and at the comma, word or space that leads to a condition. */
    private static List<List<Box>> clauses(List<Box> row) {
        List<List<Box>> clauses = new ArrayList<>();
        List<Box> clause = new ArrayList<>();
        boolean conditions = false;
        for (int i = 0; i < row.size(); i++) {
            Box box = row.get(i);
            Box next = i + 1 < row.size() ? row.get(i + 1) : box;
            if (box.isMark("\\\\")
                    && next != box
                    && next.type == Type.MARK
                    && !Integrals.isSign(next)
                    && !next.isMark("$")) {
                continue;
            }
            boolean request = clauses.isEmpty()
                    && clause.isEmpty()
                    && (Spellings.isAmong(box, Spellings.REQUESTS) || box.isMark(":"));
            boolean connective = Spellings.isAmong(box, Spellings.CONNECTIVES)
                    || box.isMark("\\forall")
                    || (clause.isEmpty() && box.is(Type.WORD, "and"));
            boolean comma = (box.isMark(",") || box.isMark(";")) && !(conditions && !Conditions.isCondition(clause));
            boolean dropped = request || connective || comma || box.isMark("$") || box.isMark("\\\\");
            if (dropped || startsClause(row, i, clause)) {
                conditions |= !Conditions.trimmed(clause).isEmpty() && clauses.add(Conditions.trimmed(clause));
                conditions |= connective;
                clause = new ArrayList<>();
            }
            if (!dropped) {
                clause.add(box);
            }
        }
        if (!Conditions.trimmed(clause).isEmpty()) {
            clauses.add(Conditions.trimmed(clause));
        }
        return clauses;
    }

    private static boolean startsClause(List<Box> row, int i, List<Box> clause) {
        Box box = row.get(i);
        Box before = clause.isEmpty() ? null : Box.last(clause);
        if (before == null
                || before.type == Type.MARK
                || box.isLetter("d")
                || box.is(Type.WORD, "or")
                || before.is(Type.WORD, "or")) {
            return false;
        }
        if (Conditions.isPlainBrackets(box) && Conditions.isCondition(box.body) && before.type != Type.WORD) {
            return true;
        }
        if (box.gap == Gap.WIDE && box.type != Type.MARK) {
            return true;
        }
        // After the differential, any space that TeX shows may lead to a condition.
        return box.isSpaced()
                && (box.type != Type.MARK || box.gap == Gap.WIDE)
                && Integrals.isClearDifferential(row, i - 2)
                && relationFollows(row, i);
    }

    /** Whether one comes soon, before any comma or integral. An equals sign counts only in second place. */
    private static boolean relationFollows(List<Box> row, int from) {
        Box second = row.get(Math.min(from + 1, row.size() - 1));
        for (Box later : row.subList(from, Math.min(from + 20, row.size()))) {
            if (Integrals.isSign(later) || later.isMark(",")) {
                return false;
            }
            if (Conditions.isRelation(later) && (!later.isMark("=") || later == second)) {
                return true;
            }
        }
        return false;
    }

    /** Of an equation, the first side with an integral; if none has one, what a name is set to. */
    private static List<Box> side(List<Box> formula, Scope scope) {
        List<List<Box>> sides = Box.split(formula, box -> box.isMark("="));
        int main = 0;
        while (main < sides.size() && !Box.holds(sides.get(main), Integrals::isSign)) {
            main++;
        }
        if (main == sides.size()) {
            if (sides.size() != 2 || !isName(sides.get(0)) || sides.get(1).isEmpty()) {
                return formula;
            }
            scope.note("took the right side of the equation for the expression");
            return sides.get(1);
        }
        for (int i = 0; i < sides.size(); i++) {
            List<Box> side = sides.get(i);
            if (i != main && !(i < main && isName(side)) && !Box.spelling(side).matches("\\\\dots|")) {
                scope.note("left out the equation's other side, " + scope.quote(side.get(0).start, Box.last(side).end));
            }
        }
        return sides.get(main);
    }

    private static boolean isName(List<Box> side) {
        boolean call = side.size() == 2 && Calls.brackets(side.get(1)) != null && !Box.isSum(side.get(1).body);
        return (side.size() == 1 || call)
                && side.get(0).type == Type.LETTER
                && side.get(0).sup.isEmpty();
    }
}
