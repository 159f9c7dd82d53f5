package org.primitiva.internal.function;

import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apfloat.Apcomplex;
import org.apfloat.FixedPrecisionApcomplexHelper;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Signature;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.function.kernels.Scalar;
import org.primitiva.link.Term;

/**
 * All that is known of one function. The chained methods state facts; those about formulas and printing hold for the
 * number of arguments that was named last. What text cannot say, a subclass says by overriding a hook.
 *
 * <p>Declarations are made before any term exists, so only the hooks may touch terms.
 */
public class Declaration implements Signature {
    /** The classes of functions, as a grade counts them. */
    public enum Level {
        STRUCTURE,
        ELEMENTARY,
        SPECIAL,
        HYPERGEOMETRIC,
        APPELL
    }

    /** The facts that are a plain yes or no. The first five are about a call with one argument. */
    public enum Trait {
        ODD,
        EVEN,
        ZERO_AT_ZERO,
        ONE_AT_ZERO,
        INFINITE_AT_ZERO,
        REAL_ON_REALS,
        /** A textbook applies it without brackets, as in {@code sin x}. */
        BARE,
        /** Probes trust its value in doubles, as a precise one is slow or missing. */
        DOUBLES_ONLY
    }

    private static final double FAR = 2;

    private final Kind kind;
    private final String name;
    private final String headName;
    private final List<Form> forms = new ArrayList<>();
    private final List<String> spellings = new ArrayList<>();
    private final List<String> symbols = new ArrayList<>();
    private Form last;
    private final int minArity;
    private int maxArity;
    private int traits;
    private Level level;
    private @Nullable String twin;
    private int twinSign;

    /** A function that has no kind of its own, as a new one should not. */
    Declaration(String name, int arity) {
        this(Kind.FURTHER, name, arity);
    }

    Declaration(Kind kind, String name, int arity) {
        this.kind = kind;
        this.name = name;
        headName = kind.isShared() ? name.concat(Sym.BUILT_IN_MARK) : name;
        level = kind.in(Kind.SPECIAL) ? Level.SPECIAL : Level.ELEMENTARY;
        String lower = name.toLowerCase(Locale.ROOT);
        last = new Form(arity, "\\operatorname{".concat(lower).concat("}"), lower);
        forms.add(last);
        minArity = arity;
        maxArity = arity;
    }

    /** Starts the form with one more argument. It is printed like the one before, unless that is said anew. */
    final Declaration withOneMore() {
        last = new Form(++maxArity, last.latex, last.infix);
        forms.add(last);
        return this;
    }

    /** The last form takes any number of further arguments. */
    final Declaration orMore() {
        maxArity = Integer.MAX_VALUE;
        return this;
    }

    final Declaration is(Trait... more) {
        for (Trait trait : more) {
            traits |= 1 << trait.ordinal();
        }
        return this;
    }

    final Declaration level(Level value) {
        level = value;
        return this;
    }

    /** Other names, in lower case. They are read in any case, and with or without their underscores. */
    final Declaration spelled(String... names) {
        spellings.addAll(List.of(names));
        return this;
    }

    /** A name that is read only in this very case, as {@code Chi} is. */
    final Declaration abbreviated(String symbol) {
        symbols.add(symbol);
        return this;
    }

    /** f[I*z] is {@code sign*I*other[z]} if f is odd, and {@code other[z]} if it is even. */
    final Declaration turnsInto(String other, int sign) {
        twin = other;
        twinSign = sign;
        return this;
    }

    /** The derivative in the last argument. */
    final Declaration derivative(String formula) {
        return derivative(last.arity, formula);
    }

    /** The derivative in {@code #place}. */
    final Declaration derivative(int place, String formula) {
        last.partials = last.partials.length == 0 ? new String[last.arity] : last.partials;
        last.partials[place - 1] = formula;
        return this;
    }

    /** The coefficients of w, w', w'', ... in a homogeneous linear differential equation in the last argument. */
    final Declaration equation(String... coefficients) {
        last.equation = List.of(coefficients);
        return this;
    }

    /**
     * The coefficients of f[k - 1], f[k], f[k + 1] and, if there is a fourth, of 1, in a sum that is zero. The step is
     * what each parameter gains from k to k + 1. The first gains 1, and the derivative must keep to these steps.
     */
    final Declaration recurrence(List<Integer> step, String... coefficients) {
        last.step = step;
        last.recurrence = List.of(coefficients);
        return this;
    }

    /** The value in a related function with a recurrence, so that the two can share a basis. */
    final Declaration through(String formula) {
        last.through = formula;
        return this;
    }

