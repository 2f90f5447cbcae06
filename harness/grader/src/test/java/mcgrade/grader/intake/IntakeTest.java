package mcgrade.grader.intake;

import static mcgrade.grader.intake.Packing.assertRefused;
import static mcgrade.grader.intake.Packing.folder;
import static mcgrade.grader.intake.Packing.gzip;
import static mcgrade.grader.intake.Packing.paths;
import static mcgrade.grader.intake.Packing.tar;
import static mcgrade.grader.intake.Packing.write;
import static mcgrade.grader.intake.Packing.zip;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mcgrade.grader.java.JavaFiles;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntakeTest {
    private static final String A = "class A {}\n";
    private static final Map<String, String> WORK =
            Map.of("Übung 1/src/A.java", A, "Übung 1/src/p/B.java", "class B {}");

    @TempDir
    Path dir;

    private Sources read(String name, Object content) throws IOException {
        return Packing.read(write(dir, name, content));
    }

    @Test
    void nestedArchivesShareOneLimit(@TempDir Path folder) throws IOException {
        byte[] data = tar(Map.of("data.bin", new byte[33 * Budget.MEGABYTE]));
        byte[] outer = zip(Map.of("A.java", "class A {}", "middle.tar", tar(Map.of("inner.tar", data))));
        Sources sources = Packing.read(Files.write(folder.resolve("work.zip"), outer));
        assertEquals(1, sources.files().size());
        assertEquals(List.of("Left out: middle.tar/inner.tar is over the limit of 30 MB"), sources.notes());
    }

    @Test
    void everyPackingGivesTheSameSources() throws IOException {
        Sources clean = Packing.read(folder(dir.resolve("target/.git/out"), WORK));
        assertEquals(List.of("Übung 1/src/A.java", "Übung 1/src/p/B.java"), paths(clean));
        assertEquals(clean, read("a.zip", zip(WORK)));
        assertEquals(clean, read("a.tar.gz", gzip(tar(WORK))));
        assertEquals(clean, read("a.tar", tar(WORK)));
        assertEquals(clean, read("really-a-zip.tgz", zip(WORK)));
        assertEquals(clean, read("no suffix", zip(WORK)));
        assertEquals(clean, read("dos.zip", zip(WORK, Charset.forName("IBM437"))));
        assertEquals(
                clean,
                read("odd.zip", zip(Map.of("U\u0308bung 1\\src\\A.java", A, "./Übung 1/src/p/B.java", "class B {}"))));
    }

    @Test
    void readsOneFileSeveralPartsAndArchivesInsideOthers() throws IOException {
        assertEquals(
                List.of(new SourceFile("A (2).java", A)),
                read("A (2).java", "class A {}\r\n").files());
        byte[] nested = zip(Map.of("in.tar-1.gz", gzip(tar(Map.of("B.java", "class B {}")))));
        List<Path> parts = List.of(
                write(dir, "x/s_1_hw.zip", nested), write(dir, "x/s_2_A.java", A), write(dir, "x/s_3.pdf", "%PDF"));
        assertEquals(
                List.of("s_1_hw.zip/in.tar-1.gz/B.java", "s_2_A.java"), paths(Intake.read(parts, new JavaFiles())));
        assertEquals(Intake.read(parts, new JavaFiles()), Packing.read(dir.resolve("x")));
    }

    @Test
    void theDigestFollowsPathsAndTextsButNotOrder() {
        SourceFile a = new SourceFile("a", "bc");
        SourceFile b = new SourceFile("d", "");
        // printf '1:a2:bc1:d0:' | sha256sum
        assertEquals(
                "df7a0a46233ca3a956cc0fa2cec785e6cd0cfa49a9f2859bb4a48af884b8b2dc",
                new Sources(List.of(b, a), List.of("note")).digest());
        assertNotEquals(
                new Sources(List.of(a), List.of()).digest(),
                new Sources(List.of(new SourceFile("ab", "c")), List.of()).digest());
    }

    @Test
    void leavesOutWhatToolsLeaveBehind() throws IOException {
        Map<String, String> messy = new HashMap<>(Map.of("hw/src/A.java", A, "hw/target/classes/A.java", A));
        for (String junk : List.of(
                "__MACOSX/hw/A.java",
                "hw/src/._A.java",
                "hw/.git/A.java",
                "hw/.idea/T.java",
                "hw/.history/A_1.java",
                "hw/src/A.java~",
                "hw/src/.#A.java",
                "hw/src/A.java.bak",
                "hw/lib/x-1.2.jar",
                "hw/A.class")) {
            messy.put(junk, "junk");
        }
        Sources clean = new Sources(List.of(new SourceFile("hw/src/A.java", A)), List.of());
        assertEquals(clean, read("a.zip", zip(messy)));
        assertEquals(clean, Packing.read(folder(dir.resolve("f"), messy)));
    }

    @Test
    void staleBuildOutputIsLeftOutWithANote() throws IOException {
        Sources sources =
                read("a.zip", zip(Map.of("A.java", A, "out/A.java", "old", "target/generated-sources/G.java", "made")));
        assertEquals(List.of("A.java"), paths(sources));
        assertTrue(sources.notes().contains("Left out: out/A.java lies in a folder of build output"));
        assertEquals(
                List.of("Left out: target/generated-sources/G.java lies in a folder of build output"),
                sources.unread());
    }

    @ParameterizedTest
    @ValueSource(strings = {"target", "out", "build", "bin"})
    void workMayLieInAFolderNamedLikeBuildOutput(String name) throws IOException {
        for (Map<String, String> work : List.of(
                Map.of("src/A.java", A, name + "/A.java", "package " + name + "; class A {}"),
                Map.of("src/A.java", A, "src/" + name + "/B.java", "class B {}"),
                Map.of("template/A.java", A, name + "/src/A.java", "class A { int x; }"),
                Map.of("A.java", A, name + "/B.java", "class B {}"),
                Map.of(name + "/A.java", A))) {
            assertEquals(work.keySet().stream().sorted().toList(), paths(read("a.zip", zip(work))));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR"})
    void theLocaleChangesNothing(String language) throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            assertEquals(
                    List.of("IN.ZIP/I.JAVA"), paths(read("A.ZIP", zip(Map.of("IN.ZIP", zip(Map.of("I.JAVA", A)))))));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void unusableInputNamesItsCause() throws IOException {
        byte[] zip = zip(Map.of("A.java", A));
        byte[] tgz = gzip(tar(WORK));
        assertRefused("does not exist", () -> Packing.read(dir.resolve("no\nsuch")));
        assertRefused("has no source file", () -> Packing.read(dir));
        assertRefused("has no source file", () -> read("report.pdf", "%PDF"));
        assertRefused("only compiled .class files", () -> read("a.jar", zip(Map.of("A.class", "x"))));
        assertRefused("only compiled .class files", () -> read("A.class", "x"));
        assertRefused("a.rar is an unsupported", () -> read("a.rar", "Rar!"));
        assertRefused("b.zip is an unsupported", () -> read("b.zip", "Rar!"));
        assertRefused("a.zst is an unsupported", () -> read("c.zip", zip(Map.of("a.zst", "zst"))));
        assertRefused("d.zip is damaged", () -> read("d.zip", Arrays.copyOf(zip, zip.length / 2)));
        assertRefused("e.zip is damaged", () -> read("e.zip", ""));
        assertRefused("f.tgz is damaged", () -> read("f.tgz", Arrays.copyOf(tgz, tgz.length - 4)));
        assertRefused("g.zip is encrypted", () -> read("g.zip", withIndexField(zip, 8, 1)));
        assertRefused("h.zip is damaged", () -> read("h.zip", withIndexField(zip, 16, 12345)));
    }

    /** Overwrites a field of a zip's first index record: flags at 8, checksum at 16, size at 24. */
    static byte[] withIndexField(byte[] zip, int offset, int value) {
        ByteBuffer bytes = ByteBuffer.wrap(zip.clone()).order(ByteOrder.LITTLE_ENDIAN);
        return bytes.putInt(bytes.getInt(zip.length - 6) + offset, value).array();
    }

    @Test
    void aBadArchiveBesideSourcesCostsOnlyANote() throws IOException {
        Sources sources =
                Packing.read(folder(dir, Map.of("A.java", A, "plots.zip", "PK\3\4", "data.csv.gz", gzip(new byte[9]))));
        assertEquals(List.of("A.java"), paths(sources));
        assertEquals(List.of("Left out: plots.zip is damaged or incomplete"), sources.notes());
    }

    @Test
    void limitsHold() throws IOException {
        String largest = " ".repeat(Intake.MAX_SOURCE_BYTES);
        assertEquals(1, read("fits.java", largest).files().size());
        assertRefused("limit of 2 MB", () -> read("A.java", largest + " "));
        assertRefused("16 MB of Java", () -> read("a.zip", zip(many(9, ".java", largest))));
        assertRefused("2000 .java files", () -> read("a.zip", zip(many(Intake.MAX_SOURCES + 1, ".java", A))));
        assertRefused("50000 files", () -> read("a.zip", zip(many(Intake.MAX_ENTRIES + 1, "", ""))));
        assertRefused("index too long", () -> read("a.zip", zip(many(400, "x".repeat(60_000), ""))));
        byte[] inner = zip(Map.of("in.zip", tar(Map.of("data", new byte[50_000]))));
        assertRefused(
                "limit of 64 MB", () -> read("a.zip", withIndexField(inner, 24, Intake.MAX_INNER_ARCHIVE_BYTES + 1)));
        assertRefused("damaged", () -> read("understated.zip", withIndexField(zip(Map.of("A.java", A)), 24, 1)));
    }

    @Test
    void aHugeTarIsRefusedByItsHeader() {
        byte[] data = tarHeader(TarConstants.LF_NORMAL, Intake.MAX_UNPACKED_BYTES + 1);
        assertRefused("more than 512 MB", () -> read("a.tgz", gzip(data)));
        byte[] longName = Arrays.copyOf(tarHeader(TarConstants.LF_GNUTYPE_LONGNAME, 2_000_000), 3_000_000);
        assertRefused("index too long", () -> read("a.tgz", gzip(longName)));
    }

    private static byte[] tarHeader(byte kind, int size) {
        TarArchiveEntry entry = new TarArchiveEntry("entry", kind);
        entry.setSize(size);
        byte[] header = new byte[512];
        entry.writeEntryHeader(header);
        return header;
    }

    @Test
    void archivesNestFourDeep() throws IOException {
        byte[] packed = zip(Map.of("A.java", A));
        for (int depth = 1; depth < Intake.MAX_ARCHIVE_DEPTH; depth++) {
            packed = zip(Map.of("z.zip", packed));
        }
        assertEquals(List.of("z.zip/z.zip/z.zip/A.java"), paths(read("a.zip", packed)));
        byte[] deeper = zip(Map.of("z.zip", packed));
        assertRefused("4 archives inside", () -> read("a.zip", deeper));
    }

    private static Map<String, Object> many(int count, String suffix, Object content) {
        return IntStream.range(0, count).boxed().collect(Collectors.toMap(i -> i + suffix, i -> content));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void linksStayInsideAndPipesAreNotOpened() throws IOException, InterruptedException {
        Path other = write(dir, "other/Other.java", "class Other {}");
        Path own = folder(dir.resolve("own"), Map.of("a.txt", A));
        Files.createSymbolicLink(own.resolve("here"), own);
        Files.createSymbolicLink(own.resolve("A.java"), Path.of("a.txt"));
        Files.createSymbolicLink(own.resolve("Other.java"), other);
        Files.createSymbolicLink(own.resolve("up"), dir);
        Files.createSymbolicLink(own.resolve("Loop.java"), Path.of("Loop.java"));
        Path pipe = own.resolve("Pipe.java");
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
        Sources sources = Packing.read(own);
        assertEquals(List.of(new SourceFile("A.java", A)), sources.files());
        assertEquals(4, sources.unread().size());
        assertRefused("neither a regular file nor a folder", () -> Packing.read(pipe));
    }
}
