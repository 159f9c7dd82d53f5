package org.primitiva.internal.algebra.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.algebra.poly.Monomials;
import org.primitiva.internal.algebra.poly.Poly;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;

/**
 * The atoms of a {@link Field} that have derivatives, in order; its other atoms are constants. The level of a fraction
 * is the number of the last variable in it, or -1 for a constant.
 */
public final class Variables {
    private final Field field;
    private final List<Integer> atoms = new ArrayList<>();
    private final List<Fraction> slopes = new ArrayList<>();
    private final Map<Factor, Fraction> derivatives = new HashMap<>();

    public Variables(Field field) {
        this.field = field;
    }

    /** Makes a symbol that is new to the field the next variable. */
    public void add(Term symbol, Fraction slope) {
        atoms.add(field.of(symbol).factors[0].variable);
        slopes.add(slope);
    }

    /** The field's atoms that are no variables. */
    public List<Term> constants() {
        List<Term> constants = new ArrayList<>();
        for (int v = 0; v < field.atoms.size(); v++) {
            if (!atoms.contains(v)) {
                constants.add(field.atoms.get(v).term);
            }
        }
        return constants;
    }

    public int level(Poly poly) {
        int level = atoms.size() - 1;
        while (level >= 0 && poly.degree(atoms.get(level)) == 0) {
            level--;
        }
        return level;
    }

    public int level(Fraction fraction) {
        int level = -1;
        for (Factor factor : fraction.settled().factors) {
            level = Math.max(level, level(factor.poly));
        }
        return level;
    }

    public Fraction of(Poly poly) {
        return field.of(poly).settled();
    }

    public Fraction derivative(Fraction fraction) {
        List<Fraction> terms = new ArrayList<>();
        for (int i = 0; i < fraction.factors.length; i++) {
            Fraction slope = derivative(fraction.factors[i]);
            if (!slope.isZero()) {
                terms.add(fraction.withExponent(i, fraction.exponents[i] - 1)
                        .multiply(slope)
                        .multiply(Rat.of(fraction.exponents[i])));
            }
        }
        return field.sum(terms);
    }

    private Fraction derivative(Factor factor) {
        Fraction known = derivatives.get(factor);
        if (known == null) {
            List<Fraction> terms = new ArrayList<>();
            for (int level = level(factor.poly); level >= 0; level--) {
                int atom = atoms.get(level);
                List<Poly> partial = new ArrayList<>();
                factor.poly.by(atom).tailMap(1).forEach((power, coefficient) -> {
                    partial.add(coefficient.multiply(Rat.of(power), Monomials.of(atom, power - 1)));
                });
                terms.add(field.of(Poly.sum(partial)).multiply(slopes.get(level)));
            }
            known = field.sum(terms);
            derivatives.put(factor, known);
        }
        return known;
    }

    /** The irreducible factors of the denominator that are not constant, with their multiplicities. */
    public Map<Poly, Integer> poles(Fraction fraction) {
        Fraction settled = fraction.settled();
        Map<Poly, Integer> poles = new LinkedHashMap<>();
        for (int i = 0; i < settled.factors.length; i++) {
            if (settled.exponents[i] < 0 && level(settled.factors[i].poly) >= 0) {
                poles.put(settled.factors[i].poly, -settled.exponents[i]);
            }
        }
        return poles;
    }

    /** A fraction of at most this level, as a rational function of that variable. */
    public RationalFunction split(Fraction fraction, int level) {
        Fraction whole = fraction.settled();
        Fraction rest = whole;
        List<UniPoly> bases = new ArrayList<>();
        List<Integer> exponents = new ArrayList<>();
        for (int i = whole.factors.length - 1; i >= 0; i--) {
            if (whole.factors[i].poly.degree(atoms.get(level)) > 0) {
                bases.add(split(whole.factors[i].poly, level));
                exponents.add(whole.exponents[i]);
                rest = rest.withExponent(i, 0);
            }
        }
        return new RationalFunction(rest, bases, exponents);
    }

    public UniPoly split(Poly poly, int level) {
        int atom = atoms.get(level);
        if (poly.degree(atom) > UniPoly.MAX_DEGREE) {
            throw Poly.tooLarge();
        }
        Fraction[] coefficients = new Fraction[poly.degree(atom) + 1];
        Arrays.fill(coefficients, field.zero());
        poly.by(atom).forEach((power, coefficient) -> coefficients[power] = of(coefficient));
        return new UniPoly(field, coefficients);
    }

    /**
     * The equations for a combination of the fractions to vanish, one row for each monomial of their common numerator.
     * The entries are constants, or rationals if the multipliers must be rational.
     */
    public Fraction[][] equations(List<Fraction> fractions, boolean rational) {
        List<Fraction> settled = fractions.stream().map(Fraction::settled).collect(Portable.toList());
        Fraction common = null;
        for (Fraction fraction : settled) {
            if (!fraction.isZero()) {
                common = fraction.common(common == null ? fraction : common);
            }
        }
        Map<List<Integer>, Fraction[]> rows = new LinkedHashMap<>();
        for (int j = 0; j < settled.size() && common != null; j++) {
            Deadline.check();
            if (!settled.get(j).isZero()) {
                Poly numerator = reduced(field.multipliedOut(settled.get(j).join(common, -1)));
                for (Map.Entry<List<Integer>, List<Poly>> group :
                        byMonomial(numerator, rational).entrySet()) {
                    Fraction[] row = rows.computeIfAbsent(group.getKey(), key -> zeros(settled.size()));
                    row[j] = field.of(Poly.sum(group.getValue()));
                }
            }
        }
        return rows.values().toArray(new Fraction[0][]);
    }

    private Poly reduced(Poly poly) {
        if (!field.isAlgebraic()) {
            return poly;
        }
        Fraction reduced = field.of(poly);
        if (!reduced.denominator().isRational()) {
            throw new Undefined("a constant is the root of a quotient");
        }
        return field.multipliedOut(reduced);
    }

    private Map<List<Integer>, List<Poly>> byMonomial(Poly poly, boolean inAllAtoms) {
        Map<List<Integer>, List<Poly>> groups = new LinkedHashMap<>();
        for (int i = 0; i < poly.size(); i++) {
            int[] rest = poly.monomial(i).clone();
            List<Integer> key = new ArrayList<>();
            for (int v = 0; v < rest.length; v++) {
                if (rest[v] > 0 && (inAllAtoms || atoms.contains(v))) {
                    key.add(v);
                    key.add(rest[v]);
                    rest[v] = 0;
                }
            }
            groups.computeIfAbsent(key, unused -> new ArrayList<>())
                    .add(Poly.ONE.multiply(poly.coefficient(i), Monomials.trim(rest)));
        }
        return groups;
    }

    public Fraction[] zeros(int length) {
        Fraction[] zeros = new Fraction[length];
        Arrays.fill(zeros, field.zero());
        return zeros;
    }
}
