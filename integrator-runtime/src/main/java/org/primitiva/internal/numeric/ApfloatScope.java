package org.primitiva.internal.numeric;

import java.util.List;
import java.util.Properties;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatInterruptedException;
import org.apfloat.internal.DoubleBuilderFactory;
import org.apfloat.internal.FloatBuilderFactory;
import org.apfloat.internal.ImplementationMismatchException;
import org.apfloat.internal.IntBuilderFactory;
import org.apfloat.internal.LongBuilderFactory;
import org.apfloat.spi.BuilderFactory;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.support.Deadline;

/**
 * While it is open, apfloat works on this thread alone, in memory, and within the deadline. The settings that an
 * application has for its own use of apfloat are neither read nor changed.
 */
final class ApfloatScope implements AutoCloseable {
    private static final ApfloatContext CONFINED;

    static {
        // apfloat throws on an interrupted thread, even in its initializers, which would leave it unusable for good.
        boolean interrupted = Thread.interrupted();
        try {
            CONFINED = new Confined();
            interrupted |= Thread.interrupted();
            loadForShutdown();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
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

    private final @Nullable ApfloatContext outer = ApfloatContext.getThreadContext();

    ApfloatScope() {
        ApfloatContext.setThreadContext(CONFINED);
    }

    /** Ends the work if that is why apfloat failed. It clears the flag of an interrupted thread, so this sets it again. */
    static void checkStopped(RuntimeException failure) {
        if (failure instanceof ApfloatInterruptedException) {
            Thread.currentThread().interrupt();
            Deadline.endNow();
        }
        Deadline.check();
    }

    @Override
    public void close() {
        restore(outer);
    }

    private static void restore(@Nullable ApfloatContext outer) {
        if (outer == null) {
            ApfloatContext.removeThreadContext();
        } else {
            ApfloatContext.setThreadContext(outer);
        }
    }

    private static final class Confined extends ApfloatContext {
        private BuilderFactory factory = new LongBuilderFactory();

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
                restore(outer);
            }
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
            if (this == CONFINED) {
                Deadline.check();
            }
            return factory;
        }
    }
}
