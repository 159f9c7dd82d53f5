package org.primitiva.compiler.internal.check;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Analyses;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Algebra;
import org.primitiva.link.Calculus;
import org.primitiva.link.Context;
import org.primitiva.link.Control;
import org.primitiva.link.Exponentials;
import org.primitiva.link.Lists;
import org.primitiva.link.Numbers;
import org.primitiva.link.Polynomials;
import org.primitiva.link.Predicates;
import org.primitiva.link.Shortening;
import org.primitiva.link.Structure;
import org.primitiva.link.Trigonometry;

/** The functions of the rule language that the runtime implements in Java. */
public final class Builtins {
    /** The classes of the package that generated code links against. Every listing may call these. */
    private static final Class<?>[] LANGUAGE = {
        Algebra.class,
        Calculus.class,
        Control.class,
        Exponentials.class,
        Lists.class,
        Numbers.class,
        Polynomials.class,
        Predicates.class,
        Shortening.class,
        Structure.class,
        Trigonometry.class,
    };

    /** The algebra of the built-in rules, which may change in any release. */
    private static final Class<?>[] INTERNAL = {
        // algebra
        org.primitiva.internal.integrate.rational.Denominators.class,
        org.primitiva.internal.integrate.rational.ExactProducts.class,
        org.primitiva.internal.integrate.rational.RationalReduction.class,
        org.primitiva.internal.integrate.algebraic.RadicalRewriting.class,
        org.primitiva.internal.integrate.algebraic.RationalisingSubstitutions.class,
        org.primitiva.internal.integrate.algebraic.TorsionLogarithms.class,
        // radicals
        org.primitiva.internal.integrate.algebraic.PowerProducts.class,

        // radicals

        // binomials and elliptic integrals
        org.primitiva.internal.integrate.algebraic.FunctionsOfAPower.class,
        org.primitiva.internal.integrate.algebraic.HyperellipticForm.class,

        // exponentials and logarithms
        org.primitiva.internal.integrate.explog.ExpLogForms.class,

        // trigonometric functions
        org.primitiva.internal.integrate.trigonometric.TrigSubstitution.class,

        // inverse functions and general methods
        org.primitiva.internal.integrate.substitution.Contents.class,
        org.primitiva.internal.engine.Guesses.class,
        org.primitiva.internal.integrate.risch.ParallelRisch.class,
        org.primitiva.internal.integrate.risch.Ansatz.class,
        org.primitiva.internal.integrate.substitution.InnerForms.class,

        // Abs and Sign
        org.primitiva.internal.integrate.piecewise.Jumps.class,
        org.primitiva.internal.integrate.piecewise.StepFunctions.class,
    };

    private static final Map<String, List<Method>> BY_NAME = new TreeMap<>();

    static {
        Arrays.stream(LANGUAGE).forEach(Builtins::register);
        Arrays.stream(INTERNAL).forEach(Builtins::register);
    }

    private Builtins() {}

    private static void register(Class<?> owner) {
        for (Method method : owner.getMethods()) {
            Builtin builtin = method.getAnnotation(Builtin.class);
            for (String name : builtin == null ? new String[0] : builtin.value()) {
                List<Method> overloads = BY_NAME.computeIfAbsent(name, key -> new ArrayList<>());
                overloads.add(method);
                overloads.sort(Comparator.comparingInt(Builtins::arity));
            }
        }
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

    public static boolean isInternal(Method method) {
        return method.getDeclaringClass().getPackage() != Context.class.getPackage();
    }
}
