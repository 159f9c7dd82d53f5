package org.primitiva.internal.integrate.risch;

import static org.primitiva.link.Terms.plus;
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
import org.primitiva.internal.algebra.linear.ModularSieve;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.simplify.BoundedExpansion;
import org.primitiva.internal.simplify.CommonFactors;
import org.primitiva.internal.simplify.Pythagoras;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * Finds the combination of candidates that a linear operator, such as the derivative, takes to a target. The caller gives
 * each candidate's image under the operator. The multipliers are free of the variables, and earlier candidates are
 * preferred. A combination that is returned is exact; one that rests on an unknown relation between functions is missed.
 */
public final class UndeterminedCoefficients {
    private static final int MAX_SIEVED_CANDIDATES = 40;

    /** How many products may multiply out one term, and how many equations there may be. */
    private record Budget(int products, int equations) {
        /** Most systems have no solution, and must fail quickly. */
        static final Budget TRIAL = new Budget(120, 150);

        static final Budget SOLVABLE = new Budget(200_000, 20_000);
    }

    private final List<Term> variables;
    private final Budget budget;

    private UndeterminedCoefficients(List<Term> variables, Budget budget) {
        this.variables = variables;
        this.budget = budget;
    }

    /**
     * The combination, or null. The target and the images are sums of products of powers of any functions, with every
     * denominator a factor of such a product.
     */
    public static @Nullable Term solve(Map<Term, Term> images, Term target, List<Term> variables) {
        return new UndeterminedCoefficients(variables, Budget.TRIAL).combination(images, target);
    }

    /**
     * The same for many candidates, whose images are rational functions of the variables in any form. Only those that a
     * solution modulo a prime needs are multiplied out. On 800 derivatives of nested elementary functions, that takes
     * the CPU time of ParallelRisch from 5.4 s to 4.3 s.
     */
    public static @Nullable Term solveRational(Map<Term, Term> images, Term target, List<Term> variables) {
        return sieved(images, target, variables, MAX_SIEVED_CANDIDATES);
    }

    /** The same where each image has few terms, so that any number of candidates may be needed. */
    static @Nullable Term solveSparse(Map<Term, Term> images, Term target, List<Term> variables) {
        return sieved(images, target, variables, images.size());
    }

    private static @Nullable Term sieved(Map<Term, Term> images, Term target, List<Term> variables, int limit) {
        List<Term> candidates = new ArrayList<>(images.keySet());
        List<Term> functions = new ArrayList<>(images.values());
        List<Integer> support = ModularSieve.support(functions, target, variables);
        if (support == null || support.size() > limit) {
            return null;
        }
        Field field = new Field(target);
        Term quotient = field.of(target).toTerm();
        Map<Term, Term> needed = new LinkedHashMap<>();
        for (int index : support) {
            needed.put(candidates.get(index), field.of(functions.get(index)).toTerm());
        }
        return new UndeterminedCoefficients(variables, Budget.SOLVABLE).combination(needed, quotient);
    }

    static boolean isConstant(Term term, List<Term> variables) {
        for (Term variable : variables) {
            if (!term.freeOf(variable)) {
                return false;
            }
        }
        return true;
    }

    private @Nullable Term combination(Map<Term, Term> images, Term target) {
        List<Term> columns = new ArrayList<>(images.values());
        columns.add(target);
        List<Term[]> equations = equations(columns);
        if (equations == null || equations.size() > budget.equations) {
            return null;
        }
        Set<Term> entries = new LinkedHashSet<>();
        for (Term[] equation : equations) {
            entries.addAll(Arrays.asList(equation));
        }
        Field field = new Field(entries.toArray(new Term[0]));
        Fraction[][] rows = new Fraction[equations.size()][columns.size()];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.size(); j++) {
                rows[i][j] = field.of(equations.get(i)[j]);
            }
        }
        Fraction[] multipliers = LinearSystem.solve(field, rows, images.size());
        if (multipliers == null) {
            return null;
        }
        List<Term> terms = new ArrayList<>();
        for (Term candidate : images.keySet()) {
            terms.add(times(multipliers[terms.size()].toShortTerm(), candidate));
        }
        return plus(terms);
    }

    /** For each monomial of the numerators over a common denominator, its coefficient in each column; or null. */
    private @Nullable List<Term[]> equations(List<Term> columns) {
        Set<Term> distinct = new LinkedHashSet<>();
        for (Term column : columns) {
            for (Term term : Parts.terms(column)) {
                distinct.add(split(term).monomial);
            }
        }
        Term[] products = distinct.toArray(new Term[0]);
        Term[] cleared = CommonFactors.divided(products, CommonFactors.overCommonDenominator(products));
        Map<Term, Term> numerators = new HashMap<>();
        for (int i = 0; i < products.length; i++) {
            Term expanded = BoundedExpansion.of(cleared[i], budget.products);
            expanded = expanded == null ? null : BoundedExpansion.of(withoutCosineSquares(expanded), budget.products);
            if (expanded == null) {
                return null;
            }
            numerators.put(products[i], expanded);
        }
        Term[] zeros = new Term[columns.size()];
        Arrays.fill(zeros, Rat.ZERO);
        Map<Term, Term[]> equations = new LinkedHashMap<>();
        for (int j = 0; j < zeros.length; j++) {
            for (Term term : Parts.terms(columns.get(j))) {
                Deadline.check();
                Multiple outer = split(term);
                for (Term part : Parts.terms(numerators.getOrDefault(outer.monomial, Rat.ZERO))) {
                    Multiple inner = split(part);
                    Term[] row = equations.computeIfAbsent(inner.monomial, monomial -> zeros.clone());
                    row[j] = plus(row[j], times(outer.coefficient, inner.coefficient));
                }
            }
        }
        return new ArrayList<>(equations.values());
    }

    private record Multiple(Term coefficient, Term monomial) {}

    private Multiple split(Term product) {
        List<Term> constant = new ArrayList<>();
        List<Term> varying = new ArrayList<>();
        for (Term factor : Parts.factors(product)) {
            (isConstant(factor, variables) ? constant : varying).add(factor);
        }
        return new Multiple(Parts.rejoin(Kind.TIMES, constant), Parts.rejoin(Kind.TIMES, varying));
    }

    private Term withoutCosineSquares(Term term) {
        if (!term.contains(Kind.TRIGONOMETRIC) || isConstant(term, variables)) {
            return term;
        }
        if (term.isPlus() || term.isTimes()) {
            return Trees.mapArgs(term, this::withoutCosineSquares);
        }
        boolean cosine = term.base().kind() == Kind.COS || term.base().kind() == Kind.COSH;
        return cosine && term.exponent() instanceof Rat exponent ? Pythagoras.inPartner(term.base(), exponent) : term;
    }
}
