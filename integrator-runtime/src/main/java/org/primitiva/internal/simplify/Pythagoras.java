package org.primitiva.internal.simplify;

import static org.primitiva.internal.expr.Functions.call;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Uses Sin^2 + Cos^2 = 1 and its kin. */
public final class Pythagoras {
    private Pythagoras() {}

    /** The function g with f^2 = offset(f) + slope(f)*g^2. */
    static Kind partner(Kind kind) {
        if (kind.in(Kind.HYPERBOLIC)) {
            return partner(kind.twin()).twin();
        }
        return switch (kind) {
            case SIN -> Kind.COS;
            case COS -> Kind.SIN;
            case TAN -> Kind.SEC;
            case SEC -> Kind.TAN;
            case COT -> Kind.CSC;
            default -> Kind.COT;
        };
    }

    private static Rat offset(Kind kind) {
        return switch (kind) {
            case TAN, COT, SINH, CSCH -> Rat.MINUS_ONE;
            default -> Rat.ONE;
        };
    }

    private static Rat slope(Kind kind) {
        return switch (kind) {
            case SIN, COS, TANH, SECH -> Rat.MINUS_ONE;
            default -> Rat.ONE;
        };
    }

    private static Term partnerSquared(Term function) {
        Kind kind = function.kind();
        return times(slope(kind), power(call(partner(kind), function.arg(0)), Rat.TWO));
    }

    /** A power of a function, with each whole square in it written with the partner's. */
    public static Term inPartner(Term function, Rat exponent) {
        Rat squares = exponent.multiply(Rat.HALF).floor();
        Term square = plus(offset(function.kind()), partnerSquared(function));
        return times(power(function, exponent.subtract(squares.multiply(Rat.TWO))), power(square, squares));
    }

    /** Joins each two terms of a sum that one of the identities makes a single term. */
    static Term paired(Term sum) {
        Term current = sum;
        while (current.isPlus() && current.contains(Kind.TRIGONOMETRIC)) {
            Deadline.check();
            Term next = withOnePairJoined(current);
            if (next == null) {
                break;
            }
            current = next;
        }
        return current;
    }

    private static @Nullable Term withOnePairJoined(Term sum) {
        List<Term> terms = Arrays.asList(sum.args());
        for (int i = 0; i < terms.size(); i++) {
            for (Term factor : Parts.factors(terms.get(i))) {
                Term function = factor.base();
                if (!function.kind().in(Kind.TRIGONOMETRIC)
                        || Shapes.integerExponent(factor) < 2
                        || !hasLowerPower(sum, factor)) {
                    continue;
                }
                Term rest = times(terms.get(i), power(function, Rat.of(-2)));
                Term constant = times(rest, offset(function.kind()));
                Term square = times(rest, partnerSquared(function));
                Deadline.checkAmong(terms.size());
                int withConstant = terms.indexOf(negate(constant));
                int other = withConstant >= 0 ? withConstant : terms.indexOf(negate(square));
                if (other >= 0) {
                    terms.set(i, withConstant >= 0 ? square : constant);
                    terms.set(other, Rat.ZERO);
                    return plus(terms);
                }
            }
        }
        return null;
    }

    private static boolean hasLowerPower(Term sum, Term power) {
        Deadline.checkAmong(sum.size());
        Rat lower = Rat.of(Shapes.integerExponent(power) - 2L);
        for (int i = 0; i < sum.size(); i++) {
            if (CommonFactors.exponentIn(sum.arg(i), power.base()).equals(lower)) {
                return true;
            }
        }
        return false;
    }

    /** Forms of a product whose largest sum has lost the squares of a function in favour of its partner's. */
    static List<Term> reducedForms(Term product, TrialFactoring factoring) {
        List<Term> forms = new ArrayList<>();
        Term[] factors = Parts.factors(product);
        int largest = -1;
        for (int i = 0; i < factors.length; i++) {
            if (factors[i].isPlus()
                    && factors[i].contains(Kind.TRIGONOMETRIC)
                    && (largest < 0 || factors[i].leafCount() > factors[largest].leafCount())) {
                largest = i;
            }
        }
        if (largest < 0) {
            return forms;
        }
        Term sum = factors[largest];
        for (Term function : Trees.calls(sum, Kind.TRIGONOMETRIC)) {
            Term reduced = product.contains(partner(function.kind()).bit()) ? withoutSquares(sum, function) : null;
            if (reduced != null) {
                factors[largest] = factoring.split(reduced);
                forms.add(times(factors));
            }
        }
        return forms;
    }

    private static @Nullable Term withoutSquares(Term sum, Term function) {
        Term[] terms = sum.args();
        boolean changed = false;
        for (int i = 0; i < terms.length; i++) {
            if (CommonFactors.exponentIn(terms[i], function) instanceof Rat exponent
                    && exponent.isInt()
                    && exponent.intValue() >= 2) {
                terms[i] = times(terms[i], power(function, exponent.negate()), inPartner(function, exponent));
                changed = true;
            }
        }
        return changed ? BoundedExpansion.of(plus(terms), TrialFactoring.budget(sum)) : null;
    }
}
