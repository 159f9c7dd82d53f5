package org.primitiva.internal.integrate.real;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Finds a term's sign from those of a product of facts. A sign is written as the set of the factors whose signs it is the
 * product of, -1 among them. Each fact says that one such product is 1, and these equations are linear modulo 2.
 */
final class SignProducts {
    private final FormalSigns formal;

    /** No row holds the pivot of an earlier one. */
    private final List<Row> rows = new ArrayList<>();

    private record Row(Term pivot, Set<Term> factors) {}

    SignProducts(List<Term> facts, FormalSigns formal) {
        this.formal = formal;
        for (Term fact : facts) {
            Set<Term> factors = isMeromorphic(fact) ? reduced(fact) : Set.of();
            for (Term factor : factors) {
                if (factor != Rat.MINUS_ONE) {
                    rows.add(new Row(factor, factors));
                    break;
                }
            }
        }
    }

    int of(Term u) {
        Set<Term> left = reduced(u);
        boolean negative = left.remove(Rat.MINUS_ONE);
        return !left.isEmpty() ? Region.ANY : negative ? Region.NEGATIVE : Region.POSITIVE;
    }

    private Set<Term> reduced(Term u) {
        Set<Term> factors = new LinkedHashSet<>();
        multiply(factors, u, true);
        for (Row row : rows) {
            if (factors.contains(row.pivot)) {
                for (Term factor : row.factors) {
                    toggle(factors, factor);
                }
            }
        }
        return factors;
    }

    private void multiply(Set<Term> factors, Term u, boolean mayFactor) {
        if (u.isTimes()) {
            for (int i = 0; i < u.size(); i++) {
                multiply(factors, u.arg(i), mayFactor);
            }
        } else if (u.isPlus()) {
            multiplyBySum(factors, u, mayFactor);
        } else if (Trees.isIntegerPower(u)
                && !((Rat) u.exponent()).multiply(Rat.HALF).isInteger()) {
            multiply(factors, u.base(), mayFactor);
        } else if (u.size() == 1 && u.kind().in(FormalSigns.SIGN_OF_ARGUMENT)) {
            multiply(factors, u.arg(0), true);
        } else if (u.kind().in(Kind.CIRCULAR)) {
            if (u.kind() != Kind.COS && u.kind() != Kind.SEC) {
                multiplyByPrime(factors, Functions.call(Kind.SIN, u.arg(0)));
            }
            if (u.kind() != Kind.SIN && u.kind() != Kind.CSC) {
                multiplyByPrime(factors, Functions.call(Kind.COS, u.arg(0)));
            }
        } else {
            multiplyByPrime(factors, u);
        }
    }

    private void multiplyBySum(Set<Term> factors, Term sum, boolean mayFactor) {
        if (mayFactor) {
            multiply(factors, formal.factored(sum), false);
        } else if (sum.size() == 2 && sum.arg(0) instanceof Rat number && outweighs(sum.arg(1), number)) {
            multiply(factors, sum.arg(1), false);
        } else if (Parts.looksNegative(sum)) {
            toggle(factors, Rat.MINUS_ONE);
            multiplyByPrime(factors, Sums.distribute(Rat.MINUS_ONE, sum));
        } else {
            multiplyByPrime(factors, sum);
        }
    }

    private void multiplyByPrime(Set<Term> factors, Term prime) {
        int signs = formal.of(prime, 0);
        if (signs != Region.POSITIVE) {
            toggle(factors, signs == Region.NEGATIVE ? Rat.MINUS_ONE : prime);
        }
    }

    /** Any other fact may vanish on a whole interval, as x*(1 + Sign[x]) does, and there says nothing of its factors. */
    private static boolean isMeromorphic(Term u) {
        boolean so = u.size() == 0
                || u.isPlus()
                || u.isTimes()
                || Trees.isIntegerPower(u)
                || u.base() == Sym.E
                || u.kind().in(Kind.TRIGONOMETRIC);
        for (int i = 0; i < u.size() && so; i++) {
            so = isMeromorphic(u.arg(i));
        }
        return so;
    }

    private static boolean outweighs(Term term, Rat number) {
        return Parts.coefficient(term) instanceof Rat scale
                && scale.abs().compareTo(number.abs()) >= 0
                && Terms.divide(term, scale).kind().in(FormalSigns.BEYOND_ONE);
    }

    private static void toggle(Set<Term> factors, Term factor) {
        if (!factors.remove(factor)) {
            factors.add(factor);
        }
    }
}
