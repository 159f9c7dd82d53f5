package org.primitiva.internal.integrate.trigonometric;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Writes an integrand as a derivative plus piecewise constant multiples of base integrands. */
public final class BaseReduction {
    private final Conic conic;
    private final TrigSpelling spelling;
    private final ConicReduction hermite;
    private final ConicElement kernel;
    private final List<ConicElement> integrated;
    private final List<Term> pieces = new ArrayList<>();

    private BaseReduction(Conic conic, ConicElement differential) {
        this.conic = conic;
        spelling = new TrigSpelling(conic);
        hermite = new ConicReduction(conic, differential);
        kernel = hermite.kernel();
        integrated = new ArrayList<>(hermite.integrated);
    }

    /**
     * {v, {{k, b}, ...}} such that u dx is dv plus the sum of k b dx; False if u is one such b already. Each b is in the
     * basis, or is its first member times a power of t, perhaps over a polynomial. That member must have the weight of u
     * with exponents in (-1, 0), and later ones must reduce to it times polynomials of rising degree. With an empty
     * basis the radicals of u are kept.
     */
    @Builtin("TrigReduction")
    public static Term trigReduction(Term u, Term t, Term basis, Term x) {
        Conic conic = new Conic(new TrigCoordinate(t, x), u);
        ConicElement differential = conic.differential(u);
        List<ConicElement> forms = new ArrayList<>();
        for (Term base : basis.args()) {
            forms.add(conic.differential(base));
        }
        BaseReduction reduction = new BaseReduction(conic, differential);
        UniPoly polynomial = reduction.hermite.polynomialPart();
        for (int i = forms.size() - 1; i > 0; i--) {
            polynomial = reduction.eliminate(polynomial, basis.arg(i), forms.get(i));
        }
        reduction.addPieces(
                polynomial,
                forms.isEmpty() ? reduction.kernel.times(conic.slope(), 1) : conic.of(basis.arg(0)),
                basis.size() == 0);
        List<Term> pieces = reduction.pieces;
        if (reduction.integrated.isEmpty()
                && pieces.size() == 1
                && (forms.isEmpty() || pieces.get(0).arg(1).equals(u))) {
            return Terms.FALSE;
        }
        return list(reduction.spelling.sum(reduction.integrated, false), list(pieces));
    }

    /** Removes the one power of t that the base integrand reduces to. */
    private UniPoly eliminate(UniPoly polynomial, Term base, ConicElement form) {
        if (polynomial.degree() < 1) {
            return polynomial;
        }
        ConicReduction reduced = new ConicReduction(conic, form);
        UniPoly image = reduced.polynomialPart();
        for (int i = 0; i < conic.places.size(); i++) {
            if (!reduced.residue(i).isZero()) {
                throw new Undefined("a base integrand has a pole");
            }
        }
        Fraction multiple = polynomial.coefficient(image.degree()).divide(image.leading());
        if (multiple.isZero()) {
            return polynomial;
        }
        ConicElement factor = ratioTo(reduced.kernel()).times(multiple);
        pieces.add(list(spelling.of(factor), base));
        for (ConicElement term : reduced.integrated) {
            integrated.add(aligned(term.times(factor, 1).times(conic.field.one().negate())));
        }
        return polynomial.subtract(image.multiply(multiple));
    }

    /** The same value with the very exponents of the kernel's radicals, so that it can be added to other terms. */
    private ConicElement aligned(ConicElement value) {
        return conic.normal(value.times(kernel, -1)).times(kernel, 1);
    }

    private ConicElement ratioTo(ConicElement other) {
        ConicElement ratio = conic.normal(kernel.times(other, -1));
        for (int i = 0; i < conic.places.size(); i++) {
            if (conic.order(ratio, i) != Rat.ZERO) {
                throw new Undefined("a base integrand has other branch points");
            }
        }
        return ratio;
    }

    private void addPieces(UniPoly polynomial, ConicElement first, boolean own) {
        ConicElement ratio = ratioTo(first.times(conic.slope(), -1));
        addPowers(polynomial, ratio, first, Rat.ONE, own);
        UniPoly joined = own && conic.lastOfSquare == 2 && hermite.isPole(1) && hermite.isPole(2)
                ? hermite.residueOfSquare()
                : null;
        if (joined != null) {
            addPowers(joined, ratio, first.shifted(1, -1).shifted(2, -1), Rat.ONE, true);
        }
        for (int i = 0; i < conic.places.size(); i++) {
            if (joined != null && conic.isOfSquare(i)) {
                continue;
            }
            UniPoly residue = hermite.residue(i);
            if (i == 0 || own) {
                addPowers(residue, ratio, first.shifted(i, -1), Rat.ONE, own);
            } else if (!residue.isZero()) {
                addPowers(residue, ratio, first, spelling.place(i), own);
            }
        }
    }

    private void addPowers(UniPoly numerator, ConicElement ratio, ConicElement base, Term denominator, boolean own) {
        for (int k = 0; k <= numerator.degree(); k++) {
            if (!numerator.coefficient(k).isZero()) {
                ConicElement piece = base.shifted(0, k);
                piece = own ? spelling.shortest(piece) : piece;
                Term written = divide(spelling.variablePart(piece), denominator);
                Term factor = spelling.of(ratio.times(numerator.coefficient(k).multiply(piece.constant)));
                Term x = conic.coordinate.x;
                pieces.add(list(times(factor, Parts.constantFactors(written, x)), Parts.variableFactors(written, x)));
            }
        }
    }
}
