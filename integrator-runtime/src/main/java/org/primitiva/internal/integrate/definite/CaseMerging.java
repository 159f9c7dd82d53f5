package org.primitiva.internal.integrate.definite;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.integrate.definite.Cases.Case;
import org.primitiva.internal.integrate.definite.Verdict.Finding;
import org.primitiva.internal.integrate.piecewise.Values;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;

/** Joins the cases of an integral into one formula with one condition, or into a few pieces. */
final class CaseMerging {
    private static final int MAX_PIECES = 4;
    private static final int MAX_ALTERNATIVES = 3;
    private static final int ODD_RANK = 100;

    private final Cases explorer;
    private final Term integral;
    private final List<Case> cases;

    private CaseMerging(Cases explorer, Term integral) {
        this.explorer = explorer;
        this.integral = integral;
        this.cases = explorer.of(integral);
    }

    /** What the method makes of the integral, for all the real parameters that the assumptions in force allow. */
    static Verdict of(Term integral, Cases.Method method) {
        return new CaseMerging(new Cases(method), integral).verdict();
    }

    private Verdict verdict() {
        if (cases.size() == 1
                && cases.get(0).positives().isEmpty()
                && cases.get(0).verdict().finding() != Finding.DIVERGENT) {
            return cases.get(0).verdict();
        }
        Case first = null;
        for (Case next : cases) {
            if (next.verdict().finding() == Finding.EXACT && (first == null || rank(next) < rank(first))) {
                first = next;
            }
        }
        if (first != null) {
            return valueFrom(first);
        }
        for (Case next : cases) {
            if (next.verdict().finding() != Finding.DIVERGENT) {
                return Verdict.without(Finding.OPEN, next.verdict().remark());
            }
        }
        return cases.isEmpty() ? Verdict.without(Finding.OPEN, "the assumptions leave no general case") : divergence();
    }

    private Verdict divergence() {
        Verdict first = cases.get(0).verdict();
        List<Term> conditions = exceptions(cases, Sym.TRUE, null);
        boolean samePlace =
                cases.stream().allMatch(next -> next.verdict().value().equals(first.value()));
        return first.with(samePlace ? first.value() : Sym.FALSE, Conditions.and(conditions));
    }

    /** The case that people mean has a rising range, a real value and few negative parameters. */
    private int rank(Case one) {
        Term range = integral.arg(1);
        boolean falls = range.freeOf(Sym.INFINITY)
                && SamplePoints.margin(Regions.positive(subtract(range.arg(1), range.arg(2))), one.point()) > 0;
        Complex value = valueAt(one.verdict().value(), one);
        return (Math.abs(value.im()) <= 1e-9 * value.abs() ? 0 : 4 * ODD_RANK)
                + (falls ? ODD_RANK : 0)
                + one.mirror().size();
    }

    private static Complex valueAt(Term formula, Case one) {
        Map<Term, Complex> point = new HashMap<>();
        one.point().forEach((parameter, value) -> point.put(parameter, Numeric.rough(value, Map.of())));
        try {
            return Numeric.value(formula, point);
        } catch (Undefined noValue) {
            return Complex.of(Double.NaN);
        }
    }

    /** Further formulas become pieces, if the plainest signs of the parameters need more than one. */
    private Verdict valueFrom(Case first) {
        Map<Case, Term> formulas = new LinkedHashMap<>(Map.of(first, widest(first)));
        List<Case> covered = covered(formulas.getOrDefault(first, Rat.ZERO));
        for (Case next : cases) {
            if (formulas.size() < MAX_PIECES
                    && !covered.contains(next)
                    && next.verdict().finding() == Finding.EXACT
                    && (rank(next) == rank(first) && next.mirror().equals(first.mirror())
                            || (formulas.size() > 1
                                    && rank(next) < ODD_RANK
                                    && Results.parameters(integral).size() == 1))) {
                Term other = widest(next);
                formulas.put(next, other);
                covered(other).stream().filter(one -> !covered.contains(one)).forEach(covered::add);
            }
        }
        Term whole = Regions.simplified(region(first, covered));
        List<Term> pieces = new ArrayList<>();
        Term reached = Sym.FALSE;
        for (Map.Entry<Case, Term> entry : formulas.entrySet()) {
            Term own = formulas.size() == 1 ? whole : region(entry.getKey(), covered(entry.getValue()));
            reached = Conditions.or(reached, own);
            pieces.add(list(entry.getValue(), withBorders(Regions.assuming(whole, () -> Regions.simplified(own)))));
        }
        Term region = whole;
        for (Case next : covered) {
            // A piece's condition may leave out some of its cases, which must then not fall to another piece.
            if (SamplePoints.margin(whole, next.point()) > 0 && !(SamplePoints.margin(reached, next.point()) > 0)) {
                region = reached;
            }
        }
        Term formula = pieces.size() == 1 ? pieces.get(0).arg(0) : Results.piecewise(pieces);
        List<Term> conditions = exceptions(covered, region, formula);
        conditions.add(0, region);
        return first.verdict().with(formula, Regions.simplified(Conditions.and(conditions)));
    }

