package org.primitiva.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Sym;
import org.primitiva.link.Term;

/**
 * Parsed text in Wolfram's full form, with nothing evaluated: {@code a - b} is {@code Plus[a, Times[-1, b]]}.
 *
 * @param atom the number, symbol or string; null for a call
 * @param callee the head of a call; null for an atom
 * @param start the offset of the first character in the parsed text
 * @param end the offset after the last character
 */
public record Node(@Nullable Term atom, @Nullable Node callee, List<Node> args, int start, int end) {
    /** A long listing holds very many of these, and they are not among the interned symbols. */
    private static final Map<String, Sym> PATTERN_HEADS =
            Map.of("Pattern", Sym.of("Pattern"), "Blank", Sym.of("Blank"), "Optional", Sym.of("Optional"));

    public static Node atom(Term value, int start, int end) {
        return new Node(value, null, List.of(), start, end);
    }

    public static Node call(Node callee, List<Node> args, int start, int end) {
        return new Node(null, callee, List.copyOf(args), start, end);
    }

    public static Node call(String head, List<Node> args, int start, int end) {
        Sym known = PATTERN_HEADS.get(head);
        return call(atom(known != null ? known : Sym.of(head), start, end), args, start, end);
    }

    /** A new call that stands where this node does. */
    public Node here(String head, Node... operands) {
        return call(head, List.of(operands), start, end);
    }

    /** The same call with other arguments; an atom stays as it is. */
    public Node withArgs(List<Node> others) {
        return callee == null ? this : with(callee, others);
    }

    /** A call in this place. It is this very node if nothing differs, so that the passes over a listing share it. */
    public Node with(Node otherCallee, List<Node> others) {
        boolean same = otherCallee == callee && others.size() == args.size();
        for (int i = 0; same && i < args.size(); i++) {
            same = others.get(i) == args.get(i);
        }
        return same ? this : call(otherCallee, others, start, end);
    }

    /** The name of a symbol; empty for anything else. */
    public String symbol() {
        return atom instanceof Sym sym && !sym.isString() ? sym.name() : "";
    }

    /** The name of the head of a call; empty for an atom or a compound head. */
    public String head() {
        return callee == null ? "" : callee.symbol();
    }

    public boolean is(String head) {
        // Every pass asks this of every node. The name of a string has quotes, and so is no head.
        return callee != null && callee.atom instanceof Sym sym ? sym.name().equals(head) : head.isEmpty();
    }

    public boolean is(String head, int arity) {
        return args.size() == arity && is(head);
    }

    public Node arg(int index) {
        return args.get(index);
    }

    /** The arguments if this is a call of the head, or else this node alone. */
    public List<Node> operandsOf(String head) {
        return is(head) ? args : List.of(this);
    }

    /** This node and all below it, heads too, outermost first. */
    public List<Node> walk() {
        return addTo(new ArrayList<>());
    }

    /** Whether any of those passes the test. */
    public boolean has(Predicate<Node> test) {
        boolean found = test.test(this) || (callee != null && callee.has(test));
        for (int i = 0; !found && i < args.size(); i++) {
            found = args.get(i).has(test);
        }
        return found;
    }

    /** Adds those to the list, and gives it back. */
    public List<Node> addTo(List<Node> all) {
        all.add(this);
        if (callee != null) {
            callee.addTo(all);
        }
        for (int i = 0; i < args.size(); i++) {
            args.get(i).addTo(all);
        }
        return all;
    }
}
