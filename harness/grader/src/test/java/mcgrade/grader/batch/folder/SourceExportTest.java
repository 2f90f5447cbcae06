package mcgrade.grader.batch.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mcgrade.grader.batch.download.FileNames;
import mcgrade.grader.cli.InstalledLanguages;
import mcgrade.grader.intake.Intake;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.intake.SourceFormat;
import mcgrade.grader.intake.Sources;
import mcgrade.grader.io.AtomicFile;
import mcgrade.grader.script.Notebook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceExportTest {
    @Test
    void noFileTakesTheNameOfAFolder(@TempDir Path folder) throws IOException {
        List<SourceFile> files = Stream.of(
                        ".java", "_java/X.java", "a.java", "a.java/B.java", "a_java/B.java", "copy2.java")
                .map(path -> new SourceFile(path, path))
                .toList();
        SourceExport.write(
                new Sources(files, List.of()),
                InstalledLanguages.ALL.standard().format(),
                folder,
                folder.resolve("template"));
        try (Stream<Path> written = Files.walk(folder)) {
            assertEquals(files.size(), written.filter(Files::isRegularFile).count());
        }
    }

    @Test
    void theHandoutsChecksAreLeftOutInAnyVersion(@TempDir Path folder) throws IOException {
        AtomicFile.write(folder.resolve("template/src/test/Given.java"), "today's");
        AtomicFile.write(folder.resolve("template/src/main/Stub.java"), "stub");
        List<SourceFile> files = Stream.of("p/src/test/Given.java", "p/src/test/Own.java", "p/src/main/Stub.java")
                .map(path -> new SourceFile(path, "last year's"))
                .toList();
        SourceExport.write(
                new Sources(files, List.of()),
                InstalledLanguages.ALL.standard().format(),
                folder.resolve("out"),
                folder.resolve("template"));
        try (Stream<Path> written = Files.walk(folder.resolve("out"))) {
            assertEquals(
                    List.of("Own.java", "Stub.java"),
                    written.filter(Files::isRegularFile)
                            .map(FileNames::of)
                            .sorted()
                            .toList());
        }
    }

    @Test
    void aNotebookKeepsItsNameAndItsCodeIsAlsoAScript(@TempDir Path folder) throws IOException {
        String code = "def f(x):\n    return x";
        Sources sources = new Sources(
                List.of(
                        new SourceFile(
                                "a.ipynb",
                                new Notebook(
                                                "python",
                                                "python3",
                                                List.of(
                                                        new Notebook.Part(false, "Prose"),
                                                        new Notebook.Part(true, "%time\n" + code)))
                                        .text()),
                        new SourceFile("b.qmd", "Prose\n```{python}\nx = 1\n```\n")),
                List.of());
        SourceFormat python = InstalledLanguages.ALL.of(sources).format();
        SourceExport.write(sources, python, folder, folder.resolve("template"));

        assertEquals("# %time\n" + code + "\n", Files.readString(folder.resolve("mcgrade.scripts/a.ipynb.py")));
        assertEquals(
                "x = 1",
                Files.readString(folder.resolve("mcgrade.scripts/b.qmd.py")).strip());
        assertEquals(List.of(folder.resolve("a.ipynb"), folder.resolve("b.qmd")), SourceExport.files(folder));
        assertEquals(sources, Intake.read(folder, python));
    }
}
