package org.primitiva.internal.integrate.risch;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Derivation;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.algebra.field.Variables;
import org.primitiva.internal.algebra.poly.Poly;
import org.primitiva.internal.expr.Sym;
import org.primitiva.link.Term;

/**
 * The differential field C(x, t1, ..., tn) that every part of the Risch algorithm works in. Level 0 is x. Each later
 * monomial is transcendental over those before it, and is an exponential, or a primitive whose derivative lies below it.
 */
final class DifferentialExtension {
    /**
     * A generator.
     *
     * @param written what the symbol stands for
     * @param logarithm w: the exponent of an exponential, or a multiple of a primitive
     * @param rate Dw
     * @param power E^w; null for x, arctangents and roots, where that is not in the field
     */
    record Monomial(
            Term symbol,
            Term written,
            boolean exponential,
            Fraction slope,
            Fraction logarithm,
            Fraction rate,
            @Nullable Fraction power) {
        /** Whether this is a root, taken for an exponential. Its logarithm is not in the field. */
        boolean isRoot() {
            return exponential && power == null;
        }
    }

    final Field field;
    final Variables variables;
    final Relations relations;
    final List<Monomial> monomials = new ArrayList<>();
    private boolean decisive = true;

    DifferentialExtension(Field field, Term x) {
        this.field = field;
        variables = new Variables(field);
        relations = new Relations(variables);
        Term symbol = nextSymbol();
        add(new Monomial(symbol, x, false, field.one(), field.of(symbol), field.one(), null));
    }

    Term nextSymbol() {
        return Sym.of("monomial " + monomials.size());
    }

    void add(Monomial monomial) {
        monomials.add(monomial);
        variables.add(monomial.symbol(), monomial.slope());
    }

    int top() {
        return monomials.size() - 1;
    }

    Monomial at(int level) {
        return monomials.get(level);
    }

    Fraction generator(int level) {
        return field.of(at(level).symbol());
    }

    Fraction derivative(Fraction fraction) {
        return variables.derivative(fraction);
    }

    /** D on the polynomials in one monomial. */
    Derivation derivation(int level) {
        Monomial t = at(level);
        return new Derivation(
                t.exponential() ? UniPoly.monomial(t.rate(), 1) : UniPoly.constant(t.slope()),
                level == 0 ? null : variables::derivative);
    }

    Fraction join(UniPoly poly, int level) {
        return poly.at(generator(level));
    }

    /**
     * Constants that combine the fractions to one that vanishes at an irreducible kernel, the last of them 1. Null if
     * there are none, or a fraction lies above the kernel or has a pole there.
     */
    Fraction @Nullable [] relationModulo(Poly kernel, List<Fraction> fractions) {
        int level = variables.level(kernel);
        Fraction common = field.one();
        for (Fraction fraction : fractions) {
            if (variables.level(fraction) > level || variables.poles(fraction).containsKey(kernel)) {
                return null;
            }
            common = common.multiply(fraction.denominator());
        }
        UniPoly modulus = variables.split(kernel, level);
        List<Fraction> remainders = new ArrayList<>();
        for (Fraction fraction : fractions) {
            UniPoly top = variables.split(fraction.multiply(common), level).numerator();
            remainders.add(join(top.remainder(modulus), level));
        }
        return relations.among(remainders).stream()
                .filter(relation -> !relation[fractions.size() - 1].isZero())
                .findAny()
                .orElse(null);
    }

    /** Whether an irreducible polynomial divides its derivative, as only an exponential does. */
    boolean isSpecial(Poly kernel) {
        return kernel.size() == 1 && at(variables.level(kernel)).exponential();
    }

    /** Whether a failure to integrate in this field shows that there is no elementary integral. */
    boolean isDecisive() {
        return decisive;
    }

    /** Notes that a solution may have been missed. */
    void leaveOpen() {
        decisive = false;
    }

    /** Factoring takes algebraic constants for unknowns, so beside them only the plainest kernels surely do not split. */
    void relyOnIrreducible(Poly kernel) {
        if (field.isAlgebraic()) {
            UniPoly poly = variables.split(kernel, variables.level(kernel));
            decisive &= poly.degree() == 1
                    && (variables.level(poly.leading()) < 0 || variables.level(poly.coefficient(0)) < 0);
        }
    }
}
