package org.primitiva.internal.simplify;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Writes each product of integer powers of the functions of one angle with as few of the six as can be. */
enum TrigFolding implements UnaryOperator<Term> {
    INSTANCE;

    /** The term with all its products folded, but for those in opaque calls. */
    static Term of(Term term) {
        return INSTANCE.apply(term);
    }

    @Override
    public Term apply(Term term) {
        if (!term.contains(Kind.TRIGONOMETRIC) || term.kind().in(Shapes.OPAQUE)) {
            return term;
        }
        Term inner = Trees.mapArgs(term, this);
        return (inner.isTimes() || inner.isPower()) && needsFolding(inner) ? folded(inner) : inner;
    }

    private static boolean needsFolding(Term product) {
        int count = 0;
        for (int i = 0; i < Parts.factorCount(product); i++) {
            Term factor = Parts.factor(product, i);
            if (factor.base().kind().in(Kind.TRIGONOMETRIC) && (++count > 1 || Shapes.integerExponent(factor) < 0)) {
                return true;
            }
        }
        return false;
    }

    private static Term folded(Term product) {
        List<Term> result = new ArrayList<>();
        Term[] factors = Parts.factors(product);
        for (int i = 0; i < factors.length; i++) {
            Term function = factors[i].base();
            if (!function.kind().in(Kind.TRIGONOMETRIC)) {
                result.add(factors[i]);
                continue;
            }
            Deadline.checkAmong(factors.length);
            boolean circular = function.kind().in(Kind.CIRCULAR);
            List<Term> family = new ArrayList<>();
            for (int j = i; j < factors.length; j++) {
                Term other = factors[j].base();
                if (other.kind().in(circular ? Kind.CIRCULAR : Kind.HYPERBOLIC)
                        && other.arg(0).equals(function.arg(0))) {
                    family.add(factors[j]);
                    factors[j] = Rat.ONE;
                }
            }
            foldFamily(family, circular, result);
        }
        Term folded = times(result);
        return folded.equals(product) ? product : folded;
    }

    private static void foldFamily(List<Term> family, boolean circular, List<Term> result) {
        long sines = 0;
        long cosines = 0;
        for (Term factor : family) {
            sines += (long) Shapes.integerExponent(factor) * sineDegree(factor.base());
            cosines += (long) Shapes.integerExponent(factor) * cosineDegree(factor.base());
        }
        for (Term factor : family) {
            if (Shapes.integerExponent(factor) == 0) {
                int sine = sineDegree(factor.base());
                int cosine = cosineDegree(factor.base());
                long taken = sine == 0 ? cosines * cosine : cosine == 0 || sines == -cosines ? sines * sine : 0;
                result.add(power(factor.base(), plus(factor.exponent(), Rat.of(taken))));
                sines -= taken * sine;
                cosines -= taken * cosine;
            }
        }
        long tangents = Long.signum(sines) * Long.signum(cosines) < 0
                ? Long.signum(sines) * Math.min(Math.abs(sines), Math.abs(cosines))
                : 0;
        Term angle = family.get(0).base().arg(0);
        result.add(raised(Kind.TAN, Kind.COT, tangents, angle, circular));
        result.add(raised(Kind.SIN, Kind.CSC, sines - tangents, angle, circular));
        result.add(raised(Kind.COS, Kind.SEC, cosines + tangents, angle, circular));
    }

    private static Term raised(Kind function, Kind reciprocal, long exponent, Term angle, boolean circular) {
        Kind kind = exponent > 0 ? function : reciprocal;
        return exponent == 0 ? Rat.ONE : power(call(circular ? kind : kind.twin(), angle), Rat.of(Math.abs(exponent)));
    }

    static int sineDegree(Term function) {
        return switch (function.kind()) {
            case SIN, SINH, TAN, TANH -> 1;
            case CSC, CSCH, COT, COTH -> -1;
            default -> 0;
        };
    }

    static int cosineDegree(Term function) {
        return switch (function.kind()) {
            case COS, COSH, COT, COTH -> 1;
            case SEC, SECH, TAN, TANH -> -1;
            default -> 0;
        };
    }
}
