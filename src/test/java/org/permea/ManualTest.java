package org.permea;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's relative links and anchors resolve, and the README leads to every page. */
class ManualTest {
    private static final Path README = Path.of("README.md");
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:\\s]*)(?:#([^)\\s]*))?\\)");

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("docs"))) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }

    private static String withoutCodeBlocks(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?s)```.*?```", "");
    }

    /** As GitHub makes them of the headings. */
    private static List<String> anchors(Path page) throws IOException {
        return withoutCodeBlocks(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<String> brokenLinks(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        Matcher link = LINK.matcher(withoutCodeBlocks(page).replaceAll("`[^`\\n]*`", ""));
        while (link.find()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            if (!Files.exists(target)
                    || link.group(2) != null && !anchors(target).contains(link.group(2))) {
                broken.add(page.getFileName() + ": " + link.group().substring(1));
            }
        }
        return broken;
    }

    @Test
    void everyLinkResolves() throws IOException {
        List<String> broken = new ArrayList<>(brokenLinks(README));
        for (Path page : pages()) {
            broken.addAll(brokenLinks(page));
        }
        assertEquals(List.of(), broken);
    }

    @Test
    void aMissingPageOrHeadingIsFound(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("a.md"), "# One, two\n[a](#one-two) [b](a.md#three) [c](b.md)");
        assertEquals(List.of("a.md: (a.md#three)", "a.md: (b.md)"), brokenLinks(page));
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        String readme = Files.readString(README);
        for (Path page : pages()) {
            assertTrue(readme.contains("(docs/" + page.getFileName() + ")"), page.toString());
        }
    }
}
