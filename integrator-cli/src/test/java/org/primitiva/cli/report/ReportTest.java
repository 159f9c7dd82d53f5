package org.primitiva.cli.report;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.primitiva.cli.Main;
import org.primitiva.cli.Streams;
import org.primitiva.internal.support.Deadline;

class ReportTest {
    private static final Path SAMPLE = Path.of("src/test/resources/org/primitiva/cli/report/sample.m");
    private static final Duration AMPLE = Duration.ofSeconds(60);

    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Streams streams = new Streams(
            InputStream.nullInputStream(), new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));

    @Test
    void writesEighteenFieldsForEachProblemAndAPageThatLoadsNothing() throws IOException {
        assertEquals(Main.OK, run(SAMPLE.toString(), "--threads", "3"));
        List<List<String>> rows = rows();
        assertEquals(List.of("1", "2", "3", "4", "5", "6", "7"), column(1));
        assertTrue(rows.stream().allMatch(row -> row.size() == 18 && row.get(11).equals("A")), rows.toString());
        List<String> first = rows.get(0);
        assertEquals(List.of("1", "1", "7", "7"), first.subList(0, 4));
        assertEquals(
                List.of(
                        "\\int x^{3} \\, dx",
                        "Int[x^3, x]", "\\frac{x^{4}}{4}", "\\frac{x^{4}}{4}", "1", "x^4/4", "A", "1"),
                first.subList(5, 13));
        assertEquals(List.of("1", "3", "0.333", "1"), first.subList(13, 17));
        assertEquals("0", rows.get(5).get(9));
        assertEquals(
                List.of("{-\\frac{x^{3}}{3}}", "(-x^3/3)"),
                List.of(rows.get(6).get(7), rows.get(6).get(10)));
        String page = Files.readString(folder.resolve("index.html"));
        assertTrue(page.contains("url(data:font/woff2"));
        assertFalse(page.contains("url(fonts") || page.contains("<script src") || page.contains("<link"));
    }

    @Test
    void anAnswerIsVerifiedOnTheBranchThatItAssumes() throws IOException {
        Path problems = folder.resolve("branch.m");
        Files.writeString(problems, "{(1 + 1/Sqrt[x^2 - 1])/(x + ArcCosh[x]), x, 0, Log[x + ArcCosh[x]]}");
        assertEquals(Main.OK, run(problems.toString()));
        assertEquals(List.of("A", "1"), rows().get(0).subList(11, 13));
    }

    @Test
    void givesEachGrade() throws IOException {
        String problems = """
                {Cos[x], x, 1, Sin[x]}
                {Sinh[x], x, 1, Cosh[x]}
                {1/(1 + x^2), x, 1, ArcTan[x]}
                {Tan[x], x, 1, -Log[Cos[x]]}
                {Sin[x], x, 1, -Cos[x]}
                {Cosh[x], x, 1, Sinh[x]}
                {x^x, x, 0, Unintegrable[x^x, x]}
                {x, x, 0, Unintegrable[]}
                """;
        report(problems, AMPLE, new Schedule(2), integrand -> switch (integrand) {
            case "Cos[x]" -> "Sin[x]";
            case "Sinh[x]" -> "Cosh[x] + Log[x^2] - 2*Log[x] + ArcTan[x] + ArcCot[x]";
            case "1/(1 + x^2)" -> "x*Hypergeometric2F1[1/2, 1, 3/2, -x^2]";
            case "Sin[x]" -> "Cos[x]";
            case "Cosh[x]" -> throw new IllegalStateException("a faulty rule");
            case "x" -> "x^2/2";
            default -> null;
        });
        assertEquals(List.of("A", "B", "C", "F", "F", "F(-2)", "A", "A"), column(12));
        assertEquals(List.of("1", "1", "1", "0", "0", "-2", "1", "1"), column(2));
        assertEquals(List.of("1", "1", "1", "0", "0", "0", "0", "1"), column(13));
        assertTrue(out.toString(UTF_8).contains("1 wrong"), out.toString(UTF_8));
    }

    @Test
    void aTimeoutFailsEvenWithoutAClosedForm() throws IOException {
        report("{x^x, x, 0, Unintegrable[]}", Duration.ofMillis(50), new Schedule(1), integrand -> {
            while (true) {
                Deadline.check();
            }
        });
        assertEquals(List.of("F(-1)"), column(12));
    }

    @Test
    void leavesBehindAThreadThatIgnoresItsLimit() throws IOException {
        Semaphore never = new Semaphore(0);
        report("{x, x, 0, None}\n{x, x, 0, None}", Duration.ofMillis(50), new Schedule(2), integrand -> {
            never.acquireUninterruptibly();
            return null;
        });
        never.release(2);
        assertEquals(List.of("F(-1)", "F(-1)"), column(12));
    }

    @Test
    void anInterruptedRunKeepsWhatItFinished() throws IOException {
        Schedule schedule = new Schedule(1);
        report("{Cos[x], x, 1, Sin[x]}\n{x, x, 1, x^2/2}\n{Cos[x], x, 1, Sin[x]}", AMPLE, schedule, integrand -> {
            while (integrand.equals("x")) {
                schedule.stop();
                Deadline.check();
            }
            return "Sin[x]";
        });
        assertEquals(List.of("A"), column(12));
        assertTrue(Files.exists(folder.resolve("index.html")));
        assertEquals(
                "primitiva: interrupted after 1 of 3 problems",
                err.toString(UTF_8).strip());
    }

    @Test
    void namesBadLinesAndGoesOn() throws IOException {
        Path file = folder.resolve("p.m");
        Files.writeString(file, "{x +, x, 1, x}\r\n{x, x, 1, x^}\r\nstray\r\n{x, x, 1, x^2/2}\r\n", UTF_16);
        assertEquals(Main.OK, run(file.toString()));
        assertEquals(List.of("3"), column(1));
        for (int line = 1; line <= 3; line++) {
            assertTrue(err.toString(UTF_8).contains("p.m:" + line + ": "), err.toString(UTF_8));
        }
    }

    @Test
    void comparesWithOtherRunsAndWithTheFileThatItReplaces() throws IOException {
        run(SAMPLE.toString());
        Path foreign = folder.resolve("foreign.csv");
        Files.writeString(
                foreign,
                "n;status\n1;-1;0;7;0;;int(x^3,x);;;1;;F\n2;1;9;9;0,25;;int(a+b*x,x);;;1;\"two\nlines\";A\n3;1;x\n");
        Path problems = Files.writeString(folder.resolve("p.m"), "{x^3, x, 1, x^4/4}\n{x^x + 1, x, 1, x}");
        assertEquals(Main.OK, run(problems.toString(), "--compare", folder + "/report.csv", foreign.toString()));
        String said = out.toString(UTF_8);
        assertTrue(said.contains("report.csv: 2 in common, 0 better, 1 worse"), said);
        assertTrue(said.contains("foreign.csv: 2 in common, 1 better, 1 worse"), said);
        assertTrue(said.contains("better: F(-1) -> A"), said);
        assertTrue(err.toString(UTF_8).contains("foreign.csv:5: expected at least 12 fields"), err.toString(UTF_8));
    }

    @Test
    void refusesWhatItCannotUse() throws IOException {
        assertEquals(Main.BAD_INPUT, run(folder + "/missing.m"));
        assertEquals(
                Main.BAD_INPUT, run(Files.createFile(folder.resolve("empty.m")).toString()));
        assertEquals(Main.BAD_INPUT, run(SAMPLE.toString(), "--compare", SAMPLE.toString()));
        assertEquals(Main.BAD_INPUT, run(SAMPLE.toString(), "--threads", "0"));
        assertFalse(Files.exists(folder.resolve("report.csv")));
        assertEquals(Main.BAD_INPUT, run(SAMPLE.toString(), "--out", folder + "/empty.m"));
        assertTrue(err.toString(UTF_8).contains("empty.m: it is not a folder"), err.toString(UTF_8));
    }

    private int run(String... args) {
        String[] all = new String[args.length + 3];
        System.arraycopy(new String[] {"report", "--out", folder.toString()}, 0, all, 0, 3);
        System.arraycopy(args, 0, all, 3, args.length);
        return Main.run(streams, all);
    }

    private void report(String problems, Duration timeout, Schedule schedule, UnaryOperator<String> script)
            throws IOException {
        new Report(streams, new ProblemFile("p.m", problems).problems(), List.of(), List.of())
                .write(folder, "p.m", ScriptedRules.integrator(script), timeout, schedule);
    }

    private List<List<String>> rows() throws IOException {
        try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(folder.resolve("report.csv"))) {
            return csv.stream().map(CsvRecord::getFields).toList();
        }
    }

    private List<String> column(int field) throws IOException {
        return rows().stream().map(row -> row.get(field - 1)).toList();
    }
}
