package mcgrade.grader.language;

import java.util.List;
import java.util.Set;
import mcgrade.grader.course.Course;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.intake.SourceFormat;
import mcgrade.grader.intake.Sources;
import mcgrade.grader.io.FileSet;
import mcgrade.grader.model.Glossary;
import mcgrade.grader.rubric.Rubric;
import mcgrade.kit.Exercise;
import mcgrade.kit.Notation;

/** A language that students may write in. */
public interface Language {
    /** Its name on the command line. */
    String id();

    /** The same language, run by the interpreter that a user has named, if it takes one. */
    default Language using(String interpreter) {
        return this;
    }

    /** Recognises its files. */
    SourceFormat format();

    /** The methods, as {@code exercise/method}, that the sources seem to have begun. It tells languages apart. */
    Set<String> begun(Course course, Sources sources);

    /**
     * Sets up what preparing and running submissions takes.
     *
     * @param requireSandbox whether to refuse to run without one
     * @param many whether enough submissions will come to repay a longer set-up
     */
    Toolchain toolchain(Course course, boolean requireSandbox, boolean many);

    /** The Debian packages that grading it takes besides Java. A language with none runs in the JVM. */
    default List<String> systemPackages() {
        return List.of();
    }

    /** The command that runs its handout's public checks, as a format for a seed and an exercise's id. */
    default String replay() {
        return "java -jar mcgrade.jar check . --seed %d --only %s";
    }

    /** How it writes the course's names and values. */
    Notation notation(Course course);

    /** Its terms for those of Java in the course's titles, hints, messages and figures. */
    default Glossary glossary(Course course) {
        return Glossary.NONE;
    }

    /** The course's statements in its terms. */
    StatementText statements(Course course);

    /** A submission in which none of these exercises has been begun. */
    List<SourceFile> stubs(Course course, List<Exercise> exercises);

    /**
     * What students start from: stubs, statements and the public checks of the rubric's exercises.
     *
     * @param whole whether it is for the whole course, and so for solutions of its extra exercises too
     */
    FileSet handout(Course course, Rubric rubric, boolean whole);
}
