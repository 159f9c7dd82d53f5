package org.primitiva.internal.notation.latex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.primitiva.internal.notation.latex.Box.Font;
import org.primitiva.internal.notation.latex.Box.Gap;
import org.primitiva.internal.notation.latex.Box.Type;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.syntax.Names;
import org.primitiva.internal.syntax.Syntax;

/** Joins what TeX keeps apart in a row: digits into numbers, letters into words, and bars into pairs. */
final class Rows {
    private static final int LONGEST_NAME = 8;
    private static final int LONGEST_PRODUCT = 4;

    private final Scope scope;

    Rows(Scope scope) {
        this.scope = scope;
    }

    List<Box> joined(List<Box> row) {
        return bars(words(numbers(row)));
    }

    private List<Box> numbers(List<Box> row) {
        List<Box> joined = new ArrayList<>();
        int i = 0;
        while (i < row.size()) {
            Box box = row.get(i++);
            if (box.type == Type.NUMBER || (box.isMark(".") && !box.hasScripts() && isDigit(row, i))) {
                i = number(box, row, i);
            }
            i = spilledDigits(box, row, i);
            joined.add(box);
        }
        return joined;
    }

    private boolean isDigit(List<Box> row, int i) {
        return i < row.size() && isLoose(row.get(i)) && row.get(i).gap == Gap.NONE;
    }

    /** Whether the box is a digit with no braces of its own. */
    private boolean isLoose(Box box) {
        return box.type == Type.NUMBER && Names.isDigit(scope.source.charAt(box.start));
    }

    /** Makes the box the number that goes on at an index, and returns the index after it. */
    private int number(Box box, List<Box> row, int from) {
        StringBuilder digits = new StringBuilder(box.text);
        boolean point = box.text.contains(".");
        int i = from;
        for (; i < row.size() && !box.hasScripts(); i++) {
            Box next = row.get(i);
            boolean three = isDigit(row, i + 1) && isDigit(row, i + 2);
            boolean comma = next.type == Type.GROUP && Box.spelling(next.body).equals(",");
            if (!point
                    && next.gap == Gap.NONE
                    && !next.hasScripts()
                    && isDigit(row, i + 1)
                    && (comma || next.isMark("."))) {
                if (comma && three && isDigit(row, i + 3) && !isDigit(row, i + 4)) {
                    throw next.fault("this comma may mark thousands or decimals; leave it out, or write a point");
                }
                point = true;
                digits.append('.');
            } else if (isDigit(row, i) || (isLoose(next) && next.gap == Gap.THIN && three && !isDigit(row, i + 3))) {
                digits.append(next.text);
            } else {
                break;
            }
            box.endAs(next);
        }
        box.type = Type.NUMBER;
        box.text = digits.toString();
        return i;
    }

    /** TeX gives {@code x^10} the exponent 1, which is seldom meant. In {@code \sin^22x} it is. */
    private int spilledDigits(Box box, List<Box> row, int from) {
        boolean point = from < row.size() && row.get(from).isMark(".") && row.get(from).gap == Gap.NONE;
        if (!isDigit(row, point ? from + 1 : from)) {
            return from;
        }
        for (List<Box> part : box.rows()) {
            Box digit = part.isEmpty() ? box : Box.last(part);
            if (digit == box || digit.end != box.end || !isLoose(digit)) {
                continue;
            }
            Box next = row.get(from);
            boolean leads = box.type == Type.WORD || box.type == Type.MARK || box.type == Type.FRACTION;
            boolean zero = next.text.equals("0")
                    && !(from + 1 < row.size() && row.get(from + 1).isMark("."));
            if (leads && !point && !zero) {
                scope.guess(box, next, "as TeX does, with one digit as the argument; braces take more");
                return from;
            }
            int end = number(digit, row, from);
            if ((!digit.sup.isEmpty() && !box.sup.isEmpty()) || (!digit.sub.isEmpty() && !box.sub.isEmpty())) {
                throw next.fault("TeX takes one digit as an argument; put the number in braces");
            }
            box.endAs(digit);
            digit.sub = List.of();
            digit.sup = List.of();
            digit.primes = 0;
            scope.guess(
                    box,
                    box,
                    "as if " + scope.quote(digit.start, digit.start + digit.text.length()) + " stood in braces");
            return spilledDigits(box, row, end);
        }
        return from;
    }

