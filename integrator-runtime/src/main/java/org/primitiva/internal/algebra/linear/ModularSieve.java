package org.primitiva.internal.algebra.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.poly.Modular;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * Tells which rational functions combine to another, from their values modulo a prime at points drawn from a fixed seed.
 * Whatever is no number, sum, product or integer power is a parameter, unless it is one of the variables.
 */
public final class ModularSieve {
    private static final int SPARE_POINTS = 2;

    private final Random random = new Random(1);
    private final Map<Term, long[]> known = new HashMap<>();
    private final List<Term> variables;
    private final int points;

    private ModularSieve(List<Term> variables, int points) {
        this.variables = variables;
        this.points = points;
    }

    /** The indexes of the functions that the target needs, the first ones preferred; null if all do not suffice. */
    public static @Nullable List<Integer> support(List<Term> functions, Term target, List<Term> variables) {
        int unknowns = functions.size();
        ModularSieve sieve = new ModularSieve(variables, unknowns + SPARE_POINTS);
        long[][] rows = new long[sieve.points][unknowns + 1];
        for (int j = 0; j <= unknowns; j++) {
            long[] column = sieve.values(j < unknowns ? functions.get(j) : target);
            for (int i = 0; i < rows.length; i++) {
                rows[i][j] = column[i];
            }
        }
        long[] solution = LinearSystem.solveModulo(Modular.PRIME, rows, unknowns);
        if (solution == null) {
            return null;
        }
        List<Integer> support = new ArrayList<>();
        for (int j = 0; j < unknowns; j++) {
            if (solution[j] != 0) {
                support.add(j);
            }
        }
        return support;
    }

    /** The values at all the points at once, so that a subterm that many functions share is visited once. */
    private long[] values(Term term) {
        long[] values = known.get(term);
        if (values != null) {
            return values;
        }
        Deadline.check();
        values = new long[points];
        if (term.isPlus() || term.isTimes()) {
            boolean sum = term.isPlus();
            Arrays.fill(values, sum ? 0 : 1);
            for (Term operand : term.args()) {
                long[] next = values(operand);
                for (int i = 0; i < points; i++) {
                    values[i] = Modular.reduce(sum ? values[i] + next[i] : values[i] * next[i], Modular.PRIME);
                }
            }
        } else if (Trees.isIntegerPower(term)) {
            int exponent = ((Rat) term.exponent()).intValue();
            long[] base = exponent < 0 ? Modular.inverses(values(term.base()), Modular.PRIME) : values(term.base());
            for (int i = 0; i < points; i++) {
                values[i] = Modular.power(base[i], Math.abs(exponent), Modular.PRIME);
            }
        } else if (variables.contains(term)) {
            for (int i = 0; i < points; i++) {
                values[i] = randomUnit();
            }
        } else {
            Arrays.fill(values, term instanceof Num number ? Modular.residue(number) : randomUnit());
        }
        known.put(term, values);
        return values;
    }

    private long randomUnit() {
        return 1L + random.nextInt(Modular.PRIME - 1);
    }
}
