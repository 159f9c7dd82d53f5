package org.primitiva.compiler.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Derivatives;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.integrate.real.Slopes;
import org.primitiva.internal.syntax.Node;

/** The names that a listing may use without binding them. */
public final class Vocabulary {
    private static final Set<String> CONSTANTS = Set.of(
            "E", "Pi", "EulerGamma", "Catalan", "Infinity", "True", "False", "Null", "Integer", "Symbol", "String");
    private static final Set<String> INERT_HEADS = Set.of("Rule", "RuleDelayed", "Sequence", "Derivative");

    /** The builtins that operators stand for, or that the compiler itself reasons about. */
    private static final Set<String> FIXED = Set.of(
            "FreeQ",
            "Subst",
            "Part",
            "SameQ",
            "UnsameQ",
            "Equal",
            "Unequal",
            "Less",
            "LessEqual",
            "Greater",
            "GreaterEqual");

    /** The left sides of the definitions of each helper or declared function. */
    private final Map<String, List<Node>> functions = new TreeMap<>();

    private final boolean internal;

    public Vocabulary(List<Definition> definitions) {
        internal = definitions.stream().anyMatch(Definition::internal);
        for (Definition definition : definitions) {
            if (!definition.isRule()) {
                functions
                        .computeIfAbsent(Derivatives.function(definition.left().head()), name -> new ArrayList<>())
                        .add(definition.left());
            }
        }
    }

    /** Whether a call of this head only builds a term. */
    public static boolean isConstructor(String head) {
        return (Kind.named(head) != null && Builtins.named(head).isEmpty())
                || Functions.aliasArity(head) >= 0
                || INERT_HEADS.contains(head)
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
        SortedSet<Integer> counts = new TreeSet<>();
        for (Node left : functions.getOrDefault(head, List.of())) {
            if (left.walk().stream().anyMatch(node -> node.head().endsWith("Sequence"))) {
                return new TreeSet<>();
            }
            counts.add(left.args().size());
        }
        return counts;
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

    Set<String> functionNames() {
        Set<String> names = new TreeSet<>(functions.keySet());
        names.addAll(Builtins.names());
        names.addAll(Form.names());
        names.addAll(List.of("Sqrt", "Exp", "Factorial"));
        Declarations.all().forEach(function -> names.add(function.name()));
        return names;
    }
}
