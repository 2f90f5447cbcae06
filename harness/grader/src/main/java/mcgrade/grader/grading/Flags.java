package mcgrade.grader.grading;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import mcgrade.grader.checks.Check;
import mcgrade.grader.io.Printable;
import mcgrade.grader.language.Program;
import mcgrade.grader.model.Glossary;
import mcgrade.grader.model.Outcomes.Flag;
import mcgrade.grader.model.Outcomes.Outcome;
import mcgrade.kit.Exercise;
import mcgrade.kit.ReadyMade;
import mcgrade.runner.Status;

/** What a person must judge: the use of a ready-made sampler, and a failure that may not be the student's fault. */
final class Flags {
    private Flags() {}

    static List<Flag> of(
            Exercise exercise, List<Check> checks, List<Outcome> outcomes, Program program, Glossary glossary) {
        Stream<String> readyMade = checks.stream()
                .map(Check::owner)
                .distinct()
                .flatMap(owner -> Arrays.stream(owner.getAnnotationsByType(ReadyMade.class)))
                .flatMap(rule -> program.readyMadeSampler(exercise, rule).stream()
                        .map(call -> glossary.title(exercise.id(), rule.method())
                                + " may rely on a ready-made sampler: " + call));
        Stream<String> doubts = outcomes.stream()
                .filter(outcome ->
                        outcome.status() != Status.PASSED && !outcome.method().isEmpty())
                .flatMap(outcome -> program.doubts(exercise, outcome.method()).stream())
                .distinct()
                .map(note -> "Points of " + exercise.id() + " may be lost only for this reason. " + note);
        return Stream.concat(readyMade, doubts)
                .map(message -> new Flag(exercise.id(), Printable.of(message)))
                .toList();
    }
}
