package org.primitiva.internal.notation.latex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.notation.Reader;
import org.primitiva.internal.syntax.LatexPrinter;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;

/** The LaTeX that is printed reads back as the same term. */
class LatexRoundTripTest {
    private static final int SAMPLES = Integer.getInteger("fuzz.rounds", 12);
    private static final List<String> VALUES =
            List.of(("x;a + b*x;2*x;-x;x^2;n;3;1/2;c + d*x;Sqrt[x];E^x;I*x;theta;x/a;Pi*x;a1"
                            + ";e^m;h + i*x;delta*(1 + x);u*(x - 1);Abs[x];Sin[x]^2;f[x];mass;1 - x^(2/3);d*x;K*(1 + x);J0*(a + x)")
                    .split(";"));
    private static final List<String> SETTINGS =
            List.of("#", "#^2", "1 - (a + b)*#", "a*# - 1", "1/#", "theta*#*(1 + x)", "#^n*Log[x]", "E^#");

    /** The calls whose arguments are not all plain values. */
    private static final List<String> SHAPES = List.of(
            "HypergeometricPFQ[{@, 1, 2}, {b, c}, @]",
            "HypergeometricPFQ[{}, {b, c}, @]",
            "Piecewise[{{@, x < 1}, {@, 1 <= x && x < a || x > 7}}, @]",
            "Boole[x > a]",
            "If[x != a, @, @]",
            "x*DiracDelta'[@]",
            "RootSum[#^5 + a*# + 1 &, Log[x - #]/#^2 &]",
            "Int[@, x]",
            "Int[@, x]*Int[x*Int[@, x], x]*Sin[x]",
            "Subst[Int[@, x], x, @]",
            "f''[@]*g[@, @]",
            "EulerGamma*Catalan*(1 + 2*I)*(@)");

    private final Random random = new Random(1);
    private final List<String> faults = new ArrayList<>();

    @Test
    void everyFunctionReadsBack() {
        Set<String> missed = new TreeSet<>();
        for (Declaration function : Declarations.all()) {
            if (function.level() == Declaration.Level.STRUCTURE
                    || SHAPES.stream().anyMatch(shape -> shape.startsWith(function.name() + "["))) {
                continue;
            }
            for (int arity : Layouts.arities(function)) {
                int count = function.maxArity() == Integer.MAX_VALUE ? 2 : arity;
                if (check(function.name() + "[@" + ", @".repeat(count - 1) + "]") == 0) {
                    missed.add(function.name());
                }
            }
        }
        assertEquals(List.of(), faults);
        assertEquals(Set.of(), missed);
    }

    @Test
    void everyShapeReadsBack() {
        for (String shape : SHAPES) {
            assertTrue(check(shape) > 0, shape);
        }
        assertEquals(List.of(), faults);
    }

    /** Returns how many of the samples were terms. */
    private int check(String shape) {
        int checked = 0;
        for (int i = 0; i < SAMPLES; i++) {
            String text = shape;
            while (text.contains("@")) {
                text = text.replaceFirst("@", i == 0 && !text.contains("[@") ? "5" : pick(VALUES));
            }
            Term term;
            try {
                term = Reader.wolfram(pick(SETTINGS).replace("#", "(" + text + ")"));
            } catch (SyntaxError undefined) {
                continue;
            }
            checked++;
            String latex = "\\," + LatexPrinter.print(term);
            try {
                Term read = Reader.expression(latex);
                if (!read.equals(term)) {
                    faults.add("\n" + term + " as " + latex + " is " + read);
                }
            } catch (SyntaxError error) {
                faults.add("\n" + latex + ": " + error.getMessage());
            }
        }
        return checked;
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
