package mcgrade.grader.batch.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mcgrade.grader.batch.download.FileNames;
import mcgrade.grader.batch.download.HandIn;
import mcgrade.grader.batch.download.Submitter;
import mcgrade.grader.handout.AssignmentPage;
import mcgrade.grader.intake.DocumentFinder;
import mcgrade.grader.intake.DocumentKind;
import mcgrade.grader.io.AtomicFile;
import mcgrade.grader.io.DiskFiles;
import mcgrade.grader.language.Language;
import mcgrade.grader.report.Json;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * The file documents.json: what a student handed in for a person to read.
 *
 * @param files in the order in which to show them
 * @param leftOut a sentence for each document or archive that could not be kept
 */
public record KeptDocuments(int formatVersion, List<Document> files, List<String> leftOut) {
    private static final int FORMAT_VERSION = 1;

    /** {@code name} is the student's, and {@code file} that of the copy. */
    public record Document(String name, String file, String sha256) {}

    public static Path folder(BatchFolder batch, Submitter student) {
        return batch.reports(student).resolve("documents");
    }

    private static Path index(BatchFolder batch, Submitter student) {
        return batch.reports(student).resolve("documents.json");
    }

    /** Empty if no batch has kept this student's documents. */
    public static Optional<KeptDocuments> of(BatchFolder batch, Submitter student) {
        return BatchFolder.readable(index(batch, student), KeptDocuments.class)
                .filter(kept -> kept.formatVersion == FORMAT_VERSION);
    }

    /** Copies the documents in place of any earlier ones. Each is kept once, and those of the handout not at all. */
    public static void keep(HandIn submission, BatchFolder batch) {
        Path folder = folder(batch, submission.student());
        BatchFolder.delete(folder);
        List<Document> files = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        List<String> leftOut = DocumentFinder.find(
                submission.everything(),
                submission.languages().all().stream().map(Language::format).toList(),
                (name, bytes) -> {
                    String digest = DigestUtils.sha256Hex(bytes);
                    String wanted = FileNames.safe(name.substring(name.lastIndexOf('/') + 1));
                    if (files.stream().anyMatch(file -> file.sha256.equals(digest))
                            || AssignmentPage.is(wanted, bytes)
                            || isHandedOut(wanted, bytes, submission, batch)) {
                        return;
                    }
                    String file = wanted;
                    for (int copy = 2; !taken.add(file.toLowerCase(Locale.ROOT)); copy++) {
                        file = copy + "-" + wanted;
                    }
                    AtomicFile.write(folder.resolve(file), bytes);
                    files.add(new Document(name, file, digest));
                });
        files.sort(Comparator.comparing(
                        (Document file) -> DocumentKind.of(file.name).orElseThrow())
                .thenComparing(Document::name));
        AtomicFile.write(
                index(batch, submission.student()), Json.pretty(new KeptDocuments(FORMAT_VERSION, files, leftOut)));
    }

    private static boolean isHandedOut(String name, byte[] bytes, HandIn submission, BatchFolder batch) {
        return Stream.concat(
                        Stream.of(""), submission.languages().all().stream().map(Language::id))
                .map(folder -> batch.template().resolve(folder).resolve(name))
                .anyMatch(file -> Files.isRegularFile(file) && Arrays.equals(bytes, DiskFiles.read(file)));
    }

    /** Of the documents' contents, whatever their names. */
    public String digest() {
        return DigestUtils.sha256Hex(
                files.stream().map(Document::sha256).sorted().toList().toString());
    }
}
