package mcgrade.grader.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.report.Json;
import mcgrade.grader.report.Report;
import mcgrade.grader.tiny.TinyCourse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdjustmentsTest {
    private TinyBatch batch;

    @BeforeEach
    void handIn(@TempDir Path root) {
        batch = new TinyBatch(root);
        batch.rubric += TinyCourse.LATE;
        batch.handIn("007/A.java", "right");
        batch.handIn("b/A.java", "bent");
    }

    @Test
    void rowsAboveTheHeaderSurviveTheLayout() throws Exception {
        batch.write("out/marks.csv", "Marks,week 3\nid,essay\n7,4\n");
        batch.run();
        assertEquals(
                List.of("Marks,week 3", "id,essay,submitted,extension,override,comment"),
                Files.readAllLines(batch.folder.marks()).subList(0, 2));
    }

    @Test
    void theSheetIsLaidOutAndOnlyEverGrows() throws Exception {
        batch.run();
        assertEquals(
                List.of("id,name,essay (max 5),submitted,extension,override,comment", "007,007,,,,,", "b,b,,,,,"),
                Files.readAllLines(batch.folder.marks()));
        assertEquals("10|10", batch.column("max_total"));
        batch.write("out/marks.csv", "id;essay;notes\n7;4,5;mine\nb;;\n");
        batch.handIn("c/A.java", "right");
        batch.run();
        assertEquals(
                List.of("id;essay;notes;submitted;extension;override;comment", "7;4,5;mine;;;;", "b;;;;;;", "c;;;;;;"),
                Files.readAllLines(batch.folder.marks()));
        assertEquals("14.5||", batch.column("total"));
        assertEquals("graded|incomplete|incomplete", batch.column("status"));
    }

    @Test
    void everyAdjustmentShowsInTheReport() throws Exception {
        batch.write("out/marks.csv", """
                id,coin.fair,essay,submitted,extension,override,comment
                7.0,,,,,12,
                b,5,4,2027-03-30 09:00,2,,See me
                """);
        batch.run();
        Report report = Json.read(batch.root.resolve("out/students/b/report.json"), Report.class);
        assertEquals(
                List.of(
                        "5 Fair tosses: set to 5/7.5",
                        "4 Essay: 4/5",
                        "0 Extension until 2027-03-28 23:59",
                        "-2.3 Handed in 2027-03-30 09:00, 2 days late: 20% off",
                        "0 See me"),
                report.total().adjustments().stream()
                        .map(step -> step.points() + " " + step.text())
                        .toList());
        assertEquals("10|2.5", batch.column("score"));
        assertEquals("12|9.2", batch.column("total"));
    }

    @Test
    void anExerciseIsSetWholeAndEachCommentFollowsItsItem() throws Exception {
        batch.write("out/marks.csv", """
                id,coin.fair,coin.fair comment,coin,coin comment,essay,Essay comment,essay criteria
                007,,Neat,,,5,,
                b,5,Nearly,6,Agreed in person,4,"Good.
                But short.",3+1
                """);
        batch.run();
        Report report = Json.read(batch.root.resolve("out/students/b/report.json"), Report.class);
        assertEquals(
                List.of(
                        "OVERRIDE coin.fair 5 Fair tosses: set to 5/7.5",
                        "COMMENT coin.fair 0 Nearly",
                        "OVERRIDE coin -1.5 Coin: set to 6/10",
                        "COMMENT coin 0 Agreed in person",
                        "MANUAL essay 4 Essay: 4/5",
                        "COMMENT essay 0 Good.\nBut short."),
                report.total().adjustments().stream()
                        .map(step -> step.kind() + " " + step.item() + " " + step.points() + " " + step.text())
                        .toList());
        assertEquals("15|10", batch.column("total"));
    }

    @Test
    void workWithNoCodeHasAReportOnceItHasAMark() throws Exception {
        batch.handIn("c/proof.pdf", "%PDF");
        batch.write("out/marks.csv", "id,essay,essay comment\nc,4,Clear\n");
        batch.run();
        assertTrue(batch.read("out/students/c/report.json").contains("\"text\": \"Clear\""));
        assertEquals("%PDF", batch.read("out/students/c/documents/proof.pdf"));
    }

    @Test
    void aMarkForAProofThatWasReplacedIsPointedOut() throws Exception {
        batch.handIn("b/proof.pdf", "%PDF first");
        batch.run();
        batch.write("out/marks.csv", "id,essay,essay comment\n007,5,\nb,1,Unfinished\n");
        batch.run();
        assertFalse(batch.column("note").contains("resubmitted"));
        batch.handIn("b/proof.pdf", "%PDF second");
        batch.run();
        assertTrue(batch.column("note").matches("[^|]*5/5\\|.*resubmitted.* still apply: essay"), batch.column("note"));
    }

    @Test
    void anExtensionToADayLastsUntilTheUsualHour() throws Exception {
        batch.write("out/marks.csv", "id,submitted,extension\n007,2/4/2027 23:50,2/4/2027\nb,3/4/2027 1:00,2/4/2027\n");
        batch.run("--dates", "DMY");
        assertEquals("10|2.25", batch.column("total"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            id,essay~b,6                     | row 2, column 'essay': '6' is more than the maximum, 5
            id,override~b,11                 | '11' is more than the maximum, 10
            id,coin~b,11                     | column 'coin': '11' is more than the maximum, 10
            id,essay~b,good                  | 'good' is not a number
            id,esay~b,1                      | column 'esay': '1' is in a column that is no item
            id,essay,Essay~b,1,2             | second column of that name
            id,essay~x,1                     | 'x' is the id of no student
            id,essay~b,1~B,2                 | row 3, column 'id': 'B' has two rows
            id,submitted~b,04/03/2027 10:00  | '04/03/2027 10:00' is ambiguous
            id,unread files~b,yes            | 'yes' is not 'ignore'
            id,extension~b,2027-03-01        | is before the due date
            """)
    void aBadEntryIsRefusedByName(String sheet, String problem) {
        batch.write("out/marks.csv", sheet.replace('~', '\n'));
        String message = assertThrows(BadInputException.class, batch::run).getMessage();
        assertTrue(message.contains(problem), message);
    }

    @Test
    void anItemsPointsAreNotTakenForDaysOfExtension() {
        batch.rubric = batch.rubric.replace("id: essay", "id: Extension");
        batch.write("out/marks.csv", "id,extension\nb,2\n");
        String message = assertThrows(BadInputException.class, batch::run).getMessage();
        assertTrue(message.contains("give it another id"), message);
    }

    @Test
    void timesNeedAPolicy() {
        batch.rubric = TinyCourse.RUBRIC;
        batch.write("out/marks.csv", "id,extension\nb,2\n");
        assertTrue(
                assertThrows(BadInputException.class, batch::run).getMessage().contains("no 'late' policy"));
    }
}
