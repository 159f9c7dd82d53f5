import java.io.BufferedReader;
import org.primitiva.internal.support.Deadline;
import java.lang.reflect.Field;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.primitiva.Expr;
import org.primitiva.Format;
import org.primitiva.InputException;
import org.primitiva.Integrator;
import org.primitiva.Options;
import org.primitiva.Result;

/**
 * The library's side of .ci/stops. Each line of input has options, an integral and perhaps assumptions, between tabs.
 * The arguments are a check (hard, answers or heap), the time limit in milliseconds, and a count of threads or rounds.
 */
public final class Sweep {
    private static final Integrator INTEGRATOR = Integrator.create();
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final long SAMPLE_STACK_AFTER_MILLIS = 200;
    private static final long ABANDON_AFTER_MILLIS = 1500;

    private final Duration limit;

    private Sweep(Duration limit) {
        this.limit = limit;
    }

    public static void main(String[] args) throws Exception {
        Sweep sweep = new Sweep(Duration.ofMillis(Long.parseLong(args[1])));
        List<String[]> cases = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .map(line -> line.split("\t"))
                .toList();
        switch (args[0]) {
            case "hard" -> sweep.timeEach(cases);
            case "answers" -> sweep.printAnswers(cases, Integer.parseInt(args[2]));
            default -> sweep.printHeap(cases, Integer.parseInt(args[2]));
        }
    }

    private Result integrate(String[] fields) {
        List<String> ways = List.of(fields[0].split(" "));
        Options options = Options.defaults()
                .withTimeout(limit)
                .withVerification(ways.contains("verify"))
                .withReal(ways.contains("real"))
                .withTeaching(ways.contains("teach"))
                .withSteps(ways.contains("steps"))
                .withNumeric(ways.contains("numeric"))
                .withPrincipalValue(ways.contains("principal-value"));
        return INTEGRATOR.integrate(fields[1], fields.length > 2 ? options.withAssumptions(fields[2]) : options);
    }

    /** Prints the milliseconds of CPU that each case took past its limit, how it ended, and where it was late. */
    private void timeEach(List<String[]> cases) throws InterruptedException {
        INTEGRATOR.integrate("1/(x^8 + x^4 + 1)", Options.defaults().withTeaching(true));
        for (String[] fields : cases) {
            Watch watch = new Watch();
            if (fields[0].equals("formula")) {
                watch.use(watch.run(() -> Expr.parse(fields[1]), true));
            } else {
                Result result = watch.run(() -> integrate(fields), false);
                if (result != null) {
                    watch.ending = result.status() + " " + result.message();
                    result.cause().ifPresent(watch::fail);
                    watch.run(() -> result.workedSolution(Format.LATEX), true);
                    watch.run(() -> result.answer().map(answer -> answer.toString(Format.LATEX)), true);
                }
            }
            watch.report();
        }
    }

    /** Something that changes whenever the thread looks at its deadline. */
    private static Object progress(Thread worker) {
        Object[] deadlines = (Object[]) field("BY_THREAD", null);
        Object current = deadlines[(int) worker.getId() & (deadlines.length - 1)];
        return current == null ? List.of() : List.of(current, field("stepsLeft", current));
    }

    private static Object field(String name, Object deadline) {
        try {
            Field field = Deadline.class.getDeclaredField(name);
            field.setAccessible(true);
            return field.get(deadline);
        } catch (ReflectiveOperationException changed) {
            throw new IllegalStateException(changed);
        }
    }

    /**
     * Counts the CPU time of the working thread, which a busy machine does not inflate. A stretch with no look at the
     * clock counts as late wherever it lies, since another limit would have ended inside it.
     */
    private final class Watch {
        String ending = "DONE";
        String place = "";
        long lateMillis;

