package mcgrade.grader.batch.gradebook;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import mcgrade.grader.batch.download.Submitter;
import mcgrade.grader.batch.folder.BatchFolder;
import mcgrade.grader.batch.folder.Standing;
import mcgrade.grader.batch.folder.StoredResult;
import mcgrade.grader.batch.lms.ClassList.Person;
import mcgrade.grader.batch.marks.Adjuster;
import mcgrade.grader.batch.marks.EntryLog;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.model.Outcomes;
import mcgrade.grader.model.Outcomes.Preview;
import mcgrade.grader.page.ReportFiles;
import mcgrade.grader.report.Report;
import mcgrade.grader.report.Scorer;
import mcgrade.grader.report.Total;
import mcgrade.grader.report.Total.Adjustment;
import mcgrade.runner.Status;

/** Takes each student's stored result to their report and their line of the gradebook. No student's code runs here. */
public final class ClassScorer {
    private final BatchFolder folder;
    private final Scorer scorer;
    private final Function<Path, String> gradeCommand;
    private final Adjuster adjuster;
    private final FeedbackPages feedback;
    private final boolean hasRoster;
    private final Map<String, List<String>> olderEntries;
    private final SummaryBuilder summary;
    private final List<GradebookRow> rows = new ArrayList<>();
    private boolean anyUnread;

    public ClassScorer(
            BatchFolder folder,
            Scorer scorer,
            Function<Path, String> gradeCommand,
            Adjuster adjuster,
            FeedbackPages feedback,
            List<Person> people) {
        this.gradeCommand = gradeCommand;
        this.folder = folder;
        this.scorer = scorer;
        this.adjuster = adjuster;
        this.feedback = feedback;
        hasRoster = people.stream().anyMatch(person -> person.member().isPresent());
        olderEntries = EntryLog.update(folder, adjuster.sheet(), people);
        summary = new SummaryBuilder(scorer.rubric());
        people.forEach(person -> rows.add(row(person)));
    }

    public List<GradebookRow> rows() {
        return rows;
    }

    public ClassSummary summary(long seed) {
        return summary.summary(seed, rows);
    }

    /** Whether anyone's mark waits for a word on files that were not read. */
    public boolean anyUnread() {
        return anyUnread;
    }

    private GradebookRow row(Person person) {
        Submitter student = person.student().orElse(null);
        if (student == null) {
            return notGraded(person, StoredResult.without(Standing.MISSING, "no submission"));
        }
        StoredResult result = folder.result(student)
                .orElseGet(() -> folder.fault(student, new IllegalStateException("cannot read the stored outcomes")));
        Outcomes outcomes = result.outcomes();
        if (outcomes == null) {
            return notGraded(person, result);
        }
        try {
            return graded(person, student, result, outcomes);
        } catch (BadInputException cannotWrite) {
            throw cannotWrite;
        } catch (RuntimeException e) {
            folder.clear(student);
            return notGraded(person, folder.fault(student, e));
        }
    }

    private GradebookRow graded(Person person, Submitter student, StoredResult result, Outcomes outcomes) {
        Report report = scorer.score(person.name(), outcomes, gradeCommand.apply(folder.sources(student)));
        if (report.items().stream()
                .flatMap(item -> item.checks().stream())
                .anyMatch(check -> check.status() == Status.NOT_RUN)) {
            throw new IllegalStateException("the stored outcomes lack a check of the rubric");
        }
        Total total = total(person, report, Optional.of(report.score()));
        ReportFiles.write(report.withTotal(total), folder.reports(student));
        feedback.write(person, report.withTotal(total), outcomes);
        GradebookRow row = withTotal(person, result, Optional.of(report), total);
        summary.add(row, BatchFolder.reportPath(student), report, total);
        return row;
    }

    private Total total(Person person, Report report, Optional<BigDecimal> score) {
        anyUnread |= adjuster.awaitsUnread(person, report);
        return adjuster.total(
                person,
                report,
                person.rivals().stream()
                        .filter(rival -> !folder.result(rival)
                                .map(StoredResult::outcomes)
                                .map(outcomes -> scorer.score("", outcomes, "").score())
                                .equals(score))
                        .map(rival -> "the submission " + rival.name()
                                + " is the same student's and scores differently; remove one from the class")
                        .toList());
    }

