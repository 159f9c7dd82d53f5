package org.primitiva.internal.integrate.real;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;

/** Compiles terms in one variable. Their common parts are shared, whatever the parameters. It serves one thread. */
final class Curves {
    final Term x;

    private final Map<Term, Operation> operations = new HashMap<>();
    private final Map<Term, List<Term>> vanishing = new HashMap<>();
    private final Map<Term, Term[]> parameters = new HashMap<>();

    Curves(Term x) {
        this.x = x;
    }

    /** The values must not change while the curve is in use. */
    Curve of(Term term, Map<Term, Double> parameters) {
        return new Curve(operation(term), parameters, false);
    }

    Curve[] of(List<Term> terms, Map<Term, Double> parameters) {
        Curve[] curves = new Curve[terms.size()];
        for (int i = 0; i < curves.length; i++) {
            curves[i] = of(terms.get(i), parameters);
        }
        return curves;
    }

    /** A curve that throws {@code Undefined} where a special function would need more digits, which take milliseconds. */
    Curve quick(Term term, Map<Term, Double> parameters) {
        return new Curve(operation(term), parameters, true);
    }

    Operation operation(Term term) {
        Operation operation = operations.get(term);
        if (operation == null) {
            operation = new Operation(term, this);
            operations.put(term, operation);
        }
        return operation;
    }

    /** The symbols of a term other than the variable. */
    Term[] parameters(Term term) {
        Term[] found = parameters.get(term);
        if (found == null) {
            Set<Term> symbols = Trees.symbols(term);
            symbols.remove(x);
            found = symbols.toArray(new Term[0]);
            parameters.put(term, found);
        }
        return found;
    }

    /** As {@link Reality#vanishing}. */
    List<Term> vanishing(Term term) {
        List<Term> found = vanishing.get(term);
        if (found == null) {
            found = Reality.vanishing(term, x);
            vanishing.put(term, found);
        }
        return found;
    }
}
