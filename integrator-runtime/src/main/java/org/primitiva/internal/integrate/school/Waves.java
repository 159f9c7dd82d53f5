package org.primitiva.internal.integrate.school;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Circular and hyperbolic functions as powers of a sine and a cosine, however they are spelt. A family is given by its
 * sign: -1 for the circular functions and 1 for the hyperbolic ones.
 */
public final class Waves {
    private static final List<Kind> CIRCULAR = List.of(Kind.SIN, Kind.COS, Kind.TAN, Kind.COT, Kind.SEC, Kind.CSC);
    private static final int[] SINES = {1, 0, 1, -1, 0, -1};
    private static final int[] COSINES = {0, 1, -1, 1, -1, 0};
    private static final int MAX_POWER = 1000;

    /** No text can spell these names. */
    private static final Term U = Sym.of("new variable");

    private static final Term COMPANION = Sym.of("companion of the variable");

    private Waves() {}

    /** {w, m, n, angle, sign}, where f is w Sin[angle]^m Cos[angle]^n, the angle is linear and w holds no wave; or False. */
    @Builtin("SineCosinePowers")
    public static Term sineCosinePowers(Term f, Term x) {
        List<Term> others = new ArrayList<>();
        Term first = null;
        int m = 0;
        int n = 0;
        for (Term factor : Parts.factors(f)) {
            Term wave = factor.base();
            if ((Trees.kindsHolding(factor, x) & Kind.TRIGONOMETRIC) == 0) {
                others.add(factor);
                continue;
            }
            first = first == null ? wave : first;
            if (!(wave.kind().in(Kind.TRIGONOMETRIC)
                    && factor.exponent() instanceof Rat power
                    && power.isInt()
                    && Math.abs(power.intValue()) <= MAX_POWER
                    && wave.arg(0).equals(first.arg(0))
                    && sign(wave).equals(sign(first)))) {
                return Terms.FALSE;
            }
            int index = CIRCULAR.indexOf(
                    wave.kind().in(Kind.CIRCULAR) ? wave.kind() : wave.kind().twin());
            m += SINES[index] * power.intValue();
            n += COSINES[index] * power.intValue();
        }
        return first == null || !Coefficients.hasDegree(first.arg(0), x, 1)
                ? Terms.FALSE
                : Terms.list(times(others), Rat.of(m), Rat.of(n), first.arg(0), sign(first));
    }

    private static Term sign(Term wave) {
        return wave.kind().in(Kind.CIRCULAR) ? Rat.MINUS_ONE : Rat.ONE;
    }

    /** {Sin, Cos, Tan, Cot, Sec, Csc} of the angle, or their hyperbolic twins. */
    @Builtin("SixWaves")
    public static Term sixWaves(Term angle, Term sign) {
        List<Term> six = new ArrayList<>();
        for (Kind kind : CIRCULAR) {
            six.add(Functions.call(sign.equals(Rat.ONE) ? kind.twin() : kind, angle));
        }
        return Terms.list(six);
    }

    /** f with each product of waves of one angle spelt without a quotient, as Sec[x]*Tan[x] for Sin[x]/Cos[x]^2. */
    @Builtin("WithoutWaveQuotients")
    public static Term withoutQuotients(Term f, Term x) {
        if (f.isPlus()) {
            return Trees.mapArgs(f, term -> withoutQuotients(term, x));
        }
        Term powers = sineCosinePowers(f, x);
        if (powers == Terms.FALSE) {
            return f;
        }
        int m = ((Rat) powers.arg(1)).intValue();
        int n = ((Rat) powers.arg(2)).intValue();
        int tangents = m > 0 && n < 0 ? Math.min(m, -n) : m < 0 && n > 0 ? -Math.min(-m, n) : 0;
        int[] exponents = {m - tangents, n + tangents, tangents, -tangents, -n - tangents, tangents - m};
        Term six = sixWaves(powers.arg(3), powers.arg(4));
        Term product = powers.arg(0);
        for (int i = 0; i < exponents.length; i++) {
            product = times(product, power(six.arg(i), Rat.of(Math.max(exponents[i], 0))));
        }
        return product;
    }

    /** {angle, sign} for the greatest linear angle of which those of all waves in f are whole multiples; or False. */
    @Builtin("GreatestAngle")
    public static Term greatestAngle(Term f, Term x) {
        Term waves = waves(f, x);
        if (waves.size() == 0) {
            return Terms.FALSE;
        }
        Term first = waves.arg(0).arg(0);
        Rat gcd = Rat.ONE;
        for (Term wave : waves.args()) {
            if (!Coefficients.hasDegree(wave.arg(0), x, 1)
                    || !sign(wave).equals(sign(waves.arg(0)))
                    || !(Quotients.together(divide(wave.arg(0), first)) instanceof Rat ratio)) {
                return Terms.FALSE;
            }
            gcd = gcd.gcd(ratio);
        }
        return Terms.list(Sums.distribute(gcd, first), sign(waves.arg(0)));
    }

    /** The distinct circular and hyperbolic functions of x in f. */
    @Builtin("WavesIn")
    public static Term waves(Term f, Term x) {
        List<Term> waves = new ArrayList<>(Trees.calls(f, Kind.TRIGONOMETRIC));
        waves.removeIf(wave -> wave.freeOf(x));
        return Terms.list(waves);
    }

    /**
     * The g, written in x, for which f is g at the wave t; or False. The values are {sine, cosine, y^2} of t's angle,
     * written with x for t and a symbol y that must cancel or come in even powers.
     */
    @Builtin("FunctionOfWave")
    public static Term functionOfWave(Term f, Term t, Term y, Term values, Term x) {
        Term given = Trees.replace(values, Map.of(x, U, y, COMPANION));
        Term six = sixWaves(t.arg(0), sign(t));
        Map<Term, Term> written = new HashMap<>();
        for (int i = 0; i < six.size(); i++) {
            written.put(
                    six.arg(i), times(power(given.arg(0), Rat.of(SINES[i])), power(given.arg(1), Rat.of(COSINES[i]))));
        }
        Term both = Trees.replace(f, written);
        if (!both.freeOf(x)) {
            return Terms.FALSE;
        }
        Term g = withSquare(both, given.arg(2));
        if (!g.freeOf(COMPANION)) {
            g = withSquare(Quotients.together(both), given.arg(2));
        }
        return g.freeOf(COMPANION) ? Trees.replace(g, U, x) : Terms.FALSE;
    }

    private static Term withSquare(Term term, Term square) {
        if (term.base().equals(COMPANION) && times(term.exponent(), Rat.HALF) instanceof Rat half && half.isInteger()) {
            return power(square, half);
        }
        return term.size() == 0 ? term : Trees.mapArgs(term, arg -> withSquare(arg, square));
    }
}
