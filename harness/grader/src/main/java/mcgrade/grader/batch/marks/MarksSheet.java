package mcgrade.grader.batch.marks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcgrade.grader.batch.folder.BatchFolder;
import mcgrade.grader.batch.lms.ClassList.Person;
import mcgrade.grader.batch.sheet.Cell;
import mcgrade.grader.batch.sheet.Spreadsheet;
import mcgrade.grader.io.AtomicFile;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.rubric.Points;
import mcgrade.grader.rubric.Rubric;
import mcgrade.grader.rubric.Rubric.Item;
import mcgrade.grader.rubric.Rubric.ManualItem;
import mcgrade.kit.Exercise;
import org.jspecify.annotations.Nullable;

/** The spreadsheet of manual marks, overrides, times and extensions. The grader lays it out, and people fill it. */
public final class MarksSheet {
    public static final String SUBMITTED = "submitted";
    static final String EXTENSION = "extension";
    public static final String OVERRIDE = "override";
    public static final String COMMENT = "comment";

    /** No item's id has a space. */
    public static final String UNREAD = "unread files";

    public static final String REVIEWED = "flags reviewed";

    private static final String CRITERIA = " criteria";
    private static final Pattern REMARK = Pattern.compile("(?s)\\s*\\(.*");
    private static final String ID = "id";
    private static final String NAME = "name";

    private final List<Person> people;
    private final Map<String, Map<String, Cell>> entries = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    /** The file to write, unless the instructor named another sheet; and the index of each id's row in it. */
    private @Nullable Spreadsheet own;

    private final Map<String, Integer> rowOf = new HashMap<>();

    private MarksSheet(List<Person> people) {
        this.people = people;
    }

    /**
     * Reads the sheet that is given, or else the folder's, as CSV, xlsx or both. {@code whole} is the rubric with every
     * exercise, since marks for those left out may stay in the sheet.
     */
    public static MarksSheet read(BatchFolder folder, @Nullable Path given, List<Person> people, Rubric whole) {
        Set<String> known = columns(whole);
        MarksSheet sheet = new MarksSheet(people);
        MarksFiles files = MarksFiles.of(folder.marks(), given);
        sheet.warnings.addAll(files.warnings());
        if (given == null) {
            sheet.own = new Spreadsheet(folder.marks(), ',', List.of(), List.of(ID, NAME), List.of(), List.of());
        }
        for (Path file : files.read()) {
            Spreadsheet table = table(file);
            Map<String, Integer> rows = sheet.rows(table, known);
            rows.forEach((id, row) -> filled(table.rows().get(row), known)
                    .forEach((column, cell) -> sheet.entries
                            .computeIfAbsent(id, key -> new LinkedHashMap<>())
                            .merge(column, cell, MarksSheet::agreed)));
            sheet.warnings.addAll(table.warnings());
            if (given == null && file.equals(folder.marks())) {
                sheet.own = table;
                sheet.rowOf.putAll(rows);
            }
        }
        return sheet;
    }

    /** The keys of the points for which the same files have any entry, if only a comment. */
    public static Set<String> begun(BatchFolder folder, @Nullable Path given) {
        return MarksFiles.of(folder.marks(), given).read().stream()
                .flatMap(file -> table(file).rows().stream())
                .flatMap(List::stream)
                .filter(cell -> !cell.isEmpty())
                .map(cell -> subject(key(cell.column())))
                .collect(Collectors.toSet());
    }

    /** The keys of the columns that may hold entries. */
    public static Set<String> columns(Rubric rubric) {
        Set<String> known = new HashSet<>(List.of(SUBMITTED, EXTENSION, OVERRIDE, COMMENT, UNREAD, REVIEWED));
        Stream.concat(automatic(rubric), rubric.manual().stream().map(ManualItem::id))
                .forEach(id -> known.addAll(List.of(key(id), commentOn(id))));
        rubric.manual().forEach(item -> known.add(criteriaOf(item.id())));
        return known;
    }

    /** Refuses a manual item whose points would be taken for something else. */
    static void requireOwnColumns(Rubric rubric) {
        Set<String> taken = new HashSet<>(List.of(ID, NAME, SUBMITTED, EXTENSION, OVERRIDE));
        automatic(rubric).forEach(id -> taken.add(key(id)));
        for (ManualItem item : rubric.manual()) {
            if (!taken.add(key(item.id()))) {
                throw new BadInputException("the marks sheet has another use for the column '" + item.id()
                        + "', which is a manual item of the rubric; give it another id");
            }
        }
    }

