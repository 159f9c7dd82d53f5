package org.primitiva.internal.notation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.notation.latex.LatexReader;
import org.primitiva.internal.syntax.Names;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Reads what a user typed, in any notation. Bad text throws {@link SyntaxError} with an offset into that text. */
public final class Reader {
    /** The longest text that is read. Its parse tree fits a heap of 256 MB. */
    public static final int MAX_LENGTH = 400_000;

    private static final Sym X = Sym.of("x");
    private static final Sym SMALL_E = Sym.of("e");
    private static final int SYMBOLS_LISTED = 6;

    private Reader() {}

    /** Reads an expression. Integrals in it stay undone. */
    public static Term expression(String text) {
        return read(text, false, Reader::expression);
    }

    private static Term expression(Parsed parsed) {
        Term term = value(parsed.tree(), List.of());
        try {
            boolean euler = !parsed.wolfram() && raisesSmallE(term, Trees.symbols(term));
            return euler ? Trees.replace(term, SMALL_E, Sym.E) : term;
        } catch (Undefined undefined) {
            throw new SyntaxError(String.valueOf(undefined.getMessage()), 0);
        }
    }

    /** Reads conditions that all hold, with commas between them, and gives their conjunction. */
    public static Term condition(String text) {
        try {
            return read("(" + text + ")", false, parsed -> ConditionMeaning.of(parsed.tree(), List.of()));
        } catch (SyntaxError error) {
            throw new SyntaxError(error.getMessage(), Math.max(0, Math.min(error.offset() - 1, text.length())));
        }
    }

    /** Reads an expression in Wolfram syntax alone, and so guesses nothing. */
    public static Term wolfram(String text) {
        return value(Syntax.parse(limited(text)), List.of());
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
                return integral(parsed, declared);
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

    private static Integral integral(Parsed parsed, List<String> declared) {
        List<Term> assumed = new ArrayList<>();
        Node whole = ConditionMeaning.withoutAssumptions(parsed.tree(), declared, assumed);
        boolean wrapped = whole.is("Int") || whole.is("Integrate") || isForeignIntegral(whole.head());
        List<Node> range = wrapped ? range(whole) : List.of();
        Node body = wrapped ? whole.arg(0) : whole;
        Term integrand = value(body, declared);

        List<String> notes = new ArrayList<>(parsed.notes());
        Term variable;
        try {
            requireIntegrand(integrand);
            variable = range.isEmpty() ? inferredVariable(integrand, body, parsed, notes) : variable(range.get(0));
            if (!variable.equals(SMALL_E) && raisesSmallE(integrand, Set.of(variable))) {
                String plain = "read e as a plain symbol, as Wolfram syntax has it; Euler's number is E";
                notes.add(parsed.wolfram() ? plain : "read e as Euler's number E");
                integrand = parsed.wolfram() ? integrand : Trees.replace(integrand, SMALL_E, Sym.E);
            }
        } catch (Undefined undefined) {
            throw new SyntaxError(String.valueOf(undefined.getMessage()), body.start());
        }
        List<Term> bounds =
                range.size() == 3 ? List.of(bound(range.get(1), variable), bound(range.get(2), variable)) : List.of();
        boolean euler = !parsed.wolfram() && integrand.freeOf(SMALL_E) && bounds.contains(SMALL_E);
        if (euler) {
            notes.add("read the bound e as Euler's number E");
            bounds = List.of(Trees.replace(Terms.list(bounds), SMALL_E, Sym.E).args());
        }
        return new Integral(integrand, variable, List.copyOf(notes), bounds, parsed.decimal(), List.copyOf(assumed));
    }

    private static boolean isForeignIntegral(String head) {
        return head.length() >= 3 && (head.charAt(0) | ' ') == 'i' && "Int".equals(Vocabulary.meaning(head));
    }

    /** The variable and then the bounds, as far as the call names them. */
    private static List<Node> range(Node call) {
        int count = call.args().size();
        if (count < 1 || count == 3 || count > 4) {
            throw new SyntaxError(call.head() + " takes an integrand and a variable", call.start());
        }
        if (count == 2 && call.arg(1).is("List", 3)) {
            return call.arg(1).args();
        }
        if (count == 2 && call.arg(1).is("Set", 2)) {
            Node ends = call.arg(1).arg(1);
            if (!ends.is("Pattern", 2) && !ends.is("Optional", 2)) {
                throw new SyntaxError("expected a range, as in x = 0..1", ends.start());
            }
            return List.of(call.arg(1).arg(0), ends.arg(0), ends.arg(1));
        }
        return call.args().subList(1, count);
    }

    private static Term bound(Node node, Term variable) {
        Term bound = value(node, List.of());
        try {
            requireBound(bound, variable);
        } catch (Undefined undefined) {
            throw new SyntaxError(String.valueOf(undefined.getMessage()), node.start());
        }
        return bound;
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

    private static Term value(Node node, List<String> declared) {
        if (node.is("List") || node.is("Function") || node.is("Lambda")) {
            throw Meaning.misplaced(node, node.head());
        }
        return Meaning.of(node, false, declared);
    }

    private static Term variable(Node node) {
        Term variable = node.callee() == null ? value(node, List.of()) : Sym.INFINITY;
        if (!isVariable(variable)) {
            throw new SyntaxError("the variable must be a symbol that is no constant, such as x", node.start());
        }
        return variable;
    }

    /** The symbols come from the text, where they stand even if they cancel. */
    private static Term inferredVariable(Term integrand, Node body, Parsed parsed, List<String> notes) {
        if (!integrand.freeOf(X)) {
            return X;
        }
        for (Node node : body.walk()) {
            if (node.atom() == X) {
                return X;
            }
        }
        Set<Term> symbols = Trees.symbols(integrand);
        if (symbols.size() > 1 && raisesSmallE(integrand, symbols)) {
            symbols.remove(SMALL_E);
        }
        List<String> names = new ArrayList<>();
        for (Term symbol : symbols) {
            names.add(Vocabulary.shortened(symbol.toString()));
        }
        if (names.size() > 1) {
            String listed = String.join(", ", names.subList(0, Math.min(names.size(), SYMBOLS_LISTED)));
            String example = parsed.wolfram() ? "Int[..., %s]" : "integrate(..., %s)";
            throw new SyntaxError(
                    "which of " + listed + (names.size() > SYMBOLS_LISTED ? ", ..." : "")
                            + " is the variable? Name it, as in "
                            + example.formatted(names.contains("t") ? "t" : names.get(names.size() - 1)),
                    body.start());
        }
        if (!names.isEmpty() && names.get(0).length() > 1 && !Names.isGreek(names.get(0))) {
            notes.add("read " + names.get(0) + " as one symbol, and took it for the variable");
        }
        return symbols.isEmpty() ? X : symbols.iterator().next();
    }

    /** Whether e is the base of a power whose exponent holds one of the symbols. */
    private static boolean raisesSmallE(Term term, Set<Term> symbols) {
        for (Term power : Trees.calls(term, term.freeOf(SMALL_E) ? 0 : Kind.POWER.bit())) {
            if (power.base() == SMALL_E && !Collections.disjoint(Trees.symbols(power.exponent()), symbols)) {
                return true;
            }
        }
        return false;
    }
}
