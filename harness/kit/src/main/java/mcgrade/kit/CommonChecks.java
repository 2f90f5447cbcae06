package mcgrade.kit;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import mcgrade.stats.Evidence;
import mcgrade.stats.FiniteLaw;
import mcgrade.stats.Invariance;
import mcgrade.stats.KolmogorovSmirnov;
import mcgrade.stats.SerialIndependence;
import mcgrade.stats.TransitionLaw;
import mcgrade.stats.TwinSteps;
import mcgrade.stats.VectorDraws;
import mcgrade.stats.VectorInvariance;
import mcgrade.stats.VectorTwinSteps;
import mcgrade.stats.VectorTwinSteps.Kernel;
import net.jqwik.api.Arbitrary;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;

/**
 * The commonest checks, in a line each. {@code hasLaw}, {@code keepsTarget} and {@code followsKernel} each make up one
 * {@link Statistical} check, whose later stages make more calls and never longer ones.
 *
 * <p>A lambda that is given a solution calls one method of it and returns the result untouched. A vector is a {@code
 * double[]}, an {@code int[]}, a {@code boolean[]}, or an array of those.
 */
public abstract class CommonChecks<S> extends Checks<S> {
    private static final Tolerance USUAL = new Tolerance(1e-8, 1e-8);
    private static final int DRAWS = 10_000;
    private static final int DRAWS_A_CALL = 500;
    private static final int SHORT_CALLS = 4000;
    private static final int STEPS_FROM_TARGET = 5;
    private static final int STEPS_A_PATH = 100;
    private static final int STARTS_A_RUN = 20;

    /** Beyond this, the arithmetic of a true kernel may overflow. */
    private static final double LARGEST_STATE = 1e100;

    /** A method that makes independent draws. {@link #draws} and {@link #draw} describe one. */
    public interface DrawMethod<T> {
        List<T> take(int scale);
    }

    /** A method that moves a chain. {@link #chain} and {@link #step} describe one. */
    public record ChainMethod<T>(int mostSteps, BiFunction<List<T>, Integer, List<List<T>>> paths) {}

    /** A call for an array of {@code steps + 1} states, the start first. */
    public interface ChainCall<S, T> {
        Object on(S solution, T start, int steps);
    }

    /** A method that returns an array of as many draws as it is asked for. */
    protected final <T> DrawMethod<T> draws(BiFunction<S, Integer, Object> call) {
        return scale ->
                repeat(scale * DRAWS / DRAWS_A_CALL, (solution, i) -> call.apply(solution, DRAWS_A_CALL)).stream()
                        .flatMap(result -> this.<T>entries("the draws", result, DRAWS_A_CALL).stream())
                        .toList();
    }

    /** A method that returns one draw. */
    protected final <T> DrawMethod<T> draw(Function<S, T> call) {
        return scale -> repeat(scale * SHORT_CALLS, (solution, i) -> call.apply(solution));
    }

    /** A method that returns a whole chain: {@code steps + 1} states, the start first. */
    protected final <T> ChainMethod<T> chain(ChainCall<S, T> call) {
        return new ChainMethod<>(STEPS_A_PATH, (starts, steps) -> {
            List<Object> results = repeat(starts.size(), (solution, i) -> call.on(solution, starts.get(i), steps));
            List<List<T>> paths = new ArrayList<>();
            for (int i = 0; i < starts.size(); i++) {
                paths.add(entries("the chain", results.get(i), steps + 1));
                new ResultComparison(expect, USUAL)
                        .compare(
                                "the first state, which is the start",
                                paths.get(i).get(0),
                                starts.get(i));
            }
            return paths;
        });
    }

    /** A method that takes a state and returns the next. */
    protected final <T> ChainMethod<T> step(BiFunction<S, T, T> call) {
        return new ChainMethod<>(1, (starts, steps) -> {
            List<T> ends = repeat(starts.size(), (solution, i) -> call.apply(solution, starts.get(i)));
            return IntStream.range(0, starts.size())
                    .mapToObj(i -> List.of(starts.get(i), ends.get(i)))
                    .toList();
        });
    }

    /** Holds a result of any type to a known value, with each double within 1e-8 absolute plus 1e-8 relative. */
    protected final <R> void agrees(R result, R expected) {
        new ResultComparison(expect, USUAL).compare("the result", result, expected);
    }

