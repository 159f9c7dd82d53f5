package org.primitiva.internal.integrate.curve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.algebra.poly.Modular;
import org.primitiva.internal.algebra.poly.ModularPoly;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;

/**
 * Takes the constants of an integrand to residues modulo a prime. Each parameter stands for an integer, the same for
 * every prime. A root stands for a root of the residue; where there is none, or a denominator vanishes, the methods
 * throw {@link Undefined} and the caller tries another prime.
 */
final class Specialisation {
    private static final int MAX_INDEX = 24;

    final int prime;
    private final Term x;

    /** For each constant under a root, the index of the root of which all its powers are whole powers. */
    private final Map<Term, Integer> indexes = new HashMap<>();

    private final Map<Term, Long> roots = new HashMap<>();
    private boolean faithful = true;

    Specialisation(int prime, Term integrand, Term x) {
        this.prime = prime;
        this.x = x;
        scan(integrand);
    }

    /** The least prime above the number that leaves 1 modulo the index, and so has the roots of unity. */
    static int nextPrime(int number, int index) {
        for (int candidate = (number + index - 1) / index * index + 1; ; candidate += index) {
            int divisor = 2;
            while (divisor * divisor <= candidate && candidate % divisor != 0) {
                divisor++;
            }
            if (divisor * divisor > candidate) {
                return candidate;
            }
        }
    }

    /** Whether the constants met so far have no relations but those that their residues keep. */
    boolean isFaithful() {
        return faithful;
    }

    private void scan(Term term) {
        if (term.isPower() && term.exponent() instanceof Rat exponent && !exponent.isInteger() && term.freeOf(x)) {
            int index = exponent.denominator().intValue();
            for (Term base : bases(term.base())) {
                indexes.merge(base, index, (a, b) -> Math.min(MAX_INDEX + 1, a / (int) Rat.gcd(a, b) * b));
            }
        }
        for (int i = 0; i < term.size(); i++) {
            scan(term.arg(i));
        }
    }

    /** The primes of a whole number, since Sqrt[6] is Sqrt[2] Sqrt[3]; otherwise the base alone. */
    private static List<Term> bases(Term base) {
        if (!(base instanceof Rat number && number.isInt() && number.signum() > 0)) {
            return List.of(base);
        }
        List<Term> primes = new ArrayList<>();
        int rest = number.intValue();
        for (int divisor = 2; rest > 1; divisor = divisor > rest / divisor ? rest : divisor + 1) {
            for (; rest % divisor == 0; rest /= divisor) {
                primes.add(Rat.of(divisor));
            }
        }
        return primes;
    }

    long of(Term constant) {
        if (constant instanceof Rat number) {
            return Modular.residue(number, prime);
        }
        if (constant instanceof Num number) {
            return (of(number.re()) + of(number.im()) * root(Cx.I, prime - 1, 2)) % prime;
        }
        if (constant.isPlus() || constant.isTimes()) {
            long value = of(constant.arg(0));
            for (int i = 1; i < constant.size(); i++) {
                value = (constant.isPlus() ? value + of(constant.arg(i)) : value * of(constant.arg(i))) % prime;
            }
            return value;
        }
        if (!(constant.exponent() instanceof Rat exponent) || !constant.isPower()) {
            return power(constant, Rat.ONE);
        }
        if (exponent.isInteger()) {
            return Modular.power(of(constant.base()), exponent.intValue(), prime);
        }
        long value = 1;
        for (Term base : bases(constant.base())) {
            value = value * power(base, exponent) % prime;
        }
        return value;
    }

    private long power(Term base, Rat exponent) {
        int index = indexes.getOrDefault(base, 1);
        Rat whole = exponent.multiply(Rat.of(index));
        if (index > MAX_INDEX || !whole.isInt()) {
            throw new Undefined("a root has too high an index");
        }
        boolean compound = base instanceof Num
                || base.isPlus()
                || base.isTimes()
                || (base.isPower() && base.exponent() instanceof Rat);
        faithful &= base instanceof Sym symbol
                ? !symbol.isConstant()
                : base instanceof Rat n && n.isInt() && n.signum() > 0;
        long mixed = base.hashCode() * 0x9E3779B97F4A7C15L;
        long root = compound
                ? root(base, of(base), index)
                : (((mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L) >>> 20) % prime;
        return Modular.power(root, whole.intValue(), prime);
    }

    private long root(Term key, long value, int index) {
        Long known = roots.get(key);
        if (known != null) {
            return known;
        }
        if (Modular.power(value, (prime - 1) / Rat.gcd(prime - 1, index), prime) == 1) {
            for (long root = 1; root < prime; root++) {
                if (Modular.power(root, index, prime) == value) {
                    roots.put(key, root);
                    return root;
                }
            }
        }
        throw new Undefined("a residue has no root");
    }

    ModularPoly of(UniPoly poly) {
        long[] coefficients = new long[poly.degree() + 1];
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] = of(poly.coefficient(i).toTerm());
        }
        return new ModularPoly(prime, coefficients);
    }

    /** A quotient of polynomials; a null denominator is 1. */
    record Quotient(ModularPoly top, @Nullable ModularPoly bottom) {}

    /** The image of a rational function of x, in which nothing is cancelled. */
    Quotient quotient(Term term) {
        if (term.freeOf(x)) {
            return new Quotient(new ModularPoly(prime, of(term)), null);
        }
        if (term.equals(x)) {
            return new Quotient(new ModularPoly(prime, 0, 1), null);
        }
        if (term.isPower()) {
            Quotient base = quotient(term.base());
            int exponent = ((Rat) term.exponent()).intValue();
            ModularPoly top = base.top.pow(Math.abs(exponent));
            ModularPoly bottom = base.bottom == null ? null : base.bottom.pow(Math.abs(exponent));
            return exponent > 0
                    ? new Quotient(top, bottom)
                    : new Quotient(times(new ModularPoly(prime, 1), bottom), top);
        }
        Quotient result = quotient(term.arg(0));
        for (int i = 1; i < term.size(); i++) {
            Quotient next = quotient(term.arg(i));
            ModularPoly top = term.isPlus()
                    ? times(result.top, next.bottom).add(1, times(next.top, result.bottom))
                    : result.top.multiply(next.top);
            result = new Quotient(top, next.bottom == null ? result.bottom : times(next.bottom, result.bottom));
        }
        return result;
    }

    private static ModularPoly times(ModularPoly poly, @Nullable ModularPoly factor) {
        return factor == null ? poly : poly.multiply(factor);
    }
}
