package mcgrade.grader.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcgrade.grader.checks.Catalogue;
import mcgrade.grader.checks.Check;
import mcgrade.grader.io.Printable;
import mcgrade.grader.model.Glossary;
import mcgrade.grader.model.Outcomes;
import mcgrade.grader.model.Outcomes.Outcome;
import mcgrade.grader.report.Report.CheckResult;
import mcgrade.grader.report.Report.ExerciseScore;
import mcgrade.grader.report.Report.ItemScore;
import mcgrade.grader.report.Report.ManualScore;
import mcgrade.grader.rubric.Points;
import mcgrade.grader.rubric.Rubric;
import mcgrade.grader.rubric.Rubric.Item;
import mcgrade.grader.rubric.Rubric.Section;
import mcgrade.kit.Discrepancy.Line;
import mcgrade.kit.Failure;
import mcgrade.runner.Status;

/** Turns outcomes into a report. The maximum comes from the rubric, so a check that did not run earns nothing. */
public record Scorer(Rubric rubric, Catalogue catalogue) {

    /** {@code command} grades this submission, as in {@code mcgrade grade PATH}; messages add the seed to it. */
    public Report score(String submission, Outcomes outcomes, String command) {
        Map<String, Outcome> byCheck = outcomes.checks().stream().collect(Collectors.toMap(Outcome::check, o -> o));
        List<ExerciseScore> exercises = rubric.sections().stream()
                .map(section -> exercise(section, byCheck, outcomes.glossary(), command + " --seed " + outcomes.seed()))
                .toList();
        return new Report(
                Report.FORMAT_VERSION,
                Printable.of(submission),
                outcomes.seed(),
                sum(exercises, ExerciseScore::score),
                sum(exercises, ExerciseScore::maxScore),
                outcomes.isolation(),
                exercises,
                rubric.manual().stream()
                        .map(item -> new ManualScore(item.id(), item.title(), Points.plain(item.points())))
                        .toList(),
                outcomes.flags(),
                outcomes.notes(),
                outcomes.unread(),
                outcomes.output(),
                outcomes.figures(),
                null);
    }

    /** The scorer of a run of the public checks alone. */
    public Scorer publicPart() {
        return new Scorer(rubric.withChecks(id -> !isHidden(id)), catalogue);
    }

    private boolean isHidden(String check) {
        return catalogue.check(check).map(Check::hidden).orElse(true);
    }

    private ExerciseScore exercise(Section section, Map<String, Outcome> byCheck, Glossary glossary, String command) {
        String id = section.exercise().id();
        List<ItemScore> items = section.items().stream()
                .map(item -> new Item(item.id(), glossary.title(id, item.title()), item.points(), item.checks()))
                .map(item -> item(item, byCheck, glossary, Printable.of(command) + " --only " + id))
                .toList();
        return new ExerciseScore(
                id, section.title(), sum(items, ItemScore::score), sum(items, ItemScore::maxScore), items);
    }

    private ItemScore item(Item item, Map<String, Outcome> byCheck, Glossary glossary, String replay) {
        List<Outcome> outcomes = item.checks().stream()
                .map(id -> byCheck.getOrDefault(
                        id, Outcome.failed(id, new Failure(Status.NOT_RUN, "the check did not run"), "", 0)))
                .toList();
        List<CheckResult> checks = outcomes.stream().map(this::result).toList();
        List<Outcome> failed = outcomes.stream()
                .filter(outcome -> outcome.status() != Status.PASSED)
                .toList();
        BigDecimal points = Points.plain(item.points());
        if (failed.isEmpty()) {
            return unexplained(item, Status.PASSED, points, "", List.of(), checks);
        }
        Outcome first = failed.get(0);
        List<String> causes = causes(failed, byCheck);
        if (!causes.isEmpty()) {
            BigDecimal kept = points.multiply(rubric.followThroughPercent()).movePointLeft(2);
            String why = "This item fails only because it calls code that is wrong in "
                    + String.join(
                            " and ",
                            glossary.equals(Glossary.NONE) ? causes : wrongFunctions(failed, byCheck, glossary))
                    + ". With that corrected it passes its checks, so it keeps "
                    + (kept.compareTo(points) == 0 ? "" : Points.text(rubric.followThroughPercent()) + "% of ")
                    + "its points.";
            return unexplained(item, first.status(), Points.plain(kept), why, causes, checks);
        }
        String diagnosis = failed.stream()
                .map(Outcome::diagnosis)
                .filter(rubric.hints()::containsKey)
                .findFirst()
                .orElse("");
        String hint = glossary.text(first.exercise(), rubric.hint(diagnosis, glossary.language()));
        Outcome examined = failed.stream()
                .filter(outcome -> !outcome.finding().isEmpty())
                .findFirst()
                .orElse(first);
        boolean ran = !first.method().isEmpty() && first.status() != Status.NOT_IMPLEMENTED;
        String command = ran ? replay : "";
        String message = Line.layOut(List.of(
                new Line("", first.failure().toString()),
                new Line("Hint", hint),
                new Line("Finding", examined.finding()),
                new Line("Replay", command)));
        return new ItemScore(
                item.id(),
                item.title(),
                first.status(),
                BigDecimal.ZERO,
                points,
                message,
                diagnosis,
                hint,
                examined.finding(),
                examined.figures(),
                List.of(),
                command,
                checks);
    }

    /** An item with no mistake of its own. */
    private static ItemScore unexplained(
            Item item, Status status, BigDecimal score, String message, List<String> causes, List<CheckResult> checks) {
        return new ItemScore(
                item.id(),
                item.title(),
                status,
                score,
                Points.plain(item.points()),
                message,
                "",
                "",
                "",
                List.of(),
                causes,
                "",
                checks);
    }

    /** The items that all these failures follow from. There are none unless this report charges for each cause. */
    private List<String> causes(List<Outcome> failed, Map<String, Outcome> byCheck) {
        List<String> checks = failed.stream()
                .flatMap(outcome -> outcome.followsFrom().stream())
                .toList();
        List<Item> charged = rubric.items().stream()
                .filter(item -> item.checks().stream().anyMatch(checks::contains))
                .toList();
        boolean follows = rubric.followThroughPercent().signum() > 0
                && failed.stream().noneMatch(outcome -> outcome.followsFrom().isEmpty())
                && checks.stream()
                        .allMatch(check -> byCheck.containsKey(check)
                                && charged.stream()
                                        .anyMatch(item -> item.checks().contains(check)));
        return follows ? charged.stream().map(Item::id).toList() : List.of();
    }

    /** An item's id is made from a name of Java's, which a student of another language may never have seen. */
    private static List<String> wrongFunctions(List<Outcome> failed, Map<String, Outcome> byCheck, Glossary glossary) {
        return failed.stream()
                .flatMap(outcome -> outcome.followsFrom().stream())
                .flatMap(check -> Stream.ofNullable(byCheck.get(check)))
                .map(cause -> glossary.title(cause.exercise(), cause.method()))
                .distinct()
                .toList();
    }

    private CheckResult result(Outcome outcome) {
        return new CheckResult(
                outcome.check(),
                isHidden(outcome.check()),
                outcome.status(),
                outcome.failure().toString(),
                outcome.failure(),
                outcome.millis());
    }

    private static <T> BigDecimal sum(List<T> parts, Function<T, BigDecimal> points) {
        return Points.plain(parts.stream().map(points).reduce(BigDecimal.ZERO, BigDecimal::add));
    }
}
