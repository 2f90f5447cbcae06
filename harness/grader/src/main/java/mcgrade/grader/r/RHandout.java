package mcgrade.grader.r;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import mcgrade.grader.course.Course;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.io.FileSet;
import mcgrade.grader.report.Json;
import mcgrade.grader.rubric.Rubric;
import mcgrade.grader.script.Dialect;
import mcgrade.grader.script.ScriptSettings;
import mcgrade.grader.script.Signature;
import mcgrade.grader.script.Statements;
import mcgrade.grader.script.ValueType;
import mcgrade.grader.script.ValueType.Kind;
import mcgrade.kit.Exercise;

/** The folder that students of R get, but for the jar that runs the public checks. */
final class RHandout {
    private static final String ADVICE = "Replace each stop(\"not implemented\"). README.md has the rules.";
    private static final int WIDTH = 100;

    private final Course course;
    private final Dialect dialect;
    private final Statements statements;

    RHandout(Course course, Dialect dialect) {
        this.course = course;
        this.dialect = dialect;
        statements = new Statements(course, dialect);
    }

    FileSet files(Rubric rubric) {
        SourceFile script = script(rubric.exercises());
        String probes = new ScriptSettings(course)
                .ending(dialect.extension()).stream()
                        .map(file -> file.text().replaceAll("(?m)^(?=.)", "  "))
                        .collect(Collectors.joining("\n"));
        return new FileSet()
                .add(script.path(), script.text())
                .add("solution.Rmd", markdown(rubric.exercises()))
                .add("README.md", template("README.md", statements.readme(rubric)))
                .add("mcgrade.R", template("mcgrade.R.txt", Map.of("PROBES", probes)))
                .add("check.R", template("check.R", Map.of()))
                .add(".gitignore", ".Rhistory\n.RData\n.Rproj.user/\nmcgrade-out/\nhandout.zip\n");
    }

    SourceFile script(List<Exercise> exercises) {
        StringBuilder text = new StringBuilder("# " + ADVICE + "\n");
        for (Exercise exercise : exercises) {
            // RStudio lists a comment that ends in dashes as a section.
            text.append("\n# " + exercise.id() + " ----\n\n")
                    .append(Statements.wrapped(statements.of(exercise), "# ", WIDTH));
            for (Signature function : statements.functions(exercise)) {
                text.append('\n')
                        .append(Statements.wrapped(statement(function), "# ", WIDTH))
                        .append(stub(function));
            }
        }
        return new SourceFile("solution.R", text.toString());
    }

    private String markdown(List<Exercise> exercises) {
        StringBuilder text = new StringBuilder("---\ntitle: " + Json.compact(course.title())
                + "\noutput: html_document\n---\n\n" + ADVICE + "\n\n```{r}\nsource(\"mcgrade.R\")\n```\n");
        for (Exercise exercise : exercises) {
            text.append("\n## " + exercise.id() + "\n\n" + statements.of(exercise) + "\n");
            for (Signature function : statements.functions(exercise)) {
                text.append("\n### `" + function.name() + "`\n\n" + statement(function) + "\n\n```{r}\n"
                                + stub(function))
                        .append("```\n");
            }
            text.append("\n```{r, eval = FALSE}\n# Save this file first.\ncheck(\"" + exercise.id() + "\")\n```\n");
        }
        return text.toString();
    }

    private String stub(Signature function) {
        return function.name() + " <- function" + statements.parameterList(function)
                + " {\n  stop(\"not implemented\")\n}\n";
    }

    private String statement(Signature function) {
        return statements.withTypes(function, RHandout::describe);
    }

    private static String describe(ValueType type) {
        String counted = type.position() ? ", counted from 1" : "";
        return switch (type.kind()) {
            case DOUBLE -> "a number";
            case INT -> "a whole number" + counted;
            case BOOLEAN -> "TRUE or FALSE";
            case ARRAY ->
                switch (type.element().kind()) {
                    case DOUBLE -> "a vector";
                    case INT -> "a vector of whole numbers" + counted;
                    case ARRAY -> describe(type.element()).replace("a vector", "a matrix");
                    default -> "a list, each entry " + describe(type.element());
                };
            case ENUM -> type.choices();
            case RECORD -> "the " + type.name() + " `" + list(type) + "`";
            default -> "a " + type.name();
        };
    }

    private static String list(ValueType record) {
        return record.parts().stream()
                .map(field -> field.name() + " = " + (field.type().kind() == Kind.RECORD ? list(field.type()) : "..."))
                .collect(Collectors.joining(", ", "list(", ")"));
    }

    private static String template(String name, Map<String, String> values) {
        return FileSet.template(RHandout.class, "handout/" + name, values);
    }
}
