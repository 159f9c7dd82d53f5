package org.primitiva.compiler.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Derivatives;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.integrate.real.Slopes;
import org.primitiva.internal.support.Suggestions;

/** The names that a listing may use without binding them. */
public final class Vocabulary {
    private static final Set<String> CONSTANTS = Set.of(
            "E", "Pi", "EulerGamma", "Catalan", "Infinity", "True", "False", "Null", "Integer", "Symbol", "String");
    private static final Set<String> INERT_HEADS = Set.of("Rule", "RuleDelayed", "Sequence", "Derivative");

    /** The builtins that operators stand for, or that the compiler itself reasons about. */
    private static final Set<String> FIXED = Set.of(
            "FreeQ", "Part", "SameQ", "UnsameQ", "Equal", "Unequal", "Less", "LessEqual", "Greater", "GreaterEqual");

    private static final Pattern PLAIN_VALUE = Pattern.compile("[A-Z][A-Za-z]{2,}|\\$Aborted|\\$Failed");

    /** The definitions of each helper or declared function. */
    private final Map<String, List<Definition>> functions = new HashMap<>();

    private final Map<String, SortedSet<Integer>> arities = new ConcurrentHashMap<>();
    private final Map<String, String> suggestions = new ConcurrentHashMap<>();
    private final boolean internal;

    public Vocabulary(List<Definition> definitions) {
        internal = definitions.stream().anyMatch(Definition::internal);
        for (Definition definition : definitions) {
            if (!definition.isRule()) {
                functions
                        .computeIfAbsent(Derivatives.function(definition.left().head()), name -> new ArrayList<>())
                        .add(definition);
            }
        }
    }

    /** Whether a call of this head only builds a term. */
    public static boolean isConstructor(String head) {
        return (Kind.named(head) != null && Builtins.named(head).isEmpty())
                || Functions.aliasArity(head) >= 0
                || INERT_HEADS.contains(head)
                || Definition.isInert(head)
                || Slopes.isHead(head);
    }

    /** Whether the language itself gives the head a meaning. */
    public static boolean isReserved(String head) {
        return isConstructor(head)
                || Form.named(head) != null
                || !Builtins.named(head).isEmpty();
    }

    /**
     * Whether the listing may define the function. It may replace a builtin, so that a new builtin breaks no listing;
     * but not if it is the built-in one, where that could only be a slip.
     */
    boolean mayDefine(String head) {
        return !isReserved(head)
                || (!internal && !Builtins.named(head).isEmpty() && Form.named(head) == null && !FIXED.contains(head));
    }

    /** The numbers of arguments that the listing's function takes; none if it takes any, or is not defined. */
    SortedSet<Integer> arities(String head) {
        return arities.computeIfAbsent(head, name -> {
            SortedSet<Integer> counts = new TreeSet<>();
            for (Definition definition : functions.getOrDefault(name, List.of())) {
                if (definition.takesSequence()) {
                    return new TreeSet<>();
                }
                counts.add(definition.left().args().size());
            }
            return counts;
        });
    }

    /** Whether the listing defines or declares the function. */
    public boolean isHelper(String head) {
        return functions.containsKey(head) && mayDefine(head);
    }

    static boolean isConstant(String symbol) {
        return CONSTANTS.contains(symbol);
    }

    boolean knows(String symbol) {
        return CONSTANTS.contains(symbol) || isReserved(symbol) || isHelper(symbol);
    }

    /**
     * Whether a name that nothing binds or defines stands for itself, as Indeterminate does. A short one, one in lower
     * case and one that is nearly a bound name are slips.
     */
    static boolean isPlainValue(String symbol, Set<String> bound) {
        return PLAIN_VALUE.matcher(symbol).matches() && bound.stream().noneMatch(name -> isSlipFor(symbol, name));
    }

    private static boolean isSlipFor(String symbol, String name) {
        return name.length() > 2
                && Character.isUpperCase(name.charAt(0))
                && Suggestions.nearest(symbol, List.of(name)) != null;
    }

    /** The end of the message for an unknown function. */
    String suggestion(String name) {
        return suggestions.computeIfAbsent(name, unknown -> Suggestions.suggestion(unknown, functionNames()));
    }

    private Set<String> functionNames() {
        Set<String> names = new TreeSet<>(functions.keySet());
        names.addAll(Builtins.names());
        names.addAll(Builtins.wolframNames());
        names.addAll(Form.names());
        names.addAll(List.of("Sqrt", "Exp", "Factorial"));
        Declarations.all().forEach(function -> names.add(function.name()));
        return names;
    }
}