    /** The same against the reference, on generated inputs. A failure shows the simplest input found. */
    protected final <T> void agreesWithReference(Arbitrary<T> inputs, BiFunction<S, T, Object> call) {
        agreesWithReference(inputs, USUAL, call);
    }

    protected final <T> void agreesWithReference(
            Arbitrary<T> inputs, Tolerance tolerance, BiFunction<S, T, Object> call) {
        S reference = reference();
        forAll(inputs, input -> {
            Object expected = call.apply(reference, input);
            new ResultComparison(expect, tolerance).compare("the result", call.apply(student, input), expected);
        });
    }

    /** Holds that the draws are independent and have a continuous law. */
    protected final void hasLaw(ContinuousDistribution law, DrawMethod<Double> method) {
        judge(method, sample -> {
            double[] draws = doubles(sample);
            expectWithin("a draw", draws, law.getSupportLowerBound(), law.getSupportUpperBound());
            weigh(KolmogorovSmirnov.test(draws, law));
            weigh(SerialIndependence.test(draws, law));
        });
    }

    /** Holds that the draws are independent and have a law on the integers. */
    protected final void hasLaw(DiscreteDistribution law, DrawMethod<Integer> method) {
        judge(method, sample -> {
            int[] draws = ints(sample);
            expectWithin("a draw", doubles(sample), law.getSupportLowerBound(), law.getSupportUpperBound());
            weigh(KolmogorovSmirnov.test(draws, law));
            // A point at random within each draw's jump of the distribution function is uniform.
            double[] levels = Arrays.stream(draws)
                    .mapToDouble(x -> law.cumulativeProbability(x) - rng.nextDouble() * law.probability(x))
                    .toArray();
            weigh(SerialIndependence.test(levels, UniformContinuousDistribution.of(0, 1)));
        });
    }

    /** Holds that vectors are independent and have the joint law of an exact sampler. */
    protected final <T> void hasLaw(Function<RandomGenerator, T> exact, DrawMethod<T> method) {
        judge(method, draws -> weigh(VectorDraws.test(draws, exact, rng)));
    }

    /** Holds that vectors are independent and have a finite law. */
    protected final <T> void hasLaw(FiniteLaw<T> law, DrawMethod<T> method) {
        judge(method, draws -> weigh(VectorDraws.test(draws, law, rng)));
    }

    /** Holds that chains started from a continuous target stay in it. One that never moves passes. */
    protected final void keepsTarget(ContinuousDistribution target, ChainMethod<Double> method) {
        weighChains(chains -> Invariance.test(target, chains, rng, starts -> {
            double[] ends = doubles(ends(method, Arrays.stream(starts).boxed().toList()));
            expectWithin("a state", ends, target.getSupportLowerBound(), target.getSupportUpperBound());
            return ends;
        }));
    }

    /** The same for the probabilities of the states 0, 1, ..., k - 1. */
    protected final void keepsTarget(double[] target, ChainMethod<Integer> method) {
        weighChains(chains -> Invariance.test(
                target,
                chains,
                rng,
                starts -> ints(ends(method, Arrays.stream(starts).boxed().toList()))));
    }

    /** The same for vectors, given an exact sampler of the target. */
    protected final <T> void keepsTarget(Function<RandomGenerator, T> exact, ChainMethod<T> method) {
        weighChains(chains -> VectorInvariance.test(exact, chains, rng, starts -> ends(method, starts)));
    }

    /** The same for vectors with a finite law. */
    protected final <T> void keepsTarget(FiniteLaw<T> target, ChainMethod<T> method) {
        weighChains(chains -> VectorInvariance.test(target, chains, rng, starts -> ends(method, starts)));
    }

    /**
     * Holds that each step of a real-valued chain has the law of a true kernel. Chains start at {@code start} and where
     * the kernel goes from there. The kernel must return from every state where {@code logTarget} is finite.
     */
    protected final void followsKernel(
            double start, Kernel<Double> kernel, DoubleUnaryOperator logTarget, ChainMethod<Double> method) {
        TwinSteps.Kernel truth = new TwinSteps.Kernel() {
            @Override
            public double step(double from, RandomGenerator random) {
                return kernel.step(from, random);
            }

            @Override
            public double logTarget(double x) {
                return logTarget.applyAsDouble(x);
            }
        };
        weighPaths(
                start,
                kernel,
                method,
                paths ->
                        TwinSteps.test(paths.stream().map(CommonChecks::doubles).toList(), truth, rng));
    }

