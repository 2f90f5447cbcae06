package mcgrade.grader.batch.marks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mcgrade.grader.batch.lms.ClassList.Person;
import mcgrade.grader.batch.sheet.Cell;
import mcgrade.grader.batch.sheet.Dates;
import mcgrade.grader.io.Printable;
import mcgrade.grader.report.Report;
import mcgrade.grader.report.Report.ExerciseScore;
import mcgrade.grader.report.Report.ItemScore;
import mcgrade.grader.report.Total;
import mcgrade.grader.report.Total.Adjustment;
import mcgrade.grader.report.Total.Kind;
import mcgrade.grader.rubric.Points;
import mcgrade.grader.rubric.Rubric;
import mcgrade.grader.rubric.Rubric.Item;
import mcgrade.grader.rubric.Rubric.ManualItem;
import org.jspecify.annotations.Nullable;

/** Takes a score to its total: overridden items and exercises, manual marks, lateness, and last an override of the whole. */
public final class Adjuster {
    private static final String IGNORE = "ignore";

    private final Rubric rubric;
    private final MarksSheet sheet;
    private final List<ManualItem> marked;
    private final BigDecimal maxTotal;
    private final Map<String, Lateness> lateness = new HashMap<>();

    /** Reads every entry at once, so that a bad one stops the batch before anything is graded. */
    public Adjuster(Rubric rubric, MarksSheet sheet, List<Person> people, Dates.@Nullable Order order) {
        MarksSheet.requireOwnColumns(rubric);
        this.rubric = rubric;
        this.sheet = sheet;
        marked = rubric.manual().stream()
                .filter(item -> sheet.anyoneHas(item.id()))
                .toList();
        maxTotal = Points.plain(Stream.concat(
                        rubric.items().stream().map(Item::points),
                        marked.stream().map(ManualItem::points))
                .reduce(BigDecimal.ZERO, BigDecimal::add));
        for (Person person : people) {
            checkItems(rubric, sheet, person);
            override(person);
            ignoresUnread(person);
            rubric.late()
                    .ifPresent(policy ->
                            lateness.put(person.id(), Lateness.read(policy, person, sheet.of(person), order)));
            for (String column : List.of(MarksSheet.SUBMITTED, MarksSheet.EXTENSION)) {
                Cell time = sheet.of(person).get(column);
                if (time != null && rubric.late().isEmpty()) {
                    throw time.error("has no effect, since the rubric has no 'late' policy");
                }
            }
        }
    }

    /** Refuses points for an item or an exercise that are no number, or too many. */
    public static void checkItems(Rubric rubric, MarksSheet sheet, Person person) {
        rubric.items().forEach(item -> points(sheet, person, item.id(), item.points()));
        rubric.sections()
                .forEach(section -> points(sheet, person, section.exercise().id(), section.points()));
        rubric.manual().forEach(item -> points(sheet, person, item.id(), item.points()));
    }

    public MarksSheet sheet() {
        return sheet;
    }

    /** A manual item counts from when anyone has a mark for it. These are the others. */
    public List<ManualItem> notBegun() {
        return rubric.manual().stream().filter(item -> !marked.contains(item)).toList();
    }

    /** Whether a person has given points for any item. */
    public boolean hasPoints(Person person) {
        return Stream.concat(MarksSheet.automatic(rubric), marked.stream().map(ManualItem::id))
                .anyMatch(id -> sheet.of(person).containsKey(MarksSheet.key(id)));
    }

    public BigDecimal maxTotal() {
        return maxTotal;
    }

    public Optional<BigDecimal> override(Person person) {
        return points(person, MarksSheet.OVERRIDE, maxTotal);
    }

    public Optional<Lateness> lateness(Person person) {
        return Optional.ofNullable(lateness.get(person.id()));
    }

    private Optional<BigDecimal> points(Person person, String column, BigDecimal most) {
        return points(sheet, person, column, most);
    }

    private static Optional<BigDecimal> points(MarksSheet sheet, Person person, String column, BigDecimal most) {
        Cell cell = sheet.of(person).get(MarksSheet.key(column));
        if (cell != null && cell.number().compareTo(most) > 0) {
            throw cell.error("is more than the maximum, " + Points.text(most));
        }
        return Optional.ofNullable(cell).map(Cell::number).map(Points::plain);
    }

    private boolean ignoresUnread(Person person) {
        Cell cell = sheet.of(person).get(MarksSheet.UNREAD);
        if (cell != null && !cell.text().equalsIgnoreCase(IGNORE)) {
            throw cell.error("is not '" + IGNORE + "', which says that the unread files hold no solution");
        }
        return cell != null;
    }

