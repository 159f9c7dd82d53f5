package org.primitiva.compiler.internal.formulas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.primitiva.Expr;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.ListingReader;
import org.primitiva.compiler.internal.read.Source;
import org.primitiva.internal.expr.Sym;

/** Each function, in doubles and with more digits, against the runtime's own evaluation. */
class GeneratedArithmeticTest {
    private static final String[] CALLS =
            ("Sqrt[#] (#)^(1/3) (#)^(-7) Abs[#]^(#) E^(#) Log[#] Log[1+#] Sin[#] Cos[#] Tan[#] "
                            + "Sinh[#] Cosh[#] Tanh[#] ArcSin[#] ArcCos[#] ArcTan[#] ArcCot[#] ArcSinh[#] ArcCosh[#] ArcTanh[#] "
                            + "ArcTan[#,-2] ArcTan[-1,#] CubeRoot[#] (#)*Floor[#] (#)*Round[#] Max[#,-1] Min[#,1] Pi*(#) "
                            + "2*If[#>1||#<=-2,#,-(#)]")
                    .split(" ");
    private static final double[] POINTS = {-31.5, -1, -0.3, 0.7, 2.5};

    @Test
    void valuesAndDifferenceQuotientsHaveTenDigits() throws ReflectiveOperationException {
        List<String> bodies = new ArrayList<>();
        for (String call : CALLS) {
            bodies.add(call.replace("#", "x"));
            bodies.add("(" + call.replace("#", "x+h") + " - " + call.replace("#", "x") + ")/h");
        }
        Class<?> generated = compile(bodies);
        int compared = 0;
        for (int i = 0; i < bodies.size(); i++) {
            Method method = generated.getMethod("f" + i, double.class, double.class);
            for (double x : POINTS) {
                String place = bodies.get(i) + " at " + x;
                try {
                    double value = (Double) method.invoke(null, x, 1e-13);
                    double expected = Expr.parseWolfram(bodies.get(i))
                            .evaluate(Map.of(Expr.symbol("x"), x, Expr.symbol("h"), 1e-13));
                    assertEquals(expected, value, 1e-10 * Math.abs(value), place);
                    compared++;
                } catch (InvocationTargetException thrown) {
                    assertInstanceOf(IllegalArgumentException.class, thrown.getCause(), place);
                    assertTrue(bodies.get(i).matches(".*(Sqrt|1/3|Log|Arc(Sin\\[|Cos|Tanh)).*"), place);
                }
            }
        }
        assertTrue(compared > 4 * bodies.size(), compared + " values");
    }

    private static Class<?> compile(List<String> bodies) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < bodies.size(); i++) {
            text.append("f" + i + "[x_, h_] := " + bodies.get(i) + "\n");
        }
        List<Checked> formulas = new ArrayList<>();
        Source source = new Source(Path.of("f.m"), "f.m", text.toString());
        for (Definition definition :
                ListingReader.read(List.of(source), new ArrayList<>()).definitions()) {
            Formula formula = Formula.of(definition);
            formulas.add(new Checked(formula, List.of(new Case(Sym.TRUE, formula.body())), List.of()));
        }
        return Javac.loadClass(ClassWriter.write("F", formulas), "F");
    }
}
