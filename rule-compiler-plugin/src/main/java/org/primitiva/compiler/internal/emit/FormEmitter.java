package org.primitiva.compiler.internal.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.primitiva.compiler.internal.check.Checker;
import org.primitiva.compiler.internal.check.Destructuring;
import org.primitiva.compiler.internal.check.Form;
import org.primitiva.compiler.internal.plan.Clause;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.syntax.Node;
import org.primitiva.link.Control;
import org.primitiva.link.Rewriter;
import org.primitiva.link.Structure;
import org.primitiva.link.Term;

/** Writes branches, local names and inner matches in line. No closure is made, so nothing is linked at run time. */
final class FormEmitter {
    private final ExpressionEmitter expressions;

    FormEmitter(ExpressionEmitter expressions) {
        this.expressions = expressions;
    }

    private Body body() {
        return expressions.body();
    }

    /** The value of a whole result, in which a last {@code /;} makes the attempt fail. */
    Code result(Node node, Scope scope, Attempt attempt) {
        if (node.is("Condition", 2)) {
            List<Node> conditions = new ArrayList<>();
            Node bare = Definition.withoutConditions(node, conditions);
            conditions.forEach(condition -> expressions.require(condition, scope, attempt));
            return result(bare, scope, attempt);
        }
        ShapeEmitter shapes = ShapeEmitter.rejecting(expressions, attempt);
        if (hasLocals(node)) {
            return result(node.arg(1), locals(node, scope, shapes), attempt);
        }
        if (Form.named(node.head()) == Form.BIND) {
            return new ScopeEmitter(expressions)
                    .bound(node, scope, () -> result(node.arg(2), scope.eagerly(), attempt))
                    .code();
        }
        return node.is("CompoundExpression")
                ? result(allButLast(node, scope, shapes), scope, attempt)
                : expressions.term(node, scope);
    }

    /** Whether the test holds. It does not if one of its own shapes does not fit. */
    Code test(Node node, Scope scope) {
        boolean block = hasLocals(node) || node.is("CompoundExpression");
        if (!block
                || scope.names().containsKey(node.head())
                || node.walk().stream().noneMatch(Destructuring::takesApart)) {
            return expressions.value(node, scope).asTest();
        }
        return fitting(shapes -> hasLocals(node)
                ? test(node.arg(1), locals(node, scope, shapes))
                : test(allButLast(node, scope, shapes), scope));
    }

    /** A test that is written after some shapes, and is false unless they fit. */
    Code fitting(Function<ShapeEmitter, Code> test) {
        String holds = body().temporary("holds");
        body().statement("boolean $L = false", holds);
        body().open("$L:", holds);
        body().statement("$L = $L", holds, test.apply(ShapeEmitter.leaving(expressions, holds)));
        body().close();
        return Code.of("$L", holds);
    }

    private static boolean hasLocals(Node node) {
        return node.is("With", 2) || node.is("Module", 2) || node.is("Block", 2);
    }

    Value emit(Form form, Node node, Scope scope) {
        ShapeEmitter shapes = ShapeEmitter.throwing(expressions);
        return switch (form) {
            case AND, OR -> connective(form == Form.AND, node.args(), scope);
            case NOT -> Value.test("!$L", expressions.test(node.arg(0), scope));
            case IF, WHICH ->
                cases(
                        form == Form.IF
                                ? node.args().subList(0, Math.min(3, node.args().size()))
                                : node.args(),
                        scope);
            case SWITCH -> switchOn(node, scope);
            case WITH, MODULE, BLOCK -> expressions.value(node.arg(1), locals(node, scope, shapes));
            case COMPOUND -> expressions.value(allButLast(node, scope, shapes), scope);
            case SET -> assign(node, scope, shapes);
            case RETURN ->
                leave(node.args().isEmpty() ? Node.atom(Sym.NULL, node.start(), node.end()) : node.arg(0), scope);
            case CATCH -> caught(node.arg(0), scope);
            case BIND ->
                new ScopeEmitter(expressions).bound(node, scope, () -> expressions.term(node.arg(2), scope.eagerly()));
            case LIMIT -> new ScopeEmitter(expressions).limited(node, scope);
            case MATCH -> matches(node, scope);
            case REPLACE_ALL -> replaced(node, expressions.term(node.arg(0), scope.eagerly()), scope);
            case REPLACE_REPEATED -> replacedRepeatedly(node, scope);
            case FUNCTION -> inertFunction(node, scope);
            case APPLY -> new ApplyEmitter(expressions).emit(node.arg(0), node.arg(1), scope);
            default -> new LoopEmitter(expressions).emit(form, node, scope);
        };
    }

