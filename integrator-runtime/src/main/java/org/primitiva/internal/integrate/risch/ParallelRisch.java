package org.primitiva.internal.integrate.risch;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.algebra.linear.LinearSystem;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.substitution.Contents;
import org.primitiva.internal.numeric.AnswerCheck;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;

/**
 * The heuristic of Risch and Norman: an antiderivative is sought as a polynomial over a guessed denominator, plus
 * logarithms, by undetermined coefficients. The equations are first solved modulo a prime, which shows in about a
 * millisecond whether there is a solution and which few terms it has.
 */
public final class ParallelRisch {
    private static final int MAX_MONOMIALS = 130;
    private static final int MAX_TERMS = 40;
    private static final int MAX_EXPANSION = 2000;
    private static final int SPARE_POINTS = 2;

    private final Tower tower;
    private final List<Term> variables;
    private final Term function;
    private final Set<Term> logArguments = new LinkedHashSet<>();
    private final List<int[]> monomials = new ArrayList<>();
    private Term denominator = Rat.ONE;

    private ParallelRisch(Tower tower) {
        this.tower = tower;
        this.variables = tower.variables();
        this.function = Quotients.together(tower.function());
    }

    /** An antiderivative of u that has been checked by differentiation; False if none is found. */
    @Builtin("ParallelRisch")
    public static Term antiderivative(Term u, Term x) {
        Term answer = attempt(u, x, false);
        answer = answer == null && Contents.holdsTrig(u, x) ? attempt(u, x, true) : answer;
        return answer == null ? Sym.FALSE : answer;
    }

    private static @Nullable Term attempt(Term u, Term x, boolean halfAngles) {
        try {
            Tower tower = new Tower(u, x, halfAngles);
            for (Term variable : tower.variables()) {
                if (Contents.termsWhenExpanded(tower.function(), variable) > MAX_EXPANSION) {
                    return null;
                }
            }
            Term answer = new ParallelRisch(tower).solve();
            return answer != null && AnswerCheck.check(u, answer, x) == AnswerCheck.Verdict.VERIFIED ? answer : null;
        } catch (Undefined outOfReach) {
            return null;
        }
    }

    private @Nullable Term solve() {
        guessDenominator();
        if (!guessMonomials()) {
            return null;
        }
        List<Integer> support = ModularValues.support(modularRows(), monomials.size() + logArguments.size());
        if (support == null || support.size() > MAX_TERMS) {
            return null;
        }
        List<Term> logs = new ArrayList<>(logArguments);
        List<Term> terms = new ArrayList<>();
        for (int index : support) {
            terms.add(
                    index < monomials.size()
                            ? divide(monomial(monomials.get(index)), denominator)
                            : Functions.call(Kind.LOG, logs.get(index - monomials.size())));
        }
        Term sum = combination(terms);
        return sum == null ? null : tower.restore(sum);
    }

    /** Differentiation raises a pole by one, except at a factor that divides its own derivative. */
    private void guessDenominator() {
        for (Term factor : Parts.factors(Quotients.denominator(function))) {
            Term base = factor.base();
            if (!isConstant(base)) {
                Term slope = Quotients.together(divide(tower.derivative(base), base));
                boolean special = !List.of(bases(Quotients.denominator(slope))).contains(base);
                denominator = times(denominator, special ? factor : divide(factor, base));
                logArguments.add(base);
            }
        }
        for (int i = 1; i < variables.size(); i++) {
            Term variable = variables.get(i);
            if (tower.part(i).kind() == Kind.TAN) {
                logArguments.add(plus(Rat.ONE, power(variable, Rat.TWO)));
            }
            for (Term base : bases(Quotients.denominator(tower.derivative(variable)))) {
                if (!isConstant(base)) {
                    logArguments.add(base);
                }
            }
        }
    }

    private static Term[] bases(Term product) {
        Term[] bases = Parts.factors(product);
        for (int i = 0; i < bases.length; i++) {
            bases[i] = bases[i].base();
        }
        return bases;
    }

    private boolean isConstant(Term term) {
        for (Term variable : variables) {
            if (!term.freeOf(variable)) {
                return false;
            }
        }
        return true;
    }

