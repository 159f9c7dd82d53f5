package org.primitiva.internal.integrate.algebraic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Euclid;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.algebra.field.ZeroTest;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * Square-free, pairwise coprime polynomials of whose powers some given ones are products, up to constants. A polynomial
 * is split only where a common factor forces it, so that answers keep the bases of the integrand.
 */
final class CoprimeBasis {
    /** One polynomial of the basis, with the power to which it divides each of the given ones. */
    record Member(UniPoly poly, Term term, boolean written, int[] multiplicities) {}

    final List<Member> members = new ArrayList<>();
    private final Term x;

    CoprimeBasis(Term x) {
        this.x = x;
    }

    /** Takes in a polynomial, with the term that shows it in the integrand if there is one. */
    void add(UniPoly poly, @Nullable Term written, int[] multiplicities) {
        UniPoly repeated = poly.degree() > 1 ? commonFactor(poly, poly.derivative()) : null;
        if (repeated == null) {
            addSquareFree(poly, written, multiplicities);
        } else {
            add(repeated, null, multiplicities);
            addSquareFree(poly.quotient(repeated), null, multiplicities);
        }
    }

    void addSquareFree(UniPoly poly, @Nullable Term written, int[] multiplicities) {
        if (poly.degree() < 1) {
            return;
        }
        for (int i = 0; i < members.size(); i++) {
            Deadline.check();
            Member member = members.get(i);
            UniPoly common = commonFactor(poly, member.poly);
            if (common == null) {
                continue;
            }
            if (common.degree() == member.poly.degree()) {
                for (int j = 0; j < multiplicities.length; j++) {
                    member.multiplicities[j] = Math.addExact(member.multiplicities[j], multiplicities[j]);
                }
                addSquareFree(poly.quotient(common), null, multiplicities);
            } else {
                members.remove(i);
                boolean whole = common.degree() == poly.degree();
                addSquareFree(whole ? poly : common, whole ? written : null, member.multiplicities);
                addSquareFree(member.poly.quotient(common), null, member.multiplicities);
                addSquareFree(poly, written, multiplicities);
            }
            return;
        }
        UniPoly kept = written == null ? normalised(poly) : poly;
        members.add(
                new Member(kept, written == null ? kept.toTerm(x) : written, written != null, multiplicities.clone()));
    }

    private static UniPoly normalised(UniPoly poly) {
        UniPoly primitive = poly.primitive();
        return Parts.looksNegative(primitive.coefficient(primitive.order()).toTerm()) ? primitive.negate() : primitive;
    }

    /** The greatest common divisor, or null if it is constant. A linear one needs no more than a remainder. */
    private static @Nullable UniPoly commonFactor(UniPoly a, UniPoly b) {
        if (a.degree() < b.degree()) {
            return commonFactor(b, a);
        }
        if (b.degree() == 1) {
            return vanishes(a.remainder(b).coefficient(0)) ? b : null;
        }
        UniPoly divisor = Euclid.gcd(a, b);
        return divisor.degree() > 0 ? divisor : null;
    }

    private static boolean vanishes(Fraction value) {
        if (value.isRational() || !value.field().isAlgebraic()) {
            return value.isZero();
        }
        Term term = value.toTerm();
        return term == Rat.ZERO || ZeroTest.isZero(term);
    }
}
