package mcgrade.checks.metropolishastings;

import static mcgrade.checks.support.Edges.ZERO;
import static mcgrade.checks.support.Summaries.CALLS;
import static mcgrade.checks.support.Summaries.CHAIN;
import static mcgrade.checks.support.Summaries.DRAWS;
import static mcgrade.checks.support.Summaries.STEPS;

import java.util.Arrays;
import java.util.List;
import mcgrade.api.Comparison;
import mcgrade.api.Density;
import mcgrade.api.MetropolisHastings;
import mcgrade.api.Proposal;
import mcgrade.checks.support.Summaries;
import mcgrade.checks.support.TrialInputs;
import mcgrade.kit.Symptoms;
import mcgrade.kit.Symptoms.Summary;
import mcgrade.probes.Cauchy;
import mcgrade.probes.Flat;
import mcgrade.probes.LogNormalStep;
import mcgrade.probes.Normal;
import mcgrade.probes.NormalStep;
import mcgrade.probes.Scaled;
import mcgrade.probes.UnnormalisedGamma;

final class MetropolisHastingsSymptoms extends Symptoms<MetropolisHastings> {
    private static final Density BOUNDED = new UnnormalisedGamma(2, 1);
    private static final Density BELL = new Normal(1, 1.5);

    /** They are far apart, since f / g varies little among typical ones. */
    private static final double[] CANDIDATES = {
        0.4, 3.1, 9.5, 1.2, 0.1, 5.2, 14, 2.2, 0.7, 7.3, 4.4, 0.2, 11, 1.7, 6.1, 2.8
    };

    private static final Summary<Comparison> BOTH = Summaries.path(
            both -> both.metropolisHastings().states(),
            both -> Summaries.join(
                    DRAWS.scalars(both.acceptReject()),
                    both.metropolisHastings().accepted()));

    private record Move(Density f, Proposal q, double from, double to) {}

    MetropolisHastingsSymptoms() {
        List<Proposal> proposals = List.of(new NormalStep(0, 1), new NormalStep(0.7, 2), new LogNormalStep(0.8));
        exact(
                "acceptanceProbability",
                TrialInputs.of(
                        36,
                        (i, rng) -> new Move(
                                i % 2 == 0 ? BOUNDED : BELL,
                                proposals.get(i % 3),
                                rng.nextDouble(0.1, 5),
                                i % 12 == 0 ? -1 : rng.nextDouble(0.1, 5))),
                (s, x) -> s.acceptanceProbability(x.f, x.q, x.from, x.to));
        sampled("run", CALLS, CHAIN, (s, rng) -> s.run(BOUNDED, new LogNormalStep(0.8), 4, STEPS, rng));
        sampled("run", CALLS, CHAIN, (s, rng) -> s.run(BOUNDED, new NormalStep(-0.5, 1.5), 0.2, STEPS, rng));
        sampled("independence", CALLS, CHAIN, (s, rng) -> s.independence(BOUNDED, new Normal(1, 2), 0.2, STEPS, rng));
        sampled("independence", CALLS, CHAIN, (s, rng) -> s.independence(BELL, new Cauchy(), -2, STEPS, rng));
        sampled("randomWalk", CALLS, CHAIN, (s, rng) -> s.randomWalk(BOUNDED, 2.5, 0.2, STEPS, rng));
        sampled("randomWalk", CALLS, CHAIN, (s, rng) -> s.randomWalk(BELL, 0.6, 4, STEPS, rng));
        // A support that ends away from 0 tells drawing a proposal again from reflecting it at 0.
        Density island = new Scaled(new Flat(3, 4), -1);
        sampled("run", CALLS / 8, CHAIN, (s, rng) -> s.run(island, new NormalStep(0, 1), 3.5, STEPS, rng));
        sampled(
                "independence",
                CALLS / 8,
                CHAIN,
                (s, rng) -> s.independence(island, new Normal(3, 1), 3.5, STEPS, rng));
        sampled("randomWalk", CALLS / 8, CHAIN, (s, rng) -> s.randomWalk(island, 1, 3.5, STEPS, rng));
        sampled("studentT", CALLS, CHAIN, (s, rng) -> s.studentT(4, new Normal(0.5, 3), 2.5, STEPS, rng));
        sampled("studentT", CALLS, CHAIN, (s, rng) -> s.studentT(1.5, new Cauchy(), -1, STEPS, rng));
        // Here a rounded exponent is the right one, and an exponent of v / 2 is not.
        sampled("studentT", CALLS / 4, CHAIN, (s, rng) -> s.studentT(1, new Normal(0, 8), 0.5, STEPS, rng));
        sampled("doubleWell", CALLS, CHAIN, (s, rng) -> s.doubleWell(0.5, -2, STEPS, rng));
        sampled("doubleWell", CALLS, CHAIN, (s, rng) -> s.doubleWell(2, 0.3, STEPS, rng));
        sampled("compareOnGamma", CALLS, BOTH, (s, rng) -> s.compareOnGamma(4.85, CANDIDATES, 0.9, rng));
        sampled("compareOnGamma", CALLS, BOTH, (s, rng) -> s.compareOnGamma(1.7, CANDIDATES, 6, rng));
        declareEdges();
    }

    private void declareEdges() {
        sampledEdge("run", ZERO, 0, CHAIN, (s, n, rng) -> s.run(BELL, new NormalStep(0, 1), 2, n, rng));
        sampledEdge("independence", ZERO, 0, CHAIN, (s, n, rng) -> s.independence(BELL, new Cauchy(), 2, n, rng));
        sampledEdge("randomWalk", ZERO, 0, CHAIN, (s, n, rng) -> s.randomWalk(BELL, 1, 2, n, rng));
        sampledEdge("studentT", ZERO, 0, CHAIN, (s, n, rng) -> s.studentT(3, new Cauchy(), 2, n, rng));
        sampledEdge("doubleWell", ZERO, 0, CHAIN, (s, n, rng) -> s.doubleWell(1, 2, n, rng));
        sampledEdge(
                "compareOnGamma",
                ZERO,
                0,
                BOTH,
                (s, n, rng) -> s.compareOnGamma(2.2, Arrays.copyOf(CANDIDATES, 2 * n), 2, rng));
    }
}
