package org.primitiva.internal.syntax;

/** Text that cannot be read, with the place of the fault. */
public final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int offset;

    public SyntaxError(String problem, int offset) {
        super(problem, null, false, false);
        this.offset = offset;
    }

    /** The index of the faulty character in the text; its length if the text ends too soon. */
    public int offset() {
        return offset;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
