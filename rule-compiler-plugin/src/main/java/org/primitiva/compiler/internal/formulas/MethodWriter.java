package org.primitiva.compiler.internal.formulas;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.primitiva.Expr;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.internal.code.JavaPrinter;
import org.primitiva.internal.code.Lowering;
import org.primitiva.internal.code.Op;
import org.primitiva.internal.code.Op.Code;
import org.primitiva.internal.code.RoundingCheck;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Sym;
import org.primitiva.link.Term;

/** Adds the method of one formula to the generated class, with what it alone calls. */
final class MethodWriter {
    private static final double TOLERANCE = 1e-10;

    /** The methods of Object, and those that {@link ClassWriter} adds. */
    private static final Set<String> TAKEN = Set.of(
            "clone",
            "finalize",
            "getClass",
            "hashCode",
            "notify",
            "notifyAll",
            "toString",
            "wait",
            "inRange",
            "outside",
            "evaluate");

    private final Checked checked;
    private final Formula formula;
    private final TypeSpec.Builder owner;
    private final ClassName digits;
    private final List<String> names;
    private final MethodSpec.Builder method;
    private int helpers;

    MethodWriter(Checked checked, TypeSpec.Builder owner, ClassName digits) {
        this.checked = checked;
        this.formula = checked.formula();
        this.owner = owner;
        this.digits = digits;
        this.names = formula.parameters().stream()
                .map(parameter -> JavaPrinter.name(parameter.toString()))
                .toList();
        this.method = signature(nameOf(formula), Modifier.PUBLIC);
    }

    static String nameOf(Formula formula) {
        return TAKEN.contains(formula.name()) ? formula.name() + "_" : JavaPrinter.name(formula.name());
    }

    void write() {
        document();
        List<Case> cases = checked.cases();
        Term guard = cases.size() == 1 ? cases.get(0).region(formula) : formula.given();
        List<String> tests = new ArrayList<>();
        names.forEach(name -> tests.add("Double.isFinite(" + name + ")"));
        for (Term part : Conditions.conjuncts(guard)) {
            tests.add(Conditions.isOr(part) ? "(" + test(part) + ")" : test(part));
        }
        if (!tests.isEmpty()) {
            method.beginControlFlow("if (!($L))", String.join(" && ", tests));
            refuse();
            method.endControlFlow();
        }
        requireRange();
        List<MethodSpec> slow = new ArrayList<>();
        if (cases.size() == 1) {
            branches(cases.get(0).pieces(), slow);
        } else {
            for (Case one : cases) {
                method.beginControlFlow("if ($L)", test(one.condition()));
                branches(one.pieces(), slow);
                method.endControlFlow();
            }
            refuse();
        }
        owner.addMethod(method.build()).addMethods(slow);
    }

    private void requireRange() {
        List<Term> conditions = new ArrayList<>();
        for (Case one : checked.cases()) {
            conditions.add(one.region(formula));
            one.pieces().forEach(piece -> conditions.add(piece.condition()));
        }
        List<Op> tests = RoundingCheck.ofCondition(Objects.requireNonNull(Lowering.of(Conditions.and(conditions))));
        if (!tests.isEmpty()) {
            method.beginControlFlow("if (!($L))", new JavaPrinter(Map.of()).print(Code.AND.of(tests)))
                    .addStatement(
                            "throw new ArithmeticException($S)",
                            "an argument is too large or too small for the conditions to be tested in doubles")
                    .endControlFlow();
        }
    }

    private void branches(List<Case> pieces, List<MethodSpec> slow) {
        for (Case piece : pieces) {
            if (piece.condition() == Sym.TRUE) {
                result(piece.value(), slow);
            } else {
                method.beginControlFlow("if ($L)", test(piece.condition()));
                result(piece.value(), slow);
                method.endControlFlow();
            }
        }
    }

    private void refuse() {
        List<CodeBlock> args = new ArrayList<>();
        args.add(CodeBlock.of("$S", nameOf(formula) + "(" + String.join(", ", names) + ") needs " + domain()));
        names.forEach(name -> args.add(CodeBlock.of("$L", name)));
        method.addStatement("throw outside($L)", CodeBlock.join(args, ", "));
    }

    private String domain() {
        Term anyCase =
                Conditions.or(checked.cases().stream().map(Case::condition).toList());
        boolean complete = Solver.realAssumptions(formula, formula.given()).proves(anyCase);
        Term all = complete ? formula.given() : Conditions.and(formula.given(), anyCase);
        return "finite arguments" + (all == Sym.TRUE ? "" : " with " + all);
    }

    private static String test(Term condition) {
        return new JavaPrinter(Map.of()).print(Objects.requireNonNull(Lowering.of(condition)));
    }

