package org.primitiva.internal.lesson;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.real.RealLine;
import org.primitiva.internal.integrate.school.Notebook;
import org.primitiva.internal.integrate.school.Notebook.Page;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.Portable;
import org.primitiva.internal.support.StackRoom;
import org.primitiva.link.Context;
import org.primitiva.link.Rule;
import org.primitiva.link.Term;

/**
 * Searches for a solution by the teaching rules. Unlike the engine it takes back a rule that leads nowhere, and then
 * looks for a shorter way. The work is bounded by counts, so that every machine finds the same.
 */
final class Tutor extends Context {
    private static final int MAX_DEPTH = 30;
    private static final int MAX_LEAVES = 250;
    private static final int MAX_REWRITES_IN_A_ROW = 3;

    /** How many new integrands the search may look at, and then the search for shorter ways. */
    private static final int BUDGET = 250;

    /** Only a way up to this cost is sought in the place of another, since all ways must be tried for that. */
    private static final int SHORT = 7;

    /** A solution that costs more teaches nothing. */
    private static final int MAX_COST = 60;

    private final List<Rule> rules;
    private final Term x;
    private final Term question;
    private final Answers answers;
    private final Map<Term, Moves> moves = new HashMap<>();
    private final Map<Term, Solution> solved = new HashMap<>();
    private final Map<Term, Solution> shortest = new HashMap<>();
    private final Map<Term, Integer> noneWithin = new HashMap<>();
    private final Set<Term> failed = new HashSet<>();
    private final Set<Term> running = new HashSet<>();
    private int budget = BUDGET;

    Tutor(List<Rule> rules, Term question, Term x) {
        this.rules = rules;
        this.question = question;
        this.x = x;
        answers = new Answers(analyses(), x);
        RealLine.in(analyses()).allowRealRules();
    }

    Answers answers() {
        return answers;
    }

    /** A solution by school methods alone, or null. */
    @Nullable
    Solution solution(Term f) {
        budget = BUDGET;
        Solution first = solve(f, 0);
        budget = BUDGET;
        return first == null ? null : shortened(first);
    }

    /** The same after safe steps, where a last resort may finish the parts that school methods cannot. */
    @Nullable
    Solution partSolution(Term f, Function<Term, @Nullable Solution> lastResort) {
        Move move = movesFor(f).get(0);
        boolean safe = move != null
                && (move.is("linearity")
                        || move.is("partial-fractions")
                        || move.rule().equals("long-division")
                        || move.rule().equals("substitution"));
        Solution begun = move == null || !safe
                ? null
                : completed(f, move, part -> {
                    Solution solution = solution(part);
                    solution = solution == null ? partSolution(part, lastResort) : solution;
                    return solution == null ? lastResort.apply(part) : solution;
                });
        boolean idle = begun != null
                && begun.move().is("linearity")
                && begun.cost() == 1 + begun.parts().size()
                && begun.move().result().isTimes();
        return idle ? null : begun;
    }

    /** The first rule that leads to the end, with the best of its choices. */
    private @Nullable Solution solve(Term f, int rewrites) {
        Solution best = solved.get(f);
        if (best != null || failed.contains(f) || running.size() >= MAX_DEPTH || !running.add(f)) {
            return best;
        }
        try {
            if (running.size() % 8 == 0) {
                StackRoom.require();
            }
            Moves options = movesFor(f);
            for (int i = 0; best == null ? options.get(i) != null : options.continues(i); i++) {
                Move move = options.found.get(i);
                int inARow = move.is("rewrite") ? rewrites + 1 : 0;
                Solution next = inARow > MAX_REWRITES_IN_A_ROW ? null : completed(f, move, part -> solve(part, inARow));
                if (next != null && next.cost() <= MAX_COST && (best == null || next.cost() < best.cost())) {
                    best = next;
                }
            }
        } finally {
            running.remove(f);
        }
        if (best != null) {
            solved.put(f, best);
        } else if (rewrites < MAX_REWRITES_IN_A_ROW) {
            failed.add(f);
        }
        return best;
    }

