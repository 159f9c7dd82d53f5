package org.primitiva.compiler.internal.emit;

import com.palantir.javapoet.CodeBlock;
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
    private final BiConsumer<CodeBlock, Node> require;

    private ShapeEmitter(Body body, BiConsumer<CodeBlock, Node> require) {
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
        return "a value of the shape " + expressions.textOf(shape).replaceAll("\\s+", " ");
    }

    /** Declares a local for each name of the target, which is a name or a shape. */
    Map<String, CodeBlock> declare(Node target, CodeBlock value) {
        Map<String, CodeBlock> names = parts(target, value);
        names.replaceAll((name, part) -> body.declare(body.name(name), part));
        return names;
    }

    /** The part that each name stands for. The whole shape has been tested by then. */
    Map<String, CodeBlock> parts(Node target, CodeBlock value) {
        Map<String, CodeBlock> names = new LinkedHashMap<>();
        if (!Destructuring.isShape(target)) {
            if (!target.symbol().isEmpty()) {
                names.put(target.symbol(), value);
            }
            return names;
        }
        // A copy, since the value may be a variable that the shape assigns.
        CodeBlock whole = body.declare(body.temporary("parts"), value);
        int count = target.args().size();
        boolean open = target.args().stream().anyMatch(Destructuring::isGap);
        CodeBlock size = CodeBlock.of("$L.size() $L $L", whole, open ? ">=" : "==", open ? count - 1 : count);
        CodeBlock head = target.is("List")
                ? CodeBlock.of("$T.listQ($L)", Lists.class, whole)
                : CodeBlock.of("$L.size() > 0", whole);
        require.accept(CodeBlock.of("($L && $L)", head, size), target);
        boolean fromEnd = false;
        for (int i = 0; i < count; i++) {
            fromEnd |= Destructuring.isGap(target.arg(i));
            CodeBlock index = fromEnd ? CodeBlock.of("$L.size() - $L", whole, count - i) : CodeBlock.of("$L", i);
            names.putAll(parts(target.arg(i), CodeBlock.of("$L.arg($L)", whole, index)));
        }
        return names;
    }
}
