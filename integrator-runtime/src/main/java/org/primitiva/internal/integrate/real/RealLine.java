package org.primitiva.internal.integrate.real;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Analyses;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.piecewise.Zeros;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * What the rules for real forms ask about a region, which they write as the list w of the terms that are not negative
 * in it. Each test holds only if it is shown to. One instance keeps what one integration has found out.
 */
public final class RealLine {
    private static final int MAX_FACTORED = 40;

    private final Map<List<Term>, Region> regions = new HashMap<>();
    private final Map<List<Object>, Jumps> jumps = new HashMap<>();
    private boolean wanted;
    private boolean asked;

    public static RealLine in(Analyses analyses) {
        return analyses.state(RealLine.class, RealLine::new);
    }

    /** Lets rules that hold only on the real line apply from now on. */
    public void allowRealRules() {
        wanted = true;
    }

    /** Whether a rule has been told that it may take the variable as real. */
    public boolean isReliedOn() {
        return asked && wanted;
    }

    /** Whether a rule may take the variable and the parameters as real. */
    public static boolean onRealLine(Analyses analyses) {
        RealLine line = in(analyses);
        line.asked = true;
        return line.wanted;
    }

    private static Region region(Analyses analyses, Term w, Term x) {
        if (w.kind() != Kind.LIST) {
            throw new Undefined(w + " is no list");
        }
        return in(analyses).regions.computeIfAbsent(List.of(w, x), key -> new Region(List.of(w.args()), new Curves(x)));
    }

    private static Jumps jumps(Analyses analyses, Term u, Term w, Term x) {
        Region region = region(analyses, w, x);
        return in(analyses).jumps.computeIfAbsent(List.of(region, u), key -> new Jumps(region, u));
    }

    /** The region where the assumed inequalities hold and every part of an integrand is real; null if it is empty or not known. */
    public static @Nullable Term domain(Term integrand, Term x) {
        Set<Term> conditions = Reality.conditions(integrand);
        if (conditions == null) {
            return null;
        }
        List<Term> facts = new ArrayList<>();
        for (Term assumed : Assumptions.current().conditions()) {
            Relation relation = Relation.find(assumed);
            if (relation != null && relation.isOrder() && assumed.freeOf(Sym.INFINITY)) {
                Term excess = Terms.subtract(assumed.arg(0), assumed.arg(1));
                facts.add(relation.holdsFor(1) ? excess : Terms.negate(excess));
            }
        }
        Region all = new Region(List.of(), new Curves(x));
        for (Term condition : conditions) {
            if ((all.plainSigns(condition) & Region.NEGATIVE) != 0) {
                facts.add(condition);
                facts.addAll(constantFactor(condition, all));
            }
        }
        return facts.isEmpty() || hasPoints(new Region(facts, all.curves)) ? Terms.list(facts) : null;
    }

    /** What a condition says of the parameters alone: a + a*Cos[x] is not negative only if a is not. */
    private static List<Term> constantFactor(Term condition, Region all) {
        Term x = all.x;
        if (condition.freeOf(x) || !all.hasParameters(condition) || condition.leafCount() > MAX_FACTORED) {
            return List.of();
        }
        Term factored =
                condition.isPlus() && condition.contains(Kind.TRIGONOMETRIC) ? Quotients.factor(condition) : condition;
        Term constant = Parts.constantFactors(factored, x);
        int signs = all.hasParameters(constant) ? all.signs(Parts.variableFactors(factored, x)) : Region.ANY;
        return signs == Region.ANY ? List.of() : List.of(signs == Region.NEGATIVE ? Terms.negate(constant) : constant);
    }

    private static boolean hasPoints(Region region) {
        return region.hasParameters(Terms.list(region.facts))
                ? region.specimens.exist()
                        || !Parameters.samples(region, Rat.ONE, 1).isEmpty()
                : Parameters.hasPoints(region, Map.of());
    }

