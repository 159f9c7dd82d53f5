import java.time.Duration;
import java.util.Map;
import org.primitiva.Expr;
import org.primitiva.Format;
import org.primitiva.Integrator;
import org.primitiva.Options;
import org.primitiva.Result;

/** An application to shrink. It reaches every library, and all that is found by name. */
public final class Calculator {
    private static final Integrator INTEGRATOR = Integrator.create();
    private static final Options OPTIONS = Options.defaults().withTimeout(Duration.ofMinutes(2));

    private Calculator() {}

    public static void main(String[] args) {
        for (String integrand : new String[] {
            "x*ArcCosh[a*x]",
            "1/(x^4 + a*x^3 - b^2*x^2 - a*b^2*x)",
            "(x^4 + 1)/(x^6 + x^3 - 2)",
            "\\int_0^\\pi x \\sin x \\, dx",
            "x*BesselJ[0, x]",
            "1/Sqrt[1 - x^4]",
            "Int[x^a*E^(-x), {x, 0, Infinity}]"
        }) {
            Result result = solved(integrand, OPTIONS.withVerification(true).withSteps(true));
            System.out.println(result + " " + result.conditions() + " " + result.verification());
        }
        System.out.println(solved("Int[x^x, {x, 0, 1}]", OPTIONS.withNumeric(true)));
        System.out.println(solved("x*e^x", OPTIONS.withTeaching(true)).workedSolution(Format.LATEX));
        Expr real = solved("1/(2 + cos x)", OPTIONS.withReal(true)).answer().get();
        System.out.println(real.toFunction(Expr.symbol("x")).applyAsDouble(7));
        // Doubles cancel here, so the values come from apfloat.
        for (String small : new String[] {"Erf[1 + 10^-30] - Erf[1]", "Gamma[2/3, 1 + 10^-30] - Gamma[2/3, 1]"}) {
            System.out.println(Expr.parse(small).evaluate(Map.of()));
        }
    }

    private static Result solved(String integrand, Options options) {
        Result result = INTEGRATOR.integrate(integrand, options);
        if (!result.isSolved()) {
            throw new IllegalStateException(
                    integrand + ": " + result.message(), result.cause().orElse(null));
        }
        return result;
    }
}
