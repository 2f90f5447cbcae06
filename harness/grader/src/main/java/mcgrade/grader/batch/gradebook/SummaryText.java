package mcgrade.grader.batch.gradebook;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import mcgrade.grader.batch.download.Submitter.Origin;
import mcgrade.grader.batch.gradebook.ClassSummary.Band;
import mcgrade.grader.batch.gradebook.ClassSummary.Graded;
import mcgrade.grader.batch.gradebook.ClassSummary.PassRate;
import mcgrade.grader.batch.lms.ClassList;
import mcgrade.grader.batch.lms.ClassList.Person;
import mcgrade.grader.batch.marks.Adjuster;
import mcgrade.grader.batch.marks.Lateness;
import mcgrade.grader.io.Printable;
import mcgrade.grader.report.Report;
import mcgrade.grader.rubric.Points;
import mcgrade.grader.rubric.Rubric.ManualItem;

/** The class summary for a terminal. */
public final class SummaryText {
    private static final int BAR = 40;
    private static final int SHOWN = 10;

    private SummaryText() {}

    public static String of(ClassSummary summary) {
        int graded = summary.students().size();
        return section(
                        "Scores, out of " + Points.text(summary.maxScore()) + " automatic points",
                        summary.distribution().stream()
                                .filter(band -> graded > 0)
                                .map(band -> bar(band, graded))
                                .toList())
                + section(
                        "Items passed least often",
                        summary.items().stream()
                                .filter(item -> item.passed() < item.students())
                                .sorted(Comparator.comparingInt(PassRate::passed))
                                .limit(SHOWN)
                                .map(item -> String.format(
                                        Locale.ROOT, "%3d%%  %s", 100 * item.passed() / graded, item.id()))
                                .toList())
                + section(
                        "Commonest mistakes",
                        summary.mistakes().stream()
                                .limit(SHOWN)
                                .map(each -> String.format(
                                        Locale.ROOT, "%4d  %s: %s", each.students(), each.id(), each.hint()))
                                .toList())
                + section(
                        "Flagged for you to look at",
                        summary.students().stream()
                                .filter(student -> student.flags() > 0)
                                .map(student -> ClassList.label(student.id(), student.name()) + ": " + student.folder())
                                .toList())
                + section(
                        "Not graded automatically",
                        summary.notGraded().stream()
                                .map(each -> ClassList.label(each.id(), each.name()) + ": " + each.status() + ": "
                                        + each.reason())
                                .toList());
    }

    /** What the instructor has still to do, or to check. */
    public static String reminders(ClassSummary summary, List<Person> people, Adjuster adjuster) {
        List<String> untimed = people.stream()
                .filter(person -> person.student()
                        .filter(each -> each.origin() != Origin.CANVAS)
                        .isPresent())
                .filter(person ->
                        adjuster.lateness(person).filter(Lateness::untimed).isPresent())
                .map(Person::label)
                .toList();
        List<String> notBegun = adjuster.notBegun().stream().map(ManualItem::id).toList();
        return section("No total yet", warnings(summary, student -> !student.hasTotal()))
                + section("Totals to check", warnings(summary, Graded::hasTotal))
                + section("Taken to be on time, since the marks sheet does not say when they handed in", untimed)
                + section(
                        "Manual items that count once the marks sheet has marks for them",
                        notBegun.isEmpty() ? List.of() : List.of(String.join(", ", notBegun)));
    }

    private static List<String> warnings(ClassSummary summary, Predicate<Graded> which) {
        return summary.students().stream()
                .filter(which)
                .flatMap(student -> student.warnings().stream()
                        .map(warning -> ClassList.label(student.id(), student.name()) + ": " + warning))
                .toList();
    }

    private static String bar(Band band, int graded) {
        String bar = "#".repeat((band.students() * BAR + graded - 1) / graded);
        return String.format(
                        Locale.ROOT, "%3d-%3d%% %4d %s", band.fromPercent(), band.toPercent(), band.students(), bar)
                .stripTrailing();
    }

    public static String moved(ClassSummary before, ClassSummary now) {
        Map<String, String> earlier =
                before.students().stream().collect(Collectors.toMap(Graded::id, SummaryText::mark));
        return section(
                "Marks that moved since the last run",
                now.students().stream()
                        .filter(student -> !earlier.getOrDefault(student.id(), mark(student))
                                .equals(mark(student)))
                        .map(student -> ClassList.label(student.id(), student.name()) + ": " + earlier.get(student.id())
                                + " -> " + mark(student))
                        .toList());
    }

    private static String mark(Graded student) {
        BigDecimal total = student.total();
        return total == null ? "no total" : Report.fraction(total, student.maxTotal());
    }

    /** Nothing if there are no lines. */
    public static String section(String title, List<String> lines) {
        return lines.isEmpty()
                ? ""
                : lines.stream()
                        .map(line -> "  " + Printable.of(line).replace('\n', ' ') + "\n")
                        .collect(Collectors.joining("", "\n" + title + "\n", ""));
    }
}
