package org.primitiva.internal.notation.latex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.notation.latex.Box.Font;
import org.primitiva.internal.notation.latex.Box.Type;

/** Reads calls by the layouts that the declarations print them in, such as {@code J_{#1}(#2)}. */
final class Layouts {
    /** The layouts that start with each name. Only names that some layout has are kept. */
    private static final Map<String, List<Layout>> BY_NAME = new ConcurrentHashMap<>();

    private record Layout(Declaration function, int arity, Box name, Box brackets) {}

    /**
     * A call that fits a layout.
     *
     * @param power a superscript of the name that is no part of the layout
     */
    record Match(String head, List<List<Box>> args, List<Box> power) {}

    private Layouts() {}

    /** The numbers of arguments that have a layout of their own. */
    static int[] arities(Declaration function) {
        int most = function.maxArity() == Integer.MAX_VALUE ? function.minArity() : function.maxArity();
        return IntStream.rangeClosed(function.minArity(), most).toArray();
    }

    static @Nullable Match match(Box name, Box brackets) {
        Match powered = null;
        for (Layout layout : named(name.text)) {
            Map<String, List<Box>> slots = new HashMap<>();
            Box wanted = layout.name();
            boolean fits = wanted.primes == name.primes
                    && (wanted.font == Font.BOLD) == (name.font == Font.BOLD)
                    && fits(wanted.sub, name.sub, slots)
                    && (wanted.sup.isEmpty() || fits(wanted.sup, name.sup, slots))
                    && fits(layout.brackets().body, brackets.body, slots);
            List<List<Box>> args = fits ? arguments(layout, slots) : null;
            if (args != null && (!wanted.sup.isEmpty() || name.sup.isEmpty())) {
                return new Match(layout.function().name(), args, List.of());
            }
            powered = args == null || powered != null
                    ? powered
                    : new Match(layout.function().name(), args, name.sup);
        }
        return powered;
    }

    private static @Nullable List<List<Box>> arguments(Layout layout, Map<String, List<Box>> slots) {
        List<Box> all = slots.get("##");
        List<List<Box>> args = all != null ? Box.split(all, box -> box.isMark(",")) : new ArrayList<>();
        for (int i = 1; slots.containsKey("#" + i); i++) {
            args.add(slots.get("#" + i));
        }
        boolean more = layout.function().maxArity() == Integer.MAX_VALUE && args.size() > layout.arity();
        return args.size() == layout.arity() || more ? args : null;
    }

    /** A slot takes everything up to the next separator. */
    private static boolean fits(List<Box> pattern, List<Box> row, Map<String, List<Box>> slots) {
        int at = 0;
        for (Box wanted : pattern) {
            int from = at;
            if (wanted.type == Type.SLOT) {
                while (at < row.size()
                        && (!isSeparator(row.get(at))
                                || (wanted.text.equals("##") && row.get(at).isMark(",")))) {
                    at++;
                }
                slots.put(wanted.text, row.subList(from, at));
            } else if (at < row.size() && isLike(wanted, row.get(at)) && fits(wanted.body, row.get(at).body, slots)) {
                at++;
            }
            if (at == from) {
                return false;
            }
        }
        return at == row.size();
    }

    /** A comma and a semicolon are alike. A bar is not: F(x, k) has the modulus where F(x | m) has its square. */
    private static boolean isLike(Box wanted, Box box) {
        boolean alike = isSeparator(wanted)
                ? isSeparator(box) && isBar(wanted) == isBar(box)
                : box.is(wanted.type, wanted.text);
        return alike && !box.hasScripts();
    }

    static boolean isSeparator(Box box) {
        return box.isMark(",") || box.isMark(";") || isBar(box);
    }

    private static boolean isBar(Box box) {
        return box.isMark("|") || box.isMark("\\mid");
    }

    private static List<Layout> named(String name) {
        List<Layout> known = BY_NAME.get(name);
        if (known != null) {
            return known;
        }
        List<Layout> found = new ArrayList<>();
        for (Declaration function : Declarations.all()) {
            for (int arity : function.level() == Declaration.Level.STRUCTURE ? new int[0] : arities(function)) {
                String text = function.form(arity).latex();
                boolean starts =
                        text.startsWith(name) || text.startsWith("\\" + name) || text.contains("{" + name + "}");
                List<Box> row = starts ? BoxBuilder.boxes(text, new Scope(text), true) : List.of();
                if (row.size() == 2
                        && row.get(0).text.equals(name)
                        && row.get(1).isBrackets()) {
                    found.add(new Layout(function, arity, row.get(0), row.get(1)));
                }
            }
        }
        if (!found.isEmpty() || name.length() == 1) {
            BY_NAME.put(name, found);
        }
        return found;
    }
}
