package org.primitiva.internal.engine;

import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.primitiva.link.Context;
import org.primitiva.link.Term;

/** The latest result of each analysis in one integration, since neighbouring rules ask the same of one integrand. */
public final class Analyses {
    private static final int MOST = 8;

    private final @Nullable Entry[] latest = new Entry[MOST];

    private record Entry(BinaryOperator<Term> analysis, Term term, Term x, Term result) {}

    /** The value of an analysis, which must be a constant and depend on its arguments alone. */
    public static Term of(BinaryOperator<Term> analysis, Context context, Term term, Term x) {
        return context instanceof Integration integration
                ? integration.analyses.get(analysis, term, x)
                : analysis.apply(term, x);
    }

    private Term get(BinaryOperator<Term> analysis, Term term, Term x) {
        int place = 0;
        Entry entry = latest[0];
        while (entry != null && entry.analysis != analysis && place < MOST - 1) {
            entry = latest[++place];
        }
        if (entry == null || entry.analysis != analysis || !entry.term.equals(term) || !entry.x.equals(x)) {
            entry = new Entry(analysis, term, x, analysis.apply(term, x));
            latest[place] = entry;
        }
        return entry.result;
    }
}
