package org.primitiva.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.StackRoom;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Reads Wolfram syntax. Every method throws {@link SyntaxError} on bad text. */
public final class Syntax {
    /** The deepest nesting that is read. It keeps every recursion over a term well inside the stack. */
    public static final int MAX_DEPTH = 250;

    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";

    private Syntax() {}

    /** A token's place in the text. */
    public record Lexeme(int start, int end, boolean comment) {}

    /** The canonical term that the text stands for. Any head is allowed. */
    public static Term term(String text) {
        return term(withBuiltInHeads(parse(text), Set.of()));
    }

    /** The node in which each call names the built-in function, if there is one and the name is not the text's own. */
    public static Node withBuiltInHeads(Node node, Set<String> own) {
        Node callee = node.callee();
        if (callee == null) {
            return node;
        }
        List<Node> args = new ArrayList<>();
        for (Node arg : node.args()) {
            args.add(withBuiltInHeads(arg, own));
        }
        int order = args.size() == 1 && !own.contains("DiracDelta") ? impulseOrder(callee) : -1;
        if (order > 0) {
            args.add(Node.atom(Rat.of(order), callee.start(), callee.end()));
            callee = Node.atom(Sym.of("DiracDelta"), callee.start(), callee.end());
        }
        return Node.call(builtIn(withBuiltInHeads(callee, own), own), args, node.start(), node.end());
    }

    /** The n of the head {@code Derivative[n][DiracDelta]}, which may be written with primes; else negative. */
    public static int impulseOrder(Node head) {
        Node operator = head.callee();
        if (operator == null) {
            return head.symbol().equals("DiracDelta") ? 0 : -1;
        }
        Term count = head.is("Derivative", 1)
                ? Rat.ONE
                : operator.is("Derivative", 1) ? operator.arg(0).atom() : null;
        int inner = head.args().size() == 1 ? impulseOrder(head.arg(0)) : -1;
        return inner >= 0 && count instanceof Rat n && n.isInt() && n.signum() >= 0 ? inner + n.intValue() : -1;
    }

    /** The head of the built-in function that a name spells, unless it is the text's own; any other node as it is. */
    public static Node builtIn(Node name, Set<String> own) {
        Declaration function = own.contains(name.symbol()) ? null : Declarations.named(name.symbol());
        return function == null ? name : Node.atom(Sym.headOf(function), name.start(), name.end());
    }

    /** The canonical term that a node stands for. */
    public static Term term(Node node) {
        if (node.callee() == null) {
            return Objects.requireNonNull(node.atom());
        }
        Term[] args = new Term[node.args().size()];
        for (int i = 0; i < args.length; i++) {
            args[i] = term(node.arg(i));
        }
        Deadline.check();
        try {
            return Terms.call(term(node.callee()), args);
        } catch (Undefined undefined) {
            throw new SyntaxError(String.valueOf(undefined.getMessage()), node.start());
        }
    }

    public static Node parse(String text) {
        return parse(text, 0, text.length());
    }

    /** Parses a stretch of the text as one expression. Offsets count from the start of the whole text. */
    public static Node parse(String text, int from, int to) {
        Node plain = PlainParser.parse(text, from, to);
        return plain != null ? plain : parseByGrammar(text, from, to);
    }

    /** The same for a statement of a listing, which may use the operators of Wolfram packages. */
    public static Node parseStatement(String text, int from, int to) {
        return parseByGrammar(text, from, to, true);
    }

    static Node parseByGrammar(String text, int from, int to) {
        return parseByGrammar(text, from, to, false);
    }

