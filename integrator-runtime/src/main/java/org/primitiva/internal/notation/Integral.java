package org.primitiva.internal.notation;

import java.util.List;
import org.primitiva.link.Term;

/**
 * An integral as it was read.
 *
 * @param notes one line for each reading that was a guess
 * @param bounds the lower and the upper one, or none
 * @param decimal whether a number was written as a decimal
 * @param assumptions the conditions that the text takes to hold
 */
public record Integral(
        Term integrand, Term variable, List<String> notes, List<Term> bounds, boolean decimal, List<Term> assumptions) {
    public Integral(Term integrand, Term variable, List<String> notes, List<Term> bounds, boolean decimal) {
        this(integrand, variable, notes, bounds, decimal, List.of());
    }
}