    /** The same for vectors. */
    @SuppressWarnings("unchecked") // The array is made for the class of the start.
    protected final <T> void followsKernel(
            T start, Kernel<T> kernel, ToDoubleFunction<T> logTarget, ChainMethod<T> method) {
        T[] none = (T[]) Array.newInstance(start.getClass(), 0);
        weighPaths(
                start,
                kernel,
                method,
                paths -> VectorTwinSteps.test(
                        paths.stream().map(path -> path.toArray(none)).toList(), kernel, logTarget, rng));
    }

    /** Holds that a chain on 0, 1, ..., k - 1 follows a transition matrix. Chains start from each state in turn. */
    protected final void followsKernel(double[][] matrix, ChainMethod<Integer> method) {
        sequentially(scale -> {
            List<Integer> starts = IntStream.range(0, scale * calls(method))
                    .mapToObj(i -> i % matrix.length)
                    .toList();
            List<int[]> paths = method.paths.apply(starts, method.mostSteps).stream()
                    .map(CommonChecks::ints)
                    .toList();
            weigh(TransitionLaw.test(paths, matrix, rng));
        });
    }

    private <T> void judge(DrawMethod<T> method, Consumer<List<T>> tests) {
        sequentially(scale -> tests.accept(method.take(scale)));
    }

    private void weighChains(IntFunction<Evidence> test) {
        sequentially(scale -> weigh(test.apply(scale * SHORT_CALLS)));
    }

    private <T> void weighPaths(
            T start, Kernel<T> kernel, ChainMethod<T> method, Function<List<List<T>>, Evidence> test) {
        sequentially(scale -> {
            List<T> starts = new ArrayList<>();
            for (int i = 0; i < scale * calls(method); i++) {
                starts.add(i % STARTS_A_RUN == 0 ? start : kernel.step(copy(starts.get(i - 1)), rng));
            }
            List<List<T>> paths = method.paths.apply(starts, method.mostSteps);
            paths.forEach(path -> path.forEach(this::expectModerate));
            weigh(test.apply(paths));
        });
    }

    private static int calls(ChainMethod<?> method) {
        return Math.min(SHORT_CALLS, DRAWS / method.mostSteps);
    }

    private static <T> List<T> ends(ChainMethod<T> method, List<T> starts) {
        int steps = Math.min(STEPS_FROM_TARGET, method.mostSteps);
        return method.paths.apply(starts, steps).stream()
                .map(path -> path.get(steps))
                .toList();
    }

    @SuppressWarnings("unchecked") // The author of the check says what the array holds.
    private <T> List<T> entries(String subject, Object array, int length) {
        expect.length(subject, Array.getLength(array), length);
        return IntStream.range(0, length).mapToObj(i -> (T) Array.get(array, i)).toList();
    }

    private void expectWithin(String subject, double[] values, double least, double most) {
        String range = "a finite number from " + Show.value(least) + " to " + Show.value(most);
        for (double x : values) {
            expect.that(Double.isFinite(x) && least <= x && x <= most, subject, range, x);
        }
    }

    private void expectModerate(Object state) {
        if (state instanceof Double x) {
            expect.that(Math.abs(x) <= LARGEST_STATE, "a state", "numbers that the chain can reach", x);
        } else if (state instanceof double[] vector) {
            Arrays.stream(vector).forEach(this::expectModerate);
        } else if (state instanceof Object[] rows) {
            Arrays.stream(rows).forEach(this::expectModerate);
        }
    }

    @SuppressWarnings("unchecked") // The copy has the class of the state.
    private static <T> T copy(T state) {
        if (!state.getClass().isArray()) {
            return state;
        }
        Object copy = Array.newInstance(state.getClass().getComponentType(), Array.getLength(state));
        for (int i = 0; i < Array.getLength(state); i++) {
            Array.set(copy, i, copy(Array.get(state, i)));
        }
        return (T) copy;
    }

    private static double[] doubles(List<? extends Number> values) {
        return values.stream().mapToDouble(Number::doubleValue).toArray();
    }

    private static int[] ints(List<Integer> values) {
        return values.stream().mapToInt(Integer::intValue).toArray();
    }
}
