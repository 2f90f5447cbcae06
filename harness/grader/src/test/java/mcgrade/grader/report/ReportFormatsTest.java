package mcgrade.grader.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mcgrade.grader.tiny.TinyCourse.CATALOGUE;
import static mcgrade.grader.tiny.TinyCourse.RUBRIC;
import static mcgrade.grader.tiny.TinyCourse.failed;
import static mcgrade.grader.tiny.TinyCourse.outcomes;
import static mcgrade.grader.tiny.TinyCourse.passed;
import static mcgrade.grader.tiny.TinyCourse.rubric;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import mcgrade.grader.model.Outcomes;
import mcgrade.grader.model.Outcomes.Outcome;
import mcgrade.grader.page.ReportFiles;
import mcgrade.grader.tiny.InLocale;
import mcgrade.runner.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import picocli.CommandLine.Help.Ansi;

class ReportFormatsTest {
    private static final String HOSTILE = "]]></failure><x a=\"&\">\0\033[2J\uD800\uFFFF\u202E @|red x|@ \uD83C\uDFB2";

    private static Report score(Outcome... checks) {
        return new Scorer(rubric(RUBRIC).only(List.of()), CATALOGUE)
                .score("work", outcomes(checks), "mcgrade grade work");
    }

    private static Report withOneFailure(String message) {
        return score(passed("heads"), failed("tails", message), passed("edge"));
    }

    @Test
    void aCheckThatDidNotRunEarnsNothing() {
        Report report = score(passed("heads"), passed("edge"));
        assertEquals("2.5/10", Report.fraction(report.score(), report.maxScore()));
        assertEquals(Status.NOT_RUN, report.items().get(0).status());
        assertEquals(BigDecimal.ZERO, score().score());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            no name in 'numpy' (/home/prof/venv/numpy/core.py) | no name in 'numpy' (.../core.py)
            /home/prof/venv/stats.py:3: RuntimeWarning         | .../stats.py:3: RuntimeWarning
            File "C:\\Users\\prof\\linalg.py", line 5            | File ".../linalg.py", line 5
            in /home/A Prof/week 2 (new)/venv/core.py, line 5  | in .../core.py, line 5
            sum /n or b/c/d                                    | sum /n or b/c/d
            (a + b)/n/m/2 in src/main/java/A.java              | (a + b)/n/m/2 in src/main/java/A.java
            see https://example.org/a/b/c                      | see https://example.org/a/b/c
            """)
    void studentsSeeNoFolderOfTheGradersMachine(String said, String shown) {
        Outcomes run = new Outcomes(
                7,
                "process",
                List.of(failed("tails", said), passed("heads")),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                said);
        Report report = new Scorer(rubric(RUBRIC).only(List.of()), CATALOGUE).score("work", run, "");
        Disclosure disclosure = new Disclosure(report, report, "");
        for (Report returned : List.of(disclosure.concealed(), disclosure.revealed())) {
            assertEquals(shown, returned.output());
            assertEquals(shown, returned.items().get(0).message());
            assertFalse(Json.compact(returned).contains("prof"));
        }
    }

    @Test
    void jsonHasThePromisedFields(@TempDir Path folder) {
        Report report = withOneFailure("too few tails");
        ReportFiles.write(report, folder);
        JsonNode json = Json.read(folder.resolve("report.json"), JsonNode.class);
        assertEquals(
                List.of("1", "7", "2.5", "10", "coin", "2.5", "10", "coin.fair", "failed", "0", "7.5", "bent", "5"),
                List.of(
                                "/formatVersion",
                                "/seed",
                                "/score",
                                "/maxScore",
                                "/exercises/0/id",
                                "/exercises/0/score",
                                "/exercises/0/maxScore",
                                "/exercises/0/items/0/id",
                                "/exercises/0/items/0/status",
                                "/exercises/0/items/0/score",
                                "/exercises/0/items/0/maxScore",
                                "/exercises/0/items/0/diagnosis",
                                "/manual/0/maxScore")
                        .stream()
                        .map(pointer -> json.at(pointer).asText())
                        .toList());
        assertEquals(
                "too few tails\nHint:     The coin is bent.\nReplay:   mcgrade grade work --seed 7 --only coin",
                json.at("/exercises/0/items/0/message").asText());
        assertEquals(report, Json.read(folder.resolve("report.json"), Report.class));
    }

    @Test
    void xmlParsesWhateverAStudentThrows() throws Exception {
        byte[] xml = JUnitXml.of(withOneFailure(HOSTILE)).getBytes(UTF_8);
        Element root = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml))
                .getDocumentElement();
        assertEquals(List.of("2", "1"), List.of(root.getAttribute("tests"), root.getAttribute("failures")));
        assertEquals(0, root.getElementsByTagName("x").getLength());
        assertEquals(
                "]]></failure><x a=\"&\">??[2J??? @|red x|@ \uD83C\uDFB2",
                root.getElementsByTagName("failure")
                        .item(0)
                        .getTextContent()
                        .lines()
                        .findFirst()
                        .orElseThrow());
    }

    @Test
    void theTableShowsAStudentsTextAsText() {
        assertFalse(ScoreTable.of(withOneFailure(HOSTILE), Ansi.OFF).contains("\033"));
        assertTrue(ScoreTable.of(withOneFailure(HOSTILE), Ansi.ON).contains("@|red x|@"));
        assertTrue(ScoreTable.of(withOneFailure(""), Ansi.OFF).endsWith("Score: 2.5/10 (seed 7)\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theLocaleChangesNothing(String locale) {
        assertEquals(
                InLocale.of("en", ReportFormatsTest::everyFormat), InLocale.of(locale, ReportFormatsTest::everyFormat));
    }

    private static List<String> everyFormat() {
        Report report = withOneFailure("wrong");
        return List.of(Json.pretty(report), JUnitXml.of(report), ScoreTable.of(report, Ansi.OFF));
    }
}
