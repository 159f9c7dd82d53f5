package org.primitiva;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.primitiva.internal.engine.Engine;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.notation.Integral;
import org.primitiva.internal.notation.Reader;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Term;

/**
 * Finds antiderivatives. An integrator is immutable, keeps nothing between integrals, and is safe to share between
 * threads. The work is done on the calling thread, and {@link Thread#interrupt} cancels it.
 *
 * <pre>{@code
 * Integrator integrator = Integrator.create();
 * Result result = integrator.integrate("x*sin(x)");
 * System.out.println(result);
 * }</pre>
 */
public final class Integrator {
    private final List<RuleSet> ruleSets;
    private final Engine engine;

    private Integrator(List<RuleSet> ruleSets) {
        this.ruleSets = List.copyOf(ruleSets);
        this.engine = new Engine(this.ruleSets);
    }

    /**
     * {@return an integrator with the built-in rules}
     *
     * @throws IllegalStateException if {@code org.primitiva:primitiva-rules} is not on the class path
     */
    public static Integrator create() {
        return new Integrator(List.of(Engine.builtInRules()));
    }

    /**
     * {@return an integrator with the given rules alone}
     *
     * @param rules an instance of a class that the rule compiler generated
     */
    public static Integrator of(RuleSet rules) {
        return new Integrator(List.of(rules));
    }

    /**
     * {@return an integrator that tries the given rules before those of this one} It does so for inner integrals too.
     *
     * @param rules an instance of a class that the rule compiler generated
     */
    public Integrator withRules(RuleSet rules) {
        List<RuleSet> all = new ArrayList<>(ruleSets);
        all.add(0, rules);
        return new Integrator(all);
    }

    /**
     * {@return the result of {@link #integrate(String, Options)} with the default options}
     *
     * @param text an integrand or an integral
     * @throws InputException if the text cannot be read
     */
    public Result integrate(String text) {
        return integrate(text, Options.defaults());
    }

    /**
     * Reads and does an integral. The text is an integrand in a notation that {@link Expr#parse} reads, or {@code
     * Int[f, t]}, {@code Integrate[f, t]}, {@code integrate(f, t)} or {@code int(f, t)}. If it names no variable, that
     * is x, or else the only symbol. Bounds are given as in {@code Int[f, {t, a, b}]} or {@code integrate(f, (t, a, b))}.
     *
     * @param text an integrand or an integral
     * @param options the time limit, and what to record
     * @return the result, whose status says whether the integral was solved
     * @throws InputException if the text cannot be read, or leaves the variable open
     */
    public Result integrate(String text, Options options) {
        return new Attempt(engine, options).run(Objects.requireNonNull(text, "text"));
    }

    /**
     * {@return the result of {@link #integrate(Expr, Expr, Options)} with the default options}
     *
     * @param integrand what to integrate
     * @param variable a symbol
     */
    public Result integrate(Expr integrand, Expr variable) {
        return integrate(integrand, variable, Options.defaults());
    }

    /**
     * Does an integral.
     *
     * @param integrand what to integrate
     * @param variable a symbol
     * @param options the time limit, and what to record
     * @return the result, whose status says whether the integral was solved
     * @throws IllegalArgumentException if the variable is no symbol, or the integrand holds an integral or infinity
     */
    public Result integrate(Expr integrand, Expr variable, Options options) {
        return integrate(integrand, variable, List.of(), options);
    }

    /**
     * Does a definite integral along the real axis.
     *
     * @param integrand what to integrate
     * @param variable a symbol
     * @param lower where to start, which may be {@code Expr.parse("-Infinity")}
     * @param upper where to end, which may be {@code Expr.parse("Infinity")}
     * @param options the time limit, and what to record
     * @return the result, whose answer is the value if the integral was solved
     * @throws IllegalArgumentException if the variable is no symbol or stands in a bound, or the integrand holds an
     *     integral or infinity
     */
    public Result integrate(Expr integrand, Expr variable, Expr lower, Expr upper, Options options) {
        return integrate(integrand, variable, List.of(lower.term(), upper.term()), options);
    }

    private Result integrate(Expr integrand, Expr variable, List<Term> bounds, Options options) {
        try {
            Reader.requireIntegrand(integrand.term(), !bounds.isEmpty());
            for (Term bound : bounds) {
                Reader.requireBound(bound, variable.variable());
            }
        } catch (Undefined undefined) {
            throw new IllegalArgumentException(undefined.getMessage());
        } catch (StackOverflowError overflow) {
            throw new IllegalArgumentException(Guard.OUT_OF_STACK);
        }
        return new Attempt(engine, options)
                .run(new Integral(integrand.term(), variable.variable(), List.of(), bounds, false));
    }
}
