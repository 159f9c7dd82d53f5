package org.primitiva.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.primitiva.internal.syntax.Syntax.term;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primitiva.compiler.internal.Compilation;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.compiler.internal.read.Source;
import org.primitiva.internal.engine.Engine;
import org.primitiva.link.RuleSet;

class SumsOfJumpsTest {
    private static final Path HELPERS = Path.of("../rules-src/src/main/rules/0-basic/34-sums-of-jumps.m");

    /** Rules that show the sum from 1 to 4, or Pi for none. The engine would drop it without the factor x. */
    private static final String PROBES = """
            Int[F_[s_List], x_Symbol] := With[{sum = SumOfSamples[s, x]}, If[FalseQ[sum], Pi, sum /. x -> 4]*x]
            Int[F_[u_], x_Symbol] :=
              With[{sum = SumOfFormula[u, x]}, If[FalseQ[sum], Pi, ShortValue[(sum /. x -> 4) - (sum /. x -> 0)]]*x]
            """;

    private static RuleSet rules;

    @BeforeAll
    static void compile() throws Exception {
        Source source = new Source(HELPERS, "sums.m", Files.readString(HELPERS) + PROBES);
        Compilation compiled = Compilation.of(List.of(source), "sums.Rules");
        assertEquals(List.of(), compiled.diagnostics());
        rules = Javac.load(compiled.javaFiles(), "sums.Rules");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f[x^2]                             | 30
            f[a]                               | 4*a
            f[2^x]                             | 30
            f[x*2^x]                           | 98
            f[Abs[x]]                          | Pi
            f[{1, 1, 1, 1, 1, 1, 1, 1, 1, 1}]  | 4
            f[{1, 1, 1, 1, 1, 1, 1, 1, -1, 1}] | Pi
            """)
    void sumsOnlyWhatTheFarSamplesConfirm(String probe, String expected) {
        assertEquals(
                term(expected + "*x"),
                new Engine(List.of(rules))
                        .integrate(term(probe), term("x"), false)
                        .result());
    }
}
