package org.primitiva.internal.integrate.definite;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.reciprocal;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;

/** Spells an integrand in one way on its range, so that it meets its image under a change of variable. */
public final class RangeForms {
    private RangeForms() {}

    /** A term that equals u inside the range, with the roots and logarithms of positive factors taken apart. */
    @Builtin("FormOnRange")
    public static Term onRange(Term u, Term range) {
        Term x = range.arg(0);
        Assumptions known = Assumptions.current().and(Conditions.element(x, Conditions.REALS));
        for (int end = 1; end <= 2; end++) {
            if (range.arg(end).freeOf(Sym.INFINITY)) {
                known = known.and((end == 1 ? Relation.GREATER : Relation.LESS).of(x, range.arg(end)));
            }
        }
        return ShortValues.apart(spelled(known.refine(u), x, known), known);
    }

    private static Term spelled(Term term, Term x, Assumptions known) {
        if (term.size() == 0 || term.freeOf(x)) {
            return term;
        }
        if (undoesItsArgument(term, known)) {
            return spelled(term.arg(0).arg(0), x, known);
        }
        Term call = Trees.mapArgs(term, arg -> spelled(arg, x, known));
        if (call.size() != 1) {
            return call;
        }
        Term z = call.arg(0);
        return switch (call.kind()) {
            case TAN -> divide(call(Kind.SIN, z), call(Kind.COS, z));
            case COT -> divide(call(Kind.COS, z), call(Kind.SIN, z));
            case SEC -> reciprocal(call(Kind.COS, z));
            case CSC -> reciprocal(call(Kind.SIN, z));
            case ARC_COS -> complement(call(Kind.ARC_SIN, z));
            case ARC_COT -> angle(reciprocal(z), known);
            case ARC_TAN -> angle(z, known);
            default -> call;
        };
    }

    private static boolean undoesItsArgument(Term term, Assumptions known) {
        Kind kind = term.kind();
        if ((kind != Kind.ARC_SIN && kind != Kind.ARC_COS && kind != Kind.ARC_TAN)
                || term.size() != 1
                || term.arg(0).kind() != kind.inverse()) {
            return false;
        }
        Term angle = term.arg(0).arg(0);
        Term fromTop = kind == Kind.ARC_COS ? angle : complement(angle);
        return known.isPositive(fromTop) && known.isPositive(subtract(Sym.PI, fromTop));
    }

    /** Of a positive tangent and its reciprocal, always the same one is kept. */
    private static Term angle(Term tangent, Assumptions known) {
        Term plain = Quotients.together(ShortValues.apart(tangent, known));
        Term inverse = Quotients.together(reciprocal(plain));
        int longer = Quotients.denominator(plain).leafCount()
                        == Quotients.denominator(inverse).leafCount()
                ? plain.toString().compareTo(inverse.toString())
                : Long.compare(
                        Quotients.denominator(plain).leafCount(),
                        Quotients.denominator(inverse).leafCount());
        boolean turn = Quotients.numerator(plain) == Rat.ONE || (Quotients.numerator(inverse) != Rat.ONE && longer > 0);
        return turn && known.isPositive(plain) ? complement(call(Kind.ARC_TAN, inverse)) : call(Kind.ARC_TAN, plain);
    }

    private static Term complement(Term angle) {
        return subtract(times(Rat.HALF, Sym.PI), angle);
    }
}
