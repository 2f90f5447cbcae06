package mcgrade.course.book;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import mcgrade.grader.cli.Cli;
import mcgrade.grader.cli.InstalledLanguages;
import mcgrade.grader.cli.RunOptions;
import mcgrade.grader.course.Course;
import mcgrade.grader.course.CourseReader;
import mcgrade.grader.grading.Grader;
import mcgrade.grader.intake.Sources;
import mcgrade.grader.io.AtomicFile;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.io.Printable;
import mcgrade.grader.language.Program;
import mcgrade.grader.run.RunningSubmission;
import mcgrade.kit.Session;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "solutions",
        description = "Writes the solutions book: every table, figure and proof of the course sheets.",
        footer = {
            "%nExamples:",
            "  mcgrade solutions --out book",
            "  mcgrade solutions --out week2 --only lab2",
            "  mcgrade solutions --out book --solution my-solution/ --seed 7"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class SolutionsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where solutions.html goes.")
    private Path out;

    @Option(
            names = "--solution",
            paramLabel = "PATH",
            description = "Run this solution in place of the reference: a folder, a .java file, a zip or a tar.gz.")
    private @Nullable Path solution;

    @Option(
            names = "--seed",
            paramLabel = "N",
            defaultValue = "1",
            description = "The seed of the simulations (default: ${DEFAULT-VALUE}).")
    private long seed;

    @Option(
            names = "--only",
            paramLabel = "SHEET",
            split = ",",
            description = "Take only these sheets (lab2, homework8, lab12) or exercises. Repeat it, or use commas.")
    private List<String> only = new ArrayList<>();

    @Override
    public Integer call() {
        String text = Book.text(only);
        Course course = CourseReader.builtIn();
        Sources sources = solution == null
                ? course.samples().reference()
                : InstalledLanguages.ALL.forCourse(() -> course).read(List.of(solution));
        String name = solution == null ? "the reference solution" : solution.toString();
        Path page = out.resolve("solutions.html");
        try (Grader grader = new RunOptions().grader(course, false)) {
            Program program = grader.prepare(sources);
            if (course.catalogue().exercises().stream()
                    .allMatch(exercise -> program.obstacle(exercise).isPresent())) {
                throw new BadInputException(name + " solves no exercise; 'mcgrade grade' says why");
            }
            try (RunningSubmission guest = program.start()) {
                ShownSolution bench = new ShownSolution(program, new Session(seed, guest));
                AtomicFile.write(page, Book.page(text, bench, name));
                String gaps = bench.gaps() == 0 ? "" : "; in " + bench.gaps() + " places the solution gave no result";
                spec.commandLine().getOut().println(Printable.of("Wrote " + page + gaps));
            }
        }
        return Cli.DONE;
    }
}
