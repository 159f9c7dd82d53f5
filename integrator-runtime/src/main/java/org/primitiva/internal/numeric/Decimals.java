package org.primitiva.internal.numeric;

import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.times;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * Terms as they are shown with decimals. In a shown term a decimal is a symbol whose name is its digits, so it is fit
 * for printing only.
 */
public final class Decimals {
    private static final int EXACT_BITS = 50;

    private Decimals() {}

    public static Rat exact(double value) {
        if (!Double.isFinite(value)) {
            throw new Undefined("the value is past the range of doubles");
        }
        return exact(BigDecimal.valueOf(value));
    }

    private static Rat exact(BigDecimal value) {
        return Rat.of(value.unscaledValue()).multiply(Rat.of(10).pow(-value.scale()));
    }

    public static Term exact(Complex value) {
        return Cx.of(exact(value.re()), exact(value.im()));
    }

    /** Without the digits below an error. */
    public static Term rounded(Complex value, double error) {
        int places = error > 0 ? (int) -Math.floor(Math.log10(error)) : 0;
        return Cx.of(
                exact(BigDecimal.valueOf(value.re()).setScale(places, RoundingMode.HALF_EVEN)),
                exact(BigDecimal.valueOf(value.im()).setScale(places, RoundingMode.HALF_EVEN)));
    }

    /** Each constant part becomes a decimal. Whole numbers inside a formula, square roots and powers of E stay. */
    public static Term shown(Term term) {
        return isConstant(term) ? number(term, true) : formula(term);
    }

    /** A common factor makes exact answers short, but with decimals it hides the coefficients. */
    private static Term distributed(Term term) {
        if (!term.isTimes()) {
            return term;
        }
        List<Term> constants = new ArrayList<>();
        List<Term> others = new ArrayList<>();
        Term sum = null;
        for (Term factor : term.args()) {
            if (isConstant(factor)) {
                constants.add(factor);
            } else if (sum == null && factor.isPlus()) {
                sum = factor;
            } else {
                others.add(factor);
            }
        }
        if (sum == null || constants.isEmpty()) {
            return term;
        }
        List<Term> terms = new ArrayList<>();
        for (Term summand : sum.args()) {
            terms.add(times(times(constants), summand));
        }
        return times(plus(terms), times(others));
    }

    private static boolean isConstant(Term term) {
        return Trees.symbols(term).isEmpty()
                && term.kind() != Kind.LIST
                && term.kind() != Kind.FUNCTION
                && !term.contains(Kind.OTHER.bit())
                && (term.contains(Kind.ROOT_SUM.bit()) || !term.contains(Kind.SLOT.bit()));
    }

    private static Term formula(Term whole) {
        Deadline.check();
        Term term = distributed(whole);
        if (isConstant(term)) {
            return number(term, false);
        }
        if (term.size() == 0 || term.kind() == Kind.OTHER) {
            return term;
        }
        if (term.isPlus() || term.isTimes()) {
            List<Term> constants = new ArrayList<>();
            List<Term> others = new ArrayList<>();
            for (Term operand : term.args()) {
                (isConstant(operand) ? constants : others).add(isConstant(operand) ? operand : formula(operand));
            }
            if (!constants.isEmpty()) {
                others.add(0, number(Parts.rejoin(term.kind(), constants), false));
            }
            return joined(term.kind(), others);
        }
        Term[] args = term.args();
        for (int i = 0; i < args.length; i++) {
            boolean stays = term.isPower()
                    && (i == 0
                            ? args[0] == Sym.E
                            : args[1] instanceof Rat n && n.abs().equals(Rat.HALF));
            args[i] = stays ? args[i] : formula(args[i]);
        }
        return Functions.verbatim(term, args);
    }

    private static Term joined(Kind operation, List<Term> operands) {
        List<Term> flat = new ArrayList<>();
        for (Term operand : operands) {
            flat.addAll(operand.kind() == operation ? List.of(operand.args()) : List.of(operand));
        }
        return flat.size() == 1 ? flat.get(0) : Functions.verbatim(operation, flat.toArray(new Term[0]));
    }

    private static Term number(Term constant, boolean alone) {
        if (!alone && constant instanceof Num n && isShortInteger(n.re()) && isShortInteger(n.im())) {
            return constant;
        }
        if (constant instanceof Num n) {
            return complex(decimal(n.re()), decimal(n.im()));
        }
        try {
            Complex value = Numeric.precise(constant);
            if (value.abs() < Double.MIN_NORMAL && !Probe.isZero(constant)) {
                return constant;
            }
            double noise = 1e-17 * value.abs();
            return complex(
                    BigDecimal.valueOf(Math.abs(value.re()) < noise ? 0 : value.re()),
                    BigDecimal.valueOf(Math.abs(value.im()) < noise ? 0 : value.im()));
        } catch (Undefined pastDoubles) {
            return constant;
        }
    }

    private static boolean isShortInteger(Rat number) {
        return number.isInteger() && number.bitLength() <= EXACT_BITS;
    }

    private static BigDecimal decimal(Rat number) {
        BigDecimal value = new BigDecimal(number.bigNumerator())
                .divide(new BigDecimal(number.bigDenominator()), MathContext.DECIMAL128);
        double nearest = value.doubleValue();
        return Double.isFinite(nearest) && Math.abs(nearest) >= Double.MIN_NORMAL
                ? BigDecimal.valueOf(nearest)
                : value.round(MathContext.DECIMAL64);
    }

    private static Term complex(BigDecimal re, BigDecimal im) {
        Term real = re.signum() < 0 ? joined(Kind.TIMES, List.of(Rat.MINUS_ONE, digits(re))) : digits(re);
        if (im.signum() == 0) {
            return real;
        }
        Term imaginary = joined(Kind.TIMES, List.of(im.signum() < 0 ? Cx.I.negate() : Cx.I, digits(im)));
        return re.signum() == 0 ? imaginary : joined(Kind.PLUS, List.of(real, imaginary));
    }

    private static Term digits(BigDecimal number) {
        BigDecimal size = number.abs().stripTrailingZeros();
        int exponent = size.precision() - size.scale() - 1;
        boolean plain = exponent >= -5 && exponent < 15;
        String text = (plain ? size : size.scaleByPowerOfTen(-exponent)).toPlainString();
        return Sym.of((text.indexOf('.') < 0 ? text + ".0" : text) + (plain ? "" : "*^" + exponent));
    }
}
