package org.primitiva.internal.syntax;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** The formulas of the declarations as terms. Each is parsed when it is first needed. */
public final class Formulas {
    private static final Map<String, Term> PARSED = new ConcurrentHashMap<>();

    private Formulas() {}

    /** The formula with its slots still open. */
    public static Term body(String formula) {
        Term body = PARSED.get(formula);
        if (body == null) {
            body = Syntax.term(formula);
            PARSED.put(formula, body);
        }
        return body;
    }

    /** The formula at the arguments of a call. */
    public static Term at(String formula, Term call) {
        return Terms.call(Functions.call(Kind.FUNCTION, body(formula)), call.args());
    }
}
