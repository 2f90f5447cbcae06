package mcgrade.grader.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mcgrade.grader.checks.Catalogue;
import mcgrade.grader.course.Course;
import mcgrade.grader.course.CourseFile;
import mcgrade.grader.course.CourseFiles;
import mcgrade.grader.course.CourseReader;
import mcgrade.grader.io.DiskFiles;
import mcgrade.grader.io.Printable;
import mcgrade.grader.language.Language;
import mcgrade.grader.rubric.Rubric;
import mcgrade.grader.rubric.RubricReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what is graded, and what it is worth. */
public final class CourseOptions {
    @Option(names = "--course", paramLabel = "DIR", description = "Your own course, in place of the built-in one.")
    private @Nullable Path folder;

    @Option(names = "--rubric", paramLabel = "FILE", description = "Use this rubric in place of the course's own.")
    private @Nullable Path file;

    @Option(
            names = "--only",
            paramLabel = "EXERCISE",
            split = ",",
            description = "Take only these exercises, or a selection that the rubric names. Repeat it, or use commas.")
    private List<String> only = new ArrayList<>();

    private @Nullable Course course;

    public Course course() {
        if (course == null) {
            course = folder == null ? CourseReader.builtIn() : CourseReader.read(folder);
        }
        return course;
    }

    /** The rubric, cut down to what was asked for. */
    public Rubric selected() {
        return whole().only(only);
    }

    public Rubric whole() {
        return inPlaceOf(course().rubric(), course().catalogue());
    }

    /** The rubric that was asked for, given a course's own and its checks. */
    public Rubric inPlaceOf(Rubric own, Catalogue catalogue) {
        Rubric rubric = file == null
                ? own
                : RubricReader.read(
                        file, catalogue, own, note -> System.err.println("mcgrade: note: " + Printable.of(note)));
        rubric.requireAdviceIn(
                InstalledLanguages.ALL.all().stream().map(Language::id).toList());
        return rubric;
    }

    /** The text of the rubric file, unless the course's own rubric is used. */
    public Optional<String> text() {
        return Optional.ofNullable(file).map(DiskFiles::text);
    }

    /** The text of a file that lies beside the rubric file, if there is one. */
    public Optional<String> textBeside(String path) {
        return Optional.ofNullable(file)
                .map(rubric -> rubric.resolveSibling(path))
                .filter(Files::isRegularFile)
                .map(DiskFiles::text);
    }

    /** A marking guide. One beside the instructor's rubric comes before the course's own. */
    public Optional<String> guide(String path) {
        return textBeside(path)
                .or(() -> course().files().find(CourseFiles.RUBRIC + "/" + path).map(CourseFile::text));
    }

    public List<String> only() {
        return only;
    }

    /** How to grade this path again in the same course. */
    public String gradeCommand(Path submission) {
        return Cli.gradeCommand(submission)
                + (folder == null ? "" : " --course=" + Printable.shellWord(folder.toString()));
    }
}
