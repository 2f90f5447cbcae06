package mcgrade.checks.importanceresampling;

import static mcgrade.checks.support.Edges.ONE_CHOICE;
import static mcgrade.checks.support.Edges.SMALLEST;
import static mcgrade.checks.support.Edges.ZERO;
import static mcgrade.checks.support.Summaries.CALLS;

import java.util.List;
import mcgrade.api.Candidate;
import mcgrade.api.Density;
import mcgrade.api.ImportanceResampling;
import mcgrade.checks.support.Summaries;
import mcgrade.checks.support.TrialInputs;
import mcgrade.kit.Symptoms;
import mcgrade.kit.Symptoms.Summary;
import mcgrade.probes.Normal;

final class ImportanceResamplingSymptoms extends Symptoms<ImportanceResampling> {
    private static final Density F = new Normal(6, 1.5);
    private static final Candidate G = new Normal(5, 2);
    private static final Summary<double[]> VALUES = Summaries.path(values -> values, values -> new double[0]);

    ImportanceResamplingSymptoms() {
        List<double[]> vectors = TrialInputs.of(8, (i, rng) -> TrialInputs.vector(2 + i, rng));
        exact("weights", vectors, (s, points) -> s.weights(F, G, points));
        exact("effectiveSampleSize", vectors, ImportanceResampling::effectiveSampleSize);
        sampled("sample", CALLS / 2, VALUES, (s, rng) -> s.sample(F, G, 6, 8, rng));
        exactEdge("weights", SMALLEST, 1, (s, n) -> s.weights(F, G, TrialInputs.vector(n)));
        sampledEdge("sample", ZERO, 0, VALUES, (s, n, rng) -> s.sample(F, G, 6, n, rng));
        sampledEdge("sample", ONE_CHOICE, 1, VALUES, (s, n, rng) -> s.sample(F, G, n, 3, rng));
    }
}
