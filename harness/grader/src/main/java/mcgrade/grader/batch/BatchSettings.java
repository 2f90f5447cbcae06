package mcgrade.grader.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcgrade.grader.batch.download.FileNames;
import mcgrade.grader.batch.download.Submitter;
import mcgrade.grader.batch.folder.BatchFolder;
import mcgrade.grader.batch.folder.Manifest;
import mcgrade.grader.batch.folder.SourceExport;
import mcgrade.grader.batch.marks.MarksSheet;
import mcgrade.grader.cli.CourseOptions;
import mcgrade.grader.cli.InstalledLanguages;
import mcgrade.grader.course.Course;
import mcgrade.grader.handout.ManualTasks;
import mcgrade.grader.intake.SourceFormat.Role;
import mcgrade.grader.io.AtomicFile;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.io.FileSet;
import mcgrade.grader.io.Printable;
import mcgrade.grader.language.Language;
import mcgrade.grader.rubric.Rubric;
import mcgrade.grader.rubric.Rubric.ManualItem;
import mcgrade.kit.Exercise;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** The options of one run: those that were given, and for the rest those that the folder remembers. */
final class BatchSettings {
    static final String RUBRIC = "--rubric";
    static final String COURSE = "--course";
    static final String ONLY = "--only";
    static final String LAYOUT = "--layout";
    static final String MARKS = "--marks";
    static final String MOODLE = "--moodle";

    private static final String CANVAS = "--canvas";
    private static final String HINTS = "hints.yaml";
    private static final List<String> FILES = List.of(COURSE, RUBRIC, MARKS, CANVAS, MOODLE);
    private static final List<String> OF_ROSTER = List.of(CANVAS, MOODLE, "--assignment", "--scale");
    /** Each option whose absence would change a mark. */
    private static final List<String> REMEMBERED = Stream.concat(
                    Stream.of(COURSE, RUBRIC, ONLY, LAYOUT, MARKS, "--dates"), OF_ROSTER.stream())
            .toList();

    final GradebookOptions options;
    /** With every exercise, whatever the selection. */
    final Rubric whole;

    final Rubric rubric;
    /** The folder of an earlier run that did not record its options. */
    final Optional<BatchFolder> unrecorded;

    private final BatchFolder out;
    private final Map<String, String> given = new LinkedHashMap<>();
    private final Map<String, String> values = new LinkedHashMap<>();
    private final List<String> remarks = new ArrayList<>();

    /** A merge takes from {@code shard} what {@code out} does not remember, and always its exercises. */
    BatchSettings(
            ParseResult parsed, Function<CourseOptions, Rubric> reader, BatchFolder out, Optional<BatchFolder> shard) {
        this.out = out;
        for (String name : REMEMBERED) {
            if (parsed.hasMatchedOption(name)) {
                given.put(name, String.join(",", parsed.matchedOption(name).originalStringValues()));
            }
        }
        Optional<BatchFolder> source = Optional.of(out)
                .filter(folder -> !parsed.hasMatchedOption("--forget")
                        && folder.manifest().isPresent())
                .or(() -> shard);
        source.ifPresent(this::recall);
        values.putAll(given);
        unrecorded =
                source.filter(folder -> folder.manifest().map(Manifest::options).isEmpty());
        options = parse(source);
        options.skipUnmarked = parsed.hasMatchedOption("--skip-unmarked");
        options.reveal = parsed.hasMatchedOption("--reveal");

        whole = reader.apply(options.course);
        if (!isGiven(ONLY)) {
            shard.or(() -> unrecorded).flatMap(BatchFolder::manifest).ifPresent(this::select);
        }
        rubric = withMarkedItems(whole.only(names(values)));
        if (!isGiven(RUBRIC)) {
            unrecorded.ifPresent(folder -> UnrecordedOptions.requireSameRubric(folder, whole));
        }
    }

    private void recall(BatchFolder folder) {
        folder.manifest()
                .map(Manifest::options)
                .orElse(Map.of())
                .forEach((name, value) -> values.put(
                        name,
                        FILES.contains(name) ? folder.root().resolve(value).toString() : value));
        if (Stream.of(CANVAS, MOODLE).anyMatch(this::changes)) {
            values.keySet().removeIf(name -> OF_ROSTER.contains(name) && !isGiven(name));
        }
        List<String> kept = values.keySet().stream()
                .filter(name -> !isGiven(name))
                .map(this::argument)
                .toList();
        if (!kept.isEmpty()) {
            remarks.add("As in the last run: " + String.join(" ", kept));
        }
        values.keySet().stream()
                .filter(this::changes)
                .forEach(name ->
                        remarks.add("Changed since the last run: " + argument(name) + " -> " + given.get(name)));
    }

    private boolean changes(String name) {
        return isGiven(name) && !Objects.equals(stored(name, given), stored(name, values));
    }

    private String argument(String name) {
        return name + "=" + values.get(name);
    }

