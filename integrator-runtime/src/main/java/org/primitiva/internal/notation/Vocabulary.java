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
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.support.Suggestions;
import org.primitiva.internal.syntax.Names;

/** The names of functions, in Wolfram's spelling and in those of SymPy, Maxima, Maple and textbooks. */
public final class Vocabulary {
    /** The names that are no declared function's. Each line is a meaning, which {@link Meaning} builds, and its names. */
    private static final String FORMS = """
            Sqrt sqrt
            Exp exp
            Factorial factorial
            Rational rational
            log log ln
            log10 log10
            log2 log2
            cbrt cbrt
            root root
            dilog dilog
            atan atan arctan atan2 arctan2 arctg
            Sin sen
            Sinh senh
            Tanh tgh
            Cot cotg
            Coth cotanh ctgh
            ArcSin arcsen
            ArcCot arcctg arccotg arccotan
            ArcSinh argsh argsinh arsh arcsh
            ArcCosh argch argcosh
            ArcTanh argth argtanh arth arcth
            hyper hyper hypergeom hypergeometric
            """;

    /** The meaning of each name that {@link Forms} has a formula for. */
    static final String FORMULA = "a formula";

    private static final List<String> CONSTANTS =
            List.of("Pi", "Infinity", "EulerGamma", "Catalan", "GoldenRatio", "Degree");
    private static final Map<String, String> MEANINGS = new HashMap<>();

    /** Case matters in these: chi and psi are symbols, and Li differs between systems. */
    private static final Map<String, String> ABBREVIATIONS = new HashMap<>(Map.of("Ei", "ei"));

    static {
        for (Declaration function : Declarations.all()) {
            if (function.level() != Declaration.Level.STRUCTURE) {
                MEANINGS.put(function.name().toLowerCase(Locale.ROOT), function.headName());
            }
            for (String spelling : function.spellings()) {
                MEANINGS.put(spelling, function.headName());
                MEANINGS.put(spelling.replace("_", ""), function.headName());
            }
            for (String abbreviation : function.abbreviations()) {
                ABBREVIATIONS.put(abbreviation, function.headName());
            }
        }
        for (String line : FORMS.split("\n")) {
            String[] names = line.split(" ");
            for (int i = 1; i < names.length; i++) {
                MEANINGS.put(names[i], names[0]);
            }
        }
    }

    private Vocabulary() {}

    /** What a function's name stands for: a Wolfram name, or a form of {@link Meaning}; null if it is unknown. */
    static @Nullable String meaning(String name) {
        if (Kind.named(name) != null || Functions.aliasArity(name) >= 0) {
            return name;
        }
        String abbreviated = ABBREVIATIONS.get(name);
        String meaning = abbreviated != null ? abbreviated : MEANINGS.get(name.toLowerCase(Locale.ROOT));
        return meaning == null && name.length() > 1 && Forms.knows(name) ? FORMULA : meaning;
    }

    /** Whether the name is a function's even with no bracket after it. That of a further function is then a symbol. */
    static boolean isReserved(String name) {
        String meaning = meaning(name);
        Kind kind = meaning == null ? null : Kind.named(meaning);
        return meaning != null && !meaning.equals(FORMULA) && (kind == null || !kind.isShared());
    }

    /** Wolfram's name for a constant; any other name as it is. */
    static String constant(String name) {
        return switch (name) {
            case "pi", "PI", "M_PI", "\\[Pi]" -> "Pi";
            case "oo", "inf", "Inf", "INF", "infty", "infinity", "INFINITY", "\\[Infinity]" -> "Infinity";
            case "M_E", "\\[ExponentialE]" -> "E";
            case "\\[ImaginaryI]" -> "I";
            case "euler_gamma" -> "EulerGamma";
            case "golden_ratio" -> "GoldenRatio";
            case "\\[Degree]" -> "Degree";
            default -> name;
        };
    }

    /** Whether a name of several letters stands for a constant. */
    static boolean isConstant(String name) {
        return CONSTANTS.contains(constant(name));
    }

    /** Whether a name has several letters, and is no constant and no Greek letter. */
    static boolean isWord(String name) {
        return name.length() > 1
                && !(isConstant(name) || Names.isIndexedLetter(name) || Names.isGreek(name) || name.startsWith("\\"));
    }

    /** Whether a textbook applies this function without brackets, as in {@code sin x}. */
    static boolean isElementary(String name) {
        String meaning = meaning(name);
        if (meaning == null) {
            return false;
        }
        Declaration function = Declarations.named(meaning);
        return function != null
                ? function.has(Declaration.Trait.BARE)
                : List.of("log", "log2", "log10", "atan", "Sqrt", "Exp", "cbrt").contains(meaning);
    }

    /** Whether a function that is not elementary applies to an operand after it, as in {@code erf x}. */
    static boolean takesBareArgument(String name) {
        boolean clear = name.length() > 2 ? !Names.isGreek(name) : name.length() == 2 && isReserved(name);
        String meaning = clear ? meaning(name) : null;
        Declaration function = meaning == null ? null : Declarations.named(meaning);
        return name.equals("lg")
                || name.equals("Ei")
                || (function != null
                        && function.minArity() == 1
                        && function.maxArity() <= 2
                        && function.level() != Declaration.Level.STRUCTURE);
    }

    /** Every name that is worth offering to someone who types, sorted. */
    public static SortedSet<String> names() {
        SortedSet<String> names = new TreeSet<>(MEANINGS.keySet());
        names.addAll(List.of("Sqrt", "Exp", "Int", "Integrate", "RootSum", "Ei", "li", "Si", "Ci", "Shi", "Chi"));
        for (Declaration function : Declarations.all()) {
            if (function.level() != Declaration.Level.STRUCTURE) {
                names.add(function.name());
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
}
