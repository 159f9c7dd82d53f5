package org.primitiva.internal.notation.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.notation.latex.Box.Gap;
import org.primitiva.internal.notation.latex.Box.Type;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.Portable;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.SyntaxError;

/** Reads one row as a sum of products, from left to right. */
final class Expression {
    private final List<Box> row;
    private final Scope scope;
    private final Box owner;
    private int at;

    private Expression(List<Box> row, Box owner, Scope scope) {
        this.row = row;
        this.owner = owner;
        this.scope = scope;
    }

    /** The owner is the box that is blamed if the row is empty. */
    static Node of(List<Box> row, Box owner, Scope scope) {
        scope.enter(owner.start);
        return scope.leave(new Expression(Integrals.read(row, scope), owner, scope).sum());
    }

    /** The box that many after the next one, or null past the end. */
    @Nullable
    Box peek(int ahead) {
        return at + ahead < row.size() ? row.get(at + ahead) : null;
    }

    Box take() {
        Deadline.checkAmong(row.size());
        if (at < row.size()) {
            return row.get(at++);
        }
        if (row.isEmpty()) {
            throw owner.fault("an expression is missing in " + scope.quote(owner));
        }
        throw new SyntaxError("expected an expression after '" + scope.quote(previous()) + "'", previous().end);
    }

    Box previous() {
        return row.get(at - 1);
    }

    private boolean takes(String mark) {
        Box next = peek(0);
        boolean found = next != null && next.isMark(mark) && !next.hasScripts();
        at += found ? 1 : 0;
        return found;
    }

    private Node sum() {
        List<Node> terms = new ArrayList<>();
        do {
            Node term = product();
            if (takes("\\bmod")) {
                term = joined("Mod", List.of(term, product()));
            }
            terms.add(term);
        } while (at < row.size() && row.get(at).isSign());
        if (at < row.size()) {
            throw refusal(row.get(at));
        }
        return joined("Plus", terms);
    }

    private SyntaxError refusal(Box mark) {
        return mark.fault(Commands.refusal(mark.text, scope.quote(mark)));
    }

    static Node joined(String head, List<Node> nodes) {
        Node last = nodes.get(nodes.size() - 1);
        return nodes.size() == 1 ? last : Node.call(head, nodes, nodes.get(0).start(), last.end());
    }

    private Node product() {
        // The sign is the whole product's, so that -(a + b) c keeps its sum as it is written.
        List<Node> factors = new ArrayList<>();
        if (takesMinus()) {
            factors.add(previous().atom(Rat.of(-1)));
        }
        factors.add(factor());
        while (true) {
            if (takes("*")) {
                factors.add(signed());
            } else if (takes("/")) {
                factors.add(divisor());
            } else if (startsFactor(peek(0))) {
                checkNeighbours();
                factors.add(factor());
            } else {
                return joined("Times", factors);
            }
        }
    }

    private static boolean startsFactor(@Nullable Box box) {
        return box != null && (box.type != Type.MARK || box.isMark("\\sum"));
    }

    /** Two values side by side are a product, but some pairs may be meant otherwise. */
    private void checkNeighbours() {
        Box before = previous();
        Box next = row.get(at);
        boolean number = before.type == Type.NUMBER && !before.hasScripts();
        if (number && next.type == Type.NUMBER) {
            throw next.fault("two numbers stand side by side; put \\cdot between them");
        }
        if (number
                && next.type == Type.FRACTION
                && Box.isLone(next.body, Type.NUMBER)
                && Box.isLone(next.second, Type.NUMBER)) {
            throw before.fault("this may be a mixed number or a product; put + or \\cdot before the fraction");
        }
        boolean touching = next.gap == Gap.NONE && before.type == Type.LETTER;
        if (touching && next.type == Type.NUMBER && !before.hasScripts() && next.sup.isEmpty()) {
            scope.guess(before, next, "as a product");
        }
        if (touching
                && before.isLetter("e")
                && !before.sup.isEmpty()
                && Box.last(before.sup).end == before.end
                && scope.isVariable(next)) {
            scope.guess(before, next, "as TeX does, with only one character raised");
        }
        Box after = peek(2);
        if (number
                && next.isLetter("e")
                && !next.hasScripts()
                && after != null
                && after.type == Type.NUMBER
                && after.start == before.end + 2) {
            scope.guess(before, after, "with e as a factor; a power of ten is \\cdot 10^{...}");
        }
        for (Box box : List.of(before, next)) {
            if (box.type == Type.GROUP && Box.isSum(box.body)) {
                scope.guess(box, box, "as if its braces were brackets");
            }
        }
    }

