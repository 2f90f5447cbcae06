package mcgrade.grader.rubric;

import static mcgrade.grader.tiny.TinyCourse.CATALOGUE;
import static mcgrade.grader.tiny.TinyCourse.RUBRIC;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import mcgrade.grader.io.AtomicFile;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.io.Yaml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HintTest {
    private static final Rubric ADVISED = with("{bent: {text: It is bent., R: Use rbinom.}, lost: It rolled away.}");

    private static Rubric with(String hints) {
        return RubricReader.ofCourse(
                Yaml.parse("rubric.yaml", RUBRIC),
                RubricReader.hints(Yaml.parse("hints.yaml", "formatVersion: 1\nhints: " + hints)),
                CATALOGUE,
                Rubric.EMPTY);
    }

    @Test
    void adviceFollowsTheTextInItsOwnLanguageOnly() {
        assertEquals("It is bent. Use rbinom.", ADVISED.hint("bent", "r"));
        assertEquals("It is bent.", ADVISED.hint("bent", "python"));
        assertEquals("It rolled away.", ADVISED.hint("lost", "r"));
    }

    @Test
    void aBundleKeepsTheAdvice() {
        assertEquals(ADVISED.hints(), RubricReader.hints(Yaml.parse("hints.yaml", RubricWriter.hints(ADVISED))));
    }

    @Test
    void aPlainTextBesideARubricReplacesTheAdviceToo(@TempDir Path folder) {
        AtomicFile.write(folder.resolve("hints.yaml"), "formatVersion: 1\nhints:\n  bent: Look again.\n");
        AtomicFile.write(folder.resolve("mine.yaml"), RUBRIC);
        Rubric mine = RubricReader.read(folder.resolve("mine.yaml"), CATALOGUE, ADVISED, note -> {});
        assertEquals("Look again.", mine.hint("bent", "r"));
    }

    @Test
    void aMissingTextOrAnUnknownLanguageIsRefused() {
        assertEquals(
                "hints.yaml:2: 'text' is missing",
                assertThrows(BadInputException.class, () -> with("{bent: {r: Use rbinom.}}"))
                        .getMessage());
        assertEquals(
                "hints.yaml: the hint 'bent' has the unknown key 'r'; expected text, java",
                assertThrows(BadInputException.class, () -> ADVISED.requireAdviceIn(List.of("java")))
                        .getMessage());
    }
}
