package mcgrade.grader.handout;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import mcgrade.grader.bundle.BundleJar;
import mcgrade.grader.cli.Cli;
import mcgrade.grader.cli.CourseOptions;
import mcgrade.grader.cli.InstalledLanguages;
import mcgrade.grader.cli.LanguageOption;
import mcgrade.grader.course.CourseExport;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.io.FileSet;
import mcgrade.grader.language.Language;
import mcgrade.grader.rubric.Rubric;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mcgrade handout}. */
@Command(
        name = "handout",
        description = "Writes the project that students start from, and a zip of it.",
        footer = {
            "%nExamples:",
            "  mcgrade handout --out handout",
            "  mcgrade handout --out handout --language python",
            "  mcgrade handout --out week2 --only lab2",
            "  mcgrade handout --out week8 --only lab2 homework8"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class HandoutCommand implements Callable<Integer> {
    private static final String ZIP = "handout.zip";

    @Spec
    private CommandSpec spec;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The project's folder.")
    private Path out;

    @Option(
            names = "--language",
            paramLabel = "NAME",
            converter = LanguageOption.class,
            description = "java (the default), python or r.")
    private Language language = InstalledLanguages.ALL.standard();

    @Mixin
    private CourseOptions courseOptions;

    @Parameters(hidden = true)
    private List<String> moreExercises = new ArrayList<>();

    @Override
    public Integer call() {
        if (courseOptions.only().isEmpty() && !moreExercises.isEmpty()) {
            throw new BadInputException("unexpected '" + moreExercises.get(0) + "'; exercises go after --only");
        }
        Rubric rubric = courseOptions
                .whole()
                .only(Stream.concat(courseOptions.only().stream(), moreExercises.stream())
                        .toList());
        FileSet project = language.handout(
                courseOptions.course(), rubric, courseOptions.only().isEmpty());
        if (!language.systemPackages().isEmpty()) {
            // Outside the JVM, the public checks take a grader to run them.
            project.add(
                    "mcgrade.jar",
                    BundleJar.with(CourseExport.jarEntries(CourseExport.forStudents(courseOptions.course(), rubric))));
        }
        String tasks = rubric.manual().isEmpty() ? "" : ManualTasks.of(rubric, courseOptions::guide);
        if (!tasks.isEmpty()) {
            project.add(ManualTasks.NAME, tasks).edit("README.md", readme -> ManualTasks.announcedIn(readme, rubric));
        }
        project.add(AssignmentPage.NAME, AssignmentPage.of(courseOptions.course(), rubric, language, tasks));
        project.add(ZIP, new FileSet().addAll("handout/", project).zip()).writeTo(out);
        spec.commandLine().getOut().println("Wrote the project " + out + ". Give students " + out.resolve(ZIP) + ".");
        return Cli.DONE;
    }
}
