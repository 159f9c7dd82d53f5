package org.primitiva.internal.function.kernels;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Bessel, Airy, confluent and orthogonal functions to many digits, from the hypergeometric series and from the asymptotic one of
 * Tricomi's function. apfloat has them too, but takes seconds far out.
 */
public final class Confluents {
    /** The series of AiryAi and AiryBi that start with 1 and with z, and their derivatives. */
    private static final String EVEN = "HypergeometricPFQ[{}, {2/3}, #^3/9]/(3^(2/3)*Gamma[2/3])";

    private static final String ODD = "#*HypergeometricPFQ[{}, {4/3}, #^3/9]/(3^(1/3)*Gamma[1/3])";
    private static final String EVEN_PRIME = "#^2/2*HypergeometricPFQ[{}, {5/3}, #^3/9]/(3^(2/3)*Gamma[2/3])";
    private static final String ODD_PRIME = "HypergeometricPFQ[{}, {1/3}, #^3/9]/(3^(1/3)*Gamma[1/3])";

    private Confluents() {}

    /** Null for any other function, and where these series fail. */
    public static @Nullable Scalar value(String name, Scalar[] args) {
        Scalar n = args[0];
        Scalar z = args[args.length - 1];
        if (z.isZero()) {
            return null;
        }
        return switch (name) {
            case "BesselJ" -> regular(n, z, -1);
            case "BesselI" -> regular(n, z, 1);
            case "BesselK" -> k(n, z);
            case "BesselY" -> y(n, z);
            case "StruveH", "StruveL" -> struve(n, z, name.endsWith("L") ? 1 : -1);
            case "AiryAi", "AiryBi", "AiryAiPrime", "AiryBiPrime" ->
                airy(name.startsWith("AiryBi"), name.endsWith("Prime"), z);
            case "Hypergeometric0F1" -> Hypergeometric.value(List.of(), List.of(n), z);
            case "HypergeometricU" -> tricomi(n, args[1], z);
            case "ChebyshevU" -> chebyshevAtAnEnd(n, z);
            case "HermiteH" -> hermite(n, z);
            case "LaguerreL" ->
                args.length == 2
                                || args[1].plus(1).isPoleOfGamma()
                                || n.plus(args[1]).plus(1).isPoleOfGamma()
                        ? null
                        : n.in("Binomial[#1 + #2, #1]*Hypergeometric1F1[-#1, #2 + 1, #3]", args[1], z);
            default -> null;
        };
    }

    /** I for the sign 1, and J for -1. */
    private static Scalar regular(Scalar n, Scalar z, int sign) {
        if (n.plus(1).isPoleOfGamma()) {
            return regular(n.negate(), z, sign).times(n.re() % 2 == 0 ? 1 : sign);
        }
        return n.in("(#2/2)^#1/Gamma[#1 + 1]*HypergeometricPFQ[{}, {#1 + 1}, #3*#2^2/4]", z, z.of(sign));
    }

    private static Scalar struve(Scalar n, Scalar z, int sign) {
        if (n.plus(1.5).isPoleOfGamma()) {
            return regular(n.negate(), z, sign).times((n.re() + 0.5) % 2 == 0 ? 1 : sign);
        }
        return n.in(
                "2*(#2/2)^(#1 + 1)/(Sqrt[Pi]*Gamma[#1 + 3/2])*HypergeometricPFQ[{1}, {3/2, #1 + 3/2}, #3*#2^2/4]",
                z, z.of(sign));
    }

    private static Scalar k(Scalar n, Scalar z) {
        Scalar far = asymptotic(n.plus(0.5), n.from(0.5), z.times(2));
        if (far != null) {
            return far.times(z.in("Sqrt[Pi/2]*E^-#/Sqrt[#]"));
        }
        Scalar order = parted(n);
        return regular(order.negate(), z, 1).minus(regular(order, z, 1)).times(order.in("Pi/(2*Sin[Pi*#])"));
    }

