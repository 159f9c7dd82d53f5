package org.primitiva.compiler.internal.check;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Derivatives;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.read.Listing;
import org.primitiva.compiler.internal.read.Parallel;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.syntax.Node;

/**
 * Rewrites what Wolfram packages hold into the core of the rule language. A call means Wolfram's function only where
 * the listing neither binds the name nor defines it for that number of arguments, so no new one can change a listing.
 */
public final class Lowering {
    private static final String REPEATEDLY =
            "Module[{now = $1, before}, While[now =!= before, before = now; now = replaceWithHeads[now, $2]]; now]";

    /** Most calls are of these, which no listing can define. */
    private static final Set<String> ARITHMETIC = Set.of("Plus", "Times", "Power", "List");

    private final Map<String, List<Definition>> defined;
    private final boolean inert;
    private final boolean internal;
    private final Set<String> bound;
    private final Set<String> sequences = new HashSet<>();
    private final Set<String> heads = new HashSet<>();

    private Lowering(Definition definition, Map<String, List<Definition>> defined, boolean inert) {
        this.defined = defined;
        this.inert = inert;
        this.internal = definition.internal();
        this.bound = BuiltInHeads.boundNames(definition);
        for (Node node : definition.nodes()) {
            if (node.is("Pattern", 2) && Definition.isSequence(node)) {
                sequences.add(node.arg(0).symbol());
            }
            Node callee = node.callee();
            if (callee != null && callee.is("Pattern", 2)) {
                heads.add(callee.arg(0).symbol());
            }
        }
    }

    /** The definitions, ready to be checked. */
    public static List<Definition> of(Listing listing, List<Diagnostic> diagnostics) {
        List<Definition> definitions = OptionalArguments.expand(listing.definitions());
        definitions = Attributes.apply(withoutOwnSubst(definitions, diagnostics), listing.attributes(), diagnostics);
        Map<String, List<Definition>> defined = new HashMap<>();
        for (Definition definition : definitions) {
            if (!definition.isRule()) {
                defined.computeIfAbsent(Derivatives.function(definition.left().head()), name -> new ArrayList<>())
                        .add(definition);
            }
        }
        List<Definition> lowered = Parallel.map(
                definitions, definition -> new Lowering(definition, defined, listing.inert()).lower(definition));
        return BuiltInHeads.resolve(AnswerGuards.add(Globals.resolve(lowered), listing.inert()));
    }

    /** The engine and verification must know what a substitution is, so no listing's own can stand for it. */
    private static List<Definition> withoutOwnSubst(List<Definition> definitions, List<Diagnostic> diagnostics) {
        List<Definition> kept = new ArrayList<>();
        boolean warned = false;
        for (Definition definition : definitions) {
            if (!definition.left().is("Subst") || !definition.takes(3)) {
                kept.add(definition);
            } else if (!warned && !definition.isStandIn()) {
                warned = true;
                diagnostics.add(definition
                        .error(
                                definition.left(),
                                "the built-in Subst is used, and not this listing's definitions of it")
                        .asWarning());
            }
        }
        return kept;
    }

    private Definition lower(Definition definition) {
        Node left = definition.left();
        return definition.with(
                left.withArgs(left.args().stream().map(this::pattern).toList()),
                expression(withoutMemo(definition)),
                definition.conditions().stream().map(this::expression).toList());
    }

    /** {@code F[n_] := F[n] = value} only saves work. */
    private static Node withoutMemo(Definition definition) {
        Node result = definition.result();
        return result.is("Set", 2) && result.arg(0).is(definition.left().head()) ? result.arg(1) : result;
    }

    private Node pattern(Node node) {
        Node callee = node.callee();
        if (callee == null) {
            return atom(node);
        }
        if (node.is("Blank", 0) || (node.is("Pattern", 2) && node.arg(1).is("Blank", 0))) {
            return node;
        }
        if (node.is("Condition", 2) || node.is("PatternTest", 2)) {
            Node test = node.is("Condition") ? expression(node.arg(1)) : function(node.arg(1), 1);
            return node.withArgs(List.of(pattern(node.arg(0)), test));
        }
        if (node.is("HoldPattern", 1) && !owns(node)) {
            return pattern(node.arg(0));
        }
        Node head = callee.is("Defer", 1) && !owns(callee) ? callee.arg(0) : callee;
        return node.with(pattern(head), node.args().stream().map(this::pattern).toList());
    }

    private Node atom(Node node) {
        String name = node.symbol();
        return !inert && Definition.isInert(name) && !bound.contains(name)
                ? Template.name(Definition.active(name), node)
                : node;
    }

    private Node expression(Node node) {
        Node callee = node.callee();
        if (callee == null) {
            return atom(node);
        }
        if (ARITHMETIC.contains(node.head())) {
            List<Node> operands = new ArrayList<>(node.args());
            operands.replaceAll(this::expression);
            return node.withArgs(operands);
        }
        if (callee.is("Defer", 1) && (!owns(callee) || callee.arg(0).symbol().equals("Int"))) {
            return expression(Shorthands.deferredCall(node, callee.arg(0)));
        }
        Node expanded = owns(node) ? null : Shorthands.expanded(node, bound::contains);
        if (expanded != null && !isTaken(node)) {
            return expression(expanded);
        }
        if ((node.is("ReplaceAll", 2) || node.is("ReplaceRepeated", 2)) && replacesHeads(node.arg(1))) {
            return expression(
                    Template.fill(node.is("ReplaceAll") ? "replaceWithHeads[$1, $2]" : REPEATEDLY, node, node.args()));
        }
        if (splices(node)) {
            return node.here(
                    "Apply",
                    anyCount(callee),
                    expression(node.here("List", node.args().toArray(new Node[0]))));
        }
        List<Node> args = new ArrayList<>();
        for (int i = 0; i < node.args().size(); i++) {
            args.add(argument(node, i));
        }
        return node.with(node.head().isEmpty() ? expression(callee) : head(callee, args.size()), args);
    }

