package org.primitiva.internal.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.definite.Antiderivatives;
import org.primitiva.link.Term;

/** The antiderivatives that one definite integral needs, each sought once. */
public final class FoundAntiderivatives implements Antiderivatives {
    private final List<Application> steps = new ArrayList<>();

    private final Engine engine;
    private final Term x;
    private final boolean recordSteps;
    private final Map<Term, Outcome> known = new HashMap<>();

    public FoundAntiderivatives(Engine engine, Term x, boolean recordSteps) {
        this.engine = engine;
        this.x = x;
        this.recordSteps = recordSteps;
    }

    /** The rules that gave the antiderivatives. */
    public List<Application> steps() {
        return steps;
    }

    @Override
    public Term of(Term integrand) {
        Outcome outcome = known.get(integrand);
        if (outcome == null) {
            outcome = GenericExponents.integrate(engine, integrand, x, recordSteps);
            known.put(integrand, outcome);
            steps.addAll(outcome.steps());
        }
        if (!outcome.solved()) {
            throw new Undefined("found no antiderivative");
        }
        return outcome.result();
    }
}
