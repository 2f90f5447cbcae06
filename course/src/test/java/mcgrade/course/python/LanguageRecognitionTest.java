package mcgrade.course.python;

import static mcgrade.course.python.InstalledPython.notebook;
import static mcgrade.course.python.InstalledPython.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mcgrade.course.Run;
import mcgrade.grader.cli.InstalledLanguages;
import mcgrade.grader.cli.LanguageOption;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.intake.Sources;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.language.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** None of this takes an interpreter. */
class LanguageRecognitionTest {
    private static final String JAVA = "class Mine implements mcgrade.api.ChainSummaries {\n"
            + "    public double[] runningMean(double[] values) { return values; }\n}\n";
    private static final String JAVA_STUB =
            JAVA.replace("return values;", "throw new UnsupportedOperationException();");
    private static final String PYTHON = "def running_mean(values):\n    return values\n";
    private static final String PLOTS = "import matplotlib.pyplot as plt\ndef draw(x):\n    plt.plot(x)\n";

    @TempDir
    Path folder;

    private Sources read(Map<String, String> files) {
        return InstalledLanguages.ALL.read(List.of(write(folder, files)));
    }

    private static List<String> paths(Sources sources) {
        return sources.files().stream().map(SourceFile::path).toList();
    }

    @Test
    void scriptsBesideAJavaSolutionChangeNothing() {
        Sources alone = read(Map.of("Mine.java", JAVA));
        assertEquals(alone, read(Map.of("plots.py", PLOTS + PYTHON, "empty.py", "", "damaged.ipynb", "{")));
    }

    @Test
    void aPythonSolutionIsFoundBesideTheStubsOfAnyHandout() {
        Language python = new LanguageOption().convert("python");
        Sources sources = read(Map.of(
                "Mine.java", JAVA_STUB,
                "solution.py",
                        python.stubs(Run.COURSE, Run.COURSE.rubric().exercises())
                                .get(0)
                                .text(),
                "mcgrade.py", PLOTS,
                "venv/lib/python3.12/site-packages/plots.py", PLOTS,
                "work.ipynb", notebook(PYTHON)));
        assertEquals(List.of("solution.py", "work.ipynb"), paths(sources));
        assertEquals(python, InstalledLanguages.ALL.of(sources));
        assertEquals(Set.of("chain-summaries/runningMean"), python.begun(Run.COURSE, sources));
        assertEquals(List.of(), sources.notes());
    }

    @Test
    void aNotebookThatWasRenamedToAScriptIsStillANotebook() {
        Sources sources = read(Map.of("work.py", notebook(PYTHON)));
        assertEquals(
                Set.of("chain-summaries/runningMean"),
                InstalledLanguages.ALL.of(sources).begun(Run.COURSE, sources));
    }

    @Test
    void workInTwoLanguagesLeavesDoubt() {
        Sources sources = read(Map.of("Mine.java", JAVA, "more.py", "def chain_period(p):\n    return 1\n"));
        assertEquals(
                List.of(
                        "Left out: the Python code seems to solve markov-chains/period, but only the Java code was graded"),
                sources.unread());
    }

    @Test
    void aDamagedNotebookIsNoZero() {
        BadInputException refusal = assertThrows(
                BadInputException.class, () -> read(Map.of("Mine.java", JAVA_STUB, "work.ipynb", "{\"cells\": [")));
        assertEquals("work.ipynb is damaged", refusal.getMessage());
        assertFalse(InstalledLanguages.ALL.holdNoCode(List.of(folder.resolve("work.ipynb"))));
    }

    @Test
    void compiledJavaBesideAPlottingScriptIsNoZero() {
        assertThrows(BadInputException.class, () -> read(Map.of("Mine.class", "compiled", "plots.py", PLOTS)));
    }

    @Test
    void aNotebooksOutputsCountTowardsNoLimit() {
        String pictured =
                notebook(PYTHON).replace("\"outputs\" : [ ]", "\"outputs\" : [\"" + "A".repeat(3 << 20) + "\"]");
        assertTrue(pictured.length() > 3 << 20);
        assertEquals(
                notebook(PYTHON),
                read(Map.of("work.ipynb", pictured)).files().get(0).text());
    }
}
