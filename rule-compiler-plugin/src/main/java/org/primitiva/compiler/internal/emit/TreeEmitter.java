package org.primitiva.compiler.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;
import org.primitiva.compiler.internal.plan.DecisionTree;
import org.primitiva.compiler.internal.plan.DecisionTree.Attempt;
import org.primitiva.compiler.internal.plan.DecisionTree.Branch;
import org.primitiva.compiler.internal.plan.DecisionTree.Family;
import org.primitiva.compiler.internal.plan.DecisionTree.Guard;
import org.primitiva.compiler.internal.plan.Factor;
import org.primitiva.compiler.internal.plan.Plan;
import org.primitiva.compiler.internal.plan.Test;
import org.primitiva.compiler.internal.read.Derivatives;
import org.primitiva.link.Context;
import org.primitiva.link.Control;
import org.primitiva.link.Rule;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Search;
import org.primitiva.link.Term;
import org.primitiva.link.wolfram.Answers;

/** Writes the rule set's class and its decision tree, cut into classes whose one method HotSpot will compile. */
final class TreeEmitter {
    /** A test or an attempt is at most 20 bytes of code, so a method stays below 8,000. */
    private static final int MAX_WEIGHT = 250;

    private static final TypeName RULE_LIST = ParameterizedTypeName.get(List.class, Rule.class);

    private final ClassNames classes;
    private final List<ClassName> rules;
    private final Consumer<JavaSource> output;
    private String prefix = "";
    private int parts;

    TreeEmitter(ClassNames classes, List<ClassName> rules, Consumer<JavaSource> output) {
        this.classes = classes;
        this.rules = rules;
        this.output = output;
    }

    /** Writes the tree over definite rules, and gives the rule set's methods that lead to it. */
    List<MethodSpec> definite(DecisionTree tree) {
        prefix = "Definite";
        ClassName root = root(tree);
        MethodSpec entry = MethodSpec.methodBuilder("findDefinite")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(boolean.class)
                .addParameter(Search.class, "search")
                .addStatement("return $T.find(search)", root)
                .build();
        return List.of(entry, catalogue("definiteRules"));
    }

    private void add(ClassName name, TypeSpec type) {
        output.accept(JavaSource.of(name, type));
    }

    private ClassName root(DecisionTree tree) {
        ClassName root = classes.fresh(prefix, "Tree");
        Constants constants = new Constants();
        MethodSpec find =
                byFamily(tree, constants).addModifiers(Modifier.STATIC).build();
        add(
                root,
                TypeSpec.classBuilder(root)
                        .addModifiers(Modifier.FINAL)
                        .addFields(constants.fields())
                        .addMethod(find)
                        .build());
        return root;
    }

    private MethodSpec.Builder byFamily(DecisionTree tree, Constants constants) {
        MethodSpec.Builder find = findMethod();
        for (Family family : tree.families()) {
            find.beginControlFlow(
                            "if (search.has($L))",
                            constants.mask("trait", List.of(family.trait())).block())
                    .addCode(byFactorCount(family.byFactorCount()))
                    .endControlFlow();
        }
        return find.addStatement("return false");
    }

    void emit(ClassName name, Plan plan, Set<String> helpers, List<MethodSpec> definite) {
        Constants constants = new Constants();
        MethodSpec.Builder find = plan.keepsInert()
                ? findMethod()
                        .addStatement(
                                "return $T.find(search) || search.tries($T.ACTIVATION)",
                                root(plan.tree()),
                                Answers.class)
                : byFamily(plan.tree(), constants);
        find.addAnnotation(Override.class).addModifiers(Modifier.PUBLIC);
        add(
                name,
                TypeSpec.classBuilder(name)
                        .addJavadoc("Compiled integration rules, to be handed to an integrator.\n")
                        .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                        .addSuperinterface(RuleSet.class)
                        .addFields(constants.fields())
                        .addMethod(MethodSpec.constructorBuilder()
                                .addJavadoc("Loads no rule: each is loaded when it is first reached.\n")
                                .addModifiers(Modifier.PUBLIC)
                                .build())
                        .addMethod(find.build())
                        .addMethod(catalogue("rules"))
                        .addMethods(definite)
                        .addMethods(declarations(helpers.stream()
                                .filter(Derivatives::isDerivative)
                                .toList()))
                        .build());
    }

    private CodeBlock byFactorCount(List<List<Branch>> lists) {
        CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch (search.factorCount())");
        for (int count = 0; count < lists.size(); count++) {
            code.addStatement(
                    "$L: return $L",
                    count + 1 < lists.size() ? "case " + count : "default",
                    lists.get(count).isEmpty() ? "false" : CodeBlock.of("$T.find(search)", part(lists.get(count))));
        }
        return code.endControlFlow().build();
    }

