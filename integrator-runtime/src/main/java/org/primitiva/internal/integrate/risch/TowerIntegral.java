package org.primitiva.internal.integrate.risch;

import java.util.ArrayList;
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

/**
 * Risch's decision procedure, from the last monomial down: Hermite's reduction, the residue criterion, and then the
 * polynomial part, whose constant term goes to the next level.
 */
final class TowerIntegral {
    /** The integral of coefficient Du/u. */
    record Logarithm(Fraction coefficient, Fraction u) {}

    /** The integral of -2 square Du/(1 - square u^2), which has the two roots of a constant square for residues. */
    record ConjugatePair(Fraction square, Fraction u) {}

    /** The summands of the integral that lie in the field. */
    final List<Fraction> parts = new ArrayList<>();

    final List<Logarithm> logarithms = new ArrayList<>();
    final List<ConjugatePair> pairs = new ArrayList<>();

    /** Rational functions of x with irrational residues, which are still to be integrated. */
    final List<Fraction> left = new ArrayList<>();

    private final DifferentialExtension extension;
    private final Field field;

    TowerIntegral(DifferentialExtension extension) {
        this.extension = extension;
        field = extension.field;
    }

    /** Integrates f; false if it has no elementary integral, as far as the extension is decisive. */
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
        Fraction single = extension.relations.constantRatio(extension.join(top, level), extension.join(slope[1], level));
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
            return false;
        }
        UniPoly residue = top.multiply(Euclid.inverse(slope[1], p)).remainder(p);
        // At a root of p, this is the derivative of the residue times dp/dt.
        UniPoly change = residue.map(extension::derivative)
                .multiply(p.derivative())
                .subtract(residue.derivative().multiply(p.map(extension::derivative)));
        if (!change.remainder(p).isZero()) {
            return false;
        }
        int firstLogarithm = logarithms.size();
        ConjugatePair pair = takeConjugates(residue, p, level);
        surplus.add(field.sum(List.of(
                derivative(pair),
                derivative(logarithms.get(firstLogarithm)),
                extension.join(top, level).divide(base).negate())));
        if (extension.variables.level(surplus.get(surplus.size() - 1)) >= level) {
            throw new Undefined("the conjugate residues leave a pole");
        }
        return true;
    }

    /** For residues mean + s with a constant s^2. Half of Euclid's algorithm writes s as a quotient modulo p. */
    private ConjugatePair takeConjugates(UniPoly residue, UniPoly p, int level) {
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
        logarithms.add(new Logarithm(mean, extension.join(p, level)));
        // The reciprocal of u gives the same derivative, and this one is more often a polynomial.
        Fraction u = extension.join(top, level).divide(extension.join(bottom, level).multiply(square.leading()));
        pairs.add(new ConjugatePair(square.leading(), u));
        return pairs.get(pairs.size() - 1);
    }

    /** The integral of a t^n is y t^n, where Dy + n y Dt/t = a. */
    private boolean integratePower(Fraction coefficient, int n, int level) {
        Fraction rate = extension.at(level).rate().multiply(Rat.of(n));
        Solution solution = RischEquation.solveForFirst(extension, level - 1, rate, List.of(coefficient));
        if (solution != null) {
            parts.add(solution.y().multiply(extension.generator(level).pow(n)));
        }
        return solution != null;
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

    private Fraction derivative(Logarithm logarithm) {
        return extension.derivative(logarithm.u()).divide(logarithm.u()).multiply(logarithm.coefficient());
    }

    private Fraction derivative(ConjugatePair pair) {
        Fraction bottom = pair.u().pow(2).multiply(pair.square()).subtract(field.one());
        return extension.derivative(pair.u()).multiply(pair.square()).multiply(Rat.TWO).divide(bottom);
    }

    /** The check by differentiation, which is exact. */
    boolean hasDerivative(Fraction f) {
        List<Fraction> terms = new ArrayList<>(left);
        terms.add(extension.derivative(field.sum(parts)));
        logarithms.forEach(logarithm -> terms.add(derivative(logarithm)));
        pairs.forEach(pair -> terms.add(derivative(pair)));
        terms.add(f.negate());
        return field.sum(terms).isZero();
    }
}
