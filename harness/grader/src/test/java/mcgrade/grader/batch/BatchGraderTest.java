package mcgrade.grader.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import mcgrade.grader.batch.folder.BatchFolder;
import mcgrade.grader.batch.gradebook.ClassSummary;
import mcgrade.grader.batch.gradebook.ClassSummary.Band;
import mcgrade.grader.batch.gradebook.ClassSummary.MistakeCount;
import mcgrade.grader.batch.gradebook.ClassSummary.PassRate;
import mcgrade.grader.io.BadInputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchGraderTest {
    private TinyBatch batch;

    @BeforeEach
    void handIn(@TempDir Path root) {
        batch = new TinyBatch(root);
        batch.handIn("a/A.java", "right");
        batch.handIn("b/A.java", "bent");
        batch.handIn("c.zip", "not a zip");
    }

    private int ranAgain() throws InterruptedException {
        batch.run();
        return batch.ran.get();
    }

    @Test
    void onlyWhatChangedRunsAgain() throws Exception {
        assertEquals(2, ranAgain());
        assertEquals(0, ranAgain());
        batch.handIn("b/A.java", "right");
        assertEquals(1, ranAgain());
        batch.seed++;
        assertEquals(2, ranAgain());
        batch.checks = "second build";
        assertEquals(2, ranAgain());
        batch.write("out/students/a/outcomes.json", "{\"formatVersion\": 1, \"ke");
        assertEquals(1, ranAgain());
        batch.requireSandbox = true;
        assertEquals(2, ranAgain());
        assertEquals("10|10|", batch.column("score"));
    }

    @Test
    void newWeightsRescoreAndShowWhoMoved() throws Exception {
        batch.run();
        batch.rubric = batch.rubric.replace("7.5", "6").replace("2.5", "4");
        assertEquals(0, ranAgain());
        assertEquals("10|4|", batch.column("score"));
        assertTrue(batch.printed.contains("moved since the last run\n  b: 2.5/10 -> 4/10\n\n"), batch.printed);
    }

    @Test
    void theGradersFaultIsNoZeroAndStopsNobody() throws Exception {
        batch.run();
        batch.handIn("a/A.java", "fault");
        assertEquals(3, batch.run());
        assertEquals("grader-fault|graded|ungradable", batch.column("status"));
        assertEquals("|2.5|", batch.column("total"));
        assertTrue(batch.column("note").contains("||c.zip is damaged, or not an archive;"), batch.column("note"));
        assertTrue(
                Files.readString(batch.root.resolve("out/students/a/fault.txt")).contains("a check broke"));
        assertFalse(Files.exists(batch.root.resolve("out/students/a/report.json")));
        assertEquals(1, ranAgain());
    }

    @Test
    void aCheckThatNeverRanIsTheGradersFault() throws Exception {
        batch.handIn("a/A.java", "partial");
        assertEquals(3, batch.run());
        assertEquals("|2.5|", batch.column("total"));
    }

    @Test
    void theSummaryCountsTheGraded() throws Exception {
        batch.run();
        ClassSummary summary = ClassSummary.stored(batch.folder).orElseThrow();
        assertEquals(
                List.of(new Band(20, 30, 1), new Band(90, 100, 1)),
                summary.distribution().stream()
                        .filter(band -> band.students() > 0)
                        .toList());
        assertEquals(
                new PassRate("coin.fair", "Fair tosses", 1, 2), summary.items().get(0));
        assertEquals(List.of(new MistakeCount("bent", "The coin is bent.", 1)), summary.mistakes());
        assertEquals("ungradable", summary.notGraded().get(0).status());
        assertEquals("bent", Files.readString(batch.root.resolve("out/sources/b/A.java")));
    }

    @Test
    void anotherUseOfTheFolderIsRefused() {
        try (BatchFolder.Claim claim = batch.folder.claim()) {
            assertThrows(BadInputException.class, batch::run);
        }
        batch.write("out/gradebook.csv", "somebody's own");
        assertThrows(BadInputException.class, batch::run);
        batch.write("out/batch.json", "{\"formatVersion\": 2}");
        assertTrue(assertThrows(BadInputException.class, batch.folder::manifest)
                .getMessage()
                .contains("version '2'"));
    }

    @Test
    void theBarTellsTheTimeLeft() {
        StringWriter text = new StringWriter();
        AtomicLong clock = new AtomicLong();
        Progress progress = new Progress(new PrintWriter(text), false, 4, clock::get);
        clock.set(60_000_000_000L);
        progress.step();
        progress.step();
        assertEquals(
                List.of("[#####---------------] 1/4, about 3 min left", "[##########----------] 2/4, about 60 s left"),
                text.toString().lines().toList());
    }

    @Test
    void aLooseDocumentIsKeptAndRegradesNobody() throws Exception {
        batch.run();
        batch.handIn("b.pdf", "%PDF");
        assertEquals(0, ranAgain());
        assertEquals("%PDF", batch.read("out/students/b/documents/b.pdf"));
    }
}
