package org.primitiva.internal.algebra.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.primitiva.internal.syntax.Syntax.term;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.poly.Modular;
import org.primitiva.link.Term;

class LinearSystemTest {
    private static final int PRIME = 1_000_000_007;

    private final Random random = new Random(7);
    private final Field field = new Field();

    @Test
    void solvesSystemsOfAnyShapeWithParameters() {
        String[] entries = {"0", "0", "1", "-2", "a", "a + 1", "1/b", "Sqrt[2]"};
        for (int trial = 0; trial < 60; trial++) {
            int unknowns = 1 + random.nextInt(4);
            Fraction[] planted = draw(entries, unknowns);
            Fraction[][] rows = new Fraction[1 + random.nextInt(4)][];
            Fraction[][] copy = rows.clone();
            for (int i = 0; i < rows.length; i++) {
                rows[i] = draw(entries, unknowns + 1);
                rows[i][unknowns] = dot(rows[i], planted);
                copy[i] = rows[i].clone();
            }
            Fraction[] solution = LinearSystem.solve(field, copy, unknowns);
            assertNotNull(solution);
            for (Fraction[] row : rows) {
                assertTrue(dot(row, solution).subtract(row[unknowns]).isZero(), "trial " + trial);
            }
        }
    }

    @Test
    void theSolutionModuloAPrimeIsTheResidueOfTheExactOne() {
        int solvable = 0;
        for (int trial = 0; trial < 300; trial++) {
            int unknowns = random.nextInt(6);
            Fraction[][] rows = new Fraction[random.nextInt(6)][];
            long[][] residues = new long[rows.length][];
            for (int i = 0; i < rows.length; i++) {
                rows[i] = draw(new String[] {"0", "0", "1", "-1", "2", "1/3"}, unknowns + 1);
                residues[i] = residues(rows[i]);
            }
            Fraction[] exact = LinearSystem.solve(field, rows, unknowns);
            assertArrayEquals(
                    exact == null ? null : residues(exact), LinearSystem.solveModulo(PRIME, residues, unknowns));
            solvable += exact == null ? 0 : 1;
        }
        assertTrue(solvable > 50 && solvable < 250, "both outcomes must occur: " + solvable);
    }

    @Test
    void longSystemsDoNotOverflowTheirUnreducedEntries() {
        for (int prime : new int[] {30_011, Modular.PRIME, Integer.MAX_VALUE}) {
            int size = 60;
            long[] solution = random.longs(size, 1, prime).toArray();
            long[][] rows = new long[size + 2][];
            for (int i = 0; i < rows.length; i++) {
                rows[i] = random.longs(size + 1, 0, prime).toArray();
                rows[i][size] = 0;
                for (int j = 0; j < size; j++) {
                    rows[i][size] = (rows[i][size] + rows[i][j] * solution[j]) % prime;
                }
            }
            assertArrayEquals(solution, LinearSystem.solveModulo(prime, rows, size));
        }
    }

    @Test
    void quickResiduesAndInversesAgreeWithDivision() {
        for (int prime : new int[] {7, 30_011, Modular.PRIME}) {
            for (long value : new long[] {0, -1, prime, prime - 1, 1L << 31, Long.MAX_VALUE, Long.MIN_VALUE}) {
                assertEquals(Math.floorMod(value, prime), Modular.reduce(value, prime));
            }
            for (int shift = 0; shift < 640; shift++) {
                long value = random.nextLong() >> shift;
                assertEquals(Math.floorMod(value, prime), Modular.reduce(value, prime));
            }

            long[] values = random.longs(9, 1, prime).toArray();
            long[] inverses = Modular.inverses(values, prime);
            for (int i = 0; i < values.length; i++) {
                assertEquals(1, values[i] * inverses[i] % prime);
            }
        }
    }

    @Test
    void prefersTheFirstUnknownsAndSeesContradictions() {
        assertArrayEquals(new long[] {5, 0}, LinearSystem.solveModulo(7, new long[][] {{2, 1, 3}, {4, 2, 6}}, 2));
        assertNull(LinearSystem.solveModulo(7, new long[][] {{2, 1, 3}, {4, 2, 5}}, 2));
    }

    @Test
    void theSieveNamesTheFunctionsThatAreNeeded() {
        List<Term> functions =
                List.of(term("{1/(x - I), x, 1/(x + I), 1/(x^2 + 1)}").args());
        List<Term> variables = List.of(term("x"), term("y"));
        assertEquals(List.of(0, 2), ModularSieve.support(functions, term("Log[a]/(x^2 + 1)"), variables));
        assertNull(ModularSieve.support(functions, term("y/(x^2 + 1)"), variables));
    }

    private Fraction[] draw(String[] entries, int count) {
        Fraction[] drawn = new Fraction[count];
        for (int j = 0; j < count; j++) {
            drawn[j] = field.of(term(entries[random.nextInt(entries.length)]));
        }
        return drawn;
    }

    private Fraction dot(Fraction[] row, Fraction[] values) {
        Fraction sum = field.zero();
        for (int j = 0; j < values.length; j++) {
            sum = sum.add(row[j].multiply(values[j]));
        }
        return sum;
    }

    private static long[] residues(Fraction[] numbers) {
        long[] residues = new long[numbers.length];
        for (int j = 0; j < residues.length; j++) {
            residues[j] = Modular.residue(numbers[j].coefficient(), PRIME);
        }
        return residues;
    }
}
