package org.primitiva.compiler.internal.check;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.syntax.Node;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Evaluates the plain parts of conditions at build time: to steer the choice of instances for verification, and to see
 * that a condition holds for the numbers in another rule's pattern.
 */
public final class Guide {
    private Guide() {}

    /** Whether the condition is not known to fail. */
    public static boolean allows(Node condition, Map<String, @Nullable Term> values) {
        try {
            return value(condition, values) != Sym.FALSE;
        } catch (Undefined undefined) {
            return false;
        }
    }

    /** Null if the node needs a name whose value is null, a helper function, a control form or an integration. */
    public static @Nullable Term value(Node node, Map<String, @Nullable Term> values) {
        if (node.callee() == null) {
            boolean named = values.containsKey(node.symbol()) || node.symbol().startsWith("$");
            return named ? values.get(node.symbol()) : node.atom();
        }
        if (node.is("And") || node.is("Or")) {
            return connective(node, values);
        }
        Method builtin = Builtins.find(node.head(), node.args().size());
        boolean plain = builtin == null
                ? node.is("Not") || Vocabulary.isConstructor(node.head())
                : !Builtins.takesContext(builtin)
                        && builtin.getDeclaringClass().getPackage() == Terms.class.getPackage()
                        && !node.is("Throw");
        Term[] args = new Term[node.args().size()];
        for (int i = 0; i < args.length; i++) {
            Term arg = plain ? value(node.arg(i), values) : null;
            if (arg == null) {
                return null;
            }
            args[i] = arg;
        }
        if (node.is("Not")) {
            return Terms.truth(args[0] != Sym.TRUE);
        }
        return !plain ? null : builtin == null ? Terms.call(Sym.of(node.head()), args) : invoke(builtin, args);
    }

    private static @Nullable Term connective(Node node, Map<String, @Nullable Term> values) {
        boolean decisive = node.is("Or");
        boolean known = true;
        for (Node operand : node.args()) {
            Term value = value(operand, values);
            known &= value != null;
            if (value != null && (value == Sym.TRUE) == decisive) {
                return Terms.truth(decisive);
            }
        }
        return known ? Terms.truth(!decisive) : null;
    }

    private static Term invoke(Method builtin, Term[] args) {
        int fixed = Builtins.arity(builtin);
        List<Object> parameters = new ArrayList<>(Arrays.asList(args).subList(0, fixed));
        if (builtin.isVarArgs()) {
            parameters.add(Arrays.copyOfRange(args, fixed, args.length));
        }
        try {
            Object result = builtin.invoke(null, parameters.toArray());
            return result instanceof Boolean truth ? Terms.truth(truth) : (Term) result;
        } catch (InvocationTargetException wrapped) {
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : new Undefined("it has no value");
        } catch (IllegalAccessException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
