package org.primitiva.internal.integrate.rational;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.primitiva.internal.syntax.Syntax.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.primitiva.internal.algebra.field.Derivation;
import org.primitiva.internal.algebra.field.Field;
import org.primitiva.internal.algebra.field.Fraction;
import org.primitiva.internal.algebra.field.UniPoly;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.rational.HermiteReduction.Part;
import org.primitiva.internal.numeric.AnswerCheck;
import org.primitiva.internal.numeric.AnswerCheck.Verdict;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class HermiteReductionTest {
    private static final Term X = term("x");
    private static final Term T = term("t");
    private static final List<String> EXPONENTS = List.of("-3", "-2", "-1", "2", "-5/2", "3/2", "-4/3", "m");

    /** A reduction in t, which stands for a function of x. */
    private static final class Problem {
        final Field field = new Field();
        final List<UniPoly> kernels = new ArrayList<>();
        final List<Fraction> powers = new ArrayList<>();
        final Term monomial;
        final Term integrand;
        final Exponents exponents;
        final HermiteReduction hermite;

        Problem(String function, String slope, String numerator, List<String> bases, List<String> written) {
            monomial = term(function);
            bases.forEach(base -> kernels.add(poly(base)));
            written.forEach(exponent -> powers.add(field.of(term(exponent))));
            boolean constants = !(slope + numerator + bases).contains("x");
            Derivation derivation =
                    new Derivation(poly(slope), constants ? null : c -> field.of(Derivative.of(c.toTerm(), X)));
            exponents = new Exponents(powers, new int[bases.size()]);
            integrand = value(poly(numerator), exponents.shifts());
            hermite = new HermiteReduction(derivation, poly(numerator), kernels, exponents);
        }

        UniPoly poly(String text) {
            return UniPoly.of(field, term(text), T);
        }

        Term value(UniPoly coefficient, int[] shifts) {
            Term value = coefficient.toTerm(monomial);
            for (int i = 0; i < shifts.length; i++) {
                Term exponent = Terms.plus(powers.get(i).toTerm(), Rat.of(shifts[i]));
                value = Terms.times(value, Terms.power(kernels.get(i).toTerm(monomial), exponent));
            }
            return value;
        }

        /** The derivative is taken of the terms in x, so the check does not rely on the derivation. */
        void assertIdentity() {
            int[] free = hermite.shiftsWithoutPoles();
            Term sum = value(hermite.polynomialPart(), free);
            for (int i = 0; i < free.length; i++) {
                if (exponents.isPole(i)) {
                    free[i]--;
                    sum = Terms.plus(sum, value(hermite.residue(i), free));
                    free[i]++;
                }
            }
            for (Part part : hermite.integrated()) {
                sum = Terms.plus(sum, Derivative.of(value(part.coefficient(), part.shifts()), X));
            }
            assertEquals(Verdict.VERIFIED, AnswerCheck.equal(integrand, sum), integrand::toString);
        }
    }

    private static List<Problem> reducedAtRandom(String function, String slope, String coefficient, String... pool) {
        Random random = new Random(14);
        List<Problem> problems = new ArrayList<>();
        for (int n = 0; n < 24; n++) {
            List<String> bases = new ArrayList<>(List.of(pool));
            Collections.shuffle(bases, random);
            List<String> exponents =
                    random.ints(2, 0, EXPONENTS.size()).mapToObj(EXPONENTS::get).toList();
            String numerator = (1 + random.nextInt(5)) + " + " + coefficient + "*t^" + random.nextInt(5);
            Problem problem = new Problem(function, slope, numerator, bases.subList(0, 2), exponents);
            problem.hermite.reduce();
            problem.assertIdentity();
            for (int i = 0; i < 2; i++) {
                if (problem.exponents.isRational(i)) {
                    Rat exponent = problem.exponents.value(i).coefficient();
                    assertTrue(
                            exponent.signum() <= 0 && exponent.compareTo(Rat.MINUS_ONE) >= 0,
                            problem.integrand::toString);
                }
            }
            problems.add(problem);
        }
        return problems;
    }

    private static void assertLeastDegree(List<Problem> problems, int slopeDegree) {
        for (Problem problem : problems) {
            int degree = slopeDegree - 1;
            for (int i = 0; i < 2; i++) {
                degree += problem.exponents.value(i).isZero()
                        ? 0
                        : problem.kernels.get(i).degree();
            }
            // Beside simple poles alone, a constant S has the image 0, and one degree more is left.
            boolean branched = problem.exponents.isBranched(0) || problem.exponents.isBranched(1);
            assertTrue(problem.hermite.numerator().degree() < degree + (branched ? 0 : 1), problem.integrand::toString);
        }
    }

    @Test
    void reducesInX() {
        assertLeastDegree(reducedAtRandom("x", "1", "a", "t", "1+t", "a+2 t", "1+t+t^2", "2+t^3"), 0);
    }

    @Test
    void reducesInAnExponential() {
        reducedAtRandom("E^(x^2)", "2 x t", "x", "1+t", "x+t", "2+t^2");
        assertLeastDegree(reducedAtRandom("E^x", "t", "a", "1+t", "a+t", "2+t^2"), 1);
    }

    @Test
    void reducesInALogarithm() {
        reducedAtRandom("Log[x]", "1/x", "x", "t", "x+t", "1+t^2");
    }

    @Test
    void reducesInATangent() {
        assertLeastDegree(reducedAtRandom("Tan[x]", "1+t^2", "x", "t", "x+t", "2+t"), 2);
    }

    @Test
    void aKernelThatDividesItsDerivativeStays() {
        Problem problem = new Problem("E^x", "t", "x", List.of("t", "1+t"), List.of("-2", "-3"));
        problem.hermite.reduce();
        assertEquals(Rat.of(-2), problem.exponents.value(0).coefficient());
        assertEquals(Rat.MINUS_ONE, problem.exponents.value(1).coefficient());
        Term left = problem.value(problem.hermite.numerator(), problem.exponents.shifts());
        for (Part part : problem.hermite.integrated()) {
            left = Terms.plus(left, Derivative.of(problem.value(part.coefficient(), part.shifts()), X));
        }
        assertEquals(Verdict.VERIFIED, AnswerCheck.equal(problem.integrand, left));
    }

    @Test
    void pairedKernelsRiseInOneStep() {
        Problem problem = new Problem("x", "1", "1", List.of("1-t", "1+t"), List.of("-3/2", "-3/2"));
        problem.hermite.pair(0, 1);
        problem.hermite.reduce();
        problem.assertIdentity();
        assertEquals(1, problem.hermite.integrated().size());
        assertTrue(problem.hermite.numerator().isZero());
    }

    @Test
    void kernelsWithACommonFactorAreRefused() {
        Problem problem = new Problem("x", "1", "1", List.of("1+t", "1-t^2"), List.of("-2", "-1/2"));
        assertThrows(Undefined.class, () -> problem.hermite.reduce());
    }

    @Test
    void theExampleOfTheDocs() {
        Problem problem = new Problem("x", "1", "t^4", List.of("1+t^2"), List.of("-3/2"));
        problem.hermite.reduce();
        List<Term> parts = problem.hermite.integrated().stream()
                .map(part -> problem.value(part.coefficient(), part.shifts()))
                .toList();
        assertEquals(List.of(term("x/Sqrt[1+x^2]"), term("x Sqrt[1+x^2]/2")), parts);
        assertEquals(
                term("-3/(2 Sqrt[1+x^2])"), problem.value(problem.hermite.numerator(), problem.exponents.shifts()));
    }
}
