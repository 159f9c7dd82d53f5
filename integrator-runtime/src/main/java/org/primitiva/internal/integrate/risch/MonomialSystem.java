package org.primitiva.internal.integrate.risch;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.linear.LinearSystem;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.simplify.BoundedExpansion;
import org.primitiva.internal.simplify.CommonFactors;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Solves for constant multipliers by comparing the coefficients of monomials over a common denominator. */
final class MonomialSystem {
    private static final int MAX_PRODUCTS = 120;
    private static final int MAX_EQUATIONS = 150;

    private MonomialSystem() {}

    /** The combination of the keys whose multipliers combine the values to the target, or null. */
    static @Nullable Term combination(Map<Term, Term> columns, Term target, Term x) {
        List<Term> sums = new ArrayList<>(columns.values());
        sums.add(target);
        Map<Term, Term> numerators = numerators(sums, x);
        if (numerators == null) {
            return null;
        }
        Map<Term, Term[]> equations = new LinkedHashMap<>();
        for (int column = 0; column < sums.size(); column++) {
            Deadline.check();
            for (Term term : Parts.terms(sums.get(column))) {
                for (Term part : Parts.terms(numerators.getOrDefault(Parts.variableFactors(term, x), Rat.ZERO))) {
                    Term[] row = row(equations, Parts.variableFactors(part, x), sums.size());
                    row[column] =
                            plus(row[column], times(Parts.constantFactors(term, x), Parts.constantFactors(part, x)));
                }
            }
        }
        List<Term[]> rows = new ArrayList<>(equations.values());
        Term[] multipliers = rows.size() <= MAX_EQUATIONS && prune(rows) ? solve(rows, columns.size()) : null;
        if (multipliers == null) {
            return null;
        }
        int column = 0;
        for (Term candidate : columns.keySet()) {
            multipliers[column] = times(multipliers[column], candidate);
            column++;
        }
        return plus(multipliers);
    }

    private static Term[] row(Map<Term, Term[]> equations, Term monomial, int length) {
        Term[] row = equations.get(monomial);
        if (row == null) {
            row = new Term[length];
            Arrays.fill(row, Rat.ZERO);
            equations.put(monomial, row);
        }
        return row;
    }

    /** Each monomial of the sums times their common denominator, multiplied out; null if one is too large. */
    private static @Nullable Map<Term, Term> numerators(List<Term> sums, Term x) {
        Set<Term> distinct = new LinkedHashSet<>();
        for (Term sum : sums) {
            for (Term term : Parts.terms(sum)) {
                distinct.add(Parts.variableFactors(term, x));
            }
        }
        Term[] monomials = distinct.toArray(new Term[0]);
        Term[] cleared = CommonFactors.divided(monomials, CommonFactors.overCommonDenominator(monomials));
        Map<Term, Term> numerators = new HashMap<>();
        for (int i = 0; i < monomials.length; i++) {
            Term expanded = BoundedExpansion.of(cleared[i], MAX_PRODUCTS);
            expanded = expanded == null ? null : BoundedExpansion.of(withoutCosineSquares(expanded), MAX_PRODUCTS);
            if (expanded == null) {
                return null;
            }
            numerators.put(monomials[i], expanded);
        }
        return numerators;
    }

    private static Term withoutCosineSquares(Term term) {
        if (!term.contains(Kind.TRIGONOMETRIC)) {
            return term;
        }
        if (term.isPlus() || term.isTimes()) {
            Term[] args = term.args();
            for (int i = 0; i < args.length; i++) {
                args[i] = withoutCosineSquares(args[i]);
            }
            return Functions.withArgs(term, args);
        }
        Term cosine = term.base();
        boolean circular = cosine.kind() == Kind.COS;
        if (!(circular || cosine.kind() == Kind.COSH) || !(term.exponent() instanceof Rat exponent)) {
            return term;
        }
        Rat squares = exponent.multiply(Rat.HALF).floor();
        Term sineSquared = power(call(circular ? Kind.SIN : Kind.SINH, cosine.arg(0)), Rat.TWO);
        return times(
                power(cosine, exponent.subtract(squares.multiply(Rat.TWO))),
                power(plus(Rat.ONE, circular ? negate(sineSquared) : sineSquared), squares));
    }

    /**
     * Drops the unknowns that an equation alone forces to be zero, and says whether a solution is still possible. This
     * settles most systems that have none, without arithmetic.
     */
    private static boolean prune(List<Term[]> rows) {
        boolean changed = true;
        while (changed) {
            Deadline.check();
            changed = false;
            for (Term[] row : rows) {
                int count = 0;
                int last = 0;
                for (int column = 0; column < row.length; column++) {
                    count += row[column] == Rat.ZERO ? 0 : 1;
                    last = row[column] == Rat.ZERO ? last : column;
                }
                if (count == 1 && last == row.length - 1) {
                    return false;
                }
                for (int i = 0; count == 1 && i < rows.size(); i++) {
                    rows.get(i)[last] = Rat.ZERO;
                    changed = true;
                }
            }
        }
        return true;
    }

    private static Term @Nullable [] solve(List<Term[]> rows, int unknowns) {
        Set<Term> entries = new LinkedHashSet<>();
        for (Term[] row : rows) {
            entries.addAll(Arrays.asList(row));
        }
        Field field = new Field(entries.toArray(new Term[0]));
        Fraction[][] matrix = new Fraction[rows.size()][unknowns + 1];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j <= unknowns; j++) {
                matrix[i][j] = field.of(rows.get(i)[j]);
            }
        }
        Fraction[] solution = LinearSystem.solve(field, matrix, unknowns);
        if (solution == null) {
            return null;
        }
        Term[] multipliers = new Term[unknowns];
        for (int j = 0; j < unknowns; j++) {
            multipliers[j] = solution[j].toShortTerm();
        }
        return multipliers;
    }
}
