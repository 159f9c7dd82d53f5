package org.primitiva.internal.integrate.pullback;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Euclid;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.algebraic.RadicalRewriting;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Writes an integrand with roots inside roots in a variable z that makes the inner root and a power of x rational. */
public final class NestedRoots {
    private static final int BUDGET = 200_000;

    private NestedRoots() {}

    /**
     * Takes the inner root as {radicand, index}, and a change of variable {k, power, root, value}: x^k is the power, a
     * function of z; the inner root is the root, a function of z and x; and z has the value, in x. Gives a list of
     * {f, q, n, value, y, b}, each as in {@link Pullbacks#pullback}, that add up to u. False unless
     * each outer radicand becomes a power of x times a rational function of z.
     */
    @Builtin("OverInnerRoot")
    public static Term overInnerRoot(Term u, Term inner, Term change, Term z, Term x) {
        try {
            return pieces(u, inner, change, z, x);
        } catch (Undefined unsuited) {
            return Terms.FALSE;
        }
    }

    private static Term pieces(Term u, Term inner, Term change, Term z, Term x) {
        int k = ((Rat) change.arg(0)).intValue();
        Term rewriting = Terms.list(Terms.list(inner.arg(0), Terms.reciprocal(inner.arg(1)), change.arg(2)));
        List<Term> rational = new ArrayList<>();
        List<Term> radicals = new ArrayList<>();
        List<Term> shown = new ArrayList<>(List.of(change.arg(1), x));
        for (Term factor : Parts.factors(u)) {
            Term rewritten = RadicalRewriting.inVariable(factor, rewriting, x, x);
            if (isRational(rewritten, z, x)) {
                rational.add(rewritten);
                continue;
            }
            Term base = RadicalRewriting.inVariable(factor.base(), rewriting, x, x);
            if (!(factor.exponent() instanceof Rat) || !isRational(base, z, x)) {
                return Terms.FALSE;
            }
            radicals.add(factor);
            shown.add(base);
        }
        shown.addAll(rational);
        Field field = new Field(shown.toArray(new Term[0])).limit(BUDGET);
        Fraction power = field.of(change.arg(1));
        UniPoly relation = UniPoly.monomial(field.one(), k).subtract(UniPoly.constant(power));

        // The product of x and the outer radicals is a root of x^weight times powers of functions of z.
        Rat weight = Rat.ONE;
        Rat step = Rat.ONE;
        List<Term> cofactors = new ArrayList<>();
        for (int i = 0; i < radicals.size(); i++) {
            UniPoly base = reduced(shown.get(2 + i), relation, x);
            if (base.isZero() || base.order() != base.degree()) {
                return Terms.FALSE;
            }
            Rat exponent = (Rat) radicals.get(i).exponent();
            weight = weight.add(exponent.multiply(Rat.of(base.degree())));
            step = step.gcd(exponent);
            cofactors.add(base.leading().toTerm());
        }
        Term logSlope = Terms.divide(Derivative.of(change.arg(1), z), Terms.times(Rat.of(k), change.arg(1)));
        UniPoly classes = reduced(Terms.times(rational), relation, x).multiply(field.of(logSlope));
        List<Term> pieces = new ArrayList<>();
        for (int r = 0; r <= classes.degree(); r++) {
            if (classes.coefficient(r).isZero()) {
                continue;
            }
            Rat ofPower = weight.add(Rat.of(r)).divide(Rat.of(k));
            Rat index = step.gcd(ofPower).denominator();
            List<Term> factors = new ArrayList<>(List.of(Terms.power(change.arg(1), ofPower.multiply(index))));
            for (int i = 0; i < radicals.size(); i++) {
                factors.add(Terms.power(
                        cofactors.get(i), index.multiply((Rat) radicals.get(i).exponent())));
            }
            Term root = Terms.times(Terms.power(x, Rat.of(r + 1)), Terms.times(radicals));
            pieces.add(piece(
                    classes.coefficient(r).toTerm(),
                    root,
                    Terms.times(factors),
                    index.intValue(),
                    change.arg(3),
                    z,
                    x));
        }
        return Terms.list(pieces);
    }

    private static boolean isRational(Term term, Term z, Term x) {
        return UniPoly.isRational(term, x) && UniPoly.isRational(term, z);
    }

    private static UniPoly reduced(Term term, UniPoly relation, Term x) {
        Fraction whole = relation.field().of(term);
        UniPoly above = UniPoly.of(relation.field(), whole.numerator().toTerm(), x);
        UniPoly below = UniPoly.of(relation.field(), whole.denominator().toTerm(), x);
        return above.remainder(relation)
                .multiply(Euclid.inverse(below, relation))
                .remainder(relation);
    }

    /** The list for a rational function of z times a root, given in x, whose n-th power is another such function. */
    private static Term piece(Term rational, Term root, Term power, int n, Term value, Term z, Term x) {
        Places places = new Places(new Field(rational, power).limit(BUDGET), z);
        Factored whole = places.factor(power);
        Factored outside = whole.floorRoot(n);
        Factored inside = whole.divide(outside.pow(n));
        int branchPoints = places.degree(inside) % n == 0 ? 0 : 1;
        for (int place = 0; place < places.size(); place++) {
            branchPoints += inside.exponent(place) == 0 ? 0 : places.poly(place).degree();
        }
        return Terms.list(
                Trees.replace(places.toTerm(places.factor(rational).multiply(outside)), z, x),
                places.side(inside, 1).multiply(inside.constant()).toTerm(x),
                Rat.of(n),
                value,
                Terms.divide(root, Trees.replace(places.toTerm(outside), z, value)),
                Rat.of(branchPoints));
    }
}
