package org.primitiva.cli.compatibility;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.primitiva.compiler.internal.load.Javac;

/** Reads compiled classes. */
final class ClassFiles {
    private ClassFiles() {}

    /** The classes of a class's own package, by name, from a folder or a jar. */
    static Map<String, byte[]> beside(Class<?> type) throws IOException {
        Path location = Javac.locationOf(type);
        String name = type.getPackageName();
        Map<String, byte[]> classes = new TreeMap<>();
        try (FileSystem jar = Files.isDirectory(location) ? null : FileSystems.newFileSystem(location);
                Stream<Path> files =
                        Files.list((jar == null ? location : jar.getPath("/")).resolve(name.replace('.', '/')))) {
            for (Path file : files.toList()) {
                String fileName = file.getFileName().toString();
                if (fileName.endsWith(".class")) {
                    classes.put(name + "." + fileName.replace(".class", ""), Files.readAllBytes(file));
                }
            }
        }
        return classes;
    }

    /** The fields and methods in a class's constant pool, each as owner, full stop, name and descriptor. */
    static Set<String> references(byte[] code) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(code));
        in.skipNBytes(8);
        int count = in.readUnsignedShort();
        int[] tags = new int[count];
        int[] first = new int[count];
        int[] second = new int[count];
        String[] texts = new String[count];
        for (int i = 1; i < count; i += tags[i] == 5 || tags[i] == 6 ? 2 : 1) {
            tags[i] = in.readUnsignedByte();
            switch (tags[i]) {
                case 1 -> texts[i] = in.readUTF();
                case 5, 6 -> in.skipNBytes(8);
                case 15 -> in.skipNBytes(3);
                case 7, 8, 16, 19, 20 -> first[i] = in.readUnsignedShort();
                default -> {
                    first[i] = in.readUnsignedShort();
                    second[i] = in.readUnsignedShort();
                }
            }
        }
        Set<String> references = new TreeSet<>();
        for (int i = 1; i < count; i++) {
            if (tags[i] >= 9 && tags[i] <= 11) {
                references.add(texts[first[first[i]]].replace('/', '.') + "." + texts[first[second[i]]]
                        + texts[second[second[i]]]);
            }
        }
        return references;
    }
}
