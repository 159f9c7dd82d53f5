package org.primitiva.internal.series;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.syntax.Formulas;
import org.primitiva.link.Term;

/** The Bessel, Struve, Airy and confluent functions where their argument tends to zero or, along the real axis, to infinity. */
final class BesselSeries {
    private static final int MAX_ORDER = 40;
    private static final Term ROOT_PI = power(Sym.PI, Rat.HALF);
    private static final Term ONE_AND_A_HALF = Rat.of(3, 2);

    private final SeriesExpansion expander;
    private final Term call;
    private final Term n;
    private final Series z;

    BesselSeries(SeriesExpansion expander, Term call, Series argument) {
        this.expander = expander;
        this.call = call;
        this.n = call.arg(0);
        this.z = argument;
    }

    /** Null for other functions, and where there is no expansion here. */
    @Nullable
    Series of() {
        String name = Declarations.of(call).name();
        if (!z.isUnbounded()) {
            return nearZero(name);
        }
        Witness witness = expander.origin.witness;
        if (!witness.isReal(z.leading())) {
            return null;
        }
        return witness.sign(z.leading()) > 0 ? farRight(name) : z.side() == 0 ? farLeft(name) : null;
    }

    private @Nullable Series nearZero(String name) {
        boolean whole = n instanceof Rat order && order.isInteger();
        return switch (name) {
            case "BesselJ" -> firstKind(-1);
            case "BesselI" -> firstKind(1);
            case "BesselY" -> whole ? secondKind(-1) : by("(Cos[Pi*#1]*BesselJ[#1, #2] - BesselJ[-#1, #2])/Sin[Pi*#1]");
            case "BesselK" -> whole ? secondKind(1) : by("Pi*(BesselI[-#1, #2] - BesselI[#1, #2])/(2*Sin[Pi*#1])");
            case "StruveH", "StruveL" ->
                hypergeometric(
                                quarterSquare(name.endsWith("L") ? 1 : -1),
                                List.of(Rat.ONE),
                                ONE_AND_A_HALF,
                                plus(n, ONE_AND_A_HALF))
                        .multiply(z.scaled(Rat.HALF).raised(plus(n, Rat.ONE)))
                        .scaled(divide(Rat.TWO, times(ROOT_PI, gamma(plus(n, ONE_AND_A_HALF)))));
            case "Hypergeometric0F1" -> hypergeometric(z, List.of(), n);
            case "HypergeometricU" -> tricomiNearZero(n, call.arg(1));
            default -> null;
        };
    }

    private @Nullable Series farRight(String name) {
        return switch (name) {
            case "BesselJ" -> hankel(Cx.I).add(hankel(Cx.I.negate())).scaled(Rat.HALF);
            case "BesselY" ->
                hankel(Cx.I).add(hankel(Cx.I.negate()).scaled(Rat.MINUS_ONE)).scaled(divide(Rat.HALF, Cx.I));
            case "BesselI", "StruveL" -> growing(Rat.ONE).scaled(divide(power(Rat.TWO, Rat.MINUS_HALF), ROOT_PI));
            case "BesselK" -> growing(Rat.MINUS_ONE).scaled(times(power(Rat.TWO, Rat.MINUS_HALF), ROOT_PI));
            case "StruveH" ->
                hypergeometric(
                                quarterSquare(-1).raised(Rat.MINUS_ONE),
                                List.of(Rat.ONE, Rat.HALF, subtract(Rat.HALF, n)))
                        .multiply(by("(#2/2)^(#1 - 1)/(Sqrt[Pi]*Gamma[#1 + 1/2])"))
                        .add(by("BesselY[#1, #2]"));
            case "AiryAi" -> by("Sqrt[#/3]*BesselK[1/3, 2*#^(3/2)/3]/Pi");
            case "AiryAiPrime" -> by("-#*BesselK[2/3, 2*#^(3/2)/3]/(Sqrt[3]*Pi)");
            case "AiryBi" -> by("2*Sqrt[#/3]*BesselI[1/3, 2*#^(3/2)/3]");
            case "AiryBiPrime" -> by("2*#*BesselI[2/3, 2*#^(3/2)/3]/Sqrt[3]");
            case "Hypergeometric0F1" -> by("Gamma[#1]*#2^((1 - #1)/2)*BesselI[#1 - 1, 2*Sqrt[#2]]");
            case "HermiteH" -> by("2^#1*HypergeometricU[-#1/2, 1/2, #2^2]");
            case "HypergeometricU" ->
                hypergeometric(
                                z.raised(Rat.MINUS_ONE).scaled(Rat.MINUS_ONE),
                                List.of(n, subtract(plus(n, Rat.ONE), call.arg(1))))
                        .multiply(z.raised(negate(n)));
            default -> null;
        };
    }

