package org.primitiva.compiler.internal.emit;

import java.util.List;
import java.util.function.Supplier;
import org.primitiva.internal.syntax.Node;
import org.primitiva.link.Term;
import org.primitiva.link.wolfram.Session;

/** Writes the forms under which something holds while their body runs. Its integrals are therefore done at once. */
final class ScopeEmitter {
    private final ExpressionEmitter expressions;
    private final Body body;

    ScopeEmitter(ExpressionEmitter expressions) {
        this.expressions = expressions;
        this.body = expressions.body();
    }

    /** The content, with the globals of the node's first list bound to the values of its second. */
    Value bound(Node node, Scope scope, Supplier<Code> content) {
        List<Code> args =
                List.of(Code.of("context"), expressions.term(node.arg(0), scope), expressions.term(node.arg(1), scope));
        String value = enter(Java.call(Session.class, "bind", args), content);
        body.close();
        return Value.term(Code.of("$L", value));
    }

    /** The arguments are the seconds, the work, and the value for when it takes longer. */
    Value limited(Node node, Scope scope) {
        Code limit = Java.call(Session.class, "limit", List.of(expressions.term(node.arg(0), scope)));
        String value = enter(limit, () -> expressions.term(node.arg(1), scope.eagerly()));
        String stop = body.temporary("stop");
        body.next("catch ($T $L)", RuntimeException.class, stop);
        body.statement("$T.requireOwnLimit($L)", Session.class, stop);
        body.statement("$L = $L", value, expressions.term(node.arg(2), scope));
        body.close();
        return Value.term(Code.of("$L", value));
    }

    /** Leaves the try block open. */
    private String enter(Code opening, Supplier<Code> content) {
        String value = body.temporary("inside");
        String entered = body.temporary("scope");
        body.statement("$T $L", Term.class, value);
        body.statement("$T $L = $L", Session.Scope.class, entered, opening);
        body.open("try ($L)", entered);
        body.statement("$L = $L", value, content.get());
        return value;
    }
}
