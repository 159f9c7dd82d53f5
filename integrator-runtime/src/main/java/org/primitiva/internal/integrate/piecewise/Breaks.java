package org.primitiva.internal.integrate.piecewise;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.assume.RealValues;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.series.BranchCuts;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Finds the points strictly inside an interval where something vanishes or crosses a branch cut. */
public final class Breaks {
    private static final int SAMPLES = 240;
    private static final int MAX_SAMPLES = 20_000;
    private static final int MAX_POINTS = 1000;
    private static final int MAX_POINTS_IF_UNBOUNDED = 40;
    private static final double FAR = 1e7;
    private static final double SAME = 1e-12;
    private static final double SAME_IF_UNCERTAIN = 1e-6;

    private final Term x;
    private final Point lower;
    private final Point upper;
    private final Witness witness;
    private final List<Point> found = new ArrayList<>();

    private Breaks(Term x, Point lower, Point upper, Witness witness) {
        this.x = x;
        this.lower = lower;
        this.upper = upper;
        this.witness = witness;
    }

    /** The points in order, with both ends. */
    public static List<Point> of(BranchCuts cuts, Term x, Point lower, Point upper, Witness witness) {
        Breaks breaks = new Breaks(x, lower, upper, witness);
        Set<Term> factors = new LinkedHashSet<>();
        for (Term term : cuts.vanishing) {
            factors.addAll(Zeros.factors(term, x));
        }
        for (Term factor : factors) {
            breaks.zeros(factor);
        }
        for (Term term : cuts.branching) {
            breaks.crossings(term);
        }
        Collections.sort(breaks.found);
        breaks.found.add(0, lower);
        breaks.found.add(upper);
        return breaks.found;
    }

    /** The search stops at this many points, so a longer list is not complete. */
    public static int limit(Point lower, Point upper) {
        return lower.isInfinite() || upper.isInfinite() ? MAX_POINTS_IF_UNBOUNDED : MAX_POINTS;
    }

    private boolean isParametric(Term term) {
        return witness.hasParameters(Terms.list(term, lower.term(), upper.term()));
    }

    private void zeros(Term term) {
        List<Term> roots = isParametric(term) && !lower.isInfinite() && !upper.isInfinite() ? zerosOfWave(term) : null;
        roots = roots != null ? roots : Zeros.byFormula(term, x);
        if (roots == null) {
            int count = scan(term);
            if (isParametric(term) && !isPlainlyNonzero(term) && !isOnePlusImaginary(term)) {
                // The proof is tried even where the scan has found a zero, since the signs that it asks for lead to the
                // other cases.
                require(new Nonvanishing(x, lower, upper, witness).hasNoZero(term) && count == 0);
            }
            return;
        }
        for (Term formula : roots) {
            Term root = Values.forPositiveSymbols(formula);
            if (witness.imaginarySign(root) == 0
                    && (lower.isInfinite() || witness.sign(subtract(root, lower.term())) > 0)
                    && (upper.isInfinite() || witness.sign(subtract(upper.term(), root)) > 0)) {
                add(Point.of(root, witness));
            } else if (witness.isReal(root) && witness.hasParameters(root) && root.contains(Kind.POWER.bit())) {
                witness.sign(power(subtract(roots.get(0), roots.get(roots.size() - 1)), Rat.TWO));
            }
        }
    }

    /** The zeros of a sine or cosine of a linear form, from the last before the interval to the first after it. */
    private @Nullable List<Term> zerosOfWave(Term term) {
        if (!term.kind().in(Kind.SIN.bit() | Kind.COS.bit()) || !Coefficients.hasDegree(term.arg(0), x, 1)) {
            return null;
        }
        Term turns = subtract(divide(term.arg(0), Sym.PI), term.kind() == Kind.COS ? Rat.HALF : Rat.ZERO);
        Complex one = at(turns, lower.value());
        Complex other = at(turns, upper.value());
        if (one.im() != 0 || other.im() != 0 || !(one.subtract(other).abs() < MAX_POINTS)) {
            return null;
        }
        List<Term> roots = new ArrayList<>();
        Term shape = Expansion.all(turns);
        long last = (long) Math.ceil(Math.max(one.re(), other.re()) - SAME_IF_UNCERTAIN);
        for (long n = (long) Math.floor(Math.min(one.re(), other.re()) + SAME_IF_UNCERTAIN); n <= last; n++) {
            roots.addAll(Objects.requireNonNull(Zeros.byFormula(subtract(shape, Rat.of(n)), x)));
        }
        return roots;
    }

