package org.primitiva.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentationLinksTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^ *(`{3,}).*?^ *\\1$");
    private static final Pattern CODE_SPAN = Pattern.compile("(?s)(`+).+?\\1");
    private static final Pattern RELATIVE_LINK = Pattern.compile("]\\((?![a-z]+:)([^)#\\s]*)(?:#([^)\\s]*))?[^)]*\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ +(.*\\S)");

    @Test
    void everyLinkResolves() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            for (Link link : broken(page)) {
                broken.add(ROOT.relativize(page) + ": " + link);
            }
        }
        assertEquals(List.of(), broken);
    }

    @Test
    void everyPageIsInAnIndex() throws IOException {
        List<Path> unlisted = pages();
        assertTrue(unlisted.size() > 20, "only " + unlisted.size() + " pages were found");
        for (Path index : List.of(ROOT.resolve("README.md"), ROOT.resolve("docs/internals/README.md"))) {
            links(index).forEach(link -> unlisted.remove(link.file()));
        }
        assertEquals(List.of(), unlisted);
    }

    @Test
    void findsAMissingFileAndAMissingHeading(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("a.md"), """
                # The `f`, twice
                # The `f`, twice
                [a](a.md#the-f-twice) [b](#the-f-twice-1) [c](https://example.org) `f[x](y)` [d](b.md) [e](#code)
                ```sh
                # code
                ```
                """);
        assertEquals(List.of(new Link(folder.resolve("b.md"), null), new Link(page, "code")), broken(page));
    }

    private record Link(Path file, String anchor) {}

    private static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md")));
        try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
            files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
        }
        return pages;
    }

    private static List<Link> broken(Path page) throws IOException {
        List<Link> broken = new ArrayList<>();
        for (Link link : links(page)) {
            if (!Files.exists(link.file())
                    || (link.anchor() != null && !anchors(link.file()).contains(link.anchor()))) {
                broken.add(link);
            }
        }
        return broken;
    }

    private static List<Link> links(Path page) throws IOException {
        String text = CODE_SPAN.matcher(prose(page)).replaceAll("");
        List<Link> links = new ArrayList<>();
        for (MatchResult link : RELATIVE_LINK.matcher(text).results().toList()) {
            Path file = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            links.add(new Link(file.normalize(), link.group(2)));
        }
        return links;
    }

    /** As GitHub makes them: without punctuation, and with a number after each repeat. */
    private static Set<String> anchors(Path page) throws IOException {
        Set<String> anchors = new HashSet<>();
        for (MatchResult heading : HEADING.matcher(prose(page)).results().toList()) {
            String words = heading.group(1).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "");
            String first = words.replace(' ', '-');
            String anchor = first;
            for (int repeat = 1; !anchors.add(anchor); repeat++) {
                anchor = first + "-" + repeat;
            }
        }
        return anchors;
    }

    private static String prose(Path page) throws IOException {
        return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
    }
}
