package org.primitiva.compiler.internal.check;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Signature;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.syntax.Node;

/** Checks that in one definition every name is bound or known, and every call has the right arguments. */
final class NameCheck {
    static final Set<String> BLANKS = Set.of("Blank", "BlankSequence", "BlankNullSequence");
    private static final Set<String> PATTERN_HEADS = Set.of("Pattern", "Optional", "Alternatives", "PatternTest");
    private static final String UNBOUND = "the pattern does not bind ";

    private final Definition definition;
    private final Vocabulary vocabulary;
    private final List<Diagnostic> diagnostics;
    private final Set<String> reported = new HashSet<>();
    private final Set<String> assignable = new HashSet<>();

    NameCheck(Definition definition, Vocabulary vocabulary, List<Diagnostic> diagnostics) {
        this.definition = definition;
        this.vocabulary = vocabulary;
        this.diagnostics = diagnostics;
    }

    void run() {
        Set<String> bound = with(Set.of(), patternNames(definition.left()));
        definition.left().args().forEach(arg -> pattern(arg, bound, Set.of()));
        if (definition.left().is("Int", 2)) {
            Node variable = definition.arguments().get(1);
            definition.left().walk().forEach(node -> variable(node, variable));
        }
        tail(definition.result(), bound);
        definition.conditions().forEach(condition -> expression(condition, bound));
    }

    private void variable(Node node, Node variable) {
        if (node.is("Pattern", 2)
                && variable.is("Pattern", 2)
                && node.arg(0).symbol().equals(variable.arg(0).symbol())
                && node.arg(1).head().endsWith("Sequence")) {
            String name = node.arg(0).symbol();
            error(node, name + " is the variable, and cannot stand for a sequence; write " + name + "_");
        }
    }

    static List<String> patternNames(Node pattern) {
        return pattern.walk().stream()
                .filter(node -> node.is("Pattern", 2))
                .map(node -> node.arg(0).symbol())
                .toList();
    }

    private static Set<String> with(Set<String> bound, List<String> more) {
        Set<String> all = new HashSet<>(bound);
        all.addAll(more);
        return all;
    }

    /** Tests inside a pattern see all its names; a bare name in it must come from further out. */
    private void pattern(Node node, Set<String> bound, Set<String> outer) {
        Node callee = node.callee();
        if (node.is("Condition", 2) || node.is("PatternTest", 2)) {
            pattern(node.arg(0), bound, outer);
            if (node.is("Condition")) {
                expression(node.arg(1), bound);
            } else {
                function(node.arg(1), 1, bound);
            }
        } else if (node.is("Pattern", 2)) {
            if (OptionalArguments.isOptional(node)) {
                error(node, "only an argument of a helper can have a default of its own, and at most six can");
                return;
            }
            if (node.arg(0).symbol().isEmpty()) {
                error(node, "only a name can stand before ':' in a pattern");
            }
            pattern(node.arg(1), bound, outer);
        } else if (callee == null) {
            if (!node.symbol().isEmpty() && !outer.contains(node.symbol()) && !knows(node.symbol(), bound)) {
                error(node, node.symbol() + " would match only the symbol itself; write " + node.symbol() + "_");
                reported.add(UNBOUND + node.symbol());
            }
        } else if (!BLANKS.contains(node.head())) {
            if (node.head().isEmpty()) {
                pattern(callee, bound, outer);
            } else if (node.is("Alternatives") || node.is("Optional")) {
                arity(callee, node.args().size(), 1, node.is("Optional") ? 1 : Integer.MAX_VALUE);
            } else if (PATTERN_HEADS.contains(node.head())) {
                arity(callee, node.args().size(), 2, 2);
            } else if (!outer.contains(node.head()) && !Shorthands.isHolding(node.head())) {
                head(callee, node.args().size());
            }
            node.args().forEach(arg -> pattern(arg, bound, outer));
        }
    }

    private boolean knows(String symbol, Set<String> bound) {
        return vocabulary.knows(symbol) || (!definition.internal() && Vocabulary.isPlainValue(symbol, bound));
    }

