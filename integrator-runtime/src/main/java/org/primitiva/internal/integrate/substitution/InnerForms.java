package org.primitiva.internal.integrate.substitution;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.numeric.Samples;
import org.primitiva.internal.simplify.TrigRewriting;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;

/** The inner parts of an integrand, as the general changes of variable see them. */
public final class InnerForms {
    private static final int MAX_PARTS = 16;
    private static final int MAX_SPARE_POWER = 2;
    private static final int MAX_CANCELLED_SIZE = 120;
    private static final int MAX_COLLECTED_TERMS = 120;

    /** No text can spell this name. */
    private static final Term NEW_VARIABLE = Sym.of("new variable");

    private InnerForms() {}

    /** The parts of u that hold x and are not linear, without constant factors, the outermost first. */
    @Builtin("InnerParts")
    public static Term innerParts(Term u, Term x) {
        Set<Term> parts = new LinkedHashSet<>();
        List<Term> level = List.of(Parts.factors(u));
        while (!level.isEmpty() && parts.size() < MAX_PARTS) {
            List<Term> below = new ArrayList<>();
            for (Term part : level) {
                if (!part.freeOf(x) && part.kind() != Kind.FUNCTION && !Coefficients.hasDegree(part, x, 1)) {
                    if (part != u && part.kind() != Kind.LIST && parts.size() < MAX_PARTS) {
                        parts.add(Parts.variableFactors(part, x));
                    }
                    below.addAll(List.of(part.args()));
                }
            }
            level = below;
        }
        return list(new ArrayList<>(parts));
    }

    /** The f, written in x, for which u is f at z times the derivative of z; False if none shows. */
    @Builtin("OuterFunction")
    public static Term outerFunction(Term u, Term z, Term x) {
        try {
            Term quotient = divide(inPart(u, z), inPart(Derivative.of(z, x), z));
            Term rest = Parts.variableFactors(quotient, x);
            if (rest.isTimes() && rest.leafCount() <= MAX_CANCELLED_SIZE && mayCancel(rest, x)) {
                Term cancelled = Quotients.together(TrigRewriting.toSinesAndCosines(rest, x));
                quotient = times(Parts.constantFactors(quotient, x), inPart(cancelled, z));
            }
            return quotient.freeOf(x) ? Trees.replace(quotient, NEW_VARIABLE, x) : Sym.FALSE;
        } catch (Undefined undefined) {
            return Sym.FALSE;
        }
    }

    /** A kind of function that only one factor holds has nothing to cancel against. */
    private static boolean mayCancel(Term product, Term x) {
        long once = 0;
        long twice = 0;
        for (int i = 0; i < product.size(); i++) {
            long kinds = Trees.kindsHolding(product.arg(i), x);
            kinds |= (kinds & Kind.TRIGONOMETRIC) == 0 ? 0 : Kind.TRIGONOMETRIC;
            twice |= once & kinds;
            once |= kinds;
        }
        return once == twice;
    }

    /**
     * {@code OuterFunction}, however the derivative of z is spelt: the factors of u that are no function of z are
     * compared with it by value. They may differ from it by a constant and a small power of z.
     */
    @Builtin("OuterFunctionByValue")
    public static Term outerFunctionByValue(Term u, Term z, Term x) {
        Term written = inPart(u, z);
        Term rest = Trees.replace(Parts.variableFactors(written, x), NEW_VARIABLE, z);
        Term outer = Parts.constantFactors(written, x);
        Samples samples = outer.freeOf(NEW_VARIABLE) || rest == Rat.ONE ? null : Samples.of(times(rest, z), x, 2);
        if (samples == null) {
            return Sym.FALSE;
        }
        Term slope = Derivative.of(z, x);
        for (int k = -MAX_SPARE_POWER; k <= MAX_SPARE_POWER && slope != Rat.ZERO; k++) {
            Term expected = times(slope, power(z, Rat.of(k)));
            Complex[] ratios = samples.values(divide(rest, expected));
            if (ratios != null && ratios[0].subtract(ratios[1]).abs() < 1e-8 * ratios[0].abs()) {
                Term ratio = new ExactConstants(u, x, samples).of(ratios[0]);
                if (ratio != null && samples.vanishes(subtract(rest, times(ratio, expected)), x)) {
                    return times(ratio, power(x, Rat.of(k)), Trees.replace(outer, NEW_VARIABLE, x));
                }
            }
        }
        return Sym.FALSE;
    }

    /** u with the new variable for z, and for the whole powers of z if that is a power. */
    private static Term inPart(Term u, Term z) {
        if (u.equals(z)) {
            return NEW_VARIABLE;
        }
        if (z.isPower() && u.base().equals(z.base())) {
            Term ratio = Simplifier.simplify(divide(u.exponent(), z.exponent()));
            if (ratio instanceof Rat multiple && multiple.isInteger()) {
                return power(NEW_VARIABLE, multiple);
            }
        }
        boolean lacksPart = u.size() == 0 || (z.base().symbolMask() & ~u.symbolMask()) != 0;
        return lacksPart ? u : Trees.mapArgs(u, part -> inPart(part, z));
    }

    /** The first linear sum in x that stands under a power or a function inside another function; False if none does. */
    @Builtin("InnerLinearForm")
    public static Term innerLinearForm(Term u, Term x) {
        return innerLinearForm(u, x, 0);
    }

    private static Term innerLinearForm(Term u, Term x, int depth) {
        if (u.freeOf(x) || u.equals(x)) {
            return Sym.FALSE;
        }
        if (u.isPlus() && Coefficients.hasDegree(u, x, 1)) {
            return depth > 1 ? u : Sym.FALSE;
        }
        for (int i = 0; i < u.size(); i++) {
            boolean transparent = u.isPlus() || u.isTimes() || (u.isPower() && i == 0 && depth == 0);
            Term found = innerLinearForm(u.arg(i), x, transparent ? depth : depth + 1);
            if (found != Sym.FALSE) {
                return found;
            }
        }
        return Sym.FALSE;
    }

    /** u with each polynomial of modest size collected in x, where it is a base, an exponent or an argument. */
    @Builtin("CollectInner")
    public static Term collectInner(Term u, Term x) {
        if (u.freeOf(x) || u.size() == 0) {
            return u;
        }
        return Trees.mapArgs(u, part -> {
            boolean whole = u.isTimes() ? part.isPlus() : !u.isPlus();
            return whole && !part.freeOf(x) && isModestPolynomial(part, x)
                    ? Expansion.collect(part, x)
                    : collectInner(part, x);
        });
    }

    /** A bound on the number of terms of u once its sums in x are multiplied out. */
    @Builtin("ExpansionSize")
    public static Term expansionSize(Term u, Term x) {
        return Rat.of((long) Expansion.termBound(u, x));
    }

    private static boolean isModestPolynomial(Term u, Term x) {
        return Coefficients.isPolynomial(u, x) && !u.isPower() && Expansion.termBound(u, x) <= MAX_COLLECTED_TERMS;
    }
}
