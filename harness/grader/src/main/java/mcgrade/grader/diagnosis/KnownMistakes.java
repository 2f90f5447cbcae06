package mcgrade.grader.diagnosis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import mcgrade.grader.course.Course;
import mcgrade.kit.Channel;
import mcgrade.kit.Exercise;
import mcgrade.kit.Reading;
import mcgrade.kit.Symptoms;
import mcgrade.kit.Symptoms.Edge;
import mcgrade.kit.Symptoms.Trial;

/** The wrong samples of one exercise, and the rule by which a method is said to behave like one of them. */
final class KnownMistakes<S> {
    private static final List<Reading> REPEATED = List.of(Reading.REPEATED);

    private final Class<S> api;
    private final Symptoms<S> symptoms;
    private final TriedSolution<S> reference;
    private final List<Sample<S>> samples = new ArrayList<>();

    private record Sample<S>(String diagnosis, TriedSolution<S> subject) {}

    private KnownMistakes(Course course, Class<S> api, Symptoms<S> symptoms, Class<?> reference) {
        this.api = api;
        this.symptoms = symptoms;
        this.reference = TriedSolution.known(course, api, reference);
        course.samples()
                .known(new Exercise(api))
                .forEach(known -> samples.add(
                        new Sample<>(known.diagnosis(), TriedSolution.known(course, api, known.solution()))));
    }

    /** Empty if the course has no symptoms or no reference for the exercise, as in a public bundle. */
    @SuppressWarnings("unchecked") // The symptoms are those of this interface.
    static <S> Optional<KnownMistakes<?>> of(Course course, Class<S> api) {
        return course.parts(new Exercise(api), Symptoms.class).stream()
                .findFirst()
                .flatMap(symptoms -> course.reference(api)
                        .map(reference -> new KnownMistakes<S>(course, api, (Symptoms<S>) symptoms, reference)));
    }

    /** The diagnosis of a method, or "". No sample throws, so one that threw is tried at its edges alone. */
    String diagnose(String method, boolean threw, Channel channel) {
        TriedSolution<S> submission = TriedSolution.submission(api, channel);
        String matched = threw ? "" : matched(method, submission);
        return matched.isEmpty()
                ? symptoms.edges(method).stream()
                        .filter(edge -> tripsAt(edge, submission))
                        .map(Edge::diagnosis)
                        .findFirst()
                        .orElse("")
                : matched;
    }

    private boolean tripsAt(Edge<S> edge, TriedSolution<S> submission) {
        return edge.larger().stream().allMatch(trial -> returns(submission, trial, KnownMistakes::match))
                && reference.readings(edge.least(), false).isPresent()
                && !returns(submission, edge.least(), (seen, right) -> !clearlyDiffer(seen, right));
    }

    /** Whether the method returns from the trial, with readings that are so related to the reference's. */
    private boolean returns(
            TriedSolution<S> submission, Trial<S> trial, BiPredicate<List<Reading>, List<Reading>> related) {
        return submission
                .readings(trial, false)
                .flatMap(seen -> reference.readings(trial, false).filter(right -> related.test(seen, right)))
                .isPresent();
    }

    /** The one diagnosis of all the samples that the method matches, if it is far from the reference; or else "". */
    private String matched(String method, TriedSolution<S> submission) {
        // Trials that show the fault come first, since they rule out at once the samples whose method is right.
        Map<Trial<S>, List<Reading>> telling = new LinkedHashMap<>();
        Map<Trial<S>, List<Reading>> others = new LinkedHashMap<>();
        for (Trial<S> trial : symptoms.trials(method)) {
            Optional<List<Reading>> seen = submission.readings(trial, false);
            if (seen.isEmpty()) {
                return "";
            }
            (returns(submission, trial, KnownMistakes::clearlyDiffer) ? telling : others).put(trial, seen.get());
        }
        if (telling.isEmpty()) {
            return "";
        }
        telling.putAll(others);
        if (telling.containsValue(REPEATED)) {
            // A constant seed may happen to give a dull result in some trials, such as a chain that never moves.
            telling.replaceAll((trial, seen) -> seen.stream().allMatch(Reading::isConstant) ? REPEATED : seen);
        }
        List<String> diagnoses = samples.stream()
                .filter(sample -> matches(sample, telling, true) && matches(sample, telling, false))
                .map(Sample::diagnosis)
                .distinct()
                .toList();
        return diagnoses.size() == 1 ? diagnoses.get(0) : "";
    }

    private boolean matches(Sample<S> sample, Map<Trial<S>, List<Reading>> seen, boolean glance) {
        return seen.entrySet().stream()
                .allMatch(entry -> sample.subject
                        .readings(entry.getKey(), glance)
                        .filter(known -> match(entry.getValue(), known))
                        .isPresent());
    }

    private static boolean match(List<Reading> a, List<Reading> b) {
        return a.size() == b.size()
                && IntStream.range(0, a.size()).allMatch(i -> a.get(i).matches(b.get(i)));
    }

    private static boolean clearlyDiffer(List<Reading> a, List<Reading> b) {
        return a.size() != b.size()
                || IntStream.range(0, a.size()).anyMatch(i -> a.get(i).clearlyDiffers(b.get(i)));
    }
}
