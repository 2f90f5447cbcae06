package mcgrade.checks.markovchains;

import static mcgrade.checks.shared.Matrices.ring;
import static mcgrade.checks.shared.Matrices.whole;
import static mcgrade.checks.shared.Tolerances.ITERATIVE;
import static mcgrade.checks.shared.Tolerances.USUAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mcgrade.api.MarkovChains;
import mcgrade.checks.shared.Examples;
import mcgrade.checks.shared.Laws;
import mcgrade.checks.shared.Matrices;
import mcgrade.checks.shared.Matrices.Reversible;
import mcgrade.checks.shared.Paths;
import mcgrade.checks.support.AgreementChecks;
import mcgrade.checks.support.Lengths;
import mcgrade.checks.support.LimitChains;
import mcgrade.kit.Statistical;
import mcgrade.stats.Multinomial;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.junit.jupiter.api.Test;
import reference.ReferenceMarkovChains;

class MarkovChainsHiddenChecks extends AgreementChecks<MarkovChains> {
    private static final MarkovChains REFERENCE = new ReferenceMarkovChains();
    private static final List<Integer> SIZES = List.of(2, 3, 4, 6, 9, 12);
    private static final double TINY = 1e-18;

    /** Its lazy version has just over the stated gap of 0.001. */
    private static final Reversible SLOWEST = LimitChains.slow(0.00201);

    private record Journey(double[] start, double[][] p, int steps) {}

    /** A chain that must go from x to {@code next[x]}. */
    private record Route(int[] next, int start, int steps) {}

    @Override
    protected List<Runnable> smallCalls() {
        double[][] p = Examples.fourCities();
        double[] pi = Examples.fourCitiesStationary();
        return List.of(
                () -> student.distributionAfter(pi, p, 3),
                () -> student.stationary(p),
                () -> student.simulate(p, 1, 3, rng),
                () -> student.isIrreducible(p),
                () -> student.period(p),
                () -> student.isReversible(p, pi));
    }

    private static Arbitrary<double[][]> anyMatrix(int size, int zerosPerState) {
        return Matrices.weights(size, zerosPerState * size).map(Matrices::byRows);
    }

    /** Gives the move this weight, where the whole row had 1. */
    private static double[][] with(double[][] p, int from, int to, double weight) {
        double[][] weights = Arrays.stream(p).map(double[]::clone).toArray(double[][]::new);
        weights[from][to] = weight;
        return Matrices.byRows(weights);
    }

    /** Renames state x of twelve as {@code factor * x}, so that no route visits the states in rising order. */
    private static double[][] renamed(double[][] p, int factor) {
        double[][] renamed = new double[p.length][p.length];
        for (int x = 0; x < p.length; x++) {
            for (int y = 0; y < p.length; y++) {
                renamed[factor * x % p.length][factor * y % p.length] = p[x][y];
            }
        }
        return renamed;
    }

    private static double[] startAt(int state, int size) {
        double[] law = new double[size];
        law[state] = 1;
        return law;
    }

    @Test
    void fourCitiesNeverChange() {
        holds(
                List.<Integer>of(),
                Arbitraries::just,
                List.of(1, 2),
                call -> expect.close("the matrix", student.fourCities(), Examples.fourCities(), USUAL));
    }

    /** The last chain moves so little in a step that it seems to have settled. */
    @Test
    void distributionAgrees() {
        holds(
                SIZES,
                size -> Combinators.combine(Matrices.vector(size, 1, 9), anyMatrix(size, 2))
                        .as((weights, p) -> new Journey(Laws.normalised(weights), p, 13 - size)),
                List.of(
                        new Journey(startAt(2, 4), ring(4, 2, 0), 3),
                        new Journey(startAt(0, 4), ring(4, 2, 0), 3),
                        new Journey(startAt(0, 4), ring(4, 2, 0), 2),
                        new Journey(startAt(3, 4), ring(4, 2, 0), 0),
                        new Journey(startAt(0, 1), ring(1), 5),
                        new Journey(new double[] {0.2, 0.3, 0.5}, ring(3), 200),
                        new Journey(startAt(11, 12), SLOWEST.p(), 200),
                        new Journey(startAt(0, 12), ring(12, 11, 1), 191),
                        new Journey(new double[] {1 - 1e-7, 1e-7}, ring(2), 1),
                        new Journey(startAt(0, 2), new double[][] {{1 - 5e-10, 5e-10}, {0, 1}}, 200)),
                journey -> expect.close(
                        "the law",
                        student.distributionAfter(journey.start, journey.p, journey.steps),
                        REFERENCE.distributionAfter(journey.start, journey.p, journey.steps),
                        USUAL));
    }

