package org.primitiva.internal.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.Map;
import java.util.Properties;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatInterruptedException;
import org.apfloat.internal.IntBuilderFactory;
import org.junit.jupiter.api.Test;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;

class ApfloatScopeTest {
    private static final Term ZETA_OF_THREE = Syntax.term("Zeta[3]");

    /** The thread is interrupted anew with each class that is loaded, also while apfloat makes its constants. */
    @Test
    void itSurvivesInterruptsWhileItLoads() throws Exception {
        URL[] path = {
            ApfloatScope.class.getProtectionDomain().getCodeSource().getLocation(),
            ApfloatContext.class.getProtectionDomain().getCodeSource().getLocation()
        };
        Thread caller = Thread.currentThread();
        ClassLoader fresh = new URLClassLoader(path, ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                Class<?> found = super.findClass(name);
                caller.interrupt();
                return found;
            }
        };
        boolean kept;
        try {
            Class.forName(ApfloatScope.class.getName(), true, fresh);
        } finally {
            kept = Thread.interrupted();
        }
        assertTrue(kept);
        assertNotNull(Class.forName("org.apfloat.Apcomplex", true, fresh)
                .getField("ONE")
                .get(null));
        assertFalse(Thread.interrupted(), "a class was still to be loaded");
    }

    @Test
    void theDeadlineEndsOneLongOperation() {
        PreciseEvaluator evaluator = new PreciseEvaluator(Map.of(), 0, 100_000);
        Deadline deadline = Deadline.after(50_000_000);
        try (deadline) {
            assertThrows(Deadline.Expired.class, () -> evaluator.evaluate(ZETA_OF_THREE));
        }
        assertEquals(
                1.2020569031595942, Refinement.value(ZETA_OF_THREE, Map.of()).re(), 1e-15);
    }

    @Test
    void anInterruptThatApfloatTakesIsGivenBack() {
        Thread.currentThread().interrupt();
        ApfloatScope.checkStopped(assertThrows(ApfloatInterruptedException.class, ApfloatContext::checkInterrupted));
        assertTrue(Thread.interrupted());
    }

    @Test
    void theApplicationsSettingsAreNeitherUsedNorChanged() {
        Properties settings = new Properties();
        settings.setProperty(ApfloatContext.CLEANUP_AT_EXIT, "false");
        settings.setProperty(ApfloatContext.DEFAULT_RADIX, "16");
        ApfloatContext host = new ApfloatContext(settings);
        // The library's constants are to exist before the application chooses its factory.
        Refinement.value(ZETA_OF_THREE, Map.of());
        host.setBuilderFactory(new IntBuilderFactory());
        ApfloatContext.setThreadContext(host);
        try {
            Term term = Syntax.term("Zeta[3] + Sqrt[2]/3");
            assertEquals(1.673461423950626, Refinement.value(term, Map.of()).re(), 1e-14);
            assertSame(host, ApfloatContext.getThreadContext());
        } finally {
            ApfloatContext.removeThreadContext();
        }
    }

    @Test
    void apfloatGetsOneThreadAndNoDisk() {
        ApfloatScope scope = new ApfloatScope();
        try (scope) {
            assertEquals(1, ApfloatContext.getContext().getNumberOfProcessors());
            assertEquals(Long.MAX_VALUE, ApfloatContext.getContext().getMemoryThreshold());
        }
    }
}
