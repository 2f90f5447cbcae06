package mcgrade.grader.script;

import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcgrade.grader.course.Course;
import mcgrade.grader.language.JavadocText;
import mcgrade.grader.language.StatementText;
import mcgrade.grader.rubric.Points;
import mcgrade.grader.rubric.Rubric;
import mcgrade.grader.rubric.Rubric.Item;
import mcgrade.grader.script.ValueType.Kind;
import mcgrade.kit.Exercise;

/** A course's Javadoc as Markdown, in the terms of an interpreted language. */
public final class Statements implements StatementText {
    /** A paragraph that still says this after the course's own rewording is for students of Java alone. */
    private static final Pattern FOR_JAVA = Pattern.compile("\\b(Java|JDK|Maven|Commons|implements its interface)\\b");

    private static final Pattern NAME =
            Pattern.compile("(\\w*)#(\\w+)(?:\\([^)]*\\))?|\\b[a-z]\\w*[A-Z]\\w*|\\b[a-z]\\w*(?=\\()|^[a-z]\\w*$");

    private static final Pattern CAMEL_CASE = Pattern.compile("\\b[a-z]{2,}(?:[A-Z][a-z]+)+\\b");

    private final Course course;
    private final Syntax syntax;
    private final Signatures signatures;
    private final Map<String, String> wording;
    private final Map<String, String> described;

    public Statements(Course course, Dialect dialect) {
        this.course = course;
        syntax = dialect.syntax();
        signatures = new Signatures(course);
        ScriptSettings settings = new ScriptSettings(course);
        wording = settings.table("wording", ScriptLanguage.id(dialect));
        described = settings.table("types", ScriptLanguage.id(dialect));
    }

    public List<Signature> functions(Exercise exercise) {
        return signatures.of(exercise);
    }

    /** What holds for all the functions of an exercise. */
    public String of(Exercise exercise) {
        return markdown(exercise.api().getName(), "\\binterface\\b", functions(exercise));
    }

    public String of(Signature function) {
        Method method = function.method();
        return markdown(
                method.getDeclaringClass().getName(),
                "\\b" + method.getName() + "\\s*\\(",
                functions(function.exercise()));
    }

    /** The same, followed by what it takes and returns. {@code describe} puts a type into the language's words. */
    public String withTypes(Signature function, Function<ValueType, String> describe) {
        String takes = parameters(function)
                .map(parameter -> "`" + syntax.identifier(parameter.name()) + "`: " + describe.apply(parameter.type()))
                .collect(Collectors.joining("; "));
        return of(function) + "\n\n" + (takes.isEmpty() ? "" : "Takes " + takes + ". ") + "The result is "
                + describe.apply(function.result()) + ".";
    }

