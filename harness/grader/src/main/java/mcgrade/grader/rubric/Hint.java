package mcgrade.grader.rubric;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import mcgrade.grader.io.Yaml;

/**
 * What to tell a student about a known mistake.
 *
 * @param text what is true in every language
 * @param advice what follows it for those who write in a language, by the language's id
 */
public record Hint(String text, Map<String, String> advice) {
    private static final String TEXT = "text";

    public Hint(String text) {
        this(text, Map.of());
    }

    /** From a text alone, or from {@code text} and a key for each language that has advice. */
    static Hint read(Yaml yaml) {
        if (!yaml.hasKeys()) {
            return new Hint(yaml.text());
        }
        Map<String, String> advice = new HashMap<>();
        yaml.entries().forEach((key, value) -> advice.put(key.toLowerCase(Locale.ROOT), value.text()));
        advice.remove(TEXT);
        return new Hint(yaml.get(TEXT).text(), Map.copyOf(advice));
    }

    /** As {@link #read} takes it. */
    Object written() {
        Map<String, String> keys = new HashMap<>(advice);
        keys.put(TEXT, text);
        return advice.isEmpty() ? text : keys;
    }

    public String in(String language) {
        return advice.containsKey(language) ? text + " " + advice.get(language) : text;
    }
}