    private static Scalar y(Scalar n, Scalar z) {
        int side = z.near().im() < 0 ? -1 : 1;
        Scalar turn = z.of(side).in("I*#");
        Scalar hankel =
                k(n, z.over(turn)).times(n.times(z.halfTurns(-0.5 * side)).exp());
        return regular(n, z, -1).times(turn).minus(hankel.times(2).over(z.pi()));
    }

    private static Scalar airy(boolean growing, boolean prime, Scalar z) {
        // Where AiryAi decays, its two series cancel.
        if (!growing && z.re() > 0 && z.abs() > 4) {
            return z.in(prime ? "-#*BesselK[2/3, 2/3*#^(3/2)]/(Pi*Sqrt[3])" : "Sqrt[#/3]*BesselK[1/3, 2/3*#^(3/2)]/Pi");
        }
        Scalar even = z.in(prime ? EVEN_PRIME : EVEN);
        Scalar odd = z.in(prime ? ODD_PRIME : ODD);
        return growing ? even.plus(odd).times(z.of(3).sqrt()) : even.minus(odd);
    }

    /** There the definition is a quotient of zeros. */
    private static @Nullable Scalar chebyshevAtAnEnd(Scalar n, Scalar z) {
        if (z.plus(1).isZero() && n.isInteger()) {
            return n.plus(1).times(n.re() % 2 == 0 ? 1 : -1);
        }
        return z.plus(-1).isZero() ? n.plus(1) : null;
    }

    private static Scalar hermite(Scalar n, Scalar z) {
        Scalar a = n.times(-0.5);
        Scalar scale = z.of(2).pow(n);
        if (z.re() > 0) {
            return tricomi(a, z.of(0.5), z.times(z)).times(scale);
        }
        return kummers(a, z.of(0.5), z.times(z), z).times(scale);
    }

    private static Scalar tricomi(Scalar a, Scalar b, Scalar z) {
        Scalar far = asymptotic(a, a.minus(b).plus(1), z);
        if (far != null) {
            return far.times(z.pow(a.negate()));
        }
        Scalar lower = parted(b);
        return kummers(a, lower, z, z.pow(lower.from(1)));
    }

    /** Tricomi's function from two of Kummer's, on the sheet where {@code z^(1 - b)} is the given power. */
    private static Scalar kummers(Scalar a, Scalar b, Scalar z, Scalar power) {
        Scalar c = a.minus(b).plus(1);
        Scalar first = FarOut.gammas(List.of(b.from(1)), List.of(c), z);
        Scalar second = FarOut.gammas(List.of(b.plus(-1)), List.of(a), z).times(power);
        String kummer = "HypergeometricPFQ[{#1}, {#2}, #3]";
        return (first.isZero() ? first : first.times(a.in(kummer, b, z)))
                .plus(second.isZero() ? second : second.times(c.in(kummer, b.from(2), z)));
    }

    /** At a whole parameter two series have poles that cancel. A nudge parts them, and shrinks with more digits. */
    private static Scalar parted(Scalar parameter) {
        return parameter.isInteger() ? parameter.plus(parameter.of(10).pow(-parameter.digits() / 2)) : parameter;
    }

    /** The divergent series of {@code z^a U}, with c = a - b + 1; null if its terms grow before they are negligible. */
    private static @Nullable Scalar asymptotic(Scalar a, Scalar c, Scalar z) {
        if (z.abs() < 2.4 * z.digits() && !a.isPoleOfGamma() && !c.isPoleOfGamma()) {
            return null;
        }
        Scalar ratio = z.pow(-1).negate();
        Scalar term = z.of(1);
        Scalar total = term;
        boolean ends = a.isPoleOfGamma() || c.isPoleOfGamma();
        for (int k = 0; ends || k < z.abs(); k = Rounds.next(k)) {
            term = term.times(a.plus(k)).times(c.plus(k)).times(ratio).over(k + 1);
            if (term.isZero() || (!ends && term.isNegligibleBeside(total))) {
                return total;
            }
            total = total.plus(term);
        }
        return null;
    }
}
