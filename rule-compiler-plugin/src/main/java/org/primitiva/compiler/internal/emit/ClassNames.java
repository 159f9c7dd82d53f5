package org.primitiva.compiler.internal.emit;

import com.palantir.javapoet.ClassName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.primitiva.compiler.internal.read.Definition;

/** The names of the generated classes. They differ in more than case, as some file systems need. */
final class ClassNames {
    private static final int MAX_LENGTH = 100;

    private final String packageName;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, ClassName> helpers = new HashMap<>();

    ClassNames(ClassName ruleSet, List<Definition> definitions) {
        packageName = ruleSet.packageName();
        taken.add(ruleSet.simpleName().toLowerCase(Locale.ROOT));
        for (Definition definition : definitions) {
            if (!definition.isRule()) {
                helpers.computeIfAbsent(definition.left().head(), name -> fresh(name, "Function"));
            }
        }
    }

    boolean isHelper(String name) {
        return helpers.containsKey(name);
    }

    ClassName helper(String name) {
        return Objects.requireNonNull(helpers.get(name));
    }

    /** A new name from any words: "power-of-x" and "Rule" give PowerOfXRule. */
    ClassName fresh(String words, String suffix) {
        StringBuilder stem = new StringBuilder();
        for (String word : words.split("[^A-Za-z0-9]+")) {
            if (!word.isEmpty() && stem.length() + word.length() <= MAX_LENGTH) {
                stem.append(Character.toUpperCase(word.charAt(0))).append(word.substring(1));
            }
        }
        String name = (stem.isEmpty() || Character.isDigit(stem.charAt(0)) ? "The" : "") + stem + suffix;
        String unique = name;
        for (int copy = 2; !taken.add(unique.toLowerCase(Locale.ROOT)); copy++) {
            unique = name + copy;
        }
        return ClassName.get(packageName, unique);
    }
}
