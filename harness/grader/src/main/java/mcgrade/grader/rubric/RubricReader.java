package mcgrade.grader.rubric;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import mcgrade.grader.checks.Catalogue;
import mcgrade.grader.checks.Check;
import mcgrade.grader.io.DiskFiles;
import mcgrade.grader.io.Yaml;
import mcgrade.grader.rubric.Rubric.Item;
import mcgrade.grader.rubric.Rubric.ManualItem;
import mcgrade.grader.rubric.Rubric.Section;
import mcgrade.grader.rubric.Rubric.Selection;
import mcgrade.kit.Exercise;
import org.yaml.snakeyaml.nodes.MappingNode;

/** Reads a rubric, and holds it against the checks that exist. */
public final class RubricReader {
    /** The rubric of a course that only takes exercises from another. */
    public static final Yaml BLANK = Yaml.parse("rubric.yaml", "formatVersion: 1");

    static final int FORMAT_VERSION = 1;
    static final String FOLLOW_THROUGH = "followThroughPercent";
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]*");

    private final Catalogue catalogue;
    /** Where a check goes that the rubric does not name. */
    private final Rubric model;

    private final Set<String> ids = new HashSet<>();
    private int unnamed;

    private RubricReader(Catalogue catalogue, Rubric model) {
        this.catalogue = catalogue;
        this.model = model;
    }

    /** A course's own rubric. It is followed by those sections of {@code inherited} that it does not have itself. */
    public static Rubric ofCourse(Yaml yaml, Map<String, Hint> hints, Catalogue catalogue, Rubric inherited) {
        return new RubricReader(catalogue, inherited).rubric(yaml, hints, inherited.sections());
    }

    /** A rubric in place of the course's own. Hints in a hints.yaml beside it replace the course's of the same id. */
    public static Rubric read(Path file, Catalogue catalogue, Rubric ofCourse, Consumer<String> notes) {
        Yaml yaml = Yaml.parse(file.toString(), DiskFiles.text(file));
        Map<String, Hint> hints = new LinkedHashMap<>(ofCourse.hints());
        Path beside = file.resolveSibling("hints.yaml");
        if (Files.exists(beside)) {
            hints.putAll(hints(Yaml.parse(beside.toString(), DiskFiles.text(beside))));
        }
        RubricReader reader = new RubricReader(catalogue, ofCourse);
        Rubric rubric = reader.rubric(yaml, hints, List.of());
        if (reader.unnamed > 0) {
            notes.accept(file + " does not name " + reader.unnamed
                    + " of the course's checks; each counts in the item where the course puts it");
        }
        return rubric;
    }

    public static Map<String, Hint> hints(Yaml root) {
        root.requireVersion(FORMAT_VERSION);
        Map<String, Hint> hints = new LinkedHashMap<>();
        root.withKeys("formatVersion", "hints")
                .get("hints")
                .entries()
                .forEach((id, hint) -> hints.put(id, Hint.read(hint)));
        return hints;
    }

    private Rubric rubric(Yaml root, Map<String, Hint> hints, List<Section> inherited) {
        root.requireVersion(FORMAT_VERSION);
        root.withKeys("formatVersion", "exercises", "manual", "selections", "late", FOLLOW_THROUGH);
        List<Section> sections = new ArrayList<>();
        if (inherited.isEmpty() || root.optional("exercises").isPresent()) {
            root.get("exercises").list().forEach(entry -> sections.add(section(entry)));
        }
        inherited.stream()
                .filter(section -> ids.add(section.exercise().id()))
                .forEach(section -> sections.add(new Section(
                        catalogue.exercise(section.exercise().id()).orElseThrow(),
                        section.title(),
                        false,
                        section.items())));
        if (sections.stream().allMatch(Section::extra)) {
            throw root.get("exercises").error("every exercise is extra, so there is nothing to grade");
        }
        List<ManualItem> manual = root.optional("manual").map(Yaml::list).orElse(List.of()).stream()
                .map(this::manualItem)
                .toList();
        Map<String, Selection> selections = new LinkedHashMap<>();
        root.optional("selections")
                .map(Yaml::entries)
                .orElse(Map.of())
                .forEach((name, yaml) -> selections.put(name, selection(yaml, manual)));
        selections.values().removeIf(selection -> selection.exercises().isEmpty());
        return new Rubric(
                sections,
                manual,
                selections,
                hints,
                root.optional("late").map(LatePolicy::read),
                root.optional(FOLLOW_THROUGH).map(LatePolicy::percentage).orElse(BigDecimal.ZERO));
    }

    private Section section(Yaml yaml) {
        yaml.withKeys("id", "title", "extra", "items");
        Exercise exercise = exercise(yaml.get("id"));
        newId("", yaml.get("id"));
        Set<String> used = new HashSet<>();
        List<Item> items = yaml.get("items").list().stream()
                .map(item -> item(item, exercise, used))
                .toList();
        if (used.size() < catalogue.checksOf(exercise.id()).size()) {
            items = UnnamedChecks.placed(
                    items,
                    model.items().stream()
                            .filter(item -> item.id().startsWith(exercise.id() + "."))
                            .toList());
            unnamed += catalogue.checksOf(exercise.id()).size() - used.size();
            items.forEach(item -> used.addAll(item.checks()));
        }
        for (Check check : catalogue.checksOf(exercise.id())) {
            if (!used.contains(check.id())) {
                throw yaml.error("no item of " + exercise.id() + " uses its check '"
                        + check.method().getName() + "'; to leave a check unmarked, give its item 0 points");
            }
        }
        boolean extra = yaml.optional("extra").map(Yaml::truth).orElse(false);
        return new Section(exercise, yaml.get("title").text(), extra, items);
    }

    private Item item(Yaml yaml, Exercise exercise, Set<String> used) {
        yaml.withKeys("id", "title", "points", "checks");
        List<String> checks = new ArrayList<>();
        for (Yaml name : yaml.get("checks").list()) {
            String id = exercise.id() + "/" + name.text();
            if (catalogue.check(id).isEmpty()) {
                throw name.error(exercise.id() + " has no check '" + name.text() + "'");
            }
            if (!used.add(id)) {
                throw name.error("the check '" + name.text() + "' is used twice");
            }
            checks.add(id);
        }
        String id = newId(exercise.id() + ".", yaml.get("id"));
        return new Item(id, yaml.get("title").text(), yaml.get("points").number(), checks);
    }

    private ManualItem manualItem(Yaml yaml) {
        yaml.withKeys("id", "title", "points", "exercise", "guide");
        return new ManualItem(
                newId("", yaml.get("id")),
                yaml.get("title").text(),
                yaml.get("points").number(),
                exercise(yaml.get("exercise")).id(),
                yaml.optional("guide").map(Yaml::text).orElse(""));
    }

    /** A list of exercises, or {@code exercises} and {@code manual}. Exercises that the rubric lacks are left out. */
    private Selection selection(Yaml yaml, List<ManualItem> manual) {
        boolean keyed = yaml.node() instanceof MappingNode;
        List<String> exercises = (keyed ? yaml.withKeys("exercises", "manual").get("exercises") : yaml)
                .list().stream()
                        .map(member -> exercise(member).id())
                        .filter(ids::contains)
                        .toList();
        if (!keyed || yaml.optional("manual").isEmpty()) {
            return Selection.of(exercises, manual);
        }
        List<Yaml> named = yaml.get("manual").anyList();
        for (Yaml id : named) {
            if (manual.stream().noneMatch(item -> item.id().equals(id.text()))) {
                throw id.error("there is no manual item '" + id.text() + "'");
            }
        }
        return new Selection(exercises, named.stream().map(Yaml::text).toList());
    }

    private Exercise exercise(Yaml id) {
        return catalogue.exercise(id.text()).orElseThrow(() -> id.error("there is no exercise '" + id.text() + "'"));
    }

    private String newId(String prefix, Yaml id) {
        if (!ID.matcher(id.text()).matches()) {
            throw id.error("the id '" + id.text() + "' may hold only letters, digits, '-' and '_'");
        }
        if (!ids.add(prefix + id.text())) {
            throw id.error("the id '" + id.text() + "' is used twice");
        }
        return prefix + id.text();
    }
}