    /** The ids of the exercises and items whose points a person may set in place of the grader. */
    public static Stream<String> automatic(Rubric rubric) {
        return Stream.concat(
                rubric.exercises().stream().map(Exercise::id),
                rubric.items().stream().map(Item::id));
    }

    /** The key of the comment that goes with a column of points. */
    public static String commentOn(String column) {
        return column.equals(OVERRIDE) ? COMMENT : key(column) + " " + COMMENT;
    }

    /** The key of the column that says which rows of the guide make up a manual mark, such as {@code 1+0+0.5}. */
    public static String criteriaOf(String item) {
        return key(item) + CRITERIA;
    }

    /** The key of the points that a comment or criteria go with. Any other key is its own. */
    static String subject(String key) {
        return key.equals(COMMENT) ? OVERRIDE : key.replaceFirst("( " + COMMENT + "|" + CRITERIA + ")$", "");
    }

    public static Spreadsheet table(Path file) {
        return Spreadsheet.read(
                file, row -> row.size() > 1 && row.stream().anyMatch(ID::equalsIgnoreCase), "the column 'id'");
    }

    static boolean agree(Cell one, Cell other) {
        return one.text().equals(other.text())
                || (one.isNumber() && other.isNumber() && one.number().compareTo(other.number()) == 0);
    }

    /** Keeps the workbook's cell, which is read last, so that {@link #enter} knows that it cannot change it. */
    private static Cell agreed(Cell one, Cell other) {
        if (!agree(one, other)) {
            throw other.error("differs from '" + one.text() + "' in " + one.place()
                    + "; clear one of them, or name one sheet with --marks");
        }
        return other;
    }

    /** The index of each person's row, by id. Of several, only one may be filled in. */
    private Map<String, Integer> rows(Spreadsheet table, Set<String> known) {
        Set<String> ids = people.stream().map(Person::id).collect(Collectors.toSet());
        Map<String, List<String>> alike =
                new HashMap<>(ids.stream().collect(Collectors.groupingBy(MarksSheet::asRetyped)));
        // A run with no roster may have read the other id from a group's name.
        people.forEach(person -> person.student()
                .ifPresent(student -> List.of(student.id(), student.otherId())
                        .forEach(id -> alike.putIfAbsent(asRetyped(id), List.of(person.id())))));
        alike.remove("");
        Map<String, Integer> rows = new HashMap<>();
        for (int index = 0; index < table.rows().size(); index++) {
            List<Cell> row = table.rows().get(index);
            Cell id = row.get(table.column(ID));
            List<String> owners =
                    ids.contains(id.text()) ? List.of(id.text()) : alike.getOrDefault(asRetyped(id.text()), List.of());
            Map<String, Cell> filled = filled(row, known);
            if (owners.size() != 1 && !filled.isEmpty()) {
                throw id.error("is the id of no student in this batch; correct or clear the row. One who handed in"
                        + " nothing is known only with --canvas or --moodle");
            }
            if (owners.size() == 1 && (!filled.isEmpty() || !rows.containsKey(owners.get(0)))) {
                Integer earlier = rows.put(owners.get(0), index);
                if (earlier != null && !filled(table.rows().get(earlier), known).isEmpty()) {
                    throw id.error("has two rows");
                }
            }
        }
        return rows;
    }

    private static Map<String, Cell> filled(List<Cell> row, Set<String> known) {
        Map<String, Cell> filled = new LinkedHashMap<>();
        for (Cell cell : row) {
            String key = key(cell.column());
            boolean note = key.startsWith("note") && !known.contains(key);
            if (cell.isEmpty() || key.equals(ID) || key.equals(NAME) || note) {
                continue;
            }
            if (!known.contains(key)) {
                throw cell.error("is in a column that is no item of the rubric, nor submitted, extension, override or"
                        + " comment; start the name of a column of your own with 'note'");
            }
            if (filled.put(key, cell) != null) {
                throw cell.error("is in the second column of that name");
            }
        }
        return filled;
    }

