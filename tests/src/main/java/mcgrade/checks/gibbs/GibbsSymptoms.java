package mcgrade.checks.gibbs;

import static mcgrade.checks.support.Edges.SMALLEST;
import static mcgrade.checks.support.Edges.ZERO;
import static mcgrade.checks.support.Summaries.CALLS;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import mcgrade.api.Gibbs;
import mcgrade.api.JointPmf;
import mcgrade.api.MarkovChains;
import mcgrade.checks.shared.Laws;
import mcgrade.checks.shared.Targets;
import mcgrade.checks.support.Summaries;
import mcgrade.checks.support.TrialInputs;
import mcgrade.kit.Symptoms;
import mcgrade.kit.Symptoms.Summary;
import org.apache.commons.math3.util.MathArrays;
import reference.ReferenceMarkovChains;

final class GibbsSymptoms extends Symptoms<Gibbs> {
    private static final int SWEEPS = 8;

    private record Query(JointPmf pi, int axis, int[] state) {}

    GibbsSymptoms() {
        List<JointPmf> laws =
                List.of(Targets.jointOfSizes(2, 3), Targets.jointOfSizes(3, 2, 2), Targets.jointOfSizes(2, 2, 3, 2));
        exact(
                "conditional",
                TrialInputs.of(24, (i, rng) -> {
                    JointPmf pi = laws.get(i % 3);
                    return new Query(pi, rng.nextInt(pi.sizes().length), pi.state(rng.nextInt(pi.size())));
                }),
                (s, x) -> s.conditional(x.pi, x.axis, x.state));
        exact("sweepMatrix", laws, Gibbs::sweepMatrix);
        // Many kernels are right, and none of them may pass for a mistake.
        exact("invariantKernel", laws, Gibbs::invariantKernel, (pi, p) -> isRightKernel(pi, p) ? true : p);
        for (JointPmf pi : laws) {
            int[] start = pi.state(pi.size() / 2);
            Summary<int[][]> summary =
                    Summaries.path(rows -> numbered(rows, pi), rows -> movesByAxis(rows, start.length));
            sampled("run", CALLS, summary, (s, rng) -> s.run(pi, start, SWEEPS, rng));
        }
        declareEdges();
    }

    private void declareEdges() {
        Summary<int[][]> coordinates = Summaries.path(
                rows -> Arrays.stream(rows)
                        .flatMapToInt(Arrays::stream)
                        .asDoubleStream()
                        .toArray(),
                rows -> new double[] {rows.length});
        JointPmf small = Targets.jointOfSizes(2, 3);
        sampledEdge("run", ZERO, 0, coordinates, (s, n, rng) -> s.run(small, small.state(0), n, rng));
        // The size is the number of axes, and then the number of values on one of them.
        for (IntFunction<JointPmf> law : List.<IntFunction<JointPmf>>of(
                n -> Targets.jointOfSizes(Arrays.copyOf(new int[] {3, 2, 2, 2}, n)),
                n -> Targets.jointOfSizes(2, n, 2))) {
            exactEdge("conditional", SMALLEST, 1, (s, n) -> {
                JointPmf pi = law.apply(n);
                return IntStream.range(0, pi.sizes().length)
                        .mapToObj(axis -> s.conditional(pi, axis, pi.state(0)))
                        .toList();
            });
            exactEdge("sweepMatrix", SMALLEST, 1, (s, n) -> s.sweepMatrix(law.apply(n)));
            exactEdge(
                    "invariantKernel",
                    SMALLEST,
                    1,
                    (s, n) -> isRightKernel(law.apply(n), s.invariantKernel(law.apply(n))));
            sampledEdge("run", SMALLEST, 1, coordinates, (s, n, rng) -> {
                JointPmf pi = law.apply(n);
                return s.run(pi, pi.state(0), 2, rng);
            });
        }
    }

    private static boolean isRightKernel(JointPmf pi, double[][] p) {
        double[] law = Laws.normalised(pi.weights());
        MarkovChains chains = new ReferenceMarkovChains();
        try {
            return chains.isIrreducible(p) && MathArrays.distanceInf(chains.distributionAfter(law, p, 1), law) < 1e-6;
        } catch (IllegalArgumentException noTransitionMatrix) {
            return false;
        }
    }

    private static double[] numbered(int[][] rows, JointPmf pi) {
        return Arrays.stream(rows)
                .mapToDouble(row -> row.length == pi.sizes().length ? pi.index(row) : -1)
                .toArray();
    }

    private static double[] movesByAxis(int[][] rows, int axes) {
        double[] moves = new double[axes];
        for (int t = 1; t < rows.length; t++) {
            for (int axis = 0; axis < Math.min(axes, Math.min(rows[t].length, rows[t - 1].length)); axis++) {
                moves[axis] += rows[t][axis] != rows[t - 1][axis] ? 1 : 0;
            }
        }
        return moves;
    }
}
