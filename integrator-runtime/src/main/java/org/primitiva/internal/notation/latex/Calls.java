package org.primitiva.internal.notation.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.notation.latex.Box.Font;
import org.primitiva.internal.notation.latex.Box.Gap;
import org.primitiva.internal.notation.latex.Box.Type;
import org.primitiva.internal.support.Portable;
import org.primitiva.internal.syntax.Names;
import org.primitiva.internal.syntax.Node;

/** Reads what starts with a name: a call in any of its layouts, or else a symbol. */
final class Calls {
    /** The letters that print uses for a function that we lay out otherwise. */
    private static final Map<String, String> CUSTOMARY = Map.of(
            "u", "HeavisideTheta",
            "H", "HeavisideTheta",
            "Theta", "HeavisideTheta");

    private final Expression row;
    private final Scope scope;

    Calls(Expression row, Scope scope) {
        this.row = row;
        this.scope = scope;
    }

    /** The brackets that a box is, or that it holds alone in braces; or else null. */
    static @Nullable Box brackets(@Nullable Box box) {
        Box inner = box != null && box.type == Type.GROUP && Box.isLone(box.body, Type.FENCE) ? box.body.get(0) : box;
        return inner != null && inner.isBrackets() ? inner : null;
    }

    Node named(Box name) {
        Box next = row.peek(0);
        Box brackets = brackets(next);
        if (name.type == Type.WORD) {
            return word(name, brackets);
        }
        if (name.isLetter("d") && name.sub.isEmpty()) {
            checkStrayDifferential(name, next);
        }
        Node call = next == null || brackets == null ? null : letter(name, next, brackets);
        return call != null ? call : row.power(Symbols.of(name, scope), name);
    }

    private void checkStrayDifferential(Box d, @Nullable Box next) {
        boolean touching = next != null && next.gap == Gap.NONE && scope.isVariable(next);
        if (d.font == Font.UPRIGHT || (touching && d.isSpaced())) {
            throw d.fault("this differential belongs to no integral sign");
        }
        if (next != null && touching && !d.hasScripts()) {
            scope.guess(d, next, "as a product, with d a symbol");
        }
    }

    private Node word(Box name, @Nullable Box brackets) {
        noteConvention(Objects.requireNonNullElse(Spellings.function(name.text), ""));
        Layouts.Match match = brackets == null ? null : Layouts.match(name, brackets);
        if (match != null && !name.text.equals("log")) {
            return call(match, name);
        }
        String head = Spellings.function(name.text);
        if (head == null && (brackets == null || Spellings.isProse(name.text))) {
            throw name.fault("the word '" + scope.quote(name) + "' is not understood here");
        }
        if (name.primes > 0) {
            throw name.fault("derivatives are not read, but for those of an unknown function, as in f'(x)");
        }
        if ("Li".equals(head) && name.sub.isEmpty()) {
            throw name.fault("Li without an order differs between books; write \\operatorname{li}, or Li_2");
        }
        boolean twoArguments = "ArcTan".equals(head) && Box.spelling(name.sub).equals("2");
        boolean indexed = "Log".equals(head) || "Li".equals(head);
        if (!name.sub.isEmpty() && !twoArguments && !indexed) {
            throw name.sub.get(0).fault(name.text + " takes no subscript");
        }
        List<Node> args = new ArrayList<>();
        if (indexed && !name.sub.isEmpty()) {
            boolean natural =
                    "Log".equals(head) && Box.spelling(name.sub).equals("e") && name.sub.get(0).font != Font.ITALIC;
            args.add(natural ? name.atom(Sym.E) : Expression.of(name.sub, name, scope));
        } else if (name.text.equals("lg")) {
            scope.guess(name, name, "as the logarithm to base 10");
            args.add(name.atom(Rat.of(10)));
        } else if (name.text.equals("log") && (brackets == null || brackets == row.peek(0))) {
            scope.note("read \\log as the natural logarithm; another base is written \\log_{10}");
        }
        List<Node> given = brackets == null ? List.of(row.bareArgument(name)) : values(commas(brackets.body), brackets);
        if (given.size() > 1 && (indexed || ("ArcTan".equals(head) && !twoArguments))) {
            throw name.fault(name.text + " takes one argument here; write \\log_{b}(x) or \\operatorname{atan2}(y, x)");
        }
        args.addAll(given);
        String called = twoArguments ? "atan2" : "Li".equals(head) ? "PolyLog" : head == null ? name.text : head;
        Node call = applied(called, args, name.sup, name);
        return brackets == null ? call : closed(call, name);
    }

    private void noteConvention(String head) {
        if (head.equals("ArcCot")) {
            scope.note("read arccot x as ArcTan[1/x], which is negative for negative x; some books add Pi there");
        } else if (head.equals("Sinc")) {
            scope.note("read sinc x as Sin[x]/x, with no factor Pi");
        } else if (head.equals("EllipticK") || head.equals("EllipticE")) {
            scope.note("read the last argument of " + head + " as the parameter m, the square of the modulus");
        }
    }

