package org.primitiva.internal.engine;

import org.primitiva.link.Rule;
import org.primitiva.link.Term;

/**
 * One use of a rule.
 *
 * @param integral {@code Int[f, x]}
 * @param result what the rule made of it, with its inner integrals not yet done
 */
public record Application(Rule rule, Term integral, Term result) {}
