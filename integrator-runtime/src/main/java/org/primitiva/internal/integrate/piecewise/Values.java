package org.primitiva.internal.integrate.piecewise;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Simplifier;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;

/** Tidies constants: jumps, limits and the values of definite integrals. */
public final class Values {
    private static final int MAX_LEAVES = 400;

    private Values() {}

    /** The shortest of a constant, its expansion and its simplified form. */
    @Builtin("ShortValue")
    public static Term shortest(Term value) {
        if (value.size() == 0 || value.leafCount() > MAX_LEAVES) {
            return value;
        }
        Term expanded = Expansion.all(value);
        Term best = expanded.leafCount() <= value.leafCount() ? expanded : value;
        // Common denominators over many surds cost far more than they save.
        if (Trees.symbols(value).isEmpty() && best.leafCount() > MAX_LEAVES / 10) {
            return best;
        }
        Term simplified = Simplifier.simplify(best);
        return simplified.leafCount() < best.leafCount() ? simplified : best;
    }

    /** Takes positive factors out of powers, and knows the constants that limits leave behind. */
    public static Term forPositiveSymbols(Term term) {
        if (term.size() == 0) {
            return term;
        }
        Term[] args = term.args();
        for (int i = 0; i < args.length; i++) {
            args[i] = forPositiveSymbols(args[i]);
        }
        if (term.isPower() && args[0] == Sym.E && args[1].isTimes()) {
            Term turns = divide(args[1], times(Cx.I, Sym.PI));
            if (turns instanceof Rat) {
                Term angle = times(turns, Sym.PI);
                return plus(call(Kind.COS, angle), times(Cx.I, call(Kind.SIN, angle)));
            }
        }
        if (term.isPower() && !Trees.isIntegerPower(term)) {
            List<Term> outside = new ArrayList<>();
            List<Term> inside = new ArrayList<>();
            for (Term factor : Parts.factors(args[0])) {
                if (Witness.isPlainlyPositive(factor)) {
                    outside.add(power(factor.base(), times(factor.exponent(), args[1])));
                } else {
                    inside.add(factor);
                }
            }
            return times(times(outside), power(times(inside), args[1]));
        }
        if (term.kind() == Kind.LOG && args[0].isPower() && Witness.isPlainlyPositive(args[0])) {
            return times(args[0].exponent(), call(Kind.LOG, args[0].base()));
        }
        if (term.kind() == Kind.LOG
                && args[0] instanceof Cx z
                && (z.re().isZero() || z.re().abs().equals(z.im().abs()))) {
            Term angle = times(Rat.of(z.im().signum() * (2L - z.re().signum()), 4), Sym.PI);
            Term size = z.re().isZero() ? Rat.ZERO : times(Rat.HALF, call(Kind.LOG, Rat.TWO));
            return plus(size, call(Kind.LOG, z.im().abs()), times(Cx.I, angle));
        }
        if (term.kind() == Kind.LOG
                && args[0].isTimes()
                && args[0].arg(0) instanceof Cx z
                && Witness.isPlainlyPositive(Parts.withoutCoefficient(args[0]))) {
            return plus(forPositiveSymbols(call(Kind.LOG, z)), call(Kind.LOG, Parts.withoutCoefficient(args[0])));
        }
        if (term.kind() == Kind.POLY_LOG
                && args[0] == Rat.of(4)
                && args[1] instanceof Rat z
                && z.abs().isOne()) {
            return times(z.signum() > 0 ? Rat.of(1, 90) : Rat.of(-7, 720), power(Sym.PI, args[0]));
        }
        return Functions.withArgs(term, args);
    }
}
