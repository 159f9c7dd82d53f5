package org.primitiva.internal.lesson;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.integrate.school.Notebook.Page;
import org.primitiva.internal.integrate.school.Waves;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Writes solutions down in the order of reading: each step, those for its inner integrals, and what closes it. */
final class Script {
    final List<TaughtStep> steps = new ArrayList<>();
    final Set<Term> assumptions = new LinkedHashSet<>();

    private final Set<Term> written = new HashSet<>();
    private final Set<Term> symbols;
    private final Term x;

    /** The problem is any term that holds the symbols which are taken. */
    Script(Term problem, Term x) {
        this.symbols = Trees.symbols(Terms.list(problem, x));
        this.x = x;
    }

    Letters letters() {
        return new Letters(x, x, symbols);
    }

    void write(Solution solution, Answers answers) {
        write(solution, answers, letters(), true);
    }

    /** A step that is the last part of another is closed together with it. */
    private void write(Solution solution, Answers answers, Letters letters, boolean closed) {
        Move move = solution.move();
        Page page = move.page();
        Term integral = letters.shown(Functions.call(Kind.INT, solution.integrand(), x));
        if (!written.add(integral)) {
            return;
        }
        assumptions.addAll(page.assumptions);
        boolean substitution = move.result().kind() == Kind.SUBST;
        // The letter u is left to an integration by parts that follows.
        String kind =
                page.triangle != null ? "theta" : solution.uses("parts") || move.is("trig-substitution") ? "t" : "u";
        Letters inner = letters.next(substitution ? letters.letter("u", kind) : letters.variable());
        Term shown = substitution ? inner.shown(move.result().arg(0)) : letters.shown(move.result());
        List<Line> lines = new ArrayList<>();
        for (Term line : page.working.args()) {
            lines.add(Line.of(letters.prose(line.arg(0)), letters.sides(line.arg(1))));
        }
        List<Object> prose = letters.prose(page.prose);
        List<Solution> asides =
                solution.asides().stream().filter(aside -> aside.cost() > 1).collect(Portable.toList());
        if (!asides.isEmpty()) {
            prose.addAll(List.of(" The next step shows how ", letters.formula(Terms.string("v")), " is found."));
        }
        lines.add(Line.of(prose, List.of(Formula.of(integral), Formula.of(shown))));
        Term result = substitution
                ? Functions.call(
                        Kind.SUBST,
                        shown,
                        inner.variable(),
                        letters.shown(move.result().arg(2)))
                : shown;
        steps.add(TaughtStep.of(move.rule(), page.method, integral, result, lines));
        for (Solution aside : asides) {
            write(aside, answers, letters.next(letters.variable()), true);
        }
        for (Solution part : solution.parts().values()) {
            write(part, answers, inner.next(inner.variable()), solution.parts().size() > 1);
        }
        Term answer = letters.shown(answers.of(solution));
        if (substitution) {
            Formula before = Formula.of(inner.shown(answers.beforeGoingBack(solution)));
            add(Line.of(
                    wayBack(move, answers.beforeGoingBack(solution), letters),
                    List.of(Formula.of(integral), before, Formula.of(answer))));
        } else if (closed && !answer.equals(shown) && !endsWith(answer)) {
            String words = solution.parts().isEmpty() ? "Simplify:" : "Put this together:";
            add(Line.of(List.of(words), List.of(Formula.of(integral), Formula.of(answer))));
        }
    }

    private boolean endsWith(Term answer) {
        List<Line> lines = steps.get(steps.size() - 1).lines();
        List<Formula> sides = lines.get(lines.size() - 1).sides();
        return sides.get(sides.size() - 1).is(answer);
    }

    private List<Object> wayBack(Move move, Term inNewVariable, Letters letters) {
        Term triangle = move.page().triangle;
        Term u = Terms.string("u");
        if (triangle == null) {
            return List.of(
                    "Put back ",
                    Formula.equation(letters.sides(Terms.list(u, move.result().arg(2)))),
                    ":");
        }
        List<Term> values = new ArrayList<>();
        values.add(Terms.list(Functions.call(Kind.SIN, u), triangle.arg(0)));
        values.add(Terms.list(Functions.call(Kind.COS, u), triangle.arg(1)));
        boolean multiples = false;
        Term bare = inNewVariable;
        for (Term wave : Waves.waves(inNewVariable, x).args()) {
            multiples |= !wave.arg(0).equals(x);
            bare = Trees.replace(bare, wave, Sym.of("wave " + wave));
        }
        if (!bare.freeOf(x)) {
            values.add(Terms.list(u, triangle.arg(2)));
        }
        String words = multiples
                ? "Write everything with the single angle, and go back by a right triangle, with "
                : "Go back by a right triangle, with ";
        return letters.prose(Terms.list(Terms.string(words), Terms.list(values), Terms.string(":")));
    }

    /** Adds a line after the last step. */
    void add(Line line) {
        steps.get(steps.size() - 1).lines().add(line);
    }

    /** Adds the constant of integration to the last line. */
    void addConstant() {
        List<Line> lines = steps.get(steps.size() - 1).lines();
        Line last = lines.remove(lines.size() - 1);
        List<Formula> sides = new ArrayList<>(last.sides());
        Formula constant = letters().formula(Terms.string("C"));
        sides.add(Formula.laidOut("#1 + #2", sides.remove(sides.size() - 1), constant));
        lines.add(new Line(last.words(), last.formulas(), List.copyOf(sides)));
    }
}
