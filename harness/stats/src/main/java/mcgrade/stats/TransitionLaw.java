package mcgrade.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;

/**
 * Tests that paths on 0, 1, ..., k - 1 follow a transition matrix. For real-valued chains see {@link TwinSteps}.
 *
 * <p>By the strong Markov property, the first m departures from a state are independent draws from its row, provided
 * that m is fixed beforehand; see Billingsley, "Statistical methods in Markov chains" (1961). So m is taken from an
 * independent simulation, and a path with fewer departures is filled up with simulated ones. That keeps the test exact,
 * which counting all visits would not. Each row gets a {@link Multinomial} test, and the rows are joined by
 * Bonferroni's rule.
 *
 * <p>The evidence describes all of the paths' own departures, and no simulated one.
 */
public final class TransitionLaw {
    private TransitionLaw() {}

    /**
     * Tests paths, and calls the states by their numbers.
     *
     * @param paths independent paths, each with its start first; starts and lengths were fixed before they ran
     * @param matrix holds the probability of a step from x to y in row x and column y
     * @param rng the source of the simulation
     * @return the step whose frequency is furthest off; p = 0 if a state or a step is impossible
     * @throws IllegalArgumentException if {@code matrix} is no transition matrix, a path is empty, or there is no step
     */
    public static Evidence test(List<int[]> paths, double[][] matrix, RandomGenerator rng) {
        return test(paths, matrix, rng, Labels::state);
    }

    /**
     * Tests paths, and calls the states by their names.
     *
     * @param paths independent paths, each with its start first; starts and lengths were fixed before they ran
     * @param matrix holds the probability of a step from x to y in row x and column y
     * @param rng the source of the simulation
     * @param name says what a state stands for
     * @return the step whose frequency is furthest off; p = 0 if a state or a step is impossible
     * @throws IllegalArgumentException if {@code matrix} is no transition matrix, a path is empty, or there is no step
     */
    public static Evidence test(List<int[]> paths, double[][] matrix, RandomGenerator rng, IntFunction<String> name) {
        for (int from = 0; from < matrix.length; from++) {
            Preconditions.requireLaw("row " + from + " of matrix", matrix[from], matrix.length);
        }
        for (int[] path : paths) {
            for (int t = 0; t < path.length; t++) {
                if (path[t] < 0 || path[t] >= matrix.length) {
                    String range = Labels.state(0) + " to " + Labels.state(matrix.length - 1);
                    return new Evidence("the states", range, Labels.state(path[t]), 0);
                }
                if (t > 0 && matrix[path[t - 1]][path[t]] == 0) {
                    String step = "a step from " + name.apply(path[t - 1]) + " to " + name.apply(path[t]);
                    return new Evidence("the steps", "only steps that are possible", step, 0);
                }
            }
        }
        Preconditions.requireSteps(paths);
        List<Categorical> rows =
                Arrays.stream(matrix).map(row -> new Categorical(row, rng)).toList();
        int[] quota = simulatedDepartures(paths, rows);
        int[][] counts = firstDepartures(paths, rows, quota);
        int[][] shown = allDepartures(paths, matrix.length);
        List<Evidence> byState = new ArrayList<>();
        for (int from = 0; from < matrix.length; from++) {
            if (quota[from] > 0) {
                String question = "how often a step from " + name.apply(from) + " ended at ";
                byState.add(Multinomial.testCounts(counts[from], shown[from], matrix[from], question, name));
            }
        }
        return Evidence.strongest(byState);
    }

    private static int[] simulatedDepartures(List<int[]> paths, List<Categorical> rows) {
        int[] departures = new int[rows.size()];
        for (int[] path : paths) {
            int state = path[0];
            for (int t = 1; t < path.length; t++) {
                departures[state]++;
                state = rows.get(state).draw();
            }
        }
        return departures;
    }

    private static int[][] allDepartures(List<int[]> paths, int states) {
        int[][] counts = new int[states][states];
        for (int[] path : paths) {
            for (int t = 1; t < path.length; t++) {
                counts[path[t - 1]][path[t]]++;
            }
        }
        return counts;
    }

    private static int[][] firstDepartures(List<int[]> paths, List<Categorical> rows, int[] quota) {
        int[] wanted = quota.clone();
        int[][] counts = new int[quota.length][quota.length];
        for (int[] path : paths) {
            for (int t = 1; t < path.length; t++) {
                if (wanted[path[t - 1]]-- > 0) {
                    counts[path[t - 1]][path[t]]++;
                }
            }
        }
        for (int from = 0; from < quota.length; from++) {
            for (int i = 0; i < wanted[from]; i++) {
                counts[from][rows.get(from).draw()]++;
            }
        }
        return counts;
    }
}
