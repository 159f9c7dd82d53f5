package org.primitiva.compiler.internal.emit;

import com.palantir.javapoet.ClassName;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.primitiva.compiler.internal.check.Builtins;
import org.primitiva.compiler.internal.read.Definition;

/** The names of the generated classes. They differ in more than case, as some file systems need. */
final class ClassNames {
    private static final int MAX_LENGTH = 100;

    private static final Set<String> EFFECTS = Stream.of("setGlobal", "Sow", "Print", "Message", "Unique")
            .map(name -> Builtins.SYSTEM + name)
            .collect(Collectors.toSet());

    private final String packageName;
    private final boolean effects;
    private final Map<String, Integer> copies = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, ClassName> helpers = new HashMap<>();

    ClassNames(ClassName ruleSet, List<Definition> definitions) {
        packageName = ruleSet.packageName();
        effects = definitions.stream()
                .anyMatch(definition -> definition.nodes().stream().anyMatch(node -> EFFECTS.contains(node.symbol())));
        taken.add(ruleSet.simpleName().toLowerCase(Locale.ROOT));
        for (Definition definition : definitions) {
            if (!definition.isRule()) {
                helpers.computeIfAbsent(definition.left().head(), name -> fresh(name, "Function"));
            }
        }
    }

    /** Whether the order in which the listing's calls run can matter. */
    boolean hasEffects() {
        return effects;
    }

    boolean isHelper(String name) {
        return helpers.containsKey(name);
    }

    Collection<ClassName> helpers() {
        return helpers.values();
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
        while (!taken.add(unique.toLowerCase(Locale.ROOT))) {
            unique = name + (1 + copies.merge(name, 1, Integer::sum));
        }
        return ClassName.get(packageName, unique);
    }
}
