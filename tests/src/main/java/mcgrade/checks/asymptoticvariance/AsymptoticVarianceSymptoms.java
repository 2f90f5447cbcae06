package mcgrade.checks.asymptoticvariance;

import static mcgrade.checks.support.Edges.SMALLEST;
import static mcgrade.checks.support.Edges.ZERO;

import java.util.List;
import java.util.random.RandomGenerator;
import mcgrade.api.AsymptoticVariance;
import mcgrade.checks.shared.Matrices;
import mcgrade.checks.shared.Matrices.Reversible;
import mcgrade.checks.support.TrialInputs;
import mcgrade.kit.Symptoms;
import mcgrade.runner.Generator;

final class AsymptoticVarianceSymptoms extends Symptoms<AsymptoticVariance> {
    private record Query(double[][] p, double[] pi, double[] f, double[] g, int count) {}

    private record Pair(double[][] first, double[][] second) {}

    AsymptoticVarianceSymptoms() {
        List<Query> queries = TrialInputs.of(24, AsymptoticVarianceSymptoms::query);
        exact("innerProduct", queries, (s, x) -> s.innerProduct(x.pi, x.f, x.g));
        exact("lagMoment", queries, (s, x) -> s.lagMoment(x.p, x.pi, x.f, x.count));
        exact("varianceOfMean", queries, (s, x) -> s.varianceOfMean(x.p, x.pi, x.f, x.count + 1));
        exact("asymptoticVariance", queries, (s, x) -> s.asymptoticVariance(x.p, x.pi, x.f));
        exact("secondEigenvalue", queries, (s, x) -> s.secondEigenvalue(x.p, x.pi));
        exact(
                "dominates",
                TrialInputs.of(80, AsymptoticVarianceSymptoms::pair),
                (s, x) -> s.dominates(x.first, x.second));
        declareEdges();
    }

    private void declareEdges() {
        Query x = query(2, new Generator(0));
        exactEdge("lagMoment", ZERO, 0, (s, n) -> s.lagMoment(x.p, x.pi, x.f, n));
        exactEdge("varianceOfMean", SMALLEST, 1, (s, n) -> s.varianceOfMean(x.p, x.pi, x.f, n));
        exactEdge("asymptoticVariance", SMALLEST, 2, (s, n) -> {
            Query sized = query(n - 2, new Generator(1));
            return s.asymptoticVariance(sized.p, sized.pi, sized.f);
        });
    }

    private static Query query(int index, RandomGenerator rng) {
        int size = 2 + index % 5;
        Reversible chain = Matrices.walkOnGraph(TrialInputs.weights(size, 0, rng));
        return new Query(
                chain.p(), chain.pi(), TrialInputs.vector(size, rng), TrialInputs.vector(size, rng), index % 7);
    }

    /** Two chains that differ in none, one or two of their moves, each either way. */
    private static Pair pair(int index, RandomGenerator rng) {
        int size = 2 + index % 4;
        double[][] weights = TrialInputs.weights(size, 0, rng);
        double[][] first = Matrices.walkOnGraph(weights).p();
        for (int change = 0; change < index % 3; change++) {
            int x = rng.nextInt(size);
            weights[x][x] += rng.nextBoolean() ? 2 : -0.4;
        }
        return new Pair(first, Matrices.walkOnGraph(weights).p());
    }
}
