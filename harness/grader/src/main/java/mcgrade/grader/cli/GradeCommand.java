package mcgrade.grader.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import mcgrade.grader.course.Course;
import mcgrade.grader.grading.Grader;
import mcgrade.grader.intake.Sources;
import mcgrade.grader.model.Outcomes;
import mcgrade.grader.page.ReportFiles;
import mcgrade.grader.report.Report;
import mcgrade.grader.report.ScoreTable;
import mcgrade.grader.report.Scorer;
import mcgrade.grader.rubric.Rubric;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "grade",
        description = "Grades one submission.",
        footer = {"%nExamples:", "  mcgrade grade my-solution/", "  mcgrade grade handin.zip --seed 7 --fail-under 100"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
class GradeCommand implements Callable<Integer> {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SUBMISSION", description = "A folder, a source file, a notebook, a zip or a tar.gz.")
    private Path submission;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            defaultValue = "mcgrade-out",
            description = "Where the reports go (default: ${DEFAULT-VALUE}).")
    private Path out;

    @Option(
            names = "--fail-under",
            paramLabel = "PERCENT",
            defaultValue = "0",
            converter = Percent.class,
            description = "Exit with 1 if the score is below this share of the maximum.")
    private BigDecimal failUnder;

    @Mixin
    private CourseOptions courseOptions;

    @Mixin
    private RunOptions runOptions;

    @Override
    public Integer call() {
        Sources sources =
                InstalledLanguages.ALL.forCourse(courseOptions::course).read(List.of(submission));
        Course course = courseOptions.course();
        Rubric rubric = courseOptions.selected();
        Outcomes outcomes;
        try (Grader grader = runOptions.grader(course, false)) {
            outcomes = grader.gradeAlone(
                    sources, rubric.exercises(), runOptions.seed().orElseGet(RunOptions::newSeed));
        }
        Report report = new Scorer(rubric, course.catalogue()).score(name(), outcomes, replay());
        spec.commandLine()
                .getOut()
                .print(ScoreTable.of(report, spec.commandLine().getColorScheme().ansi()));
        spec.commandLine().getOut().flush();
        ReportFiles.write(report, out);
        boolean below = report.score().multiply(HUNDRED).compareTo(failUnder.multiply(report.maxScore())) < 0;
        return below ? Cli.FOUND_WANTING : Cli.DONE;
    }

    /** What the report is headed with. */
    String name() {
        return submission.toString();
    }

    /** The command that grades the submission again. */
    String replay() {
        return courseOptions.gradeCommand(submission);
    }

    static final class Percent implements ITypeConverter<BigDecimal> {
        @Override
        public BigDecimal convert(String text) {
            if (!text.matches("\\d{1,3}(\\.\\d+)?%?") || new BigDecimal(text.replace("%", "")).compareTo(HUNDRED) > 0) {
                throw new TypeConversionException("'" + text + "' is not a number from 0 to 100");
            }
            return new BigDecimal(text.replace("%", ""));
        }
    }
}
