package mcgrade.grader.batch.gradebook;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import mcgrade.grader.batch.folder.BatchFolder;
import mcgrade.grader.batch.folder.Manifest;
import mcgrade.grader.batch.folder.Shard;
import mcgrade.grader.batch.lms.ClassList.Person;
import mcgrade.grader.batch.lms.Roster;
import mcgrade.grader.io.Printable;
import mcgrade.grader.model.Outcomes;
import mcgrade.grader.model.Outcomes.Preview;
import mcgrade.grader.page.ReportPage;
import mcgrade.grader.report.Disclosure;
import mcgrade.grader.report.Report;
import mcgrade.grader.report.Scorer;
import mcgrade.grader.report.Total;

/** The pages that go back to students. A mark that is held has none. */
public final class FeedbackPages {
    private final BatchFolder folder;
    private final Scorer publicScorer;
    private final boolean reveal;
    private final boolean wholeClass;

    /** Withdraws what earlier runs wrote, which may show other marks, or more than this run is to show. */
    public FeedbackPages(BatchFolder folder, Manifest manifest, Scorer scorer, boolean reveal) {
        this.folder = folder;
        this.reveal = reveal;
        publicScorer = scorer.publicPart();
        // A shard has no marks sheet, so none of its marks is final.
        wholeClass = manifest.shard().equals(Shard.WHOLE);
        folder.withdrawFeedback(manifest.students());
    }

    /** {@code report} was scored from {@code outcomes}. */
    void write(Person person, Report report, Outcomes outcomes) {
        Total total = report.total();
        if (!wholeClass || (total != null && !total.held().isEmpty())) {
            return;
        }
        Preview preview = Objects.requireNonNullElse(outcomes.preview(), Preview.NONE);
        Disclosure disclosure =
                new Disclosure(report, publicScorer.score("", preview.outcomes(), ""), preview.replay());
        ReportPage.writeFeedback(reveal ? disclosure.revealed() : disclosure.concealed(), page(person));
    }

    private Path page(Person person) {
        return folder.feedback(person.recipient());
    }

    /** For someone whose work no check has judged: the notes, and the total if there is one. */
    void writeUnchecked(Person person, Report report, List<String> notes) {
        Report totalAlone = new Report(
                report.formatVersion(),
                report.submission(),
                0,
                report.score(),
                report.maxScore(),
                "",
                List.of(),
                report.total() == null ? List.of() : report.manual(),
                List.of(),
                notes.stream().map(Printable::of).toList(),
                List.of(),
                "",
                List.of(),
                report.total());
        write(person, totalAlone, Preview.NONE.outcomes());
    }

    /** Packs the pages for Canvas or Moodle, and returns what to tell the instructor. */
    public String pack(List<GradebookRow> rows, Optional<Roster> roster) {
        if (!wholeClass) {
            return "";
        }
        Map<Boolean, List<Person>> byPage = rows.stream()
                .map(GradebookRow::person)
                .collect(Collectors.partitioningBy(person -> Files.exists(page(person))));
        List<Person> ready = byPage.getOrDefault(true, List.of());
        long waiting = byPage.getOrDefault(false, List.of()).stream()
                .filter(person -> person.student().isPresent())
                .count();
        return "\nFeedback pages: " + ready.size() + " in " + folder.feedback()
                + (waiting == 0 ? "" : "; none for the " + waiting + " without a final mark")
                + (reveal ? ". They show the secret seed and the hidden checks.\n" : ".\n")
                + Arrays.stream(FeedbackZip.values())
                        .map(zip -> zip.write(folder, ready, roster))
                        .collect(Collectors.joining());
    }
}