        void use(Expr formula) throws InterruptedException {
            if (formula == null) {
                return;
            }
            for (Format format : Format.values()) {
                run(() -> formula.toString(format), true);
            }
            Expr x = Expr.symbol("x");
            Map<Expr, Expr> values = new HashMap<>();
            formula.symbols().forEach(symbol -> values.put(symbol, symbol.equals(x) ? x : Expr.of(values.size() + 2, 3)));
            run(() -> formula.substitute(values).toFunction(x).applyAsDouble(0.7), true);
        }

        /** Null after a refusal. A method of Expr takes no time limit, so it is interrupted instead. */
        <T> T run(Callable<T> work, boolean interrupt) throws InterruptedException {
            FutureTask<T> task = new FutureTask<>(work);
            Thread worker = new Thread(task);
            worker.start();
            long end = System.nanoTime() + limit.toNanos();
            long cpuWhenInTime = 0;
            Object lastMark = null;
            while (true) {
                try {
                    return task.get(20, TimeUnit.MILLISECONDS);
                } catch (ExecutionException thrown) {
                    refuse(thrown.getCause());
                    return null;
                } catch (TimeoutException late) {
                    long cpu = THREADS.getThreadCpuTime(worker.getId()) / 1_000_000;
                    Object mark = progress(worker);
                    boolean over = System.nanoTime() - end > 0;
                    cpuWhenInTime = over || mark.equals(lastMark) ? cpuWhenInTime : cpu;
                    lastMark = mark;
                    if (over && interrupt) {
                        worker.interrupt();
                    }
                    observe(worker, cpu - cpuWhenInTime);
                }
            }
        }

        private void observe(Thread worker, long millis) {
            lateMillis = Math.max(lateMillis, millis);
            if (millis > SAMPLE_STACK_AFTER_MILLIS && place.isEmpty()) {
                place = frames(worker.getStackTrace());
            }
            if (millis > ABANDON_AFTER_MILLIS) {
                ending = "ABANDONED";
                place = frames(worker.getStackTrace());
                report();
                Runtime.getRuntime().halt(0);
            }
        }

        private void refuse(Throwable thrown) {
            if (thrown instanceof InputException || thrown instanceof ArithmeticException) {
                ending = "REFUSED " + thrown.getMessage();
            } else {
                fail(thrown);
            }
        }

        void fail(Throwable thrown) {
            ending = "ERROR " + thrown;
            place = frames(thrown.getStackTrace());
        }

        void report() {
            System.out.println(lateMillis + "\t" + ending.replaceAll("\\s", " ") + "\t" + place);
        }
    }

    private static String frames(StackTraceElement[] stack) {
        return Arrays.stream(stack)
                .filter(frame -> frame == stack[0] || frame.getClassName().startsWith("org.primitiva"))
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                .distinct()
                .limit(14)
                .collect(Collectors.joining(" "))
                .replace(".java", "");
    }

    private String answer(String[] fields) {
        try {
            Result result = integrate(fields);
            return List.of(
                            result.status(),
                            result,
                            result.assumptions(),
                            result.conditions(),
                            result.notes(),
                            result.workedSolution(Format.WOLFRAM))
                    .toString()
                    .replace('\n', ' ');
        } catch (InputException refused) {
            return refused.getMessage().replace('\n', ' ');
        }
    }

    private void printAnswers(List<String[]> cases, int threads) throws InterruptedException, ExecutionException {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        List<Future<String>> answers = new ArrayList<>();
        cases.forEach(fields -> answers.add(pool.submit(() -> answer(fields))));
        pool.shutdown();
        for (Future<String> answer : answers) {
            System.out.println(answer.get());
        }
    }

    /** Prints the live kilobytes after each round. Each has other names and numbers, so a table of what was seen would grow. */
    private void printHeap(List<String[]> cases, int rounds) {
        for (int round = 1; round <= rounds; round++) {
            for (String[] fields : cases) {
                String text = fields[1].replaceAll("\\b[a-df-h]\\b", "$0" + round).replaceAll("\\bx\\b", "x" + round);
                answer(new String[] {fields[0], text.replaceFirst("\\[", "[" + round + "*")});
            }
            System.gc();
            System.out.println(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1024);
        }
    }
}