    /** Evaluates for the effect alone. */
    void discard(Value value) {
        body().hold("unused", value.asTerm());
    }

    private Value connective(boolean and, List<Node> operands, Scope scope) {
        if (operands.stream().skip(1).noneMatch(ExpressionEmitter::needsStatements)) {
            List<Code> tests = operands.stream()
                    .map(operand -> expressions.test(operand, scope))
                    .toList();
            return Value.test("($L)", Code.join(tests, and ? "$W&& " : "$W|| "));
        }
        String holds = body().temporary("holds");
        body().statement("boolean $L = $L", holds, expressions.test(operands.get(0), scope));
        for (Node operand : operands.subList(1, operands.size())) {
            body().open("if ($L$L)", and ? "" : "!", holds);
            body().statement("$L = $L", holds, expressions.test(operand, scope));
            body().close();
        }
        return Value.test("$L", holds);
    }

    /** Pairs of test and value, and perhaps a last value for when no test holds. */
    private Value cases(List<Node> cases, Scope scope) {
        String chosen = body().temporary("chosen");
        body().statement("$T $L", Term.class, chosen);
        int pairs = cases.size() / 2;
        for (int i = 0; i < pairs; i++) {
            body().open("if ($L)", expressions.test(cases.get(2 * i), scope));
            body().statement("$L = $L", chosen, expressions.term(cases.get(2 * i + 1), scope));
            body().otherwise();
        }
        Value last = cases.size() % 2 == 0 ? Value.NULL : expressions.value(cases.get(2 * pairs), scope);
        body().statement("$L = $L", chosen, last.asTerm());
        for (int i = 0; i < pairs; i++) {
            body().close();
        }
        return Value.term(Code.of("$L", chosen));
    }

    private Value switchOn(Node node, Scope scope) {
        Node subject = Node.atom(Sym.of("switch " + node.start()), node.start(), node.end());
        Code value = body().hold("subject", expressions.term(node.arg(0), scope.eagerly()));
        List<Node> cases = new ArrayList<>();
        for (int i = 1; i < node.args().size(); i++) {
            cases.add(i % 2 == 1 ? node.arg(i).here("MatchQ", subject, node.arg(i)) : node.arg(i));
        }
        return cases(cases, scope.with(subject.symbol(), value));
    }

    /** Each value sees only the names from outside. A name without a value stands for a symbol of its own. */
    private Scope locals(Node node, Scope scope, ShapeEmitter shapes) {
        Map<String, Code> names = new HashMap<>();
        for (Node local : node.arg(0).args()) {
            Node target = local.is("Set", 2) ? local.arg(0) : local;
            Code value = local.is("Set", 2)
                    ? expressions.term(local.arg(1), scope.eagerly())
                    : expressions.constant(Sym.of(target.symbol() + "$"));
            names.putAll(shapes.declare(target, value));
        }
        return scope.with(names);
    }

    private Node allButLast(Node compound, Scope scope, ShapeEmitter shapes) {
        int last = compound.args().size() - 1;
        for (Node step : compound.args().subList(0, last)) {
            discard(Destructuring.takesApart(step) ? assign(step, scope, shapes) : expressions.value(step, scope));
        }
        return compound.arg(last);
    }

    private Value assign(Node node, Scope scope, ShapeEmitter shapes) {
        if (Destructuring.takesApart(node)) {
            Code whole = body().declare(body().temporary("whole"), expressions.term(node.arg(1), scope.eagerly()));
            shapes.parts(node.arg(0), whole)
                    .forEach((name, part) -> body().statement(
                                    "$L = $L",
                                    Objects.requireNonNull(scope.names().get(name)),
                                    part));
            return Value.term(whole);
        }
        Code target = expressions.term(node.arg(0), scope);
        body().statement("$L = $L", target, expressions.term(node.arg(1), scope.eagerly()));
        return Value.term(target);
    }

