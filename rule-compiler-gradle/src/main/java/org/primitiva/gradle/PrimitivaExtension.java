package org.primitiva.gradle;

import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;

/** The block {@code primitiva}. Its properties are the parameters of the Maven goals, and the defaults of the tasks. */
public interface PrimitivaExtension {
    /** The folder of the rule files (.m, .wl and .md). They are read in the order of their paths. */
    DirectoryProperty getSourceDirectory();

    /** If any are given, the only files and folders to read, in order and relative to the source directory. */
    ListProperty<String> getFiles();

    /** The qualified name of the generated rule set. The other generated classes share its package. */
    Property<String> getClassName();

    /** Whether a faulty or unreachable rule fails the build. Otherwise it is left out, with a warning. */
    Property<Boolean> getFailOnError();

    /** The folder for the sources that are generated from rules. */
    DirectoryProperty getOutputDirectory();

    /** Whether a rule that could be checked on no instance fails the build. Otherwise it draws a warning. */
    Property<Boolean> getFailOnUnverified();

    /** The seed of the instances on which rules are verified. */
    Property<Long> getSeed();

    /** Whether to skip verification. */
    Property<Boolean> getSkipTests();

    /** The folder of the definitions of formulas (.m, .wl and .md). */
    DirectoryProperty getFormulasDirectory();

    /** The qualified name of the generated class of formulas. */
    Property<String> getFormulasClassName();

    /** The folder for the sources that are generated from formulas. */
    DirectoryProperty getFormulasOutputDirectory();

    /** The seconds that one integral of a formula may take. */
    Property<Integer> getIntegralTimeout();

    /** Whether to skip all of the plugin's tasks. */
    Property<Boolean> getSkip();
}
