package mcgrade.course.batch;

import static mcgrade.course.batch.Classroom.EXERCISE;
import static mcgrade.course.batch.Classroom.STUB;
import static mcgrade.course.batch.Classroom.files;
import static mcgrade.course.batch.Classroom.run;
import static mcgrade.course.batch.Classroom.zip;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import mcgrade.course.Main;
import mcgrade.course.page.ChromiumTab;
import mcgrade.grader.report.Json;
import mcgrade.grader.report.Report;
import mcgrade.grader.report.Total;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Three students hand in plots for an item of 3 points. Only the first has code, which earns 0 of 13. */
@Timeout(300)
class MarkCommandTest {
    /** What a student's script would do, if it ran. */
    private static final String SCRIPT = "top.postMessage(1,'*');document.documentElement.id='ran'";

    private static final String SVG = "<svg xmlns='http://www.w3.org/2000/svg' width='90' height='40'><script>" + SCRIPT
            + "</script><circle cx='20' cy='20' r='15'/></svg>";
    /** A black page, with a script for a viewer to run on opening it. Readers rebuild the index that it lacks. */
    private static final String PDF = """
            %PDF-1.4
            1 0 obj <</Type/Catalog/Pages 2 0 R/OpenAction<</S/JavaScript/JS(app.alert(1))>>>> endobj
            2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
            3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 90 20]/Contents 4 0 R>> endobj
            4 0 obj <</Length 14>> stream
            0 0 90 20 re f
            endstream endobj
            trailer <</Root 1 0 R>>
            """;

    private static final Map<Character, String> NAMED_KEYS =
            Map.of('\t', "Escape", '\n', "Enter", '\b', "Backspace", '>', "ArrowRight");

    @TempDir
    static Path folder;

    private Path out;
    private ChromiumTab tab;

    @BeforeAll
    static void gradeInShardsAndMerge() throws IOException {
        String notebook = """
                {"cells": [{"cell_type": "markdown", "source": ["$x^2$ <img src=x onerror=\\"%s\\"> [a](javascript:%1$s)"]},
                 {"cell_type": "markdown", "source": "%3$s## 2. PLOTS for lab 2\\n%3$s"},
                 {"cell_type": "code", "source": "plot()", "outputs": [{"data": {"image/svg+xml": "%s"}},
                  {"data": {"text/html": "<img src=x onerror=\\"%1$s\\">"}}, {"data": {"application/javascript": "%1$s"}}]}]}
                """.formatted(SCRIPT, SVG, "Filler.\\n\\n".repeat(60));
        Map<String, byte[]> files = files(
                "first_11_1_MyMarkovChains.java", STUB,
                "first_11_2_plots.pdf", PDF,
                "third_13_4_plots.md", "I ran out of time.");
        files.put(
                "second_12_3_work.zip",
                zip(files("a.svg", SVG, "b.html", "<script>" + SCRIPT + "</script>", "c.ipynb", notebook)));
        Path download = Files.write(folder.resolve("submissions.zip"), zip(files));
        Path export = Files.writeString(folder.resolve("export.csv"), """
                Student,ID,SIS User ID,SIS Login ID,Section,Lab (8)
                Points Possible,,,,,16
                First,11,,,A,
                Second,12,,,A,
                Third,13,,,A,
                """);
        run(0, "batch", download, "--out", folder.resolve("shard"), "--only", EXERCISE, "--seed", 7);
        // No upload is written while the plots are unmarked.
        run(2, "merge", folder.resolve("shard"), "--out", folder.resolve("merged"), "--canvas", export);
    }

    @BeforeEach
    void copyTheBatch(@TempDir Path copy) throws IOException {
        out = copy;
        PathUtils.copyDirectory(folder.resolve("merged"), out);
    }

    private List<String> uploaded() throws IOException {
        return Files.readAllLines(out.resolve("canvas-upload.csv")).stream()
                .skip(2)
                .toList();
    }

    /** Types faster than the server answers, which it does only after the last key, and waits for the page. */
    private void type(String keys) throws IOException, InterruptedException {
        tab.value("{ const ask = fetch, typed = new Promise(done => window.typed = done);"
                + " window.fetch = (...request) => typed.then(() => ask(...request)) }");
        for (char key : keys.toCharArray()) {
            tab.press(NAMED_KEYS.getOrDefault(key, String.valueOf(key)), false);
        }
        tab.value("typed()");
        tab.await("document.body.ariaBusy == 'false'");
    }

    private String shown(String selector, String property) throws IOException, InterruptedException {
        return tab.value(
                "[...document.querySelectorAll(`" + selector + "`)].map(each => each." + property + ").join()");
    }

    private void click(String selector) throws IOException, InterruptedException {
        shown(selector, "click()");
        type("");
    }

