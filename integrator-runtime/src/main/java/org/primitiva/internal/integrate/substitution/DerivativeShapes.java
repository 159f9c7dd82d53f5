package org.primitiva.internal.integrate.substitution;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;

/**
 * The chain, product and quotient rules backwards. Each term of the derivative of a product keeps all factors but one,
 * so a candidate is some factors of a term of the integrand, times an origin: a function whose derivative could have
 * left one of the others. Rule text lists the origins of each factor.
 */
public final class DerivativeShapes {
    private static final int MAX_PRODUCTS = 60;
    private static final int MAX_KEPT_FACTORS = 4;
    private static final int LARGE_EXPONENT = 16;
    private static final int MAX_FACTORS = 12;
    private static final int MAX_CANDIDATES = 8000;
    private static final int MAX_TERMS = 20;
    private static final int FEW_TERMS = 4;
    private static final int ROUNDS = 4;
    private static final long WAVES_AND_ARCS = Kind.TRIGONOMETRIC | Kind.INVERSE_TRIGONOMETRIC;
    private static final long NOT_SAMPLED = -Kind.ABS.bit();

    private final Term x;
    private final Map<Term, Term> origins = new HashMap<>();
    private final Set<Term> candidates = new LinkedHashSet<>();

    private DerivativeShapes(Term table, Term x) {
        this.x = x;
        for (Term row : table.args()) {
            origins.put(row.arg(0), row.arg(1));
        }
    }

    /** Whether u is built of elementary functions alone, and holds x. */
    @Builtin(value = "SampledQ", cheap = true)
    public static boolean canBeSampled(Term u, Term x) {
        return !u.contains(NOT_SAMPLED) && !u.freeOf(x);
    }

    /**
     * Whether u has the marks that the chain and product rules leave: it is a sum, or has one as a factor, or has
     * three factors and a wave. Parameters mark the member of a family instead, unless a function stands inside another.
     */
    @Builtin(value = "LooksDifferentiatedQ", cheap = true)
    public static boolean looksDifferentiated(Term u, Term x) {
        boolean sum = false;
        int factors = 0;
        for (int i = 0; i < Parts.factorCount(u); i++) {
            if (!Parts.factor(u, i).freeOf(x)) {
                sum |= Parts.factor(u, i).isPlus();
                factors++;
            }
        }

        boolean chain = u.contains(Kind.TRIGONOMETRIC) && (factors > 2 || (factors == 2 && holdsLargeWavePower(u)));
        if (!(sum || chain) || !canBeSampled(u, x)) {
            return false;
        }

        long otherLetters = u.symbolMask() & ~(Sym.SHARED_BITS | Sym.E.symbolMask() | x.symbolMask());
        return (otherLetters == 0 && Trees.symbols(u).size() == 1) || nestsFunctions(u, x);
    }

