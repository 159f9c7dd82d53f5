package org.primitiva.internal.integrate.risch;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Proposes rational multiples of the products that differentiating an integrand again and again leads to. They are
 * finitely many if it is a polynomial in solutions of linear differential equations.
 */
final class ClosureCandidates {
    private static final int MAX_PARTS = 14;
    private static final int MAX_PRODUCTS = 48;
    private static final int MAX_CANDIDATES = 400;
    private static final int MAX_POWER = 8;

    /** How far a pole may pass the integrand's where an equation is singular: a function can vanish there to any order. */
    private static final int[] MARGINS = {0, 2, 6, 16};

    private final Tower tower;
    private final Term x;
    private final List<Term> parts;
    private final Map<Term, Term> withoutSpecials = new HashMap<>();

    /** Each product, with the part of its derivative that holds special functions. */
    private final Map<Term, Term> products = new LinkedHashMap<>();

    private final Set<Term> singular = new LinkedHashSet<>();

    ClosureCandidates(Term u, Term x) {
        this.tower = new Tower(u, x, false, MAX_PARTS);
        this.x = x;
        this.parts = List.copyOf(tower.variables().subList(1, tower.variables().size()));
        for (int i = 0; i < parts.size(); i++) {
            if (Ladders.hasBasis(tower.part(i + 1), x)) {
                withoutSpecials.put(parts.get(i), Rat.ZERO);
            }
        }
    }

    /**
     * {done, rest}: the integrand is the derivative of done, plus rest. That is a constant multiple of the leftover, plus
     * terms without the special functions. Null if there are none such.
     */
    @Nullable
    Term reduction(Term leftover) {
        Term target = Quotients.together(specialPart(tower.function()));
        close(target);
        Term spare = tower.of(leftover);
        if (tower.variables().size() != parts.size() + 1) {
            return null;
        }
        Term weight = Sym.of("weight of the leftover");
        for (int margin : MARGINS) {
            Map<Term, Term> images = images(target, margin);
            if (images == null) {
                return null;
            }
            images.put(weight, spare);
            Term sum = target == Rat.ZERO
                    ? target
                    : UndeterminedCoefficients.solveSparse(images, target, tower.variables());
            if (sum != null) {
                Term done = Trees.replace(sum, weight, Rat.ZERO);
                Term plain = Trees.replace(subtract(tower.function(), tower.derivative(done)), withoutSpecials);
                Term rest = plus(tower.restore(Quotients.together(plain)), times(Derivative.of(sum, weight), leftover));
                return Terms.list(Ladders.shortest(tower.restore(done), x), rest);
            }
        }
        return null;
    }

    private Term specialPart(Term rational) {
        return subtract(rational, Trees.replace(rational, withoutSpecials));
    }

    private void close(Term target) {
        Deque<Term> open = new ArrayDeque<>(productsIn(target));
        while (!open.isEmpty()) {
            Term product = open.remove();
            if (!products.containsKey(product) && Trees.replace(product, withoutSpecials) == Rat.ZERO) {
                Term derivative = Quotients.together(specialPart(tower.derivative(product)));
                products.put(product, derivative);
                requireFew(products.keySet());
                singular.addAll(poles(derivative).keySet());
                open.addAll(productsIn(derivative));
            }
        }
    }

    /** The products of powers of the parts that multiplying out could give. */
    private Set<Term> productsIn(Term term) {
        Deadline.check();
        if (UndeterminedCoefficients.isConstant(term, parts)) {
            return Set.of(Rat.ONE);
        }
        if (parts.contains(term.base())) {
            return Set.of(term);
        }
        Set<Term> found = new LinkedHashSet<>();
        if (term.isPlus()) {
            for (Term summand : term.args()) {
                found.addAll(productsIn(summand));
            }
            return found;
        }
        found.add(Rat.ONE);
        for (Term factor : term.isTimes() ? List.of(term.args()) : repeated(term)) {
            Set<Term> next = new LinkedHashSet<>();
            for (Term right : productsIn(factor)) {
                for (Term left : found) {
                    next.add(times(left, right));
                }
            }
            found = requireFew(next);
        }
        return found;
    }

    private static List<Term> repeated(Term power) {
        if (!Trees.isIntegerPower(power)
                || ((Rat) power.exponent()).signum() < 0
                || ((Rat) power.exponent()).intValue() > MAX_POWER) {
            throw new Undefined("the integrand is no polynomial of low degree in its parts");
        }
        return Collections.nCopies(((Rat) power.exponent()).intValue(), power.base());
    }

    private static Set<Term> requireFew(Set<Term> products) {
        if (products.size() > MAX_PRODUCTS) {
            throw Undefined.pastLimit("the derivatives hold too many products");
        }
        return products;
    }

    /** Null if there are too many. Differentiation raises a pole by one, except where an equation is singular. */
    private @Nullable Map<Term, Term> images(Term target, int margin) {
        Map<Term, Integer> orders = poles(target);
        orders.replaceAll((pole, order) -> singular.contains(pole) ? order : order - 1);
        singular.forEach(pole -> orders.merge(pole, margin, Integer::sum));
        Term denominator = Rat.ONE;
        for (Map.Entry<Term, Integer> pole : orders.entrySet()) {
            denominator = times(denominator, power(pole.getKey(), Rat.of(pole.getValue())));
        }
        long excess = (long) degree(Quotients.numerator(target)) - degree(Quotients.denominator(target));
        long bound = degree(denominator) + Math.max(excess, 0) + 2 + margin / 2;
        if ((bound + 1) * products.size() > MAX_CANDIDATES) {
            return null;
        }
        Map<Term, Term> images = new LinkedHashMap<>();
        for (int k = 0; k <= bound; k++) {
            Term multiplier = divide(power(x, Rat.of(k)), denominator);
            Term slope = Derivative.of(multiplier, x);
            products.forEach((product, derivative) ->
                    images.put(times(multiplier, product), plus(times(slope, product), times(multiplier, derivative))));
        }
        return images;
    }

    private Map<Term, Integer> poles(Term quotient) {
        Map<Term, Integer> orders = new LinkedHashMap<>();
        for (Term factor : Parts.factors(Quotients.denominator(quotient))) {
            if (!factor.freeOf(x)) {
                Term base = factor.base();
                orders.put(
                        Parts.looksNegative(base) ? Expansion.all(negate(base)) : base,
                        ((Rat) factor.exponent()).intValue());
            }
        }
        return orders;
    }

    private int degree(Term product) {
        return DegreeBoundCandidates.degree(product, x);
    }
}
