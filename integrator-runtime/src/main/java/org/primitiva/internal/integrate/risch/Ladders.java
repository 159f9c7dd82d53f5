package org.primitiva.internal.integrate.risch;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.function.Form;
import org.primitiva.internal.simplify.Shortener;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.syntax.Formulas;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Writes special functions in a basis that differentiation keeps to. The calls of one function at one argument whose
 * parameters differ by whole steps form a ladder, and its recurrence gives every rung by any two neighbouring ones.
 */
final class Ladders {
    static final long KINDS = Functions.bits(
            Kind.FURTHER, Kind.ELLIPTIC_K, Kind.ELLIPTIC_E, Kind.HYPERGEOMETRIC_1F1, Kind.HYPERGEOMETRIC_2F1);

    private static final int MAX_DISTANCE = 40;
    private static final int MAX_COUNT = 6;

    /** The arguments are those of rung 0, whose first parameter has no whole part. */
    private record Ladder(Declaration function, List<Term> origin) {
        static Ladder of(Term call) {
            return new Ladder(
                    Declarations.of(call), List.of(moved(call.args(), Declarations.formOf(call), -rungOf(call))));
        }

        /** A record's own takes milliseconds to link in a new process. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Ladder ladder && function == ladder.function && origin.equals(ladder.origin);
        }

        @Override
        public int hashCode() {
            return origin.hashCode();
        }

        Form form() {
            return function.form(origin.size());
        }

        Term[] arguments(int rung) {
            return moved(origin.toArray(new Term[0]), form(), rung);
        }

        private static Term[] moved(Term[] args, Form form, int rungs) {
            for (int i = 0; i < form.step().size(); i++) {
                args[i] = plus(args[i], Rat.of((long) rungs * form.step().get(i)));
            }
            return args;
        }
    }

    private final Term x;

    /** The lower of the two rungs that each ladder is written in. */
    private final Map<Ladder, Integer> feet;

    private Ladders(Term x, Map<Ladder, Integer> feet) {
        this.x = x;
        this.feet = feet;
    }

    /** The basis that starts at the lowest rungs in u. */
    static Ladders lowestIn(Term u, Term x) {
        Ladders basis = new Ladders(x, new LinkedHashMap<>());
        for (Term call : Trees.calls(u, KINDS)) {
            if (basis.isRung(call)) {
                basis.feet.merge(Ladder.of(call), rungOf(call), Math::min);
            }
        }
        return basis;
    }

    /** Whether a term is a function of x that has such a basis: by a recurrence, or with a partner, as AiryAi has. */
    static boolean hasBasis(Term term, Term x) {
        if (!term.kind().in(KINDS) || term.freeOf(x)) {
            return false;
        }
        for (int i = 0; i < term.size() - 1; i++) {
            if (!term.arg(i).freeOf(x)) {
                return false;
            }
        }
        Form form = Declarations.formOf(term);
        return term.size() == 1
                ? !form.equation().isEmpty() && form.definition() == null
                : !form.recurrence().isEmpty() || form.through() != null;
    }

    /** The same value in this basis. A ladder that is new to it joins it. */
    Term rewrite(Term u) {
        if (!u.contains(KINDS) || u.freeOf(x)) {
            return u;
        }
        if (!hasBasis(u, x)) {
            return Trees.mapArgs(u, this::rewrite);
        }
        String through = Declarations.formOf(u).through();
        if (through != null && (!isRung(u) || leadsToLadder(u))) {
            return rewrite(Formulas.at(through, u));
        }
        return isRung(u) ? climb(Ladder.of(u), rungOf(u)) : u;
    }

    /** Whether counting the second parameter down to zero reaches a ladder of the function's shorter form. */
    private boolean leadsToLadder(Term call) {
        return call.arg(1) instanceof Rat count
                && count.isInt()
                && count.signum() > 0
                && count.intValue() <= MAX_COUNT
                && feet.keySet().stream()
                        .anyMatch(ladder -> ladder.function() == Declarations.of(call)
                                && ladder.origin().size() < call.size());
    }

    /** A sum of the terms that hold special functions and of the others, which join the rest of the integral. */
    private record Split(Term special, Term others) {
        Term sum() {
            return plus(special, others);
        }
    }

