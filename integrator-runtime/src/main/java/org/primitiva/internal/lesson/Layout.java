package org.primitiva.internal.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;

/** Prints lessons, as plain text or as LaTeX for math mode. */
public record Layout(Function<Term, String> printer, boolean latex) {
    /** LaTeX does not break the prose of a formula, so rows are ended near this many characters. */
    private static final int ROW = 85;

    /** About this many characters of LaTeX take the room of one letter. */
    private static final int SOURCE_PER_LETTER = 3;

    /** Words and formulas by turns, with words first and last. */
    public List<String> prose(Line line) {
        List<String> prose = new ArrayList<>(List.of(line.words().get(0)));
        for (int i = 0; i < line.formulas().size(); i++) {
            prose.add(line.formulas().get(i).print(printer, latex));
            prose.add(line.words().get(i + 1));
        }
        return List.copyOf(prose);
    }

    /** The prose of some lines, without their equations. */
    public String sentences(List<Line> lines) {
        return String.join(
                " ", lines.stream().map(line -> String.join("", prose(line))).collect(Portable.toList()));
    }

    public List<String> sides(Line line) {
        return line.sides().stream().map(side -> side.print(printer, latex)).collect(Portable.toList());
    }

    /** The whole lesson, with numbered steps. */
    public String print(List<TaughtStep> steps) {
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            String label = (i + 1) + ". ";
            for (Line line : steps.get(i).lines()) {
                List<String> sides = sides(line);
                if (latex) {
                    addLatex(label, prose(line), rows);
                } else {
                    rows.add((label.isEmpty() ? "   " : label) + String.join("", prose(line)));
                }
                rows.add(latex ? "& \\qquad " + aligned(sides) : plain(sides));
                label = "";
            }
        }
        return latex
                ? "\\begin{aligned}\n" + String.join(" \\\\\n", rows) + "\n\\end{aligned}"
                : String.join("\n", rows);
    }

    private static String plain(List<String> sides) {
        String row = "     " + String.join(" = ", sides);
        return row.length() <= ROW || sides.size() == 2 ? row : "     " + String.join("\n       = ", sides);
    }

    private static String aligned(List<String> sides) {
        return sides.size() == 2
                ? String.join(" = ", sides)
                : "\\begin{aligned} " + sides.get(0) + " &= " + String.join(" \\\\ &= ", sides.subList(1, sides.size()))
                        + " \\end{aligned}";
    }

    private static void addLatex(String label, List<String> prose, List<String> rows) {
        StringBuilder row = new StringBuilder(label.isEmpty() ? "& \\quad \\text{" : "& \\text{" + label);
        int width = 0;
        for (int i = 0; i < prose.size(); i++) {
            boolean formula = i % 2 == 1;
            for (String piece :
                    formula ? new String[] {prose.get(i)} : prose.get(i).split("(?<= )")) {
                int length = formula ? piece.length() / SOURCE_PER_LETTER : piece.length();
                if (width > 0 && width + length > ROW && (formula || piece.matches("\\w.*"))) {
                    rows.add(closed(row));
                    row = new StringBuilder("& \\quad \\text{");
                    width = 0;
                }
                row.append(formula ? "} " + piece + " \\text{" : piece);
                width += length;
            }
        }
        rows.add(closed(row));
    }

    private static String closed(StringBuilder row) {
        return (row + "}").replace(" \\text{}", "");
    }
}
