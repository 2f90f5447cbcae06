package mcgrade.grader.python;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import mcgrade.grader.course.Course;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.io.FileSet;
import mcgrade.grader.report.Json;
import mcgrade.grader.rubric.Rubric;
import mcgrade.grader.script.Dialect;
import mcgrade.grader.script.Notebook;
import mcgrade.grader.script.Notebook.Part;
import mcgrade.grader.script.ScriptSettings;
import mcgrade.grader.script.Signature;
import mcgrade.grader.script.Statements;
import mcgrade.grader.script.ValueType;
import mcgrade.kit.Exercise;

/** The folder that students of Python get, but for the jar that runs the public checks. */
final class PythonHandout {
    private static final String IMPORTS = "import numpy as np\n";
    private static final int WIDTH = 100;

    private final Course course;
    private final Dialect python;
    private final Statements statements;

    PythonHandout(Course course, Dialect python) {
        this.course = course;
        this.python = python;
        statements = new Statements(course, python);
    }

    FileSet files(Rubric rubric) {
        List<Exercise> exercises = rubric.exercises();
        String items = course.publicPart(rubric).sections().stream()
                .flatMap(section -> section.items().stream()
                        .map(item -> "    (" + Json.compact(section.exercise().id()) + ", " + Json.compact(item.id())
                                + "),\n"))
                .collect(Collectors.joining());
        SourceFile script = script(exercises);
        return new FileSet()
                .add(script.path(), script.text())
                .add("solution.ipynb", notebook(exercises))
                .add("README.md", template("README.md", statements.readme(rubric)))
                .add("mcgrade.py", module(exercises))
                .add("test_public_checks.py", template("test_public_checks.py.txt", Map.of("ITEMS", items)))
                .add(".gitignore", "__pycache__/\n.ipynb_checkpoints/\n.pytest_cache/\nmcgrade-out/\nhandout.zip\n");
    }

    SourceFile script(List<Exercise> exercises) {
        StringBuilder text = new StringBuilder(
                        "\"\"\"Replace each \"raise NotImplementedError\". README.md has the rules.\"\"\"\n\n")
                .append(IMPORTS);
        for (Exercise exercise : exercises) {
            text.append("\n\n").append(Statements.wrapped(statements.of(exercise), "# ", WIDTH));
            statements.functions(exercise).forEach(each -> text.append("\n\n").append(stub(each)));
        }
        return new SourceFile("solution.py", text.toString());
    }

    private String notebook(List<Exercise> exercises) {
        List<Part> parts = new ArrayList<>();
        parts.add(new Part(false, "# " + course.title() + "\n\nREADME.md has the rules."));
        parts.add(new Part(true, IMPORTS + "\nfrom mcgrade import check"));
        for (Exercise exercise : exercises) {
            parts.add(new Part(false, "## " + exercise.id() + "\n\n" + statements.of(exercise)));
            statements
                    .functions(exercise)
                    .forEach(each -> parts.add(new Part(true, stub(each).strip())));
            parts.add(new Part(true, "check(\"" + exercise.id() + "\")"));
        }
        return new Notebook("python", "python3", parts).text();
    }

    private String stub(Signature function) {
        String text = statements.withTypes(function, PythonHandout::describe);
        return "def " + function.name() + statements.parameterList(function) + ":\n    \"\"\""
                + Statements.wrapped(text.replace("\\", "\\\\").replace("\"\"\"", "'''"), "    ", WIDTH)
                        .stripLeading()
                + "    \"\"\"\n    raise NotImplementedError\n";
    }

    private static String describe(ValueType type) {
        return switch (type.kind()) {
            case DOUBLE -> "a float";
            case INT -> "an int";
            case BOOLEAN -> "True or False";
            case RNG -> "a numpy.random.Generator";
            case ARRAY ->
                switch (type.element().kind()) {
                    case DOUBLE -> "an array of floats";
                    case INT -> "an array of ints";
                    case ARRAY -> describe(type.element()).replace("an array", "a matrix");
                    default -> "a list, each entry " + describe(type.element());
                };
            case ENUM -> type.choices();
            case RECORD ->
                "the tuple " + type.name()
                        + type.parts().stream().map(ValueType.Named::name).collect(Collectors.joining(", ", "(", ")"));
            default -> "a " + type.name();
        };
    }

    /** The runner offers the same names, so that work which imports them can be handed in alone. */
    private String module(List<Exercise> exercises) {
        StringBuilder text = new StringBuilder(template("mcgrade.py", Map.of()));
        statements.types(exercises).stream()
                .filter(type -> type.kind() == ValueType.Kind.RECORD)
                .forEach(type -> text.append("\n\n%1$s = _record(\"%1$s\", \"%2$s\")"
                        .formatted(
                                type.name(),
                                type.parts().stream()
                                        .map(field -> python.syntax().identifier(field.name()))
                                        .collect(Collectors.joining(" ")))));
        new ScriptSettings(course)
                .ending(python.extension())
                .forEach(file -> text.append("\n\n").append(file.text()));
        return text.toString();
    }

    private static String template(String name, Map<String, String> values) {
        return FileSet.template(PythonHandout.class, "handout/" + name, values);
    }
}
