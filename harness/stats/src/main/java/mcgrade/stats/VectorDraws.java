package mcgrade.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import mcgrade.stats.VectorMove.Point;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;

/**
 * Tests that vectors are independent draws from a law. It catches right marginals with a wrong dependence, even at the
 * right correlation, and draws that depend on the one before.
 *
 * <p>Independent draws are a path of the kernel that ignores its state. So each draw is compared with a twin from an
 * exact sampler. {@link VectorTwinSteps} says what a state may be, what is compared, and why the p-value is valid.
 */
public final class VectorDraws {
    private VectorDraws() {}

    /**
     * Tests draws against an exact sampler of their law.
     *
     * @param <T> the type of a state
     * @param draws the draws, in their order
     * @param sampler makes one exact draw from the generator that it is given
     * @param rng the source of the twin draws
     * @return the event that differs most; p = 0 if a draw is not finite, or not shaped like the sampler's
     * @throws IllegalArgumentException if there is no draw, or the sampler's are not finite or differ in shape
     */
    public static <T> Evidence test(List<T> draws, Function<RandomGenerator, T> sampler, RandomGenerator rng) {
        return test(draws, sampler, state -> 0, rng);
    }

    /**
     * Tests draws against an exact sampler of a law whose density is known, which adds power.
     *
     * @param <T> the type of a state
     * @param draws the draws, in their order
     * @param sampler makes one exact draw from the generator that it is given
     * @param logDensity the law's log-density up to a constant, and minus infinity outside its support
     * @param rng the source of the twin draws
     * @return the event that differs most; p = 0 if a draw is not finite, not shaped like the sampler's, or of density 0
     * @throws IllegalArgumentException if there is no draw, or the sampler's are not finite or differ in shape
     */
    public static <T> Evidence test(
            List<T> draws, Function<RandomGenerator, T> sampler, ToDoubleFunction<T> logDensity, RandomGenerator rng) {
        Preconditions.requirePositive("the number of draws", draws.size());
        T model = VectorStates.copy(sampler.apply(rng));
        Supplier<Point> exact =
                () -> Point.of(VectorStates.requireLike(model, sampler.apply(rng), "sampler"), logDensity);
        return VectorStates.impossible(draws, model, logDensity).orElseGet(() -> {
            VectorMove last = VectorMove.at(exact.get());
            List<VectorMove> pilot = new ArrayList<>();
            while (pilot.size() < Math.min(draws.size(), TwinComparison.PILOT_MOVES)) {
                last = last.then(exact.get());
                pilot.add(last);
            }
            List<VectorMove> tested = new ArrayList<>();
            List<VectorMove> twins = new ArrayList<>();
            for (T draw : draws) {
                twins.add(last.then(exact.get()));
                last = last.then(Point.of(draw, logDensity));
                tested.add(last);
            }
            return TwinComparison.test(MoveMeasure.ofDraws(last.to().x().length), pilot, tested, twins, rng);
        });
    }

    /**
     * Tests draws against a law on finitely many states. It joins the comparison with twins and a {@link Multinomial}
     * test of the whole table by Bonferroni's rule, so a dependence of any order can show.
     *
     * @param <T> the type of a state
     * @param draws the draws, in their order
     * @param law their law
     * @param rng the source of the twin draws
     * @return the state or event that differs most; p = 0 if a draw has probability 0
     * @throws IllegalArgumentException if there is no draw
     */
    public static <T> Evidence test(List<T> draws, FiniteLaw<T> law, RandomGenerator rng) {
        Evidence twins = test(draws, law::draw, state -> Math.log(law.probability(state)), rng);
        return twins.pValue() == 0 ? twins : Evidence.strongest(List.of(twins, law.fit(draws)));
    }

    /**
     * Tests draws against the continuous law of each coordinate given those before it.
     *
     * <p>Each coordinate is put through its conditional distribution function, after Rosenblatt, "Remarks on a
     * multivariate transformation" (1952). Right draws become independent and uniform. Each coordinate then gets a
     * {@link KolmogorovSmirnov} test and the vectors are compared with uniform twins, joined by Bonferroni's rule.
     *
     * @param draws the draws, in their order
     * @param dimension the number of coordinates
     * @param conditional gives the law of coordinate i from an array of coordinates 0 to i - 1, each of which lies
     *     within the bounds of its own law or on one
     * @param rng the source of the twin draws
     * @return what differs most; p = 0 if a draw has another length, is not finite, or lies outside those bounds
     * @throws IllegalArgumentException if there is no draw, or {@code dimension} is below 1
     */
    public static Evidence testConditionals(
            List<double[]> draws,
            int dimension,
            Function<double[], ContinuousDistribution> conditional,
            RandomGenerator rng) {
        Preconditions.requirePositive("dimension", dimension);
        Optional<Evidence> misshapen = VectorStates.impossible(draws, new double[dimension], state -> 0);
        if (misshapen.isPresent()) {
            return misshapen.get();
        }
        List<double[]> levels = new ArrayList<>();
        for (double[] draw : draws) {
            double[] level = new double[dimension];
            for (int i = 0; i < dimension; i++) {
                ContinuousDistribution law = conditional.apply(Arrays.copyOf(draw, i));
                if (draw[i] < law.getSupportLowerBound() || draw[i] > law.getSupportUpperBound()) {
                    return new Evidence(Labels.coordinate(i), "a point of its support", Labels.state(draw), 0);
                }
                level[i] = law.cumulativeProbability(draw[i]);
            }
            levels.add(level);
        }
        return uniformity(levels, dimension, rng)
                .about("after each coordinate is put through its conditional distribution function");
    }

    private static Evidence uniformity(List<double[]> levels, int dimension, RandomGenerator rng) {
        Evidence joint = test(levels, random -> random.doubles(dimension).toArray(), rng);
        List<Evidence> marginals = IntStream.range(0, dimension)
                .mapToObj(i -> KolmogorovSmirnov.test(
                                levels.stream().mapToDouble(level -> level[i]).toArray(),
                                UniformContinuousDistribution.of(0, 1))
                        .about("for " + Labels.coordinate(i)))
                .toList();
        return Evidence.strongest(List.of(joint, Evidence.strongest(marginals)));
    }
}
