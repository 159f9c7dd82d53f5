package org.primitiva.compiler.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.primitiva.compiler.internal.read.Source;

/**
 * A seeded listing in Rubi's manner: products of powers, with hundreds of rules for some patterns and few for most, and
 * one helper for every twenty rules. The results are not true integrals. One condition of each rule holds its number, so
 * each has an integrand that reaches it alone.
 */
final class SyntheticListing {
    private static final int RULES_PER_FILE = 40;
    private static final int RULES_PER_HELPER = 20;
    private static final List<String> HEADS =
            List.of("Sin Cos Tan Sec Sinh Cosh Tanh Log ArcSin ArcTan ArcSinh ArcCosh ArcTanh Erf".split(" "));

    /** Each with an instance. A, B and M become names of the factor's own, and F a function. */
    private static final List<List<String>> FACTORS = List.of(
            List.of("(A_. + B_.*x_)^M_", "(A + B*x)^M"),
            List.of("(A_ + B_.*x_)^M_.", "(A + B*x)^M"),
            List.of("(A_. + B_.*x_^2)^M_", "(A + B*x^2)^M"),
            List.of("(A_ + B_.*x_^3)^M_.", "(A + B*x^3)^M"),
            List.of("(A_. + B_.*x_ + x_^2)^M_", "(A + B*x + x^2)^M"),
            List.of("(A_. + B_.*F[x_])^M_", "(A + B*F[x])^M"),
            List.of("F[A_. + B_.*x_]^M_.", "F[A + B*x]^M"));

    private static final List<String> TESTS = List.of(
            "NeQ[a*e - b*d, 0]",
            "IGtQ[m, 0]",
            "GtQ[n, 1]",
            "Not[IntegerQ[a]]",
            "NeQ[m + n + 1, 0]",
            "RationalQ[m, n]",
            "(IntegerQ[m] || LtQ[n, -1])",
            "PosQ[b/a]",
            "Not[LtQ[m, -1] && IntegerQ[n]]",
            "NeQ[b^2 - 4*a*d, 0]");

    /** The text with its first part replaced by the second. */
    private static final List<List<String>> DAMAGE = List.of(
            List.of("x_Symbol]", "x_Symbol"),
            List.of("FreeQ", "FreQ"),
            List.of("b_.", "b."),
            List.of(" /;", ";"),
            List.of("Simp[", "Simp[z + "),
            List.of("x] && ", "x] "),
            List.of("Simp[", "Simp[1/0 + "));

    final List<Source> sources = new ArrayList<>();
    final List<Probe> probes = new ArrayList<>();
    int damaged;

    /** An integrand that only the rule at the place applies to, if that was built. */
    record Probe(String place, String integrand, boolean sound) {}

    private record Family(String pattern, String instance, String names) {}

    private final Random random;
    private final Set<Integer> brokenHelpers = new HashSet<>();

    SyntheticListing(int rules, double damage, long seed) {
        random = new Random(seed);
        int helpers = rules / RULES_PER_HELPER;
        addHelpers(helpers, damage);
        StringBuilder text = new StringBuilder();
        Family family = family();
        for (int number = 0, left = 0; number < rules; number++) {
            if (left-- == 0) {
                // Every thousand rules start with a family of three hundred.
                family = family();
                left = random.nextInt(4);
            }
            left = number % 1000 == 0 ? Math.min(300, rules * 3 / 10) : left;
            String name = "rules-%04d.m".formatted(number / RULES_PER_FILE);
            text.append("(* ::Code:: *)\n");
            int helper = random.nextInt(helpers);
            String rule = rule(family, number, helper);
            String written = random.nextDouble() < damage ? damaged(rule) : rule;
            probes.add(new Probe(
                    name + ":" + (text.chars().filter(c -> c == '\n').count() + 1),
                    family.instance().replace("#", String.valueOf(number + 2)),
                    written.equals(rule) && !brokenHelpers.contains(helper)));
            text.append(written).append("\n\n");
            if ((number + 1) % RULES_PER_FILE == 0 || number + 1 == rules) {
                sources.add(new Source(Path.of(name), name, text.toString()));
                text.setLength(0);
            }
        }
    }

    private String damaged(String text) {
        List<String> damage = DAMAGE.get(random.nextInt(DAMAGE.size()));
        int at = text.indexOf(damage.get(0));
        damaged++;
        return text.substring(0, at)
                + damage.get(1)
                + text.substring(at + damage.get(0).length());
    }

    private void addHelpers(int count, double damage) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            String callee = i % 4 == 0 ? "NumberQ[v]" : "Fits%dQ[v]".formatted(i - 1);
            boolean broken = random.nextDouble() < damage;
            damaged += broken ? 1 : 0;
            if (broken || (i % 4 != 0 && brokenHelpers.contains(i - 1))) {
                brokenHelpers.add(i);
            }
            text.append("""
                    Fits%1$dQ::usage = "Fits%1$dQ[u] tests u.";
                    Fits%1$dQ[u_, k_:%1$d] :=
                      Module[{parts = {}},
                        Scan[Function[AppendTo[parts, #]], If[SumQ[u], List @@ u, {u}]];
                        Catch[Do[If[%3$s[%2$s], Throw[False]], {v, Reverse[parts]}]; k >= 0]]

                    """.formatted(i, callee, broken ? "Nott" : "Not"));
        }
        sources.add(new Source(Path.of("helpers.m"), "helpers.m", text.toString()));
    }

    /** The exponent m of an instance is left as #. */
    private Family family() {
        List<String> patterns = new ArrayList<>();
        List<String> instances = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<String> letters = List.of("abm", "den", "fgp", "hkq");
        for (int i = 0, count = 2 + random.nextInt(3); i < count; i++) {
            List<String> factor = FACTORS.get(random.nextInt(FACTORS.size()));
            String head = HEADS.get(random.nextInt(HEADS.size()));
            String[] own = letters.get(i).split("");
            names.addAll(List.of(own));
            patterns.add(filled(factor.get(0), own[0], own[1], own[2], head));
            instances.add(
                    filled(factor.get(1), (2 * i + 1) + "/2", String.valueOf(i + 5), i == 0 ? "#" : "(7/3)", head));
        }
        return new Family(String.join("*", patterns), String.join("*", instances), String.join(", ", names));
    }

    private static String filled(String text, String a, String b, String m, String head) {
        return text.replace("A", a).replace("B", b).replace("M", m).replace("F", head);
    }

    private String rule(Family family, int number, int helper) {
        List<String> tests = new ArrayList<>(TESTS);
        Collections.shuffle(tests, random);
        tests = new ArrayList<>(tests.subList(0, 1 + random.nextInt(4)));
        tests.add(random.nextInt(tests.size() + 1), "EqQ[m, %d]".formatted(number + 2));
        String lower = family.pattern().replaceAll("_\\.?", "").replace("^m", "^(m - 1)");
        return """
                Int[%s, x_Symbol] :=
                  Simp[b*%s/(e*(m + n + %d)), x] -
                  (m*(b*d - a*e)/(e*(m + n + 1))) \\[Star] Int[%2$s, x] /;
                FreeQ[{%s}, x] && %s && Fits%dQ[m + n]""".formatted(
                        family.pattern(), lower, 1 + number % 7, family.names(), String.join(" && ", tests), helper);
    }
}
