package org.primitiva.compiler.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.primitiva.compiler.internal.plan.Plan;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.link.Terms;

/** The last pass: from a plan to Java source. The same plan always gives the same bytes. */
public final class Emitter {
    /** The first line of every generated file. */
    public static final String MARK = "Generated from rule text by Primitiva. Do not edit.";

    private final Map<String, CompletableFuture<String>> files = new LinkedHashMap<>();

    /** Writing a class out is a third of the work, and can go on while the next is built. */
    private final ExecutorService writer = Executors.newSingleThreadExecutor();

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
        SortedMap<String, String> sources = new TreeMap<>();
        try {
            if (faults.isEmpty()) {
                emitter.definitions();
                emitter.trees();
            }
            emitter.files.forEach((path, source) -> sources.put(path, source.join()));
        } finally {
            emitter.writer.shutdownNow();
        }
        return sources;
    }

    /** Finds the faults that show only as code is written, and keeps none of the code. */
    public static void check(Plan plan, List<Diagnostic> faults) {
        new Emitter("Checked", plan, faults).check();
    }

    private void check() {
        for (Definition definition : plan.definitions()) {
            boolean large = SizeLimit.isInDoubt(definition);
            if (large || LateFaults.arePossible(definition, plan.clause(definition))) {
                int before = faults.size();
                DefinitionEmitter alone = new DefinitionEmitter(classes, faults);
                TypeSpec type = definition.isRule()
                        ? alone.rule(ruleSet, definition, plan.clause(definition))
                        : alone.helper(definition.left().head(), List.of(definition), plan::clause);
                if (large && faults.size() == before && !SizeLimit.compiles(type.name(), source(type), classes)) {
                    faults.add(definition.error(
                            definition.whole(),
                            "this is too large for one Java method; move parts of it into helpers"));
                }
            }
        }
    }

    private void definitions() {
        for (Definition definition : plan.definitions()) {
            if (definition.isRule()) {
                ClassName name = classes.fresh(definition.heading().name(), "Rule");
                (definition.isDefinite() ? definiteRules : rules).add(name);
                add(new DefinitionEmitter(classes, faults).rule(name, definition, plan.clause(definition)));
            } else {
                helpers.computeIfAbsent(definition.left().head(), head -> new ArrayList<>())
                        .add(definition);
            }
        }
        helpers.forEach((head, definitions) ->
                add(new DefinitionEmitter(classes, faults).helper(head, definitions, plan::clause)));
    }

    private void trees() {
        List<MethodSpec> definite = definiteRules.isEmpty()
                ? List.of()
                : new TreeEmitter(classes, definiteRules, this::add).definite(plan.definiteTree());
        new TreeEmitter(classes, rules, this::add).emit(ruleSet, plan, helpers.keySet(), definite);
    }

    private void add(TypeSpec type) {
        String folder =
                ruleSet.packageName().isEmpty() ? "" : ruleSet.packageName().replace('.', '/') + "/";
        files.put(folder + type.name() + ".java", CompletableFuture.supplyAsync(() -> source(type), writer));
    }

    private String source(TypeSpec type) {
        return JavaFile.builder(ruleSet.packageName(), type)
                .addFileComment(MARK)
                .addStaticImport(Terms.class, "*")
                .skipJavaLangImports(true)
                .indent("    ")
                .build()
                .toString();
    }
}
