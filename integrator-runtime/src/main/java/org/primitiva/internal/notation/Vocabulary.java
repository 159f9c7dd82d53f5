package org.primitiva.internal.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.support.Suggestions;

/** The names of functions, in Wolfram's spelling and in those of SymPy, Maxima, Maple and textbooks. */
public final class Vocabulary {
    /** Each line is a meaning and then its other spellings. {@link Meaning} builds those in lower case. */
    private static final String SPELLINGS = """
            Int integrate integral
            Subst subs
            Sqrt sqrt
            Exp exp
            Factorial factorial
            Rational rational
            Power pow
            log log ln
            log10 log10
            log2 log2
            cbrt cbrt
            root root
            dilog dilog
            atan atan arctan atan2 arctan2 arctg
            Tan tg
            Cot ctg cotan
            Csc cosec
            Csch cosech
            ArcCsc arccosec
            Sign sgn signum
            FresnelS fresnel_s
            FresnelC fresnel_c
            ExpIntegralE expint expintegral_e
            ExpIntegralEi expintegral_ei
            LogIntegral expintegral_li
            SinIntegral expintegral_si
            CosIntegral expintegral_ci
            SinhIntegral expintegral_shi
            CoshIntegral expintegral_chi
            Gamma uppergamma gamma_incomplete
            LogGamma log_gamma lngamma
            PolyGamma digamma
            ProductLog lambertw lambert_w
            EllipticK elliptic_k elliptic_kc
            EllipticF elliptic_f
            EllipticE elliptic_e elliptic_ec
            EllipticPi elliptic_pi
            Hypergeometric1F1 hyp1f1
            Hypergeometric2F1 hyp2f1
            hyper hyper hypergeom hypergeometric
            """;

    private static final Map<String, String> MEANINGS = new HashMap<>();

    static {
        for (Kind kind : Kind.values()) {
            String lower = kind.wolframName().toLowerCase(Locale.ROOT);
            if (isMathematical(kind)) {
                MEANINGS.put(lower, kind.wolframName());
            }
            if (kind.in(Kind.INVERSE_TRIGONOMETRIC)) {
                MEANINGS.put("a" + lower.substring(3), kind.wolframName());
            }
            if (kind.in(Kind.INVERSE_TRIGONOMETRIC) && lower.endsWith("h")) {
                MEANINGS.put("ar" + lower.substring(3), kind.wolframName());
            }
        }
        for (String line : SPELLINGS.split("\n")) {
            String[] names = line.split(" ");
            for (int i = 1; i < names.length; i++) {
                MEANINGS.put(names[i], names[0]);
                MEANINGS.put(names[i].replace("_", ""), names[0]);
            }
        }
    }

    private Vocabulary() {}

    /** What a function's name stands for: a Wolfram name, or a form of {@link Meaning}; null if it is unknown. */
    static @Nullable String meaning(String name) {
        if (Kind.named(name) != null || Functions.aliasArity(name) >= 0) {
            return name;
        }
        // Case matters in these: chi and psi are symbols, and Li differs between systems.
        return switch (name) {
            case "Ei" -> "ei";
            case "li" -> "LogIntegral";
            case "Si" -> "SinIntegral";
            case "Ci" -> "CosIntegral";
            case "Shi" -> "SinhIntegral";
            case "Chi" -> "CoshIntegral";
            case "Psi" -> "PolyGamma";
            case "Lambda" -> "Function";
            case "\u0393" -> "Gamma";
            default -> MEANINGS.get(name.toLowerCase(Locale.ROOT));
        };
    }

    /** Wolfram's name for a constant; any other name as it is. */
    static String constant(String name) {
        return switch (name) {
            case "pi", "PI" -> "Pi";
            case "oo", "inf", "infinity" -> "Infinity";
            default -> name;
        };
    }

    /** Whether a name of several letters stands for a constant. */
    static boolean isConstant(String name) {
        return switch (constant(name)) {
            case "Pi", "Infinity", "EulerGamma", "Catalan", "GoldenRatio", "Degree" -> true;
            default -> false;
        };
    }

    /** Whether a textbook applies this function without brackets, as in {@code sin x}. */
    static boolean isElementary(String name) {
        String meaning = meaning(name);
        if (meaning == null) {
            return false;
        }
        Kind kind = Kind.named(meaning);
        return kind != null
                ? kind.in(Kind.TRIGONOMETRIC | Kind.INVERSE_TRIGONOMETRIC)
                        || kind == Kind.LOG
                        || kind == Kind.ABS
                        || kind == Kind.SIGN
                        || kind == Kind.ERF
                : List.of("log", "log2", "log10", "atan", "Sqrt", "Exp", "cbrt").contains(meaning);
    }

    /** Every name that is worth offering to someone who types, sorted. */
    public static SortedSet<String> names() {
        SortedSet<String> names = new TreeSet<>(MEANINGS.keySet());
        names.addAll(List.of("Sqrt", "Exp", "Integrate", "Ei", "li", "Si", "Ci", "Shi", "Chi"));
        for (Kind kind : Kind.values()) {
            if (isMathematical(kind)) {
                names.add(kind.wolframName());
            }
        }
        return names;
    }

    static String unknown(String name) {
        // Of names that are equally near, the trigonometric ones are the likeliest.
        List<String> known = new ArrayList<>(List.of("sin", "cos", "tan", "log", "Sin", "Cos", "Tan", "Log"));
        known.addAll(names());
        return "unknown function " + shortened(name) + Suggestions.suggestion(name, known);
    }

    /** A piece of the input that is short enough to quote. */
    static String shortened(String text) {
        return text.length() <= 60 ? text : text.substring(0, 57) + "...";
    }

    private static boolean isMathematical(Kind kind) {
        return kind.compareTo(Kind.LOG) >= 0 && kind.compareTo(Kind.INT) <= 0;
    }
}