    /** A piece takes its borders, on which it is then tested. */
    private static Term withBorders(Term condition) {
        Relation relation = Relation.find(condition);
        if (relation == Relation.GREATER || relation == Relation.LESS) {
            return relation.mirrored().negated().of(condition.arg(0), condition.arg(1));
        }
        return Conditions.isAnd(condition) || Conditions.isOr(condition)
                ? Trees.mapArgs(condition, CaseMerging::withBorders)
                : condition;
    }

    /** What the regions share, and one of the rests. */
    private static Term union(List<Term> regions) {
        List<Term> shared = new ArrayList<>(Conditions.conjuncts(Conditions.and(regions)));
        shared.removeIf(part -> !regions.stream()
                .allMatch(region -> Assumptions.current().and(region).proves(part)));
        List<Term> rests = new ArrayList<>();
        for (Term region : regions) {
            rests.add(Regions.assuming(Conditions.and(shared), () -> Regions.simplified(region)));
        }
        shared.add(Conditions.or(rests));
        return Conditions.and(shared);
    }

    /** The case's formula, with Abs and Sign of a parameter wherever that serves more cases. */
    private Term widest(Case start) {
        Term best = start.verdict().value();
        int most = covered(best).size();
        long exact = cases.stream()
                .filter(next -> next.verdict().finding() == Finding.EXACT)
                .count();
        List<List<Term>> groups = new ArrayList<>();
        List<Term> signs = start.positives().stream()
                .filter(u -> Parts.withoutCoefficient(u) instanceof Sym)
                .collect(Portable.toList());
        for (int i = 0; i < signs.size(); i++) {
            groups.add(i, List.of(signs.get(i)));
            for (Term earlier : signs.subList(0, i)) {
                groups.add(List.of(earlier, signs.get(i)));
            }
        }
        for (int i = 0; i < groups.size() && most < exact; i++) {
            Term even = best;
            for (Term u : groups.get(i)) {
                Term parameter = Parts.withoutCoefficient(u);
                even = Trees.replace(even, parameter, times(Parts.coefficient(u), call(Kind.ABS, parameter)));
            }
            even = Assumptions.current().refine(even);
            for (Term candidate :
                    List.of(even, times(call(Kind.SIGN, groups.get(i).get(0)), even))) {
                List<Case> served = covered(candidate);
                if (served.size() > most && served.contains(start)) {
                    best = candidate;
                    most = served.size();
                }
            }
        }
        return best;
    }

    private List<Case> covered(Term formula) {
        List<Case> covered = new ArrayList<>();
        for (Case next : cases) {
            if (next.verdict().finding() == Finding.EXACT && agree(formula, next)) {
                covered.add(next);
            }
        }
        return covered;
    }

    /** Whether two formulas are identical, once the signs that are known have been worked out. */
    private static boolean agree(Term formula, Case one) {
        Term own = one.verdict().value();
        if (formula.equals(own)) {
            return true;
        }
        try {
            Assumptions known = Assumptions.current().and(one.condition());
            Term chosen = Results.chosenPiece(formula, known);
            Complex value = valueAt(own, one);
            if (!(value.subtract(valueAt(chosen, one)).abs() <= 1e-7 * value.abs() + 1e-13)) {
                return false;
            }
            Term difference = subtract(chosen, own);
            if (Probe.isZero(difference)) {
                return true;
            }
            Term plain = Values.forPositiveSymbols(Trees.replace(known.refine(difference), one.mirror()));
            return Probe.isZero(plain) || Probe.isZero(ShortValues.apart(difference, known));
        } catch (Undefined noValue) {
            return false;
        }
    }

    /** A short condition that holds in the first case, and in no case but the covered ones. */
    private Term region(Case first, List<Case> covered) {
        List<Case> others = new ArrayList<>(cases);
        others.removeAll(covered);
        List<Term> alternatives = new ArrayList<>();
        List<Case> left = new ArrayList<>(covered);
        for (Case start = first;
                start != null && alternatives.size() < MAX_ALTERNATIVES;
                start = left.isEmpty() ? null : left.get(0)) {
            Term wide = Cases.condition(widened(start, covered, others));
            alternatives.add(wide);
            left.remove(start);
            left.removeIf(next -> SamplePoints.margin(wide, next.point()) > 0);
        }
        // Alternatives that only name other signs of the parameters would make the usual case hard to read.
        return alternatives.size() == 2 && left.isEmpty() ? union(alternatives) : alternatives.get(0);
    }