    /** The "if (true)" keeps javac from rejecting what follows as unreachable. */
    private Value leave(Node result, Scope scope) {
        Code value = expressions.term(result, scope);
        if (scope.loopExit().isEmpty()) {
            body().statement("if (true) return $L", value);
        } else {
            body().statement("$L = $L", scope.loopExit(), value);
            body().statement("if (true) break $L", scope.loopExit());
        }
        return Value.NULL;
    }

    private Value caught(Node guarded, Scope scope) {
        String result = body().temporary("caught");
        String thrown = body().temporary("thrown");
        body().statement("$T $L", Term.class, result);
        body().open("try");
        body().statement("$L = $L", result, expressions.term(guarded, scope));
        body().next("catch ($T $L)", Control.Thrown.class, thrown);
        body().statement("$L = $L.value()", result, thrown);
        body().close();
        return Value.term(Code.of("$L", result));
    }

    private Value matches(Node node, Scope scope) {
        Code subject = expressions.term(node.arg(0), scope.eagerly());
        String matched = body().temporary("matched");
        body().statement("boolean $L = false", matched);
        body().open("$L:", matched);
        Attempt attempt = new Attempt(body(), "break " + matched);
        match(node.arg(1), List.of(), subject, scope, attempt);
        body().statement("$L = true", matched);
        body().statement("break $L", matched);
        attempt.close();
        body().close();
        return Value.test("$L", matched);
    }

    private Scope match(Node pattern, List<Node> tests, Code subject, Scope scope, Attempt attempt) {
        Clause clause = Clause.inner(pattern, tests, scope.names().keySet(), scope.variable());
        return new MatchEmitter(expressions, clause, scope, attempt).matchOne(subject);
    }

    private Value replaced(Node node, Code subject, Scope scope) {
        if (!Checker.replacesPatterns(node)) {
            return Value.term(
                    Java.call(Structure.class, "replaceAll", List.of(subject, expressions.term(node.arg(1), scope))));
        }
        String parts = body().temporary("parts");
        body().statement("$1T $2L = new $1T($3L)", Rewriter.class, parts, subject);
        body().open("$1L: while ($1L.next())", parts);
        for (Node rule : node.arg(1).operandsOf("List")) {
            String label = body().temporary("replacement");
            body().open("$L:", label);
            Attempt attempt = new Attempt(body(), "break " + label);
            List<Node> tests = new ArrayList<>();
            Node result = Definition.withoutConditions(rule.arg(1), tests);
            Scope inner = match(rule.arg(0), tests, Code.of("$L.current()", parts), scope, attempt);
            body().statement("$L.replace($L)", parts, result(result, inner, attempt));
            body().statement("if (true) continue $L", parts);
            attempt.close();
            body().close();
        }
        body().close();
        return Value.term(Code.of("$L.current()", parts));
    }

    private Value replacedRepeatedly(Node node, Scope scope) {
        Code current = body().declare(body().temporary("current"), expressions.term(node.arg(0), scope.eagerly()));
        body().open("while (true)");
        body().statement("$T.tick()", Control.class);
        Code next = body().declare(
                        body().temporary("next"), replaced(node, current, scope).asTerm());
        body().statement("if ($L.equals($L)) break", next, current);
        body().statement("$L = $L", current, next);
        body().close();
        return Value.term(current);
    }

    /** A pure function that is not called here, as in RootSum, is a term whose body is evaluated with inert slots. */
    private Value inertFunction(Node function, Scope scope) {
        Scope inner = scope.withoutSlots();
        if (function.args().size() == 2) {
            List<Node> parameters = function.arg(0).operandsOf("List");
            for (int i = 0; i < parameters.size(); i++) {
                inner = inner.with(parameters.get(i).symbol(), expressions.constant(Trees.slot(i + 1)));
            }
        }
        Code content = expressions.term(function.arg(function.args().size() - 1), inner);
        return Value.term(Java.terms("call", expressions.constant(Sym.of(Kind.FUNCTION)), content));
    }
}
