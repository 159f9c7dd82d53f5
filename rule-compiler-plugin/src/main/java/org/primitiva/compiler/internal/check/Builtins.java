package org.primitiva.compiler.internal.check;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Analyses;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Builtin.Meaning;
import org.primitiva.internal.syntax.Node;
import org.primitiva.link.Context;
import org.primitiva.link.wolfram.Session;

/** The functions of the rule language that the runtime implements in Java. */
public final class Builtins {
    /**
     * Before a name, it means the public builtin whatever the listing defines. Those for Wolfram packages have no other
     * name. No rule text can spell it.
     */
    public static final String SYSTEM = "System`";

    private static final Map<String, List<Method>> BY_NAME = new HashMap<>();
    private static final Set<String> NAMES = new TreeSet<>();
    private static final Set<String> WOLFRAM_NAMES = new TreeSet<>();

    static {
        DeclaringClasses.find().forEach(Builtins::register);
    }

    private Builtins() {}

    private static void register(Class<?> owner) {
        for (Method method : owner.getDeclaredMethods()) {
            Builtin builtin = method.getAnnotation(Builtin.class);
            for (String name : builtin == null ? new String[0] : builtin.value()) {
                boolean wolfram = owner.getPackage() == Session.class.getPackage();
                (wolfram ? WOLFRAM_NAMES : NAMES).add(name);
                if (!wolfram) {
                    add(name, method);
                }
                if (!isInternal(method)) {
                    add(SYSTEM + name, method);
                }
            }
        }
    }

    private static void add(String name, Method method) {
        List<Method> overloads = BY_NAME.computeIfAbsent(name, key -> new ArrayList<>());
        overloads.add(method);
        overloads.sort(Comparator.comparingInt(Builtins::arity));
    }

    /** The name as the listing wrote it. */
    public static String spelling(String name) {
        return name.startsWith(SYSTEM) ? name.substring(SYSTEM.length()) : name;
    }

    /** Whether a listing may call a function for Wolfram packages by this name. */
    public static boolean isWolfram(String name) {
        return WOLFRAM_NAMES.contains(name) && Character.isUpperCase(name.charAt(0));
    }

    /** The names of the functions for Wolfram packages. */
    public static List<String> wolframNames() {
        return WOLFRAM_NAMES.stream().filter(Builtins::isWolfram).toList();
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
        return NAMES;
    }

    /** The overloads of a name, by rising number of arguments; empty if it is no builtin. */
    public static List<Method> named(String name) {
        return BY_NAME.getOrDefault(name, List.of());
    }

    /** The overload for a number of arguments, or null. */
    public static @Nullable Method find(String name, int count) {
        for (Method method : named(name)) {
            if (method.isVarArgs() ? count >= arity(method) : count == arity(method)) {
                return method;
            }
        }
        return null;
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

    /** Whether only the built-in rules may call it: it is outside the packages that generated code links against. */
    public static boolean isInternal(Method method) {
        return !method.getDeclaringClass().getPackageName().startsWith(Context.class.getPackageName());
    }
}
