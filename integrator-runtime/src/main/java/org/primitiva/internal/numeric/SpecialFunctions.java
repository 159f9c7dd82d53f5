package org.primitiva.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.ApfloatRuntimeException;
import org.apfloat.FixedPrecisionApcomplexHelper;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Apfloats;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.support.StackRoom;
import org.primitiva.link.Term;

/** Has a declaration compute with apfloat, within our limits. */
final class SpecialFunctions {
    private static final int DIGITS_FOR_DOUBLES = 20;

    /** The library sums series whose length grows with the arguments, and looks at no deadline meanwhile. */
    private static final int MAX_ARGUMENT_DIGITS = 3;

    private SpecialFunctions() {}

    /** Whether the term may hold a function that is known in doubles only. */
    static boolean needsDoubles(Term term) {
        for (Term call : Trees.calls(term, Kind.SPECIAL)) {
            if (Declarations.has(call, Declaration.Trait.DOUBLES_ONLY)) {
                return true;
            }
        }
        return false;
    }

    static Complex value(Declaration function, Complex... args) {
        StackRoom.requireForLibrary();
        ApfloatScope scope = new ApfloatScope();
        try (scope) {
            List<Apcomplex> wide = new ArrayList<>();
            for (Complex arg : args) {
                wide.add(Apfloats.widened(arg, DIGITS_FOR_DOUBLES));
            }
            Apcomplex value = value(function, wide, new FixedPrecisionApcomplexHelper(DIGITS_FOR_DOUBLES));
            if (value == null) {
                throw new Undefined(function.name() + " has no numeric value");
            }
            return Complex.of(value.real().doubleValue(), value.imag().doubleValue());
        }
    }

    static @Nullable Apcomplex value(Declaration function, List<Apcomplex> args, FixedPrecisionApcomplexHelper math) {
        for (Apcomplex parameter : function.kind() == Kind.ZETA ? args : args.subList(0, args.size() - 1)) {
            if (parameter.scale() > MAX_ARGUMENT_DIGITS) {
                throw new Undefined("an argument of " + function.name() + " is too large to evaluate");
            }
        }
        try {
            return function.precisely(args, math);
        } catch (ArithmeticException | ApfloatRuntimeException failure) {
            ApfloatScope.checkStopped(failure);
            throw new Undefined(function.name() + " has no finite value there");
        }
    }
}
