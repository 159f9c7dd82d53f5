package org.primitiva.internal.function;

import static org.primitiva.internal.function.Declaration.Trait.BARE;
import static org.primitiva.internal.function.Declaration.Trait.EVEN;
import static org.primitiva.internal.function.Declaration.Trait.ODD;
import static org.primitiva.internal.function.Declaration.Trait.REAL_ON_REALS;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.link.Term;

/** The circular and hyperbolic functions, and their inverses. */
final class TrigonometricFunctions {
    private TrigonometricFunctions() {}

    static Declaration[] all() {
        return new Declaration[] {
            direct(Kind.SIN, "Sin", "Cos[#]").is(ODD).turnsInto("Sinh", 1).latex("\\sin"),
            direct(Kind.COS, "Cos", "-Sin[#]").is(EVEN).turnsInto("Cosh", 1).latex("\\cos"),
            direct(Kind.TAN, "Tan", "Sec[#]^2")
                    .is(ODD)
                    .turnsInto("Tanh", 1)
                    .breaks("Cos[#]")
                    .spelled("tg")
                    .latex("\\tan"),
            direct(Kind.COT, "Cot", "-Csc[#]^2")
                    .is(ODD)
                    .turnsInto("Coth", -1)
                    .breaks("Sin[#]")
                    .spelled("ctg", "cotan")
                    .latex("\\cot"),
            direct(Kind.SEC, "Sec", "Sec[#]*Tan[#]")
                    .is(EVEN)
                    .turnsInto("Sech", 1)
                    .breaks("Cos[#]")
                    .latex("\\sec"),
            direct(Kind.CSC, "Csc", "-Csc[#]*Cot[#]")
                    .is(ODD)
                    .turnsInto("Csch", -1)
                    .breaks("Sin[#]")
                    .spelled("cosec")
                    .latex("\\csc"),
            direct(Kind.SINH, "Sinh", "Cosh[#]").is(ODD).turnsInto("Sin", 1).latex("\\sinh"),
            direct(Kind.COSH, "Cosh", "Sinh[#]").is(EVEN).turnsInto("Cos", 1).latex("\\cosh"),
            direct(Kind.TANH, "Tanh", "Sech[#]^2")
                    .is(ODD)
                    .turnsInto("Tan", 1)
                    .breaks("Cosh[#]")
                    .latex("\\tanh"),
            direct(Kind.COTH, "Coth", "-Csch[#]^2")
                    .is(ODD)
                    .turnsInto("Cot", -1)
                    .breaks("Sinh[#]")
                    .latex("\\coth"),
            direct(Kind.SECH, "Sech", "-Sech[#]*Tanh[#]")
                    .is(EVEN)
                    .turnsInto("Sec", 1)
                    .breaks("Cosh[#]"),
            direct(Kind.CSCH, "Csch", "-Csch[#]*Coth[#]")
                    .is(ODD)
                    .turnsInto("Csc", -1)
                    .breaks("Sinh[#]")
                    .spelled("cosech"),
            inverse(Kind.ARC_SIN, "ArcSin", "1/Sqrt[1 - #^2]")
                    .is(ODD)
                    .turnsInto("ArcSinh", 1)
                    .cuts("1 - #", "1 + #")
                    .latex("\\arcsin"),
            inverse(Kind.ARC_COS, "ArcCos", "-1/Sqrt[1 - #^2]")
                    .cuts("1 - #", "1 + #")
                    .latex("\\arccos"),
            inverse(Kind.ARC_TAN, "ArcTan", "1/(1 + #^2)")
                    .is(ODD, REAL_ON_REALS)
                    .turnsInto("ArcTanh", 1)
                    .cuts("1 - I*#", "1 + I*#")
                    .latex("\\arctan")
                    .withOneMore()
                    .derivative(1, "-#2/(#1^2 + #2^2)")
                    .derivative("#1/(#1^2 + #2^2)")
                    .cuts("#1 + I*#2")
                    .latex("\\arg(#1 + \\mathrm{i} (#2))")
                    .infix("atan2(#2, #1)"),
            inverse(Kind.ARC_COT, "ArcCot", "-1/(1 + #^2)")
                    .is(ODD, REAL_ON_REALS)
                    .turnsInto("ArcCoth", -1)
                    .definition("ArcTan[1/#]"),
            inverse(Kind.ARC_SEC, "ArcSec", "1/(#^2*Sqrt[1 - 1/#^2])").definition("ArcCos[1/#]"),
            inverse(Kind.ARC_CSC, "ArcCsc", "-1/(#^2*Sqrt[1 - 1/#^2])")
                    .is(ODD)
                    .turnsInto("ArcCsch", -1)
                    .definition("ArcSin[1/#]")
                    .spelled("arccosec"),
            inverse(Kind.ARC_SINH, "ArcSinh", "1/Sqrt[1 + #^2]")
                    .is(ODD, REAL_ON_REALS)
                    .turnsInto("ArcSin", 1)
                    .cuts("1 - I*#", "1 + I*#"),
            inverse(Kind.ARC_COSH, "ArcCosh", "1/(Sqrt[# - 1]*Sqrt[# + 1])").cuts("# - 1", "# + 1"),
            inverse(Kind.ARC_TANH, "ArcTanh", "1/(1 - #^2)")
                    .is(ODD)
                    .turnsInto("ArcTan", 1)
                    .cuts("1 - #", "1 + #"),
            inverse(Kind.ARC_COTH, "ArcCoth", "1/(1 - #^2)")
                    .is(ODD)
                    .turnsInto("ArcCot", -1)
                    .definition("ArcTanh[1/#]"),
            inverse(Kind.ARC_SECH, "ArcSech", "-1/(#^2*Sqrt[1/# - 1]*Sqrt[1/# + 1])")
                    .definition("ArcCosh[1/#]"),
            inverse(Kind.ARC_CSCH, "ArcCsch", "-1/(#^2*Sqrt[1 + 1/#^2])")
                    .is(ODD)
                    .turnsInto("ArcCsc", -1)
                    .definition("ArcSinh[1/#]")
        };
    }

    private static Declaration direct(Kind kind, String name, String derivative) {
        return new Declaration(kind, name, 1) {
            @Override
            @Nullable
            Term exact(Term[] args) {
                return TrigValues.direct(kind, args[0]);
            }
        }.is(REAL_ON_REALS, BARE).derivative(derivative);
    }

    /** ArcSin is also asin, and ArcSinh is also asinh and arsinh. */
    private static Declaration inverse(Kind kind, String name, String derivative) {
        String undone = name.substring("Arc".length()).toLowerCase(Locale.ROOT);
        String brief = "a".concat(undone);
        Declaration function = new Declaration(kind, name, 1) {
            @Override
            @Nullable
            Term exact(Term[] args) {
                return args.length == 1 ? TrigValues.inverse(kind, args[0]) : null;
            }
        }.is(BARE).derivative(derivative).spelled(brief).infix(brief);
        return undone.endsWith("h") ? function.spelled("ar".concat(undone)) : function;
    }
}
