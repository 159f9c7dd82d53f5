package org.primitiva.compiler.internal.read;

import java.util.List;
import org.primitiva.internal.syntax.Node;

/**
 * What the files of a listing say.
 *
 * @param attributes its calls of SetAttributes and Unprotect
 * @param inert whether it asks to keep {@code sin} to {@code csc} apart from {@code Sin} to {@code Csc}
 */
public record Listing(List<Definition> definitions, List<Command> attributes, boolean inert) {
    /** A statement that defines nothing. */
    public record Command(Source source, Node node) {}
}
