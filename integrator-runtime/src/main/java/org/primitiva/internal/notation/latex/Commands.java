package org.primitiva.internal.notation.latex;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.notation.latex.Box.Font;
import org.primitiva.internal.notation.latex.Box.Type;
import org.primitiva.internal.syntax.Names;

/** What LaTeX's commands and marks stand for, each under one spelling. */
final class Commands {
    /** Each line is a mark, and its other spellings. */
    private static final Map<String, String> MARKS = table("""
            - \u2212 \u2013
            * \\cdot \\times \\ast \\cdotp \\centerdot \u00b7 \u22c5 \u00d7
            / \\div \\slash
            < \\lt
            > \\gt
            <= \\le \\leq \\leqslant \\leqq \u2264
            >= \\ge \\geq \\geqslant \\geqq \u2265
            != \\ne \\neq \u2260
            = := \\coloneqq \\equiv \\triangleq \\approx
            \\in \u2208
            \\land \\wedge
            \\lor \\vee
            \\neg \\lnot
            \\bmod \\mod
            \\int \\intop \\smallint \u222b
            \\dots \\ldots \\cdots
            \\\\ \\cr \\newline
            : \\colon
            $ $$ \\( \\) \\[ \\] <math> </math>
            """);

    private static final Map<String, String> BRACKETS = table("""
            ( lparen
            ) rparen
            [ lbrack
            ] rbrack
            { lbrace
            } rbrace
            | vert lvert rvert
            \u230a lfloor
            \u230b rfloor
            \u2308 lceil
            \u2309 rceil
            """);

    private static final Map<String, String> UPRIGHT_LETTERS = table("""
            d dd d diff dif differentialD rmd ud
            e exponentialE ee rme
            i imaginaryI imaginaryJ ii rmi imath
            """);

    private static final Map<String, String> FONTS = table("""
            UPRIGHT rm mathrm mathsf mathtt text textrm textsf textup textnormal mbox hbox operatorname operatorname*
            ITALIC it mathit textit
            BOLD bf mathbf textbf boldsymbol bm
            BLACKBOARD mathbb Bbb
            ORNATE cal mathcal mathfrak
            """);

    private Commands() {}

    private static Map<String, String> table(String lines) {
        Map<String, String> table = new HashMap<>();
        for (String line : lines.split("\n")) {
            String[] words = line.split(" ");
            for (int i = 1; i < words.length; i++) {
                table.put(words[i], words[0]);
            }
        }
        return table;
    }

    static String mark(String text) {
        if (text.startsWith("\\\\")) {
            return "\\\\";
        }
        if (text.endsWith("|") || text.endsWith("\\vert") || text.equals("\\mid")) {
            return text.startsWith("\\mid") ? "\\mid" : "|";
        }
        return text.endsWith("/") ? "/" : MARKS.getOrDefault(text, text);
    }

    /** One character for a bracket of any size and spelling. */
    static String bracket(String text) {
        String named = BRACKETS.get(text.substring(text.lastIndexOf('\\') + 1));
        return named != null ? named : text.substring(text.length() - 1);
    }

    static @Nullable Font font(String command) {
        String font = FONTS.get(command.substring(1));
        return font == null ? null : Font.valueOf(font);
    }

    /** The box of a command that takes no argument. */
    static Box box(String command, int start, int end) {
        String name = command.substring(1);
        String stem = name.replaceFirst("^(var|up)(?!silon|sigma)", "");
        String upright = UPRIGHT_LETTERS.get(name);
        Box box = new Box(Type.LETTER, upright != null ? upright : name, start, end);
        if (upright != null) {
            box.font = Font.UPRIGHT;
        } else if (name.equals("infty") || name.equals("infin") || command.equals("\u221e")) {
            box.text = "Infinity";
        } else if (name.length() == 1 && "RNZQC".contains(name)) {
            box.font = Font.BLACKBOARD;
        } else if (Names.isGreek(stem)) {
            box.text = name.startsWith("var") ? name : stem;
        } else if (Spellings.function(name) != null) {
            box.type = Type.WORD;
        } else if (!name.equals("hbar") && !name.equals("ell")) {
            box.type = Type.MARK;
            box.text = mark(command);
        }
        return box;
    }

    /** Why a mark cannot stand where a value is expected. */
    static String refusal(String mark, String typed) {
        String what =
                switch (mark) {
                    case "\\sum", "\\prod" -> "sums and products over an index are";
                    case "\\lim", "\\limsup", "\\liminf", "\\to" -> "limits are";
                    case "\\oint", "\\oiint" -> "integrals along a closed path are";
                    case "\\partial", "\\nabla", "\\dot", "\\ddot" -> "derivatives are";
                    case "\\pm", "\\mp" -> "two signs at once are";
                    case "\\dots" -> "terms left out are";
                    case "\\bar", "\\overline", "\\hat", "\\tilde", "\\vec", "\\widehat", "\\widetilde" ->
                        "accents are";
                    case "\\langle", "\\rangle", "\\lVert", "\\rVert", "\\Vert" -> "angle brackets and norms are";
                    default -> null;
                };
        if (what != null) {
            return mark + ": " + what + " not read";
        }
        if (mark.equals("|")) {
            return "this bar has no partner; write an absolute value as \\left| ... \\right|";
        }
        if (mark.equals("\\left") || mark.equals("\\right")) {
            return mark + " needs a bracket after it: round, square, curly, a bar, a floor or a ceiling";
        }
        if (Conditions.isRelation(mark)) {
            return "expected an expression, but '" + typed + "' makes a relation";
        }
        boolean command = mark.matches("\\\\[A-Za-z]+") && !MARKS.containsValue(mark);
        return command ? "unknown LaTeX command " + typed : "unexpected '" + typed + "'";
    }
}
