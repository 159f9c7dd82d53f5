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
import org.primitiva.internal.integrate.real.RealLine;
import org.primitiva.internal.integrate.real.Slopes;
import org.primitiva.internal.numeric.AnswerCheck;
import org.primitiva.internal.numeric.AnswerCheck.Verdict;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Rule;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Term;

/**
 * Verifies one rule: on its examples, on instances of its pattern, and on neighbours of the examples. The work is
 * bounded by counts, so that every machine finds the same. The time limits only stop a runaway.
 */
final class Trial {
    private static final int WANTED = 8;
    private static final int TRIES = 40;

    /** A rule that is not yet seen to apply is worth a longer search. */
    private static final int TRIES_FOR_FIRST = 400;

    /** The rules that the inner integrals of one made-up instance may try. */
    private static final int INNER_RULES = 3_000;

    private static final int MAX_RESULT_LEAVES = 3_000;
    private static final long EXAMPLE_NANOS = TimeUnit.SECONDS.toNanos(60);
    private static final long INSTANCE_NANOS = TimeUnit.SECONDS.toNanos(3);
    private static final int MAX_TIMEOUTS = 2;
    private static final int MAX_SHOWN = 300;

    private final Definition definition;
    private final Rule rule;
    private final List<RuleSet> ruleSets;
    private final Set<Term> tried = new HashSet<>();
    private int passed;
    private int timeouts;
    private @Nullable Term unchecked;
    private @Nullable String fault;

    Trial(Definition definition, Rule rule, List<RuleSet> ruleSets) {
        this.definition = definition;
        this.rule = rule;
        this.ruleSets = ruleSets;
    }

    Finding run(Clause clause, long seed) {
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
        Variations variations = new Variations(examples, random);
        search(new PatternInstances(definition.result(), clause, variations.parts(), random)::next);
        if (!examples.isEmpty()) {
            search(variations::next);
        }
        if (fault != null) {
            return new Finding(definition, Status.WRONG, passed, fault);
        }
        if (passed > 0) {
            return new Finding(definition, Status.VERIFIED, passed, "");
        }
        return new Finding(
                definition,
                Status.UNVERIFIED,
                0,
                unchecked == null
                        ? "is unverified: no integrand was found that it applies to; give it an example"
                        : "is unverified: its result for " + unchecked + " could not be checked");
    }

    private void search(Supplier<@Nullable Term> instances) {
        int goal = passed + WANTED;
        for (int i = 0; i < (passed == 0 && unchecked == null ? TRIES_FOR_FIRST : TRIES); i++) {
            if (fault != null || passed >= goal || timeouts >= MAX_TIMEOUTS) {
                return;
            }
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
    private boolean attempt(Term integrand, boolean example) {
        Deadline deadline = Deadline.after(example ? EXAMPLE_NANOS : INSTANCE_NANOS);
        try (deadline) {
            TrialContext context = new TrialContext(ruleSets, example ? Integer.MAX_VALUE : INNER_RULES);
            boolean applied = applies(integrand, context, example);
            RealLine line = RealLine.in(context.analyses());
            line.allowRealRules();
            return (line.isReliedOn() && applies(integrand, context, example)) || applied;
        } catch (Undefined | TrialContext.Exhausted declined) {
            return false;
        } catch (Deadline.Expired | StackOverflowError runaway) {
            timeouts++;
            unchecked = unchecked == null ? integrand : unchecked;
            return true;
        } catch (RuntimeException crash) {
            fault = "fails on " + integrand + " with " + crash;
            return true;
        }
    }

    private boolean applies(Term integrand, TrialContext context, boolean example) {
        Term result = rule.apply(integrand, Samples.X, context);
        if (result != null && (example || result.leafCount() <= MAX_RESULT_LEAVES)) {
            judge(integrand, result, context, example);
        }
        return result != null;
    }

    private void judge(Term integrand, Term result, TrialContext context, boolean example) {
        Verdict verdict =
                Slopes.isSlope(integrand) || RealLine.in(context.analyses()).isReliedOn()
                        ? Slopes.checkStep(integrand, result, Samples.X, context)
                        : AnswerCheck.checkStep(integrand, result, Samples.X, context, example);
        if (verdict == Verdict.FAILED && !context.misled()) {
            fault = "is wrong: for " + integrand + " it gives " + shown(result)
                    + ", whose derivative is not that integrand";
        } else if (verdict == Verdict.VERIFIED) {
            passed++;
        } else if (unchecked == null) {
            unchecked = integrand;
        }
    }

    static String shown(Term result) {
        String text = result.toString();
        return text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "..." : text;
    }
}
