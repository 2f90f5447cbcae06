package mcgrade.checks.discretemetropolis;

import static mcgrade.checks.shared.Matrices.whole;
import static mcgrade.checks.shared.Tolerances.USUAL;
import static mcgrade.checks.support.Lengths.LONG;
import static mcgrade.checks.support.Lengths.STUCK;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mcgrade.api.DiscreteMetropolis;
import mcgrade.checks.shared.Logarithms;
import mcgrade.checks.shared.Matrices;
import mcgrade.checks.shared.Paths;
import mcgrade.checks.shared.Targets;
import mcgrade.checks.shared.Targets.WithProposal;
import mcgrade.checks.support.Lengths;
import mcgrade.checks.support.StepRanks;
import mcgrade.kit.Checks;
import mcgrade.kit.ReadyMade;
import mcgrade.kit.Statistical;
import mcgrade.stats.Multinomial;
import mcgrade.stats.TransitionLaw;
import net.jqwik.api.Combinators;
import org.junit.jupiter.api.Test;
import reference.ReferenceDiscreteMetropolis;
import reference.ReferenceMarkovChains;

@ReadyMade(
        method = "poisson",
        samplers = ".*\\.nextPoisson|.*Poisson(Sampler(Cache)?)?\\..*",
        distributions = "PoissonDistribution")
class DiscreteMetropolisHiddenChecks extends Checks<DiscreteMetropolis> {
    private static final DiscreteMetropolis REFERENCE = new ReferenceDiscreteMetropolis();

    /** With a mean of at most 10, a chain of a million steps gets this far with probability below 1e-20. */
    private static final int POISSON_STATES = 64;

    private static final double[][] POISSON_10 = poissonMatrix(10);
    private static final double[][] POISSON_SMALL = poissonMatrix(0.6);
    private static final double[][] POISSON_FRACTIONAL = poissonMatrix(3.5);

    private static final double[] WEIGHTS = {3, 0.5, 7, 2, 4.5};
    private static final double[][] PROPOSAL = Matrices.byRows(
            new double[][] {{0, 5, 1, 0, 3}, {2, 3, 6, 0, 0}, {4, 1, 0, 4, 1}, {0, 0, 1, 1, 8}, {1, 0, 5, 2, 2}});

    /**
     * The weights change alone, and then the proposal. The others have the most and the fewest states, extreme weights,
     * and a tiny proposal probability that decides a common move.
     */
    private static final List<WithProposal> VARIED = List.of(
            new WithProposal(WEIGHTS, PROPOSAL),
            new WithProposal(new double[] {0.01, 0.6, 0.02, 0.3, 0.07}, PROPOSAL),
            new WithProposal(new double[] {0.01, 0.6, 0.02, 0.3, 0.07}, uneven(5)),
            new WithProposal(powers(1e-30, 1.7), uneven(Matrices.MAX_STATES)),
            new WithProposal(powers(1e30, 0.6), uneven(Matrices.MAX_STATES)),
            new WithProposal(new double[] {1, 1e-13}, new double[][] {{1 - 5e-14, 5e-14}, {1, 0}}),
            new WithProposal(new double[] {2.5}, new double[][] {{1}}));

    /** Each of the mean and the start changes alone. In 20 steps, neither mean^x nor x! leaves the range of a double. */
    private static final List<PoissonStart> POISSON_STARTS = List.of(
            new PoissonStart(60, 140),
            new PoissonStart(60, 0),
            new PoissonStart(1, 0),
            new PoissonStart(0.01, 0),
            new PoissonStart(0.01, 30),
            new PoissonStart(5, 130),
            new PoissonStart(110, 110),
            new PoissonStart(500, 80));

    private static final int FEW_STEPS = 20;

    private record Window(int[] chain, int from, int to) {}

    private record PoissonStart(double mean, int state) {}

    private static double[] powers(double first, double ratio) {
        return IntStream.range(0, Matrices.MAX_STATES)
                .mapToDouble(x -> first * Math.pow(ratio, x))
                .toArray();
    }

    private static double[][] uneven(int size) {
        double[][] q = new double[size][size];
        for (int x = 0; x < size; x++) {
            for (int y = 0; y < size; y++) {
                q[x][y] = 1 + (3 * x + y * y) % 7;
            }
        }
        return Matrices.byRows(q);
    }

