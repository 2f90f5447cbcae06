package mcgrade.grader.batch.gradebook;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mcgrade.grader.batch.folder.Standing;
import mcgrade.grader.batch.lms.ClassList.Person;

/**
 * All that is kept in memory of a student.
 *
 * @param parts the points for each exercise and manual item, by id
 * @param notes why there is no mark, and each adjustment. With a total, they go to the student on Moodle
 * @param warnings for the instructor alone
 */
public record GradebookRow(
        Person person,
        Standing standing,
        Optional<BigDecimal> score,
        Optional<BigDecimal> total,
        Map<String, BigDecimal> parts,
        List<String> notes,
        List<String> warnings) {

    String note() {
        return joined(Stream.concat(notes.stream(), warnings.stream())).replaceAll("\\s+", " ");
    }

    /** With a semicolon after each text that does not end in a stop of its own. */
    static String joined(Stream<String> texts) {
        return texts.reduce((all, next) -> all + (all.matches("(?s).*[.!?:;,]") ? " " : "; ") + next)
                .orElse("");
    }
}
