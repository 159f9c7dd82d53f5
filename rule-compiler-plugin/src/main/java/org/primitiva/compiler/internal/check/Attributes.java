package org.primitiva.compiler.internal.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.read.Listing;
import org.primitiva.internal.syntax.Node;

/** Gives SetAttributes and Unprotect their effect on helpers, as further definitions. */
final class Attributes {
    private static final String UNPROTECTED = "Unprotect";
    private static final Set<String> HOLDING = Set.of("HoldAll", "HoldFirst", "HoldRest", "HoldAllComplete");
    private static final Set<String> WITHOUT_EFFECT =
            Set.of("Protected ReadProtected Locked NumericFunction Constant NHoldAll NHoldFirst NHoldRest OneIdentity"
                    .split(" "));
    private static final int MAX_ORDERLESS = 4;

    private final Map<String, List<Definition>> helpers;
    private final Map<String, Set<String>> attributes = new HashMap<>();
    private final List<Definition> before = new ArrayList<>();
    private final List<Definition> after = new ArrayList<>();
    private final List<Diagnostic> diagnostics;

    private Attributes(List<Definition> definitions, List<Diagnostic> diagnostics) {
        this.helpers = definitions.stream()
                .filter(definition -> !definition.isRule())
                .collect(Collectors.groupingBy(definition -> definition.left().head()));
        this.diagnostics = diagnostics;
    }

    static List<Definition> apply(
            List<Definition> definitions, List<Listing.Command> commands, List<Diagnostic> diagnostics) {
        Attributes all = new Attributes(definitions, diagnostics);
        commands.forEach(all::read);
        List<Definition> result = new ArrayList<>(all.before);
        for (Definition definition : definitions) {
            Node left = definition.left();
            if (all.attributes.getOrDefault(left.head(), Set.of()).contains("Orderless")) {
                addOrders(definition, new ArrayList<>(left.args()), 0, result);
            } else {
                result.add(definition);
            }
        }
        result.addAll(all.after);
        return result;
    }

    private void read(Listing.Command command) {
        Node node = command.node();
        boolean unprotects = node.is(UNPROTECTED);
        List<Node> names = (unprotects ? node.args() : node.args().subList(0, 1))
                .stream().flatMap(arg -> arg.operandsOf("List").stream()).toList();
        for (Node name : names) {
            for (Node attribute : unprotects
                    ? List.of(Template.name(UNPROTECTED, node))
                    : node.arg(1).operandsOf("List")) {
                List<Definition> helper = helpers.get(name.symbol());
                if (helper != null
                        && attributes
                                .computeIfAbsent(name.symbol(), key -> new HashSet<>())
                                .add(attribute.symbol())) {
                    give(command, name, attribute, helper);
                }
            }
        }
    }

    private void give(Listing.Command command, Node name, Node attribute, List<Definition> helper) {
        String word = attribute.symbol();
        List<Integer> counts = helper.stream()
                .map(one -> one.takesSequence() ? -1 : one.left().args().size())
                .distinct()
                .toList();
        if (word.equals("Listable")) {
            String body =
                    "Map[Function[{row}, $1 @@ row], threaded[{%1$s}]] /; AnyTrue[{%1$s}, Function[{one}, ListQ[one]]]";
            counts.stream().filter(count -> count != 0).forEach(count -> before.add(made(command, name, count, body)));
        } else if (word.equals(UNPROTECTED)) {
            // The definitions add cases to the function, which keeps its own meaning for the others.
            for (int count : counts) {
                if (count < 0
                        ? Builtins.isWolfram(name.symbol())
                                || !Builtins.named(name.symbol()).isEmpty()
                        : Builtins.find(Builtins.SYSTEM + name.symbol(), count) != null) {
                    after.add(made(command, name, count, count < 0 ? "$2 @@ {%s}" : "$2[%s]"));
                }
            }
        } else if (HOLDING.contains(word)) {
            String message =
                    word + " has no effect: the arguments of " + name.symbol() + " are evaluated before the call";
            diagnostics.add(new Diagnostic(command.source(), attribute.start(), message, false));
        } else if (word.equals("Orderless")
                ? counts.stream().anyMatch(count -> count < 0 || count > MAX_ORDERLESS)
                : !WITHOUT_EFFECT.contains(word)) {
            String message = "this attribute is not supported for " + name.symbol();
            diagnostics.add(new Diagnostic(command.source(), attribute.start(), message));
            before.add(Definition.standIn(command.source(), name.symbol(), command.node()));
        }
    }

    /** A definition for any arguments, or for any number of them if the count is negative. */
    private static Definition made(Listing.Command command, Node name, int count, String body) {
        String names =
                IntStream.range(0, count < 0 ? 1 : count).mapToObj(i -> "a" + i).collect(Collectors.joining(", "));
        String text = "$1[" + names.replaceAll("\\d+", count < 0 ? "$0___" : "$0_") + "] := " + body.formatted(names);
        Node builtin = Template.name(Builtins.SYSTEM + name.symbol(), name);
        return Definition.unnamed(command.source(), Template.fill(text, command.node(), name, builtin));
    }

    private static void addOrders(Definition helper, List<Node> args, int at, List<Definition> all) {
        if (at >= args.size() || args.size() > MAX_ORDERLESS) {
            all.add(helper.with(helper.left().withArgs(args), helper.result(), helper.conditions()));
            return;
        }
        for (int i = at; i < args.size(); i++) {
            Collections.swap(args, at, i);
            addOrders(helper, args, at + 1, all);
            Collections.swap(args, at, i);
        }
    }
}
