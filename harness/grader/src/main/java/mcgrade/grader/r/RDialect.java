package mcgrade.grader.r;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mcgrade.grader.course.Course;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.io.FileSet;
import mcgrade.grader.rubric.Rubric;
import mcgrade.grader.sandbox.ChildCommand;
import mcgrade.grader.script.Dialect;
import mcgrade.grader.script.Interpreter;
import mcgrade.grader.script.Syntax;
import mcgrade.kit.Exercise;

/** R, run by Rscript; see docs/student/python-and-r.md. */
public final class RDialect implements Dialect {
    private static final String SHELL = "/bin/sh";

    /** What the student's code, or a program that it starts, reads or writes never meets the grader's pipes. */
    private static final List<String> MOVING_PIPES =
            List.of(SHELL, "-c", "exec \"$@\" 3<&0 4>&1 </dev/null >/dev/null", "sh");

    /** Debian keeps R's settings, and its choice of a BLAS, outside R's own folders. */
    private static final List<String> SETTINGS = List.of("/etc/R", "/etc/alternatives");

    /** Prints R's major version, its own folders and then those of its packages, each on a marked line. */
    private static final String QUESTION =
            "writeLines(paste0(letters[13],0,c(R.version$major,R.home(),R.home('share'),.libPaths())))";

    private static final String ANSWER = "m0";
    private static final int OLDEST_VERSION = 4;

    private final boolean hasShell;

    public RDialect() {
        this(Files.isExecutable(Path.of(SHELL)));
    }

    RDialect(boolean hasShell) {
        this.hasShell = hasShell;
    }

    @Override
    public String name() {
        return "R";
    }

    @Override
    public String extension() {
        return ".R";
    }

    @Override
    public List<String> programs() {
        return List.of("Rscript");
    }

    @Override
    public List<String> systemPackages() {
        return List.of("r-base-core", "r-recommended");
    }

    @Override
    public String runnerResources() {
        return "mcgrade/grader/r/runner";
    }

    @Override
    public Function<Path, ChildCommand> launch(Interpreter interpreter, Path runner) {
        // A user's profile may print lines of its own.
        List<String> said = interpreter.ask("--default-packages=base", "-e", QUESTION).stream()
                .filter(line -> line.startsWith(ANSWER))
                .map(line -> line.substring(ANSWER.length()))
                .toList();
        if (said.isEmpty() || !said.get(0).matches("\\d+") || Integer.parseInt(said.get(0)) < OLDEST_VERSION) {
            throw interpreter.unfit("is not the Rscript of R " + OLDEST_VERSION + ".0 or later");
        }
        List<String> words = new ArrayList<>(hasShell ? MOVING_PIPES : SocketRelay.prefix());
        words.addAll(List.of(
                Path.of(said.get(1), "bin", "Rscript").toString(),
                "--vanilla",
                runner.resolve("main.R").toString()));
        List<Path> shown = Stream.of(said.stream().skip(1), SETTINGS.stream(), Stream.of(runner.toString()))
                .flatMap(paths -> paths.map(Path::of))
                .toList();
        String libraries = String.join(File.pathSeparator, said.subList(3, said.size()));
        return tmp -> new ChildCommand(words, environment(runner, libraries, tmp), shown);
    }

    private Map<String, String> environment(Path runner, String libraries, Path tmp) {
        Map<String, String> variables = new HashMap<>(Map.of(
                "MCGRADE_RUNNER", runner.toString(),
                "R_LIBS", libraries,
                "HOME", tmp.toString(),
                "TMPDIR", tmp.toString(),
                "TZ", "UTC",
                // The runner tells some faults by their messages.
                "LANGUAGE", "en",
                // The runner turns the compiler on once it has started.
                "R_ENABLE_JIT", "0",
                // Room for more cells halves the time that R spends on garbage, for 35 MB.
                "R_NSIZE", "1M",
                "OPENBLAS_NUM_THREADS", "1",
                "OMP_NUM_THREADS", "1"));
        if (!hasShell) {
            variables.put("PATH", System.getenv().getOrDefault("PATH", ""));
        }
        return variables;
    }

    @Override
    public Pattern begun(String function) {
        return Pattern.compile("(?m)^[ \\t]*+(?:" + function + ")\\s*+(?:<<?-|=)\\s*+(?:function|\\\\)\\s*+\\("
                + "(?![^{}]*+\\{\\s*+stop\\(\"not implemented\"\\))");
    }

    @Override
    public Syntax syntax() {
        return new RSyntax();
    }

    @Override
    public List<SourceFile> stubs(Course course, List<Exercise> exercises) {
        return List.of(new RHandout(course, this).script(exercises));
    }

    @Override
    public FileSet handout(Course course, Rubric rubric, boolean whole) {
        return new RHandout(course, this).files(rubric);
    }
}
