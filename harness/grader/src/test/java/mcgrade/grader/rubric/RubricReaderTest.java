package mcgrade.grader.rubric;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mcgrade.grader.tiny.TinyCourse.CATALOGUE;
import static mcgrade.grader.tiny.TinyCourse.LATE;
import static mcgrade.grader.tiny.TinyCourse.RUBRIC;
import static mcgrade.grader.tiny.TinyCourse.rubric;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.rubric.Rubric.Item;
import mcgrade.grader.tiny.InLocale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RubricReaderTest {
    @TempDir
    Path folder;

    @Test
    void extraExercisesAreGradedOnlyWhenNamed() {
        Rubric whole = rubric(RUBRIC + LATE);
        assertEquals(List.of("coin.fair", "coin.edge"), ids(whole.only(List.of())));
        assertEquals(List.of("coin.fair", "coin.edge", "dice.six"), ids(whole.only(List.of("both"))));
        assertEquals(List.of(), whole.only(List.of("dice")).manual());
        assertEquals(whole.late(), whole.only(List.of("dice")).late());
        assertEquals(
                "there is no exercise or selection 'card'; choose from coin, dice, both",
                refusal(() -> whole.only(List.of("card"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            formatVersion: 1       | formatVersion: 2        | 1  | format version 2 is unknown
            formatVersion: 1       | version: 1              | 1  | 'formatVersion' is missing
            id: coin               | id: card                | 3  | there is no exercise 'card'
            id: dice               | id: coin                | 11 | the id 'coin' is used twice
            title: Coin            | extra: true             | 3  | 'title' is missing
            title: Coin            | title: Coin~    extra: true | 3 | every exercise is extra
            title: Coin            | title: Coin~    title: Toss | 5 | 'title' is given twice
            title: Fair tosses     | title:                  | 7  | expected a value
            title: Fair tosses     | title: Fair: tosses     | 7  | mapping values are not allowed
            id: fair               | id: fair play           | 6  | may hold only letters
            id: edge               | id: fair                | 10 | the id 'fair' is used twice
            points: 7.5            | pionts: 7.5             | 8  | unknown key 'pionts'
            points: 7.5            | points: 7,5             | 8  | '7,5' is not a number
            points: 7.5            | points: -1              | 8  | '-1' is not a number
            points: 7.5            | points: .nan            | 8  | is not a number
            points: 2.5            | points: 2,5             | 10 | decimal comma
            [heads, tails]         | [heads, tales]          | 9  | coin has no check 'tales'
            [heads, tails]         | [heads]                 | 3  | uses its check 'tails'
            [heads, tails]         | []                      | 9  | expected a list
            [edge]                 | [edge, heads]           | 10 | the check 'heads' is used twice
            extra: true            | extra: ja               | 13 | neither true nor false
            exercise: coin         | exercise: card          | 17 | there is no exercise 'card'
            both: [coin, dice]     | both: [coin, card]      | 19 | there is no exercise 'card'
            both: [coin, dice]     | - coin                  | 19 | expected lines of the form
            2027-03-26 23:59       | 03/04/2027 23:59        | 21 | is not a date and time written like
            2027-03-26 23:59       | 2027-03-26              | 21 | is not a date and time written like
            2027-03-26 23:59       | 2027-02-30 23:59        | 21 | is not a date and time written like
            Europe/Berlin          | Berlin                  | 22 | is not a time zone
            percentPerDay: 10      | percentPerDay: 110      | 23 | more than 100 percent
            graceMinutes: 15       | graceMinutes: 1.5       | 25 | not a whole number
            """)
    void eachErrorNamesItsLine(String right, String wrong, int line, String problem) {
        String message = refusal(() -> rubric((RUBRIC + LATE).replace(right, wrong.replace('~', '\n'))));
        assertTrue(message.startsWith("rubric.yaml:" + line + ": ") && message.contains(problem), message);
    }

    @Test
    void tabsAreNamed() {
        String message = refusal(() -> rubric(RUBRIC.replace("    title: Coin", "\ttitle: Coin")));
        assertTrue(message.startsWith("rubric.yaml:4: ") && message.contains("TAB"), message);
    }

    @Test
    void emptyAndAbsentFilesAreNamed() {
        assertEquals("rubric.yaml is empty", refusal(() -> rubric("# nothing\n")));
        Path absent = folder.resolve("absent.yaml");
        assertEquals(
                absent + ": there is no such file",
                refusal(() -> RubricReader.read(absent, CATALOGUE, Rubric.EMPTY, note -> {})));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void readsWhatWindowsSaves(String charset, boolean mark) throws IOException {
        String text = (mark ? "\uFEFF" : "") + RUBRIC.replace("Fair tosses", "M\u00fcnze \u2013 fair");
        Path file = Files.writeString(folder.resolve("r.yaml"), text.replace("\n", "\r\n"), Charset.forName(charset));
        assertEquals(
                new Item(
                        "coin.fair",
                        "M\u00fcnze \u2013 fair",
                        new BigDecimal("7.5"),
                        List.of("coin/heads", "coin/tails")),
                RubricReader.read(file, CATALOGUE, Rubric.EMPTY, note -> {})
                        .items()
                        .get(0));
    }

    @Test
    void noBreakSpacesIndent() {
        assertEquals(rubric(RUBRIC), rubric(RUBRIC.replace("  ", "\u00a0 ")));
    }

    @Test
    void hintsComeFromBesideTheRubric() throws IOException {
        Files.writeString(folder.resolve("hints.yaml"), "formatVersion: 1\nhints:\n  bent: Look again.\n", UTF_8);
        Path file = Files.writeString(folder.resolve("r.yaml"), RUBRIC, UTF_8);
        assertEquals(
                "Look again.",
                RubricReader.read(file, CATALOGUE, Rubric.EMPTY, note -> {}).hint("bent", "r"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR"})
    void theLocaleChangesNothing(String locale) {
        assertEquals(rubric(RUBRIC + LATE), InLocale.of(locale, () -> rubric(RUBRIC + LATE)));
    }

    /** Berlin's clocks go forward on 28 March 2027, so the second day has 23 hours. */
    @ParameterizedTest
    @CsvSource({
        "2027-03-20T12:00+01:00, 0, 0",
        "2027-03-27T00:14:59+01:00, 0, 0",
        "2027-03-27T00:15+01:00, 1, 10",
        "2027-03-26T23:15Z, 1, 10",
        "2027-03-28T00:14+01:00, 1, 10",
        "2027-03-29T00:14+02:00, 2, 20",
        "2027-03-29T00:15+02:00, 3, 30",
        "2027-04-05T12:00+02:00, 10, 50"
    })
    void eachDayBegunCounts(OffsetDateTime submitted, long days, BigDecimal percent) {
        LatePolicy policy = rubric(RUBRIC + LATE).late().orElseThrow();
        assertEquals(days, policy.daysLate(submitted.toZonedDateTime(), policy.due()));
        assertEquals(percent, policy.percent(days));
    }

    private static List<String> ids(Rubric rubric) {
        return rubric.items().stream().map(Item::id).toList();
    }

    private static String refusal(Executable code) {
        return assertThrows(BadInputException.class, code).getMessage();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [coin]                               | week      | 1
            {exercises: [coin]}                  | week      | 1
            {exercises: [coin], manual: []}      | week      | 0
            {exercises: [coin], manual: []}      | week,coin | 1
            {exercises: [dice], manual: [essay]} | week      | 1
            [dice]                               | week      | 0
            """)
    void aSelectionHasTheManualItemsThatItNamesOrElseThoseOfItsExercises(String selection, String names, int count) {
        Rubric whole = rubric(RUBRIC + "  week: " + selection);
        assertEquals(count, whole.only(List.of(names.split(","))).manual().size());
    }

    @Test
    void aSelectionsUnknownManualItemIsRefused() {
        String message = refusal(() -> rubric(RUBRIC + "  week: {exercises: [coin], manual: [poem]}"));
        assertTrue(message.contains("there is no manual item 'poem'"), message);
    }
}
