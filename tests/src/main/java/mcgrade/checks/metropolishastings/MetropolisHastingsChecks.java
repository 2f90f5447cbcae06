package mcgrade.checks.metropolishastings;

import static mcgrade.checks.shared.Laws.STANDARD_NORMAL;
import static mcgrade.checks.shared.Tolerances.USUAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import mcgrade.api.Candidate;
import mcgrade.api.Chain;
import mcgrade.api.Comparison;
import mcgrade.api.Density;
import mcgrade.api.Draws;
import mcgrade.api.MetropolisHastings;
import mcgrade.api.Proposal;
import mcgrade.checks.shared.Laws;
import mcgrade.checks.shared.Paths;
import mcgrade.kit.Checks;
import mcgrade.kit.Statistical;
import mcgrade.kit.Visible;
import mcgrade.probes.Cauchy;
import mcgrade.probes.Flat;
import mcgrade.probes.LoadedCoin;
import mcgrade.probes.LogNormalStep;
import mcgrade.probes.Normal;
import mcgrade.probes.NormalStep;
import mcgrade.probes.Scaled;
import mcgrade.probes.StudentT2;
import mcgrade.probes.UniformStep;
import mcgrade.probes.UnnormalisedGamma;
import mcgrade.stats.Binomial;
import mcgrade.stats.Invariance;
import mcgrade.stats.TransitionLaw;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;

/** Acceptance rates and the laws of short chains are SciPy's, by quadrature; see quadrature.py and public_cases.py in tests/expected. */
@Visible
class MetropolisHastingsChecks extends Checks<MetropolisHastings> {
    private static final Candidate GAMMA = new UnnormalisedGamma(4.85, 1);
    private static final Candidate BEST_CANDIDATE = new UnnormalisedGamma(4, 4 / 4.85);
    private static final double BEST_BOUND = 1.1051430406;
    private static final int STEPS = 3;

    /** The acceptance rates below are good to three decimals. */
    private static final double ROUNDING = 0.001;

    private static final String ASSUMPTION = "chances that are found by quadrature are within 0.001";

    private static final Density DECAY = new UnnormalisedGamma(1, 1.5);
    private static final Density BELL = new Scaled(new Normal(-1, 1.5), 5);

    private interface Sampler {
        Chain run(MetropolisHastings solution, double start, int steps, RandomGenerator rng);
    }

    @Test
    void acceptanceByHand() {
        Density f = new UnnormalisedGamma(1, 1);
        expect.close("the probability", student.acceptanceProbability(f, new NormalStep(0, 1), 2, 1), 1, USUAL);
        expect.close(
                "the probability", student.acceptanceProbability(f, new NormalStep(0, 1), 1, 3), Math.exp(-2), USUAL);
        expect.close(
                "the probability",
                student.acceptanceProbability(f, new LogNormalStep(1), 1, 3),
                3 * Math.exp(-2),
                USUAL);
        expect.close("the probability", student.acceptanceProbability(f, new NormalStep(0, 1), 1, -1), 0, USUAL);
        expect.close("the probability", student.acceptanceProbability(f, new NormalStep(0, 1), 2, 2), 1, USUAL);
        // Downhill, but the way back is likelier; then uphill, but the way back is less likely or impossible.
        expect.close("the probability", student.acceptanceProbability(f, new NormalStep(-1, 1), 1, 2), 1, USUAL);
        expect.close(
                "the probability", student.acceptanceProbability(f, new NormalStep(-1, 1), 2, 1), Math.exp(-1), USUAL);
        expect.close("the probability", student.acceptanceProbability(f, new UniformStep(-2, 0.5), 2, 1), 0, USUAL);
        expect.close("the probability", student.acceptanceProbability(f, new LogNormalStep(1), 1, -1), 0, USUAL);
        expect.close(
                "the probability", student.acceptanceProbability(f, new NormalStep(0, 1), 90, 91), Math.exp(-1), USUAL);
    }

