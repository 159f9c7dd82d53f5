package org.primitiva.internal.integrate.piecewise;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.sqrt;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.assume.ComplexParts;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Arithmetic;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.series.BranchCuts;
import org.primitiva.internal.series.Limit;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Shows that a term with parameters has no zero inside an interval. The signs that this takes are the witness's. */
final class Nonvanishing {
    private final Term x;
    private final Point lower;
    private final Point upper;
    private final Witness witness;
    private int depth;

    Nonvanishing(Term x, Point lower, Point upper, Witness witness) {
        this.x = x;
        this.lower = lower;
        this.upper = upper;
        this.witness = witness;
    }

    boolean hasNoZero(Term term) {
        Term[] parts = realAndImaginary(term);
        return parts == null ? hasNoUnitZero(term) : sign(parts[0]) != 0 || sign(parts[1]) != 0;
    }

    /** A constant beside a multiple of a point of the unit circle vanishes only if the two are of one size. */
    private boolean hasNoUnitZero(Term term) {
        Term excess = excessOverCircle(term);
        return excess != null && witness.sign(excess) != 0;
    }

    private @Nullable Term excessOverCircle(Term term) {
        Term moving = Parts.variableTerms(term, x);
        Term wave = Parts.variableFactors(moving, x);
        if (!wave.isPower() || wave.base() != Sym.E || !isReal(Expansion.all(times(Cx.I, wave.exponent())))) {
            return null;
        }
        ComplexParts parts = new ComplexParts(witness);
        Term excess = subtract(
                parts.of(Parts.constantTerms(term, x)).norm(),
                parts.of(Parts.constantFactors(moving, x)).norm());
        return ComplexParts.isClosed(excess) ? excess : null;
    }

    /** Whether it does not cross the negative axis. */
    boolean avoidsCut(Term term) {
        Term[] parts = realAndImaginary(term);
        if (parts == null) {
            Term excess = excessOverCircle(term);
            Term centre = Parts.constantTerms(term, x);
            return excess != null && witness.sign(excess) >= 0 && witness.isReal(centre) && witness.sign(centre) > 0;
        }
        return Expansion.all(parts[1]) == Rat.ZERO || sign(parts[1]) != 0 || sign(parts[0]) > 0;
    }

    private Term @Nullable [] realAndImaginary(Term term) {
        List<Term> real = new ArrayList<>();
        List<Term> imaginary = new ArrayList<>();
        for (Term summand : Parts.terms(Expansion.all(term))) {
            Term constant = Parts.constantFactors(summand, x);
            Term variable = Parts.variableFactors(summand, x);
            if (!isReal(variable)) {
                return null;
            }
            ComplexParts.Pair pair = new ComplexParts(witness).of(constant);
            if (!ComplexParts.isClosed(pair.whole())) {
                return null;
            }
            real.add(times(pair.re(), variable));
            imaginary.add(times(pair.im(), variable));
        }
        return new Term[] {plus(real), plus(imaginary)};
    }

    /** Radicands are asked for their signs in turn. */
    private boolean isReal(Term term) {
        if (term.freeOf(x)) {
            return witness.isReal(term);
        }
        if (term.kind() == Kind.LOG || (term.isPower() && !Trees.isIntegerPower(term))) {
            Term base = term.arg(0);
            return isReal(base) && isReal(term.arg(term.size() - 1)) && sign(base) > 0;
        }
        for (Term arg : term.args()) {
            if (!isReal(arg)) {
                return false;
            }
        }
        return term.size() == 0
                || term.isPlus()
                || term.isTimes()
                || term.isPower()
                || Declarations.has(term, Declaration.Trait.REAL_ON_REALS)
                || known().isReal(term);
    }

    /** The sign that a real term keeps throughout the interval; 0 if none is shown. */
    private int sign(Term term) {
        if (term.freeOf(x)) {
            return witness.sign(term);
        }
        if (term.isTimes()) {
            int sign = 1;
            for (Term factor : term.args()) {
                sign *= sign(factor);
            }
            return sign;
        }
        if (term.isPower()) {
            int sign = sign(term.base());
            return sign >= 0 ? sign : !Trees.isIntegerPower(term) ? 0 : Arithmetic.isOdd(term.exponent()) ? -1 : 1;
        }
        int sign = (int) Math.signum(witness.rough(term, x, lower.before(upper)).re());
        Term positive = Expansion.all(times(Rat.of(sign), term));
        return sign != 0
                        && (known().isPositive(positive)
                                || staysAboveZero(positive)
                                || isMonotoneAndPositive(positive)
                                || isDefiniteQuadratic(positive))
                ? sign
                : 0;
    }

