package org.primitiva.internal.lesson;

import java.util.List;
import org.primitiva.link.Term;

/**
 * A worked solution.
 *
 * @param assumptions what it takes for granted of the parameters, in Wolfram syntax
 */
public record Lesson(Term answer, List<TaughtStep> steps, List<String> assumptions, List<String> notes) {}
