package org.primitiva.compiler.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.internal.syntax.Node;

/**
 * A global that only the top level sets is a helper of no arguments. One that a Block binds or a definition assigns is
 * kept in the integration, and its helper, if it has one, gives the initial value.
 */
final class Globals {
    private final Set<String> initialised = new HashSet<>();
    private final Set<String> changing = new HashSet<>();

    private Globals() {}

    static List<Definition> resolve(List<Definition> definitions) {
        Globals globals = new Globals();
        definitions.stream()
                .map(definition -> definition.left().head())
                .filter(name -> name.startsWith("$"))
                .forEach(globals.initialised::add);
        definitions.forEach(globals::findChanges);
        if (globals.changing.isEmpty() && globals.initialised.stream().noneMatch(Definition::isPlainGlobal)) {
            return definitions;
        }
        return definitions.stream()
                .map(definition -> {
                    Set<String> own = lexicalNames(definition);
                    return definition.map(node -> globals.resolve(node, own));
                })
                .toList();
    }

    private static Set<String> lexicalNames(Definition definition) {
        return BuiltInHeads.boundNames(definition, node -> !node.is("Block"));
    }

    private boolean isGlobal(String name) {
        return name.startsWith("$") || initialised.contains(Definition.global(name));
    }

    private void findChanges(Definition definition) {
        Set<String> changed = new HashSet<>();
        for (Node node : definition.nodes()) {
            if (node.is("Block", 2) || node.is("Set", 2)) {
                for (Node target :
                        node.is("Set") ? List.of(node.arg(0)) : node.arg(0).args()) {
                    if (isGlobal(target.symbol())) {
                        changed.add(target.symbol());
                    }
                }
            }
        }
        if (!changed.isEmpty()) {
            changed.removeAll(lexicalNames(definition));
            changing.addAll(changed);
        }
    }

    private Node resolve(Node node, Set<String> own) {
        Node callee = node.callee();
        if (callee == null) {
            return own.contains(node.symbol()) || !isGlobal(node.symbol()) ? node : read(node);
        }
        if (node.is("Block", 2) && node.arg(0).is("List")) {
            return block(node, own);
        }
        List<Node> args = node.args().stream().map(arg -> resolve(arg, own)).toList();
        if (node.is("Set", 2) && changes(node.arg(0), own)) {
            return Template.fill("setGlobal[$1, $2]", node, key(node.arg(0)), args.get(1));
        }
        // A name that starts with $ may also be that of a helper with arguments.
        boolean helper = !node.head().isEmpty() && !changes(callee, own);
        return node.with(helper ? callee : resolve(callee, own), args);
    }

    private boolean changes(Node name, Set<String> own) {
        return changing.contains(name.symbol()) && !own.contains(name.symbol());
    }

    private Node read(Node name) {
        Node helper = Template.name(Definition.global(name.symbol()), name);
        if (!changing.contains(name.symbol())) {
            return helper;
        }
        return initialised.contains(helper.symbol())
                ? Template.fill("globalValue[$1, $2]", name, key(name), helper)
                : Template.fill("globalValue[$1, $2]", name, key(name), itself(name));
    }

    private static Node itself(Node name) {
        return Template.fill("symbol[$1]", name, Template.string(name.symbol(), name));
    }

    private static Node key(Node name) {
        return Template.string(Definition.global(name.symbol()), name);
    }

    /** All values are found before any name is bound, so those of the globals wait in locals. */
    private Node block(Node block, Set<String> own) {
        List<Node> locals = new ArrayList<>();
        List<Node> keys = new ArrayList<>();
        List<Node> values = new ArrayList<>();
        for (Node local : block.arg(0).args()) {
            Node name = local.is("Set", 2) ? local.arg(0) : local;
            if (changes(name, own)) {
                Node waiting = Template.name("bound " + name.start(), name);
                locals.add(local.here("Set", waiting, local == name ? itself(name) : resolve(local.arg(1), own)));
                keys.add(key(name));
                values.add(waiting);
            } else {
                locals.add(resolve(local, own));
            }
        }
        Node body = resolve(block.arg(1), own);
        Node list = block.arg(0);
        Node inner = keys.isEmpty()
                ? body
                : Template.fill("bind[$1, $2, $3]", block, list.withArgs(keys), list.withArgs(values), body);
        return block.withArgs(List.of(list.withArgs(locals), inner));
    }
}
