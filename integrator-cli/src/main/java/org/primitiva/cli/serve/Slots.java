package org.primitiva.cli.serve;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.primitiva.internal.support.Deadline;

/**
 * Runs a bounded number of tasks at once, and queues none. A task that overruns its time is left behind, but keeps its
 * slot until it ends, so that such tasks cannot pile up.
 */
final class Slots {
    private static final long STACK_BYTES = 64L << 20;
    private static final long GRACE_NANOS = 250_000_000;

    private final Semaphore free;
    private final Map<String, Thread> byOwner = new ConcurrentHashMap<>();

    Slots(int count) {
        free = new Semaphore(count);
    }

    /**
     * Gives the task's result, or nothing if its time ran out.
     *
     * @param owner if not empty, the running task of the same owner is interrupted
     * @throws Refusal if no slot is free
     */
    <T> Optional<T> run(String owner, Duration timeout, Supplier<T> work) throws InterruptedException {
        Thread superseded = byOwner.get(owner);
        if (superseded != null) {
            superseded.interrupt();
        }
        if (!free.tryAcquire(superseded == null ? 0 : 4 * GRACE_NANOS, TimeUnit.NANOSECONDS)) {
            throw new Refusal(Refusal.BUSY, "the server is busy; try again in a moment");
        }
        FutureTask<T> task = new FutureTask<>(() -> {
            try {
                return work.get();
            } finally {
                // Before the reply, so that a client that asks one thing at a time is never refused.
                byOwner.remove(owner, Thread.currentThread());
                free.release();
            }
        });
        Thread worker = new Thread(null, task, "integrator", STACK_BYTES);
        worker.setDaemon(true);
        if (!owner.isEmpty()) {
            byOwner.put(owner, worker);
        }
        worker.start();
        try {
            return Optional.of(task.get(timeout.toNanos() + GRACE_NANOS, TimeUnit.NANOSECONDS));
        } catch (TimeoutException late) {
            return Optional.empty();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Deadline.Expired) {
                return Optional.empty();
            }
            throw failure.getCause() instanceof Refusal refusal
                    ? refusal
                    : new Refusal(Refusal.FAULT, "the server has a fault that this request brings out");
        } finally {
            worker.interrupt();
        }
    }
}
