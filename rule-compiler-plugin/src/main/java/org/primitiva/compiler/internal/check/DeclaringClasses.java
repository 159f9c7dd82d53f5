package org.primitiva.compiler.internal.check;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.primitiva.internal.support.Builtin;

/** Finds the classes that declare builtins, in the jar or folder that the runtime was loaded from. */
final class DeclaringClasses {
    private static final List<String> PACKAGES = List.of("org/primitiva/link", "org/primitiva/internal");
    private static final String SUFFIX = ".class";

    private DeclaringClasses() {}

    static List<Class<?>> find() {
        try {
            return in(Path.of(Builtin.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI()));
        } catch (IOException | URISyntaxException | ClassNotFoundException failure) {
            throw new IllegalStateException("cannot read the classes of the runtime", failure);
        }
    }

    static List<Class<?>> in(Path jarOrFolder) throws IOException, ClassNotFoundException {
        if (Files.isDirectory(jarOrFolder)) {
            return under(jarOrFolder);
        }
        try (FileSystem jar = FileSystems.newFileSystem(jarOrFolder)) {
            return under(jar.getPath("/"));
        }
    }

    private static List<Class<?>> under(Path root) throws IOException, ClassNotFoundException {
        List<Class<?>> found = new ArrayList<>();
        for (String folder : PACKAGES) {
            try (Stream<Path> files = Files.walk(root.resolve(folder))) {
                for (Path file : files.sorted().toList()) {
                    String path = root.relativize(file).toString();
                    if (path.endsWith(SUFFIX) && mentionsBuiltin(file)) {
                        String name = path.substring(0, path.length() - SUFFIX.length())
                                .replace(root.getFileSystem().getSeparator(), ".");
                        found.add(Class.forName(name, false, Builtin.class.getClassLoader()));
                    }
                }
            }
        }
        return found;
    }

    /** A class file spells out the types of its annotations, so no other class need be loaded. */
    private static boolean mentionsBuiltin(Path file) throws IOException {
        return Files.readString(file, StandardCharsets.ISO_8859_1).contains(Builtin.class.descriptorString());
    }
}
