package org.primitiva.compiler.internal.plan;

import static org.primitiva.internal.engine.Shape.CONSTANTS;
import static org.primitiva.internal.engine.Shape.FORMS;
import static org.primitiva.internal.engine.Shape.LEVELS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import org.primitiva.internal.engine.Shape;

/** Arithmetic on sets of {@link Shape}s: which levels a sum, product or power may have, given those of its parts. */
final class ShapeSets {
    private static final int HIGHER = rank(Shape.HIGHER_POLYNOMIAL);
    private static final int TOP = rank(Shape.TRANSCENDENTAL);

    private ShapeSets() {}

    /** All terms of this level or below, constants too. */
    static int upTo(Shape level) {
        return CONSTANTS | Shape.range(Shape.LINEAR, level) | FORMS;
    }

    /** All terms that are not in {@link #upTo} this level. */
    static int above(Shape level) {
        return ~upTo(level) | FORMS;
    }

    /** A term that holds the variable needs both a level and a form. */
    static int normal(int shapes) {
        return (shapes & LEVELS) == 0 || (shapes & FORMS) == 0 ? shapes & CONSTANTS : shapes;
    }

    static boolean mayBeConstant(int shapes) {
        return (shapes & CONSTANTS) != 0;
    }

    static boolean mayVary(int shapes) {
        return (shapes & LEVELS) != 0;
    }

    /** The constants and polynomials whose degree passes the test, where 5 stands for all higher ones too. */
    static int ofDegree(IntPredicate test) {
        int shapes = 0;
        for (int degree = 0; degree <= HIGHER; degree++) {
            shapes |= test.test(degree) ? ofRank(degree) : 0;
        }
        return shapes;
    }

    static int plus(int left, int right) {
        return combine(left, right, Math::max);
    }

    static int times(int left, int right) {
        return combine(left, right, (a, b) -> Math.max(a, b) > HIGHER ? Math.max(a, b) : Math.min(HIGHER, a + b));
    }

    static int power(int base, int exponent) {
        int shapes = combine(base, exponent & LEVELS, (a, b) -> Math.max(Math.max(a, b), rank(Shape.EXPONENTIAL)));
        shapes |= mayBeConstant(base) && mayBeConstant(exponent) ? CONSTANTS : 0;
        int varying = base & LEVELS;
        int repeated = varying;
        for (int bit = Shape.ONE.bit(); bit <= Shape.INTEGER_ABOVE_FOUR.bit(); bit <<= 1) {
            shapes |= (exponent & bit) != 0 ? repeated : 0;
            repeated = times(repeated, varying);
        }
        int negative = Shape.range(Shape.INTEGER_BELOW_MINUS_ONE, Shape.MINUS_ONE);
        shapes |= (exponent & negative) != 0 ? plus(varying, Shape.RATIONAL.bit()) : 0;
        return shapes | ((exponent & CONSTANTS & ~Shape.INTEGERS) != 0 ? plus(varying, Shape.ALGEBRAIC.bit()) : 0);
    }

    private static int combine(int left, int right, IntBinaryOperator rank) {
        int shapes = 0;
        for (int a = 0; a <= TOP; a++) {
            for (int b = 0; b <= TOP && (left & ofRank(a)) != 0; b++) {
                shapes |= (right & ofRank(b)) != 0 ? ofRank(rank.applyAsInt(a, b)) : 0;
            }
        }
        return shapes;
    }

    private static int rank(Shape level) {
        return 1 + level.ordinal() - Shape.LINEAR.ordinal();
    }

    private static int ofRank(int rank) {
        return rank == 0 ? CONSTANTS : Shape.LINEAR.bit() << (rank - 1);
    }

    /** The shapes in words, with runs of three or more shortened. */
    static String text(int shapes) {
        List<String> words = new ArrayList<>();
        int left = (shapes & FORMS) == FORMS ? shapes & ~FORMS : shapes;
        for (int group : new int[] {CONSTANTS, LEVELS, FORMS}) {
            int rest = left & group;
            while (rest != 0) {
                int first = Integer.numberOfTrailingZeros(rest);
                int length = Integer.numberOfTrailingZeros(~(rest >>> first));
                length = length > 2 ? length : 1;
                int run = ((1 << length) - 1) << first;
                words.add(
                        run == CONSTANTS
                                ? "constant"
                                : word(first) + (length > 1 ? " to " + word(first + length - 1) : ""));
                rest &= ~run;
            }
        }
        return String.join(", ", words);
    }

    private static String word(int ordinal) {
        return Shape.values()[ordinal].name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
