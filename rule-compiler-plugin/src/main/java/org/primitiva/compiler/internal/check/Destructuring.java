package org.primitiva.compiler.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.primitiva.internal.syntax.Node;

/**
 * The shapes that take a value apart where a name could be bound. A shape is a list <code>{a, b}</code> or a call
 * {@code _[a, b]}, and each of its parts is a name, {@code _}, another shape, or once {@code ___}.
 */
public final class Destructuring {
    private Destructuring() {}

    public static boolean isShape(Node node) {
        Node callee = node.callee();
        return node.is("List") || (callee != null && callee.is("Blank", 0));
    }

    /** Whether the part stands for any number of parts. */
    public static boolean isGap(Node part) {
        return part.is("BlankNullSequence", 0);
    }

    /** Whether the node is {@code shape = value}. */
    public static boolean takesApart(Node node) {
        return node.is("Set", 2) && isShape(node.arg(0));
    }

    /** Whether the node has a shape of its own, and so a way to fail. */
    public static boolean mayMisfit(Node node) {
        return switch (node.head()) {
            case "Set" -> takesApart(node);
            case "Function" ->
                node.args().size() == 2
                        && node.arg(0).operandsOf("List").stream().anyMatch(Destructuring::isShape);
            case "Sum", "Product", "Table", "Do" ->
                node.args().size() == 2
                        && node.arg(1).args().size() == 2
                        && isShape(node.arg(1).arg(0));
            default -> false;
        };
    }

    /** The names that a name or a shape binds, from the left. */
    public static List<String> names(Node target) {
        List<String> names = new ArrayList<>();
        if (isShape(target)) {
            target.args().forEach(part -> names.addAll(names(part)));
        } else if (!target.symbol().isEmpty()) {
            names.add(target.symbol());
        }
        return names;
    }

    /** Reports each fault of a shape. */
    static void check(Node shape, BiConsumer<Node, String> error) {
        check(shape, new HashSet<>(), error);
    }

    private static void check(Node shape, Set<String> seen, BiConsumer<Node, String> error) {
        int gaps = 0;
        for (Node part : shape.args()) {
            if (isShape(part)) {
                check(part, seen, error);
            } else if (isGap(part)) {
                if (++gaps > 1) {
                    error.accept(part, "a list can have only one ___, or its parts would have no fixed places");
                }
            } else if (part.is("Pattern", 2) && part.arg(1).is("Blank", 0)) {
                error.accept(
                        part,
                        "a shape names its parts without '_'; write "
                                + part.arg(0).symbol());
            } else if (part.symbol().isEmpty()) {
                if (!part.is("Blank", 0)) {
                    error.accept(
                            part, "a part of a shape is a name, _, ___ or another shape; test its value with '/;'");
                }
            } else if (Vocabulary.isConstant(part.symbol())) {
                error.accept(part, part.symbol() + " is a constant, and cannot name a part");
            } else if (!seen.add(part.symbol())) {
                error.accept(part, part.symbol() + " names two parts of this shape");
            }
        }
    }
}
