package org.primitiva.internal.engine;

import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.simplify.Shortener;
import org.primitiva.link.Term;

/**
 * Integrates with symbols in place of exponents such as 0.1234. Taken as the fraction that it is, such an exponent leads
 * to a substitution of degree 5000, where the formula for a symbolic exponent is short.
 */
public final class GenericExponents {
    private static final int MAX_PLAIN_DENOMINATOR = 20;
    private static final int MAX_MULTIPLE = 12;

    private final Term x;
    private final Map<Term, Term> values = new LinkedHashMap<>();

    private GenericExponents(Term x) {
        this.x = x;
    }

    /** Falls back on the exponents as they are if the general formula is not found or fails at them. */
    public static Outcome integrate(Engine engine, Term integrand, Term x, boolean recordSteps) {
        GenericExponents exponents = new GenericExponents(x);
        Term generic = exponents.generalised(integrand);
        Outcome outcome = exponents.values.isEmpty() ? null : engine.integrate(generic, x, recordSteps);
        Outcome special = outcome != null && outcome.solved() ? exponents.specialised(outcome) : null;
        return special != null ? special : engine.integrate(integrand, x, recordSteps);
    }

    private @Nullable Outcome specialised(Outcome outcome) {
        try {
            List<Application> steps = new ArrayList<>();
            for (Application step : outcome.steps()) {
                steps.add(new Application(
                        step.rule(), Trees.replace(step.integral(), values), Trees.replace(step.result(), values)));
            }
            Term answer = Trees.replace(outcome.result(), values);
            for (Term series : Trees.calls(answer, Kind.HYPERGEOMETRIC_2F1.bit() | Kind.APPELL_F1.bit())) {
                if (series.arg(series.size() / 2) instanceof Rat lower && lower.isInteger() && lower.signum() <= 0) {
                    return null;
                }
            }
            List<Term> rightOfZero = new ArrayList<>(outcome.rightOfZero());
            rightOfZero.replaceAll(z -> Trees.replace(z, values));
            return new Outcome(Shortener.shorten(answer, x), steps, rightOfZero);
        } catch (Undefined excluded) {
            return null;
        }
    }

    private Term generalised(Term term) {
        if (!term.contains(Kind.POWER.bit()) || term.freeOf(x)) {
            return term;
        }
        Term[] args = term.args();
        for (int i = 0; i < args.length; i++) {
            args[i] = generalised(args[i]);
        }
        if (term.isPower()) {
            List<Term> terms = new ArrayList<>();
            for (Term part : Parts.terms(args[1])) {
                boolean awkward = Parts.coefficient(part) instanceof Rat r && !isPlain(r);
                terms.add(
                        awkward
                                ? times(symbolic((Rat) Parts.coefficient(part)), Parts.withoutCoefficient(part))
                                : part);
            }
            args[1] = plus(terms);
        }
        return Functions.withArgs(term, args);
    }

    private static boolean isPlain(Rat number) {
        return number.denominator().compareTo(Rat.of(MAX_PLAIN_DENOMINATOR)) <= 0;
    }

    /** Keeps the simple relations to earlier exponents, on which an elementary answer may rest. */
    private Term symbolic(Rat number) {
        for (Map.Entry<Term, Term> known : values.entrySet()) {
            Rat value = (Rat) known.getValue();
            Rat ratio = number.divide(value);
            if (isPlain(ratio) && isPlain(ratio.reciprocal())) {
                return times(ratio, known.getKey());
            }
            for (int k = -MAX_MULTIPLE; k <= MAX_MULTIPLE; k++) {
                Rat shift = number.subtract(value.multiply(Rat.of(k)));
                if (shift.isInteger()) {
                    return plus(shift, times(Rat.of(k), known.getKey()));
                }
            }
        }
        Term symbol = Sym.of("$e" + values.size());
        values.put(symbol, number);
        return symbol;
    }
}
