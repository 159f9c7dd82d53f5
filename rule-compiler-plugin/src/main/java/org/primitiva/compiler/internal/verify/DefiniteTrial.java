package org.primitiva.compiler.internal.verify;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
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
import org.primitiva.link.Rule;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Verifies one definite rule by quadrature, at points inside its condition: on its examples, and on neighbours of them.
 * The integrals that it leaves are summed numerically too, so the rule is judged alone.
 */
final class DefiniteTrial extends Trial {
    private static final int POINTS_FOR_EXAMPLE = 8;
    private static final int POINTS_FOR_NEIGHBOUR = 2;
    private static final int NEIGHBOURS = 2;
    private static final int TRIES = 8;

    private @Nullable Term moved;
    private @Nullable String doubtOfExample;

    DefiniteTrial(Definition definition, Rule rule, List<RuleSet> ruleSets, long seed) {
        super(definition, rule, ruleSets, seed);
    }

    @Override
    void explore(List<Term> examples, Clause clause, Random random) {
        moved = examples.isEmpty() ? null : withSymbolicBounds(examples.get(0), clause);
        if (moved != null) {
            attempt(moved, false);
        }
        search(instances(clause, examples, random), NEIGHBOURS);
    }

    @Override
    int tries() {
        return passed == 0 ? 10 * TRIES : TRIES;
    }

    @Override
    @Nullable
    String doubt() {
        if (passed > 0 || doubtOfExample != null) {
            return doubtOfExample;
        }
        return unchecked == null
                ? "no integral was found that it applies to; give it an example"
                : "quadrature could not check its result for " + unchecked;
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

    @Override
    boolean applies(Term integral, boolean example) {
        if (!Results.isIntegral(integral)) {
            fault = "has the example " + integral + ", which is not of the form Int[f, {x, a, b}]";
            return false;
        }
        Term result = rule.apply(integral.arg(0), integral.arg(1), new Integration(ruleSets));
        if (result != null) {
            judge(integral, result, example);
        }
        return result != null;
    }

    private void judge(Term integral, Term result, boolean example) {
        int most = example || Objects.equals(integral, moved) ? POINTS_FOR_EXAMPLE : POINTS_FOR_NEIGHBOUR;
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
                String place = points.get(i).isEmpty() ? "" : "at " + points.get(i) + " ";
                noteWrong(integral, result, "but " + place + complaint(finding));
                return;
            }
            agreed += finding == ValueCheck.Finding.AGREES ? 1 : 0;
        }
        if (points.isEmpty() && example) {
            fault = "has a condition that no values were found to meet for its example " + integral + ": " + condition;
        } else if (agreed == 0) {
            noteUnchecked(integral);
        } else {
            passed++;
        }
        if (example && fault == null && doubtOfExample == null) {
            doubtOfExample = agreed == 0
                    ? "quadrature could not check its result for " + integral
                    : doubtOfCondition(integral, claim, condition, points);
        }
    }

    private static @Nullable String doubtOfCondition(
            Term integral, Term claim, Term condition, List<Map<Term, Term>> points) {
        if (2 * points.stream().filter(point -> hasValue(claim, point)).count() < points.size()) {
            return "its result for " + integral + " has no value at most points of its condition";
        }
        Term idle = new Borders(integral, claim, condition, points).idle();
        return idle == null ? null : "for " + integral + " it states " + idle + ", but nothing changes at that border";
    }

    private static boolean hasValue(Term claim, Map<Term, Term> point) {
        try {
            Trees.replace(claim, point);
            return true;
        } catch (Undefined pole) {
            return false;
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
