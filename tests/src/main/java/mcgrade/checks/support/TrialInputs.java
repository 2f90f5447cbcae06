package mcgrade.checks.support;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mcgrade.checks.shared.Matrices;
import mcgrade.runner.Generator;

/** Fixed inputs with no pattern, so that only the same formula gives the same results on all of them. */
public final class TrialInputs {
    private TrialInputs() {}

    /** Makes each input from its index and a stream of its own. */
    public static <T> List<T> of(int count, BiFunction<Integer, RandomGenerator, T> input) {
        return IntStream.range(0, count)
                .mapToObj(i -> input.apply(i, new Generator(i)))
                .toList();
    }

    /** Whole numbers from 1 to 9. */
    public static double[] vector(int size, RandomGenerator rng) {
        return DoubleStream.generate(() -> rng.nextInt(1, 10)).limit(size).toArray();
    }

    /** The same, with a stream of its own. */
    public static double[] vector(int size) {
        return vector(size, new Generator(size));
    }

    /** Square tables of such numbers, with about the given share replaced by 0. */
    public static double[][] weights(int size, double zeros, RandomGenerator rng) {
        double[][] weights = new double[size][];
        Arrays.setAll(
                weights,
                x -> Arrays.stream(vector(size, rng))
                        .map(w -> rng.nextDouble() < zeros ? 0 : w)
                        .toArray());
        return weights;
    }

    public static double[][] positiveMatrix(int size, RandomGenerator rng) {
        return Matrices.byRows(weights(size, 0, rng));
    }

    /** The same, with a stream of its own. */
    public static double[][] positiveMatrix(int size) {
        return positiveMatrix(size, new Generator(size));
    }

    /** A symmetric transition matrix on five states, each of which has this many possible moves. */
    public static double[][] withChoices(int choices) {
        double[][] weights = new double[5][5];
        for (int x = 0; x < 5; x++) {
            for (int y = 0; y < 5; y++) {
                weights[x][y] = (x + y) % 5 < choices ? 1 : 0;
            }
        }
        return Matrices.byRows(weights);
    }

    /** A first-order autoregression about the level 2. Its memory, from strong to negative, goes by the index. */
    public static double[] series(int index, int length, RandomGenerator rng) {
        double memory = new double[] {0.8, 0.4, 0, -0.8}[index % 4];
        return DoubleStream.iterate(rng.nextGaussian(), x -> memory * x + rng.nextGaussian())
                .limit(length)
                .map(x -> x + 2)
                .toArray();
    }
}
