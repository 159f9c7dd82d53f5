package org.primitiva.internal.integrate.piecewise;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.internal.support.Builtin;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Sums of simple sequences, which are recognised from samples. */
public final class Sequences {
    /** Where a sequence is sampled. The consecutive indices give the formula, and the far ones test it. */
    private static final List<Integer> INDICES = List.of(0, 1, 2, 3, 4, 5, 6, 7, -1009, 1012);

    private static final int CONSECUTIVE = 8;
    private static final Term N = Sym.of("$n");

    private Sequences() {}

    /** The indices at which SumOfSamples needs the values of a sequence. */
    @Builtin("SampleIndices")
    public static Term sampleIndices() {
        return Terms.list(INDICES.stream().map(Rat::of).toArray(Term[]::new));
    }

    /** The sum up to the index n, but for a constant; False unless the sequence is polynomial or geometric. */
    @Builtin("SumOfSamples")
    public static Term sumOfSamples(Term samples, Term n) {
        List<Term> s = List.of(samples.args());
        try {
            return Trees.replace(tested(fitted(s.subList(0, CONSECUTIVE)), N, s), N, n);
        } catch (Undefined neither) {
            return Terms.FALSE;
        }
    }

    /**
     * The same for a formula in n, which may also obey a recurrence of order two, as n 2^n and Cos[n] do. Throws
     * {@link Undefined} if it is none of these.
     */
    @Builtin("SumOfFormula")
    public static Term sumOfFormula(Term formula, Term n) {
        List<Term> s = new ArrayList<>();
        for (int index : INDICES) {
            s.add(Values.shortest(Trees.replace(formula, n, Rat.of(index))));
        }
        Term sum = sumOfSamples(Terms.list(s.toArray(new Term[0])), n);
        if (sum != Terms.FALSE) {
            return sum;
        }
        // s[n + 1] = a s[n] + b s[n - 1]
        Term determinant = subtract(times(s.get(1), s.get(1)), times(s.get(0), s.get(2)));
        Term a = quotient(subtract(times(s.get(1), s.get(2)), times(s.get(0), s.get(3))), determinant);
        Term b = quotient(subtract(times(s.get(1), s.get(3)), times(s.get(2), s.get(2))), determinant);
        Term next = Trees.replace(formula, n, plus(n, Rat.ONE));
        return tested(quotient(plus(times(b, formula), next), plus(a, b, Rat.MINUS_ONE)), n, s);
    }

    private static Term quotient(Term numerator, Term denominator) {
        if (Probe.isZero(denominator)) {
            throw new Undefined("division by zero");
        }
        return Values.shortest(divide(numerator, denominator));
    }

    private static Term tested(Term sum, Term n, List<Term> samples) {
        for (int i = 0; i < samples.size(); i++) {
            Term last = Trees.replace(sum, n, Rat.of(INDICES.get(i)));
            Term previous = Trees.replace(sum, n, Rat.of(INDICES.get(i) - 1));
            if (!Probe.isZero(subtract(last, plus(previous, samples.get(i))))) {
                throw new Undefined("found no sum of the sequence");
            }
        }
        return sum;
    }

    private static Term fitted(List<Term> sequence) {
        List<Term> differences = new ArrayList<>(sequence);
        Term sum = times(sequence.get(0), N);
        Term binomial = plus(N, Rat.ONE);
        for (int order = 1; order < sequence.size() - 1; order++) {
            boolean ended = true;
            for (int i = 0; i + order < sequence.size(); i++) {
                differences.set(i, Expansion.all(subtract(differences.get(i + 1), differences.get(i))));
                ended &= Probe.isZero(differences.get(i));
            }
            if (ended) {
                return sum;
            }
            binomial = times(binomial, plus(N, Rat.of(1 - order)), Rat.of(1, order + 1));
            sum = plus(sum, times(differences.get(0), binomial));
        }
        Term ratio = quotient(sequence.get(1), sequence.get(0));
        return divide(times(sequence.get(1), power(ratio, N)), subtract(ratio, Rat.ONE));
    }
}
