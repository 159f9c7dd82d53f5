package org.primitiva.internal.algebra.poly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Copies;
import org.primitiva.internal.support.Deadline;

/** An immutable sparse polynomial over the rationals in numbered variables, its terms in falling lexicographic order. */
public final class Poly {
    public static final Poly ZERO = new Poly(new int[0][], new Rat[0]);
    public static final Poly ONE = term(Rat.ONE, Monomials.ONE);

    /** Keeps a polynomial within a small heap. */
    private static final int MAX_TERMS = 100_000;

    /** The same for one in many variables, whose every term has an exponent for each. */
    private static final int MAX_EXPONENTS = 2_000_000;

    private static final int CLOCKED_SIZE = 64;

    private final int[][] monomials;
    private final Rat[] coefficients;
    private int @Nullable [] degrees;
    private int hash;

    private Poly(int[][] monomials, Rat[] coefficients) {
        this.monomials = monomials;
        this.coefficients = coefficients;
    }

    static Poly term(Rat coefficient, int[] monomial) {
        return coefficient.isZero() ? ZERO : new Poly(new int[][] {monomial}, new Rat[] {coefficient});
    }

    public static Poly variable(int variable) {
        return term(Rat.ONE, Monomials.of(variable, 1));
    }

    public static Poly sum(List<Poly> polys) {
        return sum(polys.toArray(new Poly[polys.size()]), 0, polys.size());
    }

    public static Poly sum(Poly[] polys, int from, int to) {
        if (to - from < 2) {
            return to == from ? ZERO : polys[from];
        }
        int middle = (from + to) >>> 1;
        return sum(polys, from, middle).add(sum(polys, middle, to));
    }

    public static Undefined tooLarge() {
        return Undefined.pastLimit("a polynomial is too large to multiply out");
    }

    public int size() {
        return coefficients.length;
    }

    public boolean isZero() {
        return coefficients.length == 0;
    }

    boolean isConstant() {
        return isZero() || monomials[0].length == 0;
    }

    public int[] monomial(int index) {
        return monomials[index];
    }

    public Rat coefficient(int index) {
        return coefficients[index];
    }

    /** The degree in each variable, as an exponent vector. */
    public int[] degrees() {
        int[] known = degrees;
        if (known == null) {
            known = Monomials.ONE;
            for (int[] monomial : monomials) {
                known = monomial.length > known.length ? Arrays.copyOf(known, monomial.length) : known;
                for (int v = 0; v < monomial.length; v++) {
                    known[v] = Math.max(known[v], monomial[v]);
                }
            }
            degrees = known;
        }
        return known;
    }

    public int degree(int variable) {
        return Monomials.exponent(degrees(), variable);
    }

