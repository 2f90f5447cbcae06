package mcgrade.grader.script;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcgrade.grader.course.Course;
import mcgrade.grader.course.CourseFile;
import mcgrade.grader.io.Yaml;

/** What a course keeps beside its probes for scripts: their versions in each language, and YAML files. */
public final class ScriptSettings {
    private final List<CourseFile> files;
    private final List<Yaml> declarations;

    public ScriptSettings(Course course) {
        files = course.files().besideProbes().toList();
        declarations = ending(".yaml").stream()
                .map(file -> Yaml.parse(file.shown(), file.text())
                        .withKeys("positions", "grids", "kernels", "samplers", "types", "wording", "messages"))
                .toList();
    }

    /** The files of one language. */
    public List<CourseFile> ending(String extension) {
        return files.stream().filter(file -> file.name().endsWith(extension)).toList();
    }

    Set<String> listed(String key) {
        return under(key)
                .flatMap(list -> list.anyList().stream())
                .map(Yaml::text)
                .collect(Collectors.toSet());
    }

    /** One language's entries under a key, in order. */
    Map<String, String> table(String key, String language) {
        Map<String, String> table = new LinkedHashMap<>();
        under(key)
                .flatMap(all -> all.optional(language).stream())
                .forEach(own -> own.entries().forEach((name, value) -> table.put(name, value.text())));
        return table;
    }

    private Stream<Yaml> under(String key) {
        return declarations.stream().flatMap(root -> root.optional(key).stream());
    }
}
