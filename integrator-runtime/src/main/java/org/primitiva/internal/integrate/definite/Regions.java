package org.primitiva.internal.integrate.definite;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.subtract;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.expr.Arithmetic;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;

/** Conditions on real parameters, as regions in which something holds of an integral. */
public final class Regions {
    private static final int MAX_FACTORED_LEAVES = 60;

    private Regions() {}

    /** The assumptions in force. */
    public static Term assumed() {
        return Conditions.and(Assumptions.current().conditions());
    }

    public static <T> T assuming(Term condition, Supplier<T> work) {
        Assumptions.Scope scope = Assumptions.assume(condition);
        try (scope) {
            return work.get();
        }
    }

    static <T> T withoutAssumptions(Supplier<T> work) {
        Assumptions.Scope scope = Assumptions.NONE.enter();
        try (scope) {
            return work.get();
        }
    }

    /** That the parameters are real, but for those of which the assumptions speak. */
    public static Term real(Set<Term> parameters) {
        List<Term> conditions = new ArrayList<>();
        for (Term parameter : parameters) {
            if (!Assumptions.current().mentions(parameter)) {
                conditions.add(Conditions.element(parameter, Conditions.REALS));
            }
        }
        return Conditions.and(conditions);
    }

    public static Term positive(Term u) {
        return Relation.GREATER.of(u, Rat.ZERO);
    }

    public static Term nonzero(Term u) {
        List<Term> conditions = new ArrayList<>();
        for (Term factor : Parts.factors(u)) {
            boolean divisor = factor.exponent() instanceof Rat n && n.signum() < 0;
            if (!divisor && !Trees.symbols(factor.base()).isEmpty()) {
                conditions.add(Relation.UNEQUAL.of(factor.base(), Rat.ZERO));
            }
        }
        return Conditions.and(conditions);
    }

    /** What a condition adds to the assumptions in force: True if nothing, and False if it contradicts them. */
    public static Term simplified(Term condition) {
        if (condition.size() == 0) {
            return condition;
        }
        Assumptions known = Assumptions.current();
        List<Term> parts = new ArrayList<>(Conditions.conjuncts(known.refine(solved(Conditions.normal(condition)))));
        for (int i = 0; i < parts.size() && parts.size() > 1; i++) {
            List<Term> others = new ArrayList<>(parts);
            others.remove(i);
            parts.set(i, solved(known.and(others).refine(factored(parts.get(i)))));
        }
        Term all = parts.size() == 1 ? solved(known.refine(factored(parts.get(0)))) : Conditions.and(parts);
        Assumptions both = known.and(all);
        List<Term> strict = new ArrayList<>();
        for (Term part : Conditions.conjuncts(all)) {
            Relation relation = Relation.find(part);
            boolean weak = relation != null && relation.isOrder() && relation.holdsFor(0);
            strict.add(
                    relation != null && weak && both.isNonzero(subtract(part.arg(0), part.arg(1)))
                            ? relation.mirrored().negated().of(part.arg(0), part.arg(1))
                            : part);
        }
        return both.isContradictory()
                ? Sym.FALSE
                : Conditions.and(strict).equals(all) ? all : known.refine(Conditions.and(strict));
    }

    /** The comparison as one of a product with 0, so that factors of known sign can be left out. */
    private static Term factored(Term condition) {
        Relation relation = Relation.find(condition);
        if (relation == null || !condition.freeOf(Sym.INFINITY) || condition.leafCount() > MAX_FACTORED_LEAVES) {
            return condition;
        }
        Term difference = subtract(condition.arg(0), condition.arg(1));
        Term product = isLinear(difference) ? difference : Quotients.factor(Quotients.together(difference));
        return relation == Relation.UNEQUAL
                        && product.isTimes()
                        && !Trees.symbols(product).isEmpty()
                ? nonzero(product)
                : relation.of(product, Rat.ZERO);
    }

    private static boolean isLinear(Term u) {
        for (Term term : Parts.terms(u)) {
            if (!(term instanceof Num) && !(Parts.withoutCoefficient(term) instanceof Sym)) {
                return false;
            }
        }
        return true;
    }

    /** Each comparison as people write it: {@code p > 0} for {@code p - 1 > -1}, and {@code s > a} for {@code a - s < 0}. */
    private static Term solved(Term condition) {
        if (Conditions.isAnd(condition) || Conditions.isOr(condition)) {
            return Conditions.normal(Trees.mapArgs(condition, Regions::solved));
        }
        Relation relation = Relation.find(condition);
        if (relation == null || !condition.freeOf(Sym.INFINITY) || condition.leafCount() > MAX_FACTORED_LEAVES) {
            return condition;
        }
        Term difference = subtract(condition.arg(0), condition.arg(1));
        if (relation == Relation.UNEQUAL
                && (difference.isTimes() || difference.isPower())
                && !Trees.symbols(difference).isEmpty()) {
            Term each = nonzero(difference);
            return difference.isPower() && difference.base().size() == 0 ? each : solved(each);
        }
        if (Trees.isIntegerPower(difference) && relation.isOrder() && !relation.holdsFor(0)) {
            boolean odd = Arithmetic.isOdd(difference.exponent());
            if (odd || (relation == Relation.GREATER && Assumptions.current().isReal(difference.base()))) {
                return solved((odd ? relation : Relation.UNEQUAL).of(difference.base(), Rat.ZERO));
            }
        }
        if (difference.kind() == Kind.ABS && relation == Relation.GREATER) {
            return solved(Relation.UNEQUAL.of(difference.arg(0), Rat.ZERO));
        }
        return balanced(relation, difference.isPlus() ? Expansion.all(difference) : difference);
    }

    private static Term balanced(Relation relation, Term difference) {
        List<Term> varying = new ArrayList<>();
        for (Term term : Parts.terms(difference)) {
            if (!Trees.symbols(term).isEmpty()) {
                varying.add(term);
            }
        }
        if (varying.isEmpty() || !(Parts.coefficient(varying.get(0)) instanceof Rat first)) {
            return relation.of(difference, Rat.ZERO);
        }
        if (varying.size() == 1) {
            Term rest = Expansion.all(divide(subtract(varying.get(0), difference), first));
            Term subject = Parts.withoutCoefficient(varying.get(0));
            Relation turned = first.signum() < 0 ? relation.mirrored() : relation;
            return subject.isPlus()
                    ? balanced(turned, Expansion.all(subtract(subject, rest)))
                    : turned.of(subject, rest);
        }
        if (relation == Relation.LESS || relation == Relation.LESS_EQUAL) {
            return balanced(relation.mirrored(), Expansion.all(negate(difference)));
        }
        Rat unit = first.abs();
        for (Term term : varying) {
            unit = Parts.coefficient(term) instanceof Rat other && other.abs().compareTo(unit) < 0 ? other.abs() : unit;
        }
        List<Term> left = new ArrayList<>();
        List<Term> right = new ArrayList<>();
        for (Term term : Parts.terms(difference)) {
            boolean stays = varying.contains(term) && !Parts.looksNegative(term);
            (stays ? left : right).add(divide(stays ? term : negate(term), unit));
        }
        if (left.isEmpty()) {
            Term sum = Expansion.all(divide(negate(plus(varying)), unit));
            return relation.mirrored().of(sum, Expansion.all(subtract(sum, plus(right))));
        }
        return relation.of(plus(left), plus(right));
    }
}
