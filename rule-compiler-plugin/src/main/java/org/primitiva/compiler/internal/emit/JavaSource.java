package org.primitiva.compiler.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import org.primitiva.link.Terms;

/** The file of one generated class. */
record JavaSource(ClassName name, String text) {
    /** For the few classes around the rule set's, whose name may be that of any other type. */
    static JavaSource of(ClassName name, TypeSpec type) {
        JavaFile file = JavaFile.builder(name.packageName(), type)
                .addFileComment(Emitter.MARK)
                .addStaticImport(Terms.class, "*")
                .skipJavaLangImports(true)
                .indent(Lines.INDENT)
                .build();
        return new JavaSource(name, file.toString());
    }

    /** For the thousands of classes of a long listing, which JavaPoet would render twice to find their imports. */
    static JavaSource of(ClassName name, Body type) {
        String own = name.packageName();
        StringBuilder head = new StringBuilder("// " + Emitter.MARK + "\n");
        if (!own.isEmpty()) {
            head.append("package ").append(own).append(";\n\n");
        }
        head.append("import static ").append(Terms.class.getName()).append(".*;\n\n");
        for (ClassName used : type.lines().types()) {
            if (!used.packageName().equals(own) && !used.packageName().equals("java.lang")) {
                head.append("import ").append(used.canonicalName()).append(";\n");
            }
        }
        return new JavaSource(name, head + "\n" + type.lines());
    }

    /** Its place below the source root. */
    String path() {
        return name.canonicalName().replace('.', '/') + ".java";
    }
}
