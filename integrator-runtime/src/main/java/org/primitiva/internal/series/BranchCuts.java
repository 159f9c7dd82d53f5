package org.primitiva.internal.series;

import static org.primitiva.internal.expr.Functions.call;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.primitiva.internal.assume.RealValues;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.function.Branches;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.function.Form;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.syntax.Formulas;
import org.primitiva.link.Term;

/** Where a term can fail to be smooth in x: at the zeros of some terms, and where others cross the negative axis. */
public final class BranchCuts {
    /** The terms whose zeros count. The branching ones are among them. */
    public final Set<Term> vanishing = new LinkedHashSet<>();

    /** The terms that put a function on its branch cut when they are negative. */
    public final Set<Term> branching = new LinkedHashSet<>();

    private final Term x;

    public BranchCuts(Term x) {
        this.x = x;
    }

    /** Adds those of a term and all its parts. */
    public BranchCuts add(Term term) {
        if (term.size() > 0 && !term.freeOf(x) && term.kind() != Kind.FUNCTION) {
            Deadline.check();
            for (Term arg : term.args()) {
                add(arg);
            }
            addOutermost(term);
        }
        return this;
    }

    BranchCuts addOutermost(Term term) {
        if (term.isPower()) {
            if (!Trees.isIntegerPower(term)) {
                branch(term.base());
            } else if (((Rat) term.exponent()).signum() < 0) {
                zero(term.base());
            }
        } else if (term.kind() != Kind.OTHER && term.kind() != Kind.LIST) {
            addDeclared(term, Declarations.formOf(term));
        }
        return this;
    }

    private void addDeclared(Term call, Form form) {
        String definition = form.definition();
        if (definition != null) {
            add(Formulas.at(definition, call));
        }
        if (call.kind() == Kind.PIECES) {
            Branches.breaks(call).forEach(this::zero);
        }
        for (String formula : form.breaks()) {
            zero(Formulas.at(formula, call));
        }
        // A function that is real on the real line has its cuts off it.
        boolean avoided = !form.cuts().isEmpty()
                && call.size() == 1
                && Declarations.has(call, Declaration.Trait.REAL_ON_REALS)
                && RealValues.isRealValued(call.arg(0));
        for (String formula : avoided ? List.<String>of() : form.cuts()) {
            branch(Formulas.at(formula, call));
        }
    }

    private void branch(Term u) {
        zero(u);
        if (!u.freeOf(x) && !RealValues.isRealValued(u)) {
            branching.add(u);
        }
    }

    private void zero(Term u) {
        if (u.isTimes()) {
            for (Term factor : u.args()) {
                zero(factor);
            }
        } else if (u.isPower()) {
            zero(u.base());
        } else if (!u.freeOf(x)) {
            vanishing.add(u);
        }
    }
}
