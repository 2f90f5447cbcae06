package mcgrade.checks.chainsummaries;

import static mcgrade.checks.support.Edges.ZERO;

import java.util.Arrays;
import java.util.List;
import mcgrade.api.ChainSummaries;
import mcgrade.checks.support.TrialInputs;
import mcgrade.kit.Symptoms;

final class ChainSummariesSymptoms extends Symptoms<ChainSummaries> {
    private record Query(double[] values, int index, int stride, double real) {}

    ChainSummariesSymptoms() {
        // The lengths that are powers of two suit an FFT that has no padding at all.
        List<Query> queries = TrialInputs.of(
                16,
                (i, rng) -> new Query(
                        TrialInputs.series(i, i % 2 == 0 ? 16 << i % 5 : 13 + i, rng),
                        i % 11,
                        1 + i % 4,
                        rng.nextDouble(0.2, 3)));
        exact("burnInAndThin", queries, (s, x) -> s.burnInAndThin(x.values, x.index, x.stride));
        exact("runningMean", queries, (s, x) -> s.runningMean(x.values));
        List<Query> forLags = queries.stream()
                .map(x -> Integer.bitCount(x.values.length) == 1 ? x : endingAtMean(x))
                .toList();
        exact("autocovariance", forLags, (s, x) -> s.autocovariance(x.values, x.index));
        exact("autocorrelation", forLags, (s, x) -> s.autocorrelation(x.values, x.index));
        exact("kernelDensity", queries, (s, x) -> s.kernelDensity(x.values, x.real, x.stride));
        declareEdges();
    }

    private void declareEdges() {
        double[] values = TrialInputs.vector(11);
        exactEdge("burnInAndThin", ZERO, 0, (s, n) -> s.burnInAndThin(values, n, 2));
        exactEdge("autocovariance", ZERO, 0, (s, n) -> s.autocovariance(values, n));
        exactEdge("autocorrelation", ZERO, 0, (s, n) -> s.autocorrelation(values, n));
    }

    /**
     * Other lengths tell apart mistakes that agree on powers of two. With its mean at the end, a series gives the same sums
     * however much of it wraps round.
     */
    private static Query endingAtMean(Query x) {
        double[] values = Arrays.copyOf(x.values, x.values.length + x.index);
        Arrays.fill(
                values,
                x.values.length,
                values.length,
                Arrays.stream(x.values).average().orElseThrow());
        return new Query(values, x.index, x.stride, x.real);
    }
}
