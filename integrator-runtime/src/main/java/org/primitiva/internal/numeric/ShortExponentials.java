package org.primitiva.internal.numeric;

import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.FixedPrecisionApcomplexHelper;
import org.primitiva.internal.function.Apfloats;

/** Exp and Log by their series. The library's own are made for millions of digits, and are slow for a hundred. */
final class ShortExponentials {
    private static final int MAX_DIGITS = 400;
    private static final int RANGE_OF_DOUBLES = 300;
    private static final int GUARD_DIGITS = 10;

    private ShortExponentials() {}

    static Apcomplex exp(Apcomplex z, FixedPrecisionApcomplexHelper math) {
        if (math.precision() > MAX_DIGITS || z.isZero()) {
            return math.exp(z);
        }
        int halvings = (int) Math.max(0, 10 + 10 * Math.max(z.scale(), -3) / 3);
        var wide = new FixedPrecisionApcomplexHelper(math.precision() + GUARD_DIGITS + halvings / 3);
        Apcomplex small = wide.multiply(z, wide.pow(new Apfloat("0.5"), halvings));
        Apcomplex term = small;
        Apcomplex total = wide.add(Apcomplex.ONE, term);
        for (int k = 2; term.scale() > -wide.precision(); k++) {
            term = wide.divide(wide.multiply(term, small), new Apfloat(k));
            total = wide.add(total, term);
        }
        for (int k = 0; k < halvings; k++) {
            total = wide.multiply(total, total);
        }
        return math.valueOf(total);
    }

    /** The value in doubles, which also chooses the side of the cut, and a correction. */
    static Apcomplex log(Apcomplex z, FixedPrecisionApcomplexHelper math) {
        if (z.isZero() || Math.abs(z.scale()) + math.precision() > RANGE_OF_DOUBLES) {
            return math.log(z);
        }
        var wide = new FixedPrecisionApcomplexHelper(math.precision() + GUARD_DIGITS);
        Apcomplex total = Apfloats.widened(Apfloats.rounded(z).log(), (int) wide.precision());
        Apcomplex rest = wide.subtract(Apcomplex.ONE, wide.multiply(z, exp(total.negate(), wide)));
        Apcomplex power = rest;
        for (int k = 1; power.scale() > -wide.precision(); k++) {
            total = wide.subtract(total, wide.divide(power, new Apfloat(k)));
            power = wide.multiply(power, rest);
        }
        return math.valueOf(total);
    }
}
