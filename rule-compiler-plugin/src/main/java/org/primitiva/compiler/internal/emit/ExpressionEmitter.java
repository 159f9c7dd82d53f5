package org.primitiva.compiler.internal.emit;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.primitiva.compiler.internal.check.Builtins;
import org.primitiva.compiler.internal.check.Destructuring;
import org.primitiva.compiler.internal.check.Form;
import org.primitiva.compiler.internal.check.HeldConditions;
import org.primitiva.compiler.internal.check.Vocabulary;
import org.primitiva.compiler.internal.read.Source;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.expr.Analyses;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;

/** Turns results and conditions into Java expressions, after writing any statements that they need. */
final class ExpressionEmitter {
    private final Body body;
    private final FormEmitter forms = new FormEmitter(this);
    private final Source source;
    private final Constants constants;
    private final ClassNames classes;

    ExpressionEmitter(Body body, Source source, Constants constants, ClassNames classes) {
        this.body = body;
        this.source = source;
        this.constants = constants;
        this.classes = classes;
    }

    Body body() {
        return body;
    }

    FormEmitter forms() {
        return forms;
    }

    Code constant(Term value) {
        return constants.term(value);
    }

    Code term(Node node, Scope scope) {
        return value(node, scope).asTerm();
    }

    Code test(Node node, Scope scope) {
        return forms.test(node, scope.eagerly());
    }

    /** Whether the function holds for the argument. It does not for one that does not fit its shape. */
    Code test(Node function, Code arg, Scope outer) {
        Scope scope = outer.eagerly();
        if (!function.is("Function")) {
            return apply(function, List.of(arg), scope).asTest();
        }
        Node content = function.arg(function.args().size() - 1);
        return Destructuring.mayMisfit(function)
                ? forms.fitting(shapes -> test(content, parameters(function, List.of(arg), scope, shapes)))
                : test(content, parameters(function, List.of(arg), scope, ShapeEmitter.throwing(this)));
    }

    String textOf(Node node) {
        return source.textOf(node);
    }

    /** Makes the attempt fail unless the condition holds. */
    void require(Node condition, Scope scope, Attempt attempt) {
        attempt.require(test(condition, scope), source.textOf(condition));
    }

    Value value(Node node, Scope scope) {
        Code local = scope.names().get(nameOf(node));
        if (local != null) {
            return Value.term(local);
        }
        if (isGlobal(node)) {
            return apply(node, List.of(), scope);
        }
        if (isConstant(node, scope)) {
            return Value.term(constant(Syntax.term(node)));
        }
        Node callee = Objects.requireNonNull(node.callee());
        Form form = scope.names().containsKey(node.head()) ? null : Form.named(node.head());
        if (form != null) {
            return forms.emit(form, node, scope);
        }
        if (isNegation(node)) {
            return Value.term(Java.terms("negate", term(node.arg(1), scope)));
        }
        if (node.is("Plus", 2) && isNegation(node.arg(1)) && !assigns(node)) {
            return Value.term(Java.terms(
                    "subtract", term(node.arg(0), scope), term(node.arg(1).arg(1), scope)));
        }
        if (node.is("Times", 2) && isReciprocal(node.arg(1)) && !isConstant(node.arg(1), scope) && !assigns(node)) {
            return Value.term(
                    node.arg(0).atom() == Rat.ONE
                            ? term(node.arg(1), scope)
                            : Java.terms(
                                    "divide",
                                    term(node.arg(0), scope),
                                    term(node.arg(1).arg(0), scope)));
        }
        if (isReciprocal(node)) {
            return Value.term(Java.terms("reciprocal", term(node.arg(0), scope)));
        }
        Builtin builtin = Builtins.declaration(node);
        boolean patient = builtin == null ? Vocabulary.isConstructor(node.head()) : builtin.patient();
        Scope inner = patient ? scope : scope.eagerly();
        boolean own = scope.names().containsKey(node.head()) || classes.isHelper(node.head());
        if (!own && node.is("Assuming", 2)) {
            return assuming(node, inner);
        }
        List<Code> args = new ArrayList<>();
        int lastAssigning = node.args().size() - 1;
        while (lastAssigning > 0 && !assigns(node.arg(lastAssigning))) {
            lastAssigning--;
        }
        for (int i = 0; i < node.args().size(); i++) {
            boolean held = !own && HeldConditions.isHeld(node, i);
            Code arg = held ? condition(node.arg(i), inner) : term(node.arg(i), inner);
            // Statements written for a later argument must not overtake this one's reading of a variable.
            args.add(i < lastAssigning ? body.declare(body.temporary("value"), arg) : arg);
        }
        return apply(callee, args, scope);
    }

    /** A condition as a term. Only the sides of its comparisons are evaluated. */
    Code condition(Node node, Scope scope) {
        List<Code> args = new ArrayList<>();
        if (HeldConditions.isConnective(node)) {
            node.args().forEach(operand -> args.add(condition(operand, scope)));
        } else if (HeldConditions.isComparison(node) || HeldConditions.isMembership(node)) {
            node.args().forEach(side -> args.add(term(side, scope)));
        } else {
            return term(node, scope);
        }
        return Java.terms("call", prefixed(constant(Sym.of(node.head())), args));
    }

