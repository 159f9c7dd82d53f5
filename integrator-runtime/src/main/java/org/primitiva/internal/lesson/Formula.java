package org.primitiva.internal.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Mathematics as a person writes it, which a term's canonical form cannot always hold: u = x^2, F(b) - F(a), + C. */
public final class Formula {
    private final String plain;
    private final String latex;
    private final List<Formula> parts;
    private final Term term;

    private Formula(String plain, String latex, List<Formula> parts, Term term) {
        this.plain = plain;
        this.latex = latex;
        this.parts = parts;
        this.term = term;
    }

    /** A layout for each kind of output, in which {@code #k} stands for part k. */
    static Formula laidOut(String plain, String latex, Formula... parts) {
        return new Formula(plain, latex, List.of(parts), Terms.NULL);
    }

    static Formula laidOut(String layout, Formula... parts) {
        return laidOut(layout, layout, parts);
    }

    /** A term as its printer writes it. */
    static Formula whole(Term term) {
        return new Formula("", "", List.of(), term);
    }

    /** A term, with the integrals in it last and their factors before them. */
    static Formula of(Term term) {
        if (!term.contains(Kind.INT.bit()) || term.kind() == Kind.INT) {
            return whole(term);
        }
        List<Term> terms = new ArrayList<>(List.of(Parts.terms(term)));
        terms.removeIf(part -> !part.contains(Kind.INT.bit()));
        Term done = Terms.subtract(term, Terms.plus(terms));
        return done.equals(Rat.ZERO) ? sum(terms) : followedBy(whole(done), terms);
    }

    /** The sum of the terms, in their order. */
    static Formula sum(List<Term> terms) {
        Formula first = size(terms.get(0));
        return followedBy(
                Parts.looksNegative(terms.get(0)) && !terms.get(0).isPlus() ? laidOut("-#1", first) : first,
                terms.subList(1, terms.size()));
    }

    private static Formula followedBy(Formula start, List<Term> terms) {
        Formula sum = start;
        for (Term term : terms) {
            sum = laidOut(Parts.looksNegative(term) && !term.isPlus() ? "#1 - #2" : "#1 + #2", sum, size(term));
        }
        return sum;
    }

    /** A term of a sum without its sign. */
    private static Formula size(Term term) {
        Term size = Parts.looksNegative(term) && !term.isPlus() ? Terms.negate(term) : term;
        if (!size.isTimes() || !size.contains(Kind.INT.bit())) {
            return factor(size);
        }
        Term integral = Trees.calls(size, Kind.INT.bit()).iterator().next();
        return laidOut("#1*#2", "#1 #2", factor(Terms.divide(size, integral)), whole(integral));
    }

    /** The term, in brackets if it is a sum. */
    static Formula factor(Term term) {
        return term.isPlus() ? bracketed(of(term)) : of(term);
    }

    static Formula bracketed(Formula inner) {
        return laidOut("(#1)", "\\left(#1\\right)", inner);
    }

    static Formula equation(List<Formula> sides) {
        Formula all = sides.get(0);
        for (Formula side : sides.subList(1, sides.size())) {
            all = laidOut("#1 = #2", all, side);
        }
        return all;
    }

    boolean is(Term other) {
        return term.equals(other);
    }

    /** The text, with the printer's for each term. */
    public String print(Function<Term, String> printer, boolean asLatex) {
        if (plain.isEmpty()) {
            Term customary = Customs.applied(term);
            String text = printer.apply(customary);
            for (Term log : asLatex ? Trees.calls(customary, Kind.LOG.bit()) : Set.<Term>of()) {
                if (log.size() == 1 && log.arg(0).kind() == Kind.ABS) {
                    text = text.replace(printer.apply(log), "\\ln" + printer.apply(log.arg(0)));
                }
            }
            return text;
        }
        String layout = asLatex ? latex : plain;
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < layout.length()) {
            char c = layout.charAt(at++);
            out.append(c == '#' ? parts.get(layout.charAt(at++) - '1').print(printer, asLatex) : String.valueOf(c));
        }
        return out.toString();
    }
}