    /** The probabilities of x - 1, x and x + 1. */
    private static double[] poissonStep(double mean, int x) {
        double down = Math.min(1, x / mean) / 2;
        double up = Math.min(1, mean / (x + 1.0)) / 2;
        return new double[] {down, 1 - down - up, up};
    }

    private static double[][] poissonMatrix(double mean) {
        double[][] p = new double[POISSON_STATES][POISSON_STATES];
        for (int x = 0; x < p.length; x++) {
            double[] step = poissonStep(mean, x);
            p[x][Math.max(x - 1, 0)] += step[0];
            p[x][x] += step[1];
            p[x][Math.min(x + 1, p.length - 1)] += step[2];
        }
        return p;
    }

    @Test
    void matrixAgrees() {
        Consumer<WithProposal> agrees = target -> expect.close(
                "the matrix",
                student.transitionMatrix(target.weights(), target.q()),
                REFERENCE.transitionMatrix(target.weights(), target.q()),
                USUAL);
        forAll(20, Targets.withProposals(), agrees);
        VARIED.forEach(agrees);
        // Moves just above the tolerance; weights and a proposal that are nearly even; and a state that is cut off.
        double[][] nearlyEven = {{0.5, 0.5}, {0.500001, 0.499999}};
        List.of(
                        new WithProposal(new double[] {1, 3e-7, 5e-4}, uneven(3)),
                        new WithProposal(new double[] {2, 1}, nearlyEven),
                        new WithProposal(new double[] {1, 1}, nearlyEven),
                        new WithProposal(new double[] {1, 1.000001}, new double[][] {{0, 1}, {1, 0}}),
                        new WithProposal(new double[] {1, 2, 3}, new double[][] {{1, 0, 0}, {0, 0, 1}, {0, 1, 0}}))
                .forEach(agrees);
    }

    @Statistical
    void runFollowsAnyProposal() {
        double[][] p = REFERENCE.transitionMatrix(WEIGHTS, PROPOSAL);
        sequentially(scale -> {
            List<int[]> paths = Lengths.upToTheLimit(
                    scale,
                    2,
                    steps -> Lengths.end(
                            Paths.among(expect, student.run(WEIGHTS, PROPOSAL, 0, steps, rng), p.length, 0, steps),
                            2 * LONG));
            weigh(TransitionLaw.test(paths, p, rng, Paths::name));
            List<int[]> firstSteps = repeat(1000 * scale, (solution, i) -> solution.run(WEIGHTS, PROPOSAL, 4, 1, rng));
            weigh(Paths.follow(expect, firstSteps, p, 4, 1, rng));
            inTurn(
                    VARIED,
                    40 * scale,
                    (solution, target) -> solution.run(target.weights(), target.q(), last(target), FEW_STEPS, rng),
                    this::weighRuns);
        });

        int[] stuck = student.run(new double[] {1, 1e-30}, new double[][] {{0, 1}, {1, 0}}, 0, STUCK, rng);
        expectStuck(Paths.among(expect, stuck, 2, 0, STUCK));
    }

    private static int last(WithProposal target) {
        return target.weights().length - 1;
    }

    private void weighRuns(WithProposal target, List<int[]> paths) {
        double[][] p = REFERENCE.transitionMatrix(target.weights(), target.q());
        StepRanks ranks = new StepRanks(rng);
        for (int[] path : paths) {
            Paths.among(expect, path, p.length, last(target), FEW_STEPS);
            for (int t = 1; t < path.length; t++) {

                ranks.add(p[path[t - 1]], path[t]);
            }
        }
        weigh(ranks.evidence());
    }

    private void expectStuck(int[] path) {
        Paths.expectNoMove(expect, Paths.reals(Paths.of(expect, path, 0, STUCK)));
    }

    @Statistical
    void poissonHasTheTransitionLaw() {
        sequentially(scale -> {
            List<int[]> paths = Lengths.upToTheLimit(
                    scale,
                    2,
                    steps -> Lengths.end(Paths.of(expect, student.poisson(10, 0, steps, rng), 0, steps), 2 * LONG));
            weigh(TransitionLaw.test(paths, POISSON_10, rng));
            weighPoisson(0.6, POISSON_SMALL, 2, scale, 15_000);
            weighPoisson(3.5, POISSON_FRACTIONAL, 18, scale, 10_000);
            inTurn(
                    POISSON_STARTS,
                    40 * scale,
                    (solution, start) -> solution.poisson(start.mean, start.state, FEW_STEPS, rng),
                    this::weighPoissonSteps);
        });

        expectStuck(student.poisson(1e-20, 0, STUCK, rng));
    }

