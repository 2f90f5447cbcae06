package mcgrade.stats;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;

/**
 * A law on a list of vectors, such as the Ising model on a small lattice: P(x) = exp(w(x)) / Z for a log-weight w. It
 * is immutable, so make it once and share it. {@link VectorTwinSteps} says what a state may be.
 *
 * @param <T> the type of a state
 */
public final class FiniteLaw<T> {
    private static final int MOST_VECTORS = 1 << 16;

    private final List<T> states;
    private final Map<DoubleBuffer, Integer> indexByCoordinates = new HashMap<>();
    private final double[] probabilities;
    private final SharedStateDiscreteSampler sampler;

    private FiniteLaw(List<T> listed, ToDoubleFunction<T> logWeight) {
        Preconditions.requirePositive("the number of states", listed.size());
        states = listed.stream().map(VectorStates::copy).toList();
        for (T state : states) {
            if (!VectorStates.hasShapeOf(states.get(0), state)
                    || indexByCoordinates.put(key(state), indexByCoordinates.size()) != null) {
                throw new IllegalArgumentException(
                        "states must be distinct and of one shape, but hold " + VectorStates.show(state));
            }
        }
        double[] logWeights = listed.stream().mapToDouble(logWeight).toArray();
        double largest = Arrays.stream(logWeights).max().orElseThrow();
        if (!Double.isFinite(largest)) {
            throw new IllegalArgumentException("the largest logWeight must be finite, but is " + largest);
        }
        double total = Arrays.stream(logWeights).map(w -> Math.exp(w - largest)).sum();
        probabilities = Arrays.stream(logWeights)
                .map(w -> Math.exp(w - largest) / total)
                .toArray();
        // Each draw puts its own generator in place of this one.
        sampler = GuideTableDiscreteSampler.of(() -> 0, probabilities);
    }

    /**
     * Makes a law on the listed states.
     *
     * @param <T> the type of a state
     * @param states the states
     * @param logWeight the logarithm of a state's probability up to a constant; minus infinity for probability 0
     * @return the law
     * @throws IllegalArgumentException if the states are none, repeat or differ in shape, if a log-weight is NaN or
     *     plus infinity, or if none is finite
     */
    public static <T> FiniteLaw<T> of(List<T> states, ToDoubleFunction<T> logWeight) {
        return new FiniteLaw<>(states, logWeight);
    }

    /**
     * Makes a law on all vectors over some values, such as -1 and 1 for spins.
     *
     * @param dimension the number of coordinates
     * @param values the distinct values of a coordinate
     * @param logWeight as for {@link #of}
     * @return the law
     * @throws IllegalArgumentException if there are no such vectors or more than 65,536, or as for {@link #of}
     */
    public static FiniteLaw<int[]> onVectors(int dimension, int[] values, ToDoubleFunction<int[]> logWeight) {
        Preconditions.requirePositive("dimension", dimension);
        double count = Math.pow(values.length, dimension);
        if (count < 1 || count > MOST_VECTORS) {
            throw new IllegalArgumentException(Evidence.format(
                    "dimension %d and %d values must give 1 to %d vectors", dimension, values.length, MOST_VECTORS));
        }
        List<int[]> vectors = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            int[] vector = new int[dimension];
            int digits = index;
            for (int i = dimension - 1; i >= 0; i--) {
                vector[i] = values[digits % values.length];
                digits /= values.length;
            }
            vectors.add(vector);
        }
        return of(vectors, logWeight);
    }

    /**
     * Makes an exact draw.
     *
     * @param rng the source of randomness
     * @return a new copy of the state drawn
     */
    public T draw(RandomGenerator rng) {
        return VectorStates.copy(
                states.get(sampler.withUniformRandomProvider(rng::nextLong).sample()));
    }

    /**
     * Looks up a probability.
     *
     * @param state any state
     * @return its probability, which is 0 if it is not listed
     */
    public double probability(T state) {
        Integer index = VectorStates.hasShapeOf(states.get(0), state) ? indexByCoordinates.get(key(state)) : null;
        return index == null ? 0 : probabilities[index];
    }

    /** Tests the counts of draws that are all listed. */
    Evidence fit(List<T> draws) {
        int[] counts = new int[states.size()];
        draws.forEach(draw -> counts[Objects.requireNonNull(indexByCoordinates.get(key(draw)))]++);
        return Multinomial.testCounts(counts, probabilities, index -> Labels.state(states.get(index)));
    }

    private static DoubleBuffer key(Object state) {
        return DoubleBuffer.wrap(VectorStates.coordinates(state));
    }
}
