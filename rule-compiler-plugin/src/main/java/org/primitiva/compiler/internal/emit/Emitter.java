package org.primitiva.compiler.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.primitiva.compiler.internal.plan.Plan;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.read.Parallel;

/** The last pass: from a plan to Java source. The same plan always gives the same bytes. */
public final class Emitter {
    /** The first line of every generated file. */
    public static final String MARK = "Generated from rule text by Primitiva. Do not edit.";

    private final SortedMap<String, String> files = new TreeMap<>();
    private final List<ClassName> rules = new ArrayList<>();
    private final List<ClassName> definiteRules = new ArrayList<>();
    private final Map<String, List<Definition>> helpers = new LinkedHashMap<>();
    private final ClassName ruleSet;
    private final ClassNames classes;
    private final Plan plan;
    private final List<Diagnostic> faults;

    private Emitter(String className, Plan plan, List<Diagnostic> faults) {
        int dot = className.lastIndexOf('.');
        this.ruleSet = ClassName.get(className.substring(0, Math.max(dot, 0)), className.substring(dot + 1));
        this.classes = new ClassNames(ruleSet, plan.definitions());
        this.plan = plan;
        this.faults = faults;
    }

    /** The source of each class, by its path below the source root; none if there are faults. */
    public static SortedMap<String, String> emit(String className, Plan plan, List<Diagnostic> faults) {
        Emitter emitter = new Emitter(className, plan, faults);
        emitter.check();
        if (faults.isEmpty()) {
            emitter.definitions();
            emitter.trees();
        }
        return emitter.files;
    }

    /** Finds the faults that show only as code is written, and keeps none of the code. */
    public static void check(Plan plan, List<Diagnostic> faults) {
        new Emitter("Checked", plan, faults).check();
    }

    private void check() {
        List<Definition> definitions = plan.definitions();
        List<Boolean> doubtful = Parallel.map(
                definitions, one -> SizeLimit.isInDoubt(one) || LateFaults.arePossible(one, plan.clause(one)));
        for (int i = 0; i < definitions.size(); i++) {
            if (doubtful.get(i)) {
                Definition definition = definitions.get(i);
                boolean large = SizeLimit.isInDoubt(definition);
                int before = faults.size();
                DefinitionEmitter alone = new DefinitionEmitter(classes, faults);
                JavaSource source = definition.isRule()
                        ? alone.rule(ruleSet, definition, plan.clause(definition))
                        : alone.helper(definition.left().head(), List.of(definition), plan::clause);
                if (large && faults.size() == before && !SizeLimit.compiles(source, classes)) {
                    faults.add(definition.error(
                            definition.whole(),
                            "this is too large for one Java method; move parts of it into helpers"));
                }
            }
        }
    }

    private void definitions() {
        List<Function<DefinitionEmitter, JavaSource>> types = new ArrayList<>();
        for (Definition definition : plan.definitions()) {
            if (definition.isRule()) {
                ClassName name = classes.fresh(definition.heading().name(), "Rule");
                (definition.isDefinite() ? definiteRules : rules).add(name);
                types.add(emitter -> emitter.rule(name, definition, plan.clause(definition)));
            } else {
                helpers.computeIfAbsent(definition.left().head(), head -> new ArrayList<>())
                        .add(definition);
            }
        }
        helpers.forEach((head, definitions) -> types.add(emitter -> emitter.helper(head, definitions, plan::clause)));
        Parallel.map(types, faults, (type, own) -> type.apply(new DefinitionEmitter(classes, own)))
                .forEach(this::add);
    }

    private void trees() {
        List<MethodSpec> definite = definiteRules.isEmpty()
                ? List.of()
                : new TreeEmitter(classes, definiteRules, this::add).definite(plan.definiteTree());
        new TreeEmitter(classes, rules, this::add).emit(ruleSet, plan, helpers.keySet(), definite);
    }

    private void add(JavaSource source) {
        files.put(source.path(), source.text());
    }
}
