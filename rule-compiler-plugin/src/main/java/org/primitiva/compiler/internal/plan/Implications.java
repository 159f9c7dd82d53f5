package org.primitiva.compiler.internal.plan;

import static java.util.Map.entry;
import static org.primitiva.compiler.internal.plan.ShapeSets.above;
import static org.primitiva.compiler.internal.plan.ShapeSets.upTo;
import static org.primitiva.internal.engine.Shape.CONSTANTS;
import static org.primitiva.internal.engine.Shape.FORMS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.primitiva.internal.engine.Shape;
import org.primitiva.internal.engine.Traits;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.syntax.Node;

/** What one builtin, by holding or failing, says about the names of a pattern. */
final class Implications {
    /** Marks the names of the pattern. No rule text can spell it. */
    static final String BOUND = "bound ";

    /** Predicates of one term that hold for exactly these shapes. */
    private static final Map<String, Integer> OF_VALUE = Map.of(
            "IntegerQ",
            Shape.INTEGERS,
            "IntegersQ",
            Shape.INTEGERS,
            "HalfIntegerQ",
            Shape.HALVES,
            "RationalQ",
            Shape.RATIONALS,
            "FractionQ",
            Shape.RATIONALS & ~Shape.INTEGERS);

    /** Predicates of one term that hold for no shapes but these. */
    private static final Map<String, Integer> ONLY_OF = Map.of(
            "NumberQ",
            CONSTANTS,
            "EvenQ",
            Shape.INTEGERS & ~(Shape.MINUS_ONE.bit() | Shape.ONE.bit() | Shape.THREE.bit()),
            "OddQ",
            Shape.INTEGERS & ~(Shape.ZERO.bit() | Shape.TWO.bit() | Shape.FOUR.bit()),
            "SumQ",
            ~FORMS | Shape.SUMS,
            "ProductQ",
            ~FORMS | Shape.PRODUCT.bit(),
            "PowerQ",
            ~FORMS | Shape.POWER.bit());

    /** Predicates of a term and the variable that hold for exactly these shapes. */
    private static final Map<String, Integer> OF_LEVEL = Map.of(
            "FreeQ", CONSTANTS,
            "LinearQ", Shape.LINEAR.bit() | FORMS,
            "QuadraticQ", Shape.QUADRATIC.bit() | FORMS,
            "PolynomialQ", upTo(Shape.HIGHER_POLYNOMIAL),
            "PolyQ", upTo(Shape.HIGHER_POLYNOMIAL),
            "RationalFunctionQ", upTo(Shape.RATIONAL),
            "AlgebraicQ", upTo(Shape.ALGEBRAIC),
            "AlgebraicFunctionQ", upTo(Shape.ALGEBRAIC));

    private static final Map<String, Long> OF_HEAD = Map.of("TrigQ", Kind.CIRCULAR, "HyperbolicQ", Kind.HYPERBOLIC);

    /**
     * What a function of a term, with the variable last, needs to give anything but False.
     *
     * @param held passed by whatever holds the term
     * @param whole traits of the term itself
     */
    private record Need(int shapes, List<Test> held, String... whole) {}

    private static final int CALLS = above(Shape.EXPONENTIAL);
    private static final int ROOTS = Shape.ALGEBRAIC.bit() | FORMS;
    private static final List<Test> EXPONENTIAL = List.of(new Test.Has(Traits.EXPONENTIAL));
    private static final Map<String, Need> NEEDS = Map.ofEntries(
            entry("HoldsTrigQ", new Need(CALLS, contains(Kind.TRIGONOMETRIC))),
            entry("HoldsLogQ", new Need(CALLS, contains(Kind.LOG.bit()))),
            entry("LogarithmsOnlyQ", new Need(CALLS, contains(Kind.LOG.bit() | Kind.POLY_LOG.bit()))),
            entry("HoldsSpecialQ", new Need(CALLS, contains(Kind.SPECIAL))),
            entry("HoldsProductLogQ", new Need(CALLS, contains(Kind.PRODUCT_LOG.bit()))),
            entry("HoldsAbsOrSignQ", new Need(CALLS, contains(Kind.ABS.bit() | Kind.SIGN.bit()))),
            entry("HoldsStepQ", new Need(CALLS, contains(Kind.STEPS))),
            entry("TrigFunctions", new Need(CALLS, contains(Kind.TRIGONOMETRIC), Traits.NO_ALGEBRAIC_FACTOR)),
            entry("TrigVariable", new Need(CALLS, contains(Kind.TRIGONOMETRIC), Traits.NO_ALGEBRAIC_FACTOR)),
            entry("ExponentialsOnlyQ", new Need(Shape.EXPONENTIAL.bit() | FORMS, EXPONENTIAL)),
            entry("ExponentialForm", new Need(above(Shape.ALGEBRAIC), EXPONENTIAL, Traits.NO_ALGEBRAIC_FACTOR)),
            entry("RadicandsUpToQ", new Need(ROOTS, List.of())),
            entry("EllipticCurveParts", new Need(ROOTS, List.of(), Traits.SQUARE_ROOTS)));

