package org.primitiva.compiler.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.support.Suggestions;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.SyntaxError;

/** The twin tables of a listing. Faults are thrown as {@link SyntaxError}. */
final class TwinTables {
    private final Map<String, Map<String, Twin>> tables = new TreeMap<>();

    /** Reads {@code TwinTable[Name, {$A, $B}, "label" -> {a, b}, ...]}. */
    void declare(Source source, Node table) {
        if (table.args().size() < 3
                || table.arg(0).symbol().isEmpty()
                || !table.arg(1).is("List")) {
            throw new SyntaxError(
                    "expected TwinTable[Name, {$Placeholder, ...}, \"label\" -> {value, ...}, ...]", table.start());
        }
        List<Node> placeholders = table.arg(1).args();
        for (Node placeholder : placeholders) {
            if (!placeholder.symbol().startsWith("$")) {
                throw new SyntaxError("a placeholder is a name that starts with $", placeholder.start());
            }
        }
        Map<String, Twin> rows = new LinkedHashMap<>();
        for (Node row : table.args().subList(2, table.args().size())) {
            if (!row.is("Rule", 2) || !row.arg(1).is("List", placeholders.size())) {
                throw new SyntaxError(
                        "expected \"label\" -> a list of " + placeholders.size() + " values", row.start());
            }
            Map<String, Node> values = new HashMap<>();
            Map<String, String> texts = new HashMap<>();
            for (int i = 0; i < placeholders.size(); i++) {
                values.put(placeholders.get(i).symbol(), row.arg(1).arg(i));
                texts.put(placeholders.get(i).symbol(), source.textOf(row.arg(1).arg(i)));
            }
            String label = label(row.arg(0));
            if (rows.put(label, new Twin("." + label, values, texts)) != null) {
                throw new SyntaxError("the label " + label + " is used twice", row.start());
            }
        }
        if (tables.putIfAbsent(table.arg(0).symbol(), rows) != null) {
            throw new SyntaxError("the twin table " + table.arg(0).symbol() + " is declared twice", table.start());
        }
    }

    /** The rows that {@code BeginTwins[Name]} or {@code BeginTwins[Name, {"label", ...}]} asks for. */
    List<Twin> rows(Node begin) {
        if (begin.args().isEmpty() || begin.args().size() > 2) {
            throw new SyntaxError("expected BeginTwins[Name] or BeginTwins[Name, {\"label\", ...}]", begin.start());
        }
        String name = begin.arg(0).symbol();
        Map<String, Twin> table = tables.get(name);
        if (table == null) {
            throw new SyntaxError(
                    "unknown twin table " + name + Suggestions.suggestion(name, tables.keySet()),
                    begin.arg(0).start());
        }
        if (begin.args().size() == 1) {
            return List.copyOf(table.values());
        }
        List<Twin> rows = new ArrayList<>();
        for (Node label : begin.arg(1).operandsOf("List")) {
            Twin row = table.get(label(label));
            if (row == null) {
                throw new SyntaxError("the twin table " + name + " has no row " + label(label), label.start());
            }
            rows.add(row);
        }
        return rows;
    }

    private static String label(Node node) {
        if (node.atom() instanceof Sym sym && sym.isString()) {
            return sym.name().substring(1, sym.name().length() - 1);
        }
        throw new SyntaxError("a label is a string", node.start());
    }
}
