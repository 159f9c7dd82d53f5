package org.primitiva.internal.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.notation.Integrals.Part;
import org.primitiva.internal.support.Portable;
import org.primitiva.internal.syntax.Names;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Makes one integral of the parts of a text: it settles the variable, and moves factors and sums inside. */
final class Question {
    private static final Sym X = Sym.of("x");
    private static final int SYMBOLS_LISTED = 6;
    private static final Set<String> CONSTANTS_OF_INTEGRATION = Set.of("C", "c", "K", "C1", "const", "constant");

    private static final Set<String> NAMES_OF_INTEGRANDS = Set.of("f", "g", "fn", "fun", "func", "expr", "integrand");

    private final Parsed parsed;
    private final List<String> declared;
    private final List<String> notes;
    private final List<Term> assumed = new ArrayList<>();

    /** What e, i and j stand for. One part of a sum settles it for all. */
    private final Map<Term, Term> constants = new HashMap<>();

    private Question(Parsed parsed, List<String> declared) {
        this.parsed = parsed;
        this.declared = declared;
        notes = new ArrayList<>(parsed.notes());
    }

    static Integral of(Parsed parsed, List<String> declared) {
        try {
            return new Question(parsed, declared).whole();
        } catch (Undefined undefined) {
            throw new SyntaxError(
                    String.valueOf(undefined.getMessage()), parsed.tree().start());
        }
    }

    private Integral whole() {
        Node tree = parsed.tree();
        if (parsed.wolfram() && tree.is("Int", 2) && tree.arg(1).atom() == X) {
            // The usual form has nothing to take apart, unless it is nested.
            Term integrand = Reader.value(tree.arg(0), declared);
            boolean plain = !integrand.contains(Kind.INT.bit() | Kind.SUBST.bit()) && integrand.freeOf(Sym.INFINITY);
            if (plain) {
                Letters.constants(integrand, Set.of(X), Set.of(), true, notes);
                return new Integral(integrand, X, List.copyOf(notes), List.of(), parsed.decimal());
            }
        }
        Integrals integrals = new Integrals(parsed.tree(), declared);
        for (Node condition : integrals.assumptions) {
            assumed.addAll(Conditions.conjuncts(ConditionMeaning.of(condition, declared)));
        }
        List<Integral> parts = new ArrayList<>();
        for (Part part : integrals.parts) {
            Integral read = part(part);
            Integral first = parts.isEmpty() ? read : parts.get(0);
            if (read.bounds().size() != first.bounds().size()
                    || (read.bounds().isEmpty() && !read.variable().equals(first.variable()))) {
                throw new SyntaxError(
                        "the integrals of a sum must all have bounds, or all have one variable",
                        part.integrand().start());
            }
            parts.add(read);
        }
        Integral sum = parts.get(0);
        if (sum.bounds().isEmpty()) {
            sum = indefinite(parts, integrals.addends);
            parts = List.of(sum);
        } else {
            for (Node addend : integrals.addends) {
                parts.add(constant(addend));
            }
        }
        if (!constants.isEmpty()) {
            parts = parts.stream().map(this::withConstants).collect(Portable.toList());
            sum = parts.get(0);
        }
        return new Integral(
                sum.integrand(),
                sum.variable(),
                notes.size() < 2 ? List.copyOf(notes) : List.copyOf(new LinkedHashSet<>(notes)),
                sum.bounds(),
                parsed.decimal() || integrals.numeric,
                List.copyOf(assumed),
                List.copyOf(parts.subList(1, parts.size())));
    }

    private Integral withConstants(Integral part) {
        if (constants.containsKey(part.variable())) {
            throw new Undefined(part.variable() + " is both a constant and a variable; rename the variable");
        }
        List<Term> bounds = part.bounds().stream()
                .map(bound -> Trees.replace(bound, constants))
                .collect(Portable.toList());
        return new Integral(Trees.replace(part.integrand(), constants), part.variable(), List.of(), bounds, false);
    }

    private Integral indefinite(List<Integral> parts, List<Node> addends) {
        for (Node addend : addends) {
            if (!CONSTANTS_OF_INTEGRATION.contains(addend.symbol())) {
                throw new SyntaxError(
                        "this term stands outside the integral; put it inside, or leave it out", addend.start());
            }
            notes.add("read " + addend.symbol() + " as the constant of integration, and left it out");
        }
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Term[] integrands = new Term[parts.size()];
        for (int i = 0; i < integrands.length; i++) {
            integrands[i] = parts.get(i).integrand();
        }
        return new Integral(
                Functions.call(Kind.PLUS, integrands), parts.get(0).variable(), List.of(), List.of(), false);
    }

    /** A term outside definite integrals is the integral of a constant from 0 to 1. */
    private Integral constant(Node addend) {
        Node zero = Node.atom(Rat.ZERO, addend.start(), addend.end());
        Node one = Node.atom(Rat.ONE, addend.start(), addend.end());
        return part(new Part(one, null, List.of(zero, one), List.of(addend)));
    }

