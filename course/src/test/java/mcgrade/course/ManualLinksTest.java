package mcgrade.course;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever points into the manual, or out of it, leads somewhere. */
class ManualLinksTest {
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```");
    private static final Pattern RELATIVE_LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");
    private static final Pattern PAGE = Pattern.compile("\\bdocs/[\\w/-]+\\.md");

    /** The files of a release name that release's pages. */
    private static final Set<String> SKIPPED = Set.of(".git", "target", "mcgrade-out", "release-0852588");

    @Test
    void everyLinkOfTheManualHasItsFileAndHeading() throws IOException {
        List<Path> pages = files(Run.CHECKOUT.resolve("docs")).stream()
                .filter(file -> file.toString().endsWith(".md"))
                .toList();
        assertFalse(pages.isEmpty());
        List<String> broken = new ArrayList<>(brokenLinks(Run.CHECKOUT.resolve("README.md")));
        for (Path page : pages) {
            broken.addAll(brokenLinks(page));
        }
        assertEquals(List.of(), broken);
    }

    @Test
    void everyPageThatTheSourceNamesExists() throws IOException {
        List<String> missing = new ArrayList<>();
        for (Path file : files(Run.CHECKOUT)) {
            // The manual itself names pages of other projects.
            if (!file.startsWith(Run.CHECKOUT.resolve("docs"))) {
                PAGE.matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
                        .results()
                        .filter(page -> !Files.exists(Run.CHECKOUT.resolve(page.group())))
                        .forEach(page -> missing.add(file + ": " + page.group()));
            }
        }
        assertEquals(List.of(), missing);
    }

    private static List<String> brokenLinks(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (var link : RELATIVE_LINK.matcher(prose(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            String anchor = link.group(2);
            if (!Files.exists(target) || (!anchor.isEmpty() && !anchors(target).contains(anchor))) {
                broken.add(page + ": " + link.group());
            }
        }
        return broken;
    }

    /** As GitHub makes them from the headings. */
    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(prose(page))
                .results()
                .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
                .map(heading -> heading.replaceAll("[^\\w -]", "").replace(' ', '-'))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
    }

    private static List<Path> files(Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.toList()) {
                if (!SKIPPED.contains(entry.getFileName().toString())) {
                    files.addAll(Files.isDirectory(entry) ? files(entry) : List.of(entry));
                }
            }
        }
        return files;
    }
}
