package mcgrade.grader.handout;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import mcgrade.grader.rubric.Points;
import mcgrade.grader.rubric.Rubric;
import mcgrade.grader.rubric.Rubric.ManualItem;

/** The page of the tasks that a person marks. Of each marking guide, only the task is handed out. */
public final class ManualTasks {
    public static final String NAME = "TASKS.md";

    private ManualTasks() {}

    /** A handout's README, which speaks of the code alone, with a paragraph under its title. */
    static String announcedIn(String readme, Rubric rubric) {
        String points =
                Points.text(rubric.manual().stream().map(ManualItem::points).reduce(BigDecimal.ZERO, BigDecimal::add));
        return readme.replaceFirst(
                "\n",
                "\n\nThis page is about the code. **A person gives " + points + " more points for the tasks in ["
                        + NAME + "](" + NAME + ").**\nHand in your answers with your code, as PDFs, pictures, text or"
                        + " a notebook with its outputs.\n");
    }

    /** {@code guides} gives the text of a marking guide by its path, or nothing. */
    public static String of(Rubric rubric, Function<String, Optional<String>> guides) {
        StringBuilder text = new StringBuilder("# Tasks that a person marks\n");
        for (ManualItem item : rubric.manual()) {
            String task = guides.apply(item.guide())
                    .flatMap(guide -> ManualItem.TASK.matcher(guide).results().findFirst())
                    .map(found -> "\n" + found.group(1).strip() + "\n")
                    .orElse("");
            String exercise = rubric.sets(item.exercise()) ? "Goes with `" + item.exercise() + "`. " : "";
            text.append("\n## " + item.title() + "\n\n" + exercise + "Points: " + Points.text(item.points()) + ".\n"
                    + task);
        }
        return text.toString();
    }
}
