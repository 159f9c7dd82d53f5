package org.primitiva.internal.syntax;

import java.util.List;
import java.util.Locale;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Writes LaTeX for math mode, with only the commands that amsmath and KaTeX both have. */
public final class LatexPrinter extends Printer {
    private LatexPrinter() {}

    public static String print(Term term) {
        return new LatexPrinter().text(term);
    }

    @Override
    void bracketed(Term term) {
        template("(0)", term);
    }

    /** Upright, since e and i are common parameters. */
    @Override
    void imaginaryUnit() {
        out.append("\\mathrm{i}");
    }

    @Override
    void quotient(List<Term> above, List<Term> below) {
        if (below.isEmpty()) {
            factors(above, POWER);
            return;
        }
        out.append("\\frac{");
        factors(above, above.size() == 1 ? SUM : POWER);
        out.append("}{");
        factors(below, below.size() == 1 ? SUM : POWER);
        out.append('}');
    }

    private void factors(List<Term> factors, int required) {
        for (int i = 0; i < factors.size(); i++) {
            Term factor = factors.get(i);
            boolean digitFirst = (factor.base() instanceof Rat || isDecimal(factor.base()))
                    && !factor.exponent().equals(Rat.HALF);
            out.append(i == 0 ? "" : digitFirst ? " \\cdot " : " ");
            write(factor, required);
        }
    }

    @Override
    void power(Term base, Term exponent) {
        if (base.kind().in(Kind.TRIGONOMETRIC) && exponent instanceof Rat whole && whole.isInteger()) {
            template(operator(base.kind()) + "^{0}(1)", exponent, base.arg(0));
            return;
        }
        if (base.isPower() || base.kind() == Kind.INT || base.kind() == Kind.SUBST || base.kind() == Kind.ROOT_SUM) {
            bracketed(base);
        } else {
            write(base, ATOM);
        }
        if (exponent instanceof Rat fraction && !fraction.isInteger()) {
            template("^{0/1}", fraction.numerator(), fraction.denominator());
        } else {
            template("^{0}", exponent);
        }
    }

    @Override
    void symbol(Sym symbol) {
        String name = symbol.name();
        if (isDecimal(symbol)) {
            out.append(name.contains("*^") ? name.replace("*^", " \\cdot 10^{") + "}" : name);
            return;
        }
        int stem = name.length();
        while (stem > 1 && Character.isDigit(name.charAt(stem - 1))) {
            stem--;
        }
        out.append(letters(name.substring(0, stem)));
        if (stem < name.length()) {
            out.append("_{").append(name, stem, name.length()).append('}');
        }
    }

    private static String letters(String name) {
        String greek = Names.greekName(name);
        return switch (name) {
            case "E" -> "\\mathrm{e}";
            case "Pi" -> "\\pi";
            case "Infinity" -> "\\infty";
            case "EulerGamma" -> "\\gamma_{\\mathrm{E}}";
            case "Catalan" -> "\\mathrm{G}";
            default ->
                greek != null ? "\\" + greek : Names.isIndexedLetter(name) ? name : "\\mathit{" + safe(name) + "}";
        };
    }

    private static String safe(String name) {
        StringBuilder safe = new StringBuilder();
        for (char c : name.toCharArray()) {
            String greek = Names.greekName(String.valueOf(c));
            if (greek != null) {
                safe.append('\\').append(greek).append(' ');
            } else if (c == '$' || Character.isLetterOrDigit(c)) {
                safe.append(c == '$' ? "\\$" : String.valueOf(c));
            }
        }
        return safe.toString();
    }

    @Override
    void call(Term call) {
        Term[] args = call.args();
        switch (call.kind()) {
            case INT -> {
                boolean definite = args[1].kind() == Kind.LIST && args[1].size() == 3;
                if (definite) {
                    template("\\int_{1}^{2}", args[1].args());
                }
                out.append(definite ? "" : "\\int");
                template(args[0].isPlus() ? " (0) \\, d1" : " 0 \\, d1", args[0], definite ? args[1].arg(0) : args[1]);
            }
            case ROOT_SUM -> {
                Term root = unusedIn(call);
                Term summand = Terms.call(args[1], root);
                Term polynomial = Terms.call(args[0], root);
                template("\\sum_{0 \\,:\\, 1 = 2} (3)", root, polynomial, Rat.ZERO, summand);
            }
            case FUNCTION -> {
                Term parameter = args.length == 2 ? args[0] : unusedIn(call);
                template("0 \\mapsto 1", parameter, args.length == 2 ? args[1] : Terms.call(call, parameter));
            }
            case HYPERGEOMETRIC_1F1 -> hypergeometric(List.of(args[0]), List.of(args[1]), args[2]);
            case HYPERGEOMETRIC_2F1 -> hypergeometric(List.of(args[0], args[1]), List.of(args[2]), args[3]);
            case HYPERGEOMETRIC_PFQ -> hypergeometric(List.of(args[0].args()), List.of(args[1].args()), args[2]);
            case APPELL_F1 ->
                template("F_{6}(0; 1, 2; 3; 4, 5)", args[0], args[1], args[2], args[3], args[4], args[5], Rat.ONE);
            case LIST -> enclosed("\\left\\{", args, "\\right\\}");
            case OTHER -> {
                write(unprimed(call.head()), ATOM);
                enclosed("'".repeat(primes(call.head())) + "\\left(", args, "\\right)");
            }
            default -> template(layout(call.kind(), args.length), args);
        }
    }

