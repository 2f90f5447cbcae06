package mcgrade.grader.script;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import mcgrade.grader.course.Course;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.intake.SourceFormat;
import mcgrade.grader.intake.Sources;
import mcgrade.grader.io.FileSet;
import mcgrade.grader.language.Language;
import mcgrade.grader.language.StatementText;
import mcgrade.grader.language.Toolchain;
import mcgrade.grader.model.Glossary;
import mcgrade.grader.rubric.Rubric;
import mcgrade.kit.Exercise;
import mcgrade.kit.Notation;

/**
 * An interpreted language, in which a submission is top-level functions in scripts and notebooks.
 *
 * @param interpreter the one that the command line names
 */
public record ScriptLanguage(Dialect dialect, Optional<String> interpreter) implements Language {
    public ScriptLanguage(Dialect dialect) {
        this(dialect, Optional.empty());
    }

    static String id(Dialect dialect) {
        return dialect.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String id() {
        return id(dialect);
    }

    @Override
    public Language using(String chosen) {
        return new ScriptLanguage(dialect, Optional.of(chosen));
    }

    @Override
    public SourceFormat format() {
        return new ScriptFiles(dialect);
    }

    @Override
    public Set<String> begun(Course course, Sources sources) {
        String code = Cells.of(sources, dialect).stream().map(CodeCell::text).collect(Collectors.joining("\n"));
        return course.catalogue().exercises().stream()
                .flatMap(exercise -> course.methods(exercise).stream()
                        .filter(method -> dialect.begun(course.functionName(exercise, method.getName()))
                                .matcher(code)
                                .find())
                        .map(exercise::checkId))
                .collect(Collectors.toSet());
    }

    @Override
    public Toolchain toolchain(Course course, boolean requireSandbox, boolean many) {
        return new ScriptToolchain(dialect, Interpreter.find(dialect, interpreter), course, requireSandbox);
    }

    @Override
    public List<String> systemPackages() {
        return dialect.systemPackages();
    }

    @Override
    public Notation notation(Course course) {
        return new ScriptNotation(dialect.syntax(), new Signatures(course));
    }

    @Override
    public Glossary glossary(Course course) {
        return ScriptGlossary.of(course, dialect);
    }

    @Override
    public List<SourceFile> stubs(Course course, List<Exercise> exercises) {
        return dialect.stubs(course, exercises);
    }

    @Override
    public StatementText statements(Course course) {
        return new Statements(course, dialect);
    }

    @Override
    public FileSet handout(Course course, Rubric rubric, boolean whole) {
        return dialect.handout(course, rubric, whole);
    }
}
