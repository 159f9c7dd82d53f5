package org.primitiva.link.wolfram;

import cc.redberry.rings.primes.BigPrimes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.primitiva.internal.algebra.field.ZeroTest;
import org.primitiva.internal.assume.ComplexParts;
import org.primitiva.internal.expr.Arithmetic;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.numeric.Decimals;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.internal.support.Builtin;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Wolfram's functions on numbers and numeric constants. */
public final class NumberFunctions {
    /** Terms are exact, so an approximate number is this head around its rational value. */
    static final Sym REAL = Sym.of("Real");

    private static final int TRIAL_LIMIT = 10_000;

    /** The library's factoring does not look at the clock, so it gets only what it does at once. */
    private static final int MAX_COMPOSITE_BITS = 62;

    private static final int PRIME_CERTAINTY = 100;

    private NumberFunctions() {}

    @Builtin("NumericQ")
    public static boolean numericQ(Term u) {
        Term value = exact(u);
        long notNumbers = Kind.OTHER.bit() | Kind.LIST.bit() | Kind.INT.bit() | Kind.SUBST.bit();
        return Trees.symbols(value).isEmpty()
                && !value.contains(notNumbers)
                && (value.contains(Kind.ROOT_SUM.bit()) || !value.contains(Kind.FUNCTION.bit() | Kind.SLOT.bit()));
    }

    /** Each numeric part in the precision of a double. Exact exponents stay. */
    @Builtin("N")
    public static Term approximate(Term u) {
        if (numericQ(u)) {
            Term constant = exact(u);
            Num value = (Num) Decimals.exact(Numeric.precise(constant));
            int sign = Probe.realSign(constant);
            return sign == Probe.NO_SIGN && !value.im().isZero()
                    ? value
                    : Terms.call(REAL, sign == 0 ? Rat.ZERO : value.re());
        }
        return u.isPower() && u.exponent() instanceof Rat
                ? Terms.power(approximate(u.base()), u.exponent())
                : Trees.mapArgs(u, NumberFunctions::approximate);
    }

    /** With the value of each approximate number in its place. */
    @Builtin("exact")
    public static Term exact(Term u) {
        if (!u.contains(Kind.OTHER.bit())) {
            return u;
        }
        return u.size() == 1 && u.head().equals(REAL) ? u.arg(0) : Trees.mapArgs(u, NumberFunctions::exact);
    }

    @Builtin("Re")
    public static Term re(Term u) {
        return parts(u).re();
    }

    @Builtin("Im")
    public static Term im(Term u) {
        return parts(u).im();
    }

    /** Symbols are complex, so only numeric terms and factors are taken apart. */
    private static ComplexParts.Pair parts(Term u) {
        List<Term> re = new ArrayList<>();
        List<Term> im = new ArrayList<>();
        List<Term> rest = new ArrayList<>();
        for (Term term : Parts.terms(exact(u))) {
            ComplexParts.Pair pair = numericQ(term) ? new ComplexParts(new NumericSigns()).of(term) : null;
            if (pair != null && numericQ(pair.whole())) {
                re.add(pair.re());
                im.add(pair.im());
            } else {
                rest.add(term);
            }
        }
        Term symbolic = Terms.plus(rest);
        Num scale = rest.size() == 1 ? Parts.coefficient(symbolic) : Rat.ONE;
        Term bare = Terms.divide(symbolic, scale);
        Term bareRe = Objects.requireNonNull(Declarations.named("Re")).of(bare);
        Term bareIm = Objects.requireNonNull(Declarations.named("Im")).of(bare);
        re.add(Terms.subtract(Terms.times(scale.re(), bareRe), Terms.times(scale.im(), bareIm)));
        im.add(Terms.plus(Terms.times(scale.im(), bareRe), Terms.times(scale.re(), bareIm)));
        return new ComplexParts.Pair(Terms.plus(re), Terms.plus(im));
    }

    private static final class NumericSigns implements ComplexParts.Signs {
        @Override
        public int sign(Term real) {
            int sign = Probe.realSign(real);
            return sign == Probe.NO_SIGN ? 0 : sign;
        }

        @Override
        public boolean isReal(Term call) {
            return Probe.realSign(call) != Probe.NO_SIGN;
        }
    }

    @Builtin("PossibleZeroQ")
    public static boolean possibleZeroQ(Term u) {
        return ZeroTest.isZero(exact(u));
    }

    /** Whether all are integers, and no two have a common factor. */
    @Builtin("CoprimeQ")
    public static boolean coprimeQ(Term first, Term second, Term... others) {
        Rat product = Rat.ONE;
        for (Term number : Terms.call(Sym.of(Kind.LIST), first, second, Terms.call(Sym.SEQUENCE, others))
                .args()) {
            if (number instanceof Cx) {
                throw new Undefined("CoprimeQ is for real integers");
            }
            if (!(number instanceof Rat whole
                    && whole.isInteger()
                    && product.gcd(whole).isOne())) {
                return false;
            }
            product = product.multiply(whole);
        }
        return true;
    }

    /** The pairs {prime, exponent} of a rational, after {-1, 1} if it is negative. */
    @Builtin("FactorInteger")
    public static Term factorInteger(Term u) {
        Rat number = Arithmetic.rational(u);
        Map<BigInteger, Integer> primes = new TreeMap<>();
        if (number.signum() <= 0 || number.isOne()) {
            primes.put(BigInteger.valueOf(number.signum()), 1);
        }
        if (!number.isZero()) {
            addPrimes(number.bigNumerator().abs(), 1, primes);
            addPrimes(number.bigDenominator(), -1, primes);
        }
        List<Term> pairs = new ArrayList<>();
        primes.forEach((prime, exponent) -> pairs.add(Terms.list(Rat.of(prime), Rat.of(exponent))));
        return Terms.list(pairs);
    }

    private static void addPrimes(BigInteger number, int exponent, Map<BigInteger, Integer> primes) {
        BigInteger rest = number;
        for (long trial = 2; trial < TRIAL_LIMIT && rest.compareTo(BigInteger.valueOf(trial * trial)) >= 0; trial++) {
            BigInteger prime = BigInteger.valueOf(trial);
            for (; rest.mod(prime).signum() == 0; rest = rest.divide(prime)) {
                Deadline.check();
                primes.merge(prime, exponent, Integer::sum);
            }
        }
        if (rest.isProbablePrime(PRIME_CERTAINTY)) {
            primes.merge(rest, exponent, Integer::sum);
        } else if (rest.bitLength() > MAX_COMPOSITE_BITS) {
            throw Undefined.pastLimit("an integer is too large to factor");
        } else if (rest.bitLength() > 1) {
            for (long prime : BigPrimes.primeFactors(rest.longValue())) {
                primes.merge(BigInteger.valueOf(prime), exponent, Integer::sum);
            }
        }
    }
}