    private static final Set<String> OTHERS = Set.of(
            "And",
            "Or",
            "Not",
            "List",
            "Times",
            "Power",
            "SameQ",
            "UnsameQ",
            "MemberQ",
            "ListQ",
            "FalseQ",
            "Exponent",
            "ExponentialRate",
            "FreeFactors",
            "PowerBase");

    private final String variable;
    private final String whole;

    Implications(Clause clause) {
        variable = clause.variable();
        whole = clause.patterns().get(0) instanceof Pattern.Named named ? named.name() : "";
    }

    /** Whether calls of the head take part in what is known here. None of them binds a name. */
    static boolean knows(String head) {
        return OTHERS.contains(head)
                || Comparisons.knows(head)
                || OF_VALUE.containsKey(head)
                || ONLY_OF.containsKey(head)
                || OF_LEVEL.containsKey(head)
                || OF_HEAD.containsKey(head)
                || NEEDS.containsKey(head);
    }

    private static List<Test> contains(long kinds) {
        return List.of(Test.Contains.of(kinds));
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
        String head = test.head();
        int arity = test.args().size();
        if (OF_VALUE.containsKey(head) && (holds || arity == 1)) {
            return ofAll(test.args(), holds ? OF_VALUE.get(head) : ~OF_VALUE.get(head));
        } else if (ONLY_OF.containsKey(head) && holds && arity == 1) {
            return ofAll(test.args(), ONLY_OF.get(head));
        } else if (OF_LEVEL.containsKey(head) && arity == 2 && inVariable(test)) {
            int shapes = OF_LEVEL.get(head);
            boolean eachItem = holds && (test.is("FreeQ") || test.is("LinearQ") || test.is("QuadraticQ"));
            return ofAll(
                    eachItem ? test.arg(0).operandsOf("List") : List.of(test.arg(0)), holds ? shapes : ~shapes | FORMS);
        } else if (test.is("PolyQ", 3) && holds && isVariable(test.arg(1))) {
            return Facts.shapes(
                    name(test.arg(0)), upTo(Shape.HIGHER_POLYNOMIAL) & Comparisons.degrees("Equal", test.arg(2), true));
        } else if (OF_HEAD.containsKey(head) && holds && arity == 1) {
            return Facts.heads(
                    name(test.arg(0)),
                    Set.copyOf(Test.Contains.of(OF_HEAD.get(head)).functions()));
        } else if (test.is("MemberQ", 2) && holds && test.arg(0).is("List")) {
            return oneOf(test.arg(1), test.arg(0).args());
        } else if (arity == 2 && (test.is("SameQ") || test.is("UnsameQ"))) {
            return holds == test.is("SameQ")
                    ? oneOf(test.arg(0), List.of(test.arg(1)))
                    : differs(test.arg(0), test.arg(1));
        } else if (test.is(holds ? "ListQ" : "FalseQ", 1)) {
            return succeeds(test.arg(0));
        } else if (Comparisons.knows(head)) {
            return compared(test, holds);
        }
        return holds ? succeeds(test) : Facts.NONE;
    }

    private Facts ofAll(List<Node> nodes, int shapes) {
        return nodes.stream().map(node -> Facts.shapes(name(node), shapes)).reduce(Facts.NONE, Facts::and);
    }

    private Facts oneOf(Node node, List<Node> values) {
        if (node.is("PowerBase", 1) && values.stream().allMatch(this::isVariable)) {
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

    private Facts differs(Node node, Node value) {
        if (node.is("ExponentialRate", 2) && inVariable(node) && value.atom() == Rat.ZERO) {
            return need(node.arg(0), new Need(above(Shape.ALGEBRAIC), EXPONENTIAL));
        } else if (node.is("FreeFactors", 2) && inVariable(node) && value.atom() == Rat.ONE) {
            return need(node.arg(0), new Need(Shape.ANY, List.of(), Traits.CONSTANT_FACTOR));
        }
        return value.symbol().equals("False") ? succeeds(node) : Facts.NONE;
    }

    private Facts succeeds(Node call) {
        Need need = NEEDS.get(call.head());
        return need != null && inVariable(call) ? need(call.arg(0), need) : Facts.NONE;
    }

    private Facts need(Node term, Need need) {
        String name = name(term);
        List<Test> tests = new ArrayList<>(name.isEmpty() ? List.of() : need.held());
        if (!name.isEmpty() && name.equals(whole)) {
            Arrays.stream(need.whole()).map(Test.Has::new).forEach(tests::add);
        }
        return tests.stream().map(Facts::test).reduce(Facts.shapes(name, need.shapes()), Facts::and);
    }

    /** A chain holds only if each link does. */
    private Facts compared(Node test, boolean holds) {
        Facts facts = Facts.NONE;
        for (int i = 0; i + 1 < test.args().size() && (holds || test.args().size() == 2); i++) {
            facts = facts.and(bounded(test.head(), test.arg(i), test.arg(i + 1), holds))
                    .and(bounded(Comparisons.mirrored(test.head()), test.arg(i + 1), test.arg(i), holds));
        }
        return facts;
    }

    private Facts bounded(String relation, Node node, Node bound, boolean holds) {
        return node.is("Exponent", 2) && inVariable(node)
                ? Facts.shapes(name(node.arg(0)), Comparisons.degrees(relation, bound, holds))
                : Facts.shapes(name(node), Comparisons.values(relation, bound, holds));
    }
}
