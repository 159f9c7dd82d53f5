package org.primitiva.internal.notation.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;

/** One thing in a row of a formula, with its scripts and with what stands between it and the one before. */
final class Box {
    enum Type {
        NUMBER,
        /** A Latin or Greek letter, a constant, or a name in italics. */
        LETTER,
        /** A function's name, or a word of prose. */
        WORD,
        /** An operator, a relation, punctuation, or a command that has no other type. */
        MARK,
        GROUP,
        /** Brackets, whose text is the opening and the closing one. */
        FENCE,
        FRACTION,
        BINOMIAL,
        /** The radicand is the body, and the index is the second row. */
        ROOT,
        /** An environment, whose body holds the marks between cells and lines. */
        TABLE,
        SLOT,
        /** An integral that has been read. */
        DONE
    }

    enum Font {
        PLAIN,
        UPRIGHT,
        ITALIC,
        BOLD,
        BLACKBOARD,
        ORNATE
    }

    /** In order of width. A blank is in the source alone, and TeX shows nothing for it. */
    enum Gap {
        NONE,
        BLANK,
        THIN,
        WIDE
    }

    Type type;
    String text;
    int start;
    int end;
    Font font = Font.PLAIN;
    Gap gap = Gap.NONE;
    List<Box> body = List.of();
    List<Box> second = List.of();
    List<Box> sub = List.of();
    List<Box> sup = List.of();
    int primes;

    /** Whether brackets were given a size, as programs write them. */
    boolean sized;

    @Nullable
    Node done;

    Box(Type type, String text, int start, int end) {
        this.type = type;
        this.text = text;
        this.start = start;
        this.end = end;
    }

    boolean is(Type wanted, String spelling) {
        return type == wanted && text.equals(spelling);
    }

    boolean isMark(String mark) {
        return is(Type.MARK, mark);
    }

    boolean isSign() {
        return isMark("+") || isMark("-");
    }

    boolean isLetter(String letter) {
        return is(Type.LETTER, letter);
    }

    /** Whether these are brackets that only group. */
    boolean isBrackets() {
        return type == Type.FENCE && (text.equals("()") || text.equals("[]") || text.equals("{}"));
    }

    boolean hasScripts() {
        return !sub.isEmpty() || !sup.isEmpty() || primes > 0;
    }

    boolean isSpaced() {
        return gap.compareTo(Gap.THIN) >= 0;
    }

    void widenGap(Gap other) {
        gap = other.compareTo(gap) > 0 ? other : gap;
    }

    /** Takes the scripts and the end of a box that it absorbs. */
    void endAs(Box last) {
        sub = last.sub.isEmpty() ? sub : last.sub;
        sup = last.sup.isEmpty() ? sup : last.sup;
        primes += last.primes;
        end = last.end;
    }

    List<List<Box>> rows() {
        return List.of(body, second, sub, sup);
    }

    /** Whether this box or any inside it passes the test. */
    boolean holds(Predicate<Box> test) {
        return test.test(this) || holds(body, test) || holds(second, test) || holds(sub, test) || holds(sup, test);
    }

    static boolean holds(List<Box> row, Predicate<Box> test) {
        for (Box box : row) {
            if (box.holds(test)) {
                return true;
            }
        }
        return false;
    }

    /** The index of the first box of the row itself that passes the test, or -1. */
    static int find(List<Box> row, Predicate<Box> test) {
        for (int i = 0; i < row.size(); i++) {
            if (test.test(row.get(i))) {
                return i;
            }
        }
        return -1;
    }

    /** The stretches between the boxes that pass the test, empty ones too. */
    static List<List<Box>> split(List<Box> row, Predicate<Box> separator) {
        List<List<Box>> parts = new ArrayList<>();
        int from = 0;
        for (int i = 0; i <= row.size(); i++) {
            if (i == row.size() || separator.test(row.get(i))) {
                parts.add(row.subList(from, i));
                from = i + 1;
            }
        }
        return parts;
    }

    static boolean isSum(List<Box> row) {
        return row.size() > 2 && find(row.subList(1, row.size()), Box::isSign) >= 0;
    }

    /** Whether the row is one box of the type, with no scripts. */
    static boolean isLone(List<Box> row, Type type) {
        return row.size() == 1 && row.get(0).type == type && !row.get(0).hasScripts();
    }

    /** The text of a row of plain boxes, with a question mark for each other one. */
    static String spelling(List<Box> row) {
        StringBuilder text = new StringBuilder();
        for (Box box : row) {
            text.append(box.hasScripts() || !box.body.isEmpty() ? "?" : box.text);
        }
        return text.toString();
    }

    static Box last(List<Box> row) {
        return row.get(row.size() - 1);
    }

    Node call(String head, Node... args) {
        return Node.call(head, List.of(args), start, end);
    }

    Node atom(Term value) {
        return Node.atom(value, start, end);
    }

    SyntaxError fault(String problem) {
        return new SyntaxError(problem, start);
    }
}
