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
 * @param addends further definite integrals that are added to this one. They stay apart, since the integral of a sum
 *     may converge where those of its terms do not
 */
public record Integral(
        Term integrand,
        Term variable,
        List<String> notes,
        List<Term> bounds,
        boolean decimal,
        List<Term> assumptions,
        List<Integral> addends) {
    public Integral(Term integrand, Term variable, List<String> notes, List<Term> bounds, boolean decimal) {
        this(integrand, variable, notes, bounds, decimal, List.of(), List.of());
    }
}
