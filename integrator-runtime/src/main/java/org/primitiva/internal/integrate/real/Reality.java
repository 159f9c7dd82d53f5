package org.primitiva.internal.integrate.real;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.function.Form;
import org.primitiva.internal.series.BranchCuts;
import org.primitiva.internal.syntax.Formulas;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** What makes a term real part by part, as its functions' declarations say: certain terms must not be negative. */
public final class Reality {
    private Reality() {}

    /** The conditions of all parts, the inner ones first; null if some part is never known to be real. */
    public static @Nullable Set<Term> conditions(Term term) {
        Set<Term> found = new LinkedHashSet<>();
        return add(term, found) ? found : null;
    }

    private static boolean add(Term term, Set<Term> found) {
        for (int i = 0; i < term.size(); i++) {
            if (!add(term.arg(i), found)) {
                return false;
            }
        }
        List<Term> own = outermost(term);
        if (own != null) {
            found.addAll(own);
        }
        return own != null;
    }

    /** The conditions on real arguments; null if none are known to suffice. */
    static @Nullable List<Term> outermost(Term term) {
        if (term.size() == 0) {
            return term instanceof Cx ? null : List.of();
        }
        return switch (term.kind()) {
            case PLUS, TIMES, LIST, EXP_INTEGRAL_EI, ARC_TAN, ERFC, ERFI, FRESNEL_S, FRESNEL_C -> List.of();
            case POWER -> isWhole(term.exponent()) || term.base() == Sym.E ? List.of() : List.of(term.base());
            case LOG -> List.of(term.arg(0));
            case ROOT_SUM, INT, SUBST, FUNCTION, SLOT, OTHER -> null;
            default -> declared(term);
        };
    }

    private static boolean isWhole(Term term) {
        boolean whole = term.isPlus() || term.isTimes();
        for (int i = 0; i < term.size() && whole; i++) {
            whole = isWhole(term.arg(i));
        }
        if (term instanceof Rat number) {
            return number.isInteger();
        }
        Assumptions assumed = Assumptions.current();
        return whole || term.kind() == Kind.FLOOR || (!assumed.isEmpty() && assumed.isInteger(term));
    }

    private static @Nullable List<Term> declared(Term call) {
        List<Term> conditions = new ArrayList<>();
        if (Declarations.has(call, Declaration.Trait.REAL_ON_REALS)
                || (call.kind() == Kind.GAMMA && call.size() == 1)) {
            return conditions;
        }
        Form form = Declarations.formOf(call);
        String definition = form.definition();
        if (definition != null) {
            Set<Term> defined = conditions(Formulas.at(definition, call));
            return defined == null ? null : List.copyOf(defined);
        }
        for (String cut : form.cuts()) {
            conditions.add(Formulas.at(cut, call));
        }
        if (call.size() > 1 && call.kind().in(Functions.bits(Kind.ELLIPTIC_F, Kind.ELLIPTIC_E))) {
            conditions.add(withinFirstQuarter(call.arg(0), call.arg(1)));
        } else if (call.size() == 3 && call.kind() == Kind.ELLIPTIC_PI) {
            conditions.add(withinFirstQuarter(call.arg(1), call.arg(2)));
            conditions.add(withinFirstQuarter(call.arg(1), call.arg(0)));
        }
        return conditions;
    }

    /** Past a quarter turn the path of an elliptic integral has met Sin = 1, so the parameter must be at most 1. */
    private static Term withinFirstQuarter(Term amplitude, Term parameter) {
        boolean within = amplitude.kind().in(Functions.bits(Kind.ARC_SIN, Kind.ARC_TAN, Kind.ARC_CSC, Kind.ARC_COT));
        return within ? Rat.ONE : Terms.subtract(Rat.ONE, parameter);
    }

    /** The terms at whose zeros a real term may fail to be smooth. */
    static List<Term> vanishing(Term term, Term x) {
        List<Term> real = new ArrayList<>();
        for (Term candidate : new BranchCuts(x).add(term).vanishing) {
            if (!holdsImaginaryUnit(candidate)) {
                real.add(candidate);
            }
        }
        for (Term angle : Trees.calls(term, Kind.ARC_TAN.bit())) {
            if (angle.size() == 2) {
                real.add(angle.arg(1));
            }
        }
        return real;
    }

    static boolean holdsImaginaryUnit(Term term) {
        for (int i = 0; i < term.size(); i++) {
            if (holdsImaginaryUnit(term.arg(i))) {
                return true;
            }
        }
        return term instanceof Cx;
    }
}
