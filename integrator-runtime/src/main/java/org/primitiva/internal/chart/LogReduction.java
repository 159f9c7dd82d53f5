package org.primitiva.internal.chart;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.Field;
import org.primitiva.internal.algebra.Fraction;
import org.primitiva.internal.algebra.UniPoly;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Term;

/**
 * Reduces an integrand without branch points. Its simple poles are split into logarithmic derivatives, whose
 * logarithms are spelled in the shortest way, and a rational function that is left for the rules.
 */
final class LogReduction {
    private final Curve curve;
    private final Chart chart;
    private final Field field;
    private final Spelling spelling;
    /** The coefficient of the logarithm of each place. */
    private final Fraction[] logs;

    private final List<Term> left = new ArrayList<>();
    private Fraction ofCompanion;

    private LogReduction(Curve curve, Hermite hermite) {
        this.curve = curve;
        chart = curve.chart;
        field = curve.field;
        spelling = new Spelling(curve);
        logs = new Fraction[curve.places.size()];
        ofCompanion = field.zero();
        UniPoly[] residues = new UniPoly[logs.length];
        for (int i = 0; i < logs.length; i++) {
            residues[i] = hermite.residue(i);
            logs[i] = field.zero();
        }
        boolean single = curve.lastOfSquare == 1;
        boolean joined = single || chart.isTangent() || !(residues[1].isZero() || residues[2].isZero());
        if (joined) {
            ofCompanion = split(hermite.residueOfSquare(), curve.squarePlaces()).multiply(Rat.TWO);
        }
        for (int i = 0; i < logs.length; i++) {
            if (!joined || !curve.isOfSquare(i)) {
                logs[i] = split(residues[i], curve.places.get(i));
            }
        }
    }

    /** See {@link ChartBuiltins#trigLogReduction}. */
    static Term of(Term integrand, Chart chart) {
        Curve curve = new Curve(chart, integrand);
        Monomial differential = curve.differential(integrand);
        Hermite hermite = new Hermite(curve, differential);
        LogReduction reduction = new LogReduction(curve, hermite);
        Spelling spelling = reduction.spelling;
        Term factor = spelling.of(hermite.kernel());
        Term logs = Spelling.shorter(reduction.logarithms(false), reduction.logarithms(true));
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
                left.add(divide(numerator.toFactoredTerm(chart.x), place.toTerm(chart.x)));
                return field.zero();
            }
            left.add(divide(rest.toFactoredTerm(chart.x), place.toTerm(chart.x)));
        }
        return multiple;
    }

    /** If homogeneous, each place is written as a polynomial in the sine and the cosine. */
    private Term logarithms(boolean homogeneous) {
        Fraction sines =
                logs[0].multiply(Rat.of(chart.sines(1, 0))).add(ofCompanion.multiply(Rat.of(chart.sines(0, 1))));
        Fraction cosines =
                logs[0].multiply(Rat.of(chart.cosines(1, 0))).add(ofCompanion.multiply(Rat.of(chart.cosines(0, 1))));
        List<Term> terms = new ArrayList<>();
        for (int i = 1; i < logs.length; i++) {
            if (logs[i].isZero()) {
                continue;
            }
            UniPoly place = curve.places.get(i);
            int belowSines = homogeneous ? Math.min(0, chart.sines(place.degree(), 0)) : 0;
            int belowCosines = homogeneous ? Math.min(0, chart.cosines(place.degree(), 0)) : 0;
            List<Term> sum = new ArrayList<>();
            for (int k = 0; k <= place.degree(); k++) {
                Term functions = chart.folded(chart.sines(k, 0) - belowSines, chart.cosines(k, 0) - belowCosines);
                sum.add(times(place.coefficient(k).toShortTerm(), functions));
            }
            terms.add(log(logs[i], plus(sum)));
            sines = sines.add(logs[i].multiply(Rat.of(belowSines)));
            cosines = cosines.add(logs[i].multiply(Rat.of(belowCosines)));
        }
        Term best = plus(log(sines, chart.folded(1, 0)), log(cosines, chart.folded(0, 1)));
        if (!sines.isZero() && !cosines.isZero()) {
            best = Spelling.shorter(
                    best, plus(log(sines, chart.folded(1, -1)), log(sines.add(cosines), chart.folded(0, 1))));
        }
        return plus(best, plus(terms));
    }

    private static Term log(Fraction coefficient, Term argument) {
        return coefficient.isZero() ? Rat.ZERO : times(coefficient.toShortTerm(), Functions.call(Kind.LOG, argument));
    }
}
