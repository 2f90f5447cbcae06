package mcgrade.grader.batch.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mcgrade.grader.batch.download.FileNames;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.intake.SourceFormat;
import mcgrade.grader.intake.Sources;
import mcgrade.grader.io.AtomicFile;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.io.DiskFiles;
import org.apache.commons.codec.digest.DigestUtils;

/** Writes sources as they were graded: unpacked, and in UTF-8. Replay commands and JPlag read them. */
public final class SourceExport {
    private static final int DEEPEST = 10;

    /** Holds the code of notebooks as scripts, which JPlag can read. Intake passes over a folder of such a name. */
    private static final String SCRIPTS = "mcgrade.scripts";

    private static final String NOTEBOOK = "\\.(ipynb|[rq]md)";

    private SourceExport() {}

    /** Leaves out the checks that came with the handout in {@code template}, in whatever version the student has them. */
    public static void write(Sources sources, SourceFormat format, Path folder, Path template) {
        Set<String> taken = new HashSet<>();
        for (SourceFile file : sources.files()) {
            String wanted = safe(file.path(), format.extension());
            int tests = wanted.lastIndexOf("src/test/");
            if (tests >= 0 && Files.exists(template.resolve(wanted.substring(tests)))) {
                continue;
            }
            String path = wanted;
            for (int copy = 2; !taken.add(path.toLowerCase(Locale.ROOT)); copy++) {
                path = "copy" + copy + "/" + wanted;
            }
            AtomicFile.write(folder.resolve(path), file.text());
            Path script = folder.resolve(SCRIPTS).resolve(path + format.extension());
            format.embeddedCode(file).ifPresent(code -> AtomicFile.write(script, code));
        }
    }

    /** The student's own files in an exported folder, in order. */
    public static List<Path> files(Path folder) {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
            return files.filter(file -> Files.isRegularFile(file) && !file.startsWith(folder.resolve(SCRIPTS)))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new BadInputException("cannot read " + folder + ": " + e, e);
        }
    }

    /** Of the texts in an exported folder, whatever their names. */
    public static String digest(Path folder) {
        Set<String> digests = new TreeSet<>();
        files(folder).forEach(file -> digests.add(DigestUtils.sha256Hex(DiskFiles.read(file))));
        return DigestUtils.sha256Hex(digests.toString());
    }

    private static String safe(String path, String extension) {
        String ending = path.matches("(?i).*" + NOTEBOOK) ? path.substring(path.lastIndexOf('.')) : extension;
        List<String> parts = Arrays.stream(path.replaceFirst("(?i)" + Pattern.quote(ending) + "$", "")
                        .split("/", -1))
                .map(FileNames::safe)
                .toList();
        // Every file has one of these endings and no folder does, so neither can take the name of the other.
        return Pattern.compile("(?i)(" + Pattern.quote(extension) + "|" + NOTEBOOK + ")/")
                        .matcher(String.join("/", parts.subList(Math.max(0, parts.size() - DEEPEST), parts.size())))
                        .replaceAll(folder -> folder.group().replace('.', '_'))
                + ending;
    }
}
