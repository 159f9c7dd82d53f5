package org.primitiva.internal.notation.latex;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.notation.latex.Box.Font;
import org.primitiva.internal.notation.latex.Box.Type;
import org.primitiva.internal.syntax.Names;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;

/** The values of letters and numbers. */
final class Symbols {
    private Symbols() {}

    /** The letter with its subscript joined to it. */
    static String name(Box letter) {
        return letter.text + Box.spelling(letter.sub);
    }

    /** The symbol or constant of a letter. Its superscript is left to the caller. */
    static Node of(Box letter, Scope scope) {
        if (letter.primes > 0) {
            throw letter.fault("a prime needs an argument after it, as in f'(x)");
        }
        if (letter.font == Font.BLACKBOARD || letter.font == Font.ORNATE) {
            throw letter.fault(scope.quote(letter) + " names a set or an operator, not a number");
        }
        if (letter.font == Font.BOLD) {
            throw letter.fault("a bold letter stands for a vector, and those are not read");
        }
        String name = name(letter);
        if (letter.sub.isEmpty()) {
            return letter.atom(plain(letter));
        }
        if (name.equals("gammaE") && letter.sub.get(0).font == Font.UPRIGHT) {
            return letter.atom(Sym.EULER_GAMMA);
        }
        if (!name.matches("[A-Za-z0-9]+") || Box.find(letter.sub, box -> box.type == Type.FRACTION) >= 0) {
            throw letter.sub.get(0).fault("a symbol's subscript may hold only letters and digits");
        }
        if (Sym.of(name).isConstant() || Sym.of(name).callKind() != Kind.OTHER || letter.isLetter("Infinity")) {
            throw letter.fault(scope.quote(letter) + " would be named " + name + ", which is taken; rename it");
        }
        if (Box.holds(letter.sub, scope::isVariable)) {
            scope.guess(letter, letter, "with the symbol " + name + ", which does not depend on the variable");
        }
        return letter.atom(Sym.of(name));
    }

    private static Term plain(Box letter) {
        boolean upright = letter.font == Font.UPRIGHT;
        return switch (letter.text) {
            case "pi" -> letter.font == Font.ITALIC ? Sym.of("pi") : Sym.PI;
            case "e" -> upright ? Sym.E : Sym.of("e");
            case "i" -> upright ? Cx.I : Sym.of("i");
            case "G" -> upright ? Sym.CATALAN : Sym.of("G");
            case "Gamma" -> Sym.of("\u0393");
            case "Pi" -> Sym.of("\u03a0");
            case "E", "I" ->
                throw letter.fault("the name " + letter.text + " is kept for "
                        + (letter.text.equals("E") ? "Euler's number, e" : "the imaginary unit, i")
                        + "; give a symbol another name, such as " + letter.text + "_0");
            default -> Sym.of(letter.text);
        };
    }

    static Node number(Box number, Scope scope) {
        if (!number.sub.isEmpty() || number.primes > 0) {
            throw number.fault("a number takes no subscript or prime");
        }
        scope.decimal |= number.text.contains(".");
        try {
            return number.atom(Objects.requireNonNull(Syntax.parse(number.text).atom()));
        } catch (SyntaxError error) {
            throw number.fault(error.getMessage());
        }
    }

    /** Finds the variables and the quantities, and drops the "var" of each Greek letter that has no plain twin. */
    static void survey(List<Box> row, Scope scope) {
        List<Box> letters = new ArrayList<>();
        Box.holds(row, box -> box.type == Type.LETTER && !letters.add(box));
        Set<String> names = new HashSet<>();
        letters.forEach(letter -> names.add(letter.text));
        for (Box letter : letters) {
            String stem = letter.text.startsWith("var") ? letter.text.substring(3) : "";
            if (Names.isGreek(stem) && !stem.equals("pi") && !names.contains(stem)) {
                letter.text = stem;
            }
        }
        collect(row, scope);
        if (scope.variables.isEmpty()) {
            scope.variables.addAll(names.contains("x") ? Set.of("x") : Set.of("t", "theta", "y", "z"));
        }
    }

    private static void collect(List<Box> row, Scope scope) {
        for (int i = 0; i < row.size(); i++) {
            Box box = row.get(i);
            if (box.type == Type.LETTER && (i + 1 == row.size() || Calls.brackets(row.get(i + 1)) == null)) {
                scope.quantities.add(name(box));
            }
            if (Integrals.isClearDifferential(row, i)) {
                scope.variables.add(row.get(i + 1).text);
            }
            box.rows().forEach(inner -> collect(inner, scope));
        }
    }
}
