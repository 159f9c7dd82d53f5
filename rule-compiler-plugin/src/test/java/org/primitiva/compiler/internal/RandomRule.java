package org.primitiva.compiler.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** A random pattern with conditions, whose result is the list of its bindings. */
final class RandomRule {
    static final Term X = Terms.symbol("x");

    private static final Pattern NAME = Pattern.compile("(\\w)_(\\.|Integer|Rational|Plus|Times)?");
    private static final Pattern CHOICE = Pattern.compile("\\(([^()|]*)\\|([^()|]*)\\)");

    private final Random random;
    private final String pattern;
    private final Set<String> names = new TreeSet<>();
    private final StringBuilder helpers = new StringBuilder();
    private final List<String> conditions = new ArrayList<>();
    private final List<Predicate<Map<Term, Term>>> tests = new ArrayList<>();

    RandomRule(Random random) {
        this.random = random;
        String drawn;
        do {
            drawn = random.nextInt(3) == 0 ? pattern(3) : product(2);
        } while (losesName(drawn));
        pattern = drawn;
        NAME.matcher(pattern).results().forEach(name -> names.add(name.group(1)));
        names.remove("x");
        for (String name : names) {
            Term symbol = Terms.symbol(name);
            if (random.nextInt(8) < ("uvF".contains(name) ? 1 : "mn".contains(name) ? 5 : 7)) {
                require("FreeQ[" + name + ", x]", bound -> bound.get(symbol).freeOf(X));
            }
            if (random.nextInt(8) < ("uvmnF".contains(name) ? 6 : 1)) {
                RandomCondition condition = RandomCondition.draw(name, random);
                require(spelt(condition, name), bound -> condition.test().test(bound.get(symbol)));
            }
        }
    }

    /** The inner names are ones that patterns use too, so that a confusion of scopes shows. */
    private String spelt(RandomCondition condition, String name) {
        return switch (random.nextInt(4)) {
            case 0 -> "With[{u = " + name + "}, " + condition.on("u") + "]";
            case 1 -> {
                String helper = "Helper" + random.nextInt(Integer.MAX_VALUE);
                helpers.append(helper + "[m_, x_Symbol] := " + condition.on("m") + "\n");
                yield helper + "[" + name + ", x]";
            }
            default -> condition.on(name);
        };
    }

    /** The last condition asks the context, which lets a test switch the rule off. */
    String text(int number) {
        return helpers + "Int[" + pattern + ", x_Symbol] := {" + String.join(", ", names) + "} /; "
                + conditions.stream().map(test -> test + " && ").collect(Collectors.joining())
                + "IntegrableQ[" + number + ", x]\n";
    }

    /** The result for each binding that passes the conditions. */
    Set<Term> results(Term parsedPattern, Term integrand) {
        return NaiveMatcher.match(parsedPattern, integrand, Map.of(X, X)).stream()
                .filter(bound -> tests.stream().allMatch(test -> test.test(bound)))
                .map(bound -> Terms.list(
                        names.stream().map(Terms::symbol).map(bound::get).toList()))
                .collect(Collectors.toSet());
    }

    Term pattern() {
        return Syntax.term(pattern);
    }

    /** Text in the shape of the pattern. A repeated name may get different values, which makes a near miss. */
    String instance() {
        String chosen = CHOICE.matcher(pattern).replaceAll(choice -> choice.group(1 + random.nextInt(2)));
        long seed = random.nextLong();
        return NAME.matcher(chosen).replaceAll(name -> {
            Random values = random.nextInt(8) == 0
                    ? random
                    : new Random(seed * name.group(1).hashCode());
            return Matcher.quoteReplacement(value(name.group(1), values));
        });
    }

    /** A name may cancel, as in {@code u_/u_}, which the compiler refuses. */
    private static boolean losesName(String pattern) {
        Term canonical = Syntax.term(pattern);
        return NAME.matcher(pattern).results().anyMatch(name -> canonical.freeOf(Terms.symbol(name.group(1))));
    }

    private static String value(String name, Random random) {
        return switch (name) {
            case "x" -> "x";
            case "F" -> pick(random, "Sin", "Log", "f");
            case "u", "v" ->
                random.nextBoolean()
                        ? pick(random, "x", "1", "(x + y)", "(x*Sin[x])", "(2*x)", "Log[x]", "(x^2)", "(E^x)")
                        : pick(
                                random,
                                "(1 + x + x^2)",
                                "(x + x^3)",
                                "(1/x)",
                                "Sqrt[x]",
                                "((1 + x)^2 - x^2)",
                                "(x*(1 + x))");
            case "m", "n" -> pick(random, "1", "1", "2", "7", "(-1)", "(1/2)", "(1/2)", "(-3/2)", "(1/3)", "k", "x");
            default -> pick(random, "0", "1", "1", "2", "y", "(2*y)", "(y + 1)", "z", "x");
        };
    }

    private void require(String text, Predicate<Map<Term, Term>> test) {
        conditions.add(text);
        tests.add(test);
    }

    private String pattern(int depth) {
        return switch (random.nextInt(depth == 0 ? 3 : 12)) {
            case 0, 1 -> "x_";
            case 2 -> pick(random, "u_", "v_", "x_", "u_Plus", "v_Times", "x_^n_.", "(Sin[x_]|x_)");
            case 3, 4 -> "(" + constant() + " + " + pattern(depth - 1) + ")";
            case 5 -> "(" + constant() + "*" + pattern(depth - 1) + ")";
            case 6 -> "(" + constant() + " + " + constant() + "*" + pattern(depth - 1) + ")";
            case 7, 8 ->
                "(" + pattern(depth - 1) + ")^"
                        + pick(random, "m_.", "n_.", "m_", "2", "(-1)", "(1/2)", "n_Integer", "n_Rational");
            case 9 -> pick(random, "Sin", "Log", "F_") + "[" + pattern(depth - 1) + "]";
            case 10 -> pick(random, "E", "a_") + "^(" + pattern(depth - 1) + ")";
            default -> "(" + pattern(depth - 1) + pick(random, " + ", "*") + pattern(depth - 1) + ")";
        };
    }

    private String product(int depth) {
        StringBuilder product = new StringBuilder(pick(random, "", "", "", "u_.*", "c_.*") + pattern(depth));
        for (int more = random.nextInt(3); more > 0; more--) {
            product.append('*').append(pattern(depth));
        }
        return product.toString();
    }

    private String constant() {
        return pick(random, "a_.", "b_.", "c_.", "d_.", "e_.", "a_", "b_", "2", "d_Integer");
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
