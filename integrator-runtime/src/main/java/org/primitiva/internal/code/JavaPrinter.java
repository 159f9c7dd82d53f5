package org.primitiva.internal.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primitiva.internal.code.Op.Code;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Writes operations as a Java expression over variables of the type double. */
public final class JavaPrinter {
    /** Java's own words, and the names that a variable would hide from the expression. */
    private static final Set<String> RESERVED = new HashSet<>(Arrays.asList(("abstract assert boolean break byte case "
                    + "catch char class const continue default do double else enum extends false final finally float "
                    + "for goto if implements import instanceof int interface long native new null package private "
                    + "protected public return short static strictfp super switch synchronized this throw throws "
                    + "transient true try void volatile while yield Math Double java org")
            .split(" ", -1)));

    private static final int LONGEST_PRODUCT = 8;
    private static final int MAX_LENGTH = 20_000_000;
    private static final int MAX_PAIRS = 10;

    private enum Level {
        CHOICE,
        OR,
        AND,
        COMPARISON,
        SUM,
        PRODUCT,
        OPERAND
    }

    private final Map<Op, String> locals;

    /** The locals stand for operations that are already computed. The map may grow between calls. */
    public JavaPrinter(Map<Op, String> locals) {
        this.locals = locals;
    }

    /** A term that {@link Math} cannot compute becomes a call of the API. */
    public static String print(Term term) {
        Op op = Lowering.of(term);
        if (op != null) {
            requireShort(op.writtenSize());
            return new JavaPrinter(Map.of()).print(op);
        }
        Set<Term> symbols = Trees.symbols(term);
        boolean few = symbols.size() <= MAX_PAIRS;
        List<String> pairs = new ArrayList<>();
        for (Term symbol : symbols) {
            String pair = "org.primitiva.Expr.symbol(\"" + symbol + "\"), " + name(symbol.toString());
            pairs.add(few ? pair : "java.util.Map.entry(" + pair + ")");
        }
        return "org.primitiva.Expr.parseWolfram(\"" + term + "\").evaluate(java.util.Map."
                + (few ? "of(" : "ofEntries(") + String.join(", ", pairs) + "))";
    }

    /** A reserved name gets an underscore. No symbol has one, so different symbols keep different names. */
    public static String name(String symbol) {
        return RESERVED.contains(symbol) ? symbol + "_" : symbol;
    }

    public String print(Op op) {
        return print(op, Level.CHOICE);
    }

    private String print(Op op, Level least) {
        String local = locals.get(op);
        if (local != null) {
            return local;
        }
        Deadline.tick();
        String text = text(op);
        requireShort(text.length());
        return level(op).compareTo(least) < 0 ? "(" + text + ")" : text;
    }

    private static void requireShort(double length) {
        if (length > MAX_LENGTH) {
            throw new Undefined("the text is past the limit of " + MAX_LENGTH + " characters");
        }
    }

    private Level level(Op op) {
        return switch (op.code()) {
            case IF -> Level.CHOICE;
            case OR -> Level.OR;
            case AND -> Level.AND;
            case SUM, NEGATE -> Level.SUM;
            case TIMES, DIVIDE -> Level.PRODUCT;
            case WHOLE_POWER -> isProduct(op) ? Level.PRODUCT : Level.OPERAND;
            default -> op.code().isComparison() ? Level.COMPARISON : Level.OPERAND;
        };
    }

    private boolean isProduct(Op power) {
        Op base = power.arg(0);
        return (base.args().isEmpty() || locals.containsKey(base))
                && power.arg(1).number() <= LONGEST_PRODUCT;
    }

    private String text(Op op) {
        return switch (op.code()) {
            case VARIABLE -> name(op.atom().toString());
            case INTEGER, DECIMAL ->
                Double.isFinite(op.number()) ? Double.toString(op.number()) : "Double.POSITIVE_INFINITY";
            case PI, E -> "Math." + op.code();
            case SUM -> sum(op);
            case NEGATE -> "-" + print(op.arg(0), Level.PRODUCT);
            case TIMES ->
                print(op.arg(0), Level.PRODUCT) + " * "
                        + print(op.arg(1), op.arg(1).code() == Code.DIVIDE ? Level.OPERAND : Level.PRODUCT);
            case DIVIDE -> print(op.arg(0), Level.PRODUCT) + " / " + print(op.arg(1), Level.OPERAND);
            case WHOLE_POWER ->
                isProduct(op)
                        ? String.join(" * ", Collections.nCopies((int) op.arg(1).number(), print(op.arg(0))))
                        : call("Math.pow", op);
            case IF -> print(op.arg(0), Level.OR) + " ? " + print(op.arg(1), Level.OR) + " : " + print(op.arg(2));
            case AND -> op.args().isEmpty() ? "true" : joined(op, " && ", Level.AND);
            case OR -> op.args().isEmpty() ? "false" : joined(op, " || ", Level.COMPARISON);
            case NOT -> "!" + print(op.arg(0), Level.OPERAND);
            case IN_RANGE -> call("inRange", op);
            default ->
                op.code().isComparison()
                        ? joined(op, " " + Relation.valueOf(op.code().name()).sign() + " ", Level.SUM)
                        : call("Math." + op.code().methodName(), op);
        };
    }

    private String sum(Op sum) {
        StringBuilder text = new StringBuilder(print(sum.arg(0), Level.SUM));
        for (Op term : sum.args().subList(1, sum.args().size())) {
            boolean subtracted = term.code() == Code.NEGATE;
            text.append(subtracted ? " - " : " + ").append(print(subtracted ? term.arg(0) : term, Level.PRODUCT));
        }
        return text.toString();
    }

    private String call(String method, Op op) {
        return method + "(" + joined(op, ", ", Level.CHOICE) + ")";
    }

    private String joined(Op op, String separator, Level least) {
        List<String> parts = new ArrayList<>();
        for (Op arg : op.args()) {
            parts.add(print(arg, least));
        }
        return String.join(separator, parts);
    }
}
