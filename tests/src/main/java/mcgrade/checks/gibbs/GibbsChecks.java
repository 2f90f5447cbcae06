package mcgrade.checks.gibbs;

import static mcgrade.checks.shared.Tolerances.USUAL;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import mcgrade.api.Gibbs;
import mcgrade.api.JointPmf;
import mcgrade.checks.shared.Laws;
import mcgrade.checks.shared.Paths;
import mcgrade.checks.shared.Targets;
import mcgrade.kit.Checks;
import mcgrade.kit.Response;
import mcgrade.kit.Show;
import mcgrade.kit.Statistical;
import mcgrade.kit.Visible;
import mcgrade.stats.Multinomial;
import mcgrade.stats.TransitionLaw;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.junit.jupiter.api.Test;

@Visible
class GibbsChecks extends Checks<Gibbs> {
    private static final JointPmf TWO_BY_TWO = new JointPmf(new int[] {2, 2}, new double[] {3, 1, 2, 4});

    /** Worked out on paper from the statement. A sweep forgets the old value on axis 0, so rows repeat. */
    private static final double[][] SWEEP = {
        {9.0 / 20, 3.0 / 20, 2.0 / 15, 4.0 / 15},
        {3.0 / 20, 1.0 / 20, 4.0 / 15, 8.0 / 15},
        {9.0 / 20, 3.0 / 20, 2.0 / 15, 4.0 / 15},
        {3.0 / 20, 1.0 / 20, 4.0 / 15, 8.0 / 15}
    };

    private static final JointPmf THREE_AXES =
            new JointPmf(new int[] {2, 3, 2}, new double[] {9, 1, 2, 6, 1, 4, 1, 5, 7, 1, 3, 8});

    /** Its law one sweep after the last state, by NumPy; see tests/expected/public_cases.py. */
    private static final double[] FROM_THE_LAST = {
        0.0272727272727,
        0.0030303030303,
        0.0454545454545,
        0.136363636364,
        0.0242424242424,
        0.0969696969697,
        0.0396825396825,
        0.198412698413,
        0.0416666666667,
        0.00595238095238,
        0.103896103896,
        0.277056277056
    };

    private static final JointPmf ONE_AXIS = new JointPmf(new int[] {3}, new double[] {1e-20, 5e-20, 4e-20});
    private static final double[] ON_ONE_AXIS = {0.1, 0.5, 0.4};
    private static final double[][] ONE_AXIS_SWEEP = {ON_ONE_AXIS, ON_ONE_AXIS, ON_ONE_AXIS};

    /** The same law on the last of four axes. */
    private static final JointPmf FOURTH_AXIS = new JointPmf(new int[] {1, 1, 1, 3}, ONE_AXIS.weights());

    @Test
    void conditionalsByHand() {
        JointPmf pi = new JointPmf(new int[] {2, 3}, new double[] {1, 2, 7, 3, 1, 1});
        expect.close("the law", student.conditional(pi, 0, new int[] {1, 0}), new double[] {0.25, 0.75}, USUAL);
        expect.close("the law", student.conditional(pi, 1, new int[] {1, 0}), new double[] {0.6, 0.2, 0.2}, USUAL);
        int[] state = {1, 2, 0};
        expect.close("the law", student.conditional(THREE_AXES, 0, state), new double[] {0.25, 0.75}, USUAL);
        expect.close(
                "the law",
                student.conditional(THREE_AXES, 1, state),
                new double[] {1.0 / 11, 7.0 / 11, 3.0 / 11},
                USUAL);
        expect.close("the law", student.conditional(THREE_AXES, 2, state), new double[] {3.0 / 11, 8.0 / 11}, USUAL);
        expect.close("the law", student.conditional(ONE_AXIS, 0, new int[] {2}), ON_ONE_AXIS, USUAL);
    }

    @Test
    void sweepByHand() {
        sweep(TWO_BY_TWO).is(SWEEP);
        sweep(THREE_AXES).hasLastRow(FROM_THE_LAST);
        sweep(ONE_AXIS).is(ONE_AXIS_SWEEP);
        sweep(FOURTH_AXIS).is(ONE_AXIS_SWEEP);
        double[] rare = {1 - 6e-8, 6e-8};
        sweep(new JointPmf(new int[] {1, 2}, rare)).is(new double[][] {rare, rare});
    }

