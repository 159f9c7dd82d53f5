package org.primitiva.compiler.internal.formulas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.integrate.definite.Measurement;
import org.primitiva.internal.integrate.definite.Results;
import org.primitiva.internal.integrate.definite.SamplePoints;
import org.primitiva.internal.integrate.definite.ValueCheck;
import org.primitiva.internal.numeric.Decimals;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * The value that quadrature gives a formula at one point. For an antiderivative it is the rise from another point.
 *
 * @param tolerance quadrature's own, which is about 1e-9 of the integral of the absolute value
 */
record Probe(Map<Term, Term> point, @Nullable Map<Term, Term> from, double expected, double tolerance) {
    private static final int WANTED = 8;
    private static final int TRIED = 24;
    private static final double AGREEMENT = 1e-9;

    /** A value is called wrong only well outside quadrature's own estimate of its error. */
    private static final double SLACK = 200;

    enum Finding {
        AGREES,
        DIFFERS,
        UNCLEAR
    }

    /** Seeded points of the case, with each sign of each parameter and beside each border, where the value is real. */
    static List<Probe> of(Formula formula, Case solved, Solver solver) {
        List<Probe> probes = new ArrayList<>();
        Term region = solved.region(formula);
        List<Map<Term, Term>> points = points(formula, region);
        for (int i = 0; i < Math.min(TRIED, points.size()) && probes.size() < WANTED; i++) {
            try {
                Map<Term, Term> point = points.get(i);
                probes.add(formula.isAntiderivative() ? rise(formula, region, point, i) : at(formula, point, solver));
            } catch (Undefined noRealValue) {
                continue;
            }
        }
        return probes;
    }

    private static List<Map<Term, Term>> points(Formula formula, Term region) {
        Set<Map<Term, Term>> points = new LinkedHashSet<>(new SamplePoints(formula.parameters(), region, 1).all());
        if (points.size() < 2 && !formula.parameters().isEmpty()) {
            // Random points miss a region that is narrow, far out, or given by equations.
            Assumptions known = Solver.realAssumptions(formula, region);
            for (int seed = 0; seed < WANTED; seed++) {
                Map<Term, Term> point = org.primitiva.internal.assume.SamplePoints.find(known, seed);
                if (point != null) {
                    points.add(point);
                }
            }
        }
        return List.copyOf(points);
    }

    private static Probe at(Formula formula, Map<Term, Term> point, Solver solver) {
        Term body = ValueCheck.valued(formula.body(), point);
        Map<Term, Term> values = new HashMap<>();
        Map<Term, Measurement> measured = new LinkedHashMap<>();
        for (Term integral : Formula.integralsIn(body)) {
            Measurement one = measure(integral, solver);
            measured.put(integral, one);
            values.put(integral, Decimals.exact(one.value()));
        }
        Complex value = Numeric.accurate(Trees.replace(body, values), Map.of());
        double tolerance = 0;
        for (Map.Entry<Term, Measurement> one : measured.entrySet()) {
            Map<Term, Term> moved = new HashMap<>(values);
            moved.put(
                    one.getKey(),
                    Decimals.exact(one.getValue().value().add(one.getValue().tolerance())));
            tolerance += Numeric.accurate(Trees.replace(body, moved), Map.of())
                    .subtract(value)
                    .abs();
        }
        return real(point, null, new Measurement(value, tolerance));
    }

