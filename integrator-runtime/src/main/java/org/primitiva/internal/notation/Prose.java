package org.primitiva.internal.notation;

import java.util.Locale;
import java.util.Set;
import org.primitiva.internal.notation.Token.Type;
import org.primitiva.internal.syntax.SyntaxError;

/** Refuses by name the words that are left over, and that must not pass for symbols. */
final class Prose {
    /** Words of English and of programs. Between operators, as in {@code area*x}, each is still a symbol. */
    private static final Set<String> WORDS =
            Set.of(("of from to the and or not in on at by for with wrt respect over under"
                            + " between where when if then else elif is are be as it an given assuming using use via such that what"
                            + " how find solve evaluate compute calculate show step steps please plot graph area volume curve"
                            + " derivative differentiate derive diff limit lim sum product series simplify expand factor parts"
                            + " substitution power root square cube squared cubed plus minus times divided equals equal half"
                            + " third quarter zero one two three four five six seven eight nine ten inverse base mod div choose"
                            + " degrees degree deg radians percent double triple definite indefinite antiderivative principal"
                            + " value dot end do def return let syms import lambda halves thirds fourth fifth hundred thousand"
                            + " von bis nach van de del di entre hasta desde stammfunktion primitiva primitive integrale")
                    .split(" "));

    /** Values that are no numbers, and constants that have no counterpart here. */
    private static final Set<String> VALUES = Set.of(
            "nan",
            "NaN",
            "zoo",
            "None",
            "true",
            "false",
            "undefined",
            "undef",
            "und",
            "NA",
            "NULL",
            "null",
            "ans",
            "Ans");

    private Prose() {}

    static void refuse(Line line, boolean wolfram) {
        for (int at = 0; at < line.size(); at++) {
            Token token = line.get(at);
            if (token.type == Type.NUMBER && line.get(at - 1).type == Type.NUMBER && token.text.matches("0\\d\\d")) {
                throw new SyntaxError("write a number without spaces", token.start);
            }
            if (!token.isName() || !Vocabulary.isWord(token.text)) {
                continue;
            }
            Token before = line.get(at - 1);
            Token after = line.get(at + 1);
            boolean option =
                    before.is("=") || before.is("->") || line.get(at - 2).isQuoted();
            boolean truth = before.is(",") && (token.is("true") || token.is("false"));
            if (VALUES.contains(token.text) && !wolfram && !option && !truth) {
                throw new SyntaxError(token.text + " is not a number", token.start);
            }
            boolean called = after.type == Type.OPEN && (line.touches(at + 1) || line.hasComma(at + 1));
            boolean beside = (before.endsOperand() && !line.touches(at)) || after.startsOperand();
            if (called || !beside || Vocabulary.isReserved(token.text) || Vocabulary.takesBareArgument(token.text)) {
                continue;
            }
            // Nobody writes a product as a word and then a number, or as a word before an integral sign.
            boolean misplaced = token.text.length() > 2 && !wolfram && (after.type == Type.NUMBER || after.is("int"));
            if (misplaced
                    || WORDS.contains(token.text.toLowerCase(Locale.ROOT))
                    || (after.type == Type.NUMBER && !wolfram)) {
                throw new SyntaxError(
                        "the word '" + Vocabulary.shortened(token.text)
                                + "' is not understood here; if it is a symbol, write * beside it",
                        token.start);
            }
        }
    }
}
