package org.primitiva.compiler.internal.formulas;

import java.util.stream.Collectors;
import org.primitiva.internal.code.JavaPrinter;
import org.primitiva.internal.code.Op;
import org.primitiva.internal.code.Op.Code;
import org.primitiva.internal.expr.Relation;

/** Writes operations as calls of the class that {@code Digits.java.txt} holds. */
final class DigitsPrinter {
    /** The name of the number from which the others are made. No symbol starts with an underscore. */
    static final String SEED = "_d";

    private static final double LARGEST_EXACT = 0x1p53;

    private DigitsPrinter() {}

    static String print(Op op) {
        return switch (op.code()) {
            case VARIABLE -> SEED + ".of(" + JavaPrinter.name(op.atom().toString()) + ")";
            case INTEGER ->
                SEED + (op.number() < LARGEST_EXACT ? ".of(" + op.number() + ")" : ".integer(\"" + op.atom() + "\")");
            case DECIMAL -> SEED + ".near(" + op.number() + ")";
            case PI -> SEED + ".pi()";
            case E -> SEED + ".of(1.0).exp()";
            case SUM -> chain(op, "plus");
            case DIVIDE -> chain(op, "over");
            case WHOLE_POWER -> print(op.arg(0)) + ".power(" + op.arg(1).atom() + ")";
            case IF -> "(" + print(op.arg(0)) + " ? " + print(op.arg(1)) + " : " + print(op.arg(2)) + ")";
            case AND, OR ->
                op.args().isEmpty()
                        ? String.valueOf(op.code() == Code.AND)
                        : op.args().stream()
                                .map(DigitsPrinter::print)
                                .collect(Collectors.joining(op.code() == Code.AND ? " && " : " || ", "(", ")"));
            case NOT -> "!(" + print(op.arg(0)) + ")";
            default ->
                op.code().isComparison()
                        ? chain(op, "compare") + " "
                                + Relation.valueOf(op.code().name()).sign() + " 0"
                        : chain(op, op.code().methodName());
        };
    }

    private static String chain(Op op, String method) {
        StringBuilder text = new StringBuilder(print(op.arg(0)));
        for (Op arg : op.args().subList(1, op.args().size())) {
            text.append('.').append(method).append('(').append(print(arg)).append(')');
        }
        return op.args().size() == 1 ? text + "." + method + "()" : text.toString();
    }
}
