package mcgrade.checks.varianceestimators;

import static mcgrade.checks.support.Edges.SMALLEST;
import static mcgrade.checks.support.Edges.ZERO;
import static mcgrade.checks.support.Summaries.CALLS;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import mcgrade.api.Estimate;
import mcgrade.api.Estimator;
import mcgrade.api.StoppingRule;
import mcgrade.api.VarianceEstimators;
import mcgrade.checks.support.TrialInputs;
import mcgrade.kit.Symptoms;
import mcgrade.kit.Symptoms.Summary;
import mcgrade.probes.ValueStream;
import mcgrade.runner.Generator;
import mcgrade.runner.Tally;

/** Batches always fill the series here, so that the four right roundings of batch means agree. */
final class VarianceEstimatorsSymptoms extends Symptoms<VarianceEstimators> {
    private static final double[] LEVELS = {0.95, 0.8, 0.99};

    /** The mean is rounded, so that a constant counts as the same however many digits were typed. */
    private static final Summary<Estimate> ESTIMATE =
            x -> new double[] {Math.rint(100 * x.mean()), x.halfWidth(), x.samples()};

    private record Query(double[] values, double real, double level) {}

    private record Run(double[] values, StoppingRule rule) {}

    VarianceEstimatorsSymptoms() {
        List<double[]> series = TrialInputs.of(60, (i, rng) -> TrialInputs.series(i, 12 + 2 * i + i % 3, rng));
        exact("initialPositive", series, VarianceEstimators::initialPositive);
        exact("initialMonotone", series, VarianceEstimators::initialMonotone);
        exact(
                "batchMeans",
                TrialInputs.of(12, VarianceEstimatorsSymptoms::wholeBatches),
                (s, x) -> s.batchMeans(x.values, x.real));
        exact(
                "interval",
                TrialInputs.of(
                        12, (i, rng) -> new Query(TrialInputs.series(i, 5 + i, rng), 0.7 * (i - 1), LEVELS[i % 3])),
                (s, x) -> s.interval(x.values, x.real, x.level));
        exact(
                "runUntil",
                TrialInputs.of(48, (i, rng) -> new Run(TrialInputs.series(i, 200, rng), rule(i, rng))),
                (s, x) -> s.runUntil(new ValueStream(x.values, new Tally()), x.rule));
        // The burn-in hides whether the start counts as a value.
        StoppingRule fixed = new StoppingRule(Estimator.INITIAL_POSITIVE, 0.9, 1e-9, 20, 60, 60, 60);
        StoppingRule early = new StoppingRule(Estimator.INITIAL_MONOTONE, 0.95, 0.5, 20, 40, 40, 80);
        StoppingRule brief = new StoppingRule(Estimator.INITIAL_POSITIVE, 0.6, 1e-9, 40, 20, 20, 20);
        sampled("doubleWellMoment", CALLS / 2, ESTIMATE, (s, rng) -> s.doubleWellMoment(2, 2, fixed, rng));
        sampled("doubleWellMoment", CALLS / 2, ESTIMATE, (s, rng) -> s.doubleWellMoment(1, 0.8, early, rng));
        // Small steps leave the start slowly, which shows whether the burn-in was dropped. The low level tells a
        // wrong quantile from a variance that is off by a factor.
        sampled("doubleWellMoment", CALLS / 2, ESTIMATE, (s, rng) -> s.doubleWellMoment(2, 0.1, brief, rng));
        // Code that misreads the tolerance stops at once under these rules, unlike code that ignores it.
        List<StoppingRule> lenient = Arrays.stream(Estimator.values())
                .map(estimator -> new StoppingRule(estimator, 0.95, 1e9, 0, 36, 64, 100))
                .toList();
        exact("runUntil", lenient, (s, rule) -> s.runUntil(new ValueStream(series.get(59), new Tally()), rule));
        exact(
                "doubleWellMoment",
                lenient,
                (s, rule) -> s.doubleWellMoment(2, 2, rule, new Generator(1)),
                (rule, estimate) -> estimate.samples());
        declareEdges();
    }

    private void declareEdges() {
        exactEdge("initialPositive", SMALLEST, 1, (s, n) -> s.initialPositive(withPositivePairs(n)));
        exactEdge("initialMonotone", SMALLEST, 1, (s, n) -> s.initialMonotone(withPositivePairs(n)));
        exactEdge(
                "runUntil",
                ZERO,
                0,
                (s, n) -> s.runUntil(
                        new ValueStream(TrialInputs.vector(50), new Tally()),
                        new StoppingRule(Estimator.BATCH_MEANS, 0.9, 1e-9, n, 36, 1, 36)));
    }

    /** The autocovariances of a step from 0 to 1 fall to 0 at a third of its length, and stay below. */
    private static double[] withPositivePairs(int pairs) {
        double[] values = new double[6 * pairs];
        Arrays.fill(values, 3 * pairs, values.length, 1);
        return values;
    }

    private static Query wholeBatches(int index, RandomGenerator rng) {
        int batches = 3 + index % 5;
        int n = batches * (4 + index);
        return new Query(TrialInputs.series(index, n, rng), Math.log(batches + 0.6) / Math.log(n), 0);
    }

    private static StoppingRule rule(int index, RandomGenerator rng) {
        Estimator estimator = List.of(Estimator.values()).get(index % 3);
        double level = LEVELS[index / 3 % 3];
        double tolerance = rng.nextDouble(0.1, 0.9);
        int burnIn = rng.nextInt(20);
        return estimator == Estimator.BATCH_MEANS
                ? new StoppingRule(estimator, level, tolerance, burnIn, 36, 64, 100)
                : new StoppingRule(estimator, level, tolerance, burnIn, 30, 25, 120);
    }
}