    private JointKernel sweep(JointPmf pi) {
        return new JointKernel(expect, pi, student.sweepMatrix(pi));
    }

    @Test
    void sweepKeepsTheTarget() {
        forAll(8, Targets.joint(3), pi -> sweep(pi).keepsTheLaw());
    }

    @Statistical
    void runFollowsTheSweepByHand() {
        int[] start = {0, 1};
        sequentially(scale -> {
            List<int[]> paths = repeat(scale, (solution, i) -> solution.run(TWO_BY_TWO, start, 3000, rng)).stream()
                    .map(states -> Paths.of(expect, states, TWO_BY_TWO, start, 3000))
                    .toList();
            weigh(TransitionLaw.test(paths, SWEEP, rng, index -> name(TWO_BY_TWO, index)));
            int[] last = {1, 2, 1};
            int[] counts = new int[THREE_AXES.size()];
            for (int[][] states : repeat(512 * scale, (solution, i) -> solution.run(THREE_AXES, last, 1, rng))) {
                counts[Paths.of(expect, states, THREE_AXES, last, 1)[1]]++;
            }
            weigh(Multinomial.testCounts(counts, FROM_THE_LAST, index -> name(THREE_AXES, index))
                    .about("after one sweep"));
            int[] first = FOURTH_AXIS.state(0);
            int[] path = Paths.of(expect, student.run(FOURTH_AXIS, first, 999, rng), FOURTH_AXIS, first, 999);
            weigh(TransitionLaw.test(List.of(path), ONE_AXIS_SWEEP, rng, index -> name(FOURTH_AXIS, index)));
        });
        Paths.of(expect, student.run(TWO_BY_TWO, start, 0, rng), TWO_BY_TWO, start, 0);
        int[] middle = {1};
        Paths.of(expect, student.run(ONE_AXIS, middle, 4, rng), ONE_AXIS, middle, 4);
    }

    private static String name(JointPmf pi, int index) {
        return Show.value(Paths.shown(pi.state(index)));
    }

    @Statistical
    void runKeepsTheTarget() {
        JointPmf pi = Targets.jointOfSizes(2, 3, 2);
        double[] law = Laws.normalised(pi.weights());
        sequentially(scale -> {
            int[] starts = GuideTableDiscreteSampler.of(rng::nextLong, law)
                    .samples(1500L * scale)
                    .toArray();
            List<int[][]> paths = repeat(starts.length, (solution, i) -> solution.run(pi, pi.state(starts[i]), 2, rng));
            int[] counts = new int[law.length];
            for (int i = 0; i < starts.length; i++) {
                counts[Paths.of(expect, paths.get(i), pi, pi.state(starts[i]), 2)[2]]++;
            }
            weigh(Multinomial.testCounts(counts, law, index -> name(pi, index))
                    .about("at the end of chains that start from the target"));
        });
    }

    @Test
    void kernelKeepsTheTarget() {
        Consumer<JointPmf> holds =
                pi -> new JointKernel(expect, pi, student.invariantKernel(pi)).isIrreducibleAndKeepsTheLaw();
        forAll(8, Targets.joint(3), holds);
        List.of(THREE_AXES, ONE_AXIS, FOURTH_AXIS).forEach(holds);
    }

    @Test
    void drawsFromRng() {
        JointPmf low = new JointPmf(TWO_BY_TWO.sizes(), new double[] {30, 3, 2, 1});
        JointPmf high = new JointPmf(TWO_BY_TWO.sizes(), new double[] {1, 2, 3, 30});
        requireResponse(List.of(Response.to(low, high, rng, this::coordinates)));
        followGenerator(List.of(source -> coordinates(Targets.jointOfSizes(3, 4), source)));
    }

    private double[] coordinates(JointPmf pi, RandomGenerator source) {
        return Arrays.stream(student.run(pi, new int[] {0, 0}, 300, source))
                .flatMapToInt(Arrays::stream)
                .asDoubleStream()
                .toArray();
    }
}
