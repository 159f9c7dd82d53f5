package org.primitiva.internal.integrate.risch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.primitiva.internal.algebra.field.Derivation;
import org.primitiva.internal.algebra.field.Euclid;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.RationalFunction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.rational.HermiteReduction;
import org.primitiva.internal.integrate.risch.RischEquation.Solution;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Risch's decision procedure, from the last monomial down: Hermite's reduction, the residue criterion, and then the
 * polynomial part, whose constant term goes to the next level.
 */
final class TowerIntegral {
    /** The integral of coefficient Du/u. */
    record Logarithm(Fraction coefficient, Fraction u) {}

    /** The summands of the integral that lie in the field. */
    final List<Fraction> parts = new ArrayList<>();

    final List<Logarithm> logarithms = new ArrayList<>();

    /** The parts that are no elementary functions. */
    final List<Composite> specials = new ArrayList<>();

    /** The inverse tangents, each for two conjugate residues. */
    private final List<Composite> pairs = new ArrayList<>();

    /** Rational functions of x with irrational residues, which are still to be integrated. */
    final List<Fraction> left = new ArrayList<>();

    final TowerBuilder tower;
    private final DifferentialExtension extension;
    private final Field field;
    private final boolean withSpecials;

    TowerIntegral(TowerBuilder tower, boolean withSpecials) {
        this.tower = tower;
        this.withSpecials = withSpecials;
        extension = tower.extension;
        field = extension.field;
    }

    List<Composite> composites() {
        List<Composite> composites = new ArrayList<>(pairs);
        composites.addAll(specials);
        return composites;
    }

    /** Integrates f; false if that fails. In a decisive extension there is then no elementary integral. */
    boolean integrate(Fraction f) {
        int level = extension.variables.level(f);
        if (level < 0) {
            parts.add(f.multiply(extension.generator(0)));
            return true;
        }
        RationalFunction function = extension.variables.split(f, level);
        boolean exponential = extension.at(level).exponential();
        // What the logarithms add to the constant term.
        List<Fraction> surplus = new ArrayList<>();
        List<UniPoly> negativePowers = List.of();
        for (int i = 0; i < function.size(); i++) {
            UniPoly kernel = function.base(i);
            if (function.exponent(i) < 0 && exponential && kernel.order() > 0) {
                negativePowers = function.principalPart(i);
            } else if (function.exponent(i) < 0
                    && !takeResidues(reduce(function.principalPart(i), kernel, level), kernel, level, surplus)) {
                return false;
            }
        }
        UniPoly polynomial = function.polynomialPart(UniPoly.monomial(field.one(), 1))
                .subtract(UniPoly.constant(field.sum(surplus)));
        if (!exponential) {
            return integrateInPrimitive(polynomial, level);
        }
        for (int n = -negativePowers.size(); n <= polynomial.degree(); n++) {
            Fraction coefficient =
                    n < 0 ? negativePowers.get(n + negativePowers.size()).coefficient(0) : polynomial.coefficient(n);
            if (n != 0 && !coefficient.isZero() && !integratePower(coefficient, n, level)) {
                return false;
            }
        }
        return integrate(polynomial.coefficient(0));
    }

    /** The numerator over the kernel that is left of the fractions over its powers. */
    private UniPoly reduce(List<UniPoly> numerators, UniPoly kernel, int level) {
        if (numerators.size() == 1) {
            return numerators.get(0);
        }
        HermiteReduction hermite = HermiteReduction.ofPole(extension.derivation(level), kernel, numerators);
        Fraction base = extension.join(kernel, level);
        for (HermiteReduction.Part part : hermite.integrated()) {
            parts.add(extension.join(part.coefficient(), level).multiply(base.pow(part.shifts()[0])));
        }
        return hermite.numerator();
    }

