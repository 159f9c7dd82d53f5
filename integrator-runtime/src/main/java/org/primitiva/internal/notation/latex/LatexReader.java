package org.primitiva.internal.notation.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.primitiva.internal.notation.Parsed;
import org.primitiva.internal.notation.latex.Box.Font;
import org.primitiva.internal.support.Portable;
import org.primitiva.internal.syntax.Names;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;

/** Reads LaTeX into the tree that every syntax hands to the reader. Bad text throws {@link SyntaxError}. */
public final class LatexReader {
    private LatexReader() {}

    /** Whether a text is LaTeX. It is asked of every text, so it loads no other class of this package. */
    public static boolean accepts(String text) {
        for (int at = text.indexOf('\\'); at >= 0 && at + 1 < text.length(); at = text.indexOf('\\', at + 1)) {
            if (text.startsWith("\\!\\(", at)) {
                return false; // Mathematica's boxes
            }
            int end = at + 2;
            while (end < text.length() && Names.isLatin(text.charAt(end))) {
                end++;
            }
            char next = text.charAt(at + 1);
            boolean namedCharacter = next == '[' && end > at + 2 && text.startsWith("]", end);
            if (!namedCharacter && (Names.isLatin(next) || "[(,;{".indexOf(next) >= 0)) {
                return true;
            }
        }
        return text.startsWith("$") && text.indexOf('$', 2) > 0 && text.indexOf('[') < 0;
    }

    public static Parsed read(String text) {
        Scope scope = new Scope(withSingleBackslashes(text));
        List<Box> row = BoxBuilder.boxes(scope.source, scope, false);
        // The printer sets a parameter e or i in italics where it could be taken for the constant.
        boolean literal = Box.holds(row, box -> box.font == Font.ITALIC && (box.isLetter("e") || box.isLetter("i")));
        Statement statement = Statement.of(row, scope);
        Symbols.survey(
                Stream.concat(
                                statement.formula().stream(),
                                statement.conditions().stream().flatMap(List::stream))
                        .collect(Portable.toList()),
                scope);
        Node tree = Expression.of(statement.formula(), statement.formula().get(0), scope);
        List<Node> conditions = new ArrayList<>();
        for (List<Box> clause : statement.conditions()) {
            conditions.addAll(
                    new Conditions(scope).condition(clause, clause.get(0)).operandsOf("And"));
        }
        if (!conditions.isEmpty()) {
            tree = tree.here("Assuming", Expression.joined("And", conditions), tree);
        }
        requireShallow(tree, 0);
        return new Parsed(tree, literal, List.copyOf(scope.notes), scope.decimal);
    }

    /** Text copied out of a program's string has every backslash doubled. A space keeps the offsets. */
    private static String withSingleBackslashes(String text) {
        String single = text.replace("\\\\", "");
        return single.indexOf('\\') < 0 ? text.replace("\\\\", " \\") : text;
    }

    private static void requireShallow(Node node, int depth) {
        Syntax.requireDepth(depth, node.start());
        for (Node arg : node.args()) {
            requireShallow(arg, depth + 1);
        }
    }
}
