package org.primitiva.compiler.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.link.Term;

/** Remembers a digest of all that some work depends on, the compiler included, so that it need not be done again. */
public final class Stamp {
    private final Path file;
    private final String settings;
    private final List<Path> inputs;

    /** The inputs are files and folders. Their contents count, and their times do not. */
    public Stamp(Path file, String settings, List<Path> inputs) {
        this.file = file;
        this.settings = settings;
        this.inputs = new ArrayList<>(inputs);
        this.inputs.addAll(List.of(Javac.locationOf(Stamp.class), Javac.locationOf(Term.class)));
    }

    public boolean isCurrent() throws IOException {
        return Files.exists(file)
                && Files.readString(file, StandardCharsets.ISO_8859_1).equals(digest());
    }

    public void save() throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, digest());
    }

    private String digest() throws IOException {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
        digest.update(settings.getBytes(StandardCharsets.UTF_8));
        for (Path input : inputs) {
            for (Path part : Files.isRegularFile(input) ? List.of(input) : GeneratedFolder.filesIn(input)) {
                digest.update((part + " " + Files.size(part)).getBytes(StandardCharsets.UTF_8));
                digest.update(Files.readAllBytes(part));
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
