package org.primitiva.compiler.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Context;
import org.primitiva.link.Lists;
import org.primitiva.link.Match;
import org.primitiva.link.Rewriter;
import org.primitiva.link.Split;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

class DeclaringClassesTest {
    /** Generated code imports them all, beside its own classes for rules and helpers. */
    @Test
    void theirSimpleNamesClashWithNoOther() {
        Set<Class<?>> types = new HashSet<>(DeclaringClasses.find());
        types.addAll(List.of(Term.class, Terms.class, Context.class, Match.class, Split.class, Rewriter.class));
        Set<String> names = new HashSet<>(List.of("List", "ArrayList"));
        for (Class<?> type : types) {
            assertTrue(names.add(type.getSimpleName()), type.getName());
            assertFalse(type.getSimpleName().matches(".*(Rule|Function)\\d*"), type.getName());
        }
    }

    @Test
    void aJarAndAFolderGiveTheClassesThatDeclareBuiltins(@TempDir Path folder)
            throws IOException, ClassNotFoundException {
        Path jar = folder.resolve("a runtime.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Class<?> type : List.of(Terms.class, Lists.class, Deadline.class)) {
                String name = type.getName().replace('.', '/') + ".class";
                try (InputStream in = type.getResourceAsStream("/" + name)) {
                    byte[] bytes = in.readAllBytes();
                    zip.putNextEntry(new ZipEntry(name));
                    zip.write(bytes);
                    Files.createDirectories(folder.resolve(name).getParent());
                    Files.write(folder.resolve(name), bytes);
                }
            }
        }
        assertEquals(List.of(Lists.class), DeclaringClasses.in(jar));
        assertEquals(List.of(Lists.class), DeclaringClasses.in(folder));
    }
}
