package org.primitiva.internal.simplify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Term;

/** Small questions about the form of a term. */
final class Shapes {
    /** The functions whose arguments are bound or still to be integrated, and so are never rewritten. */
    static final long OPAQUE = Functions.bits(Kind.INT, Kind.SUBST, Kind.ROOT_SUM, Kind.FUNCTION);

    private Shapes() {}

    /** The smaller of two forms; the first if they tie or the second is missing. */
    static Term shorter(Term first, @Nullable Term second) {
        return second != null && second.leafCount() < first.leafCount() ? second : first;
    }

    /** The exponent of a factor if it is an int, or else 0. */
    static int integerExponent(Term factor) {
        return factor.exponent() instanceof Rat exponent && exponent.isInt() ? exponent.intValue() : 0;
    }

    /** Whether the term is a sum or has a power of a sum among its factors. */
    static boolean hasSum(Term term) {
        if (!term.isTimes()) {
            return term.base().isPlus();
        }
        for (int i = 0; i < term.size(); i++) {
            if (term.arg(i).base().isPlus()) {
                return true;
            }
        }
        return false;
    }

    /** Whether the term is a sum with another sum among the factors of one of its terms. */
    static boolean isNestedSum(Term term) {
        for (int i = 0; term.isPlus() && i < term.size(); i++) {
            if (hasSum(term.arg(i))) {
                return true;
            }
        }
        return false;
    }

    static boolean hasImaginaryUnit(Term term) {
        for (int i = 0; i < term.size(); i++) {
            if (hasImaginaryUnit(term.arg(i))) {
                return true;
            }
        }
        return term instanceof Cx;
    }

    /** Adds a value to the list that the map holds for a key. */
    static void file(Map<Term, List<Term>> lists, Term key, Term value) {
        List<Term> values = lists.get(key);
        if (values == null) {
            values = new ArrayList<>();
            lists.put(key, values);
        }
        values.add(value);
    }
}
