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

    private static final int MAX_SPELT_ORDER = 20;

    private InfixPrinter() {}

    public static String print(Term term) {
        return new InfixPrinter().textForPeople(term);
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
            case POLY_GAMMA -> polyGamma(call);
            case ZETA ->
                template(
                        args[args.length - 1] instanceof Rat a && a.signum() > 0
                                ? "zeta(##)"
                                : Declarations.formOf(call).infix(),
                        args);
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

    /**
     * Wolfram's negative orders are repeated integrals of LogGamma from 0. SymPy's start from LogGamma less log(2*pi)/2,
     * and take the same value at 0 and at 1 instead, so the two differ by a polynomial.
     */
    private void polyGamma(Term call) {
        int order = call.arg(0) instanceof Rat n && n.isInt() && n.signum() < 0 ? -n.intValue() : 0;
        if (order <= 1) {
            template(order == 1 ? "loggamma(#2)" : "polygamma(##)", call.args());
        } else if (order > MAX_SPELT_ORDER) {
            String layout = "(Integral((#2 - #1)**#3*loggamma(#1), (#1, 0, #2))/factorial(#3))";
            template(layout, unusedIn(call), call.arg(1), Rat.of(order - 2));
        } else {
            template("(polygamma(##) + log(2*pi)/2", call.args());
            taylorFactor(call.arg(1), order - 1);
            for (int k = 2; k <= order; k++) {
                template(" - polygamma(#1, 1)", Rat.of(-k));
                taylorFactor(call.arg(1), order - k);
            }
            out.append(')');
        }
    }

    private void taylorFactor(Term z, int power) {
        template(power == 0 ? "" : power == 1 ? "*(#1)" : "*(#1)**#2/factorial(#2)", z, Rat.of(power));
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
