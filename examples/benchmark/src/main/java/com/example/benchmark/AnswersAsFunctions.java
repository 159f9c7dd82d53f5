package com.example.benchmark;

import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.runner.RunnerException;
import org.primitiva.Expr;
import org.primitiva.Integrator;

/** An elementary answer through toFunction, and the same formula in Java with each call of Math made once. */
public class AnswersAsFunctions extends Sweep {
    public enum Sample {
        POLYNOMIAL("1 + 3*x^2 + x^4", x -> x + x * x * x + x * x * x * x * x / 5),
        ROOT("x*Sqrt[1 + x]", x -> -2 * (2 - 3 * x) * (1 + x) * Math.sqrt(1 + x) / 15),
        RATIONAL("(1 + x)/(x^2*(1 + x^2))", x -> Math.log(x) - 1 / x - Math.atan(x) - Math.log(1 + x * x) / 2),
        EXPONENTIAL("x^3*E^(2*x)", x -> Math.exp(2 * x) * (6 * x - 3 - 6 * x * x + 4 * x * x * x) / 8),
        LOGARITHM("Log[x]^3", x -> {
            double log = Math.log(x);
            return x * (6 * log - 6 - 3 * log * log + log * log * log);
        }),
        TRIGONOMETRIC("x^2*Sin[x]", x -> (2 - x * x) * Math.cos(x) + 2 * x * Math.sin(x)),
        INVERSE("x*ArcTan[x]", x -> ((1 + x * x) * Math.atan(x) - x) / 2);

        final String integrand;
        final DoubleUnaryOperator java;

        Sample(String integrand, DoubleUnaryOperator java) {
            this.integrand = integrand;
            this.java = java;
        }
    }

    @Param
    public Sample sample = Sample.POLYNOMIAL;

    private DoubleUnaryOperator function = x -> Double.NaN;

    public static void main(String[] args) throws RunnerException {
        print();
    }

    static void print() throws RunnerException {
        Map<String, Double> nanos = nanos(AnswersAsFunctions.class);
        for (Sample sample : Sample.values()) {
            double function = nanos.get("toFunction " + sample);
            double java = nanos.get("java " + sample);
            System.out.printf(
                    Locale.ROOT,
                    "| `toFunction` of the integral of `%s` | %.1f ns | in Java: %.1f ns | %.1f |%n",
                    sample.integrand,
                    function,
                    java,
                    function / java);
        }
    }

    @Setup
    public void integrate() {
        function = Integrator.create()
                .integrate(sample.integrand)
                .answer()
                .orElseThrow()
                .toFunction(Expr.symbol("x"));
        requireAgreement(sample.java, function);
    }

    @Benchmark
    public double toFunction() {
        return function.applyAsDouble(next());
    }

    @Benchmark
    public double java() {
        return sample.java.applyAsDouble(next());
    }
}
