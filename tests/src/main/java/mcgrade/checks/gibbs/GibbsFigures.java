package mcgrade.checks.gibbs;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mcgrade.api.Gibbs;
import mcgrade.api.JointPmf;
import mcgrade.checks.shared.Laws;
import mcgrade.checks.shared.Targets;
import mcgrade.checks.support.ChainPlots;
import mcgrade.kit.Figures;
import mcgrade.kit.Plot;
import mcgrade.kit.Show;

/** How often the sampler visits each state of a joint law. */
public final class GibbsFigures extends Figures<Gibbs> {
    private static final int SWEEPS = 5000;

    @Override
    public List<Sketch<Gibbs>> sketches() {
        return List.of(
                (student, rng) -> List.of(frequencies(student.solution(), Targets.jointOfSizes(3, 4), rng)),
                (student, rng) -> List.of(frequencies(student.solution(), Targets.jointOfSizes(2, 3, 2), rng)));
    }

    private static Plot frequencies(Gibbs solution, JointPmf pi, RandomGenerator rng) {
        int[][] states = solution.run(pi, new int[pi.sizes().length], SWEEPS, rng);
        double[] shares = new double[pi.size()];
        for (int[] state : states) {
            int index = pi.index(state);
            if (!Arrays.equals(state, pi.state(index))) {
                throw new IllegalArgumentException("a state outside the law's range");
            }
            shares[index] += 1.0 / states.length;
        }
        Plot plot = new Plot("run: a law on " + pi.sizes().length + " axes", "state", "share of the sweeps")
                .categories(IntStream.range(0, pi.size())
                        .mapToObj(index -> name(pi.state(index)))
                        .toList());
        return ChainPlots.shares(plot, shares, Laws.normalised(pi.weights()), "Over " + SWEEPS + " sweeps.");
    }

    public static String name(int[] state) {
        return Arrays.stream(state)
                .map(Show::index)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(",", "(", ")"));
    }
}
