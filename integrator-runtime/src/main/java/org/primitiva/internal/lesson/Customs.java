package org.primitiva.internal.lesson;

import java.util.Arrays;
import java.util.Comparator;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Respells a term as people write it. The result is not canonical, and serves only for printing. */
final class Customs {
    private static final long SYMMETRIC = Functions.bits(Kind.ABS, Kind.ARC_SIN, Kind.ARC_TAN);

    private Customs() {}

    static Term applied(Term term) {
        return ordered(leadingPlus(term));
    }

    /** |x - 1| and ArcTan[x - 1], for |1 - x| and -ArcTan[1 - x]. */
    static Term leadingPlus(Term term) {
        if (!term.contains(SYMMETRIC)) {
            return term;
        }
        Term call = Trees.mapArgs(term, Customs::leadingPlus);
        Term inner = call.kind().in(SYMMETRIC) && call.size() == 1 ? call.arg(0) : Rat.ZERO;
        if (!inner.isPlus() || !Parts.looksNegative(inner.arg(inner.size() - 1))) {
            return call;
        }
        Term turned = Functions.verbatim(call, new Term[] {Terms.negate(inner)});
        return call.kind() == Kind.ABS ? turned : Terms.negate(turned);
    }

    /** x E^x Sin[x] Cos[x] Log[x], in that order. */
    private static Term ordered(Term term) {
        if (term.size() == 0) {
            return term;
        }
        Term[] args = term.args();
        Arrays.setAll(args, i -> ordered(term.arg(i)));
        if (term.isTimes()) {
            Arrays.sort(args, Comparator.comparingInt(Customs::place));
        }
        return Functions.verbatim(term, args);
    }

    private static int place(Term factor) {
        if (factor.isPower()
                && !Trees.symbols(factor.exponent()).isEmpty()
                && Trees.symbols(factor.base()).isEmpty()) {
            return 1;
        }
        Kind kind = factor.base().kind();
        if (kind.in(Kind.TRIGONOMETRIC)) {
            return kind == Kind.SIN || kind == Kind.SINH || kind == Kind.CSC || kind == Kind.SEC ? 2 : 3;
        }
        boolean call =
                kind.bit() != 0 && kind != Kind.POWER && !Trees.symbols(factor).isEmpty();
        return call ? 4 : 0;
    }
}
