package mcgrade.grader.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import mcgrade.grader.batch.sheet.Spreadsheet;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.tiny.TinyCourse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The deadline is 26 March at 23:59, and a day costs a tenth. */
class MoodleTest {
    private static final String ENGLISH =
            "Identifier;Full name;Status;Allow submissions from;Due date;Cut-off date;Grade;Maximum grade;"
                    + "Grade can be changed;Last modified (submission);Last modified (grade);Feedback comments\n";
    private static final String FOREIGN = "A;B;C;D;E;F;G;H;I;J;K;L\n";

    private TinyBatch batch;

    @BeforeEach
    void handIn(@TempDir Path root) {
        batch = new TinyBatch(root);
        batch.rubric += TinyCourse.LATE;
        batch.handIn("Student A_21_assignsubmission_file/A.java", "right");
    }

    private void run(String worksheet) throws InterruptedException {
        assertEquals(0, batch.run("--moodle", batch.write("moodle.csv", worksheet)));
    }

    private List<String> uploaded(int column) {
        return Spreadsheet.read(batch.root.resolve("out/moodle-upload.csv"), row -> true, "").rows().stream()
                .map(row -> row.get(column).raw())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Submitted - 1 day 12 hours late                             | ''                   | 28 March 2027, 12:00 | 8
            Submitted - Extension granted until: 29 March 2027, 9:00 AM | ''                   | 28 March 2027, 12:00 | 10
            Abgegeben - Bewertet - Verlängert bis 27. März 2027, 23:59  | ''                   | 28. März 2027, 12:00 | 9
            提出済み - 延長: 2027年 03月 29日(月曜日) 09:00               | 2027年 03月 26日 23:59 | 2027年 03月 28日 12:00 | 10
            Submitted                                                   | 29 March 2027, 9:00  | 28 March 2027, 12:00 | 10
            Submitted                                                   | 20 March 2027, 9:00  | 28 March 2027, 12:00 | 8
            Submitted - Extension granted until: 27 March 2027, 23:59   | 29 March 2027, 9:00  | 28 March 2027, 12:00 | 9
            Odevzdáno                                                   | ''                   | 28. března 2027, 12.00 | 8
            Submitted - Extension granted until: next week              | ''                   | 28 March 2027, 12:00 | ''
            Submitted                                                   | 29 Smarch 2027, 9:00 | 28 March 2027, 12:00 | ''
            Submitted                                                   | ''                   | 8 Smarch 1406, 12:00 | ''
            Submitted                                                   | ''                   | 03/04/2027 12:00     | ''
            Submitted                                                   | ''                   | the day before       | ''
            """)
    void timesAndExtensionsCountInAnyLanguageOrHoldTheMark(String status, String due, String submitted, String total)
            throws Exception {
        for (String header : List.of(ENGLISH, FOREIGN)) {
            run(header + "Participant 21;Student A;%s;;%s;;;10.00;Yes;%s;-;\n".formatted(status, due, submitted));
            assertEquals(total, batch.column("total"), header);
            assertEquals(List.of(total), uploaded(6));
            assertEquals(
                    total.isEmpty(),
                    batch.printed.matches("(?s).*No total yet.*' in the marks sheet.*"),
                    batch.printed);
        }
    }

    @Test
    void theMarksSheetReleasesAMarkThatATimeHeld() throws Exception {
        run(ENGLISH + "Participant 21;Student A;Submitted - Extension until: soon;;;;;10;Yes;earlier;-;\n");
        batch.write("out/marks.csv", "id,submitted,extension\n21,2027-03-28 12:00,a while\n");
        batch.run();
        assertEquals("incomplete", batch.column("status"));
        batch.write("out/marks.csv", "id,submitted,extension\n21,2027-03-28 12:00,1 day\n");
        batch.run();
        assertEquals("9", batch.column("total"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10.000   | 10.000
            10,00000 | 10,00000
            ''       | 10
            10.00    | ''
            """)
    void theMaximumMayHaveAnyPrecisionOrBeBlankInARow(String first, String second) throws Exception {
        run(FOREIGN + "P 21;Student A;S;;;;;%s;Yes;-;-;\nP 22;Student B;S;;;;;%s;Yes;-;-;\n".formatted(first, second));
        assertEquals(List.of("10", ""), uploaded(6));
    }

    @Test
    void twoMaximaAreRefusedByCellBeforeGrading() {
        String sheet = FOREIGN + "P 21;Student A;S;;;;;10;Yes;-;-;\nP 22;Student B;S;;;;;12;Yes;-;-;\n";
        assertTrue(assertThrows(BadInputException.class, () -> run(sheet))
                .getMessage()
                .contains("row 3, column 'H': '12' differs"));
        assertEquals(0, batch.ran.get());
    }

    @Test
    void commentsReadAsTheyWereWrittenAndTheGradersFaultStaysWithTheStaff() throws Exception {
        batch.handIn("Student B_22_assignsubmission_file/A.java", "fault");
        batch.write("out/marks.csv", """
                id,essay,essay comment,override,comment
                21,4,"Good.
                Use [0, 1].",,Thanks
                22,,,7,Seen
                """);
        String rows = "P 21;Student A;S;;;;;15;Yes;-;-;\nP 22;Student B;S;;;;;15;Yes;-;-;\n";
        batch.run("--moodle", batch.write("moodle.csv", FOREIGN + rows));
        assertEquals(
                List.of(
                        "[mcgrade: 14/15; Essay: 4/5; Good.<br>Use \uFF3B0, 1\uFF3D. Thanks]",
                        "[mcgrade: 7/15; Total set to 7/15; Seen]"),
                uploaded(11));
        assertTrue(batch.column("note").matches(".*Good. Use .*fault.txt"), batch.column("note"));
    }

    @Test
    void feedbackStaysToTheLetterAndOursStartsNoFormula() throws Exception {
        String untouched = " Try 0, -1;\u00a0+2\n- it's '=' ";
        run(ENGLISH + "P 21;Student A;S;;;;;10;Yes;-;-;\"- one\n- two\"\nP 22;=B;S;;;;;10;Yes;-;-;\"" + untouched
                + "\"\n");
        assertEquals(List.of("[mcgrade: 10/10]\n- one\n- two", untouched), uploaded(11));
        assertEquals(List.of("Student A", "'=B"), uploaded(1));
        assertTrue(batch.printed.contains("Allow updating records"), batch.printed);
    }
}
