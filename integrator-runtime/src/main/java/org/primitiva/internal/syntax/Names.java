package org.primitiva.internal.syntax;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The shapes that the names of symbols take. */
public final class Names {
    /** In the order of Unicode, from alpha on. */
    private static final List<String> GREEK = List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda"
                    + " mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega")
            .split(" "));

    /** The capitals that differ from Latin ones, which are all that LaTeX names. */
    private static final List<String> CAPITALS =
            List.of("Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega".split(" "));

    private Names() {}

    /** Whether the name is one Latin letter and then only digits, as {@code f} and {@code d1} are. */
    public static boolean isIndexedLetter(String name) {
        for (int i = 1; i < name.length(); i++) {
            if (!Character.isDigit(name.charAt(i))) {
                return false;
            }
        }
        return !name.isEmpty() && isLatin(name.charAt(0));
    }

    /** Whether the name spells a Greek letter out, as {@code theta} and {@code Omega} do. */
    public static boolean isGreek(String name) {
        return GREEK.contains(name) || CAPITALS.contains(name);
    }

    /** LaTeX's name for a Greek letter that is spelt out, typed, or written as {@code \[Alpha]}; or else null. */
    public static @Nullable String greekName(String name) {
        String spelt = name;
        if (name.length() == 1) {
            int index = Character.toLowerCase(name.charAt(0)) - '\u03b1';
            spelt = index < 0 || index >= GREEK.size() ? "" : GREEK.get(index);
            if (!spelt.isEmpty() && Character.isUpperCase(name.charAt(0))) {
                spelt = Character.toUpperCase(spelt.charAt(0)) + spelt.substring(1);
            }
        } else if (name.startsWith("\\[") && name.endsWith("]")) {
            spelt = name.substring(2, name.length() - 1);
            spelt = spelt.startsWith("Capital") ? spelt.substring(7) : spelt.toLowerCase(Locale.ROOT);
        }
        return isGreek(spelt) && !spelt.equals("omicron") ? spelt : null;
    }

    /** Only ASCII digits make numbers. */
    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isLatin(char c) {
        return (c | ' ') >= 'a' && (c | ' ') <= 'z';
    }
}
