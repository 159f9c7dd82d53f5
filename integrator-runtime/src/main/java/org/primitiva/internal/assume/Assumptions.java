package org.primitiva.internal.assume;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Conditions that are taken to hold, and what provably follows from them. A symbol is complex unless they say more; one
 * that an order compares is real. A verdict holds at every point that satisfies them and gives the terms a value.
 * Immutable. Like the deadline, the ones in force are held per thread.
 */
public final class Assumptions {
    public static final Assumptions NONE = new Assumptions(List.of());

    private static final ThreadLocal<@Nullable Assumptions> CURRENT = new ThreadLocal<>();

    /** An Or that would make more cases than this is left unused, which only proves less. */
    private static final int MAX_CASES = 32;

    private final List<Term> conditions;

    /** One for each way to satisfy the conditions that was not refuted. Made when first needed. */
    private volatile @Nullable List<Facts> cases;

    private Assumptions(List<Term> conditions) {
        this.conditions = conditions;
    }

    /** It does not look for contradictions; {@link #contradiction} does. */
    public static Assumptions of(List<Term> conditions) {
        return NONE.and(conditions);
    }

    /** Those in force on this thread. */
    public static Assumptions current() {
        Assumptions current = CURRENT.get();
        return current == null ? NONE : current;
    }

    /** Puts further conditions in force until the scope is closed. */
    public static Scope assume(Term... conditions) {
        return current().and(conditions).enter();
    }

    /** Puts exactly these in force until the scope is closed. */
    public Scope enter() {
        Scope scope = new Scope(CURRENT.get());
        CURRENT.set(this);
        return scope;
    }

    /** The time during which some assumptions are in force. */
    public static final class Scope implements AutoCloseable {
        private final @Nullable Assumptions outer;

        private Scope(@Nullable Assumptions outer) {
            this.outer = outer;
        }

        @Override
        public void close() {
            if (outer == null) {
                CURRENT.remove();
            } else {
                CURRENT.set(outer);
            }
        }
    }

    public Assumptions and(Term... more) {
        return and(List.of(more));
    }

    public Assumptions and(List<Term> more) {
        if (more.isEmpty()) {
            return this;
        }
        List<Term> all = new ArrayList<>(conditions);
        all.addAll(more);
        List<Term> joined = Conditions.conjuncts(Conditions.normal(Terms.list(all)));
        return joined.equals(conditions) ? this : new Assumptions(joined);
    }

    /** The conditions, none of them an And. */
    public List<Term> conditions() {
        return conditions;
    }

    public boolean isEmpty() {
        return conditions.isEmpty();
    }

    public boolean mentions(Term symbol) {
        for (Term condition : conditions) {
            if (!condition.freeOf(symbol)) {
                return true;
            }
        }
        return false;
    }

    /** What these say of the other symbols. From {@code 0 < x < a} that is {@code 0 < a}. */
    public Assumptions without(Term symbol) {
        if (!mentions(symbol)) {
            return this;
        }
        List<Term> kept = new ArrayList<>();
        List<Term> sides = new ArrayList<>(List.of(Rat.ZERO));
        for (Term condition : conditions) {
            if (condition.freeOf(symbol)) {
                kept.add(condition);
            } else if (Relation.find(condition) != null) {
                sides.addAll(List.of(condition.args()));
            }
        }
        sides.removeIf(side -> !side.freeOf(symbol) || !side.freeOf(Sym.INFINITY));
        for (Term low : sides) {
            for (Term high : sides) {
                Term order = Relation.LESS.of(low, high);
                order = proves(order) ? order : Relation.LESS_EQUAL.of(low, high);
                if (!Trees.symbols(Terms.subtract(high, low)).isEmpty() && proves(order) && comparesReals(order)) {
                    kept.add(order);
                }
            }
        }
        return of(kept);
    }

    /** Whether assuming the order would make no symbol real that is not yet. */
    private boolean comparesReals(Term order) {
        return Trees.symbols(order).stream().allMatch(this::isReal);
    }

    public Truth decide(Term condition) {
        Term normal = Conditions.normal(condition);
        Truth verdict = null;
        for (Facts facts : cases()) {
            Truth next = decide(normal, facts);
            if (next == Truth.UNKNOWN || (verdict != null && next != verdict)) {
                return byRefutation(normal);
            }
            verdict = next;
        }
        return verdict == null ? Truth.UNKNOWN : verdict;
    }

    private Truth decide(Term condition, Facts facts) {
        boolean and = Conditions.isAnd(condition);
        if (!and && !Conditions.isOr(condition)) {
            return conditions.contains(condition) ? Truth.YES : facts.decide(condition);
        }
        Truth verdict = and ? Truth.YES : Truth.NO;
        for (Term operand : condition.args()) {
            verdict = and ? verdict.and(decide(operand, facts)) : verdict.or(decide(operand, facts));
        }
        return verdict;
    }

    /** Finds that parts which are open one by one exclude or complement one another. */
    private Truth byRefutation(Term condition) {
        if ((!Conditions.isAnd(condition) && !Conditions.isOr(condition)) || !comparesReals(condition)) {
            return Truth.UNKNOWN;
        }
        if (!allSidesReal(condition)) {
            return Truth.UNKNOWN;
        }
        return and(condition).isContradictory()
                ? Truth.NO
                : and(Conditions.not(condition)).isContradictory() ? Truth.YES : Truth.UNKNOWN;
    }

