package mcgrade.grader.batch.marks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import mcgrade.grader.batch.folder.BatchFolder;
import mcgrade.grader.batch.folder.KeptDocuments;
import mcgrade.grader.batch.folder.SourceExport;
import mcgrade.grader.batch.lms.ClassList.Person;
import mcgrade.grader.batch.sheet.Cell;
import mcgrade.grader.io.AtomicFile;
import mcgrade.grader.report.Json;
import org.jspecify.annotations.Nullable;

/**
 * The file entries.json: for which work each entry of the marks sheet was made.
 *
 * @param entries by student's id, then by column
 */
public record EntryLog(int formatVersion, Map<String, Map<String, Seen>> entries) {
    private static final int FORMAT_VERSION = 1;

    /** An entry, and the digests of the student's sources and documents, if those were kept, when it was made. */
    record Seen(String text, String work, @Nullable String documents) {}

    /** Notes these people's new entries. Returns, by id, the columns whose entries were made for other work. */
    public static Map<String, List<String>> update(BatchFolder folder, MarksSheet sheet, List<Person> people) {
        Path file = folder.root().resolve("entries.json");
        Map<String, Map<String, Seen>> log = new TreeMap<>(BatchFolder.readable(file, EntryLog.class)
                .filter(earlier -> earlier.formatVersion == FORMAT_VERSION)
                .map(EntryLog::entries)
                .orElse(Map.of()));
        Map<String, List<String>> older = new HashMap<>();
        for (Person person : people) {
            Map<String, Seen> before = Objects.requireNonNullElse(log.remove(person.id()), Map.of());
            Map<String, Cell> cells = new TreeMap<>(sheet.of(person));
            cells.keySet()
                    .removeIf(key -> key.equals(MarksSheet.EXTENSION)
                            || !MarksSheet.subject(key).equals(key));
            String work = person.student()
                    .filter(any -> !cells.isEmpty())
                    .map(folder::sources)
                    .map(SourceExport::digest)
                    .orElse("");
            String documents = person.student()
                    .filter(any -> !cells.isEmpty())
                    .flatMap(student -> KeptDocuments.of(folder, student))
                    .map(KeptDocuments::digest)
                    .orElse(null);
            cells.forEach((column, cell) -> {
                Seen seen = Optional.ofNullable(before.get(column))
                        .filter(same -> same.text.equals(cell.text()))
                        .map(same -> same.documents == null ? new Seen(same.text, same.work, documents) : same)
                        .orElse(new Seen(cell.text(), work, documents));
                log.computeIfAbsent(person.id(), id -> new TreeMap<>()).put(column, seen);
                if (!seen.work.equals(work) || (documents != null && !documents.equals(seen.documents))) {
                    older.computeIfAbsent(person.id(), id -> new ArrayList<>()).add(column);
                }
            });
        }
        if (!log.isEmpty() || Files.exists(file)) {
            AtomicFile.write(file, Json.pretty(new EntryLog(FORMAT_VERSION, log)));
        }
        return older;
    }
}
