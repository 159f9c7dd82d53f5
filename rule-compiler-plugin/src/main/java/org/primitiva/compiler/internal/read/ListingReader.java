package org.primitiva.compiler.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.Syntax.Lexeme;
import org.primitiva.internal.syntax.SyntaxError;

/** The first pass: from the files of a listing to its definitions, in declared order and with twins expanded. */
public final class ListingReader {
    private static final Sym INTERNAL_CONTEXT = Sym.string("Primitiva`Internal`");

    private final TwinTables tables = new TwinTables();
    private final List<Definition> definitions = new ArrayList<>();
    private final List<Diagnostic> diagnostics;

    private record Parsed(Node node, @Nullable Heading heading) {}

    private record File(Source source, List<Parsed> statements, boolean internal) {}

    private ListingReader(List<Diagnostic> diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** A statement with a fault is reported and left out. */
    public static List<Definition> read(List<Source> sources, List<Diagnostic> diagnostics) {
        ListingReader reader = new ListingReader(diagnostics);
        for (File file : sources.stream().map(reader::parse).toList()) {
            reader.expand(file, 0, file.statements().size(), Twin.NONE);
        }
        return reader.definitions;
    }

    private File parse(Source source) {
        List<Parsed> statements = new ArrayList<>();
        boolean internal = false;
        for (Statement statement : Statement.split(source.text())) {
            try {
                Node node = Syntax.parse(source.text(), statement.start(), statement.end());
                Lexeme comment = statement.comment();
                if (node.is("TwinTable")) {
                    tables.declare(source, node);
                } else if (node.is("Needs", 1) && Syntax.term(node.arg(0)).equals(INTERNAL_CONTEXT)) {
                    internal = true;
                } else {
                    statements.add(new Parsed(
                            node,
                            comment == null ? null : Heading.read(source.text(), comment.start(), comment.end())));
                }
            } catch (SyntaxError error) {
                diagnostics.add(new Diagnostic(source, error.offset(), error.getMessage()));
            }
        }
        return new File(source, statements, internal);
    }

    /** A block is expanded row by row, so that the rules for one function stand together in the tree. */
    private void expand(File file, int from, int to, Twin twin) {
        int next = from;
        while (next < to) {
            Parsed statement = file.statements().get(next++);
            try {
                if (statement.node().is("BeginTwins")) {
                    int first = next;
                    next = endOfBlock(file, first, to) + 1;
                    for (Twin row : tables.rows(statement.node())) {
                        expand(file, first, next - 1, twin.and(row));
                    }
                } else {
                    define(file, statement, twin);
                }
            } catch (SyntaxError error) {
                diagnostics.add(new Diagnostic(file.source(), error.offset(), error.getMessage()));
            }
        }
    }

    private static int endOfBlock(File file, int first, int to) {
        int depth = 1;
        for (int i = first; i < to; i++) {
            Node node = file.statements().get(i).node();
            depth += node.is("BeginTwins") ? 1 : node.is("EndTwins") ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        throw new SyntaxError(
                "this block has no EndTwins[]",
                file.statements().get(first - 1).node().start());
    }

    private void define(File file, Parsed statement, Twin twin) {
        Node node = statement.node();
        if (!node.is("SetDelayed", 2) && !node.is("RuleDelayed", 2)) {
            throw new SyntaxError("expected a definition, such as Int[pattern, x_Symbol] := result", node.start());
        }
        Source source = file.source();
        Heading heading = statement.heading();
        if (heading == null) {
            heading = new Heading(source.name() + ":" + source.line(node.start()), "", List.of());
        }
        Definition definition = Definition.of(source, twin.fill(heading), twin.fill(node), file.internal());
        if (definition.left().head().isEmpty()) {
            throw new SyntaxError("the left side of a definition is a call of a name", node.start());
        }
        definitions.add(definition);
    }
}
