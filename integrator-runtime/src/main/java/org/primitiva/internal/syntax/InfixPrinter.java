package org.primitiva.internal.syntax;

import java.util.Set;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.function.Branches;
import org.primitiva.internal.function.Declarations;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Writes the notation of SymPy, whose {@code sympify} reads it back to the same value. */
public final class InfixPrinter extends Printer {
    /** The short names that mean something else to SymPy or to Python. */
    private static final Set<String> TAKEN = Set.of("N", "O", "Q", "S", "E1", "beta", "gamma", "lambda", "zeta", "pi");

    private InfixPrinter() {}

    public static String print(Term term) {
        return new InfixPrinter().text(term);
    }

    @Override
    void power(Term base, Term exponent) {
        if (base == Sym.E) {
            template("exp(#1)", exponent);
        } else {
            write(base, ATOM);
            out.append("**");
            write(exponent, ATOM);
        }
    }

    @Override
    void symbol(Sym symbol) {
        if (symbol == Sym.PI || symbol == Sym.INFINITY) {
            out.append(symbol == Sym.PI ? "pi" : "oo");
        } else if (isDecimal(symbol)) {
            out.append(symbol.name().replace("*^", "e"));
        } else {
            name(symbol.name(), symbol.isConstant() || Conditions.isCondition(symbol), "Symbol");
        }
    }

    /** SymPy has a thousand names, so any long one is quoted. */
    private void name(String name, boolean known, String constructor) {
        boolean plain = Names.isIndexedLetter(name) || (Names.isGreek(name) && name.charAt(0) >= 'a');
        boolean bare = known || (plain && !TAKEN.contains(name));
        out.append(bare ? name : constructor + "('" + name.replace("\\", "\\\\") + "')");
    }

    @Override
    void call(Term call) {
        if (Conditions.isCondition(call)) {
            ConditionLayout.infix(this, call);
            return;
        }
        Term[] args = call.args();
        switch (call.kind()) {
            case POWER -> template("sqrt(#1)", args);
            case LIST -> template(args.length == 1 ? "(##,)" : "(##)", args);
            case ROOT_SUM -> template("RootSum(#2, Lambda(#1, #3), #1)", withVariable(call));
            case FUNCTION -> template("Lambda(#1, #2)", withVariable(call));
            case PIECES -> pieces(call);
            case OTHER -> undefined(call);
            default -> template(Declarations.formOf(call).infix(), args);
        }
    }

    private void pieces(Term call) {
        if (!Branches.is(call, "Piecewise")) {
            template(Declarations.formOf(call).infix(), call.args());
            return;
        }
        out.append("Piecewise(");
        for (Term item : call.arg(0).args()) {
            template("(#1, #2), ", item.args());
        }
        template("(#1, True))", call.arg(1));
    }

    private void undefined(Term call) {
        int primes = primes(call.head());
        if (primes == 0 || call.size() != 1) {
            name(call.head().toString(), false, "Function");
            template("(##)", call.args());
            return;
        }
        Term at = call.arg(0);
        Term variable = at instanceof Sym sym && !sym.isConstant() ? at : unusedIn(call);
        String layout = variable == at ? "Derivative(#1, #2, #3)" : "Subs(Derivative(#1, #2, #3), #2, #4)";
        template(layout, Terms.call(unprimed(call.head()), variable), variable, Rat.of(primes), at);
    }
}
