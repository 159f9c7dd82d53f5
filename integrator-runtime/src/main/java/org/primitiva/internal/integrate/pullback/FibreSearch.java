package org.primitiva.internal.integrate.pullback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.algebra.linear.LinearSystem;
import org.primitiva.internal.algebra.poly.ModularPoly;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Deadline;

/**
 * Searches modulo a prime for the rational functions v such that a differential is one in v.
 *
 * <p>The angle at a place is the order of the differential there plus one. Where v takes a value e times, the angle is
 * e times that at the value, and so is the residue of a simple pole. So the fibre of v over a branch point, pole or
 * zero is a set of places whose multiplicities the angles give. Two fibres determine v; so do one fibre and the zeros
 * of the derivative of v.
 */
final class FibreSearch {
    private static final int MAX_DEGREE = 40;
    private static final int MAX_PLACES = 14;
    private static final int MAX_CLASS = 9;
    private static final int MAX_RESIDUE_RATIO = 12;
    private static final int MAX_CANDIDATES = 4000;
    private static final long SAMPLE_VALUE = 1_234_567_891;

    private final Places places;
    private final int index;

    /** The number that stands for the place at infinity, after all others. */
    private final int infinity;

    /** The angle at each place, times the index. */
    private final int[] angles;

    private final ModularPoly numerator;
    private final ModularPoly denominator;
    private final List<List<Divisor>> fibresByDegree = new ArrayList<>();
    private final List<Divisor> ramifications = new ArrayList<>();
    private final List<ModularPoly> wronskians = new ArrayList<>();
    private int candidates;

    /** A function top/bottom. If it is a power of a linear polynomial, the branch points that it leaves; else -1. */
    record Quotient(UniPoly top, UniPoly bottom, int branchPointsOfPower) {}

    FibreSearch(Differential form) {
        places = form.places;
        index = form.index;
        infinity = places.size();
        angles = new int[infinity + 1];
        angles[infinity] = -index;
        ModularPoly above = Images.ONE;
        ModularPoly below = Images.ONE;
        for (int place = 0; place < infinity; place++) {
            int order = index * form.rational.exponent(place) + form.radicand.exponent(place);
            angles[place] = order + index;
            angles[infinity] -= order * degree(place);
            above = order > 0 ? above.multiply(places.image(place).pow(order)) : above;
            below = order < 0 ? below.multiply(places.image(place).pow(-order)) : below;
        }
        numerator = above;
        denominator = below;
    }

    private int degree(int place) {
        return place == infinity ? 1 : places.poly(place).degree();
    }

    /** The number of points at which the differential branches. */
    int branchPoints() {
        int count = 0;
        for (int place = 0; place <= infinity; place++) {
            count += angles[place] % index == 0 ? 0 : degree(place);
        }
        return count;
    }

    /** Whether there is a pole, as there is in the derivative of any elementary function. */
    boolean hasPole() {
        for (int angle : angles) {
            if (angle <= 0) {
                return true;
            }
        }
        return false;
    }

    /** The highest degree that is worth a search; this lists the fibres up to it. */
    int prepare() {
        int points = 0;
        for (int place = 0; place <= infinity; place++) {
            points += angles[place] == index ? 0 : degree(place);
        }
        // By Hurwitz's formula three fibres hold d + 2 points or more, and at most d/2 of them have the angle 1.
        int most = infinity > MAX_PLACES ? 0 : Math.min(MAX_DEGREE, 2 * points - 4);
        for (int degree = 0; degree <= most; degree++) {
            fibresByDegree.add(new ArrayList<>());
        }
        if (most > 1) {
            listFibres();
        }
        return most;
    }

    /** The functions of one degree. */
    List<Quotient> ofDegree(int degree) {
        Deadline.check();
        List<Quotient> found = new ArrayList<>();
        List<Divisor> fibres = fibresByDegree.get(degree);
        // A power of a linear polynomial comes first, so that it is known as one whichever other fibres give it too.
        for (boolean power : new boolean[] {true, false}) {
            for (int i = 0; i < fibres.size(); i++) {
                for (int j = 0; j < i && candidates < MAX_CANDIDATES; j++) {
                    Divisor one = fibres.get(i);
                    Divisor two = fibres.get(j);
                    if ((one.support & two.support) == 0
                            && power
                                    == (one.points() + two.points() == 2
                                            && (one.support | two.support) >> infinity != 0)
                            && isNew(one.image(), two.image())
                            && descends(one.image(), two.image())) {
                        found.add(new Quotient(one.poly(), two.poly(), power ? branchPointsOfPower(one, two) : -1));
                    }
                }
            }
        }
        for (int e = 1; e <= index; e++) {
            for (int i = 0; i < fibres.size() && found.isEmpty() && index % e == 0; i++) {
                Quotient quotient = byRamification(fibres.get(i), e);
                if (quotient != null) {
                    found.add(quotient);
                }
            }
        }
        return found;
    }