    private GradebookOptions parse(Optional<BatchFolder> source) {
        List<String> arguments = new ArrayList<>();
        for (String name : values.keySet()) {
            if (FILES.contains(name)
                    && !isGiven(name)
                    && !Files.exists(Path.of(value(name).orElseThrow()))) {
                String gone = "the last run had " + argument(name) + ", and that file is gone; ";
                Path copy = source.map(BatchFolder::keptRubric)
                        .filter(kept -> name.equals(RUBRIC) && Files.exists(kept))
                        .orElseThrow(() -> new BadInputException(gone + "pass " + name + " anew, or --forget"));
                remarks.add("Warning: " + gone + "its copy " + copy + " is used");
                arguments.add(name + "=" + copy);
            } else if (!name.equals(LAYOUT)) {
                arguments.add(argument(name));
            }
        }
        CommandLine parser = new CommandLine(new GradebookOptions()).setCaseInsensitiveEnumValuesAllowed(true);
        parser.parseArgs(arguments.toArray(String[]::new));
        return parser.getCommand();
    }

    private static List<String> names(Map<String, String> options) {
        return options.containsKey(ONLY) ? List.of(options.get(ONLY).split(",")) : List.of();
    }

    /** Takes a folder's exercises, by its own names for them if these still fit, since a selection has manual items too. */
    private void select(Manifest manifest) {
        List<String> names = names(Objects.requireNonNullElse(manifest.options(), Map.of()));
        boolean fits = names.stream()
                        .allMatch(name -> whole.sets(name) || whole.selections().containsKey(name))
                && whole.only(names).exercises().stream()
                        .map(Exercise::id)
                        .sorted()
                        .toList()
                        .equals(manifest.exercises());
        values.put(ONLY, String.join(",", fits ? names : manifest.exercises()));
        values.remove(ONLY, "");
    }

    /** What a person has entered for a graded exercise's manual item counts, even if the selection leaves that item out. */
    private Rubric withMarkedItems(Rubric selected) {
        List<ManualItem> kept = new ArrayList<>(whole.manual());
        kept.removeIf(item -> selected.manual().contains(item) || !selected.sets(item.exercise()));
        Set<String> begun = kept.isEmpty() ? Set.of() : MarksSheet.begun(out, options.marks);
        kept.removeIf(item -> !begun.contains(MarksSheet.key(item.id())));
        kept.forEach(item -> remarks.add("The selection leaves out " + item.id()
                + ", but it is kept, since the marks sheet has entries for it. Clear them to drop it."));
        return selected.withManual(whole.manual().stream()
                .filter(item -> selected.manual().contains(item) || kept.contains(item))
                .toList());
    }

    boolean isGiven(String name) {
        return given.containsKey(name);
    }

    Course course() {
        return options.course.course();
    }

    /** All that any handout of the course may give to students. */
    FileSet template() {
        return InstalledLanguages.ALL.standard().handout(course(), course().rubric(), true);
    }

    /** Adds to the template this selection's own handout, in each language of which the students' sources have a file. */
    void addHandouts(List<Submitter> students) {
        Set<String> names = students.stream()
                .flatMap(student -> SourceExport.files(out.sources(student)).stream())
                .map(FileNames::of)
                .collect(Collectors.toSet());
        boolean unselected = value(ONLY).isEmpty();
        FileSet handouts = new FileSet().add(ManualTasks.NAME, ManualTasks.of(rubric, options.course::guide));
        for (Language language : InstalledLanguages.ALL.all()) {
            boolean isTemplate = unselected && language.equals(InstalledLanguages.ALL.standard());
            if (!isTemplate && names.stream().anyMatch(name -> language.format().roleOf(name, "") == Role.SOURCE)) {
                handouts.addAll(language.id() + "/", language.handout(course(), rubric, unselected));
            }
        }
        handouts.writeTo(out.template());
    }

    Optional<String> value(String name) {
        return Optional.ofNullable(values.get(name));
    }

    /** What was taken over or changed, in whole lines. */
    String remarks() {
        return remarks.stream().map(remark -> Printable.of(remark) + "\n").collect(Collectors.joining());
    }

    /** A file in the batch's folder is named from there, so that the folder can move. */
    private @Nullable String stored(String name, Map<String, String> from) {
        String value = from.get(name);
        if (value == null || !FILES.contains(name)) {
            return value;
        }
        Path root = out.root().toAbsolutePath().normalize();
        Path file = Path.of(value).toAbsolutePath().normalize();
        return (file.startsWith(root) ? root.relativize(file) : file).toString();
    }

    Map<String, String> remembered() {
        Map<String, String> stored = new TreeMap<>();
        values.keySet().forEach(name -> stored.put(name, stored(name, values)));
        return stored;
    }

    /** Copies the rubric file, and the hints beside it, into the batch's folder. */
    void keepRubric() {
        Optional<String> hints = options.course.textBeside(HINTS);
        Path keptHints = out.keptRubric().resolveSibling(HINTS);
        options.course.text().ifPresent(text -> AtomicFile.write(out.keptRubric(), text));
        hints.ifPresentOrElse(text -> AtomicFile.write(keptHints, text), () -> BatchFolder.delete(keptHints));
    }
}