    /** Quadrature has one dimension, so an inner integral is done for these numbers, and is measured at one place. */
    private static Measurement measure(Term integral, Solver solver) {
        if (!Results.holdsIntegral(integral.arg(0))) {
            return Measurement.of(integral);
        }
        Term x = integral.arg(1).arg(0);
        Term lower = integral.arg(1).arg(1);
        Term upper = integral.arg(1).arg(2);
        if (lower.equals(upper)) {
            return new Measurement(Complex.ZERO, 0);
        }
        Term place = between(lower, upper);
        List<Term> inside = new ArrayList<>(List.of(Conditions.element(x, Conditions.REALS)));
        for (Term end : List.of(lower, upper)) {
            if (end.freeOf(Sym.INFINITY)) {
                boolean below =
                        Numeric.value(Terms.subtract(end, place), Map.of()).re() < 0;
                inside.add((below ? Relation.GREATER : Relation.LESS).of(x, end));
            }
        }
        Map<Term, Term> values = new HashMap<>();
        for (Term inner : Formula.integralsIn(integral.arg(0))) {
            Term value = Solver.valueOf(solver.integrate(inner, Conditions.and(inside)));
            Measurement measured = measure(ValueCheck.valued(inner, Map.of(x, place)), solver);
            Complex claimed = Numeric.accurate(Trees.replace(value, x, place), Map.of());
            if (claimed.subtract(measured.value()).abs() > measured.tolerance()) {
                throw new Undefined("quadrature does not confirm the inner integral");
            }
            values.put(inner, value);
        }
        return Measurement.of(Results.integral(Trees.replace(integral.arg(0), values), integral.arg(1)));
    }

    private static Term between(Term one, Term other) {
        Rat share = Rat.of(3, 7);
        if (one.freeOf(Sym.INFINITY) && other.freeOf(Sym.INFINITY)) {
            return Terms.plus(one, Terms.times(share, Terms.subtract(other, one)));
        }
        if (one.freeOf(Sym.INFINITY)) {
            return Terms.plus(one, other == Sym.INFINITY ? share : share.negate());
        }
        return other.freeOf(Sym.INFINITY) ? between(other, one) : share;
    }

    /** Long stretches show a jump, and short ones fit between the poles. */
    private static Probe rise(Formula formula, Term region, Map<Term, Term> point, int index) {
        Term x = formula.body().arg(1);
        Term end = Trees.replace(x, point);
        Map<Term, Term> from = new HashMap<>(point);
        Term start = Terms.plus(end, index % 3 == 1 ? Rat.of(-7) : Rat.of(index % 3 == 0 ? 1 : -1, 16));
        from.put(x, start);
        for (int eighths = 0; eighths < 8; eighths++) {
            Map<Term, Term> between = new HashMap<>(point);
            between.put(x, Terms.plus(start, Terms.times(Rat.of(eighths, 8), Terms.subtract(end, start))));
            if (!Assumptions.NONE.proves(Conditions.normal(Trees.replace(region, between)))) {
                throw new Undefined("the stretch leaves the region");
            }
        }
        Term integral = Results.integral(formula.body().arg(0), Terms.list(x, start, end));
        return real(point, from, Measurement.of(ValueCheck.valued(integral, point)));
    }

    private static Probe real(Map<Term, Term> point, @Nullable Map<Term, Term> from, Measurement measured) {
        if (Math.abs(measured.value().im()) > measured.tolerance()) {
            throw new Undefined("the value is not real");
        }
        return new Probe(point, from, measured.value().re(), measured.tolerance());
    }

    /** The function gives the claimed value at a point. */
    Finding judge(ToDoubleFunction<Map<Term, Term>> claim) {
        double upper = claim.applyAsDouble(point);
        double lower = from == null ? 0 : claim.applyAsDouble(from);
        double allowed = Math.max(tolerance, AGREEMENT * (Math.abs(upper) + Math.abs(lower)));
        double gap = Math.abs(upper - lower - expected);
        return gap <= allowed ? Finding.AGREES : gap <= SLACK * allowed ? Finding.UNCLEAR : Finding.DIFFERS;
    }

    String place(Formula formula) {
        return call(formula, point) + (from == null ? "" : " - " + call(formula, from));
    }

    private static String call(Formula formula, Map<Term, Term> point) {
        return formula.parameters().stream()
                .map(parameter -> String.valueOf(point.get(parameter)))
                .collect(Collectors.joining(", ", formula.name() + "[", "]"));
    }
}
