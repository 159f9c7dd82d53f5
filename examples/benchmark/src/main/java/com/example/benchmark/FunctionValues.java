package com.example.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.primitiva.Expr;

/** What one value of each function costs, through the API, at real arguments from 0.1 to 10. */
final class FunctionValues {
    private static final int POINTS = 25;
    private static final long NANOS_FOR_EACH = 100_000_000;
    private static final int PASSES = 3;
    private static final String OF_ONE_ARGUMENT =
            "Log Sin Cos Tan Cot Sec Csc Sinh Cosh Tanh Coth Sech Csch ArcSin ArcCos "
                    + "ArcTan ArcCot ArcSec ArcCsc ArcSinh ArcCosh ArcTanh ArcCoth ArcSech ArcCsch Abs Sign Floor Sinc ProductLog "
                    + "Erf Erfc Erfi FresnelS FresnelC ExpIntegralEi LogIntegral SinIntegral CosIntegral SinhIntegral "
                    + "CoshIntegral Gamma LogGamma PolyGamma Zeta EllipticK EllipticE AiryAi AiryBi AiryAiPrime AiryBiPrime "
                    + "Factorial2 Ceiling Round FractionalPart IntegerPart UnitStep HeavisideTheta DiracDelta CubeRoot Re Im";
    private static final String OTHERS = "ExpIntegralE[2,x] Gamma[1/3,x] PolyGamma[1,x] PolyGamma[-2,x] Zeta[3,x] "
            + "HurwitzZeta[3,x] PolyLog[2,-x] PolyLog[21,-x] PolyLog[1/2,-x] EllipticF[x,1/2] EllipticE[x,1/2] EllipticPi[1/3,x,1/2] "
            + "Hypergeometric0F1[4/3,x] Hypergeometric1F1[1/3,5/2,-x] Hypergeometric2F1[1/3,3/4,5/2,-x] "
            + "HypergeometricPFQ[{1,1,1},{2,2},-x] HypergeometricU[1/3,3/4,x] AppellF1[1/2,1/3,3/4,5/2,-x,1/4] "
            + "BesselJ[1,x] BesselY[1,x] BesselI[1,x] BesselK[1,x] SphericalBesselJ[2,x] SphericalBesselY[2,x] "
            + "StruveH[1,x] StruveL[1,x] LegendreP[5,x] ChebyshevT[5,x] ChebyshevU[5,x] HermiteH[5,x] LaguerreL[5,x] "
            + "Beta[x,4/3] Binomial[x,4/3] Pochhammer[x,4/3] Mod[x,3] Max[x,1] Min[x,1] Surd[x,5] Boole[x>1] "
            + "If[x>1,2,x] Piecewise[{{2,x>1}},x]";

    private FunctionValues() {}

    public static void main(String[] args) {
        print();
    }

    /** The earlier passes warm the JVM. */
    static void print() {
        List<String> calls = new ArrayList<>();
        for (String name : OF_ONE_ARGUMENT.split(" ", -1)) {
            calls.add(name + "[x]");
        }
        calls.addAll(List.of(OTHERS.split(" ", -1)));
        for (int pass = 1; pass <= PASSES; pass++) {
            for (String call : calls) {
                double[] micros = micros(Expr.parseWolfram(call), pass == PASSES ? NANOS_FOR_EACH : NANOS_FOR_EACH / 4);
                if (pass == PASSES) {
                    System.out.printf(
                            Locale.ROOT,
                            "| `%s` | median %.1f us, worst %.1f us | | |%n",
                            call,
                            micros[micros.length / 2],
                            micros[micros.length - 1]);
                }
            }
        }
    }

    /** The least time at each point, sorted. A function that uses up its time early leaves the other points out. */
    private static double[] micros(Expr call, long nanos) {
        Expr x = Expr.symbol("x");
        double[] least = new double[POINTS];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        long end = System.nanoTime() + nanos;
        int count = 0;
        do {
            Map<Expr, Double> point = Map.of(x, 0.1 + 0.4 * (count * 11 % POINTS) + 0.013);
            long start = System.nanoTime();
            double[] value = call.evaluateComplex(point);
            least[count % POINTS] = Math.min(least[count % POINTS], (System.nanoTime() - start) / 1e3);
            if (Double.isNaN(value[0])) {
                throw new IllegalStateException(call + " has no value at " + point);
            }
        } while (++count < 100 * POINTS && System.nanoTime() < end);
        return Arrays.stream(least).filter(Double::isFinite).sorted().toArray();
    }
}
