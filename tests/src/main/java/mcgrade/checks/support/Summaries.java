package mcgrade.checks.support;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mcgrade.api.Chain;
import mcgrade.api.Draws;
import mcgrade.kit.Symptoms.Summary;

/** The numbers that stand for a sampler's result. Sums over a whole path show small faults; single states, early ones. */
public final class Summaries {
    /** With this many calls, laws match if their distribution functions stay within 0.054 of each other. */
    public static final int CALLS = 4000;

    public static final int STEPS = 16;

    public static final Summary<Draws> DRAWS = of(
            draws -> join(series(draws.values()), draws.proposals()),
            draws -> Arrays.stream(draws.values()).anyMatch(Summaries::looksDrawn));
    public static final Summary<Double> DRAW = of(x -> new double[] {x}, Summaries::looksDrawn);
    public static final Summary<Chain> CHAIN =
            path(Chain::states, chain -> new double[] {chain.accepted() - moves(chain.states())});
    public static final Summary<int[]> STATES =
            path(states -> Arrays.stream(states).asDoubleStream().toArray(), states -> new double[0]);

    /** Stands for an entry that a short result lacks. */
    private static final double ABSENT = Double.NEGATIVE_INFINITY;

    private Summaries() {}

    /** For results that hold a path, with {@code more} numbers of their own. */
    public static <R> Summary<R> path(Function<R, double[]> states, Function<R, double[]> more) {
        return of(
                result -> join(series(states.apply(result)), more.apply(result)),
                result -> risesAndFalls(states.apply(result))
                        || Arrays.stream(states.apply(result)).anyMatch(Summaries::looksDrawn));
    }

    private static <R> Summary<R> of(Function<R, double[]> scalars, Predicate<R> showsChance) {
        return new Summary<>() {
            @Override
            public double[] scalars(R result) {
                return scalars.apply(result);
            }

            @Override
            public boolean showsChance(R result) {
                return showsChance.test(result);
            }
        };
    }

    /** A placeholder or a parameter has few decimals, and a draw has many. */
    private static boolean looksDrawn(double x) {
        return Math.abs(1000 * x - Math.rint(1000 * x)) > 1e-6;
    }

    private static boolean risesAndFalls(double[] x) {
        return IntStream.range(1, x.length).anyMatch(t -> x[t] > x[t - 1])
                && IntStream.range(1, x.length).anyMatch(t -> x[t] < x[t - 1]);
    }

    public static double[] join(double[] first, double... more) {
        double[] all = Arrays.copyOf(first, first.length + more.length);
        System.arraycopy(more, 0, all, first.length, more.length);
        return all;
    }

    public static int moves(double[] x) {
        int moves = 0;
        for (int t = 1; t < x.length; t++) {
            moves += x[t] != x[t - 1] ? 1 : 0;
        }
        return moves;
    }

    private static double[] series(double[] x) {
        double sum = 0;
        double squares = 0;
        double least = Double.POSITIVE_INFINITY;
        double travelled = 0;
        int rises = 0;
        for (int t = 0; t < x.length; t++) {
            sum += x[t];
            squares += x[t] * x[t];
            least = Math.min(least, x[t]);
            travelled += t > 0 ? Math.abs(x[t] - x[t - 1]) : 0;
            rises += t > 0 && x[t] > x[t - 1] ? 1 : 0;
        }
        int moves = moves(x);
        return new double[] {
            x.length,
            at(x, 0),
            at(x, 1),
            at(x, 3),
            at(x, x.length - 1),
            sum,
            squares,
            least,
            moves,
            rises,
            travelled / Math.max(1, moves)
        };
    }

    private static double at(double[] x, int index) {
        return index >= 0 && index < x.length ? x[index] : ABSENT;
    }
}
