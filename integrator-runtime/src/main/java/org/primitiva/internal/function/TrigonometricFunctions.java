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
            direct(Kind.SIN, "Sin", ODD, "Cos[#]"),
            direct(Kind.COS, "Cos", EVEN, "-Sin[#]"),
            direct(Kind.TAN, "Tan", ODD, "Sec[#]^2").breaks("Cos[#]").spelled("tg"),
            direct(Kind.COT, "Cot", ODD, "-Csc[#]^2").breaks("Sin[#]").spelled("ctg", "cotan"),
            direct(Kind.SEC, "Sec", EVEN, "Sec[#]*Tan[#]").breaks("Cos[#]"),
            direct(Kind.CSC, "Csc", ODD, "-Csc[#]*Cot[#]").breaks("Sin[#]").spelled("cosec"),
            direct(Kind.SINH, "Sinh", ODD, "Cosh[#]"),
            direct(Kind.COSH, "Cosh", EVEN, "Sinh[#]"),
            direct(Kind.TANH, "Tanh", ODD, "Sech[#]^2").breaks("Cosh[#]"),
            direct(Kind.COTH, "Coth", ODD, "-Csch[#]^2").breaks("Sinh[#]"),
            direct(Kind.SECH, "Sech", EVEN, "-Sech[#]*Tanh[#]").breaks("Cosh[#]"),
            direct(Kind.CSCH, "Csch", ODD, "-Csch[#]*Coth[#]").breaks("Sinh[#]").spelled("cosech"),
            inverse(Kind.ARC_SIN, "ArcSin", "1/Sqrt[1 - #^2]")
                    .farOut("-I*Log[I*# + Sqrt[1 - #^2]]")
                    .is(ODD)
                    .cuts("1 - #", "1 + #")
                    .latex("\\arcsin"),
            inverse(Kind.ARC_COS, "ArcCos", "-1/Sqrt[1 - #^2]")
                    .farOut("Pi/2 - ArcSin[#]")
                    .cuts("1 - #", "1 + #")
                    .latex("\\arccos"),
            inverse(Kind.ARC_TAN, "ArcTan", "1/(1 + #^2)")
                    .farOut("I/2*(Log[1 - I*#] - Log[1 + I*#])")
                    .is(ODD, REAL_ON_REALS)
                    .cuts("1 - I*#", "1 + I*#")
                    .latex("\\arctan")
                    .withOneMore()
                    .derivative(1, "-#2/(#1^2 + #2^2)")
                    .derivative("#1/(#1^2 + #2^2)")
                    .farOut("-I*Log[(#1 + I*#2)/Sqrt[#1^2 + #2^2]]")
                    .cuts("#1 + I*#2")
                    .latex("\\operatorname{atan2}(#2, #1)")
                    .infix("atan2(#2, #1)"),
            inverse(Kind.ARC_COT, "ArcCot", "-1/(1 + #^2)")
                    .is(ODD, REAL_ON_REALS)
                    .definition("ArcTan[1/#]"),
            inverse(Kind.ARC_SEC, "ArcSec", "1/(#^2*Sqrt[1 - 1/#^2])").definition("ArcCos[1/#]"),
            inverse(Kind.ARC_CSC, "ArcCsc", "-1/(#^2*Sqrt[1 - 1/#^2])")
                    .is(ODD)
                    .definition("ArcSin[1/#]")
                    .spelled("arccosec"),
            inverse(Kind.ARC_SINH, "ArcSinh", "1/Sqrt[1 + #^2]")
                    .farOut("Log[# + Sqrt[1 + #^2]]")
                    .is(ODD, REAL_ON_REALS)
                    .cuts("1 - I*#", "1 + I*#"),
            inverse(Kind.ARC_COSH, "ArcCosh", "1/(Sqrt[# - 1]*Sqrt[# + 1])")
                    .farOut("Log[# + Sqrt[# - 1]*Sqrt[# + 1]]")
                    .cuts("# - 1", "# + 1"),
            inverse(Kind.ARC_TANH, "ArcTanh", "1/(1 - #^2)")
                    .farOut("(Log[1 + #] - Log[1 - #])/2")
                    .is(ODD)
                    .cuts("1 - #", "1 + #"),
            inverse(Kind.ARC_COTH, "ArcCoth", "1/(1 - #^2)").is(ODD).definition("ArcTanh[1/#]"),
            inverse(Kind.ARC_SECH, "ArcSech", "-1/(#^2*Sqrt[1/# - 1]*Sqrt[1/# + 1])")
                    .definition("ArcCosh[1/#]"),
            inverse(Kind.ARC_CSCH, "ArcCsch", "-1/(#^2*Sqrt[1 + 1/#^2])")
                    .is(ODD)
                    .definition("ArcSinh[1/#]")
        };
    }

    private static Declaration direct(Kind kind, String name, Declaration.Trait parity, String derivative) {
        Declaration function = new Declaration(kind, name, 1) {
            @Override
            @Nullable
            Term exact(Term[] args) {
                return TrigValues.direct(kind, args[0]);
            }
        }.is(parity, REAL_ON_REALS, BARE).derivative(derivative);
        // LaTeX has an operator for all but two.
        boolean known = kind != Kind.SECH && kind != Kind.CSCH;
        return twinned(known ? function.latex("\\".concat(name.toLowerCase(Locale.ROOT))) : function);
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
        return twinned(undone.endsWith("h") ? function.spelled("ar".concat(undone)) : function);
    }

    /** A twin's name differs by the final h. Cot and Csc divide by the sine, and so by its factor I. */
    private static Declaration twinned(Declaration function) {
        String name = function.name();
        String twin = name.endsWith("h") ? name.substring(0, name.length() - 1) : name.concat("h");
        return function.turnsInto(twin, name.contains("Cot") || name.contains("Csc") ? -1 : 1);
    }
}