    @Statistical(assumes = ASSUMPTION)
    void runKeepsGamma() {
        Density f = new UnnormalisedGamma(3, 2);
        Proposal q = new LogNormalStep(0.8);
        sequentially(scale -> {
            keepsTarget(
                    scale,
                    Laws.gamma(3, 2),
                    0.624,
                    (solution, x, steps, source) -> solution.run(f, q, x, steps, source));
            ends(
                    384 * scale,
                    new Ending(0.3, 1, List.of(0.3, 1.0), List.of(0.7084, 0.0928, 0.1376, 0.0613)),
                    (solution, x, steps, source) -> solution.run(DECAY, new NormalStep(-0.6, 1.2), x, steps, source));
            ends(
                    256 * scale,
                    new Ending(4, 4, List.of(0.0, 2.0), List.of(0.0677, 0.0691, 0.2549, 0.6083)),
                    (solution, x, steps, source) -> solution.run(BELL, new NormalStep(0.4, 1.5), x, steps, source));
        });
    }

    /** The rate 0.936 is above 1 / C = 0.905, as it must be. */
    @Statistical(assumes = ASSUMPTION)
    void independenceKeepsGamma() {
        sequentially(scale -> {
            keepsTarget(
                    scale,
                    Laws.gamma(4.85, 1),
                    0.936,
                    (solution, x, steps, source) -> solution.independence(GAMMA, BEST_CANDIDATE, x, steps, source));
            ends(
                    384 * scale,
                    new Ending(0.3, 1, List.of(0.3, 1.0), List.of(0.7435, 0.0796, 0.1150, 0.0619)),
                    (solution, x, steps, source) ->
                            solution.independence(DECAY, new Normal(0.2, 1.5), x, steps, source));
            // The ratio of the two coins is 0.8 / 0.4 at 0 and 0.2 / 0.6 at 1, so a 1 is accepted one time in six.
            tosses(
                    scale,
                    0.6 / 6,
                    0.4,
                    (solution, x, steps, source) ->
                            solution.independence(new LoadedCoin(0.2), new LoadedCoin(0.6), x, steps, source));
        });
    }

    /** On a standard normal target, increments of deviation s are accepted at the rate (2 / pi) atan(2 / s). */
    @Statistical(assumes = ASSUMPTION)
    void randomWalkKeepsTheNormal() {
        Density f = new Normal(0, 1);
        sequentially(scale -> {
            keepsTarget(
                    scale,
                    STANDARD_NORMAL,
                    0.5,
                    (solution, x, steps, source) -> solution.randomWalk(f, 2, x, steps, source));
            ends(
                    384 * scale,
                    new Ending(0.1, 1, List.of(0.2, 0.5), List.of(0.6579, 0.1277, 0.1266, 0.0879)),
                    (solution, x, steps, source) -> solution.randomWalk(DECAY, 0.6, x, steps, source));
            ends(
                    256 * scale,
                    new Ending(-49_996, 4, List.of(-50_001.0, -49_999.0), List.of(0.0394, 0.2720, 0.3234, 0.3651)),
                    (solution, x, steps, source) -> solution.randomWalk(new Normal(-50_001, 1.5), 3, x, steps, source));
        });
    }

    @Statistical(assumes = ASSUMPTION)
    void studentTKeepsT() {
        Candidate g = new StudentT2();
        sequentially(scale -> {
            keepsTarget(
                    scale,
                    TDistribution.of(4),
                    0.918,
                    (solution, x, steps, source) -> solution.studentT(4, g, x, steps, source));
            ends(
                    384 * scale,
                    new Ending(-0.5, 3, List.of(-1.0, 1.0), List.of(0.1380, 0.1694, 0.5189, 0.1738)),
                    (solution, x, steps, source) -> solution.studentT(2.5, new Normal(1, 2), x, steps, source));
            ends(
                    192 * scale,
                    new Ending(100, 1, List.of(102.0), List.of(0.7546, 0.1370, 0.1084)),
                    (solution, x, steps, source) -> solution.studentT(40, new Flat(100, 110), x, steps, source));
            // With 0.25 degrees of freedom, the density at 1 is 5^-0.625 times that at 0.
            tosses(
                    scale,
                    0.5 * Math.pow(5, -0.625),
                    0.5,
                    (solution, x, steps, source) -> solution.studentT(0.25, new LoadedCoin(0.5), x, steps, source));
        });
    }

