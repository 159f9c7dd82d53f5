package org.primitiva.compiler.internal.plan;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.primitiva.compiler.internal.check.Builtins;
import org.primitiva.compiler.internal.check.Form;
import org.primitiva.internal.engine.Shape;
import org.primitiva.internal.engine.Traits;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Builtin.Meaning;
import org.primitiva.internal.syntax.Node;
import org.primitiva.link.Term;

/** What one builtin, by holding or failing, says about the names of a pattern. */
final class Implications {
    /** Marks the names of the pattern. No rule text can spell it. */
    static final String BOUND = "bound ";

    /** The heads beside the builtins that take part in what is known here. */
    private static final Set<String> OPERATORS = Set.of("And", "Or", "Not", "List", "Times", "Power");

    private final String variable;
    private final String whole;

    Implications(Clause clause) {
        variable = clause.variable();
        whole = clause.patterns().get(0) instanceof Pattern.Named named ? named.name() : "";
    }

    /** Whether calls of the head take part in what is known here. None of them binds a name. */
    static boolean knows(String head) {
        return OPERATORS.contains(head)
                || (Form.named(head) == null && !Builtins.named(head).isEmpty());
    }

    boolean isVariable(Node node) {
        return node.symbol().equals(BOUND + variable);
    }

    /** The name of the pattern that the node is; empty for anything else, and for the variable. */
    private String name(Node node) {
        return node.symbol().startsWith(BOUND) && !isVariable(node)
                ? node.symbol().substring(BOUND.length())
                : "";
    }

    private boolean inVariable(Node call) {
        return call.args().size() > 1 && isVariable(call.arg(call.args().size() - 1));
    }

    Facts of(Node test, boolean holds) {
        Builtin builtin = Builtins.declaration(test);
        if (builtin == null) {
            return Facts.NONE;
        }
        return switch (builtin.meaning()) {
            case GREATER, AT_LEAST, LESS, AT_MOST, EQUAL -> compared(test, holds);
            case SAME, UNSAME ->
                holds == (builtin.meaning() == Meaning.SAME)
                        ? oneOf(test.arg(0), List.of(test.arg(1)))
                        : differs(test.arg(0), test.arg(1).atom());
            case MEMBER ->
                holds && test.arg(0).is("List") ? oneOf(test.arg(1), test.arg(0).args()) : Facts.NONE;
            case LIST -> holds ? differs(test.arg(0), Sym.FALSE) : Facts.NONE;
            case FALSE -> holds ? Facts.NONE : differs(test.arg(0), Sym.FALSE);
            case OF_DEGREE ->
                holds && isVariable(test.arg(1))
                        ? Facts.shapes(
                                name(test.arg(0)),
                                Needs.of(builtin).shapes() & Comparisons.degrees(Meaning.EQUAL, test.arg(2), true))
                        : Facts.NONE;
            default -> holds ? differs(test, Sym.FALSE) : fails(test, builtin);
        };
    }

    /** Whether the builtin asks the same of each argument, and takes no variable. */
    private static boolean ofValues(Node call) {
        return Builtins.named(call.head()).stream().allMatch(method -> Builtins.arity(method) == 1);
    }

    private Facts fails(Node test, Builtin builtin) {
        boolean decided = builtin.exact() && (ofValues(test) ? test.args().size() == 1 : inVariable(test));
        return decided ? Facts.shapes(name(test.arg(0)), ~Needs.of(builtin).shapes() | Shape.FORMS) : Facts.NONE;
    }

    private Facts oneOf(Node node, List<Node> values) {
        if (Builtins.meaning(node) == Meaning.BASE && values.stream().allMatch(this::isVariable)) {
            return Facts.shapes(name(node.arg(0)), Shape.LEVELS | Shape.VARIABLE.bit() | Shape.POWER.bit());
        }
        int shapes = 0;
        Set<String> heads = new TreeSet<>();
        for (Node value : values) {
            Rat number = Comparisons.number(value);
            shapes |= number == null ? Shape.ANY : Shape.ofConstant(number);
            heads.add(value.symbol().startsWith(BOUND) ? "" : value.symbol());
        }
        Facts facts = Facts.shapes(name(node), shapes);
        return heads.contains("") ? facts : facts.and(Facts.heads(name(node), heads));
    }

    /** What is so if the call does not have this value. Only the value that it has when it fails tells anything. */
    private Facts differs(Node call, @Nullable Term value) {
        Builtin builtin = Builtins.declaration(call);
        if (builtin == null
                || builtin.meaning() != Meaning.NONE
                || value == null
                || !value.toString().equals(builtin.failure())) {
            return Facts.NONE;
        }
        Needs needs = Needs.of(builtin);
        if (ofValues(call)) {
            return call.args().stream().map(arg -> is(name(arg), needs)).reduce(Facts.NONE, Facts::and);
        }
        if (!inVariable(call)) {
            return Facts.NONE;
        }
        List<Node> terms = builtin.eachItem() ? call.arg(0).operandsOf("List") : List.of(call.arg(0));
        return terms.stream().map(term -> has(name(term), needs)).reduce(Facts.NONE, Facts::and);
    }

    private static Facts is(String name, Needs needs) {
        Facts facts = shaped(name, needs.shapes());
        return needs.functions().isEmpty() ? facts : facts.and(Facts.heads(name, Set.copyOf(needs.functions())));
    }

    private Facts has(String name, Needs needs) {
        if (name.isEmpty()) {
            return Facts.NONE;
        }
        Facts facts = shaped(name, needs.shapes());
        if (!needs.functions().isEmpty()) {
            facts = facts.and(shaped(name, ShapeSets.above(Shape.EXPONENTIAL)))
                    .and(Facts.test(new Test.Contains(needs.functions())));
        }
        for (String trait : needs.traits()) {
            // Whatever holds an exponential shows it. The other traits of a part say nothing of the whole.
            if (name.equals(whole) || trait.equals(Traits.EXPONENTIAL)) {
                facts = facts.and(Facts.test(new Test.Has(trait)));
            }
        }
        return facts;
    }

    private static Facts shaped(String name, int shapes) {
        return shapes == Shape.ANY ? Facts.NONE : Facts.shapes(name, shapes);
    }

    /** A chain holds only if each link does. A test of an integer asks more of its left side, so it has no mirror. */
    private Facts compared(Node test, boolean holds) {
        Meaning relation = Builtins.meaning(test);
        boolean integers = Builtins.asksInteger(test);
        Facts facts = Facts.NONE;
        for (int i = 0; i + 1 < test.args().size() && (holds || test.args().size() == 2); i++) {
            facts = facts.and(bounded(relation, integers, test.arg(i), test.arg(i + 1), holds));
            if (!integers) {
                facts = facts.and(bounded(Comparisons.mirrored(relation), false, test.arg(i + 1), test.arg(i), holds));
            }
        }
        return facts;
    }

    private Facts bounded(Meaning relation, boolean integers, Node node, Node bound, boolean holds) {
        return Builtins.meaning(node) == Meaning.DEGREE && inVariable(node)
                ? Facts.shapes(name(node.arg(0)), Comparisons.degrees(relation, bound, holds))
                : Facts.shapes(name(node), Comparisons.values(relation, integers, bound, holds));
    }
}
