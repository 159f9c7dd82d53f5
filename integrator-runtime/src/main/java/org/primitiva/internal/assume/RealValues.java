package org.primitiva.internal.assume;

import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;

/** What the form of a term shows about its value where all its symbols are real. */
public final class RealValues {
    private RealValues() {}

    /** Whether the term has no symbols but constants such as Pi. */
    public static boolean isNumber(Term term) {
        for (int i = term.size() - 1; i >= 0 && term.symbolMask() != 0; i--) {
            if (!isNumber(term.arg(i))) {
                return false;
            }
        }
        return !(term instanceof Sym symbol) || symbol.isConstant();
    }

    /** Whether the form of the term shows that it is real when all its symbols are. */
    @Builtin("RealValuedQ")
    public static boolean isRealValued(Term term) {
        if (term.size() == 0) {
            return !(term instanceof Cx);
        }
        if (isNumber(term)) {
            return Probe.realSign(term) != Probe.NO_SIGN;
        }
        if (term.isPower() && !Trees.isIntegerPower(term)) {
            return isNeverNegative(term.base()) && isRealValued(term.exponent());
        }
        if (term.kind() == Kind.LOG) {
            return isNeverNegative(term.arg(0));
        }
        for (Term arg : term.args()) {
            if (!isRealValued(arg)) {
                return false;
            }
        }
        return term.isPlus()
                || term.isTimes()
                || term.isPower()
                || Declarations.has(term, Declaration.Trait.REAL_ON_REALS);
    }

    /** Whether the form of the term shows that it is real and not negative when all its symbols are real. */
    @Builtin("NeverNegativeQ")
    public static boolean isNeverNegative(Term term) {
        if (isNumber(term)) {
            return Probe.realSign(term) == 1;
        }
        if (term.isPlus() || term.isTimes()) {
            for (Term arg : term.args()) {
                if (!isNeverNegative(arg)) {
                    return false;
                }
            }
            return true;
        }
        boolean even = term.exponent() instanceof Rat n && n.multiply(Rat.HALF).isInteger();
        return term.kind() == Kind.ABS
                || ((even || term.kind() == Kind.COSH || (term.isPower() && isNeverNegative(term.base())))
                        && isRealValued(term));
    }
}
