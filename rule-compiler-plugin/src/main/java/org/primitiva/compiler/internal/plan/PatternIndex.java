package org.primitiva.compiler.internal.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primitiva.link.Term;

/**
 * Finds the few patterns that may be as general as a given one. Each factor that a general pattern requires must cover
 * some factor of the special one. Without their names, the factors of a listing are of few kinds, so each pair of
 * kinds is compared once, and not each pair of patterns.
 */
final class PatternIndex {
    private static final String VARIABLE = "x";

    /** A factor without its names. */
    private static final class Sort {
        final Clause clause;
        final Set<Term> literals = new HashSet<>();
        final List<Entry> rarestOf = new ArrayList<>();
        final BitSet coveredBy = new BitSet();
        final int number;
        int requiredBy;
        boolean compared;

        Sort(Clause clause, int number) {
            this.clause = clause;
            this.number = number;
            addLiterals(clause.patterns().get(0), literals);
        }
    }

    /** The capacity is the most factors that the pattern can take. */
    private record Entry(int index, List<Sort> factors, List<Sort> required, int capacity) {}

    private final Map<Clause, Sort> known = new HashMap<>();
    private final List<Sort> sorts = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private final List<Entry> requiringNothing = new ArrayList<>();

    PatternIndex(List<Clause> clauses) {
        clauses.forEach(this::add);
        for (Entry entry : entries) {
            Sort rarest = null;
            for (Sort sort : entry.required()) {
                rarest = rarest == null || sort.requiredBy < rarest.requiredBy ? sort : rarest;
            }
            (rarest == null ? requiringNothing : rarest.rarestOf).add(entry);
        }
    }

    private void add(Clause clause) {
        Pattern whole = clause.patterns().get(0);
        boolean product = whole.core() instanceof Pattern.Flat flat && !flat.sum();
        List<Sort> factors = new ArrayList<>();
        List<Sort> required = new ArrayList<>();
        boolean open = !product;
        for (Pattern factor : product ? whole.core().children() : List.of(whole)) {
            Set<String> constants = new HashSet<>();
            Pattern bare = withoutNames(factor, clause, constants);
            Sort sort = known.computeIfAbsent(new Clause(List.of(bare), VARIABLE, constants, List.of()), key -> {
                sorts.add(new Sort(key, sorts.size()));
                return sorts.get(sorts.size() - 1);
            });
            factors.add(sort);
            if (clause.takesGroup(factor) || (!product && factor.core() instanceof Pattern.Blank)) {
                open = true;
            } else {
                required.add(sort);
                sort.requiredBy++;
            }
        }
        entries.add(new Entry(entries.size(), factors, required, open ? Integer.MAX_VALUE : factors.size()));
    }

    /** The indices, in rising order, of the clauses that may match all that the one at this index does. */
    List<Integer> candidatesOver(int index) {
        List<Sort> factors = entries.get(index).factors();
        BitSet covering = new BitSet();
        factors.forEach(factor -> covering.or(coveredBy(factor)));
        List<Integer> found = new ArrayList<>();
        requiringNothing.forEach(entry -> found.add(entry.index()));
        for (int bit = covering.nextSetBit(0); bit >= 0; bit = covering.nextSetBit(bit + 1)) {
            for (Entry entry : sorts.get(bit).rarestOf) {
                if (entry.required().size() <= factors.size()
                        && factors.size() <= entry.capacity()
                        && allIn(entry.required(), covering)) {
                    found.add(entry.index());
                }
            }
        }
        found.sort(null);
        return found;
    }

    private static boolean allIn(List<Sort> required, BitSet covering) {
        for (Sort sort : required) {
            if (!covering.get(sort.number)) {
                return false;
            }
        }
        return true;
    }

    private BitSet coveredBy(Sort narrow) {
        if (!narrow.compared) {
            narrow.compared = true;
            Subsumption special = new Subsumption(narrow.clause);
            for (Sort wide : sorts) {
                if (wide.requiredBy > 0
                        && narrow.literals.containsAll(wide.literals)
                        && !special.proofs(wide.clause).isEmpty()) {
                    narrow.coveredBy.set(wide.number);
                }
            }
        }
        return narrow.coveredBy;
    }

    /** Only the variable keeps a name. Constants are numbered, since it is by their names that they are known. */
    private static Pattern withoutNames(Pattern pattern, Clause clause, Set<String> constants) {
        List<Pattern> inner = new ArrayList<>();
        pattern.children().forEach(child -> inner.add(withoutNames(child, clause, constants)));
        if (pattern instanceof Pattern.Named named) {
            if (clause.constants().contains(named.name())) {
                String name = "c" + constants.size();
                constants.add(name);
                return new Pattern.Named(name, inner.get(0));
            }
            return named.name().equals(clause.variable()) ? new Pattern.Named(VARIABLE, inner.get(0)) : inner.get(0);
        } else if (pattern instanceof Pattern.Guarded) {
            return inner.get(0);
        } else if (pattern instanceof Pattern.Defaulted) {
            return new Pattern.Defaulted(inner.get(0));
        } else if (pattern instanceof Pattern.Either) {
            return new Pattern.Either(inner);
        } else if (pattern instanceof Pattern.Flat flat) {
            return new Pattern.Flat(flat.sum(), inner);
        } else if (pattern instanceof Pattern.Power) {
            return new Pattern.Power(inner.get(0), inner.get(1));
        }
        return pattern instanceof Pattern.Call
                ? new Pattern.Call(inner.get(0), inner.subList(1, inner.size()))
                : pattern;
    }

    /** The heads and numbers that the pattern spells out. One that lacks any of them is no special case of it. */
    private static void addLiterals(Pattern pattern, Set<Term> found) {
        if (pattern instanceof Pattern.Literal literal) {
            found.add(literal.value());
        } else if (!(pattern instanceof Pattern.Either)) {
            pattern.children().forEach(child -> addLiterals(child, found));
        }
    }
}
