package org.primitiva.compiler.internal.formulas;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.primitiva.compiler.internal.formulas.Probe.Finding;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.link.Term;

/** A formula with its closed forms, and the values that its generated method must have. */
record Checked(Formula formula, List<Case> cases, List<Probe> probes) {
    /**
     * Throws {@link Undefined} with the reason if the general case is not found, or cannot be checked. A further case is
     * kept only if quadrature confirms it, and it adds no library.
     */
    static Checked of(Formula formula, Solver solver) {
        List<Case> found = solver.cases(formula);
        Case general = found.get(0);
        List<Probe> probes = new ArrayList<>(Probe.of(formula, general, solver));
        if (probes.isEmpty()) {
            throw new Undefined("the answer " + general.value() + " cannot be checked: quadrature gave a real value at "
                    + "no point that was tried; if that needs a condition, add it with '/;'");
        }
        List<Case> cases = new ArrayList<>(List.of(general));
        for (Case further : found.subList(1, found.size())) {
            List<Probe> own =
                    general.needsRuntime() || !further.needsRuntime() ? Probe.of(formula, further, solver) : List.of();
            if (!own.isEmpty() && own.stream().allMatch(probe -> confirms(probe, further))) {
                cases.add(further);
                probes.addAll(own);
            }
        }
        return new Checked(formula, cases, probes);
    }

    private static boolean confirms(Probe probe, Case solved) {
        try {
            return probe.judge(point -> number(solved.value(), point)) == Finding.AGREES;
        } catch (Undefined noValue) {
            return false;
        }
    }

    private static double number(Term term, Map<Term, Term> point) {
        return Numeric.accurate(Trees.replace(term, point), Map.of()).re();
    }

    boolean needsRuntime() {
        return cases.stream().anyMatch(Case::needsRuntime);
    }

    /** Runs the compiled method. Null if it agrees with quadrature at some point, and differs at none. */
    @Nullable
    Diagnostic fault(Class<?> generated) {
        ToDoubleFunction<Map<Term, Term>> method = methodOf(generated);
        boolean confirmed = false;
        for (Probe probe : probes) {
            String expected = ", but quadrature gives " + probe.expected();
            try {
                Finding finding = probe.judge(method);
                if (finding == Finding.DIFFERS) {
                    double lower = probe.from() == null ? 0 : method.applyAsDouble(probe.from());
                    return formula.error(
                            probe.place(formula) + " is " + (method.applyAsDouble(probe.point()) - lower) + expected);
                }
                confirmed |= finding == Finding.AGREES;
            } catch (Undefined refused) {
                return formula.error(probe.place(formula) + " fails (" + refused.getMessage() + ")" + expected
                        + "; a condition on the signs of the parameters may give a real formula");
            }
        }
        return confirmed ? null : formula.error("the answer cannot be checked: quadrature is too rough");
    }

    private ToDoubleFunction<Map<Term, Term>> methodOf(Class<?> generated) {
        Class<?>[] types = new Class<?>[formula.parameters().size()];
        Arrays.fill(types, double.class);
        return point -> {
            Object[] args = formula.parameters().stream()
                    .map(parameter -> number(parameter, point))
                    .toArray();
            try {
                Method method = generated.getMethod(MethodWriter.nameOf(formula), types);
                return (Double) method.invoke(null, args);
            } catch (InvocationTargetException thrown) {
                throw new Undefined(String.valueOf(thrown.getTargetException().getMessage()));
            } catch (ReflectiveOperationException impossible) {
                throw new IllegalStateException(impossible);
            }
        };
    }
}
