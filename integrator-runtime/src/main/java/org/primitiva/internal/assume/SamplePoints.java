package org.primitiva.internal.assume;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Exact points that satisfy assumptions, at which an answer can be checked. No decision rests on them. */
public final class SamplePoints {
    private static final int TRIES = 24;
    private static final int PARTS = 37;
    private static final Rat REACH = Rat.of(3);

    private SamplePoints() {}

    /** A value for each symbol of the assumptions, always the same for a seed; null if none was found. */
    public static @Nullable Map<Term, Term> find(Assumptions assumptions, long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Term all = Conditions.and(assumptions.conditions());
        Map<Term, Term> point = new LinkedHashMap<>();
        Assumptions narrowed = assumptions;
        for (Term symbol : Trees.symbols(all)) {
            for (int i = 0; i < TRIES && !point.containsKey(symbol) && !narrowed.isContradictory(); i++) {
                Facts facts =
                        narrowed.cases().get(random.nextInt(narrowed.cases().size()));
                Term value = candidate(facts, symbol, random);
                Assumptions next = narrowed.and(Relation.EQUAL.of(symbol, value));
                if (!next.isContradictory()) {
                    narrowed = next;
                    point.put(symbol, value);
                }
            }
        }
        try {
            return Assumptions.NONE.proves(Trees.replace(all, point)) ? point : null;
        } catch (Undefined pole) {
            return null;
        }
    }

    private static Term candidate(Facts facts, Term symbol, Random random) {
        Term fixed = facts.values.get(symbol);
        if (fixed != null && Trees.symbols(fixed).isEmpty()) {
            return fixed;
        }
        Prover prover = new Prover(facts);
        Interval range = prover.range(symbol);
        Rat share = Rat.of(1 + random.nextInt(PARTS - 1), PARTS);
        if (range == null) {
            Term imaginary = random.nextBoolean() ? Rat.ZERO : Terms.times(Terms.I, Rat.of(1, 7));
            return Terms.plus(share.multiply(Rat.TWO).subtract(Rat.ONE), imaginary);
        }
        Lattice lattice = new Integrality(facts, prover).lattice(symbol);
        Rat reach = lattice == null ? REACH : REACH.add(REACH.multiply(lattice.step()));
        Rat low = range.low().value();
        Rat high = range.high().value();
        if (range.low().infinite()) {
            low = (range.high().infinite() ? Rat.ZERO : high).subtract(reach);
        }
        if (range.high().infinite()) {
            high = (range.low().infinite() ? Rat.ZERO : low).add(reach);
        }
        Rat value = low.add(high.subtract(low).multiply(share));
        return lattice == null
                ? value
                : lattice.within(Interval.closed(low, value.add(lattice.step().multiply(Rat.HALF))))
                        .high()
                        .value();
    }
}