    /** The residue criterion: the values of top/Dp at the roots of p must be constants. */
    private boolean takeResidues(UniPoly top, UniPoly p, int level, List<Fraction> surplus) {
        if (top.isZero()) {
            return true;
        }
        Derivation derivation = extension.derivation(level);
        UniPoly[] slope = derivation.of(p).divide(p);
        Fraction base = extension.join(p, level);
        Fraction single =
                extension.relations.constantRatio(extension.join(top, level), extension.join(slope[1], level));
        if (single != null) {
            logarithms.add(new Logarithm(single, base));
            surplus.add(single.multiply(slope[0].coefficient(0)));
            return true;
        }
        if (level == 0) {
            left.add(extension.join(top, level).divide(base));
            return true;
        }
        if (p.degree() == 1 && !slope[1].isZero()) {
            return withSpecials && takeExponentialIntegrals(top, p, level, surplus);
        }
        UniPoly residue = top.multiply(Euclid.inverse(slope[1], p)).remainder(p);
        // At a root of p, this is the derivative of the residue times dp/dt.
        UniPoly change = residue.map(extension::derivative)
                .multiply(p.derivative())
                .subtract(residue.derivative().multiply(p.map(extension::derivative)));
        if (!change.remainder(p).isZero()) {
            return false;
        }
        return addSurplus(takeConjugates(residue, p, level), top, p, level, surplus);
    }

    private boolean takeExponentialIntegrals(UniPoly top, UniPoly p, int level, List<Fraction> surplus) {
        UniPoly monic = p.monic();
        Fraction slope = extension.derivation(level).of(monic).remainder(monic).leading();
        List<Composite> terms = new SpecialTerms(extension)
                .withResidue(top.leading().divide(p.leading()).divide(slope), extension.join(monic, level));
        if (terms == null) {
            return false;
        }
        List<Fraction> derivatives = new ArrayList<>();
        for (Composite term : terms) {
            if (term.exponent().isZero()) {
                logarithms.add(new Logarithm(term.coefficient(), term.inner()));
            } else {
                specials.add(term);
            }
            derivatives.add(term.derivative());
        }
        return addSurplus(field.sum(derivatives), top, p, level, surplus);
    }

    /** Notes by how much the derivative of the terms that were taken for top/p exceeds it. */
    private boolean addSurplus(Fraction derivative, UniPoly top, UniPoly p, int level, List<Fraction> surplus) {
        Fraction excess = derivative.subtract(extension.join(top, level).divide(extension.join(p, level)));
        if (extension.variables.level(excess) >= level) {
            throw new Undefined("the residues leave a pole");
        }
        return surplus.add(excess);
    }

    /**
     * Takes the terms for residues mean + s with a constant s^2, and gives their derivative. Half of Euclid's algorithm
     * writes s as a quotient modulo p.
     */
    private Fraction takeConjugates(UniPoly residue, UniPoly p, int level) {
        UniPoly squared = residue.multiply(residue).remainder(p);
        Fraction mean =
                squared.coefficient(residue.degree()).divide(residue.leading()).multiply(Rat.HALF);
        UniPoly root = residue.subtract(UniPoly.constant(mean));
        UniPoly square = root.multiply(root).remainder(p);
        if (square.degree() != 0 || residue.degree() == 0 || extension.variables.level(square.leading()) >= 0) {
            throw new Undefined("the residues are algebraic of a degree above 2");
        }
        UniPoly before = p;
        UniPoly top = root;
        UniPoly bottomBefore = new UniPoly(field);
        UniPoly bottom = UniPoly.constant(field.one());
        while (2 * top.degree() > p.degree()) {
            UniPoly[] division = before.divide(top);
            UniPoly next = bottomBefore.subtract(division[0].multiply(bottom));
            before = top;
            top = division[1];
            bottomBefore = bottom;
            bottom = next;
        }
        Logarithm logarithm = new Logarithm(mean, extension.join(p, level));
        logarithms.add(logarithm);
        Fraction s = square.leading();
        Fraction u = extension.join(top, level).divide(extension.join(bottom, level));
        Fraction twice = s.multiply(Rat.TWO);
        Fraction slope = extension.derivative(u).multiply(twice).divide(u.pow(2).subtract(s));
        Term outer = Terms.reciprocal(Terms.subtract(Terms.power(extension.at(0).written(), Rat.TWO), s.toShortTerm()));
        pairs.add(new Composite(twice, field.zero(), outer, u, slope));
        return slope.add(derivative(logarithm));
    }