    private boolean allSidesReal(Term condition) {
        if (Relation.find(condition) != null) {
            return isReal(condition.arg(0)) && isReal(condition.arg(1));
        }
        return Conditions.isElement(condition)
                || List.of(condition.args()).stream().allMatch(this::allSidesReal);
    }

    public boolean proves(Term condition) {
        return decide(condition) == Truth.YES;
    }

    public boolean isPositive(Term u) {
        return proves(Relation.GREATER.of(u, Rat.ZERO));
    }

    public boolean isNegative(Term u) {
        return proves(Relation.LESS.of(u, Rat.ZERO));
    }

    public boolean isNonnegative(Term u) {
        return proves(Relation.GREATER_EQUAL.of(u, Rat.ZERO));
    }

    public boolean isNonpositive(Term u) {
        return proves(Relation.LESS_EQUAL.of(u, Rat.ZERO));
    }

    public boolean isZero(Term u) {
        return proves(Relation.EQUAL.of(u, Rat.ZERO));
    }

    public boolean isNonzero(Term u) {
        return proves(Relation.UNEQUAL.of(u, Rat.ZERO));
    }

    /** 1 if u is provably positive, -1 if provably negative, and otherwise 0. */
    public int strictSign(Term u) {
        Truth positive = decide(Relation.GREATER.of(u, Rat.ZERO));
        return positive == Truth.YES ? 1 : positive == Truth.NO && isNegative(u) ? -1 : 0;
    }

    public boolean isReal(Term u) {
        return proves(Conditions.element(u, Conditions.REALS));
    }

    public boolean isInteger(Term u) {
        return proves(Conditions.element(u, Conditions.INTEGERS));
    }

    public boolean isEven(Term u) {
        return isInteger(Terms.times(Rat.HALF, u));
    }

    public boolean isOdd(Term u) {
        return isEven(Terms.plus(u, Rat.ONE));
    }

    /** A term that has the same value wherever these hold, with what they settle worked out. It may be a condition. */
    public Term refine(Term term) {
        return new Refiner(this).refine(term);
    }

    /** The values that equations give to symbols. */
    public Map<Term, Term> values() {
        List<Facts> all = cases();
        return all.size() == 1 ? Map.copyOf(all.get(0).values) : Map.of();
    }

    /** Whether they provably cannot all hold. Such assumptions decide nothing. */
    public boolean isContradictory() {
        return cases().isEmpty();
    }

    /** Conditions that cannot hold together, none of which could be left out; empty if none are found. */
    public List<Term> contradiction() {
        if (!isContradictory()) {
            return List.of();
        }
        List<Term> needed = new ArrayList<>(conditions);
        for (Term condition : conditions) {
            List<Term> others = new ArrayList<>(needed);
            others.remove(condition);
            needed = of(others).isContradictory() ? others : needed;
        }
        return needed;
    }

    /** One line for people on a contradiction; empty if none is found. */
    public String whyContradictory() {
        List<String> names = new ArrayList<>();
        contradiction().forEach(condition -> names.add(condition.toString()));
        if (names.size() < 2) {
            return names.isEmpty() ? "" : "the assumption " + names.get(0) + " never holds";
        }
        String last = names.remove(names.size() - 1);
        return "the assumptions " + String.join(", ", names) + " and " + last + " contradict each other";
    }

    /** Whether they can make a difference vanish that does not vanish for generic values. */
    boolean hasEquations() {
        for (Facts facts : isEmpty() ? List.<Facts>of() : cases()) {
            if (!facts.zeros.isEmpty()) {
                return true;
            }
        }
        return false;
    }

    List<Facts> cases() {
        List<Facts> known = cases;
        if (known == null) {
            known = new ArrayList<>();
            for (List<Term> conjunction : split(Conditions.and(conditions))) {
                Facts facts = SharedFacts.of(conjunction).orElse(null);
                if (facts != null) {
                    known.add(facts);
                }
            }
            cases = known;
        }
        return known;
    }

    /** The disjunctive normal form, or that of a weaker condition if it would be too long. */
    private static List<List<Term>> split(Term condition) {
        if (Conditions.isOr(condition)) {
            List<List<Term>> all = new ArrayList<>();
            for (Term operand : condition.args()) {
                all.addAll(split(operand));
            }
            return all.size() <= MAX_CASES ? all : List.of(List.of());
        }
        if (!Conditions.isAnd(condition)) {
            return List.of(Conditions.conjuncts(condition));
        }
        List<List<Term>> all = List.of(List.of());
        for (Term operand : condition.args()) {
            List<List<Term>> longer = new ArrayList<>();
            for (List<Term> choice : split(operand)) {
                for (List<Term> start : all) {
                    List<Term> both = new ArrayList<>(start);
                    both.addAll(choice);
                    longer.add(both);
                }
            }
            all = longer.size() <= MAX_CASES ? longer : all;
        }
        return all;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Assumptions that && conditions.equals(that.conditions);
    }

    @Override
    public int hashCode() {
        return conditions.hashCode();
    }

    @Override
    public String toString() {
        return conditions.toString();
    }
}
