package org.primitiva.internal.notation.latex;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.notation.latex.Box.Type;

/** The words of a formula: names of functions, and the prose that may stand around it. */
final class Spellings {
    /** Words that ask for the value of what follows. */
    static final Set<String> REQUESTS = Set.of(("evaluate compute calculate find determine solve integrate what is the"
                    + " value of following definite indefinite improper integral")
            .split(" "));

    /** Words that lead to a condition. */
    static final Set<String> CONNECTIVES = Set.of("for if where when with given assuming provided all".split(" "));

    /** Words that are no product of their letters, even in italics. */
    private static final Set<String> PROSE = Set.of("of to from and or wrt otherwise else over".split(" "));

    /** The names that no declaration has, or that mean something else in print. */
    private static final String OWN =
            "ln Log log Log lg Log exp Exp sqrt Sqrt arctg ArcTan arcctg ArcCot sh Sinh ch Cosh"
                    + " th Tanh cth Coth sen Sin atan2 atan2 arctan2 atan2 argsinh ArcSinh argcosh ArcCosh argtanh ArcTanh"
                    + " Li Li sign Sign ceil Ceiling";

    private static final Map<String, String> FUNCTIONS = new HashMap<>();

    static {
        for (Declaration function : Declarations.all()) {
            if (function.level() != Declaration.Level.STRUCTURE) {
                FUNCTIONS.put(function.name().toLowerCase(Locale.ROOT), function.name());
                function.spellings().forEach(name -> FUNCTIONS.put(name, function.name()));
                function.abbreviations().forEach(name -> FUNCTIONS.put(name, function.name()));
                for (int arity : Layouts.arities(function)) {
                    String layout = function.form(arity).latex();
                    String name =
                            layout.replaceFirst("^\\\\(?:operatorname\\{(\\w\\w+)\\}|(\\w\\w+))\\(##\\)$", "$1$2");
                    FUNCTIONS.putIfAbsent(name, function.name());
                }
            }
        }
        String[] own = OWN.split(" ");
        for (int i = 0; i < own.length; i += 2) {
            FUNCTIONS.put(own[i], own[i + 1]);
        }
    }

    private Spellings() {}

    /** The head of the function that a word names, or null. */
    static @Nullable String function(String word) {
        String head = FUNCTIONS.get(word);
        return head != null || word.length() < 3 ? head : FUNCTIONS.get(word.toLowerCase(Locale.ROOT));
    }

    /** Whether the name is taken for a function's even without its backslash and among other letters. */
    static boolean isElementary(String word) {
        String head = word.length() > 2 || word.equals("ln") ? FUNCTIONS.get(word) : null;
        Declaration function = head == null ? null : Declarations.named(head);
        // In asin x, the a is more often a factor.
        boolean brief = word.matches("a[^r].*");
        return function != null ? function.has(Declaration.Trait.BARE) && !brief : head != null && !brief;
    }

    static boolean isProse(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return PROSE.contains(word) || (word.length() > 2 && (REQUESTS.contains(lower) || CONNECTIVES.contains(lower)));
    }

    static boolean isAmong(Box box, Set<String> words) {
        return box.type == Type.WORD && words.contains(box.text.toLowerCase(Locale.ROOT));
    }
}
