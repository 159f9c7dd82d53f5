package org.primitiva.internal.integrate.curve;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.linear.LinearSystem;
import org.primitiva.internal.algebra.poly.Modular;
import org.primitiva.internal.algebra.poly.ModularPoly;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.curve.Ansatz.Monomial;

/**
 * Tells modulo a prime whether the sum of c Log[f] over all c has the residues of a divisor and no others. An f with
 * spare zeros serves if the values of c that share such a zero sum to nothing.
 */
final class ResidueCheck {
    /** Far from the small integers, at which poles and branch points tend to lie. */
    private static final int FIRST_POINT = 12_345;

    private final Curve curve;
    private final Specialisation images;
    private final int prime;
    private final ModularPoly radicand;
    private final List<ModularPoly> kernels = new ArrayList<>();

    ResidueCheck(Curve curve, Specialisation images) {
        this.curve = curve;
        this.images = images;
        prime = images.prime;
        radicand = images.of(curve.radicand);
        curve.kernels.forEach(kernel -> kernels.add(images.of(kernel)));
    }

    /** The solution lists the coefficients of the ansatz, as {@link Equations} orders them. */
    boolean holds(Ansatz ansatz, long[] solution) {
        // What may be left is a differential of the first kind: a polynomial with this many terms, over y.
        int terms = curve.firstKindCount();
        long[] differences = new long[terms + 2];
        try {
            for (int i = 0; i < differences.length; i++) {
                differences[i] = slope(ansatz, solution, FIRST_POINT + i) - polarPart(ansatz, FIRST_POINT + i);
            }
        } catch (Undefined singularPoint) {
            return false;
        }
        for (int step = 0; step < terms; step++) {
            for (int i = 0; i + 1 < differences.length - step; i++) {
                differences[i] = (differences[i + 1] - differences[i]) % prime;
            }
        }
        return differences[0] % prime == 0 && differences[1] % prime == 0;
    }

    /** y times a differential with the wanted residues. */
    private long polarPart(Ansatz ansatz, long point) {
        long sum = 0;
        for (int j = 0; j < ansatz.divisor.poles().size(); j++) {
            Pole pole = ansatz.divisor.poles().get(j);
            ModularPoly modulus = images.of(pole.modulus());
            ModularPoly top =
                    images.of(pole.value()).multiply(modulus.derivative()).remainder(modulus);
            long value = pole.infinite()
                    ? -top.at(point) * Modular.power(point, radicand.degree() / curve.index - 1, prime)
                    : top.at(point) * Modular.power(modulus.at(point), -1, prime);
            sum += value % prime * ansatz.divisor.multiplicities().get(j) % prime;
        }
        return sum * ansatz.order % prime;
    }

    /**
     * y times the sum of c f'/f. With f'/f as a polynomial in c y, only the term of degree n - 1 survives the sum over
     * the c that have one n-th power z.
     */
    private long slope(Ansatz ansatz, long[] solution, long point) {
        int n = curve.index;
        ModularPoly minimal = images.of(ansatz.divisor.minimal());
        int degree = minimal.degree();
        long[][] values = new long[n][degree];
        long[][] rows = new long[n * degree][n * degree + 1];
        for (int j = 0; j < ansatz.monomials.size(); j++) {
            Monomial monomial = ansatz.monomials.get(j);
            int k = monomial.sheet();
            long value = Modular.power(point, monomial.power(), prime);
            long rate = monomial.power() * Modular.power(point, -1, prime)
                    + k * rate(radicand, point) * Modular.power(n, -1, prime);
            for (int i = 0; i < kernels.size(); i++) {
                value = value * Modular.power(kernels.get(i).at(point), ansatz.kernelPowers[k][i], prime) % prime;
                rate += ansatz.kernelPowers[k][i] * rate(kernels.get(i), point);
            }
            for (int l = 0; l < degree; l++) {
                long term = solution[j * degree + l] * value % prime;
                values[k][l] += term;
                rows[k * degree + l][n * degree] =
                        Math.floorMod(rows[k * degree + l][n * degree] + rate % prime * term, (long) prime);
            }
        }
        ModularPoly nthPower = new ModularPoly(prime, 0, radicand.at(point));
        for (int k = 0; k < n; k++) {
            for (int column = 0; column < n * degree; column++) {
                int sheet = k + column / degree;
                ModularPoly product = new ModularPoly(prime, values[k].clone()).shift(column % degree);
                product = (sheet < n ? product : product.multiply(nthPower)).remainder(minimal);
                for (int l = 0; l < degree; l++) {
                    rows[sheet % n * degree + l][column] = product.coefficient(l);
                }
            }
        }
        long[] quotient = LinearSystem.solveModulo(prime, rows, n * degree);
        if (quotient == null) {
            throw new Undefined("the function vanishes");
        }
        long trace = 0;
        for (int l = 0; l < degree; l++) {
            // The sum of z^(l + 1) over the roots is the leading coefficient of z^(l + 1) R' modulo R.
            trace += quotient[(n - 1) * degree + l]
                    * minimal.derivative().shift(l + 1).remainder(minimal).coefficient(degree - 1);
        }
        return trace % prime * n * radicand.at(point) % prime;
    }

    private long rate(ModularPoly poly, long point) {
        return poly.derivative().at(point) * Modular.power(poly.at(point), -1, prime) % prime;
    }
}
