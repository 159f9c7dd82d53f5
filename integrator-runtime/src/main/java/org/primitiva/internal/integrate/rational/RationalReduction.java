package org.primitiva.internal.integrate.rational;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Degrees;
import org.primitiva.internal.algebra.field.Derivation;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.algebra.field.RationalFunction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Analyses;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Partial fractions with Hermite's reduction of the repeated factors that are not linear. */
public final class RationalReduction {
    private RationalReduction() {}

    /**
     * The list {g, h} with u = g' + h, where h is a sum of powers of linear terms and of proper fractions with
     * square-free denominators; False if u is one such fraction already, and its denominator irreducible.
     */
    @Builtin("HermiteParts")
    public static Term parts(Analyses analyses, Term u, Term x) {
        RationalFunction read = analyses.take(RationalFunction.class, u, x);
        RationalFunction function = read != null ? read : RationalFunction.asWritten(new Field(u), u, x);
        if (isFinal(function, u, x)) {
            return Terms.FALSE;
        }
        List<Term> integrated = new ArrayList<>();
        List<Term> rest = new ArrayList<>();
        addPolynomialPart(function, x, rest);
        for (int i = 0; i < function.size(); i++) {
            if (function.exponent(i) < 0) {
                reduce(function.base(i), function.principalPart(i), x, integrated, rest);
            }
        }
        return Terms.list(Terms.plus(integrated), Terms.plus(rest));
    }

    private static boolean isFinal(RationalFunction function, Term u, Term x) {
        int degree = 0;
        for (int i = 0; i < function.size(); i++) {
            if (function.exponent(i) < -1 || (function.exponent(i) < 0 && degree > 0)) {
                return false;
            }
            degree = function.exponent(i) < 0 ? function.base(i).degree() : degree;
        }
        Term denominator = Parts.variableFactors(Quotients.denominator(u), x);
        return degree > 1
                && function.degree() < 0
                && denominator.isPlus()
                && Degrees.of(denominator, x) == degree
                && UniPoly.isPolynomial(Quotients.numerator(u), x);
    }

    /** In powers of x, or of the linear base with the highest or the lowest exponent if that is shorter. */
    private static void addPolynomialPart(RationalFunction function, Term x, List<Term> terms) {
        if (function.degree() < 0) {
            return;
        }
        int highest = -1;
        int lowest = -1;
        for (int i = 0; i < function.size(); i++) {
            if (function.base(i).degree() == 1 && function.base(i).order() == 0) {
                highest = highest < 0 || function.exponent(i) > function.exponent(highest) ? i : highest;
                lowest = lowest < 0 || function.exponent(i) < function.exponent(lowest) ? i : lowest;
            }
        }
        List<UniPoly> lines = new ArrayList<>();
        if (highest >= 0 && function.exponent(highest) > 1 && function.degree() > 1) {
            lines.add(function.base(highest));
        }
        if (lowest >= 0 && function.exponent(lowest) < 0 && function.degree() > 1) {
            lines.add(function.base(lowest));
        }
        lines.add(UniPoly.monomial(function.constant().field().one(), 1));
        UniPoly best = lines.get(0);
        UniPoly bestLine = best;
        long bestCost = Long.MAX_VALUE;
        for (UniPoly line : lines) {
            // Where nothing cancels, the other forms have a term for each power.
            if (bestCost > 6L * function.degree()) {
                UniPoly part = function.polynomialPart(line);
                long cost = cost(part, line);
                if (cost <= bestCost) {
                    best = part;
                    bestLine = line;
                    bestCost = cost;
                }
            }
        }
        Term base = bestLine.toTerm(x);
        for (int i = 0; i <= best.degree(); i++) {
            terms.add(Terms.times(best.coefficient(i).toShortTerm(), Terms.power(base, Rat.of(i))));
        }
    }

    /** Roughly the number of leaves that the integral will have. */
    private static long cost(UniPoly poly, UniPoly line) {
        long cost = 0;
        int baseCost = line.order() == 0
                ? 10 + 2 * (line.coefficient(0).weight() + line.leading().weight())
                : 6;
        for (int i = 0; i <= poly.degree(); i++) {
            cost += poly.coefficient(i).isZero()
                    ? 0
                    : baseCost + poly.coefficient(i).leafEstimate();
        }
        return cost;
    }

    private static void reduce(UniPoly base, List<UniPoly> numerators, Term x, List<Term> integrated, List<Term> rest) {
        Term written = base.toTerm(x);
        int power = numerators.size();
        if (base.degree() == 1) {
            for (UniPoly numerator : numerators) {
                rest.add(fraction(numerator, written, power--, x));
            }
            return;
        }
        HermiteReduction hermite = HermiteReduction.ofPole(Derivation.ordinary(base.field()), base, numerators);
        for (HermiteReduction.Part part : hermite.integrated()) {
            integrated.add(fraction(part.coefficient(), written, -part.shifts()[0], x));
        }
        rest.add(fraction(hermite.numerator(), written, 1, x));
    }

    private static Term fraction(UniPoly numerator, Term base, int power, Term x) {
        return Terms.times(numerator.toFactoredTerm(x), Terms.power(base, Rat.of(-power)));
    }

    /** u as a product of powers of polynomials, if that cancels or finds a repeated factor or a power of x; else False. */
    @Builtin("CancelledForm")
    public static Term cancelledForm(Analyses analyses, Term u, Term x) {
        long written = 0;
        boolean hidden = false;
        boolean curved = false;
        for (Term factor : Parts.factors(u)) {
            int degree = Degrees.of(factor.base(), x);
            hidden |= degree == Degrees.NONE
                    || (factor.isPower() && factor.base().isPlus() && hasFactorX(factor.base(), x));
            curved |= degree > 1 && (factor != u || u.isPower());
            written += degree;
        }
        if (!hidden && !curved) {
            return Terms.FALSE;
        }
        RationalFunction function = RationalFunction.asWritten(new Field(u), u, x);
        for (int i = 0; i < function.size(); i++) {
            written -= function.base(i).degree();
        }
        if (hidden || written > 0) {
            return function.toTerm(x);
        }
        analyses.leave(u, x, function);
        return Terms.FALSE;
    }

    private static boolean hasFactorX(Term sum, Term x) {
        for (Term summand : sum.args()) {
            boolean found = false;
            for (Term factor : Parts.factors(summand)) {
                found |= factor.base().equals(x);
            }
            if (!found) {
                return false;
            }
        }
        return true;
    }
}
