package com.example;

import com.example.rules.DawsonRules;
import org.primitiva.Integrator;

/** Integrates its arguments with the rules of src/main/rules before the built-in ones. */
public final class CustomRules {
    private CustomRules() {}

    static Integrator integrator() {
        return Integrator.create().withRules(new DawsonRules());
    }

    public static void main(String[] args) {
        Integrator integrator = integrator();
        for (String integrand : args) {
            System.out.println(integrator.integrate(integrand));
        }
    }
}
