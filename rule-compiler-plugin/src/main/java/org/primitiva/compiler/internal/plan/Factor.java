package org.primitiva.compiler.internal.plan;

import static org.primitiva.internal.engine.Shape.ANY;
import static org.primitiva.internal.engine.Shape.CONSTANTS;
import static org.primitiva.internal.engine.Shape.LEVELS;

import java.util.List;
import java.util.stream.Stream;
import org.primitiva.internal.engine.Shape;

/**
 * The shapes that a factor which holds the variable may have, in the places that {@link Shape#outer} and
 * {@link Shape#inner} name.
 *
 * @param functions those that it may be built on, sorted; empty if it may be any, or none
 */
public record Factor(List<String> functions, int levels, int base, int exponent, int innerExponent, int argument) {
    static final Factor UNKNOWN = ofLevels(LEVELS);

    public Factor {
        levels &= LEVELS;
        innerExponent &= CONSTANTS;
    }

    static Factor ofLevels(int levels) {
        return new Factor(List.of(), levels, ANY, ANY, ANY, ANY);
    }

    Factor or(Factor other) {
        return new Factor(
                functions.isEmpty() || other.functions.isEmpty()
                        ? List.of()
                        : Stream.concat(functions.stream(), other.functions.stream())
                                .distinct()
                                .sorted()
                                .toList(),
                levels | other.levels,
                base | other.base,
                exponent | other.exponent,
                innerExponent | other.innerExponent,
                argument | other.argument);
    }

    boolean includes(Factor other) {
        return or(other).equals(this);
    }

    public long ruledOutOuter() {
        return Shape.outer(~base, ~exponent);
    }

    public long ruledOutInner() {
        return Shape.inner(~argument, ~innerExponent, ~levels);
    }

    /** The description in words, for a comment. */
    public String text() {
        return String.join(
                "; ",
                Stream.of(
                                words("exponent", exponent, ANY),
                                words("base", base, ANY),
                                words("inner exponent", innerExponent, CONSTANTS),
                                words("argument", argument, ANY),
                                words("factor", levels, LEVELS))
                        .filter(part -> !part.isEmpty())
                        .toList());
    }

    private static String words(String place, int shapes, int all) {
        return shapes == all ? "" : place + ": " + ShapeSets.text(shapes);
    }
}
