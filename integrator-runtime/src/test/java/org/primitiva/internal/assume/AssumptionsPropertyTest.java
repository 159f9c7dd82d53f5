package org.primitiva.internal.assume;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Picks a point, assumes things that are true there, and compares each verdict with the value at that point. */
class AssumptionsPropertyTest {
    private static final int CASES = Integer.parseInt(System.getenv().getOrDefault("ASSUMPTION_CASES", "150"));
    private static final double TOLERANCE = 1e-9;
    private static final List<String> SYMBOLS = List.of("a", "b", "n");
    private static final List<String> LEAVES = List.of("a", "a", "b", "b", "n", "n", "1", "2", "1/2", "-1", "Pi");
    private static final List<String> FORMS =
            List.of(("U+V U+V U-V U-V U*V U*V U/V U^2 U^3 U^n Sqrt[U] Sqrt[U^2] Abs[U]"
                            + " Sign[U] E^U Log[U] Sin[U] Cos[Pi*U] Sin[Pi*U] Tanh[U] Cosh[U] ArcTan[U] Floor[U] (U*V^2)^(1/3)")
                    .split(" "));

    private final Random random = new Random(15);
    private final Map<Term, Term> point = new HashMap<>();
    private int decided;

    @Test
    void noVerdictContradictsAPointThatSatisfiesTheAssumptions() {
        for (int i = 0; i < CASES; i++) {
            Assumptions known = Assumptions.of(trueConditions());
            assertFalse(known.isContradictory(), known + " at " + point);
            for (int j = 0; j < 6; j++) {
                try {
                    check(known, term(1 + j % 3));
                } catch (Undefined noValue) {
                    continue;
                }
            }
        }
        assertTrue(decided > 2 * CASES, "only " + decided + " were decided");
    }

    private List<Term> trueConditions() {
        List<Term> conditions = new ArrayList<>();
        for (String name : SYMBOLS) {
            Rat value = Rat.of(random.nextInt(13) - 6, name.equals("n") ? 1 : 1 + random.nextInt(4));
            point.put(Sym.of(name), value);
            if (value.isInteger() && random.nextBoolean()) {
                conditions.add(Conditions.element(Sym.of(name), Conditions.INTEGERS));
            }
        }
        while (conditions.size() < 5) {
            try {
                Term left = term(random.nextInt(3));
                Term right = term(0);
                Relation relation = Relation.values()[random.nextInt(Relation.values().length)];
                Term exact = Trees.replace(Terms.subtract(left, right), point);
                Complex value = valueOf(exact);
                boolean clear = exact instanceof Rat || Math.abs(value.re()) > TOLERANCE;
                if (clear && hasRealParts(left) && relation.holdsFor((int) Math.signum(value.re()))) {
                    conditions.add(relation.of(left, right));
                }
            } catch (Undefined noValue) {
                continue;
            }
        }
        return conditions;
    }

    private boolean hasRealParts(Term term) {
        return valueOf(term).im() == 0 && List.of(term.args()).stream().allMatch(this::hasRealParts);
    }

    private void check(Assumptions known, Term u) {
        Complex value = valueOf(u);
        double noise = TOLERANCE * (1 + value.abs());
        boolean exact = Trees.replace(u, point) instanceof Rat;
        String where = u + " under " + known + " at " + point;
        for (Relation relation : Relation.values()) {
            Truth truth = known.decide(relation.of(u, Rat.ZERO));
            if (truth != Truth.UNKNOWN && (exact || value.abs() > noise)) {
                decided++;
                boolean real = Math.abs(value.im()) <= noise;
                assertTrue(real || !relation.isOrder(), where);
                int sign = real ? (int) Math.signum(value.re()) : 1;
                assertEquals(relation.holdsFor(sign), truth == Truth.YES, relation + " " + where);
            }
        }
        Truth integer = known.decide(Conditions.element(u, Conditions.INTEGERS));
        if (integer != Truth.UNKNOWN && exact) {
            assertEquals(((Rat) Trees.replace(u, point)).isInteger(), integer == Truth.YES, "integer " + where);
        }
        Term refined = known.refine(u);
        assertTrue(valueOf(refined).subtract(value).abs() <= noise, refined + " for " + where);
    }

    private Complex valueOf(Term term) {
        Complex value = Numeric.value(Trees.replace(term, point), Map.of());
        if (!(value.abs() < 1e9)) {
            throw new Undefined("too large to compare");
        }
        return value;
    }

    private Term term(int depth) {
        if (depth == 0) {
            return Syntax.term(LEAVES.get(random.nextInt(LEAVES.size())));
        }
        Term form = Syntax.term(FORMS.get(random.nextInt(FORMS.size())));
        return Trees.replace(form, Map.of(Sym.of("U"), term(depth - 1), Sym.of("V"), term(random.nextInt(depth))));
    }
}
