package org.primitiva.compiler.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.primitiva.compiler.internal.emit.Emitter;

/** A folder for generated sources. Only a file that starts with the compiler's mark is ever replaced or deleted. */
public final class GeneratedFolder {
    private static final byte[] MARK = ("// " + Emitter.MARK).getBytes(StandardCharsets.UTF_8);

    private GeneratedFolder() {}

    /**
     * Makes the folder's generated files be exactly these. One that is already right is not touched.
     *
     * @return the relative paths of the files that were deleted
     */
    public static List<String> update(Path folder, Map<String, String> files) throws IOException {
        Files.createDirectories(folder);
        for (String name : files.keySet()) {
            Path file = folder.resolve(name);
            if (Files.exists(file) && !isGenerated(file)) {
                throw new IOException(file + " is in the way, and was not generated from rules");
            }
        }
        List<String> deleted = new ArrayList<>();
        for (Path file : filesIn(folder)) {
            String name = nameOf(file, folder);
            if (name.endsWith(".java") && !files.containsKey(name) && isGenerated(file)) {
                Files.delete(file);
                deleted.add(name);
            }
        }
        for (Map.Entry<String, String> entry : files.entrySet()) {
            Path file = folder.resolve(entry.getKey());
            byte[] content = entry.getValue().getBytes(StandardCharsets.UTF_8);
            if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
                Files.createDirectories(file.getParent());
                Files.write(file, content);
            }
        }
        return deleted;
    }

    /** The files below a folder, sorted; none if it is missing. */
    static List<Path> filesIn(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder.resolve("."))) {
            return files.filter(Files::isRegularFile)
                    .map(Path::normalize)
                    .sorted()
                    .toList();
        }
    }

    static String nameOf(Path file, Path folder) {
        return folder.normalize().relativize(file).toString().replace('\\', '/');
    }

    /** An empty file is what a build leaves that was stopped while writing. */
    private static boolean isGenerated(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = in.readNBytes(MARK.length);
            return start.length == 0 || Arrays.equals(start, MARK);
        }
    }
}
