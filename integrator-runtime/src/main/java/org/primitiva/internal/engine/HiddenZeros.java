package org.primitiva.internal.engine;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.link.Term;

/**
 * Finds a division by a sum such as {@code a - Sqrt[a^2]}, which is zero for half of all values. The zero test rightly
 * says that it is not zero, so a rule may divide by it, and the answer is then no answer.
 */
final class HiddenZeros {
    private static final double TOLERANCE = 1e-12;
    private static final int POINTS = 8;

    private HiddenZeros() {}

    /** Whether the answer divides by such a sum, and the integrand does not. */
    static boolean spoil(Term answer, Term integrand) {
        Set<Term> divisors = new HashSet<>();
        addDivisors(answer, divisors);
        for (Term divisor : divisors) {
            if (integrand.freeOf(divisor) && vanishesSomewhere(divisor)) {
                return true;
            }
        }
        return false;
    }

    private static void addDivisors(Term term, Set<Term> divisors) {
        if (!term.contains(Kind.POWER.bit())) {
            return;
        }
        if (term.isPower()
                && term.base().isPlus()
                && Parts.looksNegative(term.exponent())
                && hasBranches(term.base())) {
            divisors.add(term.base());
        }
        for (int i = 0; i < term.size(); i++) {
            addDivisors(term.arg(i), divisors);
        }
    }

    private static boolean hasBranches(Term sum) {
        if (sum.kindMask() != Kind.POWER.bit()) {
            return false;
        }
        for (Term power : Trees.calls(sum, Kind.POWER.bit())) {
            if (power.base().symbolMask() != 0 && !Trees.symbols(power.base()).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Each symbol goes round the origin at its own pace, so the points fall on both sides of the cuts. */
    private static boolean vanishesSomewhere(Term sum) {
        Set<Term> symbols = Trees.symbols(sum);
        for (int turn = 0; turn < POINTS; turn++) {
            Map<Term, Complex> point = new HashMap<>();
            for (Term symbol : symbols) {
                double angle = 0.3 + point.size() * 0.11 + turn * (2.399963 + point.size() * 1.1);
                double radius = 0.83 + point.size() * 0.137;
                point.put(symbol, new Complex(radius * Math.cos(angle), radius * Math.sin(angle)));
            }
            if (vanishesAt(sum, point)) {
                return true;
            }
        }
        return false;
    }

    private static boolean vanishesAt(Term sum, Map<Term, Complex> point) {
        try {
            return Numeric.value(sum, point).abs()
                    < TOLERANCE * Numeric.value(sum.arg(0), point).abs();
        } catch (Undefined undefined) {
            return false;
        }
    }
}