    @Test
    void aClassIsMarkedByKeyboard() throws Exception {
        try (ChromiumTab opened = new ChromiumTab(folder)) {
            tab = opened;
            StringWriter printed = new StringWriter();
            PrintWriter both = new PrintWriter(printed);
            CompletableFuture<Integer> exit = CompletableFuture.supplyAsync(
                    () -> Main.run(new String[] {"mark", out.toString(), "--no-browser"}, both, both));
            while (!printed.toString().contains("Ctrl-C")) {
                assertFalse(exit.isDone(), printed::toString);
                Thread.sleep(20);
            }
            tab.open(printed.toString().replaceFirst("(?s).*Mark at (\\S+).*", "$1"));
            tab.value("addEventListener('message', () => window.ran = true)");
            markThePlots();
            tab.open(tab.value("location.href"));
            type("");
            assertEquals("3 of 3 marked", shown(".count", "textContent"));
            assertEquals("2,", shown(".given", "value"));
            reviewTheResults();
            click("[data-post=finish]");
            assertEquals(0, exit.get(), printed::toString);
            assertEquals(List.of(), tab.incidents);
        }
        assertEquals(List.of("First,11,,,A,6.5", "Second,12,,,A,3", "Third,13,,,A,2"), uploaded());
        assertEquals(List.of("Agreed", "Label the axes"), comments("first_11"));
        assertEquals(List.of("Label the axes"), comments("third_13"));
    }

    private void markThePlots() throws IOException, InterruptedException {
        tab.await("document.querySelector('canvas.drawn')");
        assertEquals("0,0,0,255", shown("canvas", "getContext('2d').getImageData(9, 9, 1, 1).data"));
        assertFalse(shown(".guide .katex", "className").isEmpty());
        type("1233");
        tab.press("3", true);
        type("cLabel the axes\tn");

        tab.await("[...document.querySelectorAll('.picture')].filter(each => each.naturalWidth == 90).length == 2");
        assertEquals("true", shown(".prose h2", "getBoundingClientRect().bottom < innerHeight / 2"));
        assertEquals("katex", shown(".prose .katex", "className"));
        assertEquals("", shown(".work script, .work [onerror], .prose a", "tagName"));
        assertEquals("0,0", shown("iframe[sandbox]", "sandbox.length"));
        type("ANr1");
        // The one student who is left open does not hold the marker back.
        type("n");
        assertEquals("", shown(".items", "value"));
        type(",>0ap7\b1\t");
        assertEquals("1,", shown(".given", "value"));
        // A click that comes while the page moves on gives nothing to the next student.
        shown("[data-key=ArrowRight], [data-key='0']", "click()");
        type("");
        assertEquals("2.5,", shown(".given", "value"));
        type(">>");
        assertEquals("false", tab.value("'ran' in window"));

        // The sheet is changed behind the page's back, and the page asks before it writes over that.
        Path marks = out.resolve("marks.csv");
        Files.writeString(marks, Files.readString(marks).replace("Third,1,", "Third,0.5,"));
        // The page stays with this student, who must not get the points that were meant for the next.
        type("p2\t>a");
        String problem = shown(".problem", "innerText");
        assertTrue(problem.contains("has “0.5”, and you have “2”"), problem);
        click(".mine");
    }

    private void reviewTheResults() throws IOException, InterruptedException {
        type(">.");
        shown("[data-column='" + EXERCISE + "']", "focus()");
        type("4\nAgreed\t");
        assertEquals("6.5/16", shown(".total", "textContent"));

        // The second student's notebook is in no known language, and might have held a solution.
        type("n");
        assertTrue(shown(".held", "textContent").contains("not read"));
        click("[data-column='unread files']");
        assertEquals("", shown(".held", "textContent"));
    }

    private List<String> comments(String student) {
        return Json.read(out.resolve("students/" + student + "/report.json"), Report.class)
                .total()
                .adjustments()
                .stream()
                .filter(step ->
                        step.kind() == Total.Kind.COMMENT && !step.item().isEmpty())
                .map(Total.Adjustment::text)
                .toList();
    }

    @Test
    void markersSheetsAreCombined() throws IOException {
        Path one = Files.writeString(
                folder.resolve("one.csv"),
                "id,lab2-plots,lab2-plots comment,unread files\n11,1,Thin\n12,2.0,,ignore\n");
        Path other = Files.writeString(folder.resolve("other.csv"), "id;lab2-plots\n11;3\n12;2\n13;4\n");
        String before = Files.readString(out.resolve("marks.csv"));
        assertTrue(run(2, "mark", out, "--combine", one, other).contains("other.csv, row 4"));
        assertEquals(before, Files.readString(out.resolve("marks.csv")));

        Files.writeString(other, "id;lab2-plots\n11;3\n12;2\n13;0,5\n");
        String printed = run(1, "mark", out, "--combine", one, other);
        assertTrue(
                printed.contains("First (11), lab2-plots: '1' in " + one + ", row 2; '3' in " + other + ", row 2"),
                printed);
        assertEquals(
                List.of("11,First,,,,", "12,Second,2.0,,,ignore", "13,Third,\"0,5\",,,"),
                Files.readAllLines(out.resolve("marks.csv")).subList(1, 4));

        run(0, "mark", out, "--combine", one);
        assertEquals(List.of("First,11,,,A,1", "Second,12,,,A,2", "Third,13,,,A,0.5"), uploaded());
        assertEquals(List.of("Thin"), comments("first_11"));

        Files.writeString(out.resolve("marks.csv"), before);
        run(0, "mark", out, "--combine", one);
        assertFalse(Files.exists(out.resolve("students/third_13/report.json")), "a report outlived its mark");
    }

    @Test
    void whatCannotBeMarkedIsRefused() {
        assertTrue(run(2, "mark", folder).contains("is no batch's folder"));
        assertTrue(run(2, "mark", out, "--marks", folder.resolve("export.csv")).contains("never writes to"));
        assertTrue(run(2, "mark", out, "--only", "gibbs").contains("other items or points"));
    }
}
