import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import org.primitiva.Expr;
import org.primitiva.Format;
import org.primitiva.internal.notation.Reader;
import org.primitiva.internal.syntax.InfixPrinter;

/** Answers each line of standard input, which is a task, a tab and a text, with one line. */
public final class ReadBack {
    private ReadBack() {}

    public static void main(String[] args) {
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .forEach(line -> System.out.println(reply(line.split("\t"))));
    }

    /** LaTeX starts with a space, since a text with no command in it is not taken for LaTeX. */
    private static String reply(String[] fields) {
        try {
            return switch (fields[0]) {
                case "infix" -> Expr.parseWolfram(fields[1]).toString(Format.INFIX);
                case "latex" -> Expr.parse("\\," + fields[1]).toString(Format.INFIX);
                case "typed" -> InfixPrinter.print(Reader.integral(fields[1]).integrand());
                default -> roundTrip(Expr.parseWolfram(fields[1]));
            };
        } catch (RuntimeException refusal) {
            return "! " + String.valueOf(refusal.getMessage()).replace('\n', ' ');
        }
    }

    private static String roundTrip(Expr expr) {
        Expr read = Expr.parse("\\," + expr.toString(Format.LATEX));
        return read.equals(expr) ? "same" : "! read as " + read;
    }
}
