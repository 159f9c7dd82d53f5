package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.primitiva.Integrator;
import org.primitiva.Options;
import org.primitiva.Result;
import org.primitiva.Step;

class CustomRulesTest {
    @Test
    void ownRulesComeFirst() {
        assertEquals(
                "E^(x^2)*Dawson[x]",
                CustomRules.integrator().integrate("E^(x^2)").toString());
        assertFalse(Integrator.create().integrate("E^(x^2)").toString().contains("Dawson"));
    }

    @Test
    void innerIntegralsGoThroughBothSets() {
        Options options = Options.defaults().withSteps(true).withVerification(true);
        Result result = CustomRules.integrator().integrate("5*x^3*Dawson[x]", options);

        assertEquals(Result.Status.SOLVED, result.status());
        assertEquals(Result.Verification.VERIFIED, result.verification().orElseThrow());
        List<String> rules = result.steps().stream().map(Step::rule).toList();
        assertEquals(List.of("constant-factor", "power-times-dawson"), rules.subList(0, 2));
        assertTrue(rules.contains("power-of-linear"));
    }
}