    /** The integral of a t^n is y t^n, where Dy + n y Dt/t = a. */
    private boolean integratePower(Fraction coefficient, int n, int level) {
        Fraction rate = extension.at(level).rate().multiply(Rat.of(n));
        Solution solution = RischEquation.solveForFirst(extension, level - 1, rate, List.of(coefficient));
        Fraction power = extension.generator(level).pow(n);
        List<Composite> candidates = solution == null && withSpecials
                ? new SpecialTerms(extension).besidePower(coefficient, n, level)
                : List.of();
        if (!candidates.isEmpty()) {
            List<Fraction> sides = new ArrayList<>(List.of(coefficient));
            candidates.forEach(candidate -> sides.add(candidate.derivative().divide(power)));
            solution = RischEquation.solveForFirst(extension, level - 1, rate, sides);
        }
        if (solution == null) {
            return false;
        }
        parts.add(solution.y().multiply(power));
        for (int i = 0; i < candidates.size(); i++) {
            if (!solution.multipliers()[i + 1].isZero()) {
                specials.add(candidates.get(i).times(solution.multipliers()[i + 1].negate()));
            }
        }
        return true;
    }

    /** Each leading coefficient must be Dy - c Dt, which is limited integration. */
    private boolean integrateInPrimitive(UniPoly polynomial, int level) {
        Fraction slope = extension.at(level).slope();
        UniPoly rest = polynomial;
        UniPoly done = new UniPoly(field);
        for (int n = rest.degree(); n > 0; n--) {
            Deadline.check();
            if (!rest.coefficient(n).isZero()) {
                Solution limited = RischEquation.solveForFirst(
                        extension, level - 1, field.zero(), List.of(rest.coefficient(n), slope));
                if (limited == null) {
                    return false;
                }
                UniPoly step =
                        new UniPoly(field, limited.y(), limited.multipliers()[1].multiply(Rat.of(-1, n + 1))).shift(n);
                done = done.add(step);
                rest = rest.subtract(extension.derivation(level).of(step));
            }
        }
        for (int n = 1; n <= done.degree(); n++) {
            parts.add(done.coefficient(n).multiply(extension.generator(level).pow(n)));
        }
        return integrate(rest.coefficient(0));
    }

    /** Writes the logarithms by those of the tower where that takes no more of them, so that they join the parts. */
    void preferMonomials() {
        List<Fraction> primitives = new ArrayList<>();
        List<Fraction> rates = new ArrayList<>();
        for (int level = 1; level <= extension.top() && !logarithms.isEmpty(); level++) {
            if (!extension.at(level).exponential()) {
                primitives.add(extension.generator(level));
                rates.add(extension.at(level).slope());
            }
        }
        if (primitives.isEmpty()) {
            return;
        }
        logarithms.forEach(logarithm -> rates.add(derivative(new Logarithm(field.one(), logarithm.u()))));
        rates.add(field.sum(logarithms.stream().map(this::derivative).collect(Portable.toList()))
                .negate());
        List<Fraction[]> relations = extension.relations.among(rates);
        Fraction[] last = relations.isEmpty() ? new Fraction[0] : relations.get(relations.size() - 1);
        if (last.length == 0
                || last[last.length - 1].isZero()
                || Arrays.stream(last).filter(c -> !c.isZero()).count() > logarithms.size() + 1) {
            return;
        }
        for (int i = 0; i < primitives.size(); i++) {
            parts.add(last[i].multiply(primitives.get(i)));
        }
        for (int i = 0; i < logarithms.size(); i++) {
            logarithms.set(
                    i,
                    new Logarithm(last[primitives.size() + i], logarithms.get(i).u()));
        }
        logarithms.removeIf(logarithm -> logarithm.coefficient().isZero());
    }

    private Fraction derivative(Logarithm logarithm) {
        return extension.derivative(logarithm.u()).divide(logarithm.u()).multiply(logarithm.coefficient());
    }

    /** The check by differentiation, which is exact. */
    boolean hasDerivative(Fraction f) {
        List<Fraction> terms = new ArrayList<>(left);
        terms.add(extension.derivative(field.sum(parts)));
        logarithms.forEach(logarithm -> terms.add(derivative(logarithm)));
        composites().forEach(composite -> terms.add(composite.derivative()));
        terms.add(f.negate());
        return field.sum(terms).isZero();
    }
}
