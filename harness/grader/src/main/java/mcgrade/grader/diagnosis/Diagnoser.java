package mcgrade.grader.diagnosis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import mcgrade.grader.course.Course;
import mcgrade.grader.model.Outcomes.Outcome;
import mcgrade.kit.Exercise;
import mcgrade.kit.Session;

/** Names the known mistake that a method behaves like, for each method that gave a wrong answer or threw. */
public final class Diagnoser {
    /** What the samples do is learnt as it is needed, and kept for every later submission. */
    private final Map<Exercise, Optional<KnownMistakes<?>>> known = new ConcurrentHashMap<>();

    private final Course course;

    public Diagnoser(Course course) {
        this.course = course;
    }

    /** The same outcomes of one exercise, with their diagnoses. */
    public List<Outcome> diagnose(Exercise exercise, List<Outcome> outcomes, Session session) {
        Map<String, String> byMethod = new HashMap<>();
        Set<String> answered = outcomes.stream()
                .filter(outcome -> outcome.status().isWrongAnswer())
                .map(Outcome::method)
                .collect(Collectors.toSet());
        return outcomes.stream()
                .map(outcome -> outcome.showsMistake()
                        ? outcome.withDiagnosis(byMethod.computeIfAbsent(
                                outcome.method(),
                                method -> diagnose(exercise, method, !answered.contains(method), session)))
                        : outcome)
                .toList();
    }

    private String diagnose(Exercise exercise, String method, boolean threw, Session session) {
        return known.computeIfAbsent(exercise, key -> KnownMistakes.of(course, key.api()))
                .map(mistakes -> mistakes.diagnose(method, threw, session.channel()))
                .orElse("");
    }
}
