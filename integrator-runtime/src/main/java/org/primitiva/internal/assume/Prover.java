package org.primitiva.internal.assume;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Answers one question from one set of facts. What it finds holds wherever the facts do and the term has a value. */
final class Prover {
    private static final int MAX_LEAVES = 120;
    private static final int MAX_EXPANDED_TERMS = 200;
    private static final int MAX_ATOMS = 40;
    private static final int MAX_REWRITINGS = 24;
    private static final long INCREASING =
            Functions.bits(Kind.LOG, Kind.SINH, Kind.TANH, Kind.ARC_TAN, Kind.ARC_SINH, Kind.ARC_SIN, Kind.ERF);

    private final Facts facts;
    private final FunctionRanges functions = new FunctionRanges(this);
    private final Integrality integrality;
    private final Map<Term, Optional<Interval>> ranges = new HashMap<>();
    private int rewritings;

    Prover(Facts facts) {
        this.facts = facts;
        this.integrality = new Integrality(facts, this);
    }

    /** Decides a relation or a membership. */
    Truth decide(Term condition) {
        Relation relation = Relation.find(condition);
        if (relation != null) {
            return compare(relation, Terms.subtract(condition.arg(0), condition.arg(1)));
        }
        if (!Conditions.isElement(condition)) {
            return Truth.UNKNOWN;
        }
        Term member = condition.arg(0);
        if (condition.arg(1).equals(Conditions.COMPLEXES)) {
            return Truth.YES;
        }
        if (range(member) == null && isNonReal(member)) {
            return Truth.NO;
        }
        return condition.arg(1).equals(Conditions.INTEGERS)
                ? isInteger(member)
                : range(member) != null ? Truth.YES : Truth.UNKNOWN;
    }

    private Truth compare(Relation relation, Term difference) {
        Interval range = range(difference);
        if (range == null && relation.isOrder()) {
            return Truth.UNKNOWN;
        }
        boolean[] possible = {
            range == null || range.mayBeNegative(), !isNonzero(difference), range == null || range.mayBePositive()
        };
        boolean holds = false;
        boolean fails = false;
        for (int sign = -1; sign <= 1; sign++) {
            holds |= possible[sign + 1] && relation.holdsFor(sign);
            fails |= possible[sign + 1] && !relation.holdsFor(sign);
        }
        // If no sign is possible the facts contradict one another, which NO brings out.
        return !holds ? Truth.NO : fails ? Truth.UNKNOWN : Truth.YES;
    }

    Truth isInteger(Term term) {
        return integrality.isInteger(term);
    }

    /** An interval that holds every value of the term; null unless it is surely real. */
    @Nullable
    Interval range(Term term) {
        if (term instanceof Rat number) {
            return Interval.point(number);
        }
        Optional<Interval> known = ranges.get(term);
        if (known != null) {
            return known.orElse(null);
        }
        Deadline.check();
        // A term that is met again inside its own proof has the range that was found so far.
        ranges.put(term, Optional.empty());
        Interval range = term instanceof Cx || !term.freeOf(Sym.INFINITY) ? null : linearRange(term);
        ranges.put(term, Optional.ofNullable(range));
        if ((range == null || !range.hasSign())
                && term.symbolMask() != 0
                && !Trees.symbols(term).isEmpty()) {
            range = rewritten(term, range);
        } else if (range == null ? !term.contains(Kind.FLOOR.bit()) : !range.hasSign()) {
            // Floor is evaluated for real arguments only, and those have given it a range.
            range = meet(range, ofConstant(term));
        }
        if (range != null) {
            Lattice lattice = integrality.lattice(term);
            range = lattice == null ? range : lattice.within(range);
            boolean touches = !range.hasSign() && !(range.mayBeNegative() && range.mayBePositive());
            range = touches && hasNonzeroForm(term) ? range.withoutZero() : range;
        }
        ranges.put(term, Optional.ofNullable(range));
        return range;
    }

    private static @Nullable Interval ofConstant(Term term) {
        return switch (Probe.realSign(term)) {
            case 1 -> Interval.POSITIVE;
            case -1 -> Interval.POSITIVE.negate();
            case 0 -> Interval.point(Rat.ZERO);
            default -> null;
        };
    }

    private static @Nullable Interval meet(@Nullable Interval first, @Nullable Interval second) {
        return first == null ? second : second == null ? first : first.meet(second);
    }

