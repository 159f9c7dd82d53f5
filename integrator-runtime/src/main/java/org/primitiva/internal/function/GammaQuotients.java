package org.primitiva.internal.function;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.times;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Arithmetic;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Term;

/** Beta, with its incomplete form, and the factorials of counting, which Gamma extends to all arguments. */
final class GammaQuotients {
    private static final int MAX_FACTORS = 5000;

    private GammaQuotients() {}

    static Declaration[] all() {
        return new Declaration[] {
            new WithKernel("Beta", 2) {
                @Override
                @Nullable
                Term exact(Term[] args) {
                    return args.length == 2 ? beta(args[0], args[1]) : incompleteBeta(this, args);
                }
            }.derivative(1, "Beta[#1, #2]*(PolyGamma[0, #1] - PolyGamma[0, #1 + #2])")
                    .derivative("Beta[#1, #2]*(PolyGamma[0, #2] - PolyGamma[0, #1 + #2])")
                    .definition("Gamma[#1]*Gamma[#2]/Gamma[#1 + #2]")
                    .apfloat("beta")
                    .latex("\\operatorname{B}")
                    .withOneMore()
                    .derivative(1, "#1^(#2 - 1)*(1 - #1)^(#3 - 1)")
                    .definition("#1^#2/#2*Hypergeometric2F1[#2, 1 - #3, #2 + 1, #1]")
                    .latex("\\operatorname{B}_{#1}(#2, #3)")
                    .infix("betainc(#2, #3, 0, #1)"),
            new WithKernel("Binomial", 2) {
                @Override
                @Nullable
                Term exact(Term[] args) {
                    return binomial(args[0], args[1]);
                }
            }.derivative(1, "Binomial[#1, #2]*(PolyGamma[0, #1 + 1] - PolyGamma[0, #1 - #2 + 1])")
                    .derivative("Binomial[#1, #2]*(PolyGamma[0, #1 - #2 + 1] - PolyGamma[0, #2 + 1])")
                    .definition("Gamma[#1 + 1]/(Gamma[#2 + 1]*Gamma[#1 - #2 + 1])")
                    .apfloat("binomial")
                    .spelled("nchoosek")
                    .latex("{\\binom{#1}{#2}}"),
            new WithKernel("Pochhammer", 2) {
                @Override
                @Nullable
                Term exact(Term[] args) {
                    return isProduct(args[0], args[1]) ? Arithmetic.pochhammer(args[0], args[1]) : null;
                }
            }.derivative(1, "Pochhammer[#1, #2]*(PolyGamma[0, #1 + #2] - PolyGamma[0, #1])")
                    .derivative("Pochhammer[#1, #2]*PolyGamma[0, #1 + #2]")
                    .definition("Gamma[#1 + #2]/Gamma[#1]")
                    .apfloat("pochhammer")
                    .spelled("rising_factorial")
                    .latex("{(#1)_{#2}}")
                    .infix("RisingFactorial"),
            new Declaration("Factorial2", 1) {
                @Override
                @Nullable
                Term exact(Term[] args) {
                    return isCount(args[0]) ? doubleFactorial(((Rat) args[0]).intValue()) : null;
                }
            }.derivative("Factorial2[#]*(Log[2] + PolyGamma[0, 1 + #/2] + Pi*Log[2/Pi]*Sin[Pi*#]/2)/2")
                    .definition("2^(#/2)*(Pi/2)^((Cos[Pi*#] - 1)/4)*Gamma[1 + #/2]")
                    .spelled("double_factorial")
                    .latex("{(#1)!!}")
        };
    }

    private static boolean isCount(Term k) {
        return k instanceof Rat n && n.isInteger() && n.abs().compareTo(Rat.of(MAX_FACTORS)) <= 0;
    }

    /** Whether the k factors that start at u multiply to a number, or are fewer than two. */
    private static boolean isProduct(Term u, Term k) {
        return k == Rat.ZERO || k == Rat.ONE || (u instanceof Num && isCount(k));
    }

    private static @Nullable Term binomial(Term n, Term k) {
        if (n.equals(k)) {
            return Rat.ONE;
        }
        if (isCount(n) && isCount(k) && ((Rat) n).signum() < 0 && ((Rat) k).compareTo((Rat) n) < 0) {
            return Arithmetic.binomial(n, ((Rat) n).subtract((Rat) k));
        }
        return isProduct(n, k) ? Arithmetic.binomial(n, k) : null;
    }

    private static @Nullable Term beta(Term a, Term b) {
        if (isPositiveHalf(a) && isPositiveHalf(b)) {
            return divide(times(gamma(a), gamma(b)), gamma(plus(a, b)));
        }
        return a == Rat.ONE || b == Rat.ONE ? divide(Rat.ONE, times(a, b)) : null;
    }

    private static @Nullable Term incompleteBeta(Declaration beta, Term[] args) {
        if (args[0] == Rat.ZERO && args[1] instanceof Rat a && a.signum() > 0) {
            return Rat.ZERO;
        }
        return args[0] == Rat.ONE && args[2] instanceof Rat b && b.signum() > 0 ? beta.of(args[1], b) : null;
    }

    private static boolean isPositiveHalf(Term u) {
        return u instanceof Rat n && n.signum() > 0 && isCount(n.multiply(Rat.TWO));
    }

    private static Term gamma(Term z) {
        return Functions.call(Kind.GAMMA, z);
    }

    private static Term doubleFactorial(int n) {
        if (n < 0 && n % 2 == 0) {
            return Declaration.pole("Factorial2");
        }
        Rat product = Rat.ONE;
        for (int k = n; k > 1; k -= 2) {
            product = product.multiply(Rat.of(k));
        }
        for (int k = n + 2; k < 0; k += 2) {
            product = product.divide(Rat.of(k));
        }
        return product;
    }
}
