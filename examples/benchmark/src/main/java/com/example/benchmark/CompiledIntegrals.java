package com.example.benchmark;

import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.IterativeLegendreGaussIntegrator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.runner.RunnerException;
import org.primitiva.Expr;
import org.primitiva.Integrator;

/** A definite integral as a function of its parameter: the generated method, toFunction, and quadrature to 1e-9. */
public class CompiledIntegrals extends Sweep {
    /** The integrals of src/main/formulas. */
    public enum Sample {
        CAP(
                "Int[Pi*(100 - x^2), {x, 10 - a, 10}]",
                Formulas::cap,
                a -> gauss(x -> Math.PI * (100 - x * x), 10 - a, 10)),
        DAMPED(
                "Int[x*E^(-x)*Sin[a*x], {x, 0, 2}]",
                Formulas::damped,
                a -> gauss(x -> x * Math.exp(-x) * Math.sin(a * x), 0, 2)),
        ARC("Int[Sqrt[1 + a^2*x^2], {x, 0, 1}]", Formulas::arc, a -> gauss(x -> Math.sqrt(1 + a * a * x * x), 0, 1));

        final String integral;
        final DoubleUnaryOperator generated;
        final DoubleUnaryOperator quadrature;

        Sample(String integral, DoubleUnaryOperator generated, DoubleUnaryOperator quadrature) {
            this.integral = integral;
            this.generated = generated;
            this.quadrature = quadrature;
        }
    }

    private static final IterativeLegendreGaussIntegrator GAUSS =
            new IterativeLegendreGaussIntegrator(10, 1e-9, 1e-15, 1, 64);

    @Param
    public Sample sample = Sample.CAP;

    private DoubleUnaryOperator function = a -> Double.NaN;

    public static void main(String[] args) throws RunnerException {
        print();
    }

    static void print() throws RunnerException {
        Map<String, Double> nanos = nanos(CompiledIntegrals.class);
        for (Sample sample : Sample.values()) {
            double generated = nanos.get("generated " + sample);
            double function = nanos.get("toFunction " + sample);
            double quadrature = nanos.get("quadrature " + sample);
            System.out.printf(
                    Locale.ROOT,
                    "| `%s`, generated | %.1f ns | toFunction: %.1f ns, Hipparchus: %.0f ns | %.1f and %.0f |%n",
                    sample.integral,
                    generated,
                    function,
                    quadrature,
                    function / generated,
                    quadrature / generated);
        }
    }

    private static double gauss(UnivariateFunction integrand, double from, double to) {
        return GAUSS.integrate(1_000_000, integrand, from, to);
    }

    @Setup
    public void integrate() {
        function = Integrator.create()
                .integrate(sample.integral)
                .answer()
                .orElseThrow()
                .toFunction(Expr.symbol("a"));
        requireAgreement(sample.generated, function);
        requireAgreement(sample.generated, sample.quadrature);
    }

    @Benchmark
    public double generated() {
        return sample.generated.applyAsDouble(next());
    }

    @Benchmark
    public double toFunction() {
        return function.applyAsDouble(next());
    }

    @Benchmark
    public double quadrature() {
        return sample.quadrature.applyAsDouble(next());
    }
}
