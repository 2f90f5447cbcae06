package mcgrade.grader.batch.marking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import mcgrade.grader.batch.lms.ClassList.Person;
import mcgrade.grader.batch.marking.MarkEntries.Change;
import mcgrade.grader.batch.marks.MarksSheet;
import mcgrade.grader.batch.marks.SheetCombination;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.report.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkEntriesTest {
    private Path root;
    private TinyMarking batch;
    private MarkEntries page;

    @BeforeEach
    void grade(@TempDir Path folder) {
        root = folder;
        batch = new TinyMarking(root, 3);
        page = batch.open(false);
    }

    private List<String> enter(MarkEntries on, int student, String column, String seen, String text) {
        return on.save(batch.people.get(student), Map.of(column, new Change(seen, text)));
    }

    @Test
    void anEditByHandIsKeptWithItsLayout() throws IOException {
        enter(page, 0, "essay", "", "1");
        Files.writeString(batch.folder.marks(), "Week 3\nid;Essay (max 5);notes\nLEARNER-1;2,5;ask\nlearner-0;1;\n");
        enter(page, 0, "essay", "1", "1.5");
        enter(page, 2, "essay comment", "", "=1+1\n\"why\"");
        assertEquals(
                List.of(
                        "Week 3",
                        "id;Essay (max 5);notes;essay comment",
                        "LEARNER-1;2,5;ask;",
                        "learner-0;1,5;;",
                        "learner-2;;;\"'=1+1",
                        "\"\"why\"\"\""),
                batch.sheet());
        assertEquals(
                List.of("=1+1", "\"why\""),
                batch.open(false).state(batch.people.get(0), "essay").reusable());
    }

    @Test
    void theFormForOverridesHasTheTitlesOfTheStudentsReport() {
        assertEquals("Fair tosses", page.state(batch.people.get(0), "").titles().get("coin.fair"));
    }

    @Test
    void aCellThatHasChangedIsNotOverwrittenUnseen() {
        Person first = batch.people.get(0);
        enter(batch.open(false), 0, "essay", "", "2");
        assertEquals(
                List.of("essay"),
                page.save(first, Map.of("essay", new Change("", "4"), "comment", new Change("", "Fine"))));
        assertEquals(Map.of("essay", "2"), page.state(first, "essay").cells());
        assertEquals(List.of(), enter(page, 0, "essay", "", "2"));
        assertEquals(List.of(), enter(page, 0, "essay", "2", "4"));
        assertEquals(Map.of("essay", "4"), page.state(first, "essay").cells());
    }

    @Test
    void pagesThatWriteAtOnceLoseNothing() throws Exception {
        batch = new TinyMarking(root.resolve("large"), 40);
        List<MarkEntries> pages = List.of(batch.open(false), batch.open(false));
        ExecutorService tabs = Executors.newFixedThreadPool(4);
        List<Callable<List<String>>> edits = IntStream.range(0, 40)
                .<Callable<List<String>>>mapToObj(i -> () -> enter(pages.get(i % 2), i, "essay", "", "3"))
                .toList();
        for (Future<List<String>> conflicts : tabs.invokeAll(edits)) {
            assertEquals(List.of(), conflicts.get());
        }
        tabs.shutdown();
        assertEquals(
                "d".repeat(40),
                batch.open(false).state(batch.people.get(0), "essay").progress().get("essay"));
    }

    @Test
    void whatAnOlderCopyOverwritesCanBeRestoredEvenAfterARestart() throws IOException {
        String older = Files.readString(batch.folder.marks());
        enter(page, 0, "essay", "", "1");
        enter(page, 0, "essay", "1", "2");
        enter(page, 1, "essay", "", "3");
        Files.writeString(batch.folder.marks(), older.replace("learner-1,learner-1,", "learner-1,learner-1,5"));
        MarkEntries restarted = batch.open(false);
        assertEquals(
                List.of("learner-0, essay: 2"),
                restarted.state(batch.people.get(2), "essay").undone());
        restarted.settleUndone(true);
        assertEquals(
                List.of("learner-0,learner-0,2,,", "learner-1,learner-1,5,,"),
                batch.sheet().subList(1, 3));

        Files.writeString(batch.folder.marks(), older);
        assertEquals(2, restarted.state(batch.people.get(2), "essay").undone().size());
        restarted.settleUndone(false);
        assertEquals(
                List.of(), batch.open(false).state(batch.people.get(2), "essay").undone());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            essay     | 5.5  | more than the maximum, 5
            essay     | good | is not a number
            coin      | 3    | needs a reason
            coin.edge | 1    | needs a reason
            override  | 1    | needs a reason
            id        | x    | no entry that the marks sheet can take
            """)
    void aBadEntryChangesNothing(String column, String text, String problem) throws IOException {
        List<String> before = batch.sheet();
        String message = assertThrows(BadInputException.class, () -> enter(page, 0, column, "", text))
                .getMessage();
        assertTrue(message.contains(problem), message);
        assertEquals(before, batch.sheet());
        assertEquals(Map.of(), page.state(batch.people.get(0), "").cells());
    }

    @Test
    void aSheetThatCannotBeReadIsNotWritten() throws IOException {
        Files.writeString(batch.folder.marks(), "id,esay\nlearner-0,1\n");
        assertThrows(BadInputException.class, () -> enter(page, 1, "essay", "", "1"));
        assertEquals(List.of("id,esay", "learner-0,1"), batch.sheet());
    }

    @Test
    void aCellThatTheWorkbookHasTooIsChangedOnlyThere() throws IOException {
        enter(page, 0, "essay", "", "2");
        // A sheet's format is told from its bytes.
        Files.copy(batch.folder.marks(), batch.folder.root().resolve("marks.xlsx"));
        for (String text : List.of("3", "")) {
            String message = assertThrows(BadInputException.class, () -> enter(page, 0, "essay", "2", text))
                    .getMessage();
            assertTrue(message.matches(".*marks.xlsx.*only in that file"), message);
        }
    }

    @Test
    void theReasonForATotalWaitsUntilTheSheetsAgreeOnIt() throws IOException {
        List<MarksSheet> sheets = new ArrayList<>();
        for (String row : List.of("3,Copied", "9,")) {
            Path file = Files.writeString(root.resolve("marker.csv"), "id,override,comment\nlearner-0," + row);
            sheets.add(MarksSheet.read(batch.folder, file, batch.people, TinyMarking.RUBRIC));
        }
        SheetCombination combined = SheetCombination.of(page.shared().current(), sheets, batch.people);
        assertEquals(1, combined.conflicts().size());
        assertEquals(List.of(), combined.edits());
    }

    @Test
    void anonymousViewsNameNobody() {
        batch.handIn(batch.people.get(0), "Learner-0.md", "A proof.");
        batch.handIn(batch.people.get(0), "Learner-0.zip", "cut short");
        MarkedClass marked = batch.open(true).marked();
        StudentWork work = new StudentWork(marked, batch.people.get(0));
        String shown = MarkingPage.of(marked, path -> Optional.empty())
                + work.documents(name -> name)
                + work.code()
                + work.result();
        assertTrue(shown.matches("(?s).*Student 3.*zip is damaged.*File 1\\.md.*A proof.*"), shown);
        assertEquals(-1, shown.toLowerCase(Locale.ROOT).indexOf("learner"));
    }

    /** Work is counted in bytes allocated, which the load of the machine does not change. */
    @Test
    void aRequestReadsOneStudentAndParsesNoSheetHoweverLargeTheClass() {
        long few = allocatedByViews(page);
        batch = new TinyMarking(root.resolve("large"), 1000);
        page = batch.open(false);
        assertTrue(allocatedByViews(page) < 2 * few);

        Person last = batch.people.get(999);
        enter(batch.open(false), 999, "essay", "", "4");
        Object parsed = page.shared().current().of(last).get("essay");
        enter(page, 0, "essay", "", "1");
        MarkEntries.State state = page.state(batch.people.get(0), "essay");
        assertSame(parsed, page.shared().current().of(last).get("essay"));
        assertEquals("d" + "o".repeat(998) + "d", state.progress().get("essay"));
        assertTrue(Json.compact(state).length() < 3000);
    }

    private static long allocatedByViews(MarkEntries entries) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        StudentWork work = new StudentWork(entries.marked(), entries.marked().person(2));
        long before = 0;
        // The first round loads classes and templates.
        for (int round = 0; round < 2; round++) {
            before = threads.getCurrentThreadAllocatedBytes();
            assertTrue((work.documents(name -> name) + work.code() + work.result()).contains("An answer."));
        }
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
