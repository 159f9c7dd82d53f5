package org.primitiva.link;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Powers;
import org.primitiva.internal.expr.Products;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sums;
import org.primitiva.internal.expr.Sym;

/** The constructors of terms. Each gives its result in canonical form, and keeps no array that it is passed. */
public final class Terms {
    public static final Term ZERO = Rat.ZERO;
    public static final Term ONE = Rat.ONE;
    public static final Term I = Cx.I;
    public static final Term TRUE = Sym.TRUE;
    public static final Term FALSE = Sym.FALSE;
    public static final Term NULL = Sym.NULL;

    private Terms() {}

    public static Term integer(long value) {
        return Rat.of(value);
    }

    /** An integer of any size, from its decimal digits. */
    public static Term integer(String digits) {
        return Rat.of(new BigInteger(digits));
    }

    public static Term rational(long numerator, long denominator) {
        return Rat.of(numerator, denominator);
    }

    public static Term symbol(String name) {
        return Sym.of(name);
    }

    public static Term string(String text) {
        return Sym.string(text);
    }

    public static Term truth(boolean value) {
        return value ? TRUE : FALSE;
    }

    public static Term plus(Term a, Term b) {
        if (a instanceof Rat left && b instanceof Rat right) {
            return left.add(right);
        }
        return a == ZERO ? b : b == ZERO ? a : Sums.of(new Term[] {a, b});
    }

    public static Term plus(Term... terms) {
        return Sums.of(terms);
    }

    public static Term plus(List<Term> terms) {
        return Sums.of(Parts.array(terms));
    }

    public static Term subtract(Term a, Term b) {
        return plus(a, negate(b));
    }

    public static Term negate(Term term) {
        return Products.scale(Rat.MINUS_ONE, term);
    }

    public static Term times(Term a, Term b) {
        return Products.of(a, b);
    }

    public static Term times(Term... factors) {
        return Products.of(factors);
    }

    public static Term times(List<Term> factors) {
        return Products.of(Parts.array(factors));
    }

    public static Term divide(Term a, Term b) {
        return Products.of(a, reciprocal(b));
    }

    public static Term reciprocal(Term term) {
        return Powers.of(term, Rat.MINUS_ONE);
    }

    public static Term power(Term base, Term exponent) {
        return Powers.of(base, exponent);
    }

    public static Term sqrt(Term term) {
        return Powers.of(term, Rat.HALF);
    }

    public static Term list(Term... items) {
        return call(Sym.of(Kind.LIST), items);
    }

    public static Term list(List<Term> items) {
        return list(Parts.array(items));
    }

    /** Applies a head. An argument {@code Sequence[...]} stands for its own arguments. */
    public static Term call(Term head, Term... args) {
        for (Term arg : args) {
            if (arg.kind() == Kind.OTHER && arg.head() == Sym.SEQUENCE) {
                return Functions.call(head, spliced(args));
            }
        }
        return Functions.call(head, Parts.copy(args));
    }

    private static Term[] spliced(Term[] args) {
        List<Term> flat = new ArrayList<>();
        for (Term arg : args) {
            flat.addAll(arg.head() == Sym.SEQUENCE ? List.of(arg.args()) : List.of(arg));
        }
        return flat.toArray(new Term[0]);
    }
}
