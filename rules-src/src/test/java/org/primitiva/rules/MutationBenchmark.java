package org.primitiva.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.primitiva.compiler.internal.Compilation;
import org.primitiva.compiler.internal.emit.Emitter;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.compiler.internal.plan.Plan;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.verify.Finding;
import org.primitiva.compiler.internal.verify.Finding.Status;
import org.primitiva.compiler.internal.verify.Verifier;
import org.primitiva.internal.engine.Engine;
import org.primitiva.link.Rule;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Search;

/** Counts how many seeded slips in the built-in rules verification catches. It runs only when named. */
class MutationBenchmark {
    private static final int MUTANTS = Integer.getInteger("mutants", 100);

    /** Whether to change the definite rules, in their values and their conditions. */
    private static final boolean DEFINITE = Boolean.getBoolean("definite");

    @Test
    void measure() throws IOException {
        List<Diagnostic> diagnostics = new ArrayList<>();
        Plan original = Compilation.plan(Compilation.sourcesIn(Path.of("src/main/rules")), diagnostics);
        List<Definition> definitions = new ArrayList<>(
                original.definitions().stream().filter(one -> !one.isRule()).toList());
        List<Mutation> mutations = new ArrayList<>();
        Random random = new Random(Long.getLong("seed", 1));
        List<Definition> rules = DEFINITE ? original.definiteRules() : original.rules();
        List<Mutation.Sort> sorts = DEFINITE
                ? List.of(
                        Mutation.Sort.SIGN,
                        Mutation.Sort.CONSTANT,
                        Mutation.Sort.TURNED_CONDITION,
                        Mutation.Sort.EXPONENT,
                        Mutation.Sort.LOOSER_CONDITION)
                : List.of(Mutation.Sort.SIGN, Mutation.Sort.CONSTANT, Mutation.Sort.EXPONENT, Mutation.Sort.NAME);
        Set<String> seen = new HashSet<>();
        Map<Definition, Boolean> sound = new IdentityHashMap<>();
        while (mutations.size() < MUTANTS) {
            Definition rule = rules.get(random.nextInt(rules.size()));
            Mutation.Sort sort = sorts.get(DEFINITE ? random.nextInt(sorts.size()) : mutations.size() % sorts.size());
            Mutation.of(rule, sort, random)
                    .filter(one -> sound.computeIfAbsent(rule, key -> isSound(rule, original)))
                    .filter(one -> !DEFINITE || seen.add(one.toString()))
                    .ifPresent(mutations::add);
        }
        mutations.forEach(mutation -> definitions.add(mutation.mutant()));
        Plan plan = new Plan(definitions, diagnostics);
        RuleSet mutants = Javac.load(Emitter.emit("mutants.Rules", plan, diagnostics), "mutants.Rules");
        assertEquals(List.of(), diagnostics.stream().map(Diagnostic::render).toList());
        List<Finding> findings = new Verifier(
                        plan, List.of(new Listed(mutants.rules(), mutants.definiteRules()), Engine.builtInRules()))
                .verify(any -> true, 0);
        for (int i = 0; i < MUTANTS; i++) {
            if (findings.get(i).status() != Status.WRONG) {
                System.out.println(findings.get(i).status() + ": " + mutations.get(i));
            }
        }
        System.out.println(MUTANTS + " mutants: " + Verifier.summary(findings));
    }

    /** A mutant of a rule that fails as it stands would be caught for nothing. */
    private static boolean isSound(Definition rule, Plan plan) {
        Verifier verifier = new Verifier(plan, List.of(Engine.builtInRules()));
        return verifier.verify(one -> one == rule, 0).get(0).status() == Status.VERIFIED;
    }

    /** Keeps the mutants out of each other's inner integrals. */
    private record Listed(List<Rule> rules, List<Rule> definiteRules) implements RuleSet {
        @Override
        public boolean find(Search search) {
            return false;
        }
    }
}
