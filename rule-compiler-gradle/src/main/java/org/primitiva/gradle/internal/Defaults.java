package org.primitiva.gradle.internal;

import java.util.Arrays;
import java.util.Collections;
import org.gradle.api.Project;
import org.gradle.api.file.Directory;
import org.gradle.api.provider.Provider;
import org.primitiva.gradle.PrimitivaExtension;

/** What a build script leaves unset comes from the property that Maven would read, or else from Maven's default. */
record Defaults(Project project) {
    void applyTo(PrimitivaExtension settings) {
        settings.getSourceDirectory().convention(source("sourceDirectory", "rules"));
        // The configuration cache of Gradle 8 cannot read back what List.of makes.
        settings.getFiles()
                .convention(property("files")
                        .map(list -> Arrays.asList(list.split("\\s*,\\s*")))
                        .orElse(Collections.emptyList()));
        settings.getClassName().convention(className("className", "rules.CompiledRules"));
        settings.getFailOnError().convention(flag(property("failOnError"), true));
        settings.getOutputDirectory().convention(output("outputDirectory", "rules"));
        settings.getFailOnUnverified().convention(flag(property("failOnUnverified"), false));
        settings.getSeed().convention(property("seed").map(Long::valueOf).orElse(0L));
        settings.getSkipTests().convention(flag(project.getProviders().gradleProperty("skipTests"), false));
        settings.getFormulasDirectory().convention(source("formulasDirectory", "formulas"));
        settings.getFormulasClassName().convention(className("formulasClassName", "Formulas"));
        settings.getFormulasOutputDirectory().convention(output("formulasOutputDirectory", "formulas"));
        settings.getIntegralTimeout()
                .convention(property("integralTimeout").map(Integer::valueOf).orElse(60));
        settings.getSkip().convention(flag(property("skip"), false));
    }

    private Provider<String> property(String name) {
        return project.getProviders().gradleProperty("primitiva." + name);
    }

    /** A property that is given without a value is true. */
    private static Provider<Boolean> flag(Provider<String> text, boolean otherwise) {
        return text.map(value -> value.isEmpty() || Boolean.parseBoolean(value)).orElse(otherwise);
    }

    private Provider<Directory> source(String name, String folder) {
        return project.getLayout().getProjectDirectory().dir(property(name).orElse("src/main/" + folder));
    }

    private Provider<Directory> output(String name, String folder) {
        return project.getLayout()
                .getProjectDirectory()
                .dir(property(name))
                .orElse(project.getLayout().getBuildDirectory().dir("generated/sources/" + folder));
    }

    private Provider<String> className(String name, String inGroup) {
        return property(name).orElse(project.provider(() -> {
            String group = project.getGroup().toString();
            return group.isEmpty() ? inGroup : group + "." + inGroup;
        }));
    }
}
