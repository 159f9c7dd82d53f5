package org.primitiva.internal.integrate.pullback;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Arithmetic with the rational functions of x and of one square root s, each of which is a + b s. */
public final class QuadraticExtension {
    private static final int BUDGET = 200_000;

    private final Term radicand;
    private final Term x;
    private final Field field;
    private final Fraction square;

    private record Element(Fraction free, Fraction rooted) {}

    private QuadraticExtension(Term radicand, Term x) {
        this.radicand = radicand;
        this.x = x;
        this.field = new Field(radicand).limit(BUDGET);
        this.square = field.of(radicand);
    }

    /**
     * u with its rational functions of x and the square root of the radicand written as a + b s, where that is shorter.
     * Terms that differ only in such a function are gathered, and the radicands of other roots stay as they are.
     */
    @Builtin("ReduceSquareRoot")
    public static Term reduce(Term u, Term radicand, Term x) {
        try {
            return new QuadraticExtension(radicand, x).shortened(u);
        } catch (Undefined tooLarge) {
            return u;
        }
    }

    private Term shortened(Term u) {
        if (u.freeOf(x) || u.equals(x) || isRadical(u)) {
            return u;
        }
        if (!u.isPlus() && !u.isTimes() && !belongs(u)) {
            return Trees.mapArgs(u, this::shortened);
        }
        Map<Term, List<Term>> groups = new LinkedHashMap<>();
        gather(u, Terms.ONE, groups);
        List<Term> terms = new ArrayList<>();
        for (Map.Entry<Term, List<Term>> group : groups.entrySet()) {
            terms.add(shortest(Terms.plus(group.getValue()), group.getKey()));
        }
        Term gathered = Terms.plus(terms);
        return gathered.leafCount() <= u.leafCount() ? gathered : u;
    }

    /** Files the terms of the scale times u under what is left of them without their factors in this field. */
    private void gather(Term u, Term scale, Map<Term, List<Term>> groups) {
        for (Term summand : Parts.terms(u)) {
            List<Term> inside = new ArrayList<>(List.of(scale));
            List<Term> outside = new ArrayList<>();
            for (Term factor : Parts.factors(summand)) {
                if (belongs(factor)) {
                    inside.add(factor);
                } else if (isRadical(factor) && belongs(factor.base())) {
                    Rat exponent = (Rat) factor.exponent();
                    inside.add(Terms.power(factor.base(), exponent.floor()));
                    outside.add(Terms.power(factor.base(), exponent.subtract(exponent.floor())));
                } else {
                    outside.add(factor);
                }
            }
            if (outside.size() == 1 && outside.get(0).isPlus()) {
                gather(outside.get(0), Terms.times(inside), groups);
            } else {
                outside.replaceAll(this::shortened);
                groups.computeIfAbsent(Terms.times(outside), key -> new ArrayList<>())
                        .add(Terms.times(inside));
            }
        }
    }

    /** The product, where the radicand of a lone radical may also move between the two. */
    private Term shortest(Term member, Term others) {
        Term best = Terms.times(member, others);
        Element element = of(member);
        boolean movable = isRadical(others) && belongs(others.base());
        for (int shift = movable ? -2 : 0; shift <= (movable ? 2 : 0); shift++) {
            Term moved = shift == 0 ? Terms.ONE : Terms.power(others.base(), Rat.of(shift));
            Element rest = multiply(element, pow(of(moved), -1));
            for (Term form :
                    List.of(toTerm(rest), Terms.reciprocal(isZero(rest) ? Terms.ONE : toTerm(pow(rest, -1))))) {
                Term candidate = isZero(rest) ? Terms.ZERO : Terms.times(form, moved, others);
                best = candidate.leafCount() < best.leafCount() ? candidate : best;
            }
        }
        return best;
    }

    private static boolean isZero(Element element) {
        return element.free.isZero() && element.rooted.isZero();
    }

    private static boolean isRadical(Term u) {
        return u.isPower() && u.exponent() instanceof Rat exponent && !exponent.isInteger();
    }

    private boolean belongs(Term u) {
        if (u.freeOf(x) || u.equals(x)) {
            return true;
        }
        if (u.isPower() && u.exponent() instanceof Rat exponent) {
            return exponent.isInteger()
                    ? belongs(u.base())
                    : u.base().equals(radicand) && exponent.multiply(Rat.TWO).isInteger();
        }
        boolean all = u.isPlus() || u.isTimes();
        for (int i = 0; i < u.size() && all; i++) {
            all = belongs(u.arg(i));
        }
        return all;
    }

    private Element of(Term u) {
        if (u.freeOf(x) || u.equals(x)) {
            return new Element(field.of(u), field.zero());
        }
        if (u.isPower()) {
            Rat exponent = (Rat) u.exponent();
            return exponent.isInteger()
                    ? pow(of(u.base()), exponent.intValue())
                    : new Element(field.zero(), square.pow(exponent.floor().intValue()));
        }
        Element result = of(u.arg(0));
        for (int i = 1; i < u.size(); i++) {
            Element next = of(u.arg(i));
            result = u.isPlus()
                    ? new Element(result.free.add(next.free), result.rooted.add(next.rooted))
                    : multiply(result, next);
        }
        return result;
    }

    private Element multiply(Element a, Element b) {
        return new Element(
                a.free.multiply(b.free).add(a.rooted.multiply(b.rooted).multiply(square)),
                a.free.multiply(b.rooted).add(a.rooted.multiply(b.free)));
    }

    private Element pow(Element base, int exponent) {
        Element factor = base;
        if (exponent < 0) {
            Fraction norm = base.free.pow(2).subtract(base.rooted.pow(2).multiply(square));
            factor = new Element(base.free.divide(norm), base.rooted.negate().divide(norm));
        }
        Element result = new Element(field.one(), field.zero());
        for (int i = 0; i < Math.abs(exponent); i++) {
            result = multiply(result, factor);
        }
        return result;
    }

    /** With the factor that the two parts share in front. */
    private Term toTerm(Element element) {
        Fraction overRoot = element.rooted.multiply(square);
        Term beside = withContent(element.free, element.rooted, Terms.sqrt(radicand));
        Term under = withContent(element.free, overRoot, Terms.power(radicand, Rat.MINUS_HALF));
        return under.leafCount() < beside.leafCount() ? under : beside;
    }

    private Term withContent(Fraction free, Fraction rooted, Term root) {
        if (free.isZero() || rooted.isZero()) {
            return Terms.plus(free.toShortTerm(), Terms.times(rooted.toShortTerm(), root));
        }
        Fraction ratio = free.lightlyFactored().divide(rooted.lightlyFactored());
        return Terms.times(
                rooted.divide(ratio.denominator()).toShortTerm(),
                Terms.plus(
                        ratio.numerator().toShortTerm(),
                        Terms.times(ratio.denominator().toShortTerm(), root)));
    }
}
