package mcgrade.checks.gibbs;

import static mcgrade.checks.shared.Matrices.whole;
import static mcgrade.checks.shared.Tolerances.USUAL;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mcgrade.api.Gibbs;
import mcgrade.api.JointPmf;
import mcgrade.checks.shared.Paths;
import mcgrade.checks.shared.Targets;
import mcgrade.checks.support.Lengths;
import mcgrade.checks.support.StepRanks;
import mcgrade.kit.Checks;
import mcgrade.kit.Show;
import mcgrade.kit.Statistical;
import mcgrade.stats.TransitionLaw;
import net.jqwik.api.Combinators;
import org.junit.jupiter.api.Test;
import reference.ReferenceGibbs;

class GibbsHiddenChecks extends Checks<Gibbs> {
    private static final Gibbs REFERENCE = new ReferenceGibbs();
    private static final JointPmf FOUR_AXES = Targets.jointOfSizes(2, 3, 2, 2);

    /** The weights change alone, and then the sizes. The others have an axis of one value, and a long one. */
    private static final List<JointPmf> VARIED = List.of(
            Targets.jointOfSizes(3, 4),
            rugged(1e-30, 3, 4),
            rugged(1e-30, 4, 3),
            rugged(1e30, 3, 1, 2),
            rugged(1, 35, 2));

    private static final JointPmf MOST_STATES = rugged(1, 2, 5, 3, 4);
    private static final JointPmf LONGEST_AXIS = rugged(1, 120);
    private static final JointPmf ONE_AXIS = rugged(0.1, 5);

    /** No update leaves the diagonal. */
    private static final JointPmf LOCKED = new JointPmf(new int[] {2, 2}, new double[] {1, 1e-30, 3e-30, 2});

    /** Some conditional probabilities lie just above the tolerance. */
    private static final JointPmf STEEP = new JointPmf(new int[] {2, 3}, new double[] {1, 4e-4, 2e-7, 3, 5e-7, 1});

    private static final JointPmf NEARLY_EVEN = new JointPmf(new int[] {2, 2}, new double[] {1, 1, 1, 1.00001});

    /** The rare value is not the last of its axis, whose probability right code may take as 1 less the others. */
    private static final JointPmf RARE_ROW = new JointPmf(new int[] {3, 2}, new double[] {1, 2, 1e-25, 3e-25, 4, 1});

    private static final int FEW_SWEEPS = 15;

    private static JointPmf rugged(double unit, int... sizes) {
        double[] weights = new double[Targets.jointOfSizes(sizes).size()];
        Arrays.setAll(weights, i -> unit * Math.pow(1.5, (5 * i * i + 7 * i) % 11));
        return new JointPmf(sizes, weights);
    }

    private static List<JointPmf> variedAnd(JointPmf... more) {
        return Stream.concat(VARIED.stream(), Arrays.stream(more)).toList();
    }

    private static int[] lastState(JointPmf pi) {
        return pi.state(pi.size() - 1);
    }

    private record Update(JointPmf pi, int axis, int[] state) {}

    @Test
    void conditionalAgrees() {
        Consumer<Update> agrees = update -> expect.close(
                "the law",
                student.conditional(update.pi, update.axis, update.state),
                REFERENCE.conditional(update.pi, update.axis, update.state),
                USUAL);
        forAll(
                10,
                Targets.joint(4)
                        .flatMap(pi -> Combinators.combine(whole(0, pi.sizes().length - 1), whole(0, pi.size() - 1))
                                .as((axis, index) -> new Update(pi, axis, pi.state(index)))),
                agrees);
        for (int axis = 0; axis < 4; axis++) {
            agrees.accept(new Update(MOST_STATES, axis, new int[] {1, 3, 2, 1}));
        }
        agrees.accept(new Update(MOST_STATES, 3, new int[] {1, 3, 1, 1}));
        agrees.accept(new Update(MOST_STATES, 3, new int[] {0, 3, 1, 1}));
        for (JointPmf pi : variedAnd(LOCKED, LONGEST_AXIS, STEEP, NEARLY_EVEN)) {
            agrees.accept(new Update(pi, 0, lastState(pi)));
            agrees.accept(new Update(pi, pi.sizes().length / 2, lastState(pi)));
        }
    }

