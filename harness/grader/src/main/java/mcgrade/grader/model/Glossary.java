package mcgrade.grader.model;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mcgrade.grader.model.Outcomes.Outcome;
import mcgrade.kit.Discrepancy;
import mcgrade.kit.Figure;
import mcgrade.runner.Status;

/**
 * Puts a course's own texts, which use Java's names, into the terms of a student's language. It is plain data and is
 * stored with the outcomes, so that any rubric can score them later. Text in double quotes is left as it is.
 *
 * @param language its id
 * @param functions for each exercise, the student's names of its methods
 * @param names the same for other names that can be no ordinary word, such as {@code burnIn}
 * @param phrases regular expressions, in order, and what takes their place once the names are changed
 */
public record Glossary(
        String language,
        Map<String, Map<String, String>> functions,
        Map<String, String> names,
        Map<String, String> phrases) {
    public static final Glossary NONE = new Glossary("java", Map.of(), Map.of(), Map.of());

    /** To the last quote of a line, since a quoted error may hold quotes. */
    private static final Pattern QUOTED_OR_NOT = Pattern.compile("(\".*\")|[^\"]+");

    private static final Pattern WORD = Pattern.compile("\\w+");

    /** A method such as {@code run} is an ordinary word too, so in a sentence it counts only in backquotes. */
    public String text(String exercise, String text) {
        return reworded(exercise, text, false);
    }

    /** The same for a text that may begin with the name of a method. */
    public String title(String exercise, String title) {
        return reworded(exercise, title, true);
    }

    private String reworded(String exercise, String text, boolean isTitle) {
        return QUOTED_OR_NOT
                .matcher(text)
                .replaceAll(part -> Matcher.quoteReplacement(
                        part.group(1) == null
                                ? unquoted(exercise, part.group(), isTitle && part.start() == 0)
                                : part.group()));
    }

    private String unquoted(String exercise, String text, boolean startsTitle) {
        Map<String, String> own = functions.getOrDefault(exercise, Map.of());
        String changed = WORD.matcher(text).replaceAll(word -> {
            String name = names.getOrDefault(word.group(), word.group());
            boolean isCode = names.containsKey(word.group())
                    || (word.start() == 0 ? startsTitle : text.charAt(word.start() - 1) == '`');
            return Matcher.quoteReplacement(isCode ? own.getOrDefault(word.group(), name) : name);
        });
        for (Map.Entry<String, String> phrase : phrases.entrySet()) {
            changed = changed.replaceAll(phrase.getKey(), phrase.getValue());
        }
        return changed;
    }

    /** What was observed is reworded only if a check wrote it. The words of a fault are the student's own. */
    public Outcome of(Outcome outcome) {
        String exercise = outcome.exercise();
        Discrepancy was = outcome.failure();
        return new Outcome(
                outcome.check(),
                outcome.status(),
                new Discrepancy(
                        was.call(),
                        text(exercise, was.subject()),
                        text(exercise, was.expected()),
                        outcome.status() == Status.FAILED ? text(exercise, was.observed()) : was.observed(),
                        was.margin()),
                outcome.method(),
                outcome.diagnosis(),
                outcome.millis(),
                text(exercise, outcome.finding()),
                outcome.figures().stream().map(this::of).toList(),
                outcome.followsFrom());
    }

    public Figure of(Figure figure) {
        String exercise = figure.exercise();
        return new Figure(
                exercise,
                title(exercise, figure.title()),
                text(exercise, figure.caption()),
                text(exercise, figure.xLabel()),
                text(exercise, figure.yLabel()),
                figure.categories(),
                figure.logarithmic(),
                figure.series().stream()
                        .map(line -> new Figure.Series(text(exercise, line.label()), line.mark(), line.x(), line.y()))
                        .toList());
    }
}
