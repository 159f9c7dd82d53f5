package org.primitiva.compiler.internal.check;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.syntax.Node;

/** The heads that the compiler turns into control flow, because they bind names or leave arguments unevaluated. */
public enum Form {
    AND("And", 1, Integer.MAX_VALUE),
    OR("Or", 1, Integer.MAX_VALUE),
    NOT("Not", 1, 1),
    IF("If", 2, 4),
    WHICH("Which", 2, Integer.MAX_VALUE),
    SWITCH("Switch", 3, Integer.MAX_VALUE),
    WITH("With", 2, 2),
    MODULE("Module", 2, 2),
    BLOCK("Block", 2, 2),
    COMPOUND("CompoundExpression", 1, Integer.MAX_VALUE),
    SET("Set", 2, 2),
    RETURN("Return", 0, 1),
    CATCH("Catch", 1, 1),
    MATCH("MatchQ", 2, 2),
    REPLACE_ALL("ReplaceAll", 2, 2),
    REPLACE_REPEATED("ReplaceRepeated", 2, 2),
    FUNCTION("Function", 1, 2),
    APPLY("Apply", 2, 2),
    MAP("Map", 2, 2),
    SCAN("Scan", 2, 2),
    SELECT("Select", 2, 2),
    ALL_TRUE("AllTrue", 2, 2),
    ANY_TRUE("AnyTrue", 2, 2),
    FOLD("Fold", 3, 3),
    SUM("Sum", 2, 2),
    PRODUCT("Product", 2, 2),
    TABLE("Table", 2, 2),
    DO("Do", 2, 2),
    WHILE("While", 1, 2),
    // Only the compiler writes these, for Block, Reap and Quiet, and for TimeConstrained.
    BIND(Builtins.SYSTEM + "bind", 3, 3),
    LIMIT(Builtins.SYSTEM + "limit", 3, 3);

    private static final Map<String, Form> BY_HEAD =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(form -> form.head, form -> form));

    private static final Set<String> NAMES = BY_HEAD.keySet().stream()
            .filter(name -> !name.startsWith(Builtins.SYSTEM))
            .collect(Collectors.toUnmodifiableSet());

    private final String head;
    private final int minArity;
    private final int maxArity;

    Form(String head, int minArity, int maxArity) {
        this.head = head;
        this.minArity = minArity;
        this.maxArity = maxArity;
    }

    public static @Nullable Form named(String head) {
        return BY_HEAD.get(head);
    }

    /** Those that rule text can spell. */
    public static Set<String> names() {
        return NAMES;
    }

    /** Whether the last argument is the node's value, so that a {@code /;} at its end can still reject. */
    public static boolean passesTail(Node node) {
        Form form = named(node.head());
        return form != null
                && Set.of(WITH, MODULE, BLOCK, COMPOUND, BIND).contains(form)
                && form.minArity <= node.args().size()
                && node.args().size() <= form.maxArity;
    }

    public int minArity() {
        return minArity;
    }

    public int maxArity() {
        return maxArity;
    }

    /** The index of the argument that is a function to be called; -1 if there is none. */
    public int functionIndex() {
        return switch (this) {
            case MAP, SCAN, FOLD -> 0;
            case SELECT, ALL_TRUE, ANY_TRUE -> 1;
            default -> -1;
        };
    }
}
