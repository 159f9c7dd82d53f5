package org.primitiva.internal.integrate.risch;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.simplify.TrigRewriting;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;

/**
 * Writes an expression as a rational function of x and of new symbols for its other parts, whose derivatives are
 * rational in the same symbols. Beyond {@link Ladders}, no relations are looked for: an identity in the symbols is still
 * true of the parts.
 */
final class Tower implements UnaryOperator<Term> {
    private static final int MAX_VARIABLES = 6;

    private final Term x;
    private final boolean halfAngles;
    private final int maxVariables;
    private final Ladders ladders;
    private final List<Term> variables = new ArrayList<>();
    private final List<Term> parts = new ArrayList<>();
    private final Map<Term, Term> meanings = new HashMap<>();
    private final List<Term> derivatives = new ArrayList<>();

    /** For each power with a unit coefficient in its exponent, the divisor of the coefficients that it occurs with. */
    private final Map<List<Term>, Rat> units = new HashMap<>();

    private final Term function;
    private boolean differentiating;

    /** With half angles, sines and cosines become rational in a tangent or an exponential; else they are parts. */
    Tower(Term u, Term x, boolean halfAngles) {
        this(u, x, halfAngles, MAX_VARIABLES);
    }

    Tower(Term u, Term x, boolean halfAngles, int maxVariables) {
        this.maxVariables = maxVariables;
        this.ladders = Ladders.lowestIn(u, x);
        this.x = x;
        this.halfAngles = halfAngles;
        variables.add(x);
        parts.add(x);
        Term prepared = halfAngles ? hyperbolicAsExponentials(u) : u;
        for (Term power : Trees.calls(prepared, Kind.POWER.bit())) {
            for (Term term : power.freeOf(x) ? new Term[0] : Parts.terms(Expansion.all(power.exponent()))) {
                units.put(keyOf(power.base(), term), unitOf(power.base(), term));
            }
        }
        function = of(prepared);
        differentiating = true;
        for (int i = 0; i < parts.size(); i++) {
            derivatives.add(Quotients.together(of(Derivative.of(parts.get(i), x))));
        }
    }

    /** Another expression in the same parts. */
    Term of(Term u) {
        return apply(ladders.rewrite(u));
    }

    Term function() {
        return function;
    }

    /** x first. */
    List<Term> variables() {
        return variables;
    }

    Term part(int index) {
        return parts.get(index);
    }

    Term derivative(Term rational) {
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < variables.size(); i++) {
            terms.add(times(Derivative.of(rational, variables.get(i)), derivatives.get(i)));
        }
        return plus(terms);
    }

    /** The radicands of the variables that stand for square roots, the outer roots first. */
    Map<Term, Term> squareRoots() {
        Map<Term, Term> radicands = new LinkedHashMap<>();
        parts.stream()
                .filter(part -> part.exponent().equals(Rat.HALF))
                .sorted(Comparator.comparingInt(Term::leafCount).reversed())
                .collect(Portable.toList())
                .forEach(root -> radicands.put(symbolFor(root), of(root.base())));
        return radicands;
    }

    /** Puts the parts back for their symbols. */
    Term restore(Term rational) {
        return Trees.replace(rational, meanings);
    }

    @Override
    public Term apply(Term u) {
        if (u.freeOf(x) || u.equals(x)) {
            return u;
        }
        if (u.isPlus() || u.isTimes() || Trees.isIntegerPower(u)) {
            return Trees.mapArgs(u, this);
        }
        if (u.isPower()) {
            return ofPower(u);
        }
        if (!u.kind().in(Kind.TRIGONOMETRIC) || (!halfAngles && isWave(u))) {
            return symbolFor(u);
        }
        if (!isWave(u)) {
            return apply(TrigRewriting.toSinesAndCosines(u, x));
        }
        Term half = Functions.call(Kind.TAN, Expansion.all(times(Rat.HALF, u.arg(0))));
        Term tangent = half.kind() == Kind.TAN ? symbolFor(half) : null;
        if (tangent == null || u.kind().in(Kind.HYPERBOLIC)) {
            throw new Undefined("no tangent of half this angle");
        }
        Term square = power(tangent, Rat.TWO);
        return divide(
                u.kind() == Kind.SIN ? times(Rat.TWO, tangent) : subtract(Rat.ONE, square), plus(Rat.ONE, square));
    }

    private static boolean isWave(Term u) {
        return u.kind() == Kind.SIN || u.kind() == Kind.COS || u.kind() == Kind.SINH || u.kind() == Kind.COSH;
    }

    private Term hyperbolicAsExponentials(Term u) {
        Map<Term, Term> forms = new HashMap<>();
        for (Term call : Trees.calls(u, Kind.HYPERBOLIC)) {
            forms.put(call, TrigRewriting.toExponentials(call, x));
        }
        return Trees.replace(u, forms);
    }

    private Term ofPower(Term power) {
        Term base = power.base();
        List<Term> factors = new ArrayList<>();
        for (Term term : Parts.terms(Expansion.all(power.exponent()))) {
            Term rest = term instanceof Rat number ? number.subtract(number.floor()) : term;
            if (base.freeOf(x) && term.freeOf(x)) {
                factors.add(power(base, term));
                continue;
            }
            if (rest != term) {
                factors.add(power(apply(base), subtract(term, rest)));
            }
            if (rest != Rat.ZERO) {
                Rat unit = unitOf(base, rest);
                Term count = divide(scaleOf(rest), unit);
                factors.add(power(symbolFor(power(base, divide(rest, count))), count));
            }
        }
        return times(factors);
    }

    private Rat unitOf(Term base, Term term) {
        Rat unit = scaleOf(term).gcd(units.getOrDefault(keyOf(base, term), Rat.ZERO));
        return term instanceof Rat ? unit.gcd(Rat.ONE) : unit;
    }

    private static List<Term> keyOf(Term base, Term term) {
        return List.of(base, divide(term, scaleOf(term)));
    }

    private static Rat scaleOf(Term term) {
        return Parts.coefficient(term).re().isZero()
                ? Parts.coefficient(term).im()
                : Parts.coefficient(term).re();
    }

    private Term symbolFor(Term part) {
        if (!parts.contains(part)) {
            if (parts.size() == maxVariables) {
                // Derivatives may bring new parts without end, as those of f[x] do, and no higher limit would help.
                throw differentiating
                        ? new Undefined("the derivatives of the parts do not close")
                        : Undefined.pastLimit("the integrand has too many different parts");
            }
            parts.add(part);
            // No text can spell this name.
            variables.add(Sym.of("part " + parts.size()));
            meanings.put(variables.get(parts.size() - 1), part);
        }
        return variables.get(parts.indexOf(part));
    }
}
