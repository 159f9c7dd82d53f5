package org.primitiva.internal.integrate.risch;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.reciprocal;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Term;

/** Proposes every monomial in a tower's variables up to a degree, over a guessed denominator, and some logarithms. */
final class DegreeBoundCandidates {
    private static final int MAX_MONOMIALS = 130;
    private static final int MAX_EXPANSION = 2000;

    private final Tower tower;
    private final SquareRoots roots;
    private final List<Term> variables;
    private final Term function;
    private final Map<Term, Term> derivatives = new LinkedHashMap<>();

    private DegreeBoundCandidates(Tower tower, SquareRoots roots) {
        this.tower = tower;
        this.roots = roots;
        this.variables = tower.variables();
        this.function = Quotients.together(roots.reduced(tower.function()));
    }

    /** An antiderivative of the tower's function, or null. A root below the line is first left there, which is shorter. */
    static @Nullable Term antiderivative(Tower tower) {
        SquareRoots roots = new SquareRoots(tower.squareRoots());
        boolean below = Arrays.stream(Parts.factors(tower.function()))
                .anyMatch(factor -> factor.base().isPlus()
                        && Parts.looksNegative(factor.exponent())
                        && tower.variables().stream().anyMatch(v -> roots.has(v) && !factor.freeOf(v)));
        Term plain = below ? antiderivative(tower, SquareRoots.NONE) : null;
        return plain != null ? plain : antiderivative(tower, roots);
    }

    private static @Nullable Term antiderivative(Tower tower, SquareRoots roots) {
        for (Term variable : tower.variables()) {
            if (Expansion.termBound(tower.function(), variable) > MAX_EXPANSION) {
                return null;
            }
        }
        DegreeBoundCandidates candidates = new DegreeBoundCandidates(tower, roots);
        if (!candidates.addMonomialsOver(candidates.denominator())) {
            return null;
        }
        candidates.addLogarithms();
        Term sum =
                UndeterminedCoefficients.solveRational(candidates.derivatives, candidates.function, tower.variables());
        return sum == null ? null : tower.restore(sum);
    }

    /** Differentiation raises a pole by one, except at a factor that divides its own derivative. */
    private Term denominator() {
        Term denominator = Rat.ONE;
        for (Term factor : poles(function)) {
            Term base = factor.base();
            List<Term> slopePoles = poles(Quotients.together(slope(base)));
            slopePoles.replaceAll(Term::base);
            denominator = times(denominator, slopePoles.contains(base) ? divide(factor, base) : factor);
        }
        return denominator;
    }

    /** Integration raises the degree by one at most, and not at all in an exponential or a root. */
    private boolean addMonomialsOver(Term denominator) {
        List<Term> monomials = new ArrayList<>(List.of(reciprocal(denominator)));
        List<Term> slopes = new ArrayList<>(List.of(negate(slope(denominator))));
        for (int i = 0; i < variables.size(); i++) {
            Term variable = variables.get(i);
            int excess =
                    degree(Quotients.numerator(function), variable) - degree(Quotients.denominator(function), variable);
            int rise = tower.part(i).isPower() ? 0 : i == 0 && variables.size() > 1 ? 2 : 1;
            long bound = roots.has(variable) ? 1 : (long) degree(denominator, variable) + Math.max(excess, 0) + rise;
            int count = monomials.size();
            if (count * (bound + 1) > MAX_MONOMIALS) {
                return false;
            }
            Term slope = slope(variable);
            for (int j = 0; j < count * bound; j++) {
                monomials.add(times(monomials.get(j), variable));
                slopes.add(plus(slopes.get(j), slope));
            }
        }
        for (int j = 0; j < monomials.size(); j++) {
            derivatives.put(monomials.get(j), roots.reduced(times(monomials.get(j), slopes.get(j))));
        }
        return true;
    }

    /** Those of the poles of the function and of the derivatives of its parts, and of the secant of each tangent. */
    private void addLogarithms() {
        Set<Term> factors = new LinkedHashSet<>(poles(function));
        if (!roots.radicands().isEmpty()) {
            factors.addAll(poles(Quotients.together(tower.function())));
        }
        for (int i = 1; i < variables.size(); i++) {
            if (tower.part(i).kind() == Kind.TAN) {
                factors.add(plus(Rat.ONE, power(variables.get(i), Rat.TWO)));
            }
            factors.addAll(poles(tower.derivative(variables.get(i))));
        }
        for (Term factor : factors) {
            derivatives.put(Functions.call(Kind.LOG, factor.base()), roots.reduced(slope(factor.base())));
        }
    }

    /** The factors of the denominator that are not constant. */
    private List<Term> poles(Term quotient) {
        List<Term> factors = new ArrayList<>(List.of(Parts.factors(Quotients.denominator(quotient))));
        factors.removeIf(factor -> UndeterminedCoefficients.isConstant(factor, variables));
        return factors;
    }

    private Term slope(Term term) {
        return divide(tower.derivative(term), term);
    }

    static int degree(Term product, Term variable) {
        int degree = 0;
        for (Term factor : Parts.factors(product)) {
            if (!factor.freeOf(variable)) {
                degree += ((Rat) times(Coefficients.degree(factor.base(), variable), factor.exponent())).intValue();
            }
        }
        return degree;
    }
}
