package org.primitiva.internal.integrate.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.linear.LinearSystem;
import org.primitiva.internal.algebra.poly.ModularPoly;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.integrate.curve.Ansatz.Monomial;
import org.primitiva.internal.integrate.curve.Ansatz.Zero;
import org.primitiva.internal.integrate.curve.Equations.Block;
import org.primitiva.internal.support.Portable;

/**
 * Finds modulo a prime which multiples of the divisors belong to functions, and the monomials that those need. Torsion
 * keeps its order under reduction, so only one exact system is then solved for each function.
 */
final class TorsionSearch {
    private static final int MAX_EQUATIONS = 96;
    private static final int MAX_PATTERNS = 256;
    private static final int MAX_SPARE_ZEROS = 3;
    private static final int MAX_SPARE_MULTIPLE = 4;
    private static final int QUADRATIC_ORDER = 18;
    private static final int QUARTIC_ORDER = 24;

    /** What it costs to write a system and each of its entries, in products of residues. */
    private static final int SYSTEM_COST = 5000;

    private static final int ENTRY_COST = 20;

    private final Curve curve;
    private final int prime;
    private final Equations<ModularPoly> equations;
    private final ResidueCheck check;
    private final List<int[]> patterns = new ArrayList<>();
    private final Random random = new Random(1);
    private long budget;

    /** An ansatz that has a solution, with the monomials that occur in it. */
    record Plan(Ansatz ansatz, List<Monomial> support) {
        /** Roughly the length of the logarithms. */
        int cost() {
            return (support.size() + 1 + ansatz.equationCount() / 4)
                    * ansatz.divisor.minimal().degree();
        }
    }

    TorsionSearch(Curve curve, Specialisation images, long budget) {
        this.budget = budget;
        this.curve = curve;
        prime = images.prime;
        equations = new Equations<>(curve, new Polynomials.Residues(images));
        check = new ResidueCheck(curve, images);
        listPatterns();
    }

    /**
     * Zeros at branch points add no residues, so f may have any. A factor y shifts them all, which lets the order be 0 at
     * one point where all sheets meet.
     */
    private void listPatterns() {
        patterns.add(new int[curve.kernels.size()]);
        boolean fixed = false;
        for (int i = 0; i < curve.kernels.size(); i++) {
            int step = (int) Rat.gcd(curve.multiplicity(i), curve.index);
            int known = fixed || step > 1 ? patterns.size() : 0;
            fixed |= step == 1;
            for (int order = step; order < curve.index; order += step) {
                for (int j = 0; j < known && patterns.size() < MAX_PATTERNS; j++) {
                    int[] pattern = patterns.get(j).clone();
                    pattern[i] = order;
                    patterns.add(pattern);
                }
            }
        }
    }

    /** Functions for all poles of a family: one for each pole, or for all together, whichever are shorter. */
    @Nullable
    List<Plan> plans(List<Pole> family) {
        List<Plan> together = plansOf(Divisor.basisOf(family), MAX_EQUATIONS);
        if (family.size() == 1) {
            return together;
        }
        int limit = together == null
                ? MAX_EQUATIONS
                : 2
                        * together.stream()
                                .mapToInt(plan -> plan.ansatz.equationCount())
                                .sum();
        List<Plan> apart =
                plansOf(family.stream().map(Divisor::of).collect(Portable.toList()), Math.min(limit, MAX_EQUATIONS));
        return together == null || (apart != null && cost(apart) < cost(together)) ? apart : together;
    }

    static int cost(List<Plan> plans) {
        return plans.stream().mapToInt(Plan::cost).sum();
    }

    private @Nullable List<Plan> plansOf(List<Divisor> divisors, int limit) {
        List<Plan> plans = new ArrayList<>();
        for (Divisor divisor : divisors) {
            Plan plan = plan(divisor, limit);
            if (plan == null) {
                return null;
            }
            plans.add(plan);
        }
        return plans;
    }

    /** The function with the fewest zeros among the ways of spreading a multiple of the divisor over the sheets. */
    private @Nullable Plan plan(Divisor divisor, int limit) {
        int n = curve.index;
        int[] oneSheet = new int[n + 1];
        oneSheet[1] = 1;
        List<Multiples> ways = new ArrayList<>(List.of(new Multiples(divisor, oneSheet)));
        if (n % 2 == 1 && divisor.hasBothSigns()) {
            ways.add(new Multiples(divisor.negate(), oneSheet));
        }
        if (Ansatz.totient(n) < n - 1) {
            // Only the part of the divisor that no curve of a lower index sees must be torsion.
            int[] primitivePart = new int[n + 1];
            int common = 0;
            for (int d = 1; d <= n; d++) {
                primitivePart[d] = n % d == 0 ? Ansatz.primitivePowerSum(n, d) : 0;
                common = (int) Rat.gcd(common, primitivePart[d]);
            }
            for (int d = 1; d <= n; d++) {
                primitivePart[d] /= common;
            }
            ways.add(new Multiples(divisor, primitivePart));
        }
        while (budget > 0) {
            Multiples next = ways.get(0);
            for (Multiples way : ways) {
                next = way.equationCount() < next.equationCount() ? way : next;
            }
            if (next.equationCount() > limit || next.multiple > largestOrder(divisor)) {
                return null;
            }
            Plan plan = next.tryNext();
            if (plan != null) {
                return plan;
            }
        }
        return null;
    }

