package mcgrade.course.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mcgrade.course.Run;
import mcgrade.grader.checks.Catalogue;
import mcgrade.grader.model.Outcomes;
import mcgrade.grader.model.Outcomes.Flag;
import mcgrade.grader.model.Outcomes.Outcome;
import mcgrade.grader.page.Page;
import mcgrade.grader.page.ReportPage;
import mcgrade.grader.report.Report;
import mcgrade.grader.report.Scorer;
import mcgrade.grader.report.Total;
import mcgrade.grader.rubric.Rubric;
import mcgrade.kit.Discrepancy;
import mcgrade.kit.Figure;
import mcgrade.kit.Plot;
import mcgrade.runner.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportPageTest {
    private static final Catalogue CATALOGUE = Run.COURSE.catalogue();
    private static final Rubric RUBRIC = Run.COURSE.rubric().only(List.of());

    @TempDir
    Path folder;

    private static Report report(Function<String, Outcome> byCheck, List<Figure> figures, List<String> texts) {
        Outcomes outcomes = new Outcomes(
                7,
                "process",
                CATALOGUE.checks().stream()
                        .map(check -> byCheck.apply(check.id()))
                        .toList(),
                texts.stream().map(text -> new Flag("gibbs", "flag " + text)).toList(),
                figures,
                texts.stream().map(text -> "note " + text).toList(),
                List.of(),
                "output " + String.join("", texts));
        return new Scorer(RUBRIC, CATALOGUE).score("Student 001", outcomes, "mcgrade grade x");
    }

    private static Report report(Function<String, Outcome> byCheck) {
        return report(byCheck, List.of(), List.of("text"));
    }

    private static Outcome ended(String check, Status status, String message) {
        return new Outcome(check, status, new Discrepancy(message), "", "", 0);
    }

    private String page(Report report) throws IOException {
        ReportPage.write(report, folder);
        return Files.readString(folder.resolve("report.html"));
    }

    private static void assertInOrder(String page, String... parts) {
        int at = 0;
        for (String part : parts) {
            at = page.indexOf(part, at);
            assertTrue(at >= 0, part);
        }
    }

    @Test
    void opensWithTheScoreAndThenTheBrokenItemWithItsDiagnosis() throws IOException {
        String mistake = "no-hastings-correction";
        Report report = report(check -> check.startsWith("gibbs/")
                ? new Outcome(check, Status.FAILED, new Discrepancy("", "", "one\nmore", "two", ""), "run", mistake, 0)
                : ended(check, Status.NOT_IMPLEMENTED, "not implemented"));

        assertInOrder(
                page(report),
                "<b>0</b> / 100",
                "Fix this first: <a href=\"#item-gibbs.",
                "Likely cause.</b> " + RUBRIC.hint(mistake, "java").substring(0, 12),
                "<b>Expected</b><pre>one\nmore</pre>",
                "<b>Got</b><pre>two</pre>",
                "--seed 7 --only gibbs",
                "<small>not implemented</small>",
                "flag text",
                "note text",
                "output text");
    }

    @Test
    void theFirstThingToFixComesWithTheFiguresOfLostItems() throws IOException {
        List<Figure> figures = Stream.of("conditional: passed", "running: no item", "run: lost")
                .map(title -> new Plot(title, "", "").figure("gibbs").orElseThrow())
                .toList();
        List<String> lost = RUBRIC.items().stream()
                .filter(item -> item.id().equals("gibbs.run"))
                .flatMap(item -> item.checks().stream())
                .toList();

        String page = page(report(
                check -> ended(check, lost.contains(check) ? Status.FAILED : Status.PASSED, ""), figures, List.of()));

        String top = page.substring(0, page.indexOf("<nav>"));
        assertTrue(top.contains("run: lost"));
        assertFalse(top.contains("conditional: passed") || top.contains("running: no item"));
    }

    @Test
    void withoutFiguresThereIsNoScript() throws IOException {
        String page = page(report(check -> ended(check, Status.PASSED, "")));

        assertInOrder(page, "<b>100</b> / 100", "Every automatic item passed");
        assertFalse(page.contains("<script"));
    }

    @Test
    void timingsLeaveNoTrace() throws IOException {
        assertEquals(
                page(report(check -> new Outcome(check, Status.FAILED, new Discrepancy(check), "", "", 1))),
                page(report(check -> new Outcome(check, Status.FAILED, new Discrepancy(check), "", "", 2))));
    }

    @Test
    void oneCompileErrorIsNotRepeatedForEveryItem() throws IOException {
        String page = page(report(check -> ended(check, Status.COMPILE_ERROR, "Mine.java:3: a brace is missing")));

        assertEquals(
                2, Pattern.compile("a brace is missing").matcher(page).results().count());
    }

    @Test
    void showsEveryAdjustment() throws IOException {
        List<Total.Adjustment> steps = Arrays.stream(Total.Kind.values())
                .map(kind -> new Total.Adjustment(kind, "", BigDecimal.valueOf(kind.ordinal() - 1), "<why " + kind))
                .toList();
        Total total = new Total(
                new BigDecimal("105.50"), new BigDecimal("120"), steps, List.of("peskun", "other"), List.of("<held"));

        String page = page(report(check -> ended(check, Status.PASSED, "")).withTotal(total));

        steps.forEach(step -> assertInOrder(page, "&lt;why " + step.kind()));
        assertInOrder(
                page,
                "<b>105.5</b> / 120",
                "so far",
                "&lt;held",
                ">-1<",
                ">0<",
                ">+1<",
                "Not marked yet: peskun, other.");
    }

    @Test
    void staysUnderAMegabyteWhateverTheSubmissionSays() throws IOException {
        String flood = "\"".repeat(3000);
        List<Figure> figures = RUBRIC.exercises().stream()
                .flatMap(exercise -> FiguresTest.ofReference(exercise, 1).stream())
                .toList();
        String rows = ("\nGot: " + flood).repeat(12);

        String page = page(report(
                check -> ended(check, Status.EXCEPTION, check + rows), figures, Collections.nCopies(500, flood)));

        assertTrue(Files.size(folder.resolve("report.html")) < 1_000_000);
        assertEquals(
                figures.size() + 2,
                Pattern.compile("<figure ").matcher(page).results().count());
        assertInOrder(page, "[cut: report.json has the rest]", "400 more");
    }

    @Test
    void markupInAFigureStaysInItsAttribute() {
        String markup = "\"></script><i>";
        Figure figure =
                new Plot(markup, markup, markup).caption(markup).figure("").orElseThrow();

        String html = Page.figures(List.of(figure));

        assertFalse(html.contains("<i>") || html.contains("</script>"), html);
        assertEquals(4, html.chars().filter(c -> c == '"').count(), html);
    }
}
