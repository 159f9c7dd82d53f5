package org.primitiva.internal.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.primitiva.internal.expr.Kind;

/** Seeded random expressions, rich in what canonical form rewrites: surds, shifts by Pi, I, and inverse pairs. */
final class RandomText {
    private static final List<Kind> TRIGONOMETRIC = kinds(Kind.TRIGONOMETRIC);
    private static final List<Kind> INVERSE = kinds(Kind.INVERSE_TRIGONOMETRIC);
    private static final String[] ATOMS =
            "x x x a a b 0 1 2 3 4 12 (-1) (-2) (-8) (1/2) (-3/4) I (1+I) Pi E".split(" ");
    private static final String[] EXPONENTS = "2 3 -1 -2 1/2 1/2 -1/2 3/2 1/3 -2/3 5/4 a -a 2*a I".split(" ");
    private static final String[] OTHERS =
            "Log Log Exp Exp Sqrt Abs Sign Erf Erfi Erfc SinIntegral SinhIntegral CosIntegral FresnelS".split(" ");

    private final Random random;

    RandomText(long seed) {
        random = new Random(seed);
    }

    private static List<Kind> kinds(long mask) {
        return Arrays.stream(Kind.values())
                .filter(kind -> kind.in(mask) && kind != Kind.FURTHER)
                .toList();
    }

    String next(int depth) {
        if (depth == 0) {
            return pick(ATOMS);
        }
        String u = next(random.nextInt(depth));
        String v = next(depth - 1);
        return switch (random.nextInt(18)) {
            case 0, 1 -> "(" + u + " + " + v + ")";
            case 2 -> "(" + u + " - " + v + ")";
            case 3, 4 -> "(" + u + "*" + v + ")";
            case 5 -> "(" + u + "/" + v + ")";
            case 6, 7, 8 -> "(" + v + "^(" + pick(EXPONENTS) + "))";
            case 9 ->
                "(" + v + "^(" + pick(EXPONENTS) + ")*" + (random.nextBoolean() ? u : v) + "^(" + pick(EXPONENTS)
                        + "))";
            case 10 -> pick(OTHERS) + "[" + v + "]";
            case 11 -> pick(TRIGONOMETRIC) + "[" + turn() + v + "]";
            case 12 -> pick(INVERSE) + "[" + turn() + v + "]";
            case 13 -> pick(TRIGONOMETRIC) + "[" + turn() + u + " + " + turn() + angle() + "]";
            case 14 -> pick(TRIGONOMETRIC) + "[" + pick(INVERSE) + "[" + v + "]]";
            case 15 -> pick(INVERSE) + "[" + pick(TRIGONOMETRIC) + "[" + turn() + angle() + "]]";
            case 16 -> "Exp[" + u + "*Log[" + v + "] + " + turn() + angle() + "]";
            default -> "Log[" + u + "^(" + pick(EXPONENTS) + ")]";
        };
    }

    private String turn() {
        return pick(new String[] {"", "", "-", "I*", "-I*"});
    }

    private String angle() {
        return "(" + (random.nextInt(25) - 12) + ")*Pi/" + pick(new String[] {"1", "2", "2", "3", "4", "6", "5"});
    }

    private String pick(String[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String pick(List<Kind> kinds) {
        return kinds.get(random.nextInt(kinds.size())).wolframName();
    }
}