    @Test
    void stationaryAgrees() {
        holds(
                SIZES,
                Matrices::irreducible,
                List.of(
                        ring(4, 2, 0),
                        ring(1),
                        ring(6, 3, 0),
                        with(with(ring(12, 9, 11), 10, 0, 1), 10, 11, 0),
                        SLOWEST.p(),
                        LimitChains.onAPath(0, 1000, 0.7, 200).p(),
                        LimitChains.withARareState().p(),
                        // A step from the uniform law leaves the first entry as it is; then it changes each very
                        // little.
                        new double[][] {{0.5, 0.5, 0}, {0.375, 0.125, 0.5}, {0.125, 0.75, 0.125}},
                        new double[][] {{0.99, 0.01}, {0.010001, 0.989999}},
                        new double[][] {{0.99998, 0.00002}, {0.002, 0.998}}),
                p -> expect.close("the law", student.stationary(p), REFERENCE.stationary(p), ITERATIVE));
    }

    @Test
    void simulateMakesCertainMoves() {
        holds(
                List.of(3, 12),
                size -> Combinators.combine(
                                whole(0, size - 1).array(int[].class).ofSize(size), whole(0, size - 1))
                        .as((next, start) -> new Route(next, start, size)),
                List.of(
                        new Route(new int[] {1, 2, 3, 0}, 2, 3),
                        new Route(new int[] {1, 2, 3, 3}, 0, 9),
                        new Route(new int[] {1, 2, 3, 1}, 3, 2),
                        new Route(new int[] {1, 2, 3, 1}, 1, 0),
                        new Route(new int[] {0}, 0, 4)),
                route -> {
                    double[][] p = Arrays.stream(route.next)
                            .mapToObj(y -> startAt(y, route.next.length))
                            .toArray(double[][]::new);
                    int[] path = IntStream.iterate(route.start, x -> route.next[x])
                            .limit(route.steps + 1)
                            .toArray();
                    expect.equal(
                            "the chain",
                            Paths.shown(student.simulate(p, route.start, route.steps, rng)),
                            Paths.shown(path));
                });
    }

    @Statistical
    void simulateFollowsAnyMatrix() {
        double[][] p = Matrices.byRows(new double[][] {
            {1, 0, 5, 3, 0, 1},
            {0, 6, 0, 1, 2, 1},
            {7, 1, 0, 0, 0, 2},
            {0, 0, 2, 0, 9, 0},
            {1, 1, 1, 1, 1, 45},
            {2, 5, 0, 3, 0, 4}
        });
        sequentially(scale -> {
            weighPaths(p, 0, scale, 20_000);
            weighPaths(p, 5, 1000 * scale, 1);
            weighLongestPaths();
        });
    }

    private void weighPaths(double[][] p, int start, int paths, int steps) {
        List<int[]> all = repeat(paths, (solution, i) -> solution.simulate(p, start, steps, rng));
        weigh(Paths.follow(expect, all, p, start, steps, rng));
    }

    /** Every row is the first one turned round, so the jumps are independent and even a rare one is counted. */
    private void weighLongestPaths() {
        int steps = Lengths.limit();
        double[] jumps = {0, 0.5, 0, 0.0002, 0, 0.2998, 0, 0, 0, 0, 0.2, 0};
        int size = jumps.length;
        double[][] p = new double[size][size];
        for (int x = 0; x < size; x++) {
            for (int jump = 0; jump < size; jump++) {
                p[x][(x + jump) % size] = jumps[jump];
            }
        }
        int[] counts = new int[size];
        for (int taken = 0; taken < Lengths.WHOLE_SAMPLE; taken += steps) {
            int[] path = Paths.among(expect, student.simulate(p, 11, steps, rng), size, 11, steps);
            for (int t = 1; t <= steps; t++) {
                counts[(path[t] - path[t - 1] + size) % size]++;
            }
            // Right code repeats its last 100 states with a probability below steps / 2^99.
            int last = path.length - 100;
            boolean repeats =
                    IntStream.range(0, last).anyMatch(t -> Arrays.equals(path, t, t + 100, path, last, path.length));
            expect.that(!repeats, "the last 100 states", "fresh draws", "a copy of an earlier stretch");
        }
        weigh(Multinomial.testCounts(counts, jumps, jump -> "a move of " + jump + " places round the ring of states"));
    }

