package org.primitiva.internal.assume;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.Declarations;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Applies the identities that hold only for some signs, or only for integers, where assumptions prove that they do. */
final class Refiner {
    private final Assumptions known;
    private final Map<Term, Term> refined = new HashMap<>();

    Refiner(Assumptions known) {
        this.known = known;
    }

    Term refine(Term term) {
        return walk(Trees.replace(term, known.values()));
    }

    private Term walk(Term term) {
        if (term.size() == 0 || term.kind() == Kind.INT || term.kind() == Kind.SUBST) {
            return term;
        }
        Term result = refined.get(term);
        if (result == null) {
            result = Conditions.isCondition(term)
                    ? condition(Conditions.normal(term))
                    : call(Trees.mapArgs(term, this::walk));
            refined.put(term, result);
        }
        return result;
    }

    private Term condition(Term condition) {
        Truth truth = known.decide(condition);
        if (truth != Truth.UNKNOWN) {
            return Terms.truth(truth == Truth.YES);
        }
        Relation relation = Relation.find(condition);
        if (relation != null) {
            return comparison(relation, walk(condition.arg(0)), walk(condition.arg(1)));
        }
        boolean and = Conditions.isAnd(condition);
        if (!and && !Conditions.isOr(condition)) {
            return condition;
        }
        List<Term> operands = new ArrayList<>();
        for (Term operand : condition.args()) {
            operands.add(walk(operand));
        }
        if (!and) {
            return Conditions.or(operands);
        }
        operands = new ArrayList<>(Conditions.conjuncts(Conditions.and(operands)));
        if (known.and(operands).isContradictory()) {
            return Sym.FALSE;
        }
        for (int i = operands.size() - 1; i >= 0; i--) {
            Term operand = operands.remove(i);
            if (!known.and(operands).proves(operand)) {
                operands.add(i, operand);
            }
        }
        return Conditions.and(operands);
    }

    /** A product is compared with zero without its factors of known sign. */
    private Term comparison(Relation relation, Term left, Term right) {
        if (right != Rat.ZERO || !left.isTimes()) {
            return relation.of(left, right);
        }
        List<Term> open = new ArrayList<>();
        Relation turned = relation;
        for (Term factor : left.args()) {
            int sign = known.strictSign(factor);
            turned = sign < 0 ? turned.mirrored() : turned;
            if (sign == 0) {
                open.add(factor);
            }
        }
        return turned.of(Terms.times(open), right);
    }

    private Term call(Term term) {
        if (term.size() == 0 || term.symbolMask() == 0) {
            return term;
        }
        if (term.isPower()) {
            return Trees.isIntegerPower(term) ? evenPower(term) : power(term.base(), term.exponent());
        }
        if (term.size() != 1) {
            return term;
        }
        Term u = term.arg(0);
        return switch (term.kind()) {
            case ABS, SIGN -> signed(term.kind(), u);
            case LOG -> logarithm(term, u);
            case SIN, COS, TAN, COT, SEC, CSC -> periodic(term.kind(), u);
            case FLOOR -> floor(term, u);
            case ARC_SIN, ARC_COS, ARC_TAN, ARC_SINH, ARC_COSH, ARC_TANH -> inverse(term, u);
            default -> complexPart(term, u);
        };
    }

    private Term complexPart(Term term, Term u) {
        Declaration function = Declarations.find(term);
        return switch (function == null ? "" : function.name()) {
            case "Re", "Conjugate" -> known.isReal(u) ? u : term;
            case "Im" -> known.isReal(u) ? Rat.ZERO : term;
            default -> term;
        };
    }

    private Term evenPower(Term power) {
        Term base = power.base();
        boolean plain = base.kind() == Kind.ABS && known.isEven(power.exponent()) && known.isReal(base.arg(0));
        return plain ? Terms.power(base.arg(0), power.exponent()) : power;
    }

    private Term signed(Kind kind, Term u) {
        int sign = known.strictSign(u);
        if (sign == 0 && kind == Kind.ABS) {
            sign = known.isNonnegative(u) ? 1 : known.isNonpositive(u) ? -1 : 0;
        }
        if (sign != 0) {
            return kind == Kind.ABS ? Terms.times(Rat.of(sign), u) : Rat.of(sign);
        }
        if (kind == Kind.ABS && u.isPower() && known.isNegative(u.base()) && known.isReal(u.exponent())) {
            return Terms.power(Terms.negate(u.base()), u.exponent());
        }
        List<Term> outside = new ArrayList<>();
        List<Term> inside = new ArrayList<>();
        for (Term factor : u.isTimes() ? u.args() : new Term[0]) {
            Term alone = signed(kind, factor);
            (alone.kind() == kind ? inside : outside).add(alone.kind() == kind ? factor : alone);
        }
        return outside.isEmpty()
                ? Functions.call(kind, u)
                : Terms.times(Terms.times(outside), Functions.call(kind, Terms.times(inside)));
    }

    private Term power(Term base, Term exponent) {
        Term plain = Terms.power(base, exponent);
        if (base == Rat.MINUS_ONE) {
            return alternating(exponent);
        }
        if (base == Rat.ZERO) {
            return known.isPositive(exponent) ? Rat.ZERO : plain;
        }
        if (base == Sym.E) {
            return exponential(exponent);
        }
        if (base.isPower()) {
            Term product = Terms.times(base.exponent(), exponent);
            if (known.isInteger(exponent) || (known.isNonnegative(base.base()) && known.isReal(base.exponent()))) {
                return call(Terms.power(base.base(), product));
            }
            if (known.isReal(base.base()) && known.isEven(base.exponent())) {
                Term power = call(Terms.power(signed(Kind.ABS, base.base()), product));
                return power.leafCount() <= plain.leafCount() ? power : plain;
            }
        }
        return base.isTimes() ? powerOfProduct(plain, base, exponent) : plain;
    }

