package org.primitiva.compiler.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.compiler.internal.plan.Clause.Dependence;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Proves that a general pattern matches all that a special one does. It may miss a proof, but gives no false one. */
final class Subsumption {
    private static final int MAX_STEPS = 2_000;

    private final Clause special;

    /** The parts of the special pattern are met again for each general one. */
    private final Map<Pattern, Term> known = new IdentityHashMap<>();

    private final Map<Pattern.Flat, Pattern.Flat> ranked = new IdentityHashMap<>(4);
    private Clause general;
    private int unnamed;
    private int steps;

    Subsumption(Clause special) {
        this.special = special;
        this.general = special;
    }

    /** For each proof, the values of the general pattern's names, written in the names of the special one. */
    List<Map<String, Term>> proofs(Clause wide) {
        general = wide;
        steps = 0;
        ranked.clear();
        return cover(
                wide.patterns().get(0), special.patterns().get(0), Map.of(wide.variable(), Sym.of(special.variable())));
    }

    private List<Map<String, Term>> cover(Pattern wide, Pattern narrow, Map<String, Term> values) {
        Pattern core = narrow.core();
        if (++steps > MAX_STEPS || wide instanceof Pattern.Guarded) {
            return List.of();
        } else if (wide instanceof Pattern.Named named) {
            if (general.constants().contains(named.name()) && special.dependence(narrow) != Dependence.CONSTANT) {
                return List.of();
            }
            Term value = value(narrow);
            Term known = values.get(named.name());
            if (known != null) {
                return known.equals(value) ? cover(named.inner(), narrow, values) : List.of();
            }
            Map<String, Term> more = new HashMap<>(values);
            more.put(named.name(), value);
            return cover(named.inner(), narrow, more);
        } else if (wide instanceof Pattern.Defaulted defaulted) {
            return cover(defaulted.inner(), narrow, values);
        } else if (wide instanceof Pattern.Blank blank) {
            return admits(blank, narrow) ? List.of(values) : List.of();
        } else if (wide instanceof Pattern.Either either && !either.equals(core)) {
            return either.choices().stream()
                    .flatMap(choice -> cover(choice, narrow, values).stream())
                    .toList();
        } else if (wide instanceof Pattern.Flat flat) {
            boolean same = core instanceof Pattern.Flat other && other.sum() == flat.sum();
            return same || isOneOperand(narrow, flat.sum())
                    ? share(ranked(flat), 0, same ? core.children() : List.of(narrow), values)
                    : List.of();
        } else if (wide instanceof Pattern.Power power) {
            List<Map<String, Term>> found = new ArrayList<>();
            if (core instanceof Pattern.Power other
                    && (power.exponent().optional() || !other.exponent().optional())) {
                found.addAll(inOrder(wide.children(), core.children(), values));
            }
            if (power.exponent().optional()) {
                found.addAll(inOrder(wide.children(), List.of(narrow, new Pattern.Literal(Rat.ONE)), values));
            }
            return found;
        } else if (wide instanceof Pattern.Call && core instanceof Pattern.Call) {
            return inOrder(wide.children(), core.children(), values);
        }
        return wide.equals(core) && wide.names().findAny().isEmpty() ? List.of(values) : List.of();
    }

    private boolean admits(Pattern.Blank blank, Pattern narrow) {
        if (narrow.core() instanceof Pattern.Blank other) {
            String head = special.isVariable(narrow) ? "Symbol" : other.head();
            return blank.span().compareTo(other.span()) >= 0
                    && (blank.head().isEmpty() || blank.head().equals(head));
        }
        return blank.head().isEmpty()
                || (isRigid(narrow) && value(narrow).head().equals(Sym.of(blank.head())));
    }

    /** Whether no default can change the head of what the pattern matches. */
    private boolean isRigid(Pattern pattern) {
        Pattern core = pattern.core();
        if (core instanceof Pattern.Flat flat) {
            int required = 0;
            for (Pattern operand : flat.operands()) {
                required += operand.optional() ? 0 : 1;
            }
            return required > 1;
        }
        return core instanceof Pattern.Power power
                ? !power.exponent().optional()
                : core instanceof Pattern.Literal
                        || (core instanceof Pattern.Call call && call.head() instanceof Pattern.Literal);
    }

