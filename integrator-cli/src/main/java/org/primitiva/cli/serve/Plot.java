package org.primitiva.cli.serve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.primitiva.cli.JsonObject;
import org.primitiva.cli.serve.Graphs.Claim;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.notation.Integral;
import org.primitiva.internal.notation.Reader;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.syntax.LatexPrinter;
import org.primitiva.link.Term;

/**
 * {@code POST /plot}: the points of an integrand and its antiderivative. They are computed here so that the page need
 * evaluate nothing, and every special function can be drawn. What the request leaves open, the window and the values of
 * the parameters, is chosen so that there is something to see.
 */
final class Plot {
    private static final double[] STARTS = {2, 3, 1, 4, 0.5, 5, 1.5, -1, -2, -0.5, 0.2, 0, 8, 20, -8, 200};
    private static final int TRIES = 200;
    private static final double SLIDER_REACH = 5;
    private static final double[] HALF_WIDTHS = {4, 16, 256};
    private static final int PROBES = 32;

    private record Window(double left, double right) {}

    private final Fields form;
    private final Integral integral;
    private final Claim antiderivative;
    private final Claim value;
    private final Assumptions assumed;
    private final Set<Term> parameters = new TreeSet<>(Comparator.comparing(Term::toString));

    private Plot(Fields form) {
        this.form = form;
        integral = Reader.integral(form.get("integral"));
        antiderivative = claim(form, "antiderivative");
        value = claim(form, "value");
        assumed = Assumptions.of(Conditions.conjuncts((isDefinite() ? value : antiderivative).condition()));
        parameters.addAll(Trees.symbols(integral.integrand()));
        integral.bounds().forEach(bound -> parameters.addAll(Trees.symbols(bound)));
        parameters.removeIf(symbol -> symbol.equals(integral.variable()) || !Reader.isVariable(symbol));
    }

    private static Claim claim(Fields form, String name) {
        String term = form.get(name);
        String condition = form.get(name + "If");
        return new Claim(
                term.isEmpty() ? null : Reader.wolfram(term),
                condition.isEmpty() ? Sym.TRUE : Reader.condition(condition));
    }

    static JsonObject of(Fields form) {
        return new Plot(form).json();
    }

    private boolean isDefinite() {
        return !integral.bounds().isEmpty();
    }

    private JsonObject json() {
        Map<Term, Double> values = values();
        Graphs graphs = new Graphs(integral, antiderivative, value, values);
        Window asked = new Window(form.number("left"), form.number("right"));
        Window window = asked.left() < asked.right() ? asked : window(graphs);
        double[] bounds = graphs.bounds();
        Curves curves = Curves.of(
                List.of(graphs::integrandAt, graphs::antiderivativeAt), window.left(), window.right(), bounds);
        List<String> sliders = new ArrayList<>();
        for (Term parameter : parameters) {
            sliders.add(slider(parameter, values.getOrDefault(parameter, 0.0)).toString());
        }
        DoubleStream shaded =
                DoubleStream.of(bounds).map(bound -> Math.max(-Double.MAX_VALUE, Math.min(bound, Double.MAX_VALUE)));
        return new JsonObject()
                .text("status", "plotted")
                .text("variable", LatexPrinter.print(integral.variable()))
                .raw("left", Display.number(window.left()))
                .raw("right", Display.number(window.right()))
                .array("sliders", sliders)
                .array("bounds", numbers(shaded))
                .raw("holds", Boolean.toString(isDefinite() ? graphs.valueHolds() : graphs.antiderivativeHolds()))
                .raw("value", Display.number(graphs.value()))
                .array("x", numbers(curves.places()))
                .array("integrand", numbers(curves.heights(0)))
                .array("antiderivative", numbers(curves.heights(1)));
    }

    private static List<String> numbers(DoubleStream numbers) {
        return numbers.mapToObj(Display::number).toList();
    }

    private JsonObject slider(Term parameter, double at) {
        boolean whole = assumed.isInteger(parameter);
        double step = whole ? 1 : 0.1;
        double reach = Math.max(SLIDER_REACH, Math.ceil(2 * Math.abs(at)));
        double min = assumed.isPositive(parameter) ? step : assumed.isNonnegative(parameter) ? 0 : -reach;
        double max = assumed.isNegative(parameter) ? -step : assumed.isNonpositive(parameter) ? 0 : reach;
        return new JsonObject()
                .text("name", parameter.toString())
                .text("latex", LatexPrinter.print(parameter))
                .raw("value", Display.number(at))
                .raw("min", Display.number(min))
                .raw("max", Display.number(max))
                .raw("step", Display.number(step));
    }

    /** The values that were asked for, or else the first at which the answer holds and the integrand is real. */
    private Map<Term, Double> values() {
        Map<Term, Double> first = new HashMap<>();
        boolean asked = false;
        for (Term parameter : parameters) {
            double number = form.number("at." + parameter);
            asked |= !Double.isNaN(number);
            first.put(parameter, Double.isNaN(number) ? STARTS[first.size() % STARTS.length] : number);
        }
        Random random = new Random(0);
        Map<Term, Double> trial = new HashMap<>(first);
        for (int i = 0; i < TRIES && !asked && !parameters.isEmpty(); i++) {
            assumed.values().forEach((symbol, fixed) -> {
                if (fixed instanceof Rat number) {
                    trial.put(symbol, Numeric.precise(number).re());
                }
            });
            if (isWorthShowing(new Graphs(integral, antiderivative, value, trial))) {
                return trial;
            }
            // The plainest values come first, and the choice widens.
            int choices = Math.min(STARTS.length, 3 + i / 4);
            parameters.forEach(parameter -> trial.put(parameter, STARTS[random.nextInt(choices)]));
        }
        return first;
    }

    private boolean isWorthShowing(Graphs graphs) {
        if (isDefinite()) {
            return graphs.valueHolds() && (value.term() == null || !Double.isNaN(graphs.value()));
        }
        return graphs.antiderivativeHolds()
                && probes(HALF_WIDTHS[0])
                        .map(antiderivative.term() == null ? graphs::integrandAt : graphs::antiderivativeAt)
                        .anyMatch(Double::isFinite);
    }

    private static DoubleStream probes(double halfWidth) {
        return DoubleStream.iterate(-halfWidth, x -> x <= halfWidth, x -> x + 2 * halfWidth / PROBES);
    }

    /** Around the bounds, or else around the part near 0 where the integrand is real. */
    private static Window window(Graphs graphs) {
        double[] bounds = graphs.bounds();
        double[] finite =
                DoubleStream.of(bounds).filter(Double::isFinite).sorted().toArray();
        if (finite.length == 2 && finite[0] < finite[1]) {
            return padded(finite[0], finite[1], 0.25);
        }
        if (finite.length > 0) {
            double reach = Math.max(6, Math.abs(finite[0]));
            return bounds[0] + bounds[1] > finite[0]
                    ? new Window(finite[0] - reach / 6, finite[0] + reach)
                    : new Window(finite[0] - reach, finite[0] + reach / 6);
        }
        for (double halfWidth : HALF_WIDTHS) {
            double[] real = probes(halfWidth)
                    .filter(x -> Double.isFinite(graphs.integrandAt(x)))
                    .toArray();
            if (real.length > 0) {
                double spacing = 2 * halfWidth / PROBES;
                return padded(real[0] - spacing, real[real.length - 1] + spacing, 0.05);
            }
        }
        return new Window(-HALF_WIDTHS[0], HALF_WIDTHS[0]);
    }

    private static Window padded(double left, double right, double share) {
        return new Window(left - share * (right - left), right + share * (right - left));
    }
}
