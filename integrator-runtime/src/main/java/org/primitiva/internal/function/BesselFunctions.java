package org.primitiva.internal.function;

import static org.primitiva.link.Terms.negate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.link.Term;

/** The cylindrical and spherical Bessel functions, and Struve's. The order comes first. */
final class BesselFunctions {
    private BesselFunctions() {}

    static Declaration[] all() {
        return new Declaration[] {
            new Cylinder("BesselJ", true, true)
                    .derivative("(BesselJ[#1 - 1, #2] - BesselJ[#1 + 1, #2])/2")
                    .equation("#2^2 - #1^2", "#2", "#2^2")
                    .nearZero("(#2/2)^#1/Gamma[#1 + 1]*HypergeometricPFQ[{}, {#1 + 1}, -#2^2/4]")
                    .apfloat("besselJ")
                    .recurrence(List.of(1), "1", "-2*#1/#2", "1")
                    .spelled("bessel_j")
                    .latex("J_{#1}(#2)"),
            new Cylinder("BesselY", false, true)
                    .derivative("(BesselY[#1 - 1, #2] - BesselY[#1 + 1, #2])/2")
                    .equation("#2^2 - #1^2", "#2", "#2^2")
                    .apfloat("besselY")
                    .recurrence(List.of(1), "1", "-2*#1/#2", "1")
                    .spelled("bessel_y")
                    .latex("Y_{#1}(#2)"),
            new Cylinder("BesselI", true, false)
                    .derivative("(BesselI[#1 - 1, #2] + BesselI[#1 + 1, #2])/2")
                    .equation("-#2^2 - #1^2", "#2", "#2^2")
                    .nearZero("(#2/2)^#1/Gamma[#1 + 1]*HypergeometricPFQ[{}, {#1 + 1}, #2^2/4]")
                    .apfloat("besselI")
                    .recurrence(List.of(1), "1", "-2*#1/#2", "-1")
                    .spelled("bessel_i")
                    .latex("I_{#1}(#2)"),
            new Cylinder("BesselK", false, false)
                    .derivative("-(BesselK[#1 - 1, #2] + BesselK[#1 + 1, #2])/2")
                    .equation("-#2^2 - #1^2", "#2", "#2^2")
                    .apfloat("besselK")
                    .recurrence(List.of(1), "1", "2*#1/#2", "-1")
                    .spelled("bessel_k")
                    .latex("K_{#1}(#2)"),
            new WithKernel("SphericalBesselJ", 2) {
                @Override
                @Nullable
                Term exact(Term[] args) {
                    return args[1] == Rat.ZERO ? regularAtZero(args[0]) : null;
                }
            }.derivative("#1/#2*SphericalBesselJ[#1, #2] - SphericalBesselJ[#1 + 1, #2]")
                    .equation("#2^2 - #1*(#1 + 1)", "2*#2", "#2^2")
                    .definition("Sqrt[Pi/2]*BesselJ[#1 + 1/2, #2]/Sqrt[#2]")
                    .recurrence(List.of(1), "1", "-(2*#1 + 1)/#2", "1")
                    .spelled("spherical_bessel_j", "spherical_jn", "jn")
                    .latex("j_{#1}(#2)")
                    .infix("jn"),
            new WithKernel("SphericalBesselY", 2)
                    .derivative("#1/#2*SphericalBesselY[#1, #2] - SphericalBesselY[#1 + 1, #2]")
                    .equation("#2^2 - #1*(#1 + 1)", "2*#2", "#2^2")
                    .definition("Sqrt[Pi/2]*BesselY[#1 + 1/2, #2]/Sqrt[#2]")
                    .recurrence(List.of(1), "1", "-(2*#1 + 1)/#2", "1")
                    .spelled("spherical_bessel_y", "spherical_yn", "yn")
                    .latex("y_{#1}(#2)")
                    .infix("yn"),
            // SymPy has no Struve functions, so it is given their series.
            new Struve("StruveH")
                    .derivative("StruveH[#1 - 1, #2] - #1/#2*StruveH[#1, #2]")
                    .recurrence(List.of(1), "1", "-2*#1/#2", "1", "-#2^#1/(2^#1*Sqrt[Pi]*Gamma[#1 + 3/2])")
                    .nearZero("2*(#2/2)^(#1 + 1)/(Sqrt[Pi]*Gamma[#1 + 3/2])"
                            + "*HypergeometricPFQ[{1}, {3/2, #1 + 3/2}, -#2^2/4]")
                    .spelled("struve_h")
                    .latex("\\mathbf{H}_{#1}(#2)")
                    .infix("(2*((#2)/2)**(#1 + 1)*hyper((1,), (3/2, #1 + 3/2), -(#2)**2/4)"
                            + "/(sqrt(pi)*gamma(#1 + 3/2)))"),
            new Struve("StruveL")
                    .derivative("StruveL[#1 - 1, #2] - #1/#2*StruveL[#1, #2]")
                    .recurrence(List.of(1), "1", "-2*#1/#2", "-1", "-#2^#1/(2^#1*Sqrt[Pi]*Gamma[#1 + 3/2])")
                    .nearZero("2*(#2/2)^(#1 + 1)/(Sqrt[Pi]*Gamma[#1 + 3/2])"
                            + "*HypergeometricPFQ[{1}, {3/2, #1 + 3/2}, #2^2/4]")
                    .spelled("struve_l")
                    .latex("\\mathbf{L}_{#1}(#2)")
                    .infix("(2*((#2)/2)**(#1 + 1)*hyper((1,), (3/2, #1 + 3/2), (#2)**2/4)"
                            + "/(sqrt(pi)*gamma(#1 + 3/2)))")
        };
    }

    private static @Nullable Term regularAtZero(Term order) {
        return order == Rat.ZERO ? Rat.ONE : order instanceof Rat n && n.signum() > 0 ? Rat.ZERO : null;
    }

    private static Term signed(Rat exponent, Term value) {
        return exponent.multiply(Rat.HALF).isInteger() ? value : negate(value);
    }

    private static final class Cylinder extends WithKernel {
        private final boolean regular;
        private final boolean oscillating;

        Cylinder(String name, boolean regular, boolean oscillating) {
            super(name, 2);
            this.regular = regular;
            this.oscillating = oscillating;
            cuts("#2");
        }

        @Override
        @Nullable
        Term exact(Term[] args) {
            if (!(args[0] instanceof Rat order)) {
                return null;
            }
            if (order.signum() < 0 && order.isInteger()) {
                Term mirrored = of(negate(order), args[1]);
                return oscillating ? signed(order, mirrored) : mirrored;
            }
            if (args[1] == Rat.ZERO) {
                boolean vanishes =
                        oscillating && order.signum() < 0 && order.add(Rat.HALF).isInteger();
                Term value = regular ? regularAtZero(order) : vanishes ? Rat.ZERO : null;
                return value == null ? pole(name()) : value;
            }
            return regular && order.isInteger() && Parts.looksNegative(args[1])
                    ? signed(order, of(order, negate(args[1])))
                    : null;
        }
    }

    private static final class Struve extends WithKernel {
        Struve(String name) {
            super(name, 2);
            cuts("#2");
        }

        @Override
        @Nullable
        Term exact(Term[] args) {
            if (!(args[0] instanceof Rat order)) {
                return null;
            }
            if (args[1] == Rat.ZERO) {
                return order.compareTo(Rat.MINUS_ONE) > 0 ? Rat.ZERO : null;
            }
            return order.isInteger() && Parts.looksNegative(args[1])
                    ? signed(order.add(Rat.ONE), of(order, negate(args[1])))
                    : null;
        }
    }
}
