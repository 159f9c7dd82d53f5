package org.primitiva.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.primitiva.Integrator;
import org.primitiva.Options;
import org.primitiva.Result;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;

class RespellingTest {
    private static final Options CHECKED =
            Options.defaults().withTimeout(Duration.ofSeconds(60)).withVerification(true);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(1 + x)^3/(a + b*x)^4",
                "(1 - x^2)^2*Sqrt[2 + x]/x",
                "x*Tan[2*x]^2*(1 + Sec[2*x]^2)",
                "x^2*Sinh[x]/Cosh[x]^3",
                "Tanh[a*x]^3*(b + Coth[a*x])",
                "(1 + x)^2/(a + b*ArcSin[x])^2",
                "(2 + Log[x])^2*(1 + x)^2/x^3",
                "x^2/ArcCoth[Tanh[1 + x]]",
                "E^x*(x - 1)/(x + E^x)^2"
            })
    void everyEqualFormIsSolved(String integrand) {
        for (Respelling way : Respelling.values()) {
            Term form = way.of(Syntax.term("{" + integrand + ", x}"));
            Result result = Integrator.create().integrate("Int[" + form.arg(0) + ", " + form.arg(1) + "]", CHECKED);
            assertEquals(Optional.of(Result.Verification.VERIFIED), result.verification(), way + ": " + form);
        }
    }
}