    Poly add(Poly other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        int capacity = size() + other.size();
        if (capacity > CLOCKED_SIZE) {
            Deadline.check();
            if (capacity > MAX_TERMS || (long) capacity * Math.max(width(), other.width()) > MAX_EXPONENTS) {
                throw Poly.tooLarge();
            }
        }
        int[][] keys = new int[capacity][];
        Rat[] values = new Rat[capacity];
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < size() || j < other.size()) {
            int order = i == size() ? -1 : j == other.size() ? 1 : Monomials.compare(monomials[i], other.monomials[j]);
            keys[count] = order >= 0 ? monomials[i] : other.monomials[j];
            if (order == 0) {
                values[count] = coefficients[i++].add(other.coefficients[j++]);
            } else {
                values[count] = order > 0 ? coefficients[i++] : other.coefficients[j++];
            }
            count += values[count].isZero() ? 0 : 1;
        }
        return prefix(keys, values, count);
    }

    /** An estimate of the length of a monomial. */
    private int width() {
        return Math.max(monomials[0].length, monomials[size() - 1].length);
    }

    private static Poly prefix(int[][] keys, Rat[] values, int count) {
        if (count == keys.length) {
            return new Poly(keys, values);
        }
        int[][] keptKeys = new int[count][];
        Rat[] keptValues = new Rat[count];
        System.arraycopy(keys, 0, keptKeys, 0, count);
        System.arraycopy(values, 0, keptValues, 0, count);
        return new Poly(keptKeys, keptValues);
    }

    public Poly subtract(Poly other) {
        return add(other.scale(Rat.MINUS_ONE));
    }

    public Poly scale(Rat factor) {
        return multiply(factor, Monomials.ONE);
    }

    public Poly multiply(Rat factor, int[] monomial) {
        if (factor.isZero() || (factor.isOne() && monomial.length == 0)) {
            return factor.isZero() ? ZERO : this;
        }
        int[][] keys = monomial.length == 0 ? monomials : new int[size()][];
        for (int i = 0; monomial.length > 0 && i < keys.length; i++) {
            keys[i] = Monomials.multiply(monomials[i], monomial);
        }
        Rat[] values = factor.isOne() ? coefficients : new Rat[size()];
        for (int i = 0; !factor.isOne() && i < values.length; i++) {
            values[i] = coefficients[i].multiply(factor);
        }
        return new Poly(keys, values);
    }

    public Poly multiply(Poly other) {
        if (size() > other.size()) {
            return other.multiply(this);
        }
        return isZero() ? ZERO : multiply(other, 0, size());
    }

    private Poly multiply(Poly other, int from, int to) {
        int middle = (from + to) >>> 1;
        return middle == from
                ? other.multiply(coefficients[from], monomials[from])
                : multiply(other, from, middle).add(multiply(other, middle, to));
    }

    Poly pow(int exponent) {
        Poly power = ONE;
        for (int i = 0; i < exponent; i++) {
            power = power.multiply(this);
        }
        return power;
    }

    /** The quotient, or null if the division leaves a remainder or a fraction. Both have integer coefficients. */
    @Nullable
    public Poly divide(Poly divisor) {
        int[] room = Monomials.divide(degrees(), divisor.degrees());
        if (room == null
                || size() < 2
                || Monomials.divide(monomials[size() - 1], divisor.monomials[divisor.size() - 1]) == null
                || Monomials.divide(monomials[0], divisor.monomials[0]) == null) {
            return null;
        }
        // The terms of this are read in order; only what the division subtracts needs a sorted map.
        TreeMap<int[], Rat> pending = new TreeMap<>(Monomials.DESCENDING);
        List<int[]> keys = new ArrayList<>();
        List<Rat> values = new ArrayList<>();
        int next = 0;
        while (next < size() || !pending.isEmpty()) {
            int order = pending.isEmpty()
                    ? 1
                    : next == size() ? -1 : Monomials.compare(monomials[next], pending.firstKey());
            int[] lead = order >= 0 ? monomials[next] : pending.firstKey();
            Rat value = order >= 0 ? coefficients[next++] : Rat.ZERO;
            value = order <= 0 ? value.add(pending.pollFirstEntry().getValue()) : value;
            if (value.isZero()) {
                continue;
            }
            int[] key = Monomials.divide(lead, divisor.monomials[0]);
            value = value.divide(divisor.coefficients[0]);
            if (key == null || !value.isInteger() || Monomials.divide(room, key) == null) {
                return null;
            }
            keys.add(key);
            values.add(value);
            if (keys.size() % CLOCKED_SIZE == 0) {
                Deadline.check();
            }
            for (int i = 1; i < divisor.size(); i++) {
                int[] product = Monomials.multiply(key, divisor.monomials[i]);
                pending.put(
                        product,
                        pending.getOrDefault(product, Rat.ZERO).subtract(value.multiply(divisor.coefficients[i])));
            }
        }
        return new Poly(keys.toArray(new int[0][]), values.toArray(new Rat[0]));
    }

    /** The rational that leaves coprime integer coefficients, the first of them positive. */
    public Rat content() {
        Rat content = Rat.ZERO;
        for (Rat coefficient : coefficients) {
            content = content.isOne() && coefficient.isInteger() ? content : content.gcd(coefficient);
        }
        return coefficients[0].signum() < 0 ? content.negate() : content;
    }

    /** The greatest monomial that divides every term. */
    public int[] monomialContent() {
        int[] least = Copies.of(monomials[size() - 1]);
        for (int[] monomial : monomials) {
            for (int v = 0; v < least.length; v++) {
                least[v] = Math.min(least[v], Monomials.exponent(monomial, v));
            }
        }
        return Monomials.trim(least);
    }

    /** This without its content and its monomial content. */
    Poly primitive() {
        return without(content(), monomialContent());
    }

    /** This divided by a number and by a monomial that divides every term. */
    public Poly without(Rat content, int[] common) {
        if (common.length == 0) {
            return scale(content.reciprocal());
        }
        int[][] keys = new int[size()][];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = Objects.requireNonNull(Monomials.divide(monomials[i], common));
        }
        return new Poly(keys, coefficients).scale(content.reciprocal());
    }

    /** The coefficients of the powers of one variable, by rising exponent. */
    public TreeMap<Integer, Poly> by(int variable) {
        Map<Integer, List<Integer>> groups = new HashMap<>();
        for (int i = 0; i < size(); i++) {
            int exponent = Monomials.exponent(monomials[i], variable);
            if (!groups.containsKey(exponent)) {
                groups.put(exponent, new ArrayList<>());
            }
            groups.get(exponent).add(i);
        }
        TreeMap<Integer, Poly> result = new TreeMap<>();
        for (Map.Entry<Integer, List<Integer>> group : groups.entrySet()) {
            int[][] keys = new int[group.getValue().size()][];
            Rat[] values = new Rat[keys.length];
            for (int i = 0; i < keys.length; i++) {
                int index = group.getValue().get(i);
                keys[i] = Monomials.with(monomials[index], variable, 0);
                values[i] = coefficients[index];
            }
            result.put(group.getKey(), new Poly(keys, values));
        }
        return result;
    }

    /** The greatest common divisor of the exponents of one variable. */
    public int stride(int variable) {
        long stride = 0;
        for (int[] monomial : monomials) {
            stride = Rat.gcd(stride, Monomials.exponent(monomial, variable));
        }
        return (int) stride;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Poly poly) || size() != poly.size()) {
            return false;
        }
        for (int i = 0; i < size(); i++) {
            if (!coefficients[i].equals(poly.coefficients[i])
                    || Monomials.compare(monomials[i], poly.monomials[i]) != 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            int mixed = 1;
            for (int i = 0; i < size(); i++) {
                mixed = (mixed * 131 + Arrays.hashCode(monomials[i])) * 131 + coefficients[i].hashCode();
            }
            hash = mixed;
        }
        return hash;
    }
}
