package org.primitiva.internal.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.function.Branches;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;

/** Writes LaTeX for math mode, with only the commands that amsmath and KaTeX both have. */
public final class LatexPrinter extends Printer {
    private final Term whole;

    /** Filled when it is first needed. */
    private final Set<String> symbolLetters = new HashSet<>();

    private LatexPrinter(Term whole) {
        this.whole = whole;
    }

    public static String print(Term term) {
        return new LatexPrinter(term).textForPeople(term);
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
            int start = out.length();
            if (factor.kind() == Kind.INT && i < factors.size() - 1) {
                template("(#1)", factor);
            } else {
                write(factor, required);
            }
            // A Greek letter before a bracket would be taken for a function, as delta or Gamma is.
            boolean afterGreek =
                    i > 0 && factors.get(i - 1).base() instanceof Sym sym && Names.greekName(sym.name()) != null;
            if (afterGreek
                    && out.substring(start, Math.min(out.length(), start + 6)).matches("\\\\left[(\\[]")) {
                out.insert(start, "\\cdot ");
            }
        }
    }

    @Override
    void power(Term base, Term exponent) {
        if (base.kind().in(Kind.TRIGONOMETRIC) && exponent instanceof Rat whole && whole.isInteger()) {
            template(Declarations.formOf(base).latex().replace("(##)", "^{#1}(#2)"), exponent, base.arg(0));
            return;
        }
        if (base.isPower() || base.kind() == Kind.INT || base.kind() == Kind.SUBST || base.kind() == Kind.ROOT_SUM) {
            template("(#1)", base);
        } else if (base.equals(Sym.of("e")) && !(exponent instanceof Rat)) {
            out.append("\\mathit{e}");
        } else {
            write(base, ATOM);
        }
        if (exponent instanceof Rat fraction && !fraction.isInteger()) {
            template("^{#1/#2}", fraction.numerator(), fraction.denominator());
        } else {
            template("^{#1}", exponent);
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
            case "i", "pi" -> "\\mathit{" + name + "}";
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
        if (Conditions.isCondition(call)) {
            ConditionLayout.latex(this, call);
            return;
        }
        Term[] args = call.args();
        switch (call.kind()) {
            case INT -> {
                boolean definite = args[1].kind() == Kind.LIST && args[1].size() == 3;
                template(definite ? "\\int_{#2}^{#3}" : "\\int", args[1].args());
                Term variable = definite ? args[1].arg(0) : args[1];
                template(args[0].isPlus() ? " (#1) \\, d#2" : " #1 \\, d#2", args[0], variable);
            }
            case ROOT_SUM -> template("\\sum_{#1 \\,:\\, #2 = 0} (#3)", withVariable(call));
            case FUNCTION -> template("#1 \\mapsto #2", withVariable(call));
            case HYPERGEOMETRIC_PFQ -> {
                template("{}_{#1}F_{#2}", Rat.of(args[0].size()), Rat.of(args[1].size()));
                template("(##; ", args[0].args());
                template("##; ", args[1].args());
                template("#3)", args);
            }
            case OTHER -> {
                // The font, which looks no different, tells the call from a product.
                String name = unprimed(call.head()).toString();
                if (Names.isIndexedLetter(name)) {
                    out.append("\\mathit{").append(name.charAt(0)).append('}');
                    out.append(name.length() > 1 ? "_{" + name.substring(1) + "}" : "");
                } else {
                    write(unprimed(call.head()), ATOM);
                }
                template(Portable.repeat("'", primes(call.head())) + "(##)", args);
            }
            case PIECES -> pieces(call);
            case POWER -> template("\\sqrt{#1}", args);
            case SLOT -> {
                out.append("\\#");
                write(args[0], LOOSE);
            }
            case LOG ->
                template(
                        args.length == 2 && args[0].equals(Sym.of("e")) ? "\\log_{\\mathit{e}}(#2)" : layout(call),
                        args);
            default -> template(layout(call), args);
        }
    }

    private void pieces(Term call) {
        if (!Branches.is(call, "Piecewise")) {
            // A root sign is read as the real root only with an odd number for its index.
            boolean spelt =
                    Branches.is(call, "Surd") && !(call.arg(1) instanceof Rat n && n.isInt() && n.intValue() % 2 == 1);
            template(spelt ? "\\operatorname{surd}(##)" : layout(call), call.args());
            return;
        }
        out.append("\\left(\\begin{cases} ");
        for (Term item : call.arg(0).args()) {
            template("#1 & #2 \\\\ ", item.args());
        }
        template("#1 & \\text{otherwise} \\end{cases})", call.arg(1));
    }

    /** A function's letter is set upright where a symbol has that letter too. */
    private String layout(Term call) {
        String layout = Declarations.formOf(call).latex();
        int end = 1;
        while (end < layout.length() && Names.isLatin(layout.charAt(end))) {
            end++;
        }
        String name = layout.substring(0, end);
        if (name.length() > 1 && !Names.isGreek(name.substring(1))) {
            return layout;
        }
        if (symbolLetters.isEmpty()) {
            for (Term symbol : Trees.symbols(whole)) {
                symbolLetters.add(letters(symbol.toString().replaceFirst("[0-9]+$", "")));
            }
        }
        return symbolLetters.contains(name) ? "\\operatorname{" + name + "}" + layout.substring(end) : layout;
    }

    /** Round brackets grow with their content. */
    @Override
    void literal(char c) {
        out.append(c == '(' ? "\\left" : c == ')' ? "\\right" : "").append(c);
    }
}
