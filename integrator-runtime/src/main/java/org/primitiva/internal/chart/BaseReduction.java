package org.primitiva.internal.chart;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.Fraction;
import org.primitiva.internal.algebra.UniPoly;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Writes an integrand as a derivative plus piecewise constant multiples of base integrands. */
final class BaseReduction {
    private final Curve curve;
    private final Spelling spelling;
    private final Hermite hermite;
    private final Monomial kernel;
    private final List<Monomial> integrated;
    private final List<Term> pieces = new ArrayList<>();

    private BaseReduction(Curve curve, Monomial differential) {
        this.curve = curve;
        spelling = new Spelling(curve);
        hermite = new Hermite(curve, differential);
        kernel = hermite.kernel();
        integrated = new ArrayList<>(hermite.integrated);
    }

    /** See {@link ChartBuiltins#trigReduction}. */
    static Term of(Term integrand, Chart chart, Term basis) {
        Curve curve = new Curve(chart, integrand);
        Monomial differential = curve.differential(integrand);
        List<Monomial> forms = new ArrayList<>();
        for (Term base : basis.args()) {
            forms.add(curve.differential(base));
        }
        BaseReduction reduction = new BaseReduction(curve, differential);
        UniPoly polynomial = reduction.hermite.polynomialPart();
        for (int i = forms.size() - 1; i > 0; i--) {
            polynomial = reduction.eliminate(polynomial, basis.arg(i), forms.get(i));
        }
        reduction.addPieces(
                polynomial,
                forms.isEmpty() ? reduction.kernel.times(curve.slope(), 1) : curve.of(basis.arg(0)),
                basis.size() == 0);
        List<Term> pieces = reduction.pieces;
        if (reduction.integrated.isEmpty()
                && pieces.size() == 1
                && (forms.isEmpty() || pieces.get(0).arg(1).equals(integrand))) {
            return Terms.FALSE;
        }
        return list(reduction.spelling.sum(reduction.integrated, false), list(pieces));
    }

    /** Removes the one power of t that the base integrand reduces to. */
    private UniPoly eliminate(UniPoly polynomial, Term base, Monomial form) {
        if (polynomial.degree() < 1) {
            return polynomial;
        }
        Hermite reduced = new Hermite(curve, form);
        UniPoly image = reduced.polynomialPart();
        for (int i = 0; i < curve.places.size(); i++) {
            if (!reduced.residue(i).isZero()) {
                throw new Undefined("a base integrand has a pole");
            }
        }
        Fraction multiple = polynomial.coefficient(image.degree()).divide(image.leading());
        if (multiple.isZero()) {
            return polynomial;
        }
        Monomial factor = ratioTo(reduced.kernel()).times(multiple);
        pieces.add(list(spelling.of(factor), base));
        for (Monomial term : reduced.integrated) {
            integrated.add(aligned(term.times(factor, 1).times(curve.field.one().negate())));
        }
        return polynomial.subtract(image.multiply(multiple));
    }

    /** The same value with the very exponents of the kernel's radicals, so that it can be added to other terms. */
    private Monomial aligned(Monomial value) {
        return curve.normal(value.times(kernel, -1)).times(kernel, 1);
    }

    private Monomial ratioTo(Monomial other) {
        Monomial ratio = curve.normal(kernel.times(other, -1));
        for (int i = 0; i < curve.places.size(); i++) {
            if (curve.order(ratio, i) != Rat.ZERO) {
                throw new Undefined("a base integrand has other branch points");
            }
        }
        return ratio;
    }

    private void addPieces(UniPoly polynomial, Monomial first, boolean own) {
        Monomial ratio = ratioTo(first.times(curve.slope(), -1));
        addPowers(polynomial, ratio, first, Rat.ONE, own);
        UniPoly joined = own && curve.lastOfSquare == 2 && hermite.isPole(1) && hermite.isPole(2)
                ? hermite.residueOfSquare()
                : null;
        if (joined != null) {
            addPowers(joined, ratio, first.shifted(1, -1).shifted(2, -1), Rat.ONE, true);
        }
        for (int i = 0; i < curve.places.size(); i++) {
            if (joined != null && curve.isOfSquare(i)) {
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

    private void addPowers(UniPoly numerator, Monomial ratio, Monomial base, Term denominator, boolean own) {
        for (int k = 0; k <= numerator.degree(); k++) {
            if (!numerator.coefficient(k).isZero()) {
                Monomial piece = base.shifted(0, k);
                piece = own ? spelling.shortest(piece) : piece;
                Term written = divide(spelling.variablePart(piece), denominator);
                Term factor = spelling.of(ratio.times(numerator.coefficient(k).multiply(piece.constant)));
                Term x = curve.chart.x;
                pieces.add(list(times(factor, Parts.constantFactors(written, x)), Parts.variableFactors(written, x)));
            }
        }
    }
}
