package org.primitiva.cli.report;

/** The grades of Nasser Abbasi's integration tests, from the best. */
enum Grade {
    A("A", 1),
    B("B", 1),
    C("C", 1),
    F("F", 0),
    TIMEOUT("F(-1)", -1),
    ERROR("F(-2)", -2);

    private final String label;
    private final int status;

    Grade(String label, int status) {
        this.label = label;
        this.status = status;
    }

    /** The grade of a right answer. */
    static Grade of(Measure answer, Measure optimal) {
        if (answer.rank().compareTo(optimal.rank()) > 0 || (answer.imaginary() && !optimal.imaginary())) {
            return C;
        }
        return answer.leaves() <= 2 * optimal.leaves() ? A : B;
    }

    /** The same for the value of a definite integral, where sizes are small and no class of function is higher. */
    static Grade ofValue(Measure answer, Measure optimal, boolean decimal) {
        if (answer.imaginary() && !optimal.imaginary()) {
            return C;
        }
        return answer.leaves() <= (decimal ? 80 : 2 * optimal.leaves() + 10) ? A : B;
    }

    String label() {
        return label;
    }

    /** The second field of a CSV row. */
    int status() {
        return status;
    }

    boolean passed() {
        return status == 1;
    }
}
