package org.primitiva.cli.serve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.assume.Truth;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.notation.Integral;
import org.primitiva.internal.numeric.Decimals;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** An integral and what was found for it, with numbers for the parameters. NaN stands for no real value. */
final class Graphs {
    private static final double ROUNDING = 1e-9;

    /** A result, and the condition under which it holds. */
    record Claim(@Nullable Term term, Term condition) {}

    private final Integral integral;
    private final Claim antiderivative;
    private final Claim value;
    private final Map<Term, Term> exact = new HashMap<>();
    private final Map<Term, Complex> point = new HashMap<>();
    private final boolean antiderivativeHolds;
    private final List<Term> conditionsOnVariable;

    Graphs(Integral integral, Claim antiderivative, Claim value, Map<Term, Double> parameters) {
        this.integral = integral;
        this.antiderivative = antiderivative;
        this.value = value;
        parameters.forEach((symbol, number) -> {
            exact.put(symbol, Decimals.exact(number));
            point.put(symbol, Complex.of(number));
        });
        antiderivativeHolds = !fails(antiderivative.condition(), exact);
        conditionsOnVariable = Conditions.conjuncts(antiderivative.condition()).stream()
                .filter(condition -> !condition.freeOf(integral.variable()))
                .toList();
    }

    boolean antiderivativeHolds() {
        return antiderivativeHolds;
    }

    boolean valueHolds() {
        return !fails(value.condition(), exact);
    }

    double value() {
        return valueHolds() ? real(value.term()) : Double.NaN;
    }

    /** None, or the lower and the upper one, which may be infinite. */
    double[] bounds() {
        return integral.bounds().stream().mapToDouble(this::bound).toArray();
    }

    private double bound(Term bound) {
        if (bound.freeOf(Sym.INFINITY)) {
            return real(bound);
        }
        return Terms.negate(bound) == Sym.INFINITY ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    double integrandAt(double x) {
        point.put(integral.variable(), Complex.of(x));
        return real(integral.integrand());
    }

    /** Where the integrand is real, the real part of any antiderivative is an antiderivative too. */
    double antiderivativeAt(double x) {
        Term term = antiderivative.term();
        if (term == null || !antiderivativeHolds || Double.isNaN(integrandAt(x))) {
            return Double.NaN;
        }
        for (Term condition : conditionsOnVariable) {
            Map<Term, Term> here = new HashMap<>(exact);
            here.put(integral.variable(), Decimals.exact(x));
            if (fails(condition, here)) {
                return Double.NaN;
            }
        }
        Complex height = complex(term);
        return height == null ? Double.NaN : height.re();
    }

    private double real(@Nullable Term term) {
        Complex number = term == null ? null : complex(term);
        return number != null && Math.abs(number.im()) <= ROUNDING * Math.abs(number.re()) ? number.re() : Double.NaN;
    }

    private @Nullable Complex complex(Term term) {
        try {
            return Numeric.value(term, point);
        } catch (Undefined noValue) {
            return null;
        }
    }

    private static boolean fails(Term condition, Map<Term, Term> values) {
        try {
            return Assumptions.NONE.decide(Trees.replace(condition, values)) == Truth.NO;
        } catch (Undefined noValue) {
            return true;
        }
    }
}
