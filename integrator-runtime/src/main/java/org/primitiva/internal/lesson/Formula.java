package org.primitiva.internal.lesson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.primitiva.internal.expr.Functions;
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
        List<Term> done = new ArrayList<>();
        List<Term> open = new ArrayList<>();
        for (Term part : Parts.terms(term)) {
            (part.contains(Kind.INT.bit()) ? open : done).add(part);
        }
        Formula sum = done.isEmpty() ? null : of(Terms.plus(done));
        for (Term part : open) {
            Term integral = Trees.calls(part, Kind.INT.bit()).iterator().next();
            Term factor = Terms.divide(part, integral);
            boolean minus = Parts.looksNegative(factor) && !factor.isPlus();
            Term size = minus ? Terms.negate(factor) : factor;
            Formula next = size.equals(Rat.ONE) ? of(integral) : laidOut("#1*#2", "#1 #2", factor(size), of(integral));
            sum = sum == null ? laidOut(minus ? "-#1" : "#1", next) : laidOut(minus ? "#1 - #2" : "#1 + #2", sum, next);
        }
        return sum == null ? of(Rat.ZERO) : sum;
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

    /** The canonical form has |1 - x|, where people write |x - 1|. */
    private static Term leadingPlus(Term term) {
        if (!term.contains(Kind.ABS.bit())) {
            return term;
        }
        Term inner = term.arg(0);
        Term[] args = term.args();
        Arrays.setAll(args, i -> leadingPlus(term.arg(i)));
        if (term.kind() == Kind.ABS && inner.isPlus() && Parts.looksNegative(inner.arg(inner.size() - 1))) {
            args[0] = Terms.negate(args[0]);
        }
        return Functions.verbatim(term, args);
    }

    /** The text, with the printer's for each term. */
    public String print(Function<Term, String> printer, boolean asLatex) {
        if (plain.isEmpty()) {
            return printer.apply(leadingPlus(term));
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
