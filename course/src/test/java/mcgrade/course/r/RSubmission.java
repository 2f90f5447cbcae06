package mcgrade.course.r;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.abort;

import java.util.List;
import java.util.function.Supplier;
import mcgrade.course.Run;
import mcgrade.grader.course.Course;
import mcgrade.grader.grading.Grader;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.intake.Sources;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.language.Language;
import mcgrade.grader.language.Languages;
import mcgrade.grader.language.Program;
import mcgrade.grader.language.Toolchain;
import mcgrade.grader.model.Outcomes;
import mcgrade.grader.r.RDialect;
import mcgrade.grader.run.RunningSubmission;
import mcgrade.grader.script.ScriptLanguage;
import mcgrade.kit.Exercise;
import mcgrade.kit.Student;

/** Files of R, running in the sandbox. */
public record RSubmission(Toolchain toolchain, Program program, RunningSubmission running) implements AutoCloseable {
    static final Language R = new ScriptLanguage(new RDialect());

    public static RSubmission of(SourceFile... files) {
        return orSkip(() -> {
            Toolchain toolchain = R.toolchain(Run.COURSE, false, false);
            Program program = toolchain.prepare(new Sources(List.of(files), List.of()));
            return new RSubmission(toolchain, program, program.start());
        });
    }

    /** Skips the test on a machine without R, unless it is CI's. */
    private static <T> T orSkip(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            assertFalse(Boolean.getBoolean("mcgrade.ci") || !e.toString().contains("not on the PATH"), e.toString());
            return abort(e.toString());
        }
    }

    static RSubmission of(String script) {
        return of(new SourceFile("work.R", script));
    }

    static Outcomes grade(Course course, List<Exercise> exercises, SourceFile... files) {
        try (Grader grader = new Grader(course, new Languages(List.of(R)), false, false)) {
            return orSkip(() -> grader.grade(new Sources(List.of(files), List.of()), exercises, 1));
        }
    }

    static SourceFile sample(String name) {
        return new SourceFile(name, Run.text("tests/samples/languages/r/" + name));
    }

    <S> S solution(Class<S> api) {
        return new Student<>(api, running).solution();
    }

    @Override
    public void close() {
        running.close();
        toolchain.close();
    }
}
