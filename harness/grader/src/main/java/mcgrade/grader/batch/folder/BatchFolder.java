package mcgrade.grader.batch.folder;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcgrade.grader.batch.download.FileNames;
import mcgrade.grader.batch.download.Submitter;
import mcgrade.grader.course.CourseFault;
import mcgrade.grader.io.AtomicFile;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.io.FileSet;
import mcgrade.grader.report.Json;
import org.apache.commons.io.file.PathUtils;

/** Where a batch keeps what. */
public record BatchFolder(Path root) {
    public static final String CANVAS_UPLOAD = "canvas-upload.csv";
    public static final String MOODLE_UPLOAD = "moodle-upload.csv";

    public static final String CANVAS_FEEDBACK = "canvas-feedback.zip";
    public static final String MOODLE_FEEDBACK = "moodle-feedback.zip";
    /** Ends the name of the page of someone who handed in nothing. */
    public static final String MISSING = ".missing";

    private static final String FEEDBACK = "feedback";
    private static final String KEPT_RUBRIC = "kept-rubric";
    private static final String STUDENTS = "students";
    private static final String SOURCES = "sources";
    private static final String TEMPLATE = "template";
    private static final String GRADEBOOK = "gradebook.csv";
    private static final String SUMMARY = "summary.json";

    /** What a batch replaces without asking. */
    public static final List<String> OWN_NAMES = List.of(
            STUDENTS,
            SOURCES,
            TEMPLATE,
            KEPT_RUBRIC,
            GRADEBOOK,
            SUMMARY,
            "index.html",
            CANVAS_UPLOAD,
            MOODLE_UPLOAD,
            FEEDBACK,
            CANVAS_FEEDBACK,
            MOODLE_FEEDBACK);

    public interface Claim extends AutoCloseable {
        @Override
        void close();
    }