    /** The shortest form of u that moving one ladder's basis after another finds. */
    static Term shortest(Term u, Term x) {
        Split best = tidied(u, x);
        Ladders basis = lowestIn(best.special, x);
        for (Ladder ladder : List.copyOf(basis.feet.keySet())) {
            int foot = basis.feet.getOrDefault(ladder, 0);
            int chosen = foot;
            for (int other : new LinkedHashSet<>(List.of(foot - 1, foot + 1, 0))) {
                basis.feet.put(ladder, other);
                Split form = other == foot ? best : basis.moved(best);
                if (form.special.leafCount() < best.special.leafCount()) {
                    best = form;
                    chosen = other;
                }
            }
            basis.feet.put(ladder, chosen);
        }
        return best.sum();
    }

    private Split moved(Split form) {
        try {
            return tidied(rewrite(form.sum()), x);
        } catch (Undefined recurrenceBreaks) {
            return form;
        }
    }

    private static Split tidied(Term u, Term x) {
        Map<Term, Term> zeros = new HashMap<>();
        for (Term call : Trees.calls(u, KINDS)) {
            if (hasBasis(call, x)) {
                zeros.put(call, Rat.ZERO);
            }
        }
        Term others = Trees.replace(u, zeros);
        Term plain = Shortener.exactly(subtract(u, others), x);
        Term cancelled = Shortener.exactly(Quotients.together(subtract(u, others)), x);
        return new Split(cancelled.leafCount() < plain.leafCount() ? cancelled : plain, others);
    }

    private boolean isRung(Term call) {
        return hasBasis(call, x) && !Declarations.formOf(call).recurrence().isEmpty();
    }

    private static int rungOf(Term call) {
        for (Term term : Parts.terms(call.arg(0))) {
            if (term instanceof Rat number && number.abs().compareTo(Rat.of(Integer.MAX_VALUE / 4)) < 0) {
                return number.floor().intValue();
            }
        }
        return 0;
    }

    private Term climb(Ladder ladder, int rung) {
        int foot = feet.computeIfAbsent(ladder, unseen -> rung);
        if (Math.abs(rung - foot) > MAX_DISTANCE) {
            throw Undefined.pastLimit("the orders of a function lie too far apart");
        }
        if (rung == foot || rung == foot + 1) {
            return rung(ladder, rung);
        }
        int direction = rung > foot ? 1 : -1;
        int at = direction > 0 ? foot + 1 : foot;
        // The coefficients of the lower rung, of the upper one and of 1.
        Term[] lower = {Rat.ONE, Rat.ZERO, Rat.ZERO};
        Term[] upper = {Rat.ZERO, Rat.ONE, Rat.ZERO};
        Term[] here = direction > 0 ? upper : lower;
        Term[] behind = direction > 0 ? lower : upper;
        List<String> recurrence = ladder.form().recurrence();
        for (; at != rung; at += direction) {
            Deadline.check();
            Term args = Terms.list(ladder.arguments(at));
            Term[] next = new Term[here.length];
            for (int i = 0; i < next.length; i++) {
                Term sum = plus(
                        times(Formulas.at(recurrence.get(1 - direction), args), behind[i]),
                        times(Formulas.at(recurrence.get(1), args), here[i]),
                        i == 2 && recurrence.size() > 3 ? Formulas.at(recurrence.get(3), args) : Rat.ZERO);
                next[i] = Quotients.together(negate(divide(sum, Formulas.at(recurrence.get(1 + direction), args))));
            }
            behind = here;
            here = next;
        }
        return plus(times(here[0], rung(ladder, foot)), times(here[1], rung(ladder, foot + 1)), here[2]);
    }

    /** A hypergeometric series with a whole lower parameter below 1 has no value, and so is no rung. */
    private static Term rung(Ladder ladder, int index) {
        Term[] args = ladder.arguments(index);
        if (ladder.function().level() == Declaration.Level.HYPERGEOMETRIC
                && !ladder.function().name().equals("HypergeometricU")
                && args[args.length - 2] instanceof Rat lower
                && lower.isInteger()
                && lower.signum() <= 0) {
            throw new Undefined("the series divides by zero");
        }
        return ladder.function().of(args);
    }
}
