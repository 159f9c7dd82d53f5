package org.primitiva.internal.series;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.reciprocal;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.LinkedHashSet;
import java.util.Set;
import org.primitiva.internal.assume.RealValues;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Where a term can fail to be smooth in x: at the zeros of some terms, and where others cross the negative axis. */
public final class BranchCuts {
    /** The terms whose zeros count. The branching ones are among them. */
    public final Set<Term> vanishing = new LinkedHashSet<>();

    /** The terms that put a function on its branch cut when they are negative. */
    public final Set<Term> branching = new LinkedHashSet<>();

    private final Term x;

    public BranchCuts(Term x) {
        this.x = x;
    }

    /** Adds those of a term and all its parts. */
    public BranchCuts add(Term term) {
        if (term.size() > 0 && !term.freeOf(x) && term.kind() != Kind.FUNCTION) {
            Deadline.check();
            for (Term arg : term.args()) {
                add(arg);
            }
            addOutermost(term);
        }
        return this;
    }

    BranchCuts addOutermost(Term term) {
        Term u = term.arg(term.size() - 1);
        switch (term.kind()) {
            case POWER -> {
                if (!Trees.isIntegerPower(term)) {
                    branch(term.base());
                } else if (((Rat) u).signum() < 0) {
                    zero(term.base());
                }
            }
            case TAN, SEC -> zero(call(Kind.COS, u));
            case COT, CSC -> zero(call(Kind.SIN, u));
            case TANH, SECH -> zero(call(Kind.COSH, u));
            case COTH, CSCH -> zero(call(Kind.SINH, u));
            case ABS, SIGN -> zero(u);
            case FLOOR -> zero(call(Kind.SIN, times(Sym.PI, u)));
            case ARC_SIN, ARC_COS, ARC_TANH -> beyondOne(u);
            case ARC_TAN, ARC_SINH -> {
                if (term.size() == 2) {
                    branch(plus(term.arg(0), times(Cx.I, u)));
                } else if (!RealValues.isRealValued(u)) {
                    beyondOne(times(Cx.I, u));
                }
            }
            case ARC_COSH -> {
                branch(subtract(u, Rat.ONE));
                branch(plus(u, Rat.ONE));
            }
            case ARC_COT, ARC_SEC, ARC_CSC, ARC_COTH, ARC_SECH, ARC_CSCH -> add(ofReciprocal(term));
            case LOG, EXP_INTEGRAL_E, EXP_INTEGRAL_EI, COS_INTEGRAL, COSH_INTEGRAL, LOG_GAMMA -> branch(u);
            case GAMMA, POLY_GAMMA -> branch(u);
            case LOG_INTEGRAL -> branch(call(Kind.LOG, u));
            case PRODUCT_LOG -> branch(plus(u, reciprocal(Sym.E)));
            case POLY_LOG, HYPERGEOMETRIC_2F1, HYPERGEOMETRIC_PFQ, ELLIPTIC_K -> branch(subtract(Rat.ONE, u));
            case APPELL_F1 -> {
                branch(subtract(Rat.ONE, term.arg(4)));
                branch(subtract(Rat.ONE, u));
            }
            case ELLIPTIC_F, ELLIPTIC_E, ELLIPTIC_PI -> {
                boolean third = term.kind() == Kind.ELLIPTIC_PI;
                boolean complete = term.size() == (third ? 2 : 1);
                Term square = complete ? Rat.ONE : power(call(Kind.SIN, term.arg(term.size() - 2)), Rat.TWO);
                branch(subtract(Rat.ONE, times(u, square)));
                if (third) {
                    branch(subtract(Rat.ONE, times(term.arg(0), square)));
                }
            }
            default -> {}
        }
        return this;
    }

    /** ArcCot[u] as ArcTan[1/u], and its five relatives likewise. */
    static Term ofReciprocal(Term inverse) {
        Kind kind =
                switch (inverse.kind()) {
                    case ARC_COT -> Kind.ARC_TAN;
                    case ARC_SEC -> Kind.ARC_COS;
                    case ARC_CSC -> Kind.ARC_SIN;
                    case ARC_COTH -> Kind.ARC_TANH;
                    case ARC_SECH -> Kind.ARC_COSH;
                    default -> Kind.ARC_SINH;
                };
        return call(kind, reciprocal(inverse.arg(0)));
    }

    private void beyondOne(Term u) {
        branch(subtract(Rat.ONE, u));
        branch(plus(Rat.ONE, u));
    }

    private void branch(Term u) {
        zero(u);
        if (!u.freeOf(x) && !RealValues.isRealValued(u)) {
            branching.add(u);
        }
    }

    private void zero(Term u) {
        if (u.isTimes()) {
            for (Term factor : u.args()) {
                zero(factor);
            }
        } else if (u.isPower()) {
            zero(u.base());
        } else if (!u.freeOf(x)) {
            vanishing.add(u);
        }
    }
}