    private List<MethodSpec> declarations(List<String> derivatives) {
        if (derivatives.isEmpty()) {
            return List.of();
        }
        MethodSpec.Builder partial = MethodSpec.methodBuilder("partial")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(Term.class)
                .addParameter(Term.class, "call")
                .addParameter(int.class, "index")
                .addParameter(Context.class, "context");
        for (String helper : derivatives) {
            partial.beginControlFlow(
                            "if (index == $L && call.head().equals($L))",
                            Derivatives.argument(helper),
                            Java.terms("symbol", Java.string(Derivatives.function(helper)))
                                    .block())
                    .addStatement(
                            "return $T.evaluated($T.evaluate(context, call.args()), $L)",
                            Control.class,
                            classes.helper(helper),
                            Java.string(helper).block())
                    .endControlFlow();
        }
        List<Code> names = derivatives.stream()
                .map(Derivatives::function)
                .distinct()
                .map(Java::string)
                .toList();
        MethodSpec functions = MethodSpec.methodBuilder("functions")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(ParameterizedTypeName.get(List.class, String.class))
                .addStatement("return $L", Java.call(List.class, "of", names).block())
                .build();
        return List.of(functions, partial.addStatement("return null").build());
    }

    private static MethodSpec.Builder findMethod() {
        return MethodSpec.methodBuilder("find").returns(boolean.class).addParameter(Search.class, "search");
    }

    private ClassName part(List<Branch> branches) {
        ClassName name = classes.fresh(prefix + "Tree", String.valueOf(++parts));
        Constants constants = new Constants();
        Body code = new Body(1);
        code.open("static boolean find($T search)", Search.class);
        if (weight(branches) <= MAX_WEIGHT || branches.size() == 1) {
            write(branches, code, constants);
        } else {
            for (List<Branch> run : runs(branches)) {
                if (run.size() == 1) {
                    write(run, code, constants);
                } else {
                    code.statement("if ($T.find(search)) return true", part(run));
                }
            }
        }
        code.statement("return false");
        code.close();
        Body type = new Body(0);
        type.open("final class $T", name);
        output.accept(JavaSource.of(name, constants.complete(type, code)));
        return name;
    }

    /** Cuts the branches into runs that each fit a method. */
    private static List<List<Branch>> runs(List<Branch> branches) {
        List<List<Branch>> runs = new ArrayList<>();
        int start = 0;
        int weight = 0;
        for (int i = 0; i < branches.size(); i++) {
            int more = weight(branches.subList(i, i + 1));
            if (weight + more > MAX_WEIGHT && i > start) {
                runs.add(branches.subList(start, i));
                start = i;
                weight = 0;
            }
            weight += more;
        }
        runs.add(branches.subList(start, branches.size()));
        return runs;
    }

    /** A guard over many branches calls a class of their own, which stays unloaded until the guard first passes. */
    private static boolean standsApart(Guard guard) {
        return weight(guard.branches()) > MAX_WEIGHT / 5;
    }

    private static int weight(List<Branch> branches) {
        int weight = 0;
        for (Branch branch : branches) {
            int inner = branch instanceof Guard guard ? weight(guard.branches()) : 0;
            weight += 1 + (inner > MAX_WEIGHT / 5 ? 1 : inner);
        }
        return weight;
    }

    private void write(List<Branch> branches, Body code, Constants constants) {
        for (Branch branch : branches) {
            if (branch instanceof Attempt attempt) {
                code.statement("if (search.tries($T.RULE)) return true", rules.get(attempt.rule()));
            } else if (branch instanceof Guard guard) {
                ask(guard.test(), code, constants);
                if (standsApart(guard)) {
                    code.statement("if ($T.find(search)) return true", part(guard.branches()));
                } else {
                    write(guard.branches(), code, constants);
                }
                code.close();
            }
        }
    }

    /** Opens the block that runs if the test holds. */
    private static void ask(Test test, Body code, Constants constants) {
        if (test instanceof Test.Has has) {
            code.open("if (search.has($L))", constants.mask("trait", List.of(has.trait())));
        } else if (test instanceof Test.Contains contains) {
            code.open("if (search.contains($L))", constants.mask("functions", contains.functions()));
        } else if (test instanceof Test.AtLeast least) {
            count("atLeast", least.count(), least.factor(), code, constants);
        } else if (test instanceof Test.AllBut most) {
            count("allBut", most.count(), most.factor(), code, constants);
        }
    }

    private static void count(String question, int count, Factor factor, Body code, Constants constants) {
        code.comment(factor.text());
        code.open(
                "if (search.$L($L, $L, 0x$LL, 0x$LL))",
                question,
                count,
                factor.functions().isEmpty()
                        ? Code.of("$T.ANY", Search.class)
                        : constants.mask("functions", factor.functions()),
                Long.toHexString(factor.ruledOutOuter()),
                Long.toHexString(factor.ruledOutInner()));
    }

    private MethodSpec catalogue(String method) {
        MethodSpec.Builder all = MethodSpec.methodBuilder(method)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(RULE_LIST)
                .addStatement("$T rules = new $T<>()", RULE_LIST, ArrayList.class);
        for (int start = 0; start < rules.size(); start += MAX_WEIGHT) {
            ClassName name = classes.fresh(prefix + "Catalogue", String.valueOf(1 + start / MAX_WEIGHT));
            MethodSpec.Builder add = MethodSpec.methodBuilder("addTo")
                    .addModifiers(Modifier.STATIC)
                    .addParameter(RULE_LIST, "rules");
            for (ClassName rule : rules.subList(start, Math.min(start + MAX_WEIGHT, rules.size()))) {
                add.addStatement("rules.add($T.RULE)", rule);
            }
            add(
                    name,
                    TypeSpec.classBuilder(name)
                            .addModifiers(Modifier.FINAL)
                            .addMethod(add.build())
                            .build());
            all.addStatement("$T.addTo(rules)", name);
        }
        return all.addStatement("return rules").build();
    }
}
