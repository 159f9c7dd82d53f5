package org.primitiva.compiler.internal.emit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.primitiva.compiler.internal.check.Destructuring;
import org.primitiva.internal.syntax.Node;
import org.primitiva.link.Control;
import org.primitiva.link.Lists;

/** Takes values apart by their shapes. Each way of failing has its own instance. */
final class ShapeEmitter {
    private final Body body;

    /** Writes what leaves unless a test holds, given the test and the shape that asks for it. */
    private final BiConsumer<Code, Node> require;

    private ShapeEmitter(Body body, BiConsumer<Code, Node> require) {
        this.body = body;
        this.require = require;
    }

    /** At the end of a result, a misfit rejects the binding. */
    static ShapeEmitter rejecting(ExpressionEmitter expressions, Attempt attempt) {
        return new ShapeEmitter(expressions.body(), (fits, shape) -> attempt.require(fits, text(expressions, shape)));
    }

    /** In a test, a misfit leaves the labelled block that would have made it true. */
    static ShapeEmitter leaving(ExpressionEmitter expressions, String label) {
        Body body = expressions.body();
        return new ShapeEmitter(body, (fits, shape) -> body.statement("if (!$L) break $L", fits, label));
    }

    /** Anywhere else there is no value to go on with, so the rule does not apply. */
    static ShapeEmitter throwing(ExpressionEmitter expressions) {
        Body body = expressions.body();
        return new ShapeEmitter(
                body,
                (fits, shape) -> body.statement(
                        "if (!$L) throw $T.misfit($L)", fits, Control.class, Java.string(text(expressions, shape))));
    }

    private static String text(ExpressionEmitter expressions, Node shape) {
        return "a value of the shape " + Java.oneLine(expressions.textOf(shape));
    }

    /** Declares a local for each name of the target, which is a name or a shape. */
    Map<String, Code> declare(Node target, Code value) {
        Map<String, Code> names = parts(target, value);
        names.replaceAll((name, part) -> body.declare(body.name(name), part));
        return names;
    }

    /** The part that each name stands for. The whole shape has been tested by then. */
    Map<String, Code> parts(Node target, Code value) {
        Map<String, Code> names = new LinkedHashMap<>();
        if (!Destructuring.isShape(target)) {
            if (!target.symbol().isEmpty()) {
                names.put(target.symbol(), value);
            }
            return names;
        }
        // A copy, since the value may be a variable that the shape assigns.
        Code whole = body.declare(body.temporary("parts"), value);
        int count = target.args().size();
        boolean open = target.args().stream().anyMatch(Destructuring::isGap);
        Code size = Code.of("$L.size() $L $L", whole, open ? ">=" : "==", open ? count - 1 : count);
        Code head = target.is("List") ? Code.of("$T.listQ($L)", Lists.class, whole) : Code.of("$L.size() > 0", whole);
        require.accept(Code.of("($L && $L)", head, size), target);
        boolean fromEnd = false;
        for (int i = 0; i < count; i++) {
            fromEnd |= Destructuring.isGap(target.arg(i));
            Code index = fromEnd ? Code.of("$L.size() - $L", whole, count - i) : Code.of("$L", i);
            names.putAll(parts(target.arg(i), Code.of("$L.arg($L)", whole, index)));
        }
        return names;
    }
}