    /** Only at the end of a result can a {@code /;} reject the rule. */
    private void tail(Node node, Set<String> bound) {
        if (node.is("Condition", 2)) {
            tail(node.arg(0), bound);
            expression(node.arg(1), bound);
        } else if (node.is("With", 2) || node.is("Module", 2) || node.is("Block", 2)) {
            tail(node.arg(1), locals(node, bound));
        } else if (Form.passesTail(node)) {
            node.args().subList(0, node.args().size() - 1).forEach(arg -> expression(arg, bound));
            tail(node.arg(node.args().size() - 1), bound);
        } else {
            expression(node, bound);
        }
    }

    private void expression(Node node, Set<String> bound) {
        Node callee = node.callee();
        if (callee == null) {
            if (!node.symbol().isEmpty() && !bound.contains(node.symbol()) && !knows(node.symbol(), bound)) {
                String name = node.symbol();
                error(node, name.startsWith("$") ? "nothing gives " + name + " a value" : UNBOUND + name);
            }
        } else if (asksSwitch(node)) {
            // A switch that the listing does not set is off.
            return;
        } else if (node.is("Slot") && !bound.contains("#")) {
            error(node, "'#' stands outside a pure function; is an '&' missing?");
        } else if ((node.is("Times") || node.is("Plus")) && node.args().stream().anyMatch(arg -> isTest(arg, bound))) {
            error(
                    node.arg(1),
                    "a test is " + (node.is("Times") ? "multiplied" : "added") + " here; is '&&' or '/;' missing?");
        } else if (node.is("Condition")) {
            error(node, "'/;' can stand only in a pattern, or at the end of a result or of its With or Module");
        } else if (PATTERN_HEADS.contains(node.head()) || BLANKS.contains(node.head())) {
            error(node, "a pattern cannot stand here");
        } else if (function(callee, node.args().size(), bound)) {
            Form form = bound.contains(node.head()) ? null : Form.named(node.head());
            if (form == null) {
                boolean own = bound.contains(node.head()) || vocabulary.isHelper(node.head());
                for (int i = 0; i < node.args().size(); i++) {
                    if (!own && HeldConditions.isHeld(node, i)) {
                        HeldConditions.evaluatedParts(node.arg(i)).forEach(part -> expression(part, bound));
                    } else {
                        expression(node.arg(i), bound);
                    }
                }
            } else {
                form(form, node, bound);
            }
        }
    }

    private static boolean asksSwitch(Node node) {
        boolean compared = (node.is("SameQ", 2) || node.is("UnsameQ", 2))
                && (node.arg(1).atom() == Sym.TRUE || node.arg(1).atom() == Sym.FALSE);
        return (compared || node.is("TrueQ", 1)) && node.arg(0).symbol().startsWith("$");
    }

    private boolean isTest(Node node, Set<String> bound) {
        Method builtin = Builtins.find(node.head(), node.args().size());
        return node.is("And")
                || node.is("Or")
                || node.is("Not")
                || (builtin != null
                        && builtin.getReturnType() == boolean.class
                        && !bound.contains(node.head())
                        && !vocabulary.isHelper(node.head()));
    }

    private void form(Form form, Node node, Set<String> bound) {
        switch (form) {
            case WITH, MODULE, BLOCK -> expression(node.arg(1), locals(node, bound));
            case SUM, PRODUCT, TABLE, DO -> iteration(node, bound);
            case FUNCTION -> {
                if (Destructuring.mayMisfit(node)) {
                    error(node.arg(0), "only a function that is called or mapped where it stands can have a shape");
                }
                pureFunction(node, bound);
            }
            case SET -> {
                List<String> targets = Destructuring.takesApart(node)
                        ? names(List.of(node.arg(0)))
                        : List.of(node.arg(0).symbol());
                if (!assignable.containsAll(targets) || !bound.containsAll(targets)) {
                    error(node, "only a global or a variable of a Module can be assigned");
                }
                expression(node.arg(1), bound);
            }
            case MATCH, SWITCH -> {
                pairs(node, 1);
                for (int i = 0; i < node.args().size(); i++) {
                    if (i % 2 == 1) {
                        pattern(node.arg(i), with(bound, patternNames(node.arg(i))), bound);
                    } else {
                        expression(node.arg(i), bound);
                    }
                }
            }
            case APPLY -> {
                String name =
                        bound.contains(node.arg(0).symbol()) ? "" : node.arg(0).symbol();
                Form applied = Form.named(name);
                if (applied != null && applied != Form.AND && applied != Form.OR) {
                    error(node, name + " cannot be applied with '@@'");
                }
                called(node.arg(0), bound);
                expression(node.arg(1), bound);
            }
            case REPLACE_ALL, REPLACE_REPEATED -> replacement(node, bound);
            default -> {
                pairs(node, 0);
                for (int i = 0; i < node.args().size(); i++) {
                    if (i == form.functionIndex()) {
                        function(node.arg(i), form == Form.FOLD ? 2 : 1, bound);
                    } else {
                        expression(node.arg(i), bound);
                    }
                }
            }
        }
    }

