package org.primitiva;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.calculus.GeneralizedZeta;
import org.primitiva.internal.code.JavaPrinter;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.notation.Meaning;
import org.primitiva.internal.notation.Reader;
import org.primitiva.internal.numeric.Decimals;
import org.primitiva.internal.syntax.InfixPrinter;
import org.primitiva.internal.syntax.LatexPrinter;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.internal.syntax.WolframPrinter;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * An immutable mathematical expression: an exact number, a symbol, or a function applied to arguments.
 *
 * <p>It is in canonical form from construction, as in the Wolfram Language: {@code x + x} is {@code 2*x}, {@code a - b}
 * is {@code Plus[a, Times[-1, b]]}, and {@code Sqrt[u]} is {@code Power[u, 1/2]}. Two expressions are equal when they
 * have the same structure, which is stricter than having the same value. Functions take Wolfram's branch cuts.
 *
 * <p>An operation with no value, such as a division by zero, throws {@link ArithmeticException}. So does one that passes
 * a limit, which the message names: 2,000,000 leaves, 1,000 levels, a number of 524,288 bits, 20,000,000 printed
 * characters, 30 seconds, or the thread's stack or heap. {@link Thread#interrupt} ends a long operation in the same way.
 */
public final class Expr {
    /** Euler's number. */
    public static final Expr E = new Expr(Sym.E);
    /** The number pi. */
    public static final Expr PI = new Expr(Sym.PI);
    /** The imaginary unit. */
    public static final Expr I = new Expr(Cx.I);

    private final Term term;
    private final Term shown;
    private final @Nullable String text;

    Expr(Term term) {
        this(term, term, null);
    }

    private Expr(Term term, Term shown, @Nullable String text) {
        this.shown = shown;
        this.term = term;
        this.text = text;
    }

    /** Prints now, while the caller's deadline holds. */
    static Expr printed(Term term) {
        return new Expr(term, term, term.toString());
    }

    /** The same, but it prints with decimals. */
    static Expr printedWithDecimals(Term term) {
        Term shown = Decimals.shown(term);
        return new Expr(term, shown, shown.toString());
    }

    /** The same expression, printed now in another spelling. */
    Expr respelt(UnaryOperator<Term> spelling) {
        Term other = spelling.apply(shown);
        return other == shown ? this : new Expr(term, other, other.toString());
    }

    /**
     * Reads Wolfram syntax, or the notation of SymPy, Maxima, Maple or a textbook: {@code Sin[x]^2}, {@code sin(x)**2}
     * and {@code sin^2 x} are the same. A decimal stands for its exact value. In text with no {@code f[...]} in it, e
     * is Euler's number if it is raised to a symbolic power; otherwise it is a plain symbol.
     *
     * @param text at most 400,000 characters, nested at most 250 deep
     * @return the expression, in which integrals stay undone
     * @throws InputException if the text cannot be read, or has no value
     */
    public static Expr parse(String text) {
        return read(text, false);
    }

    /**
     * Reads Wolfram syntax with no guesses, so that {@code e^ax} has the symbols e and ax. This is the inverse of {@link
     * #toString()}.
     *
     * @param text within the limits of {@link #parse}
     * @return the expression, in which integrals stay undone
     * @throws InputException if the text cannot be read, or has no value
     */
    public static Expr parseWolfram(String text) {
        return read(text, true);
    }

    private static Expr read(String text, boolean wolfram) {
        try {
            return Guard.run(() -> new Expr(wolfram ? Reader.wolfram(text) : Reader.expression(text)));
        } catch (SyntaxError error) {
            throw new InputException(text, error);
        } catch (ArithmeticException stopped) {
            throw new InputException(text, new SyntaxError(String.valueOf(stopped.getMessage()), 0));
        }
    }

    /**
     * {@return an integer}
     *
     * @param value its value
     */
    public static Expr of(long value) {
        return new Expr(Rat.of(value));
    }

    /**
     * {@return an integer of up to 524,288 bits}
     *
     * @param value its value
     */
    public static Expr of(BigInteger value) {
        return computed(() -> Rat.of(value));
    }