    private List<Box> words(List<Box> row) {
        List<Box> joined = new ArrayList<>();
        int i = 0;
        while (i < row.size()) {
            int end = i + 1;
            while (end < row.size() && continues(row.get(end - 1), row.get(end))) {
                end++;
            }
            if (end == i + 1) {
                joined.add(row.get(i));
            } else {
                word(row.subList(i, end), end < row.size() && row.get(end).isBrackets(), joined);
            }
            i = end;
        }
        return joined;
    }

    private boolean continues(Box box, Box next) {
        return isLatin(box) && isLatin(next) && !box.hasScripts() && next.gap == Gap.NONE && box.font == next.font;
    }

    private boolean isLatin(Box box) {
        return box.type == Type.LETTER && Names.isLatin(scope.source.charAt(box.start));
    }

    private void word(List<Box> letters, boolean called, List<Box> joined) {
        StringBuilder spelt = new StringBuilder();
        letters.forEach(letter -> spelt.append(letter.text));
        String word = spelt.toString();
        Font font = letters.get(0).font;
        boolean function = called && Spellings.function(word) != null && !word.matches("[a-z]h|tg");
        if (font == Font.ITALIC && !word.matches("d.") && !Spellings.isProse(word) && !Spellings.isElementary(word)) {
            joined.add(merged(letters, Type.LETTER, word));
        } else if (font == Font.UPRIGHT ? !word.matches("d.|.?e") : function || Spellings.isProse(word)) {
            joined.add(merged(letters, Type.WORD, word));
        } else if (word.equals("pi") || (word.length() > 3 && Names.isGreek(word))) {
            joined.add(merged(letters, Type.LETTER, word));
            scope.guess(Box.last(joined), Box.last(joined), "with the Greek letter " + word);
        } else {
            product(letters, word, joined);
        }
    }

    /** Letters in a run are factors, but for the names of functions that lack their backslash. */
    private void product(List<Box> letters, String word, List<Box> joined) {
        int factors = 0;
        int i = 0;
        while (i < word.length()) {
            Deadline.checkAmong(i);
            int end = Math.min(word.length(), i + LONGEST_NAME);
            while (end > i + 1 && !Spellings.isElementary(word.substring(i, end))) {
                end--;
            }
            joined.add(
                    end == i + 1 ? letters.get(i) : merged(letters.subList(i, end), Type.WORD, word.substring(i, end)));
            factors = end > i + 1 ? 0 : word.charAt(i) == 'd' ? factors - 1 : factors + 1;
            if (factors > LONGEST_PRODUCT) {
                throw letters.get(0)
                        .fault("'" + scope.quote(letters.get(0).start, Box.last(letters).end)
                                + "' looks like a word; put spaces between factors, or a name in \\mathit{...}");
            }
            i = end;
        }
        if (factors >= 3 && word.matches("[a-z]*[aeiou][a-z]*")) {
            scope.guess(letters.get(0), Box.last(letters), "as a product of letters");
        }
    }

    private static Box merged(List<Box> letters, Type type, String text) {
        Box box = letters.get(0);
        box.type = type;
        box.text = text;
        box.endAs(Box.last(letters));
        return box;
    }

    /** A bar closes where one is open and a value has just ended. One that is left over stays a mark. */
    private List<Box> bars(List<Box> row) {
        List<Box> joined = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        Box closed = null;
        for (Box box : row) {
            Box before = joined.isEmpty() ? null : Box.last(joined);
            boolean afterValue =
                    before != null && before.type != Type.WORD && (before.type != Type.MARK || before.isMark("!"));
            if (!box.isMark("|")) {
                closed = box.isSign() ? null : closed;
                joined.add(box);
            } else if (afterValue && !open.isEmpty()) {
                List<Box> inside = joined.subList(open.pop(), joined.size());
                Box fence = inside.get(0);
                if (fence.hasScripts()) {
                    throw fence.fault("a bar that opens takes no script");
                }
                fence.type = Type.FENCE;
                fence.text = "||";
                fence.body = List.copyOf(inside.subList(1, inside.size()));
                fence.endAs(box);
                inside.subList(1, inside.size()).clear();
                closed = fence;
            } else {
                if (afterValue && closed != null && closed != before) {
                    scope.guess(closed, box, "with the bars side by side; \\left| and \\right| nest them");
                }
                open.push(joined.size());
                Syntax.requireDepth(open.size(), box.start);
                joined.add(box);
            }
        }
        return joined;
    }
}
