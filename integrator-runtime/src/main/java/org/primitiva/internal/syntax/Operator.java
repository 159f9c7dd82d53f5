package org.primitiva.internal.syntax;

/**
 * An infix operator, with Wolfram's order of precedence.
 *
 * @param head the head of the call that it stands for
 * @param precedence higher binds tighter
 */
record Operator(String head, int precedence, Grouping grouping) {
    static final int FUNCTION = 4;
    static final int NOT = 12;
    static final int COMPARISON = 14;
    static final int SIGN = 19;
    static final Operator TIMES = new Operator("Times", 18, Grouping.FLAT);

    /** How a chain of operators of one precedence groups. */
    enum Grouping {
        LEFT,
        RIGHT,
        FLAT
    }

    static Operator of(String text) {
        return switch (text) {
            case ";" -> new Operator("CompoundExpression", 1, Grouping.FLAT);
            case "=" -> new Operator("Set", 2, Grouping.RIGHT);
            case ":=" -> new Operator("SetDelayed", 2, Grouping.RIGHT);
            case "//" -> new Operator("Postfix", 3, Grouping.LEFT);
            case "+=" -> new Operator("AddTo", 5, Grouping.RIGHT);
            case "-=" -> new Operator("SubtractFrom", 5, Grouping.RIGHT);
            case "*=" -> new Operator("TimesBy", 5, Grouping.RIGHT);
            case "/=" -> new Operator("DivideBy", 5, Grouping.RIGHT);
            case "/." -> new Operator("ReplaceAll", 5, Grouping.LEFT);
            case "//." -> new Operator("ReplaceRepeated", 5, Grouping.LEFT);
            case "->" -> new Operator("Rule", 6, Grouping.RIGHT);
            case ":>" -> new Operator("RuleDelayed", 6, Grouping.RIGHT);
            case "/;" -> new Operator("Condition", 7, Grouping.LEFT);
            case ":" -> new Operator("Pattern", 8, Grouping.RIGHT);
            case "|" -> new Operator("Alternatives", 9, Grouping.FLAT);
            case "||" -> new Operator("Or", 10, Grouping.FLAT);
            case "&&" -> new Operator("And", 11, Grouping.FLAT);
            case "\u2208" -> new Operator("Element", 13, Grouping.LEFT);
            case "===" -> new Operator("SameQ", 13, Grouping.LEFT);
            case "=!=" -> new Operator("UnsameQ", 13, Grouping.LEFT);
            case "==" -> new Operator("Equal", COMPARISON, Grouping.FLAT);
            case "!=" -> new Operator("Unequal", COMPARISON, Grouping.FLAT);
            case "<" -> new Operator("Less", COMPARISON, Grouping.FLAT);
            case "<=" -> new Operator("LessEqual", COMPARISON, Grouping.FLAT);
            case ">" -> new Operator("Greater", COMPARISON, Grouping.FLAT);
            case ">=" -> new Operator("GreaterEqual", COMPARISON, Grouping.FLAT);
            case ";;" -> new Operator("Span", 15, Grouping.LEFT);
            case "+", "-" -> new Operator("Plus", 16, Grouping.FLAT);
            case "\u22c6" -> new Operator("Star", 17, Grouping.RIGHT);
            case "^" -> new Operator("Power", 20, Grouping.RIGHT);
            case "<>" -> new Operator("StringJoin", 21, Grouping.FLAT);
            case "@@" -> new Operator("Apply", 22, Grouping.RIGHT);
            case "@@@" -> new Operator("MapApply", 22, Grouping.RIGHT);
            case "/@" -> new Operator("Map", 22, Grouping.RIGHT);
            case "@" -> new Operator("Prefix", 23, Grouping.RIGHT);
            case "?" -> new Operator("PatternTest", 24, Grouping.LEFT);
            default -> TIMES;
        };
    }
}