    @Test
    void irreducibilityAgrees() {
        double[][] twoRings = with(ring(12, 5, 0, 11, 6), 11, 0, 0);
        double[][] crawl = ring(12);
        double[][] dense = new double[12][12];
        for (int x = 0; x < 12; x++) {
            crawl = with(crawl, x, x, 1000);
            Arrays.fill(dense[x], 1.0 / 12);
        }
        holds(
                SIZES,
                size -> anyMatrix(size, 3),
                List.of(
                        new double[][] {{0, 1, 0, 0}, {1, 0, 0, 0}, {0, 0, 0, 1}, {0, 0, 1, 0}},
                        ring(4),
                        ring(1),
                        new double[][] {{1, 0}, {0.5, 0.5}},
                        new double[][] {{0.5, 0.5}, {0, 1}},
                        new double[][] {{0.9999, 0.0001}, {0.0001, 0.9999}},
                        new double[][] {{0, 0.5, 0.5}, {0.5, 0, 0.5}, {0, 0, 1}},
                        ring(12),
                        with(ring(12), 11, 0, 0),
                        renamed(ring(12), 11),
                        with(ring(12, 10, 0), 10, 11, 0),
                        renamed(ring(12), 5),
                        twoRings,
                        with(twoRings, 8, 2, TINY),
                        renamed(twoRings, 11),
                        crawl,
                        dense),
                p -> expect.equal("the answer", student.isIrreducible(p), REFERENCE.isIrreducible(p)));
    }

    /**
     * The shortest cycle, the first two cycles, the cycles through one state and the first n powers each mislead on one
     * of the rings. On the path, state 0 needs 23 steps for its first odd return.
     */
    @Test
    void periodAgrees() {
        double[][] path =
                LimitChains.onAPath(0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1).p();
        List<double[][]> fixed = new ArrayList<>(List.of(
                ring(4),
                ring(4, 2, 0),
                ring(6, 3, 0),
                ring(9, 3, 0, 5, 0),
                ring(10, 4, 0),
                ring(12, 6, 6),
                ring(12, 7, 0),
                ring(12, 11, 1),
                ring(12, 10, 2),
                renamed(ring(12, 10, 2), 5),
                with(ring(12), 7, 0, TINY),
                with(ring(12), 4, 4, TINY),
                path,
                with(path, 11, 11, 1)));
        IntStream.of(1, 7, 11, 12).forEach(size -> fixed.add(ring(size)));
        holds(
                SIZES,
                Matrices::irreducible,
                fixed,
                p -> expect.equal("the period", student.period(p), REFERENCE.period(p)));
    }

    @Test
    void reversibilityAgrees() {
        double[] even = {0.25, 0.25, 0.25, 0.25};
        double[][] absorbed = {{0.5, 0.5}, {0, 1}};
        List<Reversible> fixed = new ArrayList<>(List.of(
                new Reversible(Examples.fourCities(), even),
                new Reversible(Examples.fourCities(), Examples.fourCitiesStationary()),
                new Reversible(ring(4), even),
                new Reversible(ring(1), startAt(0, 1)),
                new Reversible(ring(2), new double[] {0.4, 0.6}),
                new Reversible(absorbed, startAt(1, 2)),
                new Reversible(absorbed, startAt(0, 2)),
                new Reversible(absorbed, new double[] {1e-9, 1 - 1e-9}),
                new Reversible(new double[][] {{1, 0}, {0, 1}}, new double[] {0.3, 0.7})));
        // One pair is out of balance by just over the tolerance of 1e-9, or several are by just under it.
        Reversible nearly = SLOWEST;
        for (int[] pair : new int[][] {{0, 1}, {11, 10}, {0, 11}, {7, 2}}) {
            fixed.add(SLOWEST.withExtraFlow(pair[0], pair[1], 1.05e-9));
            nearly = nearly.withExtraFlow(pair[0], pair[1], 0.95e-9);
        }
        fixed.add(nearly);
        Reversible path = LimitChains.onAPath(0.5, 3, 2);
        for (double flow : new double[] {0.95e-9, 1.05e-9}) {
            fixed.addAll(List.of(path.withExtraFlow(0, 2, flow), path.withExtraFlow(2, 0, flow)));
            fixed.add(path.withExtraFlow(1, 0, flow));
        }
        holds(
                SIZES,
                size -> Combinators.combine(
                                Matrices.weights(size, 5),
                                whole(0, size - 1),
                                whole(0, size - 1),
                                Arbitraries.of(0.0, 1e-4))
                        .as((weights, from, to, flow) ->
                                Matrices.walkOnGraph(weights).withExtraFlow(from, to, flow)),
                fixed,
                chain -> expect.equal(
                        "the answer",
                        student.isReversible(chain.p(), chain.pi()),
                        REFERENCE.isReversible(chain.p(), chain.pi())));
    }
}
