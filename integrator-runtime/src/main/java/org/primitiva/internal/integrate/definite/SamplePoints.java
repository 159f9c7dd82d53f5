package org.primitiva.internal.integrate.definite;

import static org.primitiva.link.Terms.subtract;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.assume.Truth;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Rational values of the parameters at which a condition holds with room to spare, for checks by quadrature. */
public final class SamplePoints {
    private static final int CANDIDATES = 400;
    private static final int ENOUGH = 60;
    private static final int DENOMINATOR = 23;

    /** Nearer to the border an integral converges too slowly. */
    private static final double ROOM = 0.15;

    private final List<Term> parameters;
    private final Term condition;
    private final List<Map<Term, Term>> inside = new ArrayList<>();

    public SamplePoints(Collection<Term> parameters, Term condition, long seed) {
        this.parameters = List.copyOf(parameters);
        this.condition = condition;
        Set<Term> integers = new HashSet<>();
        addIntegers(condition, integers);
        Random random = new Random(seed);
        Set<List<Term>> drawn = new HashSet<>();
        for (int i = 0; i < (parameters.isEmpty() ? 1 : CANDIDATES) && inside.size() < ENOUGH; i++) {
            Map<Term, Term> point = draw(integers, i, random);
            if (drawn.add(new ArrayList<>(point.values())) && margin(condition, point) >= ROOM) {
                inside.add(point);
            }
        }
    }

    /**
     * First a point with few negative values, then one with each parameter negative, one next to each border of the
     * condition, and then the others.
     */
    public List<Map<Term, Term>> all() {
        Set<Map<Term, Term>> ordered = new LinkedHashSet<>(telling());
        ordered.addAll(inside);
        return List.copyOf(ordered);
    }

    /** Those of the points that are chosen for a reason. */
    public List<Map<Term, Term>> telling() {
        Set<Map<Term, Term>> chosen = new LinkedHashSet<>(inside.subList(0, Math.min(1, inside.size())));
        for (Term parameter : parameters) {
            Map<Term, Term> negative = firstWithNegative(parameter, inside);
            if (negative != null && firstWithNegative(parameter, chosen) == null) {
                chosen.add(negative);
            }
        }
        for (Term border : Conditions.conjuncts(condition)) {
            if (!inside.isEmpty() && !Conditions.isElement(border)) {
                chosen.add(nearestTo(border));
            }
        }
        for (Map<Term, Term> point : inside) {
            if (new HashSet<>(point.values()).size() < point.size()) {
                chosen.add(point);
                break;
            }
        }
        return List.copyOf(chosen);
    }