    private void weighPoisson(double mean, double[][] p, int start, int calls, int steps) {
        List<int[]> paths = repeat(calls, (solution, i) -> solution.poisson(mean, start, steps, rng));
        paths.forEach(path -> Paths.of(expect, path, start, steps));
        weigh(TransitionLaw.test(paths, p, rng));
    }

    private void weighPoissonSteps(PoissonStart start, List<int[]> paths) {
        StepRanks ranks = new StepRanks(rng);
        for (int[] path : paths) {
            Paths.of(expect, path, start.state, FEW_STEPS);
            for (int t = 1; t < path.length; t++) {
                ranks.add(poissonStep(start.mean, path[t - 1]), path[t] - path[t - 1] + 1);
            }
        }
        weigh(ranks.evidence());
    }

    @Statistical
    void poissonHasTheLawAtStep25() {
        double[] atZero = new double[POISSON_STATES];
        atZero[0] = 1;
        double[] law = new ReferenceMarkovChains().distributionAfter(atZero, POISSON_10, 25);
        sequentially(scale -> {
            List<int[]> paths = repeat(600 * scale, (solution, i) -> solution.poisson(10, 0, 25, rng));
            int[] ends = paths.stream()
                    .mapToInt(path -> Paths.of(expect, path, 0, 25)[25])
                    .toArray();
            weigh(Multinomial.test(ends, law).about("the state after 25 steps"));
        });
    }

    /** A method that does not drift down from an ordinary start has lost its own item, so it is not held to this. */
    @Test
    void farStartDoesNotOverflow() {
        requireResponse(List.of(PoissonResponse.ofPoisson(student, rng)));
        if (drifts(student.poisson(5, 100, 300, rng), 100)) {
            Logarithms.needed(() -> {
                boolean canRise = risesFromAnOrdinaryStart();
                int[] far = student.poisson(500, 12_000, 1400, rng);
                expect.that(drifts(far, 12_000), "the chain", "steps of at most 1, down from the start", far);
                // Each step goes up with a probability above 1/49, so none does with one below 1e-12.
                expect.that(rises(far) || !canRise, "the chain", "some steps up, even this far out", far);
            });
        }
    }

    /** A method that does not has lost its own item. */
    private boolean risesFromAnOrdinaryStart() {
        return repeat(40, (solution, i) -> solution.poisson(5, 130, FEW_STEPS, rng)).stream()
                .anyMatch(DiscreteMetropolisHiddenChecks::rises);
    }

    private static boolean rises(int[] path) {
        return IntStream.range(1, path.length).anyMatch(t -> path[t] > path[t - 1]);
    }

    /** Far above the mean, nearly half of all steps go down and few go up. */
    private static boolean drifts(int[] path, int start) {
        return path.length > 0
                && path[0] == start
                && path[path.length - 1] < start - 40
                && IntStream.range(1, path.length).allMatch(t -> Math.abs((long) path[t] - path[t - 1]) <= 1);
    }

    @Test
    void histogramAgrees() {
        Consumer<Window> agrees = window -> expect.equal(
                "the counts",
                student.histogram(window.chain, window.from, window.to),
                REFERENCE.histogram(window.chain, window.from, window.to));
        forAll(
                20,
                whole(0, 25)
                        .array(int[].class)
                        .ofMinSize(1)
                        .ofMaxSize(12)
                        .flatMap(chain -> Combinators.combine(whole(0, chain.length - 1), whole(0, chain.length - 1))
                                .as((a, b) -> new Window(chain, Math.min(a, b), Math.max(a, b)))),
                agrees);
        agrees.accept(new Window(new int[] {4, 0, 9}, 1, 1));
        agrees.accept(new Window(new int[] {4, 100_000, 9}, 0, 2));
        agrees.accept(new Window(new int[] {0, 0, 0}, 0, 2));
        int[] longest = new int[200_001];
        Arrays.setAll(longest, t -> t / 70_000 + t % 2 * (t / 199_000));
        agrees.accept(new Window(longest, 1, 200_000));
        int[] chain = REFERENCE.poisson(10, 0, 10_000, rng);
        List.of(
                        new Window(chain, 25, 50),
                        new Window(chain, 25, 100),
                        new Window(chain, 50, 100),
                        new Window(chain, 500, 1000),
                        new Window(chain, 5000, 10_000))
                .forEach(agrees);
    }
}
