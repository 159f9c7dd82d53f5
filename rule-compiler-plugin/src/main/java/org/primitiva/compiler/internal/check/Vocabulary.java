package org.primitiva.compiler.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;

/** The names that a listing may use without binding them. */
public final class Vocabulary {
    private static final Set<String> CONSTANTS = Set.of(
            "E", "Pi", "EulerGamma", "Catalan", "Infinity", "True", "False", "Null", "Integer", "Symbol", "String");
    private static final Set<String> INERT_HEADS = Set.of("Rule", "RuleDelayed", "Sequence", "Derivative");

    private final Set<String> helpers = new TreeSet<>();

    public Vocabulary(List<Definition> definitions) {
        for (Definition definition : definitions) {
            if (!definition.isRule()) {
                helpers.add(definition.left().head());
            }
        }
    }

    /** Whether a call of this head only builds a term. */
    public static boolean isConstructor(String head) {
        return (Kind.named(head) != null && Builtins.named(head).isEmpty())
                || Functions.aliasArity(head) >= 0
                || INERT_HEADS.contains(head);
    }

    /** Whether the language itself gives the head a meaning. */
    public static boolean isReserved(String head) {
        return isConstructor(head)
                || Form.named(head) != null
                || !Builtins.named(head).isEmpty();
    }

    /** Whether the listing defines the function. */
    public boolean isHelper(String head) {
        return helpers.contains(head);
    }

    boolean knows(String symbol) {
        return CONSTANTS.contains(symbol) || isReserved(symbol) || isHelper(symbol);
    }

    Set<String> functionNames() {
        Set<String> names = new TreeSet<>(helpers);
        names.addAll(Builtins.names());
        names.addAll(Form.names());
        names.addAll(List.of("Sqrt", "Exp", "Factorial"));
        Arrays.stream(Kind.values())
                .map(Kind::wolframName)
                .filter(name -> !name.isEmpty())
                .forEach(names::add);
        return names;
    }
}
