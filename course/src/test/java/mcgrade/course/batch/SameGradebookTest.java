package mcgrade.course.batch;

import static mcgrade.course.batch.Classroom.EXERCISE;
import static mcgrade.course.batch.Classroom.RIGHT;
import static mcgrade.course.batch.Classroom.STUB;
import static mcgrade.course.batch.Classroom.files;
import static mcgrade.course.batch.Classroom.run;
import static mcgrade.course.batch.Classroom.zip;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import mcgrade.course.Main;
import mcgrade.course.Run;
import mcgrade.grader.report.Json;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** However a batch is run, it gives the gradebook of a plain one. */
@Timeout(300)
class SameGradebookTest {
    @TempDir
    static Path folder;

    private static Path download;
    private static String plain;
    private static Path first;
    private static Path second;

    @BeforeAll
    static void gradePlainlyAndInShards() throws IOException {
        download = Files.write(
                folder.resolve("class.zip"),
                zip(files(
                        "student-001/MyMarkovChains.java",
                        STUB,
                        "student-002/Exercise1.java",
                        RIGHT,
                        "student-003/Exercise1.java",
                        RIGHT.replaceFirst("return ", "return return "),
                        "student-004/notes.txt",
                        "no code")));
        run(0, "batch", download, "--out", folder.resolve("plain"), "--only", EXERCISE, "--seed", 7);
        plain = gradebook(folder.resolve("plain"));
        first = shard(download, "1/2", 7, "first");
        second = shard(download, "2/2", 7, "second");
    }

    private static Path shard(Path work, String shard, long seed, String name) {
        run(0, "batch", work, "--out", folder.resolve(name), "--only", EXERCISE, "--seed", seed, "--shard", shard);
        return folder.resolve(name);
    }

    private static String gradebook(Path out) throws IOException {
        return Files.readString(out.resolve("gradebook.csv"));
    }

