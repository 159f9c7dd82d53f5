package org.primitiva.internal.integrate.school;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Coefficients;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Analyses;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.substitution.InnerForms;
import org.primitiva.internal.simplify.TrigRewriting;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** The changes of variable u = z that remove the old variable from an integral. The rules choose among them. */
public final class Substitutions {
    private static final int MAX_CANDIDATES = 24;
    private static final int MAX_CANCELLED_SIZE = 150;
    private static final BinaryOperator<Term> ALL = Substitutions::find;

    /** No text can spell this name. */
    private static final Term U = Sym.of("new variable");

    private Substitutions() {}

    /** A part of z, and what it is in the new variable. */
    private record Solved(Term part, Term value) {}

    /**
     * {{z, g, part, value}, ...}, the plainest first, where f is g at z times the derivative of z. Solving u = z gives
     * part = value, and the part is z itself if that was not needed. g and the value are written in x.
     */
    @Builtin("ChangesOfVariable")
    public static Term changesOfVariable(Analyses analyses, Term f, Term x) {
        return analyses.of(ALL, f, x);
    }

    private static Term find(Term f, Term x) {
        List<Term> found = new ArrayList<>();
        for (Term z : candidates(f, x)) {
            try {
                Term change = change(f, z, x);
                if (change != null) {
                    found.add(change);
                }
            } catch (Undefined noChange) {
                continue;
            }
        }
        found.sort((one, other) -> effort(one, x) - effort(other, x));
        return Terms.list(found);
    }

    /** Solving is work, and so are a nonlinear z and a minus. To take the answer itself for u teaches nothing. */
    private static int effort(Term change, Term x) {
        Term g = change.arg(1);
        int size = g.freeOf(x) ? 8 : Parts.variableFactors(g, x).leafCount();
        Term z = change.arg(0);
        int extra = !z.equals(change.arg(2)) ? 30 : Coefficients.hasDegree(z, x, 1) ? 0 : 3;
        return 2 * size + extra + (Parts.looksNegative(g) ? 1 : 0);
    }

    private static Set<Term> candidates(Term f, Term x) {
        Set<Term> parts = new LinkedHashSet<>();
        for (Term factor : Parts.factors(f)) {
            addParts(factor, x, parts);
        }
        Set<Term> candidates = new LinkedHashSet<>();
        Rat stride = exponentGcd(times(f, x), x, Rat.ONE);
        candidates.add(
                power(x, stride.isInteger() ? stride : stride.denominator().reciprocal()));
        for (Term part : parts) {
            if (part.isPower() && part.base().freeOf(x) && Coefficients.hasDegree(part.exponent(), x, 1)) {
                Term unit = Parts.withoutCoefficient(Parts.variableTerms(part.exponent(), x));
                Term step = times(exponentGcd(f, part.base(), unit), unit);
                candidates.add(power(part.base(), step));
                candidates.add(power(part.base(), Parts.looksNegative(part.exponent()) ? Terms.negate(step) : step));
            } else if (part.isPower() && part.exponent() instanceof Rat exponent && !exponent.isInteger()) {
                Rat index = exponentGcd(f, part.base(), Rat.ONE).denominator();
                candidates.add(power(part.base(), index.reciprocal()));
                continue;
            }
            if (candidates.size() < MAX_CANDIDATES && !part.equals(f)) {
                candidates.add(part);
            }
        }
        candidates.removeIf(z -> z.equals(x) || z.freeOf(x));
        return candidates;
    }

    /** A linear argument keeps its constant factor; any other part comes without. */
    private static void addParts(Term term, Term x, Set<Term> parts) {
        if (term.freeOf(x) || term.size() == 0) {
            return;
        }
        if (Coefficients.hasDegree(term, x, 1)) {
            parts.add(term);
            return;
        }
        if (!Trees.isIntegerPower(term) || term.base().equals(x)) {
            parts.add(Parts.variableFactors(term, x));
        }
        for (Term arg : term.args()) {
            if (!term.isPlus() || !Coefficients.hasDegree(arg, x, 1)) {
                addParts(arg, x, parts);
            }
        }
        if (term.isPower() && term.base().freeOf(x) || term.size() == 1) {
            parts.add(term.arg(term.size() - 1));
        }
    }

    /** The greatest rational r such that each power of the base in the term is a whole power of base^(r unit). */
    private static Rat exponentGcd(Term term, Term base, Term unit) {
        Rat gcd = Rat.ZERO;
        if (term.base().equals(base)) {
            for (Term part : Parts.terms(term.exponent())) {
                gcd = divide(part, unit) instanceof Rat ratio ? gcd.gcd(ratio) : gcd;
            }
            return term.isPower() ? gcd.gcd(exponentGcd(term.exponent(), base, unit)) : gcd;
        }
        for (Term arg : term.args()) {
            gcd = gcd.gcd(exponentGcd(arg, base, unit));
        }
        return gcd;
    }

