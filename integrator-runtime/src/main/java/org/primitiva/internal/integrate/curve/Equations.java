package org.primitiva.internal.integrate.curve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.integrate.curve.Ansatz.Monomial;
import org.primitiva.internal.integrate.curve.Ansatz.Zero;
import org.primitiva.internal.support.Deadline;

/**
 * The linear equations that give an {@link Ansatz} its zeros. Its coefficients are polynomials in z = c^n. Modulo a power
 * of a pole's modulus both z and c y are polynomials in x, so the equations need no extension of the field.
 */
final class Equations<P> {
    /** Polynomials of a degree below the length, one for each unknown. The unknowns must combine them to zero. */
    record Block<P>(int length, List<P> columns) {}

    private final Curve curve;
    private final Polynomials<P> ring;
    private final P one;
    private final P variable;
    private final Map<Pole, Expansion> expansions = new IdentityHashMap<>();
    private final Map<Integer, UniPoly> cyclotomics = new HashMap<>();

    Equations(Curve curve, Polynomials<P> ring) {
        this.curve = curve;
        this.ring = ring;
        one = ring.of(UniPoly.constant(curve.field.one()));
        variable = ring.of(UniPoly.monomial(curve.field.one(), 1));
    }

    /** The unknowns are the coefficients of the powers of z in each monomial's coefficient, monomial by monomial. */
    List<Block<P>> of(Ansatz ansatz, List<Monomial> monomials) {
        List<Block<P>> blocks = new ArrayList<>();
        for (Zero zero : ansatz.zeros) {
            Pole pole = ansatz.divisor.poles().get(zero.pole());
            List<P> values = expansions.computeIfAbsent(pole, Expansion::new).values(ansatz, monomials, zero.order());
            int degree = pole.minimal().degree();
            UniPoly cyclotomic = cyclotomic(zero.rootIndex());
            List<UniPoly> turns = new ArrayList<>();
            for (int k = 0; k < curve.index; k++) {
                turns.add(UniPoly.monomial(curve.field.one(), k).remainder(cyclotomic));
            }
            for (int part = 0; part < cyclotomic.degree(); part++) {
                List<P> columns = new ArrayList<>();
                for (int j = 0; j < values.size(); j++) {
                    UniPoly factor = UniPoly.constant(
                            turns.get(monomials.get(j / degree).sheet()).coefficient(part));
                    columns.add(
                            zero.rootIndex() == 1
                                    ? values.get(j)
                                    : ring.multiply(values.get(j), ring.of(factor), null));
                }
                blocks.add(new Block<>(pole.modulus().degree() * zero.order(), columns));
            }
        }
        return blocks;
    }

    private UniPoly cyclotomic(int index) {
        UniPoly known = cyclotomics.get(index);
        if (known == null) {
            known = UniPoly.monomial(curve.field.one(), index).subtract(UniPoly.constant(curve.field.one()));
            for (int d = 1; d < index; d++) {
                known = index % d == 0 ? known.quotient(cyclotomic(d)) : known;
            }
            cyclotomics.put(index, known);
        }
        return known;
    }

    /** z and c y modulo a power of a pole's modulus. */
    private record Approximation<P>(P modulus, P power, P value) {}

    /** Hensel's lifting at one pole, a power of the modulus at a time. At infinity all polynomials are reversed. */
    private final class Expansion {
        private final Pole pole;
        private final P radicand;
        private final List<P> kernels = new ArrayList<>();
        private final List<P> minimal = new ArrayList<>();
        private final List<Approximation<P>> approximations = new ArrayList<>();
        private final List<P> inverseSlopes = new ArrayList<>();

        Expansion(Pole pole) {
            this.pole = pole;
            radicand = local(curve.radicand);
            curve.kernels.forEach(kernel -> kernels.add(local(kernel)));
            minimal.addAll(constants(pole.minimal()));
            approximations.add(
                    new Approximation<>(ring.of(pole.modulus()), ring.of(pole.power()), ring.of(pole.value())));
        }

        private P local(UniPoly poly) {
            return ring.of(pole.infinite() ? poly.reverse() : poly);
        }

        private List<P> constants(UniPoly poly) {
            List<P> constants = new ArrayList<>();
            for (int i = 0; i <= poly.degree(); i++) {
                constants.add(ring.of(UniPoly.constant(poly.coefficient(i))));
            }
            return constants;
        }

        private Approximation<P> toOrder(int order) {
            Approximation<P> first = approximations.get(0);
            if (order > 1 && inverseSlopes.isEmpty()) {
                P index = ring.of(UniPoly.constant(curve.field.of(Rat.of(curve.index))));
                P ofMinimal = ring.at(constants(pole.minimal().derivative()), first.power, first.modulus);
                inverseSlopes.add(ring.inverse(ofMinimal, first.modulus));
                inverseSlopes.add(
                        ring.inverse(times(index, first.value, curve.index - 1, first.modulus), first.modulus));
            }
            while (approximations.size() < order) {
                Approximation<P> last = approximations.get(approximations.size() - 1);
                P modulus = ring.multiply(last.modulus, first.modulus, null);
                P power = ring.subtract(
                        last.power,
                        ring.multiply(ring.at(minimal, last.power, modulus), inverseSlopes.get(0), modulus));
                P error = ring.subtract(
                        times(one, last.value, curve.index, modulus), ring.multiply(power, radicand, modulus));
                P value = ring.subtract(last.value, ring.multiply(error, inverseSlopes.get(1), modulus));
                approximations.add(new Approximation<>(modulus, power, value));
            }
            return approximations.get(order - 1);
        }

        /** What each unknown multiplies, times powers of the kernels that clear all denominators. */
        List<P> values(Ansatz ansatz, List<Monomial> monomials, int order) {
            Approximation<P> local = toOrder(order);
            List<P> values = new ArrayList<>();
            for (int from = 0, to = 0; from < monomials.size(); from = to) {
                int sheet = monomials.get(from).sheet();
                while (to < monomials.size() && monomials.get(to).sheet() == sheet) {
                    to++;
                }
                P basis = times(one, local.value, sheet, local.modulus);
                for (int i = 0; i < kernels.size(); i++) {
                    int power = ansatz.kernelPowers[sheet][i] - ansatz.kernelPowers[curve.index - 1][i];
                    basis = times(basis, kernels.get(i), power, local.modulus);
                }
                int most = ansatz.room[sheet] / curve.index;
                List<P> multiples = new ArrayList<>(List.of(basis));
                for (Monomial monomial : monomials.subList(from, to)) {
                    int power = pole.infinite() ? most - monomial.power() : monomial.power();
                    while (multiples.size() <= power) {
                        multiples.add(times(multiples.get(multiples.size() - 1), variable, 1, local.modulus));
                    }
                    values.add(multiples.get(power));
                    for (int l = 1; l < pole.minimal().degree(); l++) {
                        values.add(times(values.get(values.size() - 1), local.power, 1, local.modulus));
                    }
                }
            }
            return values;
        }

        private P times(P start, P base, int exponent, P modulus) {
            P product = start;
            for (int i = 0; i < exponent; i++) {
                Deadline.check();
                product = ring.multiply(product, base, modulus);
            }
            return product;
        }
    }
}
