package mcgrade.checks.metropolishastings;

import static mcgrade.checks.support.Lengths.STUCK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import mcgrade.api.Candidate;
import mcgrade.api.Chain;
import mcgrade.api.Comparison;
import mcgrade.api.Draws;
import mcgrade.api.MetropolisHastings;
import mcgrade.checks.shared.Laws;
import mcgrade.checks.shared.Paths;
import mcgrade.checks.support.Lengths;
import mcgrade.checks.support.LibraryGammas;
import mcgrade.kit.Checks;
import mcgrade.kit.ReadyMade;
import mcgrade.kit.Statistical;
import mcgrade.probes.UnnormalisedGamma;
import mcgrade.stats.Binomial;
import mcgrade.stats.TwinSteps;
import reference.ReferenceAcceptReject;

@ReadyMade(method = "compareOnGamma", samplers = LibraryGammas.SAMPLERS, distributions = LibraryGammas.LAWS)
class GammaComparisonHiddenChecks extends Checks<MetropolisHastings> {
    @Statistical
    void comparisonHasBothLaws() {
        sequentially(scale -> {
            weighComparisons(4.85, 0.3, scale, 10_000);
            weighComparisons(1.7, 6, scale, 15_000);
            weighComparisons(3, 2, scale, 200);
            // The first two shapes have the same floor.
            weighCandidate(4.85, 14, scale, 600);
            weighCandidate(4.3, 14, scale, 600);
            weighCandidate(19.9, 60, scale, 600);
            weighCandidate(1.05, 1e-9, scale, 600);
            weighCandidate(20, 150, scale, 100);
            weighCandidate(1.5, 3, scale * Lengths.callsForWholeSample(scale, 1), Lengths.ofLongCalls(scale));
        });
        compare(2.5, new double[0], 1);
        double[] far = new double[STUCK];
        Arrays.fill(far, 310);
        Comparison stuck = compare(4.85, far, 4.85);
        Paths.expectNoMove(expect, stuck.metropolisHastings().states());
        expect.length("the values kept", stuck.acceptReject().values().length, 0);
        // The same far candidate is better than a start that lies further out.
        Chain freed = compare(4.85, new double[] {310}, 330).metropolisHastings();
        expect.equal("the state after one step", freed.states()[1], 310.0);
    }

    private Comparison compare(double shape, double[] candidates, double start) {
        Comparison comparison = student.compareOnGamma(shape, candidates, start, rng);
        Paths.ofComparison(expect, comparison, candidates, start);
        expect.equal(
                "the number of proposals reported", comparison.acceptReject().proposals(), candidates.length);
        return comparison;
    }

    private void weighComparisons(double shape, double start, int calls, int count) {
        double candidateShape = Math.floor(shape);
        Candidate g = new UnnormalisedGamma(candidateShape, candidateShape / shape);
        List<Draws> kept = new ArrayList<>();
        List<double[]> paths = new ArrayList<>();
        for (int call = 0; call < calls; call++) {
            Comparison comparison = compare(
                    shape,
                    DoubleStream.generate(() -> g.sample(rng)).limit(count).toArray(),
                    start);
            kept.add(comparison.acceptReject());
            paths.add(comparison.metropolisHastings().states());
        }
        double bound = new ReferenceAcceptReject().gammaBound(shape, 1, candidateShape, candidateShape / shape);
        weigh(Laws.keptDraws(expect, kept, count, Laws.gamma(shape, 1), 1 / bound));
        weigh(TwinSteps.test(paths, TrueKernel.independence(new UnnormalisedGamma(shape, 1), g), rng));
    }

    /**
     * The ratio f / g peaks at the shape, so the chain always moves there. With y and the shape as candidates in turn,
     * both methods therefore take each y with the probability f(y) / (c g(y)).
     */
    private void weighCandidate(double shape, double y, int calls, int count) {
        double[] candidates = new double[count];
        // The peaks differ slightly, so that no proposal equals the state.
        Arrays.setAll(candidates, i -> i % 2 == 0 ? y : shape + (i % 4) * 1e-12);
        int kept = 0;
        int visited = 0;
        for (int call = 0; call < calls; call++) {
            Comparison comparison = compare(shape, candidates, shape);
            kept += Paths.visits(comparison.acceptReject().values(), y);
            visited += Paths.visits(comparison.metropolisHastings().states(), y);
            Paths.expectLongCount(
                    expect,
                    comparison.metropolisHastings(),
                    () -> compare(shape, Arrays.copyOf(candidates, 100), shape).metropolisHastings());
        }
        double probability = Math.exp(shape % 1 * (Math.log(y / shape) + 1 - y / shape));
        weigh(Laws.kept(kept, calls * count / 2, probability).about("among the candidates equal to " + y));
        weigh(Binomial.test("how often the chain accepts the candidate " + y, visited, calls * count / 2, probability));
    }
}
