package org.primitiva.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.primitiva.Integrator;
import org.primitiva.Options;
import org.primitiva.Result;

/** Each line of each file under resources/families is solved and differentiates back, or is marked as declined. */
class FamiliesTest {
    private static final Integrator INTEGRATOR = Integrator.create();
    private static final Options CHECKED =
            Options.defaults().withTimeout(Duration.ofSeconds(60)).withVerification(true);

    @TestFactory
    List<DynamicTest> instances() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/families"))) {
            for (Path file : files.sorted().toList()) {
                Files.readAllLines(file).stream()
                        .filter(line -> !line.isBlank() && !line.startsWith("#"))
                        .forEach(line -> tests.add(dynamicTest(line, () -> check(line))));
            }
        }
        return tests;
    }

    /** Every exponent and a few numbers for the coefficients, for each twin. */
    @TestFactory
    List<DynamicTest> powersOfXTimesPowersOfInverseWaves() {
        List<DynamicTest> tests = new ArrayList<>();
        for (String arc : List.of("ArcSin", "ArcCos", "ArcSinh", "ArcCosh")) {
            for (String sum : List.of("(2 - 3*%s[x/5])", "(-1/2 + %s[-2*x])")) {
                String base = sum.formatted(arc);
                for (String n : List.of("-5", "-9/2", "-1", "-1/2", "1/3", "1", "7/2", "5", "n")) {
                    Stream.of("1", "x", "(3*x)^6").forEach(u -> add(tests, u + "*" + base + "^(" + n + ")"));
                }
                for (String m : List.of("-7", "-6", "-1", "-5/2", "3/2", "1/3", "m")) {
                    Stream.of("", "^2").forEach(n -> add(tests, "(-3*x)^(" + m + ")*" + base + n));
                }
                add(tests, "! " + base + "^(3/2)/x^2");
            }
        }
        return tests;
    }

    private static void add(List<DynamicTest> tests, String line) {
        tests.add(dynamicTest(line, () -> check(line)));
    }

    private static void check(String line) {
        boolean declined = line.startsWith("!");
        String integral = line.startsWith("Int[") ? line : "Int[" + line.substring(declined ? 1 : 0) + ", x]";
        Result result = INTEGRATOR.integrate(integral, CHECKED);
        assertEquals(declined ? Result.Status.UNSOLVED : Result.Status.SOLVED, result.status(), result::toString);
        if (!declined) {
            assertEquals(Optional.of(Result.Verification.VERIFIED), result.verification(), result::toString);
        }
    }
}
