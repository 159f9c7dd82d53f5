import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.primitiva.Expr;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.Declarations;

/** Prints the declared functions; then, for each line "call;re;im", the call's value at x = re, y = im, and its CPU time. */
public final class Values {
    private Values() {}

    public static void main(String[] args) throws Exception {
        for (Declaration function : Declarations.all()) {
            System.out.print(function.level() == Declaration.Level.STRUCTURE ? "" : function.name() + " ");
        }
        System.out.println();
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            String[] cells = line.split(";");
            AtomicLong nanos = new AtomicLong();
            FutureTask<double[]> task = new FutureTask<>(() -> {
                try {
                    return Expr.parseWolfram(cells[0])
                            .evaluateComplex(Map.of(
                                    Expr.symbol("x"), Double.valueOf(cells[1]),
                                    Expr.symbol("y"), Double.valueOf(cells[2])));
                } finally {
                    nanos.set(ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime());
                }
            });
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            thread.start();
            String value;
            try {
                double[] parts = task.get(Long.parseLong(args[0]), TimeUnit.SECONDS);
                value = parts[0] + " " + parts[1];
            } catch (TimeoutException slow) {
                task.cancel(true);
                value = "timeout";
            } catch (java.util.concurrent.ExecutionException failure) {
                value = failure.getCause() instanceof ArithmeticException ? "NaN NaN" : "error " + failure.getCause();
            }
            System.out.println(nanos.get() / 1e9 + " " + value);
        }
    }
}
