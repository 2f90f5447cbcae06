package mcgrade.checks.discretemetropolis;

import static mcgrade.checks.support.Edges.ONE_CHOICE;
import static mcgrade.checks.support.Edges.SMALLEST;
import static mcgrade.checks.support.Edges.ZERO;
import static mcgrade.checks.support.Summaries.CALLS;
import static mcgrade.checks.support.Summaries.STATES;
import static mcgrade.checks.support.Summaries.STEPS;

import mcgrade.api.DiscreteMetropolis;
import mcgrade.checks.shared.Matrices;
import mcgrade.checks.shared.Targets.WithProposal;
import mcgrade.checks.support.TrialInputs;
import mcgrade.kit.Symptoms;

final class DiscreteMetropolisSymptoms extends Symptoms<DiscreteMetropolis> {
    private record Window(int[] chain, int from, int to) {}

    DiscreteMetropolisSymptoms() {
        exact(
                "transitionMatrix",
                TrialInputs.of(
                        8,
                        (i, rng) -> new WithProposal(
                                TrialInputs.vector(2 + i % 4, rng), TrialInputs.positiveMatrix(2 + i % 4, rng))),
                (s, x) -> s.transitionMatrix(x.weights(), x.q()));
        double[] weights = {1, 6, 2.5, 4};
        double[][] q = Matrices.byRows(new double[][] {{1, 6, 0, 3}, {2, 0, 7, 1}, {0, 2, 2, 6}, {7, 2, 1, 0}});
        sampled("run", CALLS, STATES, (s, rng) -> s.run(weights, q, 0, STEPS, rng));
        sampled("run", CALLS, STATES, (s, rng) -> s.run(weights, q, 1, STEPS, rng));
        sampled("poisson", CALLS, STATES, (s, rng) -> s.poisson(1.5, 0, STEPS, rng));
        sampled("poisson", CALLS, STATES, (s, rng) -> s.poisson(4, 7, STEPS, rng));
        // The largest value of a window is never at an end, so losing an end does not also shorten the counts.
        exact(
                "histogram",
                TrialInputs.of(12, (i, rng) -> {
                    int[] chain = rng.ints(20, 0, 6).toArray();
                    chain[9] = 7;
                    // The largest value of all varies, and lies on either side of the window.
                    chain[i % 2 * 19] = 9 + i;
                    return new Window(chain, rng.nextInt(1, 8), rng.nextInt(11, 19));
                }),
                (s, x) -> s.histogram(x.chain, x.from, x.to));
        declareEdges();
    }

    private void declareEdges() {
        exactEdge(
                "transitionMatrix",
                SMALLEST,
                1,
                (s, n) -> s.transitionMatrix(TrialInputs.vector(n), TrialInputs.positiveMatrix(n)));
        double[] weights = {2, 3, 1, 5, 4};
        sampledEdge("run", ZERO, 0, STATES, (s, n, rng) -> s.run(weights, TrialInputs.withChoices(5), 1, n, rng));
        sampledEdge("run", ONE_CHOICE, 1, STATES, (s, n, rng) -> s.run(weights, TrialInputs.withChoices(n), 1, 4, rng));
        sampledEdge(
                "run",
                SMALLEST,
                1,
                STATES,
                (s, n, rng) -> s.run(TrialInputs.vector(n), TrialInputs.positiveMatrix(n), 0, 4, rng));
        sampledEdge("poisson", ZERO, 0, STATES, (s, n, rng) -> s.poisson(4, 5, n, rng));
        // The window has n values, and the largest is n - 1.
        exactEdge("histogram", SMALLEST, 1, (s, n) -> s.histogram(new int[] {6, 0, 2, 1, 3, 5}, 1, n));
    }
}
