package org.primitiva;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Each package of the runtime uses only those before it. */
class LayersTest {
    private static final String ROOT = "org.primitiva";

    private static final List<String> ORDER = List.of(
            "support",
            "expr",
            "function",
            "syntax",
            "calculus",
            "numeric",
            "code",
            "notation",
            "algebra.poly",
            "algebra.field",
            "algebra.linear",
            "assume",
            "simplify",
            "series",
            "integrate.rational",
            "integrate.algebraic",
            "integrate.pullback",
            "integrate.curve",
            "integrate.trigonometric",
            "integrate.explog",
            "integrate.substitution",
            "integrate.piecewise",
            "integrate.real",
            "integrate.risch",
            "integrate.definite",
            "integrate.school",
            "engine",
            "lesson",
            "link",
            "api");

    /** The package link is released and cannot move, so these classes count as part of another. */
    private static final Map<String, String> PLACED = Map.of(
            "Term", "expr",
            "Terms", "expr",
            "Rule", "engine",
            "RuleSet", "engine",
            "Context", "engine",
            "Search", "engine");

    /** A term prints itself, and finds its function's declaration. */
    private static final Set<String> SEAMS = Set.of("Term -> WolframPrinter", "Sym -> Declarations");

    @Test
    void onlyTheSeamsGoUpward() {
        Set<String> upward = new TreeSet<>();
        for (JavaClass type : new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages(ROOT)) {
            int level = level(type);
            for (Dependency use : type.getDirectDependenciesFromSelf()) {
                JavaClass used = use.getTargetClass().getBaseComponentType();
                if (used.getPackageName().startsWith(ROOT) && level(used) > level) {
                    upward.add(outermost(type) + " -> " + outermost(used));
                }
            }
        }
        assertEquals(new TreeSet<>(SEAMS), upward);
    }

    private static int level(JavaClass type) {
        String name = type.getPackageName();
        String layer = name.equals(ROOT)
                ? "api"
                : name.startsWith(ROOT + ".link")
                        ? PLACED.getOrDefault(outermost(type), "link")
                        : name.replace(ROOT + ".internal.", "");
        // A package may have parts of its own.
        while (!ORDER.contains(layer) && layer.contains(".")) {
            layer = layer.substring(0, layer.lastIndexOf('.'));
        }
        assertTrue(ORDER.contains(layer), name + " belongs to no layer");
        return ORDER.indexOf(layer);
    }

    private static String outermost(JavaClass type) {
        return type.getEnclosingClass().map(LayersTest::outermost).orElse(type.getSimpleName());
    }
}
