package org.primitiva.compiler.internal.formulas;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.assume.ComplexParts;
import org.primitiva.internal.code.Lowering;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.definite.Regions;
import org.primitiva.internal.integrate.definite.Results;
import org.primitiva.internal.integrate.definite.SamplePoints;
import org.primitiva.internal.integrate.real.Reality;
import org.primitiva.link.Term;

/**
 * A real value may be reached through complex ones, as {@code ArcTan[Sqrt[a]]/Sqrt[a]} is for a negative a. Doubles
 * cannot follow that, so such a formula is narrowed to where all its parts are real, and rewritten for the rest.
 */
record RealForms(List<Term> parameters, Assumptions known) implements ComplexParts.Signs {
    /** The value without the parts that are known to be complex, if their imaginary parts cancel. */
    Term rewritten(Term value) {
        if (Results.isPiecewise(value) || value.contains(Kind.SPECIAL)) {
            return value;
        }
        if (Lowering.of(value) != null && sides(value).stream().noneMatch(known::isNegative)) {
            return value;
        }
        try {
            ComplexParts.Pair parts = new ComplexParts(this).of(value);
            boolean real = ComplexParts.isClosed(parts.re()) && known.isZero(known.refine(parts.im()));
            return real ? parts.re() : value;
        } catch (Undefined noParts) {
            return value;
        }
    }

    /** The conditions for real parts that fail somewhere. None if the runtime computes the value. */
    List<Term> needs(Term value) {
        List<Term> needs = new ArrayList<>();
        Term left = Sym.TRUE;
        for (Case piece : Lowering.of(value) == null ? List.<Case>of() : new Case(Sym.TRUE, value).pieces()) {
            Term chosen = Conditions.and(left, piece.condition());
            for (Term side : sides(piece.value())) {
                Term real = Regions.assuming(
                        Regions.real(Trees.symbols(side)),
                        () -> Regions.simplified(Relation.GREATER_EQUAL.of(side, Rat.ZERO)));
                Term failing = Conditions.and(
                        Conditions.and(known.conditions()), Conditions.and(needs), chosen, Conditions.not(real));
                if (Lowering.of(real) != null
                        && !new SamplePoints(parameters, failing, 1).all().isEmpty()) {
                    needs.add(Conditions.or(Conditions.not(chosen), real));
                }
            }
            left = Conditions.and(left, Conditions.not(piece.condition()));
        }
        return needs;
    }

    /** What must not be negative for every part to be real. */
    Set<Term> sides(Term term) {
        Assumptions.Scope scope = known.enter();
        try (scope) {
            return Objects.requireNonNullElse(Reality.conditions(term), Set.of());
        }
    }

    @Override
    public int sign(Term real) {
        return known.strictSign(real);
    }

    @Override
    public boolean isReal(Term call) {
        return known.isReal(call);
    }
}
