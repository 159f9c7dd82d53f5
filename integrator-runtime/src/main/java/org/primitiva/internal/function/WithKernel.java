package org.primitiva.internal.function;

import org.jspecify.annotations.Nullable;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.function.doubles.Kernels;
import org.primitiva.internal.function.kernels.Confluents;
import org.primitiva.internal.function.kernels.Scalar;

/** A function that {@link Kernels} computes in doubles. One class serves all, since each costs time at start-up. */
class WithKernel extends Declaration {
    WithKernel(String name, int arity) {
        super(name, arity);
    }

    @Override
    public final @Nullable Complex inDoubles(Complex[] args) {
        Complex value = Kernels.value(name(), args);
        return value != null && value.isFinite() ? value : null;
    }

    @Override
    public final @Nullable Scalar computed(Scalar[] args) {
        return args[0].inDoubles() ? null : Confluents.value(name(), args);
    }

    /** Where a kernel gives up, the series at zero would cancel, so the precise value serves. */
    @Override
    public final @Nullable String formula(Complex[] args) {
        return form(args.length).definition();
    }
}
