package org.primitiva.internal.engine;

import java.util.List;
import org.primitiva.internal.integrate.definite.Verdict;

/**
 * What became of a definite integral that was asked for.
 *
 * @param checked whether quadrature has confirmed the value
 * @param steps the rules used, each before those for its inner integrals
 */
public record DefiniteOutcome(Verdict verdict, boolean checked, List<Application> steps) {}
