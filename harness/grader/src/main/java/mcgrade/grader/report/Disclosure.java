package mcgrade.grader.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import mcgrade.grader.report.Report.CheckResult;
import mcgrade.grader.report.Report.ExerciseScore;
import mcgrade.grader.report.Report.ItemScore;
import mcgrade.runner.Status;

/**
 * What a student may see of a report. The feedback pages and the platform bundles both ask here.
 *
 * <p>Code that has met a hidden check can keep its inputs, and print, throw or return them at any later call. The inputs
 * of a public check or a figure give their seed away. So the marking run gives only its points and the rubric's own
 * words. All else comes from a preview: a process that met only public checks, with a seed that is no secret.
 *
 * @param replay the handout's command that runs the public checks: a format for a seed and an exercise's id, or empty
 */
public record Disclosure(Report marks, Report preview, String replay) {
    private static final String WITHHELD = "A check did not pass in the marking run. Its inputs are not shown.";
    private static final Set<Status> NEVER_RAN = Set.of(Status.NOT_IMPLEMENTED, Status.COMPILE_ERROR, Status.UNUSABLE);
    private static final String WORD = "[^\\s\"'/\\\\]++";

    /** A folder's name may have up to four words. Not so the first, which keeps "a /n or b/c/d" from being a path. */
    private static final Pattern FOLDERS = Pattern.compile("(?<![^\\s\\p{Pi}\"'(\\[=:,])(?:/|[A-Z]:\\\\(?:Program )?)"
            + WORD + "[/\\\\](?:" + WORD + "(?: " + WORD + "){0,3}+[/\\\\]){1,99}+");

    /** The points of the marking run, with the evidence of the preview. */
    public Report concealed() {
        return shown(preview, (exercise, item) -> concealed(exercise.id(), item));
    }

    /** With the marking run's seed and evidence, for when nobody can hand in any more. Flags stay with the staff. */
    public Report revealed() {
        return shown(marks, (exercise, item) -> told(item, item, item.hint(), replay(item, exercise.id(), marks)));
    }

    private Report shown(Report evidence, BiFunction<ExerciseScore, ItemScore, ItemScore> show) {
        List<ExerciseScore> exercises = marks.exercises().stream()
                .map(exercise -> new ExerciseScore(
                        exercise.id(),
                        exercise.title(),
                        exercise.score(),
                        exercise.maxScore(),
                        exercise.items().stream()
                                .map(item -> show.apply(exercise, item))
                                .toList()))
                .toList();
        // The notes are about the files, and hold nothing that the running code said.
        return new Report(
                marks.formatVersion(),
                marks.submission(),
                evidence.seed(),
                marks.score(),
                marks.maxScore(),
                "",
                exercises,
                marks.manual(),
                List.of(),
                marks.notes(),
                marks.unread(),
                withoutFolders(evidence.output()),
                evidence.figures(),
                marks.total());
    }

    private ItemScore concealed(String exercise, ItemScore item) {
        if (item.status() == Status.PASSED) {
            return withoutEvidence(item, Status.PASSED, "");
        } else if (!item.followsFrom().isEmpty()) {
            // This message is made of the rubric's words.
            return withoutEvidence(item, Status.FAILED, item.message());
        }
        return previewed(exercise, item)
                .map(seen -> told(
                        item, seen, seen.hint().isEmpty() ? item.hint() : seen.hint(), replay(seen, exercise, preview)))
                .orElseGet(() -> item.status() == Status.NOT_RUN
                        ? withoutEvidence(item, Status.NOT_RUN, "It was not checked.")
                        : withoutEvidence(item, Status.FAILED, WITHHELD));
    }

    /** How the item failed in the preview. One with no public check shares what kept its whole exercise from running. */
    private Optional<ItemScore> previewed(String exercise, ItemScore item) {
        List<ItemScore> seen = preview.exercises().stream()
                .filter(each -> each.id().equals(exercise))
                .flatMap(each -> each.items().stream())
                .toList();
        boolean obstructed =
                NEVER_RAN.contains(item.status()) && seen.stream().allMatch(each -> each.status() == item.status());
        return seen.stream()
                .filter(each -> each.id().equals(item.id()))
                .findFirst()
                .or(() -> seen.stream().filter(each -> obstructed).findFirst())
                .filter(each -> each.status() != Status.PASSED
                        && each.status() != Status.NOT_RUN
                        && each.followsFrom().isEmpty());
    }

    /** Empty unless the handout can repeat the failure, which it cannot for a hidden check. */
    private String replay(ItemScore item, String exercise, Report run) {
        boolean repeatable = item.followsFrom().isEmpty()
                && item.status() != Status.NOT_RUN
                && !NEVER_RAN.contains(item.status())
                && item.firstFailed().filter(check -> !check.hidden()).isPresent();
        return repeatable ? String.format(Locale.ROOT, replay, run.seed(), exercise) : "";
    }

    /** One item's points with another's evidence. A report's own message will not do: it has the instructor's command. */
    private static ItemScore told(ItemScore points, ItemScore evidence, String hint, String replay) {
        return new ItemScore(
                points.id(),
                points.title(),
                evidence.status(),
                points.score(),
                points.maxScore(),
                withoutFolders(
                        evidence.followsFrom().isEmpty()
                                ? evidence.firstFailed()
                                        .map(CheckResult::message)
                                        .orElse("")
                                : evidence.message()),
                "",
                hint,
                withoutFolders(evidence.finding()),
                evidence.figures(),
                evidence.followsFrom(),
                replay,
                evidence.checks().stream()
                        .map(check -> new CheckResult(
                                check.id(),
                                check.hidden(),
                                check.status(),
                                withoutFolders(check.message()),
                                check.failure().map(Disclosure::withoutFolders),
                                check.millis()))
                        .toList());
    }

    /** A library's errors and warnings say where it is installed, which may be in the instructor's home. */
    private static String withoutFolders(String text) {
        return FOLDERS.matcher(text).replaceAll(".../");
    }

    private static ItemScore withoutEvidence(ItemScore item, Status status, String message) {
        return new ItemScore(
                item.id(),
                item.title(),
                status,
                item.score(),
                item.maxScore(),
                message,
                "",
                item.hint(),
                "",
                List.of(),
                item.followsFrom(),
                "",
                List.of());
    }
}
