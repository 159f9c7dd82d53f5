package org.primitiva.compiler.internal.read;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.primitiva.internal.syntax.Node;

/**
 * One row of a twin table, or of several nested ones: what each placeholder stands for.
 *
 * @param suffix what is added to the names of rules, such as ".sinh"
 */
record Twin(String suffix, Map<String, Node> values, Map<String, String> texts) {
    static final Twin NONE = new Twin("", Map.of(), Map.of());

    Twin and(Twin inner) {
        Map<String, Node> allValues = new HashMap<>(values);
        inner.values.forEach((name, value) -> allValues.put(name, fill(value)));
        Map<String, String> allTexts = new HashMap<>(texts);
        inner.texts.forEach((name, text) -> allTexts.put(name, fill(text)));
        return new Twin(suffix + inner.suffix, allValues, allTexts);
    }

    Heading fill(Heading heading) {
        return new Heading(
                heading.name() + suffix,
                fill(heading.description()),
                heading.examples().stream().map(this::fill).toList());
    }

    /** Replaces the placeholders. One that stands for a pure function is applied where it is called. */
    Node fill(Node node) {
        Node callee = node.callee();
        if (callee == null || values.isEmpty()) {
            Node value = values.get(node.symbol());
            return value == null ? node : moved(value, node, List.of());
        }
        List<Node> args = node.args().stream().map(this::fill).toList();
        Node function = values.get(callee.symbol());
        return function != null && function.is("Function", 1)
                ? moved(function.arg(0), node, args)
                : Node.call(fill(callee), args, node.start(), node.end());
    }

    private String fill(String prose) {
        String filled = prose;
        for (String name :
                texts.keySet().stream().sorted(Comparator.reverseOrder()).toList()) {
            filled = filled.replace(name, Objects.requireNonNull(texts.get(name)));
        }
        return filled;
    }

    /** A table's value with its slots filled, placed where the placeholder stands: the table may be in another file. */
    private static Node moved(Node value, Node place, List<Node> slots) {
        for (int i = 0; i < slots.size(); i++) {
            if (value.is("Slot", 1) && String.valueOf(value.arg(0).atom()).equals(String.valueOf(i + 1))) {
                return slots.get(i);
            }
        }
        List<Node> inner = value.is("Function", 1) ? List.of() : slots;
        Node callee = value.callee();
        return new Node(
                value.atom(),
                callee == null ? null : moved(callee, place, inner),
                value.args().stream().map(arg -> moved(arg, place, inner)).toList(),
                place.start(),
                place.end());
    }
}
