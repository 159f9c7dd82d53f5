package org.primitiva.cli.report;

/**
 * One entry of a problem file, with its fields as they are written.
 *
 * @param place the file and the line
 * @param variable a symbol, or a list of a symbol and two bounds
 * @param sample for a definite integral, values of its parameters at which it converges, as in {@code {a -> 2}}
 */
record Problem(String place, String integrand, String variable, String optimal, String sample) {
    Problem(String place, String integrand, String variable, String optimal) {
        this(place, integrand, variable, optimal, "{}");
    }

    boolean diverges() {
        return optimal.equals("Divergent[]");
    }

    boolean hasClosedForm() {
        return !Measure.isUnevaluated(optimal);
    }

    /** Whether there is an optimal answer to measure against. {@code None} says only that one exists. */
    boolean hasOptimal() {
        return hasClosedForm() && !optimal.equals("None");
    }

    boolean isDefinite() {
        return variable.startsWith("{");
    }

    String integral() {
        return "Int[" + integrand + ", " + variable + "]";
    }
}