    private @Nullable Interval linearRange(Term term) {
        LinearForm form = LinearForm.of(term);
        if (form.isMultipleOfAny(facts.zeros)) {
            return Interval.point(Rat.ZERO);
        }
        if (facts.isLinear() && facts.isOverRealSymbols(form)) {
            return facts.inequalities.range(form);
        }
        Inequalities system = facts.inequalities.copy();
        List<Term> atoms = new ArrayList<>(form.slopes().keySet());
        Interval sum = Interval.point(form.constant());
        for (Term atom : atoms) {
            Interval range = atom.equals(term) ? ofAtom(atom) : range(atom);
            if (range == null) {
                return facts.reals.contains(term) ? Interval.ALL : null;
            }
            sum = sum.plus(range.times(Interval.point(form.slope(atom))));
            if (atoms.size() <= MAX_ATOMS) {
                system.add(LinearForm.of(atom), range);
                relate(atom, atoms, system);
            }
        }
        return atoms.size() <= MAX_ATOMS ? sum.meet(system.range(form)) : sum;
    }

    /** What the atom's own form shows. */
    @Nullable
    Interval ofAtom(Term atom) {
        return meet(functions.of(atom), facts.reals.contains(atom) ? Interval.ALL : null);
    }

    /** Adds what ties a real atom to its argument, and to the same increasing function of another argument. */
    void relate(Term atom, List<Term> others, Inequalities system) {
        if (atom.kind() == Kind.ABS && atom.size() == 1 && hasRealAtoms(atom.arg(0))) {
            system.add(LinearForm.of(Terms.plus(atom, atom.arg(0))), Interval.NONNEGATIVE);
            system.add(LinearForm.of(Terms.subtract(atom, atom.arg(0))), Interval.NONNEGATIVE);
        }
        for (Term other : others.subList(0, Math.max(0, others.indexOf(atom)))) {
            Term gap = gap(atom, other);
            Interval range = gap == null ? null : range(gap);
            if (range != null && !(range.mayBeNegative() && range.mayBePositive())) {
                Interval sign = range.contains(Rat.ZERO) ? Interval.NONNEGATIVE : Interval.POSITIVE;
                system.add(LinearForm.of(Terms.subtract(atom, other)), range.mayBeNegative() ? sign.negate() : sign);
            }
        }
    }

    /** A term with the sign of the first less the second, if they are values of one monotonic function. */
    private @Nullable Term gap(Term first, Term second) {
        if (first.kind() != second.kind() || first.size() == 0 || first.size() != second.size()) {
            return null;
        }
        if (first.kind().in(INCREASING) && first.size() == 1) {
            boolean real = functions.of(first) != null && functions.of(second) != null;
            return real ? Terms.subtract(first.arg(0), second.arg(0)) : null;
        }
        if (!first.isPower()
                || !isPositive(first.base())
                || !isPositive(second.base())
                || range(first.exponent()) == null
                || range(second.exponent()) == null) {
            return null;
        }
        if (first.base().equals(second.base())) {
            Term growth = Terms.subtract(first.base(), Rat.ONE);
            return Terms.times(growth, Terms.subtract(first.exponent(), second.exponent()));
        }
        return first.exponent().equals(second.exponent())
                ? Terms.times(first.exponent(), Terms.subtract(first.base(), second.base()))
                : null;
    }

    boolean hasRealAtoms(Term term) {
        return LinearForm.of(term).slopes().keySet().stream().allMatch(atom -> range(atom) != null);
    }

    private boolean isPositive(Term term) {
        Interval range = range(term);
        return range != null && range.isWithin(Interval.POSITIVE);
    }

    static boolean isSmall(Term term) {
        if (term.leafCount() > MAX_LEAVES) {
            return false;
        }
        return expandedTerms(term) <= MAX_EXPANDED_TERMS;
    }

    /** A bound that also grows with the degree, on which the time to factor depends. */
    private static double expandedTerms(Term term) {
        double count = term.isPlus() ? 0 : 1;
        for (Term arg : term.args()) {
            double inner = expandedTerms(arg);
            count = term.isPlus() ? count + inner : term.isTimes() ? count * inner : Math.max(count, inner);
        }
        double degree = term.exponent() instanceof Rat n ? Math.max(1, Math.abs(n.doubleValue())) : 1;
        return degree > MAX_ATOMS ? Double.POSITIVE_INFINITY : Math.pow(count, degree);
    }

