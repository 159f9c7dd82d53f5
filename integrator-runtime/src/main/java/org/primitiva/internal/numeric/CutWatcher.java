package org.primitiva.internal.numeric;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.function.doubles.Elementary;
import org.primitiva.link.Term;

/**
 * Evaluation in doubles that notices where they cannot tell the side of a branch cut. A real value that comes from real
 * ones lies on the cut. One that comes from complex ones may lie beside it, by less than its rounding error.
 */
final class CutWatcher extends DoubleEvaluator {
    private final Set<Estimate> fromComplex = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Whether a complex value has entered the term that is being computed. */
    private boolean complex;

    private boolean doubtful;

    CutWatcher(Map<Term, Complex> point) {
        super(point, 0);
    }

    /** Whether a value may be off by a jump, which its error bound does not cover. */
    boolean isDoubtful() {
        return doubtful;
    }

    @Override
    Estimate value(Term term) {
        boolean outer = complex;
        complex = false;
        Estimate value = super.value(term);
        if (complex || value.value().im() != 0) {
            fromComplex.add(value);
        }
        complex = outer || fromComplex.contains(value);
        return value;
    }

    @Override
    Estimate sqrt(Estimate value) {
        doubtful |= value.value().re() < 0 && onlySeemsReal(value);
        return super.sqrt(value);
    }

    @Override
    Estimate power(Estimate base, Estimate exponent) {
        doubtful |= base.value().re() < 0 && onlySeemsReal(base);
        return super.power(base, exponent);
    }

    @Override
    Estimate elementary(Kind kind, Estimate argument) {
        doubtful |= complex && isAtJump(kind, argument.value(), argument.error());
        return super.elementary(kind, argument);
    }

    /** Their cuts all lie along the real axis. */
    @Override
    Estimate special(Declaration function, List<Estimate> args) {
        doubtful |= args.stream().anyMatch(this::onlySeemsReal);
        return super.special(function, args);
    }

    @Override
    Estimate hypergeometric(List<Estimate> upper, List<Estimate> lower, Estimate z) {
        doubtful |= z.value().re() > 1 && onlySeemsReal(z);
        return super.hypergeometric(upper, lower, z);
    }

    private boolean onlySeemsReal(Estimate value) {
        return fromComplex.contains(value) && Math.abs(value.value().im()) <= value.error();
    }

    private static boolean isAtJump(Kind kind, Complex z, double error) {
        return switch (kind) {
            case ARC_TAN, ARC_SINH -> Math.abs(z.re()) <= error && Math.abs(z.im()) > 1;
            case LOG, ARC_SIN, ARC_COS, ARC_COSH, ARC_TANH ->
                Math.abs(z.im()) <= error
                        && Elementary.value(kind, Complex.of(z.re())).im() != 0;
            case FLOOR -> Math.abs(z.im() - Math.rint(z.im())) <= error;
            default -> false;
        };
    }
}
