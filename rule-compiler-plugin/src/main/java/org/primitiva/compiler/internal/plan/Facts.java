package org.primitiva.compiler.internal.plan;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.primitiva.internal.engine.Shape;

/**
 * What is so whenever a condition of a rule holds.
 *
 * @param shapes the shapes that names of the pattern may have
 * @param heads the symbols that names of the pattern may be
 * @param tests those that the integrand passes
 */
record Facts(Map<String, Integer> shapes, Map<String, Set<String>> heads, Set<Test> tests) {
    static final Facts NONE = new Facts(Map.of(), Map.of(), Set.of());

    static Facts shapes(String name, int shapes) {
        return name.isEmpty() ? NONE : new Facts(Map.of(name, ShapeSets.normal(shapes)), Map.of(), Set.of());
    }

    static Facts heads(String name, Set<String> heads) {
        return name.isEmpty() ? NONE : new Facts(Map.of(), Map.of(name, heads), Set.of());
    }

    static Facts test(Test test) {
        return new Facts(Map.of(), Map.of(), Set.of(test));
    }

    int shapesOf(String name) {
        return shapes.getOrDefault(name, Shape.ANY);
    }

    Facts and(Facts other) {
        Facts both = new Facts(new HashMap<>(shapes), new HashMap<>(heads), new LinkedHashSet<>(tests));
        other.shapes.forEach((name, more) -> both.shapes.put(name, ShapeSets.normal(shapesOf(name) & more)));
        other.heads.forEach(both.heads::putIfAbsent);
        both.tests.addAll(other.tests);
        return both;
    }

    Facts or(Facts other) {
        Facts either = new Facts(new HashMap<>(), new HashMap<>(), new LinkedHashSet<>(tests));
        shapes.forEach((name, some) -> either.shapes.put(name, some | other.shapesOf(name)));
        heads.forEach((name, some) -> {
            if (other.heads.containsKey(name)) {
                Set<String> all = new TreeSet<>(some);
                all.addAll(other.heads.get(name));
                either.heads.put(name, all);
            }
        });
        either.tests.retainAll(other.tests);
        return either;
    }
}