    private boolean isPlainlyNonzero(Term term) {
        Term positive = lower.term() == Rat.ZERO || Witness.isPlainlyPositive(lower.term())
                ? term
                : Trees.replace(term, x, call(Kind.SIN, x));
        return Witness.isPlainlyPositive(positive)
                || outweighsItsWaves(term)
                || (term.isPlus() && RealValues.isNeverNegative(term) && Parts.constantTerms(term, x) != Rat.ZERO);
    }

    /** As 2 + Cos[x] does. */
    private boolean outweighsItsWaves(Term term) {
        if (witness.hasParameters(term) || !RealValues.isRealValued(term)) {
            return false;
        }
        double margin = witness.value(Parts.constantTerms(term, x)).abs();
        for (Term wave : Parts.terms(Parts.variableTerms(term, x))) {
            if (!Parts.variableFactors(wave, x).kind().in(Kind.SIN.bit() | Kind.COS.bit())) {
                return false;
            }
            margin -= witness.value(Parts.constantFactors(wave, x)).abs();
        }
        return margin > SAME_IF_UNCERTAIN;
    }

    /** As under ArcTan of a real argument, which stays real while the signs of its radicands are assumed. */
    private boolean isOnePlusImaginary(Term term) {
        double[] grid = grid(term);
        for (int i = 0; i < grid.length; i += 16) {
            if (!(Math.abs(at(term, grid[i]).re() - 1) < SAME)) {
                return false;
            }
        }
        return true;
    }

    /** A scan speaks for the sample parameters alone. */
    private static void require(boolean shown) {
        if (!shown) {
            throw new Undefined("the break points depend on the parameters");
        }
    }

    private double[] grid(Term term) {
        double from = lower.isInfinite() ? Math.min(-FAR, upper.value() * FAR) : lower.value();
        double to = upper.isInfinite() ? Math.max(FAR, from * (from > 0 ? FAR : 0)) : upper.value();
        boolean finite = !lower.isInfinite() && !upper.isInfinite();
        boolean waves = term.contains(Kind.CIRCULAR) || !RealValues.isRealValued(term);
        boolean even = finite && (waves || to - from < 50);
        int count = (int) Math.min(MAX_SAMPLES, SAMPLES + (!even ? 4 * SAMPLES : waves ? 30 * (to - from) : 0));
        double start = even ? from : stretched(from);
        double end = even ? to : stretched(to);
        double[] grid = new double[count + 1];
        for (int i = 0; i <= count; i++) {
            double share = i == 0 ? 1e-7 : i == count ? 1 - 1e-7 : (i + 0.0137) / count;
            double place = start + share * (end - start);
            grid[i] = even ? place : Math.signum(place) * Math.expm1(Math.abs(place));
        }
        return grid;
    }

    private static double stretched(double place) {
        return Math.signum(place) * Math.log1p(Math.abs(place));
    }

    private Complex at(Term term, double place) {
        return witness.rough(term, x, place);
    }

    private int scan(Term term) {
        double[] grid = grid(term);
        int count = 0;
        Complex before = Complex.ZERO;
        Complex here = at(term, grid[0]);
        for (int i = 0; i + 1 < grid.length && found.size() < limit(lower, upper); i++) {
            Complex next = at(term, grid[i + 1]);
            if (changesSign(here, next)) {
                count += simpleZero(term, grid[i], grid[i + 1]);
            } else if (i > 0
                    && here.abs() < before.abs()
                    && here.abs() <= next.abs()
                    && !next.isZero()
                    && here.abs() < 0.9 * Math.max(before.abs(), next.abs())
                    && !changesSign(before, here)) {
                count += dip(term, grid[i - 1], grid[i + 1]);
            }
            before = here;
            here = next;
        }
        return count;
    }