    private void result(Term value, List<MethodSpec> slow) {
        Op op = Lowering.of(value);
        if (op == null) {
            byRuntime(value);
            return;
        }
        if (op.args().isEmpty() && Double.isFinite(op.number())) {
            method.addStatement("return $L", new JavaPrinter(Map.of()).print(op));
            return;
        }
        List<Op> tests = RoundingCheck.of(op, TOLERANCE);
        Map<Op, String> locals = new HashMap<>();
        JavaPrinter printer = new JavaPrinter(locals);
        Map<Op, Integer> uses = Op.uses(List.of(op, Code.AND.of(tests)));
        for (Op use : List.copyOf(uses.keySet())) {
            if (use.code() == Code.WHOLE_POWER) {
                uses.merge(use.arg(0), 1, Integer::sum);
            }
        }
        uses.forEach((part, count) -> {
            boolean trivial = part.args().isEmpty() || part.code().isTruthValue() || part.code() == Code.NEGATE;
            if (part.equals(op) || (count > 1 && !trivial)) {
                String name = part.equals(op) ? "_value" : "_" + (locals.size() + 1);
                method.addStatement("double $L = $L", name, printer.print(part));
                locals.put(part, name);
            }
        });
        String precise = helperName();
        method.addCode("if ($L) {\n", tests.stream().map(printer::print).collect(Collectors.joining("\n        && ")))
                .addCode("$>return _value;\n$<}\n")
                .addStatement("return $L($L)", precise, String.join(", ", names));
        slow.add(signature(precise, Modifier.PRIVATE)
                .addStatement("return $T.settle($L -> $L)", digits, DigitsPrinter.SEED, DigitsPrinter.print(op))
                .build());
    }

    /** The expression has a class of its own, so that it is read once, and only if this method is called. */
    private void byRuntime(Term value) {
        String holder = helperName();
        owner.addType(TypeSpec.classBuilder(holder)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addField(FieldSpec.builder(Expr.class, "VALUE", Modifier.STATIC, Modifier.FINAL)
                        .initializer("$T.parseWolfram($S)", Expr.class, value)
                        .build())
                .addField(FieldSpec.builder(Expr[].class, "SYMBOLS", Modifier.STATIC, Modifier.FINAL)
                        .initializer(
                                "{$L}",
                                formula.parameters().stream()
                                        .map(symbol -> CodeBlock.of("$T.parseWolfram($S)", Expr.class, symbol))
                                        .collect(CodeBlock.joining(", ")))
                        .build())
                .build());
        method.addStatement(
                "return evaluate($1L.VALUE, $1L.SYMBOLS$2L)",
                holder,
                names.stream().map(name -> ", " + name).collect(Collectors.joining()));
    }

    private String helperName() {
        return formula.name() + "_" + names.size() + "_" + ++helpers;
    }

    private MethodSpec.Builder signature(String name, Modifier access) {
        MethodSpec.Builder builder = MethodSpec.methodBuilder(name)
                .addModifiers(access, Modifier.STATIC)
                .returns(double.class);
        names.forEach(parameter -> builder.addParameter(double.class, parameter));
        return builder;
    }

    private void document() {
        Definition definition = formula.definition();
        String comment = commentAbove(definition);
        if (!comment.isEmpty()) {
            method.addJavadoc("$L\n\n<p>", html(comment));
        }
        String written = definition.source().textOf(definition.result()).replaceAll("\\s+", " ");
        method.addJavadoc("The value of $L, from $L.\n\n<ul>\n", code(written), html(definition.place()));
        for (Case one : checked.cases()) {
            Term region = one.region(formula);
            method.addJavadoc("  <li>$L$L\n", code(one.value()), region == Sym.TRUE ? "" : " if " + code(region));
        }
        method.addJavadoc("</ul>\n\n");
        if (checked.needsRuntime()) {
            method.addJavadoc("<p>It needs org.primitiva:integrator-runtime.\n\n");
        }
        for (int i = 0; i < names.size(); i++) {
            method.addJavadoc(
                    "@param $L the value of $L\n",
                    names.get(i),
                    code(formula.parameters().get(i)));
        }
        method.addJavadoc("@return the value, to ten digits\n")
                .addJavadoc(
                        "@throws IllegalArgumentException for an argument that is not finite, outside the conditions,\n")
                .addJavadoc("    and where the formula has no real value\n")
                .addJavadoc("@throws ArithmeticException if the value or a condition is past the range of doubles\n");
    }

    /** The comment that ends on the line above the definition. */
    private static String commentAbove(Definition definition) {
        String before =
                definition.source().text().substring(0, definition.whole().start());
        int end = before.stripTrailing().length();
        int start = before.lastIndexOf("(*");
        boolean attached = before.startsWith("*)", end - 2)
                && start >= 0
                && start + 4 <= end
                && before.substring(end).lines().count() <= 1
                && before.substring(before.lastIndexOf('\n', start) + 1, start).isBlank();
        return attached ? before.substring(start + 2, end - 2).strip().replaceAll("\\s+", " ") : "";
    }

    private static String code(Object text) {
        return "<code>" + html(text.toString()) + "</code>";
    }

    /** Also hides what would end the comment, start a tag, or be read as a Unicode escape. */
    private static String html(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("*/", "*&#47;")
                .replace("@", "&#64;")
                .replace("\\", "&#92;");
    }
}
