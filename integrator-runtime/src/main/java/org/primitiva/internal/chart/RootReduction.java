package org.primitiva.internal.chart;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.Field;
import org.primitiva.internal.algebra.Fraction;
import org.primitiva.internal.algebra.UniPoly;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Reduces an integrand whose branch points are the roots of two linears, of which the second may be 1, and makes the
 * rest rational in a z with z^n = scale * first/second. Where it can, z is a product of the integrand's own radicals,
 * so that no piecewise constant is left.
 */
final class RootReduction {
    private final Curve curve;
    private final Field field;
    private final Spelling spelling;
    private final UniPoly first;
    private final UniPoly second;
    private final int index;
    private final int power;
    private final Term root;
    private final Fraction scale;
    private final Monomial factor;
    private final List<Term> pieces = new ArrayList<>();

    private RootReduction(Curve curve, Monomial kernel, Weight weight, List<Integer> branches) {
        this.curve = curve;
        field = curve.field;
        spelling = new Spelling(curve);
        int top = branches.get(0);
        Monomial quotient = curve.one().shifted(top, 1);
        if (branches.size() == 2) {
            quotient = quotient.shifted(branches.get(1), -1);
        }
        first = curve.places.get(top);
        second = branches.size() == 2 ? curve.places.get(branches.get(1)) : UniPoly.constant(field.one());
        index = weight.index();
        power = ((Rat) weight.exponent(top)).numerator().intValue();
        Monomial z = ownRoot(kernel, quotient);
        if (curve.normal(curve.one().times(z, index)).hasRadical()) {
            Monomial base = spelling.shortest(quotient).bare();
            z = curve.radical(spelling.variablePart(base), curve.normal(base), Rat.of(1, index));
        }
        root = spelling.variablePart(z);
        scale = curve.normal(curve.one().times(z, index)).constant;
        factor = curve.normal(kernel.times(z, -power).shifted(top, 1));
    }

    /** See {@link ChartBuiltins#trigRootReduction}. */
    static Term of(Term integrand, Chart chart, boolean complex) {
        Curve curve = new Curve(chart, integrand);
        Monomial differential = curve.differential(integrand);
        Weight weight = new Weight(curve, differential);
        List<Integer> branches = new ArrayList<>();
        for (int i = 0; i < curve.places.size(); i++) {
            if (weight.exponent(i) != Rat.ZERO) {
                if (curve.places.get(i).degree() > 1) {
                    return Terms.FALSE;
                }
                branches.add(curve.isOfSquare(i) ? 0 : branches.size(), i);
            }
        }
        if (weight.rank() != 1) {
            return Terms.FALSE;
        }
        Hermite hermite = new Hermite(curve, differential);
        RootReduction reduction = new RootReduction(curve, hermite.kernel(), weight, branches);
        reduction.addAll(hermite, complex);
        return list(reduction.spelling.sum(hermite.integrated, false), list(reduction.pieces), reduction.root);
    }

    /** The power of the kernel, times a rational function, whose n-th power has the orders of the quotient. */
    private Monomial ownRoot(Monomial kernel, Monomial quotient) {
        int inverse = 1;
        while ((long) inverse * power % index != 1) {
            inverse++;
        }
        Monomial z = curve.normal(curve.one().times(kernel, 2 * inverse > index ? inverse - index : inverse));
        for (int i = 0; i < curve.places.size(); i++) {
            z = z.shifted(
                    i,
                    Rat.of(quotient.powers[i], index)
                            .subtract((Rat) curve.order(z, i))
                            .intValue());
        }
        return spelling.shortest(z).bare();
    }

    private void addAll(Hermite hermite, boolean complex) {
        UniPoly one = UniPoly.constant(field.one());
        add(hermite.polynomialPart(), one);
        for (int i = 0; i < hermite.placeCount(); i++) {
            if (complex && i == 1 && curve.lastOfSquare == 1 && hermite.isPole(i)) {
                for (Fraction unit : List.of(field.of(Cx.I), field.of(Cx.I).negate())) {
                    Fraction residue = hermite.residue(i, unit).multiply(Rat.HALF);
                    add(UniPoly.constant(residue), new UniPoly(field, field.one(), unit));
                }
            } else {
                add(hermite.residue(i), curve.places.get(i));
            }
        }
    }

    /** With w = z^n/scale, t is a quotient of linears in w, and z^power/first dt is n z^(power - 1) dz over its denominator. */
    private void add(UniPoly numerator, UniPoly denominator) {
        if (numerator.isZero()) {
            return;
        }
        Fraction step = scale.reciprocal();
        UniPoly top = new UniPoly(
                field, first.coefficient(0).negate(), second.coefficient(0).multiply(step));
        UniPoly bottom = new UniPoly(
                field, first.leading(), second.coefficient(1).multiply(step).negate());
        UniPoly above = composed(numerator, Math.max(0, denominator.degree() - 1), top, bottom);
        UniPoly below = denominator.degree() == 0 ? bottom : composed(denominator, denominator.degree(), top, bottom);
        // ArcTanh[z/Sqrt[a - I*b]] is shorter than the same with I on both sides.
        if (Parts.coefficient(below.leading().toTerm()) instanceof Cx unit
                && unit.re().isZero()) {
            above = above.multiply(field.of(unit));
            below = below.multiply(field.of(unit));
        }
        Term x = curve.chart.x;
        Term w = power(x, Rat.of(index));
        Term rational = divide(
                times(power(x, Rat.of(power - 1)), above.primitive().toTerm(w)),
                below.primitive().toTerm(w));
        Fraction multiple = above.content().divide(below.content()).multiply(Rat.of(index));
        pieces.add(list(spelling.of(factor.times(multiple)), rational));
    }

    private UniPoly composed(UniPoly poly, int degree, UniPoly top, UniPoly bottom) {
        List<UniPoly> terms = new ArrayList<>();
        for (int k = 0; k <= poly.degree(); k++) {
            terms.add(top.pow(k).multiply(bottom.pow(degree - k)).multiply(poly.coefficient(k)));
        }
        return UniPoly.sum(field, terms);
    }
}
