package org.primitiva.internal.integrate.definite;

import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.times;

import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.link.Term;

/** The integrand as a function of the distance from an end, so that a singularity there is approached without rounding. */
final class Ray {
    private static final int MAX_EXPANDED_DEGREE = 12;

    /** Evaluations for one ray, whatever rules are tried on it. */
    private static final int BUDGET = 60_000;

    private static final long WAVES = Functions.bits(
            Kind.FRESNEL_S,
            Kind.FRESNEL_C,
            Kind.SIN_INTEGRAL,
            Kind.COS_INTEGRAL,
            Kind.HYPERGEOMETRIC_PFQ,
            Kind.FURTHER);

    private final Term x;
    private final Witness witness;
    private final Term shifted;
    private int budget = BUDGET;

    Ray(Term integrand, Term x, Term end, int side, Witness witness) {
        this.x = x;
        this.witness = witness;
        this.shifted = cancelled(Trees.replace(integrand, x, plus(end, times(Rat.of(side), x))));
    }

    /** The value, for which an absolute error up to the floor is good enough. */
    Complex at(double distance, double floor) {
        if (budget-- < 0) {
            throw Quadrature.notConverging();
        }
        return witness.value(shifted, x, distance, floor);
    }

    /** The size in plain doubles, or 0 where they overflow. */
    double roughSize(double distance) {
        double size = witness.rough(shifted, x, distance).abs();
        return Double.isFinite(size) ? size : 0;
    }

    /** Whether it holds a function that may oscillate. This only chooses which rule is tried first. */
    boolean mayOscillate() {
        return mayOscillate(shifted);
    }

    private boolean mayOscillate(Term term) {
        if (term.size() == 0 || term.freeOf(x)) {
            return false;
        }
        boolean wave = term.kind().in(Kind.CIRCULAR | WAVES)
                || (term.isPower() && witness.rough(term.exponent(), x, 1.3).im() != 0);
        for (int i = 0; i < term.size() && !wave; i++) {
            wave = mayOscillate(term.arg(i));
        }
        return wave;
    }

    /** Multiplies out the polynomials that vanish at the end, where they would cancel in doubles. */
    private Term cancelled(Term term) {
        if (term.size() == 0 || term.freeOf(x)) {
            return term;
        }
        if (term.isPlus() && Coefficients.isPolynomial(term, x)) {
            boolean vanishes = witness.rough(term, x, 0).abs() < 1e-9
                    && Coefficients.degree(term, x) instanceof Rat degree
                    && degree.doubleValue() <= MAX_EXPANDED_DEGREE;
            Term expanded = vanishes ? Expansion.all(term) : term;
            return vanishes && witness.isZero(Parts.constantTerms(expanded, x))
                    ? Parts.variableTerms(expanded, x)
                    : expanded;
        }
        return Trees.mapArgs(term, this::cancelled);
    }
}
