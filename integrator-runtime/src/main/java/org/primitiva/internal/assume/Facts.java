package org.primitiva.internal.assume;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** What follows from conditions that all hold, none of them an And or an Or. It does not change once it is made. */
final class Facts {
    /** Each round lets the bounds of a product or a function narrow those of its parts, and the other way round. */
    private static final int ROUNDS = 3;

    final Set<Term> reals = new HashSet<>();
    final List<LinearForm> integers = new ArrayList<>();
    final List<Term> nonIntegers = new ArrayList<>();
    final List<LinearForm> zeros = new ArrayList<>();
    final List<LinearForm> nonzeros = new ArrayList<>();
    final Inequalities inequalities = new Inequalities(this::isIntegerAtom);

    /** The symbols that equations give a value. No value holds one of them. */
    final Map<Term, Term> values = new HashMap<>();

    private final List<Term> conditions;

    /** Whether the conditions only make symbols real and order linear forms in them, so that the rows say it all. */
    private final boolean linear;

    Facts(List<Term> conditions) {
        this.conditions = conditions;
        for (Term condition : conditions) {
            note(condition);
        }
        linear = areLinear(conditions);
        List<Term> all = new ArrayList<>(conditions);
        for (Term condition : values.isEmpty() ? List.<Term>of() : conditions) {
            all.add(withValues(condition));
        }
        int before = -1;
        for (int round = 0; round < (linear ? 1 : ROUNDS) && before < knowledge(); round++) {
            before = knowledge();
            for (Term condition : all) {
                bound(condition);
            }
            List<Term> atoms = linear ? List.of() : inequalities.atoms();
            for (Term atom : atoms) {
                narrow(atom, atoms);
            }
        }
    }

    /** A count that grows with all that is derived. */
    private int knowledge() {
        return reals.size() + inequalities.changes();
    }

    private boolean areLinear(List<Term> all) {
        for (Term condition : all) {
            Relation relation = Relation.find(condition);
            boolean plain = relation == null
                    ? statesRealSymbol(condition)
                    : relation.isOrder()
                            && condition.freeOf(Sym.INFINITY)
                            && isOverRealSymbols(LinearForm.of(difference(condition)));
            if (!plain) {
                return false;
            }
        }
        return true;
    }

    boolean isLinear() {
        return linear;
    }

    boolean isOverRealSymbols(LinearForm form) {
        return form.hasOnlySymbols() && reals.containsAll(form.slopes().keySet());
    }

    boolean isContradictory() {
        if (inequalities.isContradictory()) {
            return true;
        }
        for (Term condition : linear ? List.<Term>of() : conditions) {
            boolean harmless = values.isEmpty() && statesRealSymbol(condition);
            if (!harmless && (decide(condition) == Truth.NO || ordersNonReal(condition))) {
                return true;
            }
        }
        return false;
    }

    private static boolean statesRealSymbol(Term condition) {
        return Conditions.isElement(condition)
                && condition.arg(1).equals(Conditions.REALS)
                && condition.arg(0) instanceof Sym symbol
                && !symbol.isConstant()
                && symbol != Sym.INFINITY;
    }

    private boolean ordersNonReal(Term condition) {
        Relation relation = Relation.find(condition);
        return relation != null
                && relation.isOrder()
                && decide(Conditions.element(difference(condition), Conditions.REALS)) == Truth.NO;
    }

    Truth decide(Term condition) {
        if (condition == Sym.TRUE || condition == Sym.FALSE) {
            return condition == Sym.TRUE ? Truth.YES : Truth.NO;
        }
        if (Conditions.isNot(condition)) {
            return decide(condition.arg(0)).not();
        }
        Relation relation = Relation.find(condition);
        if (relation != null && !condition.freeOf(Sym.INFINITY)) {
            return withInfinity(relation, condition.arg(0), condition.arg(1));
        }
        try {
            Truth truth = values.isEmpty() ? Truth.UNKNOWN : new Prover(this).decide(withValues(condition));
            return truth == Truth.UNKNOWN ? new Prover(this).decide(condition) : truth;
        } catch (Undefined tooLarge) {
            return Truth.UNKNOWN;
        }
    }

