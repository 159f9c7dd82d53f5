package org.primitiva.compiler.internal.emit;

import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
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

    JavaSource rule(ClassName name, Definition rule, Clause clause) {
        Body apply = new Body(1);
        apply.annotation(Override.class);
        apply.open("public $1T apply($1T integrand, $1T variable, $2T context)", Term.class, Context.class);
        complete(apply, rule, clause, rule.isDefinite() ? MatchEmitter::matchDefinite : MatchEmitter::matchIntegral);
        Body members = new Body(1);
        members.open("private $T()", name);
        members.statement("super($L)", Code.join(texts(rule), ",\n" + Lines.INDENT.repeat(4)));
        members.close();
        members.blankLine();
        members.include(apply);
        Body type = new Body(0);
        type.open("final class $T extends $T", name, Rule.class);
        type.statement("static final $T RULE = new $T()", Rule.class, name);
        type.blankLine();
        return JavaSource.of(name, constants.complete(type, members));
    }

    /** The first definition that matches gives the value; if none does, the call stays as it is. */
    JavaSource helper(String head, List<Definition> definitions, Function<Definition, Clause> clauses) {
        Body members = new Body(1);
        members.open("static $1T evaluate($2T context, $1T... args)", Term.class, Context.class);
        members.statement("$T value = null", Term.class);
        List<List<Definition>> runs = SizeLimit.runs(definitions);
        Body callees = runs.size() == 1 ? cases(1, definitions, clauses, members) : new Body(1);
        for (int i = 0; runs.size() > 1 && i < runs.size(); i++) {
            String name = "Cases" + (i + 1);
            callees.blankLine();
            callees.include(new DefinitionEmitter(classes, diagnostics).run(name, runs.get(i), clauses));
            members.statement("if (value == null) value = $L.first(context, args)", name);
        }
        Code unevaluated = Java.terms("call", constants.term(Sym.of(head)), Code.of("args"));
        members.statement("return value != null ? value : $L", unevaluated);
        members.close();
        members.include(callees);
        Body type = new Body(0);
        type.open("final class $T", classes.helper(head));
        return JavaSource.of(classes.helper(head), constants.complete(type, members));
    }

    /** Some of the definitions of a helper that has too many for one class. */
    private Body run(String name, List<Definition> definitions, Function<Definition, Clause> clauses) {
        Body members = new Body(2);
        members.open("static $1T first($2T context, $1T[] args)", Term.class, Context.class);
        members.statement("$T value = null", Term.class);
        Body cases = cases(2, definitions, clauses, members);
        members.statement("return value");
        members.close();
        members.include(cases);
        Body type = new Body(1);
        type.open("static final class $L", name);
        return constants.complete(type, members);
    }

    /** A method for each definition, which the caller tries in turn. */
    private Body cases(int level, List<Definition> definitions, Function<Definition, Clause> clauses, Body caller) {
        Body cases = new Body(level);
        for (int i = 0; i < definitions.size(); i++) {
            Definition definition = definitions.get(i);
            caller.statement("if (value == null) value = case$L(context, args)", i + 1);
            Body method = new Body(level);
            method.open("private static $1T case$3L($2T context, $1T[] args)", Term.class, Context.class, i + 1);
            complete(method, definition, clauses.apply(definition), matcher -> matcher.matchArguments("args"));
            cases.blankLine();
            cases.include(method);
        }
        return cases;
    }

    private List<Code> texts(Definition rule) {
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

    /** Writes the statements of a method that is open, and closes it. */
    private void complete(Body body, Definition definition, Clause clause, Function<MatchEmitter, Scope> match) {
        body.comment(definition.place() + "\n" + definition.source().textOf(definition.whole()));
        ExpressionEmitter expressions = new ExpressionEmitter(body, definition.source(), constants, classes);
        Attempt attempt = new Attempt(body, "return null");
        reporting(definition, () -> {
            Scope scope = match.apply(new MatchEmitter(expressions, clause, Scope.around(clause.variable()), attempt));
            body.statement("return $L", expressions.forms().result(definition.result(), scope, attempt));
            if (attempt.close()) {
                body.statement("return null");
            }
        });
        body.close();
    }

    /** A constant that has no value, such as 1/0, shows only when it is built. */
    private void reporting(Definition definition, Runnable work) {
        try {
            work.run();
        } catch (SyntaxError error) {
            diagnostics.add(new Diagnostic(definition.source(), error.offset(), error.getMessage()));
        }
    }
}
