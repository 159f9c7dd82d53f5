package org.primitiva.compiler.internal.verify;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;

/** The values that instances are made from. They are small, since a rule's work may grow fast with an exponent. */
final class Samples {
    static final Term X = Sym.of("x");

    static final List<Term> COEFFICIENTS = terms("{1, -1, 2, -2, 3, -3, 4, 5, -5, 1/2, -1/3, 3/2}");

    static final List<Term> EXPONENTS =
            terms("{1, 2, 2, 3, 4, -1, -1, -2, -2, -3, -4, 1/2, 1/2, -1/2, -1/2, 3/2, -3/2, 5/2, -5/2,"
                    + " 1/3, -1/3, 2/3, -2/3, 4/3, 1/4, -1/4, 3/4, -3/4, -5/4}");

    static final List<Term> EXPRESSIONS = terms("{x, x^2, 1/x, 3*x, 2 + 3*x, r + s*x, 2*(r + x), 1 + x^2, r + s*x^2,"
            + " 3 - 2*x + x^2, r + s*x + t*x^2, 2 - x + x^3, x^r, 1/(r + s*x), x/(2 + x^2), (1 + x)/(2 - x),"
            + " Sqrt[x], Sqrt[r + s*x], 1/Sqrt[1 - x^2], x*Sqrt[2 + x^2], E^x, E^(r*x), Log[x], Log[r*x],"
            + " Sin[x], Cos[r + s*x], Tan[x], Sinh[x], Cosh[2*x], x*Cos[x], ArcTan[x], ArcSin[r*x]}");

    private Samples() {}

    /** The names of the mathematical functions that take so many arguments. */
    static List<Term> heads(int arity) {
        return Declarations.all().stream()
                .filter(function -> function.level() != Declaration.Level.STRUCTURE
                        && !function.kind().in(Kind.STEPS))
                .filter(function -> function.minArity() <= arity && arity <= function.maxArity())
                .sorted(Comparator.comparing(Declaration::kind))
                .<Term>map(Sym::headOf)
                .toList();
    }

    static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<Term> terms(String list) {
        return List.of(Syntax.term(list).args());
    }
}