    /** Whether a file that was not read may have cost points that no person has set since. */
    public boolean awaitsUnread(Person person, Report report) {
        return !report.unread().isEmpty()
                && !ignoresUnread(person)
                && report.exercises().stream()
                        .filter(exercise -> points(person, exercise.id(), exercise.maxScore())
                                .isEmpty())
                        .flatMap(exercise -> exercise.items().stream())
                        .anyMatch(item -> item.score().compareTo(item.maxScore()) < 0
                                && points(person, item.id(), item.maxScore()).isEmpty());
    }

    /** Why this student has no final mark, each with what releases it. An override of the total settles them all. */
    private List<String> held(Person person, Report report, List<String> doubts) {
        List<String> lacking = new ArrayList<>(unmarked(person));
        lateness(person).filter(Lateness::needsTime).ifPresent(late -> lacking.add(MarksSheet.SUBMITTED));
        List<String> reasons = new ArrayList<>();
        if (!lacking.isEmpty()) {
            reasons.add("the marks sheet lacks " + String.join(", ", lacking));
        }
        lateness(person).ifPresent(late -> reasons.addAll(late.doubts()));
        if (awaitsUnread(person, report)) {
            reasons.add("the solution may be in a file that was not read (" + String.join("; ", report.unread())
                    + "); replace it with a readable copy, or enter '" + IGNORE + "' under '" + MarksSheet.UNREAD
                    + "' in the marks sheet");
        }
        reasons.addAll(doubts);
        return override(person).isPresent()
                ? List.of()
                : reasons.stream().map(Printable::of).toList();
    }

    private List<String> unmarked(Person person) {
        return marked.stream()
                .filter(item -> override(person).isEmpty()
                        && points(person, item.id(), item.points()).isEmpty())
                .map(ManualItem::id)
                .toList();
    }

    /** {@code doubts} are the reasons to hold the mark that neither the sheet nor the report shows. */
    public Total total(Person person, Report report, List<String> doubts) {
        List<Adjustment> steps = new ArrayList<>();
        report.exercises().forEach(exercise -> steps.addAll(overrides(person, exercise)));
        for (ManualItem item : rubric.manual()) {
            points(person, item.id(), item.points())
                    .ifPresent(points -> steps.add(new Adjustment(
                            Kind.MANUAL,
                            item.id(),
                            points,
                            item.title() + ": " + Report.fraction(points, item.points()))));
            comment(person, item.id()).ifPresent(steps::add);
        }
        lateness(person).ifPresent(late -> steps.addAll(late.adjustments(sum(report.score(), steps))));
        override(person)
                .ifPresent(points -> steps.add(new Adjustment(
                        Kind.OVERRIDE,
                        "",
                        Points.plain(points.subtract(sum(report.score(), steps))),
                        "Total set to " + Report.fraction(points, maxTotal))));
        comment(person, MarksSheet.OVERRIDE).ifPresent(steps::add);
        return new Total(
                sum(report.score(), steps),
                maxTotal,
                List.copyOf(steps),
                unmarked(person),
                held(person, report, doubts));
    }

    /** Points for the whole exercise take the place of its items', whoever gave those. */
    private List<Adjustment> overrides(Person person, ExerciseScore exercise) {
        List<Adjustment> steps = new ArrayList<>();
        for (ItemScore item : exercise.items()) {
            steps.addAll(override(person, item.id(), item.title(), item.score(), item.maxScore()));
        }
        steps.addAll(
                override(person, exercise.id(), exercise.title(), sum(exercise.score(), steps), exercise.maxScore()));
        return steps;
    }

    private List<Adjustment> override(Person person, String id, String title, BigDecimal score, BigDecimal most) {
        Optional<Adjustment> set = points(person, id, most)
                .map(points -> new Adjustment(
                        Kind.OVERRIDE,
                        id,
                        Points.plain(points.subtract(score)),
                        title + ": set to " + Report.fraction(points, most)));
        return Stream.concat(set.stream(), comment(person, id).stream()).toList();
    }

    /** The comment on the whole, which is about no item, goes with the override. */
    private Optional<Adjustment> comment(Person person, String column) {
        String item = column.equals(MarksSheet.OVERRIDE) ? "" : column;
        return Optional.ofNullable(sheet.of(person).get(MarksSheet.commentOn(column)))
                .map(cell -> new Adjustment(Kind.COMMENT, item, BigDecimal.ZERO, Printable.of(cell.text())));
    }

    private static BigDecimal sum(BigDecimal score, List<Adjustment> steps) {
        return Points.plain(steps.stream().map(Adjustment::points).reduce(score, BigDecimal::add));
    }
}