    /** With each wave at its least. A sine and a cosine of one angle make one wave, and so do their squares. */
    private boolean staysAboveZero(Term sum) {
        Term least = Rat.ZERO;
        Map<Term, Term> weights = new LinkedHashMap<>();
        for (Term summand : Parts.terms(sum)) {
            Term wave = Parts.variableFactors(summand, x);
            Term weight = Parts.constantFactors(summand, x);
            if (wave.base().kind() == Kind.COS && wave.exponent() == Rat.TWO) {
                least = plus(least, weight);
                weights.merge(power(call(Kind.SIN, wave.base().arg(0)), Rat.TWO), negate(weight), Terms::plus);
            } else if (wave == Rat.ONE) {
                least = plus(least, weight);
            } else {
                weights.merge(wave, weight, Terms::plus);
            }
        }
        for (Map.Entry<Term, Term> entry : weights.entrySet()) {
            Term wave = entry.getKey();
            Term partner = wave.kind() == Kind.SIN ? weights.get(call(Kind.COS, wave.arg(0))) : null;
            if (wave.kind() == Kind.COS && weights.containsKey(call(Kind.SIN, wave.arg(0)))) {
                continue;
            }
            Term bound = partner == null
                    ? leastOf(entry.getValue(), wave)
                    : negate(sqrt(plus(power(entry.getValue(), Rat.TWO), power(partner, Rat.TWO))));
            if (bound == null) {
                return false;
            }
            least = plus(least, bound);
        }
        return witness.sign(least) > 0;
    }

    private @Nullable Term leastOf(Term weight, Term wave) {
        int side = witness.sign(weight);
        Assumptions known = known();
        for (Term bound : List.of(Rat.of(side), Rat.ZERO, Rat.of(-side))) {
            if (known.isNonnegative(times(Rat.of(side), subtract(wave, bound)))) {
                return times(weight, bound);
            }
        }
        return null;
    }

    /** A quadratic in x^2 with a negative discriminant. */
    private boolean isDefiniteQuadratic(Term term) {
        if (!Coefficients.hasDegree(term, x, 4)
                || Coefficients.of(term, x, Rat.ONE) != Rat.ZERO
                || Coefficients.of(term, x, Rat.of(3)) != Rat.ZERO) {
            return false;
        }
        Term middle = Coefficients.of(term, x, Rat.TWO);
        Term outer = times(Rat.of(4), Coefficients.of(term, x, Rat.ZERO), Coefficients.of(term, x, Rat.of(4)));
        return witness.sign(subtract(outer, times(middle, middle))) > 0;
    }

    /** A term whose derivative keeps its sign is least at an end. */
    private boolean isMonotoneAndPositive(Term term) {
        if (depth > 1
                || !new BranchCuts(x)
                        .add(term).vanishing.stream().allMatch(cut -> cut.equals(term) || hasNoZeroInside(cut))) {
            return false;
        }
        depth++;
        try {
            int slope = sign(Derivative.of(term, x));
            Term least = slope == 0 ? null : Limit.of(term, x, (slope > 0 ? lower : upper).term(), slope, witness);
            return least != null && witness.sign(least) >= 0;
        } catch (Undefined undecided) {
            return false;
        } finally {
            depth--;
        }
    }

    private boolean hasNoZeroInside(Term term) {
        return isReal(term) && sign(term) != 0;
    }

    /** The parameters are positive, the witness's decisions hold, and x is inside the interval. */
    private Assumptions known() {
        List<Term> conditions = new ArrayList<>(List.of(Conditions.element(x, Conditions.REALS)));
        for (Term positive : witness.parameters()) {
            conditions.add(Relation.GREATER.of(positive, Rat.ZERO));
        }
        for (Term positive : witness.decisions()) {
            conditions.add(Relation.GREATER.of(positive, Rat.ZERO));
        }
        if (!lower.isInfinite()) {
            conditions.add(Relation.GREATER.of(x, lower.term()));
        }
        if (!upper.isInfinite()) {
            conditions.add(Relation.LESS.of(x, upper.term()));
        }
        return Assumptions.of(conditions);
    }
}
