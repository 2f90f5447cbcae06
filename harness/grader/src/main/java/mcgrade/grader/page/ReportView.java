package mcgrade.grader.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mcgrade.grader.report.Report;
import mcgrade.grader.report.Report.ExerciseScore;
import mcgrade.grader.report.Report.ItemScore;
import mcgrade.grader.report.Total;
import mcgrade.grader.rubric.Points;
import mcgrade.kit.Discrepancy.Line;
import mcgrade.kit.Figure;
import mcgrade.runner.Status;

/** A report, arranged for its template. */
final class ReportView {
    private static final int LONGEST_LIST = 100;

    final Report report;
    /** Whether this is the page that goes back to the student. */
    final boolean returned;

    final String kind;
    /** The manual items that the page lists apart. */
    final List<Report.ManualScore> manual;

    final boolean replayable;
    final List<ExerciseView> exercises;
    final List<ItemView> first;
    final Gallery firstFigures;
    final boolean plotted;
    final boolean adjusted;
    final List<String> flags;
    final List<String> notes;
    /** Why this is no final mark. */
    final List<String> held;

    final List<Step> steps;

    record ExerciseView(ExerciseScore exercise, List<ItemView> items, Gallery figures, boolean overridden) {}

    /**
     * One item.
     *
     * @param sameAs an earlier item with this very message, as after a compile error
     * @param others the checks that failed after the one in the evidence
     */
    record ItemView(ItemScore item, List<Line> rows, List<ItemScore> sameAs, List<Other> others) {
        Gallery findingFigures() {
            return new Gallery(item.figures());
        }
    }

    /** The markup of figures. It is not a string, so the template never cuts it. */
    record Gallery(List<Figure> figures) {
        @Override
        public String toString() {
            return Page.figures(figures);
        }
    }

    record Other(String id, List<Line> rows) {}

    /** An adjustment. */
    record Step(String kind, String item, String points, String text) {}

    ReportView(Report report, boolean returned) {
        this.report = report;
        this.returned = returned;
        kind = returned ? "Feedback" : "Report";
        replayable = report.items().stream().anyMatch(item -> !item.replay().isEmpty());
        Map<String, ItemScore> firstWith = new HashMap<>();
        report.items().forEach(item -> firstWith.putIfAbsent(item.message(), item));
        exercises = report.exercises().stream()
                .map(exercise -> new ExerciseView(
                        exercise,
                        exercise.items().stream()
                                .map(item -> view(item, firstWith.getOrDefault(item.message(), item)))
                                .toList(),
                        new Gallery(figuresOf(exercise).toList()),
                        isOverridden(exercise)))
                .toList();
        first = report.firstToFix().map(item -> new ItemView(item, rows(item), List.of(), List.of())).stream()
                .toList();
        firstFigures = new Gallery(
                report.firstToFix().stream().flatMap(this::telling).limit(2).toList());
        plotted = !report.figures().isEmpty()
                || report.items().stream().anyMatch(item -> !item.figures().isEmpty());
        flags = bounded(report.flags().stream()
                .map(flag -> flag.exercise() + ": " + flag.message())
                .toList());
        notes = bounded(report.notes());
        Total total = report.total();
        held = bounded(
                total != null
                        ? total.held()
                        : report.unread().stream()
                                .filter(file -> report.inDoubt())
                                .map("The solution may be in a file that was not read. "::concat)
                                .toList());
        adjusted = total != null
                && !(total.adjustments().isEmpty() && total.unmarked().isEmpty());
        steps = total == null
                ? List.of()
                : total.adjustments().stream().map(ReportView::step).toList();
        manual = report.manual().stream()
                .filter(item -> !returned
                        || total == null
                        || total.adjustments().stream()
                                .noneMatch(step -> step.kind() == Total.Kind.MANUAL
                                        && step.item().equals(item.id())))
                .toList();
    }

    /** Whether a marker has set the points of the exercise, or of one of its items. */
    private boolean isOverridden(ExerciseScore exercise) {
        return Stream.ofNullable(report.total())
                .flatMap(total -> total.adjustments().stream())
                .filter(step -> step.kind() == Total.Kind.OVERRIDE)
                .anyMatch(step -> (step.item() + ".").startsWith(exercise.id() + "."));
    }

    private Stream<Figure> figuresOf(ExerciseScore exercise) {
        return report.figures().stream().filter(figure -> figure.exercise().equals(exercise.id()));
    }

    /** The figures of an item's exercise whose first word is the title of a lost item, which is usually a method. */
    private Stream<Figure> telling(ItemScore first) {
        return report.exercises().stream()
                .filter(exercise -> exercise.items().contains(first))
                .flatMap(exercise -> exercise.items().stream()
                        .filter(item -> item.status() != Status.PASSED)
                        .flatMap(item -> figuresOf(exercise)
                                .filter(figure ->
                                        figure.title().split("\\W", 2)[0].equals(item.title()))));
    }

    private static ItemView view(ItemScore item, ItemScore earliest) {
        if (item.status() == Status.PASSED
                || item.status() == Status.NOT_IMPLEMENTED
                || !item.followsFrom().isEmpty()) {
            return new ItemView(item, List.of(), List.of(), List.of());
        } else if (!earliest.id().equals(item.id()) && !item.checks().isEmpty()) {
            return new ItemView(item, List.of(), List.of(earliest), List.of());
        }
        List<Other> others = item.checks().stream()
                .filter(check -> check.status() != Status.PASSED
                        && !check.failure()
                                .equals(item.firstFailed().orElseThrow().failure()))
                .map(check -> new Other(check.id(), check.failure().lines()))
                .toList();
        return new ItemView(item, rows(item), List.of(), others);
    }

    /** The hint and the finding have places of their own on the page. An item whose checks are withheld says so. */
    private static List<Line> rows(ItemScore item) {
        return Stream.concat(
                        item
                                .firstFailed()
                                .map(check -> check.failure().lines())
                                .orElse(List.of(new Line("", item.message())))
                                .stream(),
                        Stream.of(new Line("Replay", item.replay()))
                                .filter(line -> !line.text().isEmpty()))
                .toList();
    }

    private static Step step(Total.Adjustment adjustment) {
        String kind = switch (adjustment.kind()) {
            case MANUAL -> "Manual mark";
            case OVERRIDE -> "Override";
            case EXTENSION -> "Extension";
            case LATE -> "Lateness";
            case COMMENT -> "Comment";
        };
        String points = adjustment.kind() == Total.Kind.COMMENT ? "" : Points.text(adjustment.points());
        return new Step(
                kind, adjustment.item(), adjustment.points().signum() > 0 ? "+" + points : points, adjustment.text());
    }

    private List<String> bounded(List<String> texts) {
        if (texts.size() <= LONGEST_LIST) {
            return texts;
        }
        List<String> shown = new ArrayList<>(texts.subList(0, LONGEST_LIST));
        shown.add((returned ? "Your instructor has " : "report.json has ") + (texts.size() - LONGEST_LIST) + " more.");
        return shown;
    }
}
