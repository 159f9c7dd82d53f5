package org.primitiva.internal.series;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.reciprocal;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.ComplexParts;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Branches;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.numeric.Decimals;
import org.primitiva.internal.syntax.Formulas;
import org.primitiva.link.Term;

/** Expands terms in x as series, given the series of x itself. It knows the elementary functions. */
final class SeriesExpansion implements Branches.Place {
    private static final Term DUMMY = Sym.of("$z");

    /** All that is taken for granted of a function that is finite at a branch point: a weak Hoelder bound. */
    private static final Term WEAK_ORDER = Rat.of(1, 64);

    final Term x;
    final Series origin;
    private final Witness witness;
    private final Map<Term, Series> known = new HashMap<>();

    SeriesExpansion(Term x, Series origin) {
        this.x = x;
        this.origin = origin;
        this.witness = origin.witness;
        known.put(x, origin);
    }

    Series of(Term term) {
        Series series = known.get(term);
        if (series == null) {
            series = term.freeOf(x) ? origin.constant(term) : expand(term);
            known.put(term, series);
        }
        return series;
    }

    private Series expand(Term term) {
        Term u = term.arg(term.size() - 1);
        return switch (term.kind()) {
            case PLUS, TIMES -> {
                Series all = of(u);
                for (int i = 0; i < term.size() - 1; i++) {
                    all = term.isPlus() ? all.add(of(term.arg(i))) : all.multiply(of(term.arg(i)));
                }
                yield all;
            }
            case POWER ->
                u.freeOf(x)
                        ? of(term.base()).raised(u)
                        : of(u).multiply(of(term.base()).log()).exp();
            case LOG -> of(u).log();
            case SIN, COS, SINH, COSH -> of(u).isUnbounded() ? wave(term.kind(), of(u)) : taylor(term);
            case TAN -> ratio(call(Kind.SIN, u), call(Kind.COS, u));
            case COT -> ratio(call(Kind.COS, u), call(Kind.SIN, u));
            case SEC -> ratio(Rat.ONE, call(Kind.COS, u));
            case CSC -> ratio(Rat.ONE, call(Kind.SIN, u));
            case TANH -> ratio(call(Kind.SINH, u), call(Kind.COSH, u));
            case COTH -> ratio(call(Kind.COSH, u), call(Kind.SINH, u));
            case SECH -> ratio(Rat.ONE, call(Kind.COSH, u));
            case CSCH -> ratio(Rat.ONE, call(Kind.SINH, u));
            case ARC_SIN, ARC_COS, ARC_TAN, ARC_SINH, ARC_COSH, ARC_TANH -> inverse(term, u);
            case ABS -> of(u).scaled(realSign(of(u)));
            case SIGN -> origin.constant(realSign(of(u)));
            case FLOOR -> origin.constant(floor(u));
            case PIECES -> of(Branches.switches(term) ? Branches.at(term, this) : ComplexParts.writtenOut(term, x));
            case OTHER, INT -> throw Series.undecided();
            default -> {
                String definition = Declarations.formOf(term).definition();
                Series special =
                        definition != null ? of(Formulas.at(definition, term)) : new SpecialSeries(this).of(term);
                yield special != null ? special : taylor(term);
            }
        };
    }

    @Override
    public int sign(Term real) {
        Series series = of(real);
        return series.size() == null ? 0 : ((Rat) realSign(series)).signum();
    }

    @Override
    public Term floor(Term real) {
        Term limit = of(real).limit();
        if (!witness.isReal(limit) || of(real).side() != 0) {
            throw Series.undecided();
        }
        Term nearest = Decimals.exact(Math.rint(witness.value(limit).re()));
        if (witness.hasParameters(limit) && !witness.isZero(subtract(limit, nearest))) {
            return Branches.floorOf(limit);
        }
        return sign(subtract(real, nearest)) < 0 ? subtract(nearest, Rat.ONE) : nearest;
    }

    private Term realSign(Series series) {
        if (series.side() != 0) {
            throw Series.undecided();
        }
        return Rat.of(witness.sign(series.leading()));
    }

    private Series ratio(Term above, Term below) {
        return of(above).multiply(of(below).raised(Rat.MINUS_ONE));
    }

    private static Series wave(Kind kind, Series argument) {
        Term unit = kind.in(Kind.CIRCULAR) ? Cx.I : Rat.ONE;
        boolean odd = kind == Kind.SIN || kind == Kind.SINH;
        Series falling = argument.scaled(negate(unit)).exp().scaled(Rat.of(odd ? -1 : 1));
        return argument.scaled(unit).exp().add(falling).scaled(odd ? divide(Rat.HALF, unit) : Rat.HALF);
    }

    private Series inverse(Term term, Term u) {
        if (term.size() == 1 && !of(u).isUnbounded() && !touchesCut(term)) {
            return taylor(term);
        }
        boolean levelsOff = term.size() == 1 && term.kind() == Kind.ARC_TAN && of(u).isUnbounded();
        int sign = levelsOff ? witness.sign(of(u).leading()) : 0;
        return sign != 0
                ? of(subtract(times(Rat.of(sign, 2), Sym.PI), call(Kind.ARC_TAN, reciprocal(u))))
                : Objects.requireNonNull(byIdentity(term, true));
    }

    /** By the declared identity for a large argument, or for a small one; null if there is none. */
    @Nullable
    Series byIdentity(Term call, boolean farOut) {
        String identity = Declarations.formOf(call).identity(farOut);
        return identity == null ? null : of(Formulas.at(identity, call));
    }

    /** Whether the call tends to a branch point, or to a cut from off the real axis. */
    private boolean touchesCut(Term call) {
        BranchCuts cuts = new BranchCuts(x).addOutermost(call);
        for (Term term : cuts.vanishing) {
            if (of(term).vanishes()) {
                return true;
            }
        }
        for (Term term : cuts.branching) {
            Term value = of(term).limit();
            if (witness.isReal(value) && of(term).side() != 0 && witness.sign(value) < 0) {
                return true;
            }
        }
        return false;
    }

    /** A function whose arguments have finite limits. */
    Series taylor(Term call) {
        Term[] limits = call.args();
        Series step = origin.bound(null);
        int varying = 0;
        int index = 0;
        for (int i = 0; i < limits.length; i++) {
            if (!limits[i].freeOf(x)) {
                Series argument = of(limits[i]);
                limits[i] = argument.limit();
                Series change = limits[i] == Rat.ZERO ? argument : argument.from(1);
                step = varying++ == 0 ? change : origin.bound(step.size()).add(origin.bound(change.size()));
                index = i;
            }
        }
        List<Term> taylor = new ArrayList<>(List.of(finite(Functions.withArgs(call, limits.clone()))));
        Scale size = step.size();
        if (size != null && touchesCut(call)) {
            return origin.constant(taylor.get(0)).add(origin.bound(size.raised(WEAK_ORDER)));
        }
        Term derivative = Functions.withArg(call, index, DUMMY);
        try {
            for (int k = 1; k < origin.length && varying == 1; k++) {
                derivative = times(Rat.of(1, k), Derivative.of(derivative, DUMMY));
                taylor.add(finite(Trees.replace(derivative, DUMMY, limits[index])));
            }
        } catch (Undefined noFormulaThere) {
            return step.into(taylor);
        }
        return step.into(taylor);
    }

    private Term finite(Term constant) {
        witness.requireValue(constant);
        return constant;
    }
}