    private static Node parseByGrammar(String text, int from, int to, boolean listing) {
        StackRoom.requireForLibrary();
        CommonTokenStream tokens = new ClockedTokens(lexer(text.substring(from, to)));
        tokens.fill();
        checkBrackets(tokens.getTokens(), text, from);
        if (!listing) {
            tokens.getTokens().forEach(token -> refusePackageSyntax(token, from));
        }
        WolframParser parser = new WolframParser(tokens);
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        try {
            return NodeBuilder.build(parser.whole().expression(), text, from, 0);
        } catch (ParseCancellationException failure) {
            Token token = failure.getCause() instanceof RecognitionException cause
                    ? cause.getOffendingToken()
                    : parser.getCurrentToken();
            throw new SyntaxError(
                    token.getType() == Token.EOF
                            ? "expected an expression, but the text ends"
                            : "unexpected '" + token.getText() + "'",
                    from + token.getStartIndex());
        }
    }

    private static void refusePackageSyntax(Token token, int from) {
        int type = token.getType();
        if (type == WolframLexer.PACKAGE_INFIX
                || type == WolframLexer.PACKAGE_SUFFIX
                || type == WolframLexer.PACKAGE_ATOM) {
            throw new SyntaxError("unexpected '" + token.getText() + "'", from + token.getStartIndex());
        }
    }

    /** Splits any text into tokens and comments. It never fails: a stray character is a token of its own. */
    public static List<Lexeme> lexemes(String text) {
        List<Lexeme> lexemes = new ArrayList<>();
        WolframLexer lexer = lexer(text);
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            lexemes.add(new Lexeme(
                    token.getStartIndex(), token.getStopIndex() + 1, token.getType() == WolframLexer.COMMENT));
        }
        return lexemes;
    }

    /** Refuses text that is nested past {@link #MAX_DEPTH} at an offset. */
    public static void requireDepth(int depth, int offset) {
        if (depth > MAX_DEPTH) {
            throw new SyntaxError("the nesting is past the limit of " + MAX_DEPTH + " levels", offset);
        }
    }

    /** Surrogates are masked, so that ANTLR's code point indices are indices into the string. */
    private static WolframLexer lexer(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = Character.isSurrogate(chars[i]) ? '\ufffd' : chars[i];
        }
        WolframLexer lexer = new WolframLexer(CharStreams.fromString(new String(chars)));
        lexer.removeErrorListeners();
        return lexer;
    }

    /** Runs before the parser, which could name neither the open bracket nor stop at a depth. */
    private static void checkBrackets(List<Token> tokens, String text, int from) {
        Deque<Integer> open = new ArrayDeque<>();
        for (Token token : tokens) {
            if (token.getStartIndex() != token.getStopIndex()) {
                continue;
            }
            int at = from + token.getStartIndex();
            char mark = text.charAt(at);
            if (token.getType() == WolframLexer.STRAY) {
                throw new SyntaxError("unexpected character '" + Character.toString(text.codePointAt(at)) + "'", at);
            }
            if (OPENERS.indexOf(mark) >= 0) {
                open.push(at);
                requireDepth(open.size(), at);
            } else if (CLOSERS.indexOf(mark) >= 0) {
                if (open.isEmpty()) {
                    throw new SyntaxError("unbalanced brackets: this '" + mark + "' closes nothing", at);
                }
                char expected = CLOSERS.charAt(OPENERS.indexOf(text.charAt(open.pop())));
                if (mark != expected) {
                    throw new SyntaxError("unbalanced brackets: expected '" + expected + "', found '" + mark + "'", at);
                }
            }
        }
        if (!open.isEmpty()) {
            int at = open.pop();
            throw new SyntaxError("unbalanced brackets: this '" + text.charAt(at) + "' is never closed", at);
        }
    }

    /** Looks at the clock while ANTLR lexes and parses a long text. */
    private static final class ClockedTokens extends CommonTokenStream {
        ClockedTokens(WolframLexer lexer) {
            super(lexer);
        }

        @Override
        protected int fetch(int count) {
            Deadline.checkAmong(size());
            return super.fetch(count);
        }

        @Override
        public void consume() {
            Deadline.checkAmong(size());
            super.consume();
        }
    }
}
