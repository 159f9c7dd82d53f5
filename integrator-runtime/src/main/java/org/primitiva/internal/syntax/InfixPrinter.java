package org.primitiva.internal.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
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
            apply("exp", exponent);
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
            name(symbol.name(), symbol.isConstant(), "Symbol");
        }
    }

    /** SymPy has a thousand names, so any long one is quoted. */
    private void name(String name, boolean known, String constructor) {
        boolean plain = Names.isIndexedLetter(name) || (Names.isGreek(name) && name.charAt(0) >= 'a');
        if (known || (plain && !TAKEN.contains(name))) {
            out.append(name);
        } else {
            out.append(constructor)
                    .append("('")
                    .append(name.replace("\\", "\\\\"))
                    .append("')");
        }
    }

    @Override
    void call(Term call) {
        Term[] args = call.args();
        switch (call.kind()) {
            case POWER -> apply("sqrt", args[0]);
            case LIST -> {
                out.append('(');
                join(List.of(args), ", ", LOOSE);
                out.append(args.length == 1 ? ",)" : ")");
            }
            case HYPERGEOMETRIC_1F1 -> apply("hyper", Terms.list(args[0]), Terms.list(args[1]), args[2]);
            case HYPERGEOMETRIC_2F1 -> apply("hyper", Terms.list(args[0], args[1]), Terms.list(args[2]), args[3]);
            case ROOT_SUM -> {
                Term root = unusedIn(call);
                Term summand = Terms.call(Sym.of(Kind.FUNCTION), root, Terms.call(args[1], root));
                apply("RootSum", Terms.call(args[0], root), summand, root);
            }
            case FUNCTION -> {
                Term parameter = args.length == 2 ? args[0] : unusedIn(call);
                apply("Lambda", parameter, args.length == 2 ? args[1] : Terms.call(call, parameter));
            }
            case OTHER -> undefined(call);
            default -> known(call.kind(), args);
        }
    }

    private void known(Kind kind, Term[] args) {
        if (args.length == 2 && (kind == Kind.ARC_TAN || kind == Kind.LOG)) {
            apply(kind == Kind.LOG ? "log" : "atan2", args[1], args[0]);
        } else {
            apply(nameOf(kind, args.length), args);
        }
    }

    private static String nameOf(Kind kind, int arity) {
        return switch (kind) {
            case ABS -> "Abs";
            case EXP_INTEGRAL_E -> "expint";
            case EXP_INTEGRAL_EI -> "Ei";
            case LOG_INTEGRAL -> "li";
            case SIN_INTEGRAL -> "Si";
            case COS_INTEGRAL -> "Ci";
            case SINH_INTEGRAL -> "Shi";
            case COSH_INTEGRAL -> "Chi";
            case GAMMA -> arity == 1 ? "gamma" : "uppergamma";
            case POLY_GAMMA -> arity == 1 ? "digamma" : "polygamma";
            case PRODUCT_LOG -> "LambertW";
            case ELLIPTIC_K, ELLIPTIC_F, ELLIPTIC_E, ELLIPTIC_PI -> kind.name().toLowerCase(Locale.ROOT);
            case HYPERGEOMETRIC_PFQ -> "hyper";
            case INT -> "Integral";
            case SUBST -> "Subs";
            default -> kind.wolframName().replace("Arc", "a").toLowerCase(Locale.ROOT);
        };
    }

    private void undefined(Term call) {
        int primes = primes(call.head());
        if (primes == 0 || call.size() != 1) {
            name(call.head().toString(), false, "Function");
            apply("", call.args());
            return;
        }
        Term at = call.arg(0);
        Term variable = at instanceof Sym sym && !sym.isConstant() ? at : unusedIn(call);
        out.append(variable == at ? "" : "Subs(");
        apply("Derivative", Terms.call(unprimed(call.head()), variable), variable, Rat.of(primes));
        if (variable != at) {
            out.append(", ");
            join(List.of(variable, at), ", ", LOOSE);
            out.append(')');
        }
    }

    private void apply(String name, Term... args) {
        out.append(name).append('(');
        join(List.of(args), ", ", LOOSE);
        out.append(')');
    }
}
