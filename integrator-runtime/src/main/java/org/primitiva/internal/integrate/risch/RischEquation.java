package org.primitiva.internal.integrate.risch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Derivation;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.algebra.field.Variables;
import org.primitiva.internal.algebra.poly.Poly;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.Portable;

/**
 * The parametric Risch differential equation Dy + f y = c1 g1 + ... + cm gm, for y in the field up to a level and
 * constants c. With f = 0 it is limited integration.
 *
 * <p>A bound on the denominator leaves a Dz + b z = c in polynomials. The coefficients of z come from the top down, each
 * from an equation of the same kind one level lower, whose free constants join the parameters.
 */
final class RischEquation {
    /** One member of a basis of all solutions. Its multipliers are all zero if it solves the homogeneous equation. */
    record Solution(Fraction[] multipliers, Fraction y) {}

    /** The known top of z for some multipliers, and what is left of the right side. */
    private record Partial(Fraction[] multipliers, UniPoly z, UniPoly rest) {}

    private final DifferentialExtension extension;
    private final Field field;
    private final Variables variables;
    private final int level;
    private final int count;
    private final Derivation derivation;
    private final UniPoly a;
    private final UniPoly b;
    private List<Partial> partials = new ArrayList<>();

    private RischEquation(DifferentialExtension extension, int level, Fraction f, List<Fraction> sides) {
        this.extension = extension;
        this.level = level;
        field = extension.field;
        variables = extension.variables;
        count = sides.size();
        derivation = extension.derivation(level);
        List<Fraction> all = new ArrayList<>(sides);
        all.add(f);
        Fraction common = field.one();
        for (Map.Entry<Poly, Integer> pole :
                SolutionBounds.poles(variables, all, level).entrySet()) {
            common = common.multiply(variables.of(pole.getKey()).pow(pole.getValue()));
        }
        a = polynomial(common);
        b = polynomial(f.multiply(common));
        for (int i = 0; i < count; i++) {
            partials.add(new Partial(
                    unit(extension, count, i),
                    new UniPoly(field),
                    polynomial(sides.get(i).multiply(common))));
        }
    }

    /** A basis of the solutions. */
    static List<Solution> solve(DifferentialExtension extension, int level, Fraction f, List<Fraction> sides) {
        Deadline.check();
        if (level < 0) {
            return amongConstants(extension, f, sides);
        }
        SolutionBounds bounds = new SolutionBounds(extension, level);
        Fraction denominator = bounds.denominator(f, sides);
        Fraction inverse = denominator.reciprocal();
        RischEquation equation = new RischEquation(
                extension,
                level,
                f.subtract(extension.derivative(denominator).multiply(inverse)),
                sides.stream().map(denominator::multiply).collect(Portable.toList()));
        return equation.polynomialSolutions(bounds, inverse);
    }

    /** A solution whose first multiplier is 1; null if there is none. */
    static @Nullable Solution solveForFirst(
            DifferentialExtension extension, int level, Fraction f, List<Fraction> sides) {
        for (Solution solution : solve(extension, level, f, sides)) {
            if (!solution.multipliers()[0].isZero()) {
                Fraction scale = solution.multipliers()[0].reciprocal();
                Fraction[] multipliers = new Fraction[sides.size()];
                for (int i = 0; i < multipliers.length; i++) {
                    multipliers[i] = solution.multipliers()[i].multiply(scale);
                }
                return new Solution(multipliers, solution.y().multiply(scale));
            }
        }
        return null;
    }

    private static List<Solution> amongConstants(DifferentialExtension extension, Fraction f, List<Fraction> sides) {
        List<Solution> solutions = new ArrayList<>();
        if (f.isZero()) {
            for (Fraction[] relation : extension.relations.among(sides)) {
                solutions.add(new Solution(relation, f));
            }
            solutions.add(new Solution(extension.variables.zeros(sides.size()), extension.field.one()));
        } else {
            for (int i = 0; i < sides.size(); i++) {
                solutions.add(new Solution(
                        unit(extension, sides.size(), i), sides.get(i).divide(f)));
            }
        }
        return solutions;
    }

