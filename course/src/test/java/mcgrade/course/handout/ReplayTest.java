package mcgrade.course.handout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mcgrade.course.cli.Ran;
import mcgrade.course.python.InstalledPython;
import mcgrade.grader.io.AtomicFile;
import mcgrade.grader.report.Json;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A student hands in the handout's folder with one mistake, and there runs the command that the feedback gives. */
@Tag("slow")
class ReplayTest {
    @TempDir
    Path root;

    @Test
    void inJava() throws IOException {
        Ran.require("mvn");
        Path work = handout("java");
        Attempt.RIGHT.writeInto(work);
        Path file = work.resolve(Attempt.FILE);
        Files.writeString(file, Files.readString(file).replace("iterate(burnIn,", "iterate(0,"));
        String repository = System.getProperty("localRepository");
        replays(
                work,
                List.of(),
                Map.of(
                        "MAVEN_OPTS",
                        "-XX:TieredStopAtLevel=1" + (repository == null ? "" : " -Dmaven.repo.local=" + repository)));
    }

    @Test
    void inPython() throws IOException {
        String python = InstalledPython.path();
        Path work = handout("python");
        append(work.resolve("solution.py"), "def burn_in_and_thin(x, burn_in, every):\n    return x[::every]\n");
        replays(work, List.of(), Map.of("MCGRADE_PYTHON", python), "--python", python);
    }

    @Test
    void inR() throws IOException {
        Ran.require("Rscript");
        Path work = handout("r");
        append(
                work.resolve("solution.Rmd"),
                "```{r}\nburn_in_and_thin <- function(x, burn_in, every) x[seq(1, length(x), every)]\n```\n");
        replays(work, List.of("solution.Rmd"), Map.of());
    }

    private Path handout(String language) {
        Path work = root.resolve("class/ann");
        Ran.mcgrade("handout", "--language", language, "--only", Attempt.EXERCISE, "--out", work)
                .exitedWith(0);
        return work;
    }

    private static void append(Path file, String code) throws IOException {
        Files.writeString(file, Files.readString(file) + "\n" + code);
    }

    private void replays(Path work, List<String> documents, Map<String, String> environment, Object... options)
            throws IOException {
        Files.delete(work.resolve("handout.zip"));
        AtomicFile.write(work.resolve("mcgrade-out/report.html"), "left by the public checks");
        Path out = root.resolve("marks");
        Ran.mcgrade(Stream.concat(
                                Stream.of("batch", work.getParent(), "--out", out, "--only", Attempt.EXERCISE),
                                Stream.of(options))
                        .toArray())
                .exitedWith(0);
        assertEquals(
                documents,
                Json.read(out.resolve("students/ann/documents.json"), JsonNode.class)
                        .findValuesAsText("name"),
                "only what the student changed is kept for a marker");
        String page = Files.readString(out.resolve("feedback/ann.html"));
        for (String lacking : List.of(
                "report.json", "marks.csv", "--python", root.getFileName().toString())) {
            assertFalse(page.contains(lacking), lacking);
        }
        Ran.process(work, environment, row(page, "Replay").split(" ", -1))
                .printed("314159", row(page, "Called"), row(page, "Got"));
    }

    private static String row(String page, String label) {
        return Pattern.compile("<b>" + label + "</b><pre>(.*?)</pre>")
                .matcher(page)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1)
                .replace("&#x3D;", "=");
    }
}
