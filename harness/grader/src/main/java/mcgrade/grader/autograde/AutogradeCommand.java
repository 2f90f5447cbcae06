package mcgrade.grader.autograde;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import mcgrade.grader.cli.Cli;
import mcgrade.grader.course.Course;
import mcgrade.grader.course.CourseReader;
import mcgrade.grader.io.AtomicFile;
import mcgrade.grader.platform.PlatformAdapter;
import mcgrade.grader.platform.PlatformResult;
import mcgrade.grader.platform.ResultText;
import mcgrade.grader.report.Report;
import mcgrade.grader.rubric.Rubric;
import mcgrade.grader.rubric.RubricReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mcgrade autograde}. */
@Command(
        name = "autograde",
        hidden = true,
        description = "Grades one submission for a platform. A bundle's entry script calls it.",
        footer = {"%nExample:", "  mcgrade autograde /autograder/source /autograder/submission /autograder/results"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class AutogradeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "BUNDLE", description = "The folder that holds " + BundleSettings.FILE + ".")
    private Path bundle;

    @Parameters(index = "1", paramLabel = "SUBMISSION", description = "The student's files.")
    private Path submission;

    @Parameters(index = "2", paramLabel = "RESULTS", description = "The folder for the platform's result files.")
    private Path results;

    @Override
    public Integer call() {
        BundleSettings settings = BundleSettings.read(bundle);
        PlatformAdapter adapter = settings.platform().adapter();
        Course course = CourseReader.builtIn();
        Path own = bundle.resolve(BundleSettings.RUBRIC);
        Rubric rubric = Files.exists(own)
                ? RubricReader.read(own, course.catalogue(), course.rubric(), note -> {})
                : course.rubric();
        Autograder autograder = new Autograder(
                settings,
                rubric.only(settings.exercises()),
                course,
                result ->
                        adapter.results(result).forEach((name, text) -> AtomicFile.write(results.resolve(name), text)));
        PlatformResult result = autograder.grade(submission);
        Report marks = result.marks();
        spec.commandLine().getOut().println("Score: " + ResultText.total(result));
        if (adapter.isPrivate()) {
            spec.commandLine().getOut().println(ResultText.forStaff(result));
        }
        boolean lost = marks.score().compareTo(marks.maxScore()) < 0;
        return lost && adapter.failsOnLostPoints() ? Cli.FOUND_WANTING : Cli.DONE;
    }
}
