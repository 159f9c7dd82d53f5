package org.primitiva.internal.numeric;

import java.util.HashMap;
import java.util.Map;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.link.Term;

/** Rules out that a term is constant, from two values in doubles. */
public final class Variation {
    private static final double TOLERANCE = 1e-9;
    private static final double SAFETY = 100;

    private Variation() {}

    /** Whether the term has clearly different values at two near points. False means that this could not be shown. */
    public static boolean plainlyVaries(Term term, Term x) {
        Map<Term, Complex> point = new HashMap<>();
        for (Term symbol : Trees.symbols(term)) {
            point.put(symbol, Complex.of(0.3 + Math.sqrt(point.size() + 0.3) % 0.4 * 3, 0.01 * (point.size() % 3 + 1)));
        }
        try {
            point.put(x, Complex.of(0.31, 0.02));
            Estimate first = new DoubleEvaluator(point, 0).value(term);
            point.put(x, Complex.of(0.37, 0.025));
            Estimate second = new DoubleEvaluator(point, 0).value(term);
            double noise = SAFETY * (first.error + second.error) + TOLERANCE * first.size;
            return first.denoised().subtract(second.denoised()).abs() > noise;
        } catch (Undefined noValue) {
            return false;
        }
    }
}