    /** Takes the folder for this run, until the claim is closed or the process ends. */
    public Claim claim() {
        for (String name : OWN_NAMES) {
            if (Files.exists(root.resolve(name)) && !Files.exists(manifestFile())) {
                throw new BadInputException(
                        root + " is no batch's folder, and its " + name + " would be replaced; choose another --out");
            }
        }
        try {
            if (!Files.isDirectory(root)) {
                Files.createDirectories(root);
            }
            FileChannel lock =
                    FileChannel.open(root.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (isHeld(lock)) {
                lock.close();
                throw new BadInputException("another batch is writing to " + root + "; each needs its own --out");
            }
            delete(scratch());
            return () -> release(lock);
        } catch (IOException e) {
            throw new BadInputException("cannot write to " + root + ": " + e, e);
        }
    }

    /** Renames a file, if it is there, to end in .bak. */
    public void setAside(String name) {
        try {
            if (Files.exists(root.resolve(name))) {
                Files.move(root.resolve(name), root.resolve(name + ".bak"), StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException e) {
            throw new BadInputException("cannot write to " + root + ": " + e, e);
        }
    }

    private static boolean isHeld(FileChannel lock) {
        try {
            return lock.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException e) {
            // Some cluster file systems have no locks.
            return false;
        }
    }

    private void release(FileChannel lock) {
        try (lock) {
            delete(scratch());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path scratch() {
        return root.resolve(".unpacked");
    }

    public Path gradebook() {
        return root.resolve(GRADEBOOK);
    }

    public Path summary() {
        return root.resolve(SUMMARY);
    }

    public Path marks() {
        return root.resolve("marks.csv");
    }

    /** A copy of the rubric file that was last used, for when that file is gone. */
    public Path keptRubric() {
        return root.resolve(KEPT_RUBRIC).resolve("rubric.yaml");
    }

    public Path template() {
        return root.resolve(TEMPLATE);
    }

    public Path sources(Submitter student) {
        return root.resolve(SOURCES).resolve(student.folder());
    }

    public static String reportPath(Submitter student) {
        return STUDENTS + "/" + student.folder();
    }

    public Path reports(Submitter student) {
        return root.resolve(reportPath(student));
    }

    public Path feedback() {
        return root.resolve(FEEDBACK);
    }

    public Path feedback(Submitter student) {
        return feedback().resolve(student.folder() + ".html");
    }

    /** Removes the zips, and the pages of these students, the missing and those who have left. Other files are not ours. */
    public void withdrawFeedback(List<Submitter> students) {
        delete(root.resolve(CANVAS_FEEDBACK));
        delete(root.resolve(MOODLE_FEEDBACK));
        students.forEach(student -> delete(feedback(student)));
        leftOver(students)
                .forEach(path -> delete(root.resolve(FEEDBACK + path.substring(STUDENTS.length()) + ".html")));
        list(feedback()).stream()
                .filter(page -> FileNames.of(page).endsWith(MISSING + ".html"))
                .forEach(BatchFolder::delete);
    }

    private Path manifestFile() {
        return root.resolve("batch.json");
    }

    private Path resultFile(Submitter student) {
        return reports(student).resolve("outcomes.json");
    }

    public Optional<Manifest> manifest() {
        if (!Files.exists(manifestFile())) {
            return Optional.empty();
        }
        JsonNode version = Json.read(manifestFile(), JsonNode.class).path("formatVersion");
        if (version.asInt() != Manifest.FORMAT_VERSION) {
            throw new BadInputException(manifestFile() + ": format version '" + version.asText()
                    + "' is unknown; this mcgrade reads " + Manifest.FORMAT_VERSION);
        }
        Manifest manifest = Json.read(manifestFile(), Manifest.class);
        if (manifest.shard() == null
                || manifest.students() == null
                || manifest.students().stream().anyMatch(each -> !each.folder().matches("\\w[\\w.-]*"))) {
            throw new BadInputException(manifestFile() + " is damaged");
        }
        return Optional.of(manifest);
    }

    public void write(Manifest manifest) {
        AtomicFile.write(manifestFile(), Json.pretty(manifest));
    }

    /** Empty if there is none that this version can read; the work can always be graded again. */
    public Optional<StoredResult> result(Submitter student) {
        return readable(resultFile(student), StoredResult.class)
                .filter(result -> result.formatVersion() >= 1 && result.formatVersion() <= StoredResult.FORMAT_VERSION);
    }

    /** Empty if the file is missing or damaged. */
    public static <T> Optional<T> readable(Path file, Class<T> type) {
        try {
            return Files.exists(file) ? Optional.ofNullable(Json.read(file, type)) : Optional.empty();
        } catch (BadInputException damaged) {
            return Optional.empty();
        }
    }

    public void write(Submitter student, StoredResult result) {
        AtomicFile.write(resultFile(student), Json.compact(result));
    }

    public void writeTemplate(FileSet handout) {
        delete(template());
        handout.writeTo(template());
    }

    /** Keeps the stack trace of the grader's own fault, and says where. */
    public StoredResult fault(Submitter student, Throwable thrown) {
        StringWriter trace = new StringWriter();
        thrown.printStackTrace(new PrintWriter(trace));
        AtomicFile.write(reports(student).resolve("fault.txt"), trace.toString());
        return StoredResult.without(
                Standing.GRADER_FAULT,
                (thrown instanceof CourseFault ? thrown.getMessage() : "the grader failed") + "; see "
                        + reportPath(student) + "/fault.txt");
    }

    /** Removes a student's files. The result goes first, so that a killed run leaves none without its sources. */
    public void clear(Submitter student) {
        delete(resultFile(student));
        delete(reports(student));
        delete(sources(student));
    }

    void copy(Submitter student, BatchFolder from) {
        clear(student);
        try {
            if (Files.isDirectory(from.sources(student))) {
                PathUtils.copyDirectory(from.sources(student), Files.createDirectories(sources(student)));
            }
            PathUtils.copyDirectory(from.reports(student), Files.createDirectories(reports(student)));
        } catch (IOException e) {
            throw new BadInputException("cannot copy " + from.reports(student) + " to " + root + ": " + e, e);
        }
    }

    /** The folders of reports that are from earlier runs, and none of these students'. */
    public List<String> leftOver(List<Submitter> students) {
        Set<String> current = students.stream().map(Submitter::folder).collect(Collectors.toSet());
        return list(root.resolve(STUDENTS)).stream()
                .filter(Files::isDirectory)
                .map(FileNames::of)
                .filter(name -> !current.contains(name))
                .sorted()
                .map(name -> STUDENTS + "/" + name)
                .toList();
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return entries.toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void delete(Path path) {
        try {
            if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
                PathUtils.delete(path);
            }
        } catch (IOException e) {
            throw new BadInputException("cannot remove " + path + ": " + e, e);
        }
    }
}
