package org.primitiva.internal.integrate.trigonometric;

import java.util.function.BinaryOperator;
import org.primitiva.internal.expr.Analyses;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * The change of variable behind the trigonometric rules. In all of these u is an integrand, and t is one of the twelve
 * functions of an angle of which all angles in u are whole multiples.
 */
public final class TrigSubstitution {
    private static final BinaryOperator<Term> TRIG_FUNCTIONS = TrigSubstitution::trigFunctions;

    private TrigSubstitution() {}

    /**
     * If u depends on x only through the circular functions of multiples of one linear angle, the list of its Sin, Cos,
     * Tan, Cot, Sec and Csc; likewise for the hyperbolic ones; otherwise False.
     */
    @Builtin(
            value = "TrigFunctions",
            calls = {"circular", "hyperbolic"},
            traits = "no algebraic factor")
    public static Term trigFunctions(Analyses analyses, Term u, Term x) {
        return analyses.of(TRIG_FUNCTIONS, u, x);
    }

    public static Term trigFunctions(Term u, Term x) {
        Term functions = u.contains(Kind.TRIGONOMETRIC) ? CommonAngle.functions(u, x) : null;
        return functions == null ? Terms.FALSE : functions;
    }

    /** Whether u is neither even nor odd in t's companion, though its denominator and radicands are. */
    @Builtin("MixedNumeratorQ")
    public static boolean hasMixedNumerator(Term u, Term t, Term x) {
        return t.kind().in(Kind.TRIGONOMETRIC) && Parity.of(u, new TrigCoordinate(t, x)) == Parity.MIXED;
    }

    /** Whether the denominator of u is neither even nor odd in t's companion, though its radicands are. */
    @Builtin("MixedDenominatorQ")
    public static boolean hasMixedDenominator(Term u, Term t, Term x) {
        return t.kind().in(Kind.TRIGONOMETRIC) && Parity.of(u, new TrigCoordinate(t, x)) == Parity.MIXED_DENOMINATOR;
    }

    /** The even and the odd part of a u with a mixed numerator or denominator. */
    @Builtin("TrigParts")
    public static Term trigParts(Term u, Term t, Term x) {
        return ParitySplit.of(u, new TrigCoordinate(t, x));
    }

    /** Without branch points, {v, k, r} such that u dx is dv + k r dt, where k is piecewise constant and r is rational, in x. */
    @Builtin("TrigLogReduction")
    public static Term trigLogReduction(Term u, Term t, Term x) {
        return LogReduction.of(u, new TrigCoordinate(t, x));
    }

    /**
     * For two branch points with linear radicands, {v, {{k, r}, ...}, z} such that u dx is dv plus the sum of k r dz, with k and r
     * as above; otherwise False. If complex is True, a pole at 1 + t^2 is split in two.
     */
    @Builtin("TrigRootReduction")
    public static Term trigRootReduction(Term u, Term t, Term complex, Term x) {
        return RootReduction.of(u, new TrigCoordinate(t, x), complex == Terms.TRUE);
    }

    /**
     * {v, {{k, b}, ...}} such that u dx is dv plus the sum of k b dx; False if u is one such b already. Each b is in the
     * basis, or is its first member times a power of t, perhaps over a polynomial. That member must have the weight of u
     * with exponents in (-1, 0), and later ones must reduce to it times polynomials of rising degree. With an empty
     * basis the radicals of u are kept.
     */
    @Builtin("TrigReduction")
    public static Term trigReduction(Term u, Term t, Term basis, Term x) {
        return BaseReduction.of(u, new TrigCoordinate(t, x), basis);
    }

    /** The function f, in x, such that u dx is f dt, for any kind of u; False if none is in sight. */
    @Builtin("TrigSubstitute")
    public static Term trigSubstitute(Term u, Term t, Term x) {
        try {
            return PlainSubstitution.of(u, new TrigCoordinate(t, x));
        } catch (Undefined none) {
            return Terms.FALSE;
        }
    }

    /** An algebraic function f, in x, such that u dx is a piecewise constant times f dt. */
    @Builtin("TrigToAlgebraic")
    public static Term trigToAlgebraic(Term u, Term t, Term x) {
        return new AlgebraicSubstitution(u, new TrigCoordinate(t, x)).algebraic();
    }

    /** The antiderivative of u, given one of TrigToAlgebraic[u, t, x]. */
    @Builtin("TrigFromAlgebraic")
    public static Term trigFromAlgebraic(Term antiderivative, Term u, Term t, Term x) {
        return new AlgebraicSubstitution(u, new TrigCoordinate(t, x)).turnedBack(antiderivative);
    }
}
