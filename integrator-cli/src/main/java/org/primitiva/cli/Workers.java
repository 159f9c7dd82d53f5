package org.primitiva.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.primitiva.Integrator;

/**
 * Does integrals on threads with a deep stack, and hands the replies on in input order. The workers read and write for
 * themselves, so that no problem waits for a change of thread. The calling thread only watches: a worker that overruns
 * its time limit, inside a library that never looks at the clock, is left behind and replaced. Each object runs once.
 */
final class Workers {
    private static final long STACK_BYTES = 64L << 20;
    private static final long GRACE_NANOS = 250_000_000;
    private static final long WATCH_MILLIS = 50;

    /** One input, and its line in the file. */
    record Job(String text, int line) {}

    /** Both methods are called by one thread at a time. */
    interface Work {
        /** Null ends the run. */
        @Nullable
        Job next();

        /** False ends the run. */
        boolean accept(Job job, Reply reply);
    }

    private record Done(Job job, Reply reply) {}

    private final Integrator integrator;
    private final Settings settings;

    /** Guards the input and {@link #taken}, apart from the output, so that waiting for a line delays no reply. */
    private final Object input = new Object();

    private long taken;

    // These, and each worker's fields, are guarded by this object.
    private final List<Worker> workers = new ArrayList<>();
    private final Map<Long, Done> waiting = new HashMap<>();
    private long delivered;
    private boolean stopped;
    private long cancelledAt;
    private boolean cancelled;

    Workers(Integrator integrator, Settings settings) {
        this.integrator = integrator;
        this.settings = settings;
    }

    /** Does one integral. */
    Reply answer(String text) {
        Single single = new Single(text);
        run(single);
        return Objects.requireNonNullElse(single.reply, Reply.outOfTime(settings, 0));
    }

    /** Interrupts the integrals that are running. Any thread may call it. */
    synchronized void cancel() {
        cancelledAt = cancelled ? cancelledAt : System.nanoTime();
        cancelled = true;
        for (Worker worker : workers) {
            worker.interrupt();
        }
    }

    synchronized void run(Work work) {
        for (int i = 0; i < settings.threads; i++) {
            hire(work);
        }
        while (!workers.isEmpty() && !stopped) {
            try {
                wait(WATCH_MILLIS);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                cancel();
                stopped = true;
            }
            for (int i = workers.size() - 1; i >= 0; i--) {
                replaceIfStuck(workers.get(i), work);
            }
        }
    }

    private void replaceIfStuck(Worker worker, Work work) {
        long now = System.nanoTime();
        long spent = now - worker.started;
        boolean late = spent - GRACE_NANOS > settings.options.timeout().toNanos();
        if (worker.job != null && (late || (cancelled && now - cancelledAt > GRACE_NANOS))) {
            finish(worker, Reply.outOfTime(settings, spent), work);
            workers.remove(worker);
            worker.interrupt();
            hire(work);
        }
    }

    private void hire(Work work) {
        Worker worker = new Worker(work);
        workers.add(worker);
        worker.setDaemon(true);
        worker.start();
    }

    private synchronized void begin(Worker worker, Job job, long index) {
        worker.job = job;
        worker.index = index;
        worker.started = System.nanoTime();
    }

    /** Says whether the worker should go on. */
    private synchronized boolean finish(Worker worker, Reply reply, Work work) {
        if (worker.job == null) {
            return false;
        }
        waiting.put(worker.index, new Done(worker.job, reply));
        worker.job = null;
        long start = System.nanoTime();
        for (Done next = waiting.remove(delivered); next != null && !stopped; next = waiting.remove(delivered)) {
            delivered++;
            stopped = !work.accept(next.job(), next.reply());
        }
        // While a slow reader of our output holds this lock, the others cannot report, and are not to blame.
        for (Worker other : workers) {
            other.started += System.nanoTime() - start;
        }
        return !stopped;
    }

    private synchronized void leave(Worker worker) {
        workers.remove(worker);
        notifyAll();
    }

    private final class Worker extends Thread {
        private final Work work;
        private @Nullable Job job;
        private long index;
        private long started;

        Worker(Work work) {
            super(null, null, "integrator", STACK_BYTES);
            this.work = work;
        }

        @Override
        public void run() {
            try {
                Job next = take();
                while (next != null && finish(this, Reply.to(next.text(), integrator, settings), work)) {
                    next = take();
                }
            } finally {
                leave(this);
            }
        }

        private @Nullable Job take() {
            synchronized (input) {
                Job next = work.next();
                if (next != null) {
                    begin(this, next, taken++);
                }
                return next;
            }
        }
    }

    private static final class Single implements Work {
        private @Nullable Job job;
        private @Nullable Reply reply;

        Single(String text) {
            job = new Job(text, 1);
        }

        @Override
        public @Nullable Job next() {
            Job next = job;
            job = null;
            return next;
        }

        @Override
        public boolean accept(Job done, Reply given) {
            reply = given;
            return true;
        }
    }
}
