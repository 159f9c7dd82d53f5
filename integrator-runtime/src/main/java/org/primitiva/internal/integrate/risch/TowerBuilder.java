package org.primitiva.internal.integrate.risch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.risch.DifferentialExtension.Monomial;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Builds the {@link DifferentialExtension} of an integrand by Risch's structure theorems: E^w or w = Log[u] is a new
 * monomial unless Dw is a rational combination of the earlier Dw. Arctangents are compared among themselves.
 */
final class TowerBuilder {
    static final long PRIMITIVES = Functions.bits(Kind.LOG, Kind.ARC_TANH, Kind.ARC_COTH, Kind.ARC_TAN, Kind.ARC_COT);

    private static final int MAX_MONOMIALS = 12;
    private static final int MAX_REFINEMENTS = 8;
    private static final int MAX_POWER = 1000;

    /** A primitive that is the known part plus a constant, which may differ between branches. */
    record Offset(Term written, Fraction known) {}

    final DifferentialExtension extension;

    /** By the symbols that stand for their constants. */
    final Map<Term, Offset> offsets = new LinkedHashMap<>();

    private final Field field;
    private final Term integrand;
    private final Term x;
    private final boolean exact;
    private final Map<Term, Fraction> converted = new HashMap<>();

    /** For an exponential of the integrand, which of its roots is the monomial. */
    private final Map<Term, Rat> roots;

    private final Map<Monomial, Term> sources = new IdentityHashMap<>();

    private TowerBuilder(Term integrand, Term x, boolean exact, Field field, Map<Term, Rat> roots) {
        this.integrand = integrand;
        this.x = x;
        this.exact = exact;
        this.field = field;
        this.roots = roots;
        extension = new DifferentialExtension(field, x);
    }

    /**
     * Throws {@link Undefined} if the integrand lies in no such tower.
     *
     * @param exact whether Log[6*x] beside Log[x] brings Log[2] + Log[3]; an unknown constant gives shorter answers
     * @param budget the products of monomials that all work in the field may take
     */
    static TowerBuilder of(Term integrand, Term x, boolean exact, long budget) {
        Set<Term> found = new LinkedHashSet<>();
        collect(integrand, x, found);
        List<Term> calls = new ArrayList<>(found);
        calls.sort(Comparator.comparingInt(Term::leafCount));
        List<Term> shown = new ArrayList<>(List.of(integrand));
        calls.forEach(call -> shown.addAll(List.of(call.args())));
        Map<Term, Rat> roots = new HashMap<>();
        for (int i = 0; i < MAX_REFINEMENTS; i++) {
            Field field = new Field(shown.toArray(new Term[0])).limit(budget);
            TowerBuilder builder = new TowerBuilder(integrand, x, exact, field, roots);
            try {
                calls.forEach(builder::convert);
                return builder;
            } catch (Refined again) {
                Deadline.check();
            }
        }
        throw new Undefined("the exponentials have no common root");
    }

    /** Whether u is made of x by arithmetic, powers and the given functions, with or without roots. */
    static boolean isTower(Term u, Term x, long functions, boolean roots) {
        if (u.size() == 0 || u.freeOf(x)) {
            return true;
        }
        if (u.isPower()
                ? !roots && u.exponent() instanceof Rat power && !power.isInteger()
                : !u.isPlus() && !u.isTimes() && !(u.kind().in(functions) && u.size() == 1)) {
            return false;
        }
        for (int i = 0; i < u.size(); i++) {
            if (!isTower(u.arg(i), x, functions, roots)) {
                return false;
            }
        }
        return true;
    }

    /** Adds the subterms that hold x and are no sums, products or integer powers. */
    static void collect(Term term, Term x, Set<Term> calls) {
        if (term.size() > 0 && !term.freeOf(x)) {
            for (int i = 0; i < term.size(); i++) {
                collect(term.arg(i), x, calls);
            }
            if (!term.isPlus() && !term.isTimes() && !Trees.isIntegerPower(term)) {
                calls.add(term);
            }
        }
    }

    Fraction integrand() {
        return convert(integrand);
    }

    /** Whether the monomials and the constants are known to obey no relation but those that the field has. */
    boolean isIndependent() {
        List<Term> constants = extension.variables.constants();
        boolean arctangents = extension.monomials.stream().skip(1).anyMatch(t -> t.power() == null);
        return offsets.isEmpty()
                && !hasRoots()
                && !(arctangents && constants.contains(Cx.I))
                && Constants.areIndependent(constants);
    }

    boolean hasRoots() {
        return extension.monomials.stream().anyMatch(Monomial::isRoot);
    }

    private Fraction convert(Term term) {
        if (term.freeOf(x)) {
            return field.of(exact ? Constants.withPrimeLogarithms(term) : term);
        }
        Fraction known = converted.get(term);
        if (known == null) {
            known = term.equals(x) ? extension.generator(0) : convertCall(term);
            converted.put(term, known);
        }
        return known;
    }

    private Fraction convertCall(Term term) {
        Deadline.check();
        if (term.isPlus() || term.isTimes()) {
            List<Fraction> parts = new ArrayList<>();
            for (Term part : term.args()) {
                parts.add(convert(part));
            }
            return term.isPlus() ? field.sum(parts) : parts.stream().reduce(field.one(), Fraction::multiply);
        }
        if (Trees.isIntegerPower(term)) {
            return power(convert(term.base()), (Rat) term.exponent());
        }
        if (extension.top() >= MAX_MONOMIALS || !(term.isPower() || term.kind().in(PRIMITIVES))) {
            throw new Undefined("not a tower of exponentials and logarithms");
        }
        if (term.isPower() && term.exponent() instanceof Rat exponent) {
            return root(term.base(), exponent);
        }
        return term.isPower() ? exponential(term) : primitive(term);
    }

