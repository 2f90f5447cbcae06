package mcgrade.grader.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import mcgrade.grader.batch.download.HandIn;
import mcgrade.grader.batch.download.Submitter;
import mcgrade.grader.batch.folder.BatchFolder;
import mcgrade.grader.batch.folder.SourceExport;
import mcgrade.grader.batch.folder.StoredResult;
import mcgrade.grader.intake.Sources;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.model.Outcomes;
import mcgrade.runner.Status;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * Brings each student's stored result up to date. Nothing of a student stays in memory.
 *
 * @param setting what all outcomes depend on: the seed and the harness
 * @param exercises what each exercise's outcomes depend on, by its id
 */
record BatchGrader(BatchFolder folder, String setting, Map<String, String> exercises, boolean requireSandbox) {
    private static final long SIGNAL_DELAY_MILLIS = 500;

    /** Returns the submissions that need grading. One that cannot be read gets its result here. */
    List<HandIn> stale(List<HandIn> submissions) {
        List<HandIn> stale = new ArrayList<>();
        for (HandIn submission : submissions) {
            Optional<Sources> sources = read(submission);
            Optional<StoredResult> stored = stored(submission.student());
            if (sources.isPresent()
                    && stored.filter(result ->
                                    key(sources.get()).equals(result.key()) && exercises.equals(result.exercises()))
                            .isEmpty()) {
                stale.add(submission);
            }
        }
        return stale;
    }

    void grade(
            List<HandIn> submissions, BiFunction<Sources, List<String>, Outcomes> grader, int jobs, Runnable afterEach)
            throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try {
            List<Future<?>> tasks = new ArrayList<>();
            for (HandIn submission : submissions) {
                tasks.add(pool.submit(() -> {
                    grade(submission, grader);
                    afterEach.run();
                    return null;
                }));
            }
            for (Future<?> task : tasks) {
                task.get();
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof BadInputException cannotWrite ? cannotWrite : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
            pool.awaitTermination(1, TimeUnit.MINUTES);
        }
    }

    private String key(Sources sources) {
        return DigestUtils.sha256Hex(setting + " " + HandIn.digest(sources));
    }

    private Optional<StoredResult> stored(Submitter student) {
        return folder.result(student).filter(result -> !requireSandbox || result.ranInSandbox());
    }

    private Optional<Sources> read(HandIn submission) {
        try {
            return Optional.of(submission.read());
        } catch (RuntimeException | Error e) {
            Submitter student = submission.student();
            folder.clear(student);
            folder.write(student, unread(submission, e));
            return Optional.empty();
        }
    }

    private StoredResult unread(HandIn submission, Throwable cause) {
        try {
            if (!(cause instanceof BadInputException)) {
                return folder.fault(submission.student(), cause);
            }
            // Intake's own reason would name the default language, whatever the class writes.
            return submission.holdsNoCode()
                    ? StoredResult.ungradable("no code was handed in", true)
                    : StoredResult.ungradable(String.valueOf(cause.getMessage()), false);
        } catch (RuntimeException | Error e) {
            return folder.fault(submission.student(), e);
        }
    }

    private void grade(HandIn submission, BiFunction<Sources, List<String>, Outcomes> grader)
            throws InterruptedException {
        Sources sources = read(submission).orElse(null);
        if (sources == null) {
            return;
        }
        Submitter student = submission.student();
        Optional<StoredResult> earlier = stored(student);
        List<String> kept =
                earlier.map(result -> result.current(key(sources), exercises)).orElse(List.of());
        List<String> due =
                exercises.keySet().stream().filter(id -> !kept.contains(id)).toList();
        folder.clear(student);
        SourceExport.write(
                sources, submission.languages().of(sources).format(), folder.sources(student), folder.template());
        StoredResult result;
        try {
            Outcomes outcomes = grader.apply(sources, due);
            requireUndisturbed(outcomes);
            Outcomes all = earlier.filter(old -> !kept.isEmpty())
                    .map(StoredResult::outcomes)
                    .map(old -> old.of(kept).and(outcomes))
                    .orElse(outcomes);
            result = StoredResult.graded(key(sources), exercises, all);
        } catch (RuntimeException | Error e) {
            result = folder.fault(student, e);
        }
        folder.write(student, result);
    }

    /** Ctrl-C and a scheduler signal the children too, and a child that ends so must not count against its student. */
    private static void requireUndisturbed(Outcomes outcomes) throws InterruptedException {
        if (outcomes.checks().stream().anyMatch(check -> check.status() == Status.EXITED)) {
            Thread.sleep(SIGNAL_DELAY_MILLIS);
        }
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        try {
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
        } catch (IllegalStateException shuttingDown) {
            throw new InterruptedException("the batch was stopped");
        }
    }
}
