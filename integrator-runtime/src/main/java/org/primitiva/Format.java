package org.primitiva;

/** The notations in which an {@link Expr} can be written. Later releases may add more. */
public enum Format {
    /** Wolfram syntax: {@code x^2*Sin[x]}. */
    WOLFRAM,
    /** The notation that SymPy's {@code sympify} reads: {@code x**2*sin(x)}. */
    INFIX,
    /** LaTeX for math mode, as KaTeX renders it: <code>x^{2} \sin\left(x\right)</code>. */
    LATEX,
    /**
     * A Java expression over {@code double} variables: {@code x * x * Math.sin(x)}. It is NaN where a part is not real.
     * What {@link Math} cannot compute becomes a call of {@link Expr#evaluate}.
     */
    JAVA
}
