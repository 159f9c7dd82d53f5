package org.primitiva.internal.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlainParserTest {
    private static final List<String> LEAVES = List.of("x", "#", "#2", "a1", "I", "2", "007", "123456789012345678");
    private static final List<String> OPERATORS = List.of("+", " + ", "-", " - ", "*", "/", "^", " ^ ");
    private static final String NOISE = "+-*/^()[]{}=, .x1_!'$>@";

    @Test
    void givesTheNodesThatTheGrammarGives() {
        Random random = new Random(1);
        int read = 0;
        for (int i = 0; i < 4000; i++) {
            StringBuilder formula =
                    new StringBuilder(formula(random, 4) + (i % 5 == 0 ? " != " + formula(random, 2) : ""));
            if (i % 2 == 0) {
                formula.insert(random.nextInt(formula.length() + 1), NOISE.charAt(random.nextInt(NOISE.length())));
            }
            String text = "??" + formula + "9";
            Node plain = PlainParser.parse(text, 2, text.length() - 1);
            if (plain != null) {
                read++;
                assertEquals(Syntax.parseByGrammar(text, 2, text.length() - 1), plain, text);
            }
        }
        assertTrue(read >= 2000, "read " + read);
    }

    @Test
    void leavesAllElseToTheGrammar() {
        for (String text : List.of("", "2x", "2*^3", "a (* b *)", "f[[1]]", "1.5", "a//b", "(".repeat(99) + "x")) {
            assertNull(PlainParser.parse(text, 0, text.length()), text);
        }
    }

    private static String formula(Random random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(9)) {
            case 0 -> LEAVES.get(random.nextInt(LEAVES.size()));
            case 1 -> "-" + formula(random, depth - 1);
            case 2 -> "(" + formula(random, depth - 1) + ")";
            case 3 -> "Plus[" + formula(random, depth - 1) + ", " + formula(random, depth - 1) + "]";
            case 4 -> "{" + formula(random, depth - 1) + ", " + formula(random, depth - 1) + "}";
            default ->
                formula(random, depth - 1)
                        + OPERATORS.get(random.nextInt(OPERATORS.size()))
                        + formula(random, depth - 1);
        };
    }
}
