package mcgrade.course;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcgrade.grader.script.Signature;
import mcgrade.grader.script.Signatures;

/** What a student of Python or R must never be shown. */
public final class JavaWords {
    private static final Pattern JAVA = Pattern.compile(
            "\\b[a-z]+[A-Z]|\\b[A-Z]+_[A-Z]|Infinity|\\bnull\\b|\\w]\\[|\\b([Yy]our|any) method|\\ba field\\b|JointPmf");

    private JavaWords() {}

    /** Looks at every text of a report. {@code also} has words that this language lacks as well. */
    public static void assertNoneIn(JsonNode report, String... also) {
        assertNoneIn(
                Stream.of("title", "message", "caption", "xLabel", "yLabel", "label")
                        .flatMap(key -> report.findValuesAsText(key).stream())
                        .map(text -> text.replaceAll("(?m)^Replay:.*", ""))
                        .toList(),
                also);
        Set<String> functions =
                new Signatures(Run.COURSE).all().stream().map(Signature::name).collect(Collectors.toSet());
        assertEquals(
                List.of(),
                report.findValuesAsText("title").stream()
                        .filter(title -> Character.isLowerCase(title.charAt(0)))
                        .filter(title -> !functions.contains(title.split("\\W", 2)[0]))
                        .toList());
    }

    static void assertNoneIn(List<String> texts, String... also) {
        assertFalse(texts.isEmpty());
        assertEquals(
                List.of(),
                texts.stream()
                        .flatMap(String::lines)
                        .filter(line ->
                                JAVA.matcher(line).find() || Stream.of(also).anyMatch(line::contains))
                        .toList());
    }
}