    private Truth withInfinity(Relation relation, Term left, Term right) {
        for (Term side : List.of(left, right)) {
            if (infinity(side) == 0 && new Prover(this).range(side) == null) {
                return Truth.UNKNOWN;
            }
        }
        return relation.holdsFor(infinity(left) - infinity(right)) ? Truth.YES : Truth.NO;
    }

    private static int infinity(Term term) {
        return term == Sym.INFINITY ? 1 : Terms.negate(term) == Sym.INFINITY ? -1 : 0;
    }

    private Term withValues(Term term) {
        try {
            return Trees.replace(term, values);
        } catch (Undefined pole) {
            return term;
        }
    }

    private static Term difference(Term comparison) {
        return Terms.subtract(comparison.arg(0), comparison.arg(1));
    }

    private boolean isIntegerAtom(Term atom) {
        for (LinearForm integer : integers) {
            Lattice lattice = Integrality.shifted(LinearForm.of(atom), integer);
            if (lattice != null && lattice.integrality() == Truth.YES) {
                return true;
            }
        }
        return false;
    }

    /** Notes all that needs no other fact. */
    private void note(Term condition) {
        Relation relation = Relation.find(condition);
        if (relation == Relation.UNEQUAL) {
            noteNonzero(difference(condition));
        } else if (relation == Relation.EQUAL) {
            zeros.add(LinearForm.of(difference(condition)));
            solve(LinearForm.of(withValues(difference(condition))), condition.arg(0));
        } else if (relation != null) {
            noteCompared(condition.arg(0));
            noteCompared(condition.arg(1));
            if (!relation.holdsFor(0) && condition.freeOf(Sym.INFINITY)) {
                noteNonzero(difference(condition));
            }
        } else if (Conditions.isElement(condition) && condition.arg(1).equals(Conditions.INTEGERS)) {
            integers.add(LinearForm.of(condition.arg(0)));
        } else if (Conditions.isNot(condition)
                && Conditions.isElement(condition.arg(0))
                && !condition.arg(0).arg(1).equals(Conditions.COMPLEXES)) {
            nonIntegers.add(condition.arg(0).arg(0));
        }
    }

    private void noteNonzero(Term term) {
        nonzeros.add(LinearForm.of(term));
        if (term.isTimes()) {
            List.of(term.args()).forEach(this::noteNonzero);
        } else if ((term.isPower() && term.exponent() instanceof Rat) || term.kind() == Kind.ABS) {
            noteNonzero(term.arg(0));
        }
    }

    /** As in Wolfram's language, what an order compares is real, down through sums, products and integer powers. */
    private void noteCompared(Term term) {
        if (term.isPlus() || term.isTimes() || Trees.isIntegerPower(term)) {
            if (!hasImaginaryUnit(term)) {
                List.of(term.args()).forEach(this::noteCompared);
            }
        } else if (term != Sym.INFINITY && !Trees.symbols(term).isEmpty()) {
            reals.add(term);
        }
    }

    private static boolean hasImaginaryUnit(Term term) {
        boolean arithmetic = term.isPlus() || term.isTimes() || Trees.isIntegerPower(term);
        return term instanceof Cx
                || (arithmetic && List.of(term.args()).stream().anyMatch(Facts::hasImaginaryUnit));
    }

    /** Gives a value to one symbol of a vanishing form, the preferred one if possible. */
    private void solve(LinearForm zero, Term preferred) {
        List<Term> candidates = new ArrayList<>(List.of(preferred));
        candidates.addAll(zero.slopes().keySet());
        for (Term atom : candidates) {
            if (atom instanceof Sym sym
                    && !sym.isConstant()
                    && !zero.slope(atom).isZero()) {
                Term value = Terms.subtract(
                        atom, zero.times(zero.slope(atom).reciprocal()).toTerm());
                if (value.freeOf(atom) && value.freeOf(Sym.INFINITY)) {
                    values.replaceAll((symbol, known) -> Trees.replace(known, atom, value));
                    values.put(atom, value);
                    return;
                }
            }
        }
    }

