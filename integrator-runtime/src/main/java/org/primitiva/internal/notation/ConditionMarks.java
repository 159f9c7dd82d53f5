package org.primitiva.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.notation.Token.Type;

/** Joins single marks into the operators of conditions, and spells their words as Wolfram's operators. */
final class ConditionMarks {
    private static final Map<String, String> PAIRS = Map.of(
            "<=", "<=", ">=", ">=", "==", "==", "!=", "!=", "<>", "!=", "&&", "&&", "||", "||", "->", "->", "=>", "->",
            "~=", "!=");
    private static final Map<String, String> WORDS = Map.of("and", "&&", "or", "||", "not", "!");
    private static final String ELEMENT = "\u2208";

    private ConditionMarks() {}

    static List<Token> join(List<Token> tokens) {
        boolean compares = false;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            compares |= (token.type == Type.MARK && "<>=!=<=>=".contains(token.text) && !token.is("!"))
                    || isMembership(tokens, i)
                    || token.is("Element");
        }
        if (!compares) {
            return tokens;
        }
        List<Token> joined = new ArrayList<>();
        int openBars = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Token next = tokens.get(Math.min(i + 1, tokens.size() - 1));
            String pair = next != token && token.end == next.start ? PAIRS.get(token.text + next.text) : null;
            boolean afterOperand = i > 0
                    && (tokens.get(i - 1).endsOperand() || tokens.get(i - 1).is("|"));
            // Two bars are an operator only after an operand, and outside any absolute value.
            if (pair != null && (!token.is("|") || (openBars == 0 && afterOperand && joined.size() > 0))) {
                joined.add(new Token(Type.MARK, pair, token.start, next.end));
                i++;
            } else if (isMembership(tokens, i) || (token.isName() && WORDS.containsKey(token.text))) {
                joined.add(new Token(Type.MARK, WORDS.getOrDefault(token.text, ELEMENT), token.start, token.end));
            } else {
                openBars += !token.is("|") ? 0 : openBars > 0 && afterOperand ? -1 : 1;
                joined.add(token);
            }
        }
        return joined;
    }

    private static boolean isMembership(List<Token> tokens, int i) {
        Token token = tokens.get(i);
        return token.is(ELEMENT)
                || token.is("\\[Element]")
                || (token.is("in")
                        && i > 0
                        && i + 1 < tokens.size()
                        && tokens.get(i + 1).text.matches("[ZRC]|\\w*(Integers|Reals|Complexes)"));
    }
}
