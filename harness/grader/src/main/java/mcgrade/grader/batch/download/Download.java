package mcgrade.grader.batch.download;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcgrade.grader.intake.Archives;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.language.Languages;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * A class as Canvas or Moodle packs it, or as one folder or archive a student.
 *
 * @param submissions in order of name
 * @param ignored the names of files that are nobody's submission
 * @param remarks a sentence for each entry that was not taken as it stood
 */
public record Download(List<HandIn> submissions, List<String> ignored, List<String> remarks) {
    private static final Pattern CLUTTER =
            Pattern.compile("(?i)\\._.*|\\.(?!.*_assignsubmission_).*|__MACOSX|Thumbs\\.db|desktop\\.ini");

    public enum Layout {
        AUTO,
        FOLDERS
    }

    /**
     * An archive is unpacked into {@code scratch}. The folder {@code out} is no student's, should it lie in the class;
     * a batch replaces what it has under {@code ownNames}.
     */
    public static Download open(
            Path source, Layout layout, Path scratch, Path out, List<String> ownNames, Languages languages) {
        try {
            boolean packed = !Files.isDirectory(source);
            List<String> remarks = packed ? Archives.extract(source, scratch) : List.of();
            Path root = (packed ? scratch : source).toRealPath();
            List<Path> entries = unwrapped(entries(root), packed, languages);
            entries.remove(out.toRealPath());
            if (!packed && (root.startsWith(out.toRealPath()) ? isOwnedBy(root, out, ownNames) : holds(entries, out))) {
                throw new BadInputException("--out " + out + " overlaps the submissions; choose another folder");
            }
            if (layout == Layout.AUTO && isProject(entries)) {
                throw new BadInputException(source + " looks like one submission; use mcgrade grade for that,"
                        + " or pass --layout folders");
            }
            Download download = EntrySorter.sort(entries, layout, languages, remarks);
            if (download.submissions.isEmpty()) {
                throw new BadInputException(source + " holds no submission: no folder, archive or source file");
            }
            return download;
        } catch (IOException e) {
            throw new BadInputException("cannot read " + source + ": " + e, e);
        }
    }

    private static boolean isOwnedBy(Path root, Path out, List<String> ownNames) throws IOException {
        Path real = out.toRealPath();
        return root.equals(real) || ownNames.stream().anyMatch(name -> root.startsWith(real.resolve(name)));
    }

    private static boolean holds(List<Path> entries, Path out) throws IOException {
        return entries.stream().anyMatch(out.toRealPath()::startsWith);
    }

    private static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> listing = Files.list(folder)) {
            return listing.filter(entry -> !CLUTTER.matcher(FileNames.of(entry)).matches())
                    .sorted(Comparator.comparing(FileNames::of))
                    .collect(Collectors.toCollection(ArrayList::new));
        }
    }

    /** Looks inside the one folder that zipping or unzipping puts round a class. */
    private static List<Path> unwrapped(List<Path> entries, boolean packed, Languages languages) throws IOException {
        if (entries.size() != 1
                || !Files.isDirectory(entries.get(0))
                || EntrySorter.label(entries.get(0)).isPresent()) {
            return entries;
        }
        List<Path> inner = entries(entries.get(0));
        boolean labelled =
                inner.stream().anyMatch(entry -> EntrySorter.label(entry).isPresent());
        boolean code = isProject(inner) || inner.stream().anyMatch(entry -> languages.isSource(FileNames.of(entry)));
        return labelled || (packed && !code) ? inner : entries;
    }

    private static boolean isProject(List<Path> entries) {
        return entries.stream().map(FileNames::of).anyMatch("src"::equals);
    }

    /** Equal for two copies of the same class. It reads every submission. */
    public String digest() {
        return DigestUtils.sha256Hex(submissions.stream()
                .map(submission -> submission.student() + submission.digest())
                .collect(Collectors.joining("\n")));
    }
}
