package org.primitiva.internal.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.link.Term;

/** Turns the text of one token into a node. */
final class Atoms {
    private static final int MAX_DIGITS = 50_000;
    private static final List<String> BLANKS = List.of("Blank", "BlankSequence", "BlankNullSequence");

    private Atoms() {}

    static Node of(int type, String text, int start) {
        int end = start + text.length();
        return switch (type) {
            case WolframLexer.NUMBER -> Node.atom(number(text, start), start, end);
            case WolframLexer.NAME -> Node.atom(name(text), start, end);
            case WolframLexer.STRING -> {
                String quoted = text.substring(1, text.length() - 1);
                yield Node.atom(Sym.string(quoted.replaceAll("\\\\([\\\\\"])", "$1")), start, end);
            }
            case WolframLexer.SLOT -> {
                Term index = text.length() == 1 ? Rat.ONE : number(text.substring(1), start);
                yield Node.call("Slot", List.of(Node.atom(index, start, end)), start, end);
            }
            case WolframLexer.PACKAGE_ATOM -> ofPackage(text, start, end);
            default -> pattern(text, start, end);
        };
    }

    /** The name of a message is a string. All names of a listing are in one context, so theirs is dropped. */
    private static Node ofPackage(String text, int start, int end) {
        if (text.startsWith("#")) {
            throw new SyntaxError("'##' is not supported; name the arguments", start);
        }
        Term atom = text.contains("::") ? Sym.string(text) : name(text.substring(text.lastIndexOf('`') + 1));
        return Node.atom(atom, start, end);
    }

    private static Term name(String text) {
        return switch (text) {
            case "I", "\\[ImaginaryI]" -> Cx.I;
            case "\\[Pi]", "\u03c0" -> Sym.PI;
            case "\\[ExponentialE]" -> Sym.E;
            case "\\[Infinity]" -> Sym.INFINITY;
            default -> Sym.of(text);
        };
    }

    /** A decimal stands for its exact value. */
    private static Rat number(String text, int start) {
        int mark = text.indexOf('*');
        if (text.length() <= 18 && mark < 0 && text.indexOf('.') < 0) {
            return Rat.of(Long.parseLong(text));
        }
        boolean readable = text.length() <= MAX_DIGITS && (mark < 0 || text.length() - mark < 10);
        BigDecimal value = readable ? new BigDecimal(text.replace("*^", "e")) : null;
        if (value == null || Math.abs(value.scale()) > MAX_DIGITS) {
            throw new SyntaxError("this number is past the limit of " + MAX_DIGITS + " digits", start);
        }
        return value.scale() <= 0
                ? Rat.of(value.toBigIntegerExact())
                : Rat.of(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
    }

    private static Node pattern(String text, int start, int end) {
        int first = text.indexOf('_');
        int last = text.lastIndexOf('_');
        boolean optional = text.endsWith(".");
        String head = optional ? "" : text.substring(last + 1);
        List<Node> heads = head.isEmpty() ? List.of() : List.of(Node.atom(Sym.of(head), start + last + 1, end));
        Node pattern = Node.call(BLANKS.get(last - first), heads, start, end);
        if (first > 0) {
            Node name = Node.atom(Sym.of(text.substring(0, first)), start, start + first);
            pattern = pattern.here("Pattern", name, pattern);
        }
        return optional ? pattern.here("Optional", pattern) : pattern;
    }
}