    private static Process start(String classPathBefore, Object... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                classPathBefore + System.getProperty("java.class.path"),
                Main.class.getName());
        List.of(arguments).forEach(argument -> builder.command().add(argument.toString()));
        return builder.redirectErrorStream(true).start();
    }

    @Test
    void thePlainBatchTellsTheStudentsApart() {
        List<String> lines = plain.lines().toList();
        assertTrue(lines.get(1).startsWith("student-001,student-001,graded,0,13,"), plain);
        assertTrue(lines.get(2).startsWith("student-002,student-002,graded,13,13,"), plain);
        assertTrue(lines.get(4).startsWith("student-004,student-004,ungradable,,13,"), plain);
    }

    @Test
    void killedAndResumed() throws Exception {
        Path out = folder.resolve("killed");
        Process batch = start("", "batch", download, "--out", out, "--only", EXERCISE, "--seed", 7, "--jobs", 1);
        try (BufferedReader lines = batch.inputReader()) {
            assertTrue(lines.lines().anyMatch(line -> line.contains("] 1/3")));
            List<ProcessHandle> children = batch.descendants().toList();
            batch.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        } finally {
            batch.destroyForcibly().waitFor();
        }
        assertFalse(Files.exists(out.resolve("gradebook.csv")));
        assertTrue(run(2, "merge", out, "--out", folder.resolve("refused")).contains("is not finished"));

        String printed = run(0, "batch", download, "--out", out, "--only", EXERCISE);

        assertTrue(printed.matches("(?s).*Ran [12] of 4 .*\\(seed 7\\).*"), printed);
        assertEquals(plain, gradebook(out));
    }

    @Test
    void shardedAndMerged() throws IOException {
        Path out = folder.resolve("merged");
        run(0, "merge", second, first, "--out", out);
        assertEquals(plain, gradebook(out));
        assertEquals(
                Files.readString(folder.resolve("plain/summary.json")), Files.readString(out.resolve("summary.json")));
        assertTrue(Files.exists(out.resolve("students/student-002/report.json")));
        assertTrue(run(0, "batch", download, "--out", out).contains("Ran 0 of 4"));
    }

    @Test
    void aMergeReturnsTheSameFeedback() throws IOException {
        Path canvas = Files.writeString(
                folder.resolve("canvas.csv"),
                "Student,ID,Section,Lab (5)\nPoints Possible,,,13\nAnn,11,S,\nBob,12,S,\n");
        Path work = Files.write(
                folder.resolve("canvas.zip"),
                zip(files(
                        "ann_11_91_MyMarkovChains.java",
                        STUB.replaceFirst("throw new [^;]*;", "return new double[4][4];"),
                        "bob_12_92_MyMarkovChains.java",
                        STUB)));
        Path whole = folder.resolve("whole");
        Path merged = folder.resolve("returned");
        run(0, "batch", work, "--out", whole, "--only", EXERCISE, "--seed", 7, "--canvas", canvas);
        Path part = shard(work, "1/2", 7, "ann");
        run(0, "merge", part, shard(work, "2/2", 7, "bob"), "--out", merged, "--canvas", canvas);

        assertFalse(Files.exists(part.resolve("feedback")));
        String page = Files.readString(merged.resolve("feedback/ann_11.html"));
        assertTrue(page.contains("Replay"));
        assertEquals(Files.readString(whole.resolve("feedback/ann_11.html")), page);
        try (ZipFile zip = new ZipFile(merged.resolve("canvas-feedback.zip").toFile())) {
            assertEquals(
                    List.of("ann_11_91_feedback.html", "bob_12_92_feedback.html"),
                    zip.stream().map(ZipEntry::getName).toList());
            assertEquals(
                    page,
                    new String(
                            zip.getInputStream(zip.getEntry("ann_11_91_feedback.html"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8));
        }
    }

    @Test
    void aMergeKeepsTheSelectionsManualItems() throws IOException {
        Path work = Files.write(
                folder.resolve("plots.zip"),
                zip(files("A B_21_assignsubmission_file/a.pdf", "", "C D_22_assignsubmission_file/a.pdf", "")));
        Path merged = folder.resolve("week");
        for (String part : List.of("1", "2")) {
            run(
                    0,
                    "batch",
                    work,
                    "--out",
                    folder.resolve("week" + part),
                    "--only",
                    "lab2",
                    "--seed",
                    7,
                    "--shard",
                    part + "/2");
        }
        Path marks = Files.writeString(folder.resolve("week.csv"), "id,lab2-plots\n21,3\n");
        run(0, "merge", folder.resolve("week1"), folder.resolve("week2"), "--out", merged, "--marks", marks);

        assertTrue(
                gradebook(merged).contains("chain-summaries,candidate-comparison,lab2-plots\r\n"), gradebook(merged));
        try (ZipFile zip = new ZipFile(merged.resolve("moodle-feedback.zip").toFile())) {
            assertEquals(
                    List.of("AB_21_assignsubmission_file_feedback.html"),
                    zip.stream().map(ZipEntry::getName).toList());
        }
    }

    @Test
    void mergeRefusesShardsThatDoNotBelongTogether() throws IOException {
        Path unreadable = Files.write(folder.resolve("other.zip"), zip(files("a/x.txt", "", "b/x.txt", "")));
        Path rubric = Files.writeString(
                folder.resolve("rubric.yaml"), Run.text("rubric/rubric.yaml").replace("points: 2\n", "points: 20\n"));
        Path out = folder.resolve("refused");
        assertRefused("missing shards: 2/2", "merge", first, "--out", out);
        assertRefused("are both shard 1/2", "merge", first, first, second, "--out", out);
        assertRefused("different seeds", "merge", first, shard(unreadable, "2/2", 8, "seed"), "--out", out);
        assertRefused("different submissions", "merge", first, shard(unreadable, "2/2", 7, "class"), "--out", out);
        assertRefused("numbers of shards", "merge", first, shard(download, "4/4", 7, "count"), "--out", out);
        assertRefused("pass their --rubric", "merge", first, second, "--out", out, "--rubric", rubric);
        assertRefused("is one of the shards", "merge", first, second, "--out", first);
        assertRefused("needs --seed", "batch", download, "--out", out, "--shard", "1/2");
        assertRefused("its own --out", "batch", download, "--out", first, "--shard", "2/2");
        assertRefused("from 1 to N", "batch", download, "--out", out, "--shard", "0/2");
        assertFalse(Files.exists(out.resolve("gradebook.csv")));
    }

    private static void assertRefused(String reason, Object... command) {
        String printed = run(2, command);
        assertTrue(printed.contains(reason), printed);
    }

    @Test
    void aChangeToTheChecksFilesMakesAnotherBuild() throws Exception {
        Path extra = Files.createDirectories(folder.resolve("extra/mcgrade/checks/hidden"));
        Files.writeString(extra.resolve("expected.txt"), "changed");
        Path out = folder.resolve("changed");
        Process batch = start(
                folder.resolve("extra") + File.pathSeparator,
                "batch",
                download,
                "--out",
                out,
                "--only",
                EXERCISE,
                "--seed",
                7,
                "--shard",
                "4/4");
        String printed = batch.inputReader().lines().collect(Collectors.joining("\n"));
        assertEquals(0, batch.waitFor(), printed);
        assertNotEquals(checks(first), checks(out));
    }

    private static String checks(Path out) {
        return Json.read(out.resolve("batch.json"), JsonNode.class)
                .get("checks")
                .asText();
    }
}
