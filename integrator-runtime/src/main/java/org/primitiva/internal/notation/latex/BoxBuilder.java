package org.primitiva.internal.notation.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.primitiva.internal.notation.latex.Box.Font;
import org.primitiva.internal.notation.latex.Box.Gap;
import org.primitiva.internal.notation.latex.Box.Type;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.syntax.Names;
import org.primitiva.internal.syntax.SyntaxError;

/** Turns the parse tree into rows of boxes. Fonts and spacing become properties of the boxes. */
final class BoxBuilder {
    private final Scope scope;

    private BoxBuilder(Scope scope) {
        this.scope = scope;
    }

    static List<Box> boxes(String text, Scope scope, boolean layout) {
        return new BoxBuilder(scope).row(Parsing.row(text, layout), Font.PLAIN);
    }

    private List<Box> row(LatexParser.RowContext row, Font font) {
        List<Box> above = run(row.above, font);
        if (row.OVER() == null) {
            return above;
        }
        Box box = spanning(row.OVER().getText().equals("\\over") ? Type.FRACTION : Type.BINOMIAL, "", row);
        box.body = above;
        box.second = run(row.below, font);
        return List.of(box);
    }

    private List<Box> run(LatexParser.RunContext run, Font outer) {
        List<Box> row = new ArrayList<>();
        if (!run.script().isEmpty()) {
            row.add(scripted(spanning(Type.GROUP, "", run.script(0)), run.script(), outer));
        }
        Font font = outer;
        Gap gap = Gap.NONE;
        int end = -1;
        for (LatexParser.ItemContext item : run.item()) {
            Deadline.checkAmong(row.size());
            Token first = item.getStart();
            gap = gap == Gap.NONE && end >= 0 && first.getStartIndex() > end ? Gap.BLANK : gap;
            end = item.getStop().getStopIndex() + 1;
            Font switched = first.getType() == LatexLexer.COMMAND ? Commands.font(first.getText()) : null;
            boolean space = first.getType() == LatexLexer.SPACE;
            if (item.script().isEmpty() && (space || switched != null)) {
                font = switched == null ? font : switched;
                gap = !space || gap == Gap.WIDE ? gap : first.getText().endsWith("quad") ? Gap.WIDE : Gap.THIN;
                continue;
            }
            Box box = item.operand() != null
                    ? operand(item.operand(), font)
                    : spanning(space ? Type.GROUP : Type.MARK, space ? "" : Commands.mark(first.getText()), item);
            box.widenGap(gap);
            gap = add(row, scripted(box, item.script(), font));
        }
        return new Rows(scope).joined(row);
    }

    /** Adds a box, or its content if its braces only choose a font. Returns the gap that the next one starts with. */
    private Gap add(List<Box> row, Box box) {
        boolean unseen = box.type == Type.GROUP && !box.hasScripts();
        if (unseen && box.body.isEmpty()) {
            return box.end - box.start > 2 ? Gap.THIN : box.gap;
        }
        boolean words = Box.find(box.body, part -> part.type == Type.WORD || part.isMark("\\int")) >= 0;
        boolean differential = box.body.size() == 2 && Integrals.isClearDifferential(box.body, 0);
        boolean opened = unseen
                && !Box.isSum(box.body)
                && (differential || (box.font != Font.PLAIN ? words : endsInIntegralSign(box)));
        if (opened) {
            box.body.get(0).widenGap(box.gap);
            row.addAll(box.body);
        } else if (box.type == Type.MARK && box.text.matches("\\\\d[a-z]")) {
            Box d = Commands.box("\\d", box.start, box.start + 2);
            d.gap = box.gap;
            Box variable = new Box(Type.LETTER, box.text.substring(2), box.start + 2, box.end);
            variable.endAs(box);
            row.addAll(List.of(d, variable));
        } else {
            row.add(box);
        }
        return Gap.NONE;
    }

    private static boolean endsInIntegralSign(Box group) {
        return Box.last(group.body).isMark("\\int");
    }

