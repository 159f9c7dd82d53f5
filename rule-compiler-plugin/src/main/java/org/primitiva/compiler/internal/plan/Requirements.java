package org.primitiva.compiler.internal.plan;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.primitiva.compiler.internal.plan.Clause.Dependence;
import org.primitiva.internal.engine.Kernels;
import org.primitiva.internal.engine.Traits;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;

/**
 * What every integrand that a rule matches has in common. These are necessary conditions only, which is why the tree
 * picks the same rule as trying all in order.
 */
final class Requirements {
    private final Clause clause;
    private final Facts facts;
    private final Set<Test> tests = new LinkedHashSet<>();
    private int minFactors;
    private int maxFactors;

    Requirements(Clause clause, Set<String> helpers) {
        this.facts = new Facts(clause, helpers);
        this.clause = clause;
        Pattern integrand = clause.patterns().get(0);
        if (facts.isAlgebraic(integrand)) {
            tests.add(new Test.IsAlgebraic());
        }
        facts.traits().forEach(this::require);
        if (headOf(integrand.core()).equals("Plus") && !integrand.optional()) {
            require(Traits.SUM);
        } else if (headOf(integrand.core()).equals("Times") && !integrand.optional()) {
            require(Traits.PRODUCT);
        }
        addFunctions(integrand);
        if (integrand.core() instanceof Pattern.Flat flat && !flat.sum()) {
            addFactors(flat.operands());
        } else if (mayBeProduct(integrand) && mayHaveSeveralFactors(integrand)) {
            maxFactors = Integer.MAX_VALUE;
        } else {
            addFactors(List.of(integrand));
        }
    }

    Set<Test> tests() {
        return tests;
    }

    /** Whether some count in the range of factors that hold the variable is possible. */
    boolean allowsFactors(int least, int most) {
        return minFactors <= most && least <= maxFactors;
    }

    private void addFunctions(Pattern pattern) {
        if (pattern instanceof Pattern.Either || pattern.optional()) {
            return;
        }
        String head = headOf(pattern);
        Kind kind = Kind.named(head);
        if (kind != null && kind != Kind.POWER && kind.bit() != 0) {
            tests.add(new Test.Contains(head));
        }
        if (pattern instanceof Pattern.Power power && facts.isNoInteger(power.exponent())) {
            tests.add(new Test.Contains(Kind.POWER.wolframName()));
        }
        pattern.children().forEach(this::addFunctions);
    }

    private void addFactors(List<Pattern> factors) {
        Set<String> allowed = new TreeSet<>();
        boolean closed = true;
        for (Pattern factor : factors) {
            addShape(factor);
            Dependence dependence = facts.dependence(factor);
            if (dependence == Dependence.CONSTANT) {
                continue;
            }
            boolean group = clause.takesGroup(factor);
            maxFactors = group || maxFactors == Integer.MAX_VALUE ? Integer.MAX_VALUE : maxFactors + 1;
            Set<String> kernels = group ? null : kernels(factor, Depth.OUTERMOST, false, false);
            closed &= kernels != null;
            allowed.addAll(kernels == null ? Set.of() : kernels);
            if (dependence == Dependence.VARIABLE) {
                minFactors++;
                if (kernels != null) {
                    tests.add(new Test.HasFactor(List.copyOf(new TreeSet<>(kernels))));
                }
            }
            if (factor.core() instanceof Pattern.Power power
                    && power.exponent() instanceof Pattern.Literal literal
                    && literal.value() instanceof Rat) {
                tests.add(new Test.HasExponent(literal.value()));
            }
        }
        if (closed && (maxFactors > 1 || minFactors == 0)) {
            tests.add(new Test.OnlyFactors(List.copyOf(allowed)));
        }
    }

    private void addShape(Pattern factor) {
        if (factor.optional() || !(factor.core() instanceof Pattern.Power power)) {
            return;
        }
        if (!power.base().optional() && headOf(power.base().core()).equals("Plus")) {
            require(Traits.SUM_BASE);
        }
        if (!power.exponent().optional()) {
            require(facts.isNoInteger(power.exponent()) ? Traits.ROOT_FACTOR : Traits.POWER_FACTOR);
            if (facts.dependence(power.base()) == Dependence.CONSTANT) {
                require(Traits.CONSTANT_BASE);
            }
        }
    }

    private void require(String trait) {
        tests.add(new Test.Has(trait));
    }