    /** Of the signs that hold in a case, those that it shares with most covered ones, and as few as keep the others out. */
    private static List<Term> widened(Case start, List<Case> covered, List<Case> others) {
        Set<Term> candidates = new LinkedHashSet<>(start.positives());
        Assumptions inside = Assumptions.current().and(start.condition());
        for (Case next : covered) {
            for (Term u : next.positives()) {
                if (!candidates.contains(u) && holdsAt(u, start) && inside.isPositive(u)) {
                    candidates.add(u);
                }
            }
        }
        List<Term> kept = new ArrayList<>(candidates);
        for (Case next : covered) {
            List<Term> shared = kept.stream().filter(u -> holdsAt(u, next)).collect(Portable.toList());
            kept = shared.size() < kept.size() && keepsOut(shared, others) ? shared : kept;
        }
        List<Term> order = new ArrayList<>(kept);
        Collections.reverse(order);
        order.sort(Comparator.comparing(u -> !u.contains(Kind.TRIGONOMETRIC)));
        for (Term u : order) {
            List<Term> fewer = new ArrayList<>(kept);
            fewer.remove(u);
            kept = keepsOut(fewer, others) ? fewer : kept;
        }
        return kept;
    }

    private static boolean holdsAt(Term positive, Case one) {
        return SamplePoints.margin(Regions.positive(positive), one.point()) > 0;
    }

    private static boolean keepsOut(List<Term> positives, List<Case> others) {
        Term condition = Cases.condition(positives);
        List<Term> opposites = positives.stream().map(Cases::opposite).collect(Portable.toList());
        List<Case> doubtful = others.stream()
                .filter(other -> Collections.disjoint(other.positives(), opposites))
                .collect(Portable.toList());
        return doubtful.stream()
                        .noneMatch(
                                other -> !other.point().isEmpty() && SamplePoints.margin(condition, other.point()) > 0)
                && doubtful.stream()
                        .allMatch(other -> Assumptions.current()
                                .and(condition, other.condition())
                                .isContradictory());
    }

    /** Excludes each border inside the region on which the formula is not shown to hold; null stands for divergence. */
    private List<Term> exceptions(List<Case> covered, Term region, @Nullable Term formula) {
        List<Term> conditions = new ArrayList<>();
        Set<Term> seen = new HashSet<>();
        Assumptions inside = Assumptions.current().and(region);
        for (Case next : covered) {
            for (Term u : next.positives()) {
                if (seen.add(u)
                        && seen.add(Cases.opposite(u))
                        && !inside.isNonzero(u)
                        && !(formula != null && !formula.contains(Kind.PIECES.bit()) && isContinuousAcross(u))
                        && !holdsOnBorder(u, inside, formula)) {
                    conditions.add(Relation.UNEQUAL.of(u, Rat.ZERO));
                }
            }
        }
        return conditions;
    }

    /** A power is at most the sum of a higher and a lower one, so the integral is continuous in such exponents. */
    private boolean isContinuousAcross(Term u) {
        Term bare = withoutExponents(integral);
        return DefiniteIntegral.isProper(integral) || Trees.symbols(u).stream().allMatch(bare::freeOf);
    }

    private Term withoutExponents(Term term) {
        Term x = integral.arg(1).arg(0);
        if (term.isPower() && term.exponent().freeOf(x)) {
            return withoutExponents(term.base());
        }
        if (term.isTimes() || term.isPlus() || term.kind() == Kind.INT) {
            return list(Arrays.stream(term.args()).map(this::withoutExponents).toArray(Term[]::new));
        }
        return term;
    }

    private boolean holdsOnBorder(Term u, Assumptions inside, @Nullable Term formula) {
        Map<Term, Term> values =
                Assumptions.of(List.of(Relation.EQUAL.of(u, Rat.ZERO))).values();
        if (values.isEmpty()) {
            return false;
        }
        Term there;
        try {
            there = Trees.replace(integral, values);
        } catch (Undefined noIntegrand) {
            return true;
        }
        try {
            Term value = formula == null ? null : Trees.replace(formula, values);
            Term region = Trees.replace(Conditions.and(inside.conditions()), values);
            Assumptions.Scope scope = Assumptions.of(List.of(region)).enter();
            try (scope) {
                return Assumptions.current().isContradictory() || confirms(there, value);
            }
        } catch (Undefined noValue) {
            return false;
        }
    }

    private boolean confirms(Term border, @Nullable Term value) {
        if (border.arg(0) == Rat.ZERO
                || border.arg(1).arg(1).equals(border.arg(1).arg(2))) {
            return value != null && Probe.isZero(Assumptions.current().refine(value));
        }
        if (explorer.isSpent()) {
            return false;
        }
        CaseMerging inner = new CaseMerging(explorer, border);
        if (value == null) {
            return inner.cases.stream().allMatch(next -> next.verdict().finding() == Finding.DIVERGENT)
                    && inner.exceptions(inner.cases, Sym.TRUE, null).isEmpty();
        }
        Term real = Regions.real(Results.parameters(border));
        return inner.covered(value).size() == inner.cases.size()
                && Regions.assuming(real, () -> inner.exceptions(inner.cases, Sym.TRUE, value)).stream()
                        .allMatch(exception -> hasNoValue(value, exception.arg(0)));
    }

    /** Where the formula itself has no value, that is reported with the answer. */
    private static boolean hasNoValue(Term formula, Term u) {
        try {
            Trees.replace(
                    formula,
                    Assumptions.of(List.of(Relation.EQUAL.of(u, Rat.ZERO))).values());
            return false;
        } catch (Undefined noValue) {
            return true;
        }
    }
}
