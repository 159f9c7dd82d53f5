package org.primitiva.internal.integrate.trigonometric;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Reduces an integrand whose branch points are the roots of two linears, of which the second may be 1, and makes the
 * rest rational in a z with z^n = scale * first/second. Where it can, z is a product of the integrand's own radicals,
 * so that no piecewise constant is left.
 */
public final class RootReduction {
    private final Conic conic;
    private final Field field;
    private final TrigSpelling spelling;
    private final UniPoly first;
    private final UniPoly second;
    private final int index;
    private final int power;
    private final Term root;
    private final Fraction scale;
    private final ConicElement factor;
    private final List<Term> pieces = new ArrayList<>();

    private RootReduction(Conic conic, ConicElement kernel, Weight weight, List<Integer> branches) {
        this.conic = conic;
        field = conic.field;
        spelling = new TrigSpelling(conic);
        int top = branches.get(0);
        ConicElement quotient = conic.one().shifted(top, 1);
        if (branches.size() == 2) {
            quotient = quotient.shifted(branches.get(1), -1);
        }
        first = conic.places.get(top);
        second = branches.size() == 2 ? conic.places.get(branches.get(1)) : UniPoly.constant(field.one());
        index = weight.index();
        power = ((Rat) weight.exponent(top)).numerator().intValue();
        ConicElement z = ownRoot(kernel, quotient);
        if (conic.normal(conic.one().times(z, index)).hasRadical()) {
            ConicElement base = spelling.shortest(quotient).bare();
            z = conic.radical(spelling.variablePart(base), conic.normal(base), Rat.of(1, index));
        }
        root = spelling.variablePart(z);
        scale = conic.normal(conic.one().times(z, index)).constant;
        factor = conic.normal(kernel.times(z, -power).shifted(top, 1));
    }

    /**
     * For two branch points with linear radicands, {v, {{k, r}, ...}, z} such that u dx is dv plus the sum of k r dz, where k is piecewise
     * constant and r is rational, in x; otherwise False. If complex is True, a pole at 1 + t^2 is split in two, unless its real form is short.
     */
    @Builtin("TrigRootReduction")
    public static Term trigRootReduction(Term u, Term t, Term complex, Term x) {
        Conic conic = new Conic(new TrigCoordinate(t, x), u);
        ConicElement differential = conic.differential(u);
        Weight weight = new Weight(conic, differential);
        List<Integer> branches = new ArrayList<>();
        for (int i = 0; i < conic.places.size(); i++) {
            if (weight.exponent(i) != Rat.ZERO) {
                if (conic.places.get(i).degree() > 1) {
                    return Terms.FALSE;
                }
                branches.add(conic.isOfSquare(i) ? 0 : branches.size(), i);
            }
        }
        if (weight.points() != 2 || weight.index() == 0) {
            return Terms.FALSE;
        }
        ConicReduction hermite = new ConicReduction(conic, differential);
        RootReduction reduction = new RootReduction(conic, hermite.kernel(), weight, branches);
        reduction.addAll(hermite, complex == Terms.TRUE);
        return list(reduction.spelling.sum(hermite.integrated, false), list(reduction.pieces), reduction.root);
    }

    /** The power of the kernel, times a rational function, whose n-th power has the orders of the quotient. */
    private ConicElement ownRoot(ConicElement kernel, ConicElement quotient) {
        int inverse = 1;
        while ((long) inverse * power % index != 1) {
            inverse++;
        }
        ConicElement z = conic.normal(conic.one().times(kernel, 2 * inverse > index ? inverse - index : inverse));
        for (int i = 0; i < conic.places.size(); i++) {
            z = z.shifted(
                    i,
                    Rat.of(quotient.powers[i], index)
                            .subtract((Rat) conic.order(z, i))
                            .intValue());
        }
        return spelling.shortest(z).bare();
    }

    private void addAll(ConicReduction hermite, boolean complex) {
        UniPoly one = UniPoly.constant(field.one());
        add(hermite.polynomialPart(), one);
        for (int i = 0; i < conic.places.size(); i++) {
            if (complex
                    && i == 1
                    && conic.lastOfSquare == 1
                    && hermite.isPole(i)
                    && !leavesMonomial(hermite.residue(i))) {
                for (Fraction unit : List.of(field.of(Cx.I), field.of(Cx.I).negate())) {
                    Fraction residue = hermite.residue(i, unit).multiply(Rat.HALF);
                    add(UniPoly.constant(residue), new UniPoly(field, field.one(), unit));
                }
            } else {
                add(hermite.residue(i), conic.places.get(i));
            }
        }
    }

    /** Whether a square or cube root z of one linear makes this numerator a power of z. The real form is then short. */
    private boolean leavesMonomial(UniPoly numerator) {
        UniPoly rest = numerator.multiply(first.leading()).subtract(first.multiply(numerator.coefficient(1)));
        return index <= 3 && root.isPower() && second.degree() == 0 && (numerator.degree() == 0 || rest.isZero());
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
        Term x = conic.coordinate.x;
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