    /** Integration raises the degree by one at most, and not at all in an exponential or a root. */
    private boolean guessMonomials() {
        monomials.add(new int[variables.size()]);
        for (int i = 0; i < variables.size(); i++) {
            Term variable = variables.get(i);
            int excess =
                    degree(Quotients.numerator(function), variable) - degree(Quotients.denominator(function), variable);
            int rise = tower.part(i).isPower() ? 0 : i == 0 && variables.size() > 1 ? 2 : 1;
            long bound = (long) degree(denominator, variable) + Math.max(excess, 0) + rise;
            int count = monomials.size();
            if (count * (bound + 1) > MAX_MONOMIALS) {
                return false;
            }
            for (int j = 0; j < count * bound; j++) {
                int[] higher = monomials.get(j).clone();
                higher[i]++;
                monomials.add(higher);
            }
        }
        return true;
    }

    private static int degree(Term product, Term variable) {
        int degree = 0;
        for (Term factor : Parts.factors(product)) {
            if (!factor.freeOf(variable)) {
                degree += ((Rat) times(Coefficients.degree(factor.base(), variable), factor.exponent())).intValue();
            }
        }
        return degree;
    }

    private long[][] modularRows() {
        List<Term> slopes = new ArrayList<>();
        for (Term term : variables) {
            slopes.add(divide(tower.derivative(term), term));
        }
        for (Term term : logArguments) {
            slopes.add(divide(tower.derivative(term), term));
        }
        Term fall = divide(times(Rat.MINUS_ONE, tower.derivative(denominator)), denominator);
        int unknowns = monomials.size() + logArguments.size();
        long[][] rows = new long[unknowns + SPARE_POINTS][unknowns + 1];
        ModularValues residues = new ModularValues();
        for (long[] row : rows) {
            residues.move(variables);
            long[] at = new long[variables.size()];
            long[] rates = new long[slopes.size()];
            for (int i = 0; i < rates.length; i++) {
                rates[i] = residues.of(slopes.get(i));
                if (i < at.length) {
                    at[i] = residues.of(variables.get(i));
                } else {
                    row[monomials.size() + i - at.length] = rates[i];
                }
            }
            long scale = ModularValues.power(residues.of(denominator), -1);
            long falling = residues.of(fall);
            for (int j = 0; j < monomials.size(); j++) {
                long value = scale;
                long rate = falling;
                for (int i = 0; i < at.length; i++) {
                    value = value * ModularValues.power(at[i], monomials.get(j)[i]) % ModularValues.PRIME;
                    rate = (rate + rates[i] * monomials.get(j)[i]) % ModularValues.PRIME;
                }
                row[j] = value * rate % ModularValues.PRIME;
            }
            row[unknowns] = residues.of(function);
        }
        return rows;
    }

    private Term monomial(int[] exponents) {
        Term product = Rat.ONE;
        for (int i = 0; i < exponents.length; i++) {
            product = times(product, power(variables.get(i), Rat.of(exponents[i])));
        }
        return product;
    }

    /** The combination of the terms whose derivative agrees with the function at enough whole-number points. */
    private @Nullable Term combination(List<Term> terms) {
        List<Term> columns = new ArrayList<>();
        for (Term term : terms) {
            columns.add(tower.derivative(term));
        }
        columns.add(function);
        Field field = new Field(function);
        Random random = new Random(1);
        Fraction[][] rows = new Fraction[terms.size() + SPARE_POINTS][columns.size()];
        for (Fraction[] row : rows) {
            Map<Term, Term> point = new HashMap<>();
            for (Term variable : variables) {
                point.put(variable, Rat.of(11 + random.nextInt(1000)));
            }
            for (int j = 0; j < row.length; j++) {
                row[j] = field.of(Trees.replace(columns.get(j), point));
            }
        }
        Fraction[] coefficients = LinearSystem.solve(field, rows, terms.size());
        if (coefficients == null) {
            return null;
        }
        List<Term> scaled = new ArrayList<>();
        for (int j = 0; j < coefficients.length; j++) {
            scaled.add(times(coefficients[j].toShortTerm(), terms.get(j)));
        }
        return plus(scaled);
    }
}