    /** Narrows the range by other forms of the term: expanded, with a completed square, factored, or squared. */
    private @Nullable Interval rewritten(Term term, @Nullable Interval found) {
        boolean linear = LinearForm.of(term).hasOnlySymbols();
        if (linear || !(term.isPlus() || term.isTimes() || Trees.isIntegerPower(term)) || !isSmall(term)) {
            return found;
        }
        Interval range = found;
        int methods = found == null || !term.isPlus() ? 1 : 4;
        for (int method = 0; method < methods && (range == null || !range.hasSign()); method++) {
            if (rewritings++ >= MAX_REWRITINGS * methods) {
                break;
            }
            try {
                range = meet(
                        range,
                        switch (method) {
                            case 0 -> range(Expansion.all(term));
                            case 1 -> completedSquare(term);
                            case 2 -> range(Quotients.factor(term));
                            default -> bySquares(term);
                        });
            } catch (Undefined tooLarge) {
                break;
            }
        }
        return range;
    }

    private @Nullable Interval completedSquare(Term sum) {
        Interval range = null;
        for (Term symbol : Trees.symbols(sum)) {
            if (range(symbol) == null || !UniPoly.isPolynomial(sum, symbol)) {
                continue;
            }
            Map<Term, Term> by = new HashMap<>(Expansion.coefficients(sum, symbol));
            Term c = by.remove(Rat.ONE);
            Term b = by.remove(symbol);
            Term a = by.remove(Terms.power(symbol, Rat.TWO));
            Interval leading = a == null || b == null || !by.isEmpty() || range(b) == null ? null : range(a);
            if (a != null && b != null && leading != null && !leading.contains(Rat.ZERO)) {
                Term shift = Terms.divide(Terms.times(b, b), Terms.times(Rat.of(4), a));
                Interval rest = range(Expansion.all(Terms.subtract(c == null ? Rat.ZERO : c, shift)));
                range = meet(range, rest == null ? null : rest.plus(leading.times(Interval.NONNEGATIVE)));
            }
        }
        return range;
    }

    /** For p and q that are not negative, p - q has the sign of p^2 - q^2, in which a square root is gone. */
    private @Nullable Interval bySquares(Term sum) {
        for (Term summand : sum.args()) {
            boolean rooted = false;
            for (Term factor : Parts.factors(summand)) {
                rooted |= factor.exponent() instanceof Rat n && n.denominator() == Rat.TWO;
            }
            Term rest = Terms.subtract(sum, summand);
            Interval first = rooted ? range(summand) : null;
            Interval second = rooted ? range(rest) : null;
            if (first == null || second == null) {
                continue;
            }
            Interval squares =
                    range(Expansion.all(Terms.subtract(Terms.power(summand, Rat.TWO), Terms.power(rest, Rat.TWO))));
            // The larger in size decides the sign.
            Interval larger =
                    squares == null || squares.contains(Rat.ZERO) ? null : squares.mayBePositive() ? first : second;
            if (larger != null && !(larger.mayBeNegative() && larger.mayBePositive())) {
                return larger.mayBePositive() ? Interval.POSITIVE : Interval.POSITIVE.negate();
            }
        }
        return null;
    }

    boolean isNonzero(Term term) {
        Interval range = range(term);
        return (range != null && !range.contains(Rat.ZERO)) || hasNonzeroForm(term) || isNonReal(term);
    }

    private boolean hasNonzeroForm(Term term) {
        LinearForm form = LinearForm.of(term);
        Lattice lattice = integrality.lattice(term);
        if (form.isMultipleOfAny(facts.nonzeros) || (lattice != null && !lattice.hasZero())) {
            return true;
        }
        return switch (term.kind()) {
            case NUMBER -> term != Rat.ZERO;
            case TIMES -> List.of(term.args()).stream().allMatch(this::isNonzero);
            case POWER -> (term.exponent() instanceof Rat n && n.signum() < 0) || isNonzero(term.base());
            case ABS, SIGN -> isNonzero(term.arg(0));
            case LOG -> term.size() == 1 && isNonzero(Terms.subtract(term.arg(0), Rat.ONE));
            case GAMMA -> term.size() == 1;
            case SIN -> isInteger(Expansion.all(Terms.divide(term.arg(0), Sym.PI))) == Truth.NO;
            default -> !facts.nonIntegers.isEmpty() && isInteger(term) == Truth.NO;
        };
    }

    /** Whether it is a real term plus I times a real one that is not zero. */
    private boolean isNonReal(Term term) {
        List<Term> imaginary = new ArrayList<>();
        for (Term summand : Parts.terms(term)) {
            Term rest = summand instanceof Cx ? Rat.ONE : Parts.withoutCoefficient(summand);
            if (range(rest) == null) {
                return false;
            }
            imaginary.add(Terms.times(Parts.coefficient(summand).im(), rest));
        }
        Term part = Terms.plus(imaginary);
        return part != Rat.ZERO && isNonzero(part);
    }
}
