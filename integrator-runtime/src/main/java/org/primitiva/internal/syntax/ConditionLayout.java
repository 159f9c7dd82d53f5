package org.primitiva.internal.syntax;

import java.util.List;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Relation;
import org.primitiva.link.Term;

/** How each format writes a condition. */
final class ConditionLayout {
    private ConditionLayout() {}

    /** Whether the term is a condition that is written with an operator, and so needs brackets as an operand. */
    static boolean isLoose(Term term) {
        return term.size() > 0 && Conditions.isCondition(term) && !Conditions.isElement(term);
    }

    static void wolfram(Printer printer, Term condition) {
        Relation relation = Relation.find(condition);
        if (relation != null) {
            printer.join(List.of(condition.args()), " " + relation.sign() + " ", Printer.SUM);
        } else if (Conditions.isNot(condition)) {
            printer.out.append('!');
            printer.write(condition.arg(0), Printer.ATOM);
        } else if (isChain(condition)) {
            wolfram(printer, condition.arg(0));
            printer.out.append(' ').append(sign(condition.arg(1))).append(' ');
            printer.write(condition.arg(1).arg(1), Printer.SUM);
        } else {
            connective(printer, condition, Conditions.isAnd(condition) ? " && " : " || ");
        }
    }

    /** Python's {@code ==} compares structure, and it evaluates chains and {@code and} at once. */
    static void infix(Printer printer, Term condition) {
        Relation relation = Relation.find(condition);
        if (relation != null && relation.isOrder()) {
            wolfram(printer, condition);
        } else if (relation != null) {
            printer.template(relation == Relation.EQUAL ? "Eq(##)" : "Ne(##)", condition.args());
        } else if (Conditions.isElement(condition)) {
            printer.template("Contains(#1, " + condition.arg(1) + ")", condition.arg(0));
        } else {
            printer.template(condition.head() + "(##)", condition.args());
        }
    }

    static void latex(Printer printer, Term condition) {
        if (Relation.find(condition) != null) {
            printer.join(List.of(condition.args()), latexSign(condition), Printer.SUM);
        } else if (Conditions.isElement(condition)) {
            membership(printer, condition, " \\in ");
        } else if (Conditions.isNot(condition) && Conditions.isElement(condition.arg(0))) {
            membership(printer, condition.arg(0), " \\notin ");
        } else if (Conditions.isNot(condition)) {
            printer.template("\\lnot (#1)", condition.arg(0));
        } else if (isChain(condition)) {
            latex(printer, condition.arg(0));
            printer.out.append(latexSign(condition.arg(1)));
            printer.write(condition.arg(1).arg(1), Printer.SUM);
        } else {
            connective(printer, condition, Conditions.isAnd(condition) ? " \\land " : " \\lor ");
        }
    }

    private static void membership(Printer printer, Term element, String sign) {
        Term domain = element.arg(1);
        char letter = domain.equals(Conditions.INTEGERS) ? 'Z' : domain.equals(Conditions.REALS) ? 'R' : 'C';
        printer.template("#1" + sign + "\\mathbb{" + letter + "}", element.arg(0));
    }

    private static void connective(Printer printer, Term condition, String sign) {
        for (int i = 0; i < condition.size(); i++) {
            Term operand = condition.arg(i);
            boolean bracketed = Conditions.isOr(operand) || (Conditions.isAnd(operand) && !isChain(operand));
            printer.out.append(i == 0 ? "" : sign);
            printer.template(bracketed ? "(#1)" : "#1", operand);
        }
    }

    /** Whether it is two orders in one direction that share their middle, as {@code 0 < s < 1} is. */
    private static boolean isChain(Term condition) {
        if (!Conditions.isAnd(condition) || condition.size() != 2) {
            return false;
        }
        Relation first = Relation.find(condition.arg(0));
        Relation second = Relation.find(condition.arg(1));
        return first != null
                && second != null
                && first.isOrder()
                && second.isOrder()
                && first.holdsFor(1) == second.holdsFor(1)
                && condition.arg(0).arg(1).equals(condition.arg(1).arg(0));
    }

    private static String sign(Term comparison) {
        Relation relation = Relation.find(comparison);
        return relation == null ? "" : relation.sign();
    }

    private static String latexSign(Term comparison) {
        return switch (sign(comparison)) {
            case "<=" -> " \\le ";
            case ">=" -> " \\ge ";
            case "==" -> " = ";
            case "!=" -> " \\ne ";
            default -> " " + sign(comparison) + " ";
        };
    }
}