    private void called(Node function, Set<String> bound) {
        if (function.is("Function", 2)) {
            pureFunction(function, bound);
        } else {
            expression(function, bound);
        }
    }

    private void pureFunction(Node function, Set<String> bound) {
        boolean slots = function.args().size() == 1;
        List<String> parameters = slots ? List.of("#") : names(function.arg(0).operandsOf("List"));
        expression(function.arg(slots ? 0 : 1), with(bound, parameters));
    }

    private void pairs(Node node, int leading) {
        if ((node.is("Which") || node.is("Switch")) && (node.args().size() - leading) % 2 != 0) {
            error(node, "the last case of this " + node.head() + " has no value");
        }
    }

    private void replacement(Node node, Set<String> bound) {
        expression(node.arg(0), bound);
        for (Node rule : node.arg(1).operandsOf("List")) {
            if (hasPatterns(node.arg(1)) && (rule.is("Rule", 2) || rule.is("RuleDelayed", 2))) {
                Set<String> inner = with(bound, patternNames(rule.arg(0)));
                pattern(rule.arg(0), inner, bound);
                tail(rule.arg(1), inner);
            } else if (hasPatterns(node.arg(1))) {
                error(rule, "expected a replacement, such as pattern :> result");
            } else {
                expression(rule, bound);
            }
        }
    }

    /** Whether the left side of any of the replacements is a pattern. */
    static boolean hasPatterns(Node rules) {
        return rules.operandsOf("List").stream()
                .filter(rule -> rule.is("Rule", 2) || rule.is("RuleDelayed", 2))
                .flatMap(rule -> rule.arg(0).walk().stream())
                .anyMatch(node -> BLANKS.contains(node.head()));
    }

    private void iteration(Node node, Set<String> bound) {
        List<Node> iterator = node.arg(1).args();
        if (node.arg(1).is("List", 1)) {
            expression(iterator.get(0), bound);
            expression(node.arg(0), bound);
            return;
        }
        if (!node.arg(1).is("List") || iterator.size() < 2 || iterator.size() > 4) {
            error(node.arg(1), "expected an iterator, such as {k, first, last} or {k, list}");
            return;
        }
        if (iterator.size() > 2 && Destructuring.isShape(iterator.get(0))) {
            error(iterator.get(0), "a shape runs over a list, as in {{a, b}, pairs}, and not over numbers");
        }
        iterator.subList(1, iterator.size()).forEach(limit -> expression(limit, bound));
        expression(node.arg(0), with(bound, names(iterator.subList(0, 1))));
    }

    private Set<String> locals(Node node, Set<String> bound) {
        if (Destructuring.takesApart(node.arg(0))) {
            error(node.arg(0), "a shape stands inside the list of local names, as in {{a, b} = value}");
            return with(bound, Destructuring.names(node.arg(0).arg(0)));
        }
        if (!node.arg(0).is("List")) {
            error(node.arg(0), "expected a list of local names, such as {u = value}");
        }
        List<Node> names = new ArrayList<>();
        for (Node local : node.arg(0).args()) {
            if (local.is("Set", 2)) {
                expression(local.arg(1), bound);
            } else if (Destructuring.isShape(local)) {
                error(local, "a shape needs a value, as in {{a, b} = value}");
            } else if (node.is("With")) {
                error(local, "a name in With needs a value");
            }
            names.add(local.is("Set", 2) ? local.arg(0) : local);
        }
        if (!node.is("With")) {
            assignable.addAll(names(names));
        }
        return with(bound, names(names));
    }

