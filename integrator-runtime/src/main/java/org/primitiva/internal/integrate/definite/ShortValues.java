package org.primitiva.internal.integrate.definite;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.reciprocal;
import static org.primitiva.link.Terms.sqrt;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.assume.ComplexParts;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.integrate.piecewise.Values;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.internal.simplify.Shortener;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;

/** The last pass over the value of a definite integral: a real form if there is one, and the shortest that is found. */
public final class ShortValues {
    private static final int MAX_LEAVES = 1500;
    private static final Term NO_VARIABLE = Sym.of("$x");

    private final ComplexParts.Signs signs;

    private ShortValues(ComplexParts.Signs signs) {
        this.signs = signs;
    }

    /** A form that is equal wherever the condition and the assumptions in force hold. */
    public static Term of(Term value, Term condition) {
        Term plain = plain(value, condition);
        return Regions.assuming(condition, () -> ProductForms.shortest(plain));
    }

    private static Term plain(Term value, Term condition) {
        Assumptions known = Assumptions.current().and(condition);
        Term refined = known.refine(SpecialValues.reduced(value));
        if (refined.size() == 0 || refined.leafCount() > MAX_LEAVES || refined.contains(Kind.PIECES.bit())) {
            return refined;
        }
        List<Term> parameters = List.copyOf(Results.parameters(refined));
        if (!parameters.stream().allMatch(known::isReal)) {
            return Values.shortest(refined);
        }
        try {
            Term best = new ShortValues(new ProvenSigns(known))
                    .shortest(
                            refined,
                            im -> (Probe.isZero(im) || (!parameters.isEmpty() && Probe.isZero(known.refine(im))))
                                    && !points(refined, known).isEmpty());
            return best.equals(refined) || agree(best, refined, points(refined, known)) ? best : refined;
        } catch (Undefined noForm) {
            return refined;
        }
    }

    /** At most two points at which the assumptions hold. */
    private static List<Map<Term, Term>> points(Term value, Assumptions known) {
        Term all = Conditions.and(known.conditions());
        List<Map<Term, Term>> points = new SamplePoints(Results.parameters(list(value, all)), all, 2).telling();
        return points.subList(0, Math.min(2, points.size()));
    }

    /** The same for one case of positive parameters. The signs that it uses become part of the case. */
    static Term in(Term value, Witness witness) {
        Term plain = Values.shortest(Values.forPositiveSymbols(SpecialValues.reduced(value)));
        try {
            return plain.leafCount() > MAX_LEAVES ? plain : new ShortValues(witness).shortest(plain, witness::isZero);
        } catch (Undefined noForm) {
            return plain;
        }
    }

    /** With the logarithms and powers of terms of known sign taken apart, so that equal values look alike. */
    static Term apart(Term value, Assumptions known) {
        return new PositiveForms(new ProvenSigns(known)).split(known.refine(value));
    }

    private record ProvenSigns(Assumptions known) implements ComplexParts.Signs {
        @Override
        public int sign(Term real) {
            int sign = Trees.symbols(real).isEmpty() ? Probe.realSign(real) : known.strictSign(real);
            return sign == Probe.NO_SIGN ? 0 : sign;
        }

        @Override
        public boolean isReal(Term call) {
            return Trees.symbols(call).isEmpty()
                    ? Probe.realSign(call) != Probe.NO_SIGN
                    : call.kind() == Kind.GAMMA && call.size() == 1 || known.isReal(call);
        }
    }

    private static boolean agree(Term one, Term other, List<Map<Term, Term>> points) {
        for (Map<Term, Term> point : points) {
            Complex first = Numeric.value(Trees.replace(one, point), Map.of());
            Complex second = Numeric.value(Trees.replace(other, point), Map.of());
            if (!(first.subtract(second).abs() <= 1e-6 * first.abs() + 1e-12)) {
                return false;
            }
        }
        return true;
    }

