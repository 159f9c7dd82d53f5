package com.example.optics;

import com.example.optics.rules.SlitRules;
import java.util.Locale;
import org.primitiva.Integrator;

/** Uses both classes that the build generates: a rule set, and a class of formulas. */
public final class Bench {
    private Bench() {}

    public static void main(String[] args) {
        Integrator integrator = Integrator.create().withRules(new SlitRules());
        System.out.println(integrator.integrate("Sin[2*x]^2/x^2"));
        System.out.printf(Locale.ROOT, "%.2f%% of a beam lies within its waist%n", 100 * Beams.passed(1, 1));
    }
}
