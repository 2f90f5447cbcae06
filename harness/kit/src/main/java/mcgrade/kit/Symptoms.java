package mcgrade.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * What to observe of each method of the interface {@code S}, so that known mistakes can be told apart. A subclass
 * declares its trials in its constructor. They name no mistake: the wrong samples go through the same trials. Only an
 * {@link Edge} has a diagnosis of its own, since code that trips there may return anything, or throw.
 */
public abstract class Symptoms<S> {
    private static final int GLANCE_SHARE = 12;
    private static final int EDGE_CALLS = 400;

    private final Map<String, List<Trial<S>>> trials = new HashMap<>();
    private final Map<String, List<Edge<S>>> edges = new HashMap<>();

    /** Some calls of one method, on fixed inputs. */
    public interface Trial<S> {
        /**
         * Makes the calls. A {@code glance} makes fewer of a sampler, which is enough to see a large difference.
         *
         * @throws Failure if the method does not return
         */
        List<Reading> take(Student<S> student, RandomGenerator rng, boolean glance);
    }

    /** Reduces a sampler's result to a few numbers. */
    public interface Summary<R> {
        /** The same count of numbers for every result, however absurd. */
        double[] scalars(R result);

        /** Whether the result could only have come from random draws, unlike a chain that stands still. */
        default boolean showsChance(R result) {
            return true;
        }
    }

    /** The diagnosis of a method that goes wrong at the least size of an input, and is right at larger ones. */
    public record Edge<S>(String diagnosis, Trial<S> least, List<Trial<S>> larger) {}

    /** One call of a sampler, on an input of the given size. It returns the method's result untouched. */
    public interface SizedCall<S, R> {
        R on(S solution, int size, RandomGenerator rng);
    }

    /** The edges of a method, in the order in which they were declared. */
    public final List<Edge<S>> edges(String method) {
        return List.copyOf(edges.getOrDefault(method, List.of()));
    }

    /** The trials of a method; none if its mistakes are not diagnosed. */
    public final List<Trial<S>> trials(String method) {
        return List.copyOf(trials.getOrDefault(method, List.of()));
    }

    /** Observes what one call returns for each input. The call returns the method's result untouched. */
    protected final <T, R> void exact(String method, List<T> inputs, BiFunction<S, T, R> call) {
        exact(method, inputs, call, (input, result) -> result);
    }

    /** The same, but only for a view of each result: for where one mistake can give many answers. */
    protected final <T, R> void exact(
            String method, List<T> inputs, BiFunction<S, T, R> call, BiFunction<T, R, Object> view) {
        add(method, (student, rng, glance) -> {
            List<R> results = student.repeat(inputs.size(), (solution, i) -> call.apply(solution, inputs.get(i)));
            return List.of(Reading.exact(IntStream.range(0, inputs.size())
                    .mapToObj(i -> view.apply(inputs.get(i), results.get(i)))
                    .toList()));
        });
    }

    /** Observes the law of each number of the summary, over independent calls. */
    protected final <R> void sampled(
            String method, int calls, Summary<R> summary, BiFunction<S, RandomGenerator, R> call) {
        add(method, lawOf(calls, summary, call));
    }

    /** Declares an edge at the size {@code least}. What the call returns is compared with what the reference gives. */
    protected final void exactEdge(String method, String diagnosis, int least, BiFunction<S, Integer, Object> call) {
        addEdge(
                method,
                diagnosis,
                least,
                size -> (student, rng, glance) -> List.of(Reading.exact(call.apply(student.solution(), size))));
    }

    /** The same for a sampler, whose summary's law is compared. */
    protected final <R> void sampledEdge(
            String method, String diagnosis, int least, Summary<R> summary, SizedCall<S, R> call) {
        addEdge(
                method,
                diagnosis,
                least,
                size -> lawOf(EDGE_CALLS, summary, (S solution, RandomGenerator rng) -> call.on(solution, size, rng)));
    }

    /** The next size up is left out, since taking one away there can make the same trouble. */
    private void addEdge(String method, String diagnosis, int least, IntFunction<Trial<S>> trial) {
        edges.computeIfAbsent(method, name -> new ArrayList<>())
                .add(new Edge<>(
                        diagnosis, trial.apply(least), List.of(trial.apply(least + 2), trial.apply(least + 3))));
    }

    private <R> Trial<S> lawOf(int calls, Summary<R> summary, BiFunction<S, RandomGenerator, R> call) {
        return (student, rng, glance) -> {
            List<R> results =
                    student.repeat(glance ? calls / GLANCE_SHARE : calls, (solution, i) -> call.apply(solution, rng));
            if (summary.showsChance(results.get(0)) && allAlike(results)) {
                // A constant seed. Which result it repeats is an accident of the seed, so that is left out.
                return List.of(Reading.REPEATED);
            }
            List<double[]> rows = results.stream().map(summary::scalars).toList();
            return IntStream.range(0, rows.get(0).length)
                    .mapToObj(column -> Reading.draws(
                            rows.stream().mapToDouble(row -> row[column]).toArray()))
                    .toList();
        };
    }

    private static boolean allAlike(List<?> results) {
        double[] first = Reading.numbers(results.get(0));
        return results.stream().allMatch(result -> Arrays.equals(first, Reading.numbers(result)));
    }

    private void add(String method, Trial<S> trial) {
        trials.computeIfAbsent(method, name -> new ArrayList<>()).add(trial);
    }
}
