package mcgrade.grader.grading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mcgrade.grader.checks.Check;
import mcgrade.grader.course.Course;
import mcgrade.grader.course.StoppableReference;
import mcgrade.grader.grading.AttemptEvidence.Solved;
import mcgrade.grader.language.Program;
import mcgrade.grader.model.Outcomes.Outcome;
import mcgrade.kit.Channel;
import mcgrade.kit.Exercise;
import mcgrade.kit.Session;
import mcgrade.runner.GradedMethod;
import mcgrade.runner.Status;

/** Finds the items of one submission that fail only because they call a wrong method. */
final class FollowThrough implements AutoCloseable {
    /** Whether a method is an attempt does not depend on the run's seed. */
    private static final long ATTEMPT_SEED = 1;

    private final Course course;
    private final CheckRunner runner;
    private final Program program;
    private final long seed;
    private final Reruns reruns;
    private final Map<Exercise, List<Outcome>> checked = new HashMap<>();
    private final Map<GradedMethod, List<GradedMethod>> wrongCallees = new HashMap<>();
    private final Map<GradedMethod, Boolean> slips = new HashMap<>();

    FollowThrough(Course course, CheckRunner runner, StoppableReference reference, Program program, long seed) {
        this.course = course;
        this.runner = runner;
        this.program = program;
        this.seed = seed;
        reruns = new Reruns(runner, reference, program, seed);
    }

    /** The same outcomes of one exercise, with what each failure follows from. */
    List<Outcome> traced(Exercise exercise, List<Outcome> outcomes) {
        checked.put(exercise, outcomes);
        Map<String, List<String>> causes = new HashMap<>();
        for (ItemOutcomes item : ItemOutcomes.of(course, outcomes)) {
            if (!item.failed().isEmpty() && item.failed().stream().allMatch(Outcome::showsMistake)) {
                List<String> own = causes(exercise, item);
                item.failed().forEach(outcome -> causes.put(outcome.check(), own));
            }
        }
        return outcomes.stream()
                .map(outcome -> outcome.following(causes.getOrDefault(outcome.check(), List.of())))
                .toList();
    }

    private List<String> causes(Exercise exercise, ItemOutcomes item) {
        List<GradedMethod> callers = item.failed().stream()
                .map(Outcome::method)
                .filter(name -> !name.isEmpty())
                .distinct()
                .map(name -> GradedMethod.named(exercise.api(), name))
                .toList();
        // The checks that failed go first, since they are the likeliest to fail again.
        List<Check> checks = checks(Stream.concat(item.failed().stream(), item.outcomes().stream())
                .distinct()
                .toList());
        List<GradedMethod> corrected = callers.stream()
                .flatMap(caller -> wrongCallees(caller).stream())
                .distinct()
                .filter(callee -> !callers.contains(callee) && hasSlip(callee))
                .toList();
        return reruns.passWith(corrected, checks).stream()
                .flatMap(method -> failures(method).stream())
                .map(Outcome::check)
                .toList();
    }

    /** The deterministic methods that the caller may call and that failed a check, stubs included. */
    private List<GradedMethod> wrongCallees(GradedMethod caller) {
        return wrongCallees.computeIfAbsent(
                caller,
                key -> course.catalogue().exercises().stream()
                        .filter(exercise -> program.obstacle(exercise).isEmpty()
                                && course.reference(exercise.api()).isPresent())
                        .flatMap(exercise -> course.methods(exercise).stream()
                                .map(method -> new GradedMethod(exercise.api(), method)))
                        .filter(callee -> callee.isDeterministic() && !callee.equals(caller))
                        .filter(callee -> !isKnownRight(callee) && program.mayCall(caller, callee))
                        .filter(callee -> !failures(callee).isEmpty())
                        .toList());
    }

    private boolean isKnownRight(GradedMethod method) {
        return checked.containsKey(new Exercise(method.api()))
                && failures(method).isEmpty();
    }

    /** Whether it is an attempt with a mistake of its own, which correcting what it calls would not mend. */
    private boolean hasSlip(GradedMethod method) {
        return slips.computeIfAbsent(
                method,
                key -> failures(method).stream().allMatch(Outcome::showsMistake)
                        && reruns.passWith(wrongCallees(method), checks(failures(method)))
                                .isEmpty()
                        && isAttempt(method));
    }

    private boolean isAttempt(GradedMethod method) {
        Channel reference = reference(method);
        List<Solved> solved = new ArrayList<>();
        runner.run(checks(exactOutcomes(method)), new Session(ATTEMPT_SEED, request -> {
            byte[] answer = reference.exchange(request);
            if (GradedMethod.of(request).equals(method)) {
                solved.add(new Solved(request, answer));
            }
            return answer;
        }));
        AttemptEvidence answers = AttemptEvidence.of(solved, reruns.asWritten());
        return method.method().getParameterCount() == 0 ? answers.showsAttemptAtConstant() : answers.showsAttempt();
    }

    private Channel reference(GradedMethod method) {
        return course.channelTo(method.api(), course.reference(method.api()).orElseThrow());
    }

    private List<Outcome> failures(GradedMethod method) {
        return exactOutcomes(method).stream()
                .filter(outcome -> outcome.status() != Status.PASSED)
                .toList();
    }

    /** Of a method's checks that need no statistics. They are run here if the grading has not come to them. */
    private List<Outcome> exactOutcomes(GradedMethod method) {
        Exercise exercise = new Exercise(method.api());
        return checked
                .computeIfAbsent(
                        exercise,
                        key -> runner.run(
                                course.catalogue().checksOf(exercise.id()).stream()
                                        .filter(check -> !check.statistical())
                                        .toList(),
                                new Session(seed, reruns.asWritten())))
                .stream()
                .filter(outcome -> outcome.method().equals(method.name())
                        && !check(outcome).statistical())
                .toList();
    }

    private List<Check> checks(List<Outcome> outcomes) {
        return outcomes.stream().map(this::check).toList();
    }

    private Check check(Outcome outcome) {
        return course.catalogue().check(outcome.check()).orElseThrow();
    }

    @Override
    public void close() {
        reruns.close();
    }
}
