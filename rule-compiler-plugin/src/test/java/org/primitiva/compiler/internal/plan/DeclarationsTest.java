package org.primitiva.compiler.internal.plan;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.primitiva.compiler.internal.Compilation;
import org.primitiva.compiler.internal.check.Builtins;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Source;
import org.primitiva.internal.engine.Shape;
import org.primitiva.internal.support.Builtin;

/** What the planner reads from the declarations of the builtins. */
class DeclarationsTest {
    @Test
    void everyDeclarationIsWellFormed() {
        for (String name : Builtins.names()) {
            List<Method> overloads = Builtins.named(name);
            assertEquals(
                    overloads.size(),
                    overloads.stream().map(Builtins::arity).distinct().count(),
                    name + " is declared twice");
            for (Method method : overloads) {
                assertTrue(
                        Modifier.isPublic(method.getModifiers()
                                & method.getDeclaringClass().getModifiers()),
                        name);
                assertTrue(Modifier.isStatic(method.getModifiers()), name);
                assertDoesNotThrow(() -> Needs.of(method.getAnnotation(Builtin.class)), name);
            }
        }
    }

    @Test
    void shapesAreReadFromWords() {
        assertEquals(ShapeSets.upTo(Shape.RATIONAL), Needs.shapes("CONSTANTS LINEAR..RATIONAL"));
        assertEquals(~Shape.FORMS | Shape.SUMS, Needs.shapes("CONSTANTS SUMS"));
        assertEquals(Shape.RATIONALS & ~Shape.INTEGERS, Needs.shapes("RATIONALS -INTEGERS"));
        assertThrows(IllegalArgumentException.class, () -> Needs.shapes("LINEAL"));
    }

    @Test
    void aShapeTellsWhatListQTells() {
        Facts expected = facts("With[{s = ExponentialForm[u, x]}, s /; ListQ[s]]");
        assertNotEquals(Set.of(), expected.tests());
        assertEquals(expected, facts("With[{{f, _} = ExponentialForm[u, x]}, f]"));
        assertEquals(expected, facts("Module[{{f, _} = ExponentialForm[u, x]}, f]"));
        assertEquals(expected, facts("With[{s = ExponentialForm[u, x]}, With[{{f, _} = s}, f]]"));
        assertEquals(expected, facts("u /; With[{{f, _} = ExponentialForm[u, x]}, AtomQ[f]]"));
    }

    @Test
    void aShapeThatNeedNotFitTellsNothing() {
        assertEquals(Facts.NONE, facts("u /; !With[{{f, _} = ExponentialForm[u, x]}, AtomQ[f]]"));
        assertEquals(Facts.NONE, facts("If[SumQ[u], With[{{f, _} = ExponentialForm[u, x]}, f], u]"));
        assertEquals(Facts.NONE, facts("With[{{u, _} = List @@ u}, u /; LinearQ[u, x]]"));
    }

    private static Facts facts(String result) {
        String text = "Needs[\"Primitiva`Internal`\"]\nInt[u_, x_Symbol] := " + result;
        Compilation compilation = Compilation.of(List.of(new Source(Path.of("a.m"), "a.m", text)), "p.Rules");
        assertEquals(List.of(), compilation.diagnostics());
        Definition rule = compilation.plan().rules().get(0);
        return ConditionReader.read(rule, compilation.plan().clause(rule), ConditionReader.helpers(List.of()));
    }
}
