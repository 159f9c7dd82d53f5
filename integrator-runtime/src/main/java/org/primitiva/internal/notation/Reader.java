package org.primitiva.internal.notation;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.notation.latex.LatexReader;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Reads what a user typed, in any notation. Bad text throws {@link SyntaxError} with an offset into that text. */
public final class Reader {
    /** The longest text that is read. Its parse tree fits a heap of 256 MB. */
    public static final int MAX_LENGTH = 400_000;

    private Reader() {}

    /** Reads an expression. Integrals in it stay undone. */
    public static Term expression(String text) {
        return read(text, false, Reader::expression);
    }

    private static Term expression(Parsed parsed) {
        Term term = value(parsed.tree(), List.of());
        try {
            boolean euler = !parsed.wolfram() && Letters.raises(term, Letters.E, Trees.symbols(term));
            term = euler ? Trees.replace(term, Letters.E, Sym.E) : term;
            // An expression has no notes, so only the phase of e^(i*x) is taken for imaginary.
            Sym unit = Sym.of("i");
            boolean phase = euler && term.freeOf(Sym.of("h")) && Letters.raises(term, Sym.E, Set.of(unit));
            return phase ? Trees.replace(term, unit, Cx.I) : term;
        } catch (Undefined undefined) {
            throw new SyntaxError(String.valueOf(undefined.getMessage()), 0);
        }
    }

    /** Reads conditions that all hold, with commas between them, and gives their conjunction. */
    public static Term condition(String text) {
        try {
            return read("(" + text + ")", false, parsed -> ConditionMeaning.of(parsed.tree(), List.of()));
        } catch (SyntaxError error) {
            // The bracket that was added above is not the user's.
            boolean unfinished = error.offset() > text.length() && "unexpected ')'".equals(error.getMessage());
            String message = unfinished ? "the condition is unfinished" : error.getMessage();
            throw new SyntaxError(message, Math.max(0, Math.min(error.offset() - 1, text.length())));
        }
    }

    /** Reads an expression in Wolfram syntax alone, and so guesses nothing. */
    public static Term wolfram(String text) {
        return value(Syntax.parse(limited(text)), List.of());
    }

    /** The same for text that is already parsed. */
    public static Term wolfram(Node tree) {
        return value(tree, List.of());
    }

    /** Reads a parsed condition in Wolfram syntax. */
    public static Term condition(Node tree) {
        return ConditionMeaning.of(tree, List.of());
    }

    /** Reads an integrand, or an integral that names its variable. */
    public static Integral integral(String text) {
        return integral(text, List.of());
    }

    /** The same, where the text may also call the functions that rule sets declare. */
    public static Integral integral(String text, List<String> declared) {
        return read(text, true, new Function<Parsed, Integral>() {
            @Override
            public Integral apply(Parsed parsed) {
                return Question.of(parsed, declared);
            }
        });
    }

    /** The one place where the syntax of a text is chosen. */
    private static <T> T read(String text, boolean integral, Function<Parsed, T> meaning) {
        if (LatexReader.accepts(limited(text))) {
            return meaning.apply(LatexReader.read(text));
        }
        Translation translation = Translation.of(text, integral);
        try {
            Node tree = Syntax.parse(translation.text());
            return meaning.apply(
                    new Parsed(tree, translation.isWolfram(), translation.notes(), hasDecimal(translation.text())));
        } catch (SyntaxError error) {
            throw translation.inSource(error);
        }
    }

    /** Whether one can integrate or differentiate with respect to this. */
    public static boolean isVariable(Term term) {
        return term instanceof Sym sym && !sym.isConstant() && !sym.isString() && sym != Sym.INFINITY;
    }

    /** As {@link #requireIntegrand(Term)}, but the integrand of a definite integral may hold definite ones. */
    public static void requireIntegrand(Term term, boolean definite) {
        if (definite
                && term.kind() == Kind.INT
                && term.arg(1).kind() == Kind.LIST
                && term.arg(1).size() == 3
                && isVariable(term.arg(1).arg(0))) {
            requireIntegrand(term.arg(0), true);
            requireBound(term.arg(1).arg(1), term.arg(1).arg(0));
            requireBound(term.arg(1).arg(2), term.arg(1).arg(0));
        } else if (term.contains(Kind.INT.bit()) && term.kind() != Kind.INT && term.kind() != Kind.SUBST) {
            for (Term arg : term.args()) {
                requireIntegrand(arg, definite);
            }
        } else {
            requireIntegrand(term);
        }
    }

    /** Throws {@link Undefined} for a term that is an expression but cannot be an integrand. */
    public static void requireIntegrand(Term term) {
        if (term.contains(Kind.INT.bit() | Kind.SUBST.bit())) {
            throw new Undefined("the integrand holds an integral; give one integral at a time");
        }
        if (!term.freeOf(Sym.INFINITY)) {
            throw new Undefined("the integrand holds Infinity");
        }
    }

    private static String limited(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new SyntaxError("the text is past the limit of " + MAX_LENGTH + " characters", MAX_LENGTH);
        }
        return text;
    }

    /** Throws {@link Undefined} for a term that cannot be a bound of an integral in the variable. */
    public static void requireBound(Term bound, Term variable) {
        if (!bound.freeOf(variable)) {
            throw new Undefined("a bound holds the variable of integration; give one of them another name");
        }
        if (bound.contains(Kind.INT.bit() | Kind.SUBST.bit())) {
            throw new Undefined("a bound holds an integral; give one integral at a time");
        }
        if (!bound.freeOf(Sym.INFINITY) && bound != Sym.INFINITY && Terms.negate(bound) != Sym.INFINITY) {
            throw new Undefined("an infinite bound is Infinity or -Infinity");
        }
    }

    private static boolean hasDecimal(String text) {
        for (int at = text.indexOf('.'); at >= 0; at = text.indexOf('.', at + 1)) {
            if ((at > 0 && Character.isDigit(text.charAt(at - 1)))
                    || (at + 1 < text.length() && Character.isDigit(text.charAt(at + 1)))) {
                return true;
            }
        }
        return text.contains("*^");
    }

    static Term value(Node node, List<String> declared) {
        if (node.is("List") || node.is("Function") || node.is("Lambda")) {
            throw Meaning.misplaced(node, node.head());
        }
        return Meaning.of(node, false, declared);
    }
}
