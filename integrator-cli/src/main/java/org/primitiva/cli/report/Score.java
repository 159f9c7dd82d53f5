package org.primitiva.cli.report;

/**
 * How one system did on one problem: what the tables are made of, and what two runs are compared by.
 *
 * @param input the integral in the system's own syntax
 * @param wrong whether the answer failed verification, which makes the grade F
 * @param size the leaf size of the answer; 0 if there is none
 * @param optimalSize the leaf size of the optimal answer; 0 if there is none
 */
record Score(
        int number,
        String input,
        Grade grade,
        boolean wrong,
        boolean verified,
        double seconds,
        int size,
        int optimalSize,
        boolean closedForm) {

    /** Lower is better. The kinds of failure tie, but a wrong answer is worse than none. */
    int standing() {
        return wrong ? Grade.F.ordinal() + 1 : Math.min(grade.ordinal(), Grade.F.ordinal());
    }

    String label() {
        return wrong ? "F (wrong)" : grade.label();
    }
}
