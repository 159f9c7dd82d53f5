package org.primitiva.link;

import org.primitiva.internal.integrate.explog.OneExponential;
import org.primitiva.internal.support.Builtin;

/** The rule language's functions that see an expression as a function of one exponential {@code F^(a + b*x)}. */
public final class Exponentials {
    private Exponentials() {}

    /** Whether u depends on x through one exponential of a linear alone, which hyperbolic functions may hide. */
    @Builtin("FunctionOfExponentialOfLinear")
    public static boolean functionOfExponentialOfLinear(Term u, Term x) {
        return OneExponential.find(u, x) != null;
    }

    /** The same, where u shows at least one exponential as a power. */
    @Builtin("FunctionOfExponentialQ")
    public static boolean functionOfExponentialQ(Term u, Term x) {
        return !OneExponential.exponentials(u, x).isEmpty() && functionOfExponentialOfLinear(u, x);
    }

    /** The exponential that u is a function of. */
    @Builtin("FunctionOfExponential")
    public static Term functionOfExponential(Term u, Term x) {
        return OneExponential.of(u, x).exponential();
    }

    /** u with x in the place of {@code FunctionOfExponential[u, x]}. */
    @Builtin("FunctionOfExponentialFunction")
    public static Term functionOfExponentialFunction(Term u, Term x) {
        return OneExponential.of(u, x).function();
    }
}