    private static boolean changesSign(Complex one, Complex other) {
        return one.im() == 0 && other.im() == 0 && Math.signum(one.re()) * Math.signum(other.re()) < 0;
    }

    private int simpleZero(Term term, double from, double to) {
        double place = bisected(term, from, to, false);
        // The sign also changes at a pole or a jump, which other terms report.
        boolean zero = at(term, place).abs()
                < 1e-3 * Math.max(at(term, from).abs(), at(term, to).abs());
        return zero ? addZero(term, place, true) : 0;
    }

    /** A least size between two samples: a double zero, a pair of zeros, or none. */
    private int dip(Term term, double from, double to) {
        double left = from;
        double right = to;
        for (int i = 0; i < 70; i++) {
            double third = 0.4 * (right - left);
            Complex first = at(term, left + third);
            Complex second = at(term, right - third);
            if (changesSign(first, at(term, from))) {
                return simpleZero(term, from, left + third) + simpleZero(term, left + third, to);
            }
            left += first.abs() >= second.abs() ? third : 0;
            right -= first.abs() <= second.abs() ? third : 0;
        }
        double place = (left + right) / 2;
        boolean zero = !(at(term, place).abs()
                > 1e-6 * Math.max(at(term, from).abs(), at(term, to).abs()));
        return zero ? addZero(term, place, false) : 0;
    }

    private int addZero(Term term, double place, boolean certain) {
        Term exact = Zeros.at(term, x, place, witness);
        add(exact == null ? Point.near(place, certain) : Point.of(exact, witness));
        return 1;
    }

    private double bisected(Term term, double from, double to, boolean imaginary) {
        double sign =
                Math.signum(imaginary ? at(term, from).im() : at(term, from).re());
        double left = from;
        double right = to;
        for (int i = 0; i < 60; i++) {
            double middle = (left + right) / 2;
            double value =
                    sign * (imaginary ? at(term, middle).im() : at(term, middle).re());
            left = value >= 0 ? middle : left;
            right = value > 0 ? right : middle;
        }
        return (left + right) / 2;
    }

    private void crossings(Term term) {
        double[] grid = grid(term);
        int count = 0;
        boolean complex = false;
        Complex here = at(term, grid[0]);
        for (int i = 0; i + 1 < grid.length && found.size() < limit(lower, upper); i++) {
            Complex next = at(term, grid[i + 1]);
            complex |= Math.abs(next.im()) > 0;
            if (here.im() * next.im() < 0) {
                double place = bisected(term, grid[i], grid[i + 1], true);
                if (at(term, place).re() < 0) {
                    add(crossing(place));
                    count++;
                }
            }
            here = next;
        }
        if (complex && isParametric(term) && !isOnePlusImaginary(term)) {
            require(count == 0 && new Nonvanishing(x, lower, upper, witness).avoidsCut(term));
        }
    }

    private Point crossing(double place) {
        for (Term guess : Zeros.guesses(place)) {
            Point point = Point.of(guess, witness);
            if (Math.abs(point.value() - place) < SAME * (1 + Math.abs(place))) {
                return point;
            }
        }
        return Point.near(place, false);
    }

    private void add(Point point) {
        if (isSame(point, lower) || isSame(point, upper) || point.compareTo(lower) < 0 || point.compareTo(upper) > 0) {
            return;
        }
        for (int i = 0; i < found.size(); i++) {
            if (isSame(point, found.get(i))) {
                if (!found.get(i).exact() && point.certain()) {
                    found.set(i, point);
                }
                return;
            }
            if (witness.hasParameters(Terms.list(point.term(), found.get(i).term()))) {
                witness.sign(subtract(point.term(), found.get(i).term()));
            }
        }
        found.add(point);
    }

    private boolean isSame(Point one, Point other) {
        double tolerance = one.certain() && other.certain() ? SAME : SAME_IF_UNCERTAIN;
        return Math.abs(one.value() - other.value()) <= tolerance * (1 + Math.abs(one.value()))
                && (!one.exact() || !other.exact() || witness.isZero(subtract(one.term(), other.term())));
    }
}
