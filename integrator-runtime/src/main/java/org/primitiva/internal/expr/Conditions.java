package org.primitiva.internal.expr;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.primitiva.link.Term;

/**
 * Conditions as terms: True, False, a {@link Relation}, Element, and And, Or and Not of those. They are calls of kind
 * {@link Kind#OTHER} with Wolfram's heads, so that replacing a symbol in one evaluates nothing.
 */
public final class Conditions {
    public static final Sym AND = Sym.of("And");
    public static final Sym OR = Sym.of("Or");
    public static final Sym NOT = Sym.of("Not");
    public static final Sym ELEMENT = Sym.of("Element");
    public static final Sym INTEGERS = Sym.of("Integers");
    public static final Sym REALS = Sym.of("Reals");
    public static final Sym COMPLEXES = Sym.of("Complexes");

    private Conditions() {}

    public static boolean isCondition(Term term) {
        return term == Sym.TRUE
                || term == Sym.FALSE
                || (term.kind() == Kind.OTHER
                        && (Relation.find(term) != null
                                || isAnd(term)
                                || isOr(term)
                                || isNot(term)
                                || isElement(term)));
    }

    public static boolean isAnd(Term term) {
        return term.size() > 0 && AND.equals(term.head());
    }

    public static boolean isOr(Term term) {
        return term.size() > 0 && OR.equals(term.head());
    }

    public static boolean isNot(Term term) {
        return term.size() == 1 && NOT.equals(term.head());
    }

    public static boolean isElement(Term term) {
        return term.size() == 2 && ELEMENT.equals(term.head()) && isDomain(term.arg(1));
    }

    public static boolean isDomain(Term term) {
        return INTEGERS.equals(term) || REALS.equals(term) || COMPLEXES.equals(term);
    }

    /** That a term, or each item of a list, lies in a domain. */
    public static Term element(Term members, Term domain) {
        List<Term> each = new ArrayList<>();
        for (Term member : Arguments.items(members)) {
            each.add(Call.raw(Kind.OTHER, ELEMENT, new Term[] {member, domain}));
        }
        return and(each);
    }

    public static Term and(Term... conditions) {
        return and(List.of(conditions));
    }

    public static Term and(List<Term> conditions) {
        return join(AND, conditions, Sym.TRUE, Sym.FALSE);
    }

    public static Term or(Term... conditions) {
        return or(List.of(conditions));
    }

    public static Term or(List<Term> conditions) {
        return join(OR, conditions, Sym.FALSE, Sym.TRUE);
    }

    /** The negation, pushed inward until Not stands only before Element. The sides of an order count as real. */
    public static Term not(Term condition) {
        Relation relation = Relation.find(condition);
        if (relation != null) {
            return relation.negated().of(condition.arg(0), condition.arg(1));
        }
        if (isAnd(condition) || isOr(condition)) {
            List<Term> negated = new ArrayList<>();
            for (Term operand : condition.args()) {
                negated.add(not(operand));
            }
            return isAnd(condition) ? or(negated) : and(negated);
        }
        if (condition == Sym.TRUE || condition == Sym.FALSE) {
            return condition == Sym.TRUE ? Sym.FALSE : Sym.TRUE;
        }
        return isNot(condition) ? condition.arg(0) : Call.raw(Kind.OTHER, NOT, new Term[] {condition});
    }

    /** A condition however it was built, as the constructors here would give it. A list stands for all its items. */
    public static Term normal(Term condition) {
        if (isAnd(condition) || isOr(condition) || condition.kind() == Kind.LIST) {
            List<Term> operands = new ArrayList<>();
            for (Term operand : condition.args()) {
                operands.add(normal(operand));
            }
            return isOr(condition) ? or(operands) : and(operands);
        }
        if (isElement(condition)) {
            return element(condition.arg(0), condition.arg(1));
        }
        return isNot(condition) ? not(normal(condition.arg(0))) : condition;
    }

    /** The conditions that must all hold; none for True. */
    public static List<Term> conjuncts(Term condition) {
        return isAnd(condition) ? List.of(condition.args()) : condition == Sym.TRUE ? List.of() : List.of(condition);
    }

    private static Term join(Sym head, List<Term> conditions, Term neutral, Term absorbing) {
        Set<Term> operands = new LinkedHashSet<>();
        for (Term condition : conditions) {
            operands.addAll(head.equals(condition.head()) ? List.of(condition.args()) : List.of(condition));
        }
        operands.remove(neutral);
        if (operands.isEmpty() || operands.contains(absorbing)) {
            return operands.isEmpty() ? neutral : absorbing;
        }
        return operands.size() == 1
                ? operands.iterator().next()
                : Call.raw(Kind.OTHER, head, operands.toArray(new Term[0]));
    }
}