    private static List<List<Box>> commas(List<Box> body) {
        return Box.split(body, box -> box.isMark(","));
    }

    private List<Node> values(List<List<Box>> rows, Box owner) {
        List<Node> values = new ArrayList<>();
        for (List<Box> each : rows) {
            values.add(Expression.of(each, owner, scope));
        }
        return values;
    }

    private Node call(Layouts.Match match, Box name) {
        return closed(applied(match.head(), values(match.args(), name), match.power(), name), name);
    }

    /** A call under the power that its name carries. The power -1 is the inverse function. */
    private Node applied(String head, List<Node> args, List<Box> power, Box name) {
        if (Box.spelling(power).equals("-1")) {
            if (Declarations.named("Arc" + head) == null) {
                throw name.fault(
                        scope.quote(name) + " may be an inverse function or a reciprocal; write a fraction for that");
            }
            scope.guess(name, name, "as the inverse function Arc" + head);
            return Node.call("Arc" + head, args, name.start, name.end);
        }
        if (Box.isLone(power, Type.FENCE) && !Box.isSum(power.get(0).body)) {
            throw name.fault(scope.quote(name) + " is a derivative, and those are not read");
        }
        return Expression.power(Node.call(head, args, name.start, name.end), power, name, scope);
    }

    /** Passes the brackets of a call, whose power is that of the function's value. */
    private Node closed(Node call, Box name) {
        Box brackets = row.take();
        if (!brackets.sup.isEmpty() && brackets.type == Type.FENCE && !brackets.sized && Box.isSum(brackets.body)) {
            scope.guess(name, brackets, "as a power of the function's value");
        }
        return row.raised(call, brackets);
    }

    /** A letter before brackets: the call, or null if it is a factor. */
    private @Nullable Node letter(Box name, Box next, Box brackets) {
        // Our printer sets an unknown function in italics. SymPy puts its brackets in braces, as others do for a
        // factor,
        // but with a blank before the closing one.
        boolean braced = next != brackets && scope.source.startsWith(" \\right)}", brackets.end - " \\right)".length());
        boolean marked = next.gap == Gap.NONE && !scope.isVariable(name) && braced;
        if (next.gap == Gap.NONE && name.font == Font.ITALIC && brackets.sized && name.text.length() == 1) {
            return unknown(name, brackets, false);
        }
        boolean several = Box.find(brackets.body, Layouts::isSeparator) >= 0;
        boolean order = Box.isLone(name.sup, Type.FENCE) && !Box.isSum(name.sup.get(0).body);
        boolean certain = marked || several || name.primes > 0 || name.font == Font.BOLD;
        boolean latin = name.text.length() == 1;
        boolean lone = Box.isLone(brackets.body, Type.LETTER);
        boolean apart = next.isSpaced() || (latin && next.gap == Gap.BLANK && brackets.sized && !lone);
        boolean upright = name.font == Font.UPRIGHT;
        if (!certain && !upright && (apart || scope.quantities.contains(Symbols.name(name)))) {
            return null;
        }
        Layouts.Match match = marked && latin && !upright ? null : Layouts.match(name, brackets);
        String customary = name.sub.isEmpty() && !several && !marked ? CUSTOMARY.get(name.text) : null;
        if (match == null
                && customary != null
                && name.primes == 0
                && !(lone && name.isLetter("u") && !brackets.body.get(0).isLetter("t"))) {
            match = new Layouts.Match(customary, List.of(brackets.body), name.sup);
        }
        if (match != null && (certain || upright || !isLikelyFactor(name, brackets))) {
            if (!upright && !name.isLetter("Gamma")) {
                scope.guess(name, next, "with the function " + match.head() + "; \\cdot makes a product");
                noteConvention(match.head());
            }
            return call(match, name);
        }
        boolean constant = name.isLetter("e") || name.isLetter("i") || name.isLetter("pi");
        boolean lettered = (lone || order) && !constant && (name.sup.isEmpty() || order || "fgh".contains(name.text));
        if (certain || (lettered && Box.holds(brackets.body, scope::isVariable))) {
            if (!marked && name.primes == 0) {
                scope.guess(name, next, "with " + Symbols.name(name) + " as an unknown function");
            }
            return unknown(name, brackets, order);
        }
        if (match != null || (name.text.matches("[fghFG]|phi|Phi|psi|chi|gamma") && next.gap == Gap.NONE)) {
            scope.guess(name, next, "as a product");
        }
        return null;
    }

    /** In K(1 - x) and T_0(1 + a t) the letter is more often a constant than a special function. */
    private static boolean isLikelyFactor(Box name, Box brackets) {
        boolean constant = name.sub.isEmpty()
                ? !CUSTOMARY.containsKey(name.text) && !brackets.sized
                : Box.spelling(name.sub).equals("0") && !"JY".contains(name.text) && !brackets.sized;
        return name.text.length() == 1 && constant && Box.isSum(brackets.body);
    }

