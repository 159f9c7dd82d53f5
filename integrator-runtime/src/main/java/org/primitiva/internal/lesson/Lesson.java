package org.primitiva.internal.lesson;

import java.util.List;
import org.primitiva.link.Term;

/**
 * A worked solution.
 *
 * @param assumptions what it takes for granted of the parameters, in Wolfram syntax
 */
public record Lesson(Term answer, List<TaughtStep> steps, List<String> assumptions, List<String> notes) {
    /** A term with the signs that the steps write, as in |x - 1|. It is not canonical, and serves only for printing. */
    public static Term withItsSigns(Term term) {
        return Customs.leadingPlus(term);
    }
}
