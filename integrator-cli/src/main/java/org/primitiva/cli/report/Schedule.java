package org.primitiva.cli.report;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Runs trials on several threads and hands them on in order. A thread that overruns its limit, inside a library that
 * never looks at the clock, is left behind and replaced.
 */
final class Schedule {
    private static final long STACK_BYTES = 64L << 20;
    private static final long GRACE_NANOS = 2_000_000_000;
    private static final long WATCH_MILLIS = 50;

    /** How far the other threads may run ahead of a slow problem. It bounds the memory that waiting rows take. */
    private static final int WINDOW = 1000;

    private final int threads;
    private volatile boolean stopped;

    /** Takes each trial that has ended. */
    interface Receiver {
        void accept(Trial trial) throws IOException;
    }

    private record Pending(Trial trial, Future<?> future) {}

    Schedule(int threads) {
        this.threads = threads;
    }

    /** Makes {@link #run} hand on what has finished, and return. Any thread may call it. */
    void stop() {
        stopped = true;
    }

    /** Says whether all trials were run. */
    boolean run(Iterator<Trial> trials, Receiver receiver) throws IOException {
        ThreadPoolExecutor pool = new ThreadPoolExecutor(
                threads, Integer.MAX_VALUE, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Schedule::worker);
        Deque<Pending> pending = new ArrayDeque<>();
        try {
            while (!stopped && (trials.hasNext() || !pending.isEmpty())) {
                while (pending.size() < WINDOW && trials.hasNext()) {
                    Trial trial = trials.next();
                    pending.add(new Pending(trial, pool.submit(trial)));
                }
                if (hasEnded(pending.element(), pool)) {
                    receiver.accept(pending.remove().trial());
                }
            }
            for (Pending late : pending) {
                if (late.future().isDone()) {
                    receiver.accept(late.trial());
                }
            }
            return pending.isEmpty() && !trials.hasNext();
        } finally {
            pool.shutdownNow();
        }
    }

    private boolean hasEnded(Pending first, ThreadPoolExecutor pool) {
        try {
            first.future().get(WATCH_MILLIS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException running) {
            boolean stuck =
                    first.trial().overrun() > GRACE_NANOS && first.future().cancel(true);
            if (stuck) {
                pool.setCorePoolSize(pool.getCorePoolSize() + 1);
            }
            return stuck;
        } catch (InterruptedException interrupted) {
            stop();
            return false;
        } catch (ExecutionException failure) {
            throw new IllegalStateException(failure.getCause());
        }
    }

    private static Thread worker(Runnable work) {
        Thread thread = new Thread(null, work, "report", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }
}