    private void keepsTarget(int scale, ContinuousDistribution target, double acceptance, Sampler sampler) {
        weigh(Invariance.test(target, 2500 * scale, rng, starts -> {
            List<Chain> chains = repeat(starts.length, (solution, i) -> sampler.run(solution, starts[i], STEPS, rng));
            double[] ends = new double[starts.length];
            int moved = 0;
            for (int i = 0; i < starts.length; i++) {
                double[] path = Paths.of(expect, chains.get(i), starts[i], STEPS);
                ends[i] = path[STEPS];
                moved += path[STEPS] != path[STEPS - 1] ? 1 : 0;
            }
            weigh(Binomial.between(
                    "how often a chain that starts from the target moves in its last step",
                    moved,
                    starts.length,
                    acceptance - ROUNDING,
                    acceptance + ROUNDING));
            return ends;
        }));
        Paths.of(expect, sampler.run(student, 1.5, 0, rng), 1.5, 0);
    }

    private void ends(int calls, Ending ending, Sampler sampler) {
        weigh(ending.test(
                expect, repeat(calls, (solution, i) -> sampler.run(solution, ending.start(), ending.steps(), rng))));
    }

    /** For a sampler whose candidates are 0 and 1, and which moves up and down with these chances. */
    private void tosses(int calls, double up, double down, Sampler sampler) {
        int steps = 2500;
        List<int[]> paths = repeat(calls, (solution, i) -> sampler.run(solution, 0, steps, rng)).stream()
                .map(chain -> Arrays.stream(Paths.of(expect, chain, 0, steps))
                        .mapToInt(this::toss)
                        .toArray())
                .toList();
        weigh(TransitionLaw.test(paths, new double[][] {{1 - up, up}, {down, 1 - down}}, rng));
    }

    private int toss(double state) {
        expect.that(state == 0 || state == 1, "a state", "0 or 1, since the candidate has no other value", state);
        return (int) state;
    }

    @Statistical(assumes = ASSUMPTION)
    void doubleWellTakesOneStep() {
        sequentially(scale -> {
            ends(
                    3000 * scale,
                    new Ending(0.5, 1, List.of(-1.0, 0.0, 1.0), List.of(0.4244, 0.0900, 0.1683, 0.1907, 0.1266)),
                    (solution, x, steps, source) -> solution.doubleWell(2, x, steps, source));
            ends(
                    1000 * scale,
                    new Ending(-2.4, 6, List.of(-1.5, -1.0, 0.0), List.of(0.0081, 0.3776, 0.2741, 0.2629, 0.0772)),
                    (solution, x, steps, source) -> solution.doubleWell(0.6, x, steps, source));
        });
        Paths.of(expect, student.doubleWell(1, 1.5, 0, rng), 1.5, 0);
    }

    @Statistical
    void bothMethodsShareTheCandidates() {
        ContinuousDistribution target = Laws.gamma(4.85, 1);
        sequentially(scale -> {
            int count = 5000;
            List<Draws> kept = new ArrayList<>();
            int moves = 0;
            for (int call = 0; call < scale; call++) {
                double[] candidates = DoubleStream.generate(() -> BEST_CANDIDATE.sample(rng))
                        .limit(count)
                        .toArray();
                Comparison comparison = student.compareOnGamma(4.85, candidates, 4, rng);
                moves += Paths.moves(Paths.ofComparison(expect, comparison, candidates, 4));
                kept.add(comparison.acceptReject());
            }
            weigh(Laws.keptDraws(expect, kept, count, target, 1 / BEST_BOUND));
            // From any state the chain moves with probability at least 1 / C, which makes the lower tail a bound.
            weigh(Binomial.between("how often the chain moves", moves, count * scale, 1 / BEST_BOUND, 1));
            weighCandidate(2.6, 9, 0.480996542266, scale);
            weighCandidate(1.5, 0.1, 0.411741961088, scale);
            weighCandidate(2, 7, 1, scale);
        });
        Paths.ofComparison(expect, student.compareOnGamma(3.5, new double[0], 2, rng), new double[0], 2);
        // Far out f / g falls, so the chain must leave a start that lies beyond its candidate.
        double[] far = {70};
        expect.equal(
                "the state after one step",
                Paths.ofComparison(expect, student.compareOnGamma(3.5, far, 80, rng), far, 80)[1],
                70.0);
        expectFreshDraws();
    }

