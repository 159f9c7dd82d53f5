package org.primitiva.cli.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primitiva.Integrator;

class DefiniteGradesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {E^(-a*x), {x, 0, Infinity}, 0, 1/a, {a -> 3/2}}   | A | false
            {E^(-a*x), {x, 0, Infinity}, 0, 2/a, {a -> 3/2}}   | F | true
            {E^(-a*x), {x, 0, Infinity}, 0, 1/a, {a -> -3/2}}  | F | false
            {1/x, {x, 0, 1}, 0, Divergent[]}                   | A | false
            {1/x, {x, 0, 1}, 0, 1}                             | F | true
            {x, {x, 0, 1}, 0, Divergent[]}                     | F | true
            """)
    void gradesAValueAtTheProblemsParameters(String line, Grade grade, boolean wrong) {
        Trial trial =
                new Trial(1, new ProblemFile("f", line).problems().get(0), Integrator.create(), Duration.ofSeconds(60));
        trial.run();
        assertEquals(grade, trial.row().score().grade());
        assertEquals(wrong, trial.row().score().wrong());
    }
}