    private static Fraction[] unit(DifferentialExtension extension, int length, int index) {
        Fraction[] unit = extension.variables.zeros(length);
        unit[index] = extension.field.one();
        return unit;
    }

    private UniPoly polynomial(Fraction fraction) {
        return variables.split(fraction, level).numerator();
    }

    private List<Solution> polynomialSolutions(SolutionBounds bounds, Fraction scale) {
        int gain = Math.max(a.degree(), b.degree());
        int degree = -1;
        for (Partial partial : partials) {
            degree = Math.max(degree, partial.rest().degree() - gain);
        }
        if (b.degree() > a.degree()) {
            for (int n = degree; n >= 0; n--) {
                divideTop(n);
            }
        } else {
            Fraction inverse = a.leading().reciprocal();
            Fraction lead = b.coefficient(gain).multiply(inverse);
            boolean exponential = extension.at(level).exponential();
            int cancelling = exponential ? bounds.cancellingPower(lead) : bounds.primitiveDegree(a, b, lead, degree);
            for (int n = Math.max(degree, cancelling); n >= 0; n--) {
                List<Fraction> tops = new ArrayList<>();
                for (Partial partial : partials) {
                    tops.add(partial.rest().coefficient(n + gain).multiply(inverse));
                }
                boolean mayCancel = exponential ? n == cancelling : cancelling >= 0;
                if (mayCancel || !tops.stream().allMatch(Fraction::isZero)) {
                    Fraction f =
                            exponential ? lead.add(extension.at(level).rate().multiply(Rat.of(n))) : lead;
                    solveTop(n, f, tops);
                }
            }
        }
        List<Solution> solutions = new ArrayList<>();
        List<Fraction> rests =
                partials.stream().map(p -> extension.join(p.rest(), level)).collect(Portable.toList());
        for (Fraction[] relation : extension.relations.among(rests)) {
            Partial whole = combined(relation);
            solutions.add(new Solution(
                    whole.multipliers(), extension.join(whole.z(), level).multiply(scale)));
        }
        return solutions;
    }

    /** Where b z leads, nothing cancels. */
    private void divideTop(int n) {
        Deadline.check();
        partials.replaceAll(p -> with(p, p.rest().coefficient(n + b.degree()).divide(b.leading()), n));
    }

    private void solveTop(int n, Fraction f, List<Fraction> tops) {
        List<Partial> next = new ArrayList<>();
        for (Solution solution : solve(extension, level - 1, f, tops)) {
            next.add(with(combined(solution.multipliers()), solution.y(), n));
        }
        partials = next;
    }

    private Partial with(Partial partial, Fraction coefficient, int n) {
        if (coefficient.isZero()) {
            return partial;
        }
        UniPoly term = UniPoly.monomial(coefficient, n);
        UniPoly minus = term.negate();
        return new Partial(
                partial.multipliers(),
                partial.z().add(term),
                UniPoly.sum(field, List.of(partial.rest(), a.multiply(derivation.of(minus)), b.multiply(minus))));
    }

    private Partial combined(Fraction[] weights) {
        Fraction[] multipliers = variables.zeros(count);
        List<UniPoly> tops = new ArrayList<>();
        List<UniPoly> rests = new ArrayList<>();
        for (int j = 0; j < weights.length; j++) {
            if (!weights[j].isZero()) {
                Partial partial = partials.get(j);
                for (int i = 0; i < count; i++) {
                    multipliers[i] = multipliers[i].add(partial.multipliers()[i].multiply(weights[j]));
                }
                tops.add(partial.z().multiply(weights[j]));
                rests.add(partial.rest().multiply(weights[j]));
            }
        }
        return new Partial(multipliers, UniPoly.sum(field, tops), UniPoly.sum(field, rests));
    }
}
