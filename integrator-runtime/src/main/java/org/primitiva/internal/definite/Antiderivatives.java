package org.primitiva.internal.definite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.engine.Application;
import org.primitiva.internal.engine.Engine;
import org.primitiva.internal.engine.Outcome;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;

/** The antiderivatives that one definite integral needs, each sought once. */
final class Antiderivatives {
    final List<Application> steps = new ArrayList<>();

    private final Engine engine;
    private final Term x;
    private final boolean recordSteps;
    private final Map<Term, Outcome> known = new HashMap<>();

    Antiderivatives(Engine engine, Term x, boolean recordSteps) {
        this.engine = engine;
        this.x = x;
        this.recordSteps = recordSteps;
    }

    /** Throws {@link Undefined} if none is found. */
    Term of(Term integrand) {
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
