package org.primitiva.compiler.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.compiler.internal.plan.Clause;
import org.primitiva.compiler.internal.plan.Plan;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.verify.Finding.Status;
import org.primitiva.internal.engine.Engine;
import org.primitiva.link.Rule;
import org.primitiva.link.RuleSet;

/** Applies each compiled rule alone, once, and checks the result by differentiation or, if definite, by quadrature. */
public final class Verifier {
    private static final long STACK_BYTES = 64L << 20;

    private final Plan plan;
    private final List<RuleSet> ruleSets;

    /** The first rule set is the plan's own. Integrals that a rule does at once go through all of them. */
    public Verifier(Plan plan, List<RuleSet> ruleSets) {
        this.plan = plan;
        this.ruleSets = List.copyOf(ruleSets);
    }

    /** The rules, and after them the built-in ones if their class loader has those. */
    public static List<RuleSet> withBuiltIn(RuleSet rules) {
        ClassLoader loader = rules.getClass().getClassLoader();
        boolean more = !rules.getClass().getName().equals(Engine.BUILT_IN_RULES)
                && loader.getResource(Engine.BUILT_IN_RULES.replace('.', '/') + ".class") != null;
        return more ? List.of(rules, Javac.instance(Engine.BUILT_IN_RULES, loader)) : List.of(rules);
    }

    /** One finding for each chosen rule, in declared order, the definite ones last. */
    public List<Finding> verify(Predicate<Definition> chosen, long seed) {
        List<Definition> definitions = new ArrayList<>(plan.rules());
        definitions.addAll(plan.definiteRules());
        List<Rule> rules = new ArrayList<>(ruleSets.get(0).rules());
        rules.addAll(ruleSets.get(0).definiteRules());
        if (!rules.stream()
                .map(Rule::place)
                .toList()
                .equals(definitions.stream().map(Definition::place).toList())) {
            throw new IllegalStateException("the classes were compiled from other rules than these");
        }
        ExecutorService pool = Executors.newFixedThreadPool(
                Runtime.getRuntime().availableProcessors(), work -> new Thread(null, work, "verify", STACK_BYTES));
        try {
            List<CompletableFuture<Finding>> findings = new ArrayList<>();
            for (int i = 0; i < rules.size(); i++) {
                Definition definition = definitions.get(i);
                if (chosen.test(definition)) {
                    Rule rule = rules.get(i);
                    Clause clause = plan.clause(definition);
                    findings.add(CompletableFuture.supplyAsync(
                            () -> definition.isDefinite()
                                    ? new DefiniteTrial(definition, rule, ruleSets, seed).run(clause)
                                    : new IndefiniteTrial(definition, rule, ruleSets, seed).run(clause),
                            pool));
                }
            }
            return findings.stream().map(CompletableFuture::join).toList();
        } finally {
            pool.shutdownNow();
        }
    }

    /** A message for each rule that there is something to report of. */
    public static List<Diagnostic> diagnostics(List<Finding> findings, boolean strict) {
        return findings.stream()
                .filter(finding -> !finding.reason().isEmpty())
                .map(finding -> finding.diagnostic(strict))
                .toList();
    }

    /** One line, such as "12 verified on 140 instances, 1 wrong, 0 unverified". */
    public static String summary(List<Finding> findings) {
        int instances = findings.stream()
                .filter(finding -> finding.status() == Status.VERIFIED)
                .mapToInt(Finding::instances)
                .sum();
        return count(findings, Status.VERIFIED) + " verified on " + instances + " instances, "
                + count(findings, Status.WRONG) + " wrong, " + count(findings, Status.UNVERIFIED) + " unverified";
    }

    private static long count(List<Finding> findings, Status status) {
        return findings.stream().filter(finding -> finding.status() == status).count();
    }
}