    private Node unknown(Box name, Box brackets, boolean order) {
        String letter = Symbols.name(name);
        if (!Names.isIndexedLetter(letter) || letter.equals("E") || letter.equals("I")) {
            throw name.fault("unknown function " + scope.quote(name) + " with these arguments"
                    + (letter.matches("[EFK]|Pi")
                            ? "; an elliptic integral takes its parameter after a bar, as in F(x | m)"
                            : ""));
        }
        List<Node> args = values(commas(brackets.body), brackets);
        if (!order && name.primes == 0) {
            return closed(applied(letter, args, name.sup, name), name);
        }
        Node count = order ? Expression.of(name.sup, name, scope) : name.atom(Rat.of(name.primes));
        if (order && name.primes > 0) {
            throw name.fault("a derivative has primes or an order, but not both");
        }
        Node call = derived(name, count, args);
        return closed(order ? call : row.power(call, name), name);
    }

    private static Node derived(Box name, Node count, List<Node> args) {
        Node function = name.atom(Sym.of(Symbols.name(name)));
        Node head = count.atom() instanceof Rat n && n.isOne()
                ? name.call("Derivative", function)
                : Node.call(name.call("Derivative", count), List.of(function), name.start, name.end);
        return Node.call(head, args, name.start, name.end);
    }

    /** Leibniz's fraction is read only before an unknown function of its variable, as SymPy writes it. */
    Node derivative(Box fraction) {
        Box name = row.peek(0);
        Box brackets = brackets(row.peek(1));
        Box variable = fraction.second.get(1);
        List<Box> order = fraction.body.get(0).sup;
        if (fraction.body.size() != 1
                || fraction.hasScripts()
                || name == null
                || brackets == null
                || !name.text.matches("[fghFG]")
                || name.hasScripts()
                || !Box.spelling(brackets.body).equals(Symbols.name(variable))
                || !Box.spelling(order).equals(Box.spelling(variable.sup))) {
            throw fraction.fault("derivatives are not read, but for those of an unknown function, as in f'(x)");
        }
        row.take();
        Node count = order.isEmpty() ? name.atom(Rat.ONE) : Expression.of(order, fraction, scope);
        Box last = row.take();
        if (last.hasScripts()) {
            throw fraction.fault("the derivative of a power is not read");
        }
        return derived(name, count, values(List.of(brackets.body), brackets));
    }

    /** Reads pFq(a; b; z) from its first index on. SymPy stacks the two lists in a matrix. */
    Node hypergeometric(Box index) {
        Box name = row.peek(0);
        Box brackets = brackets(row.peek(1));
        if (name == null || brackets == null || !name.isLetter("F") || !index.sup.isEmpty() || name.primes > 0) {
            throw index.fault("this script has nothing before it");
        }
        List<Box> flat = new ArrayList<>();
        for (Box box : brackets.body) {
            flat.addAll(box.type == Type.TABLE ? box.body : List.of(box));
        }
        List<List<Box>> parts =
                Box.split(flat, box -> box.isMark("\\\\") || (Layouts.isSeparator(box) && !box.isMark(",")));
        List<Node> args = new ArrayList<>();
        for (int i = 0; i < 2 && parts.size() == 3; i++) {
            List<Node> list = parts.get(i).isEmpty() ? List.of() : values(commas(parts.get(i)), brackets);
            if (Box.spelling(i == 0 ? index.sub : name.sub).equals(String.valueOf(list.size()))) {
                args.add(Node.call("List", list, brackets.start, brackets.end));
            }
        }
        if (args.size() != 2) {
            throw brackets.fault(
                    "pFq takes p parameters, then q, then its argument, with semicolons between the three");
        }
        args.add(Expression.of(parts.get(2), brackets, scope));
        row.take();
        String head = "HypergeometricPFQ";
        String special = "Hypergeometric" + args.get(0).args().size() + "F"
                + args.get(1).args().size();
        if (Declarations.named(special) != null) {
            head = special;
            args = Stream.of(args.get(0).args(), args.get(1).args(), args.subList(2, 3))
                    .flatMap(List::stream)
                    .collect(Portable.toList());
        }
        return closed(applied(head, args, name.sup, name), name);
    }

    /** Reads the sum over the roots of a polynomial: {@code \sum_{r : p = 0} (f)}. */
    Node rootSum(Box sign) {
        List<Box> sub = sign.sub;
        int end = sub.size() - 2;
        if (end < 3
                || !sign.sup.isEmpty()
                || !Box.spelling(sub.subList(end, end + 2)).equals("=0")
                || brackets(row.peek(0)) == null) {
            throw sign.fault("a sum over roots is written \\sum_{r : r^3 + r + 1 = 0} (...)");
        }
        Node root = Expression.of(sub.subList(0, 1), sign, scope);
        Node summand = sign.call("Lambda", root, Expression.of(List.of(row.take()), sign, scope));
        return sign.call("RootSum", Expression.of(sub.subList(2, end), sign, scope), summand, root);
    }
}
