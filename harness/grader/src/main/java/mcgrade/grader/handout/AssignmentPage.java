package mcgrade.grader.handout;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mcgrade.grader.course.Course;
import mcgrade.grader.language.Language;
import mcgrade.grader.language.StatementText;
import mcgrade.grader.model.Glossary;
import mcgrade.grader.page.Markdown;
import mcgrade.grader.page.Page;
import mcgrade.grader.page.Template;
import mcgrade.grader.rubric.Rubric;
import mcgrade.grader.rubric.Rubric.ManualItem;
import mcgrade.kit.Exercise;

/** The handout's one page with all that is asked of a student. */
public final class AssignmentPage {
    static final String NAME = "ASSIGNMENT.html";
    private static final String FOLDER = "mcgrade/grader/handout/";

    private AssignmentPage() {}

    /** Whether a file that was handed in is this page, of whichever handout, and so no work of the student's. */
    public static boolean is(String name, byte[] content) {
        return name.equals(NAME)
                && new String(content, StandardCharsets.UTF_8).contains("<p class=\"kicker\">Assignment</p>");
    }

    /** {@code tasks} is the Markdown of the {@link ManualTasks}, or empty. */
    static String of(Course course, Rubric rubric, Language language, String tasks) {
        StatementText statements = language.statements(course);
        Glossary glossary = language.glossary(course);
        List<Exercise> set = rubric.exercises();
        Set<String> linked = course.code()
                .neededToRead(
                        set.stream().map(exercise -> exercise.api().getName()).toList());
        List<Exercise> background = course.catalogue().exercises().stream()
                .filter(exercise -> !set.contains(exercise)
                        && linked.contains(exercise.api().getName()))
                .toList();
        List<Map<String, Object>> exercises = rubric.sections().stream()
                .map(section -> Map.<String, Object>of(
                        "id", section.exercise().id(),
                        "title", section.title(),
                        "points", section.points(),
                        "items",
                                section.items().stream()
                                        .map(item -> Map.of(
                                                "title",
                                                glossary.title(
                                                        section.exercise().id(), item.title()),
                                                "points",
                                                item.points()))
                                        .toList(),
                        "statement", html(statements.whole(section.exercise()))))
                .toList();
        String body = new Template(FOLDER + "assignment.mustache")
                .render(Map.of(
                        "title", course.title(),
                        "exercises", exercises,
                        "tasks", Markdown.html(tasks.replaceFirst("^# .*", "").replaceAll("(?m)^## ", "### ")),
                        "taskPoints",
                                rubric.manual().stream()
                                        .map(ManualItem::points)
                                        .reduce(BigDecimal.ZERO, BigDecimal::add),
                        "types",
                                html(statements.typesOf(Stream.concat(set.stream(), background.stream())
                                        .toList())),
                        "rules", html(statements.rules()),
                        "background",
                                background.stream()
                                        .map(exercise -> html(statements.whole(exercise)))
                                        .toList(),
                        "check",
                                String.format(
                                        Locale.ROOT,
                                        language.replay(),
                                        1,
                                        set.get(0).id())));
        return Page.of(course.title(), body, List.of(Markdown.typesetting(Template.text(FOLDER + "assignment.css"))));
    }

    private static String html(String statement) {
        return Markdown.html(PlainFormulas.typeset(statement));
    }
}
