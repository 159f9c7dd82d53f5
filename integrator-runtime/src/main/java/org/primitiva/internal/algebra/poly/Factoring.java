package org.primitiva.internal.algebra.poly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Surds;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.StackRoom;

/**
 * Splits primitive polynomials over the integers. Quick tests settle nearly all that integrals bring; only the rest
 * go to Rings, which is slow to load.
 */
public final class Factoring {
    private static final int MAX_ROOT_SEARCH = 10_000;
    private static final int MAX_QUADRATIC_TERMS = 200;

    /** The factors found, each as often as it divides. */
    public final List<Poly> irreducible = new ArrayList<>();

    /** The factors that the quick tests leave open; none when factoring fully. */
    public final List<Poly> undecided = new ArrayList<>();

    private final boolean fully;

    public Factoring(boolean fully) {
        this.fully = fully;
    }

    /** Whether some variable occurs only to the first power, and in one term or in all but one. */
    public static boolean isPlainlyIrreducible(Poly poly) {
        int[] degrees = poly.degrees();
        for (int v = 0; v < degrees.length; v++) {
            if (degrees[v] == 1) {
                int count = 0;
                for (int i = 0; i < poly.size(); i++) {
                    count += Monomials.exponent(poly.monomial(i), v);
                }
                if (count == 1 || count == poly.size() - 1) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Takes a polynomial without content or monomial content. */
    public void add(Poly poly) {
        if (poly.isConstant()) {
            return;
        }
        Deadline.check();
        if (isPlainlyIrreducible(poly)) {
            irreducible.add(poly);
        } else if (poly.size() == 2) {
            addBinomial(poly);
        } else {
            addGeneral(poly);
        }
    }

    private void addGeneral(Poly poly) {
        int main = mainVariable(poly);
        TreeMap<Integer, Poly> coefficients = poly.by(main);
        Factoring content = new Factoring(fully);
        Poly smallest = poly;
        for (Poly coefficient : coefficients.values()) {
            smallest = coefficient.size() < smallest.size() ? coefficient : smallest;
        }
        content.add(smallest.primitive());
        if (splitsBy(poly, content.irreducible) || splitsBy(poly, content.undecided)) {
            return;
        }
        int degree = poly.degree(main);
        int stride = poly.stride(main);
        boolean decided = degree == 1;
        if (degree % 2 == 0 && degree <= 2 * stride && poly.size() <= MAX_QUADRATIC_TERMS) {
            if (splitsAsQuadratic(poly, main, coefficients)) {
                return;
            }
            decided = degree == 2;
        }
        if (!decided && degree > 1) {
            if (splitsAsPower(poly)
                    || (degree % 4 == 0 && degree <= 2 * stride && splitsAsSquares(poly, main, coefficients))) {
                return;
            }
            decided = degree == 4 && stride >= 2 && poly.size() <= MAX_QUADRATIC_TERMS;
        }
        if (!decided && splitsByRoot(poly, main, stride)) {
            return;
        }
        if ((decided && content.undecided.isEmpty()) || (fully && DegreePatterns.proveIrreducible(poly, main))) {
            irreducible.add(poly);
        } else if (fully) {
            StackRoom.requireForLibrary();
            irreducible.addAll(RingsFactoring.factors(poly));
        } else {
            undecided.add(poly);
        }
    }

    private static int mainVariable(Poly poly) {
        int[] degrees = poly.degrees();
        int main = degrees.length - 1;
        for (int v = 0; v < degrees.length; v++) {
            main = degrees[v] > 0 && degrees[v] < degrees[main] ? v : main;
        }
        return main;
    }

    private static long degreeGcd(Poly poly) {
        long common = 0;
        for (int exponent : poly.degrees()) {
            common = Rat.gcd(common, exponent);
        }
        return common;
    }

    private boolean splitsBy(Poly poly, List<Poly> candidates) {
        for (Poly candidate : candidates) {
            Poly quotient = candidate.isConstant() ? null : poly.divide(candidate);
            if (quotient != null && !quotient.isConstant()) {
                add(candidate);
                add(quotient);
                return true;
            }
        }
        return false;
    }

    /** By Capelli's theorem, only u^p - v^p for a prime p, and u^4 + 4 v^4, split. */
    private void addBinomial(Poly poly) {
        long common = degreeGcd(poly);
        Rat ratio = poly.coefficient(1).divide(poly.coefficient(0)).negate();
        for (int n = 2; n <= common && n < 100; n++) {
            Rat root = common % n == 0 ? Surds.exactRoot(ratio, n) : null;
            if (root != null && splitsBy(poly, List.of(differenceOfRoots(poly, n, root)))) {
                return;
            }
        }
        int main = mainVariable(poly);
        if (common % 4 != 0 || !splitsAsSquares(poly, main, poly.by(main))) {
            irreducible.add(poly);
        }
    }

    private static Poly differenceOfRoots(Poly binomial, int n, Rat ratio) {
        Poly u = Poly.term(Rat.ONE, Objects.requireNonNull(Monomials.root(binomial.monomial(0), n)));
        Poly v = Poly.term(ratio, Objects.requireNonNull(Monomials.root(binomial.monomial(1), n)));
        return u.subtract(v).primitive();
    }

    private boolean splitsAsQuadratic(Poly poly, int main, TreeMap<Integer, Poly> coefficients) {
        int half = poly.degree(main) / 2;
        Poly a = coefficients.lastEntry().getValue();
        Poly b = coefficients.getOrDefault(half, Poly.ZERO);
        Poly c = coefficients.firstEntry().getValue();
        Poly root = root(b.multiply(b).subtract(a.multiply(c).scale(Rat.of(4))), 2);
        if (root == null) {
            return false;
        }
        // The factor is this up to a divisor of a.
        Poly multiple =
                a.multiply(Rat.TWO, Monomials.of(main, half)).add(b).add(root).primitive();
        Factoring parts = new Factoring(true);
        parts.add(a.primitive());
        for (Poly part : parts.irreducible) {
            Poly quotient = multiple.divide(part);
            multiple = quotient == null ? multiple : quotient;
        }
        return splitsBy(poly, List.of(multiple));
    }

    /** Tries r^2 y^4 + b y^2 + s^2 = (r y^2 + s)^2 - (2 r s - b) y^2, with either sign of s. */
    private boolean splitsAsSquares(Poly poly, int main, TreeMap<Integer, Poly> coefficients) {
        int quarter = poly.degree(main) / 4;
        Rat sign = Rat.of(coefficients.lastEntry().getValue().coefficient(0).signum());
        Poly r = root(coefficients.lastEntry().getValue().scale(sign), 2);
        Poly s = root(coefficients.firstEntry().getValue().scale(sign), 2);
        Poly b = coefficients.getOrDefault(2 * quarter, Poly.ZERO).scale(sign);
        for (int i = 0; i < 2 && r != null && s != null; i++) {
            Poly middle = root(r.multiply(s).scale(Rat.TWO).subtract(b), 2);
            if (middle != null) {
                Poly candidate = r.multiply(Rat.ONE, Monomials.of(main, 2 * quarter))
                        .add(middle.multiply(Rat.ONE, Monomials.of(main, quarter)))
                        .add(s);
                return splitsBy(poly, List.of(candidate.primitive()));
            }
            s = s.scale(Rat.MINUS_ONE);
        }
        return false;
    }

    private boolean splitsAsPower(Poly poly) {
        long common = degreeGcd(poly);
        for (int n = 2; n <= common && n < poly.size(); n++) {
            Poly root = common % n == 0 ? root(poly, n) : null;
            if (root != null) {
                Factoring parts = new Factoring(fully);
                parts.add(root.primitive());
                for (int i = 0; i < n; i++) {
                    irreducible.addAll(parts.irreducible);
                    undecided.addAll(parts.undecided);
                }
                return true;
            }
        }
        return false;
    }

    /** Looks for a factor q u - p v, where u and v are the monomials between which the first two terms step. */
    private boolean splitsByRoot(Poly poly, int main, int stride) {
        Rat first = poly.coefficient(0);
        Rat last = poly.coefficient(poly.size() - 1).abs();
        if (first.multiply(last).compareTo(Rat.of((long) MAX_ROOT_SEARCH * MAX_ROOT_SEARCH)) > 0
                || !first.isInt()
                || !last.isInt()) {
            return false;
        }
        Poly step = Poly.term(Rat.ONE, poly.monomial(0))
                .add(Poly.term(Rat.ONE, poly.monomial(1)))
                .primitive();
        int[] u = step.monomial(0);
        int[] v = step.monomial(1);
        if (step.degrees().length == main + 1
                && v.length == 0
                && Arrays.equals(u, Monomials.of(main, step.degree(main)))) {
            u = Monomials.of(main, stride);
        }
        List<Integer> tops = divisors(last.intValue());
        List<Integer> bottoms = divisors(first.intValue());
        if (tops.size() * bottoms.size() > 400) {
            return false;
        }
        List<Poly> candidates = new ArrayList<>();
        for (int q : bottoms) {
            for (int p : tops) {
                if (Rat.gcd(p, q) == 1) {
                    candidates.add(Poly.term(Rat.of(q), u).add(Poly.term(Rat.of(p), v)));
                    candidates.add(Poly.term(Rat.of(q), u).add(Poly.term(Rat.of(-p), v)));
                }
            }
        }
        return splitsBy(poly, candidates);
    }

    private static List<Integer> divisors(int number) {
        List<Integer> divisors = new ArrayList<>();
        for (int d = 1; d <= number / d; d++) {
            if (number % d == 0) {
                divisors.add(d);
                if (d != number / d) {
                    divisors.add(number / d);
                }
            }
        }
        return divisors;
    }

    /** The n-th root of a polynomial with integer coefficients, term by term from the first; null if there is none. */
    private static @Nullable Poly root(Poly poly, int n) {
        if (poly.isZero()) {
            return poly;
        }
        int[] lead = Monomials.root(poly.monomial(0), n);
        int[] room = Monomials.root(poly.degrees(), n);
        if (lead == null || room == null || Monomials.root(poly.monomial(poly.size() - 1), n) == null) {
            return null;
        }
        Rat coefficient = Surds.exactRoot(poly.coefficient(0), n);
        if (coefficient == null || Surds.exactRoot(poly.coefficient(poly.size() - 1), n) == null) {
            return null;
        }
        Poly root = Poly.term(coefficient, lead);
        Poly slope = root.pow(n - 1).scale(Rat.of(n));
        for (Poly rest = poly.subtract(root.pow(n)); !rest.isZero(); rest = poly.subtract(root.pow(n))) {
            int[] next = Monomials.divide(rest.monomial(0), slope.monomial(0));
            Rat value = rest.coefficient(0).divide(slope.coefficient(0));
            if (next == null
                    || !value.isInteger()
                    || Monomials.divide(room, next) == null
                    || root.size() > poly.size()) {
                return null;
            }
            root = root.add(Poly.term(value, next));
        }
        return root;
    }
}
