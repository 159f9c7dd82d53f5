import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.primitiva.Expr;

/** Evaluates each line of standard input: an expression, and then names and values, with tabs between them. */
public final class Values {
    private Values() {}

    public static void main(String[] args) {
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .forEach(line -> System.out.println(value(line.split("\t"))));
    }

    /** An undone integral has no value, so there it is the derivative's. */
    private static String value(String[] fields) {
        Expr expr = Expr.parseWolfram(fields[0]);
        Map<Expr, Expr> point = new HashMap<>();
        for (int i = 1; i < fields.length; i += 2) {
            point.put(Expr.symbol(fields[i]), Expr.parse(fields[i + 1]));
        }
        expr = fields[0].contains("Int[") ? expr.derivative(Expr.symbol("x")) : expr;
        double[] value = expr.substitute(point).evaluateComplex(Map.of());
        return value[0] + " " + value[1];
    }
}