    private @Nullable Series farLeft(String name) {
        String wave = "2*(-#)^(3/2)/3]";
        return switch (name) {
            case "BesselJ", "BesselI" -> {
                Series right = new BesselSeries(expander, call, z.scaled(Rat.MINUS_ONE)).farRight(name);
                yield right == null ? null : right.scaled(power(Rat.MINUS_ONE, n));
            }
            case "AiryAi" -> by("Sqrt[-#]*(BesselJ[1/3, " + wave + " + BesselJ[-1/3, " + wave + ")/3");
            case "AiryBi" -> by("Sqrt[-#/3]*(BesselJ[-1/3, " + wave + " - BesselJ[1/3, " + wave + ")");
            case "AiryAiPrime" -> by("#*(BesselJ[-2/3, " + wave + " - BesselJ[2/3, " + wave + ")/3");
            case "AiryBiPrime" -> by("-#*(BesselJ[-2/3, " + wave + " + BesselJ[2/3, " + wave + ")/Sqrt[3]");
            case "Hypergeometric0F1" -> by("Gamma[#1]*(-#2)^((1 - #1)/2)*BesselJ[#1 - 1, 2*Sqrt[-#2]]");
            default -> null;
        };
    }

    private Series by(String formula) {
        return expander.of(Formulas.at(formula, call));
    }

    private Series quarterSquare(int sign) {
        return z.multiply(z).scaled(Rat.of(sign, 4));
    }

    private Series firstKind(int sign) {
        return hypergeometric(quarterSquare(sign), List.of(), plus(n, Rat.ONE))
                .multiply(z.scaled(Rat.HALF).raised(n))
                .scaled(divide(Rat.ONE, gamma(plus(n, Rat.ONE))));
    }

    /** K for the sign 1, and else Y. The canonical form leaves no negative whole order. */
    private Series secondKind(int sign) {
        if (((Rat) n).compareTo(Rat.of(MAX_ORDER)) > 0) {
            throw Series.undecided();
        }
        int order = ((Rat) n).intValue();
        Rat parity = Rat.of(sign > 0 && order % 2 == 1 ? -1 : 1);
        Rat shift = Rat.of(sign < 0 && order % 2 == 1 ? -1 : 1);
        List<Term> coefficients = new ArrayList<>();
        for (int k = 0; k < order; k++) {
            coefficients.add(divide(
                    times(Rat.of(k % 2 == 0 ? 1 : -1), gamma(Rat.of(order - k))), gamma(Rat.of(k + 1))));
        }
        for (int k = 0; k < expander.origin.length; k++) {
            Term weight = times(parity, shift, plus(digamma(k + 1), digamma(order + k + 1)));
            coefficients.add(divide(weight, times(gamma(Rat.of(k + 1)), gamma(Rat.of(order + k + 1)))));
        }
        Series half = z.scaled(Rat.HALF);
        Series logarithmic = half.log().multiply(firstKind(sign)).scaled(times(Rat.of(-2), parity));
        return quarterSquare(sign)
                .into(coefficients)
                .multiply(half.raised(negate(n)))
                .add(logarithmic)
                .scaled(sign > 0 ? Rat.HALF : divide(Rat.MINUS_ONE, Sym.PI));
    }

    private Series tricomiNearZero(Term a, Term b) {
        if (b instanceof Rat whole && whole.isInteger()) {
            throw Series.undecided();
        }
        Term c = subtract(Rat.ONE, b);
        Series regular = hypergeometric(z, List.of(a), b).scaled(divide(gamma(c), gamma(plus(a, c))));
        Series other = hypergeometric(z, List.of(plus(a, c)), plus(c, Rat.ONE)).multiply(z.raised(c));
        return regular.add(other.scaled(divide(gamma(negate(c)), gamma(a))));
    }

    /** Hankel's function of the first kind for the unit I, and of the second for -I. */
    private Series hankel(Term unit) {
        Term phase = power(Sym.E, times(unit, Sym.PI, Rat.of(-1, 4), plus(times(Rat.TWO, n), Rat.ONE)));
        return growing(unit).scaled(times(phase, divide(power(Rat.TWO, Rat.HALF), ROOT_PI)));
    }

    /** The formal solution that starts with E^(rate*z)/Sqrt[z]. */
    private Series growing(Term rate) {
        Series small = z.raised(Rat.MINUS_ONE).scaled(divide(Rat.HALF, rate));
        return hypergeometric(small, List.of(plus(Rat.HALF, n), subtract(Rat.HALF, n)))
                .multiply(z.raised(Rat.MINUS_HALF))
                .multiply(z.scaled(rate).exp());
    }

    private static Series hypergeometric(Series small, List<Term> upper, Term... lower) {
        return small.intoRatios(k -> {
            Term ratio = Rat.of(1, k);
            for (Term a : upper) {
                ratio = times(ratio, plus(a, Rat.of(k - 1)));
            }
            for (Term b : lower) {
                ratio = divide(ratio, plus(b, Rat.of(k - 1)));
            }
            return ratio;
        });
    }

    private static Term digamma(int whole) {
        Rat harmonic = Rat.ZERO;
        for (int k = 1; k < whole; k++) {
            harmonic = harmonic.add(Rat.of(1, k));
        }
        return subtract(harmonic, Sym.EULER_GAMMA);
    }

    private static Term gamma(Term z) {
        return Functions.call(Kind.GAMMA, z);
    }
}
