package mcgrade.checks.markovchains;

import static mcgrade.checks.support.Edges.ONE_CHOICE;
import static mcgrade.checks.support.Edges.SMALLEST;
import static mcgrade.checks.support.Edges.ZERO;
import static mcgrade.checks.support.Summaries.CALLS;
import static mcgrade.checks.support.Summaries.STATES;
import static mcgrade.checks.support.Summaries.STEPS;

import java.util.List;
import java.util.random.RandomGenerator;
import mcgrade.api.MarkovChains;
import mcgrade.checks.shared.Examples;
import mcgrade.checks.shared.Laws;
import mcgrade.checks.shared.Matrices;
import mcgrade.checks.shared.Matrices.Reversible;
import mcgrade.checks.support.TrialInputs;
import mcgrade.kit.Symptoms;
import org.apache.commons.math3.util.MathArrays;
import reference.ReferenceMarkovChains;

final class MarkovChainsSymptoms extends Symptoms<MarkovChains> {
    private record Start(double[] law, double[][] p, int steps) {}

    MarkovChainsSymptoms() {
        exact("fourCities", List.of(0), (s, unused) -> s.fourCities());
        exact(
                "distributionAfter",
                TrialInputs.of(
                        12,
                        (i, rng) -> new Start(
                                Laws.normalised(TrialInputs.vector(2 + i % 3, rng)),
                                TrialInputs.positiveMatrix(2 + i % 3, rng),
                                i / 2)),
                (s, x) -> s.distributionAfter(x.law, x.p, x.steps));
        exact(
                "stationary",
                TrialInputs.of(20, (i, rng) -> TrialInputs.positiveMatrix(2 + i % 5, rng)),
                MarkovChains::stationary);
        // Where powers of P do not settle, the answer is an accident of their number and of the start.
        exact(
                "stationary",
                TrialInputs.of(6, (i, rng) -> periodic(2 + i % 2, 5 + 2 * (i / 4), rng)),
                MarkovChains::stationary,
                MarkovChainsSymptoms::isStationary);
        // Aperiodic chains with as many zeros tell that from code that cannot cope with a zero.
        exact(
                "stationary",
                TrialInputs.of(4, (i, rng) -> withOddCycle(periodic(2, 5 + i, rng))),
                MarkovChains::stationary,
                MarkovChainsSymptoms::isStationary);
        double[][] dense = Matrices.byRows(new double[][] {{1, 2, 3, 4}, {6, 1, 2, 1}, {1, 1, 7, 1}, {3, 4, 1, 2}});
        sampled("simulate", CALLS, STATES, (s, rng) -> s.simulate(dense, 3, STEPS, rng));
        sampled("simulate", CALLS, STATES, (s, rng) -> s.simulate(Examples.fourCities(), 1, STEPS, rng));
        exact(
                "isIrreducible",
                TrialInputs.of(
                        150,
                        (i, rng) -> i % 5 == 0
                                ? periodic(2 + i % 3, 7, rng)
                                : Matrices.byRows(TrialInputs.weights(1 + i % 6, 0.6, rng))),
                MarkovChains::isIrreducible);
        exact("period", TrialInputs.of(80, MarkovChainsSymptoms::ringWithChord), MarkovChains::period);
        exact(
                "isReversible",
                TrialInputs.of(80, MarkovChainsSymptoms::nearlyBalanced),
                (s, x) -> s.isReversible(x.p(), x.pi()));
        declareEdges();
    }

    private void declareEdges() {
        double[][] p = TrialInputs.positiveMatrix(3);
        exactEdge("distributionAfter", ZERO, 0, (s, n) -> s.distributionAfter(law(3), p, n));
        exactEdge(
                "distributionAfter",
                SMALLEST,
                1,
                (s, n) -> s.distributionAfter(law(n), TrialInputs.positiveMatrix(n), 2));
        exactEdge("stationary", SMALLEST, 1, (s, n) -> s.stationary(TrialInputs.positiveMatrix(n)));
        sampledEdge("simulate", ZERO, 0, STATES, (s, n, rng) -> s.simulate(p, 1, n, rng));
        sampledEdge(
                "simulate", ONE_CHOICE, 1, STATES, (s, n, rng) -> s.simulate(TrialInputs.withChoices(n), 1, 4, rng));
        sampledEdge(
                "simulate", SMALLEST, 1, STATES, (s, n, rng) -> s.simulate(TrialInputs.positiveMatrix(n), 0, 4, rng));
        exactEdge("isIrreducible", SMALLEST, 1, (s, n) -> s.isIrreducible(TrialInputs.positiveMatrix(n)));
        exactEdge("period", SMALLEST, 1, (s, n) -> s.period(TrialInputs.positiveMatrix(n)));
        exactEdge("isReversible", SMALLEST, 1, (s, n) -> {
            Reversible chain = Matrices.walkOnGraph(TrialInputs.positiveMatrix(n));
            return s.isReversible(chain.p(), chain.pi());
        });
    }

    private static double[] law(int size) {
        return Laws.normalised(TrialInputs.vector(size));
    }

    /** State x is in the class x mod period. The classes differ in size, so a uniform start does not settle either. */
    private static double[][] periodic(int period, int size, RandomGenerator rng) {
        double[][] weights = TrialInputs.weights(size, 0, rng);
        for (int x = 0; x < size; x++) {
            for (int y = 0; y < size; y++) {
                weights[x][y] *= y % period == (x + 1) % period ? 1 : 0;
            }
        }
        return Matrices.byRows(weights);
    }

    private static double[][] withOddCycle(double[][] p) {
        p[0][2] = 2;
        p[1][3] = 2;
        return Matrices.byRows(p);
    }

    private static boolean isStationary(double[][] p, double[] law) {
        double[] right = new ReferenceMarkovChains().stationary(p);
        return law.length == right.length && MathArrays.distanceInf(law, right) < 1e-4;
    }

    private static double[][] ringWithChord(int index, RandomGenerator rng) {
        int size = 1 + index % 10;
        double[][] weights = new double[size][size];
        for (int x = 0; x < size; x++) {
            weights[x][(x + 1) % size] = 2;
        }
        weights[rng.nextInt(size)][rng.nextInt(size)] += 1;
        return Matrices.byRows(weights);
    }

    /** In turn: in detailed balance, off it for one pair, stationary with a flow round a cycle, and not stationary. */
    private static Reversible nearlyBalanced(int index, RandomGenerator rng) {
        int size = 3 + index % 5;
        Reversible chain = Matrices.walkOnGraph(TrialInputs.weights(size, 0, rng));
        int x = rng.nextInt(size);
        int y = (x + 1) % size;
        int z = (x + 2) % size;
        double flow = index % 3 == 0 ? 1e-6 : 1e-3;
        return switch (index % 4) {
            case 0 -> chain;
            case 1 -> chain.withExtraFlow(x, y, flow);
            case 2 -> chain.withExtraFlow(x, y, flow).withExtraFlow(y, z, flow).withExtraFlow(z, x, flow);
            default -> new Reversible(chain.p(), Laws.normalised(TrialInputs.vector(size, rng)));
        };
    }
}
