package mcgrade.grader.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import mcgrade.grader.batch.folder.BatchFolder;
import mcgrade.grader.io.AtomicFile;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.io.FileSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeedbackTest {
    private static final String CANVAS = "Student,ID,Section,Lab (5)\nPoints Possible,,,10\nA,103,S,\nB,2,S,EX\n";

    private TinyBatch batch;

    @BeforeEach
    void begin(@TempDir Path root) {
        batch = new TinyBatch(root);
    }

    private List<String> entries(String zip) throws IOException {
        try (ZipFile file = new ZipFile(batch.folder.root().resolve(zip).toFile())) {
            return file.stream().map(ZipEntry::getName).toList();
        }
    }

    private boolean has(String path) {
        return Files.exists(batch.folder.root().resolve(path));
    }

    @Test
    void canvasFindsTheUserAndOneOfTheirFilesInEachName() throws Exception {
        batch.handIn("de_la_cruz_LATE_11_901_A.java", "right");
        batch.handIn("anon_x7Yz1_902_A.java", "right");
        batch.handIn("lee_12_903_A.java", "right");
        AtomicFile.write(
                batch.root.resolve("class/lee_12_904_plots.zip"),
                new FileSet().add("a.txt", "a").zip());
        batch.handIn("mailed/A.java", "right");
        batch.run();
        assertEquals(
                List.of("anon_x7Yz1_902_feedback.html", "delacruz_11_901_feedback.html", "lee_12_904_feedback.zip"),
                entries(BatchFolder.CANVAS_FEEDBACK));
        assertTrue(batch.printed.contains("return their pages by hand") && has("feedback/mailed.html"), batch.printed);
        assertFalse(has(BatchFolder.MOODLE_FEEDBACK));
    }

    @Test
    void theRosterSaysWhoGetsAPageAndARefusedUploadHasNoZip() throws Exception {
        batch.handIn("team_1_103_9003_A.java", "right");
        batch.handIn("excused_2_9004_A.java", "right");
        batch.handIn("stranger_77_9005_A.java", "right");
        batch.run("--canvas", batch.write("canvas.csv", CANVAS));
        assertEquals(List.of("team_103_9003_feedback.html"), entries(BatchFolder.CANVAS_FEEDBACK));
        batch.write("canvas.csv", CANVAS.replace(",10\n", ",15\n"));
        assertThrows(BadInputException.class, batch::run);
        assertFalse(has(BatchFolder.CANVAS_FEEDBACK));
    }

    @Test
    void moodleFindsTheParticipantAfterTheFirstUnderscore() throws Exception {
        batch.handIn("Ann_Marie Ray_21_assignsubmission_file/A.java", "right");
        batch.run();
        assertEquals(
                List.of("AnnMarieRay_21_assignsubmission_file_feedback.html"), entries(BatchFolder.MOODLE_FEEDBACK));
    }

    @Test
    void onlyAFinalMarkIsReturned() throws Exception {
        batch.handIn("a_1_91_A.java", "bent");
        batch.handIn("b_2_92_A.java", "right");
        batch.handIn("c_3_93_plots.pdf", "%PDF");
        batch.handIn("d_4_94_A.java", "fault");
        batch.run();
        assertTrue(has("feedback/b_2.html"));
        batch.write("out/feedback/mine.html", "the instructor's");
        batch.write(
                "out/marks.csv", "id,essay,comment,override,note\n1,4,Good <b>proof,,private\n3,5,,,\n4,,Seen,7,\n");
        batch.run();
        assertEquals(
                List.of("a_1_91_feedback.html", "c_3_93_feedback.html", "d_4_94_feedback.html"),
                entries(BatchFolder.CANVAS_FEEDBACK));
        assertFalse(has("feedback/b_2.html"));
        assertTrue(has("feedback/mine.html"));
        String page = batch.read("out/feedback/a_1.html");
        assertTrue(page.contains("<b>6.5</b> / 15") && page.contains("Good &lt;b&gt;proof"));
        assertTrue(page.contains("The coin is bent."));
        assertFalse(page.contains("private"));
        String noCode = batch.read("out/feedback/c_3.html");
        assertTrue(noCode.contains("<b>5</b> / 15") && noCode.contains("no code was handed in"));
        assertFalse(noCode.contains(batch.root.getFileName().toString()));
        String overridden = batch.read("out/feedback/d_4.html");
        assertTrue(overridden.contains("<b>7</b> / 15") && overridden.contains("Seen"));
        assertFalse(overridden.contains("fault.txt"));
    }

    @Test
    void whoeverHandedInNothingIsToldOfAMarkOrAComment() throws Exception {
        batch.handIn("Ann_21_assignsubmission_file/A.java", "right");
        batch.write("out/marks.csv", "id,override,comment\n22,0,\n23,,Please see me\n");
        batch.run("--moodle", batch.write("moodle.csv", """
                Identifier,Full name,Status,Grade,Maximum grade,Grade can be changed,Last modified (grade)
                Participant 21,Ann,Submitted,,10,Yes,-
                Participant 22,Bo,No submission,,10,Yes,-
                Participant 23,Cy,No submission,,10,Yes,-
                Participant 24,Di,No submission,,10,Yes,-
                """));
        assertEquals(
                List.of("21", "22", "23"),
                entries(BatchFolder.MOODLE_FEEDBACK).stream()
                        .map(name -> name.split("_", 3)[1])
                        .toList());
        assertTrue(batch.read("out/feedback/Bo_22.missing.html").contains("<b>0</b> / 10"));
        String page = batch.read("out/feedback/Cy_23.missing.html");
        assertTrue(page.contains("Please see me") && !page.contains("/ 10"));

        batch.handIn("Bo_22_assignsubmission_file/A.java", "right");
        batch.write("out/marks.csv", "id,override\n");
        batch.run();
        assertFalse(has("feedback/Bo_22.missing.html") || has("feedback/Cy_23.missing.html"));
    }

    @Test
    void pointsThatWereOverriddenAreLabelled() throws Exception {
        batch.handIn("a/A.java", "bent");
        batch.handIn("b/A.java", "bent");
        batch.run("--marks", batch.write("mine.csv", "id,coin.fair\na,1\n"));
        String page = batch.read("out/feedback/a.html");
        assertTrue(page.contains("Coin</a> <small>before the override"));
        assertFalse(batch.read("out/feedback/b.html").contains("before the override"));
    }

    @Test
    void aLongTextPointsToNoFileThatTheStudentLacks() throws Exception {
        batch.handIn("a/A.java", "right");
        batch.run("--marks", batch.write("mine.csv", "id,comment\na," + "long ".repeat(2000)));
        assertTrue(batch.read("out/students/a/report.html").contains("report.json"));
        String page = batch.read("out/feedback/a.html");
        assertTrue(page.contains("[cut short]"));
        assertFalse(page.contains("report.json"));
    }
}