    /** The same value in other functions, from which series, branch cuts and numbers follow. */
    final Declaration definition(String formula) {
        last.definition = formula;
        return this;
    }

    /** An identity that computes and expands well where the last argument is small. It must hold everywhere. */
    final Declaration nearZero(String formula) {
        last.near = formula;
        return this;
    }

    /** The same, for where it is large. */
    final Declaration farOut(String formula) {
        last.far = formula;
        return this;
    }

    /** The method of apfloat's {@code FixedPrecisionApcomplexHelper} that takes the same arguments. */
    final Declaration apfloat(String method) {
        last.apfloat = method;
        return this;
    }

    /** What is zero at a branch point and negative on a cut. */
    final Declaration cuts(String... formulas) {
        last.cuts = List.of(formulas);
        return this;
    }

    /** What is zero at a pole, a corner or a jump. */
    final Declaration breaks(String... formulas) {
        last.breaks = List.of(formulas);
        return this;
    }

    /** An operator, or a layout in which {@code #k} is an argument, {@code ##} is all, and round brackets grow. */
    final Declaration latex(String layout) {
        last.latex = layout;
        return this;
    }

    /** SymPy's name, or a layout. */
    final Declaration infix(String layout) {
        last.infix = layout;
        return this;
    }

    /** Hook: the simpler exact value of a call, or null. It throws {@link Undefined} at a pole. */
    @Nullable
    Term exact(Term[] args) {
        return null;
    }

    /** Hook: the value to about 14 digits; null where {@link #formula} or {@link #precisely} is to give it. */
    public @Nullable Complex inDoubles(Complex[] args) {
        return null;
    }

    /** Hook: the value by a kernel that works at any precision, or null. Only {@link #inDoubles} comes before it. */
    public @Nullable Scalar computed(Scalar[] args) {
        return null;
    }

    /** Hook: an identity by which to evaluate at these arguments, or null. */
    public @Nullable String formula(Complex[] args) {
        return form(args.length).identity(args[args.length - 1].abs() > FAR);
    }

    /** Hook: the value to the helper's precision, or null. */
    public @Nullable Apcomplex precisely(List<Apcomplex> args, FixedPrecisionApcomplexHelper math) {
        String method = form(args.size()).apfloat;
        return method == null ? null : Apfloats.apply(method, args, math);
    }

    @Override
    public final @Nullable Term simplify(Term[] args) {
        if (args.length == 1 && args[0] == Rat.ZERO) {
            if (has(Trait.ZERO_AT_ZERO) || has(Trait.ONE_AT_ZERO)) {
                return has(Trait.ONE_AT_ZERO) ? Rat.ONE : Rat.ZERO;
            }
            if (has(Trait.INFINITE_AT_ZERO)) {
                return pole(name);
            }
        }
        Term value = exact(args);
        return value == null && args.length == 1 && (has(Trait.ODD) || has(Trait.EVEN)) ? bySymmetry(args[0]) : value;
    }

    private @Nullable Term bySymmetry(Term argument) {
        if (Parts.looksNegative(argument)) {
            Term mirrored = of(negate(argument));
            return has(Trait.ODD) ? negate(mirrored) : mirrored;
        }
        if (twin == null || !isImaginary(argument)) {
            return null;
        }
        Term turned = Objects.requireNonNull(Declarations.named(twin)).of(Sums.distribute(Cx.I.negate(), argument));
        return has(Trait.EVEN) ? turned : times(twinSign < 0 ? Cx.I.negate() : Cx.I, turned);
    }

    private static boolean isImaginary(Term argument) {
        for (Term term : Parts.terms(argument)) {
            if (!(Parts.coefficient(term) instanceof Cx number && number.re().isZero())) {
                return false;
            }
        }
        return true;
    }

    static Term pole(String name) {
        throw new Undefined(name + " is infinite at this argument");
    }

    /** The canonical call. It takes over the array. */
    public final Term of(Term... args) {
        return Functions.call(Sym.headOf(this), args);
    }

    public final Form form(int arity) {
        return forms.get(Math.min(arity - minArity(), forms.size() - 1));
    }

    public final boolean has(Trait trait) {
        return (traits & 1 << trait.ordinal()) != 0;
    }

    /** Wolfram's name. */
    public final String name() {
        return name;
    }

    public final Level level() {
        return level;
    }

    public final List<String> spellings() {
        return List.copyOf(spellings);
    }

    public final List<String> abbreviations() {
        return List.copyOf(symbols);
    }

    @Override
    public final Kind kind() {
        return kind;
    }

    @Override
    public final String headName() {
        return headName;
    }

    @Override
    public final int minArity() {
        return minArity;
    }

    @Override
    public final int maxArity() {
        return maxArity;
    }
}
