package org.primitiva.internal.integrate.school;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.algebra.field.Roots;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.assume.Comparisons;
import org.primitiva.internal.assume.RealValues;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Analyses;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * What a teaching rule says beside its result. The result stays a plain term, so that the rule is verified like any
 * other; its words go on a page here. Outside a lesson no page is open, and they are dropped.
 */
public final class Notebook {
    private @Nullable Page page;

    /** The notes on one try of one rule. */
    public static final class Page {
        /** The integrands that the rule had integrated at once. */
        public final List<Term> asides = new ArrayList<>();

        /** The conditions on the parameters that it took for granted. */
        public final List<Term> assumptions = new ArrayList<>();

        /** Whether the integral is the one that was asked for. */
        final boolean question;

        final int choice;

        public String method = "";

        /** Lines {prose, sides} that lead up to the step's own. */
        public Term working = Terms.list();

        public Term prose = Terms.list();

        /** {sine, cosine, angle} in the old variable after a trigonometric substitution; otherwise null. */
        public @Nullable Term triangle;

        /** Whether the step is not to be taken for the sake of a shorter solution. */
        public boolean lastResort;

        /** How many choices the rule had. */
        public int choices = 1;

        public Page(boolean question, int choice) {
            this.question = question;
            this.choice = choice;
        }
    }

    public static Notebook in(Analyses analyses) {
        return analyses.state(Notebook.class, Notebook::new);
    }

    /** What a string says; null for any other term. */
    public static @Nullable String text(Term term) {
        return term instanceof Sym sym && sym.isString()
                ? sym.name().substring(1, sym.name().length() - 1)
                : null;
    }

    public @Nullable Page page() {
        return page;
    }

    public void turnTo(@Nullable Page next) {
        page = next;
    }

    /** The result, which is explained by prose: a list of strings of words, and of formulas. */
    @Builtin(value = "Explained", patient = true)
    public static Term explained(Analyses analyses, Term method, Term prose, Term result) {
        return explained(analyses, method, Terms.list(), prose, result);
    }

    /** The same, after some lines {prose, sides} of working. */
    @Builtin(value = "Explained", patient = true)
    public static Term explained(Analyses analyses, Term method, Term working, Term prose, Term result) {
        Page page = in(analyses).page;
        if (page != null) {
            page.method = String.valueOf(text(method));
            page.working = working;
            page.prose = prose;
        }
        return result;
    }

    /** The result of a substitution, whose way back is read off a triangle {sine, cosine, angle}. */
    @Builtin(value = "BackByTriangle", patient = true)
    public static Term backByTriangle(Analyses analyses, Term triangle, Term result) {
        Page page = in(analyses).page;
        if (page != null) {
            page.triangle = triangle;
        }
        return result;
    }

    /** An item of a list, or False. A lesson tries the rule with each item; anything else takes the first. */
    @Builtin("OneOf")
    public static Term oneOf(Analyses analyses, Term items) {
        Page page = in(analyses).page;
        if (page != null) {
            page.choices = items.size();
        }
        int choice = page == null ? 0 : page.choice;
        return choice < items.size() ? items.arg(choice) : Terms.FALSE;
    }

    /** Whether the integral of u is the one that the student asked for, on which no step is too small to show. */
    @Builtin("QuestionQ")
    public static boolean isQuestion(Analyses analyses, Term u) {
        Page page = in(analyses).page;
        return page != null && page.question;
    }

    /** True. It marks the step as one that a teacher takes only when the rules before it fail, however short it is. */
    @Builtin("IfStuckQ")
    public static boolean ifStuck(Analyses analyses, Term u) {
        Page page = in(analyses).page;
        if (page != null) {
            page.lastResort = true;
        }
        return true;
    }

    /** The positive square root of a constant, or False. A lesson may assume that one which looks positive is. */
    @Builtin("PositiveRoot")
    public static Term positiveRoot(Analyses analyses, Term square) {
        if (Trees.symbols(square).isEmpty()) {
            Witness numbers = new Witness(Map.of());
            return numbers.isReal(square) && numbers.sign(square) > 0 ? Terms.sqrt(square) : Terms.FALSE;
        }
        Page page = in(analyses).page;
        Assumptions known = Assumptions.current();
        Term factored = Quotients.factor(square);
        if (page == null || !(known.isPositive(factored) || Comparisons.looksPositive(factored))) {
            return Terms.FALSE;
        }
        Term root = Roots.simplest(factored, 2);
        boolean whole = isWhole(root);
        Term positive = !whole ? factored : known.isNegative(root) ? Terms.negate(root) : root;
        Term condition = Relation.GREATER.of(withoutSize(positive), Rat.ZERO);
        if (known.and(condition).isContradictory()) {
            return Terms.FALSE;
        }
        if (!known.proves(condition) && (whole || !RealValues.isNeverNegative(factored))) {
            page.assumptions.add(condition);
        }
        return whole ? positive : Terms.sqrt(factored);
    }

    /** A real square root of either sign, or False. */
    @Builtin("RealRoot")
    public static Term realRoot(Analyses analyses, Term square) {
        Term root = Trees.symbols(square).isEmpty() ? null : Roots.simplest(Quotients.factor(square), 2);
        return root != null && isWhole(root) && RealValues.isRealValued(root) ? root : positiveRoot(analyses, square);
    }

    private static Term withoutSize(Term term) {
        List<Term> kept = new ArrayList<>();
        for (Term factor : Parts.factors(term)) {
            if (!Trees.symbols(factor).isEmpty()) {
                kept.add(factor);
            } else if (new Witness(Map.of()).sign(factor) < 0) {
                kept.add(Rat.MINUS_ONE);
            }
        }
        return Terms.times(kept);
    }

    /** Whether no parameter stands under a root. */
    private static boolean isWhole(Term root) {
        for (Term symbol : Trees.symbols(root)) {
            if (!UniPoly.isRational(root, symbol)) {
                return false;
            }
        }
        return true;
    }
}