    /**
     * On an elliptic curve, no point over a quadratic field has a finite order above 18, and none over a quartic one
     * above 24.
     */
    private int largestOrder(Divisor divisor) {
        int degree = divisor.minimal().degree();
        return curve.index > 2 || curve.firstKindCount() != 1 || degree > 2
                ? Integer.MAX_VALUE
                : degree == 1 ? QUADRATIC_ORDER : QUARTIC_ORDER;
    }

    /** The multiples of a divisor, in which the sheet of a primitive d-th root of unity has the d-th weight. */
    private final class Multiples {
        private final Divisor divisor;
        private final List<Zero> zeros = new ArrayList<>();
        private int unitOrder;
        private long unitEquations;
        private int multiple = 1;

        Multiples(Divisor given, int[] weights) {
            this.divisor = curve.index == 3 ? given.levelled() : given;
            int n = curve.index;
            for (int d = 1; d <= n; d++) {
                unitOrder += weights[d] * Ansatz.primitivePowerSum(d, d);
            }
            for (int j = 0; j < divisor.poles().size(); j++) {
                addZeros(j, weights);
            }
        }

        /** A zero on all sheets adds no residue, which turns poles into zeros. So does the opposite sheet, if any. */
        private void addZeros(int pole, int[] weights) {
            int n = curve.index;
            int multiplicity = divisor.multiplicities().get(pole);
            long[] orders = new long[n + 1];
            long least = 0;
            for (int d = 1; d <= n; d++) {
                boolean opposite = multiplicity < 0 && n % 2 == 0;
                int source = !opposite || d % 4 == 0 ? d : d % 2 == 0 ? d / 2 : 2 * d;
                orders[d] = n % d != 0 ? 0 : (long) (opposite ? -multiplicity : multiplicity) * weights[source];
                least = Math.min(least, orders[d]);
            }
            for (int d = 1; d <= n; d++) {
                if (n % d == 0 && orders[d] > least) {
                    int order = (int) Math.min(orders[d] - least, MAX_EQUATIONS + 1);
                    zeros.add(new Zero(pole, d, order));
                    unitEquations += (long) order
                            * Ansatz.totient(d)
                            * divisor.poles().get(pole).modulus().degree();
                }
            }
        }

        long equationCount() {
            return multiple * unitEquations;
        }

        @Nullable
        Plan tryNext() {
            int factor = multiple++;
            List<Zero> multiplied = zeros.stream()
                    .map(zero -> new Zero(zero.pole(), zero.rootIndex(), factor * zero.order()))
                    .collect(Portable.toList());
            // Spare zeros can cancel only if the values of c have a proper subset that sums to nothing.
            boolean mayCancel = divisor.minimal().degree() > 1 || Ansatz.totient(curve.index) < curve.index - 1;
            boolean[] settled = new boolean[patterns.size()];
            for (int spare = 0; spare <= (mayCancel && factor <= MAX_SPARE_MULTIPLE ? MAX_SPARE_ZEROS : 0); spare++) {
                for (int i = 0; i < patterns.size() && budget > 0; i++) {
                    Ansatz ansatz = new Ansatz(curve, divisor, multiplied, factor * unitOrder, patterns.get(i), spare);
                    long[] solution = settled[i] || ansatz.monomials.size() < 2 ? null : solve(ansatz);
                    if (solution != null && (spare == 0 || check.holds(ansatz, solution))) {
                        return new Plan(ansatz, support(ansatz, solution));
                    }
                    settled[i] |= solution != null;
                }
            }
            return null;
        }
    }

    /** Null if only zero solves the equations. A random inhomogeneous equation rules that solution out. */
    private long @Nullable [] solve(Ansatz ansatz) {
        int degree = ansatz.divisor.minimal().degree();
        int unknowns = ansatz.monomials.size() * degree;
        budget -= SYSTEM_COST + (long) ansatz.equationCount() * unknowns * (unknowns / 3 + ENTRY_COST);
        List<long[]> rows = new ArrayList<>();
        for (Block<ModularPoly> block : equations.of(ansatz, ansatz.monomials)) {
            for (int i = 0; i < block.length(); i++) {
                long[] row = new long[unknowns + 1];
                for (int j = 0; j < unknowns; j++) {
                    row[j] = block.columns().get(j).coefficient(i);
                }
                rows.add(row);
            }
        }
        long[] scaling = new long[unknowns + 1];
        for (int j = 0; j <= unknowns; j++) {
            scaling[j] = 1 + random.nextInt(prime - 1);
        }
        rows.add(scaling);
        return LinearSystem.solveModulo(prime, rows.toArray(new long[0][]), unknowns);
    }

    private static List<Monomial> support(Ansatz ansatz, long[] solution) {
        int degree = ansatz.divisor.minimal().degree();
        List<Monomial> support = new ArrayList<>();
        for (int j = 0; j < solution.length; j++) {
            Monomial monomial = ansatz.monomials.get(j / degree);
            if (solution[j] != 0 && (support.isEmpty() || support.get(support.size() - 1) != monomial)) {
                support.add(monomial);
            }
        }
        return support;
    }
}
