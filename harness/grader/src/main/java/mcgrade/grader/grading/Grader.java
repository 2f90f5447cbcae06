package mcgrade.grader.grading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mcgrade.grader.checks.Check;
import mcgrade.grader.course.Course;
import mcgrade.grader.course.CourseFault;
import mcgrade.grader.course.StoppableReference;
import mcgrade.grader.grading.SecondRunner.Passed;
import mcgrade.grader.intake.Sources;
import mcgrade.grader.io.Printable;
import mcgrade.grader.language.Language;
import mcgrade.grader.language.Languages;
import mcgrade.grader.language.Program;
import mcgrade.grader.language.Toolchain;
import mcgrade.grader.model.Glossary;
import mcgrade.grader.model.Outcomes;
import mcgrade.grader.model.Outcomes.Flag;
import mcgrade.grader.model.Outcomes.Outcome;
import mcgrade.grader.model.Outcomes.Preview;
import mcgrade.grader.run.Allowances;
import mcgrade.grader.run.RunningSubmission;
import mcgrade.grader.sandbox.Isolation;
import mcgrade.kit.Exercise;
import mcgrade.kit.Failure;
import mcgrade.kit.Figure;
import mcgrade.kit.Notation;
import mcgrade.kit.Session;
import mcgrade.kit.Show;
import mcgrade.runner.Status;
import org.jspecify.annotations.Nullable;

/** Runs a submission in a child process, and judges it here. One grader serves many threads. */
public final class Grader implements AutoCloseable {
    /** Fixed, so that the same work gives the same feedback. A preview gives no marks, so anyone may know it. */
    private static final long PREVIEW_SEED = 314_159;

    private final Course course;
    private final Languages languages;
    private final Function<Language, Toolchain> setUp;
    private final Map<Language, Toolchain> toolchains = new HashMap<>();
    private final CheckRunner runner;
    private final Explainer explainer;
    private final StoppableReference reference;
    private @Nullable Grader previewer;
    private boolean closed;

    /** The last two are as in {@link Language#toolchain}. */
    public Grader(Course course, Languages languages, boolean requireSandbox, boolean many) {
        this(course, languages, language -> language.toolchain(course, requireSandbox, many));
        // A bad setting, or a missing sandbox, stops the command and is not held against one student.
        Allowances.configuredLimit();
        Isolation.allowed();
        if (requireSandbox) {
            toolchain(languages.standard());
        }
    }

    private Grader(Course course, Languages languages, Function<Language, Toolchain> setUp) {
        this.course = course;
        this.languages = languages;
        this.setUp = setUp;
        runner = new CheckRunner(course);
        explainer = new Explainer(course);
        reference = new StoppableReference(course);
    }

    /** Grades, and runs the public checks of each exercise that failed a check again, in a new process. */
    public Outcomes gradeWithPreview(Sources sources, List<Exercise> exercises, long seed) {
        Program program = prepare(sources);
        Outcomes marks = grade(sources, program, exercises, seed, soFar -> {}, false);
        List<Exercise> lost = exercises.stream()
                .filter(exercise -> marks.checks().stream()
                        .anyMatch(check -> check.status() != Status.PASSED
                                && check.exercise().equals(exercise.id())))
                .filter(exercise ->
                        course.catalogue().checksOf(exercise.id()).stream().anyMatch(check -> !check.hidden()))
                .toList();
        if (lost.isEmpty()) {
            return marks;
        }
        try {
            return marks.with(new Preview(
                    previewer().grade(sources, program, lost, PREVIEW_SEED, soFar -> {}, false),
                    languages.of(sources).replay()));
        } catch (CourseFault broken) {
            // The marks are settled, and feedback is never worth a lost grading.
            return marks;
        }
    }

    /** It borrows this grader's toolchains, and so needs no closing. */
    private synchronized Grader previewer() {
        if (previewer == null) {
            previewer = new Grader(course.preview(), languages, this::toolchain);
        }
        return previewer;
    }

