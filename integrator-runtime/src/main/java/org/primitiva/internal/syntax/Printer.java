package org.primitiva.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Surds;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** What all formats share: where brackets are needed, and how sums and quotients are laid out. */
abstract class Printer {
    static final int LOOSE = 0;
    static final int SUM = 1;
    static final int PRODUCT = 2;
    static final int POWER = 3;
    static final int ATOM = 4;

    /** A long number or name that stands in many places makes a short term long. */
    private static final int MAX_LENGTH = 20_000_000;

    final StringBuilder out = new StringBuilder();

    /** The symbol by whose powers sums are ordered; null if they keep their canonical order. */
    private @Nullable Term variable;

    abstract void power(Term base, Term exponent);

    abstract void symbol(Sym symbol);

    /** Writes any call that binds as an atom, a square root too, or that binds loosely. */
    abstract void call(Term call);

    final String text(Term term) {
        write(term, LOOSE);
        return out.toString();
    }

    /** The text with its sums in the order of a textbook. */
    final String textForPeople(Term term) {
        variable = TextbookOrder.variableOf(term);
        return text(term);
    }

    /** How tightly the written term holds together. */
    int binding(Term term) {
        if (term instanceof Rat number) {
            return number.isInteger() && number.signum() >= 0 ? ATOM : PRODUCT;
        }
        if (term instanceof Cx number) {
            return number.equals(Cx.I) ? ATOM : number.re().isZero() ? PRODUCT : SUM;
        }
        if (term instanceof Sym sym) {
            return sym.name().length() > 1 && isDecimal(sym) && sym.name().indexOf('^') >= 0 ? POWER : ATOM;
        }
        if (term.isPlus() || term.isTimes()) {
            return term.isPlus() ? SUM : PRODUCT;
        }
        if (term.isPower()) {
            return term.exponent() instanceof Rat exponent && exponent.signum() < 0
                    ? PRODUCT
                    : term.exponent().equals(Rat.HALF) ? ATOM : POWER;
        }
        return isPureFunction(term) || ConditionLayout.isLoose(term) ? LOOSE : ATOM;
    }

    /** A decimal comes to a printer as a symbol whose name is its Wolfram spelling. */
    static boolean isDecimal(Term term) {
        return term instanceof Sym sym && Character.isDigit(sym.name().charAt(0));
    }

    static boolean isPureFunction(Term term) {
        return term.kind() == Kind.FUNCTION && term.size() == 1;
    }

    /** The number of primes on a head: 2 for that of {@code f''[x]}. */
    static int primes(Term head) {
        boolean derived =
                head.size() == 1 && head.head() instanceof Sym sym && sym.name().equals("Derivative");
        return derived ? 1 + primes(head.arg(0)) : 0;
    }

    /** A head without its primes. */
    static Term unprimed(Term head) {
        return primes(head) == 0 ? head : unprimed(head.arg(0));
    }

    /** A name that the term does not use, for a bound variable. */
    static Sym unusedIn(Term term) {
        Sym name = Sym.of("r");
        for (int i = 1; !term.freeOf(name); i++) {
            name = Sym.of("r" + i);
        }
        return name;
    }

    /** The bound variable of a pure function or a root sum, and then each function's value at it. */
    static Term[] withVariable(Term call) {
        Sym name = unusedIn(call);
        if (call.kind() == Kind.ROOT_SUM) {
            return new Term[] {name, Terms.call(call.arg(0), name), Terms.call(call.arg(1), name)};
        }
        return call.size() == 2 ? call.args() : new Term[] {name, Terms.call(call, name)};
    }

    final void write(Term term, int required) {
        if (out.length() > MAX_LENGTH) {
            throw Undefined.pastLimit("the text is past the limit of " + MAX_LENGTH + " characters");
        }
        int binding = binding(term);
        if (binding < required) {
            template("(#1)", term);
        } else if (binding == SUM) {
            sum(term);
        } else if (binding == PRODUCT) {
            product(term, true);
        } else if (binding == POWER && term.isPower()) {
            power(term.base(), term.exponent());
        } else if (term instanceof Rat integer && integer.isInt()) {
            out.append(integer.intValue());
        } else if (term instanceof Rat integer) {
            Deadline.check();
            out.append(integer.bigNumerator());
        } else if (term instanceof Cx) {
            imaginaryUnit();
        } else if (term instanceof Sym sym) {
            symbol(sym);
        } else {
            call(term);
        }
    }

    void imaginaryUnit() {
        out.append('I');
    }

    void quotient(List<Term> above, List<Term> below) {
        join(above, "*", POWER);
        if (!below.isEmpty()) {
            out.append(below.size() > 1 ? "/(" : "/");
            join(below, "*", POWER);
            out.append(below.size() > 1 ? ")" : "");
        }
    }

    final void join(List<Term> items, String separator, int required) {
        for (int i = 0; i < items.size(); i++) {
            if (i > 0) {
                out.append(separator);
            }
            write(items.get(i), required);
        }
    }

    private void sum(Term sum) {
        Deadline.tick();
        if (sum instanceof Cx number) {
            product(number.re(), true);
            product(Cx.of(Rat.ZERO, number.im()), false);
            return;
        }
        List<Term> terms = variable == null ? List.of(sum.args()) : TextbookOrder.terms(sum, variable);
        write(terms.get(0), SUM);
        for (int i = 1; i < terms.size(); i++) {
            product(terms.get(i), false);
        }
    }

    /** Writes a layout in which {@code #k} stands for argument k, and {@code ##} for all of them. */
    final void template(String layout, Term... args) {
        int at = 0;
        while (at < layout.length()) {
            char c = layout.charAt(at++);
            char mark = c == '#' && at < layout.length() ? layout.charAt(at) : ' ';
            if (mark == '#') {
                join(List.of(args), ", ", LOOSE);
                at++;
            } else if (Character.isDigit(mark)) {
                write(args[mark - '1'], LOOSE);
                at++;
            } else {
                literal(c);
            }
        }
    }

    /** Writes any other character of a layout. */
    void literal(char c) {
        out.append(c);
    }

    /**
     * Writes a sign, and factors above and below the bar. Their numbers are positive integers, I, or complex numbers with
     * two parts; their numeric exponents are positive.
     */
    private void product(Term product, boolean leading) {
        Num number = Parts.coefficient(product);
        boolean twoParts = !number.re().isZero() && !number.im().isZero();
        Rat size = twoParts ? Rat.ONE : number.re().add(number.im()).abs();
        List<Term> above = new ArrayList<>(product.size() + 2);
        List<Term> below = new ArrayList<>(product.size() + 2);
        if (number instanceof Cx) {
            above.add(twoParts ? number : Cx.I);
        }
        for (Term factor : Parts.factors(product)) {
            if (Surds.isSurd(factor)
                    && size.denominator().divide((Rat) factor.base()).isInteger()) {
                size = size.multiply((Rat) factor.base());
                below.add(Terms.power(factor.base(), Terms.subtract(Rat.ONE, factor.exponent())));
            } else if (factor.exponent() instanceof Rat exponent && exponent.signum() < 0) {
                below.add(Terms.power(factor.base(), exponent.negate()));
            } else if (!(factor instanceof Num)) {
                above.add(factor);
            }
        }
        if (!size.numerator().isOne() || above.isEmpty()) {
            above.add(0, size.numerator());
        }
        if (!size.isInteger()) {
            below.add(0, size.denominator());
        }
        boolean negative = !twoParts && number.looksNegative();
        out.append(leading ? (negative ? "-" : "") : negative ? " - " : " + ");
        quotient(above, below);
    }
}
