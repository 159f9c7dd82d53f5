package org.primitiva.compiler.internal.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.SyntaxError;

/** Knows what copying from a PDF does to rules, so that a message can name the cause. */
final class Damage {
    private static final Pattern SHIFTED = Pattern.compile("^[ \\t]*Int[@A].*_Symbol[DE]", Pattern.MULTILINE);
    private static final Pattern LATEX =
            Pattern.compile("\\\\(begin|text|mathsf|operatorname|big|left|right|int)\\b|_\\{");

    private Damage() {}

    /** The one message for a file that was extracted through the wrong font encoding; null for any other file. */
    static @Nullable Diagnostic ofWholeFile(Source source) {
        Matcher shifted = SHIFTED.matcher(source.text());
        if (!shifted.find() || source.text().contains("Int[")) {
            return null;
        }
        return new Diagnostic(
                source,
                source.text().indexOf("Int", shifted.start()) + 3,
                "the brackets of this file came out as '@' and 'D', as they do when text is extracted from a PDF"
                        + " with Mathematica's fonts; copy the rules from the notebook or its .m file instead");
    }

    /** The fault of a statement that does not parse, in better words where its cause is known. */
    static SyntaxError explained(SyntaxError error, String text, Statement statement) {
        Matcher latex = LATEX.matcher(text).region(statement.start(), statement.end());
        int at = error.offset();
        if (text.startsWith("(*", statement.start()) || text.startsWith("(*", at)) {
            return new SyntaxError("this comment is never closed", text.startsWith("(*", at) ? at : statement.start());
        }
        if (text.startsWith("\u001b", at)) {
            return new SyntaxError("a terminal's colour code stands here; save the rules without colours", at);
        }
        if (at > 0
                && (text.startsWith("/:", at - 1) || text.startsWith("^:=", at - 1) || text.startsWith("^=", at - 1))) {
            return new SyntaxError("a definition by the head of an argument is not supported", at - 1);
        }
        if (text.startsWith("<<", statement.start())) {
            return new SyntaxError(ListingReader.NO_LOADING, statement.start());
        }
        if (latex.find()) {
            return new SyntaxError("this rule came out as LaTeX, not as code; type it again", latex.start());
        }
        if (text.startsWith(".", at) && at > 0 && Character.isLetterOrDigit(text.charAt(at - 1))) {
            return new SyntaxError("unexpected '.'; a pattern has lost its '_', as in a_.", at);
        }
        return error;
    }

    /** Throws for a blank that touches the pattern before it, as in {@code a_._}, which would parse as a product. */
    static void requireNoStrayBlank(Node definition, String text) {
        for (Node node : definition.walk()) {
            if (text.startsWith("_._", node.start() - 2) && node.head().startsWith("Blank")) {
                throw new SyntaxError("a stray '_' follows this pattern's '_.'", node.start());
            }
        }
    }
}
