package org.primitiva.compiler.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Lists;
import org.primitiva.link.Terms;

class DeclaringClassesTest {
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