    @Test
    void sweepAgrees() {
        Consumer<JointPmf> agrees =
                pi -> new JointKernel(expect, pi, student.sweepMatrix(pi)).is(REFERENCE.sweepMatrix(pi));
        forAll(3, Targets.joint(4), agrees);
        variedAnd(LOCKED, MOST_STATES, ONE_AXIS, STEEP, NEARLY_EVEN).forEach(agrees);
    }

    @Statistical
    void runHasTheTransitionLaw() {
        JointPmf threeAxes = Targets.jointOfSizes(3, 2, 2);
        int[] start = {2, 0, 1};
        JointPmf twoAxes = VARIED.get(0);
        sequentially(scale -> {
            weighPaths(
                    twoAxes,
                    Lengths.upToTheLimit(scale, 1, sweeps -> Lengths.end(path(twoAxes, sweeps), Lengths.LONG)));
            weighChains(threeAxes, start, scale, 6000);
            weighChains(FOUR_AXES, new int[] {0, 2, 1, 0}, scale, 6000);
            weighChains(threeAxes, start, 600 * scale, 1);
            weighInTurn(variedAnd(MOST_STATES), scale);
        });
        path(threeAxes, 0);
        Paths.expectNoMove(expect, Paths.reals(path(LOCKED, 2000)));
    }

    /** This stands apart, so that code that counts on two axes and throws here still shows its wrong law above. */
    @Statistical
    void runTakesOneAxis() {
        sequentially(scale -> weighInTurn(List.of(ONE_AXIS, LONGEST_AXIS), scale));
    }

    private void weighInTurn(List<JointPmf> laws, int scale) {
        inTurn(
                laws,
                20 * scale,
                (solution, pi) -> solution.run(pi, lastState(pi), FEW_SWEEPS, rng),
                this::weighUpdates);
    }

    private int[] path(JointPmf pi, int sweeps) {
        return Paths.of(expect, student.run(pi, lastState(pi), sweeps, rng), pi, lastState(pi), sweeps);
    }

    private void weighChains(JointPmf pi, int[] start, int chains, int sweeps) {
        weighPaths(
                pi,
                repeat(chains, (solution, i) -> solution.run(pi, start, sweeps, rng)).stream()
                        .map(states -> Paths.of(expect, states, pi, start, sweeps))
                        .toList());
    }

    private void weighPaths(JointPmf pi, List<int[]> paths) {
        weigh(TransitionLaw.test(
                paths, REFERENCE.sweepMatrix(pi), rng, index -> Show.value(Paths.shown(pi.state(index)))));
    }

    /** The states before and after a sweep show what each of its updates saw, and what it drew. */
    private void weighUpdates(JointPmf pi, List<int[][]> chains) {
        StepRanks ranks = new StepRanks(rng);
        for (int[][] states : chains) {
            int[] state = lastState(pi);
            Paths.of(expect, states, pi, state, FEW_SWEEPS);
            for (int t = 1; t < states.length; t++) {
                for (int axis = 0; axis < state.length; axis++) {
                    ranks.add(REFERENCE.conditional(pi, axis, state), states[t][axis]);
                    state[axis] = states[t][axis];
                }
            }
        }
        weigh(ranks.evidence());
    }

    @Test
    void kernelTakesFourAxes() {
        Consumer<JointPmf> holds =
                pi -> new JointKernel(expect, pi, student.invariantKernel(pi)).isIrreducibleAndKeepsTheLaw();
        forAll(2, Targets.joint(4), holds);
        variedAnd(MOST_STATES, ONE_AXIS, STEEP, NEARLY_EVEN, RARE_ROW).forEach(holds);
    }
}
