package org.primitiva.compiler.internal.verify;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.primitiva.compiler.internal.plan.Clause;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.verify.Finding.Status;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Rule;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Term;

/**
 * Verifies one rule: on its examples, and then on instances that are made up. The work is bounded by counts, so that
 * every machine finds the same. The time limits only stop a runaway.
 */
abstract sealed class Trial permits IndefiniteTrial, DefiniteTrial {
    private static final long EXAMPLE_NANOS = TimeUnit.SECONDS.toNanos(60);
    private static final long INSTANCE_NANOS = TimeUnit.SECONDS.toNanos(3);
    private static final int MAX_TIMEOUTS = 2;
    private static final int MAX_SHOWN = 300;

    final Definition definition;
    final Rule rule;
    final List<RuleSet> ruleSets;
    final long seed;
    int passed;

    /** The first instance whose result could not be checked. */
    @Nullable
    Term unchecked;

    /** Why the rule is wrong. */
    @Nullable
    String fault;

    /** A warning about a rule that is verified all the same, or nothing. */
    String caution = "";

    private final Set<Term> tried = new HashSet<>();
    private int timeouts;

    Trial(Definition definition, Rule rule, List<RuleSet> ruleSets, long seed) {
        this.definition = definition;
        this.rule = rule;
        this.ruleSets = ruleSets;
        this.seed = seed;
    }

    /** Applies the rule and judges its result. Says whether it applied. */
    abstract boolean applies(Term instance, boolean example);

    /** Goes on from the examples to further instances. */
    abstract void explore(List<Term> examples, Clause clause, Random random);

    /** How many instances a search may make, as things stand. */
    abstract int tries();

    /** Why a rule with no fault is not verified all the same; null if it is. */
    abstract @Nullable String doubt();

    final Finding run(Clause clause) {
        // Seeded by the pattern, a rule keeps its instances when rules around it change.
        Random random =
                new Random(seed * 31 + Syntax.term(definition.left().arg(0)).hashCode());
        List<Term> examples =
                definition.heading().examples().stream().map(Syntax::term).toList();
        for (Term example : examples) {
            if (fault == null && tried.add(example) && !attempt(example, true) && fault == null) {
                fault = "does not apply to its example " + example;
            }
        }
        if (fault == null) {
            explore(examples, clause, random);
        }
        if (fault != null) {
            return new Finding(definition, Status.WRONG, passed, fault);
        }
        String doubt = doubt();
        return doubt == null
                ? new Finding(definition, Status.VERIFIED, passed, caution)
                : new Finding(definition, Status.UNVERIFIED, passed, "is unverified: " + doubt);
    }

    /** Tries instances until so many more have passed. */
    final void search(Supplier<@Nullable Term> instances, int wanted) {
        int goal = passed + wanted;
        for (int i = 0; i < tries() && fault == null && passed < goal && timeouts < MAX_TIMEOUTS; i++) {
            Term instance = made(instances);
            if (instance != null && tried.add(instance)) {
                attempt(instance, false);
            }
        }
    }

    private @Nullable Term made(Supplier<@Nullable Term> instances) {
        Deadline deadline = Deadline.after(INSTANCE_NANOS);
        try (deadline) {
            return instances.get();
        } catch (Undefined undefined) {
            return null;
        } catch (Deadline.Expired expired) {
            timeouts++;
            return null;
        }
    }

    /** Says whether the rule may have applied. */
    final boolean attempt(Term instance, boolean example) {
        Deadline deadline = Deadline.after(example ? EXAMPLE_NANOS : INSTANCE_NANOS);
        try (deadline) {
            return applies(instance, example);
        } catch (Undefined | TrialContext.Exhausted declined) {
            return false;
        } catch (Deadline.Expired | StackOverflowError runaway) {
            timeouts++;
            noteUnchecked(instance);
            return true;
        } catch (RuntimeException crash) {
            fault = "fails on " + instance + " with " + crash;
            return true;
        }
    }

    final void noteUnchecked(Term instance) {
        unchecked = unchecked == null ? instance : unchecked;
    }

    final void noteWrong(Term instance, Term result, String reason) {
        String text = result.toString();
        fault = "is wrong: for " + instance + " it gives "
                + (text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "..." : text) + ", " + reason;
    }
}
