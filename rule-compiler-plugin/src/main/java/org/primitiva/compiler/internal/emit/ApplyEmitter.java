package org.primitiva.compiler.internal.emit;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.primitiva.compiler.internal.check.Builtins;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.syntax.Node;
import org.primitiva.link.Lists;

/** Writes {@code f @@ list}, where the number of arguments is known only at run time. */
final class ApplyEmitter {
    private final ExpressionEmitter expressions;

    ApplyEmitter(ExpressionEmitter expressions) {
        this.expressions = expressions;
    }

    Value emit(Node function, Node list, Scope scope) {
        String name = scope.names().containsKey(function.symbol()) ? "" : function.symbol();
        if (name.equals("And") || name.equals("Or")) {
            Node isTrue = Node.atom(Sym.of("TrueQ"), function.start(), function.end());
            return expressions.value(list.here(name.equals("And") ? "AllTrue" : "AnyTrue", list, isTrue), scope);
        }
        List<Method> overloads = expressions.isHelper(name) ? List.of() : Builtins.named(name);
        if (overloads.isEmpty() && !function.is("Function")) {
            Code all = Code.of("$L.args()", expressions.term(list, scope));
            return expressions.isHelper(name)
                    ? expressions.apply(function, List.of(all), scope)
                    : Value.term(Java.terms("call", expressions.term(function, scope), all));
        }
        Code whole = expressions.body().hold("whole", expressions.term(list, scope.eagerly()));
        if (function.is("Function")) {
            return expressions.apply(function, parts(whole, parameterCount(function)), scope);
        }
        return builtin(function, overloads, whole, scope);
    }

    /** Chooses among the overloads by the length of the list. */
    private Value builtin(Node function, List<Method> overloads, Code whole, Scope scope) {
        Code value = Java.terms("call", expressions.term(function, scope), Code.of("$L.args()", whole));
        for (Method method : overloads) {
            int fixed = Builtins.arity(method);
            List<Code> args = parts(whole, fixed);
            if (method.isVarArgs()) {
                args.add(Code.of("$1T.copyOfRange($2L.args(), $3L, $2L.size())", Arrays.class, whole, fixed));
            }
            value = Code.of(
                    "($L.size() $L $L ? $L : $L)",
                    whole,
                    method.isVarArgs() ? ">=" : "==",
                    fixed,
                    expressions.apply(function, args, scope).asTerm(),
                    value);
        }
        return Value.term(value);
    }

    private List<Code> parts(Code whole, int count) {
        List<Code> parts = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            parts.add(Java.call(Lists.class, "part", List.of(whole, expressions.constant(Rat.of(i)))));
        }
        return parts;
    }

    private static int parameterCount(Node function) {
        return function.args().size() == 2 ? function.arg(0).operandsOf("List").size() : lastSlot(function.arg(0));
    }

    private static int lastSlot(Node node) {
        if (node.is("Slot", 1) && node.arg(0).atom() instanceof Rat number) {
            return number.intValue();
        }
        return node.is("Function", 1)
                ? 0
                : node.args().stream().mapToInt(ApplyEmitter::lastSlot).max().orElse(0);
    }
}
