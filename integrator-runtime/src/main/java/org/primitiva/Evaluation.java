package org.primitiva;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.primitiva.internal.code.RealFunction;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.link.Term;

/** The numeric side of {@link Expr}. What can have no value anywhere is refused; a bad point gives NaN. */
final class Evaluation {
    /** A real value that is reached through complex ones keeps an imaginary part of rounding errors. */
    private static final double ROUNDING = 1e-12;

    private Evaluation() {}

    static double[] at(Term term, Map<Expr, Double> values) {
        Map<Term, Complex> point = new HashMap<>();
        values.forEach((symbol, value) -> point.put(symbol.variable(), Complex.of(value)));
        requireValues(term, point.keySet());
        return parts(term, point);
    }

    static DoubleUnaryOperator function(Term term, Term variable) {
        requireValues(term, Set.of(variable));
        return RealFunction.of(term, x -> real(Guard.run(() -> parts(term, Map.of(variable, Complex.of(x))))));
    }

    static double real(double[] parts) {
        return Math.abs(parts[1]) <= ROUNDING * Math.abs(parts[0]) ? parts[0] : Double.NaN;
    }

    private static double[] parts(Term term, Map<Term, Complex> point) {
        try {
            Complex value = Numeric.accurate(term, point);
            return new double[] {value.re(), value.im()};
        } catch (Undefined undefined) {
            return new double[] {Double.NaN, Double.NaN};
        }
    }

    private static void requireValues(Term term, Set<Term> given) {
        Set<Term> missing = Trees.calls(term, Kind.INT.bit() | Kind.OTHER.bit());
        if (!Conditions.isCondition(term)) {
            missing.removeIf(Conditions::isCondition);
        }
        missing.addAll(Trees.symbols(term));
        missing.removeAll(given);
        if (!missing.isEmpty()) {
            throw new IllegalArgumentException(missing.iterator().next() + " has no value");
        }
    }
}
