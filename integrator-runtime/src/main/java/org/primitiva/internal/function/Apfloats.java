package org.primitiva.internal.function;

import java.lang.reflect.InvocationTargetException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.FixedPrecisionApcomplexHelper;
import org.primitiva.internal.function.doubles.Complex;

/** The way from the declarations to apfloat. */
public final class Apfloats {
    private Apfloats() {}

    /** The same number, taken as exact to so many digits. */
    public static Apcomplex widened(Complex value, int digits) {
        return new Apcomplex(widened(value.re(), digits), widened(value.im(), digits));
    }

    public static Complex rounded(Apcomplex value) {
        return Complex.of(value.real().doubleValue(), value.imag().doubleValue());
    }

    private static Apfloat widened(double value, int digits) {
        return value == 0 ? Apcomplex.ZERO : new Apfloat(new BigDecimal(value, new MathContext(digits)), digits);
    }

    /** Calls a method by its name. A method reference in each declaration would load the library at start-up. */
    static Apcomplex apply(String method, List<Apcomplex> args, FixedPrecisionApcomplexHelper math) {
        Class<?>[] types = new Class<?>[args.size()];
        Arrays.fill(types, Apcomplex.class);
        try {
            return (Apcomplex) math.getClass().getMethod(method, types).invoke(math, args.toArray());
        } catch (InvocationTargetException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        } catch (ReflectiveOperationException absent) {
            throw new IllegalStateException("apfloat has no method " + method, absent);
        }
    }
}
