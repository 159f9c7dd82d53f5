package org.primitiva.internal.function;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.internal.function.Declaration.Trait.BARE;
import static org.primitiva.internal.function.Declaration.Trait.EVEN;
import static org.primitiva.internal.function.Declaration.Trait.ODD;
import static org.primitiva.internal.function.Declaration.Trait.REAL_ON_REALS;
import static org.primitiva.internal.function.Declaration.Trait.ZERO_AT_ZERO;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.times;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Powers;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.function.doubles.ProductLogs;
import org.primitiva.internal.function.kernels.Scalar;
import org.primitiva.link.Term;

/** The logarithm with its relative ProductLog, and the steps, whose derivatives hold along the real line only. */
final class ElementaryFunctions {
    private ElementaryFunctions() {}

    static Declaration[] all() {
        return new Declaration[] {
            new Declaration(Kind.LOG, "Log", 1) {
                @Override
                @Nullable
                Term exact(Term[] args) {
                    return args.length == 2 ? divide(of(args[1]), of(args[0])) : log(args[0]);
                }
            }.derivative("1/#")
                    .is(BARE)
                    .cuts("#")
                    .latex("\\ln")
                    .withOneMore()
                    .latex("\\log_{#1}(#2)")
                    .infix("log(#2, #1)"),
            new Declaration(Kind.PRODUCT_LOG, "ProductLog", 1) {
                @Override
                public @Nullable Complex inDoubles(Complex[] args) {
                    return isNearBranchPoint(args[0]) ? null : ProductLogs.value(args[0]);
                }

                @Override
                public @Nullable Scalar computed(Scalar[] args) {
                    return productLog(args[0]);
                }
            }.derivative("ProductLog[#]/(#*(1 + ProductLog[#]))")
                    .is(ZERO_AT_ZERO)
                    .cuts("# + 1/E")
                    .spelled("lambert_w")
                    .latex("\\operatorname{W}")
                    .infix("LambertW"),
            step(Kind.ABS, "Abs", "Sign[#]", "#")
                    .is(EVEN, BARE)
                    .latex("\\left|#1\\right|")
                    .infix("Abs"),
            step(Kind.SIGN, "Sign", "0", "#")
                    .is(ODD, BARE)
                    .spelled("sgn", "signum")
                    .latex("\\operatorname{sgn}"),
            step(Kind.FLOOR, "Floor", "0", "Sin[Pi*#]").latex("\\left\\lfloor #1\\right\\rfloor")
        };
    }

    private static Declaration step(Kind kind, String name, String derivative, String breaks) {
        return new Declaration(kind, name, 1) {
            @Override
            @Nullable
            Term exact(Term[] args) {
                if (args[0] instanceof Rat number) {
                    return kind == Kind.ABS
                            ? number.abs()
                            : kind == Kind.SIGN ? Rat.of(number.signum()) : number.floor();
                }
                return kind == Kind.ABS && Powers.isPlainlyPositive(args[0]) ? args[0] : null;
            }
        }.is(REAL_ON_REALS).derivative(derivative).breaks(breaks);
    }

    private static @Nullable Term log(Term z) {
        if (z instanceof Rat number) {
            if (number.signum() <= 0) {
                return number.isZero()
                        ? Declaration.pole("Log")
                        : plus(times(Cx.I, Sym.PI), call(Kind.LOG, number.negate()));
            }
            if (number.numerator() == Rat.ONE) {
                return number.isOne() ? Rat.ZERO : negate(call(Kind.LOG, number.denominator()));
            }
        }
        if (z instanceof Cx number && number.re().isZero() && number.im().abs().isOne()) {
            return times(number, Rat.HALF, Sym.PI);
        }
        return z.base() == Sym.E && z.exponent() instanceof Rat ? z.exponent() : null;
    }

    private static boolean isNearBranchPoint(Complex z) {
        return z.multiply(Math.E).add(1).abs() < 1e-3;
    }

    /** Newton's iteration from the value in doubles, or from the series at the branch point. The library's can miss. */
    private static Scalar productLog(Scalar z) {
        Scalar w;
        if (isNearBranchPoint(z.near())) {
            Scalar p = z.in("Sqrt[2*E*# + 2]");
            w = p.in("-1 + # - #^2/3");
            if (p.pow(3).isNegligibleBeside(w)) {
                return w;
            }
        } else {
            w = z.near().isFinite() ? z.of(ProductLogs.value(z.near())) : z.in("Log[#] - Log[Log[#]]");
        }
        for (int digits = 1; digits < z.digits(); digits *= 2) {
            w = w.minus(w.minus(z.times(w.negate().exp())).over(w.plus(1)));
        }
        return w;
    }
}
