package org.primitiva.compiler.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.primitiva.compiler.internal.check.Checker;
import org.primitiva.compiler.internal.check.Dependents;
import org.primitiva.compiler.internal.check.FunctionValues;
import org.primitiva.compiler.internal.check.Lowering;
import org.primitiva.compiler.internal.check.Vocabulary;
import org.primitiva.compiler.internal.plan.Plan;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.read.Listing;
import org.primitiva.compiler.internal.read.ListingReader;
import org.primitiva.compiler.internal.read.Source;

/** Decides which definitions of a listing are compiled, and keeps the reason for each that is not. */
final class Selection {
    private final boolean keepGoing;
    private final List<Diagnostic> faults = new ArrayList<>();
    private final List<Diagnostic> dependent = new ArrayList<>();
    private final List<Diagnostic> unreachable = new ArrayList<>();
    private final List<Definition> all;
    private final Vocabulary vocabulary;
    private final Plan sound;
    private final long unreadable;

    Selection(List<Source> sources, boolean keepGoing) {
        this.keepGoing = keepGoing;
        Listing listing = ListingReader.read(sources, faults);
        all = Lowering.of(listing, faults);
        unreadable = faults.stream().filter(Diagnostic::isError).distinct().count();
        vocabulary = new Vocabulary(all);
        sound = new Plan(Checker.check(all, vocabulary, faults), faults);
        List<Diagnostic> doubts = FunctionValues.in(sound.definitions(), vocabulary);
        if (keepGoing) {
            reject(doubts);
        } else {
            faults.addAll(doubts);
        }
        if (listing.inert()) {
            sound.keepInert();
        }
    }

    /** Unreachable rules go last, since a rule that is left out hides no other. */
    Plan plan() {
        dependent.clear();
        unreachable.clear();
        Plan plan = sound.copy();
        if (keepGoing) {
            plan.drop(Definition::isStandIn);
            plan.drop(Dependents.of(missingFrom(plan), plan.definitions(), vocabulary, dependent)::contains);
        }
        plan.dropUnreachable(unreachable);
        return plan;
    }

    /** Takes in faults that were found after the check of names, and says whether the plan changes. */
    boolean reject(List<Diagnostic> late) {
        faults.addAll(late);
        Map<Source, List<Diagnostic>> byFile =
                late.stream().collect(Collectors.groupingBy(Diagnostic::source, HashMap::new, Collectors.toList()));
        int before = sound.definitions().size();
        sound.drop(definition ->
                byFile.getOrDefault(definition.source(), List.of()).stream().anyMatch(definition::holds));
        return sound.definitions().size() < before;
    }

    List<Diagnostic> diagnostics() {
        List<Diagnostic> diagnostics = new ArrayList<>(faults);
        diagnostics.addAll(dependent);
        diagnostics.addAll(unreachable);
        return keepGoing ? diagnostics.stream().map(Diagnostic::asWarning).toList() : diagnostics;
    }

    Compilation.Omissions omissions() {
        long faulty = missingFrom(sound).stream()
                .filter(definition -> !definition.isStandIn())
                .map(definition ->
                        List.of(definition.source(), definition.whole().start()))
                .distinct()
                .count();
        return new Compilation.Omissions(
                (int) (unreadable + faulty),
                Set.copyOf(dependent).size(),
                Set.copyOf(unreachable).size());
    }

    private List<Definition> missingFrom(Plan plan) {
        Set<Definition> kept = Collections.newSetFromMap(new IdentityHashMap<>());
        kept.addAll(plan.definitions());
        return all.stream().filter(definition -> !kept.contains(definition)).toList();
    }
}
