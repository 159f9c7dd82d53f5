package org.primitiva.internal.lesson;

import java.util.ArrayList;
import java.util.List;

/**
 * A sentence, and the equation that is displayed under it.
 *
 * @param words those before, between and after the formulas of the sentence, so one more than them
 * @param sides what the equation says to be equal
 */
public record Line(List<String> words, List<Formula> formulas, List<Formula> sides) {
    /** The prose is strings and formulas in any order. */
    static Line of(List<?> prose, List<Formula> sides) {
        List<String> words = new ArrayList<>(List.of(""));
        List<Formula> formulas = new ArrayList<>();
        for (Object item : prose) {
            if (item instanceof Formula formula) {
                formulas.add(formula);
                words.add("");
            } else {
                words.set(formulas.size(), words.get(formulas.size()) + item);
            }
        }
        return new Line(List.copyOf(words), List.copyOf(formulas), List.copyOf(sides));
    }
}
