package org.primitiva.compiler.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.Modifier;
import org.primitiva.compiler.internal.plan.Clause;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.read.Heading;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Context;
import org.primitiva.link.Rule;
import org.primitiva.link.Term;

/** Writes one class for a rule, or for all the definitions of a helper function. */
final class DefinitionEmitter {
    private final Constants constants = new Constants();
    private final ClassNames classes;
    private final List<Diagnostic> diagnostics;

    DefinitionEmitter(ClassNames classes, List<Diagnostic> diagnostics) {
        this.classes = classes;
        this.diagnostics = diagnostics;
    }

    TypeSpec rule(ClassName name, Definition rule, Clause clause) {
        MethodSpec apply = MethodSpec.methodBuilder("apply")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(Term.class)
                .addParameter(Term.class, "integrand")
                .addParameter(Term.class, "variable")
                .addParameter(Context.class, "context")
                .addCode(code(
                        rule, clause, rule.isDefinite() ? MatchEmitter::matchDefinite : MatchEmitter::matchIntegral))
                .build();
        return TypeSpec.classBuilder(name)
                .addModifiers(Modifier.FINAL)
                .superclass(Rule.class)
                .addField(FieldSpec.builder(Rule.class, "RULE", Modifier.STATIC, Modifier.FINAL)
                        .initializer("new $T()", name)
                        .build())
                .addFields(constants.fields())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addStatement("super($L)", CodeBlock.join(texts(rule), ",\n"))
                        .build())
                .addMethod(apply)
                .build();
    }

    /** The first definition that matches gives the value; if none does, the call stays as it is. */
    TypeSpec helper(String head, List<Definition> definitions, Function<Definition, Clause> clauses) {
        TypeSpec.Builder type = TypeSpec.classBuilder(classes.helper(head)).addModifiers(Modifier.FINAL);
        MethodSpec.Builder call = helperMethod("evaluate").varargs().addStatement("$T value = null", Term.class);
        List<List<Definition>> runs = SizeLimit.runs(definitions);
        List<MethodSpec> cases = runs.size() == 1 ? cases(definitions, clauses, call) : List.of();
        for (int i = 0; runs.size() > 1 && i < runs.size(); i++) {
            String name = "Cases" + (i + 1);
            type.addType(new DefinitionEmitter(classes, diagnostics).run(name, runs.get(i), clauses));
            call.addStatement("if (value == null) value = $L.first(context, args)", name);
        }
        CodeBlock unevaluated = Java.terms("call", constants.term(Sym.of(head)), CodeBlock.of("args"));
        call.addStatement("return value != null ? value : $L", unevaluated);
        return type.addFields(constants.fields())
                .addMethod(call.build())
                .addMethods(cases)
                .build();
    }

    /** Some of the definitions of a helper that has too many for one class. */
    private TypeSpec run(String name, List<Definition> definitions, Function<Definition, Clause> clauses) {
        MethodSpec.Builder first = helperMethod("first").addStatement("$T value = null", Term.class);
        List<MethodSpec> cases = cases(definitions, clauses, first);
        return TypeSpec.classBuilder(name)
                .addModifiers(Modifier.STATIC, Modifier.FINAL)
                .addFields(constants.fields())
                .addMethod(first.addStatement("return value").build())
                .addMethods(cases)
                .build();
    }

    /** A method for each definition, which the caller tries in turn. */
    private List<MethodSpec> cases(
            List<Definition> definitions, Function<Definition, Clause> clauses, MethodSpec.Builder caller) {
        List<MethodSpec> cases = new ArrayList<>();
        for (Definition definition : definitions) {
            String name = "case" + (cases.size() + 1);
            caller.addStatement("if (value == null) value = $L(context, args)", name);
            cases.add(helperMethod(name)
                    .addModifiers(Modifier.PRIVATE)
                    .addCode(code(definition, clauses.apply(definition), matcher -> matcher.matchArguments("args")))
                    .build());
        }
        return cases;
    }

    private static MethodSpec.Builder helperMethod(String name) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.STATIC)
                .returns(Term.class)
                .addParameter(Context.class, "context")
                .addParameter(Term[].class, "args");
    }

    private List<CodeBlock> texts(Definition rule) {
        Heading heading = rule.heading();
        List<String> texts = new ArrayList<>(List.of(
                heading.name(),
                heading.description(),
                rule.place(),
                rule.source().textOf(rule.whole())));
        reporting(
                rule,
                () -> heading.examples()
                        .forEach(example -> texts.add(Syntax.term(example).toString())));
        return texts.stream().map(Java::string).toList();
    }

    private CodeBlock code(Definition definition, Clause clause, Function<MatchEmitter, Scope> match) {
        ExpressionEmitter expressions = new ExpressionEmitter(definition.source(), constants, classes);
        Body body = expressions.body();
        Attempt attempt = new Attempt(body, "return null");
        boolean written = reporting(definition, () -> {
            Scope scope = match.apply(new MatchEmitter(expressions, clause, Scope.around(clause.variable()), attempt));
            body.statement("return $L", expressions.forms().result(definition.result(), scope, attempt));
            if (attempt.close()) {
                body.statement("return null");
            }
        });
        return CodeBlock.builder()
                .add(Java.comment(
                        definition.place() + "\n" + definition.source().textOf(definition.whole())))
                .add(written ? body.build() : CodeBlock.of(""))
                .build();
    }

    /** A constant that has no value, such as 1/0, shows only when it is built. */
    private boolean reporting(Definition definition, Runnable work) {
        try {
            work.run();
            return true;
        } catch (SyntaxError error) {
            diagnostics.add(new Diagnostic(definition.source(), error.offset(), error.getMessage()));
            return false;
        }
    }
}
