package mcgrade.course.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import mcgrade.course.Run;
import mcgrade.course.cli.Ran;
import mcgrade.grader.rubric.Rubric;
import mcgrade.grader.rubric.Rubric.ManualItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BookSelectionTest {
    @ParameterizedTest
    @CsvSource({"lab2, Lab 2", "homework8, Homework 8", "lab12, Lab 12"})
    void aSheetHasItsWholeChapterAndNoOthers(String sheet, String title) {
        String text = Book.text(List.of(sheet));
        for (String chapter : Book.text(List.of()).split("(?m)^(?=## )")) {
            boolean own = chapter.startsWith("## " + title + "\n");
            chapter.lines()
                    .filter(line -> !line.isEmpty() && !chapter.startsWith("## Pitfalls"))
                    .forEach(line -> assertEquals(own, text.lines().anyMatch(line::equals), line));
        }
        for (String other : List.of("Lab 2", "Homework 8", "Lab 12")) {
            assertEquals(other.equals(title), text.contains("- **" + other), other);
        }
    }

    @Test
    void anExerciseHasItsOwnSections() {
        String text = Book.text(List.of("gibbs"));
        assertTrue(text.contains("@guide gibbs-invariance") && text.contains("@exhibit gibbs"));
        assertFalse(text.contains("poisson") || text.contains("## Lab") || text.contains("Pitfalls"));
    }

    @Test
    void anUnknownNameIsRefused() {
        Ran.mcgrade("solutions", "--out", "unused", "--only", "lab3")
                .exitedWith(2)
                .printed("'lab3'", "homework8");
    }

    /** Each guide says under its title which sheet it is from. */
    @ParameterizedTest
    @CsvSource({"lab2, Lab 2", "homework8, Homework 8", "lab12, Lab 12"})
    void aSheetSetsTheTasksThatItsChapterAnswers(String sheet, String title) {
        Rubric whole = Run.COURSE.rubric();
        String text = Book.text(List.of(sheet));
        for (ManualItem item : whole.manual()) {
            boolean own = Run.text("rubric/" + item.guide()).contains("\n\n" + title);
            assertEquals(own, whole.only(List.of(sheet)).manual().contains(item), item.id());
            assertEquals(own, text.contains(item.guide().replaceFirst("guides/(.*)\\.md", "@guide $1\n")), item.id());
        }
    }
}
