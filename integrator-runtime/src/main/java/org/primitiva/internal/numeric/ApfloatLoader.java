package org.primitiva.internal.numeric;

import java.util.List;
import java.util.Properties;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.internal.DoubleBuilderFactory;
import org.apfloat.internal.FloatBuilderFactory;
import org.apfloat.internal.ImplementationMismatchException;
import org.apfloat.internal.IntBuilderFactory;
import org.apfloat.internal.LongBuilderFactory;
import org.apfloat.spi.BuilderFactory;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.support.Deadline;

/**
 * Initializes apfloat where no interrupt can reach it. It throws on an interrupted thread, even while it makes its
 * constants, and a class whose initializer has thrown is unusable for good. Nothing here may use {@link ApfloatScope},
 * whose own initializer is waiting.
 */
final class ApfloatLoader implements Runnable {
    private @Nullable ApfloatContext context;

    private ApfloatLoader() {}

    /** Our settings. The thread that made them has ended, and the caller has any interrupt that came meanwhile. */
    static ApfloatContext load() {
        ApfloatLoader loader = new ApfloatLoader();
        boolean interrupted = false;
        try {
            Thread thread = new Thread(loader, "primitiva-apfloat-loader");
            thread.start();
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException early) {
                    interrupted = true;
                }
            }
        } catch (SecurityException | OutOfMemoryError noThread) {
            interrupted = Thread.interrupted();
        }
        try {
            return loader.context != null ? loader.context : initialized();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public void run() {
        try {
            context = initialized();
        } catch (RuntimeException | LinkageError | VirtualMachineError failure) {
            // The caller tries again, and so gets the failure that this thread would only print.
            context = null;
        }
    }

    private static ApfloatContext initialized() {
        ApfloatContext confined = new Confined();
        loadForShutdown();
        return confined;
    }

    private static void loadForShutdown() {
        // apfloat's shutdown hook needs these. By then a host such as Maven has closed the class loader.
        for (String name : new String[] {"org.apfloat.ApfloatMath", "org.apfloat.internal.DiskDataStorage"}) {
            try {
                Class.forName(name);
            } catch (ClassNotFoundException absent) {
                // In a version of apfloat that lacks the class, the hook does not need it.
                continue;
            }
        }
    }

    private static final class Confined extends ApfloatContext {
        private BuilderFactory factory = new LongBuilderFactory();
        private final boolean ready;

        Confined() {
            super(settings());
            ApfloatContext outer = getThreadContext();
            setThreadContext(this);
            try {
                // The library's constants keep the kind of factory that was first in use, and mix with no other.
                for (BuilderFactory own : List.of(
                        new LongBuilderFactory(),
                        new IntBuilderFactory(),
                        new DoubleBuilderFactory(),
                        new FloatBuilderFactory())) {
                    factory = own;
                    if (mixesWithConstants()) {
                        break;
                    }
                }
            } finally {
                if (outer == null) {
                    removeThreadContext();
                } else {
                    setThreadContext(outer);
                }
            }
            ready = true;
        }

        private static boolean mixesWithConstants() {
            try {
                return new Apfloat(2).compareTo(Apcomplex.ONE) > 0;
            } catch (ImplementationMismatchException mismatch) {
                return false;
            }
        }

        private static Properties settings() {
            Properties settings = new Properties();
            settings.setProperty(BUILDER_FACTORY, LongBuilderFactory.class.getName());
            settings.setProperty(DEFAULT_RADIX, "10");
            settings.setProperty(NUMBER_OF_PROCESSORS, "1");
            settings.setProperty(MEMORY_THRESHOLD, Long.toString(Long.MAX_VALUE));
            settings.setProperty(CLEANUP_AT_EXIT, "false");
            return settings;
        }

        /** Every operation asks for this to store its result. */
        @Override
        public BuilderFactory getBuilderFactory() {
            // A deadline must not end the initialisation of the class, which is never tried again.
            if (ready) {
                Deadline.check();
            }
            return factory;
        }
    }
}
