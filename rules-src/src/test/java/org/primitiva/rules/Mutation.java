package org.primitiva.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;

/**
 * One slip in the arithmetic of a rule's result, or in the condition that a definite rule states. Tests are left alone:
 * a rule with another test is often still true.
 */
record Mutation(Definition mutant, Node site, Node replacement) {
    private static final Set<String> TESTS =
            Set.of("Condition", "If", "Which", "Switch", "Select", "MatchQ", "Part", "ConditionalExpression");

    enum Sort {
        SIGN,
        CONSTANT,
        EXPONENT,
        NAME,
        TURNED_CONDITION,
        LOOSER_CONDITION
    }

    /** Empty if the rule has no place for this sort of slip, or if the slip changes nothing. */
    static Optional<Mutation> of(Definition rule, Sort sort, Random random) {
        List<Node> sites = new ArrayList<>();
        List<String> names = rule.left().walk().stream()
                .filter(node -> node.is("Pattern", 2))
                .map(node -> node.arg(0).symbol())
                .distinct()
                .toList();
        if (sort.compareTo(Sort.NAME) > 0) {
            addInequalities(rule.result(), false, sites);
        } else {
            addSites(rule.result(), sort, names, sites);
        }
        if (sites.isEmpty()) {
            return Optional.empty();
        }
        Node site = sites.get(random.nextInt(sites.size()));
        Node replacement =
                switch (sort) {
                    case SIGN -> site.here("Times", Node.atom(Rat.MINUS_ONE, site.start(), site.end()), site);
                    case CONSTANT, EXPONENT -> site.here("Plus", site, Node.atom(Rat.ONE, site.start(), site.end()));
                    case TURNED_CONDITION -> site.here(site.head(), site.arg(1), site.arg(0));
                    case LOOSER_CONDITION ->
                        site.here(
                                site.head(),
                                site.here(
                                        "Plus",
                                        site.arg(0),
                                        Node.atom(
                                                Rat.of(site.head().startsWith("Less") ? -1 : 1),
                                                site.start(),
                                                site.end())),
                                site.arg(1));
                    case NAME -> Node.atom(Sym.of(names.get(random.nextInt(names.size()))), site.start(), site.end());
                };
        Node result = replaced(rule.result(), site, replacement);
        try {
            if (Syntax.term(result).equals(Syntax.term(rule.result()))) {
                return Optional.empty();
            }
        } catch (SyntaxError divisionByZero) {
            return Optional.empty();
        }
        Definition mutant = new Definition(
                rule.source(), rule.heading(), rule.whole(), rule.left(), result, rule.conditions(), rule.internal());
        return Optional.of(new Mutation(mutant, site, replacement));
    }

    @Override
    public String toString() {
        return mutant.heading().name() + " at " + mutant.source().name() + ":"
                + mutant.source().line(site.start()) + ", " + Syntax.term(site) + " as " + Syntax.term(replacement);
    }

    private static void addSites(Node node, Sort sort, List<String> names, List<Node> sites) {
        Kind kind = Kind.named(node.head());
        boolean arithmetic =
                Functions.aliasArity(node.head()) > 0 || (kind != null && kind.compareTo(Kind.ROOT_SUM) < 0);
        for (int i = 0; i < node.args().size(); i++) {
            Node arg = node.arg(i);
            boolean exponent = node.is("Power") && i == 1;
            boolean fits =
                    switch (sort) {
                        case SIGN -> node.is("Plus");
                        case CONSTANT -> !exponent && arg.atom() instanceof Rat;
                        case EXPONENT -> exponent;
                        default -> names.contains(arg.symbol());
                    };
            if (arithmetic && fits) {
                sites.add(arg);
            }
            boolean value = node.is("If") ? i > 0 : node.is("Which") ? i % 2 == 1 : i == 0;
            if (value || !TESTS.contains(node.head())) {
                addSites(arg, sort, names, sites);
            }
        }
    }

    private static void addInequalities(Node node, boolean stated, List<Node> sites) {
        if (stated && node.args().size() == 2 && node.head().matches("(Less|Greater)(Equal)?")) {
            sites.add(node);
        }
        for (int i = 0; i < node.args().size(); i++) {
            boolean states = (node.is("ConditionalExpression") && i == 1) || node.is("ConditionOf");
            addInequalities(node.arg(i), states || (stated && node.is("And")), sites);
        }
    }

    private static Node replaced(Node node, Node site, Node replacement) {
        if (node == site || node.callee() == null) {
            return node == site ? replacement : node;
        }
        List<Node> args = node.args().stream()
                .map(arg -> replaced(arg, site, replacement))
                .toList();
        return Node.call(node.callee(), args, node.start(), node.end());
    }
}
