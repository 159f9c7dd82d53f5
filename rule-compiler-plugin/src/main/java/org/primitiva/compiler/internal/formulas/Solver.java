package org.primitiva.compiler.internal.formulas;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.primitiva.InputException;
import org.primitiva.Integrator;
import org.primitiva.Options;
import org.primitiva.Result;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.assume.ExcludedValues;
import org.primitiva.internal.code.Lowering;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.definite.Regions;
import org.primitiva.internal.notation.Reader;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;

/**
 * Finds the closed forms of a formula. An answer holds under conditions, such as {@code a != 0}; the integral is then
 * done again where one of them fails, so the cases do not overlap.
 */
record Solver(Integrator integrator, Options options) {
    private static final int FURTHER_ATTEMPTS = 12;

    /** The general case comes first. Throws {@link Undefined} with the reason if there is none. */
    List<Case> cases(Formula formula) {
        Deque<Term> open = new ArrayDeque<>();
        List<Case> cases = new ArrayList<>(List.of(solve(formula, Sym.TRUE, open)));
        for (int i = 0; i < FURTHER_ATTEMPTS && !open.isEmpty(); i++) {
            try {
                cases.add(solve(formula, open.remove(), open));
            } catch (Undefined noValue) {
                // The method refuses these arguments.
                continue;
            }
        }
        return cases;
    }

    private Case solve(Formula formula, Term narrowing, Deque<Term> open) {
        Term assumed = Conditions.and(formula.given(), narrowing);
        Assumptions known = realAssumptions(formula, assumed);
        if (known.isContradictory()) {
            throw new Undefined(known.whyContradictory());
        }
        Map<Term, Term> values = new HashMap<>();
        List<Term> needs = new ArrayList<>();
        for (Term integral : Formula.integralsIn(formula.body())) {
            Result result = integrate(integral, assumed);
            if (formula.isAntiderivative() && !result.notes().isEmpty()) {
                throw new Undefined(result.notes().get(0));
            }
            values.put(integral, valueOf(result));
            addNeeds(result, divisors(formula, integral), known, needs);
        }
        Term value = Trees.replace(formula.body(), values);
        if (!formula.isAntiderivative() && !known.and(needs).isContradictory()) {
            RealForms forms = new RealForms(formula.parameters(), known.and(needs));
            value = forms.rewritten(value);
            needs.addAll(forms.needs(value));
        }
        Term condition = Conditions.and(narrowing, Conditions.and(needs));
        if (known.and(needs).isContradictory()) {
            throw new Undefined("the answer holds only if " + condition);
        }
        if (Trees.calls(value, Kind.OTHER.bit()).stream().anyMatch(call -> !Conditions.isCondition(call))) {
            throw new Undefined("the answer " + value + " calls an undefined function");
        }
        Term before = narrowing;
        for (Term need : needs) {
            for (Term otherwise : negations(need)) {
                Term next = Conditions.and(before, otherwise);
                if (known.and(next).isContradictory()) {
                    continue;
                }
                // Special values come first: a caller is most likely to meet them unawares.
                if (Relation.find(otherwise) == Relation.EQUAL) {
                    open.addFirst(next);
                } else {
                    open.addLast(next);
                }
            }
            before = Conditions.and(before, need);
        }
        return new Case(essential(formula, Conditions.and(condition, domain(formula, known))), value);
    }

    /** The condition without the parts that follow from the others. */
    private static Term essential(Formula formula, Term condition) {
        List<Term> parts = new ArrayList<>(Conditions.conjuncts(condition));
        for (Term part : Conditions.conjuncts(condition)) {
            List<Term> others = new ArrayList<>(parts);
            others.remove(part);
            if (realAssumptions(formula, formula.given()).and(others).proves(part)) {
                parts = others;
            }
        }
        return Conditions.and(parts);
    }

    /** Throws {@link Undefined} with the reason unless it is solved. */
    Result integrate(Term integral, Term assumed) {
        Result result;
        try {
            // The brackets make it Wolfram syntax, in which a name of several letters is one symbol.
            String conditions = assumed == Sym.TRUE ? "" : "And[" + assumed + "]";
            result = integrator.integrate(integral.toString(), options.withAssumptions(conditions));
        } catch (InputException refused) {
            throw new Undefined(String.valueOf(refused.getMessage()));
        }
        if (!result.isSolved()) {
            throw new Undefined(result.message());
        }
        return result;
    }

    static Term valueOf(Result result) {
        return Reader.wolfram(result.answer().orElseThrow().toString());
    }

    static Assumptions realAssumptions(Formula formula, Term assumed) {
        return Assumptions.NONE.and(Regions.real(new LinkedHashSet<>(formula.parameters())), assumed);
    }

    /** Where the integrand itself divides by zero. An answer does not list these, and may have a value there. */
    private static List<String> divisors(Formula formula, Term integral) {
        Term x = formula.isAntiderivative() ? integral.arg(1) : integral.arg(1).arg(0);
        return ExcludedValues.of(integral, Rat.ONE, x).stream()
                .filter(line -> formula.parameters().containsAll(Trees.symbols(Syntax.term(line))))
                .toList();
    }

    private static void addNeeds(Result result, List<String> divisors, Assumptions known, List<Term> needs) {
        List<String> lines = new ArrayList<>(result.assumptions());
        lines.removeIf(line -> line.endsWith(" is real"));
        lines.addAll(result.conditions());
        lines.addAll(divisors);
        for (String line : lines) {
            Term need = Conditions.normal(Syntax.term(line));
            if (known.conditions().contains(need) || known.and(needs).proves(need)) {
                continue;
            }
            if (Lowering.of(need) != null) {
                needs.add(need);
            } else if (result.assumptions().contains(line)) {
                // At an excluded value the formula has a pole, which the method notices by itself.
                throw new Undefined("the answer holds only if " + line + ", which Java cannot test");
            }
        }
    }

    private static List<Term> negations(Term need) {
        Relation relation = Relation.find(need);
        if (relation == Relation.LESS || relation == Relation.GREATER) {
            return List.of(
                    Relation.EQUAL.of(need.arg(0), need.arg(1)),
                    relation.mirrored().of(need.arg(0), need.arg(1)));
        }
        return List.of(Conditions.not(need));
    }

    /** A real antiderivative is one only where every part of the integrand is real. */
    private static Term domain(Formula formula, Assumptions known) {
        List<Term> conditions = new ArrayList<>();
        if (formula.isAntiderivative()) {
            Term integrand = Trees.replace(formula.body().arg(0), known.values());
            for (Term side : new RealForms(formula.parameters(), known).sides(integrand)) {
                Term condition = Relation.GREATER_EQUAL.of(side, Rat.ZERO);
                if (!known.proves(condition) && Lowering.of(condition) != null) {
                    conditions.add(condition);
                }
            }
        }
        return Conditions.and(conditions);
    }
}
