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
    static final String NO_LOADING = "no package is loaded here; make its files part of the listing";

    private static final Sym INTERNAL_CONTEXT = Sym.string("Primitiva`Internal`");
    private static final Sym INERT_CONTEXT = Sym.string("Primitiva`Inert`");
    private static final Pattern STATEMENT =
            Pattern.compile(":=|:>|^[\\w$]+(\\[[^\\[\\]]*\\])?\\s*=[^=!]|^Int\\[.*_|^If\\[.*\\$|^<<");
    private static final Pattern COMMAND = Pattern.compile(
            "(TwinTable|BeginTwins|EndTwins|Needs|Get|SetAttributes|Unprotect|Attributes|Options|SetOptions)\\b");

    /** The name of a helper or a global, where a definition of it starts. Its ':=' may be what was lost. */
    private static final String DEFINED =
            "\\s*(?:([A-Za-z]\\w*)\\[(?=[\\w(]*_|[^\\[\\]]*\\]\\s*:=%s)|(\\$[\\w$]+)\\s*:?=[^=])";

    private static final Pattern HELPER = Pattern.compile("^" + DEFINED.formatted("|.*:="), Pattern.DOTALL);
    private static final Pattern INNER_HELPER = Pattern.compile("(?:^|,)" + DEFINED.formatted(""), Pattern.MULTILINE);

    /** What a Wolfram package needs for its session, and a compiler does not. A helper may have such a name. */
    private static final Pattern IGNORED = Pattern.compile(
            "[\\w$`]+::\\w+\\s*=|Null$|(Clear|ClearAll|BeginPackage|EndPackage|Begin|End)\\["
                    + "|(Protect|Off|On|Print)\\[(?![^\"]*:[=>]|[\\w(]*_)",
            Pattern.DOTALL);

    private final Switches switches = new Switches();
    private final List<Listing.Command> attributes = new ArrayList<>();
    private final List<Definition> specialValues = new ArrayList<>();
    private final TwinTables tables = new TwinTables();
    private final List<Definition> definitions = new ArrayList<>();
    private final List<Diagnostic> diagnostics;
    private boolean inert;

    private record Parsed(Node node, @Nullable Heading heading) {}

    /** A statement with its node, or else with the reason why it has none. */
    private record Piece(
            Statement statement,
            @Nullable Node node,
            @Nullable SyntaxError error) {
        Node parsed() {
            if (error != null) {
                throw error;
            }
            return Objects.requireNonNull(node);
        }
    }

    /** The pieces of each stretch of code in a file; none if the whole file has a fault. */
    private record Pieces(Source source, @Nullable Diagnostic unreadable, List<List<Piece>> stretches) {}

    private record File(Source source, List<Parsed> statements, boolean internal) {}

    private ListingReader(List<Diagnostic> diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** A statement with a fault is reported and left out. */
    public static Listing read(List<Source> sources, List<Diagnostic> diagnostics) {
        ListingReader reader = new ListingReader(diagnostics);
        for (File file : Parallel.map(sources, ListingReader::pieces).stream()
                .map(reader::file)
                .toList()) {
            reader.expand(file, 0, file.statements().size(), Twin.NONE);
        }
        // A value such as F[0] = 1 is a special case, wherever it stands.
        reader.definitions.addAll(0, reader.specialValues);
        return new Listing(reader.definitions, reader.attributes, reader.inert);
    }

    /** The part of the reading that needs no earlier statement. */
    private static Pieces pieces(Source source) {
        Diagnostic unreadable = Damage.ofWholeFile(source);
        String text = source.text();
        List<List<Piece>> stretches = new ArrayList<>();
        if (unreadable == null) {
            for (Source.Stretch code : source.code()) {
                stretches.add(Parallel.map(Statement.split(text, code), statement -> piece(text, statement)));
            }
        }
        return new Pieces(source, unreadable, stretches);
    }

    private static Piece piece(String text, Statement statement) {
        try {
            return new Piece(statement, parse(text, statement), null);
        } catch (SyntaxError error) {
            return new Piece(statement, null, error);
        }
    }

    private File file(Pieces pieces) {
        Source source = pieces.source();
        if (pieces.unreadable() != null) {
            diagnostics.add(pieces.unreadable());
        }
        List<Parsed> statements = new ArrayList<>();
        pieces.stretches().forEach(stretch -> join(source, stretch, statements));
        boolean internal = statements.removeIf(statement -> statement.node().is("Needs", 1)
                && Objects.equals(INTERNAL_CONTEXT, statement.node().arg(0).atom()));
        return new File(source, statements, internal);
    }

    private void join(Source source, List<Piece> pieces, List<Parsed> statements) {
        String text = source.text();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            Statement statement = piece.statement();
            if (startsWith(IGNORED, text, statement.start(), statement.end())) {
                continue;
            }
            int fragments = 0;
            boolean command = startsWith(COMMAND, text, statement.start(), statement.end());
            while (!command
                    && i + 1 < pieces.size()
                    && isFragment(
                            text, pieces.get(i).statement(), pieces.get(i + 1).statement())) {
                fragments++;
                standIn(text, pieces.get(++i).statement(), statements);
            }
            try {
                Node node = piece.parsed();
                if (fragments > 0) {
                    throw text.startsWith(";", statement.end())
                            ? new SyntaxError(
                                    "this ';' ends the rule before its condition; write '/;'", statement.end())
                            : new SyntaxError(
                                    "the rule ends here, but more follows; an operator or '/;' is missing",
                                    statement.end());
                }
                add(source, node, statement.comment(), statements);
            } catch (SyntaxError error) {
                diagnostics.add(new Diagnostic(source, error.offset(), error.getMessage()));
                standIn(text, statement, statements);
            }
        }
    }

    private static boolean startsWith(Pattern pattern, String text, int start, int end) {
        return pattern.matcher(text).region(start, end).lookingAt();
    }

    private void add(Source source, Node node, @Nullable Lexeme comment, List<Parsed> statements) {
        String text = source.text();
        if (node.is("If")) {
            List<Node> branch = switches.branch(node);
            for (Node inner : branch) {
                if (inner.atom() != Sym.NULL && !startsWith(IGNORED, text, inner.start(), inner.end())) {
                    Lexeme own = commentAbove(text, node, inner);
                    add(source, inner, own != null || inner != branch.get(0) ? own : comment, statements);
                }
            }
        } else if (node.is("TwinTable")) {
            tables.declare(source, node);
        } else if (node.is("SetAttributes", 2) || node.is("Unprotect")) {
            attributes.add(new Listing.Command(source, node));
        } else if (node.is("Set", 2) && node.arg(0).is("Attributes", 1)) {
            attributes.add(new Listing.Command(
                    source, node.here("SetAttributes", node.arg(0).arg(0), node.arg(1))));
        } else if (node.is("Needs", 1)
                && Objects.equals(INERT_CONTEXT, node.arg(0).atom())) {
            inert = true;
        } else if (node.is("Set", 2)
                && Definition.isGlobal(node.arg(0))
                && !switches.set(node.arg(0).symbol(), node.arg(1))) {
            diagnostics.add(new Diagnostic(
                    source, node.start(), node.arg(0).symbol() + " keeps the value that it was given first", false));
        } else {
            if (node.is("SetDelayed", 2) && Definition.isGlobal(node.arg(0))) {
                switches.set(node.arg(0).symbol(), node.arg(1));
            }
            statements.add(
                    new Parsed(node, comment == null ? null : Heading.read(text, comment.start(), comment.end())));
        }
    }

    private static @Nullable Lexeme commentAbove(String text, Node outer, Node inner) {
        if (!text.substring(outer.start(), inner.start()).stripTrailing().endsWith("*)")) {
            return null;
        }
        List<Lexeme> before = Syntax.lexemes(text.substring(outer.start(), inner.start()));
        Lexeme last = before.get(before.size() - 1);
        return new Lexeme(outer.start() + last.start(), outer.start() + last.end(), true);
    }

    /** Each helper that a damaged statement defines gets a stand-in. */
    private static void standIn(String text, Statement damaged, List<Parsed> statements) {
        boolean choice = text.startsWith("If[", damaged.start());
        Matcher helper = (choice ? INNER_HELPER : HELPER).matcher(text).region(damaged.start(), damaged.end());
        Node place = Node.atom(Sym.NULL, damaged.start(), damaged.end());
        while (helper.find()) {
            String name = helper.group(1) != null ? helper.group(1) : helper.group(2);
            if (Kind.named(name) == null && !name.equals("If") && !name.equals("Derivative")) {
                statements.add(new Parsed(Definition.standIn(name, place), null));
            }
        }
    }

    private static Node parse(String text, Statement statement) {
        Node node;
        try {
            node = Syntax.parseStatement(text, statement.start(), statement.end());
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
                && !COMMAND.matcher(start).lookingAt()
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
                List<Parsed> standIns = new ArrayList<>();
                Node faulty = statement.node();
                standIn(file.source().text(), new Statement(faulty.start(), faulty.end(), null), standIns);
                standIns.forEach(one -> definitions.add(Definition.unnamed(file.source(), one.node())));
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
        boolean value = node.is("Set", 2) && !node.arg(0).is("Int");
        if (!node.is("SetDelayed", 2) && !node.is("RuleDelayed", 2) && !value) {
            throw new SyntaxError(
                    node.is("Needs") || node.is("Get")
                            ? NO_LOADING
                            : "expected a definition, such as Int[pattern, x_Symbol] := result",
                    node.start());
        }
        Source source = file.source();
        Heading heading = Objects.requireNonNullElse(statement.heading(), Heading.ofPlace(source, node));
        Definition definition = Definition.of(source, twin.fill(heading), twin.fill(node), file.internal());
        if (definition.left().head().isEmpty()) {
            throw new SyntaxError("the left side of a definition is a call of a name", node.start());
        }
        boolean special = value
                && node.arg(0).callee() != null
                && node.arg(0).walk().stream().noneMatch(part -> part.head().startsWith("Blank"));
        (special ? specialValues : definitions).add(definition);
    }
}