    /** The names of a function's parameters, in their parentheses. */
    public String parameterList(Signature function) {
        return parameters(function)
                .map(parameter -> syntax.identifier(parameter.name()))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private Stream<ValueType.Named> parameters(Signature function) {
        return function.parameters().stream()
                .filter(parameter -> parameter.type().kind() != Kind.RNG || syntax.takesGenerator());
    }

    /** The records, enums and interfaces that these exercises' functions take or return. */
    public List<ValueType> types(List<Exercise> exercises) {
        Map<String, ValueType> types = new LinkedHashMap<>();
        exercises.stream()
                .flatMap(exercise -> functions(exercise).stream())
                .flatMap(function -> Stream.concat(
                        function.parameters().stream().map(ValueType.Named::type), Stream.of(function.result())))
                .flatMap(Statements::within)
                .filter(type ->
                        List.of(Kind.RECORD, Kind.GRID, Kind.ENUM, Kind.PROBE).contains(type.kind()))
                .forEach(type -> types.putIfAbsent(type.name(), type));
        return List.copyOf(types.values());
    }

    private static Stream<ValueType> within(ValueType type) {
        return Stream.concat(Stream.of(type), type.parts().stream().flatMap(part -> within(part.type())));
    }

    /** The parts of a handout's README: its TITLE, a table of EXERCISES, the FIRST one's id, the TYPES and the RULES. */
    public Map<String, String> readme(Rubric rubric) {
        String rows = rubric.sections().stream()
                .map(section -> "| `" + section.exercise().id() + "` | "
                        + functions(section.exercise()).stream()
                                .map(function -> "`" + function.name() + "`")
                                .collect(Collectors.joining(", "))
                        + " | "
                        + Points.text(
                                section.items().stream().map(Item::points).reduce(BigDecimal.ZERO, BigDecimal::add))
                        + " |\n")
                .collect(Collectors.joining("", "| Exercise | Functions | Points |\n|---|---|---|\n", ""));
        return Map.of(
                "TITLE", course.title(),
                "EXERCISES", rows + "\n[ASSIGNMENT.html](ASSIGNMENT.html) has the whole assignment on one page.\n",
                "FIRST", rubric.exercises().get(0).id(),
                "TYPES", typesOf(rubric.exercises()),
                "RULES", rules());
    }

    @Override
    public String whole(Exercise exercise) {
        return of(exercise)
                + functions(exercise).stream()
                        .map(function ->
                                "\n\n### `" + function.name() + parameterList(function) + "`\n\n" + of(function))
                        .collect(Collectors.joining());
    }

    @Override
    public String typesOf(List<Exercise> exercises) {
        return types(exercises).stream().map(this::describe).collect(Collectors.joining("\n\n"));
    }

    @Override
    public String rules() {
        return markdown(Course.API + ".package-info", "\\bpackage\\b", List.of());
    }

    private String describe(ValueType type) {
        String text = Optional.ofNullable(described.get(type.name()))
                .orElseGet(() -> markdown(Course.API + "." + type.name(), "\\b" + type.name() + "\\b", List.of()));
        return "**" + type.name() + ".** " + text
                + (type.constants().isEmpty()
                        ? ""
                        : " It is one of `\""
                                + String.join("\"`, `\"", type.constants()).toLowerCase(Locale.ROOT) + "\"`.");
    }

    private String markdown(String className, String declaration, List<Signature> near) {
        if (!course.code().names().contains(className)) {
            return "";
        }
        String comment = JavadocText.before(course.code().source(className).text(), declaration);
        List<String> blocks = new ArrayList<>();
        for (String block : JavadocText.blocks(comment, java -> code(java, near))) {
            String text = CAMEL_CASE
                    .matcher(block.replace("`" + Course.API + "`", "README.md"))
                    .replaceAll(name -> Signatures.snakeCase(name.group()));
            for (Map.Entry<String, String> rule : wording.entrySet()) {
                text = text.replaceAll(rule.getKey(), rule.getValue());
            }
            if (!FOR_JAVA.matcher(text).find()) {
                blocks.add(text.replace(
                        "Each is an interface whose Javadoc is the statement of the task",
                        "Each has its statement beside its stubs"));
            }
        }
        return String.join("\n\n", blocks)
                .replaceAll("(?m)^### .*\n\n(?=### )", "")
                .replaceAll("(?m)^((?:-|\\d+\\.) .*\n)\n(?=(?:-|\\d+\\.) )", "$1");
    }

    /** Methods become functions, and other names go into snake case. */
    private String code(String java, List<Signature> near) {
        String numbers = java.replaceAll("Double[#.]POSITIVE_INFINITY", syntax.nonFinite(Double.POSITIVE_INFINITY))
                .replaceAll("Double[#.]NEGATIVE_INFINITY", syntax.nonFinite(Double.NEGATIVE_INFINITY));
        return syntax.expression(NAME.matcher(numbers).replaceAll(found -> {
            boolean link = found.group(2) != null;
            String name = link ? found.group(2) : found.group();
            boolean elsewhere = link && !found.group(1).isEmpty();
            boolean plainWord = !link && name.equals(numbers) && name.equals(name.toLowerCase(Locale.ROOT));
            return Matcher.quoteReplacement((elsewhere ? signatures.all() : near)
                    .stream()
                            .filter(function ->
                                    !plainWord && function.method().getName().equals(name))
                            .filter(function -> !elsewhere
                                    || function.exercise().api().getSimpleName().equals(found.group(1)))
                            .map(Signature::name)
                            .findFirst()
                            .orElseGet(() -> (elsewhere ? found.group(1) + "." : "")
                                    + syntax.identifier(Signatures.snakeCase(name))));
        }));
    }

    /** Markdown as the lines of a comment, each with the prefix. Displays keep their own lines. */
    public static String wrapped(String markdown, String prefix, int width) {
        Pattern line = Pattern.compile("(\\S.{0," + (width - prefix.length() - 1) + "}|\\S+)(?: +|$)");
        return markdown.lines()
                .flatMap(text -> text.isEmpty() || text.startsWith(" ")
                        ? Stream.of(text)
                        : line.matcher(text).results().map(found -> found.group(1)))
                .map(text -> (prefix + text).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }
}
