package org.primitiva.internal.notation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.primitiva.internal.notation.Token.Type;
import org.primitiva.internal.syntax.SyntaxError;

/** Pairs brackets, and the bars of absolute values. */
final class Brackets {
    private Brackets() {}

    /** False leaves unbalanced brackets to the grammar, which words that fault. */
    static boolean pair(List<Token> tokens, Notes notes) {
        Deque<Token> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Token opener = open.peek();
            boolean inBars = opener != null && opener.is("|");
            if (token.is("|")) {
                Token before = tokens.get(Math.max(i - 1, 0));
                boolean closes = inBars && before.endsOperand() && !before.isElementary();
                token.type = closes ? Type.CLOSE : Type.OPEN;
                if (closes
                        && i + 2 < tokens.size()
                        && tokens.get(i + 1).isName()
                        && tokens.get(i + 2).is("|")) {
                    notes.read(token, tokens.get(i + 2), "standing between two absolute values, not inside one");
                }
            }
            if (token.type == Type.OPEN) {
                open.push(token);
            } else if (token.type == Type.CLOSE) {
                if (opener != null && inBars && !token.is("|")) {
                    throw unclosedBar(opener);
                }
                if (opener == null || "([{|".indexOf(opener.text) != ")]}|".indexOf(token.text)) {
                    return false;
                }
                open.pop().partner = i;
            }
        }
        if (!open.isEmpty() && open.getFirst().is("|")) {
            throw unclosedBar(open.getFirst());
        }
        return open.isEmpty();
    }

    private static SyntaxError unclosedBar(Token bar) {
        return new SyntaxError("unbalanced bars: this '|' is never closed", bar.start);
    }
}