    /**
     * The constants that must be taken as positive for the constants of an answer to be real. One that is spelled as
     * negative, or that the others leave no room for, is taken as negative, and left to the rules.
     */
    public static List<Term> signsToAssume(Term answer, Term w, Term x) {
        List<Term> facts = new ArrayList<>(List.of(w.args()));
        Set<Term> constants = new LinkedHashSet<>();
        addConstantConditions(answer, x, constants);
        Curves curves = new Curves(x);
        Region region = new Region(List.copyOf(facts), curves);
        for (Term constant : constants) {
            if (region.isReal(constant) && region.signs(constant) == Region.ANY) {
                Term spelled = Witness.isPlainlyPositive(Terms.negate(constant)) ? Terms.negate(constant) : constant;
                facts.add(spelled);
                region = new Region(List.copyOf(facts), curves);
                if (!hasPoints(region)) {
                    facts.set(facts.size() - 1, Terms.negate(spelled));
                    region = new Region(List.copyOf(facts), curves);
                }
            }
        }
        return facts.subList(w.size(), facts.size());
    }

    private static void addConstantConditions(Term term, Term x, Set<Term> found) {
        if (term.symbolMask() == 0 || term.kind() == Kind.ROOT_SUM) {
            return;
        }
        for (int i = 0; i < term.size(); i++) {
            addConstantConditions(term.arg(i), x, found);
        }
        List<Term> conditions = term.isPower() || term.freeOf(x) ? Reality.outermost(term) : null;
        for (Term condition : conditions == null ? List.<Term>of() : conditions) {
            if (condition.freeOf(x) && !Trees.symbols(condition).isEmpty()) {
                found.add(condition);
            }
        }
    }

    /** Whether every part of u is real throughout the region. */
    @Builtin("RealInQ")
    public static boolean isReal(Analyses analyses, Term u, Term w, Term x) {
        return region(analyses, w, x).isReal(u);
    }

    /** 1 if u is real and never negative in the region, -1 if never positive, 0 if it may be both; else False. */
    @Builtin("SignIn")
    public static Term sign(Analyses analyses, Term u, Term w, Term x) {
        Region region = region(analyses, w, x);
        if (!region.isReal(u)) {
            return Terms.FALSE;
        }
        int signs = region.signs(u);
        return signs == Region.ANY ? Rat.ZERO : signs == Region.NEGATIVE ? Rat.MINUS_ONE : Rat.ONE;
    }

    /** Whether the real term u is without a jump in the region. */
    @Builtin("UnbrokenInQ")
    public static boolean isUnbroken(Analyses analyses, Term u, Term w, Term x) {
        return jumps(analyses, u, w, x).isContinuous();
    }

    /** The powers in u whose exponents are not whole, the inner ones first, with or without x. */
    @Builtin("RootsIn")
    public static Term roots(Term u) {
        Set<Term> found = new LinkedHashSet<>();
        addRoots(u, found);
        return Terms.list(new ArrayList<>(found));
    }

    private static void addRoots(Term term, Set<Term> found) {
        if (term.contains(Kind.POWER.bit()) && term.kind() != Kind.ROOT_SUM) {
            for (int i = 0; i < term.size(); i++) {
                addRoots(term.arg(i), found);
            }
            if (term.isPower() && !List.of().equals(Reality.outermost(term))) {
                found.add(term);
            }
        }
    }

    /**
     * {{z, period, alike}, ...}: each place in the region where u jumps, the period with which it repeats or else 0,
     * and whether the jumps of that row are equal. False if a place has no closed form, or if not all are known.
     */
    @Builtin("JumpPlaces")
    public static Term jumpPlaces(Analyses analyses, Term u, Term w, Term x) {
        Jumps search = jumps(analyses, u, w, x);
        List<Jumps.Jump> all = search.all();
        if (all == null) {
            return Terms.FALSE;
        }
        List<Jumps.Jump> rows = all.stream().filter(Jumps.Jump::repeats).collect(Portable.toList());
        Curves curves = region(analyses, w, x).curves;
        Term period = rows.isEmpty() ? Rat.ZERO : search.period();
        int parts = rows.isEmpty()
                ? 1
                : Jumps.repetitions(rows, curves.of(period, Map.of()).at(0));
        period = Terms.divide(period, Rat.of(parts));
        double length = curves.of(period, Map.of()).at(0);
        List<Term> places = new ArrayList<>();
        for (Jumps.Jump jump : all) {
            if (!jump.repeats() || parts == 1 || Math.floor(jump.place() / length + 1e-4) == 0) {
                Term z = Zeros.at(jump.suspect(), x, jump.place(), new Witness(Map.of()));
                if (z == null) {
                    return Terms.FALSE;
                }
                places.add(Terms.list(z, jump.repeats() ? period : Rat.ZERO, Terms.truth(!Double.isNaN(jump.size()))));
            }
        }
        return Terms.list(places);
    }
}
