package org.primitiva.internal.expr;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Questions about the form of a term, not about its value. */
public final class Forms {
    private Forms() {}

    /** Whether part occurs nowhere in u. The name of a function stands for its calls. */
    public static boolean isFreeOf(Term u, Term part) {
        if (part instanceof Sym head && head.callKind() != Kind.OTHER) {
            // Functions may share a bit, and then only the heads tell.
            for (Term call : Trees.calls(u, head.callKind().bit())) {
                if (call.head().equals(head)) {
                    return false;
                }
            }
        }
        return u.freeOf(part);
    }

    /** The list of the distinct calls in u that hold x and have one of the heads, outermost first. */
    public static Term callsOf(Term u, Term heads, Term x) {
        long kinds = 0;
        for (Term head : Arguments.items(heads)) {
            kinds |= head instanceof Sym sym ? sym.callKind().bit() : 0;
        }
        List<Term> calls = new ArrayList<>();
        for (Term call : Trees.calls(u, kinds)) {
            if (!call.freeOf(x) && List.of(Arguments.items(heads)).contains(call.head())) {
                calls.add(call);
            }
        }
        return Terms.list(calls);
    }

    /** Whether x occurs in u under sums, products and powers with constant exponents only. */
    public static boolean isAlgebraic(Term u, Term x) {
        if (u.kindMask() == 0 || u.freeOf(x)) {
            return true;
        }
        boolean algebraic =
                u.isPlus() || u.isTimes() || (u.isPower() && u.exponent().freeOf(x));
        for (int i = 0; algebraic && i < u.size(); i++) {
            algebraic = isAlgebraic(u.arg(i), x);
        }
        return algebraic;
    }

    /** Whether u, or each item of the list u, is already written as {@code a + b*x}. */
    public static boolean isWrittenLinear(Term u, Term x) {
        for (Term item : Arguments.items(u)) {
            Term term = Parts.onlyOperand(Kind.PLUS, item, x);
            if (term == null || !Parts.variableFactors(term, x).equals(x)) {
                return false;
            }
        }
        return true;
    }

    /** Whether x occurs in an exponent. */
    public static boolean inExponent(Term u, Term x) {
        if (!u.contains(Kind.POWER.bit()) || u.freeOf(x)) {
            return false;
        }
        boolean found = u.isPower() && !u.exponent().freeOf(x);
        for (int i = 0; i < u.size() && !found; i++) {
            found = inExponent(u.arg(i), x);
        }
        return found;
    }

    /** The function that u names or calls. */
    public static Kind kindOf(Term u) {
        return u instanceof Sym head ? head.callKind() : u.kind();
    }
}