    /**
     * {@return a fraction, in lowest terms}
     *
     * @param numerator any integer
     * @param denominator any integer but 0
     */
    public static Expr of(long numerator, long denominator) {
        return of(numerator).divide(of(denominator));
    }

    /**
     * {@return the symbol of this name}
     *
     * @param name a Latin or Greek letter, and then letters and digits
     * @throws IllegalArgumentException if that is no such name, or names a function or a constant
     */
    public static Expr symbol(String name) {
        Expr read;
        try {
            read = parseWolfram(name);
        } catch (InputException unreadable) {
            read = I;
        }
        if (!(read.term instanceof Sym symbol
                && Reader.isVariable(symbol)
                && symbol.name().equals(name))) {
            throw new IllegalArgumentException("'" + name + "' cannot be the name of a symbol");
        }
        return read;
    }

    /**
     * {@return a function applied to arguments} For a call u, {@code apply(u.head(), u.args())} is u.
     *
     * @param function any name that {@link #parse} knows, such as {@code Sin}, {@code ln} or {@code Plus}, or one
     *     letter for a function of which nothing is known
     * @param args the arguments
     * @throws IllegalArgumentException if the function is unknown, does not take these arguments, or has no value there
     */
    public static Expr apply(String function, List<Expr> args) {
        Term[] terms = new Term[args.size()];
        for (int i = 0; i < terms.length; i++) {
            terms[i] = args.get(i).term;
        }
        return computed(() -> {
            try {
                return Meaning.apply(function, terms);
            } catch (Undefined | SyntaxError refusal) {
                throw new IllegalArgumentException(refusal.getMessage());
            }
        });
    }

    /**
     * {@return the same as {@link #apply(String, List)}}
     *
     * @param function the function's name
     * @param args the arguments
     */
    public static Expr apply(String function, Expr... args) {
        return apply(function, List.of(args));
    }

    /**
     * {@return the sum}
     *
     * @param other what to add
     */
    public Expr add(Expr other) {
        return computed(() -> Terms.plus(term, other.term));
    }

    /**
     * {@return the difference}
     *
     * @param other what to subtract
     */
    public Expr subtract(Expr other) {
        return computed(() -> Terms.subtract(term, other.term));
    }

    /**
     * {@return the product}
     *
     * @param other what to multiply by
     */
    public Expr multiply(Expr other) {
        return computed(() -> Terms.times(term, other.term));
    }

    /**
     * {@return the quotient}
     *
     * @param other what to divide by
     */
    public Expr divide(Expr other) {
        return computed(() -> Terms.divide(term, other.term));
    }

    /**
     * {@return the principal value of the power}
     *
     * @param exponent any expression
     */
    public Expr pow(Expr exponent) {
        return computed(() -> Terms.power(term, exponent.term));
    }

    /** {@return this times -1} */
    public Expr negate() {
        return computed(() -> Terms.negate(term));
    }

    /**
     * {@return the Wolfram name of the outermost function, such as {@code Plus}, {@code Power} or {@code Sin}} For an
     * atom it is {@code Integer}, {@code Rational}, {@code Complex} or {@code Symbol}.
     */
    public String head() {
        return WolframPrinter.head(term);
    }

    /** {@return the arguments of the outermost function} A number or a symbol has none. */
    public List<Expr> args() {
        return wrapped(List.of(term.args()));
    }

    /** {@return whether this is an integer, a fraction, or a complex number with such parts} */
    public boolean isNumber() {
        return term instanceof Num;
    }

    /** {@return whether this is a symbol} The constants {@link #E} and {@link #PI} are symbols. */
    public boolean isSymbol() {
        return term instanceof Sym;
    }

    /**
     * {@return the numerator of an integer or a fraction, which carries the sign}
     *
     * @throws ArithmeticException if this is neither
     */
    public BigInteger numerator() {
        return rational().bigNumerator();
    }

    /**
     * {@return the denominator of an integer or a fraction, which is positive}
     *
     * @throws ArithmeticException if this is neither
     */
    public BigInteger denominator() {
        return rational().bigDenominator();
    }

    /** {@return the symbols in this expression, each once, without constants and the names of functions} */
    public List<Expr> symbols() {
        return Guard.run(() -> wrapped(Trees.symbols(term)));
    }

