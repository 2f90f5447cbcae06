package mcgrade.course.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LongSummaryStatistics;
import java.util.stream.Stream;
import mcgrade.course.Run;
import mcgrade.course.cli.Ran;
import mcgrade.course.handout.Attempt;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A result exists whatever the submission does. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class LimitsTest {
    private static final long KILOBYTES_ON_GRADESCOPE = 768 * 1000;

    @TempDir
    Path folder;

    @Test
    void theWholeCourseAndCodeThatFillsItsHeapFitIntoGradescope() throws IOException {
        Ran.require("unzip");
        Stage stage = Stage.of("gradescope", folder);
        withDominates(stage, "var all = new java.util.ArrayList<long[]>(); while (true) all.add(new long[999]);");
        LongSummaryStatistics resident = new LongSummaryStatistics();
        stage.run(
                        6,
                        grader -> resident.accept(Stream.concat(Stream.of(grader), grader.descendants())
                                .mapToLong(LimitsTest::residentKilobytes)
                                .sum()))
                .exitedWith(0);
        assertEquals(99, Stage.json(stage.results()).get("score").doubleValue());
        assertTrue(resident.getMax() > 256_000 && resident.getMax() < KILOBYTES_ON_GRADESCOPE, resident.toString());
    }

    @Test
    void whenTimeRunsOutFinishedExercisesKeepTheirMarksAndTheRestGetNone() throws IOException {
        Ran.require("make", "tar", "zip");
        // The first exercise must end in time even on a busy machine. The second never ends.
        Stage stage =
                Stage.of("autolab", folder, "--only", "chain-summaries,asymptotic-variance", "--time-limit", "80");
        withDominates(stage, "while (true) java.util.concurrent.locks.LockSupport.park();");
        Ran ran = stage.run(9999, process -> {}).exitedWith(0).printed("Score: 7/16 so far", "stopped before the end");
        assertEquals(
                "{\"chain-summaries\":7,\"asymptotic-variance\":null}",
                Stage.scores(ran).toString());
    }

    @Test
    void anEmptySubmissionCostsNoAttempt() throws IOException {
        Stage stage = Stage.of("prairielearn", folder, "--only", Attempt.EXERCISE);
        stage.run(1, process -> {}).exitedWith(0);
        JsonNode results = Stage.json(stage.results());
        assertFalse(results.get("gradable").booleanValue());
        assertTrue(
                results.at("/format_errors/0").asText().contains("no source file in Java, Python or R"),
                results.toString());
    }

    /** The reference, with another body for the last method of the last exercise, which is worth 1. */
    private static void withDominates(Stage stage, String body) throws IOException {
        Stage.copy(Run.CHECKOUT.resolve("reference/src/main"), stage.submission());
        Files.writeString(
                stage.submission().resolve("Mine.java"),
                "class Mine extends reference.ReferenceAsymptoticVariance {"
                        + " public boolean dominates(double[][] p, double[][] q) {" + body + "} }");
    }

    private static long residentKilobytes(ProcessHandle process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmRSS:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException hasEnded) {
            return 0;
        }
    }
}
