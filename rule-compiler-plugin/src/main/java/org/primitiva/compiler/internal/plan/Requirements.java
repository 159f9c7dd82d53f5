package org.primitiva.compiler.internal.plan;

import static org.primitiva.compiler.internal.plan.ShapeSets.mayBeConstant;
import static org.primitiva.compiler.internal.plan.ShapeSets.mayVary;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.primitiva.internal.engine.Shape;
import org.primitiva.internal.engine.Traits;
import org.primitiva.internal.expr.Kind;

/**
 * What every integrand that a rule applies to has in common. These are necessary conditions only, which is why the tree
 * picks the same rule as trying all in order.
 */
final class Requirements {
    /** Stands for any number of factors, and can still be added to. */
    private static final int UNBOUNDED = 1 << 16;

    private static final List<List<String>> GROUPS = LongStream.of(
                    Kind.LOG.bit() | Kind.POLY_LOG.bit(),
                    Kind.CIRCULAR,
                    Kind.HYPERBOLIC,
                    Kind.TRIGONOMETRIC,
                    Kind.INVERSE_TRIGONOMETRIC,
                    Kind.SPECIAL)
            .mapToObj(kinds -> Test.Contains.of(kinds).functions())
            .toList();

    private final Clause clause;
    private final PatternShapes shapes;
    private final Set<Test> tests = new LinkedHashSet<>();
    private final Set<Test> implied = new HashSet<>();
    private final int wholeShapes;
    private int minFactors;
    private final int maxFactors;

    Requirements(Clause clause, Facts facts) {
        this.clause = clause;
        this.shapes = new PatternShapes(clause, facts);
        Pattern integrand = clause.patterns().get(0);
        wholeShapes = shapes.of(integrand);
        if (integrand.core() instanceof Pattern.Blank blank
                && Set.of("Plus", "Times").contains(blank.head())) {
            tests.add(new Test.Has(blank.head().equals("Plus") ? Traits.SUM : Traits.PRODUCT));
        }
        tests.addAll(facts.tests());
        addFunctions(integrand);
        maxFactors = mostFactors(integrand);
        if (integrand.core() instanceof Pattern.Flat flat && !flat.sum()) {
            addFactors(flat.operands(), true);
        } else {
            addFactors(List.of(integrand), false);
        }
        addGroups();
    }

    /** The cheaper ones first. */
    Set<Test> tests() {
        return tests;
    }

    /** Whether the test follows from the others, and so is worth making only for several rules at once. */
    boolean isImplied(Test test) {
        return implied.contains(test);
    }

    /** Whether the integrand may have one of the shapes, and a number in this range of factors that hold the variable. */
    boolean allows(int some, int least, int most) {
        return (wholeShapes & some) != 0 && minFactors <= most && least <= maxFactors;
    }

    private void addImplied(Test test) {
        if (tests.add(test)) {
            implied.add(test);
        }
    }

    /** Twins ask for different functions of one group. */
    private void addGroups() {
        for (Test test : List.copyOf(tests)) {
            for (List<String> group : GROUPS) {
                if (test instanceof Test.Contains contains && group.containsAll(contains.functions())) {
                    addImplied(new Test.Contains(group));
                }
            }
        }
    }

    private void addFunctions(Pattern pattern) {
        if (pattern instanceof Pattern.Either || pattern.optional()) {
            return;
        }
        Set<String> heads = pattern instanceof Pattern.Call call ? shapes.heads(call.head()) : Set.of();
        if (!heads.isEmpty()) {
            tests.add(new Test.Contains(List.copyOf(heads)));
        }
        if (pattern instanceof Pattern.Call call && call.head().core() instanceof Pattern.Call) {
            tests.add(new Test.Has(Traits.OTHER_FUNCTION));
        }
        if (pattern instanceof Pattern.Power power && (shapes.of(power.exponent()) & Shape.INTEGERS) == 0) {
            tests.add(new Test.Contains(List.of("Power")));
        }
        pattern.children().forEach(this::addFunctions);
    }

    /** The most factors that hold the variable, in a product that the pattern matches as a whole. */
    private int mostFactors(Pattern pattern) {
        int whole = shapes.of(pattern);
        Pattern core = pattern.core();
        if ((whole & Shape.PRODUCT.bit()) == 0) {
            return mayVary(whole) ? 1 : 0;
        } else if (core instanceof Pattern.Flat flat && !flat.sum()) {
            return flat.operands().stream()
                    .mapToInt(operand -> Math.min(mostFactors(operand), clause.takesGroup(operand) ? UNBOUNDED : 1))
                    .sum();
        } else if (core instanceof Pattern.Flat || core instanceof Pattern.Either) {
            return Math.max(
                    1,
                    core.children().stream().mapToInt(this::mostFactors).max().orElse(0));
        }
        return core instanceof Pattern.Power power ? Math.max(1, mostFactors(power.base())) : UNBOUNDED;
    }

    private void addFactors(List<Pattern> operands, boolean ofProduct) {
        List<Factor> required = new ArrayList<>();
        List<Factor> singles = new ArrayList<>();
        int inGroups = 0;
        for (Pattern operand : operands) {
            int whole = shapes.of(operand);
            minFactors += mayBeConstant(whole) || operand.optional() ? 0 : 1;
            if (mostFactors(operand) > 1 && (!ofProduct || clause.takesGroup(operand))) {
                inGroups |= whole & Shape.LEVELS;
            } else if (mayVary(whole)) {
                singles.add(shapes.asFactor(operand));
                if (!operand.optional()) {
                    required.add(singles.get(singles.size() - 1));
                }
            }
        }
        for (Factor factor : required) {
            if (!factor.equals(Factor.UNKNOWN)) {
                tests.add(new Test.AtLeast(
                        (int) required.stream().filter(factor::includes).count(), factor));
            }
        }
        if (inGroups != 0) {
            // A factor is of no higher level than its product.
            Factor rest = Factor.ofLevels((Integer.highestOneBit(inGroups) << 1) - 1);
            if (!rest.equals(Factor.UNKNOWN) && !singles.isEmpty()) {
                tests.add(new Test.AllBut(
                        (int) singles.stream()
                                .filter(one -> !rest.includes(one))
                                .count(),
                        rest));
            }
        }
    }
}
