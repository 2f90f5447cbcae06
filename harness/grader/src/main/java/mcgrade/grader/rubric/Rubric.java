package mcgrade.grader.rubric;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcgrade.grader.io.BadInputException;
import mcgrade.kit.Exercise;

/**
 * What the checks are worth.
 *
 * @param selections named parts of the rubric, such as one course sheet
 * @param hints what to tell a student about each known mistake, by its id
 * @param followThroughPercent how much of its points an item keeps if it fails only by calling a wrong method
 */
public record Rubric(
        List<Section> sections,
        List<ManualItem> manual,
        Map<String, Selection> selections,
        Map<String, Hint> hints,
        Optional<LatePolicy> late,
        BigDecimal followThroughPercent) {
    public static final Rubric EMPTY =
            new Rubric(List.of(), List.of(), Map.of(), Map.of(), Optional.empty(), BigDecimal.ZERO);

    /** An exercise's items. An {@code extra} one is graded only when it is asked for. */
    public record Section(Exercise exercise, String title, boolean extra, List<Item> items) {
        public BigDecimal points() {
            return items.stream().map(Item::points).reduce(BigDecimal.ZERO, BigDecimal::add);
        }
    }

    /** Points that are earned when all of the checks pass. Its id is {@code exercise.name}. */
    public record Item(String id, String title, BigDecimal points, List<String> checks) {}

    /** Work that a person marks, by a guide. It is set with its exercise, unless a selection says otherwise. */
    public record ManualItem(String id, String title, BigDecimal points, String exercise, String guide) {
        /** Finds the part of a guide that students get. */
        public static final Pattern TASK = Pattern.compile("(?msi)^## Task[ \\t]*$(.*?)(?=^#|\\z)");
    }

    /** The ids of some exercises, and of the manual items that are set with them. */
    public record Selection(List<String> exercises, List<String> manual) {
        /** These exercises, with all the manual items that go with them. */
        static Selection of(List<String> exercises, List<ManualItem> manual) {
            return new Selection(
                    exercises,
                    manual.stream()
                            .filter(item -> exercises.contains(item.exercise))
                            .map(ManualItem::id)
                            .toList());
        }
    }

    /** The part of the rubric for these exercises or selections; with no names, all that is not extra. */
    public Rubric only(List<String> names) {
        List<String> usual = sections.stream()
                .filter(section -> !section.extra)
                .map(section -> section.exercise.id())
                .toList();
        List<Selection> wanted = names.isEmpty()
                ? List.of(Selection.of(usual, manual))
                : names.stream().map(this::selection).toList();
        return new Rubric(
                sections.stream()
                        .filter(section ->
                                wanted.stream().anyMatch(each -> each.exercises.contains(section.exercise.id())))
                        .toList(),
                manual.stream()
                        .filter(item -> wanted.stream().anyMatch(each -> each.manual.contains(item.id)))
                        .toList(),
                selections,
                hints,
                late,
                followThroughPercent);
    }

    private Selection selection(String name) {
        if (!sets(name) && !selections.containsKey(name)) {
            throw new BadInputException("there is no exercise or selection '" + name + "'; choose from "
                    + Stream.concat(exercises().stream().map(Exercise::id), selections.keySet().stream())
                            .collect(Collectors.joining(", ")));
        }
        return selections.getOrDefault(name, Selection.of(List.of(name), manual));
    }

    public boolean sets(String exercise) {
        return sections.stream().anyMatch(section -> section.exercise.id().equals(exercise));
    }

    public Rubric withManual(List<ManualItem> items) {
        return new Rubric(sections, items, selections, hints, late, followThroughPercent);
    }

    /** The rubric with only these checks. An item or exercise that has none of them is left out. */
    public Rubric withChecks(Predicate<String> kept) {
        List<Section> left = sections.stream()
                .map(section -> new Section(
                        section.exercise,
                        section.title,
                        section.extra,
                        section.items.stream()
                                .map(item -> new Item(
                                        item.id,
                                        item.title,
                                        item.points,
                                        item.checks.stream().filter(kept).toList()))
                                .filter(item -> !item.checks.isEmpty())
                                .toList()))
                .filter(section -> !section.items.isEmpty())
                .toList();
        return new Rubric(left, manual, selections, hints, late, followThroughPercent);
    }

    /** The hint for those who write in a language, or "" if the diagnosis has none. */
    public String hint(String diagnosis, String language) {
        return Optional.ofNullable(hints.get(diagnosis))
                .map(hint -> hint.in(language))
                .orElse("");
    }

    /** Refuses advice for any other language, so that a misspelt one is not silently ignored. */
    public void requireAdviceIn(List<String> languages) {
        hints.forEach((id, hint) -> hint.advice().keySet().forEach(key -> {
            if (!languages.contains(key)) {
                throw new BadInputException("hints.yaml: the hint '" + id + "' has the unknown key '" + key
                        + "'; expected text, " + String.join(", ", languages));
            }
        }));
    }

    public List<Exercise> exercises() {
        return sections.stream().map(Section::exercise).toList();
    }

    public List<Item> items() {
        return sections.stream().flatMap(section -> section.items.stream()).toList();
    }
}
