package org.primitiva;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.engine.Application;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Replays the rules that were used, to find how the whole integral stands after each. */
final class Derivation {
    /** Without a limit the steps' total size would be the square of the answer's, or worse. */
    private static final int MAX_LEAVES = 2000;

    private final Map<Term, Term> rewritten = new HashMap<>();
    private final Map<Term, Term> expanded = new HashMap<>();

    private Derivation() {}

    static List<Step> steps(Term integral, List<Application> applications) {
        Derivation derivation = new Derivation();
        List<Step> steps = new ArrayList<>();
        Term soFar = integral;
        for (Application application : applications) {
            soFar = soFar == null ? null : derivation.after(application, integral);
            steps.add(new Step(application, soFar));
        }
        return List.copyOf(steps);
    }

    private @Nullable Term after(Application application, Term integral) {
        Deadline.check();
        rewritten.put(application.integral(), application.result());
        expanded.clear();
        try {
            Term soFar = expand(integral);
            return soFar.leafCount() <= MAX_LEAVES ? soFar : null;
        } catch (Undefined undefined) {
            return null;
        }
    }

    private Term expand(Term term) {
        if (!term.contains(Kind.INT.bit())) {
            return term;
        }
        if (term.kind() == Kind.SUBST) {
            return Derivative.substitute(expand(term.arg(0)), term.arg(1), term.arg(2));
        }
        if (term.kind() != Kind.INT) {
            return Trees.mapArgs(term, this::expand);
        }
        // While an integral is being expanded it stands for itself, which ends a cycle.
        Term known = expanded.putIfAbsent(term, term);
        Term result = rewritten.get(term);
        if (known == null && result != null) {
            known = expand(result);
            expanded.put(term, known);
        }
        return known == null ? term : known;
    }
}
