package org.primitiva.internal.simplify;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Turns products of sines and cosines into sums, by multiplying them as sums of exponentials. */
public final class FourierSum {
    private static final long WAVES = Functions.bits(Kind.SIN, Kind.COS, Kind.SINH, Kind.COSH);

    /** Each further angle doubles the sum, which must stay within a small heap. */
    private static final int MAX_TERMS = 20_000;

    private final Kind sine;
    private final Num unit;
    private final List<Term> angles = new ArrayList<>();

    /** The coefficient of each exponential. Its angle is a rational combination of slots that index {@link #angles}. */
    private Map<Term, Num> amplitudes = Map.of(Rat.ZERO, Rat.ONE);

    private FourierSum(Kind sine, Num unit) {
        this.sine = sine;
        this.unit = unit;
    }

    /** A sum equal to u in which no term has two sines or cosines of x of one family. */
    public static Term reduce(Term u, Term x) {
        if ((Trees.kindsHolding(u, x) & WAVES) == 0) {
            return u;
        }
        Term[] terms = Parts.terms(SelectiveExpansion.over(u, WAVES, x));
        for (int i = 0; i < terms.length; i++) {
            terms[i] = reduceProduct(terms[i], x);
        }
        return Angles.gathered(plus(terms), x, false);
    }

    private static Term reduceProduct(Term product, Term x) {
        FourierSum circular = new FourierSum(Kind.SIN, Cx.I);
        FourierSum hyperbolic = new FourierSum(Kind.SINH, Rat.ONE);
        List<Term> others = new ArrayList<>();
        for (Term factor : Parts.factors(product)) {
            Term wave = factor.base();
            int count = Shapes.integerExponent(factor);
            if (count > 0 && wave.kind().in(WAVES) && !wave.freeOf(x)) {
                (wave.kind().in(Kind.CIRCULAR) ? circular : hyperbolic).multiply(wave, count);
            } else {
                others.add(factor);
            }
        }
        return Sums.distribute(times(others), SelectiveExpansion.product(circular.terms(x), hyperbolic.terms(x)));
    }

    private void multiply(Term wave, int count) {
        Term angle = Angles.unit(wave.arg(0));
        if (!angles.contains(angle)) {
            angles.add(angle);
        }
        Term step = times(Angles.multiple(wave.arg(0)), Trees.slot(angles.indexOf(angle)));
        Term back = times(Rat.MINUS_ONE, step);
        Num rising = wave.kind() == sine ? unit.reciprocal().multiply(Rat.HALF) : Rat.HALF;
        Num falling = wave.kind() == sine ? rising.negate() : rising;
        for (int i = 0; i < count; i++) {
            Map<Term, Num> next = new LinkedHashMap<>();
            for (Map.Entry<Term, Num> entry : amplitudes.entrySet()) {
                Deadline.check();
                add(next, plus(entry.getKey(), step), entry.getValue().multiply(rising));
                add(next, plus(entry.getKey(), back), entry.getValue().multiply(falling));
            }
            if (next.size() > MAX_TERMS) {
                throw Undefined.pastLimit("a sum of waves is past the limit of " + MAX_TERMS + " terms");
            }
            amplitudes = next;
        }
    }

    private static void add(Map<Term, Num> sum, Term key, Num value) {
        sum.put(key, value.add(sum.getOrDefault(key, Rat.ZERO)));
    }

    private Term[] terms(Term x) {
        List<Term> terms = new ArrayList<>();
        for (Map.Entry<Term, Num> entry : amplitudes.entrySet()) {
            Deadline.check();
            Term key = entry.getKey();
            if (key == Rat.ZERO) {
                terms.add(entry.getValue());
            } else if (!Parts.looksNegative(key)) {
                Num opposite = amplitudes.getOrDefault(times(Rat.MINUS_ONE, key), Rat.ZERO);
                Term angle = angle(key, x);
                terms.add(times(entry.getValue().add(opposite), call(Pythagoras.partner(sine), angle)));
                terms.add(times(entry.getValue().add(opposite.negate()).multiply(unit), call(sine, angle)));
            }
        }
        return terms.toArray(new Term[0]);
    }

    private Term angle(Term combination, Term x) {
        Term[] parts = Parts.terms(combination);
        for (int i = 0; i < parts.length; i++) {
            Term angle = angles.get(((Rat) Parts.withoutCoefficient(parts[i]).arg(0)).intValue());
            parts[i] = times(Parts.coefficient(parts[i]), angle);
        }
        return parts.length == 1 ? parts[0] : Angles.gathered(plus(parts), x, true);
    }
}
