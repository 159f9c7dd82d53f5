package org.primitiva.internal.series;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.primitiva.internal.syntax.Syntax.term;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primitiva.link.Term;

class BranchCutsTest {
    private static final Term X = term("x");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sin[x]*E^x     | {}              | {}
            Tan[x]/(x - 1) | {x - 1, Cos[x]} | {}
            Log[x + I]     | {x + I}         | {x + I}
            ArcSin[x]      | {1 - x, 1 + x}  | {}
            """)
    void listsWhereATermMayNotBeSmooth(String u, String vanishing, String branching) {
        BranchCuts cuts = new BranchCuts(X).add(term(u));
        assertEquals(Set.of(term(vanishing).args()), cuts.vanishing);
        assertEquals(Set.of(term(branching).args()), cuts.branching);
    }
}
