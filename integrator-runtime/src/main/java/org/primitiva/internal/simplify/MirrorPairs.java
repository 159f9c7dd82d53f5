package org.primitiva.internal.simplify;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * Joins the logarithms of 1 + z and 1 - z, and the polylogarithms of z and -z. These identities are exact, so the pair
 * may have any cofactor.
 */
final class MirrorPairs {
    private static final long KINDS = Kind.LOG.bit() | Kind.POLY_LOG.bit();

    private MirrorPairs() {}

    /** Rewrites the groups of {@link Kernels} in place. */
    static void join(Map<Term, List<Term>> groups, Term x) {
        List<Term> kernels = new ArrayList<>(groups.keySet());
        for (int i = 0; kernels.size() > 1 && i < kernels.size(); i++) {
            Deadline.check();
            Term joined = kernels.get(i).contains(KINDS) ? joinOne(kernels.get(i), groups, x) : null;
            if (joined != null) {
                kernels.add(joined);
            }
        }
    }

    /** Joins a kernel with its mirror image, and gives the new kernel; or null. */
    private static @Nullable Term joinOne(Term kernel, Map<Term, List<Term>> groups, Term x) {
        List<Term> own = groups.get(kernel);
        for (Term factor : Parts.factors(kernel)) {
            Term z = variable(factor);
            if (own == null || z == null) {
                continue;
            }
            Term rest = divide(kernel, factor);
            Term mirror = times(rest, withVariable(factor, negate(z)));
            List<Term> other = groups.get(mirror);
            Term pair = other == null ? null : pair(factor, z, plus(own), plus(other));
            if (pair != null) {
                groups.remove(kernel);
                groups.remove(mirror);
                Term joined = times(rest, Parts.variableFactors(pair, x));
                Shapes.file(groups, joined, Sums.distribute(Parts.constantFactors(pair, x), plus(own)));
                return joined;
            }
        }
        return null;
    }

    /** The z of Log[1 + z] or PolyLog[n, z]; null for any other factor. */
    private static @Nullable Term variable(Term factor) {
        if (factor.kind() == Kind.POLY_LOG) {
            return factor.arg(1);
        }
        Term sum = factor.kind() == Kind.LOG ? factor.arg(0) : Rat.ZERO;
        return sum.isPlus() && sum.size() == 2 && sum.arg(0) == Rat.ONE ? sum.arg(1) : null;
    }

    private static Term withVariable(Term factor, Term z) {
        return factor.kind() == Kind.LOG ? call(Kind.LOG, plus(Rat.ONE, z)) : Functions.withArg(factor, 1, z);
    }

    /** The factor plus or minus its mirror image, if the two cofactors are equal or opposite. */
    private static @Nullable Term pair(Term factor, Term z, Term own, Term other) {
        Term square = power(z, Rat.TWO);
        if (vanishes(subtract(own, other))) {
            return factor.kind() == Kind.LOG
                    ? withVariable(factor, negate(square))
                    : times(power(Rat.TWO, subtract(Rat.ONE, factor.arg(0))), withVariable(factor, square));
        }
        return factor.kind() == Kind.LOG && vanishes(plus(own, other)) ? times(Rat.TWO, call(Kind.ARC_TANH, z)) : null;
    }

    private static boolean vanishes(Term term) {
        return BoundedExpansion.of(term, TrialFactoring.budget(term)) == Rat.ZERO;
    }
}
