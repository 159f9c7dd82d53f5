package org.primitiva.internal.notation;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;

/** Decides whether e is Euler's number, and whether i or j is the imaginary unit. */
final class Letters {
    static final Sym E = Sym.of("e");
    private static final Sym H = Sym.of("h");
    private static final Sym I = Sym.of("i");
    private static final Sym J = Sym.of("j");

    private Letters() {}

    /**
     * The constants that letters of a term stand for. Each guess gets a note.
     *
     * @param variables the symbols that vary; e is a constant where its exponent holds one
     * @param plain the symbols that the text shows to be no constants
     */
    static Map<Term, Term> constants(
            Term term, Set<Term> variables, Set<Term> plain, boolean wolfram, List<String> notes) {
        if (term.freeOf(E) && (wolfram || (term.freeOf(I) && term.freeOf(J)))) {
            return Map.of();
        }
        Map<Term, Term> constants = new HashMap<>();
        boolean raised = raises(term, E, variables) || (!wolfram && raises(term, E, Set.of(I)));
        if (raised && !plain.contains(E)) {
            notes.add(
                    wolfram
                            ? "read e as a plain symbol, as Wolfram syntax has it; Euler's number is E"
                            : "read e as Euler's number E");
            constants.put(E, Sym.E);
        }
        if (wolfram) {
            return Map.of();
        }
        Set<Term> symbols = Trees.symbols(term);
        Sym unit = symbols.contains(I) ? I : J;
        if (!symbols.contains(unit) || plain.contains(unit)) {
            return constants;
        }
        boolean phase = raises(term, Sym.E, Set.of(unit)) || (!constants.isEmpty() && raises(term, E, Set.of(unit)));
        symbols.removeAll(constants.keySet());
        boolean alone = unit == I && symbols.size() == 2 && !isIndex(term, unit, variables);
        // Beside its neighbours in the alphabet, the letter is one of a row of coefficients.
        boolean inRow = symbols.contains(H) || (unit == I && symbols.contains(J));
        if ((phase || alone) && !inRow) {
            notes.add("read " + unit + " as the imaginary unit I");
            constants.put(unit, Cx.I);
        } else if (unit == I && !inRow) {
            notes.add("read i as a plain symbol; the imaginary unit is I");
        }
        return constants;
    }

    /** As in {@code x^i}, or in {@code (1 + i)^t}, where it is a rate of interest. */
    private static boolean isIndex(Term term, Term letter, Set<Term> variables) {
        for (Term power : Trees.calls(term, Kind.POWER.bit())) {
            boolean rate =
                    !power.base().freeOf(letter) && !Collections.disjoint(Trees.symbols(power.exponent()), variables);
            if (rate || !power.exponent().freeOf(letter)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the term has a power of the base whose exponent holds one of the symbols. */
    static boolean raises(Term term, Term base, Set<Term> symbols) {
        for (Term power : Trees.calls(term, Kind.POWER.bit())) {
            if (power.base() == base && !Collections.disjoint(Trees.symbols(power.exponent()), symbols)) {
                return true;
            }
        }
        return false;
    }
}
