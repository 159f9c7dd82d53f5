package org.primitiva.internal.integrate.piecewise;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.reciprocal;
import static org.primitiva.link.Terms.sqrt;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Closed forms for real zeros. */
public final class Zeros {
    private static final Term KERNEL = Sym.of("$k");
    private static final int MAX_DENOMINATOR = 720;

    /** Doubles place a double zero to half their digits. */
    private static final double NEAR = 1e-6;

    private Zeros() {}

    /** The factors of the numerator that hold x, without their multiplicities. */
    static List<Term> factors(Term term, Term x) {
        List<Term> factors = new ArrayList<>();
        boolean rational = term.isPlus() && UniPoly.isRational(term, x);
        for (Term factor :
                Parts.factors(rational ? Quotients.factor(Quotients.numerator(Quotients.together(term))) : term)) {
            if (!factor.freeOf(x)) {
                factors.add(Trees.isIntegerPower(factor) ? factor.base() : factor);
            }
        }
        return factors;
    }

    /** All complex roots of a linear or a quadratic; null for any other term. */
    static @Nullable List<Term> byFormula(Term term, Term x) {
        boolean linear = Coefficients.hasDegree(term, x, 1);
        if (!linear && !Coefficients.hasDegree(term, x, 2)) {
            return null;
        }
        Term c = Coefficients.of(term, x, Rat.ZERO);
        Term b = Coefficients.of(term, x, Rat.ONE);
        if (linear) {
            return List.of(negate(divide(c, b)));
        }
        Term a = Coefficients.of(term, x, Rat.TWO);
        Term middle = divide(b, times(Rat.of(-2), a));
        Term root = sqrt(Expansion.all(subtract(times(middle, middle), divide(c, a))));
        return List.of(subtract(middle, root), plus(middle, root));
    }

    /** The zero that doubles have found at a place, or null. */
    public static @Nullable Term at(Term term, Term x, double place, Witness witness) {
        List<Term> candidates = guesses(place);
        try {
            Term solved = solved(term, x, place, witness);
            if (solved != null) {
                candidates.add(witness.hasParameters(solved) ? 0 : candidates.size(), solved);
            }
        } catch (Undefined noInverse) {
            // The guesses may still fit.
        }
        for (Term candidate : candidates) {
            if (vanishes(term, x, candidate, witness) && isNear(witness.value(candidate), Complex.of(place))) {
                return candidate;
            }
        }
        return null;
    }

    private static boolean vanishes(Term term, Term x, Term at, Witness witness) {
        try {
            return witness.isReal(at) && witness.isZero(Trees.replace(term, x, at));
        } catch (Undefined undefined) {
            return false;
        }
    }

    /** Simple rational numbers and rational multiples of Pi close to a place. */
    static List<Term> guesses(double place) {
        List<Term> guesses = new ArrayList<>();
        for (Term unit : List.of(Rat.ONE, Sym.PI)) {
            double ratio = unit == Sym.PI ? place / Math.PI : place;
            for (int q = 1; q <= MAX_DENOMINATOR && Math.abs(ratio) < 1e9; q++) {
                if (Math.abs(ratio * q - Math.rint(ratio * q)) < NEAR) {
                    guesses.add(times(Rat.of(Math.round(ratio * q), q), unit));
                    break;
                }
            }
        }
        return guesses;
    }

    /** Peels off one function after another, and takes the branch of each inverse that leads to the place. */
    private static @Nullable Term solved(Term term, Term x, double place, Witness witness) {
        Deadline.check();
        Term kernel = UniPoly.isRational(term, x) ? x : kernel(term, x);
        Term outer = Trees.replace(term, kernel, KERNEL);
        if (!outer.freeOf(x)) {
            return null;
        }
        Complex target = witness.rough(kernel, x, place);
        for (Term factor : factors(outer, KERNEL)) {
            List<Term> roots = byFormula(factor, KERNEL);
            for (Term root : roots == null ? binomialRoots(factor) : roots) {
                if (isNear(witness.value(root), target)) {
                    return kernel.equals(x) ? root : inverted(kernel, root, x, place, witness);
                }
            }
        }
        return null;
    }

    private static List<Term> binomialRoots(Term factor) {
        Term top = Parts.variableTerms(factor, KERNEL);
        Term monomial = Parts.variableFactors(top, KERNEL);
        if (!monomial.base().equals(KERNEL)) {
            return List.of();
        }
        Term value = divide(Parts.constantTerms(factor, KERNEL), Parts.constantFactors(top, KERNEL));
        Term degree = reciprocal(monomial.exponent());
        return List.of(
                power(negate(value), degree), negate(power(negate(value), degree)), negate(power(value, degree)));
    }

    private static Term kernel(Term term, Term x) {
        if (term.isPlus() || term.isTimes() || Trees.isIntegerPower(term)) {
            for (Term arg : term.args()) {
                if (!UniPoly.isRational(arg, x)) {
                    return kernel(arg, x);
                }
            }
        }
        return term;
    }

    private static @Nullable Term inverted(Term kernel, Term value, Term x, double place, Witness witness) {
        Term inner = kernel.arg(kernel.arg(0).freeOf(x) ? 1 : 0);
        Kind kind = kernel.kind();
        Term principal;
        if (kernel.isPower()) {
            principal = kernel.base().freeOf(x)
                    ? divide(call(Kind.LOG, value), call(Kind.LOG, kernel.base()))
                    : power(value, reciprocal(kernel.exponent()));
        } else if (kind.in(Kind.TRIGONOMETRIC | Kind.INVERSE_TRIGONOMETRIC)) {
            principal = call(kind.inverse(), value);
        } else {
            principal = kind == Kind.LOG ? power(Sym.E, value) : value;
        }
        Complex target = witness.rough(inner, x, place);
        for (Term branch : List.of(principal, negate(principal))) {
            Complex gap = target.subtract(witness.value(branch));
            Term turns = Cx.of(Rat.of(Math.round(gap.re() / Math.PI)), Rat.of(Math.round(gap.im() / Math.PI)));
            Term shifted = plus(branch, times(turns, Sym.PI));
            if (shifted.freeOf(x) && isNear(witness.value(shifted), target)) {
                return solved(subtract(inner, shifted), x, place, witness);
            }
        }
        return null;
    }

    private static boolean isNear(Complex one, Complex other) {
        return one.subtract(other).abs() <= NEAR * (1 + other.abs());
    }
}
