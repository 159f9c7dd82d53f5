package org.primitiva.compiler.internal.check;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Analyses;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Builtin.Meaning;
import org.primitiva.internal.syntax.Node;
import org.primitiva.link.Context;

/** The functions of the rule language that the runtime implements in Java. */
public final class Builtins {
    private static final Map<String, List<Method>> BY_NAME = new TreeMap<>();

    static {
        DeclaringClasses.find().forEach(Builtins::register);
    }

    private Builtins() {}

    private static void register(Class<?> owner) {
        for (Method method : owner.getDeclaredMethods()) {
            Builtin builtin = method.getAnnotation(Builtin.class);
            for (String name : builtin == null ? new String[0] : builtin.value()) {
                List<Method> overloads = BY_NAME.computeIfAbsent(name, key -> new ArrayList<>());
                overloads.add(method);
                overloads.sort(Comparator.comparingInt(Builtins::arity));
            }
        }
    }

    /** The declaration of the builtin that the node calls, or null. */
    public static @Nullable Builtin declaration(Node call) {
        Method method = find(call.head(), call.args().size());
        return method == null ? null : method.getAnnotation(Builtin.class);
    }

    public static Meaning meaning(Node call) {
        Builtin builtin = declaration(call);
        return builtin == null ? Meaning.NONE : builtin.meaning();
    }

    /** Whether the node calls a builtin that is declared to hold for integers alone. */
    public static boolean asksInteger(Node call) {
        Builtin builtin = declaration(call);
        return builtin != null && builtin.shapes().matches("INTEGERS( -\\w+)*");
    }

    public static Set<String> names() {
        return BY_NAME.keySet();
    }

    /** The overloads of a name, by rising number of arguments; empty if it is no builtin. */
    public static List<Method> named(String name) {
        return BY_NAME.getOrDefault(name, List.of());
    }

    /** The overload for a number of arguments, or null. */
    public static @Nullable Method find(String name, int count) {
        return named(name).stream()
                .filter(method -> method.isVarArgs() ? count >= arity(method) : count == arity(method))
                .findFirst()
                .orElse(null);
    }

    /** The least number of arguments in rule text. */
    public static int arity(Method method) {
        return method.getParameterCount() - (takesContext(method) ? 1 : 0) - (method.isVarArgs() ? 1 : 0);
    }

    public static boolean takesContext(Method method) {
        return takesAnalyses(method)
                || (method.getParameterCount() > 0 && method.getParameterTypes()[0] == Context.class);
    }

    /** Whether it takes only that part of the context. */
    public static boolean takesAnalyses(Method method) {
        return method.getParameterCount() > 0 && method.getParameterTypes()[0] == Analyses.class;
    }

    /** Whether only the built-in rules may call it: it is outside the package that generated code links against. */
    public static boolean isInternal(Method method) {
        return method.getDeclaringClass().getPackage() != Context.class.getPackage();
    }
}
