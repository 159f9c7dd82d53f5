package org.primitiva.internal.engine;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.link.Term;

/**
 * An integrand respelt for one branch. Tables give the derivatives of the inverse functions for the real line, as {@code
 * 1/Sqrt[z^2 - 1]} for ArcCosh, and those have the other sign in half of the plane. What was differentiated so may have
 * no closed integral there. Only a branch that holds every real point at which the function is real is taken.
 */
public final class OneBranch {
    private final Term given;
    private final Term x;
    private final Map<Term, Term> spellings = new HashMap<>();
    private final Set<Term> rightOfZero = new LinkedHashSet<>();

    private OneBranch(Term given, Term x) {
        this.given = given;
        this.x = x;
    }

    /** Null if u shows no such derivative, or if the assumptions in force exclude its branch. */
    public static @Nullable OneBranch of(Term u, Term x) {
        OneBranch branch = new OneBranch(u, x);
        for (Term inverse : Trees.calls(u, Kind.INVERSE_TRIGONOMETRIC)) {
            if (inverse.size() == 1 && !inverse.freeOf(x)) {
                branch.respell(inverse, inverse.arg(0));
            }
        }
        return branch.spellings.isEmpty() || branch.rightOfZero.stream().anyMatch(Assumptions.current()::isNonpositive)
                ? null
                : branch;
    }

    /** Equal to the given one wherever each of {@link #rightOfZero} has a positive real part. */
    public Term integrand() {
        return Trees.replace(given, spellings);
    }

    public List<Term> rightOfZero() {
        return List.copyOf(rightOfZero);
    }

    private void respell(Term inverse, Term z) {
        Term square = power(z, Rat.TWO);
        switch (inverse.kind()) {
            case ARC_COSH ->
                respellRoot(z, subtract(square, Rat.ONE), times(root(subtract(z, Rat.ONE)), root(plus(z, Rat.ONE))));
            case ARC_SIN, ARC_COS -> {
                // Here the root has been taken, so the function is respelt in its place.
                if (z.kind() == Kind.TANH) {
                    Term angle = call(Kind.ARC_TAN, call(Kind.SINH, z.arg(0)));
                    spellings.put(
                            inverse, inverse.kind() == Kind.ARC_SIN ? angle : subtract(times(Rat.HALF, Sym.PI), angle));
                    rightOfZero.add(call(Kind.COSH, z.arg(0)));
                }
            }
            default -> {}
        }
    }

    /** Right of zero, the square root of the radicand is the given root. */
    private void respellRoot(Term z, Term radicand, Term root) {
        for (Term candidate : Trees.calls(given, Kind.POWER.bit())) {
            if (candidate.exponent() instanceof Rat p && p.denominator() == Rat.TWO && !candidate.freeOf(x)) {
                Term ratio = divide(candidate.base(), radicand);
                Term scale = Probe.plainlyVaries(ratio, x) ? x : Quotients.together(ratio);
                if (scale.freeOf(x) && Probe.realSign(scale) == 1) {
                    spellings.put(candidate, times(power(scale, p), power(root, times(Rat.TWO, p))));
                    rightOfZero.add(z);
                }
            }
        }
    }

    private static Term root(Term u) {
        return power(u, Rat.HALF);
    }
}
