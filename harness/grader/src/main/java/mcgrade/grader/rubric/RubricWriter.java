package mcgrade.grader.rubric;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import mcgrade.grader.io.Yaml;
import mcgrade.grader.rubric.Rubric.Section;

/** Writes what a bundle needs of a rubric: the automatic items, the follow-through share and the hints. */
public final class RubricWriter {
    private RubricWriter() {}

    public static String exercises(Rubric rubric) {
        return file(Map.of(
                "exercises",
                rubric.sections().stream().map(RubricWriter::section).toList(),
                RubricReader.FOLLOW_THROUGH,
                rubric.followThroughPercent().toPlainString()));
    }

    public static String hints(Rubric rubric) {
        Map<String, Object> hints = new HashMap<>();
        rubric.hints().forEach((id, hint) -> hints.put(id, hint.written()));
        return file(Map.of("hints", hints));
    }

    private static String file(Map<String, Object> content) {
        Map<String, Object> keys = new HashMap<>(content);
        keys.put("formatVersion", RubricReader.FORMAT_VERSION);
        return Yaml.write(keys);
    }

    private static Map<String, Object> section(Section section) {
        String id = section.exercise().id();
        UnaryOperator<String> ownName = name -> name.substring(id.length() + 1);
        List<Map<String, Object>> items = section.items().stream()
                .map(item -> Map.of(
                        "id", ownName.apply(item.id()),
                        "title", item.title(),
                        "points", item.points().toPlainString(),
                        "checks", item.checks().stream().map(ownName).toList()))
                .toList();
        return Map.of("id", id, "title", section.title(), "extra", section.extra(), "items", items);
    }
}
