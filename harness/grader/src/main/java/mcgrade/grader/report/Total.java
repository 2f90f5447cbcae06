package mcgrade.grader.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;

/**
 * The mark that goes into the gradebook: the automatic score plus the points of every adjustment.
 *
 * @param maxScore the automatic items, and the manual items that are being marked
 * @param unmarked the ids of those manual items for which this student has no mark yet
 * @param held why this is no final mark yet, each with what releases it
 */
public record Total(
        BigDecimal score, BigDecimal maxScore, List<Adjustment> adjustments, List<String> unmarked, List<String> held) {
    public Total {
        // A stored report may lack it.
        held = Objects.requireNonNullElse(held, List.of());
    }

    public enum Kind {
        MANUAL,
        OVERRIDE,
        EXTENSION,
        LATE,
        COMMENT
    }

    /**
     * One step from the automatic score to the total.
     *
     * @param item the id of the item that it is about, or empty for the whole submission
     * @param points what it adds; negative for a penalty, and zero for an extension or a comment
     * @param text all that a student needs to know of it. Only a comment has line breaks
     */
    public record Adjustment(Kind kind, String item, BigDecimal points, String text) {}
}