    private Box scripted(Box bare, List<LatexParser.ScriptContext> scripts, Font font) {
        Box box = new Box(Type.GROUP, "", bare.start, bare.end);
        for (LatexParser.ScriptContext script : scripts) {
            box.end = script.getStop().getStopIndex() + 1;
            if (script.PRIME() != null) {
                box.primes++;
                continue;
            }
            boolean raised = script.place.getText().equals("^");
            if (!(raised ? box.sup : box.sub).isEmpty()) {
                String kind = raised ? "superscript" : "subscript";
                throw new SyntaxError("a second " + kind + " needs braces to say what it belongs to", start(script));
            }
            List<Box> value = argument(script.argument(), font == Font.BLACKBOARD ? Font.PLAIN : font);
            if (value.isEmpty() && bare.type != Type.MARK) {
                throw new SyntaxError("this script is empty", start(script));
            }
            if (raised && Box.spelling(value).matches("(\\\\prime){1,20}")) {
                box.primes += value.size();
            } else if (raised) {
                box.sup = value;
            } else {
                box.sub = value;
            }
        }
        Box inner = bare.type == Type.GROUP && bare.body.size() == 1 ? bare.body.get(0) : null;
        // Braces around brackets are kept: they are how SymPy marks a call.
        boolean merges = inner != null
                && !inner.isBrackets()
                && !inner.isMark(",")
                && (inner.sub.isEmpty() || box.sub.isEmpty())
                && (inner.sup.isEmpty() || box.sup.isEmpty());
        Box result = inner != null && merges ? inner : bare;
        result.widenGap(bare.gap);
        result.start = bare.start;
        result.endAs(box);
        return result;
    }

    private List<Box> argument(LatexParser.ArgumentContext argument, Font font) {
        List<Box> row = new ArrayList<>();
        if (argument.SIGN() != null) {
            int at = argument.SIGN().getSymbol().getStartIndex();
            row.add(new Box(Type.MARK, Commands.mark(argument.SIGN().getText()), at, at + 1));
        }
        if (argument.operand() == null) {
            return row;
        }
        Box box = operand(argument.operand(), font);
        if (row.isEmpty() && box.type == Type.GROUP) {
            return box.body;
        }
        row.add(scripted(box, List.of(), font));
        if (row.size() > 1) {
            scope.guess(row.get(0), box, "as if it stood in braces");
        }
        return row;
    }

    private Box operand(LatexParser.OperandContext operand, Font font) {
        if (operand.atom != null) {
            return atom(operand, font);
        }
        String command = operand.first.getText();
        if (operand.first.getType() == LatexLexer.UNARY) {
            return unary(command, operand, font);
        }
        Box box = spanning(Type.GROUP, "", operand);
        box.body = operand.row() != null ? row(operand.row(), font) : argument(operand.argument(0), font);
        switch (operand.first.getType()) {
            case LatexLexer.OPEN -> {
                box.type = Type.FENCE;
                box.text = Commands.bracket(command) + Commands.bracket(operand.last.getText());
                box.sized = command.contains("left");
            }
            case LatexLexer.BEGIN -> {
                box.type = Type.TABLE;
                box.text = Parsing.environment(operand.first);
            }
            case LatexLexer.ROOT -> {
                box.type = Type.ROOT;
                box.second = box.body;
                box.body = argument(operand.argument(0), font);
            }
            case LatexLexer.BINARY -> {
                box.type = command.endsWith("frac") ? Type.FRACTION : Type.BINOMIAL;
                box.second = argument(operand.argument(1), font);
            }
            default -> {}
        }
        return box;
    }

    private Box unary(String command, LatexParser.OperandContext operand, Font font) {
        Font chosen = Commands.font(command);
        Box box = spanning(Type.GROUP, "", operand);
        box.body = argument(operand.argument(0), chosen == null ? font : chosen);
        if (command.equals("\\sqrt")) {
            box.type = Type.ROOT;
        } else if (command.equals("\\abs")) {
            box.type = Type.FENCE;
            box.text = "||";
        } else if (chosen != null) {
            box.font = chosen;
            String name = Box.spelling(box.body);
            boolean oneName = name.matches("[A-Za-z][A-Za-z0-9]+") && box.body.size() > 1;
            boolean function = Spellings.function(name) != null && chosen == Font.UPRIGHT;
            if (oneName
                    && (function || command.startsWith("\\operatorname"))
                    && !box.body.get(0).isLetter("d")) {
                return spanning(Type.WORD, name, operand);
            }
        }
        return box;
    }

    private Box atom(LatexParser.OperandContext operand, Font font) {
        String text = operand.atom.getText();
        Box box = spanning(Type.LETTER, text, operand);
        switch (operand.atom.getType()) {
            case LatexLexer.COMMAND -> box = Commands.box(text, box.start, box.end);
            case LatexLexer.DIGIT -> box.type = Type.NUMBER;
            case LatexLexer.SLOT -> box.type = Type.SLOT;
            default -> box.text = Objects.requireNonNullElse(Names.greekName(text), text);
        }
        box.font = box.font == Font.PLAIN ? font : box.font;
        return box;
    }

    private static Box spanning(Type type, String text, ParserRuleContext context) {
        return new Box(type, text, start(context), context.getStop().getStopIndex() + 1);
    }

    private static int start(ParserRuleContext context) {
        return context.getStart().getStartIndex();
    }
}