    /** A factor that is not negative may leave a power. It does if its own power is then no longer nested. */
    private Term powerOfProduct(Term plain, Term base, Term exponent) {
        List<Term> outside = new ArrayList<>();
        List<Term> inside = new ArrayList<>();
        for (Term factor : base.args()) {
            boolean free = factor.isPower() && known.isNonnegative(factor);
            Term alone = free ? call(Terms.power(factor, exponent)) : factor;
            boolean leaves = free && !alone.base().isPower() && !(alone.exponent() instanceof Rat n && !n.isInteger());
            (leaves ? outside : inside).add(leaves ? alone : factor);
        }
        return outside.isEmpty()
                ? plain
                : Terms.times(Terms.times(outside), call(Terms.power(Terms.times(inside), exponent)));
    }

    /** A power of -1, without the even terms of its exponent. */
    private Term alternating(Term exponent) {
        if (known.isEven(exponent) || known.isOdd(exponent)) {
            return Rat.of(known.isEven(exponent) ? 1 : -1);
        }
        List<Term> kept = new ArrayList<>();
        Term sign = Rat.ONE;
        for (Term summand : Parts.terms(LinearForm.of(exponent).toTerm())) {
            if (known.isEven(summand) || known.isOdd(summand)) {
                sign = known.isEven(summand) ? sign : Terms.negate(sign);
            } else {
                Term rest = Parts.withoutCoefficient(summand);
                kept.add(known.isOdd(Parts.coefficient(summand)) && known.isInteger(rest) ? rest : summand);
            }
        }
        return Terms.times(sign, Terms.power(Rat.MINUS_ONE, Terms.plus(kept)));
    }

    private Term exponential(Term exponent) {
        Term halfTurn = Terms.times(Terms.I, Sym.PI);
        Term turns = wholeMultiples(exponent, halfTurn);
        return turns == Rat.ZERO
                ? Terms.power(Sym.E, exponent)
                : Terms.times(alternating(turns), Terms.power(Sym.E, less(exponent, turns, halfTurn)));
    }

    private Term periodic(Kind kind, Term angle) {
        Term turns = wholeMultiples(angle, Sym.PI);
        if (turns == Rat.ZERO) {
            return Functions.call(kind, angle);
        }
        Term value = Functions.call(kind, less(angle, turns, Sym.PI));
        return kind == Kind.TAN || kind == Kind.COT ? value : Terms.times(alternating(turns), value);
    }

    /** The integer that counts the units which can be split off a sum. */
    private Term wholeMultiples(Term sum, Term unit) {
        if (sum.freeOf(Sym.PI) || !Prover.isSmall(sum)) {
            return Rat.ZERO;
        }
        List<Term> whole = new ArrayList<>();
        List<Term> others = new ArrayList<>();
        for (Term summand : Parts.terms(Expansion.all(Terms.divide(sum, unit)))) {
            if (summand.freeOf(Sym.PI) && !(summand instanceof Num)) {
                (known.isInteger(summand) ? whole : others).add(summand);
            }
        }
        // Halves of an odd number count too, when one half is left behind.
        Term rest = Terms.plus(others);
        for (Term shifted : List.of(rest, Terms.subtract(rest, Rat.HALF))) {
            if (rest != Rat.ZERO && known.isInteger(shifted)) {
                whole.add(shifted);
            }
        }
        return Terms.plus(whole);
    }

    private static Term less(Term sum, Term count, Term unit) {
        return Expansion.all(Terms.subtract(sum, Terms.times(count, unit)));
    }

    private Term logarithm(Term term, Term u) {
        if (u.isPower() && known.isPositive(u.base()) && known.isReal(u.exponent())) {
            return Terms.times(u.exponent(), call(Functions.call(Kind.LOG, u.base())));
        }
        return term;
    }

    private Term floor(Term term, Term u) {
        if (known.isInteger(u)) {
            return u;
        }
        for (int k = -2; k <= 2; k++) {
            if (known.isNonnegative(Terms.subtract(u, Rat.of(k)))
                    && known.isNegative(Terms.subtract(u, Rat.of(k + 1)))) {
                return Rat.of(k);
            }
        }
        return term;
    }

    /** An inverse function undoes its function on the principal range. */
    private Term inverse(Term term, Term u) {
        if (u.kind() != term.kind().inverse()) {
            return term;
        }
        Term angle = u.arg(0);
        Term quarter = Terms.times(Rat.HALF, Sym.PI);
        Term centred = term.kind() == Kind.ARC_COS ? Terms.subtract(angle, quarter) : angle;
        boolean principal =
                switch (term.kind()) {
                    case ARC_SINH, ARC_TANH -> known.isReal(angle);
                    case ARC_COSH -> known.isNonnegative(angle);
                    default ->
                        known.isNonnegative(Terms.plus(quarter, centred))
                                && known.isNonnegative(Terms.subtract(quarter, centred));
                };
        return principal ? angle : term;
    }
}
