package mcgrade.grader.batch.gradebook;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mcgrade.grader.batch.download.Submitter;
import mcgrade.grader.batch.download.Submitter.Origin;
import mcgrade.grader.batch.folder.BatchFolder;
import mcgrade.grader.batch.lms.ClassList.Person;
import mcgrade.grader.batch.lms.MoodleWorksheet;
import mcgrade.grader.batch.lms.Roster;
import mcgrade.grader.batch.lms.Roster.Member;
import mcgrade.grader.io.AtomicFile;
import mcgrade.grader.io.FileSet;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** The feedback pages, named so that a platform's bulk upload gives each to its student. */
enum FeedbackZip {
    /** Canvas takes the first two numbers between underscores for the user and for a file that they handed in. */
    CANVAS(Origin.CANVAS, BatchFolder.CANVAS_FEEDBACK, "Re-Upload Submissions") {
        @Override
        Optional<String> entry(Submitter student, String id) {
            Matcher file =
                    Pattern.compile("(?:^|_)" + Pattern.quote(id) + "_(\\d+)_").matcher(student.canvasFile());
            // The student sees the page under that file's name, so in place of a zip they get a zip.
            String ending = student.canvasFile().toLowerCase(Locale.ROOT).endsWith(ZIP) ? ZIP : ".html";
            String owner = id.startsWith("anon_") ? id : word(student) + "_" + id;
            return file.find() ? Optional.of(owner + "_" + file.group(1) + "_feedback" + ending) : Optional.empty();
        }
    },
    /** Moodle takes what follows the first underscore for the participant, the plugin and the file's name. */
    MOODLE(Origin.MOODLE, BatchFolder.MOODLE_FEEDBACK, "Upload multiple feedback files in a zip") {
        @Override
        Optional<String> entry(Submitter student, String id) {
            return Optional.of(word(student) + "_" + id + "_assignsubmission_file_" + PAGE);
        }
    };

    private static final String PAGE = "feedback.html";
    private static final String ZIP = ".zip";

    private final Origin origin;
    private final String file;
    private final String menuItem;

    FeedbackZip(Origin origin, String file, String menuItem) {
        this.origin = origin;
        this.file = file;
        this.menuItem = menuItem;
    }

    /** The name of a student's page in the zip, if the platform can take one for them. */
    abstract Optional<String> entry(Submitter student, String id);

    /** The name is only for people to read, and must hold nothing that a platform would take for an id. */
    private static String word(Submitter student) {
        String letters = student.folder().replaceAll("[^A-Za-z]", "");
        return letters.isEmpty() || letters.equalsIgnoreCase("anon") ? "student" : letters;
    }

    /** Writes nothing unless the class is this platform's. Returns what to tell the instructor. */
    String write(BatchFolder folder, List<Person> people, Optional<Roster> roster) {
        Map<String, Path> pages = new TreeMap<>();
        List<String> leftOut = new ArrayList<>();
        for (Person person : people) {
            Submitter student = person.recipient();
            id(person, student, roster)
                    .flatMap(id -> entry(student, id))
                    .ifPresentOrElse(
                            name -> pages.put(name, folder.feedback(student)), () -> leftOut.add(person.label()));
        }
        if (pages.isEmpty()) {
            return "";
        }
        Path zip = folder.root().resolve(file);
        AtomicFile.write(zip, out -> pack(pages, out));
        String groups = origin == Origin.MOODLE && roster.isEmpty()
                ? "If the work was handed in by groups, do not: their numbers would be taken for students'.\n"
                : "";
        return "Return " + zip + " with '" + menuItem + "'.\n" + groups
                + SummaryText.section("Not in " + file + ", so return their pages by hand", leftOut);
    }

    /** Where there is a roster, it says whose the work is, as it does for the marks. */
    private Optional<String> id(Person person, Submitter student, Optional<Roster> roster) {
        if (roster.isEmpty() || student.id().startsWith("anon_")) {
            return Optional.of(student.id()).filter(id -> student.origin() == origin);
        }
        boolean ours = (roster.get() instanceof MoodleWorksheet) == (origin == Origin.MOODLE);
        return person.member().filter(member -> ours && !member.excused()).map(Member::id);
    }

    private static void pack(Map<String, Path> pages, OutputStream out) throws IOException {
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(out)) {
            for (Map.Entry<String, Path> each : pages.entrySet()) {
                byte[] page = Files.readAllBytes(each.getValue());
                zip.putArchiveEntry(FileSet.entry(each.getKey()));
                zip.write(
                        each.getKey().endsWith(ZIP)
                                ? new FileSet().add(PAGE, page).zip()
                                : page);
                zip.closeArchiveEntry();
            }
        }
    }
}
