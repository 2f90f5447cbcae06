package mcgrade.grader.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mcgrade.grader.batch.folder.BatchFolder;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.tiny.TinyCourse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UploadTest {
    private static final String CANVAS = """
            Student,ID,SIS Login ID,Section,Lab (5),Current Score
            ,,,,Manual Posting,
                Points Possible,,,,10.00,(read only)
            Student A,1,sa,S,,
            Student B,2,sb,S,3.00,30
            Student C,3,sc,S,EX,
            """;

    private TinyBatch batch;

    @BeforeEach
    void begin(@TempDir Path root) {
        batch = new TinyBatch(root);
    }

    private List<String> uploaded(String name) throws IOException {
        return Files.readAllLines(batch.folder.root().resolve(name)).stream()
                .skip(1)
                .toList();
    }

    @Test
    void anEarlierUploadIsKeptAside() throws Exception {
        batch.handIn("SB/A.java", "right");
        batch.run();
        batch.write("out/" + BatchFolder.MOODLE_UPLOAD, "my feedback");
        batch.run();
        assertEquals("my feedback", Files.readString(batch.folder.root().resolve(BatchFolder.MOODLE_UPLOAD + ".bak")));
    }

    @Test
    void workThatCanvasCallsLateWaitsForItsTime() throws Exception {
        batch.rubric += TinyCourse.LATE;
        batch.handIn("a_LATE_1_9_A.java", "right");
        batch.handIn("c_3_9_A.java", "right");
        String gradebook = batch.write("canvas.csv", CANVAS);
        batch.run("--canvas", gradebook);
        assertEquals("incomplete|graded|missing", batch.column("status"));
        assertEquals(List.of("Points Possible,,,,10"), uploaded(BatchFolder.CANVAS_UPLOAD));
        batch.write("out/marks.csv", "id,submitted,override\n1,2027-03-27 08:00,\n2,,0\n");
        batch.run("--canvas", gradebook);
        assertEquals(
                List.of("Points Possible,,,,10", "Student A,1,sa,S,9", "Student B,2,sb,S,0"),
                uploaded(BatchFolder.CANVAS_UPLOAD));
    }

    @Test
    void otherPointsAreScaledOnlyWhenAsked() throws Exception {
        batch.handIn("SB/A.java", "bent");
        batch.run("--canvas", batch.write("canvas.csv", CANVAS));
        String gradebook = batch.write("canvas.csv", CANVAS.replace("10.00", "3.00"));
        String message = assertThrows(BadInputException.class, () -> batch.run("--canvas", gradebook))
                .getMessage();
        assertTrue(message.contains("out of 3 and the totals are out of 10"), message);
        assertTrue(message.contains("nobody has marked essay") && message.contains("mcgrade mark "), message);
        assertFalse(Files.exists(batch.folder.root().resolve(BatchFolder.CANVAS_UPLOAD)));
        message = assertThrows(BadInputException.class, () -> batch.run("--scale"))
                .getMessage();
        assertTrue(message.contains("would hand out the points of essay"), message);
        assertFalse(Files.exists(batch.folder.root().resolve(BatchFolder.CANVAS_UPLOAD)));
        batch.run("--skip-unmarked");
        assertEquals(List.of("Points Possible,,,,3", "Student B,2,sb,S,0.75"), uploaded(BatchFolder.CANVAS_UPLOAD));
        batch.write("out/marks.csv", "id,essay\nSB,5\n");
        batch.run();
        assertEquals("Student B,2,sb,S,1.5", uploaded(BatchFolder.CANVAS_UPLOAD).get(1));
    }

    @ParameterizedTest
    @CsvSource({
        "team_1_103_9003_A.java, 103",
        "team_1_LATE_103_9003_A.java, 103",
        "lab_2027_103_9003_A.java, 103",
        "team_1_103_7_A.java, 103",
        "onezoe_1_103_9003_A.java, 1",
        "zoeone_1_900_2027_A.java, 1",
        "renamed_1_900_2_A.java, 1"
    })
    void theRosterTellsAGroupsNumberFromAUsers(String file, String id) throws Exception {
        batch.handIn(file, "right");
        batch.run(
                "--canvas",
                batch.write(
                        "canvas.csv",
                        "LastName,FirstName,ID,Section,Lab (5)\nOne,Zo\u00eb,1,S,\nTwo,Zo\u00eb,103,S,\n"));
        assertEquals(
                List.of(
                        "LastName,FirstName,ID,Section,Lab (5)",
                        (id.equals("1") ? "One" : "Two") + ",Zo\u00eb," + id + ",S,10"),
                batch.read("out/canvas-upload.csv").lines().toList());
        assertTrue(batch.column("id").startsWith(id + "|"), batch.column("id"));
    }

    @Test
    void twoSubmissionsOfOneStudentHoldOnlyThatMarkAndOnlyIfTheyDiffer() throws Exception {
        batch.handIn("a_1_9_A.java", "bent");
        batch.handIn("1/A.java", "right");
        batch.handIn("sb/A.java", "right");
        batch.handIn("sb.java", "right");
        batch.run("--canvas", batch.write("canvas.csv", CANVAS));
        assertEquals("incomplete|incomplete|graded|graded|missing", batch.column("status"));
        assertEquals(List.of("Points Possible,,,,10", "Student B,2,sb,S,10"), uploaded(BatchFolder.CANVAS_UPLOAD));
    }

    @Test
    void aGermanWorksheetGivesTheTimesAndKeepsItsComments() throws Exception {
        batch.rubric += TinyCourse.LATE;
        batch.handIn("Student A_21_assignsubmission_file/A.java", "right");
        batch.write("out/marks.csv", "id,comment\n21,<b>\n");
        String worksheet = batch.write("moodle.csv", """
                ID;Name;Matrikelnummer;Status;Bewertung;Bestwertung;Änderbar;Abgabe;Bewertet;Feedback
                Teilnehmer/in21;Student A;4711;Abgegeben;;10,00;Ja;Sonntag, 28. März 2027, 12:00;-;Gut [mcgrade: 1/10]
                """);
        batch.run("--moodle", worksheet);
        assertEquals(
                List.of("Teilnehmer/in21,Student A,4711,Abgegeben,8,\"10,00\",Ja,\"Sonntag, 28. März 2027, 12:00\",-,"
                        + "\"Gut [mcgrade: 8/10; Handed in 2027-03-28 12:00, 2 days late: 20% off; &lt;b&gt;]\""),
                uploaded(BatchFolder.MOODLE_UPLOAD));
    }

    @Test
    void aGroupsNumberIsNotTakenForAParticipants() throws Exception {
        batch.handIn("Team Red_21_assignsubmission_file/A.java", "bent");
        batch.handIn("Participant_22_assignsubmission_file/A.java", "right");
        batch.run("--moodle", batch.write("moodle.csv", """
                Identifier,Status,Grade,Maximum grade,Grade can be changed,Last modified (grade)
                Participant 21,Submitted,,10.00,Yes,-
                Participant 22,Submitted,,10.00,Yes,-
                """));
        assertEquals(
                List.of("Participant 21,Submitted,,10.00,Yes,-", "Participant 22,Submitted,10,10.00,Yes,-"),
                uploaded(BatchFolder.MOODLE_UPLOAD));
        assertTrue(batch.printed.contains("not in the upload\n  Team Red (21)"), batch.printed);
    }

    @Test
    void anotherClassesRosterIsRefused() {
        batch.handIn("z_99_9_A.java", "right");
        String gradebook = batch.write("canvas.csv", CANVAS);
        assertThrows(BadInputException.class, () -> batch.run("--canvas", gradebook));
        assertThrows(BadInputException.class, () -> batch.run("--moodle", gradebook));
    }
}
