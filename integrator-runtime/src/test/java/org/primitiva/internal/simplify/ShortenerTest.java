package org.primitiva.internal.simplify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;

class ShortenerTest {
    private static final Term X = Syntax.term("x");
    private static final String[] FACTORS = ("x x^2 1/x a b 1/b 2 -1 3/4 I (a-b) 1/(b-a) (1+x) 1/(1-x) (a+b*x)^2"
                    + " 1/(2*a+2*b*x) Sqrt[1-x^2] (a-a*x^2)^(-3/2) Sqrt[a*x^2] (1+x)^(a+1) (1+x)^a Sqrt[a-b] Log[1+x]"
                    + " Log[1-x] Log[2*x^2] Log[1+I*x] Log[1-I*x] (a+b*ArcSin[x]) Sin[x]^2 Cos[x]^2 1/Cos[x] Tan[x]^2"
                    + " Sqrt[Cos[x]] Sqrt[Tan[x]] Csch[x]^2 Coth[x]^2 Tanh[x]^2 1/Sinh[x] E^(I*x) E^(-I*x) E^x"
                    + " ArcTan[Cot[x]] Log[a^x] Log[x*(1+x)] (x+Sqrt[1+x]) Log[a+a*x] Sqrt[2+2*x] Sqrt[-3-3*x]")
            .split(" ");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a + x + 3*(b + x^2)                             | x + 3*x^2
            a*x/(a + b) + b*x/(a + b)                       | x
            Sqrt[1 - x^2] + x^2/Sqrt[1 - x^2]               | 1/Sqrt[1 - x^2]
            (1 + x)^(m + 1) - x*(1 + x)^m                   | (1 + x)^m
            (1 - x^2)*Sqrt[d - d*x^2]*d                     | (d - d*x^2)^(3/2)
            x*E^(-a/b + (a + b*ArcSin[x])/b)                | x*E^ArcSin[x]
            Log[2*a + 2*a*x]                                | Log[1 + x]
            x*Log[1 + I*E^x] - x*Log[1 - I*E^x]             | 2*I*x*ArcTan[E^x]
            PolyLog[2, I*x] + PolyLog[2, -I*x]              | PolyLog[2, -x^2]/2
            x*E^(a*Log[x] + b)                              | E^b*x^(1 + a)
            Sqrt[1 - x]/Sqrt[4 - 4*x]*x                     | x/2
            x*Sqrt[x*(1 + x)]/Sqrt[x + x^2]                 | x
            x^3/3 + x^4/4                                   | x^3/3 + x^4/4
            E^(x*(Log[2] + Log[3]))                         | 2^x*3^x
            2/ProductLog[x] + (-1 - ProductLog[x])/ProductLog[x] | 1/ProductLog[x]
            a^3*x/(a - 2*b) - 8*b^3*x/(a - 2*b)             | (a^2 + 2*a*b + 4*b^2)*x
            x*Log[2*x]                                      | x*Log[2*x]
            Log[1 + x]/2 - Log[1 - x]/2                     | ArcTanh[x]
            I*Log[1 - I*x]/2 - I*Log[1 + I*x]/2             | ArcTan[x]
            E^((1 + I)*x)/2 + E^((1 - I)*x)/2               | E^x*Cos[x]
            x*Sin[x]^2 + x*Cos[x]^2                         | x
            Sin[x]/Cos[x]^3                                 | Sec[x]^2*Tan[x]
            x/(1 - Tanh[x]^2)                               | x*Cosh[x]^2
            ArcTan[Tan[a + b*x]]/b                          | x
            x^2*(a + b*ArcSin[x])                           | x^2*(a + b*ArcSin[x])
            1 + Int[Sin[x]/Cos[x] + (2*x + 2)/(x + 1), x]   | Int[Sin[x]/Cos[x] + (2*x + 2)/(x + 1), x]
            """)
    void findsTheShortForm(String answer, String expected) {
        assertEquals(Syntax.term(expected), Shortener.shorten(Syntax.term(answer), X));
    }

    @Test
    void keepsTheDerivativeOnEveryBranch() {
        Random random = new Random(1);
        int changed = 0;
        for (int i = 0; i < 400; i++) {
            Term term = randomSum(random);
            Term shortened = Shortener.shorten(term, X);
            assertAgree(Derivative.of(term, X), Derivative.of(shortened, X), term, random);
            changed += shortened.equals(term) ? 0 : 1;
        }
        assertTrue(changed >= 100, "only " + changed + " sums were changed");
    }

    @Test
    void takesOutNoDenominatorThatDwarfsTheCoefficients() {
        StringBuilder text = new StringBuilder("x");
        for (int n = 2; n <= 400; n++) {
            text.append(" + x^").append(n).append('/').append(n);
        }
        String answer = Shortener.shorten(Syntax.term(text.toString()), X).toString();
        assertTrue(answer.length() < 2 * text.length(), answer.length() + " characters");
    }

    @Test
    void theExactPassKeepsTheValue() {
        Random random = new Random(2);
        int changed = 0;
        for (int i = 0; i < 400; i++) {
            Term term = randomSum(random);
            Term shortened = Shortener.exactly(term, X);
            assertAgree(term, shortened, term, random);
            changed += shortened.equals(term) ? 0 : 1;
        }
        assertTrue(changed >= 100, "only " + changed + " sums were changed");
    }

    private static Term randomSum(Random random) {
        int window = random.nextInt(FACTORS.length - 6);
        StringBuilder text = new StringBuilder("0");
        for (int terms = 1 + random.nextInt(5); terms > 0; terms--) {
            text.append(random.nextBoolean() ? "+1" : "-1");
            for (int factors = 1 + random.nextInt(3); factors > 0; factors--) {
                // Neighbours in the list are related, so drawing from a window makes terms that can meet.
                int index = random.nextInt(3) == 0 ? random.nextInt(FACTORS.length) : window + random.nextInt(7);
                text.append("*(").append(FACTORS[index]).append(')');
            }
        }
        return Syntax.term(text.toString());
    }

    private static void assertAgree(Term expected, Term actual, Term source, Random random) {
        for (int i = 0; i < 3; i++) {
            Map<Term, Complex> point =
                    Map.of(X, draw(random), Syntax.term("a"), draw(random), Syntax.term("b"), draw(random));
            Complex value = Numeric.value(expected, point);
            double error = value.subtract(Numeric.value(actual, point)).abs();
            assertTrue(error < 1e-7 * (1 + value.abs()), () -> source + " gave " + actual);
        }
    }

    private static Complex draw(Random random) {
        return Complex.of(4 * random.nextDouble() - 2, 2 * random.nextDouble() - 1);
    }
}
