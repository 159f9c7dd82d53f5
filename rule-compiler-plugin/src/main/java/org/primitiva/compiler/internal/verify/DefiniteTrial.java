package org.primitiva.compiler.internal.verify;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.primitiva.compiler.internal.plan.Clause;
import org.primitiva.compiler.internal.plan.Pattern;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.internal.engine.Integration;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.definite.Results;
import org.primitiva.internal.integrate.definite.SamplePoints;
import org.primitiva.internal.integrate.definite.ValueCheck;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Rule;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Verifies one definite rule by quadrature, at points inside its condition: on its examples, and on neighbours of them.
 * The integrals that it leaves are summed numerically too, so the rule is judged alone.
 */
final class DefiniteTrial {
    private static final int POINTS_FOR_EXAMPLE = 8;
    private static final int POINTS_FOR_NEIGHBOUR = 2;
    private static final int NEIGHBOURS = 2;
    private static final int TRIES = 8;
    private static final long EXAMPLE_NANOS = TimeUnit.SECONDS.toNanos(60);
    private static final long NEIGHBOUR_NANOS = TimeUnit.SECONDS.toNanos(3);

    private final Definition definition;
    private final Rule rule;
    private final List<RuleSet> ruleSets;
    private final Set<Term> tried = new HashSet<>();
    private int passed;
    private @Nullable Term unchecked;
    private @Nullable String fault;

    DefiniteTrial(Definition definition, Rule rule, List<RuleSet> ruleSets) {
        this.definition = definition;
        this.rule = rule;
        this.ruleSets = ruleSets;
    }

    Finding run(Clause clause, long seed) {
        Random random =
                new Random(seed * 31 + Syntax.term(definition.left().arg(0)).hashCode());
        List<Term> examples =
                definition.heading().examples().stream().map(Syntax::term).toList();
        for (Term example : examples) {
            if (fault == null && !Results.isIntegral(example)) {
                fault = "has the example " + example + ", which is not of the form Int[f, {x, a, b}]";
            } else if (fault == null
                    && tried.add(example)
                    && !attempt(example, true, POINTS_FOR_EXAMPLE, seed)
                    && fault == null) {
                fault = "does not apply to its example " + example;
            }
        }
        Term moved = examples.isEmpty() || fault != null ? null : withSymbolicBounds(examples.get(0), clause);
        if (moved != null) {
            attempt(moved, false, POINTS_FOR_EXAMPLE - 1, seed);
        }
        Supplier<@Nullable Term> instances = instances(clause, examples, random);
        int goal = passed + NEIGHBOURS;
        for (int i = 0; i < (passed == 0 ? 10 * TRIES : TRIES) && fault == null && passed < goal; i++) {
            try {
                Term instance = instances.get();
                if (instance != null && tried.add(instance)) {
                    attempt(instance, false, POINTS_FOR_NEIGHBOUR, seed);
                }
            } catch (Undefined divisionByZero) {
                continue;
            }
        }
        if (fault != null) {
            return new Finding(definition, Finding.Status.WRONG, passed, fault);
        }
        return passed > 0
                ? new Finding(definition, Finding.Status.VERIFIED, passed, "")
                : new Finding(
                        definition,
                        Finding.Status.UNVERIFIED,
                        0,
                        unchecked == null
                                ? "is unverified: no integral was found that it applies to; give it an example"
                                : "is unverified: quadrature could not check its result for " + unchecked);
    }

    /** The example carried onto bounds that are symbols, where the pattern takes any and the example's are numbers. */
    private static @Nullable Term withSymbolicBounds(Term example, Clause clause) {
        Term x = example.arg(1).arg(0);
        Term lower = example.arg(1).arg(1);
        Term upper = example.arg(1).arg(2);
        if (!(lower instanceof Rat)
                || !(clause.patterns().get(2) instanceof Pattern.Named)
                || !Trees.symbols(upper).stream().allMatch(Sym.INFINITY::equals)) {
            return null;
        }
        Term from = Sym.of("from");
        Term to =
                upper.freeOf(Sym.INFINITY) && clause.patterns().get(3) instanceof Pattern.Named ? Sym.of("to") : upper;
        Term old = upper.freeOf(Sym.INFINITY)
                ? plus(lower, divide(times(subtract(upper, lower), subtract(x, from)), subtract(to, from)))
                : lower == Rat.ZERO ? subtract(x, from) : divide(times(lower, x), from);
        return Results.integral(Trees.replace(example.arg(0), x, old), Terms.list(x, from, to));
    }

    /** Neighbours of the examples over their ranges; without examples, instances of the pattern. */
    private Supplier<@Nullable Term> instances(Clause clause, List<Term> examples, Random random) {
        if (examples.isEmpty()) {
            return new PatternInstances(definition.result(), clause, List.of(), random)::nextDefinite;
        }
        return () -> {
            Term example = Samples.pick(examples, random);
            return example.arg(1).arg(0).equals(Samples.X)
                    ? Results.integral(new Variations(List.of(example.arg(0)), random).next(), example.arg(1))
                    : null;
        };
    }

    /** Says whether the rule may have applied. */
    private boolean attempt(Term integral, boolean example, int points, long seed) {
        Deadline deadline = Deadline.after(example ? EXAMPLE_NANOS : NEIGHBOUR_NANOS);
        try (deadline) {
            Term result = rule.apply(integral.arg(0), integral.arg(1), new Integration(ruleSets));
            if (result != null) {
                judge(integral, result, points, seed);
            }
            return result != null;
        } catch (Undefined declined) {
            return false;
        } catch (Deadline.Expired | StackOverflowError runaway) {
            unchecked = unchecked == null ? integral : unchecked;
            return true;
        } catch (RuntimeException crash) {
            fault = "fails on " + integral + " with " + crash;
            return true;
        }
    }

    private void judge(Term integral, Term result, int most, long seed) {
        List<Term> conditions = new ArrayList<>();
        Term claim = Results.bare(result, conditions);
        Term condition = Conditions.and(conditions);
        SamplePoints samples = new SamplePoints(Results.parameters(Terms.list(integral, condition)), condition, seed);
        List<Map<Term, Term>> points = samples.all();
        int telling = Math.min(most, samples.telling().size());
        int agreed = 0;
        for (int i = 0; i < Math.min(points.size(), most + 2) && (i < telling || agreed == 0); i++) {
            ValueCheck.Finding finding = ValueCheck.at(integral, claim, points.get(i));
            if (finding.isFault()) {
                fault = "is wrong: for " + integral + " it gives " + Trial.shown(result) + ", but "
                        + (points.get(i).isEmpty() ? "" : "at " + points.get(i) + " ") + complaint(finding);
                return;
            }
            agreed += finding == ValueCheck.Finding.AGREES ? 1 : 0;
        }
        if (agreed > 0) {
            passed++;
        } else if (points.isEmpty() && most == POINTS_FOR_EXAMPLE) {
            fault = "has a condition that no values were found to meet for its example " + integral + ": " + condition;
        } else if (unchecked == null) {
            unchecked = integral;
        }
    }

    private static String complaint(ValueCheck.Finding finding) {
        return switch (finding) {
            case DIVERGES -> "the integral diverges";
            case CONVERGES -> "the integral converges";
            default -> "quadrature gives another value";
        };
    }
}
