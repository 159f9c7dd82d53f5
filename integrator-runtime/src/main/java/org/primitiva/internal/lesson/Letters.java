package org.primitiva.internal.lesson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.integrate.school.Notebook;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * The letters of one step. Rules reuse x for each new variable, and write the letters of their prose as strings: "u" is
 * a letter that is not yet taken, u if possible, and "du" is its differential. A factor "Int" cites an integral that no
 * builtin must try to do.
 */
final class Letters {
    private static final Map<String, String> STAND_INS = Map.of(
            "u", "u w s z y p q r",
            "t", "t w s z y p q r",
            "v", "v V g h",
            "theta", "theta phi psi",
            "a", "a k c b",
            "n", "n m k p",
            "C", "C K");

    private final Term x;
    private final Term variable;
    private final Set<Term> taken;
    private final Map<Term, Term> chosen = new HashMap<>();

    /** The rules' x is shown as the variable. */
    Letters(Term x, Term variable, Set<Term> taken) {
        this.x = x;
        this.variable = variable;
        this.taken = new HashSet<>(taken);
        chosen.put(Terms.string("x"), variable);
    }

    /** The letters of a later step, in the same variable or in a new one. */
    Letters next(Term nextVariable) {
        Letters next = new Letters(x, nextVariable, taken);
        next.taken.add(nextVariable);
        return next;
    }

    Term variable() {
        return variable;
    }

    /** The letter for a role, which is one of the preferred kind unless it has been chosen already. */
    Term letter(String role, String preferred) {
        Term known = chosen.get(Terms.string(role));
        String[] names = STAND_INS.getOrDefault(preferred, preferred).split(" ");
        for (int i = 0; known == null; i++) {
            Term letter = Sym.of(i < names.length ? names[i] : names[0] + (i - names.length + 1));
            known = taken.contains(letter) || chosen.containsValue(letter) ? null : letter;
        }
        chosen.put(Terms.string(role), known);
        return known;
    }

    /** A term of a rule, in these letters. */
    Term shown(Term term) {
        if (term.size() > 0) {
            return term.kind() == Kind.INT
                    ? Functions.call(Kind.INT, shown(term.arg(0)), shown(term.arg(1)))
                    : Trees.mapArgs(term, this::shown);
        }
        String role = Notebook.text(term);
        return role != null ? letter(role, role) : term.equals(x) ? variable : term;
    }

    /** Strings are words, a list is an equation, and a list of lists is an enumeration of equations. */
    List<Object> prose(Term items) {
        List<Object> prose = new ArrayList<>();
        for (Term item : items.args()) {
            String words = Notebook.text(item);
            if (words != null) {
                prose.add(words);
            } else if (item.kind() == Kind.LIST && item.arg(0).kind() == Kind.LIST) {
                for (int i = 0; i < item.size(); i++) {
                    prose.add(i == 0 ? "" : i == item.size() - 1 ? " and " : ", ");
                    prose.add(Formula.equation(sides(item.arg(i))));
                }
            } else {
                prose.add(item.kind() == Kind.LIST ? Formula.equation(sides(item)) : formula(item));
            }
        }
        return prose;
    }

    List<Formula> sides(Term equation) {
        List<Formula> sides = new ArrayList<>();
        for (Term side : equation.args()) {
            sides.add(formula(side));
        }
        return sides;
    }

    /** A side that is a list is a sum in a given order, after the mark "Plus". */
    Formula formula(Term term) {
        if (term.kind() == Kind.LIST) {
            List<Term> terms = List.of(shown(Terms.list(Arrays.copyOfRange(term.args(), 1, term.size())))
                    .args());
            return Formula.sum(terms);
        }
        for (Term factor : Parts.factors(term)) {
            String mark = Notebook.text(factor);
            if ("Int".equals(mark)) {
                return Formula.of(Functions.call(Kind.INT, shown(Terms.divide(term, factor)), variable));
            }
            if (mark != null && mark.matches("d[a-z]")) {
                Formula differential = Formula.laidOut("d#1", Formula.of(shown(Terms.string(mark.substring(1)))));
                Term rest = shown(Terms.divide(term, factor));
                return rest.equals(Rat.ONE) || rest.equals(Rat.MINUS_ONE)
                        ? Formula.laidOut(rest.equals(Rat.ONE) ? "#1" : "-#1", differential)
                        : Formula.laidOut("#1 #2", "#1 \\, #2", Formula.factor(rest), differential);
            }
        }
        return Formula.of(shown(term));
    }
}
