package org.primitiva.cli;

import org.primitiva.Format;

/** The values of {@code --format}. */
enum Style {
    WOLFRAM(Format.WOLFRAM),
    INFIX(Format.INFIX),
    LATEX(Format.LATEX),
    JAVA(Format.JAVA),
    JSON(Format.WOLFRAM);

    /** How expressions are written. */
    final Format format;

    Style(Format format) {
        this.format = format;
    }
}
