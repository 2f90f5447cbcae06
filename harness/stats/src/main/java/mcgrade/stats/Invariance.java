package mcgrade.stats;

import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ContinuousDistribution;

/**
 * Tests that a Markov kernel leaves its target invariant. Chains started from exact draws of the target end in
 * independent draws of it, however badly they mix. See Gandy and Scott, "Unit testing for MCMC and other Monte Carlo
 * methods" (2020).
 *
 * <p>A chain that never moves passes: test the {@code TransitionLaw} or {@code TwinSteps} too.
 */
public final class Invariance {
    static final String CONTEXT = "at the end of chains that start from the target";

    private Invariance() {}

    /**
     * Tests a kernel with a continuous target, by {@link KolmogorovSmirnov} on the ends.
     *
     * @param target the target
     * @param chains the number of chains
     * @param rng the source of the starts
     * @param advance runs one independent chain from each start, and returns where each one ends
     * @return the widest gap from the target; p = 0 if an end is not finite
     * @throws IllegalArgumentException if {@code chains} is below 1
     */
    public static Evidence test(
            ContinuousDistribution target, int chains, RandomGenerator rng, UnaryOperator<double[]> advance) {
        Preconditions.requirePositive("chains", chains);
        double[] starts = target.createSampler(rng::nextLong).samples(chains).toArray();
        return KolmogorovSmirnov.test(advance.apply(starts), target).about(CONTEXT);
    }

    /**
     * Tests a kernel on 0, 1, ..., k - 1, by {@link Multinomial} on the ends.
     *
     * @param target the probability of each state
     * @param chains the number of chains
     * @param rng the source of the starts
     * @param advance runs one independent chain from each start, and returns where each one ends
     * @return the state that is furthest off; p = 0 if an end has probability 0
     * @throws IllegalArgumentException if {@code chains} is below 1, or {@code target} is no law
     */
    public static Evidence test(double[] target, int chains, RandomGenerator rng, UnaryOperator<int[]> advance) {
        Preconditions.requirePositive("chains", chains);
        Preconditions.requireLaw("target", target, target.length);
        Categorical law = new Categorical(target, rng);
        int[] starts = IntStream.range(0, chains).map(i -> law.draw()).toArray();
        return Multinomial.test(advance.apply(starts), target, Labels::state).about(CONTEXT);
    }
}
