package org.primitiva.compiler.internal.check;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.Syntax;

/**
 * Rule text that the compiler writes itself. In it $1, $2... are the parts put in. A builtin is the language's own,
 * whatever the listing defines, and any other name in lower case is one that the listing cannot spell.
 */
final class Template {
    private static final Map<String, Node> PARSED = new ConcurrentHashMap<>();

    private Template() {}

    static Node fill(String text, Node place, Node... parts) {
        return fill(text, place, List.of(parts));
    }

    /** All but the parts stands at the place. */
    static Node fill(String text, Node place, List<Node> parts) {
        return fill(PARSED.computeIfAbsent(text, Syntax::parse), place, parts);
    }

    private static Node fill(Node node, Node place, List<Node> parts) {
        Node callee = node.callee();
        if (callee != null) {
            List<Node> args =
                    node.args().stream().map(arg -> fill(arg, place, parts)).toList();
            String own = Builtins.SYSTEM + node.head();
            boolean builtin = Form.named(own) != null
                    || (Form.named(node.head()) == null && !Builtins.named(own).isEmpty());
            return Node.call(builtin ? name(own, place) : fill(callee, place, parts), args, place.start(), place.end());
        }
        String name = node.symbol();
        if (name.length() == 2 && name.charAt(0) == '$') {
            return parts.get(name.charAt(1) - '1');
        }
        // Templates nest only in each other's parts, which are shorter.
        return !name.isEmpty() && Character.isLowerCase(name.charAt(0))
                ? name(name + " " + (place.end() - place.start()), place)
                : new Node(node.atom(), null, List.of(), place.start(), place.end());
    }

    static Node name(String name, Node place) {
        return Node.atom(Sym.of(name), place.start(), place.end());
    }

    static Node string(String text, Node place) {
        return Node.atom(Sym.string(text), place.start(), place.end());
    }
}
