package org.primitiva.compiler.internal.emit;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.compiler.internal.check.Destructuring;
import org.primitiva.compiler.internal.check.Form;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.syntax.Node;
import org.primitiva.link.Control;
import org.primitiva.link.Term;

/** Writes the forms that repeat something as Java loops, each of which watches the deadline. */
final class LoopEmitter {
    private final ExpressionEmitter expressions;
    private final Body body;

    LoopEmitter(ExpressionEmitter expressions) {
        this.expressions = expressions;
        this.body = expressions.body();
    }

    Value emit(Form form, Node node, Scope scope) {
        return switch (form) {
            case MAP, SELECT -> mapped(form, node, scope);
            case ALL_TRUE, ANY_TRUE -> quantified(form == Form.ALL_TRUE, node, scope);
            case FOLD -> folded(node, scope);
            case DO, SCAN -> repeated(form, node, scope);
            case WHILE -> whileTrue(node, scope);
            default -> tabled(form == Form.SUM ? "plus" : form == Form.PRODUCT ? "times" : "list", node, scope);
        };
    }

    private Value mapped(Form form, Node node, Scope scope) {
        Node function = node.arg(form.functionIndex());
        Code whole = body.hold("whole", expressions.term(node.arg(1 - form.functionIndex()), scope.eagerly()));
        String items = newList();
        Code item = open("", body.temporary("item"), Code.of("$L.args()", whole));
        if (form == Form.MAP) {
            body.statement(
                    "$L.add($L)",
                    items,
                    expressions.apply(function, List.of(item), scope).asTerm());
        } else {
            Code test = expressions.test(function, item, scope);
            body.statement("if ($L) $L.add($L)", test, items, item);
        }
        body.close();
        return Value.term(Code.of("$T.withArgs($L, $L)", Control.class, whole, items));
    }

    private Value quantified(boolean all, Node node, Scope scope) {
        String holds = body.temporary("holds");
        body.statement("boolean $L = $L", holds, all);
        Code item = open("", body.temporary("item"), arguments(node.arg(0), scope));
        body.statement("$L = $L", holds, expressions.test(node.arg(1), item, scope));
        body.statement("if ($L$L) break", all ? "!" : "", holds);
        body.close();
        return Value.test("$L", holds);
    }

    private Value folded(Node node, Scope scope) {
        Code total = body.declare(body.temporary("total"), expressions.term(node.arg(1), scope));
        Code item = open("", body.temporary("item"), arguments(node.arg(2), scope));
        body.statement(
                "$L = $L",
                total,
                expressions.apply(node.arg(0), List.of(total, item), scope).asTerm());
        body.close();
        return Value.term(total);
    }

    private Value tabled(String joiner, Node node, Scope scope) {
        String items = newList();
        body.statement("$L.add($L)", items, expressions.term(node.arg(0), iterate("", node.arg(1), scope)));
        body.close();
        return Value.term(Java.terms(joiner, Code.of("$L", items)));
    }

    /** The loop's label is also the name of its value, which Return sets. */
    private Value repeated(Form form, Node node, Scope scope) {
        String loop = body.temporary("loop");
        Code result = body.declare(loop, Value.NULL.code());
        Value step;
        if (form == Form.DO) {
            step = expressions.value(
                    node.arg(0), iterate(loop + ": ", node.arg(1), scope).leaving(loop));
        } else {
            Code item = open(loop + ": ", body.temporary("item"), arguments(node.arg(1), scope));
            step = expressions.apply(node.arg(0), List.of(item), scope.leaving(loop));
        }
        expressions.forms().discard(step);
        body.close();
        return Value.term(result);
    }

    private Value whileTrue(Node node, Scope scope) {
        body.open("while (true)");
        body.statement("$T.tick()", Control.class);
        body.statement("if (!$L) break", expressions.test(node.arg(0), scope));
        if (node.args().size() == 2) {
            expressions.forms().discard(expressions.value(node.arg(1), scope));
        }
        body.close();
        return Value.NULL;
    }

    private Scope iterate(String label, Node iterator, Scope scope) {
        if (iterator.args().size() == 1) {
            Code count = expressions.term(iterator.arg(0), scope.eagerly());
            open(label, body.temporary("turn"), Java.call(Control.class, "range", List.of(count)));
            return scope;
        }
        List<Code> limits = new ArrayList<>();
        iterator.args().stream().skip(1).forEach(limit -> limits.add(expressions.term(limit, scope.eagerly())));
        if (limits.size() == 2) {
            limits.add(expressions.constant(Rat.ONE));
        }
        Code values = Java.call(Control.class, "range", limits);
        Node target = iterator.arg(0);
        if (Destructuring.isShape(target)) {
            Code item = open(label, body.temporary("item"), values);
            return scope.with(ShapeEmitter.throwing(expressions).declare(target, item));
        }
        return scope.with(target.symbol(), open(label, body.name(target.symbol()), values));
    }

    private Code arguments(Node whole, Scope scope) {
        return Code.of("$L.args()", expressions.term(whole, scope.eagerly()));
    }

    private Code open(String label, String name, Code values) {
        body.open("$Lfor ($T $L : $L)", label, Term.class, name, values);
        body.statement("$T.tick()", Control.class);
        return Code.of("$L", name);
    }

    private String newList() {
        String items = body.temporary("items");
        body.statement("$T<$T> $L = new $T<>()", List.class, Term.class, items, ArrayList.class);
        return items;
    }
}