    private GradebookRow withTotal(Person person, StoredResult result, Optional<Report> graded, Total total) {
        Map<String, BigDecimal> parts = new HashMap<>();
        graded.ifPresent(report -> report.exercises().forEach(exercise -> parts.put(exercise.id(), exercise.score())));
        List<String> notes = new ArrayList<>(reason(result));
        notes.addAll(total.held());
        for (Adjustment step : total.adjustments()) {
            notes.add(step.text());
            if (step.kind() == Total.Kind.MANUAL) {
                parts.put(step.item(), step.points());
            }
        }
        if (scorer.rubric().late().isEmpty()
                && person.student().filter(Submitter::late).isPresent()) {
            notes.add("late in Canvas");
        }
        if (hasRoster && person.member().isEmpty()) {
            notes.add(
                    person.rivals().isEmpty()
                            ? "unmatched: not on the roster"
                            : "unmatched: a second submission of "
                                    + person.rivals().get(0).name());
        }
        boolean held = !total.held().isEmpty();
        return new GradebookRow(
                person,
                held && graded.isPresent() ? Standing.INCOMPLETE : result.standing(),
                graded.map(Report::score),
                held ? Optional.empty() : Optional.of(total.score()),
                parts,
                notes,
                warnings(person, result));
    }

    /** Work with no code has a total and a report once a person has marked it. Its automatic items then earn nothing. */
    private GradebookRow notGraded(Person person, StoredResult result) {
        boolean ungradable = result.standing() == Standing.UNGRADABLE;
        Optional<Path> reports = person.student().filter(student -> ungradable).map(folder::reports);
        Report report =
                scorer.score(person.name(), ungradable ? result.inPlaceOfOutcomes() : Preview.NONE.outcomes(), "");
        List<String> notes = new ArrayList<>(reason(result));
        if (adjuster.override(person).isPresent() || (ungradable && adjuster.hasPoints(person))) {
            Total total = total(person, report, Optional.empty());
            reports.ifPresent(place -> ReportFiles.write(report.withTotal(total), place));
            feedback.writeUnchecked(person, report.withTotal(total), notes);
            return withTotal(person, result, Optional.empty(), total);
        }
        reports.ifPresent(place -> ReportFiles.in(place).forEach(BatchFolder::delete));
        List<String> comments = adjuster.total(person, report, List.of()).adjustments().stream()
                .filter(step -> step.kind() == Total.Kind.COMMENT)
                .map(Adjustment::text)
                .toList();
        notes.addAll(comments);
        if (ungradable) {
            notes.add("for a mark, " + (result.noCode() ? "" : "replace the work with a readable copy, or ")
                    + "enter points in the marks sheet");
        } else if (adjuster.hasPoints(person)) {
            notes.add("the points in the marks sheet make no total without an override");
        } else if (result.standing() == Standing.MISSING && !comments.isEmpty()) {
            feedback.writeUnchecked(person, report, notes);
        }
        return new GradebookRow(
                person,
                result.standing(),
                Optional.empty(),
                Optional.empty(),
                Map.of(),
                notes,
                warnings(person, result));
    }

    /** Why the work was not graded, unless that is the grader's own fault, which is for the staff. */
    private static List<String> reason(StoredResult result) {
        return result.outcomes() != null || result.standing() == Standing.GRADER_FAULT
                ? List.of()
                : List.of(result.reason());
    }

    private List<String> warnings(Person person, StoredResult result) {
        return Stream.concat(
                        result.standing() == Standing.GRADER_FAULT ? Stream.of(result.reason()) : Stream.empty(),
                        Stream.ofNullable(olderEntries.get(person.id()))
                                .map(columns -> "the work was resubmitted or changed after these entries of the marks"
                                        + " sheet were made, and they still apply: " + String.join(", ", columns)))
                .toList();
    }
}
