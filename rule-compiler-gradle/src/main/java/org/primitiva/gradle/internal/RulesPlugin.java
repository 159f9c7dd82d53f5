package org.primitiva.gradle.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.attributes.Usage;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.plugins.JavaPluginExtension;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskContainer;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.jvm.toolchain.JavaToolchainService;
import org.primitiva.gradle.GenerateFormulas;
import org.primitiva.gradle.GenerateRules;
import org.primitiva.gradle.PrimitivaExtension;
import org.primitiva.gradle.VerifyRules;

/** The plugin org.primitiva.rules. It puts the three tasks where Maven's phases have the goals. */
public final class RulesPlugin implements Plugin<Project> {
    @Override
    public void apply(Project project) {
        project.getPluginManager().apply(JavaPlugin.class);
        PrimitivaExtension settings = project.getExtensions().create("primitiva", PrimitivaExtension.class);
        new Defaults(project).applyTo(settings);
        JavaPluginExtension java = project.getExtensions().getByType(JavaPluginExtension.class);
        SourceSet main = java.getSourceSets().getByName(SourceSet.MAIN_SOURCE_SET_NAME);
        configureAll(project, settings, java);
        configureRules(project, settings, main);
        configureFormulas(project, settings);

        TaskContainer tasks = project.getTasks();
        TaskProvider<GenerateRules> rules = tasks.register("generateRules", GenerateRules.class, task -> {
            task.setDescription("Compiles the rules to Java sources.");
            task.getOutputDirectory().convention(settings.getOutputDirectory());
        });
        TaskProvider<GenerateFormulas> formulas = tasks.register("generateFormulas", GenerateFormulas.class, task -> {
            task.setDescription("Does the integrals of the formulas, and writes a Java method for each.");
            task.getOutputDirectory().convention(settings.getFormulasOutputDirectory());
        });
        tasks.register(
                "verifyRules", VerifyRules.class, task -> task.setDescription("Checks the results of each rule."));
        main.getJava().srcDir(rules.flatMap(GenerateRules::getOutputDirectory));
        main.getJava().srcDir(formulas.flatMap(GenerateFormulas::getOutputDirectory));
        // So that no jar is made of a wrong rule.
        tasks.named(main.getClassesTaskName(), classes -> classes.dependsOn(tasks.withType(VerifyRules.class)));
    }

    private static void configureAll(Project project, PrimitivaExtension settings, JavaPluginExtension java) {
        Configuration compiler = artifact(project, "primitivaCompiler", "rule-compiler-plugin");
        JavaToolchainService toolchains = project.getExtensions().getByType(JavaToolchainService.class);
        Provider<Boolean> skip = settings.getSkip();
        project.getTasks().withType(CompilerTask.class).configureEach(task -> {
            task.setGroup("primitiva");
            task.getCompiler().from(compiler);
            task.getJavaLauncher().convention(toolchains.launcherFor(java.getToolchain()));
            task.onlyIf("skip is not set", self -> !skip.get());
        });
    }

    private static void configureRules(Project project, PrimitivaExtension settings, SourceSet main) {
        project.getTasks().withType(ListingTask.class).configureEach(task -> {
            task.getSourceDirectory().convention(settings.getSourceDirectory());
            task.getFiles().convention(settings.getFiles());
            task.getClassName().convention(settings.getClassName());
            task.getFailOnError().convention(settings.getFailOnError());
        });
        Provider<Boolean> skipTests = settings.getSkipTests();
        project.getTasks().withType(VerifyRules.class).configureEach(task -> {
            task.getClasspath()
                    .from(
                            main.getJava().getClassesDirectory(),
                            project.getConfigurations().named(main.getCompileClasspathConfigurationName()),
                            project.getConfigurations().named(main.getRuntimeClasspathConfigurationName()));
            task.getFailOnUnverified().convention(settings.getFailOnUnverified());
            task.getSeed().convention(settings.getSeed());
            task.getSummaryFile()
                    .convention(project.getLayout()
                            .getBuildDirectory()
                            .file("reports/primitiva/" + task.getName() + ".txt"));
            task.onlyIf("skipTests is not set", self -> !skipTests.get());
        });
    }

    private static void configureFormulas(Project project, PrimitivaExtension settings) {
        Configuration builtInRules = artifact(project, "primitivaBuiltInRules", "primitiva-rules");
        project.getTasks().withType(GenerateFormulas.class).configureEach(task -> {
            task.getSourceDirectory().convention(settings.getFormulasDirectory());
            task.getClassName().convention(settings.getFormulasClassName());
            task.getIntegralTimeout().convention(settings.getIntegralTimeout());
            task.getBuiltInRules().from(builtInRules);
        });
    }

    /** A configuration that holds one of Primitiva's artifacts, in the plugin's own version. */
    private static Configuration artifact(Project project, String name, String artifactId) {
        Configuration configuration = project.getConfigurations().create(name);
        configuration.setCanBeConsumed(false);
        configuration
                .getAttributes()
                .attribute(Usage.USAGE_ATTRIBUTE, project.getObjects().named(Usage.class, Usage.JAVA_RUNTIME));
        project.getDependencies().add(name, "org.primitiva:" + artifactId + ":" + version());
        return configuration;
    }

    private static String version() {
        try (InputStream in = Objects.requireNonNull(RulesPlugin.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
