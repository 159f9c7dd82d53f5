package org.primitiva.internal.algebra.poly;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.IntStream;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.support.Deadline;

/** The only class that loads Rings. */
final class RingsFactoring {
    /** Rings cannot be stopped at a deadline, so larger polynomials are left whole. That loses cancellation only. */
    private static final int MAX_TERMS = 300;

    /** Recombining modular factors can take time exponential in half the degree. */
    private static final int MAX_DEGREE = 24;

    /** In several variables, lifting many factors takes a second at total degree 24. */
    private static final int MAX_TOTAL_DEGREE = 16;

    /** Lifting takes time that grows with the size of the coefficients and the number of variables. */
    private static final int MAX_COEFFICIENT_BITS = 256;

    private static final int MAX_VARIABLES = 16;

    /** Rings draws on one random generator, which is not made for several threads. */
    private static final Lock LOCK = new ReentrantLock();

    private static final long LOCK_WAIT_NANOS = 100_000;

    private RingsFactoring() {}

    /** The primitive irreducible factors, each as often as it divides, in an order that depends on them alone. */
    static List<Poly> factors(Poly poly) {
        int[] degrees = poly.degrees();
        int[] variables =
                IntStream.range(0, degrees.length).filter(v -> degrees[v] > 0).toArray();
        int count = variables.length;
        if (count > MAX_VARIABLES
                || poly.size() > MAX_TERMS
                || IntStream.of(degrees).anyMatch(d -> d > MAX_DEGREE)) {
            return List.of(poly);
        }
        MultivariatePolynomial<BigInteger> whole = MultivariatePolynomial.zero(count, Rings.Z, MonomialOrder.LEX);
        for (int i = 0; i < poly.size(); i++) {
            if (poly.coefficient(i).bitLength() > MAX_COEFFICIENT_BITS) {
                return List.of(poly);
            }
            int[] exponents = new int[count];
            for (int v = 0; v < count; v++) {
                exponents[v] = Monomials.exponent(poly.monomial(i), variables[v]);
            }
            whole.add(new Monomial<>(
                    exponents, new BigInteger(poly.coefficient(i).bigNumerator().toByteArray())));
        }
        if (count > 1 && whole.degree() > MAX_TOTAL_DEGREE) {
            return List.of(poly);
        }
        PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> found;
        lock();
        try {
            found = MultivariateFactorization.Factor(whole);
        } finally {
            LOCK.unlock();
        }
        List<Poly> factors = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            Poly factor = converted(found.get(i), variables, degrees.length);
            factors.addAll(Collections.nCopies(factor.isConstant() ? 0 : found.getExponent(i), factor));
        }
        factors.sort(Comparator.comparingInt(Poly::hashCode));
        return factors;
    }

    /** Waits for other threads no longer than the deadline allows, and keeps an interrupt. */
    private static void lock() {
        Deadline.check();
        while (!LOCK.tryLock()) {
            LockSupport.parkNanos(LOCK_WAIT_NANOS);
            Deadline.check();
        }
    }

    private static Poly converted(MultivariatePolynomial<BigInteger> factor, int[] variables, int width) {
        List<Poly> terms = new ArrayList<>();
        for (Monomial<BigInteger> term : factor) {
            int[] monomial = new int[width];
            for (int v = 0; v < term.exponents.length; v++) {
                monomial[variables[v]] = term.exponents[v];
            }
            terms.add(Poly.term(
                    Rat.of(new java.math.BigInteger(term.coefficient.toByteArray())), Monomials.trim(monomial)));
        }
        return Poly.sum(terms).primitive();
    }
}
