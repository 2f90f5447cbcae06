package mcgrade.checks.gibbs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mcgrade.api.Gibbs;
import mcgrade.api.JointPmf;
import mcgrade.kit.Finding;
import mcgrade.kit.Instrument;
import mcgrade.kit.Show;
import mcgrade.kit.Student;
import mcgrade.kit.Visible;
import mcgrade.kit.exact.Picker;
import mcgrade.kit.exact.Sums;

/** Says which property of an invariant kernel fails, and which hold. There is no one right matrix to compare with. */
@Visible
final class KernelProperties implements Instrument<Gibbs> {
    private static final int LAWS = 24;
    private static final double SLACK = 1e-6;

    @Override
    public Optional<Finding> examine(Student<Gibbs> student, Gibbs right, RandomGenerator rng) {
        List<JointPmf> laws = IntStream.range(0, LAWS)
                .mapToObj(i -> GibbsExaminations.law(new Picker(1 + i / 4, rng)))
                .toList();
        List<double[][]> kernels = student.repeat(LAWS, (solution, i) -> solution.invariantKernel(laws.get(i)));
        List<Integer> failed = IntStream.range(0, LAWS)
                .filter(i -> flaw(laws.get(i), kernels.get(i)).isPresent())
                .boxed()
                .toList();
        if (failed.size() < 2) {
            return Optional.empty();
        }
        JointPmf pi = laws.get(failed.get(0));
        double[][] p = kernels.get(failed.get(0));
        String example = pi.size() > 8 ? "a law with the sizes " + Show.value(pi.sizes()) : Show.value(pi);
        return flaw(pi, p)
                .map(flaw -> new Finding("Your matrix fails for " + failed.size() + " of the " + LAWS
                        + " laws that we tried. For " + example + ", " + flaw
                        + (pi.size() > 4
                                ? ""
                                : "\nIt is " + Show.value(Show.cells(pi.sizes()).of(p)) + ".")));
    }

    private static Optional<String> flaw(JointPmf pi, double[][] p) {
        int n = pi.size();
        if (p.length != n || Arrays.stream(p).anyMatch(row -> row.length != n)) {
            return Optional.of("it should have " + n + " rows of " + n + " entries, one for each joint state.");
        } else if (Arrays.stream(p).flatMapToDouble(Arrays::stream).anyMatch(entry -> entry < -SLACK)) {
            return Optional.of("it has a negative entry.");
        }
        double[][] columns = Sums.transposed(p);
        double[] law = Sums.normalised(pi.weights());
        double[] ones = Sums.table(n, x -> 1);
        double[] sums = Sums.table(n, x -> Sums.of(p[x]));
        double[] after = Sums.table(n, y -> Sums.laggedProduct(law, columns[y], 0));
        if (differ(sums, ones)) {
            return Optional.of("its rows add up to " + shown(pi, sums) + ", and each should add up to 1."
                    + (differ(Sums.table(n, y -> Sums.of(columns[y])), ones) ? "" : " Its columns do."));
        } else if (differ(after, law)) {
            return Optional.of("it is a transition matrix, but one step takes the law " + shown(pi, law) + " to "
                    + shown(pi, after) + ".");
        }
        List<Integer> stuck = IntStream.range(0, pi.sizes().length)
                .filter(axis -> pi.sizes()[axis] > 1 && !moves(pi, p, axis))
                .mapToObj(Show::index)
                .toList();
        return Optional.of("it leaves pi invariant, but is not irreducible: no move changes axis "
                        + stuck.stream().map(String::valueOf).collect(Collectors.joining(" or ")) + ".")
                .filter(flaw -> !stuck.isEmpty());
    }

    private static String shown(JointPmf pi, double[] byState) {
        return Show.value(Sums.tidy(Show.cells(pi.sizes()).of(byState)));
    }

    private static boolean moves(JointPmf pi, double[][] p, int axis) {
        return IntStream.range(0, p.length)
                .anyMatch(x -> IntStream.range(0, p.length)
                        .anyMatch(y -> p[x][y] > 0 && pi.state(x)[axis] != pi.state(y)[axis]));
    }

    private static boolean differ(double[] a, double[] b) {
        return IntStream.range(0, a.length).anyMatch(i -> Math.abs(a[i] - b[i]) > SLACK);
    }
}