    private Value assuming(Node node, Scope scope) {
        Code condition = condition(node.arg(0), scope);
        String value = body.temporary("assumed");
        String entered = body.temporary("scope");
        body.statement("$T $L", Term.class, value);
        body.statement("$T $L = $T.assume($L)", Assumptions.Scope.class, entered, Assumptions.class, condition);
        body.open("try ($L)", entered);
        body.statement("$L = $L", value, term(node.arg(1), scope));
        body.close();
        return Value.term(Code.of("$L", value));
    }

    /** Calls a function that is given by its name, as a pure function, or by any expression. */
    Value apply(Node function, List<Code> args, Scope scope) {
        if (function.is("Function")) {
            Scope inner = parameters(function, args, scope, ShapeEmitter.throwing(this));
            return value(function.arg(function.args().size() - 1), inner);
        }
        String name = scope.names().containsKey(function.symbol()) ? "" : function.symbol();
        Method builtin = classes.isHelper(name) ? null : Builtins.find(name, args.size());
        if (builtin != null) {
            Code context =
                    Builtins.takesAnalyses(builtin) ? Code.of("$T.in(context)", Analyses.class) : Code.of("context");
            List<Code> all = Builtins.takesContext(builtin) ? prefixed(context, args) : args;
            return new Value(
                    Java.call(builtin.getDeclaringClass(), builtin.getName(), all),
                    builtin.getReturnType() == boolean.class);
        }
        if (Form.named(name) != null) {
            return throughNames(function, args, scope);
        }
        Code call =
                switch (name) {
                    case "Plus" -> Java.terms("plus", args);
                    case "Times" -> Java.terms("times", args);
                    case "Power" -> Java.terms("power", args);
                    case "Sqrt" -> Java.terms("sqrt", args);
                    case "List" -> Java.terms("list", args);
                    default ->
                        classes.isHelper(name)
                                ? Code.of(
                                        "$T.evaluate($L)",
                                        classes.helper(name),
                                        Code.join(prefixed(Code.of("context"), args), ",$W"))
                                : Java.terms("call", prefixed(term(function, scope), args));
                };
        boolean mayHoldIntegrals = name.equals("Int") || classes.isHelper(name);
        return Value.term(scope.eager() && mayHoldIntegrals ? Code.of("context.integrate($L)", call) : call);
    }

    /** Whether the node's Java is more than an expression. */
    static boolean needsStatements(Node node) {
        return node.has(part -> {
            Form form = Form.named(part.head());
            return form == null ? part.is("Assuming", 2) : form != Form.AND && form != Form.OR && form != Form.NOT;
        });
    }

    /** Where helpers have effects, any statement may have one. */
    private boolean assigns(Node node) {
        return classes.hasEffects()
                ? needsStatements(node)
                : node.has(part -> part.is("CompoundExpression") || part.is("Do") || part.is("While"));
    }

    private Value throughNames(Node function, List<Code> args, Scope scope) {
        Scope inner = scope;
        List<Node> names = new ArrayList<>();
        for (Code arg : args) {
            String name = "argument " + names.size();
            inner = inner.with(name, arg);
            names.add(Node.atom(Sym.of(name), function.start(), function.end()));
        }
        return value(Node.call(function, names, function.start(), function.end()), inner);
    }

    /** The scope of the body of a pure function that is called. */
    private Scope parameters(Node function, List<Code> args, Scope scope, ShapeEmitter shapes) {
        boolean slots = function.args().size() == 1;
        List<Node> parameters = slots ? List.of() : function.arg(0).operandsOf("List");
        Map<String, Code> names = new HashMap<>();
        for (int i = 0; i < args.size() && (slots || i < parameters.size()); i++) {
            if (!slots && Destructuring.isShape(parameters.get(i))) {
                names.putAll(shapes.declare(parameters.get(i), args.get(i)));
            } else {
                names.put(slots ? "#" + (i + 1) : parameters.get(i).symbol(), body.hold("argument", args.get(i)));
            }
        }
        return (slots ? scope.withoutSlots() : scope).with(names);
    }

    private static String nameOf(Node node) {
        return node.is("Slot", 1) ? "#" + node.arg(0).atom() : node.symbol();
    }

    boolean isHelper(String name) {
        return classes.isHelper(name);
    }

    private boolean isGlobal(Node node) {
        return node.symbol().startsWith("$") && classes.isHelper(node.symbol());
    }

    private static boolean isNegation(Node node) {
        return node.is("Times", 2) && node.arg(0).atom() == Rat.MINUS_ONE;
    }

    private static boolean isReciprocal(Node node) {
        return node.is("Power", 2) && node.arg(1).atom() == Rat.MINUS_ONE;
    }

    private boolean isConstant(Node node, Scope scope) {
        if (scope.names().containsKey(nameOf(node)) || scope.names().containsKey(node.head()) || isGlobal(node)) {
            return false;
        }
        return node.callee() == null
                || (Vocabulary.isConstructor(node.head())
                        && !node.is("Int")
                        && node.args().stream().allMatch(arg -> isConstant(arg, scope)));
    }

    private static List<Code> prefixed(Code first, List<Code> rest) {
        List<Code> all = new ArrayList<>(rest);
        all.add(0, first);
        return all;
    }
}