    private @Nullable Solution completed(Term f, Move move, Function<Term, @Nullable Solution> solver) {
        Map<Term, Solution> parts = new LinkedHashMap<>();
        for (Term part : move.left()) {
            Solution solution = solver.apply(part);
            if (solution == null) {
                return null;
            }
            parts.put(part, solution);
        }
        return Solution.of(
                f, move, parts, move.page().asides.stream().map(solved::get).collect(Portable.toList()));
    }

    private Solution shortened(Solution solution) {
        Solution shorter = within(solution.integrand(), Math.min(solution.cost(), SHORT));
        if (shorter != null) {
            return shorter;
        }
        Map<Term, Solution> parts = new LinkedHashMap<>();
        solution.parts().forEach((part, way) -> parts.put(part, shortened(way)));
        return Solution.of(solution.integrand(), solution.move(), parts, solution.asides());
    }

    /** The cheapest solution up to a cost. Of two that cost the same, the earlier rule wins. */
    private @Nullable Solution within(Term f, int limit) {
        Solution best = shortest.get(f);
        if (best != null || limit <= noneWithin.getOrDefault(f, 0)) {
            return best != null && best.cost() <= limit ? best : null;
        }
        Moves options = movesFor(f);
        int room = limit;
        // Only the first rules end in one plain step.
        for (int i = 0; (room > 1 || (room == 1 && i == 0)) && options.get(i) != null; i++) {
            Move move = options.found.get(i);
            int forEach = room - move.cost() - (move.left().size() - 1);
            Solution next = move.page().lastResort ? null : completed(f, move, part -> within(part, forEach));
            if (next != null && next.cost() <= room) {
                best = next;
                room = next.cost() - 1;
            }
        }
        if (best == null) {
            noneWithin.put(f, limit);
        } else {
            shortest.put(f, best);
        }
        return best;
    }

    private Moves movesFor(Term f) {
        Moves known = moves.get(f);
        if (known == null) {
            known = new Moves(f);
            if (--budget < 0 || f.leafCount() > MAX_LEAVES) {
                known.nextRule = rules.size();
            } else {
                moves.put(f, known);
            }
        }
        return known;
    }

    /** The moves for one integrand, in the order of the rules. Each is found when it is first needed. */
    private final class Moves {
        final List<Move> found = new ArrayList<>();
        private final Term f;
        private int nextRule;

        Moves(Term f) {
            this.f = f;
        }

        @Nullable
        Move get(int index) {
            while (found.size() <= index && nextRule < rules.size()) {
                Rule rule = rules.get(nextRule++);
                int choices = 1;
                for (int choice = 0; choice < choices; choice++) {
                    Page page = new Page(f.equals(question), choice);
                    Term result = applied(rule, page);
                    choices = page.choices;
                    if (result != null) {
                        found.add(new Move(rule.name(), result, page));
                    }
                }
            }
            return index < found.size() ? found.get(index) : null;
        }

        /** Whether the move is a further choice of the rule before it. */
        boolean continues(int index) {
            return index < found.size()
                    && found.get(index).rule().equals(found.get(index - 1).rule());
        }

        private @Nullable Term applied(Rule rule, Page page) {
            Deadline.check();
            Notebook notebook = Notebook.in(analyses());
            Page outer = notebook.page();
            notebook.turnTo(page);
            try {
                return rule.apply(f, x, Tutor.this);
            } catch (Undefined declined) {
                return null;
            } finally {
                notebook.turnTo(outer);
            }
        }
    }

    @Override
    public Term integrate(Term expression) {
        Solution first = expression.kind() == Kind.INT ? solve(expression.arg(0), 0) : null;
        Page page = Notebook.in(analyses()).page();
        if (first == null || page == null) {
            return expression;
        }
        Solution solution = shortened(first);
        solved.put(solution.integrand(), solution);
        page.asides.add(solution.integrand());
        return answers.of(solution);
    }

    @Override
    public boolean canIntegrate(Term integrand, Term variable) {
        return solve(integrand, 0) != null;
    }

    @Override
    public Term giveUp(Term integrand, Term variable) {
        return Functions.call(Kind.INT, integrand, variable);
    }
}
