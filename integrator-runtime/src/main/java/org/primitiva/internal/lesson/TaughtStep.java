package org.primitiva.internal.lesson;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.link.Term;

/**
 * One step of a lesson.
 *
 * @param lines what is written from this step until the next: its own lines, and then those that close earlier steps
 * @param ownLines how many are its own
 */
public record TaughtStep(String rule, String method, Term integral, Term result, List<Line> lines, int ownLines) {
    /** Further lines may be added to it. */
    static TaughtStep of(String rule, String method, Term integral, Term result, List<Line> own) {
        return new TaughtStep(rule, method, integral, result, new ArrayList<>(own), own.size());
    }
}