    private Term shortest(Term value, Predicate<Term> vanishes) {
        Term named = named(value);
        Term best = tidied(named);
        if (hasI(best) || hasNegativeArgument(best)) {
            ComplexParts.Pair parts = new ComplexParts(signs).of(named);
            Term re = parts.re().leafCount() > MAX_LEAVES ? parts.re() : Expansion.all(parts.re());
            Term im = parts.im().leafCount() > MAX_LEAVES ? parts.im() : Expansion.all(parts.im());
            boolean real = im == Rat.ZERO || vanishes.test(ComplexParts.isClosed(im) ? im : subtract(named, re));
            if (ComplexParts.isClosed(re) && real) {
                return tidied(re);
            }
            if (ComplexParts.isClosed(re) && ComplexParts.isClosed(im)) {
                return Simplifier.shorter(best, plus(tidied(re), times(Cx.I, tidied(im))));
            }
        }
        return best;
    }

    /** Whether a root, a logarithm or an inverse function is not real, though no I shows. */
    private boolean hasNegativeArgument(Term value) {
        for (Term call : Trees.calls(
                value,
                Kind.POWER.bit()
                        | Kind.LOG.bit()
                        | Kind.INVERSE_TRIGONOMETRIC
                        | Kind.POLY_LOG.bit()
                        | Kind.COS_INTEGRAL.bit()
                        | Kind.COSH_INTEGRAL.bit())) {
            if (!signs.isReal(call)) {
                return true;
            }
        }
        return false;
    }

    private Term tidied(Term value) {
        if (value.size() == 0 || value.leafCount() > MAX_LEAVES) {
            return value;
        }
        Term best = Simplifier.shorter(value, Values.shortest(value));
        PositiveForms forms = new PositiveForms(signs);
        Term split = forms.split(best);
        if (!split.equals(best)) {
            split = Values.shortest(split);
            best = Simplifier.shorter(best, split);
        }
        best = Simplifier.shorter(best, forms.joined(split));
        if (best.contains(Kind.SINH.bit()) && best.contains(Kind.COSH.bit())) {
            best = Simplifier.shorter(best, Values.shortest(exponentials(best)));
        }
        return best.leafCount() < 8 ? best : Simplifier.shorter(best, Shortener.exactly(best, NO_VARIABLE));
    }

    private static Term exponentials(Term term) {
        if (term.kind() != Kind.SINH && term.kind() != Kind.COSH) {
            return term.size() == 0 ? term : Trees.mapArgs(term, ShortValues::exponentials);
        }
        Term falling = power(Sym.E, negate(term.arg(0)));
        return times(Rat.HALF, plus(power(Sym.E, term.arg(0)), term.kind() == Kind.SINH ? negate(falling) : falling));
    }

    /** An elliptic integral up to its branch point is a complete one, which can be evaluated there. */
    private Term named(Term term) {
        if (!term.contains(Kind.ELLIPTIC_F.bit() | Kind.ELLIPTIC_E.bit())) {
            return term;
        }
        Term call = Trees.mapArgs(term, this::named);
        if ((call.kind() != Kind.ELLIPTIC_F && call.kind() != Kind.ELLIPTIC_E) || call.size() != 2) {
            return call;
        }
        Term angle = call.arg(0);
        Term m = call.arg(1);
        if (!Probe.isZero(subtract(times(m, power(call(Kind.SIN, angle), Rat.TWO)), Rat.ONE))
                || !signs.isReal(angle)
                || signs.sign(subtract(power(Sym.PI, Rat.TWO), times(Rat.of(4), angle, angle))) <= 0
                || signs.sign(angle) == 0) {
            return call;
        }
        Term first = call(Kind.ELLIPTIC_K, reciprocal(m));
        Term complete = call.kind() == Kind.ELLIPTIC_F
                ? first
                : plus(times(m, call(Kind.ELLIPTIC_E, reciprocal(m))), times(subtract(Rat.ONE, m), first));
        return times(Rat.of(signs.sign(angle)), divide(complete, sqrt(m)));
    }

    /** Whether the imaginary unit shows, also as a root of -1. */
    @Builtin(value = "HoldsIQ", cheap = true)
    public static boolean hasI(Term term) {
        if (term.size() == 0) {
            return term instanceof Cx;
        }
        for (Term arg : term.args()) {
            if (hasI(arg)) {
                return true;
            }
        }
        return term.isPower() && term.base() == Rat.MINUS_ONE && term.exponent() instanceof Rat;
    }
}
