package mcgrade.grader.autograde;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import mcgrade.grader.cli.InstalledLanguages;
import mcgrade.grader.cli.RunOptions;
import mcgrade.grader.course.Course;
import mcgrade.grader.grading.Grader;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.intake.Sources;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.io.Printable;
import mcgrade.grader.model.Outcomes;
import mcgrade.grader.platform.PlatformResult;
import mcgrade.grader.platform.PlatformResult.Doubt;
import mcgrade.grader.report.Report;
import mcgrade.grader.report.Scorer;
import mcgrade.grader.rubric.Rubric;

/**
 * Grades one submission against the clock, and publishes a whole result after every exercise.
 *
 * <p>A private bundle grades twice. Code that has met a hidden check can keep its inputs and throw them at a later
 * public one, and the inputs of a public check give the seed away. So all that students read comes from a preview: the
 * public checks, run first, in a JVM of their own, with a seed of their own.
 */
final class Autograder {
    private static final String REPLAY = "java -jar .mcgrade/mcgrade.jar grade .";
    private static final String UNFINISHED = "Grading was stopped before the end, for lack of time or memory, so this"
            + " is not your mark. Mend any code that ran out of time and submit again, or tell your instructor.";
    private static final String UNREAD = "A file that may hold your solution could not be read, so this is not your"
            + " mark. Submit again with that file repaired or removed, or tell your instructor.";
    private static final String FAULT =
            "The grader itself failed, so this is not your mark. Please tell your instructor.";
    private static final String SHORT_PREVIEW =
            "The first run of the public checks was cut short for lack of time. That costs no marks.";

    /** The share of the time limit after which the preview is stopped. */
    private static final double PREVIEW_SHARE = 0.3;

    /** The rest is for the platform's own steps and for clearing up. */
    private static final double GRADING_SHARE = 0.85;

    private final long started = System.nanoTime();
    private final BundleSettings settings;
    private final Consumer<PlatformResult> publisher;
    private final GradingPass preview;
    private final GradingPass marks;
    private List<String> files = List.of();
    private List<String> unread = List.of();
    private String replay = "";

    Autograder(BundleSettings settings, Rubric rubric, Course course, Consumer<PlatformResult> publisher) {
        this.settings = settings;
        this.publisher = publisher;
        preview = new GradingPass(course.publicPart(rubric), course.preview(), RunOptions.newSeed());
        Long secret = settings.seed();
        marks = secret == null ? preview : new GradingPass(rubric, course, secret);
    }

    PlatformResult grade(Path submission) {
        publish(Doubt.UNREACHED, UNFINISHED);
        try {
            Sources sources;
            try {
                sources = InstalledLanguages.ALL.forCourse(() -> marks.course).read(List.of(submission));
            } catch (BadInputException e) {
                return publish(Doubt.ALL, Printable.of("Nothing could be graded: " + e.getMessage()));
            }
            files = sources.files().stream().map(SourceFile::path).toList();
            unread = sources.unread();
            replay = InstalledLanguages.ALL.of(sources).replay();
            boolean previewed = marks.equals(preview) || preview.finishesWithin(PREVIEW_SHARE, sources);
            return marks.finishesWithin(GRADING_SHARE, sources)
                    ? publish(Doubt.NONE, previewed ? "" : SHORT_PREVIEW)
                    : publish(Doubt.UNREACHED, UNFINISHED);
        } catch (RuntimeException | Error fault) {
            publish(Doubt.ALL, FAULT);
            throw fault;
        }
    }

    private synchronized PlatformResult publish(Doubt doubt, String notice) {
        PlatformResult result = new PlatformResult(preview.report, marks.report, doubt, notice, files, replay);
        if (!unread.isEmpty() && marks.report.score().compareTo(marks.report.maxScore()) < 0) {
            String both = Printable.of(notice + "\n" + UNREAD + "\n" + String.join("\n", unread));
            result = new PlatformResult(preview.report, marks.report, Doubt.ALL, both.strip(), files, replay);
        }
        publisher.accept(result);
        return result;
    }

    /** One pass over the submission. */
    private final class GradingPass {
        private final Course course;
        private final Scorer scorer;
        private final long seed;
        private Report report;
        private boolean over;

        GradingPass(Rubric rubric, Course course, long seed) {
            this.scorer = new Scorer(rubric, course.catalogue());
            this.course = course;
            this.seed = seed;
            report = scorer.score(".", new Outcomes(seed, "none", List.of()), REPLAY);
        }

        /** Grades until this share of the time limit has passed since grading began. Closing the grader ends it. */
        boolean finishesWithin(double share, Sources sources) {
            try (Grader grader = new RunOptions().grader(course, false)) {
                FutureTask<Outcomes> task = new FutureTask<>(
                        () -> grader.grade(sources, scorer.rubric().exercises(), seed, this::hear));
                Thread thread = new Thread(task, "mcgrade-grading");
                thread.setDaemon(true);
                thread.start();
                return await(task, (long)
                        (share * Duration.ofSeconds(settings.seconds()).toMillis()));
            }
        }

        private boolean await(Future<Outcomes> task, long deadlineMillis) {
            try {
                long left = deadlineMillis - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started);
                hear(task.get(left, TimeUnit.MILLISECONDS));
                return true;
            } catch (TimeoutException outOfTime) {
                return false;
            } catch (ExecutionException | InterruptedException e) {
                throw new IllegalStateException(e);
            } finally {
                synchronized (Autograder.this) {
                    over = true;
                }
            }
        }

        private void hear(Outcomes soFar) {
            synchronized (Autograder.this) {
                if (!over) {
                    report = scorer.score(".", soFar, REPLAY);
                    publish(Doubt.UNREACHED, UNFINISHED);
                }
            }
        }
    }
}
