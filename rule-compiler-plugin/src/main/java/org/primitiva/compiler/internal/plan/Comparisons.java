package org.primitiva.compiler.internal.plan;

import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.engine.Shape;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Builtin.Meaning;
import org.primitiva.internal.syntax.Node;

/** Which shapes pass or fail a comparison with a number. */
final class Comparisons {
    private static final Map<Meaning, IntPredicate> BY_SIGN = Map.of(
            Meaning.GREATER, sign -> sign > 0,
            Meaning.AT_LEAST, sign -> sign >= 0,
            Meaning.LESS, sign -> sign < 0,
            Meaning.AT_MOST, sign -> sign <= 0,
            Meaning.EQUAL, sign -> sign == 0);

    /** Larger bounds tell nothing that the shapes could show. */
    private static final int MAX_BOUND = 100;

    private static final int HIGHER_DEGREE = 5;

    private Comparisons() {}

    /** The relation with its sides exchanged. */
    static Meaning mirrored(Meaning relation) {
        return switch (relation) {
            case GREATER -> Meaning.LESS;
            case AT_LEAST -> Meaning.AT_MOST;
            case LESS -> Meaning.GREATER;
            case AT_MOST -> Meaning.AT_LEAST;
            default -> relation;
        };
    }

    /** The value of a number as the parser writes it, such as {@code -1/2}; null for anything else. */
    static @Nullable Rat number(Node node) {
        if (node.is("Power", 2) && node.arg(1).atom() == Rat.MINUS_ONE) {
            Rat base = number(node.arg(0));
            return base == null || base.isZero() ? null : base.reciprocal();
        }
        if (!node.is("Times")) {
            return node.atom() instanceof Rat number ? number : null;
        }
        Rat product = Rat.ONE;
        for (Node factor : node.args()) {
            Rat value = number(factor);
            if (value == null) {
                return null;
            }
            product = product.multiply(value);
        }
        return product;
    }

    /** The shapes of the terms for which {@code term relation bound} may have the outcome; perhaps only integers pass. */
    static int values(Meaning relation, boolean integers, Node bound, boolean holds) {
        IntPredicate test = BY_SIGN.get(relation);
        Integer limit = smallInteger(bound);
        int decided = integers ? Shape.INTEGERS : Shape.RATIONALS;
        int shapes = integers && holds ? 0 : ~decided;
        if (test == null || limit == null) {
            return shapes | decided;
        }
        // Against a whole bound, the quarters stand for all fractions.
        int reach = 4 * (Math.abs(limit) + HIGHER_DEGREE);
        for (int quarters = -reach; quarters <= reach; quarters++) {
            if (test.test(Integer.compare(quarters, 4 * limit)) == holds) {
                shapes |= Shape.ofConstant(Rat.of(quarters, 4)) & decided;
            }
        }
        return shapes;
    }

    /** The same for {@code Exponent[term, x] relation bound}. */
    static int degrees(Meaning relation, Node bound, boolean holds) {
        IntPredicate test = BY_SIGN.get(relation);
        Integer limit = smallInteger(bound);
        if (test == null || limit == null) {
            return Shape.ANY;
        }
        int shapes = ShapeSets.ofDegree(degree -> (degree == HIGHER_DEGREE && limit >= HIGHER_DEGREE)
                || test.test(Integer.compare(degree, limit)) == holds);
        // A term of degree 0 may still show the variable.
        return ShapeSets.above(Shape.HIGHER_POLYNOMIAL)
                | shapes
                | (ShapeSets.mayBeConstant(shapes) ? Shape.LINEAR.bit() : 0);
    }

    private static @Nullable Integer smallInteger(Node node) {
        Rat number = number(node);
        return number != null && number.isInt() && Math.abs((long) number.intValue()) <= MAX_BOUND
                ? Integer.valueOf(number.intValue())
                : null;
    }
}
