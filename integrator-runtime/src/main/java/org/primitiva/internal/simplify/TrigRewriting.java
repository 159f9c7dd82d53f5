package org.primitiva.internal.simplify;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.reciprocal;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;

/** Rewrites each circular or hyperbolic function in a term: each that holds x, or each of all where x is null. */
public record TrigRewriting(Target target, @Nullable Term x) implements UnaryOperator<Term> {
    public enum Target {
        SINES,
        EXPONENTIALS,
        SINGLE_ANGLES
    }

    public static Term toSinesAndCosines(Term u, @Nullable Term x) {
        return new TrigRewriting(Target.SINES, x).apply(u);
    }

    public static Term toExponentials(Term u, @Nullable Term x) {
        return new TrigRewriting(Target.EXPONENTIALS, x).apply(u);
    }

    /** The factor times u in exponentials, multiplied out, with each exponent collected in x. */
    public static Term toSumOfExponentials(Term factor, Term u, Term x) {
        Term[] terms = Parts.terms(SelectiveExpansion.over(toExponentials(u, x), Kind.POWER.bit(), x));
        for (int i = 0; i < terms.length; i++) {
            Term[] factors = Parts.factors(times(factor, terms[i]));
            for (int j = 0; j < factors.length; j++) {
                if (factors[j].base() == Sym.E && factors[j].exponent().isPlus()) {
                    factors[j] = power(Sym.E, Angles.gathered(factors[j].exponent(), x, true));
                }
            }
            terms[i] = times(factors);
        }
        return plus(terms);
    }

    /** Applies the addition theorems to sums and integer multiples in arguments, and multiplies out. */
    public static Term toSingleAngles(Term u) {
        return SelectiveExpansion.over(
                new TrigRewriting(Target.SINGLE_ANGLES, null).apply(u), Kind.TRIGONOMETRIC, null);
    }

    @Override
    public Term apply(Term term) {
        if (!term.contains(Kind.TRIGONOMETRIC) || (x != null && term.freeOf(x))) {
            return term;
        }
        if (!term.kind().in(Kind.TRIGONOMETRIC)) {
            return Trees.mapArgs(term, this);
        }
        Kind kind = term.kind();
        Term angle = apply(term.arg(0));
        if (target == Target.EXPONENTIALS) {
            return exponentialForm(kind, angle);
        }
        boolean circular = kind.in(Kind.CIRCULAR);
        Term[] pair = target == Target.SINES ? sineAndCosine(angle, circular) : expanded(angle, circular);
        int sines = TrigFolding.sineDegree(term);
        int cosines = TrigFolding.cosineDegree(term);
        Term sine = sines == 0 ? Rat.ONE : power(pair[0], Rat.of(sines));
        return cosines == 0 ? sine : times(sine, power(pair[1], Rat.of(cosines)));
    }

    private static Term exponentialForm(Kind kind, Term angle) {
        boolean circular = kind.in(Kind.CIRCULAR);
        Num unit = circular ? Cx.I : Rat.ONE;
        Term rising = power(Sym.E, times(unit, angle));
        Term square = power(rising, Rat.TWO);
        return switch (circular ? kind : kind.twin()) {
            case SIN -> Sums.distribute(unit.reciprocal().multiply(Rat.HALF), subtract(rising, reciprocal(rising)));
            case COS -> Sums.distribute(Rat.HALF, plus(rising, reciprocal(rising)));
            case TAN -> Sums.distribute(unit.reciprocal(), subtract(Rat.ONE, divide(Rat.TWO, plus(Rat.ONE, square))));
            case COT -> Sums.distribute(unit, subtract(Rat.ONE, divide(Rat.TWO, subtract(Rat.ONE, square))));
            case SEC -> divide(times(Rat.TWO, rising), plus(Rat.ONE, square));
            default -> divide(times(Rat.of(-2), unit, rising), subtract(Rat.ONE, square));
        };
    }

    private static Term[] sineAndCosine(Term angle, boolean circular) {
        return new Term[] {call(circular ? Kind.SIN : Kind.SINH, angle), call(circular ? Kind.COS : Kind.COSH, angle)};
    }

    private static Term[] expanded(Term angle, boolean circular) {
        Term[] total = {Rat.ZERO, Rat.ONE};
        for (Term term : Parts.terms(SelectiveExpansion.all(angle))) {
            int count = Parts.coefficient(term) instanceof Rat number && number.isInt() ? number.intValue() : 1;
            Term[] single = sineAndCosine(divide(term, Rat.of(Math.abs((long) count))), circular);
            for (long i = Math.abs((long) count); i > 0; i--) {
                Term sines = product(total[0], circular ? negate(single[0]) : single[0]);
                total = new Term[] {
                    plus(product(total[0], single[1]), product(total[1], single[0])),
                    plus(product(total[1], single[1]), sines)
                };
            }
        }
        return total;
    }

    private static Term product(Term a, Term b) {
        return SelectiveExpansion.product(Parts.terms(a), Parts.terms(b));
    }
}