    private Map<Term, Term> nearestTo(Term border) {
        Map<Term, Term> nearest = inside.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Map<Term, Term> point : inside) {
            double margin = margin(border, point);
            if (margin < least) {
                nearest = point;
                least = margin;
            }
        }
        return nearest;
    }

    /**
     * A point inside the condition that has no special property: integrality is not asked for. The parameters in the
     * set are negative, and the others positive. Null if none is found.
     */
    static @Nullable Map<Term, Term> generic(List<Term> parameters, Set<Term> negative, Term condition) {
        List<Term> orders = new ArrayList<>(Conditions.conjuncts(condition));
        orders.removeIf(part -> !part.freeOf(Conditions.INTEGERS) || Conditions.isElement(part));
        Term wanted = Conditions.and(orders);
        List<Term> hidden = new ArrayList<>(Results.parameters(wanted));
        hidden.removeAll(parameters);
        List<Double> marks = new ArrayList<>(List.of(1.0));
        addMarks(wanted, marks);
        Random random = new Random(1);
        for (int i = 0; i < 2 * CANDIDATES; i++) {
            Map<Term, Term> point = new LinkedHashMap<>();
            for (Term parameter : parameters) {
                point.put(parameter, genericValue(i, marks, negative.contains(parameter), random));
            }
            for (Term other : hidden) {
                point.put(other, genericValue(i, marks, random.nextInt(3) == 0, random));
            }
            if (margin(wanted, point) > (i < CANDIDATES / 4 ? ROOM : 1e-9)) {
                return point;
            }
        }
        return null;
    }

    /** The late draws spread over many sizes, and lie close to the numbers that the condition names. */
    private static Term genericValue(int index, List<Double> marks, boolean negative, Random random) {
        double size = index < CANDIDATES / 2
                ? 0.15 + random.nextDouble() * (1 << random.nextInt(4))
                : marks.get(random.nextInt(marks.size()))
                        * Math.exp(random.nextGaussian() * Math.pow(0.2, random.nextInt(4) - 0.5));
        long denominator = size > 0.1 && index < CANDIDATES / 2 ? 1009 : 1_000_000_007;
        long numerator = (long) (size * denominator) | 1;
        return Rat.of((negative ? -1 : 1) * (numerator % denominator == 0 ? numerator + 2 : numerator), denominator);
    }

    private static void addMarks(Term term, List<Double> marks) {
        if (term instanceof Rat number && !number.isZero() && Math.abs(number.doubleValue()) < 1e8) {
            marks.add(Math.abs(number.doubleValue()));
        }
        for (Term arg : term.args()) {
            addMarks(arg, marks);
        }
    }

    private static @Nullable Map<Term, Term> firstWithNegative(Term parameter, Collection<Map<Term, Term>> points) {
        for (Map<Term, Term> point : points) {
            if (point.get(parameter) instanceof Rat value && value.signum() < 0) {
                return point;
            }
        }
        return null;
    }

    /** The early draws are positive, and the late ones wide, for conditions such as n > 10. */
    private Map<Term, Term> draw(Set<Term> integers, int index, Random random) {
        Map<Term, Term> point = new LinkedHashMap<>();
        int width = index < CANDIDATES / 2 ? 3 : index < 3 * CANDIDATES / 4 ? 8 : 40;
        for (Term parameter : parameters) {
            int sign = index < 8 || random.nextInt(3) > 0 ? 1 : -1;
            Term value;
            do {
                int whole = random.nextBoolean() && width == 3 ? 0 : random.nextInt(width);
                value = integers.contains(parameter)
                        ? Rat.of(sign * (long) random.nextInt(width + 2))
                        : Rat.of(sign * (whole * DENOMINATOR + 4L + random.nextInt(DENOMINATOR - 5)), DENOMINATOR);
            } while (!integers.contains(parameter) && point.containsValue(value) && random.nextInt(8) > 0);
            point.put(parameter, value);
        }
        for (Term equation : Conditions.conjuncts(condition)) {
            if (name(equation).equals("Equal") && point.containsKey(equation.arg(0))) {
                point.put(equation.arg(0), Trees.replace(equation.arg(1), point));
            }
        }
        return point;
    }

    private static void addIntegers(Term condition, Set<Term> integers) {
        if (name(condition).equals("Element") && condition.arg(1).equals(Sym.of("Integers"))) {
            integers.addAll(Trees.symbols(condition.arg(0)));
        } else {
            for (Term arg : condition.args()) {
                addIntegers(arg, integers);
            }
        }
    }

    private static String name(Term condition) {
        return condition.size() > 0 && condition.head() instanceof Sym head ? head.name() : "";
    }

    /** How far inside the condition the point lies; negative outside, and where a side is not real. */
    public static double margin(Term condition, Map<Term, Term> point) {
        Deadline.checkAmong(point.size());
        Map<Term, Complex> values = new HashMap<>();
        for (Map.Entry<Term, Term> entry : point.entrySet()) {
            values.put(entry.getKey(), rough(entry.getValue(), Map.of()));
        }
        try {
            double margin = marginAt(condition, values);
            return Double.isNaN(margin) ? -1 : margin;
        } catch (Undefined undefined) {
            return -1;
        }
    }

    private static double marginAt(Term condition, Map<Term, Complex> point) {
        String name = name(condition);
        if (name.equals("And") || name.equals("Or")) {
            double margin = marginAt(condition.arg(0), point);
            for (int i = 1; i < condition.size(); i++) {
                double next = marginAt(condition.arg(i), point);
                margin = name.equals("And")
                        ? Math.min(margin, next)
                        : Double.isNaN(margin) || next > margin ? next : margin;
            }
            return margin;
        }
        if (!condition.freeOf(Sym.INFINITY)) {
            return truth(Assumptions.NONE.and(Regions.real(point.keySet())).decide(condition) != Truth.NO);
        }
        if (name.equals("Not")) {
            return -marginAt(condition.arg(0), point);
        }
        if (name.equals("Element")) {
            Complex value = rough(condition.arg(0), point);
            boolean whole = Math.abs(value.re() - Math.rint(value.re())) < 1e-9;
            return truth(value.im() == 0 && (whole || condition.arg(1).equals(Conditions.REALS)));
        }
        if (condition.size() < 2) {
            return truth(condition != Sym.FALSE);
        }
        double margin = Double.POSITIVE_INFINITY;
        for (int i = 0; i + 1 < condition.size(); i++) {
            Term left = condition.arg(i);
            Term right = condition.arg(i + 1);
            Complex gap = right == Rat.ZERO || left.size() + right.size() == 0
                    ? rough(left, point).subtract(rough(right, point))
                    : rough(subtract(left, right), point);
            double above = gap.im() == 0 ? gap.re() : Double.NaN;
            margin = Math.min(
                    margin,
                    switch (name) {
                        case "Equal" -> truth(gap.abs() < 1e-12);
                        case "Unequal" -> gap.abs() < 1e-12 ? -1 : gap.abs();
                        case "Greater" -> above;
                        case "Less" -> -above;
                        case "GreaterEqual" -> above == 0 ? ROOM : above;
                        case "LessEqual" -> above == 0 ? ROOM : -above;
                        default -> Double.NaN;
                    });
        }
        return margin;
    }

    private static Complex rough(Term term, Map<Term, Complex> point) {
        Complex value = term instanceof Rat number ? Complex.of(number.doubleValue()) : point.get(term);
        return value != null ? value : Numeric.rough(term, point);
    }

    private static double truth(boolean holds) {
        return holds ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
}
