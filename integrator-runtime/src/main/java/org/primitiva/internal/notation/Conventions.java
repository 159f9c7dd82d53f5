package org.primitiva.internal.notation;

import java.util.Map;
import org.primitiva.internal.notation.Token.Type;
import org.primitiva.internal.syntax.Names;
import org.primitiva.internal.syntax.SyntaxError;

/** Names on which systems and books disagree, and letters that are functions by custom. Each choice has a note. */
final class Conventions {
    private static final String PRINCIPAL_ARCCOT = "ArcCot, which is ArcTan[1/x]; Maple's is Pi/2 - ArcTan[x]";
    private static final Map<String, String> READINGS = Map.ofEntries(
            Map.entry("arccot", PRINCIPAL_ARCCOT),
            Map.entry("arcctg", PRINCIPAL_ARCCOT),
            Map.entry("arccotg", PRINCIPAL_ARCCOT),
            Map.entry("sinc", "Sin[x]/x; that of MATLAB, Julia and NumPy is Sin[Pi*x]/(Pi*x)"),
            Map.entry("cbrt", "the principal cube root, as in SymPy; the real one is CubeRoot"),
            Map.entry("lg", "the logarithm to base 10"),
            Map.entry("frac", "x - Floor[x]; FractionalPart differs for negative x"),
            Map.entry("jn", "the spherical Bessel function, as in SymPy; SciPy's is BesselJ"),
            Map.entry("yn", "the spherical Bessel function, as in SymPy; SciPy's is BesselY"));

    /** Letters that take an order or a degree as a subscript. */
    private static final Map<String, String> FAMILIES = Map.ofEntries(
            Map.entry("J", "BesselJ"),
            Map.entry("Y", "BesselY"),
            Map.entry("I", "BesselI"),
            Map.entry("K", "BesselK"),
            Map.entry("j", "SphericalBesselJ"),
            Map.entry("P", "LegendreP"),
            Map.entry("T", "ChebyshevT"),
            Map.entry("U", "ChebyshevU"),
            Map.entry("H", "HermiteH"),
            Map.entry("L", "LaguerreL"),
            Map.entry("E", "ExpIntegralE"),
            Map.entry("Li", "PolyLog"));

    private Conventions() {}

    /** Rewrites {@code J_0(x)} and its like. It runs before subscripts are joined to their names. */
    static void indexedFunctions(Line line, Notes notes) {
        for (int at = 0; at + 3 < line.size(); at++) {
            Token name = line.get(at);
            String family = line.has(at + 1, "_") && name.isName() ? FAMILIES.get(name.text) : null;
            int open = family == null ? 0 : line.after(line.has(at + 2, "-") ? at + 3 : at + 2);
            if (family == null || !line.has(open, "(") || !line.touches(open) || line.has(at - 1, "_")) {
                continue;
            }
            Token index = line.get(at + 2);
            // P_0 and T_0 are starting values, and nobody writes them for the polynomial 1.
            boolean coefficient = (index.is("0") && "PTUHLE".contains(name.text)) || Vocabulary.isWord(index.text);
            if (!coefficient && !line.has(line.after(open), "=")) {
                notes.read(name, line.get(open - 1), "the function " + family);
                line.replace(open, open + 1, ",");
                line.replace(at, at + 2, family + " (");
            }
        }
    }

    /** Rewrites the names before round brackets whose meaning depends on their arguments. */
    static void calls(Line line, boolean wolfram, Notes notes) {
        for (int at = 0; at + 2 < line.size(); at++) {
            Token name = line.get(at);
            if ((name.is("δ") || name.is("delta")) && line.has(at + 1, "'") && !wolfram) {
                notes.read(name, name, "the function DiracDelta");
                line.replace(at, at + 1, "DiracDelta");
            }
            if (!name.isName() || !line.has(at + 1, "(")) {
                continue;
            }
            if (name.text.equalsIgnoreCase("log") && line.hasComma(at + 1)) {
                logarithm(line, at, notes);
            } else if (name.is("Zeta") && line.hasComma(at + 1)) {
                throw new SyntaxError(
                        "Maple's Zeta(n, z) is a derivative, which is not supported; Hurwitz's function is HurwitzZeta[s, a]",
                        name.start);
            } else if (name.is("zeta") && line.hasComma(at + 1)) {
                notes.read(name, name, "Hurwitz's function, as in SymPy; MATLAB's is a derivative");
            } else if (!wolfram && line.touches(at + 1)) {
                letter(line, at, notes);
            }
        }
    }

