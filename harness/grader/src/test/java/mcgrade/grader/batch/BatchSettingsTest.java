package mcgrade.grader.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.rubric.Rubric;
import mcgrade.grader.tiny.TinyCourse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class BatchSettingsTest {
    private TinyBatch batch;
    private String marks;
    private String worksheet;

    /** Ten points and four for the essay, less a tenth. */
    @BeforeEach
    void markWithEveryOption(@TempDir Path root) throws InterruptedException {
        batch = new TinyBatch(root);
        batch.rubric += TinyCourse.LATE;
        batch.handIn("Student A_21_assignsubmission_file/A.java", "right");
        marks = batch.write("mine.csv", "id,essay,extension\n21,4,02/04/2027\n");
        worksheet = batch.write("moodle.csv", "A;B;C;D;E;F;G;H\nP 21;Student A;S;;30;Yes;3 April 2027, 12:00;-\n");
        batch.run("--marks", marks, "--moodle", worksheet, "--dates", "dmy", "--scale", "--only", "coin");
        assertEquals("12.6", batch.column("total"));
    }

    @Test
    void leavingOptionsOffChangesNothing() throws Exception {
        String before = batch.read("out/gradebook.csv") + batch.read("out/moodle-upload.csv");
        batch.runWith();
        assertEquals(before, batch.read("out/gradebook.csv") + batch.read("out/moodle-upload.csv"));
        assertTrue(batch.printed.startsWith("As in the last run: --dates=dmy "), batch.printed);
    }

    @Test
    void anEditOfTheRubricRescoresAndItsCopyOutlivesIt() throws Exception {
        batch.write("rubric.yaml", batch.rubric.replace("percentPerDay: 10", "percentPerDay: 50"));
        batch.runWith();
        assertEquals("7", batch.column("total"));
        Files.delete(batch.root.resolve("rubric.yaml"));
        batch.runWith();
        assertEquals("7", batch.column("total"));
        assertTrue(batch.printed.contains("that file is gone"), batch.printed);
        assertTrue(batch.read("out/kept-rubric/hints.yaml").contains("bent"));
    }

    @Test
    void aSheetThatIsGoneStopsTheRunUntilItIsForgotten() throws Exception {
        Files.delete(Path.of(marks));
        assertRefused("pass --marks anew, or --forget", () -> batch.runWith());
        batch.run("--forget");
        assertEquals("10", batch.column("total"));
    }

    @Test
    void anotherRosterIsNotScaledUnasked() throws Exception {
        String other = batch.write("other.csv", batch.read("moodle.csv"));
        assertRefused("pass --scale", () -> batch.runWith("--moodle", other));
        assertTrue(batch.printed.contains("Changed since the last run: --moodle="), batch.printed);
    }

    @Test
    void aFolderThatRecordsNoOptionsLosesNoneOfTheirEffects() throws Exception {
        batch.write("out/batch.json", batch.read("out/batch.json").replace("\"options\"", "\"unknown\""));
        assertRefused("pass its --marks", () -> batch.run());
        assertRefused("pass its --moodle", () -> batch.run("--marks", marks, "--dates", "dmy"));
        Rubric withNoPolicy = TinyCourse.rubric(TinyCourse.RUBRIC);
        assertRefused("with a late policy", () -> UnrecordedOptions.requireSameRubric(batch.folder, withNoPolicy));
        Rubric reweighted = TinyCourse.rubric(batch.rubric.replace("7.5", "8"));
        assertRefused("other items or points", () -> UnrecordedOptions.requireSameRubric(batch.folder, reweighted));
        batch.run("--marks", marks, "--dates", "dmy", "--moodle", worksheet, "--scale");
        assertEquals("12.6", batch.column("total"));
    }

    private static void assertRefused(String reason, Executable run) {
        String message = assertThrows(BadInputException.class, run).getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void marksOutliveTheirItemsPlaceInTheSelection() throws Exception {
        batch.rubric = batch.rubric.replace("both: [coin, dice]", "week: {exercises: [coin], manual: []}");
        batch.run("--only", "week");
        assertEquals("12.6", batch.column("total"));
        assertTrue(batch.printed.contains("leaves out essay, but it is kept"), batch.printed);

        batch.write("mine.csv", "id,essay,extension\n21,,02/04/2027\n");
        batch.runWith();
        assertEquals("9", batch.column("total"));
        assertFalse(batch.read("out/gradebook.csv").contains("essay"));
    }
}
