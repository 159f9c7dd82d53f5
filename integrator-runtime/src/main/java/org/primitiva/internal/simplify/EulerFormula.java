package org.primitiva.internal.simplify;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;

/** Writes exponentials with imaginary exponents as sines and cosines, so that conjugate terms can cancel. */
final class EulerFormula {
    private EulerFormula() {}

    /** The term so rewritten and multiplied out, if no imaginary unit is left in it; or else null. */
    static @Nullable Term realForm(Term term) {
        if (!isImaginaryOutsideOnly(term)) {
            return null;
        }
        Term waves = asWaves(term);
        Term expanded = BoundedExpansion.of(withRealDenominators(waves), 4 * TrialFactoring.budget(waves));
        return expanded == null || Shapes.hasImaginaryUnit(expanded) ? null : expanded;
    }

    /** Whether I occurs only in coefficients and in exponents of E, where multiplying out can reach it. */
    private static boolean isImaginaryOutsideOnly(Term term) {
        if (term.isPlus() || term.isTimes() || Trees.isIntegerPower(term)) {
            for (int i = 0; i < term.size(); i++) {
                if (!isImaginaryOutsideOnly(term.arg(i))) {
                    return false;
                }
            }
            return true;
        }
        return term instanceof Num || term.base() == Sym.E || !Shapes.hasImaginaryUnit(term);
    }

    private static Term asWaves(Term term) {
        if (term.isPlus() || term.isTimes() || Trees.isIntegerPower(term)) {
            return Trees.mapArgs(term, EulerFormula::asWaves);
        }
        Term[] parts = term.base() == Sym.E && Shapes.hasImaginaryUnit(term) ? parts(term.exponent()) : null;
        if (parts == null) {
            return term;
        }
        return times(power(Sym.E, parts[0]), plus(call(Kind.COS, parts[1]), times(Cx.I, call(Kind.SIN, parts[1]))));
    }

    private static Term withRealDenominators(Term term) {
        if (term.isPlus() || term.isTimes()) {
            return Trees.mapArgs(term, EulerFormula::withRealDenominators);
        }
        Term[] parts = Shapes.integerExponent(term) < 0 && Shapes.hasImaginaryUnit(term) ? parts(term.base()) : null;
        if (parts == null) {
            return term;
        }
        Term conjugate = subtract(parts[0], times(Cx.I, parts[1]));
        Term norm = Pythagoras.paired(plus(power(parts[0], Rat.TWO), power(parts[1], Rat.TWO)));
        return power(divide(norm, conjugate), term.exponent());
    }

    /** The u and v with term = u + I*v, taking every symbol as real. */
    private static Term @Nullable [] parts(Term term) {
        Term expanded = BoundedExpansion.of(term, TrialFactoring.budget(term));
        if (expanded == null) {
            return null;
        }
        List<Term> real = new ArrayList<>();
        List<Term> imaginary = new ArrayList<>();
        for (Term summand : Parts.terms(expanded)) {
            Term rest = Parts.withoutCoefficient(summand);
            real.add(times(Parts.coefficient(summand).re(), rest));
            imaginary.add(times(Parts.coefficient(summand).im(), rest));
        }
        return new Term[] {plus(real), plus(imaginary)};
    }
}
