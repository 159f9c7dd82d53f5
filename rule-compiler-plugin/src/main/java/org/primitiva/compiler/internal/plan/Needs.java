package org.primitiva.compiler.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.engine.Shape;
import org.primitiva.internal.engine.Traits;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.support.Builtin;

/**
 * What a builtin needs of its first argument, read from its declaration. An annotation holds only constants, and those
 * of its own layer, so the declaration gives these in words.
 *
 * @param functions one of which it must hold or be; none if there is no such need
 */
record Needs(int shapes, List<String> functions, List<String> traits) {
    private static final Map<String, Integer> SHAPE_SETS = Map.of(
            "INTEGERS", Shape.INTEGERS,
            "HALVES", Shape.HALVES,
            "RATIONALS", Shape.RATIONALS,
            "CONSTANTS", Shape.CONSTANTS,
            "POLYNOMIALS", Shape.POLYNOMIALS,
            "SUMS", Shape.SUMS);

    private static final Map<String, Test.Contains> FAMILIES = Map.of(
            "circular", Test.Contains.of(Kind.CIRCULAR),
            "hyperbolic", Test.Contains.of(Kind.HYPERBOLIC),
            "inverse", Test.Contains.of(Kind.INVERSE_TRIGONOMETRIC),
            "special", Test.Contains.of(Kind.SPECIAL),
            "step", Test.Contains.of(Kind.STEPS));

    /** Refuses a word that means nothing. */
    static Needs of(Builtin builtin) {
        for (String trait : builtin.traits()) {
            if (Traits.named(trait) == -1) {
                throw new IllegalArgumentException("there is no trait " + trait);
            }
        }
        List<String> functions = Arrays.stream(builtin.calls())
                .flatMap(name -> functions(name).stream())
                .distinct()
                .sorted()
                .toList();
        return new Needs(shapes(builtin.shapes()), functions, List.of(builtin.traits()));
    }

    private static List<String> functions(String name) {
        Test.Contains family = FAMILIES.get(name);
        if (family == null && Kind.named(name) == null) {
            throw new IllegalArgumentException("there is no function or family " + name);
        }
        return family == null ? List.of(name) : family.functions();
    }

    /** Levels without a form allow any form, and forms without a level any level. */
    static int shapes(String words) {
        if (words.isEmpty()) {
            return Shape.ANY;
        }
        int shapes = 0;
        for (String word : words.split(" ")) {
            shapes = word.startsWith("-") ? shapes & ~named(word.substring(1)) : shapes | named(word);
        }
        boolean levels = (shapes & Shape.LEVELS) != 0;
        boolean forms = (shapes & Shape.FORMS) != 0;
        return shapes | (levels == forms ? 0 : levels ? Shape.FORMS : Shape.LEVELS);
    }

    private static int named(String word) {
        String[] ends = word.split("\\.\\.");
        Integer set = SHAPE_SETS.get(word);
        return set != null ? set : Shape.range(Shape.valueOf(ends[0]), Shape.valueOf(ends[ends.length - 1]));
    }
}
