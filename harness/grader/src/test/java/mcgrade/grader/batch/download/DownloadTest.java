package mcgrade.grader.batch.download;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mcgrade.grader.batch.download.Download.Layout;
import mcgrade.grader.batch.download.Submitter.Origin;
import mcgrade.grader.cli.InstalledLanguages;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.io.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DownloadTest {
    @TempDir
    Path folder;

    private Download open(Layout layout, String... names) throws IOException {
        Path run = Files.createTempDirectory(folder, "run");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(run.resolve("class.zip")))) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
            }
        }
        return Download.open(
                run.resolve("class.zip"), layout, run.resolve("unpacked"), run, List.of(), InstalledLanguages.ALL);
    }

    private static List<String> ids(Download download) {
        return download.submissions().stream().map(each -> each.student().id()).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "studentone_11_901_A.java, CANVAS, 11, studentone, false, A.java",
        "student_one_LATE_11_901_lab_2_3_A-1.java, CANVAS, 11, student_one, true, lab_2_3_A-1.java",
        "\u5b66\u751f_11_901_A.java, CANVAS, 11, \u5b66\u751f, false, A.java",
        "team_1_103_9003_A.java, CANVAS, 103, team_1, false, A.java",
        "one_101_9003_2027_A.java, CANVAS, 101, one, false, 2027_A.java",
        "anon_a1B2c_901_2_A.java, CANVAS, anon_a1B2c, anon_a1B2c, false, 2_A.java",
        "LATE_anon_12345_901_A.java, CANVAS, anon_12345, anon_12345, true, A.java",
        "Student 001_21_assignsubmission_file/a/A.java, MOODLE, 21, Student 001, false, a/A.java",
        "Student 001_21_assignsubmission_file_/A.java, MOODLE, 21, Student 001, false, A.java",
        "Student 001_21_assignsubmission_file_my_1_2_A.java, MOODLE, 21, Student 001, false, my_1_2_A.java",
        "Lab 2/Student 001_21_assignsubmission_file/A.java, MOODLE, 21, Student 001, false, A.java",
        "class/lab_2_3_one/src/A.java, FOLDER, lab_2_3_one, lab_2_3_one, false, src/A.java",
        "one/src/A.java, FOLDER, one, one, false, src/A.java"
    })
    void knowsWhoseAFileIs(String entry, Origin origin, String id, String name, boolean late, String file)
            throws IOException {
        HandIn only = open(Layout.AUTO, entry, "__MACOSX/._x", ".DS_Store")
                .submissions()
                .get(0);
        assertEquals(
                new Submitter(
                        id,
                        name,
                        origin,
                        late,
                        only.student().folder(),
                        only.student().otherId(),
                        only.student().canvasFile()),
                only.student());
        assertEquals(List.of(new SourceFile(file, "")), only.read().files());
    }

    @Test
    void joinsAStudentsFilesAndListsTheRest() throws IOException {
        Download download =
                open(Layout.AUTO, "b_2_8_B.java", "b_2_9_C.java", "a_1_text.html", "mailed.zip", "list.txt");
        assertEquals(List.of("1", "2", "mailed"), ids(download));
        assertEquals(2, download.submissions().get(1).read().files().size());
        assertEquals(List.of("list.txt"), download.ignored());
        assertEquals(
                "a_1_text.html has no source file in Java, Python or R",
                assertThrows(BadInputException.class, download.submissions().get(0)::read)
                        .getMessage());
    }

    @Test
    void neverJoinsTwoPeoplesWork() throws IOException {
        String[] names = {"a_2027_03_lab.zip", "b_2027_03_lab.zip"};
        String message = assertThrows(BadInputException.class, () -> open(Layout.AUTO, names))
                .getMessage();
        assertTrue(message.contains("--layout folders"), message);
        assertEquals(List.of("a_2027_03_lab", "b_2027_03_lab"), ids(open(Layout.FOLDERS, names)));
        assertEquals(List.of("a", "a.zip"), ids(open(Layout.AUTO, "a/A.java", "a.zip")));
    }

    @Test
    void theOtherNamesOfTheClassTellAGroupsNumberFromAUsers() throws IOException {
        assertEquals(
                List.of("104", "103"), ids(open(Layout.AUTO, "red_2027_103_91_A.java", "blue_2027_104_92_A.java")));
        assertEquals(List.of("103"), ids(open(Layout.AUTO, "red_500_103_91_A.java", "red_500_103_92_B.java")));
        assertEquals(List.of("11"), ids(open(Layout.AUTO, "a_11_901_2027_A.java", "a_11_902_2027_B.java")));
        assertEquals(List.of("11"), ids(open(Layout.AUTO, "a_11_901_2027_A.java", "a_11_902_B.java")));
        assertEquals(List.of("11"), ids(open(Layout.AUTO, "a_11_901_hw.rar", "a_11_901_hw/A.java")));
    }

    @Test
    void eachStudentGetsASafeFolderOfTheirOwn() throws IOException {
        List<String> folders = open(
                        Layout.AUTO, "\u7532.zip", "\u4e59.zip", "a b.zip", "a_b.zip", "-rf $(x).zip", "nul.zip")
                .submissions()
                .stream()
                .map(each -> each.student().folder())
                .toList();
        assertEquals(
                6,
                folders.stream()
                        .distinct()
                        .filter(name -> name.matches("\\w[\\w.-]*"))
                        .count());
    }

    @Test
    void refusesWhatIsNoClass() {
        assertThrows(BadInputException.class, () -> open(Layout.AUTO, "src/A.java", "pom.xml"));
        assertThrows(BadInputException.class, () -> open(Layout.AUTO, "notes.txt"));
    }

    @Test
    void theResultsMayLieBesideTheWorkButNotInIt() throws IOException {
        Path inside = Files.createDirectories(folder.resolve("a/out"));
        Path scratch = folder.resolve(".scratch");
        assertThrows(
                BadInputException.class,
                () -> Download.open(folder, Layout.AUTO, scratch, inside, List.of(), InstalledLanguages.ALL));
        assertThrows(
                BadInputException.class,
                () -> Download.open(folder, Layout.AUTO, scratch, folder, List.of(), InstalledLanguages.ALL));
        Path beside = Files.createDirectories(folder.resolve("out"));
        assertEquals(
                List.of("a"),
                ids(Download.open(folder, Layout.AUTO, scratch, beside, List.of(), InstalledLanguages.ALL)));
    }

    @Test
    void aLooseDocumentGoesWithTheWorkOfWhomeverItNames() throws IOException {
        Download download = open(
                Layout.AUTO,
                "ann/A.java",
                "Ann L\u00e9e.zip",
                "bob/A.java",
                "ann_lee-plot.png",
                "BOB.pdf",
                "ann and bob.txt",
                "bobby.pdf",
                "bob.csv");
        assertEquals(
                List.of(List.of("ann and bob.txt"), List.of("ann_lee-plot.png"), List.of("BOB.pdf", "ann and bob.txt")),
                download.submissions().stream()
                        .map(each ->
                                each.documents().stream().map(FileNames::of).toList())
                        .toList());
        assertEquals(List.of("bob.csv", "bobby.pdf"), download.ignored());
        assertEquals("BOB.pdf is kept with the work of bob", download.remarks().get(0));
    }
}
