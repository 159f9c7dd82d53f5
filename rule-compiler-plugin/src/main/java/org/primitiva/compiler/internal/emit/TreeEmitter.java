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
import org.primitiva.compiler.internal.plan.DecisionTree.Guard;
import org.primitiva.compiler.internal.plan.Test;
import org.primitiva.compiler.internal.read.Derivatives;
import org.primitiva.link.Context;
import org.primitiva.link.Control;
import org.primitiva.link.Rule;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Search;
import org.primitiva.link.Term;

/** Writes the rule set's class and its decision tree, cut into classes whose one method HotSpot will compile. */
final class TreeEmitter {
    /** A test or an attempt is about 12 bytes of code, so a method stays far below 8,000. */
    private static final int MAX_WEIGHT = 250;

    private static final TypeName RULE_LIST = ParameterizedTypeName.get(List.class, Rule.class);

    private final ClassNames classes;
    private final List<ClassName> rules;
    private final Consumer<TypeSpec> output;
    private int parts;

    TreeEmitter(ClassNames classes, List<ClassName> rules, Consumer<TypeSpec> output) {
        this.classes = classes;
        this.rules = rules;
        this.output = output;
    }

    void emit(ClassName name, DecisionTree tree, Set<String> helpers) {
        MethodSpec.Builder find = findMethod().addAnnotation(Override.class).addModifiers(Modifier.PUBLIC);
        find.beginControlFlow("switch (search.factorCount())");
        for (int count = 0; count < tree.byFactorCount().size(); count++) {
            String label = count + 1 < tree.byFactorCount().size() ? "case " + count : "default";
            find.addStatement(
                    "$L: return $T.find(search)",
                    label,
                    part(tree.byFactorCount().get(count)));
        }
        output.accept(TypeSpec.classBuilder(name)
                .addJavadoc("Compiled integration rules, to be handed to an integrator.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addSuperinterface(RuleSet.class)
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("Loads no rule: each is loaded when it is first reached.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .build())
                .addMethod(find.endControlFlow().build())
                .addMethod(catalogue())
                .addMethods(declarations(
                        helpers.stream().filter(Derivatives::isDerivative).toList()))
                .build());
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
                            Java.terms("symbol", Java.string(Derivatives.function(helper))))
                    .addStatement(
                            "return $T.evaluated($T.evaluate(context, call.args()), $L)",
                            Control.class,
                            classes.helper(helper),
                            Java.string(helper))
                    .endControlFlow();
        }
        List<CodeBlock> names = derivatives.stream()
                .map(Derivatives::function)
                .distinct()
                .map(Java::string)
                .toList();
        MethodSpec functions = MethodSpec.methodBuilder("functions")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(ParameterizedTypeName.get(List.class, String.class))
                .addStatement("return $L", Java.call(List.class, "of", names))
                .build();
        return List.of(functions, partial.addStatement("return null").build());
    }

    private static MethodSpec.Builder findMethod() {
        return MethodSpec.methodBuilder("find").returns(boolean.class).addParameter(Search.class, "search");
    }

    private ClassName part(List<Branch> branches) {
        ClassName name = classes.fresh("Tree", String.valueOf(++parts));
        Constants constants = new Constants();
        CodeBlock.Builder code = CodeBlock.builder();
        if (weight(branches) <= MAX_WEIGHT || branches.size() == 1) {
            write(branches, code, constants);
        } else {
            for (List<Branch> run : runs(branches)) {
                if (run.size() == 1) {
                    write(run, code, constants);
                } else {
                    code.addStatement("if ($T.find(search)) return true", part(run));
                }
            }
        }
        output.accept(TypeSpec.classBuilder(name)
                .addModifiers(Modifier.FINAL)
                .addFields(constants.fields())
                .addMethod(findMethod()
                        .addModifiers(Modifier.STATIC)
                        .addCode(code.addStatement("return false").build())
                        .build())
                .build());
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

    private void write(List<Branch> branches, CodeBlock.Builder code, Constants constants) {
        for (Branch branch : branches) {
            if (branch instanceof Attempt attempt) {
                code.addStatement("if (search.tries($T.RULE)) return true", rules.get(attempt.rule()));
            } else if (branch instanceof Guard guard) {
                code.beginControlFlow("if (search.$L)", test(guard.test(), constants));
                if (standsApart(guard)) {
                    code.addStatement("if ($T.find(search)) return true", part(guard.branches()));
                } else {
                    write(guard.branches(), code, constants);
                }
                code.endControlFlow();
            }
        }
    }

    private static CodeBlock test(Test test, Constants constants) {
        if (test instanceof Test.IsAlgebraic) {
            return CodeBlock.of("isAlgebraic()");
        } else if (test instanceof Test.Has trait) {
            return asks("has", "trait", List.of(trait.trait()), constants);
        } else if (test instanceof Test.Contains contains) {
            return asks("contains", "function", List.of(contains.function()), constants);
        } else if (test instanceof Test.HasFactor has) {
            return asks("hasFactor", "kernels", has.kernels(), constants);
        } else if (test instanceof Test.OnlyFactors only) {
            return asks("onlyFactors", "kernels", only.kernels(), constants);
        }
        CodeBlock exponent = constants.term(((Test.HasExponent) test).exponent());
        return CodeBlock.of(
                "hasExponent($L)",
                constants.mask("EXPONENT", test, Java.call(Search.class, "exponent", List.of(exponent))));
    }

    private static CodeBlock asks(String question, String mask, List<String> names, Constants constants) {
        CodeBlock initialiser =
                Java.call(Search.class, mask, names.stream().map(Java::string).toList());
        return CodeBlock.of(
                "$L($L)", question, constants.mask(String.join("_OR_", names), List.of(mask, names), initialiser));
    }

    private MethodSpec catalogue() {
        MethodSpec.Builder all = MethodSpec.methodBuilder("rules")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(RULE_LIST)
                .addStatement("$T rules = new $T<>()", RULE_LIST, ArrayList.class);
        for (int start = 0; start < rules.size(); start += MAX_WEIGHT) {
            ClassName name = classes.fresh("Catalogue", String.valueOf(1 + start / MAX_WEIGHT));
            MethodSpec.Builder add = MethodSpec.methodBuilder("addTo")
                    .addModifiers(Modifier.STATIC)
                    .addParameter(RULE_LIST, "rules");
            for (ClassName rule : rules.subList(start, Math.min(start + MAX_WEIGHT, rules.size()))) {
                add.addStatement("rules.add($T.RULE)", rule);
            }
            output.accept(TypeSpec.classBuilder(name)
                    .addModifiers(Modifier.FINAL)
                    .addMethod(add.build())
                    .build());
            all.addStatement("$T.addTo(rules)", name);
        }
        return all.addStatement("return rules").build();
    }
}
