package mcgrade.grader.batch.download;

import java.io.File;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.intake.Sources;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.language.Languages;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * A student's files, which all lie in the class's folder.
 *
 * @param parts each with the name that the student gave it
 * @param strays the names of loose files that may hold code, and that look like this student's
 * @param documents loose files for a person to read, which look like this student's
 */
public record HandIn(
        Submitter student, Map<Path, String> parts, List<String> strays, List<Path> documents, Languages languages) {

    /** The parts and the loose documents, each with its name. */
    public Map<Path, String> everything() {
        Map<Path, String> all = new TreeMap<>(parts);
        documents.forEach(document -> all.put(document, FileNames.of(document)));
        return all;
    }

    /** Reads the sources under the names that the student gave them, wherever the class was unpacked. */
    public Sources read() {
        List<Path> paths = List.copyOf(parts.keySet());
        List<String> unread = strays.stream()
                .map(name -> "Left out: " + name + " lies loose among the submissions, and may be part of this one")
                .toList();
        Sources sources;
        try {
            sources = languages.read(paths);
        } catch (BadInputException e) {
            String folder = Normalizer.normalize(paths.get(0).getParent() + File.separator, Normalizer.Form.NFC);
            throw new BadInputException(
                    String.join(
                            "; ", joined(List.of(String.valueOf(e.getMessage()).replace(folder, "")), unread)),
                    e);
        }
        List<SourceFile> files = sources.files().stream()
                .map(file -> new SourceFile(withoutLabel(file.path()), file.text()))
                .distinct()
                .toList();
        return new Sources(files, joined(sources.notes(), unread), joined(sources.unread(), unread));
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private String withoutLabel(String path) {
        for (Map.Entry<Path, String> part : parts.entrySet()) {
            String name = FileNames.of(part.getKey());
            if (path.equals(name) || path.startsWith(name + "/")) {
                return (part.getValue() + path.substring(name.length())).replaceFirst("^/", "");
            }
        }
        return path;
    }

    public boolean holdsNoCode() {
        return strays.isEmpty() && languages.holdNoCode(List.copyOf(parts.keySet()));
    }

    /** Equal for work that would be graded, or refused, alike. */
    public String digest() {
        try {
            return digest(read());
        } catch (BadInputException e) {
            return "unreadable";
        }
    }

    public static String digest(Sources sources) {
        return DigestUtils.sha256Hex(sources.digest() + sources.notes());
    }
}