    /**
     * A constant seed gives each single call the right law. Two right calls agree in these 100 even choices only if they
     * share a seed, so five do less than once in 1e12 times, even if a student's own generator has just 1,000 seeds.
     */
    private void expectFreshDraws() {
        double[] candidates = new double[200];
        Arrays.setAll(candidates, i -> i % 2 == 0 ? 9 : 2.6);
        List<Comparison> calls = repeat(5, (solution, i) -> solution.compareOnGamma(2.6, candidates, 2.6, rng));
        expectVariety(
                "the values kept",
                calls.stream().map(both -> both.acceptReject().values()).toList());
        expectVariety(
                "the chain",
                calls.stream().map(both -> both.metropolisHastings().states()).toList());
    }

    private void expectVariety(String what, List<double[]> results) {
        expect.that(
                results.stream().anyMatch(result -> !Arrays.equals(result, results.get(0))),
                what + ", which five calls gave alike",
                "a result that varies from call to call",
                results.get(0));
    }

    /** The candidates are in turn y and a point at the peak of f / g, so both methods take y with the same chance. */
    private void weighCandidate(double shape, double y, double chance, int calls) {
        double[] candidates = new double[800];
        Arrays.setAll(candidates, i -> i % 2 == 0 ? y : shape);
        int kept = 0;
        int visited = 0;
        for (int call = 0; call < calls; call++) {
            Comparison both = student.compareOnGamma(shape, candidates, shape, rng);
            visited += Paths.visits(Paths.ofComparison(expect, both, candidates, shape), y);
            kept += Paths.visits(both.acceptReject().values(), y);
        }
        int offers = calls * candidates.length / 2;
        weigh(Laws.kept(kept, offers, chance).about("among the candidates equal to " + y));
        weigh(Binomial.between(
                "how often the chain accepts the candidate " + y, visited, offers, chance - ROUNDING, chance));
    }

    @Test
    void acceptedCountsTheMoves() {
        requireResponse(ChainResponses.ofChains(student, rng));
        whereWorking(samplers(), sampler -> sampler.run(student, 1, 200, rng), (sampler, first) -> {
            expectAcceptedMoves(first);
            for (int steps : new int[] {200, 0, 1, 1, 1, 2, 2, 35}) {
                expectAcceptedMoves(sampler.run(student, 1, steps, rng));
            }
        });
    }

    private void expectAcceptedMoves(Chain chain) {
        expect.equal(
                "the count of accepted proposals, which should be the number of moves in the chain",
                chain.accepted(),
                Paths.moves(chain.states()));
    }

    @Test
    void drawsFromRng() {
        requireResponse(ChainResponses.ofChains(student, rng));
        followGenerator(samplers().stream()
                .<Function<RandomGenerator, double[]>>map(sampler ->
                        source -> sampler.run(student, 1, 400, source).states())
                .toList());
    }

    private List<Sampler> samplers() {
        Candidate g = new UnnormalisedGamma(1, 1 / 1.9);
        double[] candidates =
                DoubleStream.generate(() -> g.sample(rng)).limit(400).toArray();
        return List.of(
                (solution, x, steps, source) -> solution.run(GAMMA, new LogNormalStep(1), x, steps, source),
                (solution, x, steps, source) -> solution.independence(GAMMA, g, x, steps, source),
                (solution, x, steps, source) -> solution.randomWalk(GAMMA, 3, x, steps, source),
                (solution, x, steps, source) -> solution.studentT(4, new Cauchy(), x, steps, source),
                (solution, x, steps, source) -> solution.doubleWell(2, x, steps, source),
                (solution, x, steps, source) -> solution.compareOnGamma(
                                1.9, Arrays.copyOf(candidates, steps), x, source)
                        .metropolisHastings());
    }
}