    private boolean mayHaveSeveralFactors(Pattern pattern) {
        Set<String> kernels = kernels(pattern, Depth.OUTERMOST, false, false);
        return kernels == null || kernels.contains(Kernels.PRODUCT);
    }

    /** Whether defaults let the pattern match a product, whose factors would then not be the pattern's. */
    private static boolean mayBeProduct(Pattern pattern) {
        Pattern core = pattern.core();
        if (core instanceof Pattern.Flat flat) {
            List<Pattern> required = flat.operands().stream()
                    .filter(operand -> !operand.optional())
                    .toList();
            return !flat.sum() || required.isEmpty() || (required.size() == 1 && mayBeProduct(required.get(0)));
        }
        if (core instanceof Pattern.Power power) {
            return power.exponent().optional() && mayBeProduct(power.base());
        }
        String head = headOf(core);
        return head.isEmpty() || head.equals("Times");
    }

    /** Whether a pattern matches a whole factor, or a sum surely stands between them. */
    private enum Depth {
        OUTERMOST,
        UNSURE,
        UNDER_SUM
    }

    /**
     * The kernels of what the pattern matches, given that it holds the variable; null if they could be any.
     *
     * @param mayBeInner whether a power above may be an inner one
     * @param isInner whether one surely is
     */
    private @Nullable Set<String> kernels(Pattern pattern, Depth depth, boolean mayBeInner, boolean isInner) {
        if (clause.isVariable(pattern)) {
            return isInner
                    ? Set.of(Kernels.BINOMIAL)
                    : mayBeInner ? Set.of(Kernels.LINEAR, Kernels.BINOMIAL) : Set.of(Kernels.LINEAR);
        }
        if (facts.dependence(pattern) == Dependence.CONSTANT) {
            return Set.of();
        }
        Pattern core = pattern.core();
        if (core instanceof Pattern.Power power) {
            Dependence exponent = facts.dependence(power.exponent());
            Set<String> exponential = exponent == Dependence.CONSTANT ? Set.of() : Set.of(Kernels.EXPONENTIAL);
            return exponent == Dependence.VARIABLE
                    ? exponential
                    : union(
                            exponential,
                            kernels(
                                    power.base(),
                                    depth == Depth.UNDER_SUM ? depth : Depth.UNSURE,
                                    mayBeInner || depth != Depth.OUTERMOST,
                                    isInner
                                            || (depth == Depth.UNDER_SUM
                                                    && !power.exponent().optional())));
        }
        if (core instanceof Pattern.Flat flat) {
            List<Dependence> each =
                    flat.operands().stream().map(facts::dependence).toList();
            long sure = each.stream().filter(Dependence.VARIABLE::equals).count();
            long possible =
                    each.stream().filter(one -> one != Dependence.CONSTANT).count();
            boolean surelySum = flat.sum()
                    && flat.operands().stream().filter(one -> !one.optional()).count() > 1;
            Set<String> all = possible > 1 ? Set.of(flat.sum() ? Kernels.SUM : Kernels.PRODUCT) : Set.of();
            for (int i = 0; i < each.size() && sure < 2; i++) {
                if (sure == 0 || each.get(i) == Dependence.VARIABLE) {
                    Depth inner = surelySum || depth == Depth.UNDER_SUM ? Depth.UNDER_SUM : Depth.UNSURE;
                    all = union(all, kernels(flat.operands().get(i), inner, mayBeInner, isInner));
                }
            }
            return all;
        }
        if (core instanceof Pattern.Either either) {
            Set<String> all = Set.of();
            for (Pattern choice : either.choices()) {
                all = union(all, kernels(choice, depth, mayBeInner, isInner));
            }
            return all;
        }
        String head = core instanceof Pattern.Call ? headOf(core) : "";
        return head.isEmpty() ? null : Set.of(head);
    }

    private static @Nullable Set<String> union(@Nullable Set<String> first, @Nullable Set<String> second) {
        if (first == null || second == null) {
            return null;
        }
        Set<String> both = new TreeSet<>(first);
        both.addAll(second);
        return both;
    }

    /** The head that a call pattern or a blank insists on; empty if there is none. */
    private static String headOf(Pattern pattern) {
        if (pattern instanceof Pattern.Call call
                && call.head() instanceof Pattern.Literal literal
                && literal.value() instanceof Sym head) {
            return head.name();
        }
        return pattern instanceof Pattern.Blank blank ? blank.head() : "";
    }
}
