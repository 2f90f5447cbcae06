package mcgrade.grader.batch.marking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcgrade.grader.batch.lms.ClassList.Person;
import mcgrade.grader.batch.marks.Adjuster;
import mcgrade.grader.batch.marks.MarksSheet;
import mcgrade.grader.batch.marks.SharedSheet;
import mcgrade.grader.batch.marks.SharedSheet.Edit;
import mcgrade.grader.batch.sheet.Cell;
import mcgrade.grader.batch.sheet.Dates;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.report.Report;
import mcgrade.grader.report.Total;
import mcgrade.grader.rubric.Points;
import mcgrade.grader.rubric.Rubric.ManualItem;
import org.jspecify.annotations.Nullable;

/** What the page reads from the marks sheet and writes to it. An item is a manual item's key, or empty for the automatic results. */
public record MarkEntries(MarkedClass marked, SharedSheet shared, Dates.@Nullable Order dates) {
    private static final int MOST_LISTED = 30;
    /** No more than the feedback page shows. */
    private static final int LONGEST_ENTRY = 8000;

    /** A cell's new text, and what the page showed in it. */
    record Change(String seen, String text) {}

    /**
     * The sheet as it bears on one student and item.
     *
     * @param progress by item, a letter for each student: {@code d} for done, {@code o} for open, {@code -} for neither
     * @param reusable the lines of the class's comments on this item, the commonest first
     * @param scores the grader's points by column, like {@code total} and {@code held} only for the automatic results
     * @param titles the items' titles by column, in the terms of this student's language
     * @param lost how many entries an older copy of the sheet has overwritten; {@code undone} lists the first
     */
    record State(
            Map<String, String> cells,
            Map<String, String> progress,
            List<String> reusable,
            Map<String, String> scores,
            Map<String, String> titles,
            String total,
            List<String> held,
            int lost,
            List<String> undone) {}

    State state(Person person, String item) {
        MarksSheet sheet = shared.current();
        Map<String, String> cells = new HashMap<>();
        sheet.of(person).forEach((column, cell) -> cells.put(column, cell.text()));
        Map<String, String> scores = new HashMap<>();
        Map<String, String> titles = new HashMap<>();
        List<String> held = new ArrayList<>();
        String total = "";
        Report report = item.isEmpty() ? marked.scored(person).orElse(null) : null;
        if (report != null) {
            report.exercises().forEach(each -> scores.put(MarksSheet.key(each.id()), Points.text(each.score())));
            report.items().forEach(each -> scores.put(MarksSheet.key(each.id()), Points.text(each.score())));
            report.items().forEach(each -> titles.put(MarksSheet.key(each.id()), each.title()));
            try {
                Total sum = adjuster(sheet, person).total(person, report, List.of());
                total = Report.fraction(sum.score(), sum.maxScore());
                held.addAll(sum.held());
            } catch (BadInputException badEntry) {
                held.addAll(badEntry.problems());
            }
        }
        held.replaceAll(reason -> marked.masked(person, reason));
        List<Edit> lost = shared.undone();
        List<String> undone = lost.stream()
                .limit(MOST_LISTED)
                .map(edit ->
                        marked.label(marked.people.indexOf(edit.person())) + ", " + edit.column() + ": " + edit.text())
                .toList();
        return new State(
                cells, progress(sheet), reusable(sheet, item), scores, titles, total, held, lost.size(), undone);
    }

    private Adjuster adjuster(MarksSheet sheet, Person person) {
        return new Adjuster(marked.rubric(), sheet, List.of(person), dates);
    }

    private Map<String, String> progress(MarksSheet sheet) {
        Map<String, String> progress = new HashMap<>();
        progress.put("", letters(sheet, MarksSheet.REVIEWED, marked::needsReview));
        for (ManualItem item : marked.rubric().manual()) {
            String key = MarksSheet.key(item.id());
            progress.put(key, letters(sheet, key, person -> person.student().isPresent()));
        }
        return progress;
    }

    private String letters(MarksSheet sheet, String column, Predicate<Person> due) {
        StringBuilder letters = new StringBuilder();
        for (Person person : marked.people) {
            Map<String, Cell> cells = sheet.of(person);
            boolean open = due.test(person) && !cells.containsKey(MarksSheet.OVERRIDE);
            letters.append(cells.containsKey(column) ? 'd' : open ? 'o' : '-');
        }
        return letters.toString();
    }

    private List<String> reusable(MarksSheet sheet, String item) {
        String column = MarksSheet.commentOn(item);
        Map<String, Long> uses = marked.people.stream()
                .flatMap(person -> sheet.text(person, column).lines())
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.groupingBy(line -> line, LinkedHashMap::new, Collectors.counting()));
        return uses.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(MOST_LISTED)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Saves all of the changes, or none. Returns the columns that someone else has changed in the meantime. */
    List<String> save(Person person, Map<String, Change> changes) {
        Set<String> columns = MarksSheet.columns(marked.rubric());
        List<Edit> edits = new ArrayList<>();
        changes.forEach((column, change) -> {
            if (!columns.contains(column) || change == null || change.seen == null || change.text == null) {
                throw new BadInputException("'" + column + "' is no entry that the marks sheet can take");
            } else if (change.text.length() > LONGEST_ENTRY) {
                throw new BadInputException("an entry may have at most " + LONGEST_ENTRY + " characters");
            }
            edits.add(new Edit(person, column, change.seen, change.text));
        });
        return shared.save(edits, sheet -> check(sheet, person, changes.keySet())).stream()
                .map(Edit::column)
                .toList();
    }

    /** What would stop the next batch is refused here. */
    private void check(MarksSheet sheet, Person person, Set<String> changed) {
        // An adjuster reads every entry as it is made.
        adjuster(sheet, person);
        Stream.concat(MarksSheet.automatic(marked.rubric()), Stream.of(MarksSheet.OVERRIDE))
                .forEach(id -> {
                    String points = MarksSheet.key(id);
                    String reason = MarksSheet.commentOn(id);
                    if ((changed.contains(points) || changed.contains(reason))
                            && sheet.of(person).containsKey(points)
                            && !sheet.of(person).containsKey(reason)) {
                        throw new BadInputException("an override needs a reason, which the student will see");
                    }
                });
    }

    /** Brings back the entries that an older copy of the sheet has overwritten, or lets them go. */
    void settleUndone(boolean restore) {
        if (restore) {
            shared.save(shared.undone(), sheet -> {});
        } else {
            shared.forgetUndone();
        }
    }
}