    public Outcomes grade(Sources sources, List<Exercise> exercises, long seed) {
        return grade(sources, exercises, seed, soFar -> {});
    }

    /** The same, for when the machine has nothing else to do. It may use a second core, and a second runner's memory. */
    public Outcomes gradeAlone(Sources sources, List<Exercise> exercises, long seed) {
        return grade(sources, prepare(sources), exercises, seed, soFar -> {}, true);
    }

    /** Like {@link #grade(Sources, List, long)}; {@code progress} hears the outcomes so far after each exercise. */
    public Outcomes grade(Sources sources, List<Exercise> exercises, long seed, Consumer<Outcomes> progress) {
        return grade(sources, prepare(sources), exercises, seed, progress, false);
    }

    private Outcomes grade(
            Sources sources,
            Program program,
            List<Exercise> exercises,
            long seed,
            Consumer<Outcomes> progress,
            boolean alone) {
        Notation notation = languages.of(sources).notation(course);
        SecondRunner second = new SecondRunner(course, runner);
        if (alone && program.isInterpreted() && Runtime.getRuntime().availableProcessors() > 1) {
            second.start(program, exercises, seed, notation);
        }
        return Show.in(notation, () -> run(sources, program, exercises, seed, progress, second));
    }

    private Outcomes run(
            Sources sources,
            Program program,
            List<Exercise> exercises,
            long seed,
            Consumer<Outcomes> progress,
            SecondRunner second) {
        Glossary glossary = languages.of(sources).glossary(course);
        List<Outcome> checks = new ArrayList<>();
        List<Flag> flags = new ArrayList<>();
        List<Figure> figures = new ArrayList<>();
        try (RunningSubmission running = program.start();
                FollowThrough followThrough = new FollowThrough(course, runner, reference, program, seed)) {
            Session session = new Session(seed, running);
            Supplier<Outcomes> soFar = () -> new Outcomes(
                    seed,
                    program.isolation(),
                    List.copyOf(checks),
                    List.copyOf(flags),
                    List.copyOf(figures),
                    Stream.of(sources.notes(), program.notes(), running.notes())
                            .flatMap(List::stream)
                            .map(Printable::of)
                            .toList(),
                    sources.unread().stream().map(Printable::of).toList(),
                    Printable.of(running.output()),
                    glossary,
                    null);
            for (Exercise exercise : exercises) {
                List<Check> own = course.catalogue().checksOf(exercise.id());
                Optional<Failure> obstacle = program.obstacle(exercise);
                if (obstacle.isPresent()) {
                    own.forEach(check -> checks.add(Outcome.failed(check.id(), obstacle.get(), "", 0)));
                } else {
                    Optional<Passed> passed = second.take(exercise);
                    List<Outcome> traced = followThrough.traced(
                            exercise, passed.map(Passed::outcomes).orElseGet(() -> runner.run(own, session)));
                    explainer.explain(exercise, traced, session).forEach(outcome -> checks.add(glossary.of(outcome)));
                    flags.addAll(Flags.of(exercise, own, traced, program, glossary));
                    passed.map(Passed::figures)
                            .orElseGet(() -> FigureCollector.figures(course, exercise, session))
                            .forEach(figure -> figures.add(glossary.of(figure)));
                }
                progress.accept(soFar.get());
            }
            return soFar.get();
        }
    }

    public Program prepare(Sources sources) {
        return toolchain(languages.of(sources)).prepare(sources);
    }

    /** A language is set up when it is first met, so that a class needs only the interpreters that it uses. */
    private synchronized Toolchain toolchain(Language language) {
        if (closed) {
            throw new CancellationException("the grader was closed");
        }
        return toolchains.computeIfAbsent(language, setUp);
    }

    @Override
    public synchronized void close() {
        closed = true;
        toolchains.values().forEach(Toolchain::close);
    }
}
