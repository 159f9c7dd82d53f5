package org.primitiva.internal.notation;

import java.util.List;
import org.primitiva.internal.syntax.Node;

/**
 * What the reader of a syntax hands to {@link Reader}, which settles the variable, the letters e and i, factors outside
 * an integral and sums of integrals in one way for all. Faults are reported at the offsets of the nodes.
 *
 * @param tree in Wolfram's full form, with any known spelling of a function, and with {@code Int[f, x]} or {@code
 *     Int[f, {x, a, b}]} wherever an integral stands
 * @param wolfram whether the text is in Wolfram's own style, where e and i are plain symbols
 * @param notes one line for each reading that was a guess
 * @param decimal whether a number was written as a decimal
 */
public record Parsed(Node tree, boolean wolfram, List<String> notes, boolean decimal) {}
