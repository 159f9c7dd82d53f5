package org.primitiva.internal.function;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Sym;
import org.primitiva.link.Term;

/** All the declarations, and the one way from a term or a name to its own. */
public final class Declarations {
    private static final List<Declaration> ALL = join(
            Structures.all(),
            ElementaryFunctions.all(),
            TrigonometricFunctions.all(),
            CardinalSine.all(),
            PiecewiseFunctions.all(),
            ErrorFunctions.all(),
            ExponentialIntegrals.all(),
            GammaFunctions.all(),
            EllipticIntegrals.all(),
            GammaQuotients.all(),
            BesselFunctions.all(),
            AiryFunctions.all(),
            OrthogonalPolynomials.all(),
            ConfluentFunctions.all(),
            HypergeometricFunctions.all());

    private static final Map<String, Declaration> BY_NAME = new HashMap<>();

    static {
        for (Declaration function : ALL) {
            if (BY_NAME.put(function.name(), function) != null) {
                throw new IllegalStateException(function.name() + " is declared twice");
            }
            BY_NAME.put(function.headName(), function);
        }
    }

    private Declarations() {}

    public static List<Declaration> all() {
        return ALL;
    }

    /** The function of Wolfram's name, or of its head's name; or else null. */
    public static @Nullable Declaration named(String name) {
        return BY_NAME.get(name);
    }

    /** The function that a term calls; null for an atom, and for a call of any other head. */
    public static @Nullable Declaration find(Term term) {
        return term.head() instanceof Sym head && head.signature() instanceof Declaration function ? function : null;
    }

    /** The function of a call that is known to have one. */
    public static Declaration of(Term call) {
        return Objects.requireNonNull(find(call));
    }

    /** The formulas that fit such a call. */
    public static Form formOf(Term call) {
        return of(call).form(call.size());
    }

    /** Whether the term calls a function that has the trait. */
    public static boolean has(Term term, Declaration.Trait trait) {
        Declaration function = find(term);
        return function != null && function.has(trait);
    }

    private static List<Declaration> join(Declaration[]... families) {
        List<Declaration> all = new ArrayList<>();
        for (Declaration[] family : families) {
            all.addAll(List.of(family));
        }
        return List.copyOf(all);
    }
}
