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
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Arithmetic;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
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
        return parts != null && (sign(parts[0]) != 0 || sign(parts[1]) != 0);
    }

    /** Whether it does not cross the negative axis. */
    boolean avoidsCut(Term term) {
        Term[] parts = realAndImaginary(term);
        return parts != null && (parts[1] == Rat.ZERO || sign(parts[1]) != 0 || sign(parts[0]) > 0);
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
            Term rest = Parts.withoutCoefficient(constant);
            if (witness.isReal(constant)) {
                real.add(summand);
            } else if (witness.isReal(times(Cx.I, constant)) && !witness.isReal(rest)) {
                imaginary.add(times(Cx.I.negate(), summand));
            } else if (witness.isReal(rest)) {
                real.add(times(Parts.coefficient(constant).re(), rest, variable));
                imaginary.add(times(Parts.coefficient(constant).im(), rest, variable));
            } else {
                return null;
            }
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
                        && (known().isPositive(positive) || staysAboveZero(positive) || isMonotoneAndPositive(positive))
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
