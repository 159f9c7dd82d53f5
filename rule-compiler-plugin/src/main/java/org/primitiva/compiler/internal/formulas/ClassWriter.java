package org.primitiva.compiler.internal.formulas;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;
import org.primitiva.Expr;
import org.primitiva.compiler.internal.emit.Emitter;

/** Writes the class of the formulas, and beside it the arithmetic that they fall back on. */
final class ClassWriter {
    private ClassWriter() {}

    /** The source of each class by its relative path. */
    static SortedMap<String, String> write(String className, List<Checked> formulas) {
        int dot = className.lastIndexOf('.');
        ClassName name = ClassName.get(className.substring(0, Math.max(dot, 0)), className.substring(dot + 1));
        ClassName digits = name.peerClass(name.simpleName() + "_Digits");
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addJavadoc("Integrals in closed form.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        formulas.forEach(formula -> new MethodWriter(formula, type, digits).write());
        type.addMethod(inRange()).addMethod(outside());
        if (formulas.stream().anyMatch(Checked::needsRuntime)) {
            type.addMethod(evaluate());
        }
        JavaFile file = JavaFile.builder(name.packageName(), type.build())
                .addFileComment(Emitter.MARK)
                .skipJavaLangImports(true)
                .indent("    ")
                .build();
        String header = "// " + Emitter.MARK + "\n" + (dot < 0 ? "" : "package " + name.packageName() + ";\n") + "\n";
        SortedMap<String, String> files = new TreeMap<>();
        files.put(pathOf(name), ascii(file.toString()));
        files.put(
                pathOf(digits),
                ascii(header
                        + digitsSource()
                                .replaceAll("\\bDigits\\b", digits.simpleName().replace("$", "\\$"))));
        return files;
    }

    private static String pathOf(ClassName name) {
        return name.canonicalName().replace('.', '/') + ".java";
    }

    private static MethodSpec inRange() {
        return helper("inRange", boolean.class)
                .addJavadoc("Whether products of such values can neither overflow nor underflow.\n")
                .addParameter(double.class, "value")
                .addParameter(double.class, "limit")
                .addStatement("return Math.abs(value) < limit && (Math.abs(value) > 1 / limit || value == 0)")
                .build();
    }

    private static MethodSpec outside() {
        return helper("outside", IllegalArgumentException.class)
                .addParameter(String.class, "needs")
                .addParameter(double[].class, "arguments")
                .varargs()
                .addStatement(
                        "return new IllegalArgumentException(needs + $S + $T.toString(arguments))",
                        ", but got ",
                        Arrays.class)
                .build();
    }

    private static MethodSpec evaluate() {
        return helper("evaluate", double.class)
                .addParameter(Expr.class, "formula")
                .addParameter(Expr[].class, "symbols")
                .addParameter(double[].class, "arguments")
                .varargs()
                .addStatement("$T<$T, Double> point = new $T<>()", Map.class, Expr.class, HashMap.class)
                .beginControlFlow("for (int i = 0; i < symbols.length; i++)")
                .addStatement("point.put(symbols[i], arguments[i])")
                .endControlFlow()
                .addStatement("double value = formula.evaluate(point)")
                .beginControlFlow("if (Double.isNaN(value))")
                .addStatement("throw outside(formula + $S, arguments)", " needs arguments at which it is a real double")
                .endControlFlow()
                .addStatement("return value")
                .build();
    }

    private static MethodSpec.Builder helper(String name, Class<?> result) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(result);
    }

    private static String digitsSource() {
        try (InputStream in = Objects.requireNonNull(ClassWriter.class.getResourceAsStream("Digits.java.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** So that Greek names compile whatever encoding the project has. */
    private static String ascii(String source) {
        StringBuilder text = new StringBuilder();
        for (char letter : source.toCharArray()) {
            text.append(letter < 0x80 ? String.valueOf(letter) : String.format("\\u%04x", (int) letter));
        }
        return text.toString();
    }
}
