package org.primitiva.internal.integrate.risch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Euclid;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.RationalFunction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.algebra.field.Variables;
import org.primitiva.internal.algebra.poly.Poly;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.risch.RischEquation.Solution;

/** Bounds on the poles and the degree, in one monomial t, of the solutions of a {@link RischEquation}. */
final class SolutionBounds {
    private static final int NONE = Integer.MIN_VALUE;
    private static final int MAX_ORDER = 1000;

    private final DifferentialExtension extension;
    private final Variables variables;
    private final int level;

    SolutionBounds(DifferentialExtension extension, int level) {
        this.extension = extension;
        this.level = level;
        variables = extension.variables;
    }

    /** The poles of one level, each with the highest order that it has in any of the fractions. */
    static Map<Poly, Integer> poles(Variables variables, List<Fraction> fractions, int level) {
        Map<Poly, Integer> poles = new LinkedHashMap<>();
        for (Fraction fraction : fractions) {
            variables.poles(fraction).forEach((kernel, order) -> {
                if (variables.level(kernel) == level) {
                    poles.merge(kernel, order, Math::max);
                }
            });
        }
        return poles;
    }

    /** A polynomial whose product with any solution is a polynomial in t. */
    Fraction denominator(Fraction f, List<Fraction> sides) {
        Map<Poly, Integer> left = poles(variables, List.of(f), level);
        Map<Poly, Integer> right = poles(variables, sides, level);
        Set<Poly> kernels = new LinkedHashSet<>(left.keySet());
        kernels.addAll(right.keySet());
        if (extension.field.isAlgebraic()) {
            checkKernels(f, left.keySet(), kernels);
        }
        Fraction denominator = extension.field.one();
        int specialLeft = 0;
        int specialRight = 0;
        for (Poly kernel : kernels) {
            int inF = left.getOrDefault(kernel, 0);
            int inSides = right.getOrDefault(kernel, 0);
            if (extension.isSpecial(kernel)) {
                specialLeft = inF;
                specialRight = inSides;
            } else {
                int order = Math.max(inSides - Math.max(inF, 1), inF == 1 ? integerResidue(f, kernel) : 0);
                denominator = denominator.multiply(variables.of(kernel).pow(Math.max(order, 0)));
            }
        }
        if (!extension.at(level).exponential()) {
            return denominator;
        }
        int order = Math.max(specialRight - specialLeft, 0);
        if (specialLeft == 0) {
            RationalFunction function = variables.split(f, level);
            int power = cancellingPower(function.numerator()
                    .coefficient(0)
                    .divide(function.denominator().coefficient(0)));
            order = power == NONE ? order : Math.max(order, -power);
        }
        return denominator.multiply(extension.generator(level).pow(order));
    }

    /** Beside algebraic constants, distinct factors may share roots, and the orders of the poles are then not known. */
    private void checkKernels(Fraction f, Set<Poly> ofF, Set<Poly> all) {
        UniPoly product = UniPoly.constant(extension.field.one());
        for (Poly kernel : all) {
            product = product.multiply(variables.split(kernel, level));
        }
        ofF.forEach(extension::relyOnIrreducible);
        RationalFunction function = variables.split(f, level);
        if ((product.degree() > 1 && Euclid.gcd(product, product.derivative()).degree() > 0)
                || (!ofF.isEmpty()
                        && Euclid.gcd(function.numerator(), function.denominator())
                                        .degree()
                                > 0)) {
            extension.leaveOpen();
        }
    }

    /** Where f has the residue n, the poles of Dy and f y cancel for a y with a pole of order n. */
    private int integerResidue(Fraction f, Poly kernel) {
        UniPoly p = variables.split(kernel, level);
        RationalFunction rest = variables.split(f.multiply(variables.of(kernel)), level);
        UniPoly top = rest.numerator().remainder(p);
        UniPoly bottom =
                rest.denominator().multiply(extension.derivation(level).of(p)).remainder(p);
        return integer(extension.relations.rationalRatio(extension.join(top, level), extension.join(bottom, level)));
    }

    /**
     * For an exponential t, the only n for which Dy + lead y can vanish at y = z t^n with z below t; very negative if
     * there is none. Then lead + n Dt/t is a logarithmic derivative. The factors of z are exponentials, or poles of
     * lead or of the derivative of a monomial, so this parametric logarithmic derivative problem is a linear one.
     */
    int cancellingPower(Fraction lead) {
        if (lead.isZero()) {
            return 0;
        }
        List<Fraction> rates = new ArrayList<>();
        Set<Poly> kernels = new LinkedHashSet<>(variables.poles(lead).keySet());
        for (int below = level; below > 0; below--) {
            DifferentialExtension.Monomial t = extension.at(below);
            kernels.addAll(variables.poles(t.rate()).keySet());
            if (t.exponential()) {
                rates.add(t.rate());
            }
        }
        for (Poly kernel : kernels) {
            if (!extension.isSpecial(kernel)) {
                extension.relyOnIrreducible(kernel);
                Fraction p = variables.of(kernel);
                rates.add(extension.derivative(p).divide(p));
            }
        }
        Rat[] multiples = extension.relations.rationalCombination(rates, lead.negate());
        return multiples == null ? NONE : integer(multiples[0]);
    }

    /**
     * For a primitive t and a Dz + b z with b no higher than a, a bound on the degree of z if its leading term can drop
     * out; otherwise -1. The next term drops out too for at most one degree, which limited integration finds.
     */
    int primitiveDegree(UniPoly a, UniPoly b, Fraction lead, int withoutCancellation) {
        if (!lead.isZero()
                && RischEquation.solve(extension, level - 1, lead, List.of()).isEmpty()) {
            return -1;
        }
        int below = a.degree() - 1;
        Fraction next = b.coefficient(below)
                .subtract(a.coefficient(below).multiply(lead))
                .divide(a.leading());
        Solution limited = next.isZero()
                ? null
                : RischEquation.solveForFirst(
                        extension,
                        level - 1,
                        extension.field.zero(),
                        List.of(next, extension.at(level).slope()));
        int degree = limited == null
                ? 0
                : integer(extension.relations.rationalRatio(limited.multipliers()[1], extension.field.one()));
        return Math.max(withoutCancellation + 1, degree);
    }

    private static int integer(@Nullable Rat number) {
        if (number == null || !number.isInteger()) {
            return NONE;
        }
        if (number.abs().compareTo(Rat.of(MAX_ORDER)) > 0) {
            throw new Undefined("a solution may be of too high a degree");
        }
        return number.intValue();
    }
}