    /** Whether top/bottom is no linear-fractional function of one that was found, which would ramify alike. */
    private boolean isNew(ModularPoly top, ModularPoly bottom) {
        ModularPoly wronskian = wronskians.isEmpty() ? Images.ONE : top.wronskian(bottom);
        for (ModularPoly known : wronskians) {
            if (known.isProportionalTo(wronskian)) {
                return false;
            }
        }
        return true;
    }

    private int branchPointsOfPower(Divisor one, Divisor two) {
        int ends = 0;
        int others = 0;
        for (int place = 0; place <= infinity; place++) {
            if (((one.support | two.support) >> place & 1) != 0) {
                ends += angles[place] % (index * one.degree()) == 0 ? 0 : 1;
            } else {
                others += angles[place] % index == 0 ? 0 : degree(place);
            }
        }
        return ends + others / one.degree();
    }

    private void listFibres() {
        int[] positive = new int[angles.length];
        int[] negative = new int[angles.length];
        int[] zeros = new int[angles.length];
        for (int place = 0; place <= infinity; place++) {
            positive[place] = Math.max(0, angles[place]);
            negative[place] = Math.max(0, -angles[place]);
            zeros[place] = angles[place] % index == 0 ? Math.max(0, angles[place] / index - 1) : 0;
        }
        addFibres(positive, false);
        addFibres(negative, false);
        for (int[] weights : residueClasses()) {
            addFibres(weights, true);
        }
        ramifications.addAll(subsets(zeros));
    }

    /** Adds the sets of places with multiplicities in proportion to the weights, which are angles or else residues. */
    private void addFibres(int[] weights, boolean residues) {
        for (Divisor subset : subsets(weights)) {
            int common = subset.content();
            for (int scale = 1; scale * subset.degree() < fibresByDegree.size() * common; scale++) {
                if (residues || common % scale == 0) {
                    fibresByDegree.get(scale * subset.degree() / common).add(subset.scaled(scale, common));
                }
            }
        }
    }

    /** Each choice of one or more places, with their weights. */
    private List<Divisor> subsets(int[] weights) {
        int all = new Divisor(weights).support;
        List<Divisor> subsets = new ArrayList<>();
        for (int chosen = all; chosen != 0 && Integer.bitCount(all) <= MAX_CLASS; chosen = (chosen - 1) & all) {
            int[] kept = new int[weights.length];
            for (int place = 0; place < kept.length; place++) {
                kept[place] = (chosen >> place & 1) * weights[place];
            }
            subsets.add(new Divisor(kept));
        }
        return subsets;
    }

    /** The simple poles, grouped where their residues are in the ratios of small integers, up to roots of unity. */
    private List<int[]> residueClasses() {
        long[] powers = new long[angles.length];
        for (int place = 0; place <= infinity; place++) {
            powers[place] = angles[place] == 0 ? residuePower(place) : 0;
        }
        List<int[]> classes = new ArrayList<>();
        for (int first = 0; first <= infinity; first++) {
            if (powers[first] == 0) {
                continue;
            }
            int[] weights = new int[angles.length];
            weights[first] = 1;
            for (int other = first + 1; other <= infinity; other++) {
                Rat ratio = powers[other] == 0 ? null : smallRatio(powers[other], powers[first]);
                if (ratio != null) {
                    int base = weights[first];
                    for (int place = first; place < other; place++) {
                        weights[place] *= ratio.denominator().intValue();
                    }
                    weights[other] = base * ratio.numerator().intValue();
                    powers[other] = 0;
                }
            }
            classes.add(weights);
        }
        return classes;
    }

    /** The n-th power of the residue, up to a common constant; 0 if it differs between the roots of the place. */
    private long residuePower(int place) {
        if (place == infinity) {
            return Images.power(Images.PRIME - 1, index);
        }
        ModularPoly pole = places.image(place);
        ModularPoly others = denominator.exactQuotient(pole.pow(index));
        if (others == null) {
            return 0;
        }
        ModularPoly above = numerator.remainder(pole);
        ModularPoly below = others.multiply(pole.derivative().pow(index)).remainder(pole);
        return above.isProportionalTo(below) ? above.leading() * Images.power(below.leading(), -1) % Images.PRIME : 0;
    }

    /** The quotient of small positive integers whose n-th power is top/bottom; null if there is none. */
    private @Nullable Rat smallRatio(long top, long bottom) {
        for (int i = 1; i <= MAX_RESIDUE_RATIO; i++) {
            long left = bottom * Images.power(i, index) % Images.PRIME;
            for (int j = 1; j <= MAX_RESIDUE_RATIO; j++) {
                if (left == top * Images.power(j, index) % Images.PRIME) {
                    return Rat.of(i, j);
                }
            }
        }
        return null;
    }

    /** Whether the n-th power of the differential over dv is the same all over one fibre of v = top/bottom. */
    private boolean descends(ModularPoly top, ModularPoly bottom) {
        candidates++;
        ModularPoly fibre = top.add(-SAMPLE_VALUE, bottom).monic();
        ModularPoly square = bottom.multiply(bottom).remainder(fibre);
        ModularPoly slope = top.wronskian(bottom).remainder(fibre);
        ModularPoly above = numerator.remainder(fibre);
        ModularPoly below = denominator.remainder(fibre);
        for (int i = 0; i < index; i++) {
            above = above.multiply(square).remainder(fibre);
            below = below.multiply(slope).remainder(fibre);
        }
        return above.isProportionalTo(below) && wronskians.add(top.wronskian(bottom));
    }

