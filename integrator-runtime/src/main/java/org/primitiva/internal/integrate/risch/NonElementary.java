package org.primitiva.internal.integrate.risch;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.algebra.field.ZeroTest;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.curve.Trager;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Proofs that an integrand has no elementary antiderivative, for generic values of its parameters. */
public final class NonElementary {
    /** Every answer in special functions pays for the attempt, so it is bounded by size and by products of monomials. */
    private static final int MAX_LEAVES_WITH_PARAMETERS = 20;

    private static final int MAX_LEAVES = 5000;
    private static final long BUDGET_WITH_PARAMETERS = 300;
    private static final long BUDGET_PER_LEAF = 1000;

    private NonElementary() {}

    /** Whether the answer leaves the question open, since it is unfinished or holds a higher function. */
    public static boolean isInQuestion(Term answer) {
        return answer.contains(Kind.SPECIAL | Kind.INT.bit());
    }

    /** False says nothing. The proof may use half of the time that is left, and does not throw when that is up. */
    public static boolean isProved(Term integrand, Term x) {
        Deadline deadline = Deadline.after(Deadline.remainingNanos() / 2);
        try (deadline) {
            return prove(integrand, x, true);
        } catch (Undefined | Deadline.Expired | StackOverflowError outOfReach) {
            return false;
        }
    }

    private static boolean prove(Term integrand, Term x, boolean mayReduce) {
        Term u = Parts.variableFactors(integrand, x);
        return !u.freeOf(x)
                && (byChebyshev(u, x) || Trager.isProvedNonElementary(u, x) || byRisch(u, x, mayReduce))
                && isSurelyNonzero(Parts.constantFactors(integrand, x));
    }

    /** Abs[a] - a is not zero, but vanishes for half of all real a; so does Sqrt[a^2] - a. */
    private static boolean isSurelyNonzero(Term constant) {
        if (constant instanceof Rat number) {
            return !number.isZero();
        }
        for (Term factor : Parts.factors(constant)) {
            Term base = factor.base();
            boolean branched = Trees.calls(base, ~0L).stream()
                    .anyMatch(call -> !call.isPlus()
                            && !call.isTimes()
                            && !Trees.isIntegerPower(call)
                            && !Constants.isParameter(call.size() == 1 ? call.arg(0) : call.base())
                            && Trees.symbols(call).stream().anyMatch(Constants::isParameter));
            if (branched || base.contains(Kind.STEPS) || ZeroTest.isZero(base)) {
                return false;
            }
        }
        return true;
    }

    private static boolean byRisch(Term u, Term x, boolean mayReduce) {
        boolean numeric = Risch.isParameterFree(u, x);
        if (u.leafCount() > (numeric ? MAX_LEAVES : MAX_LEAVES_WITH_PARAMETERS)
                || !TowerBuilder.isTower(u, x, Risch.FUNCTIONS, numeric && mayReduce)) {
            return false;
        }
        try {
            long budget = numeric ? BUDGET_PER_LEAF * u.leafCount() : BUDGET_WITH_PARAMETERS;
            TowerBuilder tower = TowerBuilder.of(Risch.inExponentials(u, x), x, true, budget);
            Fraction f = tower.integrand();
            if (tower.isIndependent()) {
                boolean elementary = new TowerIntegral(tower, false).integrate(f);
                if (elementary || tower.extension.isDecisive()) {
                    return !elementary;
                }
            }
        } catch (Undefined outOfReach) {
            // The remainder may still be within reach.
        }
        return numeric && mayReduce && byRemainder(u, x);
    }

    /**
     * Where the constants may be related, an identity still holds. So take out the derivative of an elementary function,
     * and ask about what is left, whose tower is often plainer.
     */
    private static boolean byRemainder(Term u, Term x) {
        TowerIntegral integral = u.isPlus() ? Risch.integrate(u, x) : null;
        if (integral == null || integral.specials.isEmpty()) {
            return false;
        }
        Fraction remainder = integral.tower.extension.field.sum(
                integral.specials.stream().map(Composite::derivative).collect(Portable.toList()));
        return (!integral.tower.hasRoots() || Risch.parts(u, x).kind() == Kind.LIST)
                && prove(new TowerForms(integral.tower).term(remainder), x, false);
    }

    /**
     * Chebyshev's theorem: for rational m, n and p, x^m (a + b x^n)^p has an elementary integral only if p, (m + 1)/n or
     * their sum is an integer. Any linear form may stand for x if the binomial is linear too.
     */
    private static boolean byChebyshev(Term u, Term x) {
        Term[] factors = Parts.factors(u);
        for (Term factor : factors) {
            if (factors.length > 2 || !(factor.exponent() instanceof Rat)) {
                return false;
            }
        }
        for (int i = 0; i < factors.length; i++) {
            Rat p = (Rat) factors[i].exponent();
            Term binomial = factors[i].base();
            Term other = factors.length == 1 ? x : factors[1 - i].base();
            Rat m = factors.length == 1 ? Rat.ZERO : (Rat) factors[1 - i].exponent();
            Rat n = p.isInteger() || !binomial.isPlus() ? null : binomialDegree(binomial, other, x);
            if (n != null) {
                Rat share = m.add(Rat.ONE).divide(n);
                return !share.isInteger() && !share.add(p).isInteger();
            }
        }
        return false;
    }

    /** The n for which the sum is a + b y^n, with a and b not zero, for a linear y; otherwise null. */
    private static @Nullable Rat binomialDegree(Term sum, Term y, Term x) {
        Term varying = Parts.variableTerms(sum, x);
        Term power = Parts.variableFactors(varying, x);
        if (Parts.variableFactors(y, x).equals(x) && power.base().equals(x) && power.exponent() instanceof Rat n) {
            Term product = Terms.times(
                    Parts.constantTerms(sum, x), Parts.constantFactors(varying, x), Parts.constantFactors(y, x));
            return isSurelyNonzero(product) ? n : null;
        }
        List<UniPoly> lines = new ArrayList<>();
        Field field = null;
        for (Term line : List.of(sum, y)) {
            if (!Parts.variableFactors(Parts.variableTerms(line, x), x).equals(x)) {
                return null;
            }
            field = field == null ? new Field(sum, y) : field;
            lines.add(UniPoly.of(field, line, x));
        }
        UniPoly first = lines.get(0);
        UniPoly second = lines.get(1);
        Fraction determinant = first.coefficient(0)
                .multiply(second.coefficient(1))
                .subtract(first.coefficient(1).multiply(second.coefficient(0)));
        Fraction product = determinant.multiply(first.coefficient(1)).multiply(second.coefficient(1));
        return isSurelyNonzero(product.toTerm()) ? Rat.ONE : null;
    }
}