    private static void logarithm(Line line, int at, Notes notes) {
        int comma = line.find(at + 2, ",");
        int end = line.after(at + 1);
        Line first = new Line(line.copy(at + 2, comma));
        Line second = new Line(line.copy(comma + 1, end - 1));
        boolean baseFirst = line.get(at).is("Log")
                ? !(isNumber(second) || first.holds("x")) || isNumber(first) || second.holds("x")
                : isNumber(first) && !isNumber(second);
        String reading = baseFirst
                ? "its second argument to the base of its first"
                : "its first argument to the base of its second";
        notes.read(line.get(at), line.get(end - 1), "the logarithm of " + reading);
        line.replace(at, at + 1, baseFirst ? "Log" : "log");
    }

    private static boolean isNumber(Line line) {
        return line.size() == 1 && line.get(0).type == Type.NUMBER;
    }

    private static void letter(Line line, int at, Notes notes) {
        Token name = line.get(at);
        String function =
                switch (name.text) {
                    case "δ", "delta" -> "DiracDelta";
                    case "ζ" -> line.hasComma(at + 1) ? "HurwitzZeta" : "Zeta";
                    case "step" -> "UnitStep";
                    case "θ", "Θ", "theta", "H" -> isShift(line, at + 1, "xt") ? "HeavisideTheta" : "";
                    case "u" -> isShift(line, at + 1, "t") ? "UnitStep" : "";
                    case "J0", "j0", "J1", "j1" -> "besselj" + name.text.charAt(1);
                    case "E1" -> "exp1";
                    default -> "";
                };
        boolean constant = !function.isEmpty() || name.is("S") || name.is("N");
        for (int i = at + 2, end = constant ? line.after(at + 1) : 0; i < end && constant; i++) {
            constant = !line.get(i).isSymbol() || Vocabulary.isConstant(line.get(i).text);
        }
        if (name.is("S") && constant && !line.hasComma(at + 1)) {
            line.replace(at, at + 1, "sympify");
        } else if (name.is("N") && (constant || Integrals.isName(line.get(at + 2).text))) {
            int close = line.after(at + 1) - 1;
            if (line.has(close, ")")) {
                line.replace(close, close + 1, "]");
                line.replace(at + 1, at + 2, "[");
            }
        } else if (!function.isEmpty() && (name.is("ζ") || !line.hasComma(at + 1)) && !standsAlone(line, name.text)) {
            notes.read(
                    name,
                    name,
                    "the function "
                            + (name.is("E1")
                                    ? "ExpIntegralE[1, x]"
                                    : function.replace("besselj", "BesselJ of order ")));
            line.replace(at, at + 1, function);
        }
    }

    /** Whether the bracket holds a usual variable, shifted: {@code (t - 1)}, {@code (a - x)}. */
    private static boolean isShift(Line line, int open, String variables) {
        int sign = line.find(open + 2, at -> line.has(at, "-") || line.has(at, "+"));
        boolean shifted = line.get(sign).type == Type.MARK && sign < line.size();
        boolean first = sign == open + 2 && variables.contains(line.get(open + 1).text);
        boolean last = line.has(sign + 2, ")") && variables.contains(line.get(sign + 1).text);
        return shifted ? first || last : first && variables.equals("t");
    }

    /** Whether the letter is a symbol elsewhere in the text, or has a differential. */
    private static boolean standsAlone(Line line, String letter) {
        int differential = line.find(0, "d" + letter);
        for (int at = 0; at < line.size(); at++) {
            if (line.get(at).is(letter) && !line.has(at + 1, "(")) {
                return true;
            }
        }
        return line.get(differential).isName();
    }

    /** How a function's name was read, if that is worth a note; or else empty. */
    static String reading(Token name, boolean touched) {
        if (name.text.startsWith("Elliptic")) {
            return "Wolfram's function, of an amplitude and the parameter m, which differs from Maple's";
        }
        return Names.isGreek(name.text) && !touched ? "a function, not a symbol" : READINGS.getOrDefault(name.text, "");
    }
}