    private static @Nullable Term change(Term f, Term z, Term x) {
        Solved solved = new Solved(z, U);
        Term slope = Derivative.of(z, x);
        Term quotient = put(divide(put(f, solved, x), put(slope, solved, x)), solved, x);
        boolean root = z.isPower() && z.exponent() instanceof Rat exponent && !exponent.isInteger();
        while (true) {
            quotient = cancelled(quotient, solved, x);
            Solved further = root || !quotient.freeOf(x) ? solvedFurther(solved, x) : null;
            if (further == null) {
                break;
            }
            solved = further;
            quotient = put(quotient, solved, x);
        }
        if (quotient.freeOf(x)) {
            Term g = tidy(Trees.replace(quotient, U, x), x);
            return Terms.list(z, g, solved.part, Trees.replace(solved.value, U, x));
        }
        // A trigonometric identity deserves a step of its own.
        Term g = z.isPower() || f.contains(Kind.TRIGONOMETRIC) ? Terms.FALSE : InnerForms.outerFunctionByValue(f, z, x);
        return g == Terms.FALSE ? null : Terms.list(z, g, z, x);
    }

    /** The quotient free of x, if cancelling does that; otherwise with what cancels cancelled. */
    private static Term cancelled(Term quotient, Solved solved, Term x) {
        Term rest = Parts.variableFactors(quotient, x);
        if (!rest.isTimes() || rest.leafCount() > MAX_CANCELLED_SIZE || Expansion.termBound(rest, x) > 200) {
            return quotient;
        }
        Term plain = put(Quotients.together(TrigRewriting.toSinesAndCosines(rest, x)), solved, x);
        return plain.leafCount() < rest.leafCount() || plain.freeOf(x)
                ? times(Parts.constantFactors(quotient, x), plain)
                : quotient;
    }

    /** Undoes the outermost operation of the part, if that loses no sign. */
    private static @Nullable Solved solvedFurther(Solved solved, Term x) {
        Term part = solved.part;
        Term value = solved.value;
        if (part.equals(x)) {
            return null;
        }
        if (!Parts.constantTerms(part, x).equals(Rat.ZERO)) {
            return new Solved(Parts.variableTerms(part, x), subtract(value, Parts.constantTerms(part, x)));
        }
        if (!Parts.constantFactors(part, x).equals(Rat.ONE)) {
            return new Solved(Parts.variableFactors(part, x), divide(value, Parts.constantFactors(part, x)));
        }
        if (part.exponent() instanceof Rat exponent
                && part.isPower()
                && exponent.reciprocal().isInteger()) {
            return new Solved(part.base(), power(value, exponent.reciprocal()));
        }
        if (part.kind() == Kind.LOG && part.size() == 1) {
            return new Solved(part.arg(0), power(Sym.E, value));
        }
        Term above = Quotients.numerator(part);
        Term below = Quotients.denominator(part);
        if (Coefficients.hasDegree(below, x, 1) && Coefficients.hasDegree(above, x, 1)) {
            Term linear = subtract(above, times(value, below));
            Term zero = divide(Coefficients.of(linear, x, Rat.ZERO), Coefficients.of(linear, x, Rat.ONE));
            return new Solved(x, Quotients.together(Terms.negate(zero)));
        }
        return null;
    }

    /** The term with the value for the part, and for its whole powers if it is a power. */
    private static Term put(Term term, Solved solved, Term x) {
        Term part = solved.part;
        if (term.equals(part)) {
            return solved.value;
        }
        if (term.freeOf(x)) {
            return term;
        }
        if (part.isPower() && term.base().equals(part.base())) {
            for (Term share : part.base().freeOf(x) ? Parts.terms(term.exponent()) : new Term[] {term.exponent()}) {
                if (divide(share, part.exponent()) instanceof Rat times && times.isInteger()) {
                    Term rest = power(part.base(), subtract(term.exponent(), share));
                    return times(power(solved.value, times), put(rest, solved, x));
                }
            }
        }
        return term.size() == 0 ? term : Trees.mapArgs(term, arg -> put(arg, solved, x));
    }

    /** Collects what solving has left uncollected, and clears fractions within fractions. */
    private static Term tidy(Term g, Term x) {
        Term collected = Simplifier.shorter(g, InnerForms.collectInner(g, x));
        if (!UniPoly.isRational(collected, x) || Expansion.termBound(collected, x) > 200) {
            return collected;
        }
        boolean simple = Coefficients.isPolynomial(Quotients.numerator(collected), x)
                && Coefficients.isPolynomial(Quotients.denominator(collected), x);
        Term joined = Quotients.together(collected);
        Term below = Coefficients.degree(Quotients.denominator(joined), x);
        return simple && below.equals(Coefficients.degree(Quotients.denominator(collected), x)) ? collected : joined;
    }
}
