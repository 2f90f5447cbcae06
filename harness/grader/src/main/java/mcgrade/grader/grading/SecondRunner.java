package mcgrade.grader.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import mcgrade.grader.checks.Check;
import mcgrade.grader.course.Course;
import mcgrade.grader.language.Program;
import mcgrade.grader.model.Outcomes.Outcome;
import mcgrade.grader.run.RunningSubmission;
import mcgrade.kit.Exercise;
import mcgrade.kit.Figure;
import mcgrade.kit.Notation;
import mcgrade.kit.Session;
import mcgrade.kit.Show;
import mcgrade.runner.Status;

/**
 * Works through the exercises from the last, on a spare core, while the grader works from the first. It hands over only
 * those that pass in silence. The grader runs any other itself, so no report depends on where the two meet.
 */
final class SecondRunner {
    private final Map<Exercise, CompletableFuture<Optional<Passed>>> claimed = new ConcurrentHashMap<>();
    private final Course course;
    private final CheckRunner runner;

    record Passed(List<Outcome> outcomes, List<Figure> figures) {}

    SecondRunner(Course course, CheckRunner runner) {
        this.course = course;
        this.runner = runner;
    }

    void start(Program program, List<Exercise> exercises, long seed, Notation notation) {
        Thread thread = new Thread(() -> work(program, exercises, seed, notation), "second runner");
        thread.setDaemon(true);
        thread.start();
    }

    /** Waits if it is at work on this exercise. Empty means that the caller must run it. */
    Optional<Passed> take(Exercise exercise) {
        return claimed.computeIfAbsent(exercise, mine -> CompletableFuture.completedFuture(Optional.empty()))
                .join();
    }

    private void work(Program program, List<Exercise> exercises, long seed, Notation notation) {
        try (RunningSubmission running = program.start()) {
            Session session = new Session(seed, running);
            for (int last = exercises.size() - 1; last > 0 && running.output().isEmpty(); last--) {
                Exercise exercise = exercises.get(last);
                CompletableFuture<Optional<Passed>> result = new CompletableFuture<>();
                if (program.obstacle(exercise).isPresent() || claimed.putIfAbsent(exercise, result) != null) {
                    continue;
                }
                try {
                    result.complete(Show.in(notation, () -> passed(exercise, session))
                            .filter(all -> running.output().isEmpty()));
                } catch (RuntimeException fault) {
                    // The grader meets the same fault, and reports it.
                    return;
                } finally {
                    result.complete(Optional.empty());
                }
            }
        }
    }

    private Optional<Passed> passed(Exercise exercise, Session session) {
        List<Outcome> outcomes = new ArrayList<>();
        for (Check check : course.catalogue().checksOf(exercise.id())) {
            Outcome outcome = runner.run(List.of(check), session).get(0);
            if (outcome.status() != Status.PASSED) {
                return Optional.empty();
            }
            outcomes.add(outcome);
        }
        return Optional.of(new Passed(outcomes, FigureCollector.figures(course, exercise, session)));
    }
}