    private Node argument(Node call, int index) {
        Node arg = call.arg(index);
        Form form = bound.contains(call.head()) ? null : Form.named(call.head());
        if (form == null) {
            return expression(arg);
        }
        if ((form == Form.MATCH || form == Form.SWITCH) && index % 2 == 1) {
            return pattern(arg);
        }
        if ((form == Form.REPLACE_ALL || form == Form.REPLACE_REPEATED) && index == 1 && NameCheck.hasPatterns(arg)) {
            return replacements(arg);
        }
        if (form == Form.APPLY && index == 0) {
            return anyCount(arg);
        }
        return index == form.functionIndex() ? function(arg, form == Form.FOLD ? 2 : 1) : expression(arg);
    }

    private Node replacements(Node rules) {
        if (rules.is("Rule", 2) || rules.is("RuleDelayed", 2)) {
            return rules.withArgs(List.of(pattern(rules.arg(0)), expression(rules.arg(1))));
        }
        return rules.is("List")
                ? rules.withArgs(rules.args().stream().map(this::replacements).toList())
                : expression(rules);
    }

    /** What is called with so many arguments. A shorthand has no value of its own, so it gets a pure function. */
    private Node function(Node function, int count) {
        if (function.symbol().isEmpty()) {
            return expression(function);
        }
        Node wrapped =
                Template.fill(count == 1 ? "Function[{a}, $1[a]]" : "Function[{a, b}, $1[a, b]]", function, function);
        Node call = wrapped.arg(1);
        boolean shorthand = !owns(call) && !isTaken(call) && Shorthands.expanded(call, name -> true) != null;
        return shorthand ? expression(wrapped) : head(function, count);
    }

    /** A function whose number of arguments shows only at run time. */
    private Node anyCount(Node function) {
        String name = function.symbol();
        boolean free = !bound.contains(name) && !defined.containsKey(name) && !isTaken(function.here(name, function));
        return free && !internal && Builtins.isWolfram(name)
                ? Template.name(Builtins.SYSTEM + name, function)
                : expression(function);
    }

    private Node head(Node callee, int count) {
        String name = callee.symbol();
        if (Builtins.named(Builtins.SYSTEM + name).isEmpty()) {
            return atom(callee);
        }
        Node call = Node.call(callee, Collections.nCopies(count, callee), callee.start(), callee.end());
        if (owns(call) || isTaken(call) || Form.named(name) != null) {
            return callee;
        }
        Method usual = Builtins.find(name, count);
        Method builtin = Builtins.find(Builtins.SYSTEM + name, count);
        boolean hidden = builtin != null && (defined.containsKey(name) || !builtin.equals(usual));
        // With a wrong number of arguments, the message is to give those of all that the name could mean.
        boolean miscounted = builtin == null && usual == null && !defined.containsKey(name) && Builtins.isWolfram(name);
        return (hidden && Character.isUpperCase(name.charAt(0))) || miscounted
                ? Template.name(Builtins.SYSTEM + name, callee)
                : atom(callee);
    }

    /** Whether the replacements are written out, have no patterns, and one is for the name of a function. */
    private boolean replacesHeads(Node rules) {
        List<Node> each = rules.operandsOf("List");
        return each.stream().allMatch(rule -> rule.is("Rule", 2) || rule.is("RuleDelayed", 2))
                && !NameCheck.hasPatterns(rules)
                && each.stream()
                        .map(rule -> rule.arg(0).symbol())
                        .anyMatch(name -> bound.contains(name)
                                ? heads.contains(name)
                                : name.length() > 2 && (Declarations.named(name) != null || Definition.isInert(name)));
    }

    /** Whether a sequence is handed to a function that would take it for one argument. */
    private boolean splices(Node call) {
        String name = call.head();
        return !sequences.isEmpty()
                && !internal
                && !bound.contains(name)
                && Form.named(name) == null
                && (defined.containsKey(name)
                        || (!Builtins.named(Builtins.SYSTEM + name).isEmpty() && !call.is("FreeQ")))
                && call.args().stream().anyMatch(arg -> sequences.contains(arg.symbol()));
    }

    private boolean owns(Node call) {
        List<Definition> definitions = defined.get(call.head());
        return bound.contains(call.head())
                || (definitions != null
                        && Form.named(call.head()) == null
                        && definitions.stream()
                                .anyMatch(definition ->
                                        definition.takes(call.args().size())));
    }

    /** In a file that may call internal functions, those and the mathematical ones come before Wolfram's. */
    private boolean isTaken(Node call) {
        Method builtin = internal ? Builtins.find(call.head(), call.args().size()) : null;
        return internal && (builtin == null ? Declarations.named(call.head()) != null : Builtins.isInternal(builtin));
    }
}
