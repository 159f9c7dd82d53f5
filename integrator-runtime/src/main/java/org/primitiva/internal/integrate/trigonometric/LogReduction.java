package org.primitiva.internal.integrate.trigonometric;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;

/**
 * Reduces an integrand without branch points. Its simple poles are split into logarithmic derivatives, whose
 * logarithms are spelled in the shortest way, and a rational function that is left for the rules.
 */
public final class LogReduction {
    private final Conic conic;
    private final TrigCoordinate coordinate;
    private final Field field;
    private final TrigSpelling spelling;
    /** The coefficient of the logarithm of each place. */
    private final Fraction[] logs;

    private final List<Term> left = new ArrayList<>();
    private Fraction ofCompanion;

    private LogReduction(Conic conic, ConicReduction hermite) {
        this.conic = conic;
        coordinate = conic.coordinate;
        field = conic.field;
        spelling = new TrigSpelling(conic);
        logs = new Fraction[conic.places.size()];
        ofCompanion = field.zero();
        UniPoly[] residues = new UniPoly[logs.length];
        for (int i = 0; i < logs.length; i++) {
            residues[i] = hermite.residue(i);
            logs[i] = field.zero();
        }
        boolean single = conic.lastOfSquare == 1;
        boolean joined = single || coordinate.isTangent() || !(residues[1].isZero() || residues[2].isZero());
        if (joined) {
            ofCompanion = split(hermite.residueOfSquare(), conic.squarePlaces()).multiply(Rat.TWO);
        }
        for (int i = 0; i < logs.length; i++) {
            if (!joined || !conic.isOfSquare(i)) {
                logs[i] = split(residues[i], conic.places.get(i));
            }
        }
    }

    /** Without branch points, {v, k, r} such that u dx is dv + k r dt, where k is piecewise constant and r is rational, in x. */
    @Builtin("TrigLogReduction")
    public static Term trigLogReduction(Term u, Term t, Term x) {
        Conic conic = new Conic(new TrigCoordinate(t, x), u);
        ConicElement differential = conic.differential(u);
        ConicReduction hermite = new ConicReduction(conic, differential);
        LogReduction reduction = new LogReduction(conic, hermite);
        TrigSpelling spelling = reduction.spelling;
        Term factor = spelling.of(hermite.kernel());
        Term logs = Simplifier.shorter(reduction.logarithms(false), reduction.logarithms(true));
        Term rational = spelling.sum(hermite.integrated, true);
        return list(plus(rational, times(factor, logs)), factor, plus(reduction.left));
    }

    /** Keeps what the numerator has beyond a multiple of the derivative of the place, and gives that multiple. */
    private Fraction split(UniPoly numerator, UniPoly place) {
        UniPoly slope = place.derivative();
        Fraction multiple = numerator.coefficient(slope.degree()).divide(slope.leading());
        UniPoly rest = numerator.subtract(slope.multiply(multiple));
        if (!rest.isZero()) {
            if (place.degree() > 2 && place.stride() < 2) {
                left.add(divide(numerator.toFactoredTerm(coordinate.x), place.toTerm(coordinate.x)));
                return field.zero();
            }
            left.add(divide(rest.toFactoredTerm(coordinate.x), place.toTerm(coordinate.x)));
        }
        return multiple;
    }

    /** If homogeneous, each place is written as a polynomial in the sine and the cosine. */
    private Term logarithms(boolean homogeneous) {
        Fraction sines = logs[0].multiply(Rat.of(coordinate.sines(1, 0)))
                .add(ofCompanion.multiply(Rat.of(coordinate.sines(0, 1))));
        Fraction cosines = logs[0].multiply(Rat.of(coordinate.cosines(1, 0)))
                .add(ofCompanion.multiply(Rat.of(coordinate.cosines(0, 1))));
        List<Term> terms = new ArrayList<>();
        for (int i = 1; i < logs.length; i++) {
            if (logs[i].isZero()) {
                continue;
            }
            UniPoly place = conic.places.get(i);
            int belowSines = homogeneous ? Math.min(0, coordinate.sines(place.degree(), 0)) : 0;
            int belowCosines = homogeneous ? Math.min(0, coordinate.cosines(place.degree(), 0)) : 0;
            List<Term> sum = new ArrayList<>();
            for (int k = 0; k <= place.degree(); k++) {
                Term functions =
                        coordinate.folded(coordinate.sines(k, 0) - belowSines, coordinate.cosines(k, 0) - belowCosines);
                sum.add(times(place.coefficient(k).toShortTerm(), functions));
            }
            terms.add(log(logs[i], plus(sum)));
            sines = sines.add(logs[i].multiply(Rat.of(belowSines)));
            cosines = cosines.add(logs[i].multiply(Rat.of(belowCosines)));
        }
        Term best = plus(log(sines, coordinate.folded(1, 0)), log(cosines, coordinate.folded(0, 1)));
        if (!sines.isZero() && !cosines.isZero()) {
            best = Simplifier.shorter(
                    best, plus(log(sines, coordinate.folded(1, -1)), log(sines.add(cosines), coordinate.folded(0, 1))));
        }
        return plus(best, plus(terms));
    }

    private static Term log(Fraction coefficient, Term argument) {
        return coefficient.isZero() ? Rat.ZERO : times(coefficient.toShortTerm(), Functions.call(Kind.LOG, argument));
    }
}