    /** In print, x/2\pi has both factors under the bar, and 1/2x is half of x as often as not. */
    private Node divisor() {
        Box slash = previous();
        Box above = row.get(at - 2);
        List<Node> below = new ArrayList<>(List.of(signed()));
        boolean numbers = above.type == Type.NUMBER && previous().type == Type.NUMBER;
        boolean simple = previous().type == Type.NUMBER || previous().type == Type.LETTER;
        while (simple && !numbers && at < row.size() && isLetterFactor(row.get(at))) {
            below.add(factor());
        }
        if (below.size() > 1) {
            scope.guess(
                    above,
                    previous(),
                    "with all of " + Portable.strip(scope.quote(slash.end, previous().end)) + " as the divisor");
        }
        if (startsFactor(peek(0)) && !row.get(at).isSpaced() && row.get(at).type != Type.DONE) {
            scope.guess(
                    above,
                    row.get(at),
                    "with only " + Portable.strip(scope.quote(slash.end, previous().end)) + " as the divisor");
        }
        return slash.call("Power", joined("Times", below), slash.atom(Rat.of(-1)));
    }

    private boolean isLetterFactor(Box box) {
        Box before = previous();
        boolean touching =
                box.gap == Gap.NONE || (box.gap == Gap.BLANK && before.text.length() > 1 && before.type == Type.LETTER);
        return box.type == Type.LETTER && touching && !isExponential(box);
    }

    private static boolean isExponential(Box box) {
        return box.isLetter("e") && !box.sup.isEmpty();
    }

    private boolean takesMinus() {
        boolean negative = false;
        while (takes("+") || takes("-")) {
            negative ^= previous().isMark("-");
        }
        return negative;
    }

    private Node signed() {
        boolean negative = takesMinus();
        Node factor = factor();
        return negative ? factor.here("Times", Node.atom(Rat.of(-1), factor.start(), factor.end()), factor) : factor;
    }

    private Node factor() {
        Node value = primary(take());
        if (at == row.size() || !row.get(at).isMark("!")) {
            return value;
        }
        Box mark = take();
        boolean twice = !mark.hasScripts() && at < row.size() && row.get(at).isMark("!");
        Box last = twice ? take() : mark;
        return raised(value.here(twice ? "Factorial2" : "Factorial", value), last);
    }

    private Node primary(Box box) {
        return switch (box.type) {
            case NUMBER -> power(Symbols.number(box, scope), box);
            case LETTER, WORD -> new Calls(this, scope).named(box);
            case FENCE -> new Fences(scope).value(box);
            case GROUP -> group(box);
            case FRACTION -> fraction(box);
            case BINOMIAL -> raised(box.call("Binomial", of(box.body, box, scope), of(box.second, box, scope)), box);
            case ROOT -> raised(root(box), box);
            case TABLE -> raised(new Conditions(scope).cases(box), box);
            case DONE -> Objects.requireNonNull(box.done);
            default -> {
                if (box.isMark("\\sum") && Box.find(box.sub, part -> part.isMark(":")) == 1) {
                    yield new Calls(this, scope).rootSum(box);
                }
                throw refusal(box);
            }
        };
    }

    private Node group(Box box) {
        if (box.body.isEmpty()) {
            return new Calls(this, scope).hypergeometric(box);
        }
        if (box.hasScripts() && box.body.size() > 1 && box.body.get(0).type != Type.WORD) {
            scope.guess(box, box, "as if its braces were brackets");
        }
        return raised(of(box.body, box, scope), box);
    }

