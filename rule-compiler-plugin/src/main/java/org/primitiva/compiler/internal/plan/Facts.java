package org.primitiva.compiler.internal.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.primitiva.compiler.internal.plan.Clause.Dependence;
import org.primitiva.internal.engine.Traits;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.syntax.Node;

/** What a rule's plain conditions say about its names, so that the tree can rule it out without loading it. */
final class Facts {
    private static final Set<String> NUMERIC = Set.of(
            "NumberQ",
            "RationalQ",
            "IntegerQ",
            "FractionQ",
            "HalfIntegerQ",
            "EvenQ",
            "OddQ",
            "IGtQ",
            "IGeQ",
            "ILtQ",
            "ILeQ");
    private static final Set<String> ALGEBRAIC =
            Set.of("AlgebraicQ", "RationalFunctionQ", "PolynomialQ", "PolyQ", "LinearQ", "QuadraticQ");

    /** What the integrand has if one of these predicates holds for any part of it. */
    private static final Map<String, String> HELD = Map.of(
            "HoldsTrigQ", Traits.TRIGONOMETRIC,
            "HoldsLogQ", Traits.LOGARITHM,
            "LogarithmsOnlyQ", Traits.LOGARITHM,
            "HoldsSpecialQ", Traits.SPECIAL,
            "ExponentialsOnlyQ", Traits.EXPONENTIAL);

    private final Set<String> traits = new TreeSet<>();
    private final Set<String> algebraic = new HashSet<>();
    private final Set<String> varying = new HashSet<>();
    private final Set<String> fractional = new HashSet<>();
    private final Set<String> constants;
    private final Clause clause;

    /** Nothing is known from a predicate that the listing has replaced by a helper of its own. */
    Facts(Clause written, Set<String> helpers) {
        constants = new HashSet<>(written.constants());
        for (Node condition : written.conditions()) {
            boolean negated = condition.is("Not", 1);
            Node test = negated ? condition.arg(0) : condition;
            if (!test.args().isEmpty() && !helpers.contains(test.head())) {
                learn(test, negated, written.variable());
                learnTraits(test, negated, written);
            }
        }
        constants.remove(written.variable());
        clause = new Clause(written.patterns(), written.variable(), constants, written.conditions());
    }

    private void learn(Node test, boolean negated, String variable) {
        String name = test.arg(0).symbol();
        boolean inVariable = test.args().size() > 1 && test.arg(1).symbol().equals(variable);
        if (negated ? test.is("IntegerQ", 1) : test.is("FractionQ") || test.is("HalfIntegerQ")) {
            fractional.add(name);
        }
        if (negated && inVariable && test.is("FreeQ")) {
            varying.add(name);
        } else if (!negated && NUMERIC.contains(test.head())) {
            constants.add(name);
        } else if (!negated && inVariable && ALGEBRAIC.contains(test.head())) {
            boolean ofDegree = test.is("LinearQ") || test.is("QuadraticQ");
            for (Node item : ofDegree ? test.arg(0).operandsOf("List") : List.of(test.arg(0))) {
                algebraic.add(item.symbol());
                varying.add(ofDegree ? item.symbol() : "");
            }
        }
    }

    private void learnTraits(Node test, boolean negated, Clause written) {
        String name = test.arg(0).symbol();
        if (!test.arg(test.args().size() - 1).symbol().equals(written.variable())) {
            return;
        }
        Pattern integrand = written.patterns().get(0);
        boolean whole = integrand instanceof Pattern.Named named && named.name().equals(name);
        if (whole && test.is("RationalFunctionQ", 2)) {
            traits.add(negated ? Traits.IRRATIONAL : Traits.RATIONAL);
        } else if (!negated && test.is("RadicandsUpToQ", 3)) {
            algebraic.add(name);
            if (whole) {
                traits.add(Traits.IRRATIONAL);
            }
        } else if (!negated
                && HELD.containsKey(test.head())
                && integrand.names().anyMatch(name::equals)) {
            traits.add(HELD.get(test.head()));
        }
    }

    /** The {@link Traits} that the conditions ask of the integrand. */
    Set<String> traits() {
        return traits;
    }

    Dependence dependence(Pattern pattern) {
        return clause.dependence(pattern, varying);
    }

    /** Whether the variable stands only under sums, products and constant powers in all that the pattern matches. */
    boolean isAlgebraic(Pattern pattern) {
        if (clause.isVariable(pattern)
                || dependence(pattern) == Dependence.CONSTANT
                || (pattern instanceof Pattern.Named named && algebraic.contains(named.name()))) {
            return true;
        }
        if (pattern instanceof Pattern.Power power) {
            return isAlgebraic(power.base()) && dependence(power.exponent()) == Dependence.CONSTANT;
        }
        return !(pattern instanceof Pattern.Call)
                && !pattern.children().isEmpty()
                && pattern.children().stream().allMatch(this::isAlgebraic);
    }

    /** Whether the pattern matches no integer. */
    boolean isNoInteger(Pattern pattern) {
        if (pattern instanceof Pattern.Literal literal) {
            return !(literal.value() instanceof Rat number && number.isInteger());
        }
        return dependence(pattern) == Dependence.VARIABLE
                || (pattern instanceof Pattern.Named named && fractional.contains(named.name()))
                || (pattern instanceof Pattern.Blank blank && blank.head().equals("Rational"))
                || (pattern.core() != pattern && isNoInteger(pattern.children().get(0)));
    }
}