    private Integral part(Part part) {
        Node body = part.integrand();
        Term integrand = Reader.value(body, declared);
        Term variable;
        try {
            Reader.requireIntegrand(integrand, !part.bounds().isEmpty());
            Node named = part.variable();
            variable = named == null ? inferredVariable(integrand, body) : variable(named);
        } catch (Undefined undefined) {
            throw new SyntaxError(String.valueOf(undefined.getMessage()), body.start());
        }
        if (!parsed.wolfram()) {
            doubts(part, variable);
        }
        Set<Term> varying = new HashSet<>(Set.of(variable));
        for (Node node : part.factors()) {
            Term factor = Reader.value(node, declared);
            if (!factor.freeOf(variable)) {
                throw new SyntaxError("this factor outside the integral holds its variable", node.start());
            }
            Reader.requireIntegrand(factor);
            varying.addAll(Trees.symbols(factor));
            integrand = Terms.times(factor, integrand);
        }
        Set<Term> plain = new HashSet<>(Set.of(variable));
        for (Term condition : assumed) {
            plain.addAll(Trees.symbols(condition));
        }
        constants.putAll(Letters.constants(integrand, varying, plain, parsed.wolfram(), notes));
        List<Term> bounds = new ArrayList<>();
        for (Node node : part.bounds()) {
            Term bound = bound(node, variable);
            boolean euler = !parsed.wolfram()
                    && (integrand.freeOf(Letters.E) || !part.factors().isEmpty())
                    && !plain.contains(Letters.E);
            if (euler && !bound.freeOf(Letters.E)) {
                notes.add("read the bound e as Euler's number E");
                constants.put(Letters.E, Sym.E);
            }
            bounds.add(bound);
        }
        return new Integral(integrand, variable, List.of(), List.copyOf(bounds), false);
    }

    /** Texts that are well formed, and that may yet mean something else. */
    private void doubts(Part part, Term variable) {
        Node body = part.integrand();
        if (NAMES_OF_INTEGRANDS.contains(body.symbol())
                && (part.variable() != null || !part.bounds().isEmpty())) {
            if (part.variable() == null) {
                throw new SyntaxError(body.symbol() + " has no value here; put its formula in", body.start());
            }
            notes.add("read " + body.symbol() + " as a symbol, since nothing defines it");
        }
        List<Node> terms = body.operandsOf("Plus");
        if (terms.size() > 1 && terms.get(terms.size() - 1).symbol().equals("C")) {
            notes.add("read + C as a term of the integrand");
        }
        int conditions = 0;
        for (Term condition : assumed) {
            conditions += condition.freeOf(variable) ? 0 : 1;
        }
        if (conditions > 1 && part.bounds().isEmpty()) {
            notes.add("read the conditions on " + variable + " as assumptions, not as bounds");
        }
    }

    private static Term bound(Node node, Term variable) {
        Term bound = Reader.value(node, List.of());
        try {
            Reader.requireBound(bound, variable);
        } catch (Undefined undefined) {
            throw new SyntaxError(String.valueOf(undefined.getMessage()), node.start());
        }
        return bound;
    }

    private static Term variable(Node node) {
        Term variable = node.callee() == null || node.is("Subscript") ? Reader.value(node, List.of()) : Rat.ZERO;
        if (!Reader.isVariable(variable)) {
            throw new SyntaxError("the variable must be a symbol that is no constant, such as x", node.start());
        }
        return variable;
    }

    /** The symbols come from the text, where they stand even if they cancel. */
    private Term inferredVariable(Term integrand, Node body) {
        if (!integrand.freeOf(X) || Integrals.holds(body, X)) {
            return X;
        }
        Set<Term> symbols = Trees.symbols(integrand);
        if (symbols.size() > 1) {
            symbols.removeAll(
                    Letters.constants(integrand, Trees.symbols(integrand), Set.of(), false, new ArrayList<>())
                            .keySet()
                            .stream()
                            .filter(letter -> letter == Letters.E || !parsed.wolfram())
                            .collect(Portable.toList()));
        }
        List<String> names = new ArrayList<>();
        for (Term symbol : symbols) {
            names.add(Vocabulary.shortened(symbol.toString()));
        }
        if (names.size() > 1) {
            String listed = String.join(", ", names.subList(0, Math.min(names.size(), SYMBOLS_LISTED)));
            String example = parsed.wolfram() ? "Int[..., %s]" : "integrate(..., %s)";
            throw new SyntaxError(
                    "which of " + listed + (names.size() > SYMBOLS_LISTED ? ", ..." : "")
                            + " is the variable? Name it, as in "
                            + String.format(example, names.contains("t") ? "t" : names.get(names.size() - 1)),
                    body.start());
        }
        if (!names.isEmpty() && names.get(0).length() > 1 && !Names.isGreek(names.get(0))) {
            notes.add("read " + names.get(0) + " as one symbol, and took it for the variable");
        }
        return symbols.isEmpty() ? X : symbols.iterator().next();
    }
}
