package mcgrade.grader.batch.lms;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mcgrade.grader.batch.download.FileNames;
import mcgrade.grader.batch.download.Submitter;
import mcgrade.grader.batch.download.Submitter.Origin;
import mcgrade.grader.batch.folder.BatchFolder;
import mcgrade.grader.batch.lms.Roster.Member;
import mcgrade.grader.batch.sheet.Cell;
import mcgrade.grader.batch.sheet.CsvWriter;
import mcgrade.grader.batch.sheet.Spreadsheet;
import mcgrade.grader.io.AtomicFile;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.rubric.Points;
import mcgrade.kit.Figure.Mark;

/** Moodle's offline grading worksheet. */
public record MoodleWorksheet(Spreadsheet table, MoodleColumns columns) implements Roster {
    private static final String OWN_FEEDBACK = "mcgrade: ";
    private static final int FEWEST_COLUMNS = 5;
    private static final Pattern IDENTIFIER = Pattern.compile("\\D+(\\d+)");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2,}|\\p{Lo}");
    private static final Pattern ANNOUNCEMENT = Pattern.compile("(?i)\\D[:：](?!/)|extension");

    public static MoodleWorksheet read(Path file) {
        Spreadsheet table = Spreadsheet.read(
                file,
                row -> row.stream().filter(cell -> !cell.isEmpty()).count() >= FEWEST_COLUMNS,
                "the columns of Moodle's grading worksheet");
        if (table.rows().isEmpty()) {
            throw new BadInputException(file + " lists no participants");
        }
        table.rows().forEach(MoodleWorksheet::id);
        return new MoodleWorksheet(table, MoodleColumns.of(table));
    }

    private static String id(List<Cell> row) {
        Matcher identifier = IDENTIFIER.matcher(row.get(0).text());
        if (!identifier.matches()) {
            throw row.get(0).error("is not Moodle's identifier of a student, such as 'Participant 123'");
        }
        return identifier.group(1);
    }

    @Override
    public List<Member> members() {
        return table.rows().stream().map(this::member).toList();
    }

    private Member member(List<Cell> row) {
        // With anonymous marking the status follows the identifier.
        String name = row.get(columns.grade() == 2 || columns.status().equals(List.of(1)) ? 0 : 1)
                .text();
        Optional<Cell> submitted = filled(row, columns.submitted());
        Stream<Cell> extensions =
                columns.status().stream().flatMap(column -> extension(row.get(column), submitted.isPresent()).stream());
        return new Member(
                id(row),
                name,
                Spreadsheet.texts(row.subList(0, columns.grade())),
                submitted,
                extensions.findFirst().or(() -> filled(row, columns.due())),
                false);
    }

    private static Optional<Cell> filled(List<Cell> row, int column) {
        return Optional.of(column)
                .filter(present -> present >= 0)
                .map(row::get)
                .filter(cell -> !cell.isEmpty() && !cell.text().equals("-"));
    }

    /**
     * An extension is the last part of a status. No other part has a date or a colon, except the one that says how long
     * overdue missing work is.
     */
    private static Optional<Cell> extension(Cell status, boolean handedIn) {
        List<String> parts = List.of(status.text().split(" - "));
        Predicate<String> announces = part -> MoodleColumns.DATE.matcher(part).matches()
                || (handedIn && ANNOUNCEMENT.matcher(part).find());
        return Optional.of(String.join(
                        " - ", parts.stream().dropWhile(announces.negate()).toList()))
                .filter(text -> !text.isEmpty())
                .map(text -> new Cell(status.place(), status.column(), text));
    }

    /** A group's work bears the group's number, which may also be some participant's; so a word must agree too. */
    @Override
    public Optional<Member> owner(Submitter student, Map<String, Member> byId) {
        String label = FileNames.folded(student.name());
        return Optional.ofNullable(byId.get(student.id()))
                .filter(member -> student.origin() == Origin.MOODLE
                        && WORD.matcher(FileNames.folded(member.aliases().get(0) + " " + member.name()))
                                .results()
                                .anyMatch(word -> label.contains(word.group())));
    }

    @Override
    public Optional<BigDecimal> maximum() {
        List<Cell> maxima = table.rows().stream()
                .flatMap(row -> filled(row, columns.grade() + 1).stream())
                .toList();
        BigDecimal first = maxima.get(0).decimal();
        for (Cell cell : maxima) {
            if (cell.decimal().compareTo(first) != 0) {
                throw cell.error("differs from the maximum above it, " + Points.text(first)
                        + "; use the worksheet as it was downloaded, of an assignment that is graded in points");
            }
        }
        return Optional.of(first);
    }

    /** Moodle stores any feedback that differs, so that stays to the letter. It ignores the other text. */
    @Override
    public Path write(Path folder, Map<String, Mark> marks) {
        List<List<String>> rows = new ArrayList<>(List.of(table.header()));
        for (List<Cell> row : table.rows()) {
            List<String> line = new ArrayList<>();
            row.forEach(cell -> line.add((CsvWriter.startsFormula(cell.raw()) ? "'" : "") + cell.raw()));
            Mark mark = marks.get(id(row));
            if (mark != null) {
                line.set(columns.grade(), mark.points());
            }
            if (columns.feedback() >= 0) {
                String existing = row.get(columns.feedback()).raw();
                line.set(columns.feedback(), mark == null ? existing : withFeedback(existing, mark.feedback()));
            }
            rows.add(line);
        }
        Path file = folder.resolve(BatchFolder.MOODLE_UPLOAD);
        AtomicFile.write(file, CsvWriter.withByteOrderMark(CsvWriter.verbatim(',', rows)));
        return file;
    }

    /** Keeps what the instructor wrote, and replaces the sentence of an earlier upload. Moodle shows this as HTML. */
    private static String withFeedback(String existing, String text) {
        String kept = existing.replaceAll("\\[" + OWN_FEEDBACK + "[^\\]]*]", "").strip();
        String html = text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\n", "<br>")
                // Wide brackets do not end the sentence, and a closed interval stays one.
                .replace('[', '\uFF3B')
                .replace(']', '\uFF3D');
        String own = "[" + OWN_FEEDBACK + html + "]";
        return CsvWriter.startsFormula(kept) ? own + "\n" + kept : (kept + " " + own).strip();
    }

    @Override
    public String advice() {
        return """
                Moodle skips everyone who was graded after the worksheet was downloaded. For a second upload, download it
                again, run this with it, and tick "Allow updating records that have been modified more recently".
                """;
    }
}
