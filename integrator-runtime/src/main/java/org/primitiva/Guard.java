package org.primitiva;

import java.util.function.Supplier;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.StackRoom;
import org.primitiva.link.Term;

/** Runs an operation of {@link Expr}, which has no status to give, so that it always ends and names its limit. */
final class Guard {
    /** Terms share their parts, so a small one in memory can be too large to walk. */
    static final int MAX_LEAVES = 2_000_000;

    static final String OUT_OF_STACK = "the work is nested too deeply for this thread's stack";
    static final String OUT_OF_MEMORY = "the work needs more memory than there is";

    /** Each level of text can be several of a term, so this is above all that can be read. */
    private static final int MAX_DEPTH = 1_000;

    private static final long SECONDS = 30;
    private static final long NANOS = SECONDS * 1_000_000_000;

    /** A thread whose integral was interrupted keeps its flag, and must still be able to print and build terms. */
    private static final long UNINTERRUPTIBLE_NANOS = 200_000_000;

    private Guard() {}

    /** Throws {@link ArithmeticException} for no value, at any limit, and if the thread is interrupted. */
    static <T> T run(Supplier<T> operation) {
        Deadline deadline = Deadline.after(NANOS, UNINTERRUPTIBLE_NANOS);
        try (deadline) {
            StackRoom.requireOnce();
            return operation.get();
        } catch (Deadline.Expired expired) {
            if (deadline.isNested()) {
                throw expired;
            }
            throw new ArithmeticException(
                    Thread.currentThread().isInterrupted() ? "interrupted" : "out of time after " + SECONDS + " s");
        } catch (Undefined undefined) {
            throw new ArithmeticException(undefined.getMessage());
        } catch (StackOverflowError overflow) {
            throw new ArithmeticException(OUT_OF_STACK);
        } catch (OutOfMemoryError full) {
            throw new ArithmeticException(OUT_OF_MEMORY);
        }
    }

    /** The term itself. Throws {@link Undefined} if it is too large or too deep to be walked safely. */
    static Term limited(Term term) {
        if (term.leafCount() > MAX_LEAVES) {
            throw new Undefined("the expression is past the limit of " + MAX_LEAVES + " leaves");
        }
        if (isDeeperThan(term, MAX_DEPTH)) {
            throw new Undefined("the expression is past the limit of " + MAX_DEPTH + " levels");
        }
        return term;
    }

    private static boolean isDeeperThan(Term term, int levels) {
        if (term.leafCount() <= levels || term.size() == 0) {
            return false;
        }
        for (int i = 0; i < term.size(); i++) {
            if (levels == 0 || isDeeperThan(term.arg(i), levels - 1)) {
                return true;
            }
        }
        return false;
    }
}
