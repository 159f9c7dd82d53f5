import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;

/** For each line "rounds Name re im re im ...", prints the value and the microseconds of the best of five timings. */
public final class Values {
    private Values() {}

    public static void main(String[] ignored) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            String[] words = line.split(" ");
            Map<Term, Complex> point = new HashMap<>();
            StringJoiner text = new StringJoiner(", ", words[1] + "[", "]");
            for (int i = 2; i < words.length; i += 2) {
                point.put(Sym.of("z" + i), Complex.of(Double.parseDouble(words[i]), Double.parseDouble(words[i + 1])));
                text.add("z" + i);
            }
            try {
                System.out.println(timed(Syntax.term(text.toString()), point, Integer.parseInt(words[0])));
            } catch (RuntimeException noValue) {
                System.out.println("nan nan 0");
            }
        }
    }

    private static String timed(Term call, Map<Term, Complex> point, int rounds) {
        Complex value = Numeric.value(call, point);
        long best = Long.MAX_VALUE;
        for (int timing = 0; timing < 5; timing++) {
            long start = System.nanoTime();
            for (int round = 0; round < rounds; round++) {
                value = Numeric.value(call, point);
            }
            best = Math.min(best, System.nanoTime() - start);
        }
        return value.re() + " " + value.im() + " " + best / 1e3 / Math.max(rounds, 1);
    }
}
