package org.primitiva.cli.report;

import java.util.List;

/**
 * All that the report says about one problem. A formula that is missing is empty.
 *
 * @param remark one line for people on why the grade is what it is
 * @param rules the names of the rules used, each once
 * @param steps the first steps, as many as a page can show
 * @param stepCount the number of all steps
 */
record Row(
        Score score,
        String place,
        String remark,
        int integrandSize,
        String integralLatex,
        Formula answer,
        Formula optimal,
        List<String> rules,
        List<StepText> steps,
        int stepCount) {

    /** An expression in Wolfram syntax and in LaTeX. */
    record Formula(String text, String latex) {
        static final Formula NONE = new Formula("", "");
    }

    /** A rule's name and prose, and the equation that it gave. */
    record StepText(String rule, String description, String latex) {}
}
