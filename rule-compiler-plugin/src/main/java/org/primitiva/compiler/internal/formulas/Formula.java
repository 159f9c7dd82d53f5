package org.primitiva.compiler.internal.formulas;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.internal.code.Lowering;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.definite.Results;
import org.primitiva.internal.notation.Reader;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;

/**
 * One definition {@code name[a_, n_Integer] := body /; condition}, as it was read.
 *
 * @param body an antiderivative, or any expression with definite integrals in it
 * @param given what the patterns and the condition ask of the parameters
 */
record Formula(Definition definition, List<Term> parameters, Term body, Term given) {
    /** Throws {@link SyntaxError} with an offset into the file. */
    static Formula of(Definition definition) {
        if (definition.isRule()) {
            throw new SyntaxError(
                    "this is a rule, and a formula is like area[r_] := Int[2*Pi*t, {t, 0, r}]",
                    definition.left().start());
        }
        List<Term> parameters = new ArrayList<>();
        List<Term> given = new ArrayList<>();
        for (Node pattern : definition.left().args()) {
            Term parameter = parameter(pattern, given);
            if (parameters.contains(parameter)) {
                throw new SyntaxError("two parameters are named " + parameter, pattern.start());
            }
            parameters.add(parameter);
        }
        for (Node node : definition.conditions()) {
            Term condition = Reader.condition(node);
            requireKnown(Trees.symbols(condition), parameters, node);
            if (Lowering.of(condition) == null) {
                throw new SyntaxError("a condition may use only elementary functions of real numbers", node.start());
            }
            given.add(condition);
        }
        Term body = Reader.wolfram(nested(definition.result()));
        Formula formula = new Formula(definition, parameters, body, Conditions.and(given));
        requireKnown(Results.parameters(body), parameters, definition.result());
        if (!formula.isAntiderivative()) {
            requireDefinite(body, definition.result());
        }
        return formula;
    }

    /** The node with one range in each integral. Wolfram names the outermost first. */
    private static Node nested(Node node) {
        Node callee = node.callee();
        if (callee == null) {
            return node;
        }
        List<Node> args = node.args().stream().map(Formula::nested).toList();
        if (!(node.is("Int") || node.is("Integrate")) || args.size() < 2) {
            return Node.call(callee, args, node.start(), node.end());
        }
        Node integral = args.get(0);
        for (int i = args.size() - 1; i > 0; i--) {
            integral = node.here("Int", integral, args.get(i));
        }
        return integral;
    }

    private static Term parameter(Node pattern, List<Term> given) {
        Term name = pattern.is("Pattern", 2) && pattern.arg(1).is("Blank")
                ? pattern.arg(0).atom()
                : null;
        String type = name == null || pattern.arg(1).args().isEmpty()
                ? "Real"
                : pattern.arg(1).arg(0).symbol();
        if (name == null || !(type.equals("Real") || type.equals("Integer"))) {
            throw new SyntaxError(
                    "a parameter is written a_, a_Real or n_Integer; put other conditions after '/;'", pattern.start());
        }
        if (!Reader.isVariable(name)) {
            throw new SyntaxError(name + " is a constant, and cannot be a parameter", pattern.start());
        }
        if (type.equals("Integer")) {
            given.add(Conditions.element(name, Conditions.INTEGERS));
        }
        return name;
    }

    private static void requireKnown(Set<Term> used, List<Term> parameters, Node where) {
        for (Term symbol : used) {
            if (!parameters.contains(symbol) && symbol != Sym.INFINITY) {
                Node first = where.walk().stream()
                        .filter(node -> node.symbol().equals(symbol.toString()))
                        .findFirst()
                        .orElse(where);
                throw new SyntaxError(symbol + " is no parameter of this formula", first.start());
            }
        }
    }

    private static void requireDefinite(Term body, Node where) {
        if (Trees.calls(body, Kind.INT.bit()).stream().anyMatch(integral -> !Results.isIntegral(integral))) {
            throw new SyntaxError("an integral without bounds must be the whole formula", where.start());
        }
        try {
            Reader.requireIntegrand(body, true);
        } catch (Undefined refusal) {
            throw new SyntaxError(String.valueOf(refusal.getMessage()), where.start());
        }
    }

    String name() {
        return definition.left().head();
    }

    boolean isAntiderivative() {
        return body.kind() == Kind.INT && body.arg(1).kind() != Kind.LIST;
    }

    /** The integrals that stand in no other. */
    static List<Term> integralsIn(Term term) {
        if (term.kind() == Kind.INT || !term.contains(Kind.INT.bit())) {
            return term.kind() == Kind.INT ? List.of(term) : List.of();
        }
        return List.of(term.args()).stream()
                .flatMap(arg -> integralsIn(arg).stream())
                .distinct()
                .toList();
    }

    Diagnostic error(String message) {
        return definition.error(definition.result(), message);
    }
}
