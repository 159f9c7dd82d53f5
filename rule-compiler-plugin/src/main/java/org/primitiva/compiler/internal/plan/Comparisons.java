package org.primitiva.compiler.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.engine.Shape;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.syntax.Node;

/** Which shapes pass or fail a comparison with a number. */
final class Comparisons {
    private static final Map<String, IntPredicate> BY_SIGN = Map.of(
            "Greater", sign -> sign > 0,
            "GreaterEqual", sign -> sign >= 0,
            "Less", sign -> sign < 0,
            "LessEqual", sign -> sign <= 0,
            "Equal", sign -> sign == 0);
    private static final Map<String, String> SYNONYMS =
            Map.of("GtQ", "Greater", "GeQ", "GreaterEqual", "LtQ", "Less", "LeQ", "LessEqual", "EqQ", "Equal");
    private static final List<String> OF_INTEGERS = List.of("IGtQ", "IGeQ", "ILtQ", "ILeQ");

    /** Larger bounds tell nothing that the shapes could show. */
    private static final int MAX_BOUND = 100;

    private static final int HIGHER_DEGREE = 5;

    private Comparisons() {}

    static boolean knows(String head) {
        return BY_SIGN.containsKey(plain(head));
    }

    private static String plain(String head) {
        return SYNONYMS.getOrDefault(OF_INTEGERS.contains(head) ? head.substring(1) : head, head);
    }

    /** The relation with its sides exchanged; empty for those that ask more of their left side. */
    static String mirrored(String head) {
        String plain = OF_INTEGERS.contains(head) ? "" : plain(head);
        return plain.startsWith("Less") ? plain.replace("Less", "Greater") : plain.replace("Greater", "Less");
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

    /** The shapes of the terms for which {@code term relation bound} may have the outcome. */
    static int values(String relation, Node bound, boolean holds) {
        IntPredicate test = BY_SIGN.get(plain(relation));
        Integer limit = smallInteger(bound);
        boolean integers = OF_INTEGERS.contains(relation);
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
    static int degrees(String relation, Node bound, boolean holds) {
        IntPredicate test = BY_SIGN.get(plain(relation));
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