    private void bound(Term condition) {
        if (zeros.isEmpty() && statesRealSymbol(condition)) {
            reals.add(condition.arg(0));
            return;
        }
        Relation relation = Relation.find(condition);
        if (Conditions.isElement(condition) && !condition.arg(1).equals(Conditions.COMPLEXES)) {
            confine(condition.arg(0), Interval.ALL);
        }
        if (relation == null || !condition.freeOf(Sym.INFINITY)) {
            return;
        }
        Term difference = difference(condition);
        if (relation == Relation.UNEQUAL) {
            Interval range = new Prover(this).range(difference);
            if (range != null) {
                confine(difference, range);
            }
            return;
        }
        Interval above = relation.holdsFor(0) ? Interval.NONNEGATIVE : Interval.POSITIVE;
        Interval range =
                relation == Relation.EQUAL ? Interval.point(Rat.ZERO) : relation.holdsFor(1) ? above : above.negate();
        confine(difference, range);
        if (!LinearForm.of(difference).hasOnlySymbols() && difference.kindMask() == 0 && Prover.isSmall(difference)) {
            confine(Expansion.all(difference), range);
            confine(Quotients.factor(difference), range);
        }
    }

    /** Notes that a term is real and lies in a range. If all its atoms but one are real, so is that one. */
    private void confine(Term term, Interval range) {
        if (hasImaginaryUnit(term)) {
            return;
        }
        LinearForm form = LinearForm.of(term);
        Prover prover = new Prover(this);
        List<Term> doubtful = new ArrayList<>();
        for (Term atom : form.slopes().keySet()) {
            if (!(atom instanceof Sym && reals.contains(atom)) && prover.range(atom) == null) {
                doubtful.add(atom);
            }
        }
        if (doubtful.size() > 1) {
            reals.add(term);
        } else if (doubtful.isEmpty() || !Trees.symbols(doubtful.get(0)).isEmpty()) {
            reals.addAll(doubtful);
            inequalities.add(form, range);
        }
    }

    private void narrow(Term atom, List<Term> atoms) {
        Prover prover = new Prover(this);
        Interval range = prover.range(atom);
        if (range == null) {
            return;
        }
        inequalities.add(LinearForm.of(atom), range);
        prover.relate(atom, atoms, inequalities);
        if (atom.isTimes()) {
            for (Term factor : Parts.factors(atom)) {
                Interval others = prover.range(Terms.divide(atom, factor));
                if (others != null && !others.contains(Rat.ZERO)) {
                    confine(factor, range.times(others.reciprocal()));
                }
            }
        } else if (atom.kind() == Kind.LOG && atom.size() == 1) {
            confine(atom.arg(0), FunctionRanges.exp(range));
        } else if (atom.isPower() && atom.exponent() instanceof Rat n) {
            narrowBase(atom.base(), n, range, prover);
        } else if (atom.base() == Sym.E && atom.isPower() && prover.range(atom.exponent()) != null) {
            confine(atom.exponent(), FunctionRanges.log(range.meet(Interval.POSITIVE)));
        }
    }

    private void narrowBase(Term base, Rat exponent, Interval power, Prover prover) {
        Interval known = prover.range(base);
        Interval size = power.abs().power(exponent.reciprocal());
        if (exponent.abs().compareTo(Rat.ONE) < 0) {
            // A principal root is real only for a base that is not negative.
            confine(base, size);
        } else if (known != null && exponent.isInteger()) {
            boolean odd = !exponent.multiply(Rat.HALF).isInteger();
            boolean positive = !known.mayBeNegative() || (odd && !power.mayBeNegative());
            boolean negative = !known.mayBePositive() || (odd && !power.mayBePositive());
            confine(base, positive ? size : negative ? size.negate() : size.hull(size.negate()));
        }
    }
}
