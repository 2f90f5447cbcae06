package mcgrade.checks.discretemetropolis;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import mcgrade.api.DiscreteMetropolis;
import mcgrade.checks.support.ChainPlots;
import mcgrade.kit.Figure.Mark;
import mcgrade.kit.Figures;
import mcgrade.kit.Plot;
import mcgrade.kit.Show;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import reference.ReferenceDiscreteMetropolis;

/** The four windows of the Poisson chain, and the moves of a chain with a lopsided proposal. */
public final class DiscreteMetropolisFigures extends Figures<DiscreteMetropolis> {
    public static final int STEPS = 10_000;
    public static final List<Window> WINDOWS =
            List.of(new Window(25, 50), new Window(50, 100), new Window(500, 1000), new Window(5000, STEPS));

    private static final PoissonDistribution POISSON = PoissonDistribution.of(10);
    private static final int USUAL_STATES = 25;
    private static final int MOST_STATES = 200;

    /** The steps from one to another, both included. */
    public record Window(int from, int to) {
        /** A chain that lacks its last state still has a picture. */
        int[] of(int[] chain) {
            return Arrays.copyOfRange(chain, from, Math.min(to + 1, chain.length));
        }
    }

    @Override
    public List<Sketch<DiscreteMetropolis>> sketches() {
        return List.of(
                (student, rng) -> windows(student.solution().poisson(10, 0, STEPS, rng)),
                (student, rng) -> List.of(transitions(student.solution(), rng)));
    }

    public static List<Plot> windows(int[] chain) {
        return WINDOWS.stream()
                .map(window -> histogram(window, window.of(chain)))
                .toList();
    }

    private static Plot histogram(Window window, int[] states) {
        int largest = Arrays.stream(states).max().orElseThrow();
        if (largest >= MOST_STATES) {
            throw new IllegalArgumentException("the state " + largest);
        }
        double[] shares = new double[Math.max(USUAL_STATES, largest + 1)];
        for (int state : states) {
            shares[state] += 1.0 / states.length;
        }
        return new Plot("poisson: steps " + window.from + " to " + window.to, "state", "share")
                .add("observed", Mark.BARS, 0, shares)
                .add(
                        "Poisson(10)",
                        Mark.EXACT_POINTS,
                        0,
                        IntStream.range(0, shares.length)
                                .mapToDouble(POISSON::probability)
                                .toArray())
                .caption("The " + states.length + " states have the mean "
                        + Plot.number(Arrays.stream(states).average().orElseThrow()) + "; the target's is 10."
                        + (window.to < STEPS
                                ? " So short a window fits poorly for right code too."
                                : " Even right code strays by about 0.3."));
    }

    private static Plot transitions(DiscreteMetropolis solution, RandomGenerator rng) {
        double[] weights = {2, 3, 5};
        double[][] q = {{0.1, 0.6, 0.3}, {0.2, 0.1, 0.7}, {0.7, 0.2, 0.1}};
        return ChainPlots.transitions(
                "run: weights (2, 3, 5) and an asymmetric proposal",
                IntStream.range(0, weights.length)
                        .map(Show::index)
                        .mapToObj(Integer::toString)
                        .toList(),
                solution.run(weights, q, 0, STEPS, rng),
                new ReferenceDiscreteMetropolis().transitionMatrix(weights, q));
    }
}