    /** Whether a trigonometric function of x or its inverse stands inside another. */
    @Builtin(value = "NestsFunctionsQ", cheap = true)
    public static boolean nestsFunctions(Term u, Term x) {
        if (!u.contains(WAVES_AND_ARCS)) {
            return false;
        }
        if (u.kind().in(WAVES_AND_ARCS) && (Trees.kindsHolding(u.arg(0), x) & WAVES_AND_ARCS) != 0) {
            return true;
        }

        Deadline.checkAmong(u.leafCount() >> 4);
        for (int i = 0; i < u.size(); i++) {
            if (nestsFunctions(u.arg(i), x)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a term of u has a power of a trigonometric function that is too large to be multiplied out lightly. */
    @Builtin(value = "HoldsLargeWavePowerQ", cheap = true)
    public static boolean holdsLargeWavePower(Term u) {
        for (Term term : Parts.terms(u)) {
            for (Term factor : Parts.factors(term)) {
                if (factor.base().kind().in(Kind.TRIGONOMETRIC)
                        && factor.exponent() instanceof Rat n
                        && Math.abs(n.doubleValue()) > LARGE_EXPONENT) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The factors that hold x in the terms of u, with its sums multiplied out to any depth. */
    @Builtin("FactorsOfTerms")
    public static Term factorsOfTerms(Term u, Term x) {
        Set<Term> factors = new LinkedHashSet<>();
        for (Term product : products(u, x, Integer.MAX_VALUE)) {
            factors.addAll(List.of(Parts.factors(product)));
        }
        factors.remove(Rat.ONE);
        return list(new ArrayList<>(factors));
    }

    /** A term whose square is u, as plain as may be. */
    @Builtin("PlainSquareRoot")
    public static Term plainSquareRoot(Term u) {
        List<Term> roots = new ArrayList<>();
        List<Term> odd = new ArrayList<>();
        for (Term factor : Parts.factors(u)) {
            Term half = times(Rat.HALF, factor.exponent());
            if (factor.exponent() instanceof Rat n && n.isInteger() && !((Rat) half).isInteger()) {
                odd.add(factor);
            } else {
                roots.add(power(factor.base(), half));
            }
        }
        return times(times(roots), power(times(odd), Rat.HALF));
    }

    /** Whether u has at most two symbols beside its variable. With more, the last resort's fit is slow to fail. */
    @Builtin("FewParametersQ")
    public static boolean hasFewParameters(Term u) {
        return Trees.symbols(u).size() <= 3;
    }

    /**
     * An antiderivative of u that has been checked by differentiation, or False. The table has a row {factor, origins}
     * for each of {@code FactorsOfTerms}. Unless thorough is True, only a few terms among the first candidates are sought.
     */
    @Builtin("UndoneDerivative")
    public static Term undoneDerivative(Term u, Term table, Term thorough, Term x) {
        SampledDerivatives sampled = SampledDerivatives.of(u, x, thorough == Sym.TRUE ? MAX_TERMS : FEW_TERMS);
        if (sampled == null) {
            return Sym.FALSE;
        }
        DerivativeShapes shapes = new DerivativeShapes(table, x);
        Set<Term> everyOrigin = new LinkedHashSet<>(List.of(x, power(x, Rat.TWO)));
        for (Term row : table.args()) {
            for (Term origin : row.arg(1).args()) {
                everyOrigin.add(Parts.variableFactors(origin, x));
            }
        }
        shapes.candidates.addAll(everyOrigin);
        Set<Term> sums = new LinkedHashSet<>();
        for (Term term : u.isPlus() ? u.args() : new Term[0]) {
            sums.addAll(List.of(Parts.factors(Parts.variableFactors(term, x))));
        }
        sums.removeIf(factor -> !factor.isPlus());
        // Few candidates are quicker and mislead the fit less, so they grow in rounds.
        for (int round = 0; round < (thorough == Sym.TRUE ? ROUNDS : 1); round++) {
            int before = shapes.candidates.size();
            for (Term product : products(u, x, round == 0 ? 0 : round == 1 ? 1 : Integer.MAX_VALUE)) {
                shapes.propose(product, round == 3 ? everyOrigin : round == 0 ? sums : Set.of());
            }
            Term answer =
                    round == 0 || shapes.candidates.size() > before ? sampled.antiderivative(shapes.candidates) : null;
            if (answer == null && round == 2) {
                List<Term> milder = shapes.withMilderPoles(u);
                answer = milder.size() < shapes.candidates.size() ? sampled.antiderivative(milder) : null;
            }
            if (answer != null) {
                return answer;
            }
        }
        return Sym.FALSE;
    }

    /** Differentiation raises a pole, so a candidate that keeps one of u at its full order only misleads the fit. */
    private List<Term> withMilderPoles(Term u) {
        Set<Term> poles = new LinkedHashSet<>(List.of(Parts.factors(u)));
        poles.removeIf(factor -> !(factor.exponent() instanceof Rat n && n.signum() < 0)
                || !factor.base().isPlus()
                || Trees.kindsHolding(factor.base(), x) != 0);
        return candidates.stream()
                .filter(candidate -> Collections.disjoint(poles, List.of(Parts.factors(candidate))))
                .collect(Portable.toList());
    }

    /** The terms of u without constant factors, and those that multiplying out one sum gives, so many times over. */
    private static Set<Term> products(Term u, Term x, int depth) {
        Set<Term> products = new LinkedHashSet<>();
        List<Term> level = new ArrayList<>();
        for (Term term : Parts.terms(u)) {
            level.add(Parts.variableFactors(term, x));
        }
        for (int done = 0; done <= depth && !level.isEmpty(); done++) {
            List<Term> below = new ArrayList<>();
            for (Term product : level) {
                if (products.size() < MAX_PRODUCTS && products.add(product)) {
                    addMultipliedOut(product, x, below);
                }
            }
            level = below;
        }
        return products;
    }

    private static void addMultipliedOut(Term product, Term x, List<Term> terms) {
        for (Term factor : Parts.factors(product)) {
            if (factor.isPlus()) {
                Term rest = times(product, power(factor, Rat.MINUS_ONE));
                for (Term term : factor.args()) {
                    terms.add(Parts.variableFactors(times(rest, term), x));
                }
            }
        }
    }

    /** By the addition theorems, the two terms of such a candidate's derivative may have joined in one wave. */
    private void proposeDifferenceOfAngles(Term product, Term raised, Term wave) {
        if (wave.kind().in(Kind.TRIGONOMETRIC) && !wave.arg(0).equals(raised.arg(0))) {
            Term angle = subtract(wave.arg(0), raised.arg(0));
            for (Kind kind : List.of(Kind.SIN, Kind.COS)) {
                Term shifted = Functions.call(wave.kind().in(Kind.CIRCULAR) ? kind : kind.twin(), angle);
                candidates.add(Parts.variableFactors(times(divide(product, wave), raised, shifted), x));
            }
        }
    }

    private void propose(Term product, Set<Term> further) {
        Term[] factors = Parts.factors(product);
        // The derivative of a sine is a cosine, so one power may have risen as another fell.
        for (int i = 0; i < factors.length && factors.length <= MAX_KEPT_FACTORS; i++) {
            for (int j = 0; j < factors.length && factors[i].base().kind().in(Kind.TRIGONOMETRIC); j++) {
                if (i != j && factors[j].base().kind().in(Kind.TRIGONOMETRIC)) {
                    candidates.add(times(product, factors[i].base(), factors[j].base()));
                    candidates.add(times(product, factors[i].base(), power(factors[j].base(), Rat.MINUS_ONE)));
                    proposeDifferenceOfAngles(product, factors[i].base(), factors[j]);
                }
            }
        }
        for (int kept = 0; factors.length <= MAX_FACTORS && kept < 1 << factors.length; kept++) {
            if (Integer.bitCount(kept) > MAX_KEPT_FACTORS || candidates.size() > MAX_CANDIDATES) {
                continue;
            }
            Deadline.check();
            List<Term> some = new ArrayList<>();
            Set<Term> multipliers = new LinkedHashSet<>(List.of(Rat.ONE, x));
            multipliers.addAll(further);
            for (int i = 0; i < factors.length; i++) {
                if ((kept >> i & 1) == 1) {
                    some.add(factors[i]);
                } else {
                    multipliers.addAll(
                            List.of(origins.getOrDefault(factors[i], list()).args()));
                }
            }
            Term rest = times(some);
            for (Term multiplier : multipliers) {
                candidates.add(Parts.variableFactors(times(rest, multiplier), x));
            }
        }
    }
}
