package mcgrade.checks.acceptreject;

import static mcgrade.checks.support.Edges.SMALLEST;
import static mcgrade.checks.support.Edges.ZERO;
import static mcgrade.checks.support.Summaries.CALLS;
import static mcgrade.checks.support.Summaries.DRAW;
import static mcgrade.checks.support.Summaries.DRAWS;

import java.util.List;
import mcgrade.api.AcceptReject;
import mcgrade.api.Candidate;
import mcgrade.api.Density;
import mcgrade.checks.support.TrialInputs;
import mcgrade.kit.Symptoms;
import mcgrade.probes.Cauchy;
import mcgrade.probes.Normal;
import mcgrade.probes.UnnormalisedGamma;

final class AcceptRejectSymptoms extends Symptoms<AcceptReject> {
    private static final int PROPOSALS = 16;
    private static final int COUNT = 8;

    private record Envelope(Density f, Candidate g, double c) {}

    AcceptRejectSymptoms() {
        for (Envelope e : List.of(
                new Envelope(new Normal(0, 1), new Cauchy(), 1.6),
                new Envelope(new Normal(1, 0.7), new Normal(0.5, 2), 3.2),
                new Envelope(new UnnormalisedGamma(2, 1), new Cauchy(), 5))) {
            sampled("withProposals", CALLS, DRAWS, (s, rng) -> s.withProposals(e.f, e.g, e.c, PROPOSALS, rng));
            sampled("untilAccepted", CALLS / 2, DRAWS, (s, rng) -> s.untilAccepted(e.f, e.g, e.c, COUNT, rng));
        }
        exact("normalCauchyBound", List.of(0), (s, unused) -> s.normalCauchyBound());
        // Each of shape and rate is below, equal to and above the candidate's.
        exact(
                "gammaBound",
                TrialInputs.of(36, (i, rng) ->
                        new double[] {3.5 + i / 9, rng.nextDouble(1.5, 4), 0.85 * (i % 3 - 1), 0.6 * (i / 3 % 3 - 1)}),
                (s, x) -> s.gammaBound(x[0], x[1], x[0] + x[2], x[1] + x[3]));
        exact(
                "bestCandidateRate",
                TrialInputs.of(12, (i, rng) -> new double[] {1 + 0.75 * i, rng.nextDouble(0.2, 8)}),
                (s, x) -> s.bestCandidateRate(x[0], x[1]));
        sampled("erlang", 2 * CALLS, DRAW, (s, rng) -> s.erlang(1, 0.4, rng));
        sampled("erlang", 2 * CALLS, DRAW, (s, rng) -> s.erlang(3, 1, rng));
        sampled("erlang", 2 * CALLS, DRAW, (s, rng) -> s.erlang(12, 2.5, rng));
        sampled("normal", CALLS, DRAWS, (s, rng) -> s.normal(3 * PROPOSALS, rng));
        sampled("gamma", CALLS / 2, DRAWS, (s, rng) -> s.gamma(4.85, 2, 2, 0.8, PROPOSALS, rng));
        sampled("gamma", CALLS / 2, DRAWS, (s, rng) -> s.gamma(2.5, 3, 2, 1.5, PROPOSALS, rng));
        declareEdges();
    }

    private void declareEdges() {
        Candidate g = new Normal(0, 1);
        sampledEdge("withProposals", ZERO, 0, DRAWS, (s, n, rng) -> s.withProposals(g, g, 1, n, rng));
        sampledEdge("untilAccepted", ZERO, 0, DRAWS, (s, n, rng) -> s.untilAccepted(g, g, 1, n, rng));
        sampledEdge("erlang", SMALLEST, 1, DRAW, (s, n, rng) -> s.erlang(n, 2, rng));
        // With this many proposals some are always kept, and keeping none is a count of 0 too.
        sampledEdge("normal", ZERO, 0, DRAWS, (s, n, rng) -> s.normal(10 * n, rng));
        sampledEdge("gamma", ZERO, 0, DRAWS, (s, n, rng) -> s.gamma(3.5, 2, 3, 1.7, 5 * n, rng));
        sampledEdge("gamma", SMALLEST, 1, DRAWS, (s, n, rng) -> s.gamma(n + 0.5, 2, n, 1.5, PROPOSALS, rng));
    }
}