    /** A root has the derivative of an exponential. Taking it for one finds the integrals that are multiples of it. */
    private Fraction root(Term radicand, Rat exponent) {
        Fraction base = convert(radicand);
        Rat share = exponent.denominator().reciprocal();
        Term written = Terms.power(radicand, share);
        Fraction t = converted.get(written);
        if (t == null) {
            Term symbol = extension.nextSymbol();
            Fraction rate = extension.derivative(base).divide(base).multiply(share);
            t = field.of(symbol);
            extension.add(new Monomial(symbol, written, true, rate.multiply(t), field.zero(), rate, null));
            converted.put(written, t);
        }
        Rat whole = exponent.floor();
        return power(base, whole).multiply(power(t, exponent.subtract(whole).divide(share)));
    }

    private static Fraction power(Fraction base, Rat exponent) {
        if (!exponent.isInteger() || exponent.abs().compareTo(Rat.of(MAX_POWER)) > 0) {
            throw new Undefined("a power is algebraic or too high");
        }
        return base.pow(exponent.intValue());
    }

    private List<Monomial> family(boolean arctangents) {
        return extension.monomials.stream()
                .skip(1)
                .filter(t -> !t.isRoot() && (t.power() == null) == arctangents)
                .collect(Portable.toList());
    }

    private static List<Fraction> rates(List<Monomial> family) {
        return family.stream().map(Monomial::rate).collect(Portable.toList());
    }

    private Fraction exponential(Term term) {
        Fraction exponent = convert(term.exponent());
        if (term.base() != Sym.E) {
            exponent = exponent.multiply(convert(Functions.call(Kind.LOG, term.base())));
        }
        Fraction rate = extension.derivative(exponent);
        List<Monomial> family = family(false);
        Rat[] multiples = extension.relations.rationalCombination(rates(family), rate);
        if (multiples == null) {
            Rat index = roots.getOrDefault(term, Rat.ONE);
            Rat share = index.reciprocal();
            Term symbol = extension.nextSymbol();
            Fraction t = field.of(symbol);
            Monomial monomial = new Monomial(
                    symbol,
                    Terms.power(term.base(), Terms.times(share, term.exponent())),
                    true,
                    rate.multiply(share).multiply(t),
                    exponent.multiply(share),
                    rate.multiply(share),
                    t);
            extension.add(monomial);
            sources.put(monomial, term);
            return power(t, index);
        }
        Fraction product = field.one();
        for (int i = 0; i < multiples.length; i++) {
            Monomial t = family.get(i);
            if (!multiples[i].isInteger() && t.exponential()) {
                roots.merge(Objects.requireNonNull(sources.get(t)), multiples[i].denominator(), Rat::multiply);
                throw new Refined();
            }
            product = product.multiply(power(Objects.requireNonNull(t.power()), multiples[i]));
            exponent = exponent.subtract(t.logarithm().multiply(multiples[i]));
        }
        if (extension.variables.level(exponent) >= 0) {
            throw new Undefined("a constant is not seen to be one");
        }
        return product.multiply(field.of(Terms.power(Sym.E, exponent.toTerm())));
    }

    private Fraction primitive(Term term) {
        Fraction u = convert(term.arg(0));
        Fraction one = field.one();
        Fraction power =
                switch (term.kind()) {
                    case LOG -> u;
                    case ARC_TANH -> one.add(u).divide(one.subtract(u));
                    case ARC_COTH -> u.add(one).divide(u.subtract(one));
                    default -> null;
                };
        Fraction rate = power == null
                ? extension.derivative(u).divide(one.add(u.multiply(u)))
                : extension.derivative(power).divide(power);
        // The primitive is this multiple of w.
        Rat scale = term.kind() == Kind.ARC_COT
                ? Rat.MINUS_ONE
                : power == null || term.kind() == Kind.LOG ? Rat.ONE : Rat.HALF;
        List<Monomial> family = family(power == null);
        Rat[] multiples = extension.relations.rationalCombination(rates(family), rate);
        if (multiples == null) {
            Term symbol = extension.nextSymbol();
            Fraction t = field.of(symbol);
            extension.add(new Monomial(
                    symbol, term, false, rate.multiply(scale), t.multiply(scale.reciprocal()), rate, power));
            return t;
        }
        Fraction known = field.zero();
        for (int i = 0; i < multiples.length; i++) {
            Monomial t = family.get(i);
            if (exact
                    && multiples[i].isOne()
                    && term.kind() == Kind.LOG
                    && t.written().kind() == Kind.LOG) {
                Rat ratio = extension.relations.rationalRatio(u, Objects.requireNonNull(t.power()));
                if (ratio != null && ratio.signum() > 0) {
                    return t.logarithm().add(convert(Functions.call(Kind.LOG, ratio)));
                }
            }
            known = known.add(t.logarithm().multiply(multiples[i].multiply(scale)));
        }
        Term symbol = Sym.of("offset " + offsets.size());
        offsets.put(symbol, new Offset(term, known));
        return known.add(field.of(symbol));
    }

    /** Starts the tower again, with a root of one of its exponentials. */
    private static final class Refined extends RuntimeException {
        private static final long serialVersionUID = 1;

        Refined() {
            super(null, null, false, false);
        }
    }
}