    /**
     * The function c s^e/a, for a fibre a and an unknown s, whose derivative has no other new zeros than some of the
     * differential; or null. For e = 1, c is 1. Otherwise c s^e is the fibre over a branch point with the angle 1/e, of
     * which only c shows: the branch points outside a.
     */
    private @Nullable Quotient byRamification(Divisor fibre, int e) {
        int[] shown = new int[angles.length];
        for (int place = 0; place <= infinity && e > 1; place++) {
            if (angles[place] % index != 0 && (fibre.support >> place & 1) == 0) {
                if (angles[place] < 0 || angles[place] * e % index != 0) {
                    return null;
                }
                shown[place] = angles[place] * e / index;
            }
        }
        Divisor known = new Divisor(shown);
        int degree = (fibre.degree() - known.degree()) / e;
        if (degree < 1 || degree * e + known.degree() != fibre.degree()) {
            return null;
        }
        for (Divisor zeros : ramifications) {
            if ((zeros.support & fibre.support) != 0
                    || zeros.degree() != degree + fibre.points() + known.points() - 2
                    || ++candidates >= MAX_CANDIDATES) {
                continue;
            }
            Divisor critical = fibre.lowered(known.lowered(zeros));
            ModularPoly slope = fibre.image().wronskian(known.image());
            ModularPoly both = fibre.image().multiply(known.image());
            List<ModularPoly> columns = new ArrayList<>();
            for (int power = 0; power <= degree; power++) {
                ModularPoly monomial = Images.X.pow(power);
                columns.add(
                        monomial.multiply(slope).add(-e, monomial.derivative().multiply(both)));
            }
            ModularPoly s = Images.combination(columns, critical.image());
            ModularPoly top = s == null ? null : s.pow(e).multiply(known.image());
            if (top != null && isNew(top, fibre.image()) && descends(top, fibre.image())) {
                return solved(fibre.poly(), known.poly(), critical.poly(), e, degree);
            }
        }
        return null;
    }

    /** The exact solution of the equations of {@link #byRamification}. */
    private @Nullable Quotient solved(UniPoly fibre, UniPoly known, UniPoly critical, int e, int degree) {
        UniPoly slope = Descent.wronskian(fibre, known);
        UniPoly both = fibre.multiply(known).multiply(places.field.of(Rat.of(e)));
        List<UniPoly> columns = new ArrayList<>();
        for (int power = 0; power <= degree; power++) {
            UniPoly monomial = UniPoly.monomial(places.field.one(), power);
            columns.add(monomial.multiply(slope).subtract(monomial.derivative().multiply(both)));
        }
        Fraction[] s = LinearSystem.combination(columns, critical);
        return s == null
                ? null
                : new Quotient(new UniPoly(places.field, s).primitive().pow(e).multiply(known), fibre, -1);
    }

    /** Places with multiplicities. */
    private final class Divisor {
        final int support;
        private final int[] multiplicities;
        private final int degree;
        private @Nullable ModularPoly image;

        Divisor(int[] multiplicities) {
            this.multiplicities = multiplicities;
            int bits = 0;
            int sum = 0;
            for (int place = 0; place <= infinity; place++) {
                bits |= multiplicities[place] > 0 ? 1 << place : 0;
                sum += multiplicities[place] * FibreSearch.this.degree(place);
            }
            support = bits;
            degree = sum;
        }

        int degree() {
            return degree;
        }

        int points() {
            int points = 0;
            for (int place = 0; place <= infinity; place++) {
                points += (support >> place & 1) * FibreSearch.this.degree(place);
            }
            return points;
        }

        int content() {
            long common = 0;
            for (int multiplicity : multiplicities) {
                common = Rat.gcd(common, multiplicity);
            }
            return (int) common;
        }

        Divisor scaled(int times, int over) {
            int[] scaled = new int[multiplicities.length];
            for (int place = 0; place <= infinity; place++) {
                scaled[place] = multiplicities[place] * times / over;
            }
            return new Divisor(scaled);
        }

        /** This with each multiplicity one less, plus the other. */
        Divisor lowered(Divisor other) {
            int[] sums = new int[multiplicities.length];
            for (int place = 0; place <= infinity; place++) {
                sums[place] = Math.max(0, multiplicities[place] - 1) + other.multiplicities[place];
            }
            return new Divisor(sums);
        }

        ModularPoly image() {
            if (image == null) {
                ModularPoly product = Images.ONE;
                for (int place = 0; place < infinity; place++) {
                    if (multiplicities[place] > 0) {
                        product = product.multiply(places.image(place).pow(multiplicities[place]));
                    }
                }
                image = product;
            }
            return image;
        }

        UniPoly poly() {
            return places.side(Factored.monomial(places.field, Arrays.copyOf(multiplicities, infinity)), 1);
        }
    }
}