    private boolean isOneOperand(Pattern pattern, boolean ofSum) {
        if (special.isVariable(pattern)) {
            return true;
        }
        if (pattern.core() instanceof Pattern.Power power && power.exponent().optional()) {
            return isOneOperand(power.base(), ofSum);
        }
        if (ofSum && pattern.core() instanceof Pattern.Flat product && !product.sum() && !isRigid(pattern)) {
            return product.operands().stream().anyMatch(one -> !one.optional() && isOneOperand(one, true));
        }
        return isRigid(pattern)
                && !(ofSum ? value(pattern).isPlus() : value(pattern).isTimes());
    }

    /** Gives the wide operand at the index one narrow operand, or none, or all that later ones do not need. */
    private List<Map<String, Term>> share(Pattern.Flat flat, int index, List<Pattern> left, Map<String, Term> values) {
        List<Pattern> operands = flat.operands();
        if (index == operands.size()) {
            return left.isEmpty() ? List.of(values) : List.of();
        }
        Pattern wide = operands.get(index);
        List<Map<String, Term>> found = new ArrayList<>();
        for (int i = 0; i < left.size(); i++) {
            Pattern narrow = left.get(i);
            if ((general.takesGroup(wide) || !special.takesGroup(narrow)) && (wide.optional() || !narrow.optional())) {
                List<Pattern> rest = new ArrayList<>(left);
                rest.remove(i);
                cover(wide, narrow, values).forEach(more -> found.addAll(share(flat, index + 1, rest, more)));
            }
        }
        if (wide.optional()) {
            cover(wide, new Pattern.Literal(flat.sum() ? Rat.ZERO : Rat.ONE), values)
                    .forEach(more -> found.addAll(share(flat, index + 1, left, more)));
        }
        if (index == operands.size() - 1
                && left.size() > 1
                && general.takesGroup(wide)
                && (wide.optional() || !left.stream().allMatch(Pattern::optional))) {
            found.addAll(cover(wide, new Pattern.Flat(flat.sum(), left), values));
        }
        return found;
    }

    /** With the operands that take groups last. */
    private Pattern.Flat ranked(Pattern.Flat flat) {
        return ranked.computeIfAbsent(flat, key -> {
            List<Pattern> operands = new ArrayList<>(flat.operands());
            operands.sort((a, b) -> Integer.compare(rank(a), rank(b)));
            return new Pattern.Flat(flat.sum(), operands);
        });
    }

    private int rank(Pattern operand) {
        return !general.takesGroup(operand) ? 0 : general.dependence(operand) == Dependence.CONSTANT ? 1 : 2;
    }

    /** What the narrow pattern stands for. A part without a name is a symbol that equals no other. */
    private Term value(Pattern narrow) {
        Term value = known.get(narrow);
        if (value == null) {
            value = newValue(narrow);
            known.put(narrow, value);
        }
        return value;
    }

    private Term newValue(Pattern narrow) {
        if (narrow instanceof Pattern.Literal literal) {
            return literal.value();
        } else if (narrow instanceof Pattern.Named named && !isRigid(named)) {
            return Sym.of(named.name());
        } else if (narrow instanceof Pattern.Blank || narrow instanceof Pattern.Either) {
            return Sym.of("part " + ++unnamed);
        }
        Term[] parts = narrow.children().stream().map(this::value).toArray(Term[]::new);
        if (narrow instanceof Pattern.Flat flat) {
            return flat.sum() ? Terms.plus(parts) : Terms.times(parts);
        } else if (narrow instanceof Pattern.Call) {
            return Terms.call(parts[0], List.of(parts).subList(1, parts.length).toArray(new Term[0]));
        }
        return narrow instanceof Pattern.Power ? Terms.power(parts[0], parts[1]) : parts[0];
    }

    private List<Map<String, Term>> inOrder(List<Pattern> wide, List<Pattern> narrow, Map<String, Term> values) {
        List<Map<String, Term>> found = wide.size() == narrow.size() ? List.of(values) : List.of();
        for (int i = 0; i < wide.size() && !found.isEmpty(); i++) {
            List<Map<String, Term>> next = new ArrayList<>();
            for (Map<String, Term> some : found) {
                next.addAll(cover(wide.get(i), narrow.get(i), some));
            }
            found = next;
        }
        return found;
    }
}
