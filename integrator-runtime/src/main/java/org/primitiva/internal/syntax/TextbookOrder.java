package org.primitiva.internal.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.link.Term;

/** Orders the terms of a sum for people: by falling powers, and with no minus first unless all have one. */
final class TextbookOrder {
    /** What an exponent such as n counts for: more than any number that is likely to stand beside it. */
    private static final double SYMBOLIC = 1000;

    private TextbookOrder() {}

    /**
     * A term's place. Each field settles what those before it leave equal.
     *
     * @param degree the power of the variable itself
     * @param weight the powers of the other factors that hold the variable
     * @param rest the powers of the factors that hold only parameters
     */
    private record Rank(Term term, double degree, boolean varies, double weight, double rest)
            implements Comparable<Rank> {
        @Override
        public int compareTo(Rank other) {
            int order = Double.compare(other.degree, degree);
            order = order != 0 ? order : Boolean.compare(other.varies, varies);
            order = order != 0 ? order : Double.compare(other.weight, weight);
            return order != 0 ? order : Double.compare(other.rest, rest);
        }
    }

    /** A term does not say which symbol is its variable, so the customary ones are tried. */
    static Term variableOf(Term whole) {
        for (String name : List.of("x", "t", "theta", "z", "y", "u")) {
            if (!whole.freeOf(Sym.of(name))) {
                return Sym.of(name);
            }
        }
        return Sym.of("x");
    }

    static List<Term> terms(Term sum, Term variable) {
        List<Rank> ranks = new ArrayList<>();
        for (Term term : sum.args()) {
            ranks.add(rank(term, variable));
        }
        Collections.sort(ranks);
        List<Term> terms = new ArrayList<>();
        for (Rank rank : ranks) {
            terms.add(rank.term());
        }
        // Rising powers keep an order, as in 1 + x - x^2. Failing that, the first positive term leads.
        if (hasMinus(terms.get(0)) && !hasMinus(terms.get(terms.size() - 1))) {
            Collections.reverse(terms);
        }
        for (int i = 1; i < terms.size() && hasMinus(terms.get(0)); i++) {
            if (!hasMinus(terms.get(i))) {
                terms.add(0, terms.remove(i));
            }
        }
        return terms;
    }

    private static boolean hasMinus(Term term) {
        return Parts.coefficient(term).looksNegative();
    }

    private static Rank rank(Term term, Term variable) {
        double degree = 0;
        double weight = 0;
        double rest = 0;
        for (Term factor : Parts.factors(term)) {
            if (factor.base().equals(variable)) {
                degree += size(factor.exponent());
            } else if (!factor.exponent().freeOf(variable)) {
                weight += Parts.coefficient(factor.exponent()).re().doubleValue();
            } else if (!factor.freeOf(variable)) {
                weight += size(factor.exponent());
            } else if (!(factor.base() instanceof Num) && !Printer.isDecimal(factor.base())) {
                rest += Math.max(size(factor.exponent()), 0);
            }
        }
        return new Rank(term, degree, !term.freeOf(variable), weight, rest);
    }

    private static double size(Term exponent) {
        double size = 0;
        for (Term part : Parts.terms(exponent)) {
            size += part instanceof Rat number ? number.doubleValue() : hasMinus(part) ? -SYMBOLIC : SYMBOLIC;
        }
        return size;
    }
}
