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
import org.primitiva.compiler.internal.plan.Plan;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.link.Terms;

/** The last pass: from a plan to Java source. The same plan always gives the same bytes. */
public final class Emitter {
    /** The first line of every generated file. */
    public static final String MARK = "Generated from rule text by Primitiva. Do not edit.";

    private final SortedMap<String, String> files = new TreeMap<>();
    private final String packageName;

    private Emitter(String packageName) {
        this.packageName = packageName;
    }

    /** The source of each class, by its path below the source root. */
    public static SortedMap<String, String> emit(String className, Plan plan, List<Diagnostic> diagnostics) {
        int dot = className.lastIndexOf('.');
        ClassName ruleSet = ClassName.get(className.substring(0, Math.max(dot, 0)), className.substring(dot + 1));
        Emitter emitter = new Emitter(ruleSet.packageName());
        ClassNames classes = new ClassNames(ruleSet, plan.definitions());
        List<ClassName> rules = new ArrayList<>();
        List<ClassName> definiteRules = new ArrayList<>();
        Map<String, List<Definition>> helpers = new LinkedHashMap<>();
        for (Definition definition : plan.definitions()) {
            if (definition.isRule()) {
                ClassName name = classes.fresh(definition.heading().name(), "Rule");
                (definition.isDefinite() ? definiteRules : rules).add(name);
                emitter.add(
                        new DefinitionEmitter(classes, diagnostics).rule(name, definition, plan.clause(definition)));
            } else {
                helpers.computeIfAbsent(definition.left().head(), head -> new ArrayList<>())
                        .add(definition);
            }
        }
        helpers.forEach((head, definitions) ->
                emitter.add(new DefinitionEmitter(classes, diagnostics).helper(head, definitions, plan::clause)));
        List<MethodSpec> definite = definiteRules.isEmpty()
                ? List.of()
                : new TreeEmitter(classes, definiteRules, emitter::add).definite(plan.definiteTree());
        new TreeEmitter(classes, rules, emitter::add).emit(ruleSet, plan.tree(), helpers.keySet(), definite);
        return emitter.files;
    }

    private void add(TypeSpec type) {
        JavaFile file = JavaFile.builder(packageName, type)
                .addFileComment(MARK)
                .addStaticImport(Terms.class, "*")
                .skipJavaLangImports(true)
                .indent("    ")
                .build();
        String folder = packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
        files.put(folder + type.name() + ".java", file.toString());
    }
}
