package org.primitiva.compiler.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.AbstractMojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.primitiva.compiler.internal.Compilation;
import org.primitiva.compiler.internal.load.Javac;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** The goals on first, unchanged, edited and faulty builds. */
class MojoTest {
    private static final String SINE = "(* sine: The sine. *)\nInt[Sin[x_], x_Symbol] := -Cos[x]\n";
    private static final String COSINE = "(* cosine: The cosine. *)\nInt[Cos[x_], x_Symbol] := Sin[x]\n";

    private final MavenProject project = new MavenProject();
    private final List<String> markers = new ArrayList<>();
    private final List<String> log = new ArrayList<>();

    @TempDir
    Path base;

    @BeforeEach
    void layOut() throws IOException {
        Files.createDirectories(base.resolve("rules"));
        project.getBuild().setDirectory(base.resolve("target").toString());
        project.getBuild().setOutputDirectory(base.resolve("target/classes").toString());
    }

    @Test
    void anUnchangedBuildDoesNothingAndADeletedRuleLeavesNothing() throws IOException, AbstractMojoExecutionException {
        Files.writeString(base.resolve("rules/a.m"), SINE);
        Files.writeString(base.resolve("rules/b.m"), COSINE);
        build(false);
        assertEquals(List.of(base.resolve("target/generated").toString()), project.getCompileSourceRoots());
        assertTrue(Files.exists(base.resolve("target/classes/my_app/CosineRule.class")));

        log.clear();
        build(false);
        assertEquals(
                List.of("The generated sources are up to date", "The rules are verified, and nothing has changed"),
                log);

        Files.delete(base.resolve("rules/b.m"));
        build(false);
        assertFalse(Files.exists(base.resolve("target/generated/my_app/CosineRule.java")));
        assertFalse(Files.exists(base.resolve("target/classes/my_app/CosineRule.class")));
    }

    @Test
    void aFaultIsMarkedAtItsPlace() throws IOException {
        Files.writeString(base.resolve("rules/a.m"), SINE.replace("-Cos[x]", "-Cos[y]"));
        assertThrows(MojoFailureException.class, () -> build(false));
        assertEquals(List.of("a.m:2:32: the pattern does not bind y"), markers);
    }

    @Test
    void aWrongRuleFailsEveryBuild() throws IOException {
        Files.writeString(base.resolve("rules/a.m"), SINE.replace("-Cos", "Cos"));
        assertThrows(MojoFailureException.class, () -> build(false));
        assertThrows(MojoFailureException.class, () -> build(false));
        assertTrue(markers.get(0).startsWith("a.m:2:1: the rule sine is wrong"), markers.get(0));
    }

    @Test
    void anUnverifiedRuleFailsOnRequest() throws IOException, AbstractMojoExecutionException {
        Files.writeString(base.resolve("rules/a.m"), "Int[x_^n_, x_Symbol] := x /; EvenQ[n] && OddQ[n]");
        build(false);
        assertEquals(1, markers.size());
        assertThrows(MojoFailureException.class, () -> build(true));
    }

    @Test
    void aFaultyRuleIsLeftOutOnRequest() throws IOException, AbstractMojoExecutionException {
        Files.writeString(base.resolve("rules/a.m"), SINE.replace("-Cos[x]", "-Cos[y]") + COSINE);
        GenerateMojo generate = generate();
        generate.failOnError = false;
        generate.execute();
        assertEquals(
                "Rules compiled to my_app.Rules: 1; left out: 1 faulty, 0 dependent on those, 0 unreachable",
                log.get(log.size() - 1));
        assertTrue(Files.exists(base.resolve("target/generated/my_app/CosineRule.java")));
        assertThrows(MojoFailureException.class, () -> generate().execute());
    }

    @Test
    void aSkippedGoalWritesNothing() throws AbstractMojoExecutionException {
        GenerateMojo generate = generate();
        generate.skip = true;
        generate.execute();
        assertFalse(Files.exists(base.resolve("target")));
    }

    private void build(boolean failOnUnverified) throws IOException, AbstractMojoExecutionException {
        generate().execute();
        Compilation compilation = Compilation.of(Compilation.sourcesIn(base.resolve("rules")), "my_app.Rules");
        for (Map.Entry<String, byte[]> compiled :
                Javac.compile(compilation.javaFiles()).entrySet()) {
            Path file = base.resolve("target/classes/" + compiled.getKey().replace('.', '/') + ".class");
            Files.createDirectories(file.getParent());
            Files.write(file, compiled.getValue());
        }
        VerifyMojo verify = configured(new VerifyMojo());
        verify.failOnUnverified = failOnUnverified;
        verify.execute();
    }

    private GenerateMojo generate() {
        GenerateMojo generate = configured(new GenerateMojo());
        generate.outputDirectory = base.resolve("target/generated").toFile();
        return generate;
    }

    private <T extends ListingMojo> T configured(T mojo) {
        mojo.project = project;
        mojo.className = "my-app.Rules";
        mojo.sourceDirectory = base.resolve("rules").toFile();
        mojo.buildContext = new DefaultBuildContext() {
            @Override
            public void addMessage(File file, int line, int column, String message, int severity, Throwable cause) {
                markers.add(file.getName() + ":" + line + ":" + column + ": " + message);
            }
        };
        mojo.setLog(new SystemStreamLog() {
            @Override
            public void info(CharSequence content) {
                log.add(content.toString());
            }

            @Override
            public void warn(CharSequence content) {
                info(content);
            }

            @Override
            public void error(CharSequence content) {
                info(content);
            }
        });
        return mojo;
    }
}
