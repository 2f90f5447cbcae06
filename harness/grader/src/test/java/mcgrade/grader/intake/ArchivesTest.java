package mcgrade.grader.intake;

import static mcgrade.grader.intake.Packing.assertRefused;
import static mcgrade.grader.intake.Packing.gzip;
import static mcgrade.grader.intake.Packing.tar;
import static mcgrade.grader.intake.Packing.write;
import static mcgrade.grader.intake.Packing.zip;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mcgrade.grader.cli.InstalledLanguages;
import mcgrade.grader.io.DiskFiles;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ArchivesTest {
    @TempDir
    Path dir;

    private List<String> extract(byte[] archive) throws IOException {
        return Archives.extract(write(dir, "class.zip", archive), dir.resolve("into"));
    }

    @Test
    void nameTooLongForADiskKeepsBothItsEnds() throws IOException {
        String start = "student_7_9_" + "é".repeat(150);
        extract(zip(Map.of(start + "1.java", "one", start + "2.java", "two")));
        try (Stream<Path> files = Files.list(dir.resolve("into"))) {
            assertEquals(
                    2,
                    files.map(Names::of)
                            .filter(name -> name.matches("student_7_9_é.*\\.java"))
                            .count());
        }
    }

    @Test
    void unpacksOneLevelWithTimesAndMayBeRepeated() throws IOException {
        byte[] inner = zip(Map.of("A.java", "class A {}"));
        String name = "Étudiant 001_7_assignsubmission_file/100% a+b #1.zip";
        for (byte[] archive : List.of(zip(Map.of(name, inner)), gzip(tar(Map.of(name, inner))))) {
            extract(archive);
            Path file = Names.resolve(dir.resolve("into"), name);
            assertEquals(name, Names.relative(dir.resolve("into"), file));
            assertArrayEquals(inner, Files.readAllBytes(file));
            assertEquals(Packing.MODIFIED, Files.getLastModifiedTime(file));
        }
    }

    @Test
    void noEntryLeadsOutside() throws IOException {
        assertRefused("leads outside", () -> extract(zip(Map.of("../out.txt", ""))));
        assertRefused("leads outside", () -> extract(zip(Map.of("a\\..\\..\\out.txt", ""))));
        extract(tar(Map.of(dir.resolve("out.txt").toString(), "")));
        assertFalse(Files.exists(dir.resolve("out.txt")));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void noLinkLeadsOutside() throws IOException {
        TarArchiveEntry link = new TarArchiveEntry("link", TarConstants.LF_SYMLINK);
        link.setLinkName(dir.toString());
        extract(tar(Map.of("link/out.txt", "text"), link));
        assertEquals("text", Files.readString(dir.resolve("into/link/out.txt")));
        Files.createSymbolicLink(dir.resolve("into/old"), dir);
        assertRefused("leads outside", () -> extract(zip(Map.of("old/out.txt", ""))));
        assertFalse(Files.exists(dir.resolve("out.txt")));
    }

    @Test
    void unusableInputNamesItsCause() {
        assertRefused("does not exist", () -> Archives.extract(dir.resolve("none.zip"), dir));
        assertRefused("not a zip or tar.gz", () -> extract(new byte[3]));
        assertRefused("damaged", () -> extract(new byte[] {'P', 'K', 3, 4}));
    }

    @Test
    void entriesOfOneNameAreAllKept() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            for (String entry : List.of(
                    "a/B.java=1",
                    "a/B.java=2",
                    "a/B.java=2",
                    "a/B.java=3",
                    "c=4",
                    "c/d=5",
                    "c=6",
                    "e.pdf=7",
                    "e.pdf=8")) {
                zip.putArchiveEntry(new ZipArchiveEntry(entry.substring(0, entry.length() - 2)));
                zip.write(entry.charAt(entry.length() - 1));
                zip.closeArchiveEntry();
            }
        }
        List<String> remarks = extract(bytes.toByteArray());
        Map<String, String> texts = new HashMap<>();
        try (Stream<Path> files = Files.walk(dir.resolve("into"))) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> texts.put(Names.relative(dir.resolve("into"), file), DiskFiles.text(file)));
        }
        assertEquals(
                Map.of(
                        "a/B.java.twin1",
                        "1",
                        "a/B.java.twin2",
                        "2",
                        "a/B.java",
                        "3",
                        "c.twin1",
                        "4",
                        "c/d",
                        "5",
                        "c.twin2",
                        "6",
                        "e copy 1.pdf",
                        "7",
                        "e.pdf",
                        "8"),
                texts);
        assertEquals(5, remarks.size());
        assertEquals("two entries are named a/B.java; one is kept as a/B.java.twin1", remarks.get(0));
        Sources sources = InstalledLanguages.ALL.read(List.of(dir.resolve("into/a")));
        assertEquals(List.of(new SourceFile("B.java", "3")), sources.files());
        assertEquals(
                "Left out: B.java.twin1 was packed under the same name as another file",
                sources.unread().get(0));
    }

    @Test
    void aLinkIsReportedAndLeavesDoubtButAHardLinkIsItsFile() throws IOException {
        TarArchiveEntry link = new TarArchiveEntry("bob/B.java", TarConstants.LF_SYMLINK);
        link.setLinkName("../elsewhere/B.java");
        assertEquals(
                List.of("bob/B.java is a link to ../elsewhere/B.java, and was not followed"),
                extract(tar(Map.of("bob/A.java", "class A {}"), link)));
        assertEquals(
                List.of("Left out: B.java holds a link, not the file itself"),
                InstalledLanguages.ALL.read(List.of(dir.resolve("into/bob"))).unread());

        TarArchiveEntry twin = new TarArchiveEntry("cy/A.java", TarConstants.LF_LINK);
        twin.setLinkName("ann/A.java");
        assertEquals(List.of(), extract(tar(Map.of("ann/A.java", "class Same {}"), twin)));
        assertEquals("class Same {}", Files.readString(dir.resolve("into/cy/A.java")));
    }
}
