package org.primitiva.internal.expr;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.link.Term;

/** Canonical powers. Every rewriting here holds on the principal branch for all complex values. */
public final class Powers {
    private Powers() {}

    public static Term of(Term base, Term exponent) {
        if (exponent == Rat.ONE || base == Rat.ONE) {
            return base;
        }
        if (base.kind() == Kind.SYMBOL && exponent instanceof Rat && exponent != Rat.ZERO) {
            return Call.raw(Kind.POWER, base, exponent);
        }
        if (base == Rat.ZERO && exponent instanceof Num number) {
            if (number.re().signum() <= 0) {
                throw new Undefined(number.isZero() ? "0^0 has no value" : "division by zero");
            }
            return base;
        }
        if (exponent instanceof Rat rational) {
            if (rational.isInteger()) {
                return integerPower(base, rational);
            }
            if (base instanceof Num number) {
                return numericRoot(number, rational);
            }
        }
        if (base == Sym.E) {
            return exponential(exponent);
        }
        if (base.isPower() && base.arg(1) instanceof Rat inner && staysPrincipal(base.arg(0), inner)) {
            return of(base.arg(0), Products.scale(inner, exponent));
        }
        return base.isTimes() ? powerOfProduct(base, exponent) : Call.raw(Kind.POWER, base, exponent);
    }

    /** Whether the form alone shows this to be a positive real number. */
    public static boolean isPlainlyPositive(Term term) {
        if (term.isPower()) {
            return term.arg(1) instanceof Rat && isPlainlyPositive(term.arg(0));
        }
        if (term.isPlus() || term.isTimes()) {
            for (int i = term.size() - 1; i >= 0; i--) {
                if (!isPlainlyPositive(term.arg(i))) {
                    return false;
                }
            }
            return true;
        }
        return term instanceof Rat number ? number.signum() > 0 : term instanceof Sym sym && sym.isConstant();
    }

    /** Whether Log[base^inner] is inner*Log[base]. */
    private static boolean staysPrincipal(Term base, Rat inner) {
        return inner.abs().compareTo(Rat.ONE) < 0 || isPlainlyPositive(base);
    }

    private static Term integerPower(Term base, Rat exponent) {
        if (exponent.isZero()) {
            return Rat.ONE;
        }
        if (base instanceof Num number) {
            if (!exponent.isInt()) {
                throw Num.tooLarge();
            }
            return number.pow(exponent.intValue());
        }
        if (base.isPower()) {
            return of(base.arg(0), Products.scale(exponent, base.arg(1)));
        }
        if (!base.isTimes()) {
            return Call.raw(Kind.POWER, base, exponent);
        }
        Term[] factors = base.args();
        boolean sameBases = true;
        for (int i = 0; i < factors.length; i++) {
            Term factor = factors[i];
            factors[i] = of(factor, exponent);
            sameBases &= factor instanceof Num
                    ? !factors[i].equals(Rat.ONE) && !factors[i].equals(Rat.MINUS_ONE)
                    : factors[i].base() == factor.base() && !(factor.base() instanceof Num) && !factors[i].isTimes();
        }
        return sameBases ? Call.raw(Kind.TIMES, factors) : Products.of(factors);
    }

    private static Term numericRoot(Num base, Rat exponent) {
        if (base == Rat.MINUS_ONE) {
            Rat whole = exponent.floor();
            Rat fraction = exponent.subtract(whole);
            Term root = fraction.equals(Rat.HALF) ? Cx.I : Call.raw(Kind.POWER, base, fraction);
            return whole.bigNumerator().testBit(0) ? Products.scale(Rat.MINUS_ONE, root) : root;
        }
        if (!base.re().isZero() && !base.im().isZero()) {
            return Call.raw(Kind.POWER, base, exponent);
        }
        Rat halfTurns = base.im().isZero()
                ? Rat.of(base.looksNegative() ? 1 : 0)
                : Rat.of(base.im().signum(), 2);
        Term modulus = Surds.power(base.re().add(base.im()).abs(), exponent);
        return Products.of(of(Rat.MINUS_ONE, halfTurns.multiply(exponent)), modulus);
    }

    private static Term powerOfProduct(Term product, Term exponent) {
        List<Term> outside = new ArrayList<>();
        List<Term> inside = new ArrayList<>();
        for (Term factor : product.args()) {
            if (factor instanceof Rat number && number.signum() < 0 && number != Rat.MINUS_ONE) {
                outside.add(of(number.negate(), exponent));
                inside.add(Rat.MINUS_ONE);
            } else if (isPlainlyPositive(factor)) {
                outside.add(of(factor, exponent));
            } else {
                inside.add(factor);
            }
        }
        if (outside.isEmpty()) {
            return Call.raw(Kind.POWER, product, exponent);
        }
        outside.add(of(Parts.rejoin(Kind.TIMES, inside), exponent));
        return Products.of(Parts.array(outside));
    }

    /** Takes numeric multiples of a logarithm, and quarter turns, out of an exponential. */
    private static Term exponential(Term exponent) {
        if (exponent.contains(Kind.LOG.bit()) || !exponent.freeOf(Sym.PI)) {
            Term[] terms = Parts.terms(exponent);
            for (int i = 0; i < terms.length; i++) {
                Num coefficient = Parts.coefficient(terms[i]);
                Term rest = Parts.withoutCoefficient(terms[i]);
                boolean quarterTurns = rest == Sym.PI
                        && coefficient.re().isZero()
                        && coefficient.im().multiply(Rat.TWO).isInteger();
                if (quarterTurns || rest.kind() == Kind.LOG) {
                    terms[i] = Rat.ZERO;
                    Term factor = quarterTurns ? of(Rat.MINUS_ONE, coefficient.im()) : of(rest.arg(0), coefficient);
                    return Products.of(factor, of(Sym.E, Sums.of(terms)));
                }
            }
        }
        return Call.raw(Kind.POWER, Sym.E, exponent);
    }
}
