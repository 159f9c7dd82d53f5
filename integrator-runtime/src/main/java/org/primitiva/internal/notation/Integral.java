package org.primitiva.internal.notation;

import java.util.List;
import org.primitiva.link.Term;

/**
 * An integral as it was read.
 *
 * @param notes one line for each reading that was a guess
 */
public record Integral(Term integrand, Term variable, List<String> notes) {}
