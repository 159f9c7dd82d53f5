package org.primitiva.internal.assume;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Branches;
import org.primitiva.internal.function.PiecewiseFunctions;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** The real and imaginary part of a term whose symbols are real. */
public record ComplexParts(Term re, Term im) {
    private static final int MAX_EXPONENT = 32;

    /** The term with each Re and Im that holds x written out. Throws {@link Undefined} if one cannot be. */
    @Builtin("WithoutReAndIm")
    public static Term writtenOut(Term term, Term x) {
        if (!term.contains(Kind.PIECES.bit()) || term.freeOf(x)) {
            return term;
        }
        if (term.kind() != Kind.PIECES || Branches.switches(term)) {
            return Trees.mapArgs(term, arg -> writtenOut(arg, x));
        }
        ComplexParts parts = of(writtenOut(term.arg(0), x));
        return Branches.is(term, "Re") ? parts.re : parts.im;
    }

    private static ComplexParts of(Term z) {
        Deadline.check();
        if (z instanceof Num number) {
            return new ComplexParts(number.re(), number.im());
        }
        if (RealValues.isRealValued(z)) {
            return new ComplexParts(z, Rat.ZERO);
        }
        if (z.isPlus() || z.isTimes()) {
            ComplexParts all = of(z.arg(0));
            for (int i = 1; i < z.size(); i++) {
                ComplexParts next = of(z.arg(i));
                all = z.isPlus() ? new ComplexParts(plus(all.re, next.re), plus(all.im, next.im)) : all.multiply(next);
            }
            return all;
        }
        if (z.isPower() && z.exponent() instanceof Rat n && n.isInt() && Math.abs(n.intValue()) <= MAX_EXPONENT) {
            ComplexParts base = n.signum() < 0 ? of(z.base()).inverse() : of(z.base());
            ComplexParts all = base;
            for (int i = 1; i < Math.abs(n.intValue()); i++) {
                all = all.multiply(base);
            }
            return all;
        }
        if (z.isPower()) {
            return of(times(z.exponent(), Functions.call(Kind.LOG, z.base()))).exp();
        }
        if (z.size() != 1) {
            throw unknown(z);
        }
        ComplexParts w = of(z.arg(0));
        return switch (z.kind()) {
            case SIN -> w.wave(Kind.SIN, Kind.COSH, Kind.COS, Kind.SINH, 1);
            case COS -> w.wave(Kind.COS, Kind.COSH, Kind.SIN, Kind.SINH, -1);
            case SINH -> w.wave(Kind.SINH, Kind.COS, Kind.COSH, Kind.SIN, 1);
            case COSH -> w.wave(Kind.COSH, Kind.COS, Kind.SINH, Kind.SIN, 1);
            case LOG -> w.log(z);
            default -> throw unknown(z);
        };
    }

    private static Undefined unknown(Term z) {
        return new Undefined("the real part of " + z + " is not known");
    }

    private ComplexParts multiply(ComplexParts other) {
        return new ComplexParts(
                Expansion.all(subtract(times(re, other.re), times(im, other.im))),
                Expansion.all(plus(times(re, other.im), times(im, other.re))));
    }

    private Term norm() {
        return plus(times(re, re), times(im, im));
    }

    private ComplexParts inverse() {
        return new ComplexParts(divide(re, norm()), negate(divide(im, norm())));
    }

    private ComplexParts exp() {
        Term size = power(Sym.E, re);
        return new ComplexParts(times(size, Functions.call(Kind.COS, im)), times(size, Functions.call(Kind.SIN, im)));
    }

    /** The angle has one formula on the real line, and one in each of the right, upper and lower half planes. */
    private ComplexParts log(Term call) {
        if (im == Rat.ZERO) {
            Term angle = times(Sym.PI, PiecewiseFunctions.call("HeavisideTheta", negate(re)));
            return new ComplexParts(Functions.call(Kind.LOG, Functions.call(Kind.ABS, re)), angle);
        }
        Term size = times(Rat.HALF, Functions.call(Kind.LOG, norm()));
        if (re instanceof Rat number && number.signum() > 0) {
            return new ComplexParts(size, Functions.call(Kind.ARC_TAN, divide(im, re)));
        }
        if (!(im instanceof Rat number)) {
            throw unknown(call);
        }
        Term upright = times(Rat.of(number.signum(), 2), Sym.PI);
        return new ComplexParts(size, subtract(upright, Functions.call(Kind.ARC_TAN, divide(re, im))));
    }

    private ComplexParts wave(Kind reOfRe, Kind reOfIm, Kind imOfRe, Kind imOfIm, int sign) {
        return new ComplexParts(
                times(Functions.call(reOfRe, re), Functions.call(reOfIm, im)),
                times(Rat.of(sign), Functions.call(imOfRe, re), Functions.call(imOfIm, im)));
    }
}
