package org.primitiva.internal.notation.latex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.Excerpt;
import org.primitiva.internal.support.StackRoom;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;

/** Runs the grammar under the limits of nesting and time, and words its faults. */
final class Parsing {
    private Parsing() {}

    /** Only a declaration's layout may hold slots. */
    static LatexParser.RowContext row(String text, boolean layout) {
        StackRoom.requireForLibrary();
        // Surrogates are masked, so that ANTLR's code point indices are indices into the string.
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = Character.isSurrogate(chars[i]) ? '\ufffd' : chars[i];
        }
        LatexLexer lexer = new LatexLexer(CharStreams.fromString(new String(chars)));
        lexer.removeErrorListeners();
        List<Token> tokens = checkedTokens(lexer, text, layout);
        LatexParser parser = new BoundedParser(new CommonTokenStream(new ListTokenSource(tokens)));
        try {
            return parser.whole().row();
        } catch (ParseCancellationException failure) {
            Token token = failure.getCause() instanceof RecognitionException cause
                    ? cause.getOffendingToken()
                    : parser.getCurrentToken();
            throw unexpected(token, tokens, text);
        }
    }

    private static SyntaxError unexpected(Token token, List<Token> tokens, String text) {
        int at = Math.min(token.getStartIndex(), text.length());
        if (token.getType() == LatexLexer.OVER) {
            return new SyntaxError(token.getText() + " needs braces around its two sides", at);
        }
        int before = Math.min(token.getTokenIndex(), tokens.size()) - 1;
        String after = before < 0 ? "" : " after '" + shown(tokens.get(before)) + "'";
        String found = token.getType() == Token.EOF ? "the text ends" : "found '" + shown(token) + "'";
        return new SyntaxError("expected an argument" + after + ", but " + found, at);
    }

    /** Checks the brackets first, as the parser could not name the one that is left open. */
    private static List<Token> checkedTokens(LatexLexer lexer, String text, boolean layout) {
        List<Token> tokens = new ArrayList<>();
        Deque<Token> open = new ArrayDeque<>();
        for (Token token = lexer.nextToken(); ; token = lexer.nextToken()) {
            Deadline.checkAmong(tokens.size());
            tokens.add(token);
            int at = token.getStartIndex();
            switch (token.getType()) {
                case LatexLexer.STRAY, LatexLexer.SLOT -> {
                    if (!layout || token.getType() == LatexLexer.STRAY) {
                        int last = token.getType() == LatexLexer.SLOT ? at : token.getStopIndex();
                        String stray = text.substring(at, last) + Character.toString(text.codePointAt(last));
                        throw new SyntaxError("unexpected '" + Excerpt.printable(stray) + "' in LaTeX", at);
                    }
                }
                case LatexLexer.LBRACE, LatexLexer.OPEN, LatexLexer.ROOT, LatexLexer.BEGIN -> {
                    open.push(token);
                    Syntax.requireDepth(open.size(), at);
                }
                case LatexLexer.RBRACE, LatexLexer.CLOSE, LatexLexer.END -> close(open.poll(), token);
                case Token.EOF -> {
                    if (!open.isEmpty()) {
                        throw unbalanced(open.pop(), "is never closed");
                    }
                    return tokens;
                }
                default -> {}
            }
        }
    }

    private static void close(@Nullable Token opener, Token closer) {
        if (opener == null) {
            throw unbalanced(closer, "closes nothing");
        }
        boolean fits =
                switch (opener.getType()) {
                    case LatexLexer.LBRACE -> closer.getType() == LatexLexer.RBRACE;
                    case LatexLexer.ROOT -> closer.getText().equals("]");
                    case LatexLexer.OPEN -> closer.getType() == LatexLexer.CLOSE;
                    default ->
                        closer.getType() == LatexLexer.END
                                && environment(opener).equals(environment(closer));
                };
        if (!fits) {
            throw unbalanced(closer, "does not close '" + shown(opener) + "'");
        }
    }

    static String environment(Token token) {
        String text = token.getText();
        return text.substring(text.indexOf('{') + 1, text.indexOf('}'));
    }

    private static SyntaxError unbalanced(Token token, String fault) {
        return new SyntaxError("unbalanced brackets: this '" + shown(token) + "' " + fault, token.getStartIndex());
    }

    private static String shown(Token token) {
        return new Scope(token.getText()).quote(0, token.getText().length());
    }

    /** Commands nest without brackets too, as in a chain of roots. */
    private static final class BoundedParser extends LatexParser {
        private int depth;

        BoundedParser(CommonTokenStream tokens) {
            super(tokens);
            removeErrorListeners();
            setErrorHandler(new BailErrorStrategy());
            getInterpreter().setPredictionMode(PredictionMode.SLL);
        }

        @Override
        public void enterRule(ParserRuleContext context, int state, int rule) {
            super.enterRule(context, state, rule);
            if (rule == RULE_operand) {
                Deadline.checkAmong(getCurrentToken().getTokenIndex());
                Syntax.requireDepth(++depth, getCurrentToken().getStartIndex());
            }
        }

        @Override
        public void exitRule() {
            depth -= getContext().getRuleIndex() == RULE_operand ? 1 : 0;
            super.exitRule();
        }
    }
}