    /** What the names and shapes bind. */
    private List<String> names(List<Node> targets) {
        List<String> names = new ArrayList<>();
        for (Node target : targets) {
            if (Destructuring.isShape(target)) {
                Destructuring.check(target, this::error);
                // A part that is written as a pattern has been reported, and its uses need not be.
                names.addAll(patternNames(target));
            } else if (target.symbol().isEmpty()) {
                error(target, "expected a name");
            }
            names.addAll(Destructuring.names(target));
        }
        return names;
    }

    /** Checks what is called with the given number of arguments, and says whether they can be looked at as usual. */
    private boolean function(Node callee, int count, Set<String> bound) {
        if (callee.symbol().isEmpty()) {
            if (Destructuring.mayMisfit(callee) && callee.is("Function")) {
                int parameters = callee.arg(0).operandsOf("List").size();
                if (parameters > count) {
                    error(callee.arg(0), "this function has " + parameters + " parameters, but is given " + count);
                }
            }
            called(callee, bound);
            return true;
        }
        return bound.contains(callee.symbol()) || head(callee, count);
    }

    private boolean head(Node callee, int count) {
        String name = callee.symbol();
        Form form = Form.named(name);
        Signature function = Sym.of(name).signature();
        List<Method> overloads = Builtins.named(name);
        if (form != null) {
            return arity(callee, count, form.minArity(), form.maxArity());
        }
        if (vocabulary.isHelper(name)) {
            SortedSet<Integer> counts = vocabulary.arities(name);
            if (!counts.isEmpty() && !counts.contains(count)) {
                wrongCount(callee, counts.stream().map(String::valueOf).collect(Collectors.joining(" or ")), count);
            }
            return true;
        }
        if (!overloads.isEmpty()) {
            return builtin(callee, count, overloads);
        }
        if (function != null) {
            return arity(callee, count, function.minArity(), function.maxArity());
        }
        if (Functions.aliasArity(name) >= 0) {
            return arity(callee, count, Functions.aliasArity(name), Functions.aliasArity(name));
        }
        if (Definition.isInert(name)) {
            return arity(callee, count, 1, 1);
        }
        if (!Vocabulary.isConstructor(name)) {
            List<Integer> counts = Shorthands.arities(name);
            if (counts.isEmpty()) {
                error(callee, "unknown function " + name + vocabulary.suggestion(name));
            } else if (counts.contains(count)) {
                error(callee, name + " is not supported in this form");
            } else {
                wrongCount(callee, counts.stream().map(String::valueOf).collect(Collectors.joining(" or ")), count);
            }
            // What stands inside an unknown function may be anything, and would draw messages of its own.
            return false;
        }
        return true;
    }

    private boolean builtin(Node callee, int count, List<Method> overloads) {
        Method method = Builtins.find(callee.symbol(), count);
        if (method == null) {
            String counts = overloads.stream()
                    .map(overload -> Builtins.arity(overload) + (overload.isVarArgs() ? " or more" : ""))
                    .collect(Collectors.joining(" or "));
            wrongCount(callee, counts, count);
        } else if (Builtins.isInternal(method) && !definition.internal()) {
            error(callee, callee.symbol() + " is internal: its file must start with Needs[\"Primitiva`Internal`\"]");
        }
        return method != null;
    }

    private boolean arity(Node callee, int count, int min, int max) {
        if (count < min || count > max) {
            wrongCount(callee, min + (max == min ? "" : max == Integer.MAX_VALUE ? " or more" : " to " + max), count);
        }
        return count >= min && count <= max;
    }

    private void wrongCount(Node callee, String expected, int count) {
        String noun = expected.equals("1") ? " argument" : " arguments";
        error(
                callee,
                Sym.of(Builtins.spelling(callee.symbol())).spelling() + " takes " + expected + noun + ", not " + count);
    }

    private void error(Node at, String message) {
        if (reported.add(message)) {
            diagnostics.add(definition.error(at, message));
        }
    }
}
