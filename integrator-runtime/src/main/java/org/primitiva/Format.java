package org.primitiva;

/** The notations in which an {@link Expr} can be written. Later releases may add more. */
public enum Format {
    /** Wolfram syntax: {@code x^2*Sin[x]}. */
    WOLFRAM,
    /** The notation that SymPy's {@code sympify} reads: {@code x**2*sin(x)}. */
    INFIX,
    /** LaTeX for math mode, as KaTeX renders it: <code>x^{2} \sin\left(x\right)</code>. */
    LATEX
}