    private static String layout(Kind kind, int arity) {
        return switch (kind) {
            case POWER -> "\\sqrt{0}";
            case ABS -> "\\left|0\\right|";
            case FLOOR -> "\\left\\lfloor 0\\right\\rfloor";
            case SUBST -> "\\left.0\\right|_{1 = 2}";
            case SLOT -> "\\#0";
            case LOG -> arity == 1 ? "\\ln(0)" : "\\log_{0}(1)";
            case ARC_TAN -> arity == 1 ? "\\arctan(0)" : "\\arg(0 + \\mathrm{i} (1))";
            case EXP_INTEGRAL_E -> "\\operatorname{E}_{0}(1)";
            case POLY_LOG -> "\\operatorname{Li}_{0}(1)";
            case POLY_GAMMA -> arity == 1 ? "\\psi(0)" : "\\psi^{(0)}(1)";
            case ELLIPTIC_F, ELLIPTIC_E -> operator(kind) + (arity == 1 ? "(0)" : "(0 \\,\\middle|\\, 1)");
            case ELLIPTIC_PI -> arity == 2 ? "\\Pi(0 \\,\\middle|\\, 1)" : "\\Pi(0; 1 \\,\\middle|\\, 2)";
            default -> operator(kind) + (arity == 1 ? "(0)" : "(0, 1)");
        };
    }

    private static String operator(Kind kind) {
        String lower = kind.wolframName().toLowerCase(Locale.ROOT);
        return switch (kind) {
            case SIN, COS, TAN, COT, SEC, CSC, SINH, COSH, TANH, COTH, ARC_SIN, ARC_COS, ZETA -> "\\" + lower;
            case GAMMA -> "\\Gamma";
            case LOG_GAMMA -> "\\operatorname{log\\Gamma}";
            case SIGN -> "\\operatorname{sgn}";
            case FRESNEL_S -> "\\operatorname{S}";
            case FRESNEL_C -> "\\operatorname{C}";
            case EXP_INTEGRAL_EI -> "\\operatorname{Ei}";
            case LOG_INTEGRAL -> "\\operatorname{li}";
            case SIN_INTEGRAL -> "\\operatorname{Si}";
            case COS_INTEGRAL -> "\\operatorname{Ci}";
            case SINH_INTEGRAL -> "\\operatorname{Shi}";
            case COSH_INTEGRAL -> "\\operatorname{Chi}";
            case PRODUCT_LOG -> "\\operatorname{W}";
            case ELLIPTIC_K -> "\\operatorname{K}";
            case ELLIPTIC_F -> "\\operatorname{F}";
            case ELLIPTIC_E -> "\\operatorname{E}";
            default -> "\\operatorname{" + lower + "}";
        };
    }

    private void hypergeometric(List<Term> upper, List<Term> lower, Term argument) {
        out.append("{}_{")
                .append(upper.size())
                .append("}F_{")
                .append(lower.size())
                .append("}\\left(");
        join(upper, ", ", LOOSE);
        out.append("; ");
        join(lower, ", ", LOOSE);
        template("; 0)", argument);
    }

    private void enclosed(String open, Term[] args, String close) {
        out.append(open);
        join(List.of(args), ", ", LOOSE);
        out.append(close);
    }

    /** Writes a layout in which a digit stands for that argument, and round brackets grow with their content. */
    private void template(String layout, Term... args) {
        for (char c : layout.toCharArray()) {
            if (Character.isDigit(c)) {
                write(args[c - '0'], LOOSE);
            } else {
                out.append(c == '(' ? "\\left" : c == ')' ? "\\right" : "").append(c);
            }
        }
    }
}
