package mcgrade.grader.batch.gradebook;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcgrade.grader.batch.lms.Roster;
import mcgrade.grader.batch.lms.Roster.Mark;
import mcgrade.grader.batch.lms.Roster.Member;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.io.Printable;
import mcgrade.grader.report.Report;
import mcgrade.grader.rubric.Points;
import mcgrade.grader.rubric.Rubric.ManualItem;

/**
 * Fills in the roster with the totals that are final.
 *
 * @param awaited the manual items that nobody has marked, whose points scaling would hand out
 */
public record Upload(Roster roster, boolean scale, List<ManualItem> awaited) {

    /** Returns what to tell the instructor. */
    public String write(Path folder, List<GradebookRow> rows, BigDecimal maxTotal) {
        BigDecimal maximum = roster.maximum().orElse(maxTotal);
        if (scale && roster.maximum().isEmpty()) {
            throw new BadInputException("--scale: " + roster.file() + " has no Points Possible for the assignment");
        }
        if (maximum.compareTo(maxTotal) != 0 && !(scale && awaited.isEmpty())) {
            throw new BadInputException("no file to upload was written: the assignment in " + roster.file()
                    + " is out of " + Points.text(maximum) + " and the totals are out of " + Points.text(maxTotal)
                    + remedy(folder));
        }
        Map<String, Mark> marks = new HashMap<>();
        List<String> unmatched = new ArrayList<>();
        List<String> excused = new ArrayList<>();
        for (GradebookRow row : rows) {
            String who = row.person().label();
            Member member = row.person().member().orElse(null);
            if (member == null) {
                unmatched.add(who);
            } else if (member.excused()) {
                excused.add(who);
            } else {
                row.total()
                        .ifPresent(total -> marks.put(
                                member.id(),
                                new Mark(
                                        Points.text(Points.share(total, maximum, maxTotal)),
                                        feedback(row, total, maxTotal))));
            }
        }
        Path file = roster.write(folder, marks);
        return SummaryText.section("Unmatched: not in " + roster.file() + ", so not in the upload", unmatched)
                + SummaryText.section("Excused, and left so", excused)
                + "\nUpload " + file + ": it has marks for " + marks.size() + " of "
                + roster.members().size() + " students.\n" + roster.advice();
    }

    private String remedy(Path folder) {
        if (awaited.isEmpty()) {
            return "; change the assignment's points or pass --scale, and run this again";
        }
        String items = awaited.stream().map(ManualItem::id).collect(Collectors.joining(", "));
        return (scale ? ", and --scale would hand out the points of " + items : "")
                + ".\nThe code is graded, but nobody has marked " + items
                + " yet. Next, enter those marks with\n  mcgrade mark "
                + Printable.shellWord(folder.toString())
                + "\nor in the marks sheet, and run this again. To go on without them, pass --scale --skip-unmarked.";
    }

    private static String feedback(GradebookRow row, BigDecimal total, BigDecimal maxTotal) {
        return GradebookRow.joined(Stream.concat(Stream.of(Report.fraction(total, maxTotal)), row.notes().stream()));
    }
}
