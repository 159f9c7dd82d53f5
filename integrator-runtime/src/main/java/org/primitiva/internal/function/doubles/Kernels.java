package org.primitiva.internal.function.doubles;

import org.jspecify.annotations.Nullable;

/** The kernel of each Bessel, Airy, orthogonal and confluent function, and of the quotients of Gamma. */
public final class Kernels {
    /** Numbers with this denominator add without rounding. */
    private static final double SHORT_FRACTION = 1024;

    private Kernels() {}

    /** Null where there is none; not finite at a pole, and where the parameters are too large for it. */
    public static @Nullable Complex value(String name, Complex[] args) {
        Complex n = args[0];
        Complex z = args[args.length - 1];
        return switch (name) {
            case "BesselJ" -> Bessels.j(n, z);
            case "BesselY" -> Bessels.y(n, z);
            case "BesselI" -> Bessels.i(n, z);
            case "BesselK" -> Bessels.k(n, z);
            case "SphericalBesselJ" ->
                z.isZero() && n.isZero() ? Complex.ONE : spherical(n, z, Bessels.j(n.add(0.5), z));
            case "SphericalBesselY" -> spherical(n, z, Bessels.y(n.add(0.5), z));
            case "StruveH", "StruveL" -> Struves.value(name.endsWith("L"), n, z);
            case "AiryAi", "AiryBi", "AiryAiPrime", "AiryBiPrime" ->
                Airys.value(name.startsWith("AiryBi"), name.endsWith("Prime"), z);
            case "LegendreP" -> Orthogonals.legendre(n, z);
            case "ChebyshevT" -> Orthogonals.chebyshevT(n, z);
            case "ChebyshevU" -> Orthogonals.chebyshevU(n, z);
            case "HermiteH" -> Orthogonals.hermite(n, z);
            case "LaguerreL" -> Orthogonals.laguerre(n, args.length == 3 ? args[1] : Complex.ZERO, z);
            case "Hypergeometric0F1" -> Bessels.limit(n, z);
            case "HypergeometricU" -> Confluent.tricomi(n, args[1], z);
            case "Beta" ->
                args.length == 3
                        ? GammaRatios.incompleteBeta(n, args[1], z)
                        : nearsPole(n, z) ? null : GammaRatios.beta(n, z);
            case "Binomial" -> !z.isInteger() && nearsPole(n.add(1), z.negate()) ? null : GammaRatios.binomial(n, z);
            case "Pochhammer" -> !z.isInteger() && nearsPole(n, z) ? null : GammaRatios.pochhammer(n, z);
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Whether the rounding of a sum matters beside its distance from a pole of Gamma. */
    private static boolean nearsPole(Complex a, Complex b) {
        Complex sum = a.add(b);
        boolean exact = a.multiply(SHORT_FRACTION).isInteger()
                && b.multiply(SHORT_FRACTION).isInteger();
        double distance = sum.add(-Math.min(0, Math.rint(sum.re()))).abs();
        return !exact && distance < 2e-3 * Math.min(25, a.abs() + b.abs());
    }

    private static Complex spherical(Complex n, Complex z, Complex cylindrical) {
        if (z.isZero()) {
            return n.re() > 0 && cylindrical.isZero() ? z : Complex.of(Double.NaN);
        }
        return Bessels.realIf(
                n.isInteger() && z.im() == 0, cylindrical.divide(z.sqrt()).multiply(Math.sqrt(Math.PI / 2)));
    }
}
