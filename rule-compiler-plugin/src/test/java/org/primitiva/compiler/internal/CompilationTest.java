package org.primitiva.compiler.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.compiler.internal.read.Source;
import org.primitiva.link.Rule;

/** The compiler among files: how they are saved, and what it does to its output folder. */
class CompilationTest {
    private static final String SINE =
            "(* sine: \u00c0 la Newton. *)\nInt[Sin[a_. x_], x_Symbol] :=\n -Cos[a x]/a /; FreeQ[a, x]\n";
    private static final String COSINE = "(* cosine: The cosine. *)\nInt[Cos[x_], x_Symbol] := Sin[x]\n";

    @TempDir
    Path rules;

    @TempDir
    Path output;

    @Test
    void aFileAsPeopleSaveItGivesTheSameSource() throws IOException {
        Map<String, String> expected = compile("a.m", SINE.getBytes(UTF_8)).javaFiles();
        for (byte[] saved : List.of(
                ("\ufeff" + SINE).getBytes(UTF_8),
                ("\ufeff" + SINE).getBytes(UTF_16LE),
                ("\ufeff" + SINE).getBytes(UTF_16BE),
                SINE.getBytes(Charset.forName("windows-1252")),
                SINE.replace("\n", "\r\n").getBytes(UTF_8),
                SINE.replace(' ', '\u00a0').getBytes(UTF_8),
                SINE.replace('-', '\u2212').getBytes(UTF_8),
                SINE.strip().getBytes(UTF_8))) {
            assertEquals(expected, compile("a.m", saved).javaFiles());
        }
        assertEquals(
                expected.keySet(),
                compile("a.m", SINE.replace(' ', '\t').getBytes(UTF_8))
                        .javaFiles()
                        .keySet());
    }

    @Test
    void textStaysText() throws IOException {
        String description = "Has */ and \\u000a and \"quotes\" and $L and \u00e9.";
        Compilation compilation =
                compile("a.m", COSINE.replace("The cosine.", description).getBytes(UTF_8));
        Rule rule = Javac.load(compilation.javaFiles(), "p.Rules").rules().get(0);
        assertEquals(description, rule.description());
    }

    @Test
    void onlyGeneratedFilesAreRewrittenOrDeleted() throws IOException {
        Files.writeString(rules.resolve("b.wl"), COSINE);
        compile("a.m", SINE.getBytes(UTF_8)).writeTo(output);
        Path sine = output.resolve("p/SineRule.java");
        Files.setLastModifiedTime(sine, FileTime.fromMillis(0));
        Path mine = Files.writeString(output.resolve("p/Mine.java"), "class Mine {}");
        Files.delete(rules.resolve("b.wl"));

        Compilation smaller = compile("a.m", SINE.getBytes(UTF_8));
        assertEquals(List.of("p/CosineRule.java"), GeneratedFolder.update(output, smaller.javaFiles()));
        assertFalse(Files.exists(output.resolve("p/CosineRule.java")));
        assertEquals(0, Files.getLastModifiedTime(sine).toMillis());
        assertTrue(Files.exists(mine));

        Files.writeString(sine, "class SineRule {}");
        assertThrows(IOException.class, () -> smaller.writeTo(output));
        assertEquals("class SineRule {}", Files.readString(sine));
    }

    @Test
    void aListGivesTheOrderOfFiles() throws IOException {
        Files.createDirectories(rules.resolve("more"));
        for (String name : List.of("a.m", "b.m", "more/c.m", "more/d.m")) {
            Files.writeString(rules.resolve(name), SINE);
        }
        assertEquals(List.of("more/d.m", "more/c.m", "b.m"), names(List.of("more/d.m", "more", "b.m")));
        assertEquals(List.of("b.m", "a.m", "more/c.m", "more/d.m"), names(List.of("./b.m", ".")));
        assertThrows(IOException.class, () -> names(List.of("e.m")));
    }

    private List<String> names(List<String> listed) throws IOException {
        return Compilation.sourcesIn(rules, listed).stream().map(Source::name).toList();
    }

    @Test
    void aStampSeesEachChange() throws IOException {
        Path file = Files.writeString(rules.resolve("a.m"), SINE);
        Stamp stamp = new Stamp(output.resolve("stamp"), "p.Rules", List.of(rules));
        assertFalse(stamp.isCurrent());
        stamp.save();
        assertTrue(stamp.isCurrent());
        assertFalse(new Stamp(output.resolve("stamp"), "q.Rules", List.of(rules)).isCurrent());
        Files.writeString(file, SINE.replace('-', '+'));
        assertFalse(stamp.isCurrent());
    }

    private Compilation compile(String name, byte[] content) throws IOException {
        Files.write(rules.resolve(name), content);
        Compilation compilation = Compilation.of(Compilation.sourcesIn(rules), "p.Rules");
        assertEquals(List.of(), compilation.diagnostics());
        return compilation;
    }
}
