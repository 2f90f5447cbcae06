package mcgrade.course.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mcgrade.course.Run;
import mcgrade.course.cli.Ran;
import mcgrade.course.python.InstalledPython;
import mcgrade.grader.io.AtomicFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ScriptBundleTest {
    @TempDir
    Path folder;

    @Test
    void gradescopeGradesANotebook() throws IOException {
        String python = InstalledPython.path();
        String work = InstalledPython.notebook("%matplotlib inline", InstalledPython.sample());
        earnsFullMarks("python", "work.ipynb", work, "python3-numpy", "env", "MCGRADE_PYTHON=" + python);
    }

    @Test
    void gradescopeGradesRMarkdown() throws IOException {
        Ran.require("Rscript");
        String work = "---\ntitle: Work\n---\n```{r}\n" + Run.text("tests/samples/languages/r/solution.R")
                + "```\nA first try:\n```{r, eval=FALSE}\nsize <- 1\neffective_sample_size <- function(weights) size\n```\n";
        earnsFullMarks("r", "work.Rmd", work, "r-base-core");
    }

    private void earnsFullMarks(String language, String file, String work, String installed, String... prefix)
            throws IOException {
        Ran.require("unzip");
        Stage stage = Stage.of("gradescope", folder, "--language", language, "--only", "importance-resampling");
        AtomicFile.write(stage.submission().resolve(file), work);
        stage.run(6, running -> {}, prefix).exitedWith(0);

        JsonNode results = Stage.json(stage.results());
        double most = results.findValues("max_score").stream()
                .mapToDouble(JsonNode::doubleValue)
                .sum();
        assertTrue(most > 0);
        assertEquals(most, results.get("score").doubleValue(), results::toString);
        assertTrue(Files.readString(stage.root().resolve("autograder/source/install.sh"))
                .contains(installed));
    }
}