    /** {@return the size, as Wolfram's {@code LeafCount} gives it} */
    public int leafCount() {
        return term.leafCount();
    }

    /**
     * {@return this with a value in place of a symbol, or of any other whole part}
     *
     * @param part what to replace
     * @param value what to put in its place
     */
    public Expr substitute(Expr part, Expr value) {
        return part.isSymbol()
                ? computed(() -> Derivative.substitute(term, part.term, value.term))
                : substitute(Map.of(part, value));
    }

    /**
     * {@return this with all the replacements made at once}
     *
     * @param values what to put in place of each symbol or other whole part
     * @throws IllegalArgumentException if one of them is the variable of an integral that is still to be done
     */
    public Expr substitute(Map<Expr, Expr> values) {
        Map<Term, Term> terms = new HashMap<>();
        values.forEach((part, value) -> terms.put(part.term, value.term));
        for (Term integral : Guard.run(() -> Trees.calls(term, Kind.INT.bit()))) {
            if (terms.containsKey(integral.arg(1))) {
                throw new IllegalArgumentException(
                        integral.arg(1) + " is the variable of an integral that is not done");
            }
        }
        return computed(() -> Trees.replace(term, terms));
    }

    /**
     * {@return the derivative, not simplified}
     *
     * @param variable a symbol
     * @throws IllegalArgumentException if the variable is no symbol
     * @throws ArithmeticException if it stands where a function has no known derivative, as in PolyLog's order
     */
    public Expr derivative(Expr variable) {
        return computed(() -> GeneralizedZeta.derivative(term, variable.variable()));
    }

    /**
     * {@return the value at a point, or NaN where it is not real or is infinite} An imaginary part of the size of
     * rounding errors is dropped.
     *
     * @param values a number for each symbol
     * @throws IllegalArgumentException if a symbol has none, or a function is undefined or an integral not done
     */
    public double evaluate(Map<Expr, Double> values) {
        return Evaluation.real(evaluateComplex(values));
    }

    /**
     * {@return the real and the imaginary part of the value at a point, both NaN where it is infinite} For a complex
     * point, {@link #substitute} first.
     *
     * @param values a number for each symbol
     * @throws IllegalArgumentException if a symbol has none, or a function is undefined or an integral not done
     */
    public double[] evaluateComplex(Map<Expr, Double> values) {
        return Guard.run(() -> Evaluation.at(term, values));
    }

    /**
     * {@return this as a function of one real variable, with the values of {@link #evaluate}}
     *
     * @param variable the only symbol
     * @throws IllegalArgumentException if there is another, or a function is undefined or an integral not done
     */
    public DoubleUnaryOperator toFunction(Expr variable) {
        return Guard.run(() -> Evaluation.function(term, variable.variable()));
    }

    /**
     * {@return this expression as text}
     *
     * @param format the notation
     */
    public String toString(Format format) {
        return switch (format) {
            case WOLFRAM -> toString();
            case INFIX -> Guard.run(() -> InfixPrinter.print(shown));
            case LATEX -> Guard.run(() -> LatexPrinter.print(shown));
            case JAVA -> Guard.run(() -> JavaPrinter.print(term));
        };
    }

    /** {@return this expression in Wolfram syntax} */
    @Override
    public String toString() {
        return text != null ? text : Guard.run(term::toString);
    }

    /** {@return whether the other is an expression of the same structure} */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Expr expr && term.equals(expr.term);
    }

    @Override
    public int hashCode() {
        return term.hashCode();
    }

    Term term() {
        return term;
    }

    Term variable() {
        if (!Reader.isVariable(term)) {
            throw new IllegalArgumentException("the variable must be a symbol that is no constant, but is " + this);
        }
        return term;
    }

    private Rat rational() {
        if (term instanceof Rat number) {
            return number;
        }
        throw new ArithmeticException(this + " is not an integer or a fraction");
    }

    private static List<Expr> wrapped(Iterable<Term> terms) {
        List<Expr> all = new ArrayList<>();
        for (Term part : terms) {
            all.add(new Expr(part));
        }
        return List.copyOf(all);
    }

    private static Expr computed(Supplier<Term> operation) {
        return new Expr(Guard.run(() -> Guard.limited(operation.get())));
    }
}
