package org.primitiva.internal.syntax;

import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.function.Branches;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;

/** Writes Wolfram syntax that parses back to the same term. */
public final class WolframPrinter extends Printer {
    private WolframPrinter() {}

    public static String print(Term term) {
        return new WolframPrinter().text(term);
    }

    /** The same, with sums in the order of a textbook. */
    public static String printForPeople(Term term) {
        return new WolframPrinter().textForPeople(term);
    }

    /** The head of any term, with primes for a derivative. */
    public static String head(Term term) {
        return print(unprimed(term.head())) + Portable.repeat("'", primes(term.head()));
    }

    @Override
    void power(Term base, Term exponent) {
        write(base, ATOM);
        out.append('^');
        write(exponent, ATOM);
    }

    @Override
    void symbol(Sym symbol) {
        out.append(symbol.spelling());
    }

    @Override
    void call(Term call) {
        if (call.isPower()) {
            template("Sqrt[#1]", call.base());
        } else if (ConditionLayout.isLoose(call)) {
            ConditionLayout.wolfram(this, call);
        } else if (isPureFunction(call)) {
            write(call.arg(0), SUM);
            out.append(" &");
        } else if (call.kind() == Kind.SLOT && call.arg(0) instanceof Rat index && index.isInteger()) {
            out.append('#').append(index.bigNumerator());
        } else if (Branches.is(call, "DiracDelta") && call.size() == 2) {
            template("Derivative[#2][DiracDelta][#1]", call.args());
        } else if (call.kind() == Kind.LIST) {
            template("{##}", call.args());
        } else {
            write(unprimed(call.head()), ATOM);
            out.append(Portable.repeat("'", primes(call.head())));
            template("[##]", call.args());
        }
    }
}
