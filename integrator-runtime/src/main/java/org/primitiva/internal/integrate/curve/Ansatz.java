package org.primitiva.internal.integrate.curve;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.expr.Rat;

/**
 * The form of a function f with prescribed zeros and no poles but at infinity. It is a sum of monomials x^i (c y)^k times
 * the least powers of the kernels that give it its order at the branch points. Its degree leaves room for the prescribed
 * zeros and a given number of spare ones.
 */
final class Ansatz {
    /** x^power times the basis element that holds (c y)^sheet. */
    record Monomial(int sheet, int power) {}

    /** f vanishes to this order at a pole, on the sheets where c y is its value times a primitive root of unity. */
    record Zero(int pole, int rootIndex, int order) {}

    final Divisor divisor;
    final List<Zero> zeros;

    /** The residues of the sum of c Log[f] over all c are this multiple of c times the divisor's multiplicities. */
    final int order;

    /** For each basis element, the powers of the kernels beside (c y)^k. */
    final int[][] kernelPowers;

    /** For each basis element, n times the amount by which its degree is below that of f. */
    final int[] room;

    final List<Monomial> monomials = new ArrayList<>();

    /** The orders at the branch points are counted in n-th parts of a kernel. */
    Ansatz(Curve curve, Divisor divisor, List<Zero> zeros, int order, int[] branchOrders, int spare) {
        this.divisor = divisor;
        this.zeros = zeros;
        this.order = order;
        int n = curve.index;
        int zeroCount = equationCount() / divisor.minimal().degree() + spare;
        kernelPowers = new int[n][branchOrders.length];
        room = new int[n];
        boolean attained = false;
        for (int k = 0; k < n; k++) {
            room[k] = zeroCount - k * curve.radicand.degree();
            for (int i = 0; i < branchOrders.length; i++) {
                kernelPowers[k][i] = -Math.floorDiv(k * curve.multiplicity(i) - branchOrders[i], n);
                room[k] += (branchOrders[i] - n * kernelPowers[k][i])
                        * curve.kernels.get(i).degree();
            }
            attained |= room[k] >= 0 && room[k] % n == 0;
            for (int power = 0; n * power <= room[k]; power++) {
                monomials.add(new Monomial(k, power));
            }
        }
        if (!attained) {
            monomials.clear();
        }
    }

    /** The number of linear equations over the field of the constants. */
    int equationCount() {
        int count = 0;
        for (Zero zero : zeros) {
            count += divisor.poles().get(zero.pole).modulus().degree() * totient(zero.rootIndex) * zero.order;
        }
        return count;
    }

    /** The number of primitive roots of unity of this index. */
    static int totient(int index) {
        return primitivePowerSum(index, 1);
    }

    /** Ramanujan's sum: that of the powers of a primitive d-th root of unity whose exponents are coprime to n. */
    static int primitivePowerSum(int n, int d) {
        double sum = 0;
        for (int j = 1; j <= n; j++) {
            sum += Rat.gcd(j, n) == 1 ? Math.cos(2 * Math.PI * j / d) : 0;
        }
        return (int) Math.round(sum);
    }
}