    /** A column's name without its case, and without a remark such as {@code (max 5)}. */
    public static String key(String column) {
        return REMARK.matcher(column).replaceFirst("").toLowerCase(Locale.ROOT);
    }

    /** Spreadsheets drop leading zeros and add decimals, and people change the case. */
    private static String asRetyped(String id) {
        return Normalizer.normalize(id, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^0*(\\d+)([.,]0+)?$", "$1");
    }

    /** The cells that are filled in for someone, by {@link #key}. */
    public Map<String, Cell> of(Person person) {
        return entries.getOrDefault(person.id(), Map.of());
    }

    /** Empty if the cell is. */
    public String text(Person person, String key) {
        Cell cell = of(person).get(key);
        return cell == null ? "" : cell.text();
    }

    public List<String> warnings() {
        return warnings;
    }

    public boolean isBlank() {
        return entries.isEmpty();
    }

    boolean anyoneHas(String item) {
        String key = key(item);
        return entries.values().stream().anyMatch(filled -> filled.containsKey(key));
    }

    /** Adds the rows and columns that the folder's sheet lacks. A sheet that lacks none is not touched. */
    public void layOut(Rubric rubric, boolean anyUnread) {
        Spreadsheet before = own;
        if (before == null) {
            return;
        }
        List<String> wanted = new ArrayList<>();
        rubric.manual().forEach(item -> wanted.add(item.id() + " (max " + Points.text(item.points()) + ")"));
        rubric.late().ifPresent(policy -> wanted.addAll(List.of(SUBMITTED, EXTENSION)));
        wanted.addAll(List.of(OVERRIDE, COMMENT));
        if (anyUnread) {
            wanted.add(UNREAD);
        }
        wanted.forEach(this::column);
        people.forEach(this::row);
        if (!before.equals(own)) {
            keepCopy(before.file());
            AtomicFile.write(before.file(), bytes());
        }
    }

    /** A copy that can be changed apart from this one. */
    MarksSheet copy() {
        MarksSheet copy = new MarksSheet(people);
        copy.entries.putAll(entries);
        copy.rowOf.putAll(rowOf);
        copy.warnings.addAll(warnings);
        copy.own = own;
        return copy;
    }

    /** Fills or clears a cell of the folder's sheet, in memory. */
    void enter(Person person, String key, String text) {
        Cell before = of(person).get(key);
        if (before != null && !before.place().startsWith(own().file() + ",")) {
            throw before.error("can be changed only in that file");
        }
        int column = column(key);
        int row = row(person);
        List<String> values = new ArrayList<>(Spreadsheet.texts(own().rows().get(row)));
        // Where semicolons part the cells, a spreadsheet takes 1.5 for a date.
        values.set(column, own().delimiter() == ';' && text.matches("\\d+\\.\\d\\d?") ? text.replace('.', ',') : text);
        own = own().withRow(row, values);
        Map<String, Cell> filled = new LinkedHashMap<>(of(person));
        filled.put(key, own().rows().get(row).get(column));
        filled.values().removeIf(Cell::isEmpty);
        entries.put(person.id(), filled);
    }

    byte[] bytes() {
        return own().csv();
    }

    private Spreadsheet own() {
        return Objects.requireNonNull(own, "a sheet that the instructor named is never written");
    }

    /** The index of a column, which is added if the sheet lacks it. */
    private int column(String name) {
        int index = own().header().stream().map(MarksSheet::key).toList().indexOf(key(name));
        if (index >= 0) {
            return index;
        }
        own = own().withColumns(List.of(name));
        return own().header().size() - 1;
    }

    /** The index of someone's row, which is added if the sheet lacks it. */
    private int row(Person person) {
        return rowOf.computeIfAbsent(person.id(), id -> {
            int index = own().rows().size();
            Map<String, String> cells = Map.of(ID, id, NAME, person.name());
            own = own().withRow(
                            index,
                            own().header().stream()
                                    .map(column -> cells.getOrDefault(key(column), ""))
                                    .toList());
            return index;
        });
    }

    static void keepCopy(Path file) {
        try {
            if (Files.exists(file)) {
                AtomicFile.write(file.resolveSibling(file.getFileName() + ".bak"), Files.readAllBytes(file));
            }
        } catch (IOException e) {
            throw new BadInputException("cannot read " + file + ": " + e, e);
        }
    }
}
