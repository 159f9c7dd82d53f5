package org.primitiva.internal.integrate.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Euclid;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.algebra.linear.LinearSystem;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.integrate.curve.Ansatz.Monomial;
import org.primitiva.internal.integrate.curve.Equations.Block;
import org.primitiva.internal.integrate.curve.TorsionSearch.Plan;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * The function f whose logarithms, times c and summed over all c, have the residues of a divisor. The values of c sum to
 * zero, so f matters only up to a factor that is free of c or of x. That freedom is used to make it short.
 */
final class Logand {
    private final Curve curve;
    private final Ansatz ansatz;
    private final List<Monomial> support;
    private final UniPoly minimal;

    /** For each monomial of the support, a polynomial in z = c^n. */
    private final List<UniPoly> coefficients;

    private Logand(Curve curve, Plan plan, List<UniPoly> coefficients) {
        this.curve = curve;
        this.coefficients = coefficients;
        ansatz = plan.ansatz();
        support = plan.support();
        minimal = ansatz.divisor.minimal();
    }

    /** Solves the exact equations with 1 for the first coefficient; null if the prime has misled the search. */
    static @Nullable Logand of(Curve curve, Plan plan) {
        int degree = plan.ansatz().divisor.minimal().degree();
        int unknowns = (plan.support().size() - 1) * degree;
        List<Fraction[]> rows = new ArrayList<>();
        for (Block<UniPoly> block : new Equations<>(curve, new Polynomials.Exact()).of(plan.ansatz(), plan.support())) {
            for (int i = 0; i < block.length(); i++) {
                Fraction[] row = new Fraction[unknowns + 1];
                for (int j = 0; j < unknowns; j++) {
                    row[j] = block.columns().get(degree + j).coefficient(i);
                }
                row[unknowns] = block.columns().get(0).coefficient(i).negate();
                rows.add(row);
            }
        }
        Fraction[] solution = LinearSystem.solve(curve.field, rows.toArray(new Fraction[0][]), unknowns);
        if (solution == null) {
            return null;
        }
        List<UniPoly> coefficients = new ArrayList<>(List.of(UniPoly.constant(curve.field.one())));
        for (int j = 0; j < unknowns; j += degree) {
            coefficients.add(new UniPoly(curve.field, Arrays.copyOfRange(solution, j, j + degree)));
        }
        return new Logand(curve, plan, coefficients);
    }

    /**
     * The list {k, m, R, F}, which stands for k times the sum of c Log[f] over the roots of R(c^m). R lists the
     * coefficients of a monic polynomial but for the leading one, and F those of f as a polynomial in c.
     */
    Term toTerm() {
        Term shortest = null;
        for (int j = 0; j < support.size(); j++) {
            boolean last = j + 1 == support.size()
                    || support.get(j + 1).sheet() != support.get(j).sheet();
            if (j == 0 || (last && coefficients.get(j).degree() > 0)) {
                UniPoly unit = Euclid.inverse(coefficients.get(j), minimal);
                List<UniPoly> scaled = coefficients.stream()
                        .map(c -> c.multiply(unit).remainder(minimal))
                        .collect(Portable.toList());
                for (int lowering = 0; lowering < curve.index; lowering++) {
                    Term parts = inPowersOfResidue(scaled, lowering);
                    shortest = shortest == null ? parts : Simplifier.shorter(shortest, parts);
                }
            }
        }
        int stride = minimal.stride();
        List<Term> lower = new ArrayList<>();
        for (int i = 0; i < minimal.degree(); i += stride) {
            lower.add(minimal.coefficient(i).toShortTerm());
        }
        Term weight = ansatz.divisor.scale().multiply(Rat.of(1, ansatz.order)).toShortTerm();
        return Terms.list(
                weight,
                Rat.of((long) curve.index * stride),
                Terms.list(lower),
                shortest == null ? Terms.FALSE : shortest);
    }

    /** The coefficients of the powers of c in f over a power of y, without the factors that they share. */
    private Term inPowersOfResidue(List<UniPoly> scaled, int lowering) {
        int n = curve.index;
        UniPoly[] polys = new UniPoly[n * minimal.degree()];
        Arrays.fill(polys, new UniPoly(curve.field));
        Curve.Power[] powers = new Curve.Power[n];
        int[] common = new int[curve.kernels.size()];
        Arrays.fill(common, Integer.MAX_VALUE);
        List<Fraction> all = new ArrayList<>();
        for (int j = 0; j < support.size(); j++) {
            int k = support.get(j).sheet();
            if (powers[k] == null) {
                powers[k] = curve.power(k - lowering);
                for (int i = 0; i < common.length; i++) {
                    common[i] = Math.min(common[i], powers[k].kernelPowers()[i] + ansatz.kernelPowers[k][i]);
                }
            }
            for (int l = 0; l <= scaled.get(j).degree(); l++) {
                Fraction coefficient = scaled.get(j).coefficient(l).multiply(powers[k].constant());
                polys[k + n * l] = polys[k + n * l].add(
                        UniPoly.monomial(coefficient, support.get(j).power()));
                all.add(coefficient);
            }
        }
        Fraction unit =
                new UniPoly(curve.field, all.toArray(new Fraction[0])).content().reciprocal();
        List<Term> parts = new ArrayList<>();
        for (int j = 0; j < polys.length; j++) {
            if (!polys[j].isZero()) {
                int[] left = new int[common.length];
                for (int i = 0; i < left.length; i++) {
                    left[i] = powers[j % n].kernelPowers()[i] + ansatz.kernelPowers[j % n][i] - common[i];
                }
                parts.add(Terms.times(curve.toTerm(polys[j].multiply(unit), left), powers[j % n].radicals()));
            } else if (!parts.isEmpty()) {
                parts.add(Rat.ZERO);
            }
        }
        return Terms.list(parts);
    }
}
