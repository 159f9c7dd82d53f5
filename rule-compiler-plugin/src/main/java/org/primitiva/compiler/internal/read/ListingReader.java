package org.primitiva.compiler.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.Syntax.Lexeme;
import org.primitiva.internal.syntax.SyntaxError;

/** The first pass: from the files of a listing to its definitions, in declared order and with twins expanded. */
public final class ListingReader {
    private static final Sym INTERNAL_CONTEXT = Sym.string("Primitiva`Internal`");
    private static final Pattern STATEMENT =
            Pattern.compile(":=|:>|^(TwinTable|BeginTwins|EndTwins|Needs)\\b|^\\$\\w+\\s*=|^Int\\[.*_");
    private static final Pattern HELPER = Pattern.compile("([A-Za-z]\\w*)\\[.*:=", Pattern.DOTALL);

    /** What a Wolfram package needs for its session, and a compiler does not. */
    private static final Pattern IGNORED =
            Pattern.compile("\\w+::\\w+\\s*=|(Clear|ClearAll|BeginPackage|EndPackage|Begin|End)\\[");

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
        Diagnostic unreadable = Damage.ofWholeFile(source);
        if (unreadable != null) {
            diagnostics.add(unreadable);
        } else {
            source.code().forEach(code -> parse(source, Statement.split(source.text(), code), statements));
        }
        boolean internal = statements.removeIf(statement -> statement.node().is("Needs", 1)
                && Objects.equals(INTERNAL_CONTEXT, statement.node().arg(0).atom()));
        return new File(source, statements, internal);
    }

    private void parse(Source source, List<Statement> pieces, List<Parsed> statements) {
        String text = source.text();
        for (int i = 0; i < pieces.size(); i++) {
            Statement statement = pieces.get(i);
            int fragments = 0;
            while (i + 1 < pieces.size() && isFragment(text, pieces.get(i), pieces.get(i + 1))) {
                fragments++;
                i++;
            }
            try {
                if (IGNORED.matcher(text)
                        .region(statement.start(), statement.end())
                        .lookingAt()) {
                    continue;
                }
                Node node = parse(text, statement);
                if (fragments > 0) {
                    throw text.startsWith(";", statement.end())
                            ? new SyntaxError(
                                    "this ';' ends the rule before its condition; write '/;'", statement.end())
                            : new SyntaxError(
                                    "the rule ends here, but more follows; an operator or '/;' is missing",
                                    statement.end());
                }
                Lexeme comment = statement.comment();
                if (node.is("TwinTable")) {
                    tables.declare(source, node);
                } else {
                    statements.add(new Parsed(
                            node, comment == null ? null : Heading.read(text, comment.start(), comment.end())));
                }
            } catch (SyntaxError error) {
                diagnostics.add(new Diagnostic(source, error.offset(), error.getMessage()));
                standIn(text, statement, statements);
            }
        }
    }

    /** A damaged helper gets a definition that never applies, so that its sound callers draw no message. */
    private static void standIn(String text, Statement damaged, List<Parsed> statements) {
        Matcher helper = HELPER.matcher(text).region(damaged.start(), damaged.end());
        if (helper.lookingAt() && Kind.named(helper.group(1)) == null) {
            Node never = Node.atom(Sym.FALSE, damaged.start(), damaged.end());
            Node left = never.here(helper.group(1), never.here("BlankNullSequence"));
            statements.add(new Parsed(never.here("SetDelayed", left, never.here("Condition", never, never)), null));
        }
    }

    private static Node parse(String text, Statement statement) {
        Node node;
        try {
            node = Syntax.parse(text, statement.start(), statement.end());
        } catch (SyntaxError error) {
            throw Damage.explained(error, text, statement);
        }
        Damage.requireNoStrayBlank(node, text);
        return node;
    }

    /** Whether a piece is no statement, but what damage has cut off the rule above it. That rule must not compile. */
    private static boolean isFragment(String text, Statement above, Statement piece) {
        String start = text.substring(piece.start(), piece.end());
        return !STATEMENT.matcher(start).find()
                && !IGNORED.matcher(start).lookingAt()
                && !start.startsWith("(*")
                && (start.contains("Q[")
                        || (start.contains("[")
                                && !text.substring(above.end(), piece.start()).contains("\n\n")));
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
        boolean global = node.is("Set", 2) && node.arg(0).symbol().startsWith("$");
        if (!node.is("SetDelayed", 2) && !node.is("RuleDelayed", 2) && !global) {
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
