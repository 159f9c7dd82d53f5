package org.primitiva.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.Syntax;

/**
 * What a grade looks at in an expression. It is taken from the text as written, with only sums, products and whole
 * powers flattened, so that Primitiva's canonical form favours neither side.
 *
 * @param leaves the leaf size: 1 for each head and atom, and 3 for a fraction or the imaginary unit
 */
record Measure(int leaves, Rank rank, boolean imaginary) {
    private static final Pattern UNEVALUATED =
            Pattern.compile("\\b(Int|Integrate|Unintegrable|CannotIntegrate|Subst)\\[");
    private static final Tree HALF = Tree.of(Rat.HALF);

    /** The classes of functions, from the simplest. */
    enum Rank {
        RATIONAL,
        ALGEBRAIC,
        ELEMENTARY,
        SPECIAL,
        HYPERGEOMETRIC,
        APPELL,
        ROOT_SUM,
        UNKNOWN
    }

    /** A number, a symbol, or a head with arguments. */
    private record Tree(String head, @Nullable Rat number, List<Tree> args) {
        static Tree of(Rat number) {
            return new Tree("", number, List.of());
        }

        static Tree of(String head, Tree... args) {
            return new Tree(head, null, List.of(args));
        }
    }

    static Measure of(String text) {
        return of(Syntax.parse(text));
    }

    static Measure of(Node node) {
        return measure(tree(node));
    }

    /** Whether the text holds an integral that is left undone. */
    static boolean isUnevaluated(String text) {
        return UNEVALUATED.matcher(text).find();
    }

    private static Tree tree(Node node) {
        if (node.atom() instanceof Rat number) {
            return Tree.of(number);
        }
        if (node.callee() == null || node.is("Slot")) {
            return Tree.of(node.atom() instanceof Cx ? "I" : "");
        }
        List<Tree> args = node.args().stream().map(Measure::tree).toList();
        if (node.is("Plus") || node.is("Times")) {
            return flat(node.head(), args);
        }
        if (node.is("Power", 2) || node.is("Sqrt", 1)) {
            return power(args.get(0), args.size() == 2 ? args.get(1) : HALF);
        }
        return node.is("Exp", 1) ? power(Tree.of(""), args.get(0)) : new Tree(node.head(), null, args);
    }

    private static Tree flat(String head, List<Tree> operands) {
        boolean sum = head.equals("Plus");
        Rat neutral = sum ? Rat.ZERO : Rat.ONE;
        Rat number = neutral;
        List<Tree> rest = new ArrayList<>();
        for (Tree operand : operands) {
            for (Tree part : operand.head.equals(head) ? operand.args : List.of(operand)) {
                if (part.number == null) {
                    rest.add(part);
                } else {
                    number = sum ? number.add(part.number) : number.multiply(part.number);
                }
            }
        }
        if (rest.isEmpty() || (!sum && number.isZero())) {
            return Tree.of(number);
        }
        if (!number.equals(neutral)) {
            rest.add(Tree.of(number));
        }
        return rest.size() == 1 ? rest.get(0) : new Tree(head, null, rest);
    }

    private static Tree power(Tree base, Tree exponent) {
        Rat whole = exponent.number;
        if (whole == null || !whole.isInt()) {
            return Tree.of("Power", base, exponent);
        }
        if (whole.isZero() || whole.isOne()) {
            return whole.isZero() ? Tree.of(Rat.ONE) : base;
        }
        if (base.number != null && !base.number.isZero()) {
            return Tree.of(base.number.pow(whole.intValue()));
        }
        if (base.head.equals("Power") && base.args.size() == 2) {
            return power(base.args.get(0), flat("Times", List.of(base.args.get(1), exponent)));
        }
        return base.head.equals("Times")
                ? flat(
                        "Times",
                        base.args.stream()
                                .map(factor -> power(factor, exponent))
                                .toList())
                : Tree.of("Power", base, exponent);
    }

    private static Measure measure(Tree tree) {
        boolean imaginary = tree.head.equals("I");
        int leaves = imaginary || (tree.number != null && !tree.number.isInteger()) ? 3 : 1;
        Rank rank = ownRank(tree);
        for (Tree arg : tree.args) {
            Measure part = measure(arg);
            leaves += part.leaves;
            rank = part.rank.compareTo(rank) > 0 ? part.rank : rank;
            imaginary |= part.imaginary;
        }
        return new Measure(leaves, rank, imaginary);
    }

    private static Rank ownRank(Tree tree) {
        Declaration function = Declarations.named(tree.head);
        if (tree.args.isEmpty() || function == null) {
            boolean condition = Relation.named(tree.head) != null
                    || List.of("And", "Or", "Not").contains(tree.head);
            return tree.args.isEmpty() || condition ? Rank.RATIONAL : Rank.UNKNOWN;
        }
        return switch (function.kind()) {
            case PLUS, TIMES, LIST, FUNCTION, SLOT -> Rank.RATIONAL;
            case POWER -> {
                Rat exponent = tree.args.get(tree.args.size() - 1).number;
                boolean plain = exponent != null && (exponent.isInteger() || tree.args.get(0).number != null);
                yield exponent == null ? Rank.ELEMENTARY : plain ? Rank.RATIONAL : Rank.ALGEBRAIC;
            }
            case ROOT_SUM -> Rank.ROOT_SUM;
            case INT, SUBST -> Rank.UNKNOWN;
            default -> Rank.valueOf(function.level().name());
        };
    }
}
