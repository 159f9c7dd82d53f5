package org.primitiva.compiler.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.primitiva.compiler.internal.plan.Pattern.Span;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;

/** Puts a pattern through the constructors that input goes through, so that both have the same canonical form. */
final class PatternReader {
    /** No rule text can spell these heads. */
    private static final String REFERENCE = "pattern reference";

    private static final String GUARDED = "pattern guard";

    private final Set<String> outerNames;
    private final String outerVariable;
    private final List<Node> tests = new ArrayList<>();

    PatternReader(Set<String> outerNames, String outerVariable) {
        this.outerNames = outerNames;
        this.outerVariable = outerVariable;
    }

    Pattern read(Node node) {
        return pattern(Syntax.term(shielded(node)));
    }

    /** Sets tests aside, because they must not be evaluated, and marks the names from outside. */
    private Node shielded(Node node) {
        Node callee = node.callee();
        if (callee == null) {
            return outerNames.contains(node.symbol()) ? node.here(REFERENCE, node) : node;
        }
        if (node.is("Pattern", 2)) {
            return node.arg(0).symbol().equals(outerVariable)
                    ? node.here(REFERENCE, node.arg(0))
                    : node.here("Pattern", node.arg(0), shielded(node.arg(1)));
        }
        if (node.is("Condition", 2)) {
            return guarded(shielded(node.arg(0)), node.arg(1));
        }
        if (node.is("PatternTest", 2)) {
            Node name = Node.atom(Sym.of("tested " + node.start() + " " + tests.size()), node.start(), node.end());
            Node test = Node.call(node.arg(1), List.of(name), node.start(), node.end());
            return guarded(node.here("Pattern", name, shielded(node.arg(0))), test);
        }
        return Node.call(
                shielded(callee), node.args().stream().map(this::shielded).toList(), node.start(), node.end());
    }

    private Node guarded(Node inner, Node test) {
        tests.add(test);
        return inner.here(GUARDED, inner, Node.atom(Rat.of(tests.size() - 1), test.start(), test.end()));
    }

    private Pattern pattern(Term term) {
        if (term.kind() == Kind.NUMBER || term.kind() == Kind.SYMBOL) {
            return new Pattern.Literal(term);
        }
        String head = term.head() instanceof Sym sym ? sym.name() : "";
        return switch (head) {
            case REFERENCE -> new Pattern.Reference(((Sym) term.arg(0)).name());
            case GUARDED -> new Pattern.Guarded(pattern(term.arg(0)), tests.get(((Rat) term.arg(1)).intValue()));
            case "Blank" -> blank(term, Span.ONE);
            case "BlankSequence" -> blank(term, Span.SOME);
            case "BlankNullSequence" -> blank(term, Span.ANY);
            case "Pattern" -> new Pattern.Named(((Sym) term.arg(0)).name(), pattern(term.arg(1)));
            case "Optional" -> new Pattern.Defaulted(pattern(term.arg(0)));
            case "Alternatives" -> new Pattern.Either(arguments(term));
            default -> compound(term, pattern(term.head()), arguments(term));
        };
    }

    private static Pattern compound(Term term, Pattern head, List<Pattern> args) {
        if (head instanceof Pattern.Literal && args.stream().allMatch(Pattern.Literal.class::isInstance)) {
            return new Pattern.Literal(term);
        }
        if (term.isPlus() || term.isTimes()) {
            return new Pattern.Flat(term.isPlus(), args);
        }
        return term.isPower() ? new Pattern.Power(args.get(0), args.get(1)) : new Pattern.Call(head, args);
    }

    private static Pattern blank(Term term, Span span) {
        return new Pattern.Blank(
                term.size() == 0
                        ? ""
                        : term.arg(0) instanceof Sym head && !head.isString()
                                ? head.name()
                                : term.arg(0).toString(),
                span);
    }

    private List<Pattern> arguments(Term term) {
        return Arrays.stream(term.args()).map(this::pattern).toList();
    }
}