    private Node fraction(Box box) {
        boolean derivative = !box.body.isEmpty()
                && box.body.get(0).isLetter("d")
                && box.second.size() == 2
                && box.second.get(0).isLetter("d")
                && box.second.get(1).type == Type.LETTER;
        if (derivative) {
            return new Calls(this, scope).derivative(box);
        }
        Node above = of(box.body, box, scope);
        Node below = box.call("Power", of(box.second, box, scope), box.atom(Rat.of(-1)));
        return raised(box.call("Times", above, below), box);
    }

    /** An odd root sign stands for the real root, as in textbooks. */
    private Node root(Box box) {
        Node radicand = of(box.body, box, scope);
        if (box.second.isEmpty()) {
            return box.call("Sqrt", radicand);
        }
        Node index = of(box.second, box, scope);
        boolean odd = index.atom() instanceof Rat n && n.isInt() && n.intValue() % 2 == 1 && n.intValue() > 1;
        if (odd && !Box.isLone(box.body, Type.NUMBER)) {
            scope.guess(box, box, "with the real root; the principal one is a power, as in x^{1/3}");
            boolean cube = Box.spelling(box.second).equals("3");
            return cube ? box.call("CubeRoot", radicand) : box.call("Surd", radicand, index);
        }
        return box.call("Power", radicand, box.call("Power", index, box.atom(Rat.of(-1))));
    }

    /** The value under the superscript of a box that may have no other script. */
    Node raised(Node value, Box box) {
        return raised(value, box, scope);
    }

    static Node raised(Node value, Box box, Scope scope) {
        if (!box.sub.isEmpty()) {
            throw box.sub.get(0).fault("only a letter or a function's name takes a subscript");
        }
        if (box.primes > 0) {
            throw box.fault("derivatives are not read, but for those of an unknown function, as in f'(x)");
        }
        return power(value, box.sup, box, scope);
    }

    Node power(Node value, Box box) {
        return power(value, box.sup, box, scope);
    }

    static Node power(Node value, List<Box> exponent, Box box, Scope scope) {
        if (Box.spelling(exponent).equals("\\circ")) {
            return value.here("Times", value, box.atom(Sym.of("Degree")));
        }
        return exponent.isEmpty() ? value : value.here("Power", value, of(exponent, box, scope));
    }

    /**
     * The argument of a function that has no brackets. It ends at an operator, a function or a space, and once it holds
     * the variable, at anything but a further letter.
     */
    Node bareArgument(Box name) {
        Box first = peek(0);
        if (first == null || !(startsFactor(first) || first.isMark("-"))) {
            throw name.fault(scope.quote(name) + " is a function and needs an argument");
        }
        scope.enter(name.start);
        List<Node> factors = new ArrayList<>(List.of(signed()));
        boolean whole = first.type == Type.WORD || first.type == Type.FENCE || first.type == Type.GROUP;
        boolean variable = previous().holds(scope::isVariable);
        while (!whole && startsFactor(peek(0))) {
            Box next = row.get(at);
            if (next.type == Type.WORD
                    || next.type == Type.DONE
                    || (next.isSpaced() && (variable || !scope.isVariable(next)))) {
                break;
            }
            if (isExponential(next)
                    ? previous().type != Type.NUMBER
                    : variable && (next.type != Type.LETTER || startsCall())) {
                scope.guess(name, next, "with only " + scope.quote(first.start, previous().end) + " as the argument");
                break;
            }
            checkNeighbours();
            factors.add(factor());
            if (variable || next.type != Type.LETTER || next.isSpaced()) {
                scope.guess(
                        name,
                        previous(),
                        "with all of " + scope.quote(first.start, previous().end) + " as the argument");
            }
            variable |= previous().holds(scope::isVariable);
        }
        if (at + 1 < row.size()
                && (row.get(at).isMark("/") || (!variable && row.get(at).isMark("*")))) {
            scope.guess(
                    name,
                    row.get(at + 1),
                    "with only " + scope.quote(first.start, previous().end) + " as the argument");
        }
        return scope.leave(joined("Times", factors));
    }

    private boolean startsCall() {
        return at + 1 < row.size() && Calls.brackets(row.get(at + 1)) != null;
    }
}
